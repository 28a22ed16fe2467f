"""Rows that Typst sets whole, words and all: steps, branches, checks that pass, and symbols.

Only the markup of the built-in templates is recognised. Any other stays with WeasyPrint.
"""

import re
from collections.abc import Container, Iterator
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree

from calcdoc.render.pdf.outcomes import SAID, outcome_source
from calcdoc.render.pdf.typst_formulas import source_of
from calcdoc.render.pdf.typst_maths import literal

FORMULA = r'<div class="formula">(?s:.*?)</div>'
_SYMBOL = r'<var>(?:<span class="owner">[^<]*</span>)?[^<]*(?:<sub>[^<]*</sub>)?</var>'
_PHRASE = rf"(?:[^<&]++|&(?:amp|lt|gt|quot|#x27|#3[49]);|{_SYMBOL})*+"
_ASSUMED = re.compile(r'<b class="assumed">([^<&]*)</b> ?')
_ABOUT = rf"{_PHRASE}(?:{_ASSUMED.pattern})?(?:<cite>{_PHRASE}</cite>)?"
ROW = (
    r'<div class="(?P<kind>step(?: decision| value(?: apart)?(?: beside)?)?)"'
    rf'(?: id="(?P<id>[^"]*)")?><div class="about">(?P<about>{_ABOUT})</div>'
    rf"(?P<formula>(?>{FORMULA}))</div>"
    r'|<div class="check pass" id="(?P<check_id>[^"]*)">\s*<p class="name"><span class="outcome">'
    rf"{SAID}</span><b>(?P<name>{_PHRASE})</b>(?P<case>{_PHRASE}(?:<cite>{_PHRASE}</cite>)?)\s*</p>"
    rf"\s*(?P<comparison>(?>{FORMULA}))\s*</div>"
    rf'|<p class="source(?: beside)?">(?P<source>{_PHRASE})</p>'
    rf'|<p class="meaning"><span class="term">(?P<term>{_SYMBOL})</span> (?P<meaning>{_PHRASE})</p>'
)
_ROW = re.compile(ROW)
_SPACES = re.compile(r"[ \t\r\n]+")
_FUNCTIONS = {"var": "variable", "sub": "lowered", "span": "owner", "cite": "cited"}
# In lines of text. A group does not break, so a page may end this much short; but each costs a
# box, and the rows of a long calculation go in taller ones.
_GROUP, _TALL_GROUP = 3, 6
_PIECES_IN_A_LINE = 8
_LONG_RUN = 24  # rows


class Group(NamedTuple):
    """`anchor` is the id of its first row, if anything links to it."""

    source: str
    anchor: str


def grouped(run: str, linked: Container[str]) -> Iterator[Group]:
    """A row that is linked to opens a group."""
    rows: list[re.Match[str]] = []
    lines = 0
    found = list(_ROW.finditer(run))
    tallest = _TALL_GROUP if len(found) >= _LONG_RUN else _GROUP
    for row in found:
        is_full = lines + _lines(row) > tallest or _id_of(row) in linked
        if rows and is_full and not _belong_together(rows[-1], row):
            yield _group(rows, linked)
            rows, lines = [], 0
        rows.append(row)
        lines += _lines(row)
    yield _group(rows, linked)


def _belong_together(first: re.Match[str], second: re.Match[str]) -> bool:
    """A source stays with the row after it, and a check with the step before it."""
    return first["source"] is not None or bool(first["formula"] and second["comparison"])


def _lines(row: re.Match[str]) -> int:
    if row["source"] is not None:
        return 2  # with its first row
    formula = row["formula"] or row["comparison"] or ""
    lines = formula.count('"line short"') + 2 * formula.count('"line"')
    lines += formula.count("<math>") // _PIECES_IN_A_LINE
    return max(lines, 1) * (2 if "<mfrac" in formula else 1) + bool(row["comparison"])


def _id_of(row: re.Match[str]) -> str:
    return row["id"] or row["check_id"]


def _group(rows: list[re.Match[str]], linked: Container[str]) -> Group:
    anchor = next((name for name in map(_id_of, rows) if name in linked), "")
    is_beside = ' beside"' in rows[0][0].partition(">")[0]
    width = "list-width" if rows[0]["term"] else "beside-width" if is_beside else "page-width"
    return Group(f"#rows({width},{','.join(map(_row, rows))})", anchor)


def _row(row: re.Match[str]) -> str:
    if row["source"] is not None:
        return f"source({_words(row['source'])})"
    if row["term"]:
        return f"meaning({_words(row['term'])},{_words(row['meaning'])})"
    if row["comparison"]:
        about = f'named({_words(row["name"])})+" "+{_words(row["case"])}'
        return f"check({about},{outcome_source(row)},{source_of(row['comparison'])})"
    kinds = row["kind"].split()
    function, *options = kinds[1:] or kinds
    flags = "".join(f",{option}:true" for option in options)
    marks = "".join(f"+assumed({literal(word)})" for word in _ASSUMED.findall(row["about"]))
    about = _words(_ASSUMED.sub("", row["about"]))
    return f"{function}({about},{source_of(row['formula'])}{marks}{flags})"


@lru_cache(maxsize=4096)
def _words(markup: str) -> str:
    markup = _SPACES.sub(" ", markup).strip()
    return _content(ElementTree.fromstring(f"<p>{markup}</p>"))


def _content(element: ElementTree.Element) -> str:
    parts = [literal(element.text or "")]
    for child in element:
        parts += [f"{_FUNCTIONS[child.tag]}({_content(child)})", literal(child.tail or "")]
    return "+".join(part for part in parts if part != '""') or '""'
