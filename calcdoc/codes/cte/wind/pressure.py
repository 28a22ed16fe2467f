"""The keys of a wind item, and the pressure that its coefficients multiply."""

from collections.abc import Iterator
from itertools import islice
from typing import Literal, NamedTuple, Self, get_args

from pydantic import model_validator

from calcdoc.codes.actions.building import (
    Building,
    BuildingInput,
    Wall,
    enter_building,
    item_of_building,
)
from calcdoc.codes.actions.minimums import dispute_if_less
from calcdoc.codes.actions.wind_keys import Opening
from calcdoc.codes.cte.code import se_ae
from calcdoc.codes.cte.site import SiteInput, SpanishSite, enter_altitude
from calcdoc.codes.cte.tables import TERRAIN
from calcdoc.codes.justification import Justification, Reasons, disputed
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Ratio
from calcdoc.inputs.inherited import FROM_THE_PROJECT
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.sheet.lookup import look_up

_BY_ZONE = {"A": 0.42, "B": 0.45, "C": 0.52}  # kN/m²
_INSIDE = ("enclosure", "openings", "c_pi")
_TYPE_IT = "type its load cases"


class Wind(Model):
    site: SiteInput = FROM_THE_PROJECT
    """Default: the project's. It needs `roughness`."""
    building: BuildingInput
    """With a gable roof of 5° or more, and no parapet."""
    enclosure: Literal["enclosed", "partially_enclosed", "partially_open", "open"] | None = None
    """`enclosed` has no large openings, and no internal pressure. `open`, a free roof, is
    refused. Default: that of the wind item that gives the `building`."""
    openings: list[Opening] | None = None
    """The large ones. With any, `c_pi` is required."""
    c_pi: list[Ratio] | None = None
    """The greatest and the least internal coefficient, from Tabla 3.6, such as `[0.7, -0.5]`.
    Each acts with the wind from every side."""
    justification: Justification | None = None
    """Why a `q_b` less than the zone's holds, or a `c_pi` of one sign or too small."""

    @model_validator(mode="after")
    def _is_covered(self) -> Self:
        shape = self.building.shape
        if self.enclosure == "open":
            cause = "calcdoc lacks the CTE's coefficients for a free roof"
            raise InputError(cause, _TYPE_IT, self.where("enclosure"))
        if shape.roof != "gable" or shape.parapet:
            what = "a parapet" if shape.roof == "gable" else f"a roof that is {shape.roof}"
            cause = f"calcdoc lacks the CTE's coefficients for {what}"
            raise InputError(cause, f"it has those of a gable; {_TYPE_IT}", self.where("building"))
        if (self.openings or self.enclosure not in (None, "enclosed")) and not self.c_pi:
            hint = "read its greatest and least value from Tabla 3.6, as in 'c_pi: [0.7, -0.5]'"
            raise InputError("a building with openings needs 'c_pi'", hint, self.where())
        if any(abs(each.value) > 1 for each in self.c_pi or ()):
            raise InputError("'c_pi' is from -1 to 1", "", self.where("c_pi"))
        return self


class Inside(NamedTuple):
    """What an item says of its openings, for later items on the same building."""

    keys: Wind


@clause(se_ae("wind.pressure", "D.1"))
def dynamic_pressure(s: Sheet, site: SpanishSite, reasons: Reasons | None) -> Step:
    """0.42, 0.45 and 0.52 kN/m² in zones A, B and C. A typed one may be 0.5 kN/m² anywhere."""
    words = "Presión dinámica"
    if site.q_b:
        step = s.input("q_b", site.q_b, words, unit="kN/m2")
        least = min(_BY_ZONE[site.wind_zone or "C"], 0.5)
        dispute_if_less(s, "q_b", f"{least} kN/m2", reasons, "q_b")
        return step
    if site.wind_zone:
        return s.let(f"q_b = {_BY_ZONE[site.wind_zone]} kN/m2", f"{words}, zona {site.wind_zone}")
    return s.input("q_b", None, f"{words}, la de la zona C", default="0.52 kN/m2", unit="kN/m2")


@clause(se_ae("wind.exposure", "D.2"))
def exposure(s: Sheet, site: SpanishSite) -> None:
    """c_e = F·(F + 7k), with F = k·ln(max(z, Z)/L), up to 200 m. It is taken at the top."""
    if not site.roughness:
        hint = "I is a shore, II open country, III scattered obstacles, IV a town and V a centre"
        raise InputError("the site has no 'roughness'", hint, site.where())
    row = TERRAIN.where(roughness=site.roughness)
    for name in ("k", "L", "Z"):
        look_up(s, name, row, name, "Parámetro del entorno")
    s.let("F = k*ln(max(h, Z)/L)", "Factor de altura")
    s.let("c_e = F*(F + 7*k)", "Coeficiente de exposición")
    s.note("Todas las superficies llevan el coeficiente de exposición del punto más alto.")


@clause(se_ae("wind.pressure", "3.3.1"))
def scope(s: Sheet, site: SpanishSite) -> None:
    """Up to 2000 m of altitude, a slenderness of 6 and a height of 200 m."""
    if site.metres is None:
        s.note("El emplazamiento no está a más de {2000 m} de altitud.", "assumption")
    else:
        enter_altitude(s, site)
        s.within("H <= 2000 m", "Viento", "El DB SE-AE no se aplica a más de {2000 m} de altitud.")
    reason = "El DB SE-AE no cubre una construcción tan alta o tan esbelta."
    s.within("h <= min(6*min(b, l), 200 m)", "Viento", reason)


def enter_pressure(s: Sheet, given: Wind) -> Building:
    """Enters the building, its height h, and q_h, the pressure for a coefficient of 1."""
    building = enter_building(s, given.building)
    if not s.holds("abs(theta) >= 4.999° and theta >= -45° and theta <= 75°"):
        cause = "Tabla D.6 is for slopes from 5° to 75°, or from -5° to -45°"
        hint = f"calcdoc lacks the CTE's coefficients for a flat roof; {_TYPE_IT}"
        raise InputError(cause, hint if s.holds("abs(theta) < 5°") else "", given.where("building"))
    s.let("h = h_e + f -> m" if building.rise > 0 else "h = h_e -> m", "Altura del edificio")
    scope(s, given.site)
    dynamic_pressure(s, given.site, given.justification)
    exposure(s, given.site)
    s.let("q_h = q_b*c_e -> kN/m2", "Presión para un coeficiente unidad")
    return building


def _covers(own: list[Ratio] | None, other: list[Ratio] | None) -> bool:
    values = [0, *(each.value for each in own or ())]
    return all(min(values) <= each.value <= max(values) for each in other or ())


def _doubts(s: Sheet, openings: list[Opening], least: float, most: float) -> Iterator[str]:
    """The ends of Tabla 3.6 hold where all the openings are under pressure, or under suction."""
    if not least < 0 < most:
        yield "Según de dónde sople, un hueco da presión o succión interior, y falta una de ellas."
    suction, pressure = (-0.5, 0.7) if s.holds("h <= min(b, l)") else (-0.3, 0.5)
    areas = [sum(one.total for one in openings if one.wall == wall) for wall in get_args(Wall)]
    total = sum(one.total for one in openings)
    if total and max(areas) >= 0.9 * total and most < pressure:
        yield (
            "Los huecos se concentran en una fachada. Con el viento contra ella, la Tabla 3.6 da "
            f"un coeficiente de {{{pressure}}}, mayor que el dado."
        )
    if total and not min(areas) and least > suction:
        yield (
            "Con el viento contra una fachada sin huecos, todos quedan en succión y la Tabla 3.6 "
            f"da un coeficiente de {{{suction}}}, más desfavorable que el dado."
        )


def internal_coefficients(s: Sheet, given: Wind) -> list[Step]:
    """Enters c_pi_max and c_pi_min, and gives those that differ: none, if it is enclosed."""
    keys, item = given, item_of_building(given)
    earlier = s.published(Inside, item) if item else None
    if all(getattr(given, key) is None for key in _INSIDE):
        if not earlier:
            hint = "say 'enclosure: enclosed' or, if it has large openings, give 'c_pi'"
            raise InputError("the building's openings are not known", hint, given.where())
        keys = earlier.keys
    elif earlier and not _covers(given.c_pi, earlier.keys.c_pi):
        doubt = f"El mismo edificio tiene más presión o succión interior en `{item}`."
        disputed(s, "Presión interior", doubt, given.justification, state="c_pi")
    s.publish(Inside(keys))
    if not keys.c_pi:
        s.note("El edificio no tiene grandes huecos: no se considera presión interior.")
        return []
    if area := sum(opening.total for opening in keys.openings or ()):
        s.given("A_h", area, "m2", "Área de los huecos", source="Datos del proyecto")
    least, *_, most = sorted(2 * keys.c_pi, key=lambda each: each.value)
    words = "Coeficiente de presión interior"
    steps = [s.input("c_pi_max", most, f"{words}, el mayor")]
    steps.append(s.input("c_pi_min", least, f"{words}, el menor"))
    reasons = keys.justification or given.justification
    for doubt in islice(_doubts(s, keys.openings or [], least.value, most.value), 1):
        disputed(s, "Presión interior", doubt, reasons, state="c_pi")
    return steps[: 1 + (least.value < most.value)]
