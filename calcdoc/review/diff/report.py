"""The differences for a terminal, for a program, and for a pull request."""

from collections.abc import Callable, Iterator
from difflib import SequenceMatcher

from calcdoc.language import translated
from calcdoc.project.calculation import FORMAT_VERSION
from calcdoc.render.markdown.text import code, escaped
from calcdoc.render.results import Json
from calcdoc.review.diff.changes import KINDS, Change, Differences, Kind, Standing

_TITLES: dict[Kind, str] = {
    "verdicts": "Verdicts",
    "inputs": "Inputs, and the results that they moved",
    "branches": "Branches that flipped",
    "added": "Items added",
    "removed": "Items removed",
    "results": "Other results",
    "text": "Text and presentation",
}
_Wording = Callable[[str], str]

_MOST_MOVED = 12  # results under one input
_MOST_RESULTS = 40  # that no input took
_CONTEXT = 4  # words kept on each side of an edit in a long text


def as_json(differences: Differences) -> Json:
    def entry(change: Change) -> Json:
        found: Json = {"item": change.item, "name": change.name}
        found |= {"before": change.before or None, "after": change.after or None}
        found |= {"input": change.where} if change.where else {}
        if change.kind == "results":
            found["kind"] = "ratio" if change.is_ratio else "value"
        if change.kind == "inputs":
            found["moved"] = list(map(entry, change.moved))
        return found

    return {
        "calcdoc": FORMAT_VERSION,
        "from": differences.old,
        "to": differences.new,
        "changed": bool(differences.changes),
        **{kind: list(map(entry, differences.of_kind(kind))) for kind in KINDS},
    }


def as_text(differences: Differences) -> Iterator[str]:
    outcome = "" if differences.changes else translated(": no changes")
    yield f"{differences.old} -> {differences.new}{outcome}"
    for title, lines in _sections(differences, str, str, translated):
        yield from ("", title)
        yield from (f"{'  ' * (depth + 1)}{line}" for depth, line in lines)


def as_markdown(differences: Differences) -> Iterator[str]:
    yield f"## Changes from {escaped(differences.old)} to {escaped(differences.new)}"
    yield from () if differences.changes else ("", "None.")
    for title, lines in _sections(differences, escaped, code, str):
        yield from ("", f"### {title}", "")
        yield from (f"{'    ' * depth}- {line}" for depth, line in lines)


def edited_words(before: str, after: str) -> tuple[str, str]:
    """Of two long texts, only what differs and a few words round it."""
    sides = (before.split(), after.split())
    if not all(sides) or max(map(len, sides)) <= 4 * _CONTEXT:
        return before, after
    groups = list(SequenceMatcher(None, *sides, autojunk=False).get_grouped_opcodes(_CONTEXT))
    old = (" ".join(sides[0][group[0][1] : group[-1][2]]) for group in groups)
    new = (" ".join(sides[1][group[0][3] : group[-1][4]]) for group in groups)
    return f"… {' … '.join(old)} …", f"… {' … '.join(new)} …"


def _urgency(change: Change) -> tuple[bool, bool, float]:
    """Where not all fit, the greatest ratios are shown."""
    after = change.sides[1]
    ratio = (after.ratio or 0) if isinstance(after, Standing) else 0
    return not (change.before and change.after), not change.is_ratio, -ratio


def _verdict(outcome: str, say: _Wording) -> str:
    status, bracket, ratio = outcome.partition(" (")
    return f"{say(status)}{bracket}{ratio}"


def _sections(
    differences: Differences, words: _Wording, value: _Wording, say: _Wording
) -> Iterator[tuple[str, list[tuple[int, str]]]]:
    """Each title, with its lines and how deep each one is. `say` words calcdoc's own texts."""

    def line(change: Change) -> str:
        sides = (change.before, change.after)
        sides = edited_words(*sides) if change.kind == "text" else sides
        if any(isinstance(side, Standing) for side in change.sides):
            sides = (_verdict(sides[0], say), _verdict(sides[1], say))
        told = " -> ".join(value(side) if side else say("(none)") for side in sides)
        if change.kind in ("added", "removed"):
            told = value("".join(sides))
        head = words(change.label) + say(", ratio") * change.is_ratio
        return ": ".join(filter(None, (head, told))) + f"  {value(change.where)}".rstrip()

    def results(changes: list[Change], most: int, depth: int) -> list[tuple[int, str]]:
        shown = sorted(changes, key=_urgency)[:most]
        lines = [(depth, line(change)) for change in changes if change in shown]
        hidden = len(changes) - len(shown)
        return lines + [(depth, say(f"and {hidden} more, which --json lists"))] * bool(hidden)

    inputs = differences.of_kind("inputs")
    taken = {result for change in inputs for result in change.moved}
    own = {change.label for change in inputs}
    for kind in KINDS:
        changes = differences.of_kind(kind)
        lines = [
            told
            for change in changes
            for told in ((0, line(change)), *results(change.moved, _MOST_MOVED, 1))
        ]
        if kind == "results":
            others = [c for c in changes if c not in taken and c.label not in own]
            lines = results(others, _MOST_RESULTS, 0)
        yield from [(say(_TITLES[kind]), lines)] if lines else []
