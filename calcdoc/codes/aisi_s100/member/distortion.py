"""Distortional buckling of a lipped flange, by the closed forms of Appendix 2."""

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.member.section import shape_of
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.sheet import NotApplicable, Sheet, Step, clause
from calcdoc.steel.shapes import ColdFormed

_STRESS = "Tensión crítica de pandeo distorsional"


def distorts(member: Member) -> bool:
    return bool(shape_of(member).D) and not member.continuous_seam


def enter_flange(s: Sheet, member: Member) -> None:
    """The flange with its lip, on the mid-line and with square corners."""
    shape = shape_of(member)
    with s.part("ala", "Ala y labio, para el pandeo distorsional") as part:
        _flange_properties(part, shape)
        part.routine_so_far()
    s.adopt(*(s.inside("ala").step(name) for name in ("J_f", "K_f", "I_g")))
    s.input("k_phi", member.k_phi, "Rigidez al giro que aporta la chapa", default="0 kN")
    if member.L_m:
        s.input("L_m", member.L_m, "Distancia entre las fijaciones que impiden la distorsión")


def _flange_properties(s: Sheet, shape: ColdFormed) -> None:
    is_square = shape.has_square_lips
    inset = "t/2" if is_square else "t/2*tan(theta/2)"
    sin, sin2 = ("", "") if is_square else ("*sin(theta)", "*sin(theta)^2")
    in_I_y = " + 6*d_0^2*b_0^2*cos(theta) + (4*d_0^3*b_0 + d_0^4)*cos(theta)^2" * (not is_square)
    reach, in_h_x = ("b_0", "") if is_square else ("(b_0 + d_0*cos(theta))", " + d_0^2*cos(theta)")
    for line, words in (
        (f"b_0 = B - t/2 - {inset}", "Ala, en la línea media"),
        (f"d_0 = D - {inset}", "Labio, en la línea media"),
        ("p = b_0 + d_0", "Desarrollo"),
        ("J_f = p*t^3/3", "Módulo de torsión"),
        (f"I_xf = t*(t^2*b_0*p + (4*b_0*d_0^3 + d_0^4){sin2})/(12*p)", "Inercia respecto de x"),
        (f"I_yf = t*(b_0^4 + 4*d_0*b_0^3{in_I_y})/(12*p)", "Inercia respecto de y"),
        (f"I_xyf = t*b_0*d_0^2*{reach}{sin}/(4*p)", "Producto de inercia"),
        (f"h_xf = (b_0^2 + 2*d_0*b_0{in_h_x})/(2*p)", "Distancia del baricentro al alma"),
        (f"y_f = d_0^2{sin}/(2*p)", "Distancia del baricentro al ala"),
        ("K_f = b_0^2*(I_xf - I_xyf^2/I_yf)", "Módulo de alabeo respecto del alma"),
        (
            "I_g = p*t*((b_0*I_xyf/I_yf + y_f)^2 + h_xf^2) + I_xf + I_yf",
            "Inercia polar para la rigidez geométrica",
        ),
    ):
        s.let(line, words)


def _flange_stiffness(s: Sheet, member: Member, critical: str) -> None:
    s.let(f"L_crd = ({critical})^(1/4)", "Semionda crítica")
    s.let(f"L_d = {'min(L_crd, L_m)' if member.L_m else 'L_crd'}", "Semionda de cálculo")
    s.let("k_fe = (pi/L_d)^4*E*K_f + (pi/L_d)^2*G*J_f", "Rigidez elástica del ala")
    s.let("k_fg = (pi/L_d)^2*I_g", "Rigidez geométrica del ala")


def _symmetric_mode(s: Sheet, member: Member) -> None:
    _flange_stiffness(s, member, "6*pi^4*H*0.91*K_f/t^3")
    s.let("k_we = E*t^3/(6*H*0.91)", "Rigidez elástica del alma")


@clause(s100("distortional.compression", "E4.1"))
def in_compression(s: Sheet, member: Member) -> Step | NotApplicable:
    """P_nd from the elastic stress of 2.3.1.3. It is checked for every lipped section."""
    if not distorts(member):
        return NotApplicable("The flanges have no free lip.")
    with s.part("distorsion_P", "Pandeo distorsional en compresión") as part:
        _symmetric_mode(part, member)
        part.let("k_wg = (pi/L_d)^2*t*H^3/60", "Rigidez geométrica del alma")
        part.routine_so_far()
        part.let("F_crd = (k_fe + k_we + k_phi)/(k_fg + k_wg)", _STRESS)
        part.let("lambda_dist = sqrt(F_y/F_crd)", "Esbeltez distorsional")
        share = "(1 - 0.25/lambda_dist^1.2)/lambda_dist^1.2"
        words = "Resistencia nominal por pandeo distorsional"
        if part["lambda_dist"] <= 0.561:
            return part.let("P_nd = A_g*F_y", f"{words}, con λ ≤ 0,561")
        return part.let(f"P_nd = {share}*A_g*F_y", words)


@clause(s100("distortional.flexure", "F4.1"))
def about_x(s: Sheet, member: Member) -> Step | NotApplicable:
    """M_nd from the elastic stress of 2.3.3.3, with β = 1, for every lipped section."""
    if not distorts(member):
        return NotApplicable("The flanges have no free lip.")
    with s.part("distorsion_x", "Pandeo distorsional en flexión") as part:
        _flange_stiffness(part, member, "4*pi^4*H*0.91*K_f/t^3 + pi^4*H^4/720")
        part.let("u = (L_d/H)^2", "Relación entre la semionda y la altura, al cuadrado")
        web = "E*t^3/(12*0.91*H)*(3 + 19*pi^2/(60*u) + pi^4/(240*u^2))"
        part.let(f"k_we = {web}", "Rigidez elástica del alma")
        web = "H*t*pi^2/13440*(16800*u + 448*pi^2 + 50*pi^4/u)/(pi^4 + 28*pi^2*u + 420*u^2)"
        part.let(f"k_wg = {web}", "Rigidez geométrica del alma")
        part.routine_so_far()
        part.let("F_crd = (k_fe + k_we + k_phi)/(k_fg + k_wg)", _STRESS)
        return _moment(part, "M_nd", "x")


@clause(s100("distortional.flexure", "F4.1"))
def about_y(s: Sheet, member: Member) -> Step | NotApplicable:
    """About y the code has no closed form. The flange is taken as uniformly compressed, on a web
    that is not."""
    if not distorts(member):
        return NotApplicable("The flanges have no free lip.")
    with s.part("distorsion_y", "Pandeo distorsional con el labio comprimido") as part:
        _symmetric_mode(part, member)
        part.routine_so_far()
        words = f"{_STRESS}, con toda el ala a la tensión del labio"
        part.let("F_crd = (k_fe + k_we)/k_fg", words)
        return _moment(part, "M_ndy", "y")


def _moment(s: Sheet, name: str, axis: str) -> Step:
    s.let("lambda_dist = sqrt(F_y/F_crd)", "Esbeltez distorsional")
    words = "Momento nominal por pandeo distorsional"
    if s["lambda_dist"] <= 0.6733:  # where the factor is 1
        return s.let(f"{name} = S_{axis}*F_y", f"{words}, con λ ≤ 0,673")
    return s.let(f"{name} = (1 - 0.22/lambda_dist)/lambda_dist*S_{axis}*F_y", words)
