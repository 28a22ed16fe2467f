"""Word's own footnotes. One that is called again, or from another, is referred to by a field."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from calcdoc.render.docx.bookmarks import Bookmarks
from calcdoc.render.docx.markup import Block, Look, Paragraph, field, part_of, run, w, written
from calcdoc.render.prose_tree.nodes import Node

SEPARATORS = {-1: "separator", 0: "continuationSeparator"}
_RAISED = Look("FootnoteReference")


class Footnotes:
    def __init__(self, bookmarks: Bookmarks, blocks_of: Callable[[Node], list[Block]]) -> None:
        self._bookmarks = bookmarks
        self._blocks_of = blocks_of
        self._written: list[str] = []
        self._notes: Mapping[str, Node] = {}
        self._numbers: dict[str, int] = {}
        self._waiting: list[str] = []  # the labels of those called and not yet written

    def begin(self, notes: Mapping[str, Node]) -> None:
        """Turns to the notes of the next text."""
        self._notes, self._numbers = notes, {}

    def call(self, label: str) -> str:
        """Word calls no note from a note, so the text also calls those that this one does."""
        is_inner = bool(self._waiting)
        if label not in self._numbers:
            self._waiting.append(label)
            self._numbers[label] = len(self._written) + len(self._waiting)
            if not is_inner:
                return self._write_waiting()
        number = self._numbers[label]
        name = self._bookmarks.name(f"_note-{number}")
        return field(rf"NOTEREF {name} \f \h", str(number), _RAISED)

    def part(self) -> bytes:
        separators = (
            w("footnote", w("p", w("r", w(kind))), type=kind, id=number)
            for number, kind in SEPARATORS.items()
        )
        return part_of("footnotes", *separators, *self._written)

    def _write_waiting(self) -> str:
        calls = []
        while self._waiting:
            blocks = self._blocks_of(self._notes[self._waiting[0]])
            number = self._numbers[self._waiting.pop(0)]
            first = blocks[0] if blocks else None
            if (
                isinstance(first, Paragraph)
                and first.style == "FootnoteText"
                and not first.numbering
            ):
                del blocks[0]
            else:
                first = Paragraph("FootnoteText")
            mark = w("r", _RAISED.markup, w("footnoteRef")) + run(" ")
            content = written([replace(first, content=mark + first.content), *blocks])
            self._written.append(w("footnote", content, id=number))
            call = w("r", _RAISED.markup, w("footnoteReference", id=number))
            calls.append(self._bookmarks.around(f"_note-{number}", call))
        return run(",", _RAISED).join(calls)
