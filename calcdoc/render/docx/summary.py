"""The summary: every element's verdict, and what a reviewer must decide on."""

from collections.abc import Iterator, Sequence

from calcdoc.render.digits import ratio_text
from calcdoc.render.docx.grids import Cell, Row, cell, grid, held_together
from calcdoc.render.docx.headings import Headings
from calcdoc.render.docx.markup import PLAIN, STRONG, Block, Look, Paragraph, run
from calcdoc.render.docx.pages import WIDTH
from calcdoc.render.docx.writing import Writing
from calcdoc.render.outline.nodes import Place, decisive
from calcdoc.render.outline.summary import Element, Finding, by_places
from calcdoc.sheet.records import Check, Status

_COLUMNS = {"element": WIDTH - 121, "section": 33, "governing": 42, "ratio": 36, "page": 10}  # mm
_PLACES = 30  # mm
_MOST_PLACES = 8  # of what does not keep the memoria from passing


def summary(writing: Writing, headings: Headings) -> Iterator[Block]:
    whole, text = writing.outline.summary, writing.words["summary"]
    if whole.elements or whole.findings:
        yield headings.front(text["title"], "_summary")
    if whole.elements:
        counts = [f"{text['counts'][s]} {whole.count_of(s)}." for s in Status if whole.count_of(s)]
        opening = " ".join([f"{text['counted']} {whole.count_of()}.", *counts, text["ratio_is"]])
        yield Paragraph("BodyText", run(opening), keeps_with_next=True)
        titles = [
            Cell([Paragraph("TableHeading", run(text[key]), alignment="right" * (position > 2))])
            for position, key in enumerate(_COLUMNS)
        ]
        rows = [Row(titles, True), *(_element(writing, each) for each in whole.elements)]
        yield grid("Table", list(_COLUMNS.values()), held_together(rows))
    for kind, findings in whole.findings.items():
        is_boxed = kind in ("fail", "unverified")
        rows = [
            Row(
                [
                    cell("TableText", _places(writing, places, is_boxed)),
                    Cell([Paragraph("TableText", _finding(writing, each)) for each in group]),
                ],
                may_split=True,
            )
            for places, group in by_places(findings).items()
        ]
        yield Paragraph("MinorHeading", run(text["findings"][kind]))
        yield grid(f"{kind.title()}Box" if is_boxed else "Steps", (_PLACES, WIDTH - _PLACES), rows)


def _element(writing: Writing, element: Element) -> Row:
    check, bookmarks = decisive(element.verdict), writing.bookmarks
    name = bookmarks.reference(element.place, PLAIN if element.is_inner else STRONG)
    name += run(" ") + writing.phrase(element.title)
    named = Paragraph("TableText", name, left=4 * element.is_inner)
    governing = writing.phrase(check.name)
    governing += run(f" ({check.combination})" * bool(check.combination))
    if element.is_justified:
        governing += run(f" {writing.words['summary']['justified']}", Look(italic=True))
    subject = [cell("TableText", run(element.subject))] if element.subject else []
    return Row(
        [
            Cell([named], 2 - len(subject)),
            *subject,
            cell("TableText", governing),
            cell("TableNumber", writing.outcome(check, element.verdict.status)),
            cell("TableNumber", bookmarks.page(element.place.anchor)),
        ]
    )


def _places(writing: Writing, places: Sequence[Place], names_all: bool) -> str:
    named = places if names_all else places[:_MOST_PLACES]
    links = run(", ").join(writing.bookmarks.reference(place, STRONG) for place in named)
    more = writing.words["summary"]["and_more"].format(len(places) - len(named))
    return links + run(f" {more}") * (len(named) < len(places))


def _finding(writing: Writing, finding: Finding) -> str:
    entry = finding.entry
    if not isinstance(entry, Check):
        return writing.phrase(entry.text) + writing.cited(entry.citation)
    facts = f" ({', '.join(finding.combinations)})" * bool(finding.combinations)
    if entry.status is Status.FAIL and entry.ratio is not None:
        facts += f": {writing.words['summary']['ratio_of']} {ratio_text(entry, writing.mark)}"
    words = writing.phrase(entry.name, STRONG) + run(f"{facts}. ") + writing.phrase(entry.reason)
    return words + writing.cited(entry.citation)
