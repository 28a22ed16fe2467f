"""Words YAML's syntax errors, and finds those past the first, where its parser stops."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

import yaml

from calcdoc.errors import MOST_PROBLEMS, Location, Problem
from calcdoc.inputs.data import folded_key
from calcdoc.inputs.yaml_composer import QUOTE_IT
from calcdoc.inputs.yaml_text import LOADER, Source

_TOP_KEY = re.compile(r"(\w+) *:")
_DASH = re.compile(r" *-(?= |$)")
_FORMULA = re.compile(r" *(?:\S+ *=|check )")
_MOST_SEARCHED_CHARACTERS = 1_000_000


class Block(NamedTuple):
    """A top-level key or an item of `contents:`, by its lines, counted from 0."""

    lines: range
    is_item: bool


def syntax_problem(source: Source, error: yaml.MarkedYAMLError) -> Problem:
    mark, opening, context = error.problem_mark, error.context_mark, error.context or ""
    cause, hint = error.problem, f"check the indentation, and {QUOTE_IT}"
    if "escape" in (cause or "") or "hex" in (cause or ""):
        hint = "between double quotes '\\' is an escape: use single quotes"
    elif "simple key" in context:
        cause, hint, mark = "a key has no ': ' after it", "write 'key: value'", opening
        if mark and _FORMULA.match(source.lines[mark.line]):
            hint = "indent every line of a calculation alike, further in than 'calc: |'"
    elif "quoted" in context:
        cause, hint, mark = "this quotation mark is not closed", "", opening
    elif "flow" in context and mark and opening and mark.line > opening.line:
        cause, hint, mark = "this bracket is not closed", QUOTE_IT, opening
    elif mark and re.match(r"[ -]*\w+:\S", previous := source.lines[max(mark.line - 1, 0)]):
        hint = f"put a space after the ':' of '{previous.strip()}'"
    where = source.at(mark.line, mark.column) if mark else Location(source.file, 1)
    return Problem(f"not valid YAML: {cause}", hint, where)


def faulty_blocks(source: Source) -> dict[Block, Problem]:
    """Each block is parsed alone, so that no fault is the echo of an earlier one."""
    if sum(map(len, source.lines)) + len(source.lines) > _MOST_SEARCHED_CHARACTERS:
        return {}
    lines = source.masked(source.unparsable_values()).split("\n")

    def error_in(block: Block, above: int = 0) -> yaml.MarkedYAMLError | None:
        text = "\n" * above + "".join(f"{lines[index]}\n" for index in block.lines)
        try:
            deque(yaml.parse(text, LOADER), maxlen=0)
        except yaml.MarkedYAMLError as error:
            return error
        return None

    faulty = islice(filter(error_in, blocks_of(source)), MOST_PROBLEMS)
    placed = ((block, error_in(block, block.lines.start)) for block in faulty)
    return {block: syntax_problem(source, error) for block, error in placed if error}


def blocks_of(source: Source) -> Iterator[Block]:
    starts = [*_block_starts(source.lines), (len(source.lines), False)]
    return (Block(range(start, end), is_item) for (start, is_item), (end, _) in pairwise(starts))


def _block_starts(lines: list[str]) -> Iterator[tuple[int, bool]]:
    in_contents, item_indent = False, 0
    for index, line in enumerate(lines):
        if key := _TOP_KEY.match(line):
            in_contents, item_indent = folded_key(key[1]) == "contents", 0
            yield index, False
        elif in_contents and (dash := _DASH.match(line)):
            item_indent = item_indent or dash.end()
            if dash.end() <= item_indent:
                yield index, True
