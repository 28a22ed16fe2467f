"""Holds a PDF's results, arithmetic and pages against what its attachments give."""

import re
from collections.abc import Sequence
from contextlib import closing
from importlib.metadata import version
from io import BytesIO

import pikepdf
import pypdfium2

from calcdoc.errors import FormatUnavailable, InputError, Problem
from calcdoc.project.calculation import Calculation
from calcdoc.render.pdf.archive import MARKS, RESULTS
from calcdoc.render.results import render_json
from calcdoc.render.words import words_in, words_of
from calcdoc.review.corrections import is_earlier_release
from calcdoc.review.delivered import Delivered
from calcdoc.review.verify.actions import active_content
from calcdoc.review.verify.annotations import list_annotations
from calcdoc.review.verify.arithmetic import recompute_lines
from calcdoc.review.verify.earlier import examine_earlier
from calcdoc.review.verify.findings import Finding, Report, quoted
from calcdoc.review.verify.page_text import Page, refuse_endless_pages, text_of
from calcdoc.review.verify.pages import page_mismatches
from calcdoc.review.verify.rebuild import calculation_of, fresh_pdf
from calcdoc.review.verify.results import result_mismatches

_PROGRAM = re.compile(r"calcdoc \d+\.\d+\.\d+")
_DAMAGED = Finding("document", "its pages or annotations are damaged")
_ALWAYS = (
    "that the inputs describe the real structure, or that its checks are all that it needs",
    "that calcdoc reads the design code rightly: values from tables, geometry and analysis are "
    "worked out again by calcdoc itself",
    "who made it: anyone can build a PDF that agrees with its own sources, so compare its "
    "fingerprint with the one that its author gives",
)


def examine(pdf: Delivered) -> Report:
    report = Report()
    try:
        with (
            closing(pypdfium2.PdfDocument(pdf.content)) as pages,
            pikepdf.open(BytesIO(pdf.content)) as objects,
        ):
            refuse_endless_pages(pages, len(pdf.content))
            report.is_partial = _is_earlier(pdf, pages, report)
            calculation = (examine_earlier if report.is_partial else _examine)(pdf, pages, report)
            _check_objects(objects, pages, calculation, report)
    except (pypdfium2.PdfiumError, pikepdf.PdfError):
        report.mismatches.append(_DAMAGED)
    if templates := pdf.own_templates:
        report.limits.append(
            f"what its own templates ({', '.join(templates)}) add to the pages or hide in them: "
            "read those attachments"
        )
    if MARKS in pdf.attachments:
        report.limits.append("its change bars and old values: the earlier version is not attached")
    if report.is_signed:
        report.limits.append("whether a digital signature is valid: ask a PDF reader")
    report.limits += _ALWAYS
    return report


def _is_earlier(pdf: Delivered, pages: Sequence[Page], report: Report) -> bool:
    """Only the label of a known release counts, and not if the pages name another."""
    ours = f"calcdoc {version('calcdoc')}"
    if pdf.creator == ours:
        return False
    maker = f"it says that it was made by {quoted(pdf.creator)}"
    if not is_earlier_release(pdf.release):
        report.limits.append(
            f"a PDF from another version: {maker}, which {ours} does not know. A mismatch may "
            "come from that alone: verify it with its own version, or see what this one changes "
            "with calcdoc diff"
        )
        return False
    printed = {found for page in pages for found in _PROGRAM.findall(text_of(page))}
    typed = b" ".join(pdf.attachments[name] for name in pdf.sources)
    others = sorted(found for found in printed if found.encode() not in typed)
    if others and pdf.creator not in printed:
        report.mismatches.append(Finding("document", f"{maker}, and its pages say {others[0]}"))
        return False
    return True


def _examine(pdf: Delivered, pages: Sequence[Page], report: Report) -> Calculation | None:
    calculation = None
    try:
        calculation = calculation_of(pdf)
        _check_results(pdf, calculation, report)
        _check_pages(pdf, pages, fresh_pdf(calculation), report)
    except FormatUnavailable:
        raise
    except InputError as error:
        report.mismatches += (
            Finding(str(problem.where or "attachments"), f"it cannot be rebuilt: {problem.cause}")
            for problem in error.problems or [Problem("it is not a valid project")]
        )
        report.limits.append("its pages, which could not be compared with a fresh build")
    return calculation


def _check_objects(
    objects: pikepdf.Pdf, pages: Sequence[Page], calculation: Calculation | None, report: Report
) -> None:
    words = words_of(calculation) if calculation else words_in("es")
    # The first page of a brief memoria is no cover: it holds the summary and the calculation.
    has_cover = calculation is None or (
        calculation.front_matter.has_cover and calculation.detail != "brief"
    )
    try:
        report.mismatches += active_content(objects)
        list_annotations(objects, pages, words, has_cover, report)
    except (AttributeError, TypeError, ValueError):  # any object can be of any type
        report.mismatches.append(_DAMAGED)


def _check_results(pdf: Delivered, calculation: Calculation, report: Report) -> None:
    known = {*calculation.sources, RESULTS, MARKS}
    strangers = [name for name in pdf.attachments if name not in known]
    report.mismatches += (
        Finding(f"attachment {quoted(name)}", "the project does not read it") for name in strangers
    )
    report.add(
        result_mismatches(pdf.results, render_json(calculation)),
        f"the attached sources (fingerprint {calculation.fingerprint}) give the attached results, "
        f"whose status is {calculation.status}",
    )
    count, faults = recompute_lines(calculation)
    report.add(faults, f"SymPy agrees with each of the {count} substitutions of a fresh build")


def _check_pages(pdf: Delivered, pages: Sequence[Page], fresh: bytes, report: Report) -> None:
    if fresh == pdf.content:
        report.confirmed.append("the file is the same as a fresh build, byte for byte")
        return
    with closing(pypdfium2.PdfDocument(fresh)) as own:
        alike = f"the text and drawing of every page ({len(own)}) are those of a fresh build"
        report.add(list(page_mismatches(pages, own)), alike)
