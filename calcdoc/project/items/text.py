"""`text:` is Markdown, in which `{{ formula }}` prints a value. `page_break:` ends a page."""

import re
from collections.abc import Collection

from calcdoc.errors import InputError, Problems, suggest
from calcdoc.inputs.data import Keys, Scalar
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.project.calculation import Prose
from calcdoc.project.run import Deferred, Run
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet import Working

# Code and LaTeX keep their own braces. A formula is told by a space after them, or by an `id.name`.
_OPENS_FORMULA = r" |[^{}]*\w\.[^\W\d]"
_PLACEHOLDER = re.compile(
    r"`[^`]*`|(?<=[\w}^])\{\{(?!" + _OPENS_FORMULA + r")|\{\{(?P<formula>[^{}]*)\}\}"
    r"|(?P<unclosed>\{\{(?=" + _OPENS_FORMULA + "))"
)
_REFERENCE = re.compile(r"`[^`]*`|\\\[|\[@(?P<id>[^\[\]\n]*)\](?!\()")


class TextItem(Model):
    text: Text
    """Markdown, with LaTeX between `$`, values between `{{` and `}}`, and `[@id]` references."""


class PageBreakItem(Model):
    page_break: bool
    """In the PDF, what follows starts a page."""


def run_page_break(data: Keys, dialect: Dialect, run: Run) -> Prose:
    item = validate(PageBreakItem, data, run.reading(dialect))
    return Prose(("",), data.where, breaks_page=item.page_break)


def run_text(data: Keys, dialect: Dialect, run: Run) -> Deferred:
    reading = run.reading(dialect)
    text = validate(TextItem, data, reading).text
    return lambda: read_prose(text, reading, run.ids)


def read_prose(text: Scalar, reading: Reading, ids: Collection[str]) -> Prose:
    pieces: list[str | Working] = []
    position = 0
    lines = list(text.lines)
    line = 0
    problems = Problems()
    for match in _PLACEHOLDER.finditer(text):
        with problems.collecting():
            if match["unclosed"]:
                raise InputError("'}}' is missing", "", text.locate(match.start()))
            if match["formula"] is not None:
                where = text.locate(match.start("formula"))
                formula = match["formula"].replace("\n", " ")
                value = reading.sheet.evaluate(formula, reading.dialect, where)
                pieces += [text[position : match.start()], value]
                line += text.count("\n", position, match.start())
                del lines[line + 1 : line + 1 + match[0].count("\n")]
                position = match.end()
    for match in _REFERENCE.finditer(text):
        with problems.collecting():
            if match["id"] is not None and match["id"] not in ids:
                cause, where = f"nothing has the id '{match['id']}'", text.locate(match.start("id"))
                raise InputError(cause, suggest(match["id"], ids), where, kind="unknown-id")
    problems.raise_any()
    return Prose((*pieces, text[position:]), text.where, tuple(lines))
