"""In a condensed memoria, values and remarks run on as text, and a symbol is explained once."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from calcdoc.render.outline.nodes import Captioned, Digest, Division, Shown, Values, is_plain_value
from calcdoc.sheet.records import Check, Heading, Note, Step

_MANY_VALUES = 12


class Explained:
    """The symbols whose meaning and source have been printed."""

    def __init__(self) -> None:
        self._meanings: set[tuple[str, str]] = set()
        self._sources: set[object] = set()

    def condensed(self, body: Iterable[Shown], is_structure: bool) -> tuple[Shown, ...]:
        """The body of an item or an element. A structure's own headings keep their lines."""

        def runs_on(shown: Shown) -> bool:
            is_heading = isinstance(shown, Heading) and not is_structure
            return is_heading or _is_value(shown) or _is_note(shown, "remark")

        done: list[Shown] = []
        for flows, group in groupby(_in_order(_flat(body)), runs_on):
            run = list(group)
            if flows:
                last = run.pop() if isinstance(run[-1], Heading) else None
                done += self._paragraphs(run)
                done += [last] if last else []
                continue
            for shown in run:
                self._add(done, shown)
        return tuple(done)

    def _add(self, done: list[Shown], shown: Shown) -> None:
        before = done[-1] if done else None
        if isinstance(shown, Step | Values):
            self._digest((shown,) if isinstance(shown, Step) else shown.steps)
        if isinstance(before, Heading) and _names_itself(shown):
            done[-1] = shown
        elif isinstance(shown, Division):
            done.append(replace(shown, body=self.condensed(shown.body, is_structure=False)))
        elif isinstance(shown, Note) and isinstance(before, Note) and _are_one(before, shown):
            done[-1] = replace(shown, text=(*before.text, " ", *shown.text))
        else:
            done.append(shown)

    def _paragraphs(self, run: Sequence[Shown]) -> Iterator[Shown]:
        """Many values that all need explaining are easier to read as a table."""
        held: list[Shown] = []
        for _, group in groupby(run, _is_value):
            alike = list(group)
            steps = [step for step in alike if isinstance(step, Step)]
            new = [step for step in steps if (step.name, step.description) not in self._meanings]
            if len(new) < _MANY_VALUES:
                held += alike
                continue
            heading = [held.pop()] if held and isinstance(held[-1], Heading) else []
            yield from [self._digest(held)] if held else []
            yield from (*heading, Values(tuple(steps)))
            held = []
            self._digest(steps)
        yield from [self._digest(held)] if held else []

    def _digest(self, run: Sequence[Shown]) -> Digest:
        flow = tuple(shown for shown in run if isinstance(shown, Heading | Step | Note))
        steps = [shown for shown in flow if isinstance(shown, Step)]
        described = [s for s in steps if (s.name, s.description) not in self._meanings]
        sourced = [s for s in steps if (s.name, s.source, s.citation) not in self._sources]
        self._meanings.update((step.name, step.description) for step in steps)
        self._sources.update((step.name, step.source, step.citation) for step in steps)
        return Digest(flow, frozenset(described), frozenset(sourced))


def _flat(body: Iterable[Shown]) -> Iterator[Shown]:
    """A part that is no element becomes a heading, and headings that follow each other are one."""
    for are_headings, group in groupby(_out_of_parts(body), lambda s: isinstance(s, Heading)):
        run = list(group)
        if are_headings:
            yield Heading(" · ".join(each.text for each in run if isinstance(each, Heading)))
        else:
            yield from run


def _out_of_parts(body: Iterable[Shown]) -> Iterator[Shown]:
    for shown in body:
        if isinstance(shown, Division) and shown.part.role != "element":
            title = shown.part.title or shown.part.name * (shown.part.role == "combination")
            yield from [Heading(title)] if title else []
            yield from _out_of_parts(shown.body)
        elif isinstance(shown, Values) and not shown.figure:
            yield from shown.steps
        else:
            yield shown


def _in_order(body: Iterable[Shown]) -> Iterator[Shown]:
    """The assumptions among values and remarks follow them, so that each make one paragraph."""

    def is_text(shown: Shown) -> bool:
        return _is_value(shown) or isinstance(shown, Heading | Note)

    for are_text, group in groupby(body, is_text):
        run = list(group)
        last = [run.pop()] if are_text and isinstance(run[-1], Heading) else []
        kinds = (_kind(shown) for shown in run)
        order = {kind: place for place, kind in enumerate(dict.fromkeys(("", *kinds)))}
        yield from sorted(run, key=lambda shown: order[_kind(shown)])
        yield from last


def _names_itself(shown: Shown) -> bool:
    """A check and a table of limit states need no heading."""
    return isinstance(shown, Check) or (isinstance(shown, Captioned) and not shown.number)


def _kind(shown: Shown) -> str:
    return shown.kind if isinstance(shown, Note) and shown.kind != "remark" else ""


def _is_value(shown: Shown) -> bool:
    return isinstance(shown, Step) and is_plain_value(shown)


def _is_note(shown: Shown, kind: str) -> bool:
    return isinstance(shown, Note) and shown.kind == kind


def _are_one(first: Note, second: Note) -> bool:
    """Whether two notes can be one paragraph, which ends with their citation."""
    is_plain = first.kind in ("assumption", "excluded") and not (first.excuse or second.excuse)
    return is_plain and first.kind == second.kind and str(first.citation) == str(second.citation)
