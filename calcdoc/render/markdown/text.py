"""Words as Markdown. What a user typed stays text: it opens no tag and fetches nothing."""

import re
from collections.abc import Iterable, Iterator, Sequence

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.digits import amount_text
from calcdoc.render.trade_names import in_trade_names
from calcdoc.sheet.records import Phrase

# An underscore inside a word, as in F_y, marks nothing.
_MARKUP = re.compile(r"[\\`*\[\]$~#]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")
# The place for a backslash in words that, at the start of a line, would start a block.
_BLOCK_START = re.compile(r"^\s*(?:(?=[>|]|[-+=:][-=:|]*(?:\s|$))|\d+(?=[.)](?:\s|$)))")
_LINE_END = re.compile(r"\s*[\r\n]\s*")


def escaped(text: str, *, starts_line: bool = True) -> str:
    """On one line, and with nothing that Markdown would act on outside a table."""
    line = _MARKUP.sub(r"\\\g<0>", _LINE_END.sub(" ", text)).replace("<", "&lt;")
    return _BLOCK_START.sub(r"\g<0>\\", line) if starts_line else line


def backticks_around(text: str, fewest: int = 1) -> str:
    """A run of them that the text does not hold."""
    return "`" * max([fewest, *(len(run) + 1 for run in re.findall("`+", text))])


def code(text: str) -> str:
    line = _LINE_END.sub(" ", text)
    if not line.strip():
        return line
    ticks, space = backticks_around(line), " " * ("`" in line)
    return f"{ticks}{space}{line}{space}{ticks}"


def phrase_text(phrase: Phrase | str, mark: DecimalMark) -> str:
    """What stands in backticks is project text."""
    parts = (phrase,) if isinstance(phrase, str) else phrase
    whole = "".join(p if isinstance(p, str) else amount_text(p, mark) for p in parts)
    pieces = re.split(r"(?<!`)`([^`]+)`(?!`)", whole)
    return "".join(
        code(piece) if index % 2 else escaped(in_trade_names(piece), starts_line=not index)
        for index, piece in enumerate(pieces)
    )


def table_lines(
    header: Sequence[str], rows: Iterable[Sequence[str]], rules: Sequence[str] = ()
) -> Iterator[str]:
    """No cell is padded, so that one which grows changes no other line."""
    for cells in (header, rules or ["---"] * len(header), *rows):
        yield "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
