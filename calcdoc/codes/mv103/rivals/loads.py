"""Forces that are less than the piece's own loads call for."""

from collections.abc import Iterator

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.facts import end_connection
from calcdoc.codes.members.rivals.changes import Changes, with_keys, with_sets, worked
from calcdoc.codes.members.rivals.ends import is_braced_strut
from calcdoc.codes.members.rivals.point_loads import is_cantilever, is_one_span, shear_beside
from calcdoc.codes.members.service_input import ServiceAction
from calcdoc.codes.mv103.buckling.length_input import PointLoads, Portal
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.rivals.copies import ROUNDING, Piece, changed, greatest, resized
from calcdoc.codes.mv103.rivals.deflections import (
    DIVISORS,
    GREATEST_WEIGHT,
    LEAST_WEIGHT,
    own_supports,
)
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT
from calcdoc.steel.shapes import Channel, Tee

_AT_COLLAPSE = DIVISORS | {"fixed": (16, 8), "propped": (11.66, 6)}


def of_piece(piece: Piece) -> Iterator[Rival[Piece]]:
    yield from _axial_loads(piece)
    for load in _service_loads(piece):
        yield from _weighted_forces(piece, load)


def of_member(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    yield from of_piece(member)
    yield from _shear_of_loads(member)
    yield from _weighted_loads(member)
    yield from _other_flange(member)
    yield from _from_the_nearer_end(member)
    words = "Con el momento que da la excentricidad de la unión"
    yield from with_sets(member, "eccentric_joint", words, _joint_moment)
    if member.plastic and (N_k := member.plastic.N_k):
        weight = GREATEST_WEIGHT * (1.12 if member.plastic.load_factor else 1)
        least = greatest(member, "compression")[1] / weight
        if least > ROUNDING * N_k.value:
            plastic = changed(member.plastic, N_k=resized(N_k, least))
            words = "Con la menor compresión característica que puede dar la ponderada"
            yield Rival("N_k", words, changed(member, plastic=plastic))


def _scaled(piece: Piece, name: str, factor: float, *keys: str) -> Piece:
    """The piece, with those forces of one of its sets multiplied."""
    forces: MemberForces = piece.forces[name]
    for key in keys:
        if diagram := forces.diagram(key):
            forces = changed(forces, **{key: tuple(resized(M, factor * M.value) for M in diagram)})
        elif given := forces.peak(key):
            forces = changed(forces, **{key: resized(given, factor * given.value)})
    return changed(piece, forces=piece.forces | {name: forces})


def _raised(piece: Piece, name: str, least: float, *keys: str) -> Piece | None:
    """The same, up to `least` in the first key.

    A moment that was left out is added with the flanges braced, as nothing asked for their lengths.
    """
    forces = piece.forces[name]
    if given := abs(size_of(forces.peak(keys[0]))):
        return _scaled(piece, name, least / given, *keys)
    if forces.origin.route != "typed" or keys[0] not in ("M_x", "M_y"):
        return None
    bent = changed(forces, **{keys[0]: worked(least, MOMENT)})
    if keys[0] == "M_x" and isinstance(piece, SpanishMember):
        bent = changed(bent, L_b=worked(0, LENGTH))
    return changed(piece, forces=piece.forces | {name: bent})


def _axial_loads(piece: Piece) -> Iterator[Rival[Piece]]:
    """The loads that give β are on the piece, so its compression is no less than they are."""
    name, compression = greatest(piece, "compression")
    load = 0.0
    for form in (piece.k_x, piece.k_y):
        if isinstance(form, PointLoads):
            load = max(load, sum(each.P.value for each in form.point_loads))
        elif isinstance(form, Portal):
            load = max(load, size_of(form.P))
    if 0 < ROUNDING * compression < load:
        loaded = _scaled(piece, name, load / compression, "compression")
        yield Rival("axial_loads", "Con la compresión de las cargas que dan β", loaded)


def _service_loads(piece: Piece) -> list[ServiceAction]:
    data = piece.deflection
    return list(filter(None, (data.total, data.variable))) if data else []


def _weighted_forces(piece: Piece, load: ServiceAction) -> Iterator[Rival[Piece]]:
    """Forces that nobody weighted: they are less than 1.33 times those of the deflection's load."""
    assert piece.deflection
    span = (piece.deflection.span or piece.length).value
    supports = piece.deflection.supports or own_supports(piece)
    plastic = getattr(piece, "plastic", None)
    divisors = _AT_COLLAPSE if plastic else DIVISORS
    weight = LEAST_WEIGHT * (1.12 if plastic and plastic.load_factor else 1)
    uniform, point = divisors[supports]
    for moment, shear, q, P, M in (
        ("M_x", "V_y", load.q, load.P, getattr(load, "M", None) if divisors is DIVISORS else None),
        ("M_y", "V_x", load.q_x, load.P_x, None),
    ):
        bending = size_of(q) * span**2 / uniform + size_of(P) * span / point + size_of(M)
        reaction = (size_of(q) * span + size_of(P)) / (1 if supports == "cantilever" else 2)
        # A member that is a part of the span may not reach a support.
        reaction *= span <= ROUNDING * piece.length.value
        for characteristic, keys in ((bending, (moment, shear)), (reaction, (shear,))):
            name, given = greatest(piece, keys[0])
            name = name if given else greatest(piece, "M_x")[0]
            least = weight * abs(characteristic)
            if ROUNDING * given < least and (loaded := _raised(piece, name, least, *keys)):
                words = f"Con el {keys[0]} de las cargas de la flecha, ponderadas por 1,33"
                yield Rival("weighted_forces", words, loaded)
                break


def _weighted_loads(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    """The same for an end reaction, and for a concentrated load where the deflection's `P` is."""
    data, loads, span = member.deflection, member.concentrated_loads or {}, member.length.value
    if not (data and (total := data.total) and is_one_span(member)) or is_cantilever(member):
        return
    share = 5 / 16 if data.supports == "propped" else 1 / 2
    central = [one for one in loads.values() if abs(size_of(one.from_end) / span - 0.5) < 0.05]
    raised = {}
    for name, load in loads.items():
        own = size_of(total.P) * (central == [load])
        least = share * (size_of(total.q) * span + size_of(total.P)) if load.support else own
        if ROUNDING * load.force.value < LEAST_WEIGHT * least:
            raised[name] = changed(load, force=resized(load.force, LEAST_WEIGHT * least))
    if raised:
        words = "Con las cargas concentradas que dan las de la flecha, ponderadas por 1,33"
        yield with_keys(member, "weighted_forces", words, concentrated_loads=loads | raised)


def _other_flange(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    """Moments typed as sizes or reversed, where the deflection's load compresses another flange."""
    name, given = greatest(member, "M_x")
    sets = member.forces.values()
    moments = [size_of(M) for one in sets for M in one.diagram("M_x") or (one.peak("M_x"),)]
    if not (member.deflection and given):
        return
    if member.forces[name].origin.route != "typed":
        return
    span = (member.deflection.span or member.length).value
    supports = member.deflection.supports or own_supports(member)
    uniform, point = DIVISORS[supports]
    sign = -1 if supports == "simple" else 1
    least = LEAST_WEIGHT * max(
        sign * (size_of(load.q) * span**2 / uniform + size_of(load.P) * span / point)
        + _hogging_of(size_of(getattr(load, "M", None)), supports)
        for load in _service_loads(member)
    )
    if member.cantilever:  # the rivals of every code read it
        return
    if not least and member.deflection.supports == "simple":  # a typed deflection tells the sense
        least = -given * any(size_of(load.f) > 0 for load in _service_loads(member))
    size = min(abs(least), given)
    hogs = least > 0 and size > ROUNDING * -min(moments)
    sags = least < 0 and supports == "simple" and max(moments) <= 0
    if hogs or sags:
        M_x = worked(-size if hogs else size, MOMENT)
        bent = MemberForces.model_construct(M_x=M_x, L_b=member.forces[name].L_b)
        flange = "inferior" if hogs else "superior"
        words = f"Con el ala {flange} comprimida, como resulta de las cargas y apoyos de la flecha"
        is_free = supports == "cantilever" and not is_braced_strut(member)
        keys = {"forces": {name: bent}, "cantilever": is_free}
        yield with_keys(member, "compressed_flange", words, **keys)


def _hogging_of(moment: float, supports: str) -> float:
    """The greatest characteristic moment hogs over a fixed end, whatever its sign."""
    return -moment if supports == "simple" else abs(moment)


def _from_the_nearer_end(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    loads, span = member.concentrated_loads or {}, member.length.value
    placed = {
        name: changed(load, from_end=worked(max(span - far, 0), LENGTH))
        for name, load in loads.items()
        if (far := size_of(load.from_end)) > span - max(load.bearing.value, _depth(member))
        if far > span / 2
    }
    if placed:
        words = (
            "Con [[`from_end` medido|la distancia de la carga medida]] hasta el extremo más "
            "próximo de la pieza"
        )
        yield with_keys(member, "from_end", words, concentrated_loads=loads | placed)


def _depth(member: SpanishMember) -> float:
    return member.section.section.shape.depth


def _shear_of_loads(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    loads = (member.concentrated_loads or {}).values()
    shears = (shear_beside(member, load) for load in loads if load.action != "opposed")
    least = max(shears, default=0)
    if is_one_span(member):  # one end takes half of all the loads in the span
        clear = _depth(member) / 2
        inner = (one for one in loads if one.action == "compression" and not one.support)
        far = (one for one in inner if clear < size_of(one.from_end) < member.length.value - clear)
        least = max(least, sum(one.force.value for one in far) / 2)
    name, given = greatest(member, "V_y")
    if least > ROUNDING * given and member.forces[name].origin.route == "typed":
        shear = MemberForces.model_construct(V_y=worked(least, FORCE))
        words = "Con el cortante que dan las cargas concentradas"
        yield with_keys(member, "shear_from_loads", words, forces={name: shear})


def _joint_moment(member: SpanishMember, forces: MemberForces) -> Changes:
    """N·e of a channel joined by its web, or of a compressed tee joined by its flange."""
    section, end = member.section.section, end_connection(member)
    shape, joined = section.shape, end and end.connected
    N = 0 if member.bracing else size_of(forces.compression)
    if isinstance(shape, Channel) and joined == "web":
        key, moment = "M_y", max(N, size_of(forces.tension)) * section.properties["x_c"]
    elif isinstance(shape, Tee) and joined == "flanges":
        key, moment = "M_x", N * (shape.d - section.properties["y_c"])
    else:
        return {}
    is_short = ROUNDING * abs(size_of(forces.peak(key))) < moment
    return {key: worked(moment, MOMENT)} if is_short else {}
