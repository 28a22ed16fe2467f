"""The sheet: Python supplies the control flow, and the sheet does and records all arithmetic."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from sys import intern
from typing import Any, Concatenate, Literal, ParamSpec, TypeAlias, TypeVar

from calcdoc import limits
from calcdoc.errors import Location, Problem, located
from calcdoc.formula.lines import Line, read_expression, read_line
from calcdoc.formula.text import to_text
from calcdoc.quantities.dimensions import Dimension
from calcdoc.quantities.numbers import BUILT_IN, Dialect
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.systems import SI, UnitSystem
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet import records
from calcdoc.sheet.advice import ADVICE, Advice
from calcdoc.sheet.answers import Unchecked
from calcdoc.sheet.compiled import compiled_condition, compiled_definition, compiled_formula
from calcdoc.sheet.layout import Layout
from calcdoc.sheet.names import Names
from calcdoc.sheet.own_functions import define_function
from calcdoc.sheet.records import Check, CheckKind, Citation, Comparison, Note, Step, Table, Working
from calcdoc.sheet.scope import Scope, Shadowing
from calcdoc.sheet.verdicts import capacity_citation, judge
from calcdoc.sheet.working import shown_in
from calcdoc.sheet.written import (
    extra_lines,
    limit_in,
    limit_of,
    written_comparison,
    written_length,
    written_list,
    written_value,
)

# The same text under every code, or one for each code's id.
PerCode: TypeAlias = str | Mapping[str, str]
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_PIECES = re.compile(r"(`[^`]*`|\{[^{}`]*\}|" + ADVICE + ")")


class Sheet(Names, Layout):
    """A calculation in the making. Its lines are in the formula language, with decimal points.

    Inside a clause every entry cites that clause; `eq` adds the equation's number. In the text
    of a note or a reason, `{formula}` prints that value, and `[[words]]` are for the terminal.
    """

    detail = "governing"  # of its item, so that no costly figure is made that will not be shown
    extra_lines = 0  # what its lists and its calls are worth in lines, once written out

    def __init__(
        self,
        key: str = "",
        code: str = "",
        units: UnitSystem = SI,
        outer: Names | Scope | None = None,
    ) -> None:
        self.key = key
        self.code = code
        self.units = units
        self._scope = Scope(outer._scope if isinstance(outer, Names) else outer)
        self._entries = []
        self.applied: dict[str, None] = {}  # the ids of the clauses run, in order
        self.inner_codes: dict[str, None] = {}  # those that its parts name
        self.citation = records.NO_CITATION
        self.combination = ""
        self.subject = ""  # what the element is made of, for the summary: "IPE 300, F-24"
        self.debts: list[list[Any]] = []  # the limit states still owed, for each `owing`
        self._check_count = 0
        self._is_discarded = False
        self._prefix = f"{key}." if key else ""

    def __getitem__(self, formula: str) -> float:
        """The value of a name or formula in newtons and metres, unrecorded: for control flow."""
        step = self._scope.find(formula)
        working = step.working if step else self._worked(formula)
        return working.amount.quantity.value

    def holds(self, condition: str) -> bool:
        """Whether a condition is true, unrecorded. Use `decide` for a branch of a clause."""
        return self._test(condition)[0]

    def let(self, line: str, description: str = "", eq: PerCode = "") -> Step:
        """Defines `name = formula`."""
        parsed, formula = compiled_definition(line, self.units)
        working = formula.work(self._scope)
        citation = Citation(parsed.citation) if parsed.citation else self._cite(eq)
        return self._define(parsed.name, working, description or parsed.description, citation)

    def let_once(self, line: str, description: str = "", eq: PerCode = "") -> Step:
        """Defines a value that several rules share, or gives the step that the first one made."""
        name = compiled_definition(line, self.units)[0].name
        return self._scope.find(name) or self.let(line, description, eq)

    def given_once(
        self, name: str, value: float, unit: Dimension | str, description: str, *, source: str
    ) -> Step:
        """Enters a value that several rules share, or gives the step that the first one made."""
        return self._scope.find(name) or self.given(name, value, unit, description, source=source)

    def once(
        self,
        work: Callable[Concatenate["Sheet", Arguments], Result],
        /,
        *args: Arguments.args,
        **kwargs: Arguments.kwargs,
    ) -> Result:
        """Runs `work` unless this sheet or an enclosing one has, and gives what it returned.

        Calls that differ in a text or a truth value, such as an axis, are different work.
        """
        key: tuple[Hashable, ...] = (work,)
        for argument in (*args, *kwargs.values()):
            if isinstance(argument, (str, bool)):
                key += (argument,)
        results = self._scope.results_with(key)
        if key not in results:
            results[key] = work(self, *args, **kwargs)
        result: Result = results[key]
        return result

    def given(
        self,
        name: str,
        value: float,
        unit: Dimension | str = 0,
        description: str = "",
        *,
        source: str,
        eq: PerCode = "",
    ) -> Step:
        """Enters a value in newtons and metres from the table or method that `source` names.

        `unit` is the one to show it in, or a dimension to leave that to the project's units.
        """
        working = Working(Amount.of(value, self.unit(unit)))
        return self._define(name, working, description, self._cite(eq), source)

    def input(
        self,
        name: str,
        working: Working | None,
        description: str,
        *,
        default: str = "",
        unit: str = "",
    ) -> Step:
        """Enters a field of the project or, if it was left out, `default` as an assumption."""
        assumed = working is None
        if working is None:
            working = self._worked(default)
        dimension = working.amount.quantity.dimension
        if unit or dimension:
            working = shown_in(working, self.unit(unit or dimension))
        return self._define(name, working, description, records.NO_CITATION, assumed=assumed)

    def enter(
        self, name: str, working: Working, description: str, *, assumed: bool = False
    ) -> Step:
        """Enters an input in the unit that it already has."""
        return self._define(name, working, description, records.NO_CITATION, assumed=assumed)

    def decide(self, condition: str, *, yes: str, no: str, eq: PerCode = "") -> bool:
        """Takes a branch, and prints the condition with its numbers and what follows from it."""
        outcome, reasons = self._test(condition)
        self._entries.append(records.Decision(reasons, yes if outcome else no, self._cite(eq)))
        return outcome

    def choose(self, *branches: tuple[str, str], otherwise: str, eq: PerCode = "") -> int:
        """The index of the first (condition, conclusion) that holds, or the one after the last."""
        reasons: list[Comparison] = []
        chosen, conclusion = len(branches), otherwise
        for index, (condition, text) in enumerate(branches):
            outcome, found = self._test(condition)
            reasons += found
            if outcome:
                chosen, conclusion = index, text
                break
        self._entries.append(records.Decision(tuple(reasons), conclusion, self._cite(eq)))
        return chosen

    def check(
        self, condition: str, name: str, eq: PerCode = "", *, kind: CheckKind = "strength"
    ) -> Check:
        """Compares a demand with a capacity. A `detailing` limit stays out of the item's ratio.

        Outside a clause, it cites the one that gave the capacity.
        """
        tree = limit_in(condition)
        comparison = self._test(condition)[1][-1]
        citation = self._cite(eq)
        if not (citation.section or citation.equation):
            citation = _with_equation(capacity_citation(comparison), "")
        return self._check(comparison, name or to_text(tree), kind, citation, None)

    def within(
        self, condition: str, name: str, reason: str, eq: PerCode = "", *, fails: bool = False
    ) -> bool:
        """Enforces a validity limit. Past it, `name` is unverified, or fails if `fails` is set."""
        return self.gap_unless(condition, name, reason, eq, fails=fails) is None

    def gap_unless(
        self, condition: str, name: str, reason: str, eq: PerCode = "", *, fails: bool = False
    ) -> Unchecked | None:
        """As `within`, for a clause that must return the gap: it gives None inside the limit."""
        outcome, reasons = self._test(condition)
        conclusion = "Dentro del campo de validez" if outcome else "Fuera del campo de validez"
        self._entries.append(records.Decision(reasons, conclusion, self._cite(eq)))
        return None if outcome else (self.fail if fails else self.unverified)(name, reason)

    def fail(self, name: str, reason: str, *, kind: CheckKind = "strength") -> Unchecked:
        """Records a failure that has no ratio, such as a load past buckling."""
        return Unchecked(
            self._verdict(name, records.Status.FAIL, kind, None, None, self.phrase(reason))
        )

    def unverified(self, name: str, reason: str | records.Phrase) -> Unchecked:
        """Records a limit state that applies and was not checked."""
        phrase = self.phrase(reason) if isinstance(reason, str) else reason
        return Unchecked(
            self._verdict(name, records.Status.UNVERIFIED, "strength", None, None, phrase)
        )

    def note(
        self,
        text: str | records.Phrase,
        kind: records.NoteKind = "remark",
        *,
        is_less_safe: bool = False,
    ) -> Note:
        """Records words. Those that are already a phrase are printed as they are."""
        phrase = self.phrase(text) if isinstance(text, str) else text
        note = Note(kind, phrase, self.citation, is_less_safe=is_less_safe)
        self._entries.append(note)
        return note

    def warn(self, text: str, problem: Problem) -> None:
        """A warning for the memoria, and the same in English for the terminal."""
        self._entries.append(Note("warning", self.phrase(text), self.citation, problem))

    def table(
        self,
        caption: str,
        columns: Sequence[records.Column],
        rows: Iterable[Sequence[records.Cell]],
    ) -> None:
        self._entries.append(Table(caption, tuple(columns), tuple(map(tuple, rows)), self.citation))

    @contextmanager
    def part(
        self,
        name: str,
        title: str = "",
        role: Literal["combination", "element", "group"] = "group",
        *,
        code: str = "",
        isolated: bool = False,
    ) -> Iterator["Sheet"]:
        """An inner sheet, whose names are read here as `name.x`.

        It sees this sheet's names, unless it is `isolated`: then only other items' and parts'.
        """
        outer = self._scope
        if isolated:
            outer = Scope(self._scope.outermost())
            outer.inner = self._scope.inner
        inner = Sheet(self._prefix + name, code or self.code, self.units, outer)
        inner.applied, inner.debts, inner.inner_codes = self.applied, self.debts, self.inner_codes
        if code:
            self.inner_codes[code] = None
        inner.citation, inner.detail = self.citation, self.detail
        inner.combination = name if role == "combination" else self.combination
        yield inner
        if inner._is_discarded:
            return
        self._scope.inner[name] = inner._scope
        own = tuple(inner._entries)
        self._entries.append(
            records.Part(inner.key, name, title, role, own, inner.subject, inner.code)
        )

    @contextmanager
    def reopened(self, part: records.Part) -> Iterator["Sheet"]:
        """A closed part of this sheet, to add the verdicts and notes that came to light later."""
        inner = self.inside(part.name)
        inner.citation = self.citation
        inner._check_count = sum(type(entry) is Check for entry in part.entries)
        yield inner
        index = next(n for n, entry in enumerate(self._entries) if entry is part)
        self._entries[index] = replace(part, entries=(*part.entries, *inner._entries))

    def discard(self) -> None:
        """Leaves this open part out of its sheet: it is not printed, and its names are not read."""
        self._is_discarded = True

    def inside(self, part: str) -> "Sheet":
        """A closed part, to read its names or to `resume` it. An empty name gives this sheet."""
        if not part:
            return self
        closed = Sheet(self._prefix + part, self.code, self.units)
        closed._scope = self._scope.inner[part]
        return closed

    def what_if(self) -> "Sheet":
        """A scratch sheet that may define this one's names again, to rework a rule."""
        sheet = self.scratch()
        sheet._scope = Shadowing(self._scope)
        return sheet

    def scratch(self, *instead: Step, sees: Literal["all", "items", "nothing"] = "all") -> "Sheet":
        """A sheet whose lines are not printed. It reads the steps `instead` before any other.

        Beyond those it sees all that this sheet does, only the project's other items, or nothing.
        """
        outer = (
            self._scope if sees == "all" else self._scope.outermost() if sees == "items" else None
        )
        sheet = Sheet(self.key if sees == "all" else "", self.code, self.units, outer)
        if instead:
            sheet._scope.steps.update({step.name: step for step in instead})
        return sheet

    def write(self, text: str, dialect: Dialect = BUILT_IN, where: Location | None = None) -> None:
        """Takes one line as a user writes it: a definition or a check, with its comment."""
        where = where or Location("<sheet>", len(self._entries) + 1, 0, text)
        with located(where):
            line = read_line(text, dialect)
        with located(replace(where, column=where.column + line.start)):
            citation = Citation(line.citation) if line.citation else self.citation
            if line.kind == "function":
                key = self._prefix + line.name
                self._entries.append(define_function(line, key, citation, self._scope, where))
            elif line.kind == "definition":
                self._write_definition(line, citation, where)
            else:
                self._write_check(line, where)

    def _write_definition(self, line: Line, citation: Citation, where: Location) -> None:
        """A list is a step for each of its values."""
        written = (line.expression, self._scope, self.units, where)
        if not (count := written_length(*written)):
            value = written_value(*written, line.start)
            self._spend(extra_lines(line.expression, value))
            self._define(line.name, value, line.description, citation)
            return
        values = written_list(*written, line.start, count)
        self._scope.declare(line.name, count)
        self._spend(count + extra_lines(line.expression, *values))
        for position, value in enumerate(values, start=1):
            description = line.description and f"{line.description} ({position})"
            self._define(f"{line.name}[{position}]", value, description, citation)

    def _write_check(self, line: Line, where: Location) -> None:
        """A check of lists is one for each position."""
        written = (line.expression, self._scope, self.units, where)
        name = line.description or to_text(limit_of(line.expression))
        for position in range(1, written_length(*written) + 1) or [0]:
            comparison = written_comparison(*written, line.start, position)
            sides = (comparison.left, comparison.right)
            self._spend(bool(position) + extra_lines(line.expression, *sides))
            own = f"{name} ({position})" if position else name
            self._check(comparison, own, "strength", Citation(line.citation), where)

    def _spend(self, lines: int) -> None:
        self.extra_lines += lines
        if self.extra_lines > limits.STEPS:
            cause = f"written out, the lists and calls come to more than {limits.STEPS} lines"
            raise limits.exceeded(cause, "split the project")

    def evaluate(
        self, text: str, dialect: Dialect, where: Location, wanted: Dimension | None = None
    ) -> Working:
        """Works out a user's formula without recording it.

        A second reading that is not of the `wanted` dimension draws no warning.
        """
        with located(where):
            expression = read_expression(text, dialect)
            return written_value(expression, self._scope, self.units, where, wanted=wanted)

    def phrase(self, text: str) -> records.Phrase:
        """The text with each `{formula}` worked out. What stands in backticks is left alone."""
        if text and "{" not in text and "`" not in text and "[[" not in text:
            return (text,)
        parts: list[str | Amount] = []
        for piece in _PIECES.split(text):
            if re.fullmatch(ADVICE, piece):
                parts.append(Advice.read(piece))
            elif piece.startswith("{"):
                parts.append(self._worked(piece[1:-1]).amount)
            elif piece:
                parts.append(piece)
        return tuple(parts)

    def unit(self, unit: Dimension | str) -> Unit:
        """A unit by its spelling, or the project's unit for a dimension."""
        return read_unit(unit) if isinstance(unit, str) else self.units.unit_for(unit)

    def _define(
        self,
        name: str,
        working: Working,
        description: str,
        citation: Citation,
        source: str = "",
        assumed: bool = False,
    ) -> Step:
        # Each combination repeats the name and the description.
        name, description = intern(str(name)), intern(str(description))
        step = Step(self._prefix + name, name, working, description, citation, source, assumed)
        self._scope.define(step, working.where)
        self._entries.append(step)
        if working.warnings:
            self._entries += working.warnings
        return step

    def _check(
        self,
        comparison: Comparison,
        name: str,
        kind: CheckKind,
        citation: Citation,
        where: Location | None,
    ) -> Check:
        status, ratio, reason = judge(comparison)
        check = self._verdict(name, status, kind, comparison, ratio, reason, citation, where)
        self._entries += comparison.left.warnings + comparison.right.warnings
        return check

    def _verdict(
        self,
        name: str,
        status: records.Status,
        kind: CheckKind,
        comparison: Comparison | None,
        ratio: float | None,
        reason: records.Phrase,
        citation: Citation | None = None,
        where: Location | None = None,
    ) -> Check:
        self._check_count += 1
        key = f"{self._prefix}check-{self._check_count}"
        citation = self.citation if citation is None else citation
        check = Check(
            key, name, status, kind, comparison, ratio, reason, citation, where, self.combination
        )
        self._entries.append(check)
        return check

    def _test(self, condition: str) -> tuple[bool, tuple[Comparison, ...]]:
        return compiled_condition(condition, self.units)(self._scope)

    def _worked(self, formula: str) -> Working:
        return compiled_formula(formula, self.units).work(self._scope)

    def _cite(self, eq: PerCode) -> Citation:
        if not eq:
            return self.citation
        equation = eq if isinstance(eq, str) else eq.get(self.code, "")
        return _with_equation(self.citation, equation) if equation else self.citation


@cache
def _with_equation(citation: Citation, equation: str) -> Citation:
    book, _, number = equation.rpartition(" ")
    is_named = book and citation.section.startswith(book)
    return citation._replace(equation=number if is_named else equation)
