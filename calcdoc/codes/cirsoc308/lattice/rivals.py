"""The other readings of a lattice whose keys disagree."""

import math
from collections.abc import Callable, Iterator

from calcdoc.codes.amounts import resized, size_of
from calcdoc.codes.cirsoc301.built_up.as_member import as_member, carried_back
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice, LatticeForces, round_bar
from calcdoc.codes.cirsoc308.lattice.layout import arch_of
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals import diagrams, lone_forces, member_rivals, piece
from calcdoc.codes.members.rivals.service import service_loads
from calcdoc.codes.members.rivals.span_loads import other_flange, span_loads
from calcdoc.codes.rivals import Rival


def rivals(lattice: Lattice) -> Iterator[Rival[Lattice]]:
    member = as_member(lattice, section=lattice.chord)
    kinds: list[Callable[[SharedMember], Iterator[Rival[SharedMember]]]]
    kinds = [member_rivals, diagrams.typed_factors]
    if not arch_of(lattice):
        kinds += [lone_forces.moment_from_shear, lone_forces.shear_from_moment, _of_service]
    yield from carried_back(lattice, member, (rival for kind in kinds for rival in kind(member)))
    for state, words, keys in _own(lattice):
        yield Rival(state, words, lattice.model_copy(update=keys))


def _of_service(member: SharedMember) -> Iterator[Rival[SharedMember]]:
    """This member has the section of one chord, so a given deflection tells nothing of its load."""
    yield from span_loads(member, planes=1)  # a purlin may have a sag rod that no key tells of
    yield from other_flange(member)
    given = member.deflection
    if given and not any(one and one.f for one in (given.total, given.variable)):
        yield from (rival for rival in service_loads(member) if rival.state == "service_loads")


def _hogging(forces: LatticeForces) -> LatticeForces:
    given = forces.M_x
    if isinstance(given, tuple):
        return forces.model_copy(update={"M_x": tuple(resized(M, -M.value) for M in given)})
    return forces.model_copy(update={"M_x": given and resized(given, -given.value)})


def _own(lattice: Lattice) -> Iterator[tuple[str, str, dict[str, object]]]:
    moments = [forces.M_x for forces in lattice.forces.values() if forces.has("M_x")]
    given = lattice.deflection
    if moments and all(isinstance(M, tuple) and not (M[0].value or M[-1].value) for M in moments):
        words = "Como viga simplemente apoyada, porque sus extremos no tienen momento"
        if lattice.continuous:
            yield "continuous", words, {"continuous": False}
        if given and given.supports in ("fixed", "propped"):
            yield "supports", words, {"deflection": given.model_copy(update={"supports": "simple"})}
    if (
        lattice.cantilever
        and given
        and not given.span
        and given.supports not in (None, "cantilever")
    ):
        words = "Con la flecha de un voladizo, como indica [[`cantilever`|su vínculo]]"
        yield "free_tip", words, {"deflection": given.model_copy(update={"supports": None})}
    if given and given.span and given.span.where and not arch_of(lattice):  # it was typed
        is_overhang = given.supports == "cantilever" and not lattice.cantilever
        if not (is_overhang or math.isclose(given.span.value, lattice.length.value, rel_tol=0.05)):
            words = (
                "Con la flecha en toda la luz entre apoyos, que es [[`length`|la longitud de la "
                "barra]]"
            )
            yield "span", words, {"deflection": given.model_copy(update={"span": None})}
    sets = lattice.forces.values()
    is_unsigned = all(f.origin.route == "typed" and size_of(f.peak("M_x")) >= 0 for f in sets)
    is_lopsided = lattice.shape in ("triangular", "tee") or lattice.bottom_chord
    is_beam = moments and not any(forces.has("compression") for forces in sets)
    sags_as_free = given and given.supports == "cantilever" and not given.span
    is_free = lattice.cantilever or lattice.k_x == "fixed_free" or sags_as_free
    has_inner_support = lattice.continuous and not any(isinstance(M, tuple) for M in moments)
    if (is_free or has_inner_support) and is_unsigned and is_lopsided and is_beam:
        hogging = {name: _hogging(forces) for name, forces in lattice.forces.items()}
        place = "en un voladizo cargado hacia abajo" if is_free else "sobre un apoyo intermedio"
        words = f"Con el cordón inferior comprimido, como {place}"
        yield "compressed_flange", words, {"forces": hogging}
    if lattice.web_steel:
        web = as_member(lattice, section=round_bar(lattice.diagonals), steel=lattice.web_steel)
        for state, words, other in piece.typed_strengths(web):
            yield state, words, {"web_steel": other.steel}
    longest = max(size_of(lattice.L_b), size_of(lattice.L_b_bottom))
    reversing = {
        name: forces.model_copy(update={"L_b": None})
        for name, forces in lattice.forces.items()
        if forces.L_b and forces.L_b.value < longest and len(forces.senses()) == 2
    }
    if reversing:
        words = "Con la longitud no arriostrada de cada cordón, porque el momento cambia de signo"
        yield "L_b", words, {"forces": lattice.forces | reversing}
    arch = arch_of(lattice)
    if (
        arch
        and arch.half_arc
        and arch.half_arc.value < math.hypot(arch.span.value / 2, arch.rise.value)
    ):
        words = (
            "Con el semidesarrollo de un arco circular, porque [[`half_arc`|el dado]] no llega a "
            "la clave"
        )
        yield "half_arc", words, {"k_x": arch.model_copy(update={"half_arc": None})}
