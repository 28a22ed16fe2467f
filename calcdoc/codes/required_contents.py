"""What a code asks a memoria to contain."""

from typing import Literal, NamedTuple, TypeAlias

Topic: TypeAlias = Literal[
    "description",
    "materials",
    "actions",
    "safety",
    "methods",
    "forces",
    "sizing",
    "service",
    "joints",
    "erection",
    "soil",
    "compliance",
]


class RequiredChapter(NamedTuple):
    """`title` and `prompt`, which tells the engineer what to write, are Spanish."""

    topic: Topic
    title: str
    prompt: str
    is_optional: bool = False


class DocumentRule(NamedTuple):
    id: str
    section: str
    summary: str


class RequiredContents(NamedTuple):
    """The first of the `rules` is the one that lists the chapters."""

    rules: tuple[DocumentRule, ...]
    chapters: tuple[RequiredChapter, ...]
