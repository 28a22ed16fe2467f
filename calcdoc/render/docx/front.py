"""The cover, the revisions, the changes and the codes."""

from collections.abc import Iterator, Sequence

from calcdoc.inputs.images import read_image
from calcdoc.project.front_matter import Signer
from calcdoc.render.cells import NO_VALUE
from calcdoc.render.docx import grids
from calcdoc.render.docx.grids import Cell, Row, cell, grid
from calcdoc.render.docx.headings import Headings
from calcdoc.render.docx.markup import STRONG, Block, Look, Paragraph, run
from calcdoc.render.docx.pages import WIDTH
from calcdoc.render.docx.writing import Writing

_LABEL = Look("Label")
_LOGO_WIDTH, _LOGO_HEIGHT = 70, 20  # mm


def has_cover_page(writing: Writing) -> bool:
    return writing.calculation.front_matter.has_cover and not writing.outline.is_brief


def cover(writing: Writing) -> Iterator[Block]:
    project, words = writing.calculation.front_matter, writing.words
    is_page = has_cover_page(writing)
    office = [Paragraph("BodyText", each) for each in (_logo(writing), run(project.office)) if each]
    title = [Paragraph("Subtitle", run(words["memoria"]))] * bool(project.title)
    name = run(project.title or words["memoria"])
    title.append(Paragraph("Title" if is_page else "ShortTitle", name))
    if is_page:
        yield grid("Layout", [WIDTH], [Row([Cell(office)], height=40)])
    else:
        yield from office
    yield from title
    if project.has_cover and (facts := _facts(writing)):
        yield grid("Facts", (28, WIDTH - 28), facts)
    if (status := writing.calculation.status) in words["mark"]:
        alert = run(f"{words['mark'][status]}. ", STRONG) + run(words["cover"][status])
        yield Paragraph("Alert", alert)
    notice = Paragraph("Remark", run(words["docx"]["notice"]))
    yield grid("Layout", [WIDTH], [Row([Cell([notice])], height=30)]) if is_page else notice
    if project.has_cover:
        signers = (("author", project.author), ("checker", project.checker))
        room = [cell("Source", run(words["cover"]["signature"]))] * 2
        names = [_signer(writing, role, signer or Signer()) for role, signer in signers]
        rows = [Row(room, height=36 if is_page else 13), Row(names)]
        yield grid("Signatures", [WIDTH / 2] * 2, rows)


def revisions(writing: Writing, headings: Headings) -> Iterator[Block]:
    if issues := writing.calculation.front_matter.revisions:
        text, keys = writing.words["revisions"], ("id", "date", "description", "author", "checker")
        yield headings.front(text["title"], "_revisions")
        rows = [[getattr(issue, key) for key in keys] for issue in issues]
        yield _table([text[key] for key in keys], rows)


def changes(writing: Writing, headings: Headings) -> Iterator[Block]:
    if not (marks := writing.calculation.marks):
        return
    text = writing.words["changes"]
    yield headings.front(f"{text['title']} {marks.since}", "_changes")
    opening = text["introduction" if marks.rows or marks.bars else "none"]
    yield Paragraph("BodyText", run(f"{opening} {text['fingerprint']} {marks.fingerprint}."))
    rows = [
        (text["kinds"].get(kind, ""), place, before or NO_VALUE, after or NO_VALUE)
        for kind, place, before, after in marks.rows
    ]
    if rows:
        yield _table([text[key] for key in ("kind", "place", "before", "after")], rows)


def codes(writing: Writing, headings: Headings) -> Iterator[Block]:
    outline, text, used = writing.outline, writing.words["codes"], writing.calculation.codes
    if not (used or outline.forces_as_masses):
        return
    lines = list(map(run, outline.references)) if outline.is_brief else []
    lines += [
        run(f"{code.name}.", STRONG) + run(f" {code.title}." * bool(code.title))
        for code in used
        if not (outline.is_brief and code.references)
    ]
    lines += map(writing.phrase, outline.code_notes)
    lines += [run(text["units"])] * (not outline.is_brief)
    lines += [run(text["forces_as_masses"])] * outline.forces_as_masses
    yield headings.front(text["title"], "_codes")
    yield from (Paragraph("BodyText", line) for line in lines)


def _logo(writing: Writing) -> str:
    if not (path := writing.calculation.front_matter.logo_path):
        return ""
    logo = read_image(writing.calculation.sources[path], path)
    scale = min(1e3, _LOGO_WIDTH / logo.width, _LOGO_HEIGHT / logo.height)
    office = writing.calculation.front_matter.office
    return writing.pictures.inline(logo, logo.width * scale, logo.height * scale, office)


def _facts(writing: Writing) -> list[Row]:
    project = writing.calculation.front_matter
    last = project.revisions[-1] if project.revisions else None
    facts = {
        "client": project.client,
        "site": project.site,
        "number": project.number,
        "codes": ", ".join(code.name for code in writing.calculation.codes),
        "revision": last.id if last else "",
        "date": project.date or (last.date if last else ""),
    }
    style = "BodyText" if has_cover_page(writing) else "TableText"
    return [
        Row([cell(style, run(writing.words["cover"][key], _LABEL)), cell(style, run(fact))])
        for key, fact in facts.items()
        if fact
    ]


def _signer(writing: Writing, role: str, signer: Signer) -> Cell:
    facts = {role: run(signer.name, STRONG), "profession": run(signer.profession)}
    facts["registration"] = run(signer.registration)
    labels = writing.words["cover"]
    return Cell(
        [Paragraph("TableText", run(f"{labels[key]}: ", _LABEL) + facts[key]) for key in facts]
    )


def _table(titles: Sequence[str], rows: Sequence[Sequence[str]]) -> Block:
    needs = [grids.need_of(title, texts) for title, *texts in zip(titles, *rows, strict=True)]
    heading = Row([cell("TableHeading", run(title)) for title in titles], True)
    body = [Row([cell("TableText", run(text)) for text in row]) for row in rows]
    return grid("Table", grids.shared_out(needs, WIDTH), grids.held_together([heading, *body]))
