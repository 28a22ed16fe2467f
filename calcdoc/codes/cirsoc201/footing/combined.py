"""One footing under several supports: their resultant on the soil, and the slab between them."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.footing import demands
from calcdoc.codes.cirsoc201.footing.body import WAYS, Way
from calcdoc.codes.cirsoc201.footing.cuts import Actions, Body, OnCuts, on_cuts
from calcdoc.codes.cirsoc201.footing.demands import Needs
from calcdoc.codes.cirsoc201.footing.inputs import Footing, FootingForces
from calcdoc.codes.cirsoc201.footing.layout import from_the_centre
from calcdoc.codes.cirsoc201.footing.slab import Slab
from calcdoc.codes.forces.covering import undominated
from calcdoc.codes.forces.origin import Origin
from calcdoc.codes.forces.places import Reactions
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Answers, Sheet, Working, clause, limit_state, owing

_FLEXURE = article("footing.flexure", "13.3.4")
_TRACE = 1.0  # N or N·m
_RESULTANT = Origin("derived", extent="support", axes="global")


class Resultant(NamedTuple):
    forces: FootingForces
    is_seismic: bool


def resultants(s: Sheet, z: Footing, *, in_service: bool) -> dict[str, Resultant]:
    """About the centre, at the top of the pedestals, in the combinations that may govern."""
    table, places = _reactions(z, in_service), np.array(from_the_centre(z.feet))
    actions = Actions.of_reactions(table.values)
    N, V, M = actions.down.sum(axis=1), actions.push.sum(axis=1), actions.moment(places, 0)
    T = (actions.push * places.conj()).imag.sum(axis=1) + table.values[..., 4].sum(axis=1)
    columns = np.array([M.real, V.real, M.imag, V.imag, T]).T
    sizes = np.abs(np.array([M.real, M.imag, V, T]))
    sizes[:2] += s["z"] * np.abs([V.real, V.imag])
    is_seismic = np.isin(
        table.names, list(z.shaking.states) if z.shaking and not in_service else []
    )
    kinds = (np.flatnonzero(is_seismic == kind) for kind in np.unique(is_seismic))
    rows = sorted(row for own in kinds for row in own[undominated(N[own], sizes.T[own])])

    def forces(row: int) -> FootingForces:
        values = dict(zip(("M_x", "V_y", "M_y", "V_x", "T"), columns[row], strict=True))
        values["compression" if N[row] > 0 else "tension"] = N[row]
        given = {
            key: Working(Amount.of(abs(float(size)), s.unit(MOMENT if key[0] in "MT" else FORCE)))
            for key, size in values.items()
            if abs(size) > _TRACE
        }
        origin = _RESULTANT._replace(combination=table.names[row])
        return FootingForces.model_construct(None, **given).with_origin(origin)

    return {table.names[row]: Resultant(forces(row), bool(is_seismic[row])) for row in rows}


def _reactions(z: Footing, in_service: bool) -> Reactions:
    assert z.source
    assert z.source.reactions
    return z.source.reactions(in_service)


@lru_cache(maxsize=4)
def _demands(body: Body, table: Reactions, shaken: frozenset[str], vertical: float) -> OnCuts:
    """The greater of each, with the least weight and with the greatest."""
    k_v, actions = vertical * np.isin(table.names, list(shaken)), Actions.of_reactions(table.values)
    return OnCuts(*np.maximum(on_cuts(body, actions, 0.9 - k_v), on_cuts(body, actions, 1.2 + k_v)))


@clause(_FLEXURE)
def check_slab(s: Sheet, z: Footing, slab: Slab, needs: Needs) -> None:
    """The slab is cut along straight lines in eight directions. The greatest mean moment on a cut
    is taken on bands of a + 3h at the supports, and raised at least by half. Both layers of bars
    take an oblique cut's. The shear is the greatest mean one, up to the supports' faces."""
    table, places = _reactions(z, False), tuple(from_the_centre(z.feet))
    body = Body(s["L"], s["B"], s["h"], s["z"], s["min(a_L, a_B)"], places, s["W"])
    shaken = (z.shaking.states, z.shaking.vertical) if z.shaking else (frozenset(), 0)
    found = _demands(body, table, *shaken)
    s.note(
        "La losa se corta con rectas en ocho direcciones, bajo las reacciones de cada combinación, "
        "su peso y un plano de presiones sin tracción. Se toma el mayor valor medio sobre un "
        "corte, y el momento se aumenta por lo que se concentra junto a los apoyos.",
        "assumption",
    )
    entered = (
        ("m_u", "kN*m/m", "Momento que tracciona la cara inferior"),
        ("m_ut", "kN*m/m", "Momento que tracciona la cara superior"),
        ("v_u", "kN/m", "Corte"),
    )
    for index, way in enumerate(WAYS):
        side = way.side
        s.heading(f"Losa, {way.words}")
        for (name, unit, words), values in zip(entered, found, strict=True):
            row = int(values[:, index].argmax())
            source = f"Equilibrio de la losa, en {table.names[row]}"
            s.given(name + side, float(values[row, index]), unit, words, source=source)
        rows = len({round((place / (1j, 1)[index]).real, 2) for place in places})
        bands = f"{rows}*(min(a_L, a_B) + 3*h)"
        s.let(f"k_m{side} = max({way.width}/({bands}), 1.5)", "Concentración junto a los apoyos")
        s.let(f"M_u{side} = k_m{side}*m_u{side}*{way.width}", "Momento inferior en todo el ancho")
        s.let(f"M_ut{side} = k_m{side}*m_ut{side}*{way.width}", "Momento superior en todo el ancho")
        s.let(f"V_u{side} = v_u{side}*{way.width}", "Corte en todo el ancho")
        with owing(s, demands.check_flexure, demands.check_shear, check_top):
            demands.check_flexure(s, slab, way, needs)
            check_top(s, slab, way, needs)
            demands.check_shear(s, slab, way)


@limit_state("Flexión de la cara superior")
@clause(_FLEXURE)
def check_top(s: Sheet, slab: Slab, way: Way, needs: Needs) -> Answers:
    """Without top bars that develop, the plain concrete takes it."""
    side, name = way.side, f"Flexión de la cara superior {way.words}"
    if not slab.top or f"t{side}" in slab.short:
        return s.check(f"M_ut{side} <= M_ds{side}", f"{name}, como hormigón simple")
    needs.setdefault(f"t{side}", []).append(check := s.check(f"M_ut{side} <= M_dt{side}", name))
    return check
