"""What other keys say against the way that a member's ends are taken to be held."""

from collections.abc import Iterator
from math import inf, isclose

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.facts import has_free_tip, has_length_factors, length_factors
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.changes import Changes, M, with_keys, with_sets, worked
from calcdoc.codes.rivals import Rival
from calcdoc.sheet import Working

# In theory, a bar fixed at both ends has the least k, and a cantilever has 2.
_LEAST_K, _FREE_K = 0.5, 2.0
# An unbraced length over this share of a cantilever is its clear height, and tells of no brace.
_BRACED_SHARE = 0.75
_HELD_ENDS = ("fixed_fixed", "fixed_pinned", "pinned_pinned", "fixed_guided")


def free_tip(member: M) -> Iterator[Rival[M]]:
    """Keys that tell of a cantilever, against those that are read as if it were none."""
    deflection = member.deflection
    if deflection and not (deflection.supports or member.cantilever) and has_free_tip(member, "x"):
        as_cantilever = deflection.model_copy(update={"supports": "cantilever"})
        words = "Con la flecha de un voladizo, como indica `k_x`"
        yield with_keys(member, "free_tip", words, deflection=as_cantilever)
    if not has_free_tip(member, "y"):
        if (key := _hint_of_free_tip(member)) and not _has_braces(member):
            words = (
                f"Como voladizo con el extremo sin arriostrar, según sugiere [[`{key}`|otro de "
                "los datos]]"
            )
            yield with_keys(member, "free_tip", words, cantilever=True)
    elif member.cantilever and _is_braced_on_top_alone(member):
        words = "Con el ala inferior comprimida, como en un voladizo cargado hacia abajo"
        yield with_keys(member, "compressed_flange", words, L_b=None)


def typed_lengths(member: M) -> Iterator[Rival[M]]:
    """A typed k against `cantilever`, and against the least that any ends give."""
    if member.cantilever:
        words = "Con el k de un voladizo, como indica [[`cantilever`|su vínculo]]"
        yield from with_sets(member, "k", words, _free_factors, only_with="compression")
    if has_length_factors(member):
        words = "Con k = 0,5, el menor que pueden dar los extremos de una barra"
        yield from with_sets(member, "k", words, _least_factors, only_with="compression")


def twist_length(member: M) -> Iterator[Rival[M]]:
    """A section is held against twist only where both of its flanges are held."""
    flanges = [length for length in (member.L_b, member.L_b_bottom) if length and length.where]
    longer = max(flanges, key=lambda length: length.value, default=None)
    is_strut = any(forces.has("compression") for forces in member.forces.values())
    if is_strut and longer and member.L_z and member.L_z.value < longer.value:
        words = "Con la mayor longitud no arriostrada de un ala como `L_z`"
        yield with_keys(member, "L_z", words, L_z=longer)


def bottom_length(member: M) -> Iterator[Rival[M]]:
    """A hogging set whose own L_b is the top flange's, where the bottom one has fewer braces."""
    top, bottom = member.L_b, member.L_b_bottom

    def without_its_own(member: M, forces: MemberForces) -> Changes:
        moments = forces.ordinates("M_x") or [size_of(forces.peak("M_x"))]
        is_copied = forces.L_b and forces.L_b.value <= size_of(top) < size_of(bottom)
        return {"L_b": None} if is_copied and min(moments) < 0 else {}

    if top and bottom and top.where and bottom.where:
        words = (
            "Con [[`L_b_bottom`|la longitud no arriostrada del ala inferior]] donde el momento "
            "comprime el ala inferior"
        )
        yield from with_sets(member, "L_b", words, without_its_own, only_with="M_x")


def is_held_by_links(L_y: Working | None, length: Working, spacing: Working | None) -> bool:
    """Whether a built-up member's typed L_y is no more than the spacing of its own links."""
    return bool(L_y and L_y.where and 0 < L_y.value <= min(size_of(spacing), length.value / 2))


def _hint_of_free_tip(member: SharedMember) -> str:
    if member.deflection and member.deflection.supports == "cantilever":
        return "deflection"
    if getattr(member, "warping", None) == "cantilever":
        return "warping"
    factors = (k.value for k in length_factors(member, "y") if isinstance(k, Working))
    return "k_y" if any(_FREE_K <= k <= 2.1 for k in factors) else ""


def _has_braces(member: SharedMember) -> bool:
    """Whether nothing bends the member, or the project gives the lengths between its braces."""
    bent = [forces for forces in member.forces.values() if forces.has("M_x")]
    is_given = bool(member.L_b or member.L_b_bottom) or is_braced_strut(member)
    return is_given or all(forces.L_b for forces in bent)


def is_braced_strut(member: SharedMember) -> bool:
    """Whether `L_y` tells of braces that hold a column sideways, whatever it does about x."""
    is_short = member.L_y and member.L_y.value < _BRACED_SHARE * member.length.value
    return bool(is_short) and any(forces.has("compression") for forces in member.forces.values())


def _is_braced_on_top_alone(member: SharedMember) -> bool:
    """Whether `L_b` counts only because the moments were typed as sizes, without their sign."""
    sets = [forces for forces in member.forces.values() if forces.has("M_x")]
    moments = (moment for f in sets for moment in f.diagram("M_x") or (f.peak("M_x"),))
    if not member.L_b or member.L_b_bottom or member.L_b.value >= member.length.value:
        return False
    is_typed = bool(sets) and all(forces.origin.route == "typed" for forces in sets)
    return is_typed and all(moment and moment.value >= 0 for moment in moments)


def _factors(member: SharedMember, forces: MemberForces) -> dict[str, object]:
    return {a: getattr(forces, f"k_{a}") or getattr(member, f"k_{a}") for a in "xy"}


def _free_factors(member: SharedMember, forces: MemberForces) -> Changes:
    changes: Changes = {}
    holds_sway = getattr(member, "stability", None) in ("direct", "first_order")
    is_modelled = forces.origin.route == "structure"
    for axis, k in _factors(member, forces).items():
        # A model works out its own k_x, and the other methods hold the sway in the moment.
        if (is_modelled and axis == "x") or (holds_sway and forces.has(f"M_{axis}")):
            continue
        share = (getattr(member, f"L_{axis}") or member.length).value / member.length.value
        is_whole = isclose(share, 1)
        if share < _BRACED_SHARE or (not is_whole and is_modelled):
            continue
        if k is None and is_whole and not holds_sway:
            continue  # the check itself takes the tip for free
        given = k.value if isinstance(k, Working) else 1 if k is None or k in _HELD_ENDS else inf
        if given * max(share, 1) < _FREE_K:
            changes[f"k_{axis}"] = "fixed_free" if share <= 1 else worked(_FREE_K / share)
    return changes


def _least_factors(member: SharedMember, forces: MemberForces) -> Changes:
    return {
        f"k_{axis}": worked(_LEAST_K)
        for axis, k in _factors(member, forces).items()
        if isinstance(k, Working) and k.value < _LEAST_K
    }
