"""The other reading of a joint, where a typed value or a default disagrees with its other data."""

from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple, TypeVar

from calcdoc.codes.amounts import in_millimetres, size_of
from calcdoc.codes.cirsoc301.joints.bolted.inputs import (
    PULLS,
    SHEARS,
    BoltedForces,
    BoltedJoint,
    Bolting,
)
from calcdoc.codes.cirsoc301.joints.gusset.geometry import plate_of, seat_bars
from calcdoc.codes.cirsoc301.joints.gusset.inputs import Gusset
from calcdoc.codes.cirsoc301.joints.splice.inputs import Splice
from calcdoc.codes.cirsoc301.joints.tables import MM, SAME
from calcdoc.codes.cirsoc301.joints.welded.inputs import WeldedJoint
from calcdoc.codes.forces.loading import Loading, is_dynamic
from calcdoc.codes.joining.bolt_layout import Layout, positions
from calcdoc.codes.joining.load_lines import moment_beside_its_arm, of_stack, standing_bracket
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.joining.sheets import length_of, scaled
from calcdoc.codes.joining.weld_outline import lines_past_the_section
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.model import Model

M = TypeVar("M", bound=Model)

_GREATEST_LOAD_FACTOR = 1.6
_GREATEST_TABLED_FRICTION = 0.50
# A plate is taken to turn rigidly about an axis up to this many diameters from its bolts.
_FARTHEST_PIVOT = 50
_GREATEST_EDGE = 150 * MM
# The axis of an angle or a tee lies over a fifth of its depth from either edge.
_DEEPEST_CHORD = 5
_FROM_THE_STUB = {
    "prying": "Con la fuerza de palanca que resulta de la geometría",
    "plate_strength": "Con la resistencia de las chapas que resulta de la geometría",
}


class _Change(NamedTuple):
    state: str
    words: str
    keys: dict[str, object]


def _with(model: M, **keys: object) -> M:
    return model.model_copy(update=keys)


def _of_bolting(bolting: Bolting, loading: Loading | None) -> Iterator[_Change]:
    size = bolting.bolts.size
    usual = size.tabled("standard") or size.diameter + (2 if size.diameter < 23 * MM else 3) * MM
    if bolting.hole and bolting.hole.value < usual - SAME:
        words = f"Con el agujero normal de {in_millimetres(usual)} mm"
        yield _Change("hole", words, {"hole": length_of(usual)})
    if size_of(bolting.mu) > _GREATEST_TABLED_FRICTION:
        words = "Con el mayor rozamiento que da el Reglamento, el de la clase B"
        yield _Change("mu", words, {"mu": None, "surface": "B"})
    if bolting.hole_deformation == "accepted" and is_dynamic(loading):
        words = "Sin admitir que los agujeros se deformen, pues la carga no es estática"
        yield _Change("hole_deformation", words, {"hole_deformation": "limited"})


def of_bolted_joint(joint: BoltedJoint) -> Iterator[Rival[BoltedJoint]]:
    for state, words, keys in _of_bolting(joint, joint.loading):
        yield Rival(state, words, _with(joint, **keys))
    for key, words in _FROM_THE_STUB.items() if joint.t_stub else ():
        if getattr(joint, key):
            yield Rival(key, words, _with(joint, **{key: None}))
    yield from of_stack(joint, "V_y", "M_z")
    yield from _service_from_factored(joint)
    yield from _tension_about_the_pivot(joint)
    yield from _distant_pivot(joint)
    yield from named_steels(joint)


def _service_from_factored(joint: BoltedJoint) -> Iterator[Rival[BoltedJoint]]:
    """No load factor is over 1.6, so each factored set implies a service one."""
    if not (service := joint.service_forces):
        return

    def covers(one: BoltedForces, factored: BoltedForces) -> bool:
        pairs = zip(_sizes(one), _sizes(factored), strict=True)
        return all(1.01 * _GREATEST_LOAD_FACTOR * given >= needed for given, needed in pairs)

    def unfactored(one: BoltedForces) -> BoltedForces:
        given = {key: force for key in (*SHEARS, *PULLS) if (force := one.peak(key))}
        return _with(one, **{k: scaled(f, 1 / _GREATEST_LOAD_FACTOR) for k, f in given.items()})

    implied = {
        name: unfactored(factored)
        for name, factored in joint.forces.items()
        if not any(covers(one, factored) for one in service.values())
    }
    if implied:
        words = "Con las fuerzas mayoradas divididas por 1,6 como fuerzas de servicio"
        yield Rival("service_forces", words, _with(joint, service_forces=implied))


def _sizes(forces: BoltedForces) -> list[float]:
    """A joint slips alike in tension and in compression."""
    tension, compression, *others = (abs(size_of(forces.peak(key))) for key in (*SHEARS, *PULLS))
    return [tension + compression, *others]


def _tension_about_the_pivot(joint: BoltedJoint) -> Iterator[Rival[BoltedJoint]]:
    """The check shares `bolt_tension` equally, though it too turns the plate about its pivot.

    It does so until it lifts the plate clear, which then turns about the bolts' centroid. What the
    farthest bolt gains is given as more moment.
    """
    forces = {}
    for name, one in joint.forces.items() if joint.pivot else ():
        if not (one.M_x and one.has("M_x") and one.has("bolt_tension")):
            continue
        heights = Layout(positions(joint.pattern), ()).heights(one.M_x.value, joint.pivot)
        N, M, n = size_of(one.bolt_tension), abs(one.M_x.value), len(heights)
        top, centre, squares = max(heights), fmean(heights), sum(h**2 for h in heights)
        pull = (M + N * centre) * top / squares
        if top - centre > SAME:
            pull = min(pull, N / n + M * (top - centre) / (squares - n * centre**2))
        forces[name] = _with(one, M_x=scaled(one.M_x, (pull - N / n) * squares / top / M))
    if forces:
        words = "Con el momento de la tracción respecto del eje de giro"
        yield Rival("pivot", words, _with(joint, forces=forces))


def _distant_pivot(joint: BoltedJoint) -> Iterator[Rival[BoltedJoint]]:
    """Where the plies run on, no edge bounds the lever arm. A haunch serves one sign alone."""
    if not (joint.pivot and joint.carries("M_x")):
        return
    farthest = _FARTHEST_PIVOT * joint.bolts.size.diameter
    if len({size_of(one.M_x) > 0 for one in joint.forces.values() if one.has("M_x")}) > 1:
        rows = [y for _, y in positions(joint.pattern)]
        farthest = min(farthest, max(max(rows) - min(rows), _GREATEST_EDGE))
    if joint.pivot.value > farthest:
        words = "Con el eje de giro a 150 mm de los bulones, la mayor distancia admitida a un borde"
        yield Rival("lever_arm", words, _with(joint, pivot=length_of(_GREATEST_EDGE)))


def of_welded_joint(joint: WeldedJoint) -> Iterator[Rival[WeldedJoint]]:
    yield from named_steels(joint)
    if joint.is_on_edge:
        yield from standing_bracket(joint, ("M_x", "V_y"), ("M_y", "V_x"))
    yield from lines_past_the_section(joint)
    yield from moment_beside_its_arm(joint, "V_x", "V_y", "M_z")


def of_gusset(gusset: Gusset) -> Iterator[Rival[Gusset]]:
    yield from named_steels(gusset)
    if size_of(gusset.chord.overlap) > _DEEPEST_CHORD * gusset.e.value:
        depth = 2 * gusset.e.value
        words = (
            f"Con una superposición de {in_millimetres(depth)} mm, la altura del cordón que "
            "indica `e`"
        )
        chord = _with(gusset.chord, overlap=length_of(depth))
        yield Rival("overlap", words, _with(gusset, chord=chord))
    for name, seat in seat_bars(gusset).items():
        bar, free = seat.bar, seat.free_length(plate_of(gusset))
        changes = []
        if bolts := bar.bolted:
            for state, words, keys in _of_bolting(bolts, gusset.loading):
                changes.append(_Change(state, words, {"bolted": _with(bolts, **keys)}))
        is_strut = any(one.has("compression") for one in bar.forces.values())
        if is_strut and bar.buckling_length and bar.buckling_length.value < free:
            words = f"Con la chapa libre en los {in_millimetres(round(free, 3))} mm hasta el cordón"
            changes.append(_Change("buckling_length", words, {"buckling_length": None}))
        for state, words, keys in changes:
            bars = {**gusset.bars, name: _with(bar, **keys)}
            yield Rival(state, f"{words} (barra `{name}`)", _with(gusset, bars=bars))


def of_splice(splice: Splice) -> Iterator[Rival[Splice]]:
    yield from named_steels(splice)
    for key, place, cover in (("flanges", "alas", splice.flanges), ("web", "alma", splice.web)):
        if cover and cover.bolted:
            for state, words, keys in _of_bolting(cover.bolted, splice.loading):
                changed = _with(cover, bolted=_with(cover.bolted, **keys))
                yield Rival(state, f"{words} ({place})", _with(splice, **{key: changed}))
