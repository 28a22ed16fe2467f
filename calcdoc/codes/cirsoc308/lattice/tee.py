"""What only a tee has: crossbars, stiffeners, and top chords that buckle as a battened column."""

from calcdoc.codes.cirsoc301.built_up import chords, links
from calcdoc.codes.cirsoc308 import bars
from calcdoc.codes.cirsoc308.code import book, under_301
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice
from calcdoc.codes.cirsoc308.lattice.layout import Chord, chords_of
from calcdoc.codes.cirsoc308.lattice.properties import enter_size
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Step, Unchecked, clause, limit_state
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import RoundBar

_CROSSBAR = book("tee.crossbar", "11.4")
_STIFFENER = book("tee.stiffener", "11.4")
_BOTTOM_CHORD = "Pandeo lateral del cordón inferior"


def _has_round_crossbar(lattice: Lattice) -> bool:
    return bool(lattice.crossbar and isinstance(lattice.crossbar.section.shape, RoundBar))


@limit_state("Diámetro mínimo del travesaño")
@clause(_CROSSBAR)
def enter_crossbar(s: Sheet, lattice: Lattice) -> Answer:
    """It carries the change of chord force in bending. A round one is as thick as the chords."""
    assert lattice.crossbar is not None
    section = lattice.crossbar.section
    steel, size = lattice.web_steel or lattice.steel, section.shape.max_thickness
    bars.material(s, steel, size, "t", " del travesaño", product_of(section))
    words = "Momento de inercia del travesaño en el plano de los cordones"
    if _has_round_crossbar(lattice):
        enter_size(s, "d_t", lattice.crossbar, "D", "Diámetro del travesaño")
        s.let("I_p = pi*d_t^4/64", words)
        return s.check("d_t >= d_1", "Diámetro mínimo del travesaño", "(12-92)", kind="detailing")
    enter_size(s, "b_p", lattice.crossbar, "d", "Ancho del travesaño")
    enter_size(s, "e_p", lattice.crossbar, "t", "Espesor del travesaño")
    s.let("I_p = e_p*b_p^3/12", words)
    return NotApplicable("A flat bar has no least size.")


@limit_state("Flexión del travesaño")
@clause(_CROSSBAR)
def check_crossbar(s: Sheet, lattice: Lattice, shear: str) -> Check:
    """The rule for a flat bar is for a uniform load."""
    name = "Flexión del travesaño"
    if _has_round_crossbar(lattice):
        formula = f"4.00*cbrt({shear}*b/(10*F_yt*tan(alpha_v))) -> mm"
        s.let(f"d_t_nec = {formula}", "Diámetro necesario del travesaño", "(12-92)")
        # Strength grows with the cube of the diameter, and the ratio must be one of strength.
        return s.check("(d_t_nec/d_t)^3 <= 1", name)
    s.note("El travesaño se verifica para una carga uniformemente repartida.", "assumption")
    moduli = "1/(tan(alpha_v)*b_p^2*e_p) + s/(L*e_p^2*b_p)"
    return s.check(f"3.33*{shear}*b/F_yt*({moduli}) <= 1", name, "(12-93)")


@limit_state("Rigidizadores")
@clause(_STIFFENER)
def stiffeners(s: Sheet, lattice: Lattice) -> list[Check] | NotApplicable:
    """As thick as the diagonals, and at most 40 diameters of the bottom chord apart."""
    s.note("Hay un travesaño y un rigidizador en cada punto de arriostramiento.", "assumption")
    if not lattice.stiffeners:
        return NotApplicable("There are none between the braces.")
    s.input("d_r", lattice.stiffeners.diameter, "Diámetro de los rigidizadores", unit="mm")
    s.input("s_r", lattice.stiffeners.spacing, "Separación de los rigidizadores")
    limits = {"Diámetro": "d_r >= d_Dv", "Separación": f"s_r <= 40*{chords_of(lattice)[1].bar.d}"}
    return [s.check(limits[of], f"{of} de los rigidizadores", kind="detailing") for of in limits]


@limit_state(_BOTTOM_CHORD)
@clause(_STIFFENER)
def bottom_chord(s: Sheet, lattice: Lattice, chord: Chord) -> Step | Unchecked:
    """In compression the bottom chord buckles sideways between stiffeners."""
    if not lattice.stiffeners:
        reason = (
            "El cordón inferior de una Te solo admite compresión con "
            "[[`stiffeners`|rigidizadores]]."
        )
        return s.unverified(_BOTTOM_CHORD, reason)
    s.note(
        "La compresión del cordón inferior es eventual, y la cubierta impide el giro de la sección "
        "en cada rigidizador.",
        "assumption",
    )
    return bars.compression(s, chord.bar._replace(mark="2y"), "max(s, s_r)")


@clause(book("tee.ltb", "11.3"))
def top_chords(s: Sheet, lattice: Lattice, length: str) -> list[Answer]:
    """The top chords and their crossbars are a battened column of CIRSOC 301, of three panels at
    least, under M_u/(C_b·h)."""
    s.let("P_c = M_ux/(C_b*h)", "Compresión equivalente en los cordones superiores", "(12-91)")
    data = (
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
    title = "Cordones superiores como columna del Grupo V"
    with under_301(s, "cordones", title, data) as part:
        part.let("lambda_y = k_y*L_y/(h_y/2)", "Esbeltez del conjunto")
        links.battened_slenderness(part, "y", "I_1")
        chords.battened_bow(part, "y")
        moment = chords.battened_moment(part, "y")
        if isinstance(moment, Unchecked):
            return [moment]
        part.let("P_u1 = P_u/2 + M_sy/h_y", "Compresión en la barra más cargada")
        part.let("V_eu = pi/500*P_u/(1 - P_u/P_cmy)", "Corte ideal para los cordones")
        part.let("M_u1 = V_eu*a/4", "Momento en una barra")
        part.let("V_eu1 = pi/400*P_u/(1 - P_u/P_cmy)", "Corte ideal para los travesaños")
        links.batten_forces(part, "y", "V_eu1")
    bar, name = chords_of(lattice)[0].bar, "Pandeo lateral de los cordones superiores"
    chord = bars.interaction(s, bar, "cordones.P_u1/P_d1", "cordones.M_u1", name)
    name = "Travesaño como presilla"
    if _has_round_crossbar(lattice):
        return [chord, bars.interaction(s, bars.Bar("t", "t", "t"), "", "cordones.M_upy", name)]
    return [chord, s.check("cordones.M_upy <= 0.90*F_yt*e_p*b_p^2/4", name)]
