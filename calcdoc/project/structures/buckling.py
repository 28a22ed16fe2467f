"""What the model says about how a member buckles, for the keys that the user left out."""

import math
from typing import Any

from calcdoc.analysis.plane.kinematics import Span
from calcdoc.analysis.plane.model import Structure
from calcdoc.analysis.plane.solver import Stiffness
from calcdoc.codes.elements.analysis_rules import FrameTraits
from calcdoc.project.structures.force_sets import ForceSet
from calcdoc.project.structures.members import METRE, MemberSpec, computed
from calcdoc.project.structures.states import Analysis
from calcdoc.quantities.dimensions import FORCE, LENGTH, STRESS
from calcdoc.sheet.sheet import Sheet

_STEEP = math.sin(math.radians(30))
_RIGID = 1e4


def traits_of(structure: Structure, spans: dict[str, Span]) -> FrameTraits:
    steep = [spans[name] for name in structure.bars if _is_steep(structure, name)]
    upright = [name for name in structure.bars if abs(structure.direction(name)[1]) > 0.98]
    return FrameTraits(
        sways=any(span.sways for span in steep),
        has_columns=any(structure.supports.keys() & spans[name].nodes for name in upright),
    )


def length_keys(s: Sheet, member: MemberSpec, analysis: Analysis) -> dict[str, Any]:
    """A span that is cut at nodes which nothing holds buckles over its whole length."""
    span = analysis.problem.spans[member.name]
    keys: dict[str, Any] = {"cantilever": True} if span.free else {}
    if len(span.bars) > 1:
        s.note(
            f"Forma una sola pieza de {span.nodes[0]} a {span.nodes[-1]}: donde el proyecto no da "
            "longitudes no arriostradas, se toman las de esa pieza."
        )
        keys |= dict.fromkeys(("L_x", "L_y", "L_z"), computed(span.length, METRE))
        lateral = computed(span.length * (2 if span.free else 1), METRE)
        keys |= dict.fromkeys(("L_b", "L_b_bottom"), lateral)
    if span.free and "L_y" not in member.keys:
        keys |= {"k_y": "fixed_free", "L_z": computed(2 * span.length, METRE)}
    return keys


def stability_keys(
    s: Sheet, member: MemberSpec, analysis: Analysis, sets: list[ForceSet]
) -> dict[str, Any]:
    """k in the frame's plane, and how second order is treated."""
    problem = analysis.problem
    keys: dict[str, Any] = {}
    if problem.layout.order == 2 and problem.rules.amplifies:
        keys["second_order"] = "included"
    if problem.method.direct:
        keys["stability"] = "direct"
    worst = min(sets, key=lambda each: each.N, default=None)
    if worst and worst.N < 0 and "k_x" not in member.keys:
        keys["k_x"] = _effective_length(s, member, analysis, worst)
    return keys


def lacks_amplification(member: MemberSpec, analysis: Analysis, sets: list[ForceSet]) -> bool:
    """Whether second order adds to the member's moments, and nothing says by how much."""
    problem, given = analysis.problem, member.given.second_order
    if problem.layout.order == 2 or not problem.rules.amplifies or getattr(given, "sway_x", None):
        return False
    if given == "included" and any(each.N < 0 and each.M.any() for each in sets):
        return True
    sways = traits_of(analysis.structure, problem.spans).sways or (
        problem.spans[member.name].sways and any(each.N < 0 for each in sets)
    )
    return sways and any(each.M.any() and math.isfinite(each.state.critical) for each in sets)


def _effective_length(s: Sheet, member: MemberSpec, analysis: Analysis, worst: ForceSet) -> Any:
    structure, name = analysis.structure, member.name
    span = analysis.problem.spans[name]
    is_stepped = len({structure.bars[bar].EI for bar in span.bars}) > 1
    is_link = _is_pin_ended(structure, span)
    if analysis.problem.method.direct:
        reason = "Análisis directo: la estabilidad del conjunto ya está en los esfuerzos"
    elif is_link and not is_stepped:
        reason = "Barra biarticulada: pandea entre sus nudos"
    elif span.free and not _leads_buckling(analysis, name, worst):
        return "fixed_free"
    elif is_stepped or span.free or (span.sways and _leads_buckling(analysis, name, worst)):
        return _from_critical_load(s, member, analysis, worst)
    else:
        reason = "Pandeo entre nudos: la barra no es una columna de un pórtico desplazable"
    return s.let("k = 1", reason).working


def _leads_buckling(analysis: Analysis, name: str, worst: ForceSet) -> bool:
    """A column does; a flat member only if it is compressed like an arch.

    A bracket or a rafter with little compression would get an absurd k from the frame's load.
    """
    structure, solution, spans = analysis.structure, worst.state.solved, analysis.problem.spans
    demand = {
        other: -solution.axial(other).min() * spans[other].length ** 2 / bar.EI
        for other, bar in structure.bars.items()
        if not all(bar.hinges)
    }
    columns = [demand[other] for other in demand if _is_steep(structure, other)]
    least = max([max(demand.values()) / 4, *(() if spans[name].free else columns)])
    return _is_steep(structure, name) or bool(demand[name] >= least)


def _from_critical_load(s: Sheet, member: MemberSpec, analysis: Analysis, worst: ForceSet) -> Any:
    """The k of the Euler strut that buckles when the frame does."""
    name, state = member.name, worst.state
    solution = analysis.first_order(state.combination.factors)
    # Pin-ended bars are checked for their own buckling, which must not pass for the frame's.
    spans = analysis.problem.spans.items()
    others = ((other, span) for other, span in spans if name not in span.bars)
    links = {other: _RIGID for other, span in others if _is_pin_ended(analysis.structure, span)}
    critical = analysis.solver.critical_factor(solution, Stiffness(1, links))
    compression = -float(solution.diagrams(name).N.min())
    if compression <= 0 or math.isinf(critical):
        return "fixed_free"
    source = f"Análisis de pandeo lineal, combinación {state.combination.name}"
    s.given("alpha_cr", critical, 0, "Factor de carga crítica del pórtico", source=source)
    s.given("N", compression, FORCE, "Compresión de la barra", source=source)
    section = analysis.sections[name].section
    s.given("E", analysis.problem.modulus, STRESS, "Módulo de elasticidad", source="Reglamento")
    inertia = section.properties["I_x"]
    s.given("I_x", inertia, 4 * LENGTH, "Momento de inercia", source=f"Geometría de {section.name}")
    given = member.given.L_x
    length = given.value if given and given.value else analysis.problem.spans[name].length
    s.given("L_x", length, LENGTH, "Longitud entre nudos", source="Geometría del modelo")
    # Above 1 at least, which is how the codes' checks know that the member sways.
    line = "k = max(pi/L_x*sqrt(E*I_x/(alpha_cr*N)), 1.01)"
    return s.let(line, "Factor de longitud efectiva en el plano del pórtico").working


def _is_pin_ended(structure: Structure, span: Span) -> bool:
    """Whether nothing restrains the rotation of either end."""

    def is_rigid(name: str, node: str) -> bool:
        bar = structure.bars[name]
        return node in bar.ends and not bar.hinges[bar.ends.index(node)]

    def is_restrained(name: str, node: str) -> bool:
        others = (is_rigid(other, node) for other in structure.bars if other != name)
        return is_rigid(name, node) and (structure.supports.get(node) == "fixed" or any(others))

    return not span.free and not any(is_restrained(span.bars[i], span.nodes[i]) for i in (0, -1))


def _is_steep(structure: Structure, name: str) -> bool:
    return abs(structure.direction(name)[1]) >= _STEEP
