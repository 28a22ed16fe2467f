"""Deflection and drift in service."""

from calcdoc.codes.cirsoc301.bending import service
from calcdoc.codes.cirsoc301.member.inner import member_of
from calcdoc.codes.cirsoc308.code import book, under_301
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice, round_bar
from calcdoc.codes.cirsoc308.lattice.layout import arch_of, faces_of
from calcdoc.codes.cirsoc308.lattice.properties import modified_inertia
from calcdoc.codes.formulas import magnitude
from calcdoc.codes.members.service_input import Deflection
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, NotApplicable, Owed, Sheet, clause, limit_state, owing

# The distance between points of no moment, as in buckling, over the span.
_EFFECTIVE_SPAN = {"simple": "", "cantilever": "2*", "propped": "0.7*", "fixed": "0.5*"}


def check_service(s: Sheet, lattice: Lattice) -> None:
    owed: list[Owed] = [service.check_drift] * bool(lattice.drift)
    owed += [service.check_deflection, _limit_flexible_roof] if lattice.deflection else []
    with owing(s, *owed):
        if lattice.deflection:
            deflection(s, lattice, lattice.deflection)
        elif lattice.carries("M_x", "M_y"):
            s.note("La flecha en servicio[[: no se dio `deflection`]].", "excluded")
        if lattice.drift:
            with under_301(s, "deriva", "Desplazamiento") as part:
                service.check_drift(part, lattice.drift)


@clause(book("lattice.deflection", "11.6"))
def deflection(s: Sheet, lattice: Lattice, given: Deflection) -> None:
    """The formulas of a solid beam with I_m, against the limits of CIRSOC 301: span/200 for roofs
    and span/250 for floors. Deflections along the two axes add as vectors."""
    actions = [action for action in (given.total, given.variable) if action]
    loaded = {"x": any(a.q or a.P for a in actions), "y": any(a.q_x or a.P_x for a in actions)}
    if loaded["y"] and not lattice.is_closed:
        cause = f"a {lattice.shape} lattice takes no load along x"
        raise InputError(cause, "", lattice.where("deflection"))
    if arch_of(lattice) and any(loaded.values()):
        hint = "give the deflection itself, as 'f'"
        raise InputError("an arch does not deflect as a beam", hint, lattice.where("deflection"))
    faces = [face for face in faces_of(lattice) if loaded[face.axis]]
    if faces:
        s.heading("Rigidez en servicio")
        span = s.input("L_v", given.span, "Luz para la flecha").name if given.span else "L"
        supports = given.supports or ("cantilever" if lattice.cantilever else "simple")
        for face in faces:
            modified_inertia(s, lattice, face, _EFFECTIVE_SPAN[supports] + span, "_f")
    # The clause asks its member only whether it is a cantilever, and whether it is an angle.
    keys = {"section": round_bar(lattice.diagonals), "steel": lattice.steel, "forces": {"M_x": "0"}}
    beam = member_of(s, {**keys, "length": lattice.length, "cantilever": lattice.cantilever})
    data = [("L", "L", "Longitud de la barra armada")]
    data += [("E", "E", "Módulo de elasticidad longitudinal")]
    data += [(f"I_{f.axis}", f"I_m{f.axis}_f", "Momento de inercia modificado") for f in faces]
    with under_301(s, "flecha", "Flecha", data) as part:
        service.check_deflection(part, beam, given)
    _limit_flexible_roof(s, given, lattice.cantilever)


@limit_state("Flecha total de una cubierta")
def _limit_flexible_roof(s: Sheet, given: Deflection, is_cantilever: bool) -> Answer:
    """Holds a flexible roof to the span/200 of any roof of round bars."""
    if given.use != "industrial_flexible_roof" or not given.total or given.limit:
        return NotApplicable("No other row of CIRSOC 301 is laxer than that.")
    net = magnitude(s, "flecha.f_neta" if given.camber else "flecha.f_tot")
    twice = "2*" * (given.supports == "cantilever" if given.supports else is_cantilever)
    name = "Flecha total de una cubierta"
    return s.check(f"{net} <= {twice}flecha.L_f/200", name, kind="service")
