"""`projects/galpon` in OpenSees, from its dimensions and the figures of CIRSOC 101 and 102-2025.

It takes nothing from calcdoc but the catalogue's properties. Every pressure reaches the nodes by
the lever rule, as simply supported sheets, purlins and girts would bring it. Units are N and m.
"""

import math
from collections import defaultdict
from itertools import pairwise, product

import numpy as np

from calcdoc.steel.catalogue import find_section
from tests.oracle.peers import opensees

SECTIONS = {
    "top_chord": "2L 2 1/2x3/16",
    "bottom_chord": "2L 2 1/4x3/16",
    "diagonals": "2L 2 1/4x1/8",
    "posts": "2L 1 3/4x1/8",
    "wall_posts": "IPE 270",
    "runners": "CHS 76.2x3.2 IRAM",
    "roof_bracing": "Ø16",
    "wall_bracing": "Ø20",
    "runner_bracing": "Ø12",
    "purlins": "C 220x80x25x3.2",
    "girts": "C 200x80x25x2.5",
    "door_girts": "C 240x90x25x4",
}
SPAN, LENGTH, EAVES, SLOPE = 15, 30, 6.5, math.radians(10)
XS, ZS = [1.25 * n for n in range(13)], [5.0 * n for n in range(7)]
GIRTS, BOTTOM, POSTS, BRACED = (1.55, 3.1, 4.65, 6.2), 5.6, (5, 10), ((0, 5), (25, 30))
E = 0.8 * 200e9  # a direct analysis
CLADDING, GRAVITY = 98.07, 9.807
ROOF_LOAD = 450 * (1.04 - 0.008 * 100 * math.tan(SLOPE))  # a light roof, 4.8.1(b)


def top(x):
    return EAVES + min(x, SPAN - x) * math.tan(SLOPE)


def q(height):
    """Córdoba has 55.1 m/s, and exposure C has α = 9.8 and z_g = 750 m."""
    return 0.613 * 2.41 * (max(height, 5) / 750) ** (2 / 9.8) * 0.85 * 55.1**2


def external(way, face, x, y, z):
    """Figura 2.4-1, with G = 0.85, under the wind +x or +z."""
    if face == {"x": "left", "z": "front"}[way]:
        return 0.85 * 0.8 * q(y)
    if face != "roof":
        C_p = {("x", "right"): -0.5, ("z", "back"): -0.3}.get((way, face), -0.7)
    elif way == "x":  # at 10°, between the rows h/L = 0.25 and 0.5
        C_p = np.interp(EAVES / SPAN, (0.25, 0.5), (-0.7, -0.9) if x < 7.5 else (-0.3, -0.5))
    else:
        C_p = -0.9 if z < EAVES else -0.5 if z < 2 * EAVES else -0.3
    return 0.85 * C_p * q(EAVES)


def point(x, y, z):
    return round(x, 3), round(y, 3), round(z, 3)


def levels(x):
    return sorted({0, *GIRTS, BOTTOM, top(x)})


def bars():
    """Each with its two points, its group, and the ends of a continuous member that are pinned."""
    for z in ZS:
        posts = POSTS * (z in (0, LENGTH))
        for x in (0, SPAN, *posts):
            for a, b in pairwise(levels(x)):
                group = "wall_posts" if x in posts else "columns"
                yield (x, a, z), (x, b, z), group, 2 * (x in posts and b == top(x))
        for a, b in pairwise(XS):
            pins = (a == 0) + 2 * (b == SPAN)
            yield (a, top(a), z), (b, top(b), z), "top_chord", pins
            yield (a, BOTTOM, z), (b, BOTTOM, z), "bottom_chord", pins
            outer, inner = (a, b) if a < 7.5 else (b, a)
            yield (outer, top(outer), z), (inner, BOTTOM, z), "diagonals", None
            if b not in (SPAN, *posts):
                yield (b, BOTTOM, z), (b, top(b), z), "posts", None
    yield from _between_frames()


def _between_frames():
    for near, far in pairwise(ZS):
        yield from (((x, top(x), near), (x, top(x), far), "purlins", None) for x in XS)
        yield from (((x, BOTTOM, near), (x, BOTTOM, far), "runners", None) for x in XS[2:-1:2])
        for x, y in product((0, SPAN), GIRTS):
            yield (x, y, near), (x, y, far), "girts", None
    for z, y, (a, b) in product((0, LENGTH), GIRTS, pairwise((0, *POSTS, SPAN))):
        is_gate = (z, a) == (0, 5)
        if not (is_gate and y < 4.5):
            yield (a, y, z), (b, y, z), "door_girts" if is_gate and y < 5 else "girts", None
    for near, far in (*BRACED, *(bay[::-1] for bay in BRACED)):
        for a, b in pairwise(XS[::2]):
            yield (a, top(a), near), (b, top(b), far), "roof_bracing", None
        yield from (((x, 0, near), (x, EAVES, far), "wall_bracing", None) for x in (0, SPAN))
        for x in XS[2:-1:2]:
            yield (x, BOTTOM, near), (x, top(x), far), "runner_bracing", None


def _levers(places, at):
    a, b = next((pair for pair in pairwise(places) if at <= pair[1]), places[-2:])
    share = min((at - a) / (b - a), 1)
    return (a, 1 - share), (b, share)


def _cells(length, count):
    return ((length * (n + 0.5) / count, length / count) for n in range(count))


def skin():
    """Small pieces of cladding: the face, the middle, the area, the inward normal, and the share
    of each node."""
    for (x, dx), (z, dz) in product(_cells(SPAN, 12), _cells(LENGTH, 60)):
        inwards = (math.copysign(math.sin(SLOPE), 7.5 - x), -math.cos(SLOPE), 0)
        shares = product(_levers(XS, x), _levers(ZS, z))
        nodes = [((a, top(a), c), u * v) for (a, u), (c, v) in shares]
        yield "roof", (x, top(x), z), dx * dz / math.cos(SLOPE), inwards, nodes
    for (face, x), (y, dy), (z, dz) in product(
        (("left", 0), ("right", SPAN)), _cells(EAVES, 65), _cells(LENGTH, 6)
    ):
        shares = product(_levers((0, *GIRTS, EAVES), y), _levers(ZS, z))
        nodes = [((x, b, c), u * v) for (b, u), (c, v) in shares]
        yield face, (x, y, z), dy * dz, (-1 if x else 1, 0, 0), nodes
    for (face, z), (x, dx) in product((("front", 0), ("back", LENGTH)), _cells(SPAN, 24)):
        for y, dy in _cells(top(x), 65):
            yield face, (x, y, z), dx * dy, (0, 0, -1 if z else 1), list(_of_an_end_wall(x, y, z))


def _of_an_end_wall(x, y, z):
    """It spans level, to the posts, the columns or, above the eaves, the edge of the roof."""
    edge = max(y - EAVES, 0) / math.tan(SLOPE)
    for at, u in _levers((edge, *(p for p in POSTS if top(p) > y), SPAN - edge), x):
        if at in (0, *POSTS, SPAN):
            yield from (((at, b, z), u * v) for b, v in _levers((0, *GIRTS, top(at)), y))
        else:
            yield from (((a, top(a), z), u * v) for a, v in _levers(XS, at))


def _laced_column():
    """Four L 2x1/4 over 47 by 27 cm, with a zigzag of L 1 1/4x3/16 that repeats every 53 cm."""
    chord, link = find_section("L 2x1/4"), find_section("L 1 1/4x3/16")
    A, run = chord.properties["A"], 0.53 / 2
    depths = [size - 2 * chord.properties["x_c"] for size in (0.47, 0.27)]
    inertias = [4 * (chord.properties["I_x"] + A * h**2 / 4) for h in depths]
    shears = [2 * E * link.properties["A"] * run * h**2 / math.hypot(run, h) ** 3 for h in depths]
    mass = 4 * chord.mass + sum(2 * link.mass * math.hypot(run, h) / run for h in depths)
    twist = (
        4
        * math.prod(depths) ** 2
        / sum(2 * h**2 / (S / 2) for h, S in zip(depths, shears, strict=True))
    )
    return 4 * A, inertias, shears, twist, mass


def loads(D=0, Lr=0, wind=None):
    """By node. `wind` is its direction and GC_pi."""
    found, column = defaultdict(lambda: np.zeros(3)), _laced_column()[-1]
    for start, end, group, _ in bars():
        mass = column if group == "columns" else find_section(SECTIONS[group]).mass
        for node in (start, end):
            found[point(*node)][1] -= D * GRAVITY * mass * math.dist(start, end) / 2
    for face, middle, area, inwards, nodes in skin():
        down = D * CLADDING + Lr * ROOF_LOAD * math.cos(SLOPE) * (face == "roof")
        pressure = external(wind[0], face, *middle) - wind[1] * q(EAVES) if wind else 0
        force = area * (pressure * np.array(inwards) - (0, down, 0))
        for node, share in nodes:
            found[point(*node)] += share * force
    return found


def _element(ops, tag, ends, group, pins):
    if group == "columns":
        A, (I_x, I_y), (S_x, S_y), twist, _ = _laced_column()
        section = E, 1.0, A, twist, I_y, I_x, S_x, S_y
        return ops.element("ElasticTimoshenkoBeam", tag, *ends, *section, 1)
    known = find_section(SECTIONS[group]).properties
    if pins is None:
        return ops.element("corotTruss", tag, *ends, known["A"], 1 + group.endswith("bracing"))
    section = known["A"], E, E / 2.6, known["J"], known["I_y"], known["I_x"]
    releases = "-releasez", pins, "-releasey", pins
    axes = 1 + (group == "wall_posts")
    return ops.element("elasticBeamColumn", tag, *ends, *section, axes, *releases)


def solved(**factors):
    """In second order: the six reactions by point, and by a bar's two points its tension and, if
    it is upright, the size of its moment in the plane of its web at its foot."""
    ops, tags, every = opensees(), {}, list(bars())
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node in dict.fromkeys(point(*node) for bar in every for node in bar[:2]):
        tags[node] = len(tags) + 1
        ops.node(tags[node], *map(float, node))
        if node[1] == 0:
            is_fixed = int(node[0] not in POSTS)
            ops.fix(tags[node], 1, 1, 1, 0, is_fixed, is_fixed)
    ops.uniaxialMaterial("Elastic", 1, E)
    ops.uniaxialMaterial("Elastic", 2, E, 0.0, 1e-7 * E)
    ops.geomTransf("PDelta", 1, 0.0, 0.0, 1.0)
    ops.geomTransf("PDelta", 2, 1.0, 0.0, 0.0)
    for tag, (start, end, group, pins) in enumerate(every, start=1):
        _element(ops, tag, (tags[point(*start)], tags[point(*end)]), group, pins)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, force in loads(**factors).items():
        ops.load(tags[node], *force.tolist(), 0.0, 0.0, 0.0)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-7, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    assert ops.analyze(1) == 0, "OpenSees did not converge"
    ops.reactions()
    forces = {}
    for tag, (start, end, group, _) in enumerate(every, start=1):
        first, along = ops.eleForce(tag)[:6], np.subtract(end, start) / math.dist(start, end)
        moment = abs(first[3 if group == "wall_posts" else 5])
        forces[frozenset((point(*start), point(*end)))] = -along @ first[:3], moment
    return {node: ops.nodeReaction(tag) for node, tag in tags.items() if node[1] == 0}, forces
