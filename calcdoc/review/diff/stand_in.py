"""What `diff` needs of a delivered project that today's calcdoc no longer calculates."""

from calcdoc.inputs.data import Keys
from calcdoc.project.calculation import Block, Calculation, Chapter, Item, Prose
from calcdoc.project.front_matter import FrontMatter
from calcdoc.project.items import ITEM_KINDS
from calcdoc.project.loading import Project
from calcdoc.quantities.systems import SI
from calcdoc.review.delivered import Delivered
from calcdoc.review.diff.outcomes import Outcomes
from calcdoc.review.diff.written import written

_WITHOUT_RESULTS = ("text", "page_break", "figure", "table", "plot")


def stand_in(project: Project, pdf: Delivered, delivered: Outcomes) -> Calculation:
    """Its items are empty, and have the ids under which the PDF holds their results."""
    ids = (item.id for item in delivered.items)
    blocks: list[Block] = []
    for data, _ in project.items:
        assert isinstance(data, Keys)
        kind = next(kind for kind in ITEM_KINDS if kind in data)
        if kind in ("chapter", "annex"):
            blocks.append(Chapter(written(data[kind]), data.where))
        elif kind in _WITHOUT_RESULTS:
            blocks.append(Prose((written(data[kind]),), data.where))
        else:
            blocks.append(Item(next(ids, ""), "", kind, (), data.where))
    settings = project.settings
    return Calculation(
        front_matter=settings.project or FrontMatter(),
        language=settings.language,
        units=settings.units or SI,
        codes=(),
        blocks=tuple(blocks),
        origins=tuple(range(len(blocks))),
        sources={name: pdf.attachments[name] for name in (pdf.main, *pdf.sources)},
    )


def can_stand_in(project: Project) -> bool:
    return all(isinstance(data, Keys) and ITEM_KINDS.keys() & data for data, _ in project.items)
