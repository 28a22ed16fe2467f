"""A β or an unbraced length that the member's other keys deny."""

from collections.abc import Iterator
from math import pi, sqrt

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.buckling_input import Nomogram, TrussBar
from calcdoc.codes.members.facts import end_connection
from calcdoc.codes.members.rivals.changes import Changes, with_keys, with_sets, worked
from calcdoc.codes.mv103.buckling.length_input import BetaForm, Fixity, Portal
from calcdoc.codes.mv103.buckling.lengths import ends_of, sways
from calcdoc.codes.mv103.member.foreign_keys import bar_forms, has_sway_data
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.rivals.copies import ROUNDING, Piece, changed, pinned_ends
from calcdoc.codes.mv103.rivals.deflections import loaded_axis
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.model import Model
from calcdoc.sheet import Working

# End conditions, and what is left of them with one or two pins.
_RELEASED: dict[tuple[str, int], BetaForm] = {
    ("fixed_fixed", 1): "fixed_pinned",
    ("fixed_fixed", 2): "pinned_pinned",
    ("fixed_pinned", 2): "pinned_pinned",
    ("fixed_guided", 1): "pinned_guided",
}
_WITH_PINS = "Con una articulación en cada extremo en el que el diagrama no tiene momento"
_CLEAR_HEIGHT = 0.75  # the least share of a column that its haunch and its base leave free
_E = 206e9
_SOFT_STOREY = 1 / 3  # of its critical load; under it, a light column's great β tells little


def of_piece(piece: Piece) -> Iterator[Rival[Piece]]:
    """The data of β against the unbraced length, and against the moments at the ends."""
    for axis in "xy":
        form, unbraced = getattr(piece, f"k_{axis}"), size_of(getattr(piece, f"L_{axis}"))
        if isinstance(form, Portal) and 0 < unbraced < _CLEAR_HEIGHT * piece.length.value:
            words = "Con toda la altura del pilar, a la que se refiere el β del pórtico"
            yield Rival("k", words, changed(piece, **{f"L_{axis}": None}))
        elif isinstance(form, TrussBar) and 0 < ROUNDING * size_of(form.L_1) < unbraced:
            words = f"Con `L_{axis}` como distancia entre puntos inmovilizados"
            yield Rival("k", words, changed(piece, **{f"k_{axis}": None}))
        elif _is_overhang(piece, axis) and piece.carries("compression"):
            words = "Con el β de una ménsula, como indica [[`deflection`|su flecha]]"
            yield Rival("k", words, changed(piece, **{f"k_{axis}": "fixed_free"}))
        elif _is_whole(piece, axis) and (pinned := _released(piece, axis, form)):
            yield Rival("k", _WITH_PINS, changed(piece, **{f"k_{axis}": pinned}))


def _is_whole(piece: Piece, axis: str) -> bool:
    """Whether nothing braces the piece between its ends."""
    unbraced = size_of(getattr(piece, f"L_{axis}") or piece.length)
    return _CLEAR_HEIGHT <= unbraced / piece.length.value <= ROUNDING


def _released(piece: Piece, axis: str, form: BetaForm | None) -> BetaForm | None:
    """The form of β without the fixed ends that take no moment in any typed diagram."""
    pins = pinned_ends(piece, f"M_{axis}")
    if not pins or any(forces.origin.route != "typed" for forces in piece.forces.values()):
        return None
    if isinstance(form, Fixity):
        fixed = [key for key in ("k_1", "k_2") if getattr(form, key).value == 1]
        held = sum(bool(k.value) for k in (form.k_1, form.k_2))
        changes: Changes = dict.fromkeys(fixed[: max(held + pins - 2, 0)], worked(0))
    elif isinstance(form, Nomogram):
        fixed = [key for key in ("G_A", "G_B") if getattr(form, key) == "fixed"]
        held = sum(G != "pinned" for G in (form.G_A, form.G_B))
        changes = dict.fromkeys(fixed[: max(held + pins - 2, 0)], "pinned")
    elif isinstance(form, Portal):
        changes = {"portal": "pinned"} if form.portal == "fixed" else {}
    elif isinstance(form, Working):
        # The code gives a truss bar 0.75 or more, and a bar of the bracing may be crossed.
        is_low = form.value < (0.75 if pins == 2 else 0.65) and not piece.bracing
        return ("pinned_pinned" if pins == 2 else "fixed_pinned") if is_low else None
    else:
        return _RELEASED.get((str(ends_of(form)), pins))
    return changed(form, **changes) if changes else None


def of_member(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    yield from of_piece(member)
    yield from with_sets(member, "k", _WITH_PINS, _released_in_set, only_with="compression")
    words = "Con el β de la pieza en lugar del de cada combinación"
    yield from with_sets(member, "k", words, _of_the_member, only_with="compression")
    words = (
        "Con el menor β de una pieza cuyos nudos se trasladan, como sugiere [[`drift`|su desplome]]"
    )
    yield from with_sets(member, "sway", words, _drifting, only_with="compression")
    words = "Con el β de la combinación en la que los nudos se trasladan"
    yield from with_sets(member, "sway", words, _of_another_set, only_with="compression")
    words = "Con la longitud no arriostrada que la pieza da para cada ala"
    yield from with_sets(member, "L_b", words, _own_flanges)
    words = "Con el β de una pieza cuyos nudos se trasladan, como indican sus otros datos"
    yield from with_sets(member, "sway", words, _swaying, only_with="compression")
    words = "Con el β que resulta de la carga crítica de la planta"
    yield from with_sets(member, "sway", words, _of_the_storey, only_with="compression")
    words = "Con el β de una ménsula, como indica [[`cantilever`|su vínculo]]"
    yield from with_sets(member, "k", words, _free, only_with="compression")
    words = "Con β = 1, pues la barra se une con un solo tornillo"
    yield from with_sets(member, "k", words, _pinned, only_with="compression")
    unsaid = [key for key in ("L_b", "L_b_bottom", "L_z") if not getattr(member, key)]
    if unsaid and size_of(member.L_y) > ROUNDING * member.length.value:
        words = "Con las alas libres en toda la longitud `L_y`"
        yield with_keys(member, "L_b", words, **dict.fromkeys(unsaid, member.L_y))


def _released_in_set(member: SpanishMember, forces: MemberForces) -> Changes:
    return {
        f"k_{axis}": pinned
        for axis in "xy"
        if (form := getattr(forces, f"k_{axis}")) and _is_whole(member, axis)
        if (pinned := _released(member, axis, form))
    }


def _swaying(member: SpanishMember, forces: MemberForces) -> Changes:
    """A β for ends that are held says nothing of a member that sways."""
    changes: Changes = {}
    for axis, form in bar_forms(member, forces).items():
        if not form or sways(form) or not has_sway_data(member, forces, axis):
            continue
        if isinstance(form, Fixity | Nomogram):
            changes[f"k_{axis}"] = changed(form, sway=True)
        elif not (isinstance(form, Working) and form.value == 1):
            changes[f"k_{axis}"] = "storey"
    return changes


def _of_the_storey(member: SpanishMember, forces: MemberForces) -> Changes:
    """A column that bends as its storey sways buckles when the storey does."""
    changes: Changes = {}
    for axis in "xy":
        key = f"sway_{axis}"
        storey = getattr(forces, key) or getattr(member.second_order, key, None)
        if not (storey and storey.sum_P_e2 and forces.has(f"M_{axis}")):
            continue
        share = storey.sum_P_u.value / storey.sum_P_e2.value
        length = (getattr(member, f"L_{axis}") or member.length).value
        if share > _SOFT_STOREY and length:
            stiffness = _E * member.section.section.properties[f"I_{axis}"]
            beta = pi / length * sqrt(stiffness * share / size_of(forces.compression))
            changes[f"k_{axis}"] = worked(beta)
    return changes


def _of_the_member(member: SpanishMember, forces: MemberForces) -> Changes:
    """A set's own β against the member's, unless it is plainly the greater."""
    changes: Changes = {}
    for key in ("k_x", "k_y") if forces.origin.route == "typed" else ():
        own, common = getattr(forces, key), getattr(member, key)
        are_numbers = isinstance(own, Working) and isinstance(common, Working)
        if own and common and not (are_numbers and own.value >= common.value):
            changes[key] = None
    return changes


def _drifting(member: SpanishMember, forces: MemberForces) -> Changes:
    """A column that drifts, and whose β does not say that it is braced, may sway.

    Its β is then at least 1, and at least 2 if one end takes no moment.
    """
    axis = "y" if forces.has("M_y") and not forces.has("M_x") else "x"
    is_whole = _is_whole(member, axis)
    if not (
        member.drift and member.drift.value.value and is_whole and forces.origin.route == "typed"
    ):
        return {}
    form, diagram = bar_forms(member, forces)[axis], forces.diagram(f"M_{axis}")
    if form is None and diagram and bool(diagram[0].value) != bool(diagram[-1].value):
        return {f"k_{axis}": "pinned_guided"}
    is_low = isinstance(form, Working) and form.value < 1
    if is_low or form in ("fixed_fixed", "fixed_pinned") or (form is None and diagram):
        return {f"k_{axis}": "fixed_guided"}
    return {}


def _is_overhang(piece: Piece, axis: str) -> bool:
    """Whether `deflection` alone says that the whole strut is a cantilever about that axis."""
    data = piece.deflection
    if not (data and data.supports == "cantilever" and axis == loaded_axis(piece)):
        return False
    is_typed = all(forces.origin.route == "typed" for forces in piece.forces.values())
    is_said = getattr(piece, "cantilever", False) or sways(getattr(piece, f"k_{axis}"))
    is_long = size_of(data.span or piece.length) >= _CLEAR_HEIGHT * piece.length.value
    return is_typed and is_long and not is_said and _is_whole(piece, axis)


def _of_another_set(member: SpanishMember, forces: MemberForces) -> Changes:
    """A member that sways under one set of forces buckles so under all."""
    changes: Changes = {}
    for key in ("k_x", "k_y") if forces.origin.route == "typed" else ():
        forms = [form for each in member.forces.values() if sways(form := getattr(each, key))]
        if forms and not (getattr(forces, key) or getattr(member, key)):
            changes[key] = forms[0]
    return changes


def _own_flanges(member: SpanishMember, forces: MemberForces) -> Changes:
    """A set's `L_b` against the member's, unless it may tell of a stage with more braces on top."""
    if not (forces.L_b and forces.origin.route == "typed"):
        return {}
    signs = _signs(forces)
    own = [member.L_b if sags else member.L_b_bottom for sags in signs]
    is_stage = signs == {True} and any(
        True in _signs(other) and not (other.L_b and other.L_b.value < size_of(member.L_b))
        for other in member.forces.values()
    )
    is_short = any(forces.L_b.value < size_of(length) for length in own)
    return {"L_b": None} if is_short and not is_stage else {}


def _signs(forces: MemberForces) -> set[bool]:
    """True for a moment that sags, and false for one that hogs."""
    moments = map(size_of, forces.diagram("M_x") or (forces.peak("M_x"),))
    return {moment > 0 for moment in moments if moment}


def _free(member: SpanishMember, forces: MemberForces) -> Changes:
    """For the forms of β that the rivals of every code do not know."""
    return {
        f"k_{axis}": "fixed_free"
        for axis, form in bar_forms(member, forces).items()
        if member.cantilever and isinstance(form, Model) and not sways(form)
        if (getattr(member, f"L_{axis}") or member.length).value == member.length.value
    }


def _pinned(member: SpanishMember, forces: MemberForces) -> Changes:
    end = end_connection(member)
    in_one_row = end and end.length and not end.length.value and size_of(end.holes) == 1
    if not (in_one_row or (member.one_leg and size_of(member.one_leg.bolts) == 1)):
        return {}
    forms = bar_forms(member, forces).items()
    return {
        f"k_{axis}": worked(1)
        for axis, k in forms
        if k in ("fixed_fixed", "fixed_pinned") or (isinstance(k, TrussBar) and k.truss == "web")
    }
