"""What happens where a rule's scope ends, or the code has no rule."""

from calcdoc.sheet.sheet import Sheet


def beyond_scope(s: Sheet, justification: str | None, name: str, reason: str) -> None:
    """`name` is unverified, unless the engineer has written why the rule holds all the same."""
    if justification:
        s.note(f"{reason} Se admite con esta justificación: `{justification.strip()}`", "departure")
    else:
        s.unverified(name, f"{reason} Puede admitirse con una `justification`.")


def safeguard(s: Sheet, condition: str, name: str) -> None:
    """A check that the code does not ask for. While it holds, the ratio stays the code's own."""
    added = f"{name}: la norma no exige esta comprobación, que se añade por seguridad"
    if s.holds(condition):
        s.decide(condition, yes="Se cumple", no="")
        s.note(f"{added} y no entra en la relación del elemento.")
    else:
        s.check(condition, name)
        s.note(f"{added}.", "departure")
