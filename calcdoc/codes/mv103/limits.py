"""What happens where a rule's scope ends."""

from calcdoc.sheet.sheet import Sheet


def beyond_scope(s: Sheet, justification: str | None, name: str, reason: str) -> None:
    """`name` is unverified, unless the engineer has written why the rule holds all the same."""
    if justification:
        s.note(f"{reason} Se admite con esta justificación: `{justification.strip()}`", "departure")
    else:
        s.unverified(name, f"{reason} Puede admitirse con una `justification`.")
