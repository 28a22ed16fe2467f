"""Finds the top-level keys that items inherit, and that none of them took."""

from collections.abc import Iterator, Sequence

from calcdoc.errors import Problem
from calcdoc.inputs.data import Keys
from calcdoc.project.calculation import Item
from calcdoc.project.settings import ProjectFile

_HINTS = {"site": "add the items that work out its actions, or 'check: site' to print it"}


def unread_settings(items: Sequence[Item], settings: ProjectFile) -> Iterator[Problem]:
    """Gives a warning for each. A site that only chooses the editions is read by no item."""
    taken = {key for item in items for key in item.inherits}
    for key, (data, _) in settings.inherited.items():
        if key not in taken and not (isinstance(data, Keys) and set(data) <= {"editions"}):
            hint = _HINTS.get(key, "no item needs it, or each has its own")
            yield Problem(f"no item reads the project's '{key}'", hint, data.where)
