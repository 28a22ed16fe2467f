"""Any other program's table, through a map of its columns, units and signs."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from calcdoc.analysis.force_tables.table import (
    COMPONENTS,
    ForceTable,
    Layout,
    Measure,
    Values,
    bound_of,
    measure,
)
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Scalar
from calcdoc.inputs.fields import Text
from calcdoc.inputs.grids import Row
from calcdoc.inputs.model import Model
from calcdoc.inputs.tables import DataTable, folded, heading_of, joined_parts
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.quantities.units import Unit

_SPECTRAL = re.compile(r"\((CQC|SRSS)\)", re.IGNORECASE)
_BOUND = r"(?P<bound>(?:m[aá]x|m[ií]n)(?:im[oa]|imum)?)\.?"
# "ENV Max" and "ENV Min" are the two sides of one envelope. So are "ELU+" and "ELU-".
_BOUND_IN_NAME = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:(?P<name>.+?)[\s_(:-]+)?{_BOUND}\)?",
        rf"{_BOUND}[\s_:-]+(?P<name>env.*)",
        r"(?P<name>ELU|ULS|ELS|SLS|ACC)\s?(?P<bound>[-+])",
    )
]
_BOUND_SIGNS = {"+": "max", "-": "min"}
_SAMPLED_MEMBERS = 50


class Columns(Model):
    """Each column by its heading. A force that the table lacks is `none`, never left out."""

    member: Text
    combination: Text
    station: Text | None = None
    """The distance from the member's start."""
    envelope: Text | None = None
    """The column that says Max or Min."""
    N: Text
    V_y: Text
    """Along the web."""
    V_x: Text
    T: Text
    M_x: Text
    """About the strong axis."""
    M_y: Text

    @property
    def named(self) -> dict[str, Scalar]:
        written: dict[str, Scalar | None] = dict(self)
        return {key: name for key, name in written.items() if name and name.casefold() != "none"}


class Positive(Model):
    """What a positive number means. With end actions, at the member's first end."""

    N: Literal["tension", "compression"] | None = None
    M_x: Literal["top_flange", "bottom_flange", "unknown"] | None = None
    """The flange that it compresses. If `unknown`, each flange is checked."""


def read_mapped(
    table: DataTable, columns: Columns, positive: Positive, units: Sequence[Unit], values: Values
) -> ForceTable:
    table = _with_keys_apart(table.with_evident_decimal(), columns)
    places: dict[str, int] = {}
    for key, name in columns.named.items():
        with located(name.where):
            column = table.column(name)
            if column in places.values():
                raise InputError(f"the column '{name}' is mapped twice")
            places[key] = column
    for key in ("member", "combination"):
        if key not in places:
            raise InputError(f"'{key}' needs a column", "", columns.where(key))
    station = measure(table, places["station"], LENGTH, units) if "station" in places else None
    layout = Layout(table, _forces(table, places, positive, units), station, values)
    found = ForceTable(table.grid.file, knows_top_flange=positive.M_x != "unknown")
    _add_rows(found, layout, places)
    if values in ("at_ends", "end_actions"):
        _refuse_wrong_values(found, values)
    return found


def _forces(
    table: DataTable, places: dict[str, int], positive: Positive, units: Sequence[Unit]
) -> tuple[Measure | None, ...]:
    for key, options in (("N", "tension or compression"), ("M_x", "top_flange or bottom_flange")):
        if key in places and getattr(positive, key) is None:
            hint = f"add 'positive: {{{key}: ...}}' with {options}"
            raise InputError(f"the sign of {key} is not stated", hint)
    turned = {"N": positive.N == "compression", "M_x": positive.M_x == "bottom_flange"}
    return tuple(
        measure(table, places[key], dimension, units, -1 if turned.get(key) else 1)
        if key in places
        else None
        for key, dimension in COMPONENTS.items()
    )


def _with_keys_apart(table: DataTable, columns: Columns) -> DataTable:
    """Splits a column such as Bar/Node/Case, if the map names a part of it."""
    lacking = {folded(name) for name in columns.named.values() if table.find(name) is None}
    for index, heading in enumerate(table.headings):
        parts = [heading_of(part) for part in joined_parts(heading.title)]
        if len(parts) > 1 and any(folded(name) in lacking for part in parts for name in part[:2]):
            rows = []
            for row in table.rows:
                cells = [cell.strip() for cell in row.text(index).split("/", len(parts) - 1)]
                cells += [""] * (len(parts) - len(cells))
                rows.append(Row(row.number, [*row.cells[:index], *cells, *row.cells[index + 1 :]]))
            headings = (*table.headings[:index], *parts, *table.headings[index + 1 :])
            return replace(table, headings=headings, rows=rows)
    return table


def _add_rows(found: ForceTable, layout: Layout, places: dict[str, int]) -> None:
    """A member or a combination that is written once holds for the rows under it."""
    table = layout.table
    measured = [force.column for force in layout.forces if force]
    name = case = ""
    latest, bound_rows = None, list[Row]()
    members, cases, bounds = places["member"], places["combination"], places.get("envelope")
    station = places.get("station")
    sides = _envelopes_among({row.text(cases) for row in table.rows}, layout.values)
    named_beside_forces, title = False, None
    for row in table.rows:
        own = row.text(members)
        if own and own != name:
            name, case, title = own, "", row
        case = row.text(cases) or case
        # A row that has a station and no forces is refused when it is read.
        if not row.text(station)[:1].isdigit() and not any(map(row.text, measured)):
            continue
        if own:
            named_beside_forces, title = True, None
        elif title and named_beside_forces:
            cause = f"'{name}' may be a member, or a title amid the rows of the one above"
            hint = "remove the row, or name the member in the rows under it"
            raise InputError(cause, hint, table.grid.where(title))
        if not (name and case):
            raise InputError(
                "the row lacks its member or its combination", "", table.grid.where(row)
            )
        step_type = "" if bounds is None else row.text(bounds)
        if (name, case, step_type) == latest:
            bound_rows.append(row)  # the next station
            continue
        if step_type and not bound_of(step_type):
            where = table.grid.where(row, places["envelope"])
            raise InputError(f"'{step_type}' is neither Max nor Min", "", where)
        member = found.member(name, "", layout, row)
        whole, bound = (case, bound_of(step_type)) if step_type else sides.get(case, (case, ""))
        rows = found.add(member, row, whole, "unknown", bound)
        rows.is_signless = bool(_SPECTRAL.search(case))
        latest, bound_rows = (name, case, step_type), rows.bounds[bound]
    if not found.members:
        raise InputError(f"'{found.file}' has no rows of forces")


def _envelopes_among(cases: set[str], values: Values) -> dict[str, tuple[str, str]]:
    """Those whose name tells an envelope and a side of it. `Nieve máx` alone is just a case."""
    sides = {}
    for case in cases:
        if named := next(filter(None, (p.fullmatch(case) for p in _BOUND_IN_NAME)), None):
            bound = bound_of(named["bound"]) or _BOUND_SIGNS[named["bound"]]
            sides[case] = named["name"] or "Envolvente", bound
    counts = Counter(whole for whole, _ in set(sides.values()))
    return {
        case: (whole, bound)
        for case, (whole, bound) in sides.items()
        if counts[whole] == 2 or (folded(whole).startswith("env") and values != "maxima")
    }


def _refuse_wrong_values(found: ForceTable, values: Values) -> None:
    """Axial forces that mostly change sign from end to end show that `values` is mistaken."""
    members = list(found.members.values())[:_SAMPLED_MEMBERS]
    cases = [case for member in members for name in member.cases for case in member.read(name)]
    ends = [[s.forces[0] for s in case.stations] for case in cases if case.concurrent]
    loaded = [first * last < 0 for first, last in ends if min(abs(first), abs(last)) > 1]
    if sum(loaded) > len(loaded) * 0.75:
        other = "at_ends" if values == "end_actions" else "end_actions"
        cause = f"read as '{values}', the axial force changes sign along nearly every member"
        raise InputError(cause, f"the table seems to hold '{other}'")
