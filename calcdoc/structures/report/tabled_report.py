"""What the memoria says of the members of a force table, and of the rows of their forces."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.analysis.force_tables.force_sets import ForceSet
from calcdoc.analysis.force_tables.table import COMPONENTS, TabledMember
from calcdoc.codes.registry import axes_of
from calcdoc.quantities.dimensions import FORCE
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Check, Column, Sheet
from calcdoc.sheet.records import Entry
from calcdoc.sheet.verdicts import Verdict, severity
from calcdoc.structures.report.members_report import Listed, Members
from calcdoc.structures.wording import quoted

_FORCE_WORDS = {"compression": "Compresión", "tension": "Tracción", "T": "Torsión"}


class Checked(NamedTuple):
    """A member: what it is made of, and the N, M_x and M_y that decide it."""

    subject: str
    length: float
    forces: list[float] | None


def deciding_forces(verdict: Verdict, sets: Mapping[str, ForceSet]) -> list[float] | None:
    if not (own := verdict.checks and sets.get(verdict.deciding.combination)):
        return None
    sizes = {key: max(abs(pick.value) for pick in picks) for key, picks in own.items()}
    N = sizes.get("tension", 0) - sizes.get("compression", 0)
    return [N, sizes.get("M_x", 0), sizes.get("M_y", 0)]


def report_members(s: Sheet, parts: Sequence[Entry], checked: Mapping[str, Checked]) -> None:
    """Prints the members' parts after their table, in which those of one section go together."""
    bars = {name: Listed(each.subject, each.subject, each.length) for name, each in checked.items()}
    members = Members(parts, bars)
    members.report(s, lambda name, _: checked[name].forces)
    s.place(*members.marked())


def report_rows(
    s: Sheet, verdict: Verdict, sets: dict[str, ForceSet], member: TabledMember
) -> None:
    """Tabulates the rows behind each combination that governs some limit state."""
    by_name: dict[str, list[Check]] = defaultdict(list)
    for check in verdict.checks:
        if check.combination in sets:
            by_name[check.name].append(check)
    worst = [max(checks, key=severity) for checks in by_name.values()]
    governing = {check.combination for check in (*worst, verdict.governing) if check}
    layout = member.layout
    rows: list[list[Cell]] = []
    for name in (name for name in sets if name in governing):
        for key, picks in sets[name].items():
            value, station = max(picks, key=lambda pick: abs(pick.value))
            amount = Amount.of(value, s.unit(COMPONENTS.get(key, FORCE)))
            place = [station.at] if layout.station else []
            numbers = ", ".join(map(str, station.rows))
            force = _FORCE_WORDS.get(key) or axes_of(s.code).worded(key)
            rows.append([quoted([name]), force, amount, *place, numbers])
    columns = [Column("Combinación"), Column("Esfuerzo"), Column("Valor")]
    columns += [Column("Posición", s.unit("m"))] if layout.station else []
    grid = layout.table.grid
    sheet = f", hoja `{grid.sheet}`" if grid.sheet else ""
    sheet = ", en la hoja de cada combinación" if member.sheets else sheet
    caption = f"Esfuerzos determinantes de `{member.name}` en `{grid.file}`{sheet}"
    if rows:
        s.table(caption, [*columns, Column("Fila")], rows)
