"""What the concrete resists of the anchors' pull, and the bars that may take its place."""

from typing import NamedTuple

from calcdoc.codes.cirsoc201 import bars as bond
from calcdoc.codes.cirsoc201.anchors.group import Group, Line, Setting
from calcdoc.codes.cirsoc201.anchors.inputs import AnchorReinforcement
from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.concrete import strength_root
from calcdoc.codes.formulas import greatest, least
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import NUMBER
from calcdoc.sheet import Answers, Sheet, Step, Unchecked, clause, limit_state

_BARS = "Anclaje de la armadura de los pernos"


class Cone(NamedTuple):
    """A group's nominal breakout under a centred pull, and the depth that it was worked with."""

    N_cb: Step
    depth: str


@clause(article("anchor.breakout_tension", "17.6.2"))
def breakout(s: Sheet, setting: Setting, group: Group) -> Cone:
    """The cones reach 1.5 h_ef. Only a single headed anchor takes the exponent 5/3."""
    tag, h = group.tag, _depth(s, group)
    if h == "h_ef" and _takes_deep_rule(s, setting):
        rule, number = "3.9 N*sqrt(f_ca)*h_ef^(5/3)", "(17.6.2.2.3)"
    else:
        rule, number = f"10 N*sqrt(f_ca)*{h}^1.5", "(17.6.2.2.1)"
    s.let(
        f"N_b{tag} = {rule} with f_ca in MPa, {h} in mm -> kN",
        "Resistencia básica de un perno",
        number,
    )
    radius = s.let(f"r_N{tag} = 1.5*{h}", "Alcance del cono").name
    s.let(
        f"A_Nc{tag} = {group.along.reach(radius)}*{group.across.reach(radius)}", "Área proyectada"
    )
    s.let(f"A_Nco{tag} = 9*{h}^2", "Área de un cono completo", "(17.6.2.1.4)")
    factors = "" if setting.concrete.cracked else "1.25*"
    if group.edges:
        line = f"psi_edN{tag} = min(0.7 + 0.3*{least(_distinct(group.edges))}/{radius}, 1)"
        factors += s.let(line, "Factor de borde", "(17.6.2.4.1)").name + "*"
    line = f"N_cb{tag} = A_Nc{tag}/A_Nco{tag}*{factors}N_b{tag}"
    N_cb = s.let(line, "Resistencia nominal al desprendimiento", "(17.6.2.1)")
    s.let(f"N_dcb{tag} = phi_cb*N_cb{tag}", "Resistencia de diseño al desprendimiento")
    return Cone(N_cb, h)


def _takes_deep_rule(s: Sheet, setting: Setting) -> bool:
    is_single = setting.group.number == 1 and setting.anchors.type == "headed"
    return is_single and s.holds("280 mm <= h_ef <= 635 mm")


def _distinct(formulas: tuple[str, ...] | list[str]) -> list[str]:
    return list(dict.fromkeys(formulas))


def _depth(s: Sheet, group: Group) -> str:
    near = [edge for edge in group.edges if s.holds(f"{edge} < 1.5*h_ef")]
    return narrow_depth(s, group, near).name if len(near) >= 3 else "h_ef"


@clause(article("anchor.narrow", "17.6.2.1.2"))
def narrow_depth(s: Sheet, group: Group, near: list[str]) -> Step:
    """With three edges or more within 1.5 h_ef, the depth follows the edges and the spacing."""
    spreads = [f"{line.spread}/3" for line in (group.along, group.across) if line.spread]
    depth = greatest([f"{greatest(_distinct(near))}/1.5", *spreads])
    words = "Profundidad de cálculo, con tres bordes cercanos o más"
    return s.let(f"h'_ef{group.tag} = min({depth}, h_ef) -> mm", words)


@clause(article("anchor.pullout", "17.6.3"))
def pullout(s: Sheet, setting: Setting) -> Step | Unchecked:
    """A head, or a hook of 3 diameters or more, which counts up to 4.5."""
    anchors, name = setting.anchors, "Arrancamiento del perno"
    factor = "" if setting.concrete.cracked else "1.4*"
    words = "Resistencia nominal al arrancamiento"
    if anchors.type == "headed":
        hexagon = "(0.866*1.5^2 - pi/4)*d_a^2"
        s.input("A_brg", anchors.A_brg, "Área de apoyo de la cabeza", default=hexagon, unit="mm2")
        _require_room_for_heads(s, setting)
        if s.holds("A_brg > 4*d_a^2"):
            s.note("La arandela de la cabeza es rígida en toda su área de apoyo.", "assumption")
        s.let(f"N_pn = {factor}8*A_brg*f_ca", words, "(17.6.3.2.2a)")
    elif anchors.hook:
        s.input("l_g", anchors.hook, "Longitud del gancho", unit="mm")
        if gap := s.gap_unless("l_g >= 3*d_a", name, "El gancho mide menos de tres diámetros."):
            return gap
        s.let("e_h = min(l_g, 4.5*d_a) -> mm", "Longitud del gancho que se cuenta")
        s.let(f"N_pn = {factor}0.9*f_ca*e_h*d_a", words, "(17.6.3.2.2b)")
    else:
        return s.unverified(name, "El Reglamento no da una regla para una barra lisa y recta.")
    return s.let("N_dpn = 0.70*N_pn", "Resistencia de diseño al arrancamiento")


def _require_room_for_heads(s: Sheet, setting: Setting) -> None:
    group, given = setting.group, setting.anchors.A_brg
    rooms = [line.spacing for line in (group.along, group.across) if line.number > 1]
    rooms += [f"2*{edge}" for edge in group.edges]
    if given and rooms and s.holds(f"sqrt(A_brg) > {least(rooms)}"):
        cause = "with that 'A_brg' the heads overlap, or leave the concrete"
        raise InputError(cause, "give the area of one head", given.where)


@clause(article("anchor.blowout", "17.6.4"))
def blowout(s: Sheet, group: Group) -> Step | None:
    """Of each headed anchor that is deeper than 2.5 times its distance to an edge."""
    found = []
    for axis, towards, row in (("1", group.along, group.across), ("2", group.across, group.along)):
        c = min(towards.edges, key=s.__getitem__, default="")
        if c and s.holds(f"h_ef > 2.5*{c}"):
            basic = f"13*{c}*sqrt(A_brg)*sqrt(f_ca*1 MPa)"
            line = f"N_sb{axis}{group.tag} = {basic}{_beside(s, c, row)} -> kN"
            found.append(s.let(line, "Descascaramiento lateral, por perno").name)
    if not found:
        return None
    words = "Resistencia de diseño de un perno al descascaramiento"
    return s.let(f"N_dsb{group.tag} = phi_cb*{least(found)}", words)


def _beside(s: Sheet, c: str, row: Line) -> str:
    """The factor for the other anchors along that edge or, if they are far, for the corner."""
    if row.number > 1 and s.holds(f"{row.spacing} < 6*{c}"):
        return f"*(1 + {row.spread}/(6*{c}))/{row.number}"
    corner = min(row.edges, key=s.__getitem__, default="")
    return f"*(1 + max({corner}/{c}, 1))/4" if corner and s.holds(f"{corner} < 3*{c}") else ""


def enter_bond(s: Sheet, reinforcement: AnchorReinforcement) -> None:
    bond.enter_yield(s, reinforcement.f_y)
    strength_root(s)


@limit_state(_BARS)
@clause(article("anchor.reinforcement", "17.5.2.1"))
def check_bars(s: Sheet, setting: Setting, given: AnchorReinforcement) -> Answers:
    """Bars within 0.5 h_ef of an anchor, developed above the cone and, with a hook, below it."""
    assert given.bars
    s.once(enter_bond, given)
    s.given("n_r", given.bars.count, NUMBER, "Barras que cruzan el cono", source=given.bars.source)
    s.given("d_r", given.bars.diameter, "mm", "Su diámetro", source=given.bars.source)
    s.input("g_r", given.distance, "Distancia de un perno a su barra más alejada", unit="mm")
    if given.distance and s.holds("g_r < (d_a + d_r)/2"):
        raise InputError("'distance' puts a bar inside an anchor", "", given.distance.where)
    s.let("N_dr = 0.75*n_r*pi*d_r^2/4*f_y", "Resistencia de diseño de la armadura", "17.5.3")
    cover = bond.side_cover(given.bars)
    s.let(f"l_sup = h_ef - g_r/1.5 - {cover}", "Longitud de las barras dentro del cono")
    bond.hooked_length(s, "l_dh", "d_r")
    if not given.hooked:
        s.let(f"c_b = min({cover} + d_r/2, 2*d_r)", "Recubrimiento, o media separación, al eje")
        bond.straight_length(s, "l_d", "d_r", "c_b")
        s.note("Las barras del anclaje distan entre sí cuatro diámetros o más.", "assumption")
    if s.holds("d_r > 16 mm"):
        s.note(
            "Los ensayos que respaldan esta regla llegan hasta barras de 16 mm.",
            "departure",
            is_less_safe=True,
        )
    above = f"{'l_dh' if given.hooked else 'l_d'} <= l_sup"
    ring = f"n_r/{setting.group.number}*(d_r + 25 mm) <= 2*pi*g_r"
    checks = [
        s.check(ring, "Lugar para la armadura junto a un perno", "25.2.1", kind="detailing"),
        s.check("g_r <= 0.5*h_ef", "Distancia de la armadura al perno", kind="detailing"),
        s.check(above, f"{_BARS}, dentro del cono", kind="detailing"),
    ]
    name = f"{_BARS}, bajo el cono"
    if not setting.concrete.depth:
        return [*checks, s.unverified(name, "Falta el espesor del hormigón[[: `depth`]].")]
    s.let("l_inf = h_a - h_ef - 85 mm", "Longitud bajo los pernos, hasta la parrilla del fondo")
    return [*checks, s.check("l_dh <= l_inf", name, kind="detailing")]
