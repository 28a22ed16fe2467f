"""What the memoria says of the bracing of a frame in space: lengths by group, and brace forces."""

from collections.abc import Iterator

from calcdoc.analysis.frames.runs import Span
from calcdoc.codes.registry import axes_of
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.sheet.records import Citation
from calcdoc.structures.model.members import METRE
from calcdoc.structures.report.brevity import groups_of, tabulate
from calcdoc.structures.rules.bracing import Brace
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.rules.unbraced import lengths_of


def report_bracing(s: Sheet, analysis: Analysis) -> None:
    layout, bracing = analysis.problem.layout, analysis.bracing
    s.note(
        "El extremo de una pieza tiene impedido el giro por torsión si es un apoyo, o si está "
        "unido a otra pieza y le llega una barra fuera del plano de su alma. Un nudo intermedio, "
        "también el de una cumbrera, sujeta un ala si el modelo es lo bastante rígido en él: la "
        "superior, o la que lleva las correas. Sujeta la otra si tiene además una unión rígida o "
        "tornapuntas.",
        "assumption",
    )
    if layout.purlins:
        s.note(
            "En el modelo, las correas y los largueros son barras biarticuladas que solo toman "
            "esfuerzo axil. Su peso está en el peso propio de la estructura"
            f"{'' if layout.self_weight else ', que no se agrega'}."
        )
    if not (layout.lines.pinned or bracing.pushes):
        return
    groups: dict[str, list[str]] = {}
    for bar, group in groups_of(layout, analysis.sections).items():
        groups.setdefault(group, []).append(bar)
    _tabulate_lengths(s, analysis, groups)
    if bracing.weak:
        nodes = len({node for node, _ in bracing.weak})
        s.note(
            f"En {nodes} {'nudos' if nodes > 1 else 'nudo'} llega una barra transversal con la que "
            "no se cuenta, porque no lleva a un arriostramiento con la rigidez requerida."
        )
    if bracing.pushes:
        with s.part("riostras", "Fuerza y rigidez de las riostras", isolated=True) as part:
            _state_forces(part, analysis, groups)


def _tabulate_lengths(s: Sheet, analysis: Analysis, groups: dict[str, list[str]]) -> None:
    layout, holds = analysis.problem.layout, analysis.holds
    rows: list[list[Cell]] = []
    for group, every in groups.items():
        if not (bars := [bar for bar in every if not all(layout.members[bar].hinges)]):
            continue
        row: list[Cell] = [group]
        for key, runs in (("L_b", holds.top), ("L_b_bottom", holds.bottom), ("L_y", None)):
            lengths = {bar: _length(analysis, bar, key) for bar in bars}
            row.append(max(lengths.values()))
            if runs:
                typed = any(getattr(layout.members[bar].given, key) for bar in bars)
                own = _runs_in_line(analysis, runs, max(bars, key=lengths.__getitem__))
                kinds = {k for run in own for k in _holders(analysis, run, runs is holds.bottom)}
                words = ["dato del proyecto"] if typed else sorted(kinds) or ["solo sus extremos"]
                row.append(", ".join(words).capitalize())
        rows.append(row)
    columns = [Column("Grupo"), Column("Ala superior", METRE), Column("La sujetan")]
    columns += [Column("Ala inferior", METRE), Column("La sujetan")]
    columns += [Column(axes_of(s.code).worded("L_y"), METRE)]
    caption = "Mayores longitudes no arriostradas. En una columna, el ala superior es la exterior"
    tabulate(s, caption, columns, rows)


def _runs_in_line(analysis: Analysis, runs: dict[str, Span], bar: str) -> set[Span]:
    line = analysis.problem.layout.lines.of.get(bar)
    return {runs[each] for each in line.bars} if line else set()


def _length(analysis: Analysis, bar: str, key: str) -> float:
    typed = getattr(analysis.problem.layout.members[bar].given, key)
    return float(typed.value if typed else lengths_of(bar, analysis)[key])


def _holders(analysis: Analysis, run: Span, is_bottom: bool) -> Iterator[str]:
    """What holds a flange at the ends of a run that are within its line."""
    layout = analysis.problem.layout
    lines = layout.lines
    line = lines.of[run.bars[0]]
    is_free_flange = is_bottom == lines.faces_out(run.bars[0])
    for node in {*run.ends} - {*line.ends}:
        if node in layout.supports:
            yield "apoyos"
        elif is_free_flange and lines.flies.get(node) == line:
            yield "tornapuntas"
        elif is_free_flange and lines.is_stiffened(node, line):
            yield "uniones rígidas"
        elif lines.purlins_at(node, line):
            yield "largueros" if layout.skeleton.is_upright(run.bars[0]) else "correas"
        else:
            yield "puntales" if (node, line) in lines.pinned else "uniones rígidas"


def _state_forces(s: Sheet, analysis: Analysis, groups: dict[str, list[str]]) -> None:
    rule, bracing = analysis.problem.rules.bracing, analysis.bracing
    s.citation = Citation(rule.section, code=s.code) if rule.section else s.citation
    covered = (
        "El análisis de segundo orden" if analysis.problem.layout.order == 2 else "El análisis"
    )
    s.note(
        f"{covered} cubre el desplome del conjunto y el de las barras biarticuladas, pero no ve "
        "el pandeo lateral de un ala. Por eso cada nudo intermedio que sujeta una pieza recibe "
        "además la fuerza P_br: en ambos sentidos, en todos los pórticos de su línea a la vez, y "
        "con la reacción en los nudos sujetos vecinos. La rigidez beta se mide igual, con la pieza "
        f"articulada en sus riostras y sin los tensores comprimidos. {rule.words}".strip()
    )
    strongest = max(bracing.pushes, key=lambda brace: brace.need.value)
    with s.part("fuerza", f"Mayor fuerza, en el nudo {strongest.point[0]}") as part:
        _enter(part, strongest, has_C_d=rule.reversal > 1)
        flange = f"{'C_d*' * (rule.reversal > 1)}M_u/h_o"
        part.let(f"P_br = {rule.axial:g}*P_u + {rule.flange:g}*{flange}", "Fuerza requerida")
    if loaded := [brace for brace in bracing.stiffnesses if brace.need.value]:
        softest = max(loaded, key=lambda brace: brace.need.value / brace.stiffness)
        with s.part("rigidez", f"Menor margen de rigidez, en el nudo {softest.point[0]}") as part:
            _enter(part, softest, has_C_d=rule.reversal > 1)
            words = "Distancia a los nudos sujetos vecinos, en media armónica"
            part.given("L_b", softest.need.L_b, LENGTH, words, source="Geometría del modelo")
            total = f"{rule.axial_stiffness:g}*P_u + {rule.flange_stiffness:g}*{flange}"
            below = f"({rule.phi:g}*L_b)" if rule.phi < 1 else "L_b"
            part.let(f"beta_br = ({total})/{below} -> kN/cm", "Rigidez requerida")
            words = "Rigidez del arriostramiento, para este pórtico"
            part.given("beta", softest.stiffness, "kN/cm", words, source="Análisis")
            part.check("beta_br <= beta", "Rigidez de las riostras", kind="detailing")
    rows: list[list[Cell]] = []
    for group, bars in groups.items():
        if own := [bracing.forces[bar] for bar in bars if bar in bracing.forces]:
            rows.append([group, *(max(sizes) or None for sizes in zip(*own, strict=True))])
    columns = [Column("Grupo"), *(Column(w, s.unit(FORCE)) for w in ("Compresión", "Tracción"))]
    caption = "Mayor fuerza N_br como riostra, que se suma a la de cada combinación"
    tabulate(s, caption, columns, rows)


def _enter(s: Sheet, brace: Brace, *, has_C_d: bool) -> None:
    need, source = brace.need, f"Combinación {brace.need.state}"
    s.given("P_u", need.P_u, FORCE, "Compresión de la pieza", source=source)
    s.given("M_u", need.M_u, MOMENT, "Momento que comprime un ala sujeta", source=source)
    s.given("h_o", need.h_o, LENGTH, "Distancia entre las alas", source="Geometría")
    if has_C_d:
        s.given("C_d", need.C_d, 0, "Factor de doble curvatura", source=source)
