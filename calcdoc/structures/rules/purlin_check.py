"""Checks a frame's purlins and girts by group: their beam's bending, with the frame's forces."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from calcdoc.codes.aisi_s100.purlins.model import Purlin
from calcdoc.codes.forces.origin import Origin, Traced
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys, Scalar, with_keys
from calcdoc.inputs.model import validate
from calcdoc.inputs.revisions import Revision
from calcdoc.quantities.dimensions import AREA, FORCE, MOMENT
from calcdoc.sheet import Sheet, Unchecked, owing
from calcdoc.sheet.records import Check, Entry, Figure, Note, Status
from calcdoc.sheet.verdicts import Verdict, severity
from calcdoc.structures.model.candidates import Candidates
from calcdoc.structures.model.members import METRE, computed
from calcdoc.structures.rules import purlins, soundness
from calcdoc.structures.rules.fly_braces import Fly, check_fly_braces, flies_of
from calcdoc.structures.rules.force_sets import ForceSet, as_diagram, force_sets
from calcdoc.structures.rules.member_check import MemberCheck
from calcdoc.structures.rules.purlin_beams import Designed, pieces_of, state_differences
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis

_TRACE = 20.0  # N
# The beam has checked these, and no axial force changes them.
_OF_ITS_SUPPORTS = ("cleat", "bearing", "load_bearing", "concentrated_loads")


class _Axial(NamedTuple):
    """The greatest force of one sign in some bars: the `model`'s, and that `as_brace`."""

    sign: int
    model: float
    as_brace: float
    bar: str
    state: str


class _Case(NamedTuple):
    """A set of the beam's forces with an axial force, and perhaps the moment of a fly brace."""

    bending: ForceSet
    axial: _Axial
    fly: Fly | None


def check_purlins(s: Sheet, analysis: Analysis, checker: MemberCheck) -> dict[str, Verdict]:
    """Writes a part for each group, and those of the fly braces. Gives each bar's verdict."""
    layout = analysis.problem.layout
    groups: dict[tuple[str, str], list[str]] = {}
    for name, member in layout.members.items():
        if beam := member.placement.beam:
            groups.setdefault((member.placement.group or beam.item, beam.item), []).append(name)
    flies, verdicts = flies_of(s, analysis), dict[str, Verdict]()
    stouter: dict[str, list[Candidates]] = {}
    for (group, item), bars in groups.items():
        designed = s.published(Designed, item)
        assert designed
        is_unique = group not in layout.members and sum(g == group for g, _ in groups) == 1
        title = layout.members[bars[0]].placement.title or f"Correas o largueros de {item}"
        with s.part(group if is_unique else bars[0], title, "element", isolated=True) as part:
            cases = _check_group(part, designed, analysis, bars, flies)
            if left := _that_serve(part, designed, cases, analysis.problem.item):
                stouter.setdefault(item, []).append(left)
        verdicts |= dict.fromkeys(bars, part.verdict)
    if stouter:
        fewest = {item: min(own, key=lambda c: len(c.sections)) for item, own in stouter.items()}
        s.publish(Revision({(item, "beam", "section"): own for item, own in fewest.items()}))
    check_fly_braces(s, flies, analysis, checker)
    return verdicts


def _check_group(
    s: Sheet, beam: Designed, analysis: Analysis, bars: list[str], flies: list[Fly]
) -> dict[str, _Case]:
    problem, own, cases = analysis.problem, beam.analysis.problem, {}
    s.place(*pieces_of(beam, [round(analysis.structure.length(bar), 4) for bar in bars]))
    state_differences(s, beam, problem.layout, bars)
    with owing(s, soundness.has_forces):
        soundness.has_forces(s, bars[0], analysis)
    if own.code != problem.code:
        s.unverified("Correas", f"La viga `{own.item}` se calculó con otro reglamento.")
    elif analysis.sound and beam.analysis.sound:
        cases = dict(_cases(beam, analysis, bars, flies))
        trial = s.scratch(sees="items")
        _check(trial, beam, cases)
        rated = [check for check in trial.verdict.checks if check.combination in cases]
        name = max(rated, key=severity).combination if rated else next(iter(cases))
        _state_case(s, beam, cases[name], len(bars), len(cases))
        alone = s.scratch(sees="items")
        _check(alone, beam, {name: cases[name]})
        is_enough = alone.verdict.status is trial.verdict.status  # or another case has a fault
        with s.part("barra", "Flexión con esfuerzo axil", isolated=True) as part:
            _check(part, beam, {name: cases[name]} if is_enough else cases)
    section = beam.analysis.sections[beam.member.name].section
    s.subject = f"{section.name}, {beam.member.given.steel.name}"
    return cases


def _that_serve(s: Sheet, beam: Designed, cases: dict[str, _Case], frame: str) -> Candidates | None:
    """If the beam chose a section that fails here, its candidates from the first that does not."""
    candidates, chosen = beam.member.candidates, beam.analysis.sections[beam.member.name]
    if not (candidates and cases and s.verdict.status is Status.FAIL):
        return None
    sections = candidates.sections
    for index in range(sections.index(chosen) + 1, len(sections)):
        trial = s.scratch(sees="items")
        with suppress(InputError):
            _check(trial, beam, cases, sections[index])
            if trial.verdict.status is not Status.FAIL:
                lighter = sections[index - 1].section.name
                why = f"El anterior, {lighter}, no verifica con su esfuerzo axil en `{frame}`."
                return replace(candidates, sections=sections[index:], left_out=why)
    return None


def _cases(
    beam: Designed, analysis: Analysis, bars: list[str], flies: list[Fly]
) -> Iterator[tuple[str, _Case]]:
    """The beam's combinations with wind go with the frame's, and so do those without it."""
    intervals = beam.analysis.problem.rules.diagram_intervals
    sets = [each for span in beam.spans for each in force_sets(beam.analysis, span, intervals)]
    is_windy = np.array([_has_wind(analysis, state) for state in analysis.sound])
    kinds = [[e for e in sets if _has_wind(beam.analysis, e.state) == w] for w in (False, True)]
    if not all(kinds) or is_windy.all() or not is_windy.any():
        kinds, is_windy = [sets], is_windy & False
    bent: dict[str, Fly] = {}
    for fly in sorted((fly for fly in flies if not fly.is_idle), key=lambda fly: fly.sheet["M_c"]):
        bent |= dict.fromkeys({*fly.purlins} & {*bars}, fly)
    places: list[tuple[list[str], Fly | None]] = [([bar for bar in bars if bar not in bent], None)]
    places += (([b for b in bars if b in bent], fly) for fly in _worst_of(list(bent.values())))
    names: dict[str, int] = {}
    for wind, own in enumerate(map(_not_covered, kinds)):
        for among, at in (place for place in places if place[0]):
            for axial in _axials(analysis, among, np.flatnonzero(is_windy == wind)):
                for each in own:
                    names[each.name] = number = names.get(each.name, 0) + 1
                    yield f"{each.name}_n{number}", _Case(each, axial, at)


def _worst_of(flies: list[Fly]) -> list[Fly]:
    return sorted(flies, key=lambda fly: fly.sheet["M_c"])[-1:]


def _has_wind(analysis: Analysis, state: State) -> bool:
    factors = state.combination.factors
    return any(c.kind == "W" and factors.get(c.name) for c in analysis.problem.combinations.cases)


def _not_covered(sets: list[ForceSet]) -> list[ForceSet]:
    """Drops a set if another has as much shear, and as much moment of each kind at every point."""
    traits = np.array([[e.M_y, e.V, *e.M.clip(min=0), *(-e.M).clip(min=0)] for e in sets])
    kept: list[int] = []
    for index in np.argsort(-traits.sum(axis=1), kind="stable").tolist():
        if not (traits[kept] >= traits[index] * (1 - 1e-9)).all(axis=1).any():
            kept.append(index)
    return [sets[index] for index in kept]


def _axials(analysis: Analysis, bars: Sequence[str], states: Any) -> Iterator[_Axial]:
    """The greatest compression, even if there is none, and the greatest tension."""
    columns = [analysis.solver.mesh.bar_index[bar] for bar in bars]
    N = analysis.sound_stack.start_forces[:, 0][np.ix_(states, columns)]
    as_braces = np.array([analysis.as_a_brace(bar) for bar in bars]).T
    for sign, extra in zip((-1, 1), as_braces, strict=True):
        own = (sign * N).clip(min=0)
        row, column = np.unravel_index((own + extra).argmax(), N.shape)
        model = float(own[row, column]) if own[row, column] > _TRACE else 0.0
        if sign < 0 or model or extra[column]:
            state = analysis.sound[states[row]].name
            yield _Axial(sign, model, float(extra[column]), bars[column], state)


def _state_case(s: Sheet, beam: Designed, case: _Case, bars: int, cases: int) -> None:
    item, axial = beam.analysis.problem.item, case.axial
    each = f"Cada una de estas {bars} barras" if bars > 1 else "Esta barra"
    s.note(
        f"{each} tiene la flexión de la viga `{item}`. Se le suma el "
        "mayor esfuerzo axil del grupo, por separado en las combinaciones con viento y sin él. "
        f"De {cases} casos gobierna el de la combinación `{case.bending.name}` de esa viga."
    )
    word = "Compresión" if axial.sign < 0 else "Tracción"
    source = f"Barra {axial.bar}, combinación {axial.state}"
    s.given("N_m", axial.model, FORCE, f"{word} en el modelo", source=source)
    s.given("N_br", axial.as_brace, FORCE, f"{word} como riostra", source=f"Barra {axial.bar}")
    s.let("N_u = N_m + N_br", f"{word} requerida")
    if case.fly:
        words = "Momento de una tornapunta, que baja hasta cero en el otro apoyo"
        s.given("M_c", case.fly.sheet["M_c"], MOMENT, words, source=f"Nudo {case.fly.node}")
    s.note("El paso del esfuerzo axil por las uniones de las correas y los largueros.", "excluded")


def _check(
    s: Sheet, beam: Designed, cases: dict[str, _Case], other: GivenSection | None = None
) -> None:
    analysis, member, checker = beam.analysis, beam.member, beam.checker
    section, slope = other or analysis.sections[member.name], analysis.problem.layout.slope
    lengths = sorted(map(analysis.structure.length, beam.spans))
    with owing(s, purlins.twist_factor):
        twist = purlins.twist_factor(s, member, section, [c.bending for c in cases.values()])
    twist = 1 if isinstance(twist, Unchecked) else twist
    keys = _lengths(s, beam, lengths[-1], cases) | member.keys
    if "A_e" not in keys and any(case.axial.sign > 0 for case in cases.values()):
        s.note("A falta de `A_e`, el área neta efectiva es la mitad de la bruta.", "assumption")
        keys["A_e"] = computed(section.section.properties["A"] / 2, s.unit(AREA))
    keys = {key: value for key, value in keys.items() if key not in _OF_ITS_SUPPORTS}
    keys |= {"section": section, "length": computed(lengths[-1], METRE)}
    keys |= {"count": Scalar("0", member.where)}
    keys["forces"] = {name: _forces(s, beam, case, twist) for name, case in cases.items()}
    angle, rods = (slope.angle.value, slope.sag_rods) if slope else (None, 0)
    s.publish(Purlin(angle, rods, tuple(lengths[:-1]), (), 0, 0))
    given = with_keys(Keys((), member.where), **keys)
    checker.check.apply(s, validate(checker.check.inputs, given, checker.reading))
    s.drop(lambda entry: _is_told(entry, beam))


def _is_told(entry: Entry, beam: Designed) -> bool:
    """Whether the beam's own pages have it."""
    if isinstance(entry, Note):
        return entry.kind == "excluded" or bool(entry.excuse and entry.excuse.name in beam.told)
    if isinstance(entry, Check):
        return entry.status is Status.UNVERIFIED and entry.name in beam.told
    return isinstance(entry, Figure)


def _lengths(s: Sheet, beam: Designed, span: float, cases: dict[str, _Case]) -> dict[str, Any]:
    """With sheeting on its top flange, the sag rods hold a purlin sideways and in twist."""
    given, slope = beam.member.given, beam.analysis.problem.layout.slope
    sheeting = getattr(given, "sheeting", None)
    is_sheeted = (sheeting and sheeting.fixing == "screwed") or (given.L_b and not given.L_b.value)
    is_pushed = any(c.axial.sign < 0 and c.axial.model + c.axial.as_brace for c in cases.values())
    if not (is_pushed and is_sheeted and slope and slope.sag_rods):
        return {}
    length = span / (slope.sag_rods + 1)
    if given.L_b_bottom:  # the project says how far the rods do not hold
        length = max(length, min(given.L_b_bottom.value, span))
    elif not sheeting:
        return {"L_y": computed(length, METRE)}
    s.note("Como puntal, la chapa y las tillas la sujetan de lado y al giro.", "assumption")
    return dict.fromkeys(("L_y", "L_z"), computed(length, METRE))


def _forces(s: Sheet, beam: Designed, case: _Case, twist: float) -> Traced:
    bending, axial = case.bending, case.axial
    force, moment = s.unit(FORCE), s.unit(MOMENT)
    M, V = bending.M, bending.V
    if case.fly:  # from the end that is nearer to the peak, and in its sense
        peak, M_c = int(np.abs(M).argmax()), case.fly.sheet["M_c"]
        fading = np.linspace(1, 0, len(M))[:: 1 if 2 * peak < len(M) else -1]
        M, V = M + (np.sign(M[peak]) or -1) * M_c * fading, V + M_c / case.fly.values["a"]
    name = "compression" if axial.sign < 0 else "tension"
    forces: dict[str, Any] = {name: computed(axial.model + axial.as_brace, force)}
    if M.any():
        forces |= {"M_x": [computed(each, moment) for each in as_diagram(M)]}
        forces |= {"V_y": computed(V, force)}
    if bending.M_y:
        forces |= {"M_y": computed(twist * bending.M_y, moment)}
        forces |= {"V_x": computed(twist * bending.V_x, force)}
    taken, item = ("N", "V", "M", "V_x", "M_y"), beam.analysis.problem.item
    origin = Origin("structure", item, beam.member.name, axes="bar", taken=taken)
    return Traced(forces, origin._replace(combination=bending.state.name, order="first"))
