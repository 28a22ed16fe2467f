"""Steel grades, whose strength depends on the product and its thickness."""

import math
import re
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from typing import assert_never

from calcdoc.errors import InputError
from calcdoc.steel import shapes
from calcdoc.steel.section import Section
from calcdoc.steel.shapes.base import NOISE
from calcdoc.steel.tables import metres, read_table

_PASCALS = {"MPa": 1e6, "kgf/cm2": 98066.5}
_GIVE_STRENGTHS = "give the strengths instead: steel: {F_y: ..., F_u: ...}"


class Product(StrEnum):
    SHAPE = "shape"
    PLATE = "plate"
    TUBE = "tube"
    ROUND_TUBE = "round-tube"  # a steel without rows for these takes those for tubes
    BAR = "bar"  # solid and round; a steel without rows for bars takes those for shapes


class CodeFamily(StrEnum):
    """The design codes that a grade belongs to. MV103 stands for EA-95 too."""

    CIRSOC = "cirsoc"
    MV103 = "mv103"
    EUROPEAN = "european"


@dataclass(frozen=True, slots=True)
class Strength:
    """The values for band[0] < thickness ≤ band[1]. `note` is a caveat for the memoria."""

    F_y: float
    F_u: float | None
    band: tuple[float, float]
    standard: str
    note: str = ""


@dataclass(frozen=True, slots=True)
class Grade:
    """`quality` is the b of A42b or the JR of S275JR, which leaves F_y as it is."""

    name: str
    codes: CodeFamily
    table: tuple[tuple[Product, Strength], ...]
    quality: str = ""

    def strength(self, thickness: float, product: Product | str) -> Strength:
        if not thickness > 0:
            raise InputError("the thickness must be greater than zero")
        bands = [strength for made_as, strength in self.table if made_as == Product(product)]
        if not bands and product == Product.BAR:
            return self.strength(thickness, Product.SHAPE)
        if not bands and product == Product.ROUND_TUBE:
            return self.strength(thickness, Product.TUBE)
        if not bands:
            made = " and ".join(
                dict.fromkeys(f"{made_as}s".replace("-", " ") for made_as, _ in self.table)
            )
            asked = f"{product}s".replace("-", " ")
            raise InputError(
                f"steel {self.name} is specified for {made}, not for {asked}",
                f"choose another grade, or {_GIVE_STRENGTHS}",
            )
        for strength in bands:
            if thickness <= strength.band[1] + NOISE:
                return strength
        raise InputError(
            f"steel {self.name} is tabulated up to {bands[-1].band[1] * 1e3:g} mm thick, "
            f"not {thickness * 1e3:g} mm",
            _GIVE_STRENGTHS,
        )


def product_of(section: Section) -> Product:
    """The product whose strengths apply to `section`."""
    match shape := section.shape:
        case shapes.RoundBar():
            return Product.BAR
        case shapes.RoundTube():
            return Product.ROUND_TUBE
        case (
            shapes.RolledI()
            | shapes.WeldedI()
            | shapes.Channel()
            | shapes.Tee()
            | shapes.Angle()
            | shapes.DoubleAngle()
        ):
            pass
        case shapes.Box() | shapes.RectangularTube() | shapes.FlatBar():
            pass
        case shapes.ColdFormed():
            return Product.PLATE
        case _:
            assert_never(shape)
    if section.forming in (shapes.Forming.HOT_FINISHED, shapes.Forming.COLD_FORMED):
        return Product.TUBE
    return Product.PLATE if section.forming is shapes.Forming.WELDED else Product.SHAPE


@cache
def all_grades() -> tuple[Grade, ...]:
    tables: dict[tuple[str, str], list[tuple[Product, Strength]]] = {}
    for row in read_table("grades"):
        unit = _PASCALS[row["unit"]]
        strength = Strength(
            float(row["F_y"]) * unit,
            float(row["F_u"]) * unit if row["F_u"] else None,
            (metres(row["over_mm"]), metres(row["up_to_mm"]) if row["up_to_mm"] else math.inf),
            row["standard"],
            row["note"],
        )
        table = tables.setdefault((row["grade"], row["codes"]), [])
        table += [(Product(product), strength) for product in row["products"].split()]
    return tuple(
        Grade(name, CodeFamily(codes), tuple(table)) for (name, codes), table in tables.items()
    )


def find_grade(name: str) -> Grade:
    """The grade of that name, in any usual spelling."""
    grades, key = _grades_by_key(), _key(name)
    if key in grades:
        return grades[key]
    plain, quality = grades.get(key[:-1]), key[-1:]
    if plain and plain.codes is CodeFamily.MV103 and quality in "abcd":
        return replace(plain, name=plain.name + quality, quality=quality)
    if (european := re.fullmatch(r"(s\d{3})((j[r02]|k2)h?)", key)) and european[1] in grades:
        plain, quality = grades[european[1]], european[2].upper()
        return replace(plain, name=plain.name + quality, quality=quality)
    if key == "adn420":
        raise InputError("ADN 420 is not weldable", "use ADN 420 S")
    if re.fullmatch(r"((u500)?2592)?te\d\d", key):
        cause = f"the strengths of '{name}' (IRAM-IAS U 500-2592) are not in calcdoc's table"
        raise InputError(cause, f"from the standard or the mill's certificate, {_GIVE_STRENGTHS}")
    if key in ("a500", "a53"):
        own = ", ".join(grade.name for other, grade in grades.items() if other.startswith(key))
        raise InputError(f"steel '{name}' needs its grade", f"use one of {own}")
    # No nearest name: one digit apart lies a different steel, or one of another code.
    known = ", ".join(grade.name for grade in all_grades())
    raise InputError(f"unknown steel grade '{name}'", f"use one of {known}; or {_GIVE_STRENGTHS}")


@cache
def _grades_by_key() -> dict[str, Grade]:
    return {_key(grade.name): grade for grade in all_grades()}


def _key(name: str) -> str:
    letters_and_digits = re.sub(r"[\W_]", "", name.casefold())
    return re.sub("astm|iram(ias)?|(u500)?218|acero|tubo|grad[eo]|gr", "", letters_and_digits)
