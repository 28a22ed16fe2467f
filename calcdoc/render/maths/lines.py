"""Sets a step or a comparison: symbol = formula = substitution = result.

A `formula` holds lines, a line holds `part`s, and a part holds one `math` element for each piece.
A line breaks between its parts, and inside one only if that part alone is too long.
"""

from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import NamedTuple

from calcdoc.formula.tree import Name, Number, names
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.digits import NO_BREAK, amount_text
from calcdoc.render.maths.boxes import Box, infix, resized, row, space, token
from calcdoc.render.maths.breaking import ended_by, led_by, pieces
from calcdoc.render.maths.notation import Notation, look_alikes
from calcdoc.render.outline.nodes import Place, is_plain_value
from calcdoc.render.rows_read import rows_text
from calcdoc.render.words import Words
from calcdoc.sheet.printing import Printed, printed_comparison, printed_step
from calcdoc.sheet.records import Check, Comparison, Function, Step, Working

Parts = list[list[Box]]

_EQUALS = infix("=")
_GAP = space(1)
_RESULT = (("class", "result"),)
_REMARK = (("class", "remark"),)
_SURELY_FITS = 31.0  # ems; Typst need not measure such a line
_RUN_ON = 29.0  # ems; what leaves room on its line for a little more
_WIDEST_HEAD = 5.0  # ems; later lines do not hang from anything wider


class Line(NamedTuple):
    """Its `parts` hang from its `head`, if it has one. One that `is_short` surely fits."""

    head: Box | None
    parts: Parts
    is_short: bool

    @property
    def boxes(self) -> list[Box]:
        return [*([self.head] if self.head else []), *(box for part in self.parts for box in part)]


class Formula(NamedTuple):
    """`markup` is the `lines` as HTML."""

    lines: list[Line]
    markup: str


class Formulas:
    """`anchor_of` says where a step is shown. Without it, as on paper, nothing is a link.

    `before` gives the value in an earlier revision, if it was another. `places` number the tables.
    """

    def __init__(
        self,
        words: Words,
        mark: DecimalMark,
        anchor_of: Callable[[Step], str] | None,
        before: Callable[[Step | Check], str],
        places: Mapping[str, Place] | None = None,
    ) -> None:
        self._places = places or {}
        self._before = before
        self._plain = Notation(words, mark)
        self._words = words["maths"]
        self._anchor_of = anchor_of
        self._links: dict[Step, str] = {}

    def step(self, step: Step) -> Formula:
        working = step.working
        line = printed_step(step)
        notation = self._notation([working], step.name)
        head = [notation.symbol(step.name)]
        if not (working.reasons or working.rows):
            lines = [[head, *self._equalities(line, notation, not is_plain_value(step))]]
        else:
            statement = line.formula and [head, led_by(_EQUALS, pieces(line.formula, notation))]
            rest = self._equalities(line._replace(formula=None), notation, emphasis=True)
            lines = [*([statement] if statement else []), *self._grounds([working]), [head, *rest]]
        lines[-1] += self._old_value(step) + self._remarks([working], notation)
        return _formula(lines)

    def function(self, function: Function) -> Formula:
        names_used = (function.name, *function.parameters, *function.formula.names)
        notation = Notation(self._plain.words, self._plain.mark, as_typed=look_alikes(*names_used))
        body = led_by(_EQUALS, pieces(function.formula, notation))
        units = {name: f"{self._words['in']} {unit.label}" for name, unit in function.stated_in}
        return _formula([[pieces(function.head, notation), body, *_said(units, notation)]])

    def comparisons(self, comparisons: Iterable[Comparison], emphasis: bool = False) -> Formula:
        """Each with the sign that is true of its numbers."""
        return _formula([line for one in comparisons for line in self._compared(one, emphasis)])

    def check(self, check: Check) -> Formula:
        """A limit on a size has no demand and capacity to name."""
        assert check.comparison is not None
        lines = self._compared(check.comparison, True, named=check.kind != "detailing")
        lines[-1] += self._old_value(check)
        return _formula(lines)

    def _old_value(self, shown: Step | Check) -> Parts:
        words = self._before(shown)
        return [[row(_GAP, token("mtext", words, (("class", "earlier"),)))]] if words else []

    def _compared(self, comparison: Comparison, emphasis: bool, named: bool = False) -> list[Parts]:
        """Sides that need working come first, so that no chain runs across the sign."""
        workings = [comparison.left, comparison.right]
        notation = self._notation(workings)
        left, operator, right = printed_comparison(comparison)
        # A short working may run on to a bare limit: a + b = 0.4 + 0.2 = 0.6 ≤ 1.
        runs_on = len(right.parts) == 1 and _width(self._side(left, notation, False)) < _RUN_ON
        is_split = _is_worked(right) or (_is_worked(left) and not runs_on)
        lines: list[Parts] = []
        ends: list[Parts] = []
        for side, label in zip((left, right), self._labels(comparison), strict=True):
            if is_split and (len(side.parts) > 1 if named else _is_worked(side)):
                lines.append([[label]] * named + self._side(side, notation, False))
                side = Printed(None, None, None, side.result)
            ends.append(self._side(side, notation, emphasis))
        first, second = ends
        second[0] = led_by(notation.operator(operator), second[0])
        lines.append([*first, *second, *self._remarks(workings, notation)])
        if len(lines) == 2 and not named and sum(map(_width, lines)) < _RUN_ON:
            (*worked, result), verdict = lines
            lines = [[*worked, ended_by(result, row(token("mtext", ";"), _GAP)), *verdict]]
        return [*self._grounds(workings), *lines]

    def _grounds(self, workings: list[Working]) -> list[Parts]:
        """The conditions that chose the branches, and the rows that were read."""
        lines = [self._reason(reason) for working in workings for reason in working.reasons]
        for rows in dict.fromkeys(rows for working in workings for rows in working.rows_read):
            label = place.label if (place := self._places.get(rows.table)) else ""
            words = rows_text(rows, self._plain.words, self._plain.mark, label).split(" ")
            lines.append([[token("mtext", word + NO_BREAK, _REMARK) for word in words]])
        return lines

    def _labels(self, comparison: Comparison) -> list[Box]:
        keys = ("demand", "capacity")[:: 1 if comparison.operator.startswith("<") else -1]
        words = [token("mtext", f"{self._words[key]}:", _REMARK) for key in keys]
        widest = max(word.width for word in words)
        padded = (row(word, space(round(0.85 * (widest - word.width) + 0.6, 2))) for word in words)
        return [resized(label, _WIDEST_HEAD) for label in padded]

    def _equalities(self, line: Printed, notation: Notation, emphasis: bool) -> Parts:
        return [led_by(_EQUALS, part) for part in self._members(line, notation, emphasis)]

    def _side(self, line: Printed, notation: Notation, emphasis: bool) -> Parts:
        first, *rest = self._members(line, notation, emphasis)
        if len(rest) == 1 and isinstance(line.formula, Name):
            return [[row(first[0], _EQUALS, rest[0][0])]]
        return [first, *(led_by(_EQUALS, part) for part in rest)]

    def _members(self, line: Printed, notation: Notation, emphasis: bool) -> Parts:
        result = notation.number(line.result, _RESULT if emphasis else ())
        return [*(pieces(part, notation) for part in line[:-1] if part), [result]]

    def _reason(self, comparison: Comparison) -> Parts:
        """The condition as it was asked, the same with numbers, and whether it holds."""
        notation = self._notation([comparison.left, comparison.right])
        left, _, right = printed_comparison(comparison)
        sign = notation.operator(comparison.operator)
        asked = [pieces(side.parts[0], notation) for side in (left, right)]
        parts = [asked[0], ended_by(led_by(sign, asked[1]), row(token("mtext", ":"), _GAP))]
        first, second = (self._side(_numbers(side), notation, False) for side in (left, right))
        second[0] = led_by(sign, second[0])
        outcome = token("mtext", self._words["holds" if comparison.holds else "fails"], _REMARK)
        return [*parts, *first, *second[:-1], ended_by(second[-1], row(_GAP, outcome))]

    def _remarks(self, workings: list[Working], notation: Notation) -> Parts:
        """The units of an empirical formula, and the method behind each numerical operand."""
        said = {
            name: f"{self._words['in']} {unit.label}"
            for working in workings
            for name, unit in working.stated_in
        }
        for name, operand in _operands(workings).items():
            if not operand.key:
                said[name] = f"– {operand.source}"
        return _said(said, notation)

    def _notation(self, workings: list[Working], defined: str = "") -> Notation:
        operands = _operands(workings)
        written = [n for w in workings if w.formula and w.reasons for n in names(w.formula)]
        words, mark = self._plain.words, self._plain.mark
        as_typed = look_alikes(defined, *operands, *written)
        if self._anchor_of is None:
            return Notation(words, mark, as_typed=as_typed)
        return Notation(
            words, mark, lambda name, box: self._linked(operands.get(name), box), as_typed
        )

    def _linked(self, step: Step | None, box: Box) -> Box:
        if step is None or not step.key or self._anchor_of is None:
            return box
        if step not in self._links:
            value = f"{step.key} = {amount_text(step.amount, self._plain.mark)}"
            title = escape(f"{step.description}\n{value}".strip()).replace("\n", "&#10;")
            anchor = self._anchor_of(step)
            target = f' href="#{anchor}"' if anchor else ' tabindex="0"'
            self._links[step] = f'<a{target} title="{title}">'
        # MathML has no links, but HTML may stand in a token. An mtext would count as space.
        link = f"<mn>{self._links[step]}<math>{box.markup}</math></a></mn>"
        return Box(link, box.width, box.tall, "mn", (box,))


def _said(said: Mapping[str, str], notation: Notation) -> Parts:
    """Some words after each of these symbols."""
    boxes: list[Box] = []
    for count, (name, text) in enumerate(said.items(), start=1):
        comma = f",{NO_BREAK}" * (count < len(said))
        words = token("mtext", f"{NO_BREAK}{text}{comma}", _REMARK)
        boxes.append(row(notation.symbol(name), words))
    return [led_by(_GAP, boxes)] if boxes else []


def _is_worked(side: Printed) -> bool:
    return len(side.parts) > 1 and not isinstance(side.formula, Name | Number)


def _width(parts: Parts) -> float:
    return sum(box.width for part in parts for box in part)


def _numbers(line: Printed) -> Printed:
    """The line without its symbols."""
    arithmetic = None if isinstance(line.arithmetic, Number) else line.arithmetic
    return Printed(None, None, arithmetic, line.result)


def _operands(workings: list[Working]) -> Mapping[str, Step]:
    operands: dict[str, Step] = {}
    for working in workings:
        for reason in working.reasons:
            operands |= {**reason.left.operands, **reason.right.operands}
        operands |= working.operands
    return operands


def _formula(lines: list[Parts]) -> Formula:
    laid = [_line(parts) for parts in lines]
    return Formula(laid, f'<div class="formula">{"".join(map(_paragraph, laid))}</div>')


def _line(parts: Parts) -> Line:
    first, *rest = parts
    hangs = rest and len(first) == 1 and first[0].width <= _WIDEST_HEAD
    is_short = _width(parts) <= _SURELY_FITS
    return Line(first[0], rest, is_short) if hangs else Line(None, parts, is_short)


def _paragraph(line: Line) -> str:
    kind, head = "line short" if line.is_short else "line", _math(line.head) if line.head else ""
    return f'<p class="{kind}">{head}<span>{"".join(map(_part, line.parts))}</span></p>'


def _part(boxes: list[Box]) -> str:
    return f'<span class="part">{"".join(map(_math, boxes))}</span>'


def _math(box: Box) -> str:
    return f"<math>{box.markup}</math>"
