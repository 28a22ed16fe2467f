"""A group's strengths, worked out once, and each set of forces held against them."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calcdoc.codes.cirsoc201.anchors import group as layout
from calcdoc.codes.cirsoc201.anchors import shear, tension
from calcdoc.codes.cirsoc201.anchors.group import Group, Setting
from calcdoc.codes.cirsoc201.anchors.shear import WORDS, Edge
from calcdoc.codes.cirsoc201.anchors.tension import Cone
from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.formulas import greatest, least, magnitude
from calcdoc.sheet import (
    Answers,
    Check,
    NotApplicable,
    Owed,
    Sheet,
    Step,
    Unchecked,
    clause,
    limit_state,
    owing,
)


class Pull(NamedTuple):
    """The formulas of the tension on a group and on its worst anchor, and of its eccentricity."""

    group: Group
    total: str
    each: str
    eccentricity: str = ""
    is_seismic: bool = False


class Push(NamedTuple):
    """The shears by axis; and the formulas of their resultant, of one anchor's, and of e'_V."""

    shears: dict[str, Step]
    total: str
    each: str
    eccentricity: str = ""


class Strengths(NamedTuple):
    """`cones` and `blowouts` go by the tag of a group, and `edges` by axis."""

    setting: Setting
    cones: dict[str, Cone]
    pullout: Step | Unchecked | None
    blowouts: dict[str, Step | None]
    edges: dict[str, Edge | None]


def work_strengths(
    s: Sheet, setting: Setting, pulled: Iterable[Group], *, is_pushed: bool
) -> Strengths:
    """For those groups in tension and, if it `is_pushed`, for the whole one in shear."""
    anchors, given = setting.anchors, setting.anchors.reinforcement
    groups = {group.tag: group for group in pulled}
    has_bars = bool(groups and given and given.bars)
    has_ties = bool(is_pushed and given and given.ties)
    found = Strengths(setting, {}, None, {}, {})
    owed: list[Owed] = [tension.check_bars] * has_bars
    with owing(s, layout.check_spacing, *owed, *[shear.check_ties] * has_ties):
        layout.check_spacing(s, setting)
        s.heading("Acero de los pernos")
        layout.steel_strengths(s, anchors)
        if groups:
            found = found._replace(pullout=tension.pullout(s, setting))
        for tag, group in (groups | ({"": setting.group} if is_pushed else {})).items():
            s.heading("Hormigón a tracción" + (", con una sola fila de pernos" if tag else ""))
            if not has_bars or (is_pushed and not tag):
                found.cones[tag] = tension.breakout(s, setting, group)
            if tag in groups and anchors.type == "headed":
                found.blowouts[tag] = tension.blowout(s, group)
        if given and has_bars:
            s.heading("Armadura que toma la tracción")
            tension.check_bars(s, setting, given)
        if is_pushed:
            s.heading("Hormigón a corte")
            shear.pryout(s, found.cones[""])
            if given and has_ties:
                shear.check_ties(s, setting, given)
            else:
                found.edges.update({axis: shear.edge_breakout(s, setting, axis) for axis in WORDS})
    return found


def check_forces(
    s: Sheet,
    strengths: Strengths,
    pulls: list[Pull],
    push: Push | None,
    known: tuple[str, str] = ("", ""),
) -> None:
    """`known` are the formulas of further ratios in tension and in shear, worked out elsewhere."""
    ratios: tuple[list[str], list[str]] = ([*filter(None, known[:1])], [*filter(None, known[1:])])

    def holder(kept: list[str]) -> Callable[[str, str, str], Check]:
        def hold(demand: str, strength: str, name: str) -> Check:
            kept.append(f"{demand}/{strength}")
            return s.check(f"{demand} <= {strength}", name)

        return hold

    with owing(s, *[check_tension] * len(pulls), *[check_shear] * bool(push), check_interaction):
        for pull in pulls:
            check_tension(s, strengths, pull, holder(ratios[0]))
        if push:
            check_shear(s, strengths, push, holder(ratios[1]))
        check_interaction(s, *ratios)


@limit_state("Pernos a tracción")
@clause(article("anchor.tension", "17.5.2"))
def check_tension(
    s: Sheet, strengths: Strengths, pull: Pull, hold: Callable[[str, str, str], Check]
) -> Answers:
    """The worst anchor's steel, pull-out and blow-out, and the group's breakout or its bars.
    Under an earthquake, what depends on the concrete counts for 75 %."""

    def shaken(strength: str) -> str:
        return f"(0.75*{strength})" if pull.is_seismic else strength

    setting, tag = strengths.setting, pull.group.tag
    answers: list[Answers] = [hold(pull.each, "N_dsa", "Acero del perno a tracción")]
    if isinstance(strengths.pullout, Step):
        answers.append(hold(pull.each, shaken("N_dpn"), "Arrancamiento del perno"))
    if blowout := strengths.blowouts.get(tag):
        answers.append(hold(pull.each, shaken(blowout.name), "Descascaramiento lateral"))
    if (given := setting.anchors.reinforcement) and given.bars:
        share = "N_dr" if setting.group.number == 1 else f"(N_dr/{setting.group.number})"
        return [*answers, hold(pull.each, share, "Armadura del anclaje a tracción")]
    strength = f"N_dcb{tag}"
    if pull.eccentricity:
        line = f"psi_ecN = 1/(1 + 2*{pull.eccentricity}/(3*{strengths.cones[tag].depth}))"
        s.let(line, "Factor de excentricidad", "(17.6.2.3.1)")
        strength = f"(psi_ecN*{strength})"
    name = "Desprendimiento del hormigón por tracción"
    return [*answers, hold(pull.total, shaken(strength), name)]


@limit_state("Pernos a corte")
@clause(article("anchor.shear", "17.5.2"))
def check_shear(
    s: Sheet, strengths: Strengths, push: Push, hold: Callable[[str, str, str], Check]
) -> Answers:
    """An anchor's steel, the group's pry-out, and the edges or their ties. Two shears that break
    the edges add as a vector."""
    setting = strengths.setting
    worst = f"{setting.group.number}*{push.each}" if push.eccentricity else push.total
    checks = [
        hold(push.each, "V_dsa", "Acero del perno a corte"),
        hold(worst, "V_dcp", "Arrancamiento del hormigón por cabeceo"),
    ]
    if (given := setting.anchors.reinforcement) and given.ties:
        return [*checks, hold(worst, "V_dr", "Armadura del anclaje a corte")]
    pairs = []
    for axis, V in push.shears.items():
        ahead, beside = strengths.edges[axis], strengths.edges["2" if axis == "1" else "1"]
        modes = [(ahead, ahead.towards)] if ahead else []
        modes += [(beside, beside.along)] if beside else []
        terms = [
            f"{step.name}/(1 + 2*{push.eccentricity}/(3*{edge.distance}))"
            if push.eccentricity
            else step.name
            for edge, step in modes
        ]
        if terms:
            words = f"Resistencia de diseño al desprendimiento, con corte {WORDS[axis]}"
            s.let(f"V_dcb{axis} = phi_cb*{least(terms)}", words, "17.7.2")
            pairs.append((magnitude(s, V.name), f"V_dcb{axis}"))
    name = "Desprendimiento del hormigón por corte"
    if len(pairs) == 2:
        shares = " + ".join(f"({demand}/{strength})^2" for demand, strength in pairs)
        return [*checks, hold(f"sqrt({shares})", "1", name)]
    return [*checks, *(hold(demand, strength, name) for demand, strength in pairs)]


@limit_state("Tracción con corte en el anclaje")
@clause(article("anchor.interaction", "17.8"))
def check_interaction(s: Sheet, in_tension: list[str], in_shear: list[str]) -> Answers:
    """If the governing ratios both exceed 0.2, their sum is at most 1.2."""
    if not (in_tension and in_shear):
        return NotApplicable("Only one of the two forces acts.")
    for name, ratios, words in (("eta_N", in_tension, "tracción"), ("eta_V", in_shear, "corte")):
        worst = greatest([ratio.removesuffix("/1") for ratio in dict.fromkeys(ratios)])
        s.let(f"{name} = {worst}", f"Mayor relación a {words}")
    if not s.decide("min(eta_N, eta_V) > 0.2", yes="Hay interacción", no="No hay interacción"):
        return NotApplicable("One of the ratios is 0.2 or less.")
    return s.check("eta_N + eta_V <= 1.2", "Tracción con corte en el anclaje", "(17.8.3)")
