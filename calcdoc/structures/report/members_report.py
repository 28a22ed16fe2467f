"""The members of a structure or of a force table, by group: their table, and who is worked out."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from calcdoc.codes.registry import axes_of
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.quantities.numbers import significant
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Check, Column, Sheet, Status
from calcdoc.sheet.printing import printed_comparison
from calcdoc.sheet.records import Entry, Note, Part, entries_of
from calcdoc.sheet.verdicts import Verdict, severity, utilisation, verdict_of
from calcdoc.structures.report.brevity import listed, routine_if, tabulate
from calcdoc.structures.wording import in_terms_of

# The N, M_x and M_y of a bar in the combination of a check, if that is an ultimate one.
Forces: TypeAlias = Callable[[str, Check], Sequence[float] | None]

_FEW = 8  # members, which have a row each
_NOT_PASSING = {Status.FAIL: "No verifican", Status.UNVERIFIED: "Quedan sin verificar"}
_SLIGHT = 0.5  # N, or N·m
_FIGURES = 3
_ROOM_FOR_WORDS = 33  # characters, beside all the columns of numbers
_METRE = read_unit("m")


class Listed(NamedTuple):
    """A member, or several `bars` that are checked as one."""

    group: str
    section: str
    length: float
    bars: int = 1
    is_group: bool = False


class _Group(NamedTuple):
    """`worked` are the members that the memoria works out, the governing one first."""

    title: str
    section: str
    bars: list[str]
    worked: list[str]


class Members:
    """`entries` hold the members' parts, each under its name in `bars`."""

    def __init__(self, entries: Iterable[Entry], bars: Mapping[str, Listed]) -> None:
        self._entries, self._bars = list(entries), bars
        self._parts = {e.name: e for e in self._entries if isinstance(e, Part) and e.name in bars}
        self._verdicts = {name: verdict_of(part.entries) for name, part in self._parts.items()}
        self._groups = list(self._grouped())

    @property
    def deciding(self) -> list[Check]:
        """The check that decides each worked member, the worst first."""
        found = (self._verdicts[name].deciding for name in self.worked)
        return sorted(found, key=severity, reverse=True)

    @property
    def worked(self) -> list[str]:
        return [name for group in self._groups for name in group.worked]

    def marked(self) -> Iterator[Entry]:
        """The entries, with the members that are not worked out marked as minor."""
        groups = {name: group for group in self._groups for name in group.bars}
        for entry in self._entries:
            if isinstance(entry, Part) and entry.name in self._verdicts and len(self._bars) > 1:
                group = groups[entry.name]
                yield replace(entry, group=group.title, is_minor=entry.name not in group.worked)
            else:
                yield entry

    def report(self, s: Sheet, forces: Forces, noun: str = "Barra") -> None:
        if len(self._bars) < 2:
            return
        columns = [Column("Grupo y sección"), Column("n"), Column(noun), Column("L", _METRE)]
        columns += [Column("N", s.unit(FORCE))]
        columns += (Column(axes_of(s.code).worded(M), s.unit(MOMENT)) for M in ("M_x", "M_y"))
        columns += [Column("Estado límite"), Column("Relación y resultado")]
        tension = "N es positivo en tracción, y los momentos van en valor absoluto"
        is_few = len(self._bars) <= _FEW
        if not is_few:
            rows = self._rows(columns, forces, lambda group: group.worked)
            caption = f"Resumen por grupo: cantidad n, {noun.lower()} determinante y sus esfuerzos"
            if _longest_words(rows) > _ROOM_FOR_WORDS:  # the model's own table has the lengths
                rows = [[*row[:3], None, *row[4:]] for row in rows]
            tabulate(s, f"{caption}. {tension}", columns, rows)
        if is_few or len(self._verdicts) > len(self.worked):
            with routine_if(s, not is_few):
                rows = self._rows(columns, forces, lambda group: group.bars)
                caption = f"Resultado de cada {noun.lower()}, con su combinación determinante"
                tabulate(s, f"{caption}. {tension}", columns, rows)
        for status, words in _NOT_PASSING.items() if not is_few else ():
            if names := [name for name, each in self._verdicts.items() if each.status is status]:
                s.note(f"{words} estas barras: {listed(names, 40)}.")
        if not is_few:
            self._report_service(s, noun)
        self._report_assumptions(s)

    def _grouped(self) -> Iterator[_Group]:
        """A group of several sections is split by them."""
        alike: dict[tuple[str, str], list[str]] = {}
        for name in self._verdicts:
            alike.setdefault(self._bars[name][:2], []).append(name)
        titles = Counter(title for title, _ in alike)
        for (title, section), bars in alike.items():
            checked = [name for name in bars if self._verdicts[name].checks]
            whole = [name for name in checked if self._has_working(name)] or checked
            worked = _worth_working({name: self._verdicts[name] for name in whole})
            yield _Group(
                f"{title}, {section}" if titles[title] > 1 else title, section, bars, worked
            )

    def _has_working(self, name: str) -> bool:
        """In a large frame most members hold only their verdict, and a bound on their ratio."""
        return any(isinstance(entry, Part) for entry in self._parts[name].entries)

    def _rows(
        self, columns: Sequence[Column], forces: Forces, chosen: Callable[[_Group], list[str]]
    ) -> list[list[Cell]]:
        rows: list[list[Cell]] = []
        for group in self._groups:
            title = group.title + f": {group.section}" * (group.section not in group.title)
            count = sum(self._bars[name].bars for name in group.bars)
            heading: list[Cell] = [title, Amount.written(str(count))]
            for name in chosen(group) or group.bars[:1]:
                if not self._verdicts[name].checks:
                    rows.append([*heading, f"`{name}`", *[None] * 4, "Sin esfuerzos", None])
                    heading = ["", ""]
                    continue
                check = self._verdicts[name].deciding
                values = zip(forces(name, check) or (0, 0, 0), columns[4:7], strict=True)
                state = check.name + f" `{check.combination}`" * bool(check.combination)
                length = Amount.written(f"{self._bars[name].length:.2f}", _METRE)
                sizes = (_rounded(*each) for each in values)
                which = f"`{name}`" if not self._bars[name].is_group else "Todas"
                rows.append([*heading, which, length, *sizes, state, check])
                heading = ["", ""]
        return rows

    def _report_service(self, s: Sheet, noun: str) -> None:
        """Each group's worst deflection and drift, which its worked member may not have."""
        rows: list[list[Cell]] = []
        for group in self._groups:
            worst: dict[str, tuple[Check, str]] = {}
            for name in group.bars:
                own = (c for c in self._verdicts[name].checks if c.kind == "service")
                for check in (check for check in own if check.comparison):
                    if check.name not in worst or severity(check) > severity(worst[check.name][0]):
                        worst[check.name] = check, name
            for check, name in worst.values():
                assert check.comparison is not None
                left, _, right = printed_comparison(check.comparison)
                sides = [left.result.amount, right.result.amount]
                sides = sides if check.comparison.operator.startswith("<") else sides[::-1]
                rows.append([group.title, f"`{name}`", check.name, *sides, check])
        titles = (
            "Grupo",
            noun,
            in_terms_of(s.code, "Verificación"),
            "Valor",
            "Límite",
            "Relación y resultado",
        )
        caption = "Estados límite de servicio: el peor de cada grupo"
        tabulate(s, caption, [*map(Column, titles)], rows)

    def _report_assumptions(self, s: Sheet) -> None:
        """Those that only the minor members state. One of each kind stands for its like."""
        worked = set(self.worked)
        kinds: dict[str, dict[str, Note]] = {}
        for name, part in self._parts.items():
            for note in entries_of(Note, part.entries):
                if note.kind == "assumption" and not note.excuse:
                    words = "".join(each for each in note.text if isinstance(each, str))
                    kinds.setdefault(re.sub(r"`[^`]*`|\d", "", words), {})[name] = note
        for notes in kinds.values():
            if worked.isdisjoint(notes) and s.detail != "full":
                note = max(notes.values(), key=_greatest_amount)
                text = (f"En {listed([f'`{name}`' for name in notes], 3)}: ", *note.text)
                s.place(Note(note.kind, text, note.citation))


def _worth_working(verdicts: Mapping[str, Verdict]) -> list[str]:
    """The worst member, the one with the greatest ratio, and the worst for each other fault."""

    def ratio(name: str) -> float:
        governing = verdicts[name].governing
        return round(utilisation(governing), 9) if governing else 0

    def rank(name: str) -> tuple[int, float]:
        return severity(verdicts[name].deciding)[0], ratio(name)

    ranked = sorted(verdicts, key=rank, reverse=True)
    found = dict.fromkeys([*ranked[:1], *sorted(ranked, key=ratio, reverse=True)[:1]])
    shown: set[tuple[str, Status]] = set()
    for name in (*found, *ranked):
        faults = {(c.name, c.status) for c in verdicts[name].checks if c.status is not Status.PASS}
        if not faults <= shown:
            found[name] = None
            shown |= faults
    return list(found)


def _longest_words(rows: Sequence[Sequence[Cell]]) -> int:
    """The width that the columns of text need together."""
    columns = (" ".join(c for c in own if isinstance(c, str)) for own in zip(*rows, strict=True))
    return sum(max(map(len, text.split()), default=0) for text in columns)


def _rounded(value: float, column: Column) -> Amount | None:
    if abs(value) < _SLIGHT:
        return None
    size = value / column.unit.factor
    digits = significant(size, _FIGURES) if abs(size) >= 1 else f"{size:.2f}"
    return Amount.written(digits, column.unit) if float(digits) else None


def _greatest_amount(note: Note) -> float:
    return max((each.quantity.value for each in note.text if isinstance(each, Amount)), default=0)
