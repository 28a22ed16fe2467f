"""Tells a torque of compatibility, which the structure can do without, from one of equilibrium.

The structure is solved again with almost no torsional stiffness in its open sections. A torque that
equilibrium needs stays as it was, and one that only follows the turning of the nodes vanishes.
"""

from dataclasses import replace
from itertools import compress
from weakref import WeakKeyDictionary

import numpy as np

from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import NOISE
from calcdoc.analysis.frames.superposition import Superposition
from calcdoc.codes.combining.load_cases import Factors
from calcdoc.steel.shapes import OpenShape
from calcdoc.structures.rules.demands import moduli
from calcdoc.structures.rules.states import Analysis

_SOFTENED = 1e-4
# A torque has vanished if no more than this share of it is left.
_LEFT = 0.005
# A spare torque takes at most a fifth of the mildest steel's strength in shear.
_MOST_SHEAR = 0.2 * 0.6 * 235e6
# Without the torques, the bars around them may gain 3 % of that steel's yield stress.
_MOST_GAINED = 0.03 * 235e6
_STRESSING = [0, 1, 4, 5]  # N, T, M and M_y

_FOUND: WeakKeyDictionary[Analysis, frozenset[str]] = WeakKeyDictionary()


def spare_torques(analysis: Analysis) -> frozenset[str]:
    """The bars whose torque is left out. One that gives `warping` asks to have it checked."""
    if analysis not in _FOUND:
        members = analysis.problem.layout.members
        spare = _of_compatibility(analysis)
        _FOUND[analysis] = frozenset(name for name in spare if "warping" not in members[name].keys)
    return _FOUND[analysis]


def assume_alike(analysis: Analysis, earlier: Analysis) -> None:
    """For a trial of other sections, takes the spare torques that an `earlier` one has found."""
    if earlier in _FOUND:
        _FOUND[analysis] = _FOUND[earlier]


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
    sound, names = analysis.sound, list(structure.bars)
    strengths = np.array([moduli(section) for section in sections.values()]).T
    torques = analysis.superposed.torques([state.solved for state in sound])
    noise = NOISE * max(state.solved.magnitude for state in sound)
    is_spare = (torques > noise) & (torques <= _MOST_SHEAR * strengths[1])
    is_spare &= [name in softened for name in names]
    if not is_spare.any():
        return frozenset()
    loadings = list({tuple(state.factors.items()): state.factors for state in sound}.values())
    try:
        soft = Superposition(analysis.solver.with_bars({**structure.bars, **softened}))
    except UnstableError:
        return frozenset()
    before, after = (_sizes(each, loadings) for each in (analysis.superposed, soft))
    is_spare &= after[1].max(axis=0) < _LEFT * before[1].max(axis=0)
    spare = set(compress(names, is_spare))
    gained = ((after - before).clip(min=0) / strengths[:, None])[_STRESSING].sum(axis=0)
    for name in compress(names, gained.max(axis=0) > _MOST_GAINED):
        nodes = analysis.problem.spans[name].nodes
        near = (bar for node in nodes for bar in structure.meeting[node])
        spare -= {bar for each in near for bar in analysis.problem.spans[each].bars}
    return frozenset(spare)


def _sizes(superposed: Superposition, loadings: list[Factors]) -> Array:
    """The greatest forces in first order, by [force, loading, bar]."""
    parts = np.array_split(superposed.amounts(loadings), 1 + len(loadings) // 32)
    return np.hstack([np.abs(superposed.sample(part).forces).max(axis=2) for part in parts])
