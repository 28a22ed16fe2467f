"""What an item or a part is called: in its heading, in the summary and in links."""

import re

from calcdoc.project.calculation import Item
from calcdoc.sheet.records import Part

_NOT_IN_ANCHORS = re.compile(r"^_|[^A-Za-z0-9_.-]")


def title_of(named: Item | Part) -> str:
    """Its mark and its title, whichever it has."""
    return " · ".join(filter(None, (mark_of(named), named.title)))


def has_heading(item: Item) -> bool:
    return bool(item.title or item.has_id or item.verdict.checks)


def mark_of(named: Item | Part) -> str:
    """The name that goes before the title: a mark as on the drawings (V1, CO), if it has one.

    An id in small letters alone (pesos) is for formulas, and stands in only for a missing title.
    """
    if isinstance(named, Part):
        return "" if is_compared_code(named) or named.name in named.title else named.name
    is_word = len(named.id) > 2 and named.id.islower() and not any(map(str.isdigit, named.id))
    return "" if not named.has_id or (is_word and named.title) else named.id


def formula_id(item: Item) -> str:
    """The id that is no mark. It follows the title, in brackets, since formulas name it."""
    return item.id if item.has_id and not mark_of(item) else ""


def is_compared_code(part: Part) -> bool:
    """Whether the part is one code's turn in a comparison, which names it after the code's id."""
    return part.name == re.sub(r"\W", "_", part.code)


def anchor_of(key: str) -> str:
    """An id that a URL can hold as it is. The document's own ids start with _, and these never."""
    return _NOT_IN_ANCHORS.sub(lambda match: f"~{ord(match[0]):x}~", key)


def part_anchor(part: Part) -> str:
    return f"_part-{anchor_of(part.key)}"
