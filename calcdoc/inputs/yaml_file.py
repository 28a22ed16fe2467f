"""Reads YAML at node level. Scalars stay text: no, 1.10 and 010 are not PyYAML's to interpret."""

import re

import yaml

from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Data, Entries, Keys, Scalar

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(text: str, file: str) -> Data:
    source = _Source(text, file)
    try:
        root = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        raise source.syntax_error(error) from None
    except yaml.YAMLError as error:
        cause = str(error).partition("\n")[0]
        raise InputError(f"not valid YAML: {cause}", "", Location(file, 1)) from None
    if root is None:
        raise InputError("the file is empty", "", Location(file, 1))
    return source.convert(root, ())


class _Source:
    def __init__(self, text: str, file: str) -> None:
        self._file = file
        self._lines = re.split("\r\n|[\n\r\x85\u2028\u2029]", text)
        self._converted: dict[int, Data] = {}

    def convert(self, node: yaml.Node, outer: tuple[yaml.Node, ...]) -> Data:
        if isinstance(node, yaml.ScalarNode):
            return self._scalar(node)
        where = self._at(node.start_mark.line, node.start_mark.column)
        if any(node is other for other in outer):
            raise InputError("an alias refers to the block that holds it", "", where)
        if id(node) not in self._converted:
            inner = (*outer, node)
            self._converted[id(node)] = (
                Keys(self._pairs(node, inner), where)
                if isinstance(node, yaml.MappingNode)
                else Entries((self.convert(entry, inner) for entry in node.value), where)
            )
        return self._converted[id(node)]

    def syntax_error(self, error: yaml.MarkedYAMLError) -> InputError:
        mark = error.problem_mark or error.context_mark
        where = self._at(mark.line, mark.column) if mark else Location(self._file, 1)
        hint = "check the indentation, and quote any value that holds ': ' or starts with a sign"
        return InputError(f"not valid YAML: {error.problem}", hint, where)

    def _pairs(self, node: yaml.Node, outer: tuple[yaml.Node, ...]) -> list[tuple[str, Data]]:
        own: dict[str, tuple[Scalar, Data]] = {}
        merged: dict[str, Data] = {}
        for key_node, value_node in node.value:
            key, value = self.convert(key_node, outer), self.convert(value_node, outer)
            if not isinstance(key, Scalar):
                hint = "quote a value that starts with '{{'"
                raise InputError("a key must be a word", hint, key.where)
            if key == "<<":
                for base in value if isinstance(value, Entries) else [value]:
                    if not isinstance(base, Keys):
                        raise InputError("'<<' merges keys with their values", "", key.where)
                    merged |= {k: v for k, v in base.items() if k not in merged}
            elif key in own:
                first = own[key][0].where.line
                cause = f"the key '{key}' is repeated: on line {first} and on line {key.where.line}"
                raise InputError(cause, "keep one of the two", key.where)
            else:
                own[key] = (key, value)
        return [*own.values(), *((key, value) for key, value in merged.items() if key not in own)]

    def _scalar(self, node: yaml.ScalarNode) -> Scalar:
        line, column = node.start_mark.line, node.start_mark.column
        where = self._at(line, column + (node.style in ("'", '"')))
        if node.style != "|":
            return Scalar(node.value, where)
        places = (
            self._at(line + index, len(self._line(line + index)) - len(text))
            for index, text in enumerate(node.value.split("\n"), start=1)
        )
        return Scalar(node.value, where, tuple(places))

    def _at(self, index: int, column: int) -> Location:
        index = min(index, len(self._lines) - 1)
        return Location(self._file, index + 1, max(column, 0), self._line(index))

    def _line(self, index: int) -> str:
        return self._lines[index] if index < len(self._lines) else ""
