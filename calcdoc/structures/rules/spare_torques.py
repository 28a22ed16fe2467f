"""Tells a torque of compatibility, which the structure can do without, from one of equilibrium.

The structure is solved again with almost no torsional stiffness in its open sections. A torque that
equilibrium needs stays as it was, and one that only follows the turning of the nodes vanishes.
"""

from collections.abc import Iterator
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import Diagrams, Solution
from calcdoc.analysis.frames.solver import Solver
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import OpenShape
from calcdoc.structures.rules.states import Analysis

_SOFTENED = 1e-4
# A torque has vanished if no more than this share of it is left.
_LEFT = 0.005
# A spare torque takes at most a fifth of the mildest steel's strength in shear.
_MOST_SHEAR = 0.2 * 0.6 * 235e6
# Without the torques, the bars around them may gain 3 % of that steel's yield stress.
_MOST_GAINED = 0.03 * 235e6

_FOUND: WeakKeyDictionary[Analysis, frozenset[str]] = WeakKeyDictionary()


def spare_torques(analysis: Analysis) -> frozenset[str]:
    """The bars whose torque is left out. One that gives `warping` asks to have it checked."""
    if analysis not in _FOUND:
        members = analysis.problem.layout.members
        spare = _of_compatibility(analysis)
        _FOUND[analysis] = frozenset(name for name in spare if "warping" not in members[name].keys)
    return _FOUND[analysis]


def _of_compatibility(analysis: Analysis) -> frozenset[str]:
    """The bars whose torque is small, and only of compatibility, in every ultimate state."""
    if not analysis.problem.layout.is_spatial or not analysis.sound:
        return frozenset()
    structure = analysis.solver.structure
    sections = {name: analysis.sections[name].section for name in structure.bars}
    softened = {
        name: replace(bar, rigidity=bar.rigidity._replace(GJ=_SOFTENED * bar.rigidity.GJ))
        for name, bar in structure.bars.items()
        if isinstance(sections[name].shape, OpenShape)
    }
    torques = {
        name: max(state.solved.torque(name) for state in analysis.sound) for name in softened
    }
    spare = {name for name, T in torques.items() if 0 < T / _modulus(sections[name]) <= _MOST_SHEAR}
    if not spare:
        return frozenset()
    loadings = {tuple(state.factors.items()): state.factors for state in analysis.sound}.values()
    try:
        solver = Solver(replace(structure, bars={**structure.bars, **softened}))
        pairs = [(analysis.first_order(factors), solver.solve(factors)) for factors in loadings]
    except UnstableError:
        return frozenset()
    for name in sorted(spare):
        before, after = (max(pair[index].torque(name) for pair in pairs) for index in (0, 1))
        if after >= _LEFT * before:
            spare.discard(name)
    for name in {name for pair in pairs for name in _overloaded(sections, *pair)}:
        nodes = analysis.problem.spans[name].nodes
        near = (bar for node in nodes for bar in structure.meeting[node])
        spare -= {bar for each in near for bar in analysis.problem.spans[each].bars}
    return frozenset(spare)


def _overloaded(sections: dict[str, Section], stiff: Solution, soft: Solution) -> Iterator[str]:
    """The bars whose greatest stresses grow too much when the torques are gone."""
    moduli = np.array([_moduli(section) for section in sections.values()])
    # No stress gains more than its diagram changes, so few bars need their diagrams.
    at_most = (soft.differences(stiff).T / moduli).sum(axis=1)
    for name, own, bound in zip(sections, moduli, at_most, strict=True):
        if bound > _MOST_GAINED:
            gained = _sizes(soft.diagrams(name)) - _sizes(stiff.diagrams(name))
            if (gained.clip(min=0) / own).sum() > _MOST_GAINED:
                yield name


def _moduli(section: Section) -> tuple[float, ...]:
    """A member made of chords has no S, and takes that of their centroids."""
    known = section.properties
    bending = (known.get(f"S_{axis}", (known["A"] * known[f"I_{axis}"]) ** 0.5) for axis in "xy")
    return known["A"], *bending, _modulus(section)


def _modulus(section: Section) -> float:
    return section.properties.get("W_t", section.properties["J"] / section.shape.max_thickness)


def _sizes(diagrams: Diagrams) -> Array:
    return np.asarray(np.abs([diagrams.N, diagrams.M, diagrams.M_y, diagrams.T]).max(axis=1))
