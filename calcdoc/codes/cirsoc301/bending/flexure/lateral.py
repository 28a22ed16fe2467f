"""Lateral-torsional buckling of I shapes and channels whose web is not slender."""

from calcdoc.codes.cirsoc301.bending.flexure.findings import STOCKY, Buckling, Lengths
from calcdoc.codes.cirsoc301.bending.flexure.local import Limits
from calcdoc.codes.cirsoc301.bending.flexure.segments import Segment, gradient
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.formula.roots import bisect
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import PerCode, Sheet, Step, clause

NOMINAL = "Momento nominal por pandeo lateral-torsional"
PLASTIC_LENGTH = "Longitud límite para alcanzar el momento plástico"
YIELD_LENGTH = "Longitud límite para alcanzar la fluencia"
ELASTIC_LENGTH = "Longitud límite del pandeo lateral inelástico"
LENGTHS = Limits("L_b", "L_p", "L_r")

_RAISED_LENGTHS = Limits("L_b", "L_pe", "L_re")
_CENTRE = (ed2005("flexure.ltb", "F.1.2"), ed2018("flexure.f2_ltb", "F.2.2"))
_TOP = (ed2005("flexure.ltb_top", "F.1.2"), ed2018("flexure.f2_ltb", "F.2.2"))
_UNEQUAL = ed2005("flexure.ltb_mono", "Tabla A-F.1-1")
_ROOT_RANGE = (1e-3, 1e4)  # metres


@clause(*_CENTRE)
def centre_limits(s: Sheet) -> Lengths:
    """Load on the web or the bottom flange. C_b scales the moment, never L_p or L_r."""
    _torsion_factor(s)
    s.let("X_2 = 4*C_w/I_y*(S_x/(G*J))^2", "Factor de pandeo de la viga", eq("7-12", "F.2.4d"))
    L_p = s.let("L_p = 788*r_y/sqrt(F_y) with F_y in MPa", PLASTIC_LENGTH, eq("7-16", "F.2.5a"))
    L_r = s.let(
        "L_r = r_y*X_1/F_L*sqrt(1 + sqrt(1 + X_2*F_L^2))", ELASTIC_LENGTH, eq("7-21", "F.2.6a")
    )
    return Lengths(L_p, L_r)


@clause(*_CENTRE)
def centre_curve(s: Sheet, member: Member, segment: Segment) -> Buckling:
    """With the load on the web or the bottom flange: linear between L_p and L_r, then the elastic
    critical moment."""
    critical = "C_b*pi/L_b*sqrt(E*I_y*G*J + (pi*E/L_b)^2*I_y*C_w)"
    return curve(s, member, segment, critical, (eq("7-8", "F.2.2"), eq("7-9", "F.2.4a")))


@clause(*_TOP)
def top_flange_limits(s: Sheet) -> Lengths:
    """Load on the top flange, which lowers L_p and L_r and drops the warping stiffness. Where
    L_r is not above L_p, the strength is the lesser of M_p and M_cr."""
    _torsion_factor(s)
    L_p = s.let("L_p = 709*r_y/sqrt(F_y) with F_y in MPa", PLASTIC_LENGTH, eq("7-16a", "F.2.5b"))
    L_r = s.let("L_r = 1.28*r_y*X_1/F_L", ELASTIC_LENGTH, eq("7-21a", "F.2.6b"))
    return Lengths(L_p, L_r)


@clause(*_TOP)
def top_flange_curve(s: Sheet, member: Member, segment: Segment) -> Buckling:
    """With the load on the top flange: linear between L_p and L_r, then the code's lower critical
    moment."""
    critical = "1.28*C_b*S_x*X_1/(L_b/r_y)"
    return curve(s, member, segment, critical, (eq("7-8", "F.2.2"), eq("7-10a", "F.2.4b")))


@clause(_UNEQUAL)
def unequal_limits(s: Sheet) -> Lengths:
    """An I with unequal flanges. L_r is where M_cr, with C_b = 1, comes down to M_r."""
    s.let("r_yc = b_fc/sqrt(12)", "Radio de giro del ala comprimida")
    s.let("rho = I_yc/I_y", "Parte de la inercia lateral que aporta el ala comprimida")
    L_p = s.let("L_p = 788*r_yc/sqrt(F_y) with F_y in MPa", PLASTIC_LENGTH)
    s.let("L_B1 = 2.25*(2*rho - 1)*h*sqrt(I_y/J)", "Término de asimetría B_1, multiplicado por L_b")
    s.let("L_B2 = h*sqrt(25*(1 - rho)*I_yc/J)", "Raíz del término de alabeo B_2, por L_b")
    L_r = length_at(s, "L_r", _unequal_critical("L_r"), "M_rx", ELASTIC_LENGTH)
    s.note(
        "[[No están confirmados los valores de L_p y M_r de la Tabla A-F.1-1 para alas "
        "desiguales: se toman los|Con alas desiguales, L_p y M_r se toman]] de la especificación "
        "AISC-LRFD 1999, en la que se basa el Reglamento.",
        "departure",
    )
    return Lengths(L_p, L_r)


@clause(_UNEQUAL)
def unequal_curve(s: Sheet, member: Member, segment: Segment) -> Buckling:
    """C_b is 1 if the compressed flange has under 0.1 or over 0.9 of I_y."""
    if not segment.factor and not 0.1 <= s["rho"] < 0.9:
        words = "Factor de corrección, con I_yc/I_y fuera del intervalo de 0,1 a 0,9"
        segment = segment._replace(factor=s.let("C_b = 1", words))
    return curve(s, member, segment, f"C_b*{_unequal_critical('L_b')}", (eq("7-8"), ""))


def _unequal_critical(length: str) -> str:
    first, second = f"L_B1/{length}", f"L_B2/{length}"
    bracket = f"{first} + sqrt(1 + ({second})^2 + ({first})^2)"
    return f"393000 MPa/{length}*sqrt(I_y*J)*({bracket})"


def curve(
    s: Sheet,
    member: Member,
    segment: Segment,
    critical: str,
    equations: tuple[PerCode, PerCode],
    *,
    ends: tuple[str, str] = ("M_px", "M_rx"),
    raised: str = "",
) -> Buckling:
    """Gives the moment of the zone that L_b is in, unless the beam yields first.

    `raised` names that moment under a load above the shear centre, which has its own lengths.
    """
    name, words, lengths = f"M_n{segment.axis}_PLT", NOMINAL, LENGTHS
    if raised:
        name, words, lengths = raised, f"{words}, con la carga elevada", _RAISED_LENGTHS
    _, plastic, elastic = lengths
    if s[elastic] <= s[plastic]:
        s.note(
            f"{elastic} no supera a {plastic}, caso que el Reglamento no prevé: no hay zona "
            "inelástica, y se toma el menor entre el momento plástico y el crítico elástico.",
            "departure",
        )
        zone = 2
    else:
        zone = zone_of(s, *lengths)
    if not zone:
        return Buckling(STOCKY, segment.factor)
    C_b = gradient(s, member, segment).C_b
    formula = f"C_b*({lengths.between(*ends)})" if zone == 1 else critical
    return Buckling(s.let(f"{name} = {formula}", words, equations[zone - 1]), C_b)


def zone_of(s: Sheet, own: str, plastic: str, elastic: str) -> int:
    """Gives 0 where the beam yields first, 1 for inelastic buckling and 2 for elastic."""
    return s.choose(
        (f"{own} <= {plastic}", "El pandeo lateral no reduce la resistencia"),
        (f"{own} <= {elastic}", "Pandeo lateral inelástico"),
        otherwise="Pandeo lateral elástico",
    )


def length_at(s: Sheet, name: str, critical: str, moment: str, description: str) -> Step:
    """Enters the length `name` at which the formula `critical`, written with it, is `moment`."""
    target = s[moment]

    def excess(length: float) -> float:
        scratch = s.scratch()
        scratch.given(name, length, LENGTH, source="")
        return scratch[critical] - target

    root = bisect(excess, *_ROOT_RANGE)
    length = s.given(name, root, LENGTH, description, source="Raíz de M_cr = M_r, por bisección")
    proof = f"Comprobación: el momento crítico para {name} es el momento límite"
    s.let(f"M_cr_{name.removeprefix('L_')} = {critical}", proof)
    return length


def _torsion_factor(s: Sheet) -> None:
    s.let("X_1 = pi/S_x*sqrt(E*G*J*A_g/2)", "Factor de pandeo de la viga", eq("7-11", "F.2.4c"))
