"""What keeps the tables of a large frame in space short."""

from collections.abc import Sequence

from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.layout import Layout, Sections

_MANY_BARS = 60


def is_large(layout: Layout) -> bool:
    return layout.is_spatial and len(layout.members) > _MANY_BARS


def groups_of(layout: Layout, sections: Sections) -> dict[str, str]:
    """The title or the name of each bar's group or, if it has none, its section."""
    return {
        name: str(member.placement.title or member.placement.group or sections[name].section.name)
        for name, member in layout.members.items()
    }


def tabulate(s: Sheet, caption: str, columns: list[Column], rows: Sequence[Sequence[Cell]]) -> None:
    """Prints a table without the columns that are empty or zero throughout."""
    used = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    if rows:
        s.table(caption, [columns[i] for i in used], ([row[i] for i in used] for row in rows))
