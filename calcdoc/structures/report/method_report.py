"""What the memoria says of the analysis: its order, its signs and what its model leaves out."""

import math

import numpy as np

from calcdoc.analysis.frames.model import Array
from calcdoc.codes.registry import axes_of
from calcdoc.sheet import Sheet
from calcdoc.structures.rules.extreme_states import SAME
from calcdoc.structures.rules.notional import horizontal_axes
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.wording import in_terms_of

_SIGNS = (
    "Signos: x hacia la derecha, y hacia arriba y giros antihorarios. Las reacciones actúan "
    "sobre la estructura. N es positivo en tracción, M si comprime el ala superior, y V es la "
    "derivada de M desde el nudo inicial."
)
_SIGNS_IN_SPACE = (
    "Signos: los ejes globales forman una terna derecha, con y hacia arriba, y los momentos siguen "
    "la regla de la mano derecha. Las reacciones actúan sobre la estructura, y se dan en esos "
    "ejes. Los esfuerzos se dan en los ejes de la sección: vista desde el nudo inicial, {weak} "
    "apunta al ala superior y {strong} a la derecha. N es positivo en tracción, M_x si comprime el "
    "ala superior y M_y si comprime el lado derecho. V_y acompaña a M_x, V_x a M_y, y T es el "
    "momento torsor."
)


def report_method(s: Sheet, analysis: Analysis) -> None:
    layout = analysis.problem.layout
    order = (
        "de segundo orden (P-Δ y P-δ), iterando sobre los esfuerzos axiles. Las combinaciones de "
        "servicio se resuelven en primer orden"
        if layout.order == 2
        else "de primer orden"
    )
    s.note(f"Método de rigidez. Análisis elástico {order}.")
    axes = axes_of(s.code)
    in_space = axes.worded(_SIGNS_IN_SPACE.format(strong=axes.strong, weak=axes.weak))
    s.note(in_space if layout.is_spatial else _SIGNS)
    _report_suffixes(s, analysis)
    _report_left_out(s, analysis)
    if layout.is_beam:
        return
    model = (
        "El modelo es espacial, con seis grados de libertad por nudo. La torsión es uniforme, sin "
        "alabeo, y las cargas pasan por el centro de corte."
        if layout.is_spatial
        else f"El modelo es plano, con las barras flexionadas alrededor de su eje {axes.strong}."
    )
    rigidities = (bar.rigidity for bar in analysis.structure.bars.values())
    omitted = "No incluye la deformación por corte ni la de las uniones."
    if layout.shear_deformation:
        omitted = "No incluye la deformación de las uniones."
    elif any(math.isfinite(min(each.GA_x, each.GA_y)) for each in rigidities):
        omitted = (
            "No incluye la deformación de las uniones, y la de corte solo en las barras armadas."
        )
    s.note(in_terms_of(s.code, f"{model} {omitted}"), "assumption")


def _report_left_out(s: Sheet, analysis: Analysis) -> None:
    if not (left := len(analysis.left_out)):
        return
    every = len(analysis.loaded)
    s.note(
        f"Las {every} combinaciones últimas, contadas sus variantes de carga, se resuelven primero "
        f"por superposición, con los tensores que se aflojan en cada una. De ellas, {every - left} "
        "se analizan por completo y se verifican: las que dan en alguna barra o apoyo el extremo "
        f"de un esfuerzo o de una interacción, al {{{100 * SAME:g} %}}, y las que podrían superar "
        "el de su tipo de barra o de apoyo por efecto del segundo orden."
    )


def _report_suffixes(s: Sheet, analysis: Analysis) -> None:
    ways = {state.notional for state in analysis.ultimate} - {0}
    ends = {state.name[-2:] for state in analysis.ultimate if state.notional}
    axes = horizontal_axes(analysis.structure)
    first, second = (f" según {_axis_name(axes, n % len(axes))}" * (len(axes) > 1) for n in (0, 1))
    suffixes = {
        f"`_a` y `_b`, las variantes con carga ficticia{first}": "_a" in ends,
        f"`_b`, la carga ficticia{first} en sentido opuesto": "_b" in ends and "_a" not in ends,
        f"`_c` y `_d`, la carga ficticia{second}, en ambos sentidos": "_c" in ends,
        "`_o1`, los esfuerzos de primer orden": any(state.floor for state in analysis.ultimate),
    }
    if used := [words for words, is_used in suffixes.items() if is_used]:
        s.note(f"Sufijos de las combinaciones: {'; '.join(used)}.")
    method = analysis.problem.method
    if method.sensitive_below and any(state.reduced for state in analysis.ultimate):
        s.note(
            "Las combinaciones con un factor de carga crítica por desplazamiento menor que "
            f"{{{method.sensitive_below:g}}} se repiten, con el sufijo `_r`, con "
            f"{{{method.yielded_stiffness:g}}} de la rigidez. La norma no lo exige: cubre la "
            "rigidez que pierden los pilares al plastificar.",
            "assumption",
        )
    if ways and not _are_global(axes):
        (a, _, b), (c, _, d) = axes.round(3) + 0.0
        s.note(
            "Las cargas ficticias siguen dos direcciones horizontales de la estructura. Sus "
            f"componentes x y z son ({{{a:.3f}}}; {{{b:.3f}}}) en h_1 y ({{{c:.3f}}}; {{{d:.3f}}}) "
            "en h_2."
        )


def notional_way(axes: Array, way: int) -> str | None:
    """Where a state's notional loads point."""
    if not way:
        return None
    if len(axes) == 1:
        return "→" if way > 0 else "←"
    index = abs(way) - 1
    sense = way * (axes[index].sum() if _are_global(axes) else 1)
    return f"{'+' if sense > 0 else '−'}{_axis_name(axes, index)}"


def _axis_name(axes: Array, index: int) -> str:
    return "xyz"[int(np.abs(axes[index]).argmax())] if _are_global(axes) else f"h_{index + 1}"


def _are_global(axes: Array) -> bool:
    return bool(np.abs(axes[0]).max() > 1 - 1e-9)
