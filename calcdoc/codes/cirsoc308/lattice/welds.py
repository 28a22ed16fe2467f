"""The welds between the web and the chords."""

from calcdoc.codes.cirsoc301.joints import fillet
from calcdoc.codes.cirsoc301.joints.electrode import enter_electrode
from calcdoc.codes.cirsoc308.code import book, under_301
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice
from calcdoc.codes.cirsoc308.lattice.layout import Chord, Face, chords_of, chords_on
from calcdoc.codes.cirsoc308.lattice.nodes import check_name, seat_of, tag_of
from calcdoc.codes.justification import justified
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, Check, NotApplicable, Owed, Sheet, clause, limit_state, owing

_NAME = "Soldadura de los nudos"


@limit_state("Tipo y tamaño de las soldaduras")
def enter_welds(s: Sheet, lattice: Lattice) -> list[Answer] | NotApplicable:
    welds, chords = lattice.welds, chords_of(lattice)
    if welds is None:
        s.note(
            "Las soldaduras de los nudos[[: no se dio `welds`]]. No es necesario verificarlas si "
            "llenan el encuentro de las barras (Troglia, 12.1.17).",
            "excluded",
        )
        return NotApplicable("None are given, and the memoria lists them as excluded.")
    s.heading("Soldaduras de los nudos")
    enter_electrode(s, welds.electrode)
    found: list[Answer] = []
    if any(chord.is_round for chord in chords) and lattice.shape != "triangular":
        gap = "Con cordones circulares, solo se dispone de las fórmulas de la sección triangular."
        found.append(justified(s, _NAME, gap, lattice.justification, state="welds"))
    profiles = [f"t_{chord.mark}" for chord in chords if not chord.is_round]
    if bool(profiles) != bool(welds.leg) or bool(profiles) != bool(welds.length):
        cause = "'leg' and 'length' are both needed on angles and tees, and only on them"
        raise InputError(cause, "", welds.where())
    if not profiles:
        return found or NotApplicable("A weld that fills the meeting of two bars has no size.")
    s.input("w", welds.leg, "Lado de los filetes", unit="mm")
    s.input("L_w", welds.length, "Longitud de cada uno de los dos filetes", unit="mm")
    if s["L_w"] >= s["s"]:
        cause = "the welds' 'length' is more than the 'spacing'"
        raise InputError(cause, "", welds.where("length"))
    owed: list[Owed] = [fillet.check_fillet_size, fillet.effective_leg]
    with under_301(s, "filete", "Resistencia del filete") as part, owing(part, *owed):
        found += fillet.check_fillet_size(part, max(profiles, key=s.__getitem__), "")
        R_dw = fillet.fillet_strength(part, fillet.effective_leg(part, "L_w").name)
    s.adopt(R_dw)
    return found


@limit_state(_NAME)
def check_welds(s: Sheet, lattice: Lattice, face: Face, shear: str) -> list[Check] | NotApplicable:
    found = []
    for chord in chords_on(lattice, face) if lattice.welds else ():
        if not chord.is_round:
            found.append(on_profile(s, lattice, face, chord, shear))
        elif lattice.shape == "triangular":
            found.append(on_round_bar(s, lattice, face, chord, shear))
    return found or NotApplicable("No welds are given, or `enter_welds` said that no rule fits.")


@clause(book("weld.round_chord", "17"))
def on_round_bar(s: Sheet, lattice: Lattice, face: Face, chord: Chord, shear: str) -> Check:
    """The stress on the weld that fills the meeting of two bars, for triangular lattices only.
    An inward eccentricity counts as none."""
    tag, bar = tag_of(lattice, face, chord), face.diagonal.d
    outward = s[f"e_{tag}"] > 0
    arm = f"({chord.bar.d} + 2*e_{tag})" if outward else chord.bar.d
    factor = "0.65*" * lattice.has_posts + "2*" * (not face.is_inclined)
    formula = f"{factor}{shear}/({bar}^2*tan({face.alpha}))*sqrt(0.26 + 0.73*({arm}/{bar})^2)"
    number = f"(12-{148 + 2 * outward + (not face.is_inclined)})"
    s.let(f"f_u{tag} = {formula}", "Tensión requerida en la soldadura", number)
    return s.check(f"f_u{tag} <= 0.60*0.60*F_EXX", check_name(lattice, face, chord, _NAME))


@clause(book("weld.angle_chord", "17"))
def on_profile(s: Sheet, lattice: Lattice, face: Face, chord: Chord, shear: str) -> Check:
    """Two fillets take the change of chord force and its moment, elastically."""
    tag, on_leg = tag_of(lattice, face, chord), seat_of(lattice, chord) == "leg"
    number = f"(12-{153 + 2 * lattice.has_posts + (not on_leg)})"
    change = face.share(shear if lattice.has_posts else f"2*{shear}", f"tan({face.alpha})")
    s.let(f"Delta_N{tag} = {change}", "Fuerza que transmite la soldadura", number)
    arm = f"0.7*b_{chord.mark} + e_{tag}"
    if on_leg:
        arm += f" - 0.5*{face.diagonal.d}"
        s.note(
            "En el brazo de la soldadura no se descuenta la superposición con el ala.", "departure"
        )
    s.let(f"M_w{tag} = Delta_N{tag}*abs({arm}) -> kN*cm", "Momento en la soldadura", number)
    formula = f"sqrt((Delta_N{tag}/(2*L_w))^2 + (3*M_w{tag}/L_w^2)^2) -> kN/cm"
    s.let(f"R_uw{tag} = {formula}", "Fuerza por unidad de longitud del filete")
    return s.check(f"R_uw{tag} <= R_dw", check_name(lattice, face, chord, _NAME))
