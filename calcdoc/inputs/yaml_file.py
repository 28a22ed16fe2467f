"""Reads a YAML file and, where it does not parse, what it can only mean."""

import re

import yaml

from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Data
from calcdoc.inputs.yaml_composer import QUOTE_IT, Composer, Document, Size, refuse_size, too_deep
from calcdoc.inputs.yaml_text import Source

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
        return _without_tabs(source, size, error)


def _mended(source: Source, size: Size) -> Document:
    try:
        return Composer(source, size, {}).document()
    except yaml.MarkedYAMLError as error:
        if "nesting" in (error.problem or ""):  # libyaml looks ahead, and has a limit of its own
            raise too_deep(_syntax_error(source, error).problems[0].where) from None
        if not (masks := source.unparsable_values()):
            raise
    composer = Composer(source, size, masks)
    document = composer.document()
    if composer.unmasked != masks:  # the others were lines of a longer text
        return Composer(source, size, composer.unmasked).document()
    return document


def _without_tabs(source: Source, size: Size, error: yaml.MarkedYAMLError) -> Document:
    """A file that is indented with tabs is read if their width cannot change what it says."""
    tabbed = [(n, t) for n, line in enumerate(source.lines) if (t := re.match(r"[ -]*\t", line))]
    if not tabbed:
        raise _syntax_error(source, error)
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


def _syntax_error(source: Source, error: yaml.MarkedYAMLError) -> InputError:
    mark, opening, context = error.problem_mark, error.context_mark, error.context or ""
    cause, hint = error.problem, f"check the indentation, and {QUOTE_IT}"
    if "escape" in (cause or "") or "hex" in (cause or ""):
        hint = "between double quotes '\\' is an escape: use single quotes"
    elif "simple key" in context:
        cause, hint, mark = "a key has no ': ' after it", "write 'key: value'", opening
    elif "quoted" in context:
        cause, hint, mark = "this quotation mark is not closed", "", opening
    elif "flow" in context and mark and opening and mark.line > opening.line:
        cause, hint, mark = "this bracket is not closed", QUOTE_IT, opening
    elif mark and re.match(r"[ -]*\w+:\S", previous := source.lines[max(mark.line - 1, 0)]):
        hint = f"put a space after the ':' of '{previous.strip()}'"
    where = source.at(mark.line, mark.column) if mark else Location(source.file, 1)
    return InputError(f"not valid YAML: {cause}", hint, where)
