"""The text of a label: its symbols, its amounts and the room that it takes."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple

from calcdoc.formula.symbols import GREEK, symbol_of
from calcdoc.quantities.numbers import DecimalMark, localize
from calcdoc.quantities.units import Amount
from calcdoc.render import fonts
from calcdoc.render.digits import unit_text
from calcdoc.sheet.figures import Words
from calcdoc.sheet.printing import rounded

FONT_FAMILY = "'calcdoc text','calcdoc maths',sans-serif"
FONT_SIZE = 2.8
LINE_HEIGHT = 3.5
_SCRIPT_SIZE = 0.72
_DROPS = {"sub": 0.2, "super": -0.36}
_WIDEST_LINE = 62.0

_TOKEN = re.compile(
    r"`(?P<literal>[^`]*)`"
    rf"|(?<![\w'])(?P<symbol>[^\W\d_][^\W_]*'*(?:_[^\W_]+)+'*|(?:{'|'.join(GREEK)})\d*(?!\w)"
    r"|[^\W\d_](?= ?[=/·]|$)(?<![0-9°] .)(?<![/·].))"
)


class Run(NamedTuple):
    text: str
    style: str = ""  # "symbol", "sub" or "super"

    @property
    def width(self) -> float:
        font = fonts.ITALIC if self.style == "symbol" else fonts.TEXT
        ems = sum(fonts.advance(letter, font) for letter in self.text)
        return ems * FONT_SIZE * (_SCRIPT_SIZE if self.style in _DROPS else 1)


class Lettering(NamedTuple):
    lines: tuple[tuple[Run, ...], ...]

    @property
    def size(self) -> complex:
        return _size(self.lines)


@lru_cache(maxsize=1024)  # it is asked for at each spot that is tried
def _size(lines: tuple[tuple[Run, ...], ...]) -> complex:
    width = max((sum(run.width for run in line) for line in lines), default=0)
    return complex(width, LINE_HEIGHT * len(lines))


def letter(words: Words, mark: DecimalMark, widest: float = _WIDEST_LINE) -> Lettering:
    """Sets `words`, breaking them at spaces into lines of at most `widest`."""
    lines: list[list[Run]] = [[]]
    for word in _words(words, mark):
        if lines[-1] and sum(run.width for run in (*lines[-1], *word)) > widest:
            lines.append([])
        lines[-1] += [Run("\u00a0"), *word] if lines[-1] else word
    return Lettering(tuple(tuple(_joined(line)) for line in lines if line))


def spans(line: tuple[Run, ...]) -> str:
    """The content of a `<text>`, in tenths of a millimetre."""
    parts: list[str] = []
    level = 0
    for run in line:
        drop = round(_DROPS.get(run.style, 0) * FONT_SIZE * 10)
        style = f' dy="{drop - level}"' if drop != level else ""
        if drop:
            style += f' font-size="{FONT_SIZE * _SCRIPT_SIZE * 10:.0f}"'
        elif run.style == "symbol":
            style += ' font-style="italic"'
        text = escape(run.text, quote=False)
        parts.append(f"<tspan{style}>{text}</tspan>" if style or len(line) > 1 else text)
        level = drop
    return "".join(parts)


def _words(words: Words, mark: DecimalMark) -> Iterator[list[Run]]:
    word: list[Run] = []
    for part in (words,) if isinstance(words, str) else words:
        for run in _text(part) if isinstance(part, str) else _amount(part, mark):
            first, *others = re.split(r"[\x00-\x20]+", run.text)
            word += [run._replace(text=first)] if first else []
            for other in others:
                yield from [word] if word else []
                word = [run._replace(text=other)] if other else []
    yield from [word] if word else []


def _text(text: str) -> Iterator[Run]:
    position = 0
    for match in _TOKEN.finditer(text):
        yield Run(text[position : match.start()].replace(" = ", "\u00a0=\u00a0"))
        position = match.end()
        if match["symbol"]:
            base, subscript, marks = symbol_of(match["symbol"])
            yield from (Run(base + marks.replace("′", "'"), "symbol"), Run(subscript, "sub"))
        else:
            yield Run(match["literal"])
    yield Run(text[position:].replace(" = ", "\u00a0=\u00a0"))


def _amount(amount: Amount, mark: DecimalMark) -> Iterator[Run]:
    mantissa, exponent = localize(rounded(amount).typed or "0", mark)
    yield Run(mantissa)
    if exponent:
        yield from (Run("·10"), Run(exponent, "super"))
    yield Run(unit_text(amount.unit, mark))


def _joined(runs: list[Run]) -> list[Run]:
    joined: list[Run] = []
    for run in runs:
        if joined and joined[-1].style == run.style:
            joined[-1] = Run(joined[-1].text + run.text, run.style)
        else:
            joined.append(run)
    return joined
