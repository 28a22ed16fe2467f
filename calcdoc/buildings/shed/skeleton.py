"""The nodes and the members of a shed."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcdoc.buildings.shed.grid import ENDS, SIDES, End, Grid, Side

# The groups, in the order in which they are printed.
TITLES = {
    "columns": "Columnas",
    "rafters": "Dinteles",
    "arches": "Arcos",
    "ties": "Tensores",
    "top_chord": "Cordones superiores",
    "bottom_chord": "Cordones inferiores",
    "diagonals": "Diagonales",
    "posts": "Montantes",
    "wall_posts": "Parantes de los frontones",
    "brackets": "Ménsulas",
    "runways": "Vigas carril, como puntales",
    "purlins": "Correas",
    "girts": "Largueros laterales",
    "end_girts": "Largueros de los frontones",
    "door_girts": "Largueros sobre los portones",
    "struts": "Puntales",
    "runners": "Riostras del cordón inferior",
    "roof_bracing": "Cruces de la cubierta",
    "wall_bracing": "Cruces de las paredes",
    "runner_bracing": "Cruces verticales",
    "runway_bracing": "Cruces de frenado",
}
_LETTERS = {"left": "A", "right": "B", "front": "F", "back": "K"}


class Bar(NamedTuple):
    start: str
    end: str
    group: str
    hinges: str | None = None


class Skeleton:
    """`uprights` are the bars of each column or post, and `roofs` those under each frame's purlins.

    An upright is known by its frame and its station.
    """

    def __init__(self, grid: Grid) -> None:
        self.grid, self._shed = grid, grid.shed
        self.nodes: dict[str, tuple[float, float, float]] = {}
        self.bars: dict[str, Bar] = {}
        self.uprights: dict[tuple[int, int], list[str]] = {}
        self.roofs: dict[int, list[str]] = {}
        self.over_doors: list[tuple[float, float]] = []  # the span and the width of each such girt
        for frame in grid.frames:
            self._frame(frame)
        for bay in grid.bays:
            self._sheeting_rails(bay)
            self._struts(bay)
        for end in ENDS:
            self._end_girts(end)
        for bay in grid.braced_bays:
            self._crosses(bay)

    def named(self, *groups: str) -> list[str]:
        return [name for name, bar in self.bars.items() if bar.group in groups]

    def top(self, frame: int, station: int) -> str:
        return self.at(frame, station, self.grid.top[station])

    def bottom(self, frame: int, station: int) -> str:
        return self.at(frame, station, self.grid.bottom[station])

    def at(self, frame: int, station: int, level: float) -> str:
        """The name of that node, which is made if it is new."""
        grid = self.grid
        if level == grid.top[station]:
            name = f"S{frame}_{station}"
        elif level == grid.bottom[station]:
            name = f"I{frame}_{station}"
        else:
            number = grid.levels(station).index(level)
            name = self._upright(frame, station) + f"_{number}" * bool(number)
        self.nodes[name] = grid.x[station], level, grid.z(frame)
        return name

    def rail(self, frame: int, side: Side) -> str:
        """The tip of a crane's bracket."""
        grid, crane = self.grid, self._shed.crane
        assert crane
        name, x = f"R{_LETTERS[side]}{frame}", crane.offset.value
        x = x if side == "left" else grid.building.span - x
        self.nodes[name] = x, grid.crane_level or 0, grid.z(frame)
        return name

    def _upright(self, frame: int, station: int) -> str:
        if station in (0, self.grid.panels):
            return f"{_LETTERS['right' if station else 'left']}{frame}"
        return f"{_LETTERS['front' if frame == 1 else 'back']}{station}"

    def _add(self, stem: str, pairs: Iterable[Sequence[str]], group: str) -> list[str]:
        """Numbers the bars from 1, after any others with that stem."""
        names, number = [], 1
        for start, end in pairs:
            while (name := f"{stem}_{number}") in self.bars:
                number += 1
            self.bars[name] = Bar(start, end, group)
            names.append(name)
        return names

    def _line(self, stem: str, nodes: Iterable[str], group: str, *hinged: str) -> list[str]:
        """A continuous member through those nodes, which is `hinged` at its start or its end."""
        names = self._add(stem, pairwise(nodes), group)
        for end in hinged:
            bar = self.bars[name := names[0 if end == "start" else -1]]
            self.bars[name] = bar._replace(hinges="both" if bar.hinges else end)
        return names

    def _frame(self, frame: int) -> None:
        grid, frames = self.grid, self._shed.frames
        posts = [] if frame in grid.frames[1:-1] else grid.posts
        for station in (0, grid.panels, *posts):
            nodes = [self.at(frame, station, level) for level in grid.levels(station)]
            name = self._upright(frame, station)
            self.uprights[frame, station] = (
                self._line(f"P{name}", nodes, "wall_posts", "end")
                if station in posts
                else self._line(f"C{name}", nodes, "columns")
            )
        top = [self.top(frame, station) for station in range(grid.panels + 1)]
        if frames.truss:
            self._truss(frame, top, posts)
        else:
            stem, group = ("AR", "arches") if frames.arch else ("V", "rafters")
            hinged = ("start", "end") * (frames.knees == "pinned")
            self.roofs[frame] = self._line(f"{stem}{frame}", top, group, *hinged)
        if frames.tie and not posts:  # they would stand in its way, and they carry the roof
            self.bars[f"TE{frame}"] = Bar(top[0], top[-1], "ties")
        for side in SIDES if grid.crane_level else ():
            root = self.at(frame, grid.station(side), grid.crane_level or 0)
            self.bars[f"ME{_LETTERS[side]}{frame}"] = Bar(root, self.rail(frame, side), "brackets")

    def _truss(self, frame: int, top: list[str], wall_posts: list[int]) -> None:
        truss, count = self._shed.frames.truss, self.grid.panels
        assert truss
        bottom = [self.bottom(frame, station) for station in range(count + 1)]
        self.roofs[frame] = self._line(f"CS{frame}", top, "top_chord", "start", "end")
        self._line(f"CI{frame}", bottom, "bottom_chord", "start", "end")
        diagonals = []
        for n in range(count):
            from_the_eave = min(n, count - 1 - n)
            inwards = truss.type == "pratt" or (truss.type == "warren" and from_the_eave % 2 == 0)
            falls = (2 * n < count) == inwards
            if top[n] != bottom[n] and top[n + 1] != bottom[n + 1]:
                diagonals.append((top[n], bottom[n + 1]) if falls else (bottom[n], top[n + 1]))
        self._add(f"D{frame}", diagonals, "diagonals")
        posts = ((bottom[n], top[n]) for n in range(1, count) if n not in wall_posts)
        self._add(f"M{frame}", posts, "posts")

    def _along(self, bay: int, station: int, level: float) -> tuple[str, str]:
        return self.at(bay, station, level), self.at(bay + 1, station, level)

    def _sheeting_rails(self, bay: int) -> None:
        grid = self.grid
        self._add(f"CO{bay}", (self._along(bay, *at) for at in enumerate(grid.top)), "purlins")
        for side in SIDES:
            station = grid.station(side)
            girts = {level: self._along(bay, station, level) for level in grid.girts_at(station)}
            self._girts(f"L{_LETTERS[side]}{bay}", girts, side, grid.z(bay), grid.z(bay + 1))

    def _end_girts(self, end: End) -> None:
        grid, frame = self.grid, self.grid.frame_at(end)
        for a, b in grid.end_panels:
            girts = {y: (self.at(frame, a, y), self.at(frame, b, y)) for y in grid.end_girts(a, b)}
            self._girts(f"L{_LETTERS[end]}", girts, end, grid.x[a], grid.x[b])

    def _girts(
        self,
        stem: str,
        girts: dict[float, tuple[str, str]],
        wall: Side | End,
        start: float,
        end: float,
    ) -> None:
        """Those of a stretch of wall, by level. The first over a door takes half its wind."""
        doors = self.grid.doors
        kept = [y for y in girts if not any(door.cuts(wall, start, end, y) for door in doors)]
        if 0 < len(kept) < len(girts):
            level, *kept = kept
            self._add(stem, [girts[level]], "door_girts")
            top = (
                self.grid.top[0 if wall == "left" else -1] if wall in SIDES else max(self.grid.top)
            )
            self.over_doors.append((end - start, kept[0] / 2 if kept else top - level / 2))
        self._add(stem, map(girts.__getitem__, kept), "girts" if wall in SIDES else "end_girts")

    def _struts(self, bay: int) -> None:
        grid, bracing = self.grid, self._shed.bracing
        runners = (self._along(bay, station, grid.bottom[station]) for station in grid.runners)
        self._add(f"RI{bay}", runners, "runners")
        for side in SIDES if grid.crane_level else ():
            rails = self.rail(bay, side), self.rail(bay + 1, side)
            self.bars[f"VC{_LETTERS[side]}{bay}"] = Bar(*rails, "runways")
        if not (bracing and bracing.struts):
            return
        stations, tiers = [0, grid.panels], []
        if bay in grid.braced_bays:
            stations = grid.braced_stations
            tiers = [(grid.station(side), y) for side in SIDES for y in grid.tiers(side)[1:-1]]
        elif not grid.braced_bays[0] < bay < grid.braced_bays[-1]:
            stations[1:1] = grid.posts  # they bring the wind of an end wall to the crosses
        places = [*((station, grid.top[station]) for station in stations), *tiers]
        self._add(f"PU{bay}", (self._along(bay, *place) for place in places), "struts")

    def _crosses(self, bay: int) -> None:
        grid = self.grid

        def cross(stem: str, lines: Iterable[tuple[str, str]], group: str) -> None:
            for (a, b), (c, d) in pairwise(lines):
                self._add(f"{stem}{bay}", ((a, d), (c, b)), group)

        roof = (self._along(bay, station, grid.top[station]) for station in grid.braced_stations)
        cross("XC", roof, "roof_bracing")
        for side in SIDES:
            station, letter = grid.station(side), _LETTERS[side]
            tiers = (self._along(bay, station, level) for level in grid.tiers(side))
            cross(f"X{letter}", tiers, "wall_bracing")
            if grid.crane_level:  # the braking goes from the girder to the plane of the wall
                rails = self.rail(bay, side), self.rail(bay + 1, side)
                columns = self._along(bay, station, grid.crane_level)
                cross(f"XG{letter}", (rails, columns), "runway_bracing")
        for station in grid.runners:
            chords = (self._along(bay, station, y[station]) for y in (grid.bottom, grid.top))
            cross("XV", chords, "runner_bracing")
