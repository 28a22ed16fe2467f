"""Straight runs of bars."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import depth_first_order, dijkstra

from calcdoc.analysis.frames.model import Structure

STRAIGHT = math.cos(math.radians(10))
TRUE_LINE = math.cos(math.radians(0.5))


@dataclass(frozen=True)
class Span:
    """Bars in line. `nodes` has one entry more than `bars`.

    A link is hinged at both its ends. `free` is the end that hangs in the air, if one does.
    """

    bars: tuple[str, ...]
    nodes: tuple[str, ...]
    length: float
    is_link: bool = False
    free: str = ""
    sways: bool = False

    @property
    def ends(self) -> tuple[str, str]:
        return self.nodes[0], self.nodes[-1]


def lines_through(structure: Structure, node: str) -> list[tuple[str, str]]:
    """The pairs of bars that meet in line there."""
    outwards = {
        name: np.array(structure.direction(name))
        * (1 if structure.bars[name].start == node else -1)
        for name in structure.meeting[node]
    }
    return [(a, b) for a, b in combinations(outwards, 2) if outwards[a] @ outwards[b] < -STRAIGHT]


def is_rigid_at(structure: Structure, node: str, *bars: str) -> bool:
    own = (structure.bars[name] for name in bars)
    return not any(bar.hinges[bar.ends.index(node)] for bar in own)


def runs_of(
    structure: Structure,
    passes: Callable[[str, str, str], bool],
    pairs: Mapping[str, list[tuple[str, str]]] | None = None,
) -> dict[str, Span]:
    """The run of each bar. `passes` says whether one goes on at a node, from a bar to the next.

    It is asked about each node's `pairs` of bars, which by default are those in line.
    """
    following: dict[tuple[str, str], str] = {}
    for node in structure.nodes:
        for a, b in pairs[node] if pairs else lines_through(structure, node):
            if passes(node, a, b) and not {(a, node), (b, node)} & following.keys():
                following |= {(a, node): b, (b, node): a}
    runs: dict[str, Span] = {}
    for name in (name for name in structure.bars if name not in runs):
        bars, nodes = [name], list(structure.bars[name].ends)
        for _ in ("forwards", "backwards"):
            while (bar := following.get((bars[-1], nodes[-1]))) and bar not in bars:
                bars.append(bar)
                nodes.append(next(n for n in structure.bars[bar].ends if n != nodes[-1]))
            bars.reverse()
            nodes.reverse()
        is_link = not any(is_rigid_at(structure, nodes[end], bars[end]) for end in (0, -1))
        run = Span(tuple(bars), tuple(nodes), sum(map(structure.length, bars)), is_link)
        runs |= dict.fromkeys(bars, run)
    return runs


def unsplit(
    structure: Structure, are_alike: Callable[[str, str], bool] = lambda a, b: True
) -> dict[str, Span]:
    """The member that each bar is a part of: it runs on through nodes that only split it."""

    def passes(node: str, a: str, b: str) -> bool:
        is_bare = len(structure.meeting[node]) == 2 and node not in structure.supports
        is_joined = is_bare and is_rigid_at(structure, node, a, b)
        return is_joined and _are_in_line(structure, a, b) and are_alike(a, b)

    return runs_of(structure, passes)


def _are_in_line(structure: Structure, a: str, b: str) -> bool:
    return bool(abs(np.dot(structure.direction(a), structure.direction(b))) > TRUE_LINE)


def uniform_pieces(structure: Structure, spans: Mapping[str, Span]) -> dict[str, Span]:
    """Each bar's span, cut where it bends or its section changes."""

    def passes(node: str, a: str, b: str) -> bool:
        first, second = structure.bars[a], structure.bars[b]
        is_alike = first.rigidity == second.rigidity and abs(np.dot(first.web, second.web)) > 0.99
        return bool(b in spans[a].bars and is_alike and _are_in_line(structure, a, b))

    return runs_of(structure, passes)


def cantilevered(structure: Structure) -> dict[str, float]:
    """The nodes that hang from one other node, each with its distance to a support."""
    names = list(structure.nodes)
    index, ground = {name: i for i, name in enumerate(names)}, len(names)
    lengths = {
        tuple(sorted(index[node] for node in bar.ends)): structure.length(name)
        for name, bar in structure.bars.items()
    }
    lengths |= {(index[node], ground): 1.0 for node in structure.supports}
    edges = np.array(list(lengths))
    graph = coo_array((list(lengths.values()), edges.T), (ground + 1,) * 2).tocsr()
    graph = graph + graph.T
    # Tarjan's search: a branch hangs if no bar leads from it to above its root.
    order, parent = depth_first_order(graph, ground)
    rank = np.zeros(ground + 1, dtype=int)
    rank[order] = range(len(order))
    highest = rank.copy()
    for ends in (edges, edges[:, ::-1]):
        np.minimum.at(highest, ends[:, 0], rank[ends[:, 1]])
    for node in order[:0:-1]:
        highest[parent[node]] = min(highest[parent[node]], highest[node])
    hanging: set[int] = set()
    for node in order[1:]:
        root = parent[node]
        if root != ground and (root in hanging or highest[node] >= rank[root]):
            hanging.add(node)
    distances = dijkstra(graph, indices=ground)
    return {names[node]: float(distances[node]) for node in hanging}
