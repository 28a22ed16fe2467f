"""`check: monorail`: a beam with a hoist that runs on its bottom flange."""

from collections.abc import Iterator

from calcdoc.codes.amounts import size_of, whole
from calcdoc.codes.cirsoc301.cranes import loads, rivals, runway
from calcdoc.codes.cirsoc301.cranes.moving_load import Runway, Section
from calcdoc.codes.cirsoc301.cranes.runway import RunwayBeam
from calcdoc.codes.cirsoc301.textbook import by_book, note_book
from calcdoc.codes.justification import justified
from calcdoc.codes.pieces.section_sheet import flange_names, sizes_of
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.inputs.fields import ForceMagnitude, Length
from calcdoc.inputs.model import Model
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, clause, limit_state, owing

_WELDS = "Soldaduras del alma con el ala inferior"
_BEAM = by_book("monorail.beam", "10.4")


class WheelOnFlange(Model):
    c: Length | None = None
    """From the wheel to the face of the web. Default: the wheel runs on the flange's tip."""
    b: Length | None = None
    """A strip 1.5 b wide resists each wheel. Default: the flange's outstand."""


class Monorail(RunwayBeam):
    capacity: ForceMagnitude
    """Rated load."""
    trolley: ForceMagnitude
    """Weight of the four-wheeled trolley and its hoist."""
    flange: WheelOnFlange | None = None
    """Where the wheels bear on the bottom flange."""


def check_monorail(s: Sheet, beam: Monorail) -> None:
    note_book(s, "el conjunto de verificaciones de un monorriel")
    runway.enter_beam(s, beam)
    s.let("g = g_v", "Carga permanente")
    s.heading("Acciones del aparejo")
    s.input("Q", beam.capacity, "Carga nominal")
    s.input("G_carro", beam.trolley, "Peso del carro y el aparejo")
    s.let("P = Q + G_carro", "Carga móvil")
    loads.with_impact(s, "monorail")
    sections = runway.enter_envelopes(s, Runway(s["L"], whole(beam.span_count), (0.0,)))
    with owing(
        s, runway.check_strength, check_flange, check_deflections, runway.check_fatigue, _web_welds
    ):
        runway.check_strength(s, beam, beam_forces(s, beam), load_at="bottom_flange")
        check_flange(s, beam)
        check_deflections(s, sections)
        runway.check_fatigue(s, beam, sections)
        _web_welds(s, beam)
    s.note(
        "Voladizos, topes, suspensiones, el arriostramiento longitudinal, y la fatiga de las "
        "uniones y de la flexión local del ala.",
        "excluded",
    )


@limit_state(_WELDS)
def _web_welds(s: Sheet, beam: Monorail) -> Answer:
    if not beam.is_welded:
        return NotApplicable("A rolled beam has no welds.")
    gap = "La carga cuelga de ellas, y Troglia no da la longitud en que se reparte."
    return justified(s, _WELDS, gap, beam.justification, state="web_welds")


@clause(*_BEAM)
def beam_forces(s: Sheet, beam: Monorail) -> dict[str, dict[str, str]]:
    """One load with impact, and a tenth of it sideways, bend the beam about both axes."""
    s.heading("Solicitaciones mayoradas")
    s.let("H = P_i/10", "Fuerza transversal por oscilación y tiro oblicuo")
    s.note("Como en Troglia, la fuerza transversal flexiona la viga sin torcerla.", "assumption")
    return runway.factored_forces(s, beam)


@limit_state("Flexión local del ala")
@clause(*by_book("monorail.flange", "10.4"))
def check_flange(s: Sheet, beam: Monorail) -> Check:
    """Each of four wheels bends an elastic strip of the bottom flange."""
    s.heading("Flexión local del ala inferior")
    wheel = beam.flange or WheelOnFlange()
    width, thickness = flange_names(beam.section.section.shape, top=False)
    s.let(f"b_v = ({width} - t_w)/2", "Vuelo del ala")
    s.input("c", wheel.c, "Distancia de la rueda al alma", default="b_v")
    if s.holds("c > b_v"):
        raise InputError("'c' is past the tip of the flange", "", wheel.where("c"))
    s.input("b_r", wheel.b, "Base del ancho colaborante", default="b_v")
    s.note(
        "[[No está confirmada la definición de esas dos medidas en Troglia. ]]Se usa el módulo "
        "elástico y, salvo que se indiquen, el vuelo del ala para [[ambas|las dos medidas]].",
        "departure",
    )
    s.let("M_uf = P_u/4*c", "Momento de una rueda")
    s.let(
        f"M_df = 0.90*F_y*1.5*b_r*{thickness}^2/6", "Resistencia de diseño a flexión de la franja"
    )
    return s.check("M_uf <= M_df", "Flexión local del ala")


@limit_state("Flechas")
@clause(*_BEAM)
def check_deflections(s: Sheet, sections: list[Section]) -> tuple[Check, Check]:
    """With self-weight and impact: L/600 down and L/900 sideways."""
    s.heading("Deformaciones en servicio")
    runway.enter_flexibility(s, sections)
    own = max(section.uniform_deflection for section in sections)
    s.given("mu_f", own, "m4", "Mayor flecha por unidad de g, por E·I", source=runway.UNIFORM)
    s.let("f_v = (g*mu_f + P_i*eta_f)/(E*I_x) -> mm", "Flecha vertical")
    vertical = s.check("f_v <= L/600", "Flecha vertical", kind="service")
    s.let("f_h = H*eta_f/(E*I_y) -> mm", "Flecha lateral")
    return vertical, s.check("f_h <= L/900", "Flecha lateral", kind="service")


def _rivals(beam: Monorail) -> Iterator[Rival[Monorail]]:
    yield from rivals.of_beam(beam, (0.0,))
    if not (wheel := beam.flange):
        return
    sizes = sizes_of(beam.section.section.shape)
    outstand = (sizes.get("b_f_bottom", sizes["b_f"]) - sizes["t_w"]) / 2
    # A wheel runs on the outer half of the flange: a lesser `c` may be its distance to the tip.
    if (wheel.c and wheel.c.value < outstand / 2) or size_of(wheel.b) > outstand:
        c = wheel.c if size_of(wheel.c) >= outstand / 2 else None
        usual = beam.model_copy(update={"flange": wheel.model_copy(update={"c": c, "b": None})})
        yield Rival("flange", "Con las medidas que da el vuelo del ala", usual)


MONORAIL = CheckType(
    title="Monorriel",
    summary="A hoist's beam: envelopes, strength, the bottom flange, deflections and fatigue.",
    inputs=Monorail,
    run=check_monorail,
    rivals=_rivals,
    example="""\
section: IPN 300
steel: F-24
length: 4 m
capacity: 15 kN
trolley: 1.5 kN
fatigue: {detail: 1.1, cycles_per_day: 20, years: 25}
""",
    clauses=(loads.with_impact, beam_forces, check_flange, check_deflections),
    not_covered=(
        "Cantilevered ends, curves, hangers, end stops and longitudinal bracing.",
        "The fatigue of the joints, and of the flange's bending under the wheels.",
        "The web welds of a welded I need a `justification`.",
    ),
)
