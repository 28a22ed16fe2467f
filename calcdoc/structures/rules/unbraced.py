"""The unbraced lengths that the model gives to a member, for the keys that the user left out."""

from typing import Any

from calcdoc.codes.forces.member_forces import equal_segments
from calcdoc.sheet import Sheet
from calcdoc.structures.model.members import METRE, MemberSpec, computed
from calcdoc.structures.rules.states import Analysis


def lengths_of(name: str, analysis: Analysis) -> dict[str, float]:
    """Gives each by its key. Bars in line through nodes that nothing holds buckle as one."""
    span, top, bottom = analysis.problem.spans[name], *analysis.holds.runs(name)
    sideways, twist = analysis.holds.sideways[name], analysis.holds.twist[name]
    lengths = {"L_x": span.length, "L_y": sideways.length, "L_z": twist.length}
    if name not in analysis.compressed or _is_left_to_the_modes(name, analysis):
        lengths["L_y"] = min(span.length, sideways.length)
    layout = analysis.problem.layout
    if layout.is_spatial and (run := layout.lines.along_the_web.get(name)):
        lengths["L_x"] = max(span.length, run.length)
    whole = layout.wholes[name]
    for key, run in (("L_b", top), ("L_b_bottom", bottom)):
        lengths[key] = run.length * (2 if run.free and len(run.bars) > len(whole.bars) else 1)
    return lengths


def _is_left_to_the_modes(name: str, analysis: Analysis) -> bool:
    """In space, whether the sway of its nodes is in the analysis: as the lean of a column from
    floor to floor, or as a length from the critical load."""
    layout = analysis.problem.layout
    if not layout.is_spatial or not (line := layout.lines.of.get(name)):
        return layout.is_spatial
    if layout.skeleton.is_upright(name):
        return not layout.lines.has_purlins(line)
    return not (analysis.problem.is_direct or layout.purlins)


def is_fixed_free_about_y(member: MemberSpec, analysis: Analysis) -> bool:
    problem = analysis.problem
    is_free = bool(analysis.holds.sideways[member.name].free) and "L_y" not in member.keys
    return is_free and not (problem.layout.is_spatial and problem.is_direct)


def length_keys(s: Sheet, member: MemberSpec, analysis: Analysis) -> dict[str, Any]:
    """Gives the lengths that are not simply the bar's, and says where they come from."""
    name = member.name
    span, top, bottom = analysis.problem.spans[name], *analysis.holds.runs(name)
    is_free = analysis.holds.sideways[name].free
    keys: dict[str, Any] = {"cantilever": True} if is_free else {}
    if any(analysis.as_a_brace(name)):
        s.note("Su esfuerzo axil incluye N_br, la fuerza que toma como riostra.")
    if len(span.bars) > 1:
        s.note(
            f"Forma una sola pieza de {span.nodes[0]} a {span.nodes[-1]}: donde el proyecto no da "
            "longitudes no arriostradas, se toman las de esa pieza."
        )
    for run in dict.fromkeys((top, bottom)):
        if len(run.bars) > 1 and {*run.bars} != {*span.bars}:
            flange = " el ala inferior" if run != top else ""
            s.note(
                f"Nada le sujeta{flange} de lado entre los nudos {run.nodes[0]} y {run.nodes[-1]}."
            )
    own = analysis.structure.length(name)
    keys |= {
        key: computed(value, METRE)
        for key, value in lengths_of(name, analysis).items()
        if value > own or len(span.bars) > 1
    }
    if is_free and "L_y" not in member.keys:
        keys["L_z"] = computed(2 * analysis.holds.twist[name].length, METRE)
    return keys | ({"k_y": "fixed_free"} if is_fixed_free_about_y(member, analysis) else {})


def keys_across_nodes(s: Sheet, member: MemberSpec, analysis: Analysis) -> dict[str, Any]:
    """Corrects the keys where a user's unbraced length runs on past the end of the bar."""
    span, whole = analysis.holds.twist[member.name], analysis.problem.layout.wholes[member.name]
    length = whole.length
    written = {key: getattr(member.given, key) for key in ("L_b", "L_b_bottom")}
    unbraced = {key: given.value for key, given in written.items() if given and given.value}
    if len(span.bars) <= len(whole.bars):
        return {}
    if span.free:
        longer = {key: min(value, span.length) for key, value in unbraced.items() if value > length}
        if longer:
            s.note("Es un voladizo: se toma el doble de la longitud no arriostrada que se dio.")
        return {key: computed(2 * value, METRE) for key, value in longer.items()}
    shares = (value / length for value in unbraced.values() if value < length)
    if member.given.C_b or all(map(equal_segments, shares)):
        return {}
    return {"C_b": s.let("C_b = 1", "El tramo no arriostrado puede seguir en otra barra").working}
