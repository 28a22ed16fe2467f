"""What the terminal tells whoever writes the project, and the memoria leaves out."""

from collections.abc import Iterator

from calcdoc.project.calculation import Calculation
from calcdoc.render.plain_lines import phrase_line
from calcdoc.sheet.advice import has_advice, with_advice
from calcdoc.sheet.records import Note, entries_of


def advice_in(calculation: Calculation) -> Iterator[tuple[str, str]]:
    """Each note that names a key or doubts a source, once, after the codes or items that have it.

    A warning is left out, since it is reported as one.
    """
    places: dict[str, dict[str, None]] = {}
    for code in calculation.codes:
        for phrase in filter(has_advice, map(with_advice, code.notes)):
            places.setdefault(phrase_line(phrase), {})[code.name] = None
    for item in calculation.items:
        for note in entries_of(Note, item.entries):
            if has_advice(note.text) and not note.problem:
                places.setdefault(phrase_line(note.text), {})[item.id] = None
    return ((", ".join(names), text) for text, names in places.items())
