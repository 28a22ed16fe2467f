"""`chapter:` starts a numbered chapter, and `annex:` a lettered one."""

from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import Model, validate
from calcdoc.project.calculation import Chapter
from calcdoc.project.run import Run
from calcdoc.quantities.numbers import Dialect


class _Division(Model):
    id: Text | None = None
    """Text refers to it as `[@id]`."""


class ChapterItem(_Division):
    chapter: str
    """Its title."""


class AnnexItem(_Division):
    annex: str
    """Its title."""


def run_chapter(data: Keys, dialect: Dialect, run: Run) -> Chapter:
    item = validate(ChapterItem, data, run.reading(dialect))
    return Chapter(item.chapter, data.where, run.claim_id(item.id))


def run_annex(data: Keys, dialect: Dialect, run: Run) -> Chapter:
    item = validate(AnnexItem, data, run.reading(dialect))
    return Chapter(item.annex, data.where, run.claim_id(item.id), is_annex=True)
