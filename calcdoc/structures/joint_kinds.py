"""The kinds of joint between a frame's loads and the ground. The model gives them all."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from calcdoc.codes.forces.places import Covered
from calcdoc.sheet import Sheet
from calcdoc.structures.joint_places import UNGROUPED, Joint, JointPlaces
from calcdoc.structures.rules.purlin_beams import Designed
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.typical_sources import end_forces, support_forces

# A `seat` takes forces that the frame's model does not hold, so no reference can check it.
Nature: TypeAlias = Literal["seat", "pinned", "rigid", "base", "footing"]
_ORDER: tuple[Nature, ...] = ("seat", "pinned", "rigid", "base", "footing")


class Greatest(NamedTuple):
    """Over all the places and the ultimate combinations, and so not concurrent."""

    compression: float | None = None
    tension: float | None = None
    shear: float | None = None
    moment: float | None = None


class Kind(NamedTuple):
    """Each of its `places` has the names by which an item may refer to it.

    A seat may be checked by the `beams` that rest on it.
    """

    name: str
    title: str
    nature: Nature
    places: tuple[tuple[str, ...], ...] = ()
    forces: Greatest = Greatest()
    beams: tuple[str, ...] = ()


class JointsOfFrame(NamedTuple):
    """What a frame tells its load path: its `kinds()`, and the `ends` that it checks itself."""

    kinds: Callable[[], list[Kind]]
    ends: tuple[Covered, ...]


def publish_kinds(
    s: Sheet, analysis: Analysis, places: JointPlaces, ends: Sequence[Covered]
) -> None:
    s.publish(JointsOfFrame(_Kinds(s, analysis, places).every, tuple(ends)))


@dataclass(frozen=True)
class _Kinds:
    s: Sheet
    analysis: Analysis
    places: JointPlaces

    def every(self) -> list[Kind]:
        """From the cladding down. No two have one name."""
        found: dict[str, Kind] = {}
        for kind in (*self._of_cladding(), *self._of_ends(), *self._of_supports()):
            name = kind.name
            while name in found:
                name += f"_{kind.nature}"
            found[name] = kind._replace(name=name)
        return sorted(found.values(), key=lambda kind: _ORDER.index(kind.nature))

    def _of_cladding(self) -> Iterator[Kind]:
        layout, beams = self.places.layout, self._beams(self.places.layout.members)
        if beams or any(layout.surfaces.values()):
            sheetings = (getattr(beam.member.given, "sheeting", None) for beam in beams.values())
            are_screwed = all(sheeting and sheeting.screws for sheeting in sheetings)
            title = "Fijación de las chapas" if beams else "Apoyo de las superficies cargadas"
            yield Kind("sheeting", title, "seat", beams=tuple(beams) * are_screwed)
        if with_rods := [item for item, beam in beams.items() if beam.rods]:
            pulls = (self.s.find(f"{item}.T_t") for item in with_rods)
            forces = Greatest(tension=max((step.value for step in pulls if step), default=None))
            yield Kind("sag_rods", "Anclaje de las tillas", "seat", forces=forces)
        if nodes := dict.fromkeys(node for each in layout.fly_braces for node in each.nodes):
            places = tuple((f"{self.s.key}.{node}",) for node in nodes)
            yield Kind("fly_braces", "Extremos de los tornapuntas", "seat", places)

    def _beams(self, bars: Iterable[str]) -> dict[str, Designed]:
        members = self.places.layout.members
        items = (beam.item for bar in bars if (beam := members[bar].placement.beam))
        found = {item: self.s.published(Designed, item) for item in dict.fromkeys(items)}
        return {item: beam for item, beam in found.items() if beam}

    def _of_ends(self) -> Iterator[Kind]:
        places, key = self.places, self.s.key
        named = {
            e: name for name in reversed(list(places.layout.joints)) for e in places.sets[name].ends
        }
        kinds: dict[tuple[str, bool], list[Joint]] = {}
        for joint in places.joints:
            name = named.get(joint.end) or (joint.twin and named.get(joint.twin))
            is_seat = joint.end.bar in places.layout.purlins
            kinds.setdefault((name or places.kind_of(joint), is_seat), []).append(joint)
        for (name, is_seat), joints in kinds.items():
            is_pinned = all(places.is_pinned(joint.end) for joint in joints)
            nature: Nature = "seat" if is_seat else "pinned" if is_pinned else "rigid"
            own = tuple(tuple(f"{key}.{e.place}" for e in (j.end, j.twin) if e) for j in joints)
            title = self._given_title(name) or self._title_of(joints[0], nature)
            yield Kind(str(name), title, nature, own, self._at_ends(joints))

    def _of_supports(self) -> Iterator[Kind]:
        places = self.places
        names = reversed(list(places.layout.joints))
        named = {node: name for name in names for node in places.sets[name].supports}
        kinds: dict[str, list[str]] = {}
        for node, bar in places.standing.items():
            kinds.setdefault(named.get(node) or f"{places.group_of(bar)}_base", []).append(node)
        for name, nodes in kinds.items():
            own, states = tuple((f"{self.s.key}.{node}",) for node in nodes), self.analysis.sound
            forces = _greatest([support_forces(self.analysis, n, states) for n in nodes if states])
            whose, given = self._group(places.standing[nodes[0]]), self._given_title(name)
            yield Kind(str(name), given or f"{whose}: bases", "base", own, forces)
            stem = name if name in places.layout.joints else name.removesuffix("_base")
            yield Kind(f"{stem}_footing", f"{given or whose}: fundaciones", "footing", own, forces)

    def _given_title(self, name: str) -> str:
        given = self.places.layout.joints.get(name)
        return given.title if given else ""

    def _title_of(self, joint: Joint, nature: Nature) -> str:
        own, host = self._group(joint.end.bar), self._group(joint.host)
        if nature != "rigid":
            return f"{own}: {'apoyos' if nature == 'seat' else 'extremos'}"
        return f"{own}: empalmes" if own == host else f"{own} con {host[0].lower()}{host[1:]}"

    def _group(self, bar: str) -> str:
        group = self.places.group_of(bar)
        title = self.places.layout.members[bar].placement.title
        return str(title or ("Barras" if group == UNGROUPED else group))

    def _at_ends(self, joints: list[Joint]) -> Greatest:
        analysis = self.analysis
        if not analysis.sound:
            return Greatest()
        tables = []
        for end in (joint.end for joint in joints):
            forces = end_forces(analysis, end, analysis.sound_stack)
            pushed, pulled = analysis.as_a_brace(end.bar)
            tables += [
                np.column_stack([forces[:, 0] + N, forces[:, 1:]]) for N in {-pushed, pulled}
            ]
        found = _greatest(tables)
        beams = self._beams([joint.end.bar for joint in joints]).values()
        solved = (state.solved for beam in beams for state in beam.analysis.sound)
        rests = [abs(float(held[1])) for each in solved for held in each.reactions.values()]
        return found._replace(shear=max([found.shear or 0, *rests]) or None)


def _greatest(tables: list[np.ndarray]) -> Greatest:
    """Takes the tension, and then a shear and a moment for each plane."""
    if not tables:
        return Greatest()
    values = np.vstack(tables)
    shear, moment = (np.linalg.norm(values[:, first:5:2], axis=1).max() for first in (1, 2))
    found = (-values[:, 0].min(), values[:, 0].max(), shear, moment)
    return Greatest(*(float(each) if each >= 1 else None for each in found))
