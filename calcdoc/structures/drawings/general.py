"""Puts the general drawings and their tables in order."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Literal, TypeAlias, get_args

from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount
from calcdoc.sheet.records import Cell, Column, Entry, Figure, Note, Routine, Table
from calcdoc.sheet.wireframe import Wireframe
from calcdoc.structures.drawings.foundations import Founded, foundation_views
from calcdoc.structures.drawings.marks import Marked, marked
from calcdoc.structures.drawings.steelwork import Steelwork
from calcdoc.structures.drawings.views import Views

ViewName: TypeAlias = Literal["axonometric", "plan", "frames", "elevations", "foundations"]
VIEW_NAMES: tuple[ViewName, ...] = get_args(ViewName)

_METRE = read_unit("m")
# A large model's other plans, and the section that its footing draws too, are left to the screen.
_FIRST_SUFFICES, _MANY_BARS = ("plan", "foundations"), 200
_CONVENTIONS = (
    "Cotas en milímetros y niveles en metros. Las barras se representan por sus ejes; los "
    "tensores, a trazos, y las que se ven de punta, con un punto."
)
_ONLY_CHECKED = "Solo se dibujan las zapatas que esta memoria verifica con las fuerzas del modelo."


def general_drawings(
    model: Wireframe,
    under: Sequence[Founded],
    wanted: Collection[ViewName],
    given_marks: Mapping[str, str],
) -> Iterator[Entry]:
    groups = marked(model.wires, given_marks)
    steel = Steelwork(model, {wire.name: group.mark for group in groups for wire in group.wires})
    views = Views(steel)
    every = {
        "axonometric": views.axonometric(),
        "plan": views.plans(),
        "frames": views.frames(),
        "elevations": views.elevations(),
        "foundations": foundation_views(steel, under),
    }
    yield Note("remark", (_CONVENTIONS,))
    if set(wanted) != {"foundations"}:
        yield _legend(groups)
    for name in (name for name in VIEW_NAMES if name in wanted):
        figures = [Figure(caption, plan) for caption, plan in every[name]]
        yield from figures
        if name in _FIRST_SUFFICES and model.wires[_MANY_BARS:]:
            yield Routine(tuple(figures[1:]), is_for_brief=True)
    if under and "foundations" in wanted:
        yield _schedule(under)
        footed = {foot for each in under if each.placed.footing for foot in each.feet}
        if footed and len(footed) < len(model.feet):
            yield Note("remark", (_ONLY_CHECKED,))


def _legend(groups: Sequence[Marked]) -> Table:
    """A steel that all share is named once, in the caption."""
    steels = {group.wires[0].steel for group in groups}
    width = 3 if len(steels) == 1 else 4
    rows: list[tuple[Cell, ...]] = []
    for mark, (first, *_) in groups:
        title = first.title[:1].upper() + first.title[1:] or "Barras sin grupo"
        rows.append((f"`{mark}`", title, first.section, first.steel or None)[:width])
    columns = tuple(map(Column, ("Marca", "Elemento", "Sección", "Acero")[:width]))
    shared = f", en {min(steels)}" if len(steels) == 1 and min(steels) else ""
    return Table(f"Marcas y secciones{shared}", columns, tuple(rows))


def _schedule(items: Sequence[Founded]) -> Table:
    rows: list[tuple[Cell, ...]] = [
        (
            f"`{item}`",
            "Zapata" if placed.footing else "Placa base",
            Amount.written(str(len(ground.footings if ground else feet))),
            "×".join(f"{round(1e3 * side, 1):g}".replace(".", ",") for side in placed.size),
            Amount.written(f"{placed.footing.depth:.2f}", _METRE) if placed.footing else None,
            placed.reinforcement or None,
        )
        for item, placed, feet, ground in items
    ]
    columns = (
        *map(Column, ("Marca", "Elemento", "Cant.")),
        Column("Medidas", read_unit("mm")),
        Column("Prof.", _METRE),
        Column("Armadura o anclajes"),
    )
    return Table("Bases y fundaciones", columns, tuple(rows))
