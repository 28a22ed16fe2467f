"""Builds a stranger's project again. Its own templates run apart, with bounded time and memory."""

import multiprocessing
import re
import sys
from collections import Counter
from dataclasses import replace
from multiprocessing.connection import Connection

from calcdoc.errors import InputError
from calcdoc.project.calculation import Calculation
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.project.revision_marks import RevisionMarks
from calcdoc.project.runner import calculate
from calcdoc.render.formats import FormatUnavailable, render
from calcdoc.render.html import filled_templates
from calcdoc.render.pdf.archive import MARKS
from calcdoc.review.delivered import Delivered

TEMPLATE_SECONDS = 300.0
_TEMPLATE_BYTES = 4 << 30
_FORMULA = re.compile(r'<div class="formula[ "].*?</div>', re.DOTALL)


def calculation_of(pdf: Delivered) -> Calculation:
    calculation = calculate(pdf.project())
    if MARKS not in pdf.attachments:
        return calculation
    try:
        marks = RevisionMarks.model_validate_json(pdf.attachments[MARKS])
    except ValueError:
        raise InputError(f"'{MARKS}' is not what calcdoc writes") from None
    return replace(calculation, marks=marks)


def own_templates(calculation: Calculation) -> list[str]:
    return [path for path in (OWN_TEMPLATE, OWN_STYLE) if path in calculation.sources]


def fresh_pdf(pdf: Delivered, calculation: Calculation) -> bytes:
    if not own_templates(calculation):
        return render(calculation, "pdf")
    context = multiprocessing.get_context("spawn")
    receiving, sending = context.Pipe(duplex=False)
    process = context.Process(target=_build_apart, args=(pdf, sending), daemon=True)
    process.start()
    sending.close()
    try:
        if not receiving.poll(TEMPLATE_SECONDS):
            raise InputError(f"its templates did not finish in {TEMPLATE_SECONDS:g} s")
        answer: bytes | tuple[bool, str] = receiving.recv()
    except EOFError:
        raise InputError("its templates ran out of memory, or broke the build") from None
    finally:
        receiving.close()
        process.kill()
        process.join()
    if isinstance(answer, bytes):
        return answer
    is_our_lack, cause = answer
    raise (FormatUnavailable if is_our_lack else InputError)(cause)


def _build_apart(pdf: Delivered, answer: Connection) -> None:
    if sys.platform == "linux":
        import resource

        if resource.getrlimit(resource.RLIMIT_DATA)[0] == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_DATA, (_TEMPLATE_BYTES, _TEMPLATE_BYTES))
    try:
        calculation = calculation_of(pdf)
        _refuse_missing_formulas(calculation)
        answer.send(render(calculation, "pdf"))
    except InputError as error:
        answer.send((isinstance(error, FormatUnavailable), str(error)))


def _refuse_missing_formulas(calculation: Calculation) -> None:
    """A template that rewrites a line would otherwise agree with its own rebuild."""
    sources = {path: text for path, text in calculation.sources.items() if path != OWN_TEMPLATE}
    standard, own = (
        Counter(_FORMULA.findall(filled_templates(version, "print")))
        for version in (replace(calculation, sources=sources), calculation)
    )
    if missing := (standard - own).total():
        raise InputError(f"{OWN_TEMPLATE} alters or leaves out {missing} of the formulas")
