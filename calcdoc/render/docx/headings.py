"""The headings that Word numbers, and the contents that list them."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.render.docx.markup import FIELD_END, TAB, Look, Paragraph, field_start, run
from calcdoc.render.docx.numbering import ANNEXES
from calcdoc.render.docx.writing import Writing
from calcdoc.render.outline.names import formula_id, title_of
from calcdoc.render.outline.nodes import NumberedChapter, Section


class Headings:
    """Each heading that is asked for joins the contents."""

    def __init__(self, writing: Writing) -> None:
        self._writing = writing
        self._entries: list[Paragraph] = []

    def front(self, title: str, anchor: str) -> Paragraph:
        return Paragraph("FrontHeading", self._listed(1, "", run(title), anchor))

    def chapter(self, chapter: NumberedChapter) -> Paragraph:
        label = run(chapter.number) + TAB
        if chapter.is_annex:
            label = run(f"{self._writing.words['reference']['annex']} {chapter.number}. ")
        title = self._listed(1, label, run(chapter.title), chapter.anchor)
        return Paragraph("Heading1", title, numbering=(ANNEXES, 0) if chapter.is_annex else None)

    def item(self, section: Section, is_in_annex: bool) -> Paragraph:
        writing, item = self._writing, section.item
        title = writing.phrase(title_of(item) or writing.words["calculation"])
        title += run(f" [{item.id}]", Look("Citation")) * bool(formula_id(item))
        if not section.number:  # it comes before the first chapter
            return Paragraph("FrontHeading", self._listed(1, "", title, section.anchor))
        content = self._listed(writing.item_level, run(section.number) + TAB, title, section.anchor)
        numbering = (ANNEXES, 1) if is_in_annex else None
        return Paragraph(f"Heading{writing.item_level}", content, numbering=numbering)

    def contents(self) -> Iterator[Paragraph]:
        """One field, which holds the entries of all the headings so far."""
        if not self._entries:
            return
        entries = list(self._entries)
        start = field_start(rf'TOC \o "1-{self._writing.item_level}" \h \z \u')
        entries[0] = replace(entries[0], content=start + entries[0].content)
        entries[-1] = replace(entries[-1], content=entries[-1].content + FIELD_END)
        yield Paragraph("TOCHeading", run(self._writing.words["contents"]))
        yield from entries

    def _listed(self, level: int, label: str, title: str, anchor: str) -> str:
        bookmarks = self._writing.bookmarks
        entry = bookmarks.link(anchor, label + title + TAB + bookmarks.page(anchor))
        self._entries.append(Paragraph(f"TOC{level}", entry))
        return bookmarks.around(anchor, title)
