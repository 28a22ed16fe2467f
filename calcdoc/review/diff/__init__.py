"""What changed between two versions of a project, by meaning and not by spelling or position."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cached_property, partial

from calcdoc.inputs.data import Data, Entries, Keys, Scalar
from calcdoc.inputs.encodings import decode
from calcdoc.inputs.model import MATERIALS
from calcdoc.inputs.yaml_file import read_yaml
from calcdoc.project.calculation import Item
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.project.generators import GENERATORS, generator_of
from calcdoc.project.items import ITEM_KINDS
from calcdoc.project.loading import Project
from calcdoc.review.diff.causes import trace_causes
from calcdoc.review.diff.changes import Change, Differences, paired
from calcdoc.review.diff.meaning import Reader
from calcdoc.review.diff.outcomes import (
    ItemOutcome,
    note_changes,
    outcome_changes,
    sizing_changes,
    verdict_change,
)
from calcdoc.review.diff.versions import Version
from calcdoc.review.diff.written import WrittenComparison, written

_SETTINGS_THAT_CALCULATE = ("code", "wind", "kg", "site", "partial_factors", *MATERIALS)
_SPELLING = ("calcdoc", "decimal", "contents")
_ALIKE = 0.5  # of their words, for two items without id to be one that was edited
_LONGEST_LABEL = 40


@dataclass(frozen=True)
class _Listed:
    """An entry of `contents:`, or an item that one stands for, with its results if it has any."""

    position: int  # among the blocks
    origin: int  # among the written items
    data: Keys
    is_sized: bool
    reader: Reader
    outcome: ItemOutcome | None

    @cached_property
    def kind(self) -> str:
        return next(kind for kind in (*ITEM_KINDS, *GENERATORS) if kind in self.data)

    @cached_property
    def meaning(self) -> Hashable:
        return self.reader.meaning(self.data)

    @cached_property
    def words(self) -> list[str]:
        return written(self.data).split()

    @property
    def step_names(self) -> frozenset[str]:
        return frozenset(step.name for step in (self.outcome.steps if self.outcome else ()))

    @property
    def id(self) -> str | None:
        return written(self.data.get("id")) or None

    @property
    def title(self) -> str:
        return "".join(written(self.data.get(k)) for k in ("title", "caption", "chapter", "annex"))

    @property
    def label(self) -> str:
        label = self.id or self.title or written(self.data[self.kind])
        return label if self.id or len(label) <= _LONGEST_LABEL else f"{label[:_LONGEST_LABEL]}…"


def compare(old: Version, new: Version, *, with_causes: bool = True) -> Differences:
    changes = list(_setting_changes(old, new))
    # With the same sources, a note that differs was reworded by another version of calcdoc.
    same_sources = old.calculation.fingerprint == new.calculation.fingerprint
    for first, second in _matched(_listed(old), _listed(new)):
        if first and second:
            found = _item_changes(first, second, same_sources)
            changes += (replace(c, item=second.label, position=second.position) for c in found)
        elif entry := first or second:
            changes += _added_or_removed(entry, is_added=entry is second)
    if with_causes:
        trace_causes(changes, old, new)
    return Differences(old.label, new.label, changes)


def _listed(version: Version) -> list[_Listed]:
    outcomes = {item.id: item for item in version.outcomes.items}
    listed = []
    calculation = version.calculation
    for position, (block, origin) in enumerate(
        zip(calculation.blocks, calculation.origins, strict=True)
    ):
        data, dialect = version.project.items[origin]
        assert isinstance(data, Keys)
        is_sized = _asks_for_sizing(data)
        is_last = calculation.origins[position + 1 : position + 2] != (origin,)
        is_named = isinstance(block, Item) and block.id == data.get("id")
        if not (is_named if generator_of(data) else is_last):
            if not isinstance(block, Item):
                continue
            name = Scalar(block.id, data.where)  # it was not written, so only its results change
            data = Keys({"id": name, "check": name}.items(), data.where)
        outcome = outcomes.get(block.id) if isinstance(block, Item) else None
        reader = Reader(dialect, calculation.sources)
        listed.append(_Listed(position, origin, data, is_sized, reader, outcome))
    return listed


def _matched(old: list[_Listed], new: list[_Listed]) -> list[tuple[_Listed | None, _Listed | None]]:
    pairs = paired(
        old,
        new,
        lambda entry: entry.id,
        lambda entry: entry.meaning,
        lambda entry: (entry.kind, entry.title) if entry.title and not entry.id else None,
        lambda entry: None if entry.id or entry.kind != "calc" else entry.step_names or None,
    )
    removed = [first for first, second in pairs if first and not second]
    matched: list[tuple[_Listed | None, _Listed | None]] = []
    for first, second in pairs:
        if second and not first and (first := _most_alike(second, removed)):
            removed.remove(first)
        matched += [(first, second)] if second else []
    return [*matched, *((entry, None) for entry in removed)]


def _most_alike(entry: _Listed, others: list[_Listed]) -> _Listed | None:
    def likeness(other: _Listed) -> float:
        return SequenceMatcher(None, other.words, entry.words).ratio()

    rivals = (other for other in others if other.kind == entry.kind and not (other.id and entry.id))
    best = max(rivals, key=likeness, default=None)
    return best if best and likeness(best) >= _ALIKE else None


def _item_changes(old: _Listed, new: _Listed, with_notes: bool) -> Iterator[Change]:
    yield from WrittenComparison(old.reader, new.reader, new.origin).changes(old.data, new.data)
    if old.outcome and new.outcome:
        # A section that calcdoc chooses changes with no edit of its own, and its ratio may fall.
        if new.is_sized:
            yield from sizing_changes(old.outcome, new.outcome)
        yield from outcome_changes(old.outcome, new.outcome)
        yield from note_changes(old.outcome, new.outcome) if with_notes else ()
    elif old.outcome or new.outcome:
        yield verdict_change(old.outcome, new.outcome)


def _asks_for_sizing(data: Data) -> bool:
    if isinstance(data, Keys):
        return "lightest" in data or any(map(_asks_for_sizing, data.values()))
    return isinstance(data, Entries) and any(map(_asks_for_sizing, data))


def _added_or_removed(entry: _Listed, is_added: bool) -> Iterator[Change]:
    outcome = entry.outcome if entry.outcome and entry.outcome.checks else None
    change = replace(verdict_change(outcome, None, entry.kind), kind="removed", item=entry.label)
    if is_added:
        change = replace(verdict_change(None, outcome, entry.kind), kind="added", item=entry.label)
        change.where, change.position = str(entry.data.where), entry.position
    yield change
    # Neither a new failure nor one that was deleted may hide among the items.
    if entry.outcome and entry.outcome.status != "pass":
        yield replace(change, kind="verdicts", name="")


def _setting_changes(old: Version, new: Version) -> Iterator[Change]:
    first, second = (Reader(v.project.settings.dialect, v.calculation.sources) for v in (old, new))
    comparison = WrittenComparison(first, second)
    for change in comparison.changes(_settings(old), _settings(new)):
        key = change.name.partition(".")[0]
        if key not in _SETTINGS_THAT_CALCULATE:
            yield replace(change, kind="text")
        else:
            value = getattr(old.project.settings, key)
            yield replace(change, undo=partial(_with_setting, key=key, value=value))
    for path in (OWN_TEMPLATE, OWN_STYLE):
        yield from comparison.files(path, path)


def _settings(version: Version) -> Keys:
    path, content = next(iter(version.calculation.sources.items()))
    data = read_yaml(decode(content, path), path)
    assert isinstance(data, Keys)
    settings = version.project.settings
    # A default is the same whether or not it is written.
    implied = {k: Scalar(getattr(settings, k), data.where) for k in ("kg", "language", "detail")}
    pairs = {**implied, **data}.items()
    return Keys((pair for pair in pairs if pair[0] not in _SPELLING), data.where)


def _with_setting(project: Project, key: str, value: object) -> Project:
    return replace(project, settings=project.settings.model_copy(update={key: value}))
