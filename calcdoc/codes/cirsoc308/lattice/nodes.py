"""The nodes: the bend of the web, the eccentricity that it leaves, and its secondary moments."""

from typing import NamedTuple, TypeAlias

from calcdoc.codes.cirsoc308.code import book
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice
from calcdoc.codes.cirsoc308.lattice.layout import Chord, Face, chords_of, chords_on
from calcdoc.codes.formulas import magnitude
from calcdoc.sheet import Answer, NotApplicable, Sheet, Step, Working, clause, limit_state
from calcdoc.steel.shapes import Angle

_ROUND = book("node.round_chord", "6.1")
_PROFILE = book("node.angle_chord", "6.3")
_NIL = 1e-9


class NodeMoments(NamedTuple):
    """What each bar takes of an eccentric node's moment. A chord that is a profile takes it all."""

    chord: Step
    diagonal: Step | None = None
    post: Step | None = None


# The eccentric nodes of one face, by the mark of their chord.
FaceMoments: TypeAlias = dict[str, NodeMoments]

# The bend that centres a node, and the eccentricity that any other leaves. Each is a formula and
# its number, by where the web is welded and by its pattern.
_CENTRING = {
    "round zigzag": ("({c}*cos({a}) + {D}*(2*cos({a}) - 1))/(1 - cos({a}))", "(12-8)"),
    "round n": ("{c}/tan({a}) - {D}", ""),
    "leg zigzag": ("(0.7*{c} - {D}*(gamma + 1/(2*cos({a}))))/(1/(2*cos({a})) - 0.5)", "(12-19)"),
    "leg n": ("(1.4*{c} - 2*{D}*(gamma + 1))/tan({a}) - {D}", "(12-22)"),
    "toe zigzag": ("(1.4*{c}*cos({a}) + {D}*(2*cos({a}) - 1))/(1 - cos({a}))", "(12-25)"),
    "toe n": ("1.4*{c}/tan({a}) - {D}", "(12-27)"),
}
_ECCENTRICITY = {
    "round zigzag": ("({i} + {D})/(2*cos({a})) - (0.5*{c} + {D} + 0.5*{i})", "(12-9)"),
    "round n": ("({i} + {D})/2*tan({a}) - 0.5*{c}", "(12-14)"),
    "leg zigzag": ("({i} + {D})/(2*cos({a})) - {i}/2 + gamma*{D} - 0.7*{c}", "(12-20)"),
    "leg n": ("({i} + {D})/2*tan({a}) + (gamma + 1)*{D} - 0.7*{c}", "(12-23)"),
    "toe zigzag": ("({i} + {D})/(2*cos({a})) - (0.7*{c} + {D} + 0.5*{i})", "(12-26)"),
    "toe n": ("({i} + {D})/2*tan({a}) - 0.7*{c}", "(12-28)"),
}


def tag_of(lattice: Lattice, face: Face, chord: Chord) -> str:
    """What ends the names of the node between them."""
    return face.mark + chord.mark * (chords_of(lattice)[1].mark == "2")


def seat_of(lattice: Lattice, chord: Chord) -> str:
    if chord.is_round:
        return "round"
    return (lattice.welded_to or "toe") if isinstance(chord.given.section.shape, Angle) else "toe"


@limit_state("Detalles de los nudos")
def check_nodes(s: Sheet, lattice: Lattice, face: Face) -> list[Answer]:
    """Works out the eccentricity e of each node of the face, and checks it and the web's bend."""
    s.heading(f"Nudos, {face.words}")
    chords = chords_on(lattice, face)
    if lattice.gamma:
        s.once(
            Sheet.input, "gamma", lattice.gamma, "Factor de superposición de la diagonal con el ala"
        )
    if lattice.bend_diameter == "centred":
        for chord in chords:
            s.let(f"e_{tag_of(lattice, face, chord)} = 0 mm", "Excentricidad: los ejes concurren")
        return [NotApplicable("The bars are cut, and their axes meet.")]
    for chord in chords:
        (round_centring if chord.is_round else profile_centring)(s, lattice, face, chord)
    found = [bend_diameter(s, lattice, face)]
    for chord in chords:
        limit = round_eccentricity if chord.is_round else profile_eccentricity
        found += limit(s, lattice, face, chord)
    return found


def _formula(
    table: dict[str, tuple[str, str]], lattice: Lattice, face: Face, chord: Chord
) -> tuple[str, str]:
    size = chord.bar.d if chord.is_round else f"b_{chord.mark}"
    formula, number = table[f"{seat_of(lattice, chord)} {lattice.pattern}"]
    return formula.format(c=size, a=face.alpha, D=face.diagonal.d, i=f"d_i{face.mark}"), number


def _centring(s: Sheet, lattice: Lattice, face: Face, chord: Chord) -> None:
    if isinstance(chord.given.section.shape, Angle) and not lattice.welded_to:
        s.note("La celosía se suelda a la punta del ala del ángulo.", "assumption")
    formula, number = _formula(_CENTRING, lattice, face, chord)
    words = "Diámetro de doblado que centra el nudo"
    s.let(f"d_i0{tag_of(lattice, face, chord)} = {formula} -> mm", words, number)


round_centring, profile_centring = clause(_ROUND)(_centring), clause(_PROFILE)(_centring)


@clause(book("node.bend_diameter", "6.1"))
def bend_diameter(s: Sheet, lattice: Lattice, face: Face) -> Answer:
    """2.5 diameters up to 16 mm, and 5 above; 4 and 6 if F_y is over 250 MPa."""
    bar, name, least = face.diagonal.d, f"d_i{face.mark}", f"d_i{face.mark}_min"
    row = s.choose(
        (f"F_yD <= 250 MPa and {bar} <= 16 mm", "Acero dulce, barra delgada"),
        ("F_yD <= 250 MPa", "Acero dulce, barra gruesa"),
        (f"{bar} <= 16 mm", "Acero de mayor fluencia, barra delgada"),
        otherwise="Acero de mayor fluencia, barra gruesa",
    )
    s.let(f"{least} = {('2.5', '5', '4', '6')[row]}*{bar} -> mm", "Diámetro mínimo de doblado")
    words = "Diámetro interior de doblado"
    if isinstance(lattice.bend_diameter, Working):
        s.input(name, lattice.bend_diameter, words, unit="mm")
        return s.check(f"{name} >= {least}", f"Diámetro de doblado, {face.words}", kind="detailing")
    centring = [f"d_i0{tag_of(lattice, face, chord)}" for chord in chords_on(lattice, face)]
    best = min(centring, key=s.__getitem__)
    fits = s.holds(f"2*{best} <= min({face.width}, s)")
    s.let(f"{name} = {f'max({least}, {best})' if fits else least} -> mm", words)
    s.note(
        f"La celosía ({face.words}) se dobla con un diámetro interior de {{{name} -> mm}}.",
        "assumption",
    )
    return NotApplicable("The diameter is chosen here, and is no less than the least.")


def _eccentricity(s: Sheet, lattice: Lattice, face: Face, chord: Chord) -> str:
    formula, number = _formula(_ECCENTRICITY, lattice, face, chord)
    name = f"e_{tag_of(lattice, face, chord)}"
    if abs(s[formula]) < _NIL:
        s.let(f"{name} = 0 mm", "Excentricidad: el nudo queda centrado")
    else:
        s.let(f"{name} = {formula} -> mm", "Excentricidad del nudo", number)
    return name


def check_name(lattice: Lattice, face: Face, chord: Chord, subject: str) -> str:
    return f"{subject}, {face.words}" + f", {chord.words}" * (len(chords_on(lattice, face)) > 1)


@clause(_ROUND)
def round_eccentricity(s: Sheet, lattice: Lattice, face: Face, chord: Chord) -> list[Answer]:
    """The moment V·s·e/h of an eccentric node is shared by stiffness among its bars. In a member
    in compression, e is at most half the chord's diameter."""
    e = _eccentricity(s, lattice, face, chord)
    return [_limit_eccentricity(s, lattice, face, chord, e, f"{chord.bar.d}/2")]


@clause(_PROFILE)
def profile_eccentricity(s: Sheet, lattice: Lattice, face: Face, chord: Chord) -> list[Answer]:
    """The chord takes the whole moment of an eccentric node, half on each side. On a leg's face,
    e ≤ 0.3·b − 2.5·t. In a member in compression, e is at most a quarter of the leg."""
    e, leg = _eccentricity(s, lattice, face, chord), f"b_{chord.mark}"
    found = []
    if seat_of(lattice, chord) == "leg":
        name = check_name(lattice, face, chord, "Lugar para soldar la diagonal al ala")
        number = "(12-24)" if lattice.has_posts else "(12-21)"
        # Rearranged, so that both sides are positive whatever the sign of e.
        room = f"0.7*{leg} + {e} + 2.5*t_{chord.mark} <= {leg}"
        found.append(s.check(room, name, number, kind="detailing"))
    return [*found, _limit_eccentricity(s, lattice, face, chord, e, f"{leg}/4")]


def _limit_eccentricity(
    s: Sheet, lattice: Lattice, face: Face, chord: Chord, e: str, limit: str
) -> Answer:
    if not (lattice.carries("compression") and s[e]):
        return NotApplicable("The limit is for an eccentric node of a member in compression.")
    name = check_name(lattice, face, chord, "Excentricidad del nudo")
    return s.check(f"{magnitude(s, e)} <= {limit}", name, kind="detailing")


def secondary_moments(s: Sheet, lattice: Lattice, face: Face, shear: str) -> FaceMoments:
    """Gives the moments that `shear` causes at each node of the face that is eccentric."""
    found = {}
    for chord in chords_on(lattice, face):
        tag = tag_of(lattice, face, chord)
        share = _share_round if chord.is_round else _share_profile
        if s[f"e_{tag}"]:
            moment = f"{shear}*s*{magnitude(s, f'e_{tag}')}/{face.lever}"
            found[chord.mark] = share(s, lattice, face, chord, moment)
    return found


@clause(_ROUND)
def _share_round(s: Sheet, lattice: Lattice, face: Face, chord: Chord, moment: str) -> NodeMoments:
    """Round chords, diagonals and posts share a node's moment by their stiffness."""
    tag, bar, d, h = tag_of(lattice, face, chord), face.diagonal.d, f"L_D{face.mark}", face.width
    thin, thick = f"({bar}/{chord.bar.d})^4", f"({chord.bar.d}/{bar})^4"
    shares = {
        "c": (f"0.5*M_n{tag}/(1 + {thin}*s/{d})", "(12-11)"),
        "D": (f"0.5*M_n{tag}/(1 + {thick}*{d}/s)", "(12-12)"),
    }
    if lattice.has_posts:
        shares = {
            "c": (f"M_n{tag}/(2 + {thin}*(s/{d} + s/{h}))", "(12-16)"),
            "D": (f"M_n{tag}/(1 + 2*{thick}*{d}/s + {d}/{h})", "(12-17)"),
            "M": (f"M_n{tag}/(1 + 2*{thick}*{h}/s + {h}/{d})", "(12-18)"),
        }
    number = "(12-15)" if lattice.has_posts else "(12-10)"
    s.let(f"M_n{tag} = {moment} -> kN*cm", "Momento secundario en el nudo", number)
    takers = {"c": "el cordón", "D": "la diagonal", "M": "el montante"}
    steps = [
        s.let(f"M_{mark}{tag} = {formula} -> kN*cm", f"Parte que toma {takers[mark]}", number)
        for mark, (formula, number) in shares.items()
    ]
    return NodeMoments(*steps)


@clause(_PROFILE)
def _share_profile(
    s: Sheet, lattice: Lattice, face: Face, chord: Chord, moment: str
) -> NodeMoments:
    """An angle or a tee takes half the node's moment on each side."""
    tag = tag_of(lattice, face, chord)
    s.let(f"M_n{tag} = {moment} -> kN*cm", "Momento secundario en el nudo", "(12-29)")
    half = s.let(f"M_c{tag} = 0.5*M_n{tag} -> kN*cm", "Parte que toma el cordón", "(12-30)")
    return NodeMoments(half)
