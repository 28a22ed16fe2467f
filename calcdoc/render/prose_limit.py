"""The limit on reading one text's Markdown, in any format."""

from collections.abc import Iterator
from contextlib import contextmanager

from calcdoc.errors import located
from calcdoc.limits import bounded
from calcdoc.project.calculation import Prose


@contextmanager
def reading_marks(prose: Prose) -> Iterator[None]:
    with located(prose.where), bounded("this text", "split it, or simplify its marks"):
        yield
