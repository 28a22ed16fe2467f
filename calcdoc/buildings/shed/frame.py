"""The `frame` of a shed: its groups, supports, members and limits in service."""

from collections.abc import Iterator
from itertools import product
from typing import TypeAlias

from calcdoc.buildings.shed.actions import Actions
from calcdoc.buildings.shed.beams import beams_of
from calcdoc.buildings.shed.grid import SIDES, Grid
from calcdoc.buildings.shed.keys import Shed
from calcdoc.buildings.shed.loads import Loads
from calcdoc.buildings.shed.skeleton import TITLES, Skeleton
from calcdoc.buildings.writing import PlainItem, Setting, placed, typed
from calcdoc.inputs.data import Data, Scalar
from calcdoc.inputs.model import Model, keys_of
from calcdoc.structures.model.members import limit_keys

_Group: TypeAlias = tuple[str, Model, PlainItem]
_PINNED: PlainItem = {"hinges": "both"}
_TIE: PlainItem = {"tension_only": True}
_PINNED_ALONG = {"holds": ["u_x", "u_y", "u_z", "theta_y", "theta_z"]}


def frame_item(skeleton: Skeleton, actions: Actions, setting: Setting) -> PlainItem:
    building = skeleton.grid.building
    groups, used = _groups(skeleton.grid, setting), {bar.group for bar in skeleton.bars.values()}
    members: dict[str, PlainItem] = {
        name: {"from": bar.start, "to": bar.end, "group": bar.group, "hinges": bar.hinges}
        for name, bar in skeleton.bars.items()
    }
    _turn_posts(skeleton, members)
    _limit_movements(skeleton, members, "industrial" if actions.is_argentine else "storey")
    return {
        "id": setting.id,
        "title": "Estructura principal",
        "frame": {
            "nodes": {n: list(map(setting.metres, point)) for n, point in skeleton.nodes.items()},
            "supports": _supports(skeleton),
            "groups": {name: groups[name] for name in TITLES if name in used},
            "members": members,
            "joints": _joints(skeleton, used),
            "fly_braces": _fly_braces(skeleton),
            **Loads(skeleton, actions, setting).keys,
            "order": 2,
            "covered_area": f"{setting.number(building.span * building.length)} m2",
        },
    }


def _groups(grid: Grid, setting: Setting) -> dict[str, object]:
    """Every group that the keys describe. An error in one names the line of its keys."""
    shed = grid.shed
    beams = ((name, shed, {"beam": setting.id_of(word)}) for name, word in beams_of(grid).items())
    # An `A_e` that the user did not type has one place for all the groups, since some need none.
    net = Scalar("A_e", keys_of(shed).where)

    def group(name: str, keys: PlainItem) -> PlainItem:
        pairs = ((net if type(key) is str and key == net else key, keys[key]) for key in keys)
        return {"title": TITLES[name], **dict(pairs)}

    return {
        name: placed(group(name, keys), keys_of(source).where)
        for name, source, keys in (*_of_frames(grid, setting), *_of_the_rest(shed), *beams)
    }


def _of_frames(grid: Grid, setting: Setting) -> Iterator[_Group]:
    frames, height = grid.shed.frames, grid.building.eaves
    slope = grid.roof_length / (1 if grid.building.roof == "monoslope" else 2)
    for name, main, length, unbraced in (
        ("columns", frames.columns, height, grid.top[-1]),
        ("wall_posts", grid.shed.posts, height, max(grid.top)),
        ("rafters", frames.rafters, grid.roof_length, slope),
        ("arches", frames.arch, grid.roof_length, slope),
    ):
        if main:
            yield name, main, main.group(setting, length, unbraced)
    if frames.tie:
        yield "ties", frames.tie, _TIE | frames.tie.group()
    if truss := frames.truss:
        chords = {"top_chord": truss.chords, "bottom_chord": truss.bottom_chord or truss.chords}
        for name, chord in chords.items():
            yield name, chord, chord.group(is_whole=True)
        for name in ("diagonals", "posts"):
            yield name, truss.web, _PINNED | truss.web.group(typed(truss, "ends"))
        if truss.runners:
            yield "runners", truss.runners, _PINNED | truss.runners.group()


def _of_the_rest(shed: Shed) -> Iterator[_Group]:
    if bracing := shed.bracing:
        for name in ("roof_bracing", "wall_bracing", "runner_bracing", "runway_bracing"):
            yield name, bracing, _TIE | bracing.group()
        if bracing.struts:
            yield "struts", bracing.struts, _PINNED | bracing.struts.group()
    if crane := shed.crane:
        yield "brackets", crane.brackets, crane.brackets.group(is_whole=True)
        girder = {"section": crane.girder.section, "steel": crane.girder.passed().get("steel")}
        yield "runways", crane.girder, _PINNED | girder | {"A_e": "gross", "count": 0}


def _supports(skeleton: Skeleton) -> PlainItem:
    shed = skeleton.grid.shed
    is_hinged_along = shed.frames.bases == "fixed" and shed.has_braced_walls
    of_a_column = _PINNED_ALONG if is_hinged_along else shed.frames.bases
    feet = (skeleton.bars[bars[0]] for bars in skeleton.uprights.values())
    return {foot.start: of_a_column if foot.group == "columns" else "pinned" for foot in feet}


def _turn_posts(skeleton: Skeleton, members: dict[str, PlainItem]) -> None:
    """A post's depth lies along the building, with its top flange towards the girts."""
    grid = skeleton.grid
    for (frame, station), bars in skeleton.uprights.items():
        if grid.shed.posts and station in grid.posts:
            is_left, is_front = 2 * grid.x[station] <= grid.building.span, frame == 1
            turn = (90 if is_left != is_front else -90) + 90 * grid.shed.posts.is_turned
            for name in bars:
                members[name]["roll"] = f"{turn}°"


def _limit_movements(skeleton: Skeleton, members: dict[str, PlainItem], drift: str) -> None:
    grid, frames = skeleton.grid, skeleton.grid.shed.frames
    limits: dict[str, Data | str] = {"use": "industrial_flexible_roof"}
    limits = dict(limit_keys(frames.deflection)) if frames.deflection else limits
    for frame, bars in skeleton.roofs.items():
        between = [skeleton.top(frame, grid.station(side)) for side in SIDES]
        for name in bars:
            members[name]["deflection"] = {"between": between, **limits}
    for (frame, station), bars in skeleton.uprights.items():
        between = [skeleton.at(frame, station, 0), skeleton.top(frame, station)]
        is_typed = grid.shed.posts and "deflection" in grid.shed.posts.passed()
        for name in bars if station in grid.posts and not is_typed else ():
            members[name]["deflection"] = {"between": between, "use": "industrial_flexible_roof"}
    limits = dict(limit_keys(frames.drift)) if frames.drift else {"use": drift}
    for frame, side in product(grid.frames, SIDES):
        station = grid.station(side)
        bars, base = skeleton.uprights[frame, station], skeleton.at(frame, station, 0)
        members[bars[0]]["drift"] = {"between": [base, skeleton.top(frame, station)], **limits}
        if level := grid.crane_level:
            between = [base, skeleton.at(frame, station, level)]
            members[bars[-1]]["drift"] = {"between": between, "use": "crane"}


def _joints(skeleton: Skeleton, used: set[str]) -> PlainItem:
    """Those that have a usual name. The load path finds the others."""
    grid, roof = skeleton.grid, skeleton.bars[skeleton.roofs[1][0]].group
    rails = [group for group in beams_of(grid) if group in used]
    title = "Apoyos de correas" + " y largueros" * (len(rails) > 1)
    found: PlainItem = {"cleats": {"title": title, "member": rails}}
    if not grid.shed.frames.truss:
        found["knees"] = {"title": "Nudos de esquina", "member": roof, "at": "columns"}
    if grid.building.roof == "gable":
        nodes = [skeleton.top(frame, grid.panels // 2) for frame in grid.frames]
        found["ridges"] = {"title": "Cumbreras", "member": roof, "nodes": nodes}
    return found


def _fly_braces(skeleton: Skeleton) -> PlainItem | None:
    """They stand where a cross holds the purlin or the girt."""
    grid, given = skeleton.grid, skeleton.grid.shed.fly_braces
    if not given:
        return None
    rails = (skeleton.bars[name] for name in skeleton.named("purlins", "girts"))
    held = {node for bar in rails for node in (bar.start, bar.end)}
    frames, places = grid.shed.frames, list[tuple[int, float]]()
    if not frames.columns.is_turned:
        places += [(grid.station(side), y) for side in SIDES for y in grid.tiers(side)[1:-1]]
    if (roof := frames.rafters or frames.arch) and not roof.is_turned:
        places += [(station, grid.top[station]) for station in grid.braced_stations[1:-1]]
    nodes = [n for f in grid.frames for place in places if (n := skeleton.at(f, *place)) in held]
    if not nodes:
        grid.shed.refuse(("fly_braces",), "has no place: no rafter or girt meets a cross")
    return {"nodes": nodes, **given.passed("section")}
