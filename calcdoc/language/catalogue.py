"""Recognises a finished message by its template, and the pieces in its placeholders by theirs.

What stands between quotation marks is the user's, and is never translated. Nor is a lone word,
which is usually a key or a name, unless the translation asks for it with `{0!t}`.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from calcdoc.language.english import QUOTED, common_words

PLACEHOLDER = re.compile(r"\{(\d+)(!t)?\}")

# What joins the pieces of any message. Lists and clauses are translated part by part.
_SEPARATORS = (
    "{0}; {1}",
    "{0}: {1}",
    "{0}, {1}",
    "{0}. {1}",
    "{0} ({1})",
    "'{0}' {1}",
    "{0}\n  {1}",
)
# A subject and what is said of it. It counts only where both are known.
_SIDE_BY_SIDE = "{0} {1}"
_TWO_WORDS = re.compile(r"\b(^a|[a-z]{3,}) [a-z]{3,}\b")
_COMPARISON = re.compile(r" [<>]=? ")
# A template with fewer letters also fits sentences that are not its own.
_TELLING_LETTERS = 12
# A message can hold a stranger's text, so the search is bounded.
_LONGEST = 5000
_DEEPEST = 30
_MOST_CUTS = 12
_MOST_PIECES = 1500

_Span = tuple[int, int]


class _Template(NamedTuple):
    """There is a placeholder between each two `literals`."""

    literals: tuple[str, ...]
    translation: str
    letters: int
    quoted: frozenset[int]
    words: frozenset[int]  # the placeholders in which a lone word is translated

    @classmethod
    def of(cls, msgid: str, msgstr: str) -> "_Template":
        """A piece that begins or ends with a separator takes in what it was joined to."""
        if msgid[0] in " ,;:":
            msgid, msgstr = f"{{0}}{msgid}", "{0}" + PLACEHOLDER.sub(_following, msgstr)
        if msgid[-1] == " ":
            last = f"{{{len(PLACEHOLDER.findall(msgid))}}}"
            msgid, msgstr = msgid + last, msgstr + last
        literals = tuple(PLACEHOLDER.split(msgid)[::3])
        inside = _inside_quotes(msgid)
        places = enumerate(PLACEHOLDER.finditer(msgid))
        return cls(
            literals,
            msgstr,
            sum(map(str.isalpha, "".join(literals))),
            frozenset(number for number, place in places if place.start() in inside),
            frozenset(int(number) for number, mark in PLACEHOLDER.findall(msgstr) if mark),
        )


def _following(placeholder: re.Match[str]) -> str:
    return f"{{{int(placeholder[1]) + 1}{placeholder[2] or ''}}}"


def _inside_quotes(text: str) -> set[int]:
    return {at for found in QUOTED.finditer(text) for at in range(found.start() + 1, found.end())}


def _is_english(text: str) -> bool:
    return " " in text and bool(common_words(text) or _TWO_WORDS.search(QUOTED.sub("", text)))


class _Reading(NamedTuple):
    text: str
    letters: int = 0  # of the English that its templates account for
    is_whole: bool = True


class Catalogue:
    def __init__(self, translations: Mapping[str, str]) -> None:
        self._known = {k: v for k, v in translations.items() if not PLACEHOLDER.search(k)}
        pairs = [*translations.items(), *((same, same) for same in (*_SEPARATORS, _SIDE_BY_SIDE))]
        # Only those whose longest literal is in a message are ever taken apart.
        self._pairs = [(max(PLACEHOLDER.split(k)[::3], key=len), k, v) for k, v in pairs]

    def translated(self, message: str) -> str:
        if message in self._known or len(message) > _LONGEST:
            return self._known.get(message, message)
        templates = [_Template.of(k, v) for clue, k, v in self._pairs if clue in message]
        templates.sort(key=lambda template: -template.letters)
        return _Search(message, templates).best((0, len(message)), True, 0).text


class _Search:
    """Of the ways to read a message, the best accounts for most of its letters."""

    def __init__(self, message: str, templates: list[_Template]) -> None:
        self._message = message
        self._templates = templates
        self._inside = _inside_quotes(message)
        self._found: dict[tuple[_Span, bool], _Reading] = {}

    def best(self, span: _Span, as_word: bool, depth: int) -> _Reading:
        if (span, as_word) not in self._found:
            text = self._message[slice(*span)]
            found = _Reading(text, is_whole=not _is_english(text))
            has_room = depth < _DEEPEST and len(self._found) < _MOST_PIECES
            if has_room and (as_word or " " in text):
                readings = self._readings(span, as_word, depth)
                found = max([found, *readings], key=lambda reading: reading.letters)
            self._found[span, as_word] = found
        return self._found[span, as_word]

    def _readings(self, span: _Span, as_word: bool, depth: int) -> Iterator[_Reading]:
        text = self._message[slice(*span)]
        fitting = [t for t in self._templates if all(part in text for part in t.literals)]
        for template in fitting if any(t.letters for t in fitting) else ():
            if 0 < template.letters <= len("and") and _COMPARISON.search(text):
                continue  # `and` and `or` are also words of a formula
            is_bare = template.translation == _SIDE_BY_SIDE
            if not text.startswith(template.literals[0]) or (is_bare and depth > 1):
                continue
            start = span[0] + len(template.literals[0])
            for spans in islice(self._cuts(template, 0, start, span[1]), _MOST_CUTS):
                yield from self._filled(template, spans, as_word and bool(depth), depth)

    def _cuts(self, template: _Template, number: int, at: int, end: int) -> Iterator[list[_Span]]:
        """The ways to share the rest of a text among the placeholders from `number` on."""
        following = template.literals[number + 1 :]
        if not following:
            yield from [[]] if at == end else []
            return
        if not self._can_end(following, at, end):
            return
        literal = following[0]
        cut = self._message.find(literal, at, end) if following[1:] else end - len(literal)
        while cut >= 0:
            if number in template.quoted or self._inside.isdisjoint((at, cut)):
                rests = self._cuts(template, number + 1, cut + len(literal), end)
                yield from ([(at, cut), *rest] for rest in rests)
            cut = self._message.find(literal, cut + 1, end) if following[1:] else -1

    def _can_end(self, literals: tuple[str, ...], at: int, end: int) -> bool:
        for literal in literals[:-1]:
            if (found := self._message.find(literal, at, end)) < 0:
                return False
            at = found + len(literal)
        return self._message.endswith(literals[-1], at, end)

    def _filled(
        self, template: _Template, spans: list[_Span], among_words: bool, depth: int
    ) -> Iterator[_Reading]:
        """The parts of a list are lone words to translate if the whole list was asked for."""
        is_list = among_words and template.letters <= len("and")
        pieces = [
            _Reading(self._message[slice(*span)])
            if number in template.quoted
            else self.best(span, is_list or number in template.words, depth + 1)
            for number, span in enumerate(spans)
        ]
        if template.translation == _SIDE_BY_SIDE and not all(piece.letters for piece in pieces):
            return
        is_whole = all(piece.is_whole for piece in pieces)
        if is_whole or not 0 < template.letters < _TELLING_LETTERS:
            text = PLACEHOLDER.sub(lambda place: pieces[int(place[1])].text, template.translation)
            yield _Reading(text, template.letters + sum(p.letters for p in pieces), is_whole)
