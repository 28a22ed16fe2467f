"""What keeps the account of a structure short."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING, Literal

from calcdoc.sheet import Cell, Column, Sheet

# The members of a force table do without the model, whose modules are slow to import.
if TYPE_CHECKING:
    from calcdoc.structures.model.layout import Layout, Sections
    from calcdoc.structures.model.members import MemberSpec

# Those of the groups that `gable` and `truss` make.
_TITLES = {
    "columns": "Columnas",
    "rafters": "Dinteles",
    "top_chord": "Cordón superior",
    "bottom_chord": "Cordón inferior",
    "diagonals": "Diagonales",
    "posts": "Montantes",
}
_MANY_BARS = 60


def is_large(layout: "Layout") -> bool:
    return layout.is_spatial and len(layout.members) > _MANY_BARS


def groups_of(layout: "Layout", sections: "Sections") -> dict[str, str]:
    """The title or the name of each bar's group or, if it has none, its section."""
    members = layout.members.items()
    return {name: title_of(member) or sections[name].section.name for name, member in members}


def title_of(member: "MemberSpec") -> str:
    group = member.placement.group or ""
    return str(member.placement.title or _TITLES.get(group, group))


def routine_if(
    s: Sheet, is_routine: bool, under: Literal["governing", "brief"] = "governing"
) -> AbstractContextManager[object]:
    return s.routine(under) if is_routine else nullcontext()


def listed(names: Sequence[str], most: int) -> str:
    rest = len(names) - most
    return ", ".join(names[:most]) + f" y {rest} más" * (rest > 0)


def tabulate(s: Sheet, caption: str, columns: list[Column], rows: Sequence[Sequence[Cell]]) -> None:
    """Prints a table without the columns that are empty or zero throughout."""
    used = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    if rows:
        s.table(caption, [columns[i] for i in used], ([row[i] for i in used] for row in rows))
