"""What the memoria says of stability: what holds the members, imperfections and modes."""

import math

from calcdoc.analysis.frames.modes import buckling_modes
from calcdoc.sheet import Sheet
from calcdoc.structures.report.holds_report import report_bracing
from calcdoc.structures.report.result_drawings import ResultArtist
from calcdoc.structures.rules.methods import SENSITIVE
from calcdoc.structures.rules.states import Analysis


def report_holds(s: Sheet, analysis: Analysis) -> None:
    layout = analysis.problem.layout
    if layout.is_beam:
        return
    if layout.is_spatial:
        report_bracing(s, analysis)
        return
    held = [node for node in layout.nodes if node in analysis.holds.nodes]
    loose = [node for node in layout.nodes if node not in analysis.holds.nodes]
    words = f"Nudos sujetos fuera del plano: {', '.join(held)}."
    words += f" Quedan libres: {', '.join(loose)}." * bool(loose)
    if layout.braced is None and {*held} - layout.supports.keys():
        s.note(
            f"{words} A falta de `braced_nodes` se toman los apoyos, las esquinas y los nudos a "
            "los que llega una carga, salvo los de un voladizo. La obra debe sujetarlos.",
            "assumption",
        )
    else:
        s.note(words)


def report_imperfections(s: Sheet, analysis: Analysis) -> None:
    if lean := max(state.lean for state in analysis.ultimate):
        s.note(
            "Las variantes `_i1`, `_i2`… parten de una geometría imperfecta, en ambos sentidos. "
            "Tiene la forma de los modos de pandeo del conjunto con factor crítico menor que "
            f"{SENSITIVE}, y cada pieza se inclina en ella hasta 1/{1 / lean:.0f}."
        )
    if any(state.is_swayed for state in analysis.ultimate):
        names = "`_s` e `_i`" if lean else "`_s`"
        s.note(
            f"Las variantes {names} incluyen lo que amplifica el desplazamiento de los nudos "
            "(P-Δ), también en las riostras. El efecto P-δ se agrega al verificar cada barra."
        )


def report_mode(s: Sheet, analysis: Analysis, artist: ResultArtist) -> None:
    """Draws the mode in which an unstable structure buckles or, in space, the first one."""
    if analysis.buckled:
        state, mode, drivers = analysis.buckled[0]
        caption = f"Modo de pandeo en `{state.name}`, sin escala. En trazo rojo grueso, las barras"
        drawing = artist.mode(mode.shape, drivers, fails=True)
        s.figure(f"{caption} que lo provocan", drawing)
        return
    states = [state for state in analysis.sound if math.isfinite(state.critical)]
    if not (states and analysis.problem.layout.is_spatial):
        return
    # The critical factor is that of the loads without the notional ones.
    state = min(states, key=lambda state: (state.critical, state.lean, abs(state.notional)))
    solution, solver = analysis.first_order(state.factors), analysis.solver
    for mode in buckling_modes(solver, solution.tension, solver.slack_when_swaying(solution)):
        name = state.name.removesuffix("_o1")
        caption = f"Primer modo de pandeo, en `{name}`, sin escala. En azul, las barras"
        drawing = artist.mode(mode.shape, analysis.drivers(mode), fails=False)
        s.figure(f"{caption} que lo provocan", drawing)
