"""Signed forces in formulas."""

from calcdoc.sheet.sheet import Sheet


def magnitude(s: Sheet, name: str) -> str:
    """The formula for the size of a value: its name, between bars only if it is negative."""
    return name if s[name] >= 0 else f"abs({name})"
