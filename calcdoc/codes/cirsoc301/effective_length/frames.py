"""k of a column in a rigid frame: the nomograms' equations, and the storey methods."""

import math

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018
from calcdoc.codes.forces.member_forces import Sway
from calcdoc.codes.members.buckling_input import Beam, Node, Nomogram
from calcdoc.errors import InputError
from calcdoc.formula.roots import bisect
from calcdoc.sheet import Sheet, Working, clause

# The text of 2018 leaves these methods to its commentary, so both editions cite the book.
METHOD_2018 = ed2018("stability.effective_length", "Ap. 7, 7.2.3")
IDEAL_TABLE = "Troglia (fig. 4-15)"
_NOMOGRAMS = "Troglia (fig. 4-16)"
BASES = {"pinned": ("10", "articulada"), "fixed": ("1", "empotrada")}
_EDGE = 1e-9


def factor_words(axis: str) -> str:
    return f"Factor de longitud efectiva respecto de {axis}"


def note_premises(s: Sheet, axis: str) -> None:
    if s[f"k_{axis}"] < 1:
        s.note(
            f"k_{axis} < 1 supone extremos sin desplazamiento relativo. Con un arriostramiento que "
            "tenga solo la rigidez mínima del Reglamento corresponde k = 1.",
            "assumption",
        )
    elif s[f"k_{axis}"] > 1:
        s.note(
            f"k_{axis} supone que la barra no estabiliza columnas biarticuladas, ni otras que "
            "pandeen antes que ella.",
            "assumption",
        )


@clause(ed2005("k.nomogram", "C.2"), METHOD_2018)
def nomogram(s: Sheet, axis: str, frame: Nomogram) -> None:
    """The root of the alignment chart's equation, with or without sway, for G ≥ 0."""
    beta = f"beta_{axis}*" if frame.inelastic and stiffness_reduction(s, axis) else ""
    first, second = f"G_A{axis}", f"G_B{axis}"
    for name, restraint in ((first, frame.G_A), (second, frame.G_B)):
        _stiffness_ratio(s, axis, name, restraint, frame.sway, beta)
    k = root(s[first], s[second], frame.sway)
    kind = "desplazables" if frame.sway else "indesplazables"
    source = f"Raíz de la ecuación del nomograma de nudos {kind}"
    s.given(f"k_{axis}", k, 0, factor_words(axis), source=source, eq=_NOMOGRAMS)
    if s[first] and s[second]:
        u = f"u_{axis}"
        s.let(f"{u} = pi/k_{axis}", "Parámetro de la ecuación del nomograma")
        if frame.sway:
            equation = f"({first}*{second}*{u}^2 - 6*({first} + {second})*{u}/tan({u}))/36"
        else:
            equation = (
                f"{first}*{second}*{u}^2/4 + ({first} + {second})/2*(1 - {u}/tan({u}))"
                f" + 2*tan({u}/2)/{u}"
            )
        s.let(f"R_k{axis} = {equation}", "Comprobación de la raíz, que debe dar 1")
    note_premises(s, axis)


def root(G_A: float, G_B: float, sway: bool) -> float:
    if not G_A + G_B:
        return 1.0 if sway else 0.5

    def unbraced(u: float) -> float:
        return G_A * G_B * u**2 - 36 - 6 * (G_A + G_B) * u / math.tan(u)

    def braced(u: float) -> float:
        ends = (G_A + G_B) / 2 * (1 - u / math.tan(u))
        return G_A * G_B * u**2 / 4 + ends + 2 * math.tan(u / 2) / u - 1

    low = 0.0 if sway else math.pi
    return math.pi / bisect(unbraced if sway else braced, low + _EDGE, low + math.pi - _EDGE)


def _stiffness_ratio(
    s: Sheet, axis: str, name: str, restraint: Working | Node | str, sway: bool, beta: str
) -> None:
    end = name.removeprefix("G_")
    words = f"Relación de rigideces en el extremo {end[0]}"
    if isinstance(restraint, str):
        value, base = BASES[restraint]
        s.let(f"{name} = {value}", f"{words}: base {base}")
        s.note(
            f"Para una base {base} se adopta el valor usual G = {value}[[, que no está confirmado "
            "en el texto del Reglamento. Puede darse otro]].",
            "departure",
        )
    elif isinstance(restraint, Node):
        _node_ratio(s, axis, end, restraint, sway, beta, words)
    elif beta:
        s.input(f"{name}_el", restraint, f"{words}, elástica")
        s.let(f"{name} = {beta}{name}_el", words)
        s.note(
            f"Todas las columnas del extremo {end[0]} tienen el mismo beta_{axis}.", "assumption"
        )
    else:
        s.input(name, restraint, words)


def _node_ratio(
    s: Sheet, axis: str, end: str, node: Node, sway: bool, beta: str, words: str
) -> None:
    columns = [f"{beta}I_{axis}/L_{axis}"]
    for i, column in enumerate(node.columns, start=1):
        s.input(f"I_c{i}_{end}", column.I, f"Momento de inercia de la columna {i} en {end[0]}")
        s.input(f"L_c{i}_{end}", column.length, f"Altura de la columna {i} en {end[0]}")
        columns.append(f"I_c{i}_{end}/L_c{i}_{end}")
    beams = " + ".join(
        _beam_stiffness(s, f"g{i}_{end}", beam, sway, f"la viga {i} en {end[0]}")
        for i, beam in enumerate(node.beams, start=1)
    )
    if not beams or s[beams] <= 0 or not s[f"L_{axis}"]:
        hint = "it needs beams that restrain it, and a length to buckle over"
        raise InputError(f"G_{end[0]} cannot be worked out for this node", hint, node.where())
    s.let(f"G_{end} = ({' + '.join(columns)})/({beams})", words)


def _beam_stiffness(s: Sheet, tag: str, beam: Beam, sway: bool, name: str) -> str:
    s.input(f"I_{tag}", beam.I, f"Momento de inercia de {name}")
    s.input(f"L_{tag}", beam.length, f"Luz de {name}")
    if not (beam.far_end or beam.moment_ratio):
        return f"I_{tag}/L_{tag}"
    far_end_factor(s, tag, beam, sway)
    return f"m_{tag}*I_{tag}/L_{tag}"


@clause(ed2005("k.beam_far_end", "C.2"), METHOD_2018)
def far_end_factor(s: Sheet, tag: str, beam: Beam, sway: bool) -> None:
    """Braced: 1.5 for a pinned far end, 2 for a fixed one. With sway: 1/(2 − M_F/M_N)."""
    words = "Corrección por el giro del extremo alejado de la viga"
    if beam.moment_ratio:
        if not sway or beam.moment_ratio.value == 2:
            cause = "'moment_ratio' is for frames that sway, and cannot be 2"
            raise InputError(cause, "use 'far_end'", beam.where("moment_ratio"))
        s.input(f"rho_{tag}", beam.moment_ratio, "Relación M_F/M_N de los momentos de la viga")
        s.let(f"m_{tag} = 1/(2 - rho_{tag})", words)
        return
    factors = {"pinned": ("1.5", "0.5"), "fixed": ("2", "2/3")}[str(beam.far_end)]
    s.let(f"m_{tag} = {factors[sway]}", f"{words}, {BASES[str(beam.far_end)][1][:-1]}o")


@clause(ed2005("k.inelastic", "C.2"), METHOD_2018)
def stiffness_reduction(s: Sheet, axis: str) -> bool:
    """β falls from 1 at P_u/P_y = 1/3 to nothing at 0.85, past which the section itself fails."""
    p = f"p_{axis}"
    s.let(f"{p} = P_u/(F_y*A_g)", "Relación entre la carga y la de fluencia")
    branch = s.choose(
        (f"{p} <= 1/3", "Columna elástica"),
        (f"{p} < 0.85", "Columna inelástica"),
        otherwise="La carga agota la sección: no se corrige la rigidez",
    )
    if branch == 2:
        return False
    formula = ("1", f"min(-7.38*{p}*log10({p}/0.85), 1)")[branch]
    s.let(f"beta_{axis} = {formula}", "Factor de reducción de la rigidez por inelasticidad")
    return True


def storey(s: Sheet, axis: str, sway: Sway | None) -> None:
    """Reads the storey's data, which the amplification has entered."""
    if sway is None or sway.B_2 or not s[f"L_{axis}"]:
        hint = f"give sway_{axis} with sum_P_u, and sum_P_e2 or the drift"
        raise InputError(f"'k_{axis}: storey' needs the storey's data and a length", hint)
    s.let(f"P_e{axis} = pi^2*E*I_{axis}/L_{axis}^2", "Carga de Euler de la columna, con k = 1")
    (storey_buckling if sway.sum_P_e2 else storey_stiffness)(s, axis)
    words = f"{factor_words(axis)}, no menor que el del modo indesplazable"
    s.let(f"k_{axis} = max(k'_{axis}, 1)", words)


@clause(ed2005("k.storey_buckling", "C.2"), METHOD_2018)
def storey_buckling(s: Sheet, axis: str) -> None:
    """k′ from ΣP_e2. Leaning columns count in ΣP_u alone."""
    s.let(
        f"k'_{axis} = sqrt(P_e{axis}/P_u*ΣP_u{axis}/ΣP_e2{axis})",
        "Factor modificado, por el pandeo del piso",
        "Troglia (4-22)",
    )


@clause(ed2005("k.storey_stiffness", "C.2"), METHOD_2018)
def storey_stiffness(s: Sheet, axis: str) -> None:
    """k′ from the drift of a storey whose columns are of one height."""
    flexibility = f"Delta_oh{axis}/(ΣH_{axis}*L_piso_{axis})"
    s.let(
        f"k'_{axis} = sqrt(P_e{axis}/(0.822*P_u)*ΣP_u{axis}*{flexibility})",
        "Factor modificado, por la rigidez del piso",
        "Troglia (4-21)",
    )
