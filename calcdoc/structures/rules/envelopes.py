"""Which sets of forces one envelope covers.

Sets are of one `Kind` if a check that passes the greatest of each of their `sizes` passes them all.
No strength is worked out here: this only says in which ways the checks are known to be monotonic.
"""

from collections.abc import Iterator
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.model import Array
from calcdoc.steel.shapes import Angle, ColdFormed, OpenShape
from calcdoc.structures.rules.force_sets import ForceSet, ForceTable, holds_second_order
from calcdoc.structures.rules.member_check import Ready
from calcdoc.structures.rules.spare_torques import spare_torques

# The columns of the sizes. M_x is the last: its peak, or its outline at each point of the diagram.
N, V, V_X, T, M_Y, M_X = range(6)
# A flange that is unbraced for fewer radii of gyration gains too little from C_b to be outlined.
_STOCKY = 40
_SAME_SHAPE = 6  # decimals
# The flange of an angle whose moment has both signs.
_REVERSES = 2


class Cover(Enum):
    """What is known of how a member's check reads its diagrams."""

    PEAK = auto()  # a uniform moment is the worst diagram with that peak
    OUTLINE = auto()  # it also grows with the moment at each point
    SHAPE = auto()  # it grows with each force while the diagrams keep their shapes
    RAY = auto()  # it grows only when all the forces do so in proportion


class Kind(NamedTuple):
    """The sign of N, the flange that M_x compresses, and whether M_y acts where that changes the
    rule. `shape` tells apart the sets that only a diagram of their own shape covers."""

    cover: Cover
    axial: int
    flange: int = 0
    is_biaxial: bool = False
    shape: bytes = b""


class Kin(NamedTuple):
    """The `rows` of a table that are of one kind. A row whose moment reverses may be of two."""

    kind: Kind
    rows: NDArray[np.intp]
    sizes: Array


def kin_of(ready: Ready, table: ForceTable) -> Iterator[Kin]:
    member, shape = ready.member, ready.section.section.shape
    torque = table.T * (bool(member.built) or member.name not in spare_torques(ready.analysis))
    common = np.column_stack([np.abs(table.N), table.V, table.V_x, torque, table.M_y])
    top, bottom = table.M.max(axis=1).clip(min=0), (-table.M.min(axis=1)).clip(min=0)
    peak, axial, cover = np.maximum(top, bottom), np.sign(table.N).astype(int), _cover(ready)
    is_shaped = ((peak > 0) | (table.M_y > 0)) & (cover in (Cover.SHAPE, Cover.RAY))
    if is_shaped.any():
        yield from _by_shape(cover, table, np.column_stack([common, peak]), is_shaped)
    is_biaxial = (table.M_y > 0) & (bool(member.built) or isinstance(shape, Angle | ColdFormed))
    flanges = {1: top, -1: bottom}
    if member.built and dict(member.built.inputs).get("h_x"):
        flanges = {1: peak}  # four equal chords
    elif isinstance(shape, Angle) and not member.built:
        # Where its moment reverses, an angle takes the peak in the worse sense.
        reverses = (top > 0) & (bottom > 0) | is_biaxial
        flanges = {1: top * ~reverses, -1: bottom * ~reverses, _REVERSES: peak * reverses}
    for flange, own in (*flanges.items(), (0, peak)):
        acts = (own > 0 if flange else own == 0) & ~is_shaped
        codes = 2 * axial + is_biaxial
        for code in np.unique(codes[acts]):
            rows, sign = np.flatnonzero(acts & (codes == code)), int(code // 2)
            if cover is Cover.PEAK and _gains_from_C_b(ready, flange, sign):
                kind = Kind(Cover.OUTLINE, sign, flange, bool(code % 2))
                moments = _outlines(ready, table.M[rows], own[rows])
            else:
                kind, moments = Kind(Cover.PEAK, sign, flange, bool(code % 2)), own[rows, None]
            yield Kin(kind, rows, np.hstack([common[rows], moments]))


def _cover(ready: Ready) -> Cover:
    rules, given = ready.analysis.problem.rules, ready.member.given
    if not (rules.is_monotonic and rules.weighs_by_C_b):
        return Cover.RAY
    if isinstance(ready.section.section.shape, ColdFormed) and not ready.member.built:
        # Its twist, its connectors and the R factor depend on the load that the diagram shows.
        is_beam = ready.analysis.problem.layout.is_beam
        return Cover.SHAPE if is_beam or not getattr(given, "continuous_seam", 0) else Cover.PEAK
    # A load on the bottom flange destabilises only when it lifts.
    return Cover.SHAPE if given.load_at == "bottom_flange" else Cover.PEAK


def _is_lopsided(ready: Ready) -> bool:
    """Whether it is a lattice with unlike chords above and below, one of which M_x relieves."""
    keys = dict(ready.member.built.inputs) if ready.member.built else {}
    return "shape" in keys and bool(keys["shape"] != "rectangular" or keys.get("bottom_chord"))


def _gains_from_C_b(ready: Ready, flange: int, axial: int) -> bool:
    member, section, keys = ready.member, ready.section.section, ready.keys
    if member.built or abs(flange) != 1 or not isinstance(section.shape, OpenShape):
        return False
    if axial < 0 and not holds_second_order(member.name, ready.analysis):
        return False  # a straight envelope would get a lesser C_m than the diagrams under it
    key, length = "L_b" if flange > 0 else "L_b_bottom", keys["length"].value
    unbraced = (getattr(member.given, key) or keys.get(key) or keys["length"]).value
    is_slender = _STOCKY * section.properties["r_y"] < unbraced <= length * (1 + 1e-9)
    return is_slender and section.shape.symmetric_about_x


def _outlines(ready: Ready, moments: Array, peaks: Array) -> Array:
    """The size of each diagram up to the flange's peak, turned to start at its greater end."""
    outlines: Array = np.minimum(np.abs(moments), peaks[:, None])
    if not any(key in ready.keys for key in ("cantilever", "tapers_to", "concentrated_loads")):
        rises = outlines[:, -1] > outlines[:, 0]
        outlines[rises] = outlines[rises, ::-1]
    return outlines


def _by_shape(
    cover: Cover, table: ForceTable, sizes: Array, is_shaped: NDArray[np.bool_]
) -> Iterator[Kin]:
    rows = np.flatnonzero(is_shaped)
    parts = [table.M, table.M_y[:, None] if table.about_y is None else table.about_y]
    parts += [sizes] * (cover is Cover.RAY)
    shapes = np.hstack([_unit(each[rows]) for each in parts]).round(_SAME_SHAPE) + 0.0
    found: dict[Kind, list[int]] = {}
    for row, shape in zip(rows.tolist(), shapes, strict=True):
        kind = Kind(cover, int(np.sign(table.N[row])), shape=shape.tobytes())
        found.setdefault(kind, []).append(row)
    return (Kin(kind, np.array(own), sizes[own]) for kind, own in found.items())


def _unit(rows: Array) -> Array:
    return np.asarray(rows / np.abs(rows).max(axis=1, keepdims=True).clip(min=1e-300))


def envelope(ready: Ready, kind: Kind, sizes: Array, like: ForceSet) -> list[ForceSet]:
    """The sets that cover all those sizes together. `like` is any set of that kind."""
    most, least, shape = sizes.max(axis=0), sizes.min(axis=0), ready.section.section.shape
    M = np.ones_like(like.M) * most[M_X:] * (-1 if kind.flange < 0 else 1)
    about_y = None if like.about_y is None else np.full_like(like.about_y, most[M_Y])
    if kind.flange == _REVERSES:
        M[-1] *= -1
    if kind.shape:
        M = _unit(like.M[None])[0] * most[M_X]
        about_y = None if like.about_y is None else _unit(like.about_y[None])[0] * most[M_Y]
    axial, bending, sideways = [most[N]], [M], [about_y]
    # Less axial force may pull harder at a chord, or at the toes of an angle.
    is_relieved = ready.member.built or (isinstance(shape, Angle) and kind[1:3] == (-1, -1))
    if is_relieved and (M.any() or most[M_Y]) and least[N] < most[N]:
        axial.append(least[N])
    if _is_lopsided(ready) and least[M_X] < most[M_X]:
        bending.append(M * least[M_X] / most[M_X])
    is_even = ready.member.built or shape.symmetric_about_y or isinstance(shape, Angle)
    if about_y is not None and most[M_Y] and not (kind.shape or is_even):
        sideways.append(-about_y)
    V_y, V_x, torque, M_y = (float(most[column]) for column in (V, V_X, T, M_Y))
    sets = [
        ForceSet(f"E{n}", like.state, kind.axial * float(P), V_y, about_x, M_y, V_x, torque, side)
        for n, (P, about_x, side) in enumerate(product(axial, bending, sideways))
    ]
    if ready.member.built and kind.axial >= 0 and any(each.N < 0 for each in ready.every):
        # Any compression of the whole lengthens its chords, in the other sets too.
        sets.append(ForceSet("C", like.state, -1, 0, 0 * M))
    return sets


def weights(ready: Ready, kind: Kind, columns: int) -> Array:
    """Turns sizes into rough stresses, only to choose what to try first."""
    known = ready.section.section.properties
    area = known["A"]
    torsion = known.get("W_t", known["J"] / ready.section.section.shape.max_thickness)
    slenderness = ready.keys["length"].value / min(known["r_x"], known["r_y"])
    buckling = 1.2 + (slenderness / 100) ** 2 if kind.axial < 0 else 1
    S_x, S_y = (known.get(f"S_{axis}", area * known[f"r_{axis}"]) for axis in "xy")
    others, points = [buckling / area, 1 / area, 1 / area, 0.2 / torsion, 1 / S_y], columns - M_X
    return np.array([*others, *[1 / S_x / points] * points])
