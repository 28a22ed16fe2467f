"""The footing's sizes and weights, what stands on it, and the forces at its underside."""

from typing import Literal, NamedTuple

from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.footing import layout
from calcdoc.codes.cirsoc201.footing.inputs import Footing, FootingForces
from calcdoc.codes.formulas import magnitude, sum_of
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH, NUMBER
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.steel.shapes.base import NOISE

Standing = Literal["pedestal", "column", "plate"]


class Way(NamedTuple):
    """One direction in plan. `side` names the footing's side along it, and tags its steps."""

    side: str
    width: str
    moment: str
    shear: str
    words: str


WAYS = (Way("L", "B", "M_x", "V_y", "a lo largo"), Way("B", "L", "M_y", "V_x", "a lo ancho"))


class Acting(NamedTuple):
    """One set on the sheet. `moments` are at the underside; they and `shears` go by side.

    `light` and `heavy` are the least and the greatest factor on the weights.
    """

    compression: Step | None
    tension: Step | None
    moments: dict[str, Step]
    shears: dict[str, Step]
    torque: Step | None = None
    light: str = "0.9"
    heavy: str = "1.2"

    def with_weight(self, weight: str) -> str:
        return sum_of(weight, self.compression, self.tension and f"-{self.tension.name}")


def enter_body(s: Sheet, z: Footing) -> Standing:
    for name, size, words in zip("LBh", z.size, ("Longitud", "Ancho", "Altura"), strict=True):
        s.input(name, size, f"{words} de la zapata")
    s.input("D_f", z.depth, "Profundidad del plano de fundación")
    standing = _enter_pedestal(s, z) if _has_pedestal(s, z) else _enter_plate(s, z)
    for way in WAYS:
        if s[f"a_{way.side}"] > s[way.side] + NOISE:
            cause = f"'size' does not fit: {way.side} is less than what stands on the footing"
            raise InputError(cause, "check the dimensions and their units", z.where("size"))
    if z.combined:
        _enter_supports(s, z, standing)
    _hold_to_base(s, z, standing)
    _enter_weights(s, z, standing)
    return standing


def _has_pedestal(s: Sheet, z: Footing) -> bool:
    if z.pedestal or z.plate:
        return bool(z.pedestal)
    if not z.seat or (s["D_f - h"] > NOISE and not z.seat.concrete):
        hint = "give 'pedestal: [length, width]', or the 'plate' that stands on the footing"
        raise InputError("'pedestal' is missing", hint, z.where())
    sides = zip(z.seat.concrete or (), z.size, strict=False)
    return s["D_f - h"] > NOISE and any(own.value < side.value - NOISE for own, side in sides)


def _enter_pedestal(s: Sheet, z: Footing) -> Standing:
    size = (z.pedestal and z.pedestal.size) or (z.seat and z.seat.concrete)
    if not size:
        raise InputError("the pedestal's 'size' is missing", "", z.where("pedestal"))
    for way, side in zip(WAYS, size, strict=True):
        s.input(f"a_{way.side}", side, f"Lado del fuste, {way.words}")
    height = z.pedestal.height if z.pedestal else None
    s.input("h_p", height, "Altura del fuste sobre la zapata", default="max(D_f - h, 0 m)")
    return "pedestal" if s["h_p"] > NOISE else "column"


@clause(article("footing.flexure", "13.2.7.1"))
def _enter_plate(s: Sheet, z: Footing) -> Standing:
    """Under a steel plate, the critical section is midway between its edge and the column."""
    for index, way in enumerate(WAYS):
        names = (f"p_{way.side}", f"k_{way.side}")
        words = (f"Lado de la placa, {way.words}", f"Lado de la columna, {way.words}")
        if z.plate:
            s.input(names[0], z.plate.size[index], words[0])
            s.input(names[1], z.plate.column[index], words[1])
        elif z.under and (seat := z.seat):
            for name, sizes, text in zip(names, (seat.plate, seat.column), words, strict=True):
                s.given(name, sizes[index], LENGTH, text, source=f"Base {z.under.name}")
        if not s[names[1]] - NOISE <= s[names[0]] <= s[way.side] + NOISE:
            cause = f"the plate must hold the column, and fit in the footing's {way.side}"
            raise InputError(cause, "check the dimensions and their units", z.where("size"))
        s.let(f"a_{way.side} = ({' + '.join(names)})/2", f"Entre secciones críticas, {way.words}")
    return "plate"


def _enter_supports(s: Sheet, z: Footing, standing: Standing) -> None:
    s.given("n_a", len(z.feet), NUMBER, "Apoyos sobre la zapata", source="Modelo")
    outlines = layout.seats(z, (s["a_L"], s["a_B"]))
    whole = layout.seats(z, (s["p_L"], s["p_B"])) if standing == "plate" else outlines
    for way, over, needed in zip(WAYS, layout.extent(outlines), layout.extent(whole), strict=True):
        words = f"Entre las caras exteriores de los apoyos, {way.words}"
        s.given(f"l_{way.side}", over, "m", words, source="Modelo")
        if needed > s[way.side] + NOISE:
            cause = f"'size' does not fit: the supports take {needed:.3g} m of its {way.side}"
            raise InputError(cause, "its length is along x, and its width along z", z.where("size"))
    least, most = layout.gaps(outlines)
    if least <= NOISE:
        raise InputError("the pedestals or the plates touch each other", "", z.where("combined"))
    s.given("l_min", least, "m", "Menor luz libre entre apoyos", source="Modelo")
    s.given("l_max", most, "m", "Mayor luz libre entre apoyos", source="Modelo")


def _hold_to_base(s: Sheet, z: Footing, standing: Standing) -> None:
    """The base was checked on some concrete: there must be at least that much."""
    if not (z.under and (seat := z.seat)):
        return
    if standing == "column":
        hint = "give the pedestal its height, or leave it out if the plate is on the footing"
        raise InputError("a base needs a pedestal with some height", hint, z.where("pedestal"))
    typed = (*z.plate.size, *z.plate.column) if z.plate else ()
    if any(a.value > b + 1e-3 for a, b in zip(typed, (*seat.plate, *seat.column), strict=False)):
        cause = f"'plate' is larger than that of {z.under.name}"
        raise InputError(cause, "remove it", z.where("plate"))
    sides = ("L", "B") if standing == "plate" else ("a_L", "a_B")
    if z.combined and standing == "plate":
        room = "min(L - l_L, B - l_B, l_min)"
        sides = (f"a_L + {room}", f"a_B + {room}")
    needed = [side.value for side in seat.concrete] if seat.concrete else seat.plate
    depth = s["h" if standing == "plate" else "h + h_p"]
    is_narrower = any(s[own] < side - NOISE for own, side in zip(sides, needed, strict=True))
    lacks = {
        "a wider concrete than this footing has": is_narrower,
        "a stronger concrete than this footing has": seat.f_c.value > z.concrete.value * (1 + 1e-6),
        "a deeper concrete than this footing has": seat.depth > depth + NOISE,
        "anchors that leave no 60 mm under them": seat.embedment > depth - 0.06 + NOISE,
    }
    for what in (what for what, is_so in lacks.items() if is_so):
        cause = f"{z.under.name} was checked with {what}"
        raise InputError(cause, "make the two items agree", z.where("under"))


def _enter_weights(s: Sheet, z: Footing, standing: Standing) -> None:
    usual = "23.5 kN/m3" if z.bars == "none" else "25 kN/m3"
    s.input("gamma_c", z.concrete_weight, "Peso unitario del hormigón", default=usual, unit="kN/m3")
    is_buried = s["D_f - h"] > NOISE
    if is_buried or z.K_p:
        if not z.soil_weight:
            hint = "give the backfill's unit weight, such as 16 kN/m3"
            raise InputError("'soil_weight' is missing", hint, z.where("depth"))
        s.input("gamma_s", z.soil_weight, "Peso unitario del suelo", unit="kN/m3")
    for key, name in (("concrete_weight", "gamma_c"), ("soil_weight", "gamma_s")):
        if (given := getattr(z, key)) and given.value > (26e3 if name == "gamma_c" else 23e3):
            raise InputError(f"'{key}' is too heavy", "check its number and its unit", given.where)
    fill = "gamma_s*(D_f - h)" if is_buried else ""
    s.let(f"g = {sum_of('gamma_c*h', fill)} -> kN/m2", "Peso de la zapata y su tapada, por área")
    if not z.self_weight:
        s.let("W = 0 kN", "Peso que se suma a los esfuerzos")
        s.note("Los esfuerzos dados ya incluyen el peso de la fundación y su tapada.", "assumption")
    elif standing == "plate":
        s.let("W = g*L*B", "Peso de la fundación")
    else:
        stem = f"(gamma_c*h_p - {fill})" if fill else "gamma_c*h_p"
        s.let(
            f"W = g*L*B + {stem}*a_L*a_B{'*n_a' * z.combined}",
            "Peso de la zapata, la tapada y el fuste",
        )
    s.let(f"z = h{' + h_p' * (standing == 'pedestal')}", "Altura de los esfuerzos sobre el fondo")


def enter_forces(
    s: Sheet, forces: FootingForces, u: str = "", *, is_seismic: bool = False
) -> Acting:
    """Enters a set, whose names take the subscript `u` if it is factored."""

    def entered(key: str, name: str, words: str) -> Step | None:
        return s.input(name, getattr(forces, key), words) if forces.has(key) else None

    def named(key: str) -> str:
        return key.replace("_", f"_{u}")

    N = entered("compression", "N_u" if u else "N", "Compresión")
    T = entered("tension", "T_u" if u else "T", "Tracción")
    given = [
        (
            entered(way.moment, named(way.moment), f"Momento {way.words}"),
            entered(way.shear, named(way.shear), f"Fuerza horizontal {way.words}"),
        )
        for way in WAYS
    ]
    acting = Acting(N, T, {}, {}, entered("T", f"M_t{u}", "Momento torsor"))
    if is_seismic:
        acting = acting._replace(light="gamma_Dmin", heavy="gamma_Dmax")
    s.heading("Esfuerzos en el plano de fundación")
    for way, (M, V) in zip(WAYS, given, strict=True):
        if V:
            acting.shears[way.side] = V
        if M or V:
            terms = sum_of(M and magnitude(s, M.name), V and f"{magnitude(s, V.name)}*z")
            line = f"M_{'f' * bool(u)}{way.side} = {terms}"
            acting.moments[way.side] = s.let(line, f"Momento en el fondo, {way.words}")
    return acting
