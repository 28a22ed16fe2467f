"""The paper, its headers and footers, and the sections in which it is upright or on its side."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple, TypeAlias

from calcdoc.project.calculation import Calculation
from calcdoc.render.docx.markup import (
    GAP,
    TAB,
    Block,
    Look,
    Paragraph,
    field,
    part_of,
    run,
    twips,
    w,
    written,
)
from calcdoc.render.docx.package import Package
from calcdoc.render.words import Words

WIDTH = 172.0  # mm of text, as in the PDF
_TOP, _BOTTOM, _SIDEWAYS_MARGIN = 19, 20, 16
_PAPERS = {"A4": (210, 297, 22), "Letter": (215.9, 279.4, 25)}  # with the left margin


class Sideways(NamedTuple):
    """What takes a page on its side."""

    blocks: list[Block]


class PageBreak:
    """What follows starts a page."""


Flow: TypeAlias = Block | Sideways | PageBreak


def sideways_width(calculation: Calculation) -> float:
    return _PAPERS[calculation.front_matter.paper][1] - 2 * _SIDEWAYS_MARGIN


def body_of(flow: Iterable[Flow], calculation: Calculation, words: Words, package: Package) -> str:
    @cache
    def margins(is_sideways: bool) -> str:
        width = sideways_width(calculation) if is_sideways else WIDTH
        header, footer = _margin_texts(calculation, words, width)
        suffix = str(1 + is_sideways)
        return _reference(package, "header", "default", header, suffix) + _reference(
            package, "footer", "default", footer, suffix
        )

    _, footer = _margin_texts(calculation, words, WIDTH)
    first_page = _reference(package, "header", "first", [Paragraph("Header")], "3")
    first_page += _reference(package, "footer", "first", footer, "3")
    sections = list(_sections(flow))
    body = []
    for number, (is_sideways, blocks) in enumerate(sections, start=1):
        references = margins(is_sideways) + first_page * (number == 1)
        paper = _paper(calculation, is_sideways) + w("titlePg") * (number == 1)
        properties = w("sectPr", references, paper)
        if number == len(sections):
            body.append(written(blocks) + properties)
        else:
            body.append(written([*blocks, replace(GAP, section=properties)]))
    return w("body", *body)


def _sections(flow: Iterable[Flow]) -> Iterator[tuple[bool, list[Block]]]:
    """Whether each is on its side, and what it holds. A heading goes with what follows it."""
    is_sideways, breaks = False, False
    held: list[Block] = []
    for piece in flow:
        if isinstance(piece, PageBreak):
            breaks = True
            continue
        blocks = list(piece.blocks) if isinstance(piece, Sideways) else [piece]
        if isinstance(piece, Sideways) != is_sideways:
            while not (is_sideways or breaks) and held and _is_heading(held[-1]):
                blocks.insert(0, held.pop())
            yield from [(is_sideways, held)] if held else []
            is_sideways, held = not is_sideways, []
        if breaks and held:
            blocks = blocks if isinstance(blocks[0], Paragraph) else [GAP, *blocks]
        if isinstance(blocks[0], Paragraph):
            blocks[0] = replace(blocks[0], starts_page=breaks and bool(held))
        held += blocks
        breaks = False
    yield is_sideways, held


def _is_heading(block: Block) -> bool:
    return isinstance(block, Paragraph) and ("Heading" in block.style or block.style == "Subject")


def _paper(calculation: Calculation, is_sideways: bool) -> str:
    short, long, left = _PAPERS[calculation.front_matter.paper]
    size, right = w("pgSz", w=twips(short), h=twips(long)), short - left - WIDTH
    if is_sideways:
        size = w("pgSz", w=twips(long), h=twips(short), orient="landscape")
        left = right = _SIDEWAYS_MARGIN
    edges = {"top": _TOP, "right": right, "bottom": _BOTTOM, "left": left}
    edges |= {"header": 10, "footer": 9, "gutter": 0}
    return size + w("pgMar", **{edge: twips(length) for edge, length in edges.items()})


def _margin_texts(
    calculation: Calculation, words: Words, width: float
) -> tuple[list[Paragraph], list[Paragraph]]:
    project, status = calculation.front_matter, calculation.status
    top = run(project.title or words["memoria"])
    if status in words["mark"]:
        top += TAB + run(f" {words['mark'][status]} ", Look(status.title()))
    revision = f"{words['revision_short']} {project.revisions[-1].id}" if project.revisions else ""
    facts = (project.number, revision, f"{words['fingerprint']} {calculation.fingerprint}")
    page = run(f"{words['page']} ") + field("PAGE", "1")
    page += run(f" {words['of']} ") + field("NUMPAGES", "1")
    bottom = run(" · ".join(filter(None, facts))) + TAB + page
    footer = [Paragraph("Footer", bottom, right_tab=width)]
    footer.append(Paragraph("Footer", run(words["docx"]["footer"])))
    return [Paragraph("Header", top, right_tab=width)], footer


def _reference(package: Package, kind: str, pages: str, lines: list[Paragraph], suffix: str) -> str:
    content = part_of({"header": "hdr", "footer": "ftr"}[kind], written(lines))
    return f'<w:{kind}Reference w:type="{pages}" r:id="{package.add(kind, content, suffix)}"/>'
