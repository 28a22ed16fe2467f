"""Battens and lacing: their layout, the slenderness that they add, and their own strength."""

import math
from typing import NamedTuple

from calcdoc.codes.amounts import in_millimetres
from calcdoc.codes.justification import Reasons, out_of_scope
from calcdoc.codes.mv103.buckling.reduction import omega
from calcdoc.codes.mv103.built_up.inputs import SpanishBuiltUp, SpanishLacing
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.unused import note_unused
from calcdoc.codes.pieces.forming import require_rolled
from calcdoc.codes.pieces.link_input import Battens
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import AREA, LENGTH
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Working, clause
from calcdoc.sheet.records import Piece
from calcdoc.steel.shapes import Angle

# The shares of T·l_1/(n·s) and T·l_1/n that a batten takes, by the chords in its plane.
_BATTEN_SHARES = {
    2: [("", "", 2)],
    3: [("", "0.5*", 3)],
    4: [("extremas", "0.3*", 4), ("centrales", "0.4*", 5)],
}


class LacingBar(NamedTuple):
    """`run` and `rise` are along and across the member; `{s}` is the chords' spacing."""

    tag: str
    words: str
    section: GivenSection
    run: str
    rise: str = "{s}"
    per_panel: int = 1
    sharing: int = 1  # the bars that one cross-section cuts


def lacing_bars(lacing: SpanishLacing) -> list[LacingBar]:
    diagonal = LacingBar("D", "diagonal", lacing.section, "l_1")
    post = LacingBar("M", "montante", lacing.posts or lacing.section, "")
    if lacing.offset:
        second = lacing.second or lacing.section
        return [
            LacingBar("D1", "primera diagonal", lacing.section, "l_d"),
            LacingBar("D2", "segunda diagonal", second, "(l_1 - l_d)"),
        ]
    return {
        "zigzag": [diagonal._replace(run="(l_1/2)", per_panel=2)],
        "x": [diagonal._replace(per_panel=2, sharing=2)],
        "single": [diagonal],
        "n": [diagonal, post],
        "k": [diagonal._replace(rise="({s}/2)", per_panel=2, sharing=2), post],
    }[lacing.pattern]


def enter_links(s: Sheet, built: SpanishBuiltUp) -> None:
    link = built.battens or built.lacing
    assert link
    s.input("l_1", link.spacing, "Longitud de un tramo de cordón")
    s.input("n", link.planes, "Planos de enlace paralelos", default="2")
    if built.battens:
        s.input("b_p", built.battens.depth, "Ancho de la presilla, según el eje de la pieza")
        s.input("e_p", built.battens.t, "Espesor de la presilla")
    elif lacing := built.lacing:
        if lacing.offset:
            s.input("l_d", lacing.offset, "Proyección de la primera diagonal sobre el eje")
        for bar in lacing_bars(lacing):
            _enter_bar(s, bar, built.free_axes)
            require_rolled(s, bar.section.section, built.justification)
        note_unused(s, lacing, ("L_1", "method", "fasteners", "end_battens"))


def _enter_bar(s: Sheet, bar: LacingBar, axes: str) -> None:
    section = bar.section.section
    source, words = f"Geometría de {section.name}", f"{bar.words.capitalize()} {section.name}"
    s.given(f"A_{bar.tag}", section.properties["A"], AREA, f"{words}: área", source=source)
    radius = section.properties["r_min"]
    s.given(f"i_{bar.tag}", radius, LENGTH, f"{words}: radio de giro mínimo", source=source)
    for axis in axes:
        rise = bar.rise.format(s=f"s_{axis}")
        length = f"sqrt({bar.run}^2 + {rise}^2)" if bar.run else rise
        s.let(f"d_{bar.tag}_{axis} = {length}", f"Longitud de cada {bar.words}")


def count_links(s: Sheet, built: SpanishBuiltUp, members: int) -> None:
    """Adds the battens, diagonals and posts to the take-off."""
    panels = math.ceil(round(s["l/l_1"], 6))
    for axis in built.free_axes:
        each = round(s["n"]) * members * (1 if built.at_corners else built.bars - 1)
        pieces = []
        if built.battens:
            name = f"Presilla {in_millimetres(s['b_p'], s['e_p'])}"
            pieces.append((name, s["b_p*e_p"], s[f"s_{axis}"], panels + 1))
        for bar in lacing_bars(built.lacing) if built.lacing else ():
            sizes = s[f"A_{bar.tag}"], s[f"d_{bar.tag}_{axis}"]
            pieces.append((bar.section.section.name, *sizes, panels * bar.per_panel))
        if built.lacing and built.lacing.pattern == "single":
            post = (built.lacing.posts or built.lacing.section).section
            pieces.append((post.name, post.properties["A"], s[f"s_{axis}"], panels - 1))
        for name, area, length, count in pieces:
            s.count(Piece(name, built.steel.name, area, length, count * each))


@clause(*articles("builtup.layout", mv="3.1.3"))
def layout(
    s: Sheet, justification: Reasons | None, end_fasteners: Working | str | None = None
) -> list[Answer]:
    """Three panels or more, l_1 ≤ 50·i_1, and three fasteners in the end battens.

    A `justification` waives them.
    """
    rules = {"Número de tramos": "l/l_1 >= 3", "Longitud de un tramo": "l_1 <= 50*i_1"}
    if isinstance(end_fasteners, Working):
        s.input("n_e", end_fasteners, "Roblones o tornillos de cada presilla extrema")
        rules["Unión de las presillas extremas"] = "n_e >= 3"
    elif not end_fasteners:
        s.note(
            "En ambos extremos hay presillas unidas a cada cordón con tres roblones o tornillos, "
            "o con soldadura equivalente.",
            "assumption",
        )
    answers: list[Answer] = []
    for name, rule in rules.items():
        if justification and justification.words_for("link_layout") and not s.holds(rule):
            s.decide(rule, yes="", no="No cumple la disposición de la norma")
            out_of_scope(s, f"{name} fuera de la norma.", justification, name, state="link_layout")
            answers.append(NotApplicable("The justification waives this rule."))
        else:
            answers.append(s.check(rule, name, kind="detailing"))
    return answers


@clause(*articles("builtup.layout", mv="3.1.3"))
def advise_on_slope(s: Sheet, built: SpanishBuiltUp, lacing: SpanishLacing) -> None:
    """Diagonals outside 30° to 60° draw a warning, and X-lacing with posts is refused."""
    slopes = [
        math.degrees(math.atan2(s[bar.rise.format(s=f"s_{axis}")], s[bar.run]))
        for bar in lacing_bars(lacing)
        for axis in built.free_axes
        if bar.run
    ]
    if not all(29.99 < slope < 60.01 for slope in slopes):
        s.warn(
            "Se recomienda que las diagonales formen entre 30° y 60° con el eje de la pieza.",
            Problem("the diagonals are outside the advised 30° to 60°", "", lacing.where()),
        )


@clause(*articles("slenderness.builtup", mv="3.5.3"))
def complementary_slenderness(s: Sheet, lacing: SpanishLacing | None, axis: str) -> None:
    """λ_1 is l_1/i_1 with battens, and follows the lattice's shear stiffness with lacing."""
    words = f"Esbeltez complementaria respecto de {axis}"
    if not lacing:
        s.let(f"lambda_1{axis} = l_1/i_1", words)
        return
    cube, post = f"d_D_{axis}^3", f"s_{axis}^3"
    flexibility = {
        "zigzag": f"2*{cube}/A_D",
        "x": f"{cube}/(2*A_D)",
        "single": f"{cube}/A_D",
        "n": f"({cube}/A_D + {post}/A_M)",
        "k": f"(2*{cube}/A_D + {post}/(4*A_M))",
    }[lacing.pattern]
    if lacing.offset:
        flexibility = f"(d_D1_{axis}^3/A_D1 + d_D2_{axis}^3/A_D2)"
    s.let(f"lambda_1{axis} = pi*sqrt(A/(n*l_1*s_{axis}^2)*{flexibility})", words)
    s.note(
        "[[Los exponentes de la esbeltez complementaria no están confirmados: la expresión|La "
        "esbeltez complementaria]] es la que resulta de la rigidez a cortante de la celosía.",
        "departure",
    )


@clause(*articles("slenderness.builtup", mv="3.5.2"))
def ideal_slenderness(s: Sheet, axis: str) -> None:
    """About a free axis λ_i = √(λ² + (m/2)·λ_1²); about a material one, the plain λ."""
    s.let(
        f"lambda_i{axis} = sqrt(lambda_{axis}^2 + m/2*lambda_1{axis}^2)",
        f"Esbeltez ideal respecto del eje libre {axis}",
    )


def _design_shear(s: Sheet, real: Working | None, *, ideal: bool) -> str:
    terms = ["T_i_star"] if ideal else []
    if real and real.value:
        s.input("T_r_star", real, "Mayor esfuerzo cortante real en ese plano")
        terms.append("T_r_star" if real.value > 0 else "abs(T_r_star)")
    words = "Esfuerzo cortante de cálculo de los enlaces"
    return s.let(f"T_e_star = {' + '.join(terms)}", words).name


@clause(*articles("builtup.battens", mv="3.8.1"))
def battens(
    s: Sheet, axis: str, real: Working | None, plates: Battens | None, *, ideal: bool
) -> list[Check]:
    """The ideal shear η·A·σu/80 and the real one bend the battens of two, three or four chords."""
    if ideal:
        s.let(f"eta = max(1, s_{axis}/(20*i_1))", "Factor por separación de los cordones")
        s.let("T_i_star = A*sigma_u/80*eta", "Esfuerzo cortante ideal")
    shear, checks = _design_shear(s, real, ideal=ideal), []
    if plates and plates.gauge:
        s.note(
            "El momento de la presilla se toma en el eje del cordón[[: no se usa `gauge`|, y no "
            "en la línea de tornillos]]."
        )
    for place, share, divisor in _BATTEN_SHARES[round(s["m"])]:
        tag, which = place[:1], f"las presillas {place}".strip()
        s.let(f"T_p{tag}_star = {share}{shear}*l_1/(n*s_{axis})", f"Cortante en {which}")
        s.let(f"M_p{tag}_star = {shear}*l_1/({divisor}*n)", f"Momento en {which} y en su unión")
        if not plates:
            continue
        s.let(f"sigma_b{tag}_star = 6*M_p{tag}_star/(e_p*b_p^2)", f"Tensión normal en {which}")
        checks.append(s.check(f"sigma_b{tag}_star <= sigma_u", f"Flexión de {which}"))
        s.let(f"tau_b{tag}_star = 1.5*T_p{tag}_star/(e_p*b_p)", f"Tensión tangencial en {which}")
        checks.append(s.check(f"sqrt(3)*tau_b{tag}_star <= sigma_u", f"Cortante en {which}"))
    return checks


@clause(*articles("builtup.lacing", mv="3.8.2"))
def lacing(
    s: Sheet, axis: str, real: Working | None, given: SpanishLacing, *, ideal: bool
) -> list[Check]:
    """The ideal shear A·σu/80 and the real one compress the bars, which buckle with β = 1."""
    if ideal:
        s.let("T_i_star = A*sigma_u/80", "Esfuerzo cortante ideal")
    shear, checks = _design_shear(s, real, ideal=ideal), []
    for bar in lacing_bars(given):
        tag, length = bar.tag, f"d_{bar.tag}_{axis}"
        force = f"{shear}/n"
        if bar.run:
            rise = bar.rise.format(s=f"s_{axis}")
            s.let(f"alpha_{tag} = asin({rise}/{length})", f"Ángulo de la {bar.words} con el eje")
            force = f"{shear}/({'2*' * (bar.sharing - 1)}n*sin(alpha_{tag}))"
        s.let(f"N_{tag}_star = {force}", f"Compresión en cada {bar.words}")
        name = f"Esbeltez de cada {bar.words}"
        s.let(f"lambda_{tag} = {length}/i_{tag}", name)
        checks.append(s.check(f"lambda_{tag} <= 250", name, kind="detailing"))
        omega(s, f"lambda_{tag}", tag)
        factor, words = f"omega_{tag}", "Tensión de pandeo"
        if isinstance(bar.section.section.shape, Angle) and s[factor] < 1.25:
            factor, words = "1.25", "Tensión con el cortante invertido, unida por un ala"
        s.let(f"sigma_{tag}_star = N_{tag}_star*{factor}/A_{tag}", words)
        checks.append(s.check(f"sigma_{tag}_star <= sigma_u", f"Pandeo de cada {bar.words}"))
    return checks
