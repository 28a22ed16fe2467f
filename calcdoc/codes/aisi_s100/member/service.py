"""The inertia of the effective section under service loads (L1)."""

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.member import effective
from calcdoc.codes.aisi_s100.member.flexure import Braced
from calcdoc.codes.aisi_s100.member.section import shape_of
from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.members.rivals.service import moment_of, supports_of
from calcdoc.codes.members.service_input import Deflection
from calcdoc.quantities.dimensions import LENGTH, MOMENT, STRESS
from calcdoc.sheet import Sheet, clause
from calcdoc.steel.shapes import ColdChannel

_LEAST_FACTOR = 1.2


@clause(s100("deflection", "L1"))
def enter_inertias(s: Sheet, member: Member, given: Deflection, braced: Braced | None) -> None:
    """I_efx has the widths at the service moment: that of the loads of `deflection`, or else the
    greatest factored one over 1.2. It holds along the whole span. I_efy has those at F_y."""
    shape, actions = shape_of(member), [one for one in (given.total, given.variable) if one]
    words = "Inercia efectiva en servicio"
    if braced and braced.is_whole:
        s.let("I_efx = I_x", f"{words}: la sección es totalmente efectiva")
    else:
        with s.part("servicio", "Sección efectiva en servicio") as part:
            _enter_stress(part, member, given)
            effective.about_x(part, shape)
            part.routine_so_far()
        s.let("I_efx = servicio.I_e", words)
    if not any(one.f_x or one.q_x or one.P_x for one in actions):
        return
    inertias = []
    senses: list[effective.Sense] = ["web", "tips"]
    for sense in senses[: 1 + isinstance(shape, ColdChannel)]:
        trial = s.what_if()
        trial.given("B_t", shape.width, LENGTH, source="")
        trial.let("f = F_y")
        effective.about_y(trial, shape, sense)
        inertias.append(trial["I_e"])
    source = "Sección efectiva a la tensión de fluencia"
    s.given("I_efy", min(inertias), 4 * LENGTH, f"{words}, respecto de y", source=source)


def _enter_stress(s: Sheet, member: Member, given: Deflection) -> None:
    total, span = given.total, (given.span or member.length).value
    factored = max(abs(size_of(forces.peak("M_x"))) for forces in member.forces.values())
    moment, source = factored / _LEAST_FACTOR, "El mayor momento mayorado, dividido por 1,2"
    if total and not total.f and (total.q or total.P):
        is_free = supports_of(member, given) == "cantilever"
        moment, source = abs(moment_of(total, span, is_free)), "Cargas de servicio"
    if not moment:
        s.let("f = F_y", "Tensión en la fibra comprimida")
        return
    s.given("M_s", moment, MOMENT, "Momento de servicio", source=source)
    stress = min(moment / s["S_x"], s["F_y"])
    for _ in range(12):
        trial = s.scratch()
        trial.given("f", stress, STRESS, source="")
        effective.about_x(trial, shape_of(member))
        stress, before = min(moment / trial["S_e"], s["F_y"]), stress
        if stress - before < 1e-4 * stress:
            break
    s.given("f", stress, STRESS, "Tensión en la fibra comprimida", source="M_s/S_e, iterada")
