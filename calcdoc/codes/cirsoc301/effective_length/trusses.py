"""k of the bars of a pin-jointed truss, and of an arch in its plane."""

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, of_edition
from calcdoc.codes.cirsoc301.effective_length.frames import METHOD_2018, factor_words
from calcdoc.codes.members.buckling_input import Arch, TrussBar
from calcdoc.errors import InputError
from calcdoc.sheet import Sheet, clause

_OF_2018 = ed2018("k.truss", "Ap. 7, 7.2.3(3)")
_RISES = "0.05, 0.10, 0.2, 0.3, 0.4, 0.5"
_ARCHES = {
    "three_hinged": ("1.20, 1.19, 1.16, 1.13, 1.19, 1.25", "triarticulado"),
    "two_hinged": ("1.00, 1.02, 1.06, 1.13, 1.19, 1.25", "biarticulado"),
    "fixed": ("0.70, 0.71, 0.72, 0.74, 0.75, 0.76", "biempotrado"),
}


@clause(ed2005("k.truss_in_plane", "C.2.3"), _OF_2018)
def in_plane(s: Sheet, axis: str, bar: TrussBar, *, single_angle: bool) -> None:
    """1 for chords, end diagonals and single angles. In 2005, 0.9 for other web bars with two bolts
    or welds."""
    value, words = "1", "cordón o diagonal extrema"
    if bar.truss == "web" and bar.bolts and bar.bolts.value < 2:
        words = "barra unida con un solo bulón"
    elif bar.truss == "web" and single_angle:
        words = "barra de un solo ángulo"
    elif bar.truss == "web":
        value, words = of_edition(s, "0.9", "1"), "diagonal o montante interior"
        if value == "1":
            doubt = (
                "[[No están confirmados los valores de la Figura 7.2.4: se|En el plano del "
                "reticulado se]] adopta k = 1."
            )
            s.note(doubt, "departure")
    s.let(f"k_{axis} = {value}", f"{factor_words(axis)}: {words}, en el plano del reticulado")


@clause(ed2005("k.truss_out_of_plane", "C.2.3"), _OF_2018)
def out_of_plane(s: Sheet, axis: str, bar: TrussBar) -> None:
    """L_1/L; 0.75 + 0.25·P_2/P_1 on two spans; 1 − 0.75·P_t/P_c ≥ 0.5 on crossed diagonals."""
    words = f"{factor_words(axis)}, fuera del plano del reticulado"
    if bar.L_1:
        _require_length(s, axis, bar)
        s.input(f"L_1{axis}", bar.L_1, "Distancia entre puntos no desplazables lateralmente")
        s.let(f"k_{axis} = L_1{axis}/L_{axis}", words)
        return
    ratio = f"rho_{axis}"
    if bar.truss == "continuous":
        s.input(ratio, bar.force_ratio, "Relación P_2/P_1 entre las fuerzas de los dos tramos")
        _refuse_unless(abs(s[ratio]) <= 1, bar, "the lesser force over the greater, at most 1")
        s.let(f"k_{axis} = 0.75 + 0.25*abs({ratio})", words)
    else:
        s.input(ratio, bar.force_ratio, "Relación P_t/P_c entre las fuerzas de las diagonales")
        _refuse_unless(s[ratio] >= 0, bar, "a tension over a compression, never negative")
        s.let(f"k_{axis} = max(1 - 0.75*{ratio}, 0.5)", words)
    s.note(
        f"L_{axis} es la longitud total entre los dos nudos no desplazables, y {ratio} vale para "
        "todas las combinaciones a las que se aplica.",
        "assumption",
    )


@clause(ed2005("k.arch", "Troglia, 4.5.3"), METHOD_2018)
def arch(s: Sheet, axis: str, given: Arch) -> None:
    """A symmetric arch buckles over k times half its arc, for a rise of 0.05 to 0.5 of the span."""
    _require_length(s, axis, given)
    row, words = _ARCHES[given.arch]
    span, rise, half = f"L_arco_{axis}", f"f_arco_{axis}", f"L_s{axis}"
    s.input(span, given.span, "Luz del arco")
    s.input(rise, given.rise, "Flecha del arco")
    if given.half_arc:
        s.input(half, given.half_arc, "Semidesarrollo del arco")
    else:
        s.let(
            f"{half} = ({span}^2 + 4*{rise}^2)/(4*{rise})*atan(2*{rise}/{span}) -> cm",
            "Semidesarrollo de un arco circular",
        )
    tabled = s.within(
        f"{rise}/{span} >= 0.05 and {rise}/{span} <= 0.5",
        "Longitud de pandeo del arco",
        "La relación entre flecha y luz está fuera de la tabla; se sigue con su mayor valor de k.",
    )
    formula = f"interp({rise}/{span}, [{_RISES}], [{row}])" if tabled else "1.25"
    s.let(f"k_s{axis} = {formula}", f"Factor del arco {words}", "Troglia (fig. 4-24)")
    s.let(f"k_{axis} = k_s{axis}*{half}/L_{axis}", factor_words(axis))


def _require_length(s: Sheet, axis: str, given: TrussBar | Arch) -> None:
    if not s[f"L_{axis}"]:
        raise InputError(f"this k_{axis} contradicts 'L_{axis}: 0 m'", "", given.where())


def _refuse_unless(admissible: bool, bar: TrussBar, meaning: str) -> None:
    if not admissible:
        raise InputError(f"'force_ratio' is {meaning}", "", bar.where("force_ratio"))
