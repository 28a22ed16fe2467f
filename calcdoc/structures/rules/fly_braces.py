"""Fly braces keep a member from twisting, by bending the purlins that they start from."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.codes.forces.origin import Origin, Traced
from calcdoc.inputs.data import Keys, Scalar, with_keys
from calcdoc.inputs.model import validate
from calcdoc.quantities.dimensions import AREA, FORCE, LENGTH, MOMENT, STRESS
from calcdoc.sheet import Sheet
from calcdoc.sheet.records import Citation, Piece
from calcdoc.steel.shapes import Angle
from calcdoc.structures.model.members import METRE, computed
from calcdoc.structures.model.purlin_inputs import FlyBraces
from calcdoc.structures.rules.member_check import MemberCheck
from calcdoc.structures.rules.states import Analysis

_GEOMETRY = "Geometría del modelo"
# The rule of a torsional brace, with C_b = 1, and that of a column's brace for half its load.
_CITATION = Citation("CIRSOC 301-2018, Ap. 6, 6.3.2")
_MOMENT = "0.024*M_u*L/(n*L_b) + 0.01*P_u/2*h_o"
_STIFFNESS = "(2.4*L*M_u^2/(n*E*I_y) + 8*P_u/2*h_o^2/L_b)/0.75"
_LINES: tuple[tuple[str, str], ...] = (
    ("l = sqrt(a^2 + h_o^2)", "Longitud de la tornapunta"),
    (f"M_br = {_MOMENT}", "Momento requerido para sujetar la barra"),
    ("M_c = M_br/n_c", "Momento sobre cada correa"),
    ("N_u = M_c*l/(a*h_o)", "Fuerza en cada tornapunta, de uno u otro signo"),
    (f"beta_T = {_STIFFNESS} -> kN*m/rad", "Rigidez requerida"),
    (
        "beta = n_c/(L_c/(2*E*I_c) + l^3/(E*A_t*a^2*h_o^2)) -> kN*m/rad",
        "Rigidez de las correas y las tornapuntas",
    ),
)
_WORDS: dict[str, tuple[int | str, str]] = {
    "M_u": (MOMENT, "Mayor momento que comprime el ala libre, a ambos lados del nudo"),
    "P_u": (FORCE, "Mayor compresión, a ambos lados del nudo"),
    "L": (LENGTH, "Longitud de la pieza"),
    "n": (0, "Nudos con tornapuntas en la pieza"),
    "L_b": (LENGTH, "Mayor distancia al siguiente nudo sin giro"),
    "h_o": (LENGTH, "Distancia entre las alas"),
    "I_y": (4 * LENGTH, "Menor momento de inercia de la pieza"),
    "a": (LENGTH, "Distancia del nudo a la tornapunta, sobre la correa"),
    "A_t": (AREA, "Área de la tornapunta"),
    "n_c": (0, "Correas con tornapunta en el nudo"),
    "L_c": (LENGTH, "Luz de la correa"),
    "I_c": (4 * LENGTH, "Momento de inercia de la correa"),
    "E": (STRESS, "Módulo de elasticidad"),
}


class Fly(NamedTuple):
    """The fly braces of one node, with their working on a scratch `sheet`.

    Where the purlins do not hold the member sideways, they are idle.
    """

    node: str
    given: FlyBraces
    purlins: list[str]
    values: dict[str, float]
    sheet: Sheet
    is_idle: bool


def flies_of(s: Sheet, analysis: Analysis) -> list[Fly]:
    layout, found = analysis.problem.layout, []
    for given in layout.fly_braces:
        for node in given.nodes:
            line = layout.lines.flies[node]
            purlins = layout.lines.purlins_at(node, line)
            values, sheet = _values(analysis, given, node, purlins), s.scratch(sees="nothing")
            _work(sheet, values)
            is_idle = (node, line) not in analysis.bracing.held
            found.append(Fly(node, given, purlins, values, sheet, is_idle))
    return found


def _values(
    analysis: Analysis, given: FlyBraces, node: str, purlins: list[str]
) -> dict[str, float]:
    lines, bracing = analysis.problem.layout.lines, analysis.bracing
    line = lines.flies[node]
    runs = [analysis.holds.twist[bar] for bar in lines.frame.meeting[node] if bar in line.bars]
    near = [line.bars.index(bar) for run in runs for bar in run.bars]
    forces, h_o = bracing.forces_along(line), bracing.depth_of(line)
    acting = (lines.flies.get(each) == line and (each, line) in bracing.held for each in line.nodes)
    E = analysis.problem.modulus
    return {
        "M_u": float(forces.inner[near].max()),
        "P_u": float(forces.P[near].max()),
        "L": line.length,
        "n": max(sum(acting), 1),
        "L_b": max(run.length for run in runs),
        "h_o": h_o,
        "I_y": min(analysis.structure.bars[bar].rigidity.EI_y for bar in line.bars) / E,
        "a": given.reach.value if given.reach else h_o,
        "A_t": given.section.section.properties["A"],
        "n_c": len(purlins),
        "L_c": max(map(lines.frame.length, purlins)),
        "I_c": min(analysis.sections[bar].section.properties["I_x"] for bar in purlins),
        "E": E,
    }


def _work(s: Sheet, values: dict[str, float], lines: int = len(_LINES)) -> None:
    for name, value in values.items():
        unit, words = _WORDS[name]
        source = "Envolvente del análisis" if name.endswith("_u") else _GEOMETRY
        s.given(name, value, unit, words, source="Reglamento" if name == "E" else source)
    outer, s.citation = s.citation, _CITATION
    for line, words in _LINES[:lines]:
        s.let(line, words)
    s.citation = outer


def check_fly_braces(s: Sheet, flies: list[Fly], analysis: Analysis, checker: MemberCheck) -> None:
    """One part for each set, with its most loaded node and its most flexible one."""
    sets = analysis.problem.layout.fly_braces
    for number, given in enumerate(sets, start=1):
        own = [fly for fly in flies if fly.given is given]
        suffix = f" {number}" * (len(sets) > 1)
        name, title = f"fly_braces{suffix.replace(' ', '_')}", f"Tornapuntas{suffix}"
        with s.part(name, title, "element", isolated=True) as part:
            if acting := [fly for fly in own if not fly.is_idle]:
                _check_set(part, acting, analysis, checker)
            _state_idle(part, [fly.node for fly in own if fly.is_idle])
            part.place(*_pieces(own))
            part.subject = f"{given.section.section.name}, {given.steel.name}"
            if not acting:
                part.unverified(title, "Ninguna de estas tornapuntas sujeta una barra.")


def _check_set(s: Sheet, flies: list[Fly], analysis: Analysis, checker: MemberCheck) -> None:
    worst = max(flies, key=lambda fly: fly.sheet["N_u"])
    softest = max(flies, key=lambda fly: fly.sheet["beta_T/beta"])
    longest = max(fly.sheet["l"] for fly in flies)
    s.note(
        f"La tornapunta más cargada está en el nudo {worst.node}. No se cuenta con ellas como "
        "apoyos de las correas, y se toma la mitad de su área como neta efectiva.",
        "assumption",
    )
    s.note("Las uniones de las tornapuntas, que transmiten N_u.", "excluded")
    _work(s, worst.values, len(_LINES) - 2 * (softest is not worst))
    if softest is worst:
        _check_stiffness(s)
    else:
        with s.part("rigidez", f"Rigidez en el nudo {softest.node}", isolated=True) as part:
            _work(part, softest.values)
            _check_stiffness(part)
    given, force = worst.given, s.step("N_u").working
    origin = Origin("structure", analysis.problem.item, worst.node, axes="bar", taken=("N",))
    where = analysis.problem.layout.where
    keys = with_keys(
        Keys((), given.where() or where),
        section=given.section,
        steel=given.steel,
        length=computed(longest, METRE),
        count=Scalar("0", where),
        A_e=computed(given.section.section.properties["A"] / 2, s.unit(AREA)),
        forces={
            name: Traced({key: force}, origin)
            for name, key in (("compresion", "compression"), ("traccion", "tension"))
        },
    )
    if given.justification:
        keys = with_keys(keys, justification=given.justification)
    if isinstance(given.section.section.shape, Angle) and _takes_one_leg(checker):
        keys = with_keys(keys, one_leg=Keys((), where))
    if s["N_u"]:
        with s.part("barra", "Resistencia de la tornapunta", isolated=True) as part:
            checker.check.apply(part, validate(checker.check.inputs, keys, checker.reading))


def _takes_one_leg(checker: MemberCheck) -> bool:
    inputs = checker.check.inputs
    return "one_leg" in inputs.model_fields and "one_leg" not in getattr(inputs, "unread_keys", ())


def _check_stiffness(s: Sheet) -> None:
    outer, s.citation = s.citation, _CITATION
    s.check("beta_T <= beta", "Rigidez de las tornapuntas")
    s.citation = outer


def _state_idle(s: Sheet, nodes: list[str]) -> None:
    if nodes:
        s.note(
            f"No se cuenta con las tornapuntas de {', '.join(nodes)}: allí las correas no son un "
            "punto fijo intermedio de la barra."
        )


def _pieces(flies: list[Fly]) -> Iterator[Piece]:
    counts: dict[float, int] = {}
    for fly in flies:
        length = math.hypot(fly.values["a"], fly.values["h_o"])
        counts[length] = counts.get(length, 0) + len(fly.purlins)
    section, steel = flies[0].given.section.section, flies[0].given.steel.name
    for length, count in counts.items():
        yield Piece(section.name, steel, section.properties["A"], length, count)
