"""The footing's own section: its meshes, and what they and the concrete resist."""

import math
from contextlib import nullcontext
from typing import NamedTuple

from calcdoc.codes.cirsoc201 import bars as bond
from calcdoc.codes.cirsoc201.bars import Bars
from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.concrete import plain_strengths
from calcdoc.codes.cirsoc201.footing.body import WAYS, Way
from calcdoc.codes.cirsoc201.footing.inputs import Footing, Mesh
from calcdoc.codes.justification import out_of_scope
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import NUMBER
from calcdoc.sheet import Answers, Check, Sheet, clause, limit_state, owing

_FLEXURE = article("footing.flexure", "22.2")


class Slab(NamedTuple):
    """Its meshes, and whether the section of punching falls inside it.

    The bars of the `short` layers, by their tags, have no room to develop.
    """

    bottom: Mesh | None
    top: Mesh | None
    is_punched: bool
    short: frozenset[str]
    is_combined: bool = False

    @property
    def alpha_s(self) -> int:
        """Each support of a combined footing is taken to be at a corner."""
        return 20 if self.is_combined else 40


def count_in(bars: Bars, width: float) -> int:
    """How many lie across that width, inside the greater of the side covers."""
    return bars.count or math.floor((width - 0.09 - bars.diameter) / bars.spacing + 1e-6) + 1


def enter_slab(s: Sheet, z: Footing, bottom: Mesh | None, top: Mesh | None) -> Slab:
    s.heading("Sección de la zapata")
    for way in WAYS:
        inner = f"{'l' if z.combined else 'a'}_{way.side}"
        s.let(f"c_{way.side} = ({way.side} - {inner})/2", f"Voladizo {way.words}")
    if s.holds(f"max(c_L, c_B{', l_max/2' * z.combined}) > 4*h"):
        span = ", o una luz de más de ocho" * z.combined
        reason = f"Con un voladizo de más de cuatro veces su altura{span}, "
        reason += "no se la puede suponer rígida."
        out_of_scope(s, reason, z.justification, "Rigidez de la zapata", state="flexible_footing")
    if s["h"] <= 0.1:
        raise InputError("the footing's thickness must be over 100 mm", "", z.where("size"))
    with s.routine("brief") if bottom else nullcontext():
        s.let("h_s = h - 50 mm", "Altura de cálculo como hormigón simple", "14.5.1.7")
        for way in WAYS:
            plain_strengths(s, "h_s", way.width, way.side)
    short: set[str] = set()
    layers = [
        (w, tag, mesh[i])
        for tag, mesh in (("", bottom), ("t", top))
        if mesh
        for i, w in enumerate(WAYS)
    ]
    with owing(s, check_depth, *[check_layer] * len(layers)):
        check_depth(s, z, bottom, top)
        for way, tag, bars in layers:
            s.heading(f"Armadura {'superior' if tag else 'inferior'} {way.words}: {bars.name}")
            check_layer(s, way, tag, bars)
            if not _develops(s, way, tag):
                short.add(tag + way.side)
    s.heading("Resistencia a corte y a punzonado")
    if bottom:
        shear_strengths(s)
    found = Slab(bottom, top, True, frozenset(short), z.combined)
    return found._replace(is_punched=punching_strength(s, found))


@limit_state("Altura útil y recubrimiento")
@clause(article("footing.depth", "13.3.1.2"))
def check_depth(s: Sheet, z: Footing, bottom: Mesh | None, top: Mesh | None) -> Answers:
    """d is 150 mm or more, over a cover of 60 mm; or of 55 mm under control of the execution.
    Plain concrete is 200 mm thick or more."""
    if not bottom:
        return s.check("h >= 200 mm", "Altura mínima", "14.3.2.1", kind="detailing")
    table = "Tabla 20.5.1.3.1"
    s.input("r", z.cover, "Recubrimiento sobre el hormigón de limpieza", default="60 mm", unit="mm")
    if s.holds("r < 60 mm"):
        s.note("La fundación se construye bajo control de ejecución.", "assumption")
    s.let(f"r_l = {bond.side_cover(*bottom, *(top or ()))}", "Recubrimiento lateral", table)
    for tag, mesh in (("", bottom), ("t", top)):
        for way, bars in zip(WAYS, mesh or (), strict=False):
            words = f"Diámetro de las barras {'superiores' if tag else 'inferiores'}, {way.words}"
            s.given(f"d_b{tag}{way.side}", bars.diameter, "mm", words, source=bars.source)
    s.input("d", z.d, "Altura útil", default="h - r - d_bL - d_bB/2")
    if not 0 < s["d"] < s["h"]:
        raise InputError("the effective depth does not fit in the thickness", "", z.where("size"))
    if top:
        s.let("d_t = h - r_l - d_btL - d_btB/2", "Altura útil de la armadura superior")
    return [
        s.check("d >= 150 mm", "Altura útil mínima", kind="detailing"),
        s.check("r >= 55 mm", "Recubrimiento inferior", table, kind="detailing"),
    ]


@limit_state("Armadura de la zapata")
@clause(_FLEXURE, article("footing.minimum", "7.6.1"))
def check_layer(s: Sheet, way: Way, tag: str, bars: Bars) -> list[Check]:
    """Tension-controlled bars, at least 0.0018 of the section and at most 2h or 300 mm apart."""
    own, width, d = tag + way.side, way.width, "d_t" if tag else "d"
    count = count_in(bars, s[width])
    if count < 2:
        raise InputError("a mesh needs two bars each way", "check their spacing", bars.where)
    words = f"Barras {'superiores' if tag else 'inferiores'}, {way.words}"
    s.given(f"n_{own}", count, NUMBER, words, source=bars.source)
    s.let(f"s_{own} = ({width} - 2*r_l - d_b{own})/(n_{own} - 1)", "Separación")
    s.let(f"A_s{own} = n_{own}*pi*d_b{own}^2/4", "Sección de la armadura")
    s.let_once(f"A_min{way.side} = 0.0018*{width}*h", "Armadura mínima", "7.6.1")
    s.let(f"y_{own} = A_s{own}*f_y/(0.85*f'_c*{width})", "Altura del bloque comprimido")
    s.let(f"M_d{own} = 0.90*A_s{own}*f_y*({d} - y_{own}/2)", "Resistencia de diseño a flexión")
    s.once(_block_factor)
    spacing = f"min(s_{own}, {bars.spacing * 1e3:g} mm)" if bars.spacing else f"s_{own}"
    limits = (
        (f"A_s{own} >= A_min{way.side}", "Armadura mínima de la zapata", "7.6.1"),
        (f"{spacing} <= min(2*h, 300 mm)", "Separación máxima de barras", "8.7.2.2"),
        (f"s_{own} >= d_b{own} + max(d_b{own}, 25 mm)", "Separación mínima de barras", "25.2.1"),
        (f"y_{own} <= k_t*{d}", "Sección controlada por tracción", "21.2.2"),
    )
    return [s.check(rule, name, eq, kind="detailing") for rule, name, eq in limits]


def _block_factor(s: Sheet) -> None:
    beta = "0.85" if s.holds("f'_c <= 28 MPa") else "max(0.85 - 0.05*(f'_c - 28 MPa)/(7 MPa), 0.65)"
    words = "Mayor altura relativa del bloque, con falla controlada por tracción"
    s.let(f"k_t = {beta}*0.003/(0.006 + f_y/(200000 MPa))", words, "21.2.2")


def _develops(s: Sheet, way: Way, tag: str) -> bool:
    """Every bar ends in a hook, so it develops in the lesser of the two lengths."""
    own = tag + way.side
    bond.hooked_length(s, f"l_dh{own}", f"d_b{own}")
    return s.decide(
        f"l_dh{own} <= c_{way.side} - r_l",
        yes="Las barras se anclan en el voladizo",
        no="Las barras no llegan a anclarse: la flexión queda a cargo del hormigón simple",
        eq="13.2.8",
    )


@clause(article("footing.shear", "13.2.6.2"))
def shear_strengths(s: Sheet) -> None:
    """One-way shear of a rigid footing on soil, with no size effect."""
    for way in WAYS:
        line = f"V_d{way.side} = 0.75*0.17*f_rc*{way.width}*d"
        s.let(line, f"Resistencia de diseño a corte, {way.words}")


@clause(article("footing.punching", "22.6.5.2"))
def punching_strength(s: Sheet, slab: Slab) -> bool:
    """At d/2 from a centred support, with no size effect. A wider section leaves one-way shear.
    On a combined footing it stops at an edge and halfway to a neighbour, or runs to two edges."""
    d = "d" if slab.bottom else "h_s"
    beyond, perimeter = d, "2*(b_L + b_B)"
    if slab.is_combined:
        s.let(f"u = min({d}/2, c_L, c_B, l_min/2)", "De la cara del apoyo al perímetro crítico")
        beyond, perimeter = "2*u", f"min({perimeter}, a_L + a_B + 2*(u + min(c_L, c_B)))"
    elif not s.decide(
        f"{d}/2 < min(c_L, c_B)",
        yes="El perímetro de punzonado cae dentro de la zapata",
        no="El perímetro de punzonado no cabe en la zapata: rige el corte en una dirección",
    ):
        return False
    for way in WAYS:
        s.let(f"b_{way.side} = a_{way.side} + {beyond}", f"Lado del perímetro crítico, {way.words}")
    s.let(f"b_o = {perimeter}", "Perímetro crítico")
    s.let("beta_c = max(a_L, a_B)/min(a_L, a_B)", "Relación de lados del apoyo")
    words = "Tensión de diseño al punzonado"
    if not slab.bottom:
        s.let("v_d = 0.60*f_rc*min(0.22, 0.11*(1 + 2/beta_c))", words, "Tabla 14.5.5.1")
    else:
        shape = f"0.083*(2 + {slab.alpha_s}*d/b_o)"
        s.let(f"v_d = 0.75*f_rc*min(0.33, 0.17*(1 + 2/beta_c), {shape})", words)
    with s.routine("brief"):
        s.let(f"V_dp = v_d*b_o*{d}", "Resistencia de diseño al punzonado")
    return True
