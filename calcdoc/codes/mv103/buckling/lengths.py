"""Buckling lengths: β for bars, trusses, building columns and varying force."""

from calcdoc.codes.members.buckling_input import Arch, Node, Nomogram, TrussBar
from calcdoc.codes.mv103.buckling import length_input as forms
from calcdoc.codes.mv103.buckling.length_input import BetaForm, Fixity, PointLoads, VaryingForce
from calcdoc.codes.mv103.buckling.portals import portal_beta
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.tables import POINT_LOAD_BETA, TENTHS, interpolated
from calcdoc.errors import InputError, Problem
from calcdoc.sheet import Sheet, Step, Unchecked, Working, clause

NAME = "Longitud de pandeo"
_ENDS = {
    "pinned_pinned": ("1", "biarticulada"),
    "fixed_fixed": ("0.5", "biempotrada"),
    "fixed_pinned": ("0.7", "empotrada y articulada"),
    "fixed_guided": ("1", "biempotrada con corrimiento relativo"),
    "fixed_free": ("2", "empotrada y libre"),
    "pinned_guided": ("2", "articulada y empotrada con corrimiento, que equivale a una ménsula"),
}


def ends_of(form: BetaForm | None) -> BetaForm | None:
    """The end conditions that a form holds, or the form itself."""
    return form.ends if isinstance(form, VaryingForce | PointLoads) else form


def sways(form: BetaForm | None) -> bool:
    """Whether the form says that one end can move sideways."""
    if isinstance(form, Fixity | Nomogram):
        return form.sway
    if isinstance(form, Working):
        return form.value > 1
    return isinstance(form, forms.Portal) or ends_of(form) in (
        "fixed_guided",
        "fixed_free",
        "pinned_guided",
    )


def buckling_length(
    s: Sheet, axis: str, unbraced: Working | None, form: BetaForm | None
) -> Step | Unchecked:
    """Gives l_kx or l_ky, unless the code gives no β for that form."""
    s.input(f"l_{axis}", unbraced, f"Longitud no arriostrada respecto de {axis}", default="l")
    words = f"Longitud de pandeo respecto de {axis}"
    if not s[f"l_{axis}"]:
        return s.let(f"l_k{axis} = l_{axis}", f"{words}, que está impedido")
    if form == "storey" or isinstance(form, Arch):
        case = "un arco" if isinstance(form, Arch) else "la rigidez de una planta"
        return s.unverified(
            NAME,
            f"[[No se dispone de la regla|No se calcula β]] para {case}[[: dé β como número]].",
        )
    if form is None or isinstance(form, Working):
        s.input(f"beta_{axis}", form, f"Coeficiente β respecto de {axis}", default="1")
    elif isinstance(form, str):
        end_conditions(s, axis, form)
    else:
        with s.part(f"plano_{axis}", f"Coeficiente β respecto de {axis}") as plane:
            found = _from_data(plane, axis, form)
        if isinstance(found, Unchecked):
            return found
        s.let(f"beta_{axis} = plano_{axis}.beta", f"Coeficiente β respecto de {axis}")
    return length_of(s, axis, words)


def _from_data(s: Sheet, axis: str, form: BetaForm) -> Step | Unchecked:
    if isinstance(form, forms.Portal):
        return portal_beta(s, form, axis)
    if isinstance(form, Fixity | Nomogram):
        return (sway_column if form.sway else braced_column)(s, form, axis)
    if isinstance(form, TrussBar):
        return truss_bar(s, form, f"l_{axis}")
    if isinstance(form, VaryingForce):
        return varying_force(s, form)
    assert isinstance(form, PointLoads)
    return point_loads(s, form, f"l_{axis}")


@clause(*articles("beta.basic", mv="3.4"))
def length_of(s: Sheet, axis: str, words: str) -> Step:
    """The buckling length is β·l."""
    return s.let(f"l_k{axis} = beta_{axis}*l_{axis}", words)


@clause(*articles("beta.basic", mv="3.4.1"))
def end_conditions(s: Sheet, axis: str, ends: str) -> None:
    """β of a uniform bar from its ends. A doubtful fixity counts as a pin."""
    value, words = _ENDS[ends]
    s.let(f"beta_{axis} = {value}", f"Pieza {words}")
    if "fixed" in ends:
        s.note("El giro queda efectivamente impedido en los empotramientos.", "assumption")


@clause(*articles("beta.truss", mv="3.4.2"))
def truss_bar(s: Sheet, bar: TrussBar, length: str) -> Step:
    """Truss bars in and out of the plane. A web bar with one bolt at each end takes 1."""
    if bar.truss == "chord":
        return s.let("beta = 1", "Cordón o diagonal extrema")
    if bar.truss == "web":
        pinned = bool(bar.bolts and bar.bolts.value < 2)
        words = "Montante o diagonal en el plano de la celosía"
        return s.let(f"beta = {1 if pinned else 0.8}", words + ", con un tornillo" * pinned)
    if bar.truss == "braced":
        s.input("l_1", bar.L_1, "Distancia entre puntos inmovilizados fuera del plano")
        return s.let(f"beta = l_1/{length}", "Fuera del plano pandea entre esos puntos")
    return _two_forces(s, bar, length)


def _two_forces(s: Sheet, bar: TrussBar, length: str) -> Step:
    assert bar.force_ratio
    if bar.truss == "continuous":
        if bar.force_ratio.value > 1:
            hint = "it is the lesser force over the greater"
            raise InputError("'force_ratio' cannot be more than 1", hint, bar.where("force_ratio"))
        s.input("r_N", bar.force_ratio, "Cociente N_2/N_1, negativo si N_2 es de tracción")
        words = "Barra con un nudo intermedio no inmovilizado"
        return s.let("beta = max(0.5, 0.75 + 0.25*r_N)", words)
    if bar.force_ratio.value < 0:
        hint = "the rule is for a diagonal crossed by one in tension"
        raise InputError("'force_ratio' cannot be negative", hint, bar.where("force_ratio"))
    s.input("r_N", bar.force_ratio, "Tracción de la otra diagonal sobre la compresión de esta")
    tie = bar.tie_length if isinstance(bar, forms.CrossedTrussBar) else None
    s.input("d_t", tie, "Longitud de la diagonal traccionada", default=length)
    beta = s.let(
        f"beta = sqrt(max(0.25, 1 - 0.75*r_N*{length}/d_t))",
        "Diagonal cruzada con otra traccionada",
    )
    s.note(
        "La diagonal es continua, y el cruce lleva al menos la cuarta parte de los medios de "
        "unión de un extremo.",
        "assumption",
    )
    return beta


@clause(*articles("beta.braced", mv="3.4.4", ea="3.2.4.4"))
def braced_column(s: Sheet, form: Fixity | Nomogram, axis: str) -> Step:
    """A column of a structure with braced bays. A stiffness ratio G is the fixity 1/(1 + G)."""
    _enter_fixity(s, form, axis)
    return s.let(
        "beta = (3 - 1.6*(k_1 + k_2) + 0.84*k_1*k_2)/(3 - (k_1 + k_2) + 0.28*k_1*k_2)",
        "Pilar de una estructura con recuadros arriostrados",
    )


@clause(*articles("beta.sway", mv="3.4.4", ea="3.2.4.4"))
def sway_column(s: Sheet, form: Fixity | Nomogram, axis: str) -> Step:
    """A column of a structure without braced bays. Pinned at both ends it is refused."""
    _enter_fixity(s, form, axis)
    if not s["k_1 + k_2"]:
        hint = "a leaning column has 'sway: false', and its load goes to the frame that holds it"
        raise InputError("a sway column pinned at both ends is a mechanism", hint, form.where())
    return s.let(
        "beta = sqrt((1.6 + 2.4*(k_1 + k_2) + 1.1*k_1*k_2)/(k_1 + k_2 + 5.5*k_1*k_2))",
        "Pilar de una estructura sin recuadros arriostrados",
    )


def _enter_fixity(s: Sheet, form: Fixity | Nomogram, axis: str) -> None:
    if isinstance(form, Fixity):
        s.input("k_1", form.k_1, "Grado de empotramiento en el nudo inferior")
        s.input("k_2", form.k_2, "Grado de empotramiento en el nudo superior")
        return
    for end, restraint in enumerate((form.G_A, form.G_B), start=1):
        words = f"Grado de empotramiento en el nudo {end}"
        if isinstance(restraint, str):
            s.let(f"k_{end} = {int(restraint == 'fixed')}", words)
        elif isinstance(restraint, Node):
            s.let(f"k_{end} = {_node_fixity(s, restraint, end, axis)}", words)
        else:
            s.input(f"G_{end}", restraint, "Rigidez de los pilares sobre la de las vigas")
            s.let(f"k_{end} = 1/(1 + G_{end})", words)
    if form.inelastic:
        s.note("La norma no reduce la rigidez de los pilares[[: no se aplica `inelastic`]].")


def _node_fixity(s: Sheet, node: Node, end: int, axis: str) -> str:
    stiffness: dict[str, list[str]] = {"v": [], "p": [f"I_{axis}/l_{axis}"]}
    for kind, bars, words in (("v", node.beams, "la viga"), ("p", node.columns, "el pilar")):
        for number, bar in enumerate(bars, start=1):
            tag = f"{kind}{end}_{number}"
            s.input(f"I_{tag}", bar.I, f"Nudo {end}, {words} {number}: momento de inercia")
            s.input(f"l_{tag}", bar.length, f"Nudo {end}, {words} {number}: longitud")
            stiffness[kind].append(f"I_{tag}/l_{tag}")
    if any(beam.far_end or beam.moment_ratio for beam in node.beams):
        s.note("La norma no corrige la rigidez de una viga por su extremo opuesto.", "assumption")
    beams = " + ".join(stiffness["v"])
    return f"({beams})/({' + '.join(stiffness['p'])} + {beams})" if beams else "0"


@clause(*articles("beta.variable_axial", mv="3.4.5"))
def varying_force(s: Sheet, form: VaryingForce) -> Step:
    """Table 3.5, for a force that keeps its direction and never turns to tension."""
    first, second = forms.VARYING_FORCE[form.varying, form.ends, form.peak_at]
    law = {"linear": "lineal", "triangular": "triangular", "parabolic": "parabólica"}[form.varying]
    s.input("r_N", form.force_ratio, "Compresión mínima sobre la máxima")
    s.let(f"C = {first}", f"Pieza {_ENDS[form.ends][1]}, ley {law}", "tabla 3.5")
    s.let(f"K = {second}", "Segunda constante del mismo caso", "tabla 3.5")
    twice = "2*" if form.ends == "fixed_free" else ""
    beta = s.let(f"beta = {twice}sqrt((1 + C*r_N)/K)", "Pieza con compresión variable")
    s.note(
        "[[La correspondencia de los casos de la tabla 3.5 no está confirmada: cada uno|Cada caso "
        "de la tabla 3.5]] se identifica por su carga crítica, y el de la ménsula lleva el factor "
        "2 de sus valores.",
        "departure",
    )
    return beta


@clause(*articles("beta.point_loads", mv="3.4.6"))
def point_loads(s: Sheet, form: PointLoads, length: str) -> Step:
    """Table 3.6, interpolated. Its pin-ended column is up to 15 % low, and draws a warning."""
    count = range(1, len(form.point_loads) + 1)
    for n, load in zip(count, form.point_loads, strict=True):
        if load.at.value >= s[length]:
            raise InputError("'at' must be less than the member's length", "", load.where("at"))
        s.input(f"P_{n}", load.P, f"Carga puntual {n}")
        s.input(f"l_{n}", load.at, f"Distancia de la carga {n} al extremo descargado")
        beta = interpolated(s[f"l_{n}/{length}"], TENTHS, POINT_LOAD_BETA[form.ends])
        source = f"Tabla 3.6 de MV-103, pieza {_ENDS[form.ends][1]}"
        s.given(f"beta_{n}", beta, 0, "Coeficiente con esa carga sola", source=source)
    squares = " + ".join(f"P_{n}*beta_{n}^2" for n in count)
    total = " + ".join(f"P_{n}" for n in count)
    combined = s.let(f"beta = sqrt(({squares})/({total}))", "Pieza con cargas puntuales")
    if form.ends == "pinned_pinned" and any(load.at.value for load in form.point_loads):
        s.warn(
            "Para la pieza biarticulada la tabla 3.6 es una aproximación insegura: da 0,707 por "
            "0,727 con la carga en el centro, y 0,440 por 0,517 a nueve décimos de la longitud.",
            Problem("table 3.6 underrates β of a pin-ended bar", "", form.where("ends")),
        )
    return combined
