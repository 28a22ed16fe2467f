"""Data from YAML's events. Scalars stay text: no, 1.10 and 010 are not PyYAML's to interpret."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from calcdoc import limits
from calcdoc.errors import InputError, Location, Problem
from calcdoc.inputs.data import Data, Entries, Keys, Scalar, folded_key
from calcdoc.inputs.encodings import CONTROL
from calcdoc.inputs.yaml_commas import Piece, continues, entries_of, joined
from calcdoc.inputs.yaml_text import (
    LOADER,
    Masks,
    Source,
    is_text_key,
    mistaken_for_comment,
    unquoted,
)

_NULL = ("~", "null", "Null", "NULL")
_STANDARD_TAGS = {f"tag:yaml.org,2002:{name}" for name in "str int float bool map seq".split()}
_DECIMAL = re.compile(r"""(?im)^decimal[ \t]*:[ \t]+["']?(point|comma)\b""")
_STATEMENT = re.compile(r"\s*(?:(?i:check)\s.*[<>≤≥]|[\w']+\s*=)")
_JOINED_LINES = ("without '|', YAML joins the lines of a calculation into one", "write 'calc: |'")
QUOTE_IT = "put the value in quotes if it holds ': ' or starts with a sign"


class Size(NamedTuple):
    """With every alias written out."""

    values: int = 0
    characters: int = 0


class Document(NamedTuple):
    """`problems` did not stop the reading. `size` includes that of the files read before."""

    data: Data
    problems: list[Problem]
    size: Size
    lacks_items: bool = False


def refuse_size(size: Size, where: Location) -> None:
    if size.values > limits.YAML_VALUES:
        amount = f"{limits.YAML_VALUES} keys and values"
    elif size.characters > limits.YAML_CHARACTERS:
        amount = f"{limits.YAML_CHARACTERS // limits.MEGABYTE} MB"
    else:
        return
    cause = f"the project's YAML is too large: over {amount}, with aliases and includes written out"
    raise limits.exceeded(cause, "keep long lists in tables, or split the project", where)


def too_deep(where: Location | None) -> InputError:
    cause = f"the file is nested more than {limits.YAML_DEPTH} levels deep"
    return limits.exceeded(cause, "", where)


class Composer:
    """PyYAML's own composer recurses in C, and crashes on deep nesting."""

    def __init__(self, source: Source, size: Size, masks: Masks) -> None:
        text = source.masked(masks)
        self._source = source
        self._masks = masks
        self._events: Iterator[Any] = yaml.parse(text, LOADER)
        self._decimal = declared[1].lower() if (declared := _DECIMAL.search(text)) else ""
        self._values, self._characters = size
        self._written = self._depth = self._flow_depth = 0
        self._anchors: dict[str, tuple[Data, Size, int] | None] = {}
        self._problems: list[Problem] = []
        self.unmasked: Masks = {}

    def document(self) -> Document:
        found: list[Data] = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and (data := self._node(event, ())) != "":
                found.append(data)
                if len(found) > 1:
                    cause, hint = "a second YAML document starts here", "remove the '---' above"
                    raise InputError(cause, hint, data.where)
        if not found:
            raise InputError("the file is empty", "", Location(self._source.file, 1))
        return Document(found[0], self._problems, Size(self._values, self._characters))

    def _node(self, event: Any, path: tuple[str, ...]) -> Data:
        """`path` holds the keys that lead here, with '' for an entry of a list."""
        where = self._source.at(event.start_mark.line, event.start_mark.column)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", len(path), where)
        self._values += 1
        self._depth = max(self._depth, len(path))
        if self._values > limits.YAML_VALUES or len(path) > limits.YAML_DEPTH:
            self._refuse_excess(where)
        if event.tag and event.tag not in _STANDARD_TAGS:
            cause = f"a value that starts with '!' is a YAML tag ({event.tag}), and none is read"
            self._problems.append(Problem(cause, "remove it, or put the text in quotes", where))
        if not event.anchor:
            return self._content(event, path, where)
        self._anchors[event.anchor] = None
        values, written, outer_depth = self._values - 1, self._written, self._depth
        self._depth = len(path)
        data = self._content(event, path, where)
        size = Size(self._values - values, self._written - written)
        self._anchors[event.anchor] = data, size, self._depth - len(path)
        self._depth = max(self._depth, outer_depth)
        return data

    def _refuse_excess(self, where: Location) -> None:
        if self._depth > limits.YAML_DEPTH:
            raise too_deep(where)
        refuse_size(Size(self._values, self._characters), where)

    def _alias(self, name: str, depth: int, where: Location) -> Data:
        if name not in self._anchors:
            hint = "put the value in quotes if it is text"
            raise InputError(f"'*{name}' is an alias, and no '&{name}' is above it", hint, where)
        if (anchored := self._anchors[name]) is None:
            raise InputError("an alias refers to the block that holds it", "", where)
        data, size, height = anchored
        self._values += size.values
        self._characters += size.characters
        self._written += size.characters
        self._depth = max(self._depth, depth + height)
        self._refuse_excess(where)
        return data

    def _content(self, event: Any, path: tuple[str, ...], where: Location) -> Data:
        if isinstance(event, yaml.ScalarEvent):
            self._written += len(event.value)
            return self._scalar(event, path[-1] if path else "", where)
        self._flow_depth += bool(event.flow_style)
        read = self._keys if isinstance(event, yaml.MappingStartEvent) else self._entries
        data = read(path, where)
        self._flow_depth -= bool(event.flow_style)
        return data

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _entries(self, path: tuple[str, ...], where: Location) -> Data:
        events, entries = [], []
        for event in self._children():
            events.append(event)
            entries.append(self._node(event, (*path, "")))
        if not self._flow_depth:
            return Entries(entries, where)
        is_point = path[-1:] == ("",) or [*map(folded_key, path[-2:-1])] == ["nodes"]
        found: list[Data] = []
        run: list[Piece] = []
        for previous, event, entry in zip([None, *events], events, entries, strict=False):
            if isinstance(entry, Scalar) and _is_plain(event):
                run.append(Piece(entry, _is_tight(previous, event)))
            else:
                found += [*self._values_in(run, is_point=False), entry]
                run = []
        return Entries([*found, *self._values_in(run, is_point=is_point and not found)], where)

    def _values_in(self, run: list[Piece], *, is_point: bool) -> list[Scalar]:
        try:
            return entries_of(run, self._decimal, is_point=is_point)
        except InputError as error:
            self._problems += error.problems
            return [piece.text for piece in run]

    def _keys(self, path: tuple[str, ...], where: Location) -> Data:
        pairs: list[tuple[Scalar, Data]] = []
        previous = None
        for event in self._children():
            key = self._node(event, (*path, ""))
            following = next(self._events)
            value = self._node(following, (*path, key if isinstance(key, Scalar) else ""))
            if not isinstance(key, Scalar):
                return self._placeholder(where, key.where)
            last = pairs[-1][1] if pairs and self._flow_depth and _is_plain(previous) else None
            if isinstance(last, Scalar) and _is_plain(event) and self._is_lone(event, value):
                piece = Piece(key, _is_tight(previous, event))
                if continues(last, piece):
                    pairs[-1], previous = (pairs[-1][0], joined(last, piece)), event
                    continue
            pairs.append((key, value))
            previous = following
        return Keys(self._merged(pairs), where)

    def _is_lone(self, key: Any, value: Data) -> bool:
        line, column = key.end_mark.line, key.end_mark.column
        return value == "" and not self._source.lines[line].startswith(":", column)

    def _placeholder(self, where: Location, key: Location) -> Scalar:
        """To YAML, `{{ x }}` is a mapping whose key is another."""
        event = next(self._events)
        end = event.end_mark
        is_whole = isinstance(event, yaml.MappingEndEvent) and end.line == where.line - 1
        if is_whole and where.source.startswith("{{", where.column):
            return Scalar(where.source[where.column : end.column], where)
        raise InputError("a key must be a word", QUOTE_IT, key)

    def _merged(self, pairs: list[tuple[Scalar, Data]]) -> list[tuple[str, Data]]:
        own: dict[str, tuple[Scalar, Data]] = {}
        merged: dict[str, Data] = {}
        for key, value in pairs:
            if key == "<<":
                for base in value if isinstance(value, Entries) else [value]:
                    if not isinstance(base, Keys):
                        raise InputError("'<<' merges keys with their values", "", key.where)
                    merged |= {k: v for k, v in base.items() if k not in merged}
            elif key in own:
                first = own[key][0].where.line
                cause = f"the key '{key}' is repeated: on line {first} and on line {key.where.line}"
                self._problems.append(Problem(cause, "keep one of the two", key.where))
            else:
                own[key] = (key, value)
        return [*own.values(), *((key, value) for key, value in merged.items() if key not in own)]

    def _scalar(self, event: Any, key: str, where: Location) -> Scalar:
        if not event.style:
            return Scalar(self._plain(event, key, where), where)
        if event.style == "|":
            return self._block(event.value, where)
        if event.style == ">":
            return Scalar(event.value, where)
        if folded_key(key) == "calc":
            self._refuse_joined_lines(event, where)
        is_escaped = "\t" in event.value and "\\t" in where.source
        if event.style == '"' and (is_escaped or CONTROL.search(event.value)):
            cause = "between double quotes, '\\' and the letter after it are a control character"
            self._problems.append(Problem(cause, "use single quotes", where))
        return Scalar(
            CONTROL.sub("", event.value), self._source.at(where.line - 1, where.column + 1)
        )

    def _plain(self, event: Any, key: str, where: Location) -> str:
        text: str = event.value
        place, end = (where.line - 1, where.column), event.end_mark
        column = end.column
        if not self._flow_depth and key and place in self._masks:
            typed = self.unmasked[place] = self._masks[place]
            text = typed + text[1:]
            column += (len(typed) - 1) * (end.line == place[0])
            if not is_text_key(key) or re.match(r"\{(?!\{)", typed):
                cause = f"not valid YAML: the value of '{key}' cannot be read"
                self._problems.append(Problem(cause, f"give each key a line; {QUOTE_IT}", where))
        if text and not self._flow_depth and is_text_key(key):
            text += mistaken_for_comment(key, self._source.lines[end.line][column:])
            if end.line > place[0] and folded_key(key) == "calc":
                self._problems.append(Problem(*_JOINED_LINES, where))
        return "" if text in _NULL else unquoted(text)

    def _refuse_joined_lines(self, event: Any, where: Location) -> None:
        """Between quotes, a line would become part of the description in the line above."""
        typed = self._source.lines[event.start_mark.line : event.end_mark.line + 1]
        for above, line in pairwise(typed):
            is_described = "#" in above.rpartition("\\n")[2] and not above.endswith("\\")
            if is_described and _STATEMENT.match(line):
                self._problems.append(Problem(*_JOINED_LINES, where))
                return

    def _block(self, value: str, where: Location) -> Scalar:
        """Its text is taken as typed, with its non-breaking spaces."""
        places, lines = [], []
        for index, text in enumerate(value.split("\n"), start=where.line):
            typed = self._source.typed[index] if index < len(self._source.typed) else ""
            places.append(self._source.at(index, len(typed) - len(text)))
            lines.append(typed[len(typed) - len(text) :])
        return Scalar("\n".join(lines), where, tuple(places))


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _is_tight(previous: Any, event: Any) -> bool:
    return previous is not None and bool(event.start_mark.index == previous.end_mark.index + 1)
