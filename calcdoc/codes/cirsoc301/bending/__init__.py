"""Flexure, shear, torsion, concentrated loads, their interaction, and the service states.

A member calls `prepare_bending` once, with its section, steel and `L` on the sheet; then
`check_bending` for each combination; then `check_service` once.
"""

from calcdoc.codes.cirsoc301.bending import flexure, interaction, lateral_buckling, shear
from calcdoc.codes.cirsoc301.editions import ed2005
from calcdoc.codes.elements.member_input import Member, MemberForces
from calcdoc.sheet.clauses import clause, clauses_in
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.shapes import RolledI


def prepare_bending(s: Sheet, member: Member) -> None:
    """Works out what no combination changes."""
    if isinstance(member.section.section.shape, RolledI) and "lambda_f" not in s:
        plate_slenderness(s)


def check_bending(s: Sheet, member: Member, forces: MemberForces) -> None:
    """Reads M_x, M_y, V_y, V_x and M_t (signed), M_ux, M_uy, and P_u and P_d or T_u and T_d."""
    if not any(forces.has(key) for key in ("M_x", "M_y", "V_y", "V_x", "T")):
        return
    if not isinstance(member.section.section.shape, RolledI):
        s.unverified("Flexión y corte", "Solo se verifican perfiles doble te laminados.")
        return
    axes = "".join(axis for axis in "xy" if f"M_{axis}" in s)
    if axes:
        s.let("phi_b = 0.90", "Factor de resistencia para flexión")
    if "x" in axes:
        flexure.check_major_axis(s, member)
    if "y" in axes:
        flexure.check_minor_axis(s)
    if "V_y" in s:
        shear.check_web(s)
    if "V_x" in s:
        shear.check_flanges(s)
    if "M_t" in s:
        s.unverified("Torsión", "La torsión y su interacción no están implementadas.")
    interaction.check_interaction(s, axes)


def check_service(s: Sheet, member: Member) -> None:
    """Concentrated loads, deflection and drift; and lists the states that had no data."""
    s.note("Deformaciones, cargas concentradas, fatiga y uniones.", "excluded")


@clause(ed2005("local.widths", "B.5.1"))
def plate_slenderness(s: Sheet) -> None:
    """Half the flange over its mean thickness; the flat web over its thickness."""
    s.let("lambda_f = b_f/(2*t_f)", "Esbeltez del ala")
    s.let("lambda_w = h/t_w", "Esbeltez del alma")


CLAUSES = (plate_slenderness, *clauses_in(flexure, lateral_buckling, shear, interaction))
