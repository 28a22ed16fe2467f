"""Compares the results attached to a PDF with those that its sources give."""

import json
import math
from collections.abc import Iterator

from calcdoc.render.pdf.archive import RESULTS
from calcdoc.review.verify.findings import Finding, quoted

_FOLLOW_FROM_THE_VALUE = ("value", "substitution")


def result_mismatches(attached: bytes | None, fresh: bytes) -> list[Finding]:
    if attached is None:
        return [Finding(RESULTS, "it is not attached")]
    try:
        return list(_differences(json.loads(attached), json.loads(fresh), ()))
    except (ValueError, OverflowError, RecursionError):
        return [Finding(RESULTS, "it is not the JSON that calcdoc writes")]


def _differences(attached: object, fresh: object, route: tuple[str, ...]) -> Iterator[Finding]:
    place = ".".join(route) or RESULTS
    if isinstance(attached, dict) and isinstance(fresh, dict):
        keys = list(dict.fromkeys([*fresh, *attached]))
        if attached.get("result") != fresh.get("result"):  # one line is enough for one step
            typed_at = f" ({fresh['input']})" if "input" in fresh else ""
            yield Finding(place + typed_at, _told(attached.get("result"), fresh.get("result")))
            keys = [key for key in keys if key not in ("result", *_FOLLOW_FROM_THE_VALUE)]
        for key in keys:
            is_listing = key in ("items", "steps", "checks") and key in fresh
            inner = route if is_listing else (*route, key)
            yield from _differences(attached.get(key), fresh.get(key), inner)
    elif isinstance(attached, list) and isinstance(fresh, list):
        before, after = _by_name(attached), _by_name(fresh)
        for name in dict.fromkeys([*after, *before]):
            yield from _differences(before.get(name), after.get(name), (*route, name))
    elif isinstance(attached, int | float) and isinstance(fresh, int | float):
        if not math.isclose(attached, fresh, rel_tol=1e-9, abs_tol=1e-11):  # another processor
            yield Finding(place, _told(attached, fresh))
    elif attached != fresh:
        yield Finding(place, _told(attached, fresh))


def _by_name(entries: list[object]) -> dict[str, object]:
    named: dict[str, object] = {}
    for number, entry in enumerate(entries, start=1):
        keys = ("id", "part", "name") if isinstance(entry, dict) and "name" in entry else ("id",)
        words = [str(entry[key]) for key in keys if isinstance(entry, dict) and key in entry]
        name = ".".join(words) or str(number)
        named[f"{name} ({number})" if name in named else name] = entry
    return named


def _told(attached: object, fresh: object) -> str:
    first, second = ("nothing" if side is None else quoted(side) for side in (attached, fresh))
    return f"the attached results have {first}, and the attached sources give {second}"
