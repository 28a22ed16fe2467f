"""Bookmarks, and the fields that refer to them."""

from itertools import count

from calcdoc.render.digits import NO_BREAK
from calcdoc.render.docx.markup import PLAIN, Look, field, run, w
from calcdoc.render.outline.document import Outline
from calcdoc.render.outline.nodes import Captioned, Division, Place, Section, all_shown


class Bookmarks:
    """Their names hold the fingerprint, so that two memorias can go into one report."""

    def __init__(self, outline: Outline, fingerprint: str) -> None:
        self._prefix = f"_Ref{int(fingerprint[:4], 16):05}"
        self._names: dict[str, str] = {}
        self._ids = count()
        self._headings: dict[str, str] = {}  # each one's number
        self._captions: set[str] = set()
        self.anchors: set[str] = set()  # those that the body marks
        for chapter in (*outline.chapters, *outline.annexes.values()):
            if chapter.number:
                self._headings[chapter.anchor] = "" if chapter.is_annex else chapter.number
            for block in chapter.blocks:
                if isinstance(block, Section):
                    self._add_section(block)
                elif isinstance(block, Captioned):
                    self._captions.add(block.anchor)
        self.anchors.update(self._headings, self._captions)

    def _add_section(self, section: Section) -> None:
        if section.number:
            self._headings[section.anchor] = section.number
        self.anchors.add(section.anchor)
        for shown in all_shown(section.body):
            if isinstance(shown, Captioned) and shown.number:
                self._captions.add(shown.anchor)
            elif isinstance(shown, Division) and shown.part.role == "element":
                self.anchors.add(shown.anchor)

    def name(self, anchor: str) -> str:
        return self._names.setdefault(anchor, f"{self._prefix}{len(self._names):05}")

    def around(self, anchor: str, content: str = "") -> str:
        number = next(self._ids)
        start = w("bookmarkStart", id=number, name=self.name(anchor))
        return start + content + w("bookmarkEnd", id=number)

    def link(self, anchor: str, content: str) -> str:
        return w("hyperlink", content, anchor=self.name(anchor))

    def reference(self, place: Place, look: Look = PLAIN) -> str:
        """Its number follows the heading or the caption when the report renumbers those."""
        label, name = place.label, self.name(place.anchor)
        number = self._headings.get(place.anchor)
        if number and label.rpartition(NO_BREAK)[2] == number:
            return run(label.removesuffix(number), look) + field(rf"REF {name} \r \h", number, look)
        if number == "":
            return field(rf"REF {name} \r \h", label, look)
        if place.anchor in self._captions:
            return field(rf"REF {name} \h", label, look)
        return self.link(place.anchor, run(label, look))

    def page(self, anchor: str) -> str:
        """Only a word processor knows the page, and fills it in."""
        return field(rf"PAGEREF {self.name(anchor)} \h", NO_BREAK)
