"""The `justification` key: the engineer's written reason where the rules end."""

from calcdoc.sheet.records import Note
from calcdoc.sheet.sheet import Sheet

SCOPE = "Campo de validez"


def excused(s: Sheet, reason: str, justification: str | None, name: str = SCOPE) -> bool:
    """Whether a rule may be applied outside its scope. If not, `name` is unverified."""
    if not justification:
        s.unverified(name, f"{reason} Puede admitirse con una `justification`.")
        return False
    _record(s, f"{reason} Se admite.", justification)
    return True


def justified(s: Sheet, name: str, gap: str, justification: str | None, key: str = "") -> None:
    """A state that is not calculated. `key` is the input that would settle it."""
    if justification:
        _record(s, f"{name}: no se calcula aquí. {gap}", justification)
    else:
        missing = f" Falta `{key}`." if key else ""
        s.unverified(name, f"{gap}{missing} Puede admitirse con una `justification`.")


def _record(s: Sheet, text: str, justification: str) -> None:
    # The engineer's words are no template: their braces are not worked out.
    words = " ".join(justification.split())
    phrase = (*s.phrase(f"{text} Justificación del proyectista: "), words)
    s.entries.append(Note("departure", phrase, s.citation))
