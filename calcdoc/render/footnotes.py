"""Markdown's footnotes, numbered through the document and, on paper, at the foot of the page."""

from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.treeprocessors import Treeprocessor


class Footnotes(Treeprocessor):
    """Runs after Markdown's extension, which lists each text's notes under it, from 1."""

    def __init__(self, markdown: Markdown, *, paged: bool) -> None:
        super().__init__(markdown)
        self._paged = paged
        self._count = 0

    def run(self, root: Element) -> None:
        listing = root.find("div[@class='footnote']")
        if listing is None:
            return
        notes = {f"#{note.get('id')}": note for note in listing.iterfind("ol/li")}
        numbers = {link: str(n) for n, link in enumerate(notes, start=self._count + 1)}
        for call in root.iterfind(".//a[@class='footnote-ref']"):
            call.text = numbers[call.attrib["href"]]
        for ordered in listing.iterfind("ol"):
            ordered.set("style", f"counter-reset: list-item {self._count}")
        self._count += len(notes)
        if not self._paged:
            return
        marks = (m for block in root if block is not listing for m in block.iterfind(".//sup[a]"))
        first_marks = {mark[0].attrib["href"]: mark for mark in reversed(list(marks))}
        # Only paragraphs can stand inside the paragraph that calls them.
        are_plain = all(block.tag == "p" for note in notes.values() for block in note)
        if are_plain and first_marks.keys() == notes.keys():
            root.remove(listing)
            for link, note in notes.items():
                _float(note, numbers[link], first_marks[link])


def _float(note: Element, number: str, mark: Element) -> None:
    attributes = {"class": "at-foot", "id": note.attrib["id"], "data-number": number}
    floated = SubElement(mark, "span", attributes)
    for paragraph in note:
        paragraph[:] = [child for child in paragraph if child.get("class") != "footnote-backref"]
        paragraph.tag = "span"
        floated.append(paragraph)
