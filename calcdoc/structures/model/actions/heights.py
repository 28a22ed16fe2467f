"""Forces by height, on the nodes of a tower's legs."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from calcdoc.analysis.frames.model import Array, NodeLoad, Structure, vector
from calcdoc.codes.actions.action import Band, ByHeight
from calcdoc.errors import InputError
from calcdoc.structures.model.actions.target import Target, metres
from calcdoc.structures.model.taken import Arrangement

_LEG = math.sin(math.radians(75))
_SAME_LEVEL, _BARE_TOP = 0.01, 0.5  # m


def by_height(target: Target, load: ByHeight) -> list[Arrangement]:
    if target.layout.is_beam:
        raise InputError(
            f"a beam cannot take the forces of '{target.given.of.item}'", "use a frame"
        )
    bands = [_in_the_model(target, band) for band in load.bands]
    whole = vector(sum((np.array(band.force) for band in bands), np.zeros(3)))
    if target.nodes:
        loads = [each for band in bands for each in _carried(target.shape, target.nodes, band)]
        return [Arrangement(tuple(loads), whole=whole)]
    legs = target.once("legs", lambda: _legs(target))
    levels = sorted({target.shape.nodes[node][1] for leg in legs for node in leg})
    if bands and max(band.y[1] for band in bands) < levels[0]:
        cause = f"the forces of '{target.given.of.item}' are all below the model"
        raise InputError(cause, "a node's y is its height above the ground")
    loads, missed = [], np.zeros(3)
    for band in (piece for each in bands for piece in _pieces(each, levels)):
        if (height := sum(band.y) / 2) < levels[0]:
            missed += band.force
        else:
            loads += _on_legs(target, legs, band, height)
    target.misses("lo que queda debajo del modelo", missed)
    return [Arrangement(tuple(loads), whole=whole, missed=vector(missed))]


def hold_height(targets: Sequence[Target]) -> None:
    """The wind of a key reaches the top of the model, and that of a tank the nodes that hold it."""
    tops = {
        target: max(band.y[1] for load in loads for band in load.bands)
        for target in targets
        if (loads := [c.load for c in target.action.cases if isinstance(c.load, ByHeight)])
    }
    for target, top in tops.items():
        nodes, item = target.shape.nodes, target.given.of.item
        reach = top if target.nodes else max(tops.values())
        if (height := max(nodes[n][1] for n in target.nodes or nodes)) > reach + _BARE_TOP:
            target.warns(
                f"El viento de `{item}` llega hasta {metres(reach)}, y el modelo que lo recibe, "
                f"hasta {metres(height)}.",
                f"the wind of '{item}' ends at {reach:.3g} m, and the model at {height:.3g} m",
                "give the wind item its heights above the ground, such as a tank's 'clearance'",
                "of",
            )


def _in_the_model(target: Target, band: Band) -> Band:
    target.uses("share")
    share = target.given.share.value if target.given.share else 1
    if share < (1 if target.layout.is_spatial else 0.5):
        target.warns(
            f"El modelo toma solo el {{{100 * share:.3g} %}} de las fuerzas de "
            f"`{target.given.of.item}`: el resto debe ir a otra estructura.",
            f"the model takes only {share:.3g} of the forces of '{target.given.of.item}'",
            "a tower in space takes them all, and one of its two faces takes 0.5",
            "share",
        )
    x, y, z = (share * part for part in band.force)
    if target.layout.is_spatial:
        return Band(band.y, (x, y, z), share * band.torque)
    item = target.given.of.item
    if not target.given.share:
        target.notes[f"Este plano toma enteras las fuerzas de `{item}` según x."] = "assumption"
    if z or band.torque:
        words = f"Las fuerzas de `{item}` fuera del plano del modelo, y su torsión."
        target.notes[words] = "excluded"
    return Band(band.y, (x, y, 0))


def is_leg(shape: Structure, bar: str) -> bool:
    return abs(shape.direction(bar)[1]) >= _LEG and not shape.bars[bar].tension_only


def _legs(target: Target) -> list[tuple[str, str]]:
    """The lower and the upper node of each bar of a leg."""
    shape = target.shape
    steep = [name for name in shape.bars if is_leg(shape, name)]
    ends = (shape.bars[name].ends for name in target.members or steep)
    legs = [(a, b) if shape.nodes[a][1] < shape.nodes[b][1] else (b, a) for a, b in ends]
    if not (legs := [(a, b) for a, b in legs if shape.nodes[b][1] > shape.nodes[a][1]]):
        raise InputError("the model has no legs to take these forces", "name them with 'member'")
    target.notes[
        "La fuerza de cada altura se reparte por igual entre los montantes, y llega a sus nudos "
        "por la regla de la palanca."
    ] = "assumption"
    return legs


def _pieces(band: Band, levels: Sequence[float]) -> Iterator[Band]:
    low, high = band.y
    for ends in pairwise([low, *(y for y in levels if low < y < high), high]):
        share = (ends[1] - ends[0]) / (high - low) if high > low else 1
        yield Band(ends, vector(share * part for part in band.force), share * band.torque)


def _on_legs(
    target: Target, legs: list[tuple[str, str]], band: Band, height: float
) -> Iterator[NodeLoad]:
    nodes = target.shape.nodes
    crossing = [(low, high) for low, high in legs if nodes[low][1] < height <= nodes[high][1]]
    if not crossing:
        ends = list(dict.fromkeys(node for leg in legs for node in leg))
        level = max(nodes[node][1] for node in ends if nodes[node][1] <= height)
        if height > level + _SAME_LEVEL:
            words = f"Lo que está por encima de {metres(level)} llega a los nudos de ese nivel"
            target.notes[f"{words}, con su momento de vuelco."] = "remark"
        top = [node for node in ends if abs(nodes[node][1] - level) < _SAME_LEVEL]
        yield from _carried(target.shape, top, band)
        return
    shares = [(height - nodes[a][1]) / (nodes[b][1] - nodes[a][1]) for a, b in crossing]
    points = [
        (1 - share) * np.array(nodes[low]) + share * np.array(nodes[high])
        for share, (low, high) in zip(shares, crossing, strict=True)
    ]
    shared = _shared(np.array(points), band)
    for (low, high), share, own in zip(crossing, shares, shared, strict=True):
        for node, part in ((low, 1 - share), (high, share)):
            yield NodeLoad(node, vector(part * own[:3]), vector(part * own[3:]))


def _carried(shape: Structure, nodes: Sequence[str], band: Band) -> Iterator[NodeLoad]:
    shared = _shared(np.array([shape.nodes[node] for node in nodes]), band)
    for node, own in zip(nodes, shared, strict=True):
        yield NodeLoad(node, vector(own[:3]), vector(own[3:]))


def _shared(points: Array, band: Band) -> Array:
    """The force and the moment at each point, as a rigid body would hand them out."""
    arms = points - points.mean(axis=0)
    lever = np.array([0, sum(band.y) / 2 - points[:, 1].mean(), 0])
    moment = np.cross(lever, band.force) + np.array([0, band.torque, 0])
    inertia = np.eye(3) * (arms**2).sum() - arms.T @ arms
    turn = np.linalg.pinv(inertia, rcond=1e-6) @ moment
    left = np.tile((moment - inertia @ turn) / len(points), (len(points), 1))
    return np.hstack([np.cross(turn, arms) + np.array(band.force) / len(points), left])
