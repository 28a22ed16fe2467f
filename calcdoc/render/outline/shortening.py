"""An item as `governing` and `brief` print it.

The limit states that govern are worked out, as a chain in which every value that is read is
printed. Each of the others is a row of a table, and its working goes to a fold.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from calcdoc.formula.tree import Name
from calcdoc.project.calculation import Item
from calcdoc.render.outline import state_tables
from calcdoc.render.outline.chain import Chain, companions, read_by
from calcdoc.render.outline.names import mark_of
from calcdoc.render.outline.nodes import Aside, is_plain_value, value_alone
from calcdoc.render.outline.scopes import (
    FEW_ELEMENTS,
    Scope,
    is_structure,
    lesser_elements,
    own_entries,
)
from calcdoc.render.words import Words
from calcdoc.sheet import records
from calcdoc.sheet.figures import Plot
from calcdoc.sheet.records import Check, Entry, Figure, Heading, Note, Part, Step, Table

_UNPRINTED = (records.Use, records.Piece, records.Routine, Aside)


def shortened(
    item: Item, words: Words, read_later: Iterable[Step], is_condensed: bool
) -> list[Entry]:
    """`read_later` are the steps that other items read."""
    return _Shortening(item, words["detail"], read_later, is_condensed).entries


class _Shortening:
    def __init__(
        self, item: Item, words: Words, read_later: Iterable[Step], is_condensed: bool
    ) -> None:
        self._item, self._words = item, words
        self._is_brief = item.detail == "brief" or is_condensed
        self._is_condensed = is_condensed
        self._routine: set[int] = set()
        self._kept = Chain(
            item.id, (), self._is_routine, is_condensed and bool(item.verdict.checks)
        )
        self._scopes: dict[Part | None, Scope] = {}
        self._lesser: set[Part] = set()
        self._waiting: list[tuple[Entry, list[Entry]]] = []
        self._results: set[int] = set()  # which no check reads, and go without their working
        self._choose(item.entries, None)
        self._kept.add(read_later)
        while ready := [e for e, on in self._waiting if any(map(self._kept.works_out, on))]:
            self._keep(ready)
            self._waiting = [each for each in self._waiting if each[0] not in self._kept]
        self._holders = {e.key.rpartition(".")[0] for e in self._kept if isinstance(e, Step)}
        self.entries = self._scope_entries(self._scopes[None], mark_of(item))

    def _choose(self, entries: Sequence[Entry], element: Part | None) -> None:
        scope = self._scopes[element] = Scope(
            entries,
            self._is_brief or element is not None,
            element is None and self._item.detail != "brief",
        )
        is_of_a_structure = element is None and is_structure(self._item)
        keeps_to_checks = self._is_condensed and bool(scope.checks) and not is_of_a_structure
        lines = Chain(self._item.id, (*scope.in_sight, *scope.worst))
        runs = list(scope.runs())
        read = {step for run, _ in runs for entry in run for step in read_by(entry)}
        uses = (e for run, _ in runs for e in run if isinstance(e, records.Use) and scope.checks)
        read.update(step for use in uses for step in use.steps)  # the annex has them all
        for mark in (e for run, _ in runs for e in run if isinstance(e, records.Routine)):
            if self._is_brief or not mark.is_for_brief:
                self._routine.update(map(id, records.flatten(mark.entries)))
        self._kept.add(scope.worked)
        typed: set[tuple[str, float]] = set()
        for run, part in runs:
            data = [e for e in run if isinstance(e, Step) and e.working.where]
            self._kept.add(step for step in data if not _is_a_copy(step, part, typed))
            typed.update((step.name, step.value) for step in data if part is None)
            whole = [entry for entry in records.flatten(run) if entry in lines] if part else []
            for entry, owners in companions(run, lines):
                if (isinstance(entry, Step) and entry in read) or self._is_left_out(entry, element):
                    continue
                if part and scope.checks and isinstance(entry, Step) and not entry.working.operands:
                    continue  # a value that is neither read nor worked out
                if keeps_to_checks and isinstance(entry, records.Decision) and not owners:
                    continue
                if keeps_to_checks and isinstance(entry, Step):
                    self._results.add(id(entry))
                if (owners or whole) and not _stands_alone(entry, part):
                    self._waiting.append((entry, _worked_out(owners or whole)))
                else:
                    self._keep([entry])
            self._lesser.update(lesser_elements(run, 0 if is_of_a_structure else FEW_ELEMENTS))
            for inner in run:
                if (
                    isinstance(inner, Part)
                    and inner.role == "element"
                    and not self._is_folded(inner)
                ):
                    self._choose(inner.entries, inner)

    def _keep(self, entries: Sequence[Entry]) -> None:
        self._kept.add(e for e in entries if id(e) not in self._results)
        self._kept.mention(e for e in entries if id(e) in self._results and isinstance(e, Step))

    def _is_left_out(self, entry: Entry, element: Part | None) -> bool:
        """What is routine, and the figures that are too much for each member of a structure."""
        if id(entry) in self._routine:
            return not (_is_proviso(entry) or isinstance(entry, records.Use))
        if not (isinstance(entry, Figure) and (self._scopes[element].checks or self._is_condensed)):
            return False
        if isinstance(entry.content, Plot):
            return self._is_brief or element is not None
        return self._is_brief and element is not None

    def _is_folded(self, part: Part) -> bool:
        return part.is_minor or part in self._lesser

    def _scope_entries(self, scope: Scope, name: str) -> list[Entry]:
        """The table follows the last check, or the part that holds it."""
        last = scope.checks[-1] if scope.checks else None
        holders = (n for n, e in enumerate(scope.entries, 1) if _holds(e, last))
        end = next(holders, len(scope.entries)) if last else len(scope.entries)
        before, after = (
            self._printed(e, scope) for e in (scope.entries[:end], scope.entries[end:])
        )
        tables = state_tables.of_scope(scope, self._words, self._is_condensed)
        said = {*map(state_tables.gist, records.flatten((*before, *after)))}
        provisos = state_tables.provisos(own_entries(scope.entries), said)
        title = self._words["other_working"] + f": {name}" * bool(name)
        rest = Aside(title, partial(self._rest, scope, provisos))
        told = (value_alone(e) if isinstance(e, Step) and self._dangles(e) else e for e in provisos)
        return [*before, *tables, *told, *after, rest]

    def _printed(self, entries: Sequence[Entry], scope: Scope) -> list[Entry]:
        def printed(entry: Entry) -> Iterator[Entry]:
            if isinstance(entry, Part):
                yield from self._printed_part(entry, scope)
            elif isinstance(entry, Step) and self._is_bare(entry):
                yield value_alone(entry)
            elif entry in self._kept:
                yield entry

        kept = _under_headings(entries, printed)
        if folded := [e for e in entries if isinstance(e, Part) and self._is_folded(e)]:
            lesser = [part for part in folded if not part.is_minor]
            kept += state_tables.of_lesser(lesser, self._words)
            title = self._words["other_elements"].format(count=len(folded))
            kept.append(Aside(title, partial(self._folded_parts, folded)))
        return kept

    def _printed_part(self, part: Part, scope: Scope) -> Iterator[Part]:
        if self._is_folded(part):
            return
        if part in self._scopes:
            inner = self._scope_entries(self._scopes[part], mark_of(part) or part.title)
            yield replace(part, entries=tuple(inner))
        elif part not in scope.closed or any(
            f"{key}.".startswith(f"{part.key}.") for key in self._holders
        ):
            inner = self._printed(part.entries, scope)
            yield from [replace(part, entries=tuple(inner))] if inner else []

    def _dangles(self, step: Step) -> bool:
        return any(operand not in self._kept for operand in read_by(step))

    def _is_bare(self, step: Step) -> bool:
        """Whether it is printed without its working."""
        return step in self._kept and (self._is_routine(step) or not self._kept.works_out(step))

    def _is_routine(self, step: Step) -> bool:
        """A condensed memoria gives a reading of a code's table by its value and its source."""
        is_read_off = self._is_condensed and bool(step.source) and not step.working.where
        return (is_read_off or id(step) in self._routine) and not (
            step.assumed or is_plain_value(step)
        )

    def _rest(self, scope: Scope, provisos: list[Entry]) -> list[Entry]:
        """What is not printed of the open combinations, and each limit state where it is worst."""
        worst = Chain(self._item.id, scope.worst)
        hoisted = set(map(id, provisos))
        in_sight = {part for _, part in scope.runs()}
        reached = {part for _, part in scope.runs(scope.worst)}

        def rest(entries: Sequence[Entry], is_whole: bool) -> list[Entry]:
            def own(entry: Entry) -> Iterator[Entry]:
                if isinstance(entry, Part):
                    inner = rest(entry.entries, entry in in_sight) if entry in reached else []
                    yield from [replace(entry, entries=tuple(inner))] if inner else []
                elif isinstance(entry, Step) and self._is_bare(entry):
                    yield replace(entry, key=f"{entry.key}-working")
                elif not (entry in self._kept or id(entry) in hoisted or _is_proviso(entry)):
                    yield from [entry] if is_whole or entry in worst else []

            return _under_headings(entries, own)

        for run, _ in scope.runs(scope.worst):
            paired = companions(run, worst)
            worst.add([e for e, owners in paired if owners and isinstance(e, records.Decision)])
        tables = state_tables.left_out(scope, self._words, self._is_condensed)
        return [*tables, *rest(scope.entries, True)]

    def _folded_parts(self, parts: list[Part]) -> list[Entry]:
        """A few are worked out. Of many, each has the table of its limit states."""
        shown: list[Entry] = []
        for part in parts:
            if len(parts) <= FEW_ELEMENTS:
                alone = replace(self._item, kind="", has_id=False, entries=part.entries)
                entries = _Shortening(alone, self._words, (), False).entries
            else:
                entries = state_tables.limit_states(records.entries_of(Check, [part]), self._words)
            shown.append(replace(part, entries=tuple(entries)))
        return shown


def _under_headings(
    entries: Iterable[Entry], kept_of: Callable[[Entry], Iterable[Entry]]
) -> list[Entry]:
    """What is kept of each entry. A heading goes if all the lines that stood under it do."""
    kept: list[Entry] = []
    headings: list[Entry] = []
    lost_lines = False
    for entry in entries:
        if isinstance(entry, Heading):
            headings, lost_lines = [*(() if lost_lines else headings[-1:]), entry], False
            continue
        own = list(kept_of(entry))
        if own and not isinstance(own[0], _UNPRINTED):
            is_another_matter = lost_lines and isinstance(entry, Part) and entry.role != "element"
            kept += [] if is_another_matter else headings
            headings = []
        else:
            lost_lines = True
        kept += own
    return kept


def _holds(entry: Entry, check: Check | None) -> bool:
    if isinstance(entry, Part) and entry.role != "element":
        return any(_holds(inner, check) for inner in reversed(entry.entries))
    return entry is check


def _worked_out(lines: list[Entry]) -> list[Entry]:
    """Without what was typed, if there is more: that is printed whether it is needed or not."""
    return [line for line in lines if not (isinstance(line, Step) and line.working.where)] or lines


def _is_a_copy(step: Step, part: Part | None, typed: set[tuple[str, float]]) -> bool:
    """What was typed is always printed, unless a group only enters it again."""
    if part is None or part.role != "group":
        return False
    return isinstance(step.working.formula, Name) or (step.name, step.value) in typed


def _is_proviso(entry: Entry) -> bool:
    return isinstance(entry, Note) and entry.kind != "remark"


def _stands_alone(entry: Entry, part: Part | None) -> bool:
    """Whether it is printed whichever limit states are: outside their parts, all but a branch."""
    if isinstance(entry, records.Use | records.Piece):
        return True
    if isinstance(entry, Figure):
        return part is None and not isinstance(entry.content, Plot)
    return part is None and isinstance(entry, Table | Step)
