"""Methods that neither edition gives, and what the sources leave to the engineer."""

from calcdoc.codes.cirsoc301.editions import CODE_2018, ed2005, ed2018
from calcdoc.codes.cirsoc301.joints.sheets import cover_gap
from calcdoc.sheet.clauses import Reference
from calcdoc.sheet.records import Working
from calcdoc.sheet.sheet import Sheet


def by_book(clause: str, section: str) -> tuple[Reference, Reference]:
    """Troglia's own method, which serves both editions."""
    return ed2005(clause, f"Troglia, {section}"), ed2018(clause, f"Troglia, {section}")


def note_book(s: Sheet, subject: str) -> None:
    """Says that `subject` follows the book, which was written for the 2005 edition."""
    written_for = ", escrito para la edición 2005" if s.code == CODE_2018.id else ""
    s.note(
        f"El Reglamento no da un método para {subject}. Se sigue el de Troglia (Estructuras "
        f"Metálicas: Proyecto por Estados Límites, tomo 1){written_for}."
    )


def justified(s: Sheet, name: str, gap: str, justification: str | None, key: str = "") -> None:
    """A state that calcdoc cannot check. `key` is the input that would settle it."""
    if justification:
        s.note(gap)
    cover_gap(s, justification or "", name, f"{gap} Falta `{key}`." if key else gap)


def whole(count: Working | None, default: int = 1) -> int:
    return round(count.value) if count else default
