"""Writes a project's data as YAML that reads back the same."""

import re

import yaml

from calcdoc.inputs.data import Data, Entries, Keys

_WIDTH = 120
_TEXT, _LIST, _MAPPING = (f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map"))


class _Dumper(yaml.SafeDumper):
    yaml_implicit_resolvers = {}  # noqa: RUF012  # every scalar is text, so 2 needs no quotes

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def written_as_yaml(data: Data) -> str:
    text = yaml.serialize(_node(data), Dumper=_Dumper, allow_unicode=True, width=_WIDTH)
    return str(text)


def _node(data: Data | str) -> yaml.Node:
    fits = _length(data) <= _WIDTH - 30
    if isinstance(data, Keys):
        pairs = [(_node(key), _node(value)) for key, value in data.items()]
        return yaml.MappingNode(_MAPPING, pairs, flow_style=fits)
    if isinstance(data, Entries):
        is_of_names = all(isinstance(entry, str) and " " not in entry for entry in data)
        return yaml.SequenceNode(_LIST, list(map(_node, data)), flow_style=fits or is_of_names)
    # Unquoted, a '#' is taken for a comment that was not meant.
    style = "|" if "\n" in data else '"' if not data or re.search("#", data) else None
    return yaml.ScalarNode(_TEXT, str(data), style=style)


def _length(data: Data | str) -> int:
    """About how long it is on one line."""
    if isinstance(data, Keys):
        return sum(_length(key) + _length(value) for key, value in data.items()) + 2
    if isinstance(data, Entries):
        return sum(map(_length, data)) + 2
    return _WIDTH if "\n" in data else len(data) + 2
