"""A digest as the stretches of its paragraph, for whichever format sets it."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Literal, NamedTuple

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.cells import origin
from calcdoc.render.digits import NO_BREAK
from calcdoc.render.outline.nodes import Digest, SymbolName
from calcdoc.sheet.printing import rounded
from calcdoc.sheet.records import Heading, Phrase, Step


class Stretch(NamedTuple):
    """Words in one style. Those of a value have their `step`."""

    style: Literal["plain", "strong", "cited", "assumed", "before"]
    text: Phrase
    step: Step | None = None


def stretches(
    digest: Digest, assumed: str, mark: DecimalMark, before: Callable[[Step], str] = lambda _: ""
) -> Iterator[Stretch]:
    """`assumed` is the word for a default, and `before` gives a changed step's old value."""
    for are_steps, run in groupby(digest.flow, lambda entry: isinstance(entry, Step)):
        entries = list(run)
        if are_steps:
            steps = [step for step in entries if isinstance(step, Step)]
            yield from _values(digest, steps, assumed, mark, before)
        for entry in entries:
            if isinstance(entry, Heading):
                yield Stretch("strong", (f"{entry.text}. ",))
            elif not isinstance(entry, Step):
                yield Stretch("plain", (*entry.text, " "))
                yield from [Stretch("cited", (f"{entry.citation} ",))] * bool(str(entry.citation))


def _values(
    digest: Digest,
    steps: list[Step],
    assumed: str,
    mark: DecimalMark,
    before: Callable[[Step], str],
) -> Iterator[Stretch]:
    """A source follows the last of the values that share it."""
    for source, run in groupby(steps, lambda step: origin(step, mark)):
        alike = list(run)
        for step in alike:
            described = [_leading(step.description)] if step in digest.described else []
            value = SymbolName(step.name), f"{NO_BREAK}={NO_BREAK}", rounded(step.amount)
            yield Stretch("plain", (*described, *value), step)
            if step.assumed:
                yield Stretch("assumed", (f"{NO_BREAK}({assumed})",))
            if old := before(step):
                yield Stretch("before", (f" ({old})",))
            if source and step is alike[-1] and not digest.sourced.isdisjoint(alike):
                yield Stretch("cited", (f" ({source})",))
            yield Stretch("plain", (". " if step is steps[-1] else "; ",))


def _leading(description: str) -> str:
    """A comma parts it from the symbol if it ends in a number or a letter."""
    last = description.rpartition(" ")[2]
    return description and description + (" " if last.isalpha() and len(last) > 2 else ", ")
