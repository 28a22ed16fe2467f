"""Values that can be read, but can hardly be meant: most often a slip in the unit."""

from functools import cache
from typing import NamedTuple

from calcdoc.errors import InputError, Problem
from calcdoc.quantities.dimensions import LENGTH, Dimension
from calcdoc.quantities.numbers import significant
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import NO_UNIT, Amount
from calcdoc.sheet.records import Note, Working

# In newtons and metres. Beyond them, a product of a few values overflows.
_LEAST, _GREATEST = 1e-24, 1e18
_SHORTEST, _LONGEST = 1e-9, 1e5


class Usual(NamedTuple):
    """The sizes that a steel structure may have, with a wide margin. Zero is never doubted."""

    least: float
    greatest: float
    unit: str = ""


USUAL = {
    "F_y mean_yield": Usual(140, 1200, "MPa"),
    "F_u electrode": Usual(250, 2000, "MPa"),
    "f_c f_ck": Usual(8, 150, "MPa"),
    "gamma_c": Usual(1.2, 2),
    "deviation": Usual(0.01, 0.5),
    "sigma_adm": Usual(20, 1200, "kN/m2"),
    "K_p": Usual(1, 6),
    "span spans": Usual(0.1, 150, "m"),
    "L_x L_y L_z L_b L_b_bottom buckling_length": Usual(0.05, 200, "m"),
    "length": Usual(0.01, 200, "m"),
    "t t_f t_w thickness": Usual(0.4, 250, "mm"),
    "d D b_f diameter": Usual(3, 5000, "mm"),
    "screw_head": Usual(5, 50, "mm"),
    "leg throat": Usual(1.5, 35, "mm"),
    "cycles": Usual(1000, 1e10),
    "k_x k_y k_z": Usual(0.3, 10),
    "C_b": Usual(0.5, 5),
    "C_m C_mx C_my": Usual(0.2, 1),
    "B_2": Usual(1, 4),
    "compression tension N P V_x V_y F_x F_y": Usual(0, 200_000, "kN"),
    "M M_x M_y M_z T": Usual(0, 500_000, "kN*m"),
    "q q_x q_y": Usual(0, 5000, "kN/m"),
}
# F_y is a stress or a force, by its dimension.
_BY_KEY = {
    key: [usual for others, usual in USUAL.items() if key in others.split()]
    for key in " ".join(USUAL).split()
}


@cache
def undoubted_size(key: str, dimension: Dimension) -> float:
    """Up to this size, a force or a moment given for `key` draws no warning and no error."""
    limits = [(usual.greatest, read_unit(usual.unit)) for usual in _BY_KEY[key]]
    return min(most * unit.factor for most, unit in limits if unit.dimension == dimension)


def refuse_absurd(key: str, working: Working) -> None:
    size, is_length = abs(working.value), working.amount.quantity.dimension == LENGTH
    least, greatest = (_SHORTEST, _LONGEST) if is_length else (_LEAST, _GREATEST)
    if size and not least <= size <= greatest:
        side = "small" if size < least else "large"
        cause = f"'{key}' is far too {side}: {_text(working.amount)}"
        raise InputError(cause, "check its number and its unit")


def doubt_about(key: str, working: Working, like: str = "") -> Note | None:
    """A warning, if the value is outside what is usual for `key`, or for the key it is `like`."""
    amount = working.amount
    for usual in _BY_KEY.get(like or key, ()):
        unit = read_unit(usual.unit) if usual.unit else NO_UNIT
        size = round(abs(working.value) / unit.factor, 9)
        if unit.dimension == amount.quantity.dimension and size:
            if usual.least <= size <= usual.greatest:
                return None
            low, high = (Amount.written(f"{end:.12g}", unit) for end in usual[:2])
            side = "small" if size < usual.least else "large"
            problem = Problem(
                f"'{key}' is {_text(amount)}, which is unusually {side}",
                f"check its number and its unit: the usual is from {_text(low)} to {_text(high)}",
                working.where,
            )
            text = (
                f"El dato `{key}` vale ",
                amount,
                ", fuera de lo habitual (de ",
                low,
                " a ",
                high,
            )
            return Note("warning", (*text, "). Revisar su valor y su unidad."), problem=problem)
    return None


def _text(amount: Amount) -> str:
    return f"{amount.typed or significant(amount.magnitude)} {amount.unit.text}".strip()
