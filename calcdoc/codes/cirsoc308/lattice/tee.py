"""What only a tee has: crossbars, stiffeners, and top chords that buckle as a battened column."""

from calcdoc.codes.cirsoc301.built_up import chords, links
from calcdoc.codes.cirsoc308 import bars
from calcdoc.codes.cirsoc308.code import book, under_301
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice
from calcdoc.codes.cirsoc308.lattice.layout import Chord, chords_of
from calcdoc.codes.cirsoc308.lattice.properties import enter_size
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import RoundBar

_CROSSBAR = book("tee.crossbar", "11.4")
_STIFFENER = book("tee.stiffener", "11.4")


@clause(_CROSSBAR)
def enter_crossbar(s: Sheet, lattice: Lattice) -> None:
    """It carries the change of chord force in bending. A round one is as thick as the chords."""
    assert lattice.crossbar is not None
    section = lattice.crossbar.section
    steel, size = lattice.web_steel or lattice.steel, section.shape.max_thickness
    bars.material(s, steel, size, "t", " del travesaño", product_of(section))
    words = "Momento de inercia del travesaño en el plano de los cordones"
    if isinstance(section.shape, RoundBar):
        enter_size(s, "d_t", lattice.crossbar, "D", "Diámetro del travesaño")
        s.let("I_p = pi*d_t^4/64", words)
        s.check("d_t >= d_1", "Diámetro mínimo del travesaño", "(12-92)", kind="detailing")
    else:
        enter_size(s, "b_p", lattice.crossbar, "d", "Ancho del travesaño")
        enter_size(s, "e_p", lattice.crossbar, "t", "Espesor del travesaño")
        s.let("I_p = e_p*b_p^3/12", words)


@clause(_CROSSBAR)
def check_crossbar(s: Sheet, shear: str) -> None:
    """The rule for a flat bar is for a uniform load."""
    name = "Flexión del travesaño"
    if "d_t" in s:
        formula = f"4.00*cbrt({shear}*b/(10*F_yt*tan(alpha_v))) -> mm"
        s.let(f"d_t_nec = {formula}", "Diámetro necesario del travesaño", "(12-92)")
        # Strength grows with the cube of the diameter, and the ratio must be one of strength.
        s.check("(d_t_nec/d_t)^3 <= 1", name)
    else:
        s.note("El travesaño se verifica para una carga uniformemente repartida.", "assumption")
        moduli = "1/(tan(alpha_v)*b_p^2*e_p) + s/(L*e_p^2*b_p)"
        s.check(f"3.33*{shear}*b/F_yt*({moduli}) <= 1", name, "(12-93)")


@clause(_STIFFENER)
def stiffeners(s: Sheet, lattice: Lattice) -> None:
    """As thick as the diagonals, and at most 40 diameters of the bottom chord apart."""
    s.note("Hay un travesaño y un rigidizador en cada punto de arriostramiento.", "assumption")
    if given := lattice.stiffeners:
        s.input("d_r", given.diameter, "Diámetro de los rigidizadores", unit="mm")
        s.input("s_r", given.spacing, "Separación de los rigidizadores")
        s.check("d_r >= d_Dv", "Diámetro de los rigidizadores", kind="detailing")
        limit = f"40*{chords_of(lattice)[1].bar.d}"
        s.check(f"s_r <= {limit}", "Separación de los rigidizadores", kind="detailing")


@clause(_STIFFENER)
def bottom_chord(s: Sheet, lattice: Lattice, chord: Chord) -> None:
    """In compression the bottom chord buckles sideways between stiffeners."""
    if not lattice.stiffeners:
        reason = "El cordón inferior de una Te solo admite compresión con `stiffeners`."
        s.unverified("Pandeo lateral del cordón inferior", reason)
        return
    s.note(
        "La compresión del cordón inferior es eventual, y la cubierta impide el giro de la sección "
        "en cada rigidizador.",
        "assumption",
    )
    bars.compression(s, chord.bar._replace(mark="2y"), "max(s, s_r)")


@clause(book("tee.ltb", "11.3"))
def top_chords(s: Sheet, lattice: Lattice, length: str) -> None:
    """The top chords and their crossbars are a battened column of CIRSOC 301, of three panels at
    least, under M_u/(C_b·h)."""
    s.let("P_c = M_ux/(C_b*h)", "Compresión equivalente en los cordones superiores", "(12-91)")
    title = "Cordones superiores como columna del Grupo V"
    with under_301(s, "cordones", title, _column_data(length)) as part:
        part.let("lambda_y = k_y*L_y/(h_y/2)", "Esbeltez del conjunto")
        links.battened_slenderness(part, "y", "I_1")
        chords.battened_bow(part, "y")
        if not chords.battened_moment(part, "y"):
            return
        part.let("P_u1 = P_u/2 + M_sy/h_y", "Compresión en la barra más cargada")
        part.let("V_eu = pi/500*P_u/(1 - P_u/P_cmy)", "Corte ideal para los cordones")
        part.let("M_u1 = V_eu*a/4", "Momento en una barra")
        part.let("V_eu1 = pi/400*P_u/(1 - P_u/P_cmy)", "Corte ideal para los travesaños")
        links.batten_forces(part, "y", "V_eu1")
    name = "Pandeo lateral de los cordones superiores"
    bars.interaction(s, chords_of(lattice)[0].bar, "cordones.P_u1/P_d1", "cordones.M_u1", name)
    name = "Travesaño como presilla"
    if "d_t" in s:
        bars.interaction(s, bars.Bar("t", "t", "t"), "", "cordones.M_upy", name)
    else:
        s.check("cordones.M_upy <= 0.90*F_yt*e_p*b_p^2/4", name)


def _column_data(length: str) -> tuple[tuple[str, str, str], ...]:
    return (
        ("P_u", "P_c", "Compresión requerida"),
        ("E", "E", "Módulo de elasticidad longitudinal"),
        ("A_g", "2*A_1", "Área de los dos cordones"),
        ("a", "s", "Distancia entre travesaños"),
        ("h_y", "b", "Distancia entre cordones"),
        ("n_p", "1", "Planos de travesaños"),
        ("I_p", "I_p", "Momento de inercia de un travesaño"),
        ("I_1", "pi*d_1^4/64", "Momento de inercia de un cordón"),
        ("r_i", "d_1/4", "Radio de giro de un cordón"),
        ("k_y", "1", "Factor de longitud efectiva"),
        ("L_y", f"max({length}, 3*s)", "Longitud de pandeo, de tres paños como mínimo"),
    )
