"""What a crane girder and a monorail share: the beam, its envelopes and its fatigue."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.cranes.moving_load import SECTIONS, Runway, Section
from calcdoc.codes.cirsoc301.fatigue import details, ranges
from calcdoc.codes.cirsoc301.member.inner import check_as_member
from calcdoc.codes.drawings.sketch import box
from calcdoc.codes.forces.origin import Origin, Traced
from calcdoc.codes.justification import Justification, out_of_scope
from calcdoc.codes.members.fatigue_input import FatigueDetail
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.section_sheet import enter_section
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Distance, Factor, Length
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Answer, Check, Sheet, figures, limit_state
from calcdoc.sheet.records import Use
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import RolledI, WeldedI

_MOST_SPANS = 12
_STRENGTH = "Resistencia de la viga"
_INFLUENCE, UNIFORM = "Líneas de influencia", "Viga bajo carga uniforme unitaria"


class RunwayBeam(Model):
    section: SectionInput
    """A rolled or welded I."""
    steel: SteelInput
    """A grade, whose strength follows the thickness, or its strengths."""
    length: Length
    """Of one span."""
    span_count: Count | None = None
    """Equal spans over which the beam is continuous. Default: 1."""
    L_b: Distance | None = None
    """Unbraced length of the top flange. Default: `length`."""
    L_b_bottom: Distance | None = None
    """The same for the bottom flange. A braking force buckles the beam over the longer one."""
    C_b: Factor | None = None
    """Moment gradient factor, which is held against the diagram. Default: 1."""
    fatigue: FatigueDetail | None = None
    """The cycles, and the worst detail of the flanges. Without it fatigue is unverified."""
    justification: Justification | None = None
    """The engineer's reason for what the rules leave out. It is printed."""
    count: Count | None = None
    """How many such beams the take-off counts. Default: 1."""

    @property
    def is_welded(self) -> bool:
        return isinstance(self.section.section.shape, WeldedI)

    @property
    def is_continuous(self) -> bool:
        return whole(self.span_count) > 1

    def modulus(self, *, top: bool) -> str:
        """The name of the elastic modulus at a flange: its own if it has one, or else S_x."""
        section = self.section.section
        key, name = ("S_x_top", "S_x_sup") if top else ("S_x_bottom", "S_x_inf")
        return name if key in section.overridden or not section.shape.symmetric_about_x else "S_x"


@limit_state(_STRENGTH)
def check_strength(s: Sheet, /, beam: RunwayBeam, forces: object, **keys: object) -> list[Check]:
    """Checks the beam as a member. `keys` are those of the member that the beam does not have."""
    shared = ("section", "steel", "L_b", "L_b_bottom", "C_b", "justification")
    count = str(whole(beam.count) * whole(beam.span_count))
    own = {key: getattr(beam, key) for key in shared} | {"length": "L", "count": count}
    # They are first-order extremes, each with the load at its own place.
    origin = Origin("derived", s.key, combination="1.2 D + 1.6 L", order="first")
    own["forces"] = Traced(forces, origin._replace(is_concurrent=False))
    return check_as_member(s, "viga", _STRENGTH, own | keys)


def enter_beam(s: Sheet, beam: RunwayBeam) -> None:
    section = beam.section.section
    if not isinstance(section.shape, RolledI | WeldedI):
        raise InputError("'section' must be a rolled or welded I", "", beam.where("section"))
    if whole(beam.span_count) > _MOST_SPANS:
        cause = f"'span_count' cannot be more than {_MOST_SPANS}"
        raise InputError(cause, "", beam.where("span_count"))
    s.subject = f"{section.name}, {beam.steel.name}"
    s.heading(f"Viga {section.name}")
    moduli = ("S_x",) if section.shape.symmetric_about_x else ("S_x_top", "S_x_bottom")
    enter_section(s, beam.section, ("A", "I_x", *moduli, "I_y"), {"A": "A_g"})
    # The member check records the section in full.
    s.drop(lambda entry: isinstance(entry, Use))
    materials.strengths(s, beam.steel, section.shape.max_thickness, product_of(section))
    materials.elastic_constants(s)
    s.input("L", beam.length, "Luz de cada tramo", unit="m")
    s.input("n_tramos", beam.span_count, "Tramos iguales y continuos", default="1")
    s.let("g_v = 77.3 kN/m3*A_g", "Peso propio de la viga")


def _metres(*places: float) -> str:
    return " y ".join(f"{place:.2f} m".replace(".", ",") for place in places)


def _first_greatest(sections: list[Section], size: Callable[[Section], float]) -> Section:
    """Of two mirrored sections, the left one, whatever their rounding."""
    greatest = max(map(size, sections))
    return next(section for section in sections if size(section) >= greatest - 1e-7 * abs(greatest))


def enter_envelopes(s: Sheet, runway: Runway) -> list[Section]:
    """The effects of unit wheels (eta) and of a unit load per length (mu). Reads g and P_i."""
    s.heading("Envolventes de la carga móvil")
    sections = runway.envelope()
    peak = _first_greatest(sections, lambda section: section.sagging)
    source = f"Línea de influencia en x = {_metres(peak.x)}, con carga en {_metres(*peak.wheels)}"
    words = "Mayor momento por unidad de carga móvil"
    s.given("eta_M", round(peak.sagging, 7), "m", words, source=source)
    shear = max(max(section.shear_up, -section.shear_down) for section in sections)
    s.given("eta_V", round(shear, 7), 0, "Mayor corte por unidad de carga", source=_INFLUENCE)
    uniform = [section.uniform_moment for section in sections]
    s.given("mu_M", max(uniform), "m2", "Mayor momento por unidad de g", source=UNIFORM)
    shear = max(abs(section.uniform_shear) for section in sections)
    s.given("mu_V", shear, "m", "Mayor corte por unidad de g", source=UNIFORM)
    if runway.spans > 1:
        hogging = -min(section.hogging for section in sections)
        words = "Mayor momento de apoyo por unidad de"
        s.given("eta_Ma", hogging, "m", f"{words} carga móvil", source=_INFLUENCE)
        s.given("mu_Ma", -min(uniform), "m2", f"{words} g", source=UNIFORM)
    s.let("M_L = P_i*eta_M", "Momento máximo de la carga móvil, con impacto")
    s.let("V_L = P_i*eta_V", "Corte máximo de la carga móvil, con impacto")
    s.figure("Posición de la carga para el momento máximo", _loaded_beam(s, runway, peak))
    _draw_envelopes(s, runway, sections, peak)
    return sections


def _loaded_beam(s: Sheet, runway: Runway, peak: Section) -> figures.Drawing:
    """The first three spans at most, where the greatest moment falls."""
    span, spans = runway.span, min(runway.spans, 3)
    depth, metre = s["d"], s.unit("m")
    strokes: list[figures.Stroke] = [box(0, 0, spans * span, depth, "steel")]
    strokes += [figures.Mark((i * span, 0), "roller" if i else "pinned") for i in range(spans + 1)]
    wheels = [x for x in peak.wheels if x < spans * span]
    strokes += [figures.Arrow((x, depth + spans * span / 10), (x, depth), "P_i") for x in wheels]
    for start, end in pairwise(sorted({0.0, *wheels, span})):
        length = Amount.of(round(end - start, 2), metre)
        strokes.append(figures.DimensionLine((start, 0), (end, 0), (length,), -2))
    return figures.Drawing(tuple(strokes), "wide")


def _draw_envelopes(s: Sheet, runway: Runway, sections: list[Section], peak: Section) -> None:
    load, along = s["P_i"], figures.Axis("x", s.unit("m"))
    drawn = [section for index, section in enumerate(sections) if index % (SECTIONS + 1) % 4 == 0]

    def curve(field: str, label: str) -> figures.Curve:
        return figures.Curve(tuple((at.x, load * getattr(at, field)) for at in drawn), label)

    label = figures.Label((peak.x, load * peak.sagging), ("M_L = ", s.step("M_L").amount), "above")
    moments = (curve("sagging", "Máximo"), curve("hogging", "Mínimo"))[: 1 + (runway.spans > 1)]
    plot = figures.Plot(along, figures.Axis("Momento", s.unit(MOMENT)), moments, (label,))
    s.figure("Envolvente de momentos de la carga móvil nominal, con impacto", plot)
    shears = (curve("shear_up", "Máximo"), curve("shear_down", "Mínimo"))
    plot = replace(plot, y=figures.Axis("Corte", s.unit(FORCE)), curves=shears, points=())
    s.figure("Envolvente de corte de la carga móvil nominal, con impacto", plot)


def factored_forces(
    s: Sheet, beam: RunwayBeam, extra_moment: str = ""
) -> dict[str, dict[str, str]]:
    """1.2 D + 1.6 L in the span and over a support, from g, P_i and H. Gives a member's forces."""
    s.note("Rige la combinación 1,2 D + 1,6 L. Se suman los máximos de D y de L.", "assumption")
    s.let("P_u = 1.6*P_i", "Carga móvil mayorada")
    s.let("V_u = 1.2*g*mu_V + P_u*eta_V", "Corte requerido")
    s.let("V_uH = 1.6*H*eta_V", "Corte por la fuerza transversal")
    forces = {}
    for place, mark, sign in (("Tramo", "", ""), ("Apoyo", "a", "-"))[: 1 + beam.is_continuous]:
        where = f"en el {place.lower()}"
        vertical = f"1.2*g*mu_M{mark} + P_u*eta_M{mark}{extra_moment}"
        s.let(f"M_ux{mark} = {vertical}", f"Momento requerido {where}")
        s.let(f"M_uy{mark} = 1.6*H*eta_M{mark}", f"Momento por la fuerza transversal {where}")
        moments = {"M_x": f"{sign}M_ux{mark}", "M_y": f"M_uy{mark}"}
        forces[place] = moments | {"V_y": "V_u", "V_x": "V_uH"}
    return forces if len(forces) > 1 else {"": forces["Tramo"]}


def enter_flexibility(s: Sheet, sections: list[Section]) -> None:
    words = "Mayor flecha por unidad de carga móvil, por E·I"
    s.given("eta_f", max(at.deflection for at in sections), "m3", words, source=_INFLUENCE)


@limit_state("Fatiga")
def check_fatigue(
    s: Sheet, beam: RunwayBeam, sections: list[Section], stiffened: bool = False
) -> list[ranges.RangeChecks] | Answer:
    """Each flange where its stress is ever tensile and varies most, under D + L with impact."""
    s.heading("Fatiga")
    if beam.fatigue is None:
        return s.unverified("Fatiga", "Faltan el detalle y los ciclos[[: `fatigue`]].")
    shape = beam.section.section.shape
    detail = details.with_own_thickness(s, beam.fatigue, shape)
    category = ranges.category_to_check(s, detail, of_a_flange=True)
    if not isinstance(category, str):
        return category
    if beam.fatigue.number in details.ON_THE_NET_SECTION:
        reason = "El detalle es de la sección neta, y aquí las tensiones son las de la bruta."
        out_of_scope(
            s, reason, beam.justification, "Fatiga en la sección neta", state="net_section_fatigue"
        )
    category = details.lowered_by_welds(s, category, shape, is_stiffened=stiffened)
    s.note(
        "El detalle se supone en la fibra extrema de la peor sección. Cada ciclo es el paso de la "
        "carga máxima con impacto, sin fuerzas horizontales.",
        "assumption",
    )
    flanges = (("inf", "inferior", 1), ("sup", "superior", -1))
    checks = []
    for mark, flange, sign in flanges[: 1 + beam.is_continuous]:
        name = f"Fatiga del ala {flange}"
        with s.part(f"ala_{mark}", name) as part:
            _enter_stresses(part, sections, beam.modulus(top=sign < 0), sign)
            checks.append(ranges.check_range(part, beam.fatigue, category, name))
    return checks


def _enter_stresses(s: Sheet, sections: list[Section], modulus: str, sign: int) -> None:
    weight, load = s["g"], s["P_i"]

    def stretching(at: Section) -> float:
        return sign * (weight * at.uniform_moment + load * (at.sagging if sign > 0 else at.hogging))

    stretched = [at for at in sections if stretching(at) > 0]
    worst = _first_greatest(stretched, lambda at: at.sagging - at.hogging)
    source = f"Líneas de influencia en x = {_metres(worst.x)}"
    for name, value, unit, words in (
        ("mu_x", worst.uniform_moment, "m2", "Momento por unidad de g"),
        ("eta_max", worst.sagging, "m", "Mayor momento por unidad de carga móvil"),
        ("eta_min", worst.hogging, "m", "Menor momento por unidad de carga móvil"),
    ):
        s.given(name, round(value, 7) + 0.0, unit, words, source=source)
    most, least = ("eta_max", "eta_min")[::sign]
    minus = "-" if sign < 0 else ""
    s.let(f"f_max = {minus}(g*mu_x + P_i*{most})/{modulus}", "Tensión máxima de servicio")
    s.let(f"f_min = {minus}(g*mu_x + P_i*{least})/{modulus}", "Tensión mínima de servicio")
