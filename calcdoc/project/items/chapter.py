"""`chapter:` starts a numbered chapter."""

from calcdoc.inputs.data import Keys
from calcdoc.inputs.model import Model, validate
from calcdoc.project.calculation import Chapter
from calcdoc.project.run import Run
from calcdoc.quantities.numbers import Dialect


class ChapterItem(Model):
    chapter: str
    """Its title."""


def run_chapter(data: Keys, dialect: Dialect, run: Run) -> Chapter:
    return Chapter(validate(ChapterItem, data, run.reading(dialect)).chapter, data.where)
