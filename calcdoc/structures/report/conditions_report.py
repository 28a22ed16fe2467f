"""What the memoria says of weak supports, heat, surfaces, shear deformation and periods."""

import numpy as np

from calcdoc.errors import InputError, located
from calcdoc.quantities.dimensions import FORCE
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.layout import EXPANSION
from calcdoc.structures.report.brevity import listed, routine_if, tabulate
from calcdoc.structures.rules.periods import ENOUGH_MASS, horizontal, natural_modes, weight_of
from calcdoc.structures.rules.states import Analysis

_MODES = "modes"
_MOST_LISTED, _MANY_SURFACES = 8, 20
# A direction has a period of its own if some mode moves this share of the mass along it.
_TAKES_PART = 0.05


def report_weak_supports(s: Sheet, analysis: Analysis) -> None:
    layout = analysis.problem.layout
    if weak := [node for node in layout.supports if node not in layout.skeleton.supports]:
        s.note(
            f"Los apoyos de {', '.join(weak)} actúan en el análisis, pero son flexibles y no "
            "acortan ninguna luz ni longitud no arriostrada."
        )


def report_heat(s: Sheet, analysis: Analysis) -> None:
    bars: dict[tuple[Cell, ...], list[str]] = {}
    for case, heat in analysis.problem.layout.heat.items():
        for bar, *values in heat:
            amounts = (Amount.of(value, read_unit("°C")) if value else None for value in values)
            bars.setdefault((f"`{case}`", *amounts), []).append(bar)
    rows = [(row[0], ", ".join(on), *row[1:]) for row, on in bars.items()]
    columns = [*map(Column, ("Estado", "Barras", "En el eje", "Gradiente"))]
    tabulate(s, "Cambios de temperatura", columns, rows)
    if rows:
        s.note(
            f"El coeficiente de dilatación es {{{EXPANSION * 1e6:g}}} millonésimas por °C. El "
            "gradiente es la temperatura del ala superior menos la de la inferior."
        )


def report_surfaces(s: Sheet, analysis: Analysis) -> None:
    rows: list[tuple[Cell, ...]] = [
        (
            f"`{case}`",
            ", ".join(each.corners),
            key,
            "Proyectada" if each.is_projected and key != "p_n" else None,
            Amount.of(value, read_unit(f"{s.unit(FORCE).label}/m2")),
            each.span,
            Amount.of(each.area, read_unit("m2")),
            listed(each.bearers, _MOST_LISTED),
        )
        for case, surfaces in analysis.problem.layout.surfaces.items()
        for each in surfaces
        for key, value in each.written.items()
    ]
    titles = ["Estado", "Contorno", "Presión", "Área de referencia", "Valor", "Luz según", "Área"]
    with routine_if(s, len(rows) > _MANY_SURFACES):
        tabulate(s, "Cargas sobre superficies", [*map(Column, (*titles, "Apoya en"))], rows)
    if rows:
        s.note(
            "Cada faja de una superficie se apoya simplemente de una barra a la siguiente, sin "
            "continuidad. Sus reacciones están en la tabla de cargas nominales. La presión p_n es "
            "normal, y positiva contra la cara exterior.",
            "assumption",
        )


def report_shear(s: Sheet, analysis: Analysis) -> None:
    problem = analysis.problem
    if problem.layout.shear_deformation:
        s.note(
            "El análisis incluye la deformación por corte, con G = E/{2.6} y, como área de corte, "
            "la de las chapas paralelas a cada esfuerzo."
        )
    elif problem.rules.shear_deformation and problem.layout.order == 2:
        s.note(
            "A pedido del proyecto, el análisis omite la deformación por corte, que el Reglamento "
            "pide considerar.",
            "departure",
            is_less_safe=True,
        )


def report_periods(s: Sheet, analysis: Analysis) -> None:
    """Enters the periods, which later items read as `P1.modes.T_1`."""
    layout, combinations = analysis.problem.layout, analysis.problem.combinations
    if not (mass := combinations.mass):
        return
    with located(mass.where):
        states = (*combinations.ultimate, *combinations.service)
        if _MODES in (*layout.members, *layout.case_names, *(each.name for each in states)):
            raise InputError(f"with 'mass', nothing else can be named '{_MODES}'")
        modes = natural_modes(analysis, mass.factors)
    shares = np.array([mode.mass_shares for mode in modes])
    axes, source = sorted([1, *horizontal(analysis)]), "Análisis modal"
    terms = (f"{{{factor:g}}} `{case}`" for case, factor in mass.factors.items())
    with s.part(_MODES, "Períodos propios", isolated=True) as part:
        part.note(
            f"La masa es la de las cargas verticales de {' + '.join(terms)}. La rigidez es la "
            "nominal, en primer orden, y solo la de las barras y los apoyos del modelo."
        )
        part.given("W", weight_of(analysis, mass.factors), FORCE, "Peso que vibra", source=source)
        columns = [Column("Modo"), Column("T", read_unit("s")), Column("f", read_unit("Hz"))]
        columns += [Column(f"Masa en {'xyz'[axis]}", read_unit("%")) for axis in axes]
        rows: list[list[Cell]] = [
            [str(number), mode.period, 1 / mode.period, *mode.mass_shares[axes].round(3).tolist()]
            for number, mode in enumerate(modes, start=1)
        ]
        rows.append(["Suma", None, None, *shares.sum(axis=0)[axes].round(3).tolist()])
        part.table("Modos de vibración, y parte de la masa que mueve cada uno", columns, rows)
        for number, mode in enumerate(modes[:3], start=1):
            part.given(f"T_{number}", mode.period, "s", f"Período del modo {number}", source=source)
        for axis in axes:
            index, name = int(shares[:, axis].argmax()), "xyz"[axis]
            # No mode that was left out may move more.
            if shares[index, axis] >= max(_TAKES_PART, min(1 - shares[:, axis].sum(), 0.3)):
                words = f"Período del modo que más masa mueve en {name}"
                part.given(f"T_{name}", modes[index].period, "s", words, source=f"Modo {index + 1}")
        if shares.sum(axis=0)[horizontal(analysis)].min() < ENOUGH_MASS:
            part.note("Estos modos mueven menos del {90 %} de la masa en una dirección horizontal.")
