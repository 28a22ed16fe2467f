"""Reads a rendered memoria back: its HTML as a tree, its formulas as text, its PDF with Poppler."""

import re
import subprocess
import unicodedata
from functools import cache
from pathlib import Path

import tinyhtml5

import calcdoc
from tests.support import calc_project, calculation_of

SHOWCASE = Path(__file__).with_name("showcase.yaml")


@cache
def showcase():
    return calcdoc.calculate(SHOWCASE)


def page_of(calculation):
    html = calcdoc.render(calculation, "html").decode()
    return tinyhtml5.parse(html, namespace_html_elements=False)


def page_of_project(text, files=None):
    return page_of(calculation_of(text, files))


def page_of_calc(lines, top=""):
    return page_of_project(calc_project(lines, top))


def without_folds(page):
    """What paper shows of it."""
    for parent in list(page.iter()):
        for fold in [child for child in parent if child.get("class") == "fold"]:
            parent.remove(fold)
    return page


def by_id(page, anchor):
    return page.find(f".//*[@id='{anchor}']")


def by_class(element, name):
    return [found for found in element.iter() if name in found.get("class", "").split()]


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def rows_of(table):
    return [[text_of(cell) for cell in row] for row in table.iter("tr")]


def lines_of(element):
    """Each line of its formulas without spaces, as x_{sub}^{sup}, {above}/{below} and √{x}."""
    return [re.sub(r"\s", "", _linear(line)) for line in by_class(element, "line")]


def _linear(element):
    tag = element.tag.rpartition("}")[2]
    inner = [_linear(child) for child in element]
    forms = {
        "msub": "{}_{{{}}}",
        "msup": "{}^{{{}}}",
        "msubsup": "{}_{{{}}}^{{{}}}",
        "mfrac": "{{{}}}/{{{}}}",
        "msqrt": "√{{{}}}",
    }
    if tag in forms:
        return forms[tag].format(*inner)
    text = element.text or ""
    return (unicodedata.normalize("NFKC", text) if tag == "mi" else text) + "".join(inner)


def pdf_text(content, *options):
    command = ["pdftotext", *options, "-", "-"]
    text = subprocess.run(command, input=content, capture_output=True, check=True).stdout.decode()
    return text.replace("\u00a0", " ").replace("\u200b", "")
