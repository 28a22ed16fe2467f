"""What each shape may carry, and the proportions and slenderness that it must keep."""

from calcdoc.codes.cirsoc301.built_up.traces import Bound, loose_strengths, without
from calcdoc.codes.cirsoc308.code import book
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice, LatticeForces
from calcdoc.codes.cirsoc308.lattice.layout import arch_of, chords_of, faces_of
from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.members.buckling_input import Arch
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Check, NotApplicable, Sheet, clause, limit_state

_LIMITS = book("lattice.limits", "4")
_SLENDERNESS = "Esbeltez límite de la barra armada"
# Chords of different profiles cannot have the very same area.
_EQUAL_AREAS = 0.02
_BEYOND_BENDING = ("compression", "tension", "M_y", "V_x", "T")


def bounds(s: Sheet, lattice: Lattice, forces: LatticeForces) -> dict[str, Bound]:
    """What a force that is a trace is measured against. An axial one meets the chords' couple."""
    top, bottom = chords_of(lattice)
    F_y = min(s["F_y1"], s[bottom.bar.F_y])
    sections = [chord.given.section for chord in (top, bottom) for _ in range(chord.count)]
    bending, torque = loose_strengths(sections, F_y)
    inertia = sum(min(each.properties["I_x"], each.properties["I_y"]) for each in sections)
    axial = Bound(max(abs(forces.value("M_x")) / s["h"], s["E/L^2"] * inertia))
    found = {"T": Bound(torque)}
    if not lattice.is_closed:
        found |= {"M_y": Bound(bending), "V_x": Bound(bending / s["L"]), "tension": axial}
    for face in faces_of(lattice) if lattice.is_closed else ():
        couple = 0.9 * F_y * s[f"I_{face.axis}/{face.lever}"]
        found[f"M_{face.axis}"] = Bound(couple, has_rule=True)
    if not lattice.is_closed or _has_unequal_chords(s, lattice):
        found["compression"] = axial
    return found


def _has_unequal_chords(s: Sheet, lattice: Lattice) -> bool:
    return abs(s[f"A_{chords_of(lattice)[1].mark}/A_1"] - 1) > _EQUAL_AREAS


@clause(book("lattice.scope", "2"))
def within_scope(s: Sheet, lattice: Lattice) -> Lattice:
    """A tee or a flat lattice takes bending about x alone. Compression needs chords of equal area,
    or a `justification`. Forces come from an elastic analysis, without redistribution."""
    if not lattice.is_closed and lattice.carries(*_BEYOND_BENDING):
        reason = "Las secciones Te y planas solo admiten flexión simple alrededor del eje x."
        s.unverified("Campo de validez", reason)
        lattice = without(lattice, lambda _: _BEYOND_BENDING)
    origins = (forces.origin for forces in lattice.forces.values())
    order = (
        "segundo" if all(o.route == "structure" and o.is_amplified for o in origins) else "primer"
    )
    s.note(
        f"Las solicitaciones son de un análisis elástico de {order} orden, sin redistribución, y "
        "las de cada combinación actúan en una misma sección. Salvo que se dé el momento local del "
        "cordón, las cargas y los apoyos caen en los nudos.",
        "assumption",
    )
    if lattice.shape == "triangular" and lattice.carries("V_x"):
        s.note("El corte V_x actúa en el plano de la cara superior, sin torsión.", "assumption")
    if _has_unequal_chords(s, lattice) and lattice.carries("compression"):
        reason = "El método para barras armadas comprimidas supone cordones de igual sección."
        out_of_scope(s, reason, lattice.justification, state="unequal_chords")
    return lattice


@limit_state("Proporciones de la barra armada")
@clause(_LIMITS)
def proportions(s: Sheet, lattice: Lattice) -> list[Check] | NotApplicable:
    """A beam spans 35 depths, or 45 if continuous; a tie's L/r is at most 300. A width under h/2
    or L_b/75 (L_b/110 in an arch) only draws a warning."""
    arch = arch_of(lattice)
    # A tie is no beam while its moment leaves every chord in tension, nor is a member whose
    # compression adds more than a tenth to the force that its moment puts in a chord.
    is_beam = any(
        abs(f.value("M_x")) / s["h"] > f.value("tension") / 3 + 5 * f.value("compression")
        for f in lattice.forces.values()
    )
    found = arch_limits(s, lattice, arch) if arch else []
    if is_beam and not arch:
        span, limit = "L", 45 if lattice.continuous else 35
        if lattice.has_free_tip("x"):
            span, limit = "2*L", 35
            s.note("La relación límite se aplica al doble de la luz del voladizo.", "departure")
        name = "Relación entre luz y altura"
        found.append(s.check(f"{span}/h <= {limit}", name, kind="detailing"))
    if lattice.carries("tension"):
        name = "Esbeltez límite a tracción"
        found.append(s.check("max(L_x/r_x, L_y/r_y) <= 300", name, kind="detailing"))
    if lattice.b and lattice.carries("compression", "M_x", "T"):
        _advise_width(s, lattice, 110 if arch else 75)
    return found or NotApplicable("It is neither an arch, a beam nor a tie.")


def _advise_width(s: Sheet, lattice: Lattice, divisor: int) -> None:
    lengths = [lattice.L_y or lattice.length] * lattice.carries("compression")
    for forces in lattice.forces.values():
        for moment in forces.senses():
            own = lattice.L_b if moment.value > 0 else lattice.L_b_bottom
            lengths.append(forces.L_b or own or lattice.length)
    least = max([s["h"] / 2, *(length.value / divisor for length in lengths)])
    if s["b"] < least * (1 - 1e-9):
        source = f"El mayor de h/2 y L_b/{divisor}"
        s.given("b_rec", least, LENGTH, "Ancho mínimo recomendado", source=source)
        s.warn(
            "El ancho es menor que el recomendado, {b_rec}. Se lo admite si verifican todos los "
            "estados límite.",
            Problem(f"'b' is under the advised h/2 or L_b/{divisor}", "", lattice.where("b")),
        )


@clause(book("arch.geometry", "4"))
def arch_limits(s: Sheet, lattice: Lattice, arch: Arch) -> list[Check]:
    """An arch spans at most 55 depths and 110 radii of gyration. A rise over a tenth of the span
    is outside the scope, unless there is a `justification`."""
    s.input("L_arco", arch.span, "Luz del arco")
    s.input("f", arch.rise, "Flecha del arco")
    if not s.decide("L_arco/f >= 10", yes="Arco de pequeña curvatura", no="Arco peraltado"):
        reason = "Las reglas valen para arcos cuya flecha no supera la décima parte de la luz."
        out_of_scope(s, reason, lattice.justification, state="deep_arch")
    limits = (("L_arco/h <= 55", "altura"), ("L_arco/r_x <= 110", "radio de giro"))
    return [s.check(c, f"Relación entre luz y {of} del arco", kind="detailing") for c, of in limits]


@limit_state(_SLENDERNESS)
@clause(_LIMITS)
def column_slenderness(s: Sheet, lattice: Lattice) -> Check:
    """λ_m is at most 150, or 250 in a straight secondary member."""
    limit = 250 if lattice.secondary and not arch_of(lattice) else 150
    return s.check(f"max(lambda_mx, lambda_my) <= {limit}", _SLENDERNESS, kind="detailing")


@limit_state("Rigidez de las presillas")
@clause(book("lattice.battens", "10.3"))
def battens(s: Sheet, lattice: Lattice) -> list[Check] | NotApplicable:
    """The end battens are 10 times as stiff as a chord in compression, and 6 times in tension."""
    if not lattice.end_battens:
        s.note("Las presillas o marcos de los extremos[[: no se dio `end_battens`]].", "excluded")
        return NotApplicable("None are given, and the memoria lists them as excluded.")
    section = lattice.end_battens.section
    factor, number = (10, "(12-60)") if lattice.carries("compression") else (6, "(12-38)")
    s.heading("Presillas extremas")
    words, source = "Momento de inercia de una presilla en su plano", f"Geometría de {section.name}"
    s.given("I_p", section.properties["I_x"], 4 * LENGTH, words, source=source)
    sections = [chord.given.section for chord in chords_of(lattice)]
    inertia = max(each.properties[key] for each in sections for key in ("I_x", "I_y"))
    words = "Mayor momento de inercia de una barra del cordón"
    s.given("I_1", inertia, 4 * LENGTH, words, source="Geometría del cordón")
    s.note("Cada plano de presillas rigidiza una barra de cada cordón: se comparan una a una.")
    name, least = "Rigidez de las presillas", f"{factor}*I_1/s"
    return [
        s.check(f"I_p/{face.width} >= {least}", f"{name}, {face.words}", number, kind="detailing")
        for face in faces_of(lattice)
    ]
