"""The summary that `build` and `check` print: a row for each item, and what does not pass."""

from collections import Counter
from collections.abc import Hashable, Iterable

from calcdoc.cli.advice import advice_in
from calcdoc.cli.terminal import harmless, print_table
from calcdoc.language import translated
from calcdoc.project.calculation import Calculation, Item
from calcdoc.quantities.numbers import ratio_reading
from calcdoc.render.outline.names import with_brief_reason
from calcdoc.render.plain_lines import brief_comparison_line, phrase_line
from calcdoc.sheet.records import Check, Part, Status
from calcdoc.sheet.verdicts import severity

_MOST_PLACES = _MOST_SECTIONS = 4


def print_summary(calculation: Calculation) -> None:
    items = [item for item in calculation.items if item.verdict.checks]
    if items:
        print_table(("item", "section", "governing check", "ratio", "status"), map(_row, items))
    for item in items:
        for same in _not_passing(item):
            print(harmless(_failure_line(same, item)))
    for places, advice in advice_in(calculation):
        print(harmless(f"{translated('note: ')}{places}: {advice}"))
    counts = Counter(item.verdict.status for item in items)
    passing, unverified, failing = (counts[status] for status in Status)
    totals = f"{passing} pass, {unverified} unverified, {failing} fail"
    print(translated(totals if items else "no checks"))


def _row(item: Item) -> tuple[str, ...]:
    """A failing item shows the check that fails, even if it is only a limit of detailing."""
    verdict = item.verdict
    shown = verdict.deciding if verdict.status is Status.FAIL else verdict.governing
    return (
        item.id,
        _briefly(item.subject) or item.title,
        _placed(shown, item) if shown else "",
        _ratio(shown) if shown else "-",
        translated(verdict.status),
    )


def _briefly(subject: str) -> str:
    """A building has a dozen sections, which would make the table wider than any terminal."""
    listed = subject.split(", ")
    return subject if len(listed) <= _MOST_SECTIONS else f"{', '.join(listed[:2])}, ..."


def _placed(found: Check, item: Item) -> str:
    """The check's name, with its element and its combination if the item has several."""
    elements = [e for e in item.entries if isinstance(e, Part) and e.role == "element"]
    place = [e.name for e in elements if found.key.startswith(f"{e.key}.")][-1:]
    place += filter(None, [found.combination])
    return f"{found.name} ({', '.join(place)})" if place else found.name


def _not_passing(item: Item) -> Iterable[list[Check]]:
    """Those checks that differ only in their place, their combination and their figures, together.

    Two strengths of one name in one place are the author's own, and each keeps its line.
    """
    groups: dict[Hashable, list[Check]] = {}
    seen: Counter[Hashable] = Counter()
    for found in item.verdict.checks:
        if found.status is not Status.PASS:
            words = (part for part in found.reason if isinstance(part, str))
            state = (found.status, found.name, *words)
            if not found.combination and found.kind != "detailing":
                seen[state, _place(found)] += 1
            groups.setdefault((state, max(seen[state, _place(found)], 1)), []).append(found)
    return groups.values()


def _place(found: Check) -> str:
    path, name = found.key.rpartition(".")[0], found.combination
    return f"{path}.".replace(f".{name}.", ".")[:-1] if name else path


def _failure_line(same: list[Check], item: Item) -> str:
    found = with_brief_reason(max(same, key=severity))
    detail = phrase_line(found.reason) or f"{translated('ratio')} {_ratio(found)}"
    if found.kind == "detailing" and found.comparison:
        detail += f": {brief_comparison_line(found.comparison)}"
    places = list(dict.fromkeys(_place(each).removeprefix(f"{item.id}.") for each in same))
    count = len({each.combination for each in same})
    if len(places) > 1:
        named = ", ".join(places[:_MOST_PLACES]) + ", …" * (len(places) > _MOST_PLACES)
        among = f"{'one' if found.ratio is None else 'the worst'} of {len(places)} places: "
        detail += f" ({translated(among)}{named})"
    elif count > 1:
        among = f"{'one' if found.ratio is None else 'the worst'} of {count} combinations"
        detail += f" ({translated(among)})"
    return f"{translated(found.status)}: {found.key.rpartition('.')[0]}: {found.name}: {detail}"


def _ratio(found: Check) -> str:
    fails = found.status is Status.FAIL
    return "-" if found.ratio is None else ratio_reading(found.ratio, fails=fails)
