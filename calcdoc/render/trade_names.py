"""Things as they are called in Argentina. Files, the JSON and the terminal keep their names."""

import re

_TUBE = re.compile(r"\b(?P<series>[SRC]HS) (?P<sizes>[\d.x]+) IRAM\b")
_INCHES = r"(?:\d{1,2} )?\d{1,2}(?:/\d{1,2})?"
_IN_INCHES = re.compile(rf"\b(2?L) ({_INCHES})x({_INCHES})x(\d{{1,2}}/\d{{1,2}})(?![\d/″\"])")
# Programs find these checks by their names, so only the page takes the Argentine word.
_CHECKS = {
    "Solape mínimo": "Superposición mínima",
    "Abertura del solape": "Abertura de la superposición",
}


def in_trade_names(text: str) -> str:
    """An IRAM tube is a tubo, and each size in inches has its mark."""
    for name, printed in _CHECKS.items():
        text = text.replace(name, printed)
    return _IN_INCHES.sub(r"\1 \2″×\3″×\4″", _TUBE.sub(_tube, text))


def _tube(found: re.Match[str]) -> str:
    sizes = found["sizes"].replace("x", "×").replace(".", ",")
    return f"Tubo {'Ø' * (found['series'] == 'CHS')}{sizes} IRAM"
