"""The memoria for Word, to be edited or merged into a larger report.

python-docx has no equations, fields, footnotes or numbering, so this package writes the markup
of each file, and leaves the packing to it.
"""

from collections.abc import Iterator
from itertools import groupby

from calcdoc.project.calculation import Calculation, Prose
from calcdoc.render.docx import front
from calcdoc.render.docx.annexes import WRITTEN_ANNEXES
from calcdoc.render.docx.captioned import CaptionedWriter
from calcdoc.render.docx.entries import EntryWriter
from calcdoc.render.docx.footnotes import SEPARATORS
from calcdoc.render.docx.headings import Headings
from calcdoc.render.docx.markup import Paragraph, part_of, w
from calcdoc.render.docx.pages import WIDTH, Flow, PageBreak, body_of
from calcdoc.render.docx.prose import ProseWriter
from calcdoc.render.docx.styles import MATHS_FONT, styles_part
from calcdoc.render.docx.summary import summary
from calcdoc.render.docx.writing import Writing
from calcdoc.render.outline.names import has_heading
from calcdoc.render.outline.nodes import Captioned, NumberedChapter, Section


def render_docx(calculation: Calculation) -> bytes:
    writing = Writing(calculation)
    package, project, prose = writing.package, calculation.front_matter, ProseWriter(writing)
    body = body_of(_Document(writing, prose).flow(), calculation, writing.words, package)
    language = _language(calculation)
    package.add("styles", styles_part(language, WIDTH, writing.item_level))
    package.add("numbering", writing.lists.part())
    package.add("footnotes", prose.footnotes.part())
    package.add("settings", _settings())
    return package.packed(
        part_of("document", body),
        title=project.title or writing.words["memoria"],
        creator=project.author.name if project.author else "",
        description=writing.words["docx"]["notice"],
        identifier=calculation.fingerprint,
        language=language,
    )


class _Document:
    def __init__(self, writing: Writing, prose: ProseWriter) -> None:
        self._writing = writing
        self._prose = prose
        self._headings = Headings(writing)
        self._captioned = CaptionedWriter(writing)

    def flow(self) -> list[Flow]:
        """The contents are written last, when the headings are known."""
        writing, headings, outline = self._writing, self._headings, self._writing.outline
        new_page = [PageBreak()] * front.has_cover_page(writing)
        opening: list[Flow] = [*front.cover(writing), *new_page]
        opening += [*front.revisions(writing, headings), *front.changes(writing, headings)]
        rest: list[Flow] = [*new_page, *summary(writing, headings), *front.codes(writing, headings)]
        for chapter in outline.chapters:
            rest += [PageBreak()] * chapter.is_annex
            rest += self._chapter(chapter)
        for name, chapter in outline.annexes.items():
            rest += self._chapter(chapter)
            rest += WRITTEN_ANNEXES[name](writing) if name in WRITTEN_ANNEXES else ()
        if new_page or (len(outline.chapters) > 1 and not outline.is_brief):
            opening += headings.contents()
        return opening + rest

    def _chapter(self, chapter: NumberedChapter) -> Iterator[Flow]:
        if chapter.number:
            yield from self._writing.marked([self._headings.chapter(chapter)], chapter)
        for _, group in groupby(chapter.blocks, type):
            blocks = list(group)
            yield from self._captioned.flow([one for one in blocks if isinstance(one, Captioned)])
            for block in blocks:
                if isinstance(block, Section):
                    yield from self._section(block, chapter)
                elif isinstance(block, Prose):
                    yield from [PageBreak()] if block.breaks_page else self._prose.blocks(block)

    def _section(self, section: Section, chapter: NumberedChapter) -> Iterator[Flow]:
        writing, item = self._writing, section.item
        entries = EntryWriter(writing, self._captioned, item)
        if has_heading(item):
            code = "".join(code.name for code in writing.calculation.codes if code.id == item.code)
            subject = entries.subject(" · ".join(filter(None, (item.subject, code))), item.verdict)
            heading = self._headings.item(section, chapter.is_annex)
            yield from writing.marked([heading, *subject], section)
        else:
            yield Paragraph("Gap", writing.bookmarks.around(section.anchor), keeps_with_next=True)
        yield from entries.flow(section.body)


def _language(calculation: Calculation) -> str:
    """For the spelling checker."""
    if calculation.language == "en":
        return "en-GB"
    return f"es-{next((code.country for code in calculation.codes[:1]), '') or 'AR'}"


def _settings() -> bytes:
    """Word fills in the page numbers when it opens the file."""
    address = "http://schemas.microsoft.com/office/word"
    return part_of(
        "settings",
        w("updateFields", val="true"),
        w("footnotePr", *(w("footnote", id=number) for number in SEPARATORS)),
        w("compat", w("compatSetting", name="compatibilityMode", uri=address, val=15)),
        f'<m:mathPr><m:mathFont m:val="{MATHS_FONT}"/><m:dispDef/></m:mathPr>',
    )
