"""`chapter:` starts a numbered chapter, and `annex:` a lettered one."""

from typing import Annotated, get_args

from calcdoc.codes.required_contents import Topic
from calcdoc.errors import InputError, suggest
from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import Text, reader
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.project.calculation import Chapter
from calcdoc.project.run import Run
from calcdoc.quantities.numbers import Dialect


def _read_topics(data: object, reading: Reading, key: str) -> tuple[str, ...]:
    written = data if isinstance(data, list) else str(data).split(",")
    topics = tuple(str(topic).strip().casefold() for topic in written)
    for topic in topics:
        if topic not in get_args(Topic):
            raise InputError(f"unknown topic '{topic}'", suggest(topic, get_args(Topic)))
    return topics


class _Division(Model):
    id: Text | None = None
    """Text refers to it as `[@id]`."""
    covers: Annotated[tuple[Topic, ...], reader(_read_topics, Topic | list[Topic])] = ()
    """The required contents that it deals with, if its title does not say."""


class ChapterItem(_Division):
    chapter: str
    """Its title."""


class AnnexItem(_Division):
    annex: str
    """Its title."""


def run_chapter(data: Keys, dialect: Dialect, run: Run) -> Chapter:
    item = validate(ChapterItem, data, run.reading(dialect))
    return Chapter(item.chapter, data.where, run.claim_id(item.id), covers=item.covers)


def run_annex(data: Keys, dialect: Dialect, run: Run) -> Chapter:
    item = validate(AnnexItem, data, run.reading(dialect))
    return Chapter(item.annex, data.where, run.claim_id(item.id), is_annex=True, covers=item.covers)
