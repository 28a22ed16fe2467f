"""What a later item finds that an earlier one must change, such as the section that it chose."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from calcdoc.inputs.data import Data, Keys, with_keys

# By an item's id and the path of one of its keys, the value that replaces the written one.
Changes: TypeAlias = Mapping[tuple[str, ...], object]


@dataclass(frozen=True)
class Revision:
    """An item publishes it, and the project then runs again from its start."""

    changes: Changes


def revised(item: Data, changes: Changes) -> Data:
    for (name, *path), value in changes.items():
        if isinstance(item, Keys) and item.get("id") == name:
            item = _with(item, path, value)
    return item


def _with(keys: Keys, path: list[str], value: object) -> Keys:
    first, *rest = path
    inner = keys.get(first)
    if rest and not isinstance(inner, Keys):
        return keys
    return with_keys(keys, **{first: _with(inner, rest, value) if rest else value})
