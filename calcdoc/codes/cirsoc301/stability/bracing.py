"""`check: bracing`: the strength and stiffness that make a point of a member a braced one."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, Self

from pydantic import model_validator

from calcdoc.codes.amounts import resized, whole
from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.bending.flexure.segments import possible_gradient
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.formulas import sum_of
from calcdoc.codes.justification import Justification, justified
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.section_sheet import enter_section, flange_names
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.inputs import fields
from calcdoc.inputs.fields import Factor, ForceMagnitude, Length
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import FORCE, LINE_LOAD, MOMENT, describe
from calcdoc.sheet import Answer, Sheet, Unchecked, clause, limit_state, owing
from calcdoc.steel.shapes import Channel, RolledI, WeldedI

_STRENGTH, _STIFFNESS = "Resistencia de la riostra", "Rigidez de la riostra"
_SECTION_C3 = "Resistencia y rigidez según la Sección C.3"
# The force and stiffness coefficients, each with its equation.
_COLUMN = {
    "relative": ("0.004", "(6.1)", "2", "(6.2)"),
    "nodal": ("0.01", "(6.3)", "8", "(6.4)"),
    "storey": ("0.004", "(6.14)", "2", "(6.15)"),
}
_BEAM = {"relative": ("0.008", "(6.5)", "4", "(6.6)"), "nodal": ("0.02", "(6.7)", "10", "(6.8)")}


class WebStiffener(Model):
    b: Length
    """Width of each plate."""
    t: Length
    """Thickness of each plate."""
    sides: Literal["both", "one"] = "one"
    """Of the web."""


class BracedForces(Forces):
    """One set of factored forces, in what the brace holds."""

    compression: ForceMagnitude | None = None
    """In all the braced members together."""
    M_x: fields.Moment | None = None
    """In the braced beam. The sign is ignored."""


class Bracing(Model):
    system: Literal["relative", "nodal", "storey", "torsional"]
    """`relative` ties a point to its neighbours, `nodal` to a rigid support."""
    forces: BracedForces
    section: SectionInput | None = None
    """Of the braced beam: an I or a channel."""
    h_o: Length | None = None
    """Between the centroids of its flanges or chords. Default: from `section`."""
    L_b: Length
    """Between braces; for a storey, its height."""
    C_d: Factor | None = None
    """2 for the brace next to an inflection point. Default: 1."""
    angle: fields.Angle | None = None
    """Between the brace and the movement that it prevents. Default: 0°."""
    brace_force: ForceMagnitude | None = None
    """Factored force along the brace from other actions, such as wind."""
    strength: fields.AnyQuantity | None = None
    """Design strength of the brace and its joints: a force, or a moment if torsional."""
    stiffness: fields.AnyQuantity | None = None
    """Of the brace and its joints: force per length along it, or moment per radian."""
    length: Length | None = None
    """Torsional: the beam's span."""
    braces: fields.Count | None = None
    """Torsional: braced points within the span."""
    C_b: Factor | None = None
    """Torsional. Default: 1."""
    stiffener: WebStiffener | None = None
    """Torsional: the web stiffener at the brace."""
    justification: Justification | None = None
    """Stands in for the rules of the 2005 edition, which the sources do not give."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        torsional = self.system == "torsional"
        for key in ("section", "length", "braces") if torsional else ():
            if getattr(self, key) is None:
                raise InputError(f"'{key}' is missing", "a torsional brace needs it")
        if not torsional:
            self.refuse(("length", "braces", "C_b", "stiffener"), "is for 'system: torsional'")
        if torsional or not self.forces.M_x:
            self.refuse(("C_d",), "is for the lateral brace of a beam")
        if not self.forces.M_x:
            self.refuse(("section", "h_o"), "goes with 'M_x'")
        if torsional and (self.forces.compression or self.brace_force or self.angle):
            hint = "check the axial force's brace in an item of its own"
            cause = "a torsional brace takes no 'compression', 'brace_force' or 'angle'"
            raise InputError(cause, hint)
        if not (self.forces.compression or self.forces.M_x):
            raise InputError("give 'compression', 'M_x' or both")
        if self.forces.M_x and (self.system == "storey" or not (self.section or self.h_o)):
            raise InputError("'M_x' needs 'section' or 'h_o', and a system other than 'storey'")
        if self.angle and not 0 <= self.angle.value < math.radians(89):
            raise InputError("'angle' must be from 0° to 89°", "", self.angle.where)
        wanted = (MOMENT, MOMENT) if torsional else (FORCE, LINE_LOAD)
        for key, dimension in zip(("strength", "stiffness"), wanted, strict=True):
            given = getattr(self, key)
            if given and (given.amount.quantity.dimension != dimension or given.value <= 0):
                raise InputError(
                    f"'{key}' must be {describe(dimension)} above zero", "", given.where
                )
        return self


def _enter(s: Sheet, brace: Bracing) -> None:
    s.input("L_b", brace.L_b, "Distancia entre puntos arriostrados")
    if brace.forces.compression:
        s.input("P_u", brace.forces.compression, "Compresión requerida de lo que se arriostra")
    if not brace.forces.M_x:
        return
    s.input("M_x", brace.forces.M_x, "Momento flector de la viga")
    s.let("M_u = abs(M_x)", "Momento requerido")
    if brace.section:
        if not isinstance(brace.section.section.shape, RolledI | WeldedI | Channel):
            raise InputError("'section' must be an I or a channel", "", brace.where("section"))
        s.subject = f"Viga arriostrada {brace.section.section.name}"
        enter_section(s, brace.section, ("I_y",) if brace.system == "torsional" else ())
    words = "Distancia entre los centros de las alas"
    if brace.h_o:
        s.input("h_o", brace.h_o, words)
    else:
        assert brace.section
        _, bottom = flange_names(brace.section.section.shape, top=False)
        s.let("h_o = d - t_f" if bottom == "t_f" else f"h_o = d - (t_f + {bottom})/2", words)


@limit_state(_STRENGTH)
def _check_strength(s: Sheet, brace: Bracing, demand: str) -> Answer:
    if brace.strength is None:
        return s.unverified(_STRENGTH, "Falta su resistencia de diseño[[, `strength`]].")
    s.input("R_d", brace.strength, "Resistencia de diseño de la riostra y sus uniones")
    return s.check(f"{demand} <= R_d", _STRENGTH)


@limit_state(_STIFFNESS)
def _check_stiffness(s: Sheet, brace: Bracing, condition: str | Unchecked, unit: str) -> Answer:
    if isinstance(condition, Unchecked):
        return condition
    if brace.stiffness is None:
        return s.unverified(_STIFFNESS, "Falta su rigidez[[, `stiffness`]].")
    s.input("beta", brace.stiffness, "Rigidez de la riostra y sus uniones", unit=unit)
    return s.check(condition, _STIFFNESS)


def _check_along_brace(s: Sheet, brace: Bracing) -> None:
    s.input("theta", brace.angle, "Ángulo entre la riostra y el movimiento", default="0°")
    s.input("R_u_ext", brace.brace_force, "Fuerza en la riostra por otras acciones", default="0 kN")
    s.let("R_u = P_br/cos(theta) + R_u_ext", "Resistencia requerida de la riostra")
    _check_strength(s, brace, "R_u")


@clause(ed2005("bracing.stabilizing_force", "Troglia, 11.1"))
def stabilizing_force(s: Sheet, brace: Bracing) -> None:
    """2 % of the braced compression, added to other actions. It is not the check of C.3."""
    _enter(s, brace)
    is_lateral = brace.system != "torsional"
    with owing(s, _section_c3, *[_check_strength] * is_lateral):
        if is_lateral:
            forces = brace.forces
            total = sum_of(bool(forces.compression) and "P_u", bool(forces.M_x) and "M_u/h_o")
            s.let(f"C_u = {total}", "Compresión que se estabiliza")
            s.let("P_br = 0.02*C_u", "Fuerza estabilizante")
            _check_along_brace(s, brace)
        _section_c3(s, brace)


@limit_state(_SECTION_C3)
def _section_c3(s: Sheet, brace: Bracing) -> Unchecked:
    if brace.stiffness or brace.C_d or brace.system == "torsional":
        s.note("La rigidez, C_d y las riostras a torsión no intervienen en esta regla.")
    gap = "Troglia no da las expresiones de la Sección C.3; la edición 2018 sí las da."
    is_force = brace.system == "torsional"  # then nothing at all reads its moment
    return justified(s, _SECTION_C3, gap, brace.justification, state="bracing", is_force=is_force)


def check_bracing(s: Sheet, brace: Bracing) -> None:
    _enter(s, brace)
    with owing(s, _check_strength, _check_stiffness), citing(s, "C.3", "Ap. 6"):
        s.let("phi = 0.75", "Factor de resistencia")
        (torsional_brace if brace.system == "torsional" else _lateral_brace)(s, brace)


def _lateral_brace(s: Sheet, brace: Bracing) -> None:
    both = bool(brace.forces.compression and brace.forces.M_x)
    if brace.forces.compression:
        column_brace(s, brace.system, "_c" if both else "")
    if brace.forces.M_x:
        beam_brace(s, brace, "_v" if both else "")
    if both:
        s.let("P_br = P_br_c + P_br_v", "Fuerza requerida por la viga-columna")
        s.let("beta_br = beta_br_c + beta_br_v -> kN/cm", "Rigidez requerida por la viga-columna")
    _check_along_brace(s, brace)
    _check_stiffness(s, brace, "beta_br/cos(theta)^2 <= beta", "kN/cm")


@clause(ed2018("brace.column", "Ap. 6"))
def column_brace(s: Sheet, system: str, mark: str) -> None:
    """Relative and nodal braces of a column, and the bracing of a storey, at the real L_b."""
    force, force_eq, stiffness, stiffness_eq = _COLUMN[system]
    s.let(f"P_br{mark} = {force}*P_u", "Fuerza requerida por la compresión", force_eq)
    line = f"beta_br{mark} = {stiffness}*P_u/(phi*L_b) -> kN/cm"
    s.let(line, "Rigidez requerida por la compresión", stiffness_eq)


@clause(ed2018("brace.beam_lateral", "Ap. 6, 6.3.1"))
def beam_brace(s: Sheet, brace: Bracing, mark: str) -> None:
    """Lateral braces of a beam. A beam-column's add to those of its axial force."""
    force, force_eq, stiffness, stiffness_eq = _BEAM[brace.system]
    s.input("C_d", brace.C_d, "Factor de doble curvatura", default="1")
    if s["C_d"] < 1:
        raise InputError("'C_d' cannot be less than 1", "", brace.where("C_d"))
    s.let(f"P_br{mark} = {force}*M_u*C_d/h_o", "Fuerza requerida por la flexión", force_eq)
    line = f"beta_br{mark} = {stiffness}*M_u*C_d/(phi*L_b*h_o) -> kN/cm"
    s.let(line, "Rigidez requerida por la flexión", stiffness_eq)
    s.note(
        "La riostra se une junto al ala comprimida; en el extremo de un voladizo, junto a la "
        "traccionada, y cerca de un punto de inflexión, a las dos.",
        "assumption",
    )


@clause(ed2018("brace.beam_torsional", "Ap. 6, 6.3.2"))
def torsional_brace(s: Sheet, brace: Bracing) -> None:
    """Nodal torsional braces. They fail if the web is too flexible to pass on their stiffness."""
    materials.elastic_constants(s)
    s.input("L", brace.length, "Luz de la viga")
    s.input("n", brace.braces, "Puntos arriostrados dentro de la luz")
    words = "Factor de corrección por diagrama de momentos"
    s.input("C_b", possible_gradient(brace.C_b), words, default="1")
    s.let("M_br = 0.024*M_u*L/(n*C_b*L_b)", "Momento requerido de la riostra", "(6.9)")
    _check_strength(s, brace, "M_br")
    line = "beta_T = 2.4*L*M_u^2/(phi*n*E*I_y*C_b^2) -> kN*m/rad"
    s.let(line, "Rigidez requerida sin la distorsión del alma", "(6.11)")
    web = "1.5*h_o*t_w^3/12"
    if brace.stiffener:
        s.input("t_s", brace.stiffener.t, "Espesor del rigidizador")
        s.input("b_s", brace.stiffener.b, "Ancho del rigidizador")
        width = "(2*b_s)" if brace.stiffener.sides == "both" else "b_s"
        web = f"({web} + t_s*{width}^3/12)"
    s.let(f"beta_sec = 3.3*E/h_o*{web} -> kN*m/rad", "Rigidez del alma a la distorsión", "(6.12)")
    reason = "El alma se distorsiona y ninguna riostra alcanza: necesita un rigidizador mayor."
    gap = s.gap_unless("beta_sec > beta_T", _STIFFNESS, reason, fails=True)
    if gap is None:
        line = "beta_Tb = beta_T/(1 - beta_T/beta_sec) -> kN*m/rad"
        s.let(line, "Rigidez requerida de la riostra", "(6.10)")
    _check_stiffness(s, brace, gap or "beta_Tb <= beta", "kN*m/rad")


def _rivals(brace: Bracing) -> Iterator[Rival[Bracing]]:
    if brace.h_o and brace.section:
        yield Rival("h_o", "Con el h_o de la sección", brace.model_copy(update={"h_o": None}))
    if not (brace.length and brace.braces):
        return
    # A torsional brace needs less with a longer L_b and with more braces, and both cannot grow.
    spacing = brace.length.value / (whole(brace.braces) + 1)
    if brace.L_b.value > 1.01 * spacing:
        count = max(math.ceil(brace.length.value / brace.L_b.value - 0.01) - 1, 1)
        for key, value, words in (
            ("L_b", spacing, "Con la separación que dan la luz y el número de riostras"),
            ("braces", count, "Con el número de riostras que dan la luz y su separación"),
        ):
            other = brace.model_copy(update={key: resized(getattr(brace, key), value)})
            yield Rival(key, words, other)


BRACING_2018 = CheckType(
    title="Arriostramiento",
    summary="The strength and stiffness of the braces of a column, a beam or a storey.",
    inputs=Bracing,
    run=check_bracing,
    rivals=_rivals,
    example="""\
system: nodal
section: IPE 300
forces: {M_x: 110 kN*m}
L_b: 2 m
strength: 25 kN
stiffness: 120 kN/cm
""",
    clauses=(column_brace, beam_brace, torsional_brace),
    not_covered=("Continuous torsional bracing. The brace itself is a `member`.",),
)
BRACING_2005 = replace(
    BRACING_2018,
    summary="The force that stabilizes a compressed member or flange.",
    run=stabilizing_force,
    example=BRACING_2018.example + "justification: Cumple el Apéndice 6 de la edición 2018.\n",
    clauses=(stabilizing_force,),
    not_covered=("The strength and stiffness of C.3 need a `justification`.",),
)
