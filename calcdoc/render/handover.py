"""The functions with which the templates reserve rows on paper. Each gives a token."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render import reserved as rows
from calcdoc.render.cells import SetTable
from calcdoc.render.digits import ratio_text
from calcdoc.render.maths.lines import Formula
from calcdoc.render.outline.names import anchor_of
from calcdoc.render.phrases import phrase_html, phrase_runs, runs_of, symbol_run
from calcdoc.render.reserved import Outcome, Reserved
from calcdoc.render.table_widths import fitted
from calcdoc.render.words import Words
from calcdoc.sheet.records import Check, Phrase, Status

_BAR = 4  # ems
_ELEMENT = re.compile("h5|figcaption|p caption|p note [a-z]+( continued)?")
_CHARACTERS_PER_MM = 12  # of a paragraph's width, which make about twenty lines
_CLASSES = frozenset(("step", "decision", "value", "apart", "beside", "half"))


def bar_length(check: Check) -> str:
    """How many ems of its bar a ratio fills."""
    return f"{min(max(check.ratio or 0, 0), 1) * _BAR:.2f}"


class Handover:
    """A row that Typst cannot set gives no token, and the template then writes it as HTML."""

    def __init__(self, reserved: Reserved, words: Words, mark: DecimalMark) -> None:
        self._reserved, self._words, self._mark = reserved, words, mark

    def functions(self) -> dict[str, Callable[..., Any]]:
        return {
            "reserve_step": self._step,
            "reserve_check": self._check,
            "reserve_source": self._source,
            "reserve_meaning": self._meaning,
            "reserve_paragraph": self._paragraph,
            "reserve_table": self._table,
            "reserve_outcome": lambda *said: self._reserved.hold(self._outcome(*said)),
            "reserve_page_number": lambda target: self._reserved.hold(rows.PageNumber(str(target))),
        }

    def _step(
        self,
        classes: str,
        key: str,
        formula: str,
        description: str,
        source: str,
        assumed: bool = False,
    ) -> Markup:
        kinds = tuple(classes.split())
        if not kinds or not _CLASSES.issuperset(kinds):  # they name Typst's functions
            raise ValueError(f"no step has the classes '{classes}'")
        mark = self._words["assumed"] if assumed else ""
        words = runs_of(description), runs_of(source)
        about = _about(description, source, mark, self._mark)
        row = rows.StepRow(kinds, anchor_of(key), *words, mark, self._formula(formula), about)
        return self._reserved.hold(row)

    def _check(self, check: Check, formula: str) -> str:
        name = runs_of(check.name)
        if check.status is not Status.PASS or check.reason:
            return ""
        outcome, worked = self._outcome(check, check.status), self._formula(formula)
        anchor, citation = anchor_of(check.key), str(check.citation)
        row = rows.CheckRow(anchor, name, check.combination, citation, outcome, worked)
        return self._reserved.hold(row)

    def _source(self, heading: str, beside: bool) -> str:
        return self._reserved.hold(rows.SourceRow(runs_of(heading), bool(beside)))

    def _meaning(self, name: str, description: str) -> str:
        return self._reserved.hold(rows.MeaningRow(symbol_run(name), runs_of(description)))

    def _paragraph(
        self,
        element: str,
        phrase: Phrase | str,
        width: float,
        lead: str = "",
        citation: object = "",
    ) -> str:
        """`element` is a tag and its classes. A long one may have to break across pages."""
        if not _ELEMENT.fullmatch(element):
            raise ValueError(f"no paragraph is a '{element}'")
        tag, *classes = element.split()
        words = phrase_runs(phrase, self._mark)
        if not words or len(str(words)) > _CHARACTERS_PER_MM * width:
            return ""
        paragraph = rows.Paragraph(tag, tuple(classes), float(width), lead, words, str(citation))
        return self._reserved.hold(paragraph)

    def _table(
        self, table: SetTable, batch: list[Any], room: float, is_narrow: bool, is_whole: bool
    ) -> str:
        table = table._replace(rows=batch)
        laid = fitted(table, room, is_narrow, lambda check: self._outcome(check, check.status))
        return self._reserved.hold(laid._replace(is_whole=is_whole)) if laid else ""

    def _outcome(self, check: Check, status: Status) -> Outcome:
        said = Outcome(status, self._words["status"][status])
        if check.ratio is None:
            return said
        said = said._replace(ratio=ratio_text(check, self._mark))
        if check.kind == "detailing":
            return said._replace(limit=self._words["limit"])
        return said._replace(filled=bar_length(check), bar_status=check.status)

    def _formula(self, token: str) -> Formula:
        formula = self._reserved.piece(token)
        assert isinstance(formula, Formula)
        return formula


@lru_cache(maxsize=4096, typed=True)
def _about(description: str, source: str, assumed: str, mark: DecimalMark) -> Markup:
    """It is not taken from the template, whose own markup must stay where it can be vetted."""
    html = phrase_html(description, mark)
    if assumed:
        html += Markup(' <b class="assumed">{}</b>').format(assumed)
    return html + Markup(" <cite>{}</cite>").format(phrase_html(source, mark)) if source else html
