"""Numbers as plain text, in the document's language."""

from functools import lru_cache

from calcdoc.quantities.numbers import DecimalMark, localize, ratio_reading, significant
from calcdoc.quantities.units import TO_SUPERSCRIPTS, Amount, Unit
from calcdoc.sheet.records import Check, Status

NO_BREAK = "\u00a0"


def number_text(digits: str, mark: DecimalMark) -> str:
    mantissa, exponent = localize(digits, mark)
    return f"{mantissa}×10{exponent.translate(TO_SUPERSCRIPTS)}" if exponent else mantissa


@lru_cache(maxsize=512)
def unit_text(unit: Unit, mark: DecimalMark) -> str:
    """The unit, with the space that parts it from its number."""
    label = unit.label.replace(".", ",") if mark == "comma" else unit.label
    return label if label in ("", "°") else NO_BREAK + label


def magnitude_text(amount: Amount, mark: DecimalMark) -> str:
    return number_text(amount.typed or significant(amount.magnitude), mark)


def amount_text(amount: Amount, mark: DecimalMark) -> str:
    return magnitude_text(amount, mark) + unit_text(amount.unit, mark)


def ratio_text(check: Check, mark: DecimalMark) -> str:
    """Empty if there is no ratio. That of a failure never reads as 1 or less."""
    if check.ratio is None:
        return ""
    reading = ratio_reading(check.ratio, fails=check.status is Status.FAIL)
    return number_text(reading, mark).replace(">= ", f"≥{NO_BREAK}")
