"""The other readings of where a joint's forces act, under any code.

Each code names its own keys for the shear and the moment in the plane of the joint.
"""

from collections.abc import Callable, Iterator
from typing import Any

from calcdoc.codes.amounts import in_millimetres, size_of
from calcdoc.codes.joining.bolt_layout import Layout, positions
from calcdoc.codes.joining.sheets import length_of
from calcdoc.codes.joining.weld_lines import figures_of, welds_of
from calcdoc.codes.rivals import Rival

_SAME = 1e-9
# A moment over its shear is a bracket's length only up to this many depths of the plate.
_LONGEST_BRACKET = 5
# Two moments undo each other if under this share of one of them is left.
_UNDONE = 0.25
_UP_TO_THE_LOAD = "Con la chapa sin arriostrar hasta la carga"


def _with(model: Any, **keys: object) -> Any:
    return model.model_copy(update=keys)


def of_stack(joint: Any, V: str, M: str) -> Iterator[Rival[Any]]:
    """Those of a bolted joint's plies."""
    yield from _shear_beyond_the_lap(joint, V, M)
    yield from _moment_typed_twice(joint, M, lambda one: size_of(one.peak(V)) * size_of(joint.e))
    yield from _plate_between_sections(joint)
    yield from _free_brackets(joint)


def moment_beside_its_arm(joint: Any, V_x: str, V_y: str, M: str) -> Iterator[Rival[Any]]:
    """That of a group of fillets whose forces act `at` a point. `V_x` may be empty."""
    if joint.group and joint.group.at:
        centroid = figures_of(welds_of(joint.group, joint.part)).centroid
        x, y = (at.value - centre for at, centre in zip(joint.group.at, centroid, strict=True))

        def of_shears(one: Any) -> float:
            return float(size_of(one.peak(V_y)) * x - size_of(getattr(one, V_x, None)) * y)

        yield from _moment_typed_twice(joint, M, of_shears)


def _shear_beyond_the_lap(joint: Any, V: str, M: str) -> Iterator[Rival[Any]]:
    """A lapped ply is held, or loaded, no nearer to the bolts than where the other ply ends.

    A member is hinged at its support, so the line of its shear lies past its own end. A typed `e`
    may halve that distance, as the usual design of a fin plate does, and `e: 0` declares a hinge.
    """
    lapped = joint.plies[:2]
    layout = Layout(positions(joint.pattern), ())
    running = [ply for ply in lapped if not (isinstance(ply.end, str) or ply.far_end)]
    members = [ply for ply in running if ply.is_member]
    # A lone plate on several lines of bolts may be an end plate whose `far_end` is not given.
    is_lap = members or len(running) == 2 or (running and layout.extent(0) < _SAME)
    if (joint.e and not joint.e.value) or not is_lap:
        return
    ends = [
        layout.outermost(0, way) + way * ply.end.value
        for ply, way in zip(lapped, (-1, 1), strict=True)
        if not isinstance(ply.end, str) and any(ply is one for one in members or running)
    ]
    e = min(reversed(ends), key=abs)
    if joint.e and 2 * abs(joint.e.value) >= abs(e) - _SAME:
        return
    forces = {
        name: _with(one, **{M: None})
        for name, one in joint.forces.items()
        if abs(size_of(one.peak(M))) < abs(size_of(one.peak(V)) * e)
        and not _is_end_plate(one, V, e)
    }
    free = length_of(2 * abs(e))
    plies = tuple(
        ply if ply.is_member else _with(ply, buckling_length=ply.buckling_length or free)
        for ply in joint.plies
    )
    if forces:
        end = f"donde termina la pieza {1 if e < 0 else 2}"
        why = "`e` no llega a la mitad" if joint.e else "falta `e`"
        words = f"Con el corte {end}, a {in_millimetres(abs(e))} mm de los bulones[[ ({why})]]"
        yield Rival("eccentricity", words, _with(joint, e=length_of(e), forces=forces, plies=plies))


def _moment_typed_twice(
    joint: Any, M: str, of_shear: Callable[[Any], float]
) -> Iterator[Rival[Any]]:
    """A moment that undoes the moment of the shear is likely that same moment, without its sign."""
    forces = {
        name: _with(one, **{M: None})
        for name, one in joint.forces.items()
        if one.origin.route == "typed"
        and abs(size_of(one.peak(M)) + of_shear(one)) < _UNDONE * abs(of_shear(one))
    }
    if forces:
        words = f"Sin [[`{M}`|el momento dado]], que con su signo anula el momento del corte"
        yield Rival("moment_signs", words, _with(joint, forces=forces))


def _is_end_plate(forces: Any, V: str, arm: float) -> bool:
    """Whether the pull on the bolts is over a tenth of the shear, which no lap would have."""
    pull = size_of(forces.bolt_tension) + abs(size_of(getattr(forces, "M_x", None)) / arm)
    return pull > 0.1 * abs(size_of(forces.peak(V)))


def _plate_between_sections(joint: Any) -> Iterator[Rival[Any]]:
    """Two sections lie on the two faces of their plate. Listed after them, it would take half."""
    sections = [ply for ply in joint.plies if ply.section]
    if len(joint.plies) == 3 and len(sections) == 2 and joint.plies[1].section:
        plate = next(ply for ply in joint.plies if not ply.section)
        words = "Con la chapa entre los dos perfiles, y no en el orden [[de `plies`|dado]]"
        yield Rival("ply_order", words, _with(joint, plies=(sections[0], plate, sections[1])))


def _free_brackets(joint: Any) -> Iterator[Rival[Any]]:
    """The plies on the side of the load reach at least from their last row of bolts to it."""
    e = size_of(joint.e)
    way = 1 if e > 0 else -1
    reach = abs(e) - abs(Layout(positions(joint.pattern), ()).outermost(0, way))
    plies = list(joint.plies)
    for index in range(0 if way > 0 else 1, len(plies), 2):
        if (typed := plies[index].buckling_length) and typed.value < reach - _SAME:
            plies[index] = _with(plies[index], buckling_length=length_of(reach))
    if any(new is not old for new, old in zip(plies, joint.plies, strict=True)):
        yield Rival("buckling_length", _UP_TO_THE_LOAD, _with(joint, plies=tuple(plies)))


def standing_bracket(joint: Any, *planes: tuple[str, str]) -> Iterator[Rival[Any]]:
    """A plate that stands on its edge reaches at least as far as the line of its shear.

    Each of the `planes` names a moment and the shear that goes with it.
    """
    part = joint.part
    if not (part.b and part.buckling_length):
        return
    arms = [
        abs(size_of(moment) / shear.value)
        for one in joint.forces.values()
        for moment, shear in (map(one.peak, keys) for keys in planes)
        if shear and shear.value
    ]
    reach = max((arm for arm in arms if arm <= _LONGEST_BRACKET * part.b.value), default=0.0)
    if part.buckling_length.value < reach - _SAME:
        free = _with(part, buckling_length=length_of(reach))
        yield Rival("buckling_length", _UP_TO_THE_LOAD, _with(joint, part=free))
