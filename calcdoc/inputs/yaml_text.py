"""YAML as people type it: what is mended in the text, so that it can be parsed."""

import re
from collections.abc import Iterator

import yaml

from calcdoc.errors import Location
from calcdoc.inputs.data import folded_key

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

# Keys whose value is free text: it runs to the end of its line, whatever signs it holds.
_TEXT_KEYS = frozenset(
    "annex author calc caption chapter checker client computer description justification name "
    "number office profession registration site text title x_title y_title".split()
)
_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_BULLET = re.compile(r"(?m)^([ \t]*)[–—−•](?=[ \t]+(?:\w+:|\{))")
_KEY = re.compile(r"[ \t]*(?:-[ \t]+)*\w+[ \t]*:[ \t]+(?=\S)")
_SUSPECT = re.compile(r"""^[-?:,\[\]{}&*!|>'"%@`]|:\s|:$""")
_QUOTED = re.compile(r"[“„”]([^“„”]*)[”“]|[‘’]([^‘’]*)’")
# 'Viga #3' and 'Viga # 3', but not a comment that is set apart.
_NUMBER_SIGN = re.compile(r"(?: #(?:[^\s#]| \d)(?:(?!\s#).)*)+")
_COMMENT = re.compile(r"\s+#.*")
_MOST_TRIED_LINES = 20_000

# Where a value starts (line and column, from 0), and its text.
Masks = dict[tuple[int, int], str]


class Source:
    """A file's lines as typed, and as they are parsed: each character keeps its column."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.typed = text.split("\n")
        self.lines = _BULLET.sub(r"\1-", _SPACE.sub(" ", text)).split("\n")

    def at(self, line: int, column: int) -> Location:
        line = min(line, len(self.typed) - 1)
        return Location(self.file, line + 1, max(column, 0), self.typed[line])

    def masked(self, masks: Masks) -> str:
        """The text with a plain word in the place of each of those values."""
        lines = list(self.lines)
        for line, column in masks:
            lines[line] = f"{lines[line][:column]}x"
        return "\n".join(lines)

    def unparsable_values(self) -> Masks:
        """What follows the key on each line that is not YAML by itself."""
        tried = zip(range(_MOST_TRIED_LINES), self._suspect_values(), strict=False)
        return {place: value for _, (place, value) in tried if not _may_be_yaml(value)}

    def _suspect_values(self) -> Iterator[tuple[tuple[int, int], str]]:
        previous = ""
        for index, line in enumerate(self.lines):
            key = _KEY.match(line)
            if key and not previous.endswith((",", "{", "[")):
                value = line[key.end() :].partition(" #")[0].rstrip()
                if _SUSPECT.search(value):
                    yield (index, key.end()), value
            previous = line.partition(" #")[0].rstrip() or previous


def is_text_key(key: str) -> bool:
    return folded_key(key) in _TEXT_KEYS


def unquoted(value: str) -> str:
    """Without the quotation marks that a word processor has curled."""
    match = _QUOTED.fullmatch(value)
    return value if match is None else match[1] or match[2] or ""


def mistaken_for_comment(key: str, rest_of_line: str) -> str:
    """The part of a text that YAML has dropped from its '#' on."""
    match = (_COMMENT if folded_key(key) == "calc" else _NUMBER_SIGN).match(rest_of_line)
    return match[0].rstrip() if match else ""


def _may_be_yaml(value: str) -> bool:
    """True also of a value that is only unfinished, and may go on in the next line."""
    try:
        for _ in zip(range(1000), yaml.parse(f"k: {value}\n", LOADER), strict=False):
            pass
    except yaml.MarkedYAMLError as error:
        return error.problem_mark is not None and error.problem_mark.line > 0
    return True
