"""What a state asks of each bar and support, as numbers of which more is always worse."""

from collections.abc import Hashable, Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.superposition import Sample
from calcdoc.steel.section import Section
from calcdoc.structures.rules.elastic import ElasticModel

_YIELD = 235e6
# Weights on a bar's tension, compression, M_x and M_y. Buckling makes the last three count more.
_INTERACTIONS = np.array(
    [
        *((tension, 0, M_x, 1) for tension, M_x in ((1, 1), (1, 3))),
        *((0, N, M_x, 1) for N, M_x in ((0.5, 1), (1.5, 1), (4, 1), (10, 1), (1, 3), (4, 3))),
        (0, 4, 1, 3),
        (0, 0, 1, 1),
    ]
)
# In metres: the depth at which a base overturns, and the arms of its vertical reaction.
_DEPTH, _ARMS = 1.5, np.array([-1, -0.25, 0.25, 1])
_FRICTIONS = np.array([-1.5, -0.4, 0.4])
# Among the demands on a support: its uplift, and what tips it over or slides it against its weight.
_LIFTING = [7, 12, 13, 16, 17, 29]
_LEAST_STRESS = 0.005  # of the yield stress


def moduli(section: Section) -> tuple[float, ...]:
    """What turns N, T, V, V_x, M and M_y into stresses. Chords take the S of their centroids."""
    known = section.properties
    W_t = known.get("W_t", known["J"] / section.shape.max_thickness)
    bending = (known.get(f"S_{axis}", (known["A"] * known[f"I_{axis}"]) ** 0.5) for axis in "xy")
    return known["A"], W_t, known["A"] / 3, known["A"] / 3, *bending


class Demands:
    """Gives rows by state. The columns of one `kind` are one demand on places that are alike."""

    def __init__(self, model: ElasticModel) -> None:
        mesh, members = model.solver.mesh, model.problem.layout.members
        sections = [model.sections[name].section for name in mesh.bar_index]
        self._strengths = _YIELD * np.array([moduli(each) for each in sections]).T[:, None]
        groups = [members[name].placement.group for name in mesh.bar_index]
        names = [(group, each.name) for group, each in zip(groups, sections, strict=True)]
        # The length of a bar that is a part of a longer member says nothing of its strength.
        whole = (model.problem.spans[name] for name in mesh.bar_index)
        lengths = (round(span.length, 1) * span.is_link for span in whole)
        self._alike = _numbered(zip(names, lengths, strict=True))
        self._lengths = np.eye(len(set(names)))[_numbered(names)] * mesh.lengths[:, None]
        meeting = model.structure.meeting
        self._bases = _numbered(
            frozenset(names[mesh.bar_index[bar]] for bar in meeting[node])
            for node in model.structure.supports
        )
        places = np.array([model.structure.nodes[node] for node in model.structure.supports])
        self._places = places - (places.min(axis=0) + places.max(axis=0)) / 2
        self._is_shaken = bool(model.problem.earthquake)

    def of(self, sample: Sample, is_calm: NDArray[np.bool_]) -> Array:
        """A state `is_calm` if it has no wind."""
        return np.hstack([part.reshape(len(part), -1) for part in self._parts(sample, is_calm)])

    def kinds(self, sample: Sample) -> NDArray[np.intp]:
        """A number for each column, which is -1 for a demand on the whole structure."""
        bars, supports, whole = self._parts(sample)
        kinds = _numbered(
            (part, demand, place)
            for part, (values, own) in enumerate(((bars, self._alike), (supports, self._bases)))
            for demand in range(values.shape[1])
            for place in own.tolist()
        )
        return np.append(kinds, np.full(whole[0].size, -1))

    def scales(self, sample: Sample, greatest: Array) -> Array:
        """What each demand is large or slight beside, from the `greatest` of each in its kind."""
        parts = self._parts(sample)
        cuts = np.cumsum([part[0].size for part in parts])[:-1]
        bars, supports, whole = (
            own.reshape(part.shape[1:]).copy()
            for own, part in zip(np.split(greatest, cuts), parts, strict=True)
        )
        # A slender bar takes little compression, and a joint or a footing little tension.
        whole_bar, axial = bars[[0, 1, -1]].max(axis=0).clip(min=_LEAST_STRESS), bars[:2].copy()
        bars[:] = whole_bar
        bars[:2] = axial.clip(min=_LEAST_STRESS)
        supports[:] = supports.clip(min=supports[:12].max(axis=0) / 10)
        return np.concatenate([bars, supports, whole], axis=None)

    def stresses(self, sample: Sample) -> Array:
        """At the ends of the bars, with their signs: states are alike if these are."""
        ends = sample.forces[:, :, [0, -1]] / self._strengths[:, :, None]
        return np.asarray(ends.swapaxes(0, 1).reshape(len(sample.moved), -1))

    def _parts(self, sample: Sample, is_calm: ArrayLike = True) -> tuple[Array, Array, Array]:
        """Each by [state, demand, place]."""
        most = sample.forces.max(axis=2) / self._strengths
        least = -sample.forces.min(axis=2) / self._strengths
        size = np.maximum(most, least)
        M = sample.forces[4]
        ends = M[:, [0, -1]].swapaxes(0, 1) / self._strengths[4]
        # An even moment is the worse for lateral buckling.
        even = 0.2 * size[4] + 0.8 * np.abs(M[:, 1:-1]).mean(axis=1) / self._strengths[4]
        axial = np.maximum([most[0], least[0]], 0)
        mixed = np.tensordot(_INTERACTIONS, [*axial, *size[4:]], 1)
        plain = [*axial, *size[1:4], most[4], least[4], size[5], even, *ends, *-ends]
        bars = np.stack([*plain, *mixed], axis=1).clip(min=0)
        # What drives the buckling of the whole: the compression of each group, and the sway.
        pushes = ((least[0] @ self._lengths).T, (axial[1] @ self._lengths).T)
        totals = sample.reactions[..., :3].sum(axis=1).T.round(3)
        sway = np.abs(sample.moved).max(axis=1).T
        # A purlin's bending without wind goes with the greatest axial force without it.
        calm = [axial[..., own].max(axis=2) * is_calm for own in self._lengths.T > 0]
        supports = _on_supports(sample.reactions)
        # Footings and anchors resist less under an earthquake, which never acts with wind.
        for kind in np.unique(self._bases) if self._is_shaken else ():
            calm += [*(supports[:, _LIFTING][..., self._bases == kind].max(axis=2).T * is_calm)]
        whole = np.vstack([*calm, *pushes, totals, -totals, sway, *self._on_one_footing(sample)])
        return bars, supports, whole.T[..., None]

    def _on_one_footing(self, sample: Sample) -> list[Array]:
        """What tips all the supports over together, or slides them."""
        forces, moments = sample.reactions[..., :3], sample.reactions[..., 3:]
        M_x, _, M_z = np.abs((moments + np.cross(self._places, forces)).sum(axis=1)).T
        F_x, F_y, F_z = forces.sum(axis=1).T
        arm_x, _, arm_z = self._places.max(axis=0) + 1
        tipping = [M_z / arm_x, M_x / arm_z, M_z / arm_x + M_x / arm_z, 2.5 * np.hypot(F_x, F_z)]
        return [each + share * F_y for each in tipping for share in (-1, -0.3, 0.3)]


def _on_supports(reactions: Array) -> Array:
    """Each reaction both ways, and what tips a base over or slides it, with its uplift."""
    F_x, F_y, F_z, M_x, _, M_z = each = reactions.transpose(2, 0, 1)
    tipping = [np.abs(M_z - _DEPTH * F_x), np.abs(M_x + _DEPTH * F_z)]
    tipping += [sum(tipping), np.abs(M_x) + np.abs(M_z)]
    tipped = (moment + arm * F_y for moment in tipping for arm in _ARMS)
    slid = (np.hypot(F_x, F_z) + friction * F_y for friction in _FRICTIONS)
    return np.stack([*each, *-each, *tipped, *slid], axis=1)


def _numbered(keys: Iterable[Hashable]) -> NDArray[np.intp]:
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])
