"""Dates, written with the year or the day first."""

import re
from datetime import date
from typing import Annotated

from pydantic import AfterValidator

from calcdoc.errors import InputError

_IN_FIGURES = re.compile(r"([0-9]{1,4})[-/.–−]([0-9]{1,2})[-/.–−]([0-9]{1,4})")


def _day_first(written: str) -> str:
    """A date in words, or with two figures for its year, stays as it is."""
    match = _IN_FIGURES.fullmatch(written.strip())
    if match is None or 4 not in (len(match[1]), len(match[3])):
        return written
    figures = [int(part) for part in match.groups()]
    year, month, day = figures if len(match[1]) == 4 else reversed(figures)
    try:
        date(year, month, day)
    except ValueError:
        hint = "write 2026-03-25, or the day first: 25/03/2026"
        raise InputError(f"'{written}' is not a date", hint) from None
    return f"{day:02}/{month:02}/{year}"


Date = Annotated[str, AfterValidator(_day_first)]
