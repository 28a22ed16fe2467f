"""`check: footing`: the soil under service forces, and the concrete under factored ones."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from calcdoc.codes.amounts import in_millimetres, size_of
from calcdoc.codes.cirsoc201 import bars, concrete, origins, seismic
from calcdoc.codes.cirsoc201.footing import (
    body,
    combined,
    demands,
    drawing,
    earthquake,
    layout,
    pedestal,
    slab,
    soil,
)
from calcdoc.codes.cirsoc201.footing.body import Acting, Standing
from calcdoc.codes.cirsoc201.footing.choosing import Reinforcement, choose, first_choice
from calcdoc.codes.cirsoc201.footing.demands import Needs
from calcdoc.codes.cirsoc201.footing.inputs import Footing, FootingForces, with_sources
from calcdoc.codes.cirsoc201.footing.slab import Slab
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.force_references import Reference, fixed_keys, places_of
from calcdoc.codes.justification import justified
from calcdoc.codes.registry import CheckType, Surroundings
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.data import Keys, where_of, with_keys
from calcdoc.sheet import Sheet, Status, clauses_in, owing

_WINDS = {
    "cirsoc102-2005": "CIRSOC 102-2005, que es de servicio y se mayora con {1.5}",
    "cirsoc102-2025": "CIRSOC 102-2025, que es de nivel último y lleva el factor {1.0}",
}


def _complete(keys: Keys, around: Surroundings) -> Keys:
    """The bars are chosen here, so that every other reading of the data meets the same ones."""
    keys = with_sources(keys, around)
    try:
        z = around.read(Footing, keys).model_copy(update={"d": None})
        on = _enter(s := around.sheet.scratch(sees="items"), z)
        bottom, top, cage = choose(s, z, on, partial(_check_concrete, z=z, on=on))
    except InputError:
        return keys  # the check itself reports it
    chosen: dict[str, object] = {}
    for key, mesh in (("bars", bottom), ("top_bars", top)):
        chosen |= {key: list(mesh)} if mesh and key not in keys else {}
    typed = [key for key in keys if key in ("bars", "top_bars")]
    if cage:
        given = keys.get("pedestal", Keys((), keys.where))
        given = given if isinstance(given, Keys) else Keys([("size", given)], given.where)
        missing = {key: bars for key, bars in cage._asdict().items() if key not in given}
        chosen["pedestal"] = with_keys(given, **missing)
        if own := [key for key in given if key in cage._fields]:
            typed += [*own, *(key for key in keys if key == "pedestal")]
    # Typed bars are used, even if they are those that would be chosen.
    around.reading.key_use.used.update(filter(None, map(where_of, typed)))
    return with_keys(keys, **chosen)


def _enter(s: Sheet, z: Footing) -> Standing:
    s.heading("Geometría, materiales y suelo")
    on = body.enter_body(s, z)
    s.input("f'_c", z.concrete, "Resistencia especificada del hormigón")
    concrete.admit_concrete(s, z.justification)
    concrete.strength_root(s)
    if z.bars != "none" or on == "pedestal" or z.tie_beams:
        bars.enter_yield(s, z.f_y)
    service = _on_the_soil(s, z)
    is_pushed = soil.slides(service) or (_has_ultimate_wind(z) and soil.slides(z.forces))
    is_pulled = any(each.has("tension") for each in service.values())
    soil.enter_soil(s, z, checks_sliding=is_pushed or bool(z.shaking), is_pulled=is_pulled)
    if z.shaking:
        earthquake.enter_earthquake(s, z, z.shaking)
    return on


def _on_the_soil(s: Sheet, z: Footing) -> dict[str, FootingForces]:
    if not (z.combined and z.service_forces):
        return z.service_forces or {}
    return {name: own.forces for name, own in combined.resultants(s, z, in_service=True).items()}


def check_footing(s: Sheet, z: Footing) -> None:
    on = _enter(s, z)
    kind, sizes = "Zapata" + " combinada" * z.combined, in_millimetres(s["L"], s["B"], s["h"])
    s.subject = f"{kind} {sizes}, {concrete.class_of(z.concrete.value)}"
    _state_forces(s, z)
    chosen = first_choice(s, z, on)
    s.figure("Planta y armadura inferior (cotas en mm)", drawing.plan(s, z, on, chosen))
    s.figure("Corte a lo largo (cotas en mm)", drawing.section(s, z, on, chosen))
    if z.service_forces:
        with s.part("suelo", "Suelo y estabilidad, con cargas de servicio") as part:
            for_each_combination(part, _on_the_soil(s, z), partial(soil.check_service, z=z))
    else:
        _lacks(s, z, "Suelo y estabilidad", "de servicio", "service_forces", _typed_additions(z))
    if z.combined:
        with s.part("conjunto", "Equilibrio del conjunto, con cargas mayoradas") as part:
            _check_resultants(part, z)
    _check_concrete(s, chosen, z, on)
    if z.shaking:
        earthquake.admit_bars(s, z, z.shaking)
        carried = len(z.feet) if z.combined and z.source and z.source.is_spatial else 1
        earthquake.check_ties(s, z, z.shaking, is_alone=carried == z.shaking.supports)
    _state_bars(s, z, chosen)
    s.publish(drawing.placed(s, z, on, chosen))
    if ground := layout.ground(s, z, has_pedestals=on != "plate"):
        s.publish(ground)
    column = " La columna de hormigón y sus barras de espera." * (on == "column")
    s.note(
        f"Los asentamientos, la napa, la durabilidad y los pernos de anclaje.{column}", "excluded"
    )


def _lacks(s: Sheet, z: Footing, name: str, kind: str, key: str, why: str = "") -> None:
    gap = f"No se dieron los esfuerzos {kind}.{why}"
    justified(s, name, gap, z.justification, key, state=key, is_force=True)


def _typed_additions(z: Footing) -> str:
    """Why the service forces of the structure cannot stand for the missing ones."""
    taken = next((each.origin.reference for each in (z.forces or {}).values()), None)
    if not isinstance(taken, Reference):
        return ""
    keys = ", ".join(f"`{key}`" for key in fixed_keys(taken.reading, taken.data, FootingForces))
    return keys and f" Los de la estructura no incluyen lo que se añadió, mayorado, en {keys}."


def _has_ultimate_wind(z: Footing) -> bool:
    loads = origins.loads_behind((z.forces or {}).values())
    return z.wind == "cirsoc102-2025" and (loads is None or loads.has_wind)


def _state_forces(s: Sheet, z: Footing) -> None:
    sets = [*(z.forces or {}).values(), *(z.service_forces or {}).values()]
    if z.under:
        s.note(f"Los esfuerzos son los de `{z.under.name}`, concomitantes en cada combinación.")
    if z.combined:
        s.note(
            "El suelo y el equilibrio toman la suma de las reacciones de todos los apoyos respecto "
            "del centro de la zapata, en las combinaciones que pueden gobernar. Su largo sigue el "
            "eje x del modelo."
        )
    loads = origins.loads_behind(sets)
    if z.wind and (loads is None or loads.has_wind):
        whose = "El viento" if loads else "El viento, si los esfuerzos lo incluyen,"
        factor = loads.service_wind if loads else 0
        service = f" En servicio entra con {{{factor:.2f}}}." * bool(factor)
        s.note(f"{whose} es el de {_WINDS[z.wind]}.{service}")
    s.note(
        "La zapata es rígida y está centrada. Cada fuerza horizontal suma su momento al del mismo "
        "plano. El Reglamento no fija la presión admisible ni los coeficientes de seguridad: son "
        "datos del proyecto.",
        "assumption",
    )
    seismic.admit_earthquake(s, sets, z.justification)
    places = {frozenset(places_of(each)) for each in sets}
    if z.forces and z.service_forces and (len(places) > 1 or not sets[0].origin.reference):
        _compare_typed(s, z, z.forces, z.service_forces)


def _compare_typed(
    s: Sheet, z: Footing, factored: dict[str, FootingForces], service: dict[str, FootingForces]
) -> None:
    """Warns where the two lists can hardly come from the same loads."""
    # A shear under 2 % of the load, or its moment at one metre, may be an imperfection's.
    trace = 0.02 * max(size_of(each.compression) for each in factored.values())
    for key in FootingForces.model_fields:
        most, served = (
            max(abs(size_of(getattr(each, key))) for each in sets.values())
            for sets in (factored, service)
        )
        if served > max(1.01 * most, trace) or (
            key != "tension" and most > max(2.5 * served, trace)
        ):
            cause = f"the greatest '{key}' in 'forces' and in 'service_forces' do not agree"
            problem = Problem(cause, "is a combination missing?", z.where("service_forces"))
            s.warn(
                f"El mayor [[`{key}`|esfuerzo]] mayorado no guarda relación con el de servicio.",
                problem,
            )


def _check_concrete(s: Sheet, chosen: Reinforcement, z: Footing, on: Standing) -> Needs:
    section = slab.enter_slab(s, z, chosen.bottom, chosen.top)
    if chosen.cage:
        pedestal.enter_pedestal(s, z, chosen.cage)
    needs: Needs = {}
    if not z.forces:
        _lacks(s, z, "Resistencia del hormigón", "mayorados", "forces")
        return needs
    s.heading("Hormigón, con cargas mayoradas")
    if z.combined:
        combined.check_slab(s, z, section, needs)
    elif z.self_weight:
        shaken = ", o {gamma_Dmin} con sismo" * bool(z.shaking)
        words = "El peso de la fundación y su tapada entra con el factor {0.9}"
        s.note(f"{words}{shaken}.", "assumption")
    work = partial(_check_factored, z=z, on=on, section=section, needs=needs)
    for_each_combination(s, z.forces, work)
    if chosen.bottom and not chosen.top and any(each.has("tension") for each in z.forces.values()):
        gap = "La columna tira de la zapata, que necesita armadura en su cara superior."
        justified(s, "Armadura superior", gap, z.justification, "top_bars", state="top_bars")
    return needs


def _check_resultants(s: Sheet, z: Footing) -> None:
    for name, (forces, is_seismic) in combined.resultants(s, z, in_service=False).items():
        with s.part(name, f"Combinación {name}", "combination") as part:
            acting = body.enter_forces(part, forces, "u", is_seismic=is_seismic)
            _check_standing(part, z, forces, acting, is_seismic=is_seismic)


def _check_standing(
    s: Sheet, z: Footing, forces: FootingForces, acting: Acting, *, is_seismic: bool
) -> bool:
    """Checks the footing as a rigid body, and says whether the soil can balance it."""
    s.let(f"P_u = {acting.with_weight(f'{acting.light}*W')}", "Carga vertical sobre el suelo")
    start = len(s.printed)
    may_move = bool(acting.tension or acting.moments)
    with owing(s, *[soil.check_equilibrium] * may_move):
        if may_move:
            soil.check_equilibrium(s, acting)
    stands = all(getattr(each, "status", Status.PASS) is Status.PASS for each in s.printed[start:])
    stands = stands and all(s.holds(f"M_f{side} < P_u*{side}/2") for side in acting.moments)
    is_pushed = (is_seismic or _has_ultimate_wind(z)) and soil.slides({"": forces})
    is_borne = is_seismic and stands
    with owing(s, *[soil.check_sliding] * is_pushed, *[earthquake.check_capacity] * is_borne):
        if is_pushed:
            soil.check_sliding(s, z, acting, "u")
        if is_borne:
            earthquake.check_capacity(s, acting)
    return stands


def _check_factored(
    s: Sheet, forces: FootingForces, z: Footing, on: Standing, section: Slab, needs: Needs
) -> None:
    is_seismic = seismic.is_seismic(forces)
    acting = body.enter_forces(s, forces, "u", is_seismic=is_seismic)
    stands = z.combined or _check_standing(s, z, forces, acting, is_seismic=is_seismic)
    is_borne = bool(acting.compression) and on != "plate"
    with owing(s, *[pedestal.check_bearing] * is_borne):
        if is_borne:
            pedestal.check_bearing(s, is_confined=on == "column" and not z.combined)
    if z.combined:
        s.let(f"g_u = {acting.heavy}*g -> kN/m2", "Peso que se suma")
        demands.check_support(s, section, acting, needs, is_whole=False)
    elif stands:
        demands.check_slab(s, z, section, on, acting, needs)
    else:
        s.unverified("Resistencia de la zapata", "Sin equilibrio no hay presiones que la carguen.")
    if on == "pedestal":
        pedestal.check_pedestal(s, z, acting, needs)


def _state_bars(s: Sheet, z: Footing, chosen: Reinforcement) -> None:
    if chosen.bottom:
        s.note(
            "Las barras de la zapata se reparten por igual y terminan en ganchos normales. Las del "
            "fuste, si lo hay, apoyan sus ganchos sobre la parrilla inferior."
        )
    needed, own = z.seat.bars if z.seat else None, chosen.cage.bars if chosen.cage else None
    if z.under and needed and own and (own.diameter != needed.diameter or own.count < needed.count):
        cause = f"{z.under.name} counts on {needed.name} in the pedestal, which has {own.name}"
        raise InputError(cause, "make the two items agree", own.where)
    if z.under and z.seat:
        for counted, kind in ((needed, "barras verticales"), (z.seat.ties, "estribos superiores")):
            if counted:
                s.note(f"El anclaje de `{z.under.name}` cuenta con {counted.name} como {kind}.")


def _rivals(z: Footing) -> Iterator[Rival[Footing]]:
    sets = [*(z.forces or {}).values(), *(z.service_forces or {}).values()]
    if not z.self_weight and (z.under or any(each.origin.reference for each in sets)):
        weighed = z.model_copy(update={"self_weight": True})
        yield Rival(
            "self_weight", "Con el peso de la fundación, que la estructura no trae", weighed
        )
    if z.d:
        yield Rival("d", "Con la altura útil que dan las barras", z.model_copy(update={"d": None}))


def _regimes(s: Sheet, z: Footing, forces: Mapping[str, Any]) -> list[Any]:
    """Punching and the top face jump where a side starts to lift."""
    body.enter_body(s, z)
    shares = [0.9, *([0.9 - z.shaking.vertical] if z.shaking else [])] * (not z.combined)
    loads = [share * s["W"] + forces["compression"] - forces["tension"] for share in shares]
    moments = {way.side: forces[way.moment] + forces[way.shear] * s["z"] for way in body.WAYS}
    return [moment <= load * s[side] / 6 for side, moment in moments.items() for load in loads]


FOOTING = CheckType(
    title="Zapata",
    summary="A spread, block or combined footing: soil, stability, bars and pedestal.",
    inputs=Footing,
    run=check_footing,
    rivals=_rivals,
    complete=_complete,
    regimes=_regimes,
    example="""\
size: [2.2 m, 1.6 m, 0.45 m]
depth: 1.4 m
pedestal: [60 cm, 40 cm]
concrete: H-25
sigma_adm: 150 kN/m2
soil_weight: 16 kN/m3
friction: 0.4
safety: {overturning: 1.5, sliding: 1.5}
service_forces:
  S1: {compression: 180 kN, M_x: 20 kN*m, V_y: 8 kN}
  S2: {compression: 50 kN, M_x: 40 kN*m, V_y: 14 kN}
forces:
  U1: {compression: 250 kN, M_x: 28 kN*m, V_y: 11 kN}
  U2: {compression: 40 kN, M_x: 60 kN*m, V_y: 21 kN}
""",
    clauses=(
        *clauses_in(concrete, body, soil, slab, demands, combined, pedestal, earthquake),
        bars.hooked_length,
    ),
    not_covered=(
        "Eccentric, sloped and piled footings, and the soil at the sides of a block.",
        "Settlement, groundwater, durability, liquefaction and seismic design by capacity.",
    ),
)
