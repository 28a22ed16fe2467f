"""Checks the `ends` of a frame's members once for each group, on its greatest axial forces."""

from collections.abc import Iterator
from dataclasses import replace
from pkgutil import resolve_name

from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.forces.origin import Duty
from calcdoc.codes.forces.places import LEFT_OUT, Covered, ForceSource, PlaceForces
from calcdoc.codes.justification import justified
from calcdoc.codes.pieces.bar_ends import BarEnds
from calcdoc.errors import InputError, located
from calcdoc.inputs.model import Reading, keys_of
from calcdoc.quantities.dimensions import FORCE
from calcdoc.sheet import Sheet
from calcdoc.sheet.records import Part
from calcdoc.structures.joint_places import JointPlaces, PlaceSet
from calcdoc.structures.model.members import computed
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.typical_sources import source_of_ends

# A shear up to the greater of these is that of the bar's own weight: newtons, and a share of N.
_SLIGHT_SHEAR, _SLIGHT_SHARE = 1e3, 0.05
_TITLE = "Uniones típicas de las barras"


def check_ends(
    s: Sheet, analysis: Analysis, places: JointPlaces, reading: Reading
) -> list[Covered]:
    with s.aside() as entries:
        found = list(_checked(s, analysis, places, reading))
    parts = [each for each in entries if isinstance(each, Part)]
    if not parts:
        return found
    s.heading(_TITLE)
    s.place(*(replace(part, group=part.title) for part in parts))
    return found


def _checked(
    s: Sheet, analysis: Analysis, places: JointPlaces, reading: Reading
) -> Iterator[Covered]:
    names = set[str]()
    for bars in _alike(analysis, places):
        member = places.layout.members[bars[0]]
        given, section = member.placement.ends, analysis.sections[bars[0]]
        assert given
        if not (rules := analysis.problem.rules.bar_ends):
            raise InputError(f"{s.code} has no rules for 'ends'", "give 'A_e'", given.where())
        if not (ends := tuple(filter(places.is_pinned, places.ends_of(bars)))):
            hint = "add 'hinges: both', or check a rigid joint in an item of its own"
            raise InputError("'ends' is for pinned ends, and these have none", hint, given.where())
        source = source_of_ends(s, analysis, places, PlaceSet(ends))
        if not (source and source.places and analysis.sound):
            continue
        label = str(member.placement.group or bars[0])
        name = f"{label if f'{label}_ends' not in names else bars[0]}_ends"
        names.add(name)
        title = f"{member.placement.title or label}: extremos"
        with located(given.where()), s.part(name, title, "element", isolated=True) as part:
            count = f"{len(ends)} extremos" if len(ends) > 1 else "un extremo"
            part.note(f"Vale para {count}. Se verifica con los mayores esfuerzos axiles de todos.")
            if any(force for bar in bars for force in analysis.as_a_brace(bar)):
                part.note("Incluyen N_br, la fuerza de cada barra como riostra.")
            sets = dict(_greatest(part, source))
            is_seismic = source.check_joint is not None
            joint = resolve_name(rules)(
                part, given, section, member.given.steel, sets, reading, is_seismic=is_seismic
            )
            if source.check_joint:
                source.check_joint(part, joint)
            _account_for_the_rest(part, source, given)
        yield Covered("ends", frozenset(source.places.names), part.verdict)


def _alike(analysis: Analysis, places: JointPlaces) -> Iterator[list[str]]:
    """The members of one group that share their section, their steel and their joint."""
    layout = places.layout
    kinds: dict[tuple[object, ...], list[str]] = {}
    for name, member in layout.members.items():
        if ends := member.placement.ends:
            made_of = analysis.sections[name].section.name, member.given.steel.name
            kinds.setdefault((places.group_of(name), *made_of, repr(keys_of(ends))), []).append(
                name
            )
    return iter(kinds.values())


def _greatest(s: Sheet, source: ForceSource) -> Iterator[tuple[str, AxialForces]]:
    """The greatest tension and compression, and those of the bar's yield in an earthquake."""
    assert source.places
    table = source.places.table(False, True)
    rows = range(len(table.names)) if source.places.is_first_order else table.extremes
    owed, is_loaded = list(source.owed()), False
    of_yield = [each for each in owed if each.origin.owed and each.origin.owed.yielding]
    rest = [*map(table.one, rows), *(each for each in owed if each.origin.owed == Duty())]

    def size(acting: PlaceForces, symbol: str) -> float:
        factor = acting.amplified.axial if symbol == "N_c" else 1
        return acting.values[symbol] * factor

    for every in (rest, of_yield):
        for key, symbol in (("tension", "N_t"), ("compression", "N_c")):
            most = max(every, key=lambda each: size(each, symbol), default=None)
            if most and (value := size(most, symbol)):
                forces = AxialForces.model_construct(None, **{key: computed(value, s.unit(FORCE))})
                is_loaded = True
                yield most.name, forces.with_origin(most.origin._replace(route="structure"))
    if not is_loaded:
        yield "", AxialForces.model_construct()


def _account_for_the_rest(s: Sheet, source: ForceSource, given: BarEnds) -> None:
    """A shear, or a moment that a hinge does not free, is beyond this joint."""
    assert source.places
    table = source.places.table(False, True)
    axial, *rest = abs(table.values).max(axis=0).tolist()
    slight = max(_SLIGHT_SHEAR, _SLIGHT_SHARE * axial)
    # A moment counts as the shear that would cause it over 10 cm.
    sizes = (
        size / (0.1 if name[0] in "MT" else 1)
        for name, size in zip(table.symbols[1:], rest, strict=True)
    )
    if beyond := [
        name for name, size in zip(table.symbols[1:], sizes, strict=True) if size > slight
    ]:
        gap = f"En esos extremos actúa además {', '.join(beyond)}, y esta unión solo toma el axil."
        name = "Esfuerzos que la unión no toma"
        justified(s, name, gap, given.justification, state=LEFT_OUT, is_force=True)
    elif any(rest):
        s.note(
            "Se desprecia el corte: no pasa de {1 kN} o del 5 % del esfuerzo axil.", "assumption"
        )
