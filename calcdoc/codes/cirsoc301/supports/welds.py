"""The fillets of a base: A, on the plate; B, between the gussets and the column."""

from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.joints import fillet
from calcdoc.codes.cirsoc301.joints.electrode import enter_electrode
from calcdoc.codes.cirsoc301.supports.base_input import BasePlate
from calcdoc.codes.cirsoc301.supports.inputs import Welds
from calcdoc.codes.cirsoc301.supports.layout import Footprint, column_outline
from calcdoc.codes.cirsoc301.supports.open_shapes import weld_lines
from calcdoc.codes.cirsoc301.supports.pressure import BaseLoads
from calcdoc.codes.cirsoc301.textbook import by_book
from calcdoc.codes.formulas import greatest, least
from calcdoc.codes.justification import Reasons
from calcdoc.quantities.dimensions import AREA, LENGTH
from calcdoc.sheet import Check, Sheet, Step, clause, limit_state, owing

_ON_PLATE, _ON_COLUMN = "Soldadura a la placa base", "Soldadura de las cartelas a la columna"
# The weld as a line: its length, its modulus, and its shortest run.
_LINES: dict[Footprint, tuple[str, str, str]] = {
    "I": (
        "2*(2*b_c - t_w + h_w)",
        "(b_c*d_c^2 + (b_c - t_w)*h_w^2 + h_w^3/3)/d_c",
        "min(b_c, h_w)",
    ),
    "box": ("2*(b_c + d_c)", "b_c*d_c + d_c^2/3", "2*(b_c + d_c)"),
    "round": ("pi*d_c", "pi*d_c^2/4", "pi*d_c"),
    "4 chords": ("4*pi*d_cor", "2*pi*d_cor*d_c", "pi*d_cor"),
    "3 chords": ("3*pi*d_cor", "pi*d_cor*d_c", "pi*d_cor"),
}
_OUTLINE = (
    (LENGTH, "Longitud eficaz de los filetes sobre la placa"),
    (AREA, "Módulo resistente de los filetes, como línea"),
    (AREA, "Módulo resistente de los filetes a lo ancho"),
)
# Its modulus across the plate.
_ACROSS: dict[Footprint, str] = {
    "I": "2*b_c^2/3",
    "box": "b_c*d_c + b_c^2/3",
    "round": "pi*d_c^2/4",
    "4 chords": "2*pi*d_cor*b_c",
    "3 chords": "pi*d_cor*b_c",
}


def enter_fillet(
    s: Sheet, welds: Welds, thicknesses: list[str], shortest: str, justification: Reasons | None
) -> Step:
    """Gives the strength R_dw of fillets between parts of these thicknesses."""
    s.input("w", welds.leg, "Lado de los filetes", unit="mm")
    enter_electrode(s, welds.electrode)
    with owing(s, fillet.check_fillet_size, fillet.effective_leg):
        fillet.check_fillet_size(s, greatest(thicknesses), least(thicknesses), "", justification)
        return fillet.fillet_strength(s, fillet.effective_leg(s, shortest).name)


@clause(*by_book("base_plate.welds", "9.4"))
def enter_weld_lines(
    s: Sheet, base: BasePlate, welds: Welds, footprint: Footprint, walls: list[str]
) -> Step:
    """The length of the fillets on the plate and, round a bare column, their modulus."""
    if base.milled:
        s.note("El pie de la columna está mecanizado y asienta en la placa.", "assumption")
    words = "Longitud de los filetes sobre la placa"
    if base.gussets:
        R_dw = enter_fillet(s, welds, ["t_p", "t_g", *walls], "min(h_g, L_g)", base.justification)
        s.let("L_w = 2*(2*d - d_c)", words)
        s.note(
            "Cada cartela lleva filete exterior corrido e interior en los voladizos, y la columna "
            "se suelda además a la placa.",
            "assumption",
        )
        return R_dw
    if footprint not in _LINES:
        R_dw = enter_fillet(s, welds, ["t_p", *walls], "min(d_c, b_c)", base.justification)
        lines = zip(("L_w", "S_w", "S_wy"), weld_lines(column_outline(base)), _OUTLINE, strict=True)
        for name, value, (dimension, text) in lines:
            s.given(name, value, dimension, text, source="Contorno de la columna")
        return R_dw
    length, modulus, shortest = _LINES[footprint]
    if footprint == "I":
        s.let("h_w = d_c - 2*t_f", "Altura del alma de la columna")
    R_dw = enter_fillet(s, welds, ["t_p", *walls], shortest, base.justification)
    s.let(f"L_w = {length}", words)
    s.let(f"S_w = {modulus}", "Módulo resistente de los filetes, como línea")
    return R_dw


@limit_state(_ON_PLATE)
@clause(*by_book("base_plate.welds", "9.4"))
def check_welds(s: Sheet, base: BasePlate, footprint: Footprint, loads: BaseLoads) -> Check:
    """They take the shear, all the tension, and all the compression or, if milled, half."""
    half, has_gussets = "0.5*" if base.milled else "", bool(base.gussets)
    bending = "M_u/S_w"
    if loads.M_uy and not has_gussets:
        if footprint in _ACROSS:
            s.let(f"S_wy = {_ACROSS[footprint]}", _OUTLINE[2][1])
        bending += " + M_uy/S_wy"
    if has_gussets:
        forces = [f"{half}q_g/2"] if loads.f_max else []
    elif loads.N_u:
        forces = [f"{half}(N_u/L_w + {bending})" if half else f"N_u/L_w + {bending}"]
        forces += [f"{bending} - N_u/L_w"] * bool(half and s.holds(f"{bending} > N_u/L_w"))
    else:
        forces = [f"T_u/L_w + {bending}"]
    if loads.Z_i and loads.Z_u and (has_gussets or "chords" not in footprint):
        forces.append(f"{loads.Z_i.name}/{'(2*b_1)' if footprint == 'I' else 'b_1'}")
        # A row beyond a flange pulls on that flange alone, however wide its strips of plate are.
        if footprint == "I" and not has_gussets and s.holds("h' < (d - d_c)/2"):
            forces.append(f"{loads.Z_u.name}/(2*b_c - t_w)")
    s.let(f"q_A = {greatest(forces or ['0 kN/cm'])} -> kN/cm", "Fuerza vertical en los filetes")
    return _check_resultant(s, loads, "A", "L_w", _ON_PLATE)


@limit_state(_ON_COLUMN)
@clause(*by_book("base_plate.welds", "9.4"))
def check_gusset_welds(s: Sheet, loads: BaseLoads) -> Check:
    """Those between the gussets and the column take the axial force and the moment."""
    across = " + M_uy/b_c" if loads.M_uy else ""
    s.let(f"P_w = {loads.axial}/2 + M_u/d_c{across}", "Fuerza en un lado de la columna")
    s.let("q_B = P_w/(2*h_g) -> kN/cm", "Fuerza vertical en sus dos filetes")
    return _check_resultant(s, loads, "B", "(4*h_g)", _ON_COLUMN)


def _check_resultant(s: Sheet, loads: BaseLoads, kind: str, length: str, name: str) -> Check:
    demand = f"q_{kind}"
    if loads.V_u:
        line = f"q_u{kind} = sqrt({demand}^2 + ({loads.V_u.name}/{length})^2) -> kN/cm"
        demand = s.let(line, "Resultante con el corte").name
    with citing(s, "J.2.4", "J.2.4"):
        return s.check(f"{demand} <= R_dw", name)
