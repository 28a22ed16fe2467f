"""`check: anchors`: a rectangular group of cast-in anchors, under the forces on the group."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc201 import bars, seismic
from calcdoc.codes.cirsoc201.anchors import design, group, shear, tension
from calcdoc.codes.cirsoc201.anchors.design import Pull, Push, Strengths
from calcdoc.codes.cirsoc201.anchors.group import Group, Line, Setting
from calcdoc.codes.cirsoc201.anchors.inputs import CastIn, Concrete
from calcdoc.codes.drawings.sketch import corners, dimension_chain
from calcdoc.codes.forces.axial_forces import AxialForces, Loaded
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.formulas import resultant_of
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.justification import Justification
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Distance, Force, Length, quantity
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Sheet, Working, clauses_in
from calcdoc.sheet.figures import Area, Circle, Drawing, Stroke

EdgeDistance = Annotated[Working | str, quantity(LENGTH, "positive", words=("far",))]


class AnchorRows(CastIn):
    rows: Count | None = None
    """Along the concrete's length. Default: 2 with a `gauge`, or else 1."""
    gauge: Length | None = None
    """Between the rows."""

    @model_validator(mode="after")
    def _is_a_grid(self) -> Self:
        if whole(self.count) % self.row_count:
            raise InputError("'count' must fill equal rows", "", self.count.where)
        if (self.row_count > 1) != bool(self.gauge):
            raise InputError("several 'rows' and their 'gauge' go together")
        if whole(self.count) > self.row_count and not self.spacing:
            raise InputError("'spacing' is missing", "a row has several anchors")
        return self

    @property
    def row_count(self) -> int:
        return whole(self.rows, 2 if self.gauge else 1)


class AnchorForces(AxialForces):
    """On the whole group. A compression goes through the plate, and the anchors take none of it."""

    is_of_support = True

    V_y: Force | None = None
    """Along the concrete's length. It acts towards the nearer edge, whatever its sign."""
    V_x: Force | None = None
    """Across it."""


class AnchorGroup(Model, Loaded):
    anchors: AnchorRows
    concrete: Concrete
    """With `length` and `b`, the group is centred on it."""
    edges: tuple[EdgeDistance, EdgeDistance, EdgeDistance, EdgeDistance] | None = None
    """Instead, from the outer anchors to the two edges along the length, and to the two across."""
    forces: Annotated[dict[str, AnchorForces], per_combination(AnchorForces)]
    """One set of factored forces, one for each combination by its name, or a support."""
    e_N: Distance | None = None
    """From the group's centre to the tension, along the length. All the rows must still pull."""
    e_V: Distance | None = None
    """From the group's centre to the line of the shear."""
    justification: Justification | None = None
    """The engineer's reason for a state that is not calculated. It is printed."""

    @model_validator(mode="after")
    def _has_edges(self) -> Self:
        if (self.edges is None) == (self.concrete.length is None):
            hint = "a distant edge is written 'far'"
            raise InputError("give either the concrete's 'length' and 'b', or the 'edges'", hint)
        return self


def check_anchors(s: Sheet, item: AnchorGroup) -> None:
    anchors = item.anchors
    s.heading(f"Pernos {anchors.name} y hormigón")
    s.subject = f"{whole(anchors.count)} pernos {anchors.name}"
    group.enter_materials(s, anchors, item.concrete, item.justification)
    s.input("n_a", anchors.count, "Cantidad de pernos")
    grid = Group(_enter_line(s, item, 0), _enter_line(s, item, 1))
    s.figure("Planta de los pernos (cotas en mm)", _plan(s, grid))
    seismic.admit_anchors(
        s, item.forces.values(), item.justification, is_cracked=item.concrete.cracked
    )
    if anchors.type == "straight":
        s.unverified("Anclaje", "El Reglamento solo trata pernos con cabeza o con gancho.")
        return
    is_pulled, is_pushed = item.carries("tension"), item.carries("V_y", "V_x")
    setting = Setting(anchors, item.concrete, grid, item.justification)
    strengths = design.work_strengths(s, setting, [grid] * is_pulled, is_pushed=is_pushed)
    _enter_eccentricities(s, item, grid)
    for_each_combination(s, item.forces, partial(_check_set, item=item, strengths=strengths))
    s.note("La placa, y el elemento de hormigón bajo las fuerzas de los pernos.", "excluded")


def _enter_line(s: Sheet, item: AnchorGroup, index: int) -> Line:
    anchors, axis = item.anchors, str(index + 1)
    number = (anchors.row_count, whole(anchors.count) // anchors.row_count)[index]
    line, words = Line(number, f"s_{axis}", ()), shear.WORDS[axis]
    if number > 1:
        s.input(
            line.spacing, (anchors.gauge, anchors.spacing)[index], f"Separación {words}", unit="mm"
        )
    if item.edges:
        for name, edge in zip((f"c_a{axis}", f"c_b{axis}"), item.edges[2 * index :], strict=False):
            if isinstance(edge, Working):
                s.input(name, edge, f"Distancia a un borde, {words}", unit="mm")
                line = line._replace(edges=(*line.edges, name))
        return line
    key, side = (("length", "L_H"), ("b", "B_H"))[index]
    s.input(side, getattr(item.concrete, key), f"Lado del hormigón, {words}", unit="mm")
    inner = f"({side} - {line.spread})" if line.spread else side
    if s.let(f"c_a{axis} = {inner}/2 -> mm", f"Distancia al borde, {words}").value <= s["d_a"] / 2:
        raise InputError(f"the anchors do not fit in '{key}'", "", item.concrete.where(key))
    return line._replace(edges=(f"c_a{axis}",) * 2)


def _enter_eccentricities(s: Sheet, item: AnchorGroup, grid: Group) -> None:
    """The plate is rigid and the anchors elastic."""
    if item.e_N and item.e_N.value and item.carries("tension"):
        s.input("e_N", item.e_N, "Excentricidad de la tracción")
        rows = grid.along.number
        if rows == 1 or s.holds(f"e_N > {rows + 1}*s_1/6"):
            hint = "give only the anchors that pull, or check the plate with base_plate"
            raise InputError("with that 'e_N' the anchors do not all pull", hint, item.e_N.where)
        s.let(f"k_N = 1 + 6*e_N/({rows + 1}*s_1)", "Aumento de la tracción en la fila más cargada")
    if item.e_V and item.e_V.value and item.carries("V_y", "V_x"):
        s.input("e_V", item.e_V, "Excentricidad del corte")
        lines = [line for line in (grid.along, grid.across) if line.number > 1]
        if not lines:
            raise InputError("one anchor takes no torque", "remove 'e_V'", item.e_V.where)
        radius = " + ".join(f"({line.spread})^2" for line in lines)
        gyration = " + ".join(f"{line.number**2 - 1}*{line.spacing}^2" for line in lines)
        s.let(f"k_V = 1 + 6*e_V*sqrt({radius})/({gyration})", "Aumento del corte en una esquina")


def _check_set(s: Sheet, forces: AnchorForces, item: AnchorGroup, strengths: Strengths) -> None:
    s.heading("Solicitaciones")
    pulls, push = [], None
    N = s.input("N_ua", forces.tension, "Tracción en el grupo") if forces.has("tension") else None
    shears = {
        axis: s.input(key, getattr(forces, key), f"Corte {shear.WORDS[axis]}")
        for axis, key in (("1", "V_y"), ("2", "V_x"))
        if forces.has(key)
    }
    if forces.has("compression"):
        s.note("La compresión pasa por contacto, y no carga los pernos.", "assumption")
    if N:
        e = "e_N" if item.e_N and item.e_N.value else ""
        s.let(f"N_i = {'k_N*' * bool(e)}N_ua/n_a", "Tracción en el perno más cargado")
        pulls.append(Pull(strengths.setting.group, "N_ua", "N_i", e, seismic.is_seismic(forces)))
    if shears:
        e = "e_V" if item.e_V and item.e_V.value else ""
        s.let(f"V_ua = {resultant_of(*shears.values())}", "Corte en el grupo")
        s.let(f"V_i = {'k_V*' * bool(e)}V_ua/n_a", "Corte en el perno más cargado")
        push = Push(shears, "V_ua", "V_i", e)
    design.check_forces(s, strengths, pulls, push)


def _plan(s: Sheet, grid: Group) -> Drawing:
    """A far edge is drawn past the reach of the cones, with no dimension."""
    marks, limits, known = [], [], []
    for line in (grid.along, grid.across):
        places = [i * s[line.spacing] if i else 0.0 for i in range(line.number)]
        room = [s[edge] for edge in line.edges] + [1.5 * s["h_ef"]] * 2
        marks.append(places)
        limits.append((-room[0], places[-1] + room[1]))
        known.append([*places, *limits[-1][: len(line.edges)]])
    (left, right), (bottom, top) = limits
    strokes: list[Stroke] = [Area((corners(left, bottom, right, top),), "concrete")]
    strokes += [Circle((x, y), s["d_a"] / 2, "steel") for x in marks[0] for y in marks[1]]
    strokes += [*dimension_chain(known[0], "x", top), *dimension_chain(known[1], "y", left)]
    return Drawing(tuple(strokes))


def _rivals(item: AnchorGroup) -> Iterator[Rival[AnchorGroup]]:
    yield from named_steels(item)
    if item.anchors.A_se:
        threaded = item.anchors.model_copy(update={"A_se": None})
        yield Rival(
            "A_se",
            "Con la sección de una rosca gruesa",
            item.model_copy(update={"anchors": threaded}),
        )


ANCHORS = CheckType(
    title="Pernos de anclaje",
    summary="A group of cast-in headed or hooked anchors: their steel, the concrete and its bars.",
    inputs=AnchorGroup,
    run=check_anchors,
    rivals=_rivals,
    example="""\
anchors:
  size: M20
  steel: F-24
  count: 4
  gauge: 20 cm
  spacing: 20 cm
  type: headed
  embedment: 40 cm
concrete: {f_c: H-25, length: 50 cm, b: 50 cm, depth: 1 m}
forces: {tension: 60 kN, V_y: 10 kN}
""",
    clauses=(*clauses_in(group, tension, shear, design), *clauses_in(bars)),
    not_covered=(
        "Post-installed and adhesive anchors, which need their maker's data.",
        "Design by capacity, fatigue, lightweight concrete, and anchors that stand off and bend.",
    ),
)
