"""The frame forces of SAP2000 and ETABS, as they export them.

P is positive in tension and M3 when sagging. M3 and V2 belong to an unrotated section's x axis.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from calcdoc.analysis.force_tables.table import (
    COMPONENTS,
    CaseKind,
    ForceTable,
    Layout,
    bound_of,
    measure,
)
from calcdoc.errors import InputError
from calcdoc.inputs.grids import Grid, Row
from calcdoc.inputs.tables import DataTable, folded, names_in, table_at
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.quantities.units import Unit

_FORCE_COLUMNS = ("P", "V2", "V3", "T", "M3", "M2")
_TITLE = re.compile(r"table:elementforces-(frame|beam|column|brace)s")
_HEADER = {"station", "outputcase", "p", "v2", "m3"}
_HEADER_DEPTH = 12


def read_csi(
    file: str, grids: Iterable[Grid], decimal: DecimalMark | None, units: Sequence[Unit]
) -> ForceTable:
    found = ForceTable(file)
    for grid in grids:
        for table in _tables(grid, decimal):
            _add(found, table, units)
    if not found.members:
        hint = "export 'Element Forces - Frames' (or Beams, Columns, Braces), or map its 'columns:'"
        raise InputError(f"'{file}' holds no frame forces of SAP2000 or ETABS", hint)
    return found


def _tables(grid: Grid, decimal: DecimalMark | None) -> Iterator[DataTable]:
    """Each under its title or, if the sheet has no titles, known by its columns."""
    titles = {index: title for index, row in enumerate(grid.rows) if (title := _title_in(row))}
    for start, end in pairwise([*(titles or [0]), len(grid.rows)]):
        if titles and not _TITLE.fullmatch(titles[start]):
            continue
        part = grid._replace(rows=grid.rows[start:end])
        top = enumerate(part.rows[:_HEADER_DEPTH])
        header = next((index for index, row in top if names_in(row) >= _HEADER), None)
        if header is not None:
            yield table_at(part, header, decimal).with_evident_decimal()
        elif titles:
            cause = "the table lacks one of the columns Station, OutputCase, P, V2 and M3"
            raise InputError(cause, "export it with all its columns", grid.where(part.rows[0]))


def _title_in(row: Row) -> str:
    first = next(cell for cell in row.cells if cell != "")
    return folded(first) if isinstance(first, str) and first[:6].upper() == "TABLE:" else ""


def _add(found: ForceTable, table: DataTable, units: Sequence[Unit]) -> None:
    forces = zip(_FORCE_COLUMNS, COMPONENTS.values(), strict=True)
    layout = Layout(
        table,
        tuple(measure(table, table.column(name), dimension, units) for name, dimension in forces),
        measure(table, table.column("Station"), LENGTH, units),
    )
    storey = table.find("Story")
    found.program = "SAP2000" if storey is None else "ETABS"
    key = table.column("Frame" if storey is None else "Unique Name")
    case, station = table.column("OutputCase"), table.column("Station")
    label, case_type = table.find("Beam", "Column", "Brace", "Label"), table.find("CaseType")
    step_type, step_number = table.find("StepType"), table.find("StepNum", "Step Number")
    for row in table.rows:
        name, case_name = row.text(key), row.text(case)
        if not (name and case_name):
            if name or case_name or row.text(station):
                cause = "the row lacks its member or its load case"
                raise InputError(cause, "", table.grid.where(row, case if name else key))
            continue  # its owner's own cells, beside or under the table
        member = found.members.get(name)
        if member is None or member.layout is not layout:
            labelled = "" if label is None else f"{row.text(storey)}/{row.text(label)}"
            member = found.member(name, labelled, layout, row)
        kind, bound, is_signless = _classified(row.text(case_type), row.text(step_type))
        step = "" if bound else row.text(step_number)
        found.add(member, row, case_name, kind, bound, step).is_signless = is_signless


@cache
def _classified(case_type: str, step_type: str) -> tuple[CaseKind, str, bool]:
    """A row's kind of case, its side of an envelope, and whether its forces have no sign."""
    words = folded(case_type)
    kind: CaseKind = "nonlinear" if words.startswith("non") else "load" if words else "unknown"
    if folded(step_type) == "mode" or re.search("modal$|eigen|ritz|buckling", words):
        kind = "modal"
    elif words.startswith("combi"):
        kind = "combination"
    return kind, bound_of(step_type), "spec" in words
