"""What the memoria says of the loads that a structure takes from an action."""

import math
import re
from collections.abc import Collection, Sequence

import numpy as np

from calcdoc.analysis.frames.model import ZERO, Force, Load, SpreadLoad, Structure
from calcdoc.codes.combining.load_cases import KINDS, LoadCase
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import FORCE
from calcdoc.quantities.spelling import read_unit
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.actions.sums import total
from calcdoc.structures.model.actions.target import metres
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.members import METRE
from calcdoc.structures.model.taken import Taken
from calcdoc.structures.report.action_values import report_values
from calcdoc.structures.report.brevity import routine_if, tabulate, title_of
from calcdoc.structures.wording import in_terms_of, quoted

_MOST_DRAWN, _MOST_LISTED = 3, 8
_MINOR = 0.04  # of the spread loads of a case
_SUM_TOLERANCE = 0.005  # of the greatest force of the action
_WORTH_A_WARNING = 0.1


def report_taken(
    s: Sheet, layout: Layout, taken: Taken, cases: Sequence[LoadCase], named: Collection[str]
) -> None:
    """Of many cases, the table keeps to the extreme ones and to those that others have `named`."""
    said = {words for each in layout.taken[: layout.taken.index(taken)] for words in each.notes}
    s.note(_origin(layout, taken))
    with routine_if(s, layout.is_beam):
        for words, kind in taken.notes.items():
            if words not in said:
                s.note(in_terms_of(s.code, _with_titles(layout, words)), kind)
        for words, problem in taken.doubts.items():
            s.warn(words, problem)
        _report_missed(s, taken)
        _report_cases(s, layout, taken, cases, named)
    with s.routine():
        _report_omitted(s, taken)
        report_values(s, layout, layout.shape(), taken)
    for gap in taken.gaps:
        s.unverified("Cargas", gap)
    shares = {case.relieved for case in taken.cases.values()} - {0, 1}
    for share in sorted(shares) if layout.patterns else ():
        s.note(
            f"En los tramos alternados, `{taken.key}` deja el {{{100 * share:g}}} % en los demás."
        )


def abridged(layout: Layout, cases: Sequence[LoadCase]) -> list[LoadCase]:
    """The cases with one entry for all those of a key, which have their own table."""
    found = {case.name: case for case in cases}
    for taken in (taken for taken in layout.taken if len(taken.cases) > 1):
        first, *others = taken.cases
        title = f"{KINDS[taken.kind]}: {len(taken.cases)} estados, que actúan por separado"
        found[first] = found[first]._replace(name=taken.key, title=title)
        found = {name: case for name, case in found.items() if name not in others}
    return list(found.values())


def telling(layout: Layout, taken: Taken) -> set[str]:
    """The cases that are drawn: those that push most to one side, upwards and downwards."""
    names, shape = list(taken.cases), layout.shape()
    if layout.is_beam or len(names) <= _MOST_DRAWN:
        spread = [n for n in names if any(isinstance(x, SpreadLoad) for x in layout.loads[n])]
        names = spread or names[:1]
    if len(names) == 1:
        return set(names)
    x, y, z = np.array([total(shape, taken.cases[n].arrangement.loads) for n in names]).T.round()
    least = np.abs([x, y, z]).max() / 10
    wanted = [own for own in (x, y, z, -y) if own.max() > least][:_MOST_DRAWN] or [-x]
    drawn = {names[int(own.argmax())] for own in wanted}
    if len(drawn) == 1 and not layout.is_beam:  # such as the snow, balanced and unbalanced
        drawn.add(next(name for name in names if name not in drawn))
    return drawn


def without_minor_forces(
    shape: Structure, loads: Sequence[Load], taken: Sequence[Force]
) -> list[Load]:
    """Leaves out the small forces of an action, which would crowd the drawing of its case."""
    spread = (shape.resultant(each)[:3] for each in taken if isinstance(each, SpreadLoad))
    least = _MINOR * sum(math.hypot(*force) for force in spread)
    points = (each for each in taken if not isinstance(each, SpreadLoad))
    # A moment counts as a force with an arm of a metre.
    minor = {each for each in points if math.hypot(*each.force, *each.moment) < least}
    return [load for load in loads if load not in minor]


def of_many_cases(layout: Layout) -> list[list[str]]:
    """The cases of each key that has so many that tables keep to their extremes."""
    return [list(taken.cases) for taken in layout.taken if len(taken.cases) > _MOST_LISTED]


def _titles(layout: Layout) -> dict[str, str]:
    grouped = (one for one in layout.members.values() if one.placement.group)
    return {str(one.placement.group): title_of(one).lower() for one in grouped}


def _with_titles(layout: Layout, words: str) -> str:
    titles = _titles(layout)
    return re.sub(r"`(\w+)`", lambda name: titles.get(name[1], name[0]), words)


def _bearers(layout: Layout, names: Sequence[str]) -> str:
    """Many bars go by their number and their groups."""
    most = _MOST_DRAWN if layout.is_spatial else _MOST_LISTED
    if len(names) <= most or not layout.members.keys() >= {*names}:
        return _with_titles(layout, quoted(names))
    groups = dict.fromkeys(title_of(layout.members[name]).lower() for name in names)
    whose = f" de {', '.join(groups)}" * all(groups)
    return f"{len(names)} barras{whose}" + f" (`{names[0]}` … `{names[-1]}`)" * (not whose)


def _origin(layout: Layout, taken: Taken) -> str:
    sources = []
    for each in taken.references:
        words = f"`{each.of.item}`"
        words += f" en {_bearers(layout, each.member)}" if each.member else ""
        words += f", con un ancho tributario de {metres(each.width.value)}" if each.width else ""
        words += f", a {metres(each.at.value)} del frente" if each.at else ""
        words += f", a {metres(each.x.value)} de la pared izquierda" if each.x else ""
        words += f", en la superficie {', '.join(each.surface)}" if each.surface else ""
        words += f", multiplicadas por {{{each.share.value:.4g}}}" if each.share else ""
        sources.append(words + ", aplicadas en los nudos" * each.at_nodes)
    who = (
        f"Los estados {taken.names} toman"
        if len(taken.cases) > 1
        else f"El estado {taken.names} toma"
    )
    words = f"{who} las cargas de {'; y las de '.join(sources)}."
    if taken.is_numbered and len(taken.cases) > 1:
        words += " Cada uno lleva el número de su caso."
    is_idle = not any(case.arrangement.loads for case in taken.cases.values())
    return words + " Ninguna llega al modelo." * is_idle


def _report_omitted(s: Sheet, taken: Taken) -> None:
    titles: dict[str, list[str]] = {}
    for title, reason in taken.omitted.items():
        titles.setdefault(reason, []).append(title)
    if titles and all(map(str.isdigit, taken.omitted)):
        parts = (f"{', '.join(own)}, {why[0].lower()}{why[1:]}" for why, own in titles.items())
        words = f"Casos de {quoted(taken.items)} que no dan un estado propio"
        s.note(f"{words}: {'; '.join(parts)}.")
        return
    caption = f"Casos de {quoted(taken.items)} que no dan un estado propio"
    rows = [(reason, "; ".join(own)) for reason, own in titles.items()]
    tabulate(s, caption, [Column("Motivo"), Column("Casos")], rows)


def _report_cases(
    s: Sheet, layout: Layout, taken: Taken, cases: Sequence[LoadCase], named: Collection[str]
) -> None:
    """Holds the sum on the model against the force that was found without it."""
    own, shape = {name: case.arrangement for name, case in taken.cases.items()}, layout.shape()
    sums = np.array([total(shape, each.loads) for each in own.values()])
    wholes = np.array([each.whole or ZERO for each in own.values()], dtype=float)
    missed = np.array([each.missed for each in own.values()], dtype=float)
    is_held = all(each.whole for each in own.values()) and bool(wholes.any())
    unit, titles = s.unit(FORCE), {case.name: case.title for case in cases}
    columns = [Column("Estado"), Column("Caso"), Column("Posición", METRE)]
    columns.append(Column("p", read_unit(f"{unit.label}/m2")))
    columns += (Column(f"{of}F_{axis}", unit) for of in ("Modelo ", "Acción ") for axis in "xyz")
    values = np.hstack([sums * (not layout.is_beam), (wholes - missed) * is_held]).round(1) + 0
    rows: list[list[Cell]] = [
        [f"`{name}`", titles[name], each.at and round(each.at, 3), each.pressure, *row]
        for (name, each), row in zip(own.items(), values.tolist(), strict=True)
    ]
    caption = f"Estados que da {quoted(taken.items)}"
    if is_held:
        caption += ": suma de las cargas en el modelo, y fuerza de la acción"
        caption += " en su faja" * any(each.width for each in taken.references)
        caption += ", sin lo que el modelo no tiene" * bool(taken.missed)
    is_long = len(own) > _MOST_LISTED and s.detail != "full" and not layout.is_beam
    if is_long:
        acting = values[:, values.any(axis=0)].round()
        kept = {*acting.argmax(axis=0), *acting.argmin(axis=0)}
        kept |= {index for index, name in enumerate(own) if name in named}
        which = f". De los {len(own)}, los determinantes y los que dan algún extremo"
        tabulate(s, caption + which, columns, [rows[index] for index in sorted(kept)])
    if any(each.loads for each in own.values()) or len(own) > 1:
        with routine_if(s, is_long), routine_if(s, len(own) == 1, "brief"):
            tabulate(s, caption, columns, rows)
    if is_held:
        gap, greatest = np.abs(sums + missed - wholes).max(), np.abs(wholes).max()
        _check_sums(s, taken.key, float(gap), float(greatest))


def _check_sums(s: Sheet, key: str, gap: float, greatest: float) -> None:
    with s.routine():
        source = "suma de las cargas"
        s.given(f"Delta_{key}", round(gap, 1), FORCE, "Mayor diferencia", source=source)
        s.given(f"F_{key}_max", greatest, FORCE, "Mayor fuerza", source="acción")
    words = f"la fuerza de la acción en todos los estados de `{key}`, al {{0.5 %}}."
    if gap <= _SUM_TOLERANCE * greatest:
        s.note(f"El modelo recibe {words}")
    else:
        s.unverified("Cargas", f"El modelo no recibe {words}")


def _report_missed(s: Sheet, taken: Taken) -> None:
    if not taken.missed:
        return
    parts = (f"{{{size / 1000:.4g} kN}} en {part}" for part, size in taken.missed.items())
    s.note(
        f"Las cargas de `{taken.key}` que actúan donde el modelo no tiene barras: hasta "
        f"{', y '.join(parts)}. Se supone que las toma otra estructura.",
        "excluded",
    )
    most = max(taken.missed.values())
    wholes = (math.hypot(*case.arrangement.whole or ZERO) for case in taken.cases.values())
    if most > _WORTH_A_WARNING * max(wholes):
        cause = f"up to {most / 1000:.3g} kN of '{taken.key}' act where the model has no members"
        hint = "if a wall leans on the model, add that load or the wall's columns"
        s.warn(
            f"Parte de `{taken.key}` no llega al modelo. Si las paredes se apoyan en él, falta "
            "esa carga.",
            Problem(cause, hint, taken.references[0].where()),
        )
