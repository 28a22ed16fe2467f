"""Words, symbols and amounts as inline HTML."""

import re
from functools import lru_cache
from html import escape
from typing import NamedTuple, TypeAlias

from markupsafe import Markup

from calcdoc.formula.symbols import GREEK, symbol_of
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.digits import NO_BREAK, amount_text
from calcdoc.render.maths.boxes import italic
from calcdoc.render.outline.nodes import SymbolName
from calcdoc.render.trade_names import in_trade_names
from calcdoc.sheet.records import Phrase

# Alone, these are more often words than symbols: perfil zeta, método omega, a unit.
_ALSO_WORDS = ("delta", "eta", "iota", "omega", "pi", "psi", "zeta")
_ALONE = [name for name in GREEK if name.islower() and name not in _ALSO_WORDS]
_SPECIAL = re.compile(
    r"`(?P<literal>[^`]+)`|(?<![\w.'])(?P<name>"
    rf"(?:[^\W\d_]{{1,2}}|{'|'.join(GREEK)})'*(?:_[^\W_]+)+|(?:{'|'.join(_ALONE)})(?!\w))"
)
_BEFORE_AXIS = re.compile(r" (?=[xyz]$)")  # or the letter may be a line by itself


class Symbol(NamedTuple):
    """A name as it is printed. `owner` is its path, with the last dot."""

    owner: str
    letters: str
    subscript: str


class Typed(NamedTuple):
    """Text of the project, printed as it was typed."""

    text: str


Run: TypeAlias = str | Symbol | Typed


def phrase_html(phrase: Phrase | str, mark: DecimalMark) -> Markup:
    """In the words, F_y is a symbol, and what stands in backticks is project text."""
    if isinstance(phrase, SymbolName):
        return symbol_html(phrase)
    if isinstance(phrase, str):
        return _words(phrase)
    parts = (phrase_html(p, mark) if isinstance(p, str) else amount_text(p, mark) for p in phrase)
    return Markup("").join(parts)


def phrase_runs(phrase: Phrase | str, mark: DecimalMark) -> tuple[Run, ...]:
    parts = (phrase,) if isinstance(phrase, str) else phrase
    cut = (runs_of(part) if isinstance(part, str) else (amount_text(part, mark),) for part in parts)
    return tuple(run for runs in cut for run in runs)


@lru_cache(maxsize=4096)
def symbol_html(name: str) -> Markup:
    """In the maths font, so that it looks as it does in formulas."""
    return Markup(_html(symbol_run(name)))


def symbol_run(name: str) -> Symbol:
    owner, dot, _ = name.rpartition(".")
    base, subscript, marks = symbol_of(name)
    return Symbol(owner + dot if owner else "", italic(base) + marks, subscript)


@lru_cache(maxsize=4096, typed=True)
def runs_of(text: str) -> tuple[Run, ...]:
    """Words, cut where a symbol or project text stands among them."""
    if isinstance(text, SymbolName):
        return (symbol_run(text),)
    text = _BEFORE_AXIS.sub(NO_BREAK, text)
    runs: list[Run] = []
    position = 0
    for match in _SPECIAL.finditer(text):
        special = symbol_run(match["name"]) if match["name"] else Typed(match["literal"])
        runs += [text[position : match.start()], special]
        position = match.end()
    runs.append(text[position:])
    return tuple(in_trade_names(run) if isinstance(run, str) else run for run in runs if run)


@lru_cache(maxsize=4096)
def _words(text: str) -> Markup:
    return Markup("".join(map(_html, runs_of(str(text)))))


def _html(run: Run) -> str:
    if isinstance(run, str):
        return escape(run)
    if isinstance(run, Typed):
        return f"<code>{escape(run.text)}</code>"
    owner = f'<span class="owner">{escape(run.owner)}</span>' if run.owner else ""
    subscript = f"<sub>{escape(run.subscript)}</sub>" if run.subscript else ""
    return f"<var>{owner}{escape(run.letters)}{subscript}</var>"
