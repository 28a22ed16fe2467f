"""A fin plate, or the leg of one cleat, between the support and the beam's bolts."""

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc301.joints import plates
from calcdoc.codes.cirsoc301.joints.shear import blocks
from calcdoc.codes.cirsoc301.joints.shear.group import Acting
from calcdoc.codes.cirsoc301.joints.shear.inputs import FinPlate, ShearJoint
from calcdoc.codes.cirsoc301.joints.whole.bolting import bearing
from calcdoc.codes.cirsoc301.joints.whole.sources import by_manual
from calcdoc.codes.formulas import sum_of
from calcdoc.codes.joining.sheets import working_of
from calcdoc.sheet import Answer, Owed, Sheet, clause, limit_state, owing


def enter_holes(s: Sheet, joint: ShearJoint, is_pushed_sideways: bool) -> None:
    """R_a is the bearing of any hole, and R_ab that of the last one. It reads t, F_u and e_h."""
    s.let("h = (n - 1)*p + 2*e_b", "Altura")
    clear = ["p - d_h"]
    if is_pushed_sideways:
        clear += ["e_h - d_h/2", *["g - d_h"] * (joint.line_count > 1)]
    bearing(s, "R_a", clear, "t*F_u", "de un agujero")
    bearing(s, "R_ab", ["e_b - d_h/2"], "t*F_u", "del agujero de borde")


def check_plate(s: Sheet, joint: ShearJoint, acting: Acting, label: str, *, is_bent: bool) -> None:
    """A plate that `is_bent` is a bracket, which carries the shear out to the first bolts."""
    V, T, C = acting
    is_bent, is_lapped = bool(is_bent and V), bool(C and isinstance(joint, FinPlate))
    owed: list[Owed] = [blocks.check_blocks, *[plates.check_shear] * bool(V)]
    owed += [plates.check_yield, plates.check_rupture] * bool(T)
    owed += [plates.check_compression] * bool(C) + [plates.check_weak_axis] * is_lapped
    owed += [plates.check_flexure] * is_bent + [_check_together] * bool(V and (is_bent or T or C))
    with owing(s, *owed):
        s.let("A_g = h*t", "Área bruta")
        s.let("A_n = (h - n*d_n)*t", "Área neta")
        if V:
            plates.check_shear(s, V, "A_g", "A_n", label)
        axial = ""
        if T:
            plates.check_yield(s, T, label)
            plates.check_rupture(s, T, plates.cap_net_area(s), label)
            axial = f"{T}/min(T_dy, T_du)"
        if C:
            plates.check_compression(s, C, working_of(s, "1.2*a"), label)
            axial = f"{C}/P_d"
        if is_bent:
            _enter_bending(s, joint, V)
            buckling = plates.lateral_buckling(s, joint.a, "", label)
            plates.check_flexure(s, "M_u", axial, label, buckling)
        normal = sum_of(axial, is_bent and "M_u/M_d")
        if is_lapped:
            words = "Momento de la superposición, la mitad en cada extremo"
            s.let(f"M_ut = {C}*(t + viga.t_w)/4", words)
            plates.check_weak_axis(s, f"{normal} + M_ut/M_dt", label)
        if V and normal:
            _check_together(s, V, normal, label)
        blocks.check_blocks(s, blocks.Ply(label, "e_h", "e_b", joint.line_count), V, T)


def _enter_bending(s: Sheet, joint: ShearJoint, shear: str) -> None:
    s.let(f"M_u = {shear}*a", "Momento entre el apoyo y los bulones")
    holes = "(n^2 - 1)*p*d_n - d_n^2" if whole(joint.rows) % 2 else "n^2*p*d_n"
    s.let(f"Z_n = t/4*(h^2 - {holes})", "Módulo plástico neto")


@limit_state("Corte con tensiones normales")
@clause(*by_manual(10, "shear_joint"))
def _check_together(s: Sheet, shear: str, normal: str, label: str) -> Answer:
    """A plate's shear and its normal stresses interact as a circle."""
    rule = f"sqrt(({shear}/min(V_dy, V_du))^2 + ({normal})^2) <= 1"
    return s.check(rule, f"{label}: corte con tensiones normales")
