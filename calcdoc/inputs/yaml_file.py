"""Reads a YAML file and, where it does not parse, what it can only mean."""

import re

import yaml

from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Data
from calcdoc.inputs.yaml_composer import Composer, Document, Size, refuse_size, too_deep
from calcdoc.inputs.yaml_faults import blocks_of, faulty_blocks, syntax_problem
from calcdoc.inputs.yaml_text import Source

_TABBED = re.compile(r"[ -]*\t")
_TAB_WIDTHS = (2, 4, 8)


def read_yaml(text: str, file: str) -> Data:
    document = read_document(text, file, Size())
    if document.problems:
        raise InputError.of(document.problems)
    return document.data


def read_document(text: str, file: str, earlier: Size) -> Document:
    size = earlier._replace(characters=earlier.characters + len(text))
    refuse_size(size, Location(file, 1))
    source = Source(text, file)
    try:
        return _mended(source, size)
    except yaml.MarkedYAMLError as error:
        is_tabbed = any(map(_TABBED.match, source.lines))
        return (_without_tabs if is_tabbed else _without_faults)(source, size, error)


def _mended(source: Source, size: Size) -> Document:
    try:
        return Composer(source, size, {}).document()
    except yaml.MarkedYAMLError as error:
        if "nesting" in (error.problem or ""):  # libyaml looks ahead, and has a limit of its own
            raise too_deep(syntax_problem(source, error).where) from None
        if not (masks := source.unparsable_values()):
            raise
    composer = Composer(source, size, masks)
    document = composer.document()
    if composer.unmasked != masks:  # the others were lines of a longer text
        return Composer(source, size, composer.unmasked).document()
    return document


def _without_tabs(source: Source, size: Size, error: yaml.MarkedYAMLError) -> Document:
    """A file that is indented with tabs is read if their width cannot change what it says."""
    tabbed = [(n, t) for n, line in enumerate(source.lines) if (t := _TABBED.match(line))]
    readings: dict[str, Document] = {}
    for width in _TAB_WIDTHS:
        try:
            document = _mended(Source("\n".join(source.typed).expandtabs(width), source.file), size)
        except yaml.MarkedYAMLError:
            continue
        readings.setdefault(re.sub(r"\s", "", repr(document.data)), document)
    if len(readings) == 1:
        return readings.popitem()[1]
    failed = error.problem_mark.line if error.problem_mark else 0
    line, tab = next((pair for pair in tabbed if pair[0] >= failed), tabbed[0])
    cause = "this line is indented with a tab, whose width is not known"
    raise InputError(cause, "indent with spaces", source.at(line, tab.end() - 1))


def _without_faults(source: Source, size: Size, error: yaml.MarkedYAMLError) -> Document:
    """Leaves out the items that do not parse, so that the errors of the others are found too."""
    faults = faulty_blocks(source)
    first = syntax_problem(source, error)
    line = first.where.line - 1 if first.where else 0
    # Read alone, an item whose dash is out of line goes wrong only on the line after it.
    problems = [first if block.lines.start == line else found for block, found in faults.items()]
    blank = {index for block in faults for index in block.lines}
    text = "\n".join("" if index in blank else line for index, line in enumerate(source.typed))
    rest = Source(text, source.file)
    try:
        document = _mended(rest, size) if faults else None
    except (yaml.MarkedYAMLError, InputError):
        document = None
    if document is None:  # the first fault may lie between two blocks
        raise InputError.of([first, *(p for b, p in faults.items() if b.lines.start > line)])
    problems += document.problems
    if all(block.is_item for block in faults) and any(block.is_item for block in blocks_of(rest)):
        return document._replace(problems=problems, lacks_items=True)
    raise InputError.of(problems)
