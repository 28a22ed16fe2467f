"""Words as Markdown. What a user typed stays text: it opens no tag and fetches nothing."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from calcdoc.project.calculation import Prose
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.digits import amount_text
from calcdoc.render.prose_limit import reading_marks
from calcdoc.sheet.records import Phrase

# An underscore inside a word, as in F_y, marks nothing.
_MARKUP = re.compile(r"[\\`*\[\]|$~#]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)")
_IN_PROSE = re.compile(
    r"(?P<kept>^```[\w-]*\n(?:(?![ ]*```).*\n)*```$|(?<!`)`[^`\n]+`(?!`)|\\[^<\n])"
    r"|(?P<maths>\$\$[^$`]+\$\$|\$(?![\s$])[^$`\n]+(?<![\s\\])\$(?!\d))"
    r"|\[@(?P<id>[^\[\]\n]+)\](?!\()"
    r"|^(?P<heading>#{1,6})(?=[ \t])"
    r"|(?P<tag>\\?<)"
    r"|`|~(?=~~)|(?<=!)\[|(?<=\])\((?!https?://|mailto:|#)"
    r"|^[ ]{0,3}\[(?=[^^\]\n][^\]\n]*\]:(?![ ]*https?://))",
    re.MULTILINE,
)


def escaped(text: str) -> str:
    """On one line, and with nothing that Markdown would act on."""
    return _MARKUP.sub(r"\\\g<0>", re.sub(r"\s*[\r\n]\s*", " ", text)).replace("<", "&lt;")


def code(text: str) -> str:
    line = re.sub(r"\s*[\r\n]\s*", " ", text).replace("`", "'")
    return f"`{line}`" if line.strip() else ""


def phrase_text(phrase: Phrase | str, mark: DecimalMark) -> str:
    """What stands in backticks is project text."""
    parts = (phrase,) if isinstance(phrase, str) else phrase
    whole = "".join(p if isinstance(p, str) else amount_text(p, mark) for p in parts)
    pieces = re.split(r"`([^`]+)`(?!`)", whole)
    return "".join(code(p) if index % 2 else escaped(p) for index, p in enumerate(pieces))


def prose_text(prose: Prose, labels: Mapping[str, str], mark: DecimalMark) -> str:
    """The user's own Markdown, with its values in place. `labels` are what `[@id]` prints."""

    def tamed(match: re.Match[str]) -> str:
        if match["kept"]:
            return match[0]
        if match["maths"]:
            return match[0].replace("<", r"\lt ").replace("](", "] (")
        if match["id"]:
            return f"«{escaped(labels.get(match['id'], match['id']))}»"
        if match["heading"]:
            return "####" if len(match["heading"]) <= 2 else "#####"
        return "&lt;" if match["tag"] else f"{match[0][:-1]}\\{match[0][-1]}"

    pieces = (p if isinstance(p, str) else amount_text(p.amount, mark) for p in prose.pieces)
    with reading_marks(prose):
        return _IN_PROSE.sub(tamed, "".join(pieces)).strip("\n")


def table_lines(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    """No cell is padded, so that one which grows changes no other line."""
    for cells in (header, ["---"] * len(header), *rows):
        yield "| " + " | ".join(re.sub(r"(?<!\\)\|", r"\\|", cell) for cell in cells) + " |"
