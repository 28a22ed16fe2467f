"""`check: joint`: what a joint must carry, and which fasteners may share it."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from calcdoc.codes.forces.combinations import without_traces
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.formulas import magnitude
from calcdoc.codes.justification import Justification, disputed
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.materials import Steel, design_strength
from calcdoc.codes.mv103.outlines import webs_of
from calcdoc.codes.mv103.rivals.materials import understated
from calcdoc.codes.mv103.sections import SpanishSection, enter_spanish_section, enter_web_depth
from calcdoc.codes.mv103.strength.stresses import web_area
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.fields import Force, ForceMagnitude, Length, Moment
from calcdoc.inputs.model import Model
from calcdoc.sheet import Answer, Answers, NotApplicable, Sheet, Working, clause, limit_state, owing
from calcdoc.steel.grades import product_of

Fastener = Literal[
    "rivets", "existing_rivets", "ordinary_bolts", "fitted_bolts", "high_strength_bolts", "welds"
]
_FORCES = {
    "compression": ("N", "Esfuerzo normal"),
    "tension": ("N", "Esfuerzo normal"),
    "M_x": ("M", "Momento flector"),
    "V_y": ("T", "Esfuerzo cortante"),
}


class JointForces(Forces):
    compression: ForceMagnitude | None = None
    """Axial, and never negative."""
    tension: ForceMagnitude | None = None
    """The same."""
    M_x: Moment | None = None
    """About the strong axis."""
    V_y: Force | None = None
    """Along the web."""

    def acting(self, key: str) -> Working | None:
        """That force, unless it is left out or zero."""
        given: Working | None = getattr(self, key)
        return given if given and given.value else None


class Rivet(Model):
    diameter: Length
    """Nominal."""
    grip: Length
    """The sum of the thicknesses joined."""


class Joint(Model):
    section: SpanishSection
    """Of the member that is joined."""
    steel: Steel
    """A grade, its strengths, or test results."""
    forces: Annotated[JointForces, AfterValidator(without_traces)]
    """The factored forces that the joint transmits."""
    fasteners: tuple[Fastener, ...]
    """All the kinds in the joint. `existing_rivets` are sound ones in a joint being reinforced."""
    precise_forces: bool = False
    """The forces are well known and cannot grow. Default: it must match the member's capacity."""
    rivet: Rivet | None = None
    """To work out its hole and the length of its shank."""
    strength: JointForces | None = None
    """What the joint can carry, worked out apart. Without it the joint is unverified."""
    justification: Justification | None = None
    """Why a value holds where other data deny it. It is printed."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.fasteners:
            raise InputError("'fasteners' is empty", "", self.where("fasteners"))
        if self.forces.acting("compression") and self.forces.acting("tension"):
            raise InputError("give the greater of 'compression' and 'tension', not both")
        return self


def check_joint(s: Sheet, joint: Joint) -> None:
    section = joint.section.section
    s.subject = f"{section.name}, {joint.steel.name}"
    enter_spanish_section(s, joint.section, ("A", "S_x"))
    design_strength(s, joint.steel, section.shape.max_thickness, product_of(section))
    with owing(s, mixed_fasteners, _check_resistance):
        design_forces(s, joint)
        mixed_fasteners(s, set(joint.fasteners))
        if joint.rivet:
            rivet_sizes(s, joint.rivet)
        _check_resistance(s, joint)
    s.note("La pieza unida, que se comprueba aparte con su sección neta.", "excluded")


@limit_state("Resistencia de la unión")
@clause(*articles("joint.general", ea="3.6.1"))
def _check_resistance(s: Sheet, joint: Joint) -> Answers:
    """With well-known forces, the third of the member's capacity is only advice."""
    answers: list[Answer] = []
    for key, (name, words) in _FORCES.items():
        if not joint.forces.acting(key):
            continue
        title = f"Resistencia de la unión: {words.lower()}"
        if given := getattr(joint.strength, key, None):
            s.input(f"{name}_R", given, f"{words} que resiste la unión, calculado aparte")
            demand = magnitude(s, f"{name}_star") if joint.precise_forces else f"{name}_d_star"
            strength = magnitude(s, f"{name}_R")
            answers.append(s.check(f"{demand} <= {strength}", title))
            if s[demand] <= s[strength] < s[f"{name}_d_star"]:
                s.warn(
                    f"{words}: la unión no alcanza el tercio de lo que resiste la pieza, como "
                    "aconseja la norma.",
                    Problem(f"{s.key}: the joint is weaker than the advised third of its member"),
                )
        else:
            reason = (
                "[[No se dispone de|No se aplican]] las reglas de esta norma para roblones, "
                "tornillos y soldaduras[[: calcule aparte la resistencia y dela en `strength`|, y "
                "falta su resistencia]]."
            )
            answers.append(s.unverified(title, reason))
    if joint.strength:
        s.note("Las resistencias dadas son simultáneas y no se comprueban aquí.", "assumption")
    return answers or NotApplicable("The joint carries no force.")


@clause(*articles("joint.general", ea="3.6.1"))
def design_forces(s: Sheet, joint: Joint) -> None:
    """The member's capacity or, if the forces are well known, these; a third of it is advised."""
    forces, shape = joint.forces, joint.section.section.shape
    shear_area = "A"
    if webs_of(shape) and forces.V_y:
        enter_web_depth(s, shape)
        shear_area = web_area(shape)
    capacities = {"N": "A*sigma_u", "M": "W_x*sigma_u", "T": f"{shear_area}*sigma_u/sqrt(3)"}
    shares = {}
    for key, (name, words) in _FORCES.items():
        if not (given := forces.acting(key)):
            continue
        s.input(f"{name}_star", given, f"{words} ponderado")
        s.let(f"{name}_u = {capacities[name]}", f"{words} que agota la sección bruta")
        least = f"{name}_u/3" if joint.precise_forces else f"{name}_u"
        acting = magnitude(s, f"{name}_star")
        s.let(f"{name}_d_star = max({acting}, {least})", f"{words} de cálculo de la unión")
        shares[name] = s[acting] / s[f"{name}_u"]
    _weigh_member(s, joint, *(shares.get(name, 0) for name in "NMT"))


def _weigh_member(s: Sheet, joint: Joint, axial: float, bending: float, shear: float) -> None:
    """Takes each force's share of what exhausts the member. A hinge may carry more than that."""
    known = joint.section.section.properties
    # No section that is symmetric about x has more plastic reserve than this parabola.
    if max(axial**2 + bending * known["S_x"] / known["Z_x"], shear) > 1:
        doubt = "Los esfuerzos agotan la pieza unida, aun con toda su sección plastificada."
        disputed(s, "Resistencia de la pieza", doubt, joint.justification, state="member_strength")
    elif axial + bending > 1:
        s.warn(
            "Los esfuerzos superan el límite elástico de la pieza unida, que no se comprueba aquí.",
            Problem(f"{s.key}: the forces are more than the joined member carries elastically"),
        )


@limit_state("Combinación de medios de unión")
@clause(*articles("joint.general", ea="3.6.1"))
def mixed_fasteners(s: Sheet, kinds: set[Fastener]) -> Answer:
    """Welds share load only with high-strength bolts or existing rivets; rivets never with
    ordinary bolts.
    """
    answer: Answer = NotApplicable("Ordinary bolts and rivets do not share the joint.")
    if "ordinary_bolts" in kinds and kinds & {"rivets", "existing_rivets"}:
        reason = "No se permiten tornillos ordinarios junto con roblones."
        answer = s.fail("Combinación de medios de unión", reason, kind="detailing")
    if "welds" not in kinds:
        return answer
    if kinds & {"rivets", "ordinary_bolts", "fitted_bolts"}:
        s.note("Junto a la soldadura, los roblones nuevos y los tornillos corrientes solo fijan.")
    if "high_strength_bolts" in kinds:
        s.note("Los tornillos de alta resistencia pueden colaborar con la soldadura.")
    if "existing_rivets" in kinds:
        s.note(
            "Los roblones existentes llevan la carga permanente antigua; la soldadura, todas las "
            "sobrecargas y la carga permanente nueva."
        )
    return answer


@clause(*articles("joint.general", ea="3.6.2.1"))
def rivet_sizes(s: Sheet, rivet: Rivet) -> None:
    """A rivet's hole is 1 mm wider than it, and its shank 4d/3 longer than the grip."""
    s.input("d", rivet.diameter, "Diámetro nominal del roblón", unit="mm")
    s.input("e_tot", rivet.grip, "Suma de los espesores unidos", unit="mm")
    s.let("a = d + 1 mm -> mm", "Diámetro del agujero")
    s.let("l = 4*d/3 + e_tot -> mm", "Longitud recomendada de la espiga")


JOINT = CheckType(
    title="Unión",
    summary="The forces that a joint must be designed for, and the rules on mixed fasteners.",
    inputs=Joint,
    run=check_joint,
    rivals=lambda joint: understated(joint, joint.section),
    example="""\
section: IPE 300
steel: A42
fasteners: [existing_rivets, welds]
precise_forces: true
forces:
  M_x: 3 t*m
  V_y: 14 t
strength:
  M_x: 6 t*m
  V_y: 18 t
""",
    clauses=(design_strength, design_forces, mixed_fasteners, rivet_sizes),
    not_covered=("The strength of rivets, bolts and welds, which you give.",),
)
