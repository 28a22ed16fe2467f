"""The nodes that are stiff enough to hold a line of bars sideways."""

from collections.abc import Collection, Iterator, Mapping

import numpy as np

from calcdoc.analysis.frames.model import Structure
from calcdoc.analysis.frames.runs import Span
from calcdoc.analysis.frames.solver import Solver

# A node holds a bar if it lets it move by less than this share of what the bar alone would.
_GIVES = 0.2


def held_sideways(
    solver: Solver, candidates: Collection[tuple[str, Span]], firm: Collection[tuple[str, Span]]
) -> set[tuple[str, Span]]:
    """Which of those nodes hold their line, square to its web, besides the `firm` ones.

    All are pushed at once, so that lines which only lean on each other hold nothing.
    """
    held, firm, lines = {*candidates}, {*firm}, {line for _, line in candidates}
    mesh = solver.mesh
    tangent = solver.elasticity.without(solver.elasticity.taut)[1]
    sides = {line: mesh.axes[mesh.bar_index[line.bars[0]], 2] for line in lines}
    sides = {line: side * np.sign(side @ (1, 0.37, 0.61) or 1) for line, side in sides.items()}
    while held:
        pushes = np.zeros((len(mesh.points), 6))
        for node, line in held:
            pushes[mesh.node_index[node], :3] += sides[line]
        moved = mesh.to_global(tangent.solve(mesh.to_freedoms(pushes), mesh.nothing())[0])[:, :3]
        weak, stopped = set(), held | firm
        for line in {line for _, line in held}:
            stops = [n for n in line.nodes if n in line.ends or (n, line) in stopped]
            across = {node: float(moved[mesh.node_index[node]] @ sides[line]) for node in stops}
            gives = _gives(solver.structure, line, across)
            give, node = max(each for each in gives if (each[1], line) in held)
            weak |= {(node, line)} if give > _GIVES else set()
        if not weak:
            break
        held -= weak
    return held


def _gives(
    structure: Structure, line: Span, across: Mapping[str, float]
) -> Iterator[tuple[float, str]]:
    """How far each inner node leaves its neighbours' line, over what a bare span would."""
    stops, EI = list(across), max(structure.bars[bar].rigidity.EI_y for bar in line.bars)
    for before, node, after in zip(stops, stops[1:], stops[2:], strict=False):
        a, b = (
            float(np.linalg.norm(np.subtract(structure.nodes[node], structure.nodes[other])))
            for other in (before, after)
        )
        kink = across[node] - (b * across[before] + a * across[after]) / (a + b)
        yield round(abs(kink) * 3 * (a + b) * EI / (a * b) ** 2, 6), node
