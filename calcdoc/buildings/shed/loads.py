"""The load cases of a shed's frame, by reference to its actions."""

from collections.abc import Iterator, Mapping
from itertools import product

from calcdoc.buildings.shed.actions import Actions
from calcdoc.buildings.shed.grid import SIDES, Grid
from calcdoc.buildings.shed.skeleton import Skeleton
from calcdoc.buildings.writing import PlainItem, Setting
from calcdoc.inputs.data import Keys

_HALVES = {"Lr_izq": "izquierda", "Lr_der": "derecha"}


class Loads:
    """Every load of the cladding arrives through a purlin or a girt, and so at a node."""

    def __init__(self, skeleton: Skeleton, actions: Actions, setting: Setting) -> None:
        self._skeleton, self._grid = skeleton, skeleton.grid
        self._actions, self._setting = actions, setting

    @property
    def keys(self) -> PlainItem:
        skeleton, actions = self._skeleton, self._actions
        roof = skeleton.bars[skeleton.roofs[1][0]].group
        walls = ["columns", "wall_posts"][: bool(self._grid.shed.walls) + bool(self._grid.posts)]
        loads = {
            "D": [*self._on("cubierta", self._roof_strips()), *self._walls(), *self._rails()],
            "Lr": list(self._roof_load()),
            **dict(self._halves()),
            "L": list(self._crane()) or None,
            "S": actions.of("nieve", member=roof, at_nodes=True),
            "W": actions.of("viento", member=[roof, *walls], at_nodes=True),
            "E": actions.of("sismo"),
        }
        cases = {"Lr": {"exclusive": "cubierta"}} | {
            name: {"exclusive": "cubierta", "title": f"Sobrecarga en la mitad {side}"}
            for name, side in _HALVES.items()
        }
        # Only an end frame has several spans, and the clear span of an inner one governs.
        alternates = self._grid.posts and len(self._grid.bays) == 1
        return {
            "alternate": bool(alternates),
            "cases": cases if self._grid.is_arched else None,
            "loads": loads,
        }

    def _roof_strips(self, part: slice = slice(None)) -> dict[float, list[str]]:
        """The bars that carry each width of roof."""
        strips: dict[float, list[str]] = {}
        for frame, bars in self._skeleton.roofs.items():
            strips.setdefault(self._grid.width(frame), []).extend(bars[part])
        return strips

    def _on(self, word: str, strips: Mapping[float, list[str]]) -> Iterator[PlainItem]:
        for width, bars in sorted(strips.items(), reverse=True):
            keys = {"member": bars, "width": self._setting.metres(width), "at_nodes": True}
            if load := self._actions.of(word, **keys):
                yield load

    def _walls(self) -> Iterator[PlainItem]:
        grid = self._grid
        of_an_end = dict.fromkeys([0, *grid.posts, grid.panels], 0.0)
        for pair in grid.end_panels:
            for station in pair:
                of_an_end[station] += (grid.x[pair[1]] - grid.x[pair[0]]) / 2
        strips: dict[float, list[str]] = {}
        for (frame, station), bars in self._skeleton.uprights.items() if grid.shed.walls else ():
            width = 0 if station in grid.posts else grid.width(frame)
            width += 0 if frame in grid.frames[1:-1] else of_an_end[station]
            strips.setdefault(round(width, 3), []).extend(bars)
        return self._on("paredes" if "paredes" in self._actions.items else "cubierta", strips)

    def _rails(self) -> Iterator[PlainItem]:
        grid, crane = self._grid, self._grid.shed.crane
        rail = crane.girder.passed().get("rail") if crane else None
        if isinstance(rail, Keys) and "weight" in rail:  # otherwise the girder's item asks for it
            for width in sorted(set(map(grid.width, grid.frames)), reverse=True):
                frames = (frame for frame in grid.frames if grid.width(frame) == width)
                nodes = [self._skeleton.rail(frame, side) for frame in frames for side in SIDES]
                yield {"node": nodes, "F_y": f"-({rail['weight']})*{self._setting.metres(width)}"}

    def _roof_load(self) -> Iterator[PlainItem]:
        """The point load stands on the most loaded frames: at midspan, and at a quarter."""
        grid = self._grid
        frames = {typical_frames(grid)[0], *_changed_frames(self._skeleton, self._setting)}
        is_hung = "colgada" in self._actions.items
        loads = list(self._on("colgada" if is_hung else "sobrecarga", self._roof_strips()))
        if self._actions.has_point_load:
            stations = (
                {grid.panels // 2, max(grid.panels // 4, 1)} if is_hung else {grid.panels // 2}
            )
            place = self._skeleton.bottom if is_hung else self._skeleton.top
            for load in loads:
                load["node"] = [place(*at) for at in product(sorted(frames), sorted(stations))]
        yield from loads

    def _halves(self) -> Iterator[tuple[str, list[PlainItem]]]:
        """An arch bends most with half its span loaded."""
        grid, size = self._grid, f"{self._setting.id_of('sobrecarga')}.L_r"
        parts = slice((grid.panels + 1) // 2), slice(grid.panels // 2, None)
        keys = {"axes": "projected", "at_nodes": True}
        for name, part in zip(_HALVES, parts, strict=True) if grid.is_arched else ():
            strips = self._roof_strips(part).items()
            sizes = ((bars, self._setting.metres(width)) for width, bars in strips)
            yield name, [{"member": bars, "q_y": f"-{size}*{w}", **keys} for bars, w in sizes]

    def _crane(self) -> Iterator[PlainItem | None]:
        grid = self._grid
        for frame in crane_frames(self._skeleton, self._setting) if grid.shed.crane else ():
            nodes = [self._skeleton.rail(frame, side) for side in SIDES]
            yield self._actions.of("grua", node=nodes, width=self._setting.metres(grid.bay))


def typical_frames(grid: Grid) -> list[int]:
    """The first of each kind: inner or at an end, and with crosses or without. An inner one that no
    cross helps comes first."""
    braced = {frame for bay in grid.braced_bays for frame in (bay, bay + 1)}
    kinds = {(f not in grid.frames[1:-1], f in braced): f for f in reversed(grid.frames)}
    return [kinds[kind] for kind in sorted(kinds)]


def crane_frames(skeleton: Skeleton, setting: Setting) -> list[int]:
    """Those on which the crane stands in turn."""
    return sorted({*typical_frames(skeleton.grid), *_changed_frames(skeleton, setting)})


def _changed_frames(skeleton: Skeleton, setting: Setting) -> set[int]:
    """No other frame stands for one whose members, nodes or supports the user overrides."""
    keys = ("members", "nodes", "supports")
    names = {name for key in keys for name in setting.overridden(setting.id, "frame", key)}
    names |= {node for name in names & skeleton.bars.keys() for node in skeleton.bars[name][:2]}
    places = {skeleton.nodes[name][2] for name in names & skeleton.nodes.keys()}
    return {frame for frame in skeleton.grid.frames if skeleton.grid.z(frame) in places}
