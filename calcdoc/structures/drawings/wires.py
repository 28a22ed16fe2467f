"""Reduces an analysed frame to its lines, its sections and its ratios."""

from collections.abc import Iterable, Iterator

from calcdoc.sheet import Sheet
from calcdoc.sheet.records import Entry, Part
from calcdoc.sheet.verdicts import utilisation, verdict_of
from calcdoc.sheet.wireframe import Place, Wire, Wireframe
from calcdoc.structures.footing import foot_at
from calcdoc.structures.model.members import MemberSpec
from calcdoc.structures.rules.group_check import is_bound
from calcdoc.structures.rules.states import Analysis


def wireframe_of(s: Sheet, analysis: Analysis) -> Wireframe:
    """A bar takes the verdict of its own part of the sheet or, without one, of its group's."""
    structure = analysis.structure
    parts = {part.name: (part.key, verdict_of(part.entries)) for part in _elements(s.printed)}

    def at(node: str) -> Place:
        x, y, z = map(float, structure.nodes[node])
        return x, y, z

    wires = []
    for name, member in analysis.problem.layout.members.items():
        group, steel = str(member.placement.group or ""), member.given.steel
        key, verdict = parts.get(name) or parts.get(group) or ("", verdict_of(()))
        wire = Wire(
            name=str(name),
            start=at(member.start),
            end=at(member.end),
            group=group,
            title=str(member.placement.title or group),
            section=analysis.sections[name].section.name + _spacings(member),
            steel=steel.name if steel else "",
            is_tie=member.placement.tension_only,
            is_pinned=all(member.hinges),
            part=key,
            status=verdict.status,
            ratio=utilisation(verdict.governing) if verdict.governing else None,
            is_bound=is_bound(verdict) or name not in parts,
        )
        wires.append(wire)
    return Wireframe(tuple(wires), tuple(foot_at(structure, node) for node in structure.supports))


def _spacings(member: MemberSpec) -> str:
    sizes = [f"{1e3 * size:.0f}" for size in member.built.bar.spacings] if member.built else []
    return f", a {'×'.join(sizes)} mm entre ejes" if sizes else ""


def _elements(entries: Iterable[Entry]) -> Iterator[Part]:
    for entry in entries:
        if isinstance(entry, Part):
            yield from [entry] if entry.role == "element" else _elements(entry.entries)
