"""The steel, its elastic constants and the partial factors."""

from typing import Annotated, Literal, Self, TypeAlias

from pydantic import model_validator

from calcdoc.codes.en1993.code import ec3
from calcdoc.codes.pieces.steel_input import GivenSteel, Steel, enter_steel
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Factor
from calcdoc.inputs.inherited import inherited
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.steel.grades import CodeFamily, Grade, Product

Gamma: TypeAlias = Literal["gamma_M0", "gamma_M1", "gamma_M2"]

_IN_SPAIN: dict[Gamma, tuple[str, str]] = {
    "gamma_M0": ("1.05", "Coeficiente parcial para la resistencia de las secciones"),
    "gamma_M1": ("1.05", "Coeficiente parcial para la inestabilidad"),
    "gamma_M2": ("1.25", "Coeficiente parcial para la rotura y las uniones"),
}


class PartialFactors(Model):
    """The partial factors on resistance. One that is left out is Spain's."""

    gamma_M0: Factor | None = None
    """For cross-sections. Default: 1.05."""
    gamma_M1: Factor | None = None
    """For buckling. Default: 1.05."""
    gamma_M2: Factor | None = None
    """For rupture, bolts and welds. Default: 1.25."""

    @model_validator(mode="after")
    def _divide_the_resistance(self) -> Self:
        for name, given in self:
            if given and given.value < 1:
                hint = "it divides the resistance"
                raise InputError(f"'{name}' cannot be less than 1", hint, given.where)
        return self


PartialFactorsInput = Annotated[PartialFactors | None, inherited(PartialFactors, required=False)]


@clause(ec3("gamma", "6.1"))
def partial_factors(s: Sheet, given: PartialFactors | None, *names: Gamma) -> list[Step]:
    """γM0 = γM1 = 1.05 and γM2 = 1.25, as in Spain, unless `partial_factors` sets others."""
    return [s.once(_enter_factor, given, name) for name in names]


def _enter_factor(s: Sheet, given: PartialFactors | None, name: Gamma) -> Step:
    spanish, words = _IN_SPAIN[name]
    if typed := getattr(given, name, None):
        return s.input(name, typed, words)
    return s.let(f"{name} = {spanish}", words)


@clause(ec3("steel", "3.2.6"))
def elastic_constants(s: Sheet) -> None:
    """E = 210000 MPa and G = 81000 MPa."""
    s.let("E = 210000 MPa", "Módulo de elasticidad")
    s.let("G = 81000 MPa", "Módulo de elasticidad transversal")


@clause(ec3("steel", "3.2.1"))
def strengths(
    s: Sheet,
    steel: GivenSteel,
    thickness: float,
    product: Product,
    names: tuple[str, str] = ("f_y", "f_u"),
    descriptions: tuple[str, str] = ("Límite elástico", "Resistencia a tracción"),
) -> Steel:
    """f_y and f_u of the product standard, by the thickest element and up to 63 mm. They are never
    above those of Table 3.1."""
    entered = enter_steel(s, steel, thickness, product, names, descriptions)
    if isinstance(steel.steel, Grade) and steel.steel.codes is not CodeFamily.EUROPEAN:
        s.note(
            f"El acero {steel.name} no figura en EN 1993. Se usa con la resistencia de su propia "
            "norma, y se le supone la ductilidad que exige el cálculo plástico.",
            "departure",
            is_less_safe=True,
        )
    return entered
