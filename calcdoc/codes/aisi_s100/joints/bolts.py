"""`check: thin_bolted_joint`: bolts through thin sheets (J3)."""

from typing import Annotated

from calcdoc.codes.aisi_s100.code import edition_of, s100, under_301
from calcdoc.codes.aisi_s100.joints import sheets
from calcdoc.codes.aisi_s100.joints.sheets import FastenedJoint, FastenerForces
from calcdoc.codes.cirsoc301.joints import bolt_strength
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.formulas import least
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.justification import SCOPE, justified
from calcdoc.codes.pieces.bolt_input import Bolts
from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Answer, NotApplicable, Sheet, Unchecked, clause, limit_state, owing


class ThinBoltedJoint(FastenedJoint):
    bolts: Bolts
    """In standard holes. Three `sheets` put them in double shear."""
    washers: bool = False
    """Each has one under its head and one under its nut."""
    forces: Annotated[dict[str, FastenerForces], per_combination(FastenerForces)]
    """One set of factored forces, or one for each combination by its name."""


def check_bolted(s: Sheet, joint: ThinBoltedJoint, edition: str = "") -> None:
    """The bolt's own strength is that of this `edition` of CIRSOC 301."""
    edition = edition or edition_of(s)
    if sheets.enter_sheets(s, joint, (2, 3)):
        return
    with under_301(s, edition):
        bolt_strength.enter_bolt(s, joint.bolts)
        bolt_strength.bolt_shear(s, "2" * (len(joint.sheets) == 3))
        if any(forces.has("bolt_tension") for forces in joint.forces.values()):
            bolt_strength.bolt_tension(s)
    if bearing_strength(s, joint):
        return
    sheets.rupture_strengths(s, joint, "0.65", blocks=True)
    s.routine_so_far()
    for_each_combination(s, joint.forces, lambda part, one: _check(part, joint, one, edition))


@clause(s100("bolt", "J3"))
def bearing_strength(s: Sheet, joint: ThinBoltedJoint) -> Unchecked | None:
    """0.60·C·m_f·d·t·F_u, without a limit on the hole's deformation, for t ≥ 0.61 mm. Bolts stand
    3·d apart and 1.5·d from the edges."""
    numbers = range(1, len(joint.sheets) + 1)
    thinnest = least([f"t_{i}" for i in numbers])
    if gap := s.gap_unless(f"{thinnest} >= 0.61 mm", SCOPE, "La chapa es demasiado delgada."):
        return gap
    s.let(f"d_h = d_b + {1 + (s['d_b'] > 0.0119)} mm", "Diámetro del agujero normal")
    with owing(s, sheets.check_spacing):
        sheets.check_spacing(s, joint)
    words = f"Factor de apoyo, {'con dos' if joint.washers else 'sin'} arandelas"
    s.let(f"m_f = {1 if joint.washers else 0.75}", words)
    for i in numbers:
        s.let(f"C_{i} = min(max(4 - 0.1*d_b/t_{i}, 1.8), 3)", f"Factor de aplastamiento, chapa {i}")
        m_f = "1.33" if (i, len(numbers)) == (2, 3) else "m_f"
        line = f"P_nb{i} = {sheets.share_of(joint, i)}C_{i}*{m_f}*d_b*t_{i}*F_u{i}"
        s.let(line, f"Aplastamiento nominal de la chapa {i}")
    nominal = least([f"P_nb{i}" for i in numbers])
    s.let(f"P_db = 0.60*{nominal}", "Resistencia de diseño al aplastamiento, por bulón")
    return None


def _check(s: Sheet, joint: ThinBoltedJoint, forces: FastenerForces, edition: str) -> None:
    sheets.enter_forces(s, forces)
    with owing(s, _check_shear, _check_tension, sheets.check_rupture):
        _check_shear(s, forces, edition)
        sheets.check_rupture(s, forces)
        _check_tension(s, joint, forces, edition)


@limit_state("Corte y aplastamiento")
def _check_shear(s: Sheet, forces: FastenerForces, edition: str) -> list[Answer]:
    if not forces.is_in_plane:
        return [NotApplicable("Nothing acts in the plane of the sheets.")]
    bearing = s.check("V_1 <= P_db", "Aplastamiento de las chapas")
    with under_301(s, edition), owing(s, bolt_strength.check_bolt_shear):
        return [bearing, bolt_strength.check_bolt_shear(s, "V_1")]


@limit_state("Tracción en los bulones")
def _check_tension(
    s: Sheet, joint: ThinBoltedJoint, forces: FastenerForces, edition: str
) -> Answer:
    if not forces.has("bolt_tension"):
        return NotApplicable("The bolts are not pulled.")
    together = [bolt_strength.check_tension_with_shear] * forces.is_in_plane
    with under_301(s, edition), owing(s, bolt_strength.check_bolt_tension, *together):
        bolt_strength.check_bolt_tension(s, "T_1")
        if forces.is_in_plane:
            planes = "2" * (len(joint.sheets) == 3)
            bolt_strength.check_tension_with_shear(s, joint.bolts, "T_1", "V_1", planes)
    gap, name = "La norma no le da una fórmula.", "Punzonado de la chapa por el bulón"
    return justified(s, name, gap, joint.justification, state="pull_over")


THIN_BOLTED_JOINT = CheckType(
    title="Unión abulonada de chapas delgadas",
    summary="Bolts in bearing through two or three sheets, of which one has 4.76 mm at most.",
    inputs=ThinBoltedJoint,
    run=check_bolted,
    rivals=named_steels,
    example="""\
sheets: [2 mm, 4.75 mm]
steel: F-24
bolts: M12 4.6
count: 2
edge: 25 mm
pitch: 50 mm
forces: {tension: 15 kN}
""",
    clauses=(sheets.enter_sheets, sheets.rupture_strengths, bearing_strength),
    not_covered=(
        "Oversized and slotted holes, slip, a moment on the group, and the joined members.",
        "The sheet's pull-over under a bolt in tension, which is unverified.",
    ),
)
