"""What the memoria says of stability: what holds the members, imperfections and modes."""

from collections.abc import Iterator

from calcdoc.sheet import Sheet
from calcdoc.sheet.figures import Drawing
from calcdoc.structures.report.brevity import groups_of
from calcdoc.structures.report.holds_report import report_bracing
from calcdoc.structures.report.result_drawings import ResultArtist
from calcdoc.structures.rules.methods import SENSITIVE
from calcdoc.structures.rules.states import Analysis

_FEW_NODES = 8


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
    if len(held) > max(len(loose), _FEW_NODES):
        but = f", salvo {', '.join(loose)}" * bool(loose)
        words = f"Todos los nudos están sujetos fuera del plano{but}."
    if layout.braced is None and {*held} - layout.supports.keys():
        s.note(
            f"{words} Se toman como tales los apoyos, las esquinas y los nudos a los que llega una "
            "carga, salvo los de un voladizo. La obra debe sujetarlos.",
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


def report_buckling(s: Sheet, analysis: Analysis) -> None:
    """Draws the mode in which an unstable structure buckles."""
    for state, mode, drivers in analysis.buckled[:1]:
        groups = groups_of(analysis.problem.layout, analysis.sections)
        caption = f"Modo de pandeo en `{state.name}`, sin escala. En trazo rojo grueso, las barras"
        artist = ResultArtist(analysis.structure, s.units, groups)
        s.figure(f"{caption} que lo provocan", artist.mode(mode.shape, drivers, fails=True))


def first_mode(analysis: Analysis, artist: ResultArtist) -> Iterator[tuple[str, Drawing]]:
    """That of a stable frame in space, with its title."""
    if analysis.buckled or not analysis.problem.layout.is_spatial:
        return
    state = analysis.weakest
    if state.buckling and (mode := state.buckling.mode):
        drawing = artist.mode(mode.shape, analysis.drivers(mode), fails=False)
        yield f"Primer modo de pandeo, en `{state.name}`", drawing
