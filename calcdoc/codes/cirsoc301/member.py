"""`check: member`: every limit state that applies to the section and its forces."""

from calcdoc.codes.cirsoc301 import (
    bending,
    compression,
    materials,
    second_order,
    slender_elements,
    tension,
)
from calcdoc.codes.elements.combinations import for_each_combination
from calcdoc.codes.elements.member_input import Member, MemberForces
from calcdoc.codes.elements.section_sheet import enter_piece, enter_section
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.sheet.clauses import clauses_in
from calcdoc.sheet.records import Working
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import RolledI

_FORCES = {
    "compression": ("P_u", "Compresión requerida"),
    "tension": ("T_u", "Tracción requerida"),
    "M_x": ("M_x", "Momento flector alrededor de x"),
    "M_y": ("M_y", "Momento flector alrededor de y"),
    "V_y": ("V_y", "Corte paralelo al alma"),
    "V_x": ("V_x", "Corte paralelo a las alas"),
    "T": ("M_t", "Momento torsor"),
}


def check_member(s: Sheet, member: Member) -> None:
    section = member.section.section
    count = round(member.count.value) if member.count else 1
    enter_piece(s, member.section, member.steel.name, member.length.value, count)
    s.heading(f"Sección {section.name}")
    enter_section(s, member.section, symbols={"A": "A_g"})
    s.heading("Acero y longitudes")
    materials.strengths(s, member.steel, section.shape.max_thickness, product_of(section))
    materials.elastic_constants(s)
    _enter_lengths(s, member)
    if not isinstance(section.shape, RolledI):
        s.unverified("Resistencia de la barra", "Solo se verifican perfiles doble te laminados.")
        return
    bending.prepare_bending(s, member)
    for_each_combination(s, member.forces, lambda part, forces: _check(part, member, forces))
    bending.check_service(s, member)


def _enter_lengths(s: Sheet, member: Member) -> None:
    s.input("L", member.length, "Longitud de la barra")
    compressed = any(forces.has("compression") for forces in member.forces.values())
    if compressed or any(forces.has("tension") for forces in member.forces.values()):
        s.input("L_x", member.L_x, "Longitud no arriostrada respecto de x", default="L")
        s.input("L_y", member.L_y, "Longitud no arriostrada respecto de y", default="L")
    if compressed:
        s.input("L_z", member.L_z, "Longitud no arriostrada a torsión", default="L")
        s.input(
            "k_x", _number(member.k_x), "Factor de longitud efectiva respecto de x", default="1"
        )
        s.input(
            "k_y", _number(member.k_y), "Factor de longitud efectiva respecto de y", default="1"
        )


def _number(k: object) -> Working | None:
    if k is None or isinstance(k, Working):
        return k
    raise InputError("k must be a number")


def _check(s: Sheet, member: Member, forces: MemberForces) -> None:
    s.heading("Solicitaciones mayoradas")
    for key, (name, description) in _FORCES.items():
        if forces.has(key):
            s.input(name, forces.peak(key), description)
    if "T_u" in s:
        tension.check_tension(s, member.A_e)
    if "P_u" in s:
        compression.check_compression(s)
    axes = "".join(axis for axis in "xy" if f"M_{axis}" in s)
    if axes:
        second_order.required_moments(s, member, axes)
    bending.check_bending(s, member, forces)


MEMBER = CheckType(
    title="Barra",
    summary="A beam, column, tie or beam-column: every limit state that its forces call for.",
    inputs=Member,
    run=check_member,
    example="""\
section: IPE 300
steel: F-24
length: 6 m
L_b: 2 m
forces:
  M_x: 68 kN*m
  V_y: 46 kN
""",
    clauses=(
        *clauses_in(materials, tension, compression, slender_elements, second_order),
        *bending.CLAUSES,
    ),
    not_covered=("Shapes other than the rolled I, slender webs and torsion are unverified.",),
)
