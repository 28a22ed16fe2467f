"""The data of the model that turns in the HTML, which templates/model.js reads."""

import json
import math
from collections.abc import Iterable

from calcdoc.quantities.numbers import DecimalMark, ratio_reading
from calcdoc.render.outline.document import Outline
from calcdoc.render.outline.nodes import Division, Section, all_shown
from calcdoc.sheet.records import Status, Step
from calcdoc.sheet.wireframe import Wire

_BANDS = (0.5, 0.8)  # as in the figure of the ratios


def turning_data(section: Section, outline: Outline, mark: DecimalMark) -> str:
    """JSON for an attribute: each bar's ends, name, band, ratio and anchor, the worst first."""
    model = section.item.model
    assert model is not None
    sections = (each for chapter in outline.chapters for each in chapter.sections)
    frame = next((s for s in sections if s.item.model is model and s.item.code), section)
    wires = sorted(model.wires, key=_severity, reverse=True)
    anchors = _anchors(frame, wires)
    bars = [
        {
            "ends": [[round(value, 3) for value in end] for end in (wire.start, wire.end)],
            "name": wire.name,
            "about": " · ".join(filter(None, (wire.title, wire.section, _ratio(wire, mark)))),
            "band": _band(wire),
            "anchor": anchors[wire.name],
        }
        for wire in wires
    ]
    feet = [[round(value, 3) for value in foot.at] for foot in model.feet]
    return json.dumps({"bars": bars, "feet": feet}, ensure_ascii=False, separators=(",", ":"))


def _anchors(frame: Section, worst_first: Iterable[Wire]) -> dict[str, str]:
    """A bar's own working, else that of the worst in its group, else whatever is shown of it."""
    divisions = [shown for shown in all_shown(frame.body) if isinstance(shown, Division)]
    shown = {each.part.key: each.anchor for each in divisions}
    worked = {
        each.part.key
        for each in divisions
        if any(type(inner) is Step for inner in all_shown(each.body))
    }
    of_group: dict[str, str] = {}
    for wire in (wire for wire in worst_first if wire.part in worked):
        of_group.setdefault(wire.group or wire.section, wire.part)
    return {
        wire.name: shown.get(
            wire.part
            if wire.part in worked
            else of_group.get(wire.group or wire.section, wire.part),
            frame.anchor,
        )
        for wire in worst_first
    }


def _severity(wire: Wire) -> tuple[bool, bool, float, bool]:
    is_unverified = wire.status is Status.UNVERIFIED
    return wire.status is Status.FAIL, is_unverified, wire.ratio or 0, not wire.is_bound


def _band(wire: Wire) -> str:
    if wire.status is not Status.PASS:
        return wire.status.value
    if wire.ratio is None:
        return "idle"
    return ("low", "middle", "high")[sum(wire.ratio > limit for limit in _BANDS)]


def _ratio(wire: Wire, mark: DecimalMark) -> str:
    if wire.ratio is None or math.isinf(wire.ratio):
        return ""
    reading = ratio_reading(wire.ratio, fails=wire.status is Status.FAIL and wire.ratio >= 1)
    return "≤ " * wire.is_bound + (reading.replace(".", ",") if mark == "comma" else reading)
