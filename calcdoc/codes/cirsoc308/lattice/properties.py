"""The bars of a lattice, its geometry, and the properties of its section."""

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc308 import bars
from calcdoc.codes.cirsoc308.code import book
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice, callout, round_bar
from calcdoc.codes.cirsoc308.lattice.layout import Face, chords_of, distinct_chords, faces_of
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.pieces.section_sheet import sizes_of
from calcdoc.quantities.dimensions import AREA
from calcdoc.sheet import Sheet, clause
from calcdoc.sheet.records import Piece
from calcdoc.steel.grades import product_of

_UNCONFIRMED = (
    "[[No están confirmadas las figuras 12-15 y 12-16:|La esbeltez]] lambda_1 es [[el|la]] de las "
    "barras del Grupo IV con igual celosía, y el cordón pandea localmente en un paso."
)


def enter_size(s: Sheet, name: str, given: GivenSection, key: str, words: str) -> None:
    if key in given.typed:
        s.input(name, given.typed[key], words, unit="mm")
    else:
        size = sizes_of(given.section.shape)[key]
        s.given(name, size, "mm", words, source=f"Dimensiones de {given.section.name}")


def enter_geometry(s: Sheet, lattice: Lattice) -> None:
    s.input("L", lattice.length, "Longitud de la barra armada")
    s.input("h", lattice.h, "Altura entre ejes de cordones")
    if lattice.b:
        s.input("b", lattice.b, "Ancho entre ejes de cordones")
    s.input("s", lattice.spacing, "Paso entre nudos de un cordón")
    for chord, words in distinct_chords(lattice).items():
        section, mark = chord.given.section, chord.mark
        if chord.is_round:
            enter_size(s, f"d_{mark}", chord.given, "D", f"Diámetro del {words}")
            s.let(f"A_{mark} = pi*d_{mark}^2/4", f"Área de una barra del {words}")
            continue
        thickness = "t" if "t" in sizes_of(section.shape) else "t_w"
        enter_size(s, f"b_{mark}", chord.given, "d", f"Lado del perfil del {words}")
        enter_size(s, f"t_{mark}", chord.given, thickness, f"Espesor del perfil del {words}")
        area, source = section.properties["A"], f"Geometría de {section.name}"
        s.given(f"A_{mark}", area, AREA, f"Área de un perfil del {words}", source=source)
    for face in faces_of(lattice):
        _enter_face(s, lattice, face)


def _enter_face(s: Sheet, lattice: Lattice, face: Face) -> None:
    bar, run = face.diagonal, "s" if lattice.has_posts else "(s/2)"
    s.input(bar.d, face.diameter, f"Diámetro de la celosía, {face.words}", unit="mm")
    s.let(f"{bar.area} = pi*{bar.d}^2/4", f"Área de una barra de la celosía, {face.words}")
    if face.is_inclined:
        s.let("beta = atan(b/(2*h)) -> deg", "Inclinación de las caras laterales")
        s.let("h_v = h/cos(beta)", "Altura de una cara lateral")
    s.let(f"L_{bar.mark} = sqrt({run}^2 + {face.width}^2)", "Longitud de una diagonal")
    slope = f"{'' if lattice.has_posts else '2*'}{face.width}/s"
    s.let(f"{face.alpha} = atan({slope}) -> deg", "Ángulo entre diagonal y cordón")


def enter_steels(s: Sheet, lattice: Lattice) -> None:
    bars.elastic_modulus(s)
    for chord, words in distinct_chords(lattice).items():
        section = chord.given.section
        size, product = section.shape.max_thickness, product_of(section)
        bars.material(s, lattice.steel, size, chord.mark, f" del {words}", product)
    size = max(face.diameter.value for face in faces_of(lattice))
    bars.material(s, lattice.web_steel or lattice.steel, size, "D", " de la celosía")


@clause(book("lattice.properties", "3"))
def section_properties(s: Sheet, lattice: Lattice) -> None:
    """By Steiner's theorem, without the chords' own inertia. A tee counts on 0.86 of its I_x.
    The chord on a triangle's axis adds nothing to I_y. Welded chords have no holes: A_n = A_g."""
    top, bottom = chords_of(lattice)
    above, below = (chord.times(f"A_{chord.mark}") for chord in (top, bottom))
    total = f"{top.count + bottom.count}*A_1" if bottom.mark == "1" else f"{above} + {below}"
    s.let(f"A_g = {total}", "Área bruta, igual a la neta", "(12-1)")
    factor = "0.86*" * (lattice.shape == "tee")
    s.let(f"I_x = {factor}h^2*{above}*{below}/A_g", "Momento de inercia respecto de x", "(12-3)")
    s.let("r_x = sqrt(I_x/A_g)", "Radio de giro respecto de x", "(12-5)")
    if not lattice.is_closed:
        return
    if lattice.shape == "rectangular":
        s.let("I_y = A_g*(b/2)^2", "Momento de inercia respecto de y", "(12-4)")
    else:
        s.let("I_y = 2*A_1*(b/2)^2", "Momento de inercia respecto de y")
        s.note(
            "En la sección triangular I_y sale del teorema de Steiner. Repartir el cordón inferior "
            "entre ambos lados en la ecuación (12-4), como indica Troglia, lo sobrestima.",
            "departure",
        )
    s.let("r_y = sqrt(I_y/A_g)", "Radio de giro respecto de y", "(12-6)")


@clause(book("lattice.modified_inertia", "5"))
def shear_slenderness(s: Sheet, lattice: Lattice, axis: str) -> None:
    """λ_1 stands for the shear flexibility of the web, and I_m = (kL/λ_m)²·A_g includes it."""
    (face,) = (face for face in faces_of(lattice) if face.axis == axis)
    name, bar, lever = f"lambda_1{axis}", face.diagonal, face.lever
    s.once(Sheet.note, _UNCONFIRMED, "departure")
    planes = f"{face.planes}*" * (face.planes > 1)
    cube = f"L_{bar.mark}^3"
    cubes = f"A_g*({cube} + {face.width}^3)" if lattice.has_posts else f"2*A_g*{cube}"
    formula = f"pi*sqrt({cubes}/({planes}{bar.area}*s*{lever}^2))"
    s.let(f"{name} = {formula}", f"Esbeltez por corte de la celosía, respecto de {face.axis}")


@clause(book("lattice.modified_inertia", "5"))
def modified_inertia(s: Sheet, lattice: Lattice, face: Face, length: str, suffix: str = "") -> None:
    """The web's shear lowers the inertia, through the modified slenderness."""
    axis = face.axis
    s.once(shear_slenderness, lattice, axis)
    slenderness = f"lambda_m{axis}{suffix}"
    formula = f"sqrt(({length}/r_{axis})^2 + lambda_1{axis}^2)"
    s.let(f"{slenderness} = {formula}", f"Esbeltez modificada respecto de {axis}", "(12-50)")
    words = f"Momento de inercia modificado respecto de {axis}"
    s.let(f"I_m{axis}{suffix} = ({length}/{slenderness})^2*A_g", words, "(12-7)")


@clause(book("lattice.torsion_constant", "11.3"))
def torsion_constant(s: Sheet, lattice: Lattice) -> None:
    """J_r, which goes with E. The source has none for a triangle with posts."""
    if not lattice.has_torsion_constant:
        return
    formula, number = "b^2*h^2*s/(L_Dh^3/A_Dh + L_Dv^3/A_Dv)", "(12-78)"
    if lattice.shape == "triangular":
        formula, number = "0.5*b^2*h^2*s/(L_Dh^3/A_Dh + 2*L_Dv^3/A_Dv)", "(12-83)"
    elif lattice.has_posts:
        formula, number = "2*b^2*h^2*s/((L_Dh^3 + b^3)/A_Dh + (L_Dv^3 + h^3)/A_Dv)", "(12-79)"
    s.let(f"J_r = {formula}", "Módulo de torsión", number)


def count_steel(s: Sheet, lattice: Lattice) -> None:
    """Adds the bars, without the end frames, to the take-off, and names the lattice."""
    members = whole(lattice.count)
    length, panels = s["L"], s["L/s"]
    web_steel = (lattice.web_steel or lattice.steel).name
    pieces = [(c.given, lattice.steel.name, length, c.count) for c in chords_of(lattice)]
    for face in faces_of(lattice):
        diagonal = s[f"L_{face.diagonal.mark}"]
        bent = diagonal + (s[face.width] if lattice.has_posts else diagonal)
        pieces.append((round_bar(face.diameter), web_steel, bent * panels, face.planes))
    if lattice.crossbar:
        pieces.append((lattice.crossbar, web_steel, s["b"], round(panels) + 1))
    if stiffeners := lattice.stiffeners:
        number = round(length / stiffeners.spacing.value) + 1
        pieces.append((round_bar(stiffeners.diameter), web_steel, s["sqrt(4*h^2 + b^2)"], number))
    for given, steel, size, number in pieces:
        section = given.section
        s.count(Piece(section.name, steel, section.properties["A"], size, number * members))
    sizes = "×".join(f"{size.value * 100:.4g}" for size in (lattice.h, lattice.b) if size)
    chords = " y ".join(callout(chord.given) for chord in distinct_chords(lattice))
    shape = {"tee": "Te", "flat": "Plana"}.get(lattice.shape, lattice.shape.capitalize())
    s.subject = f"{shape} {sizes.replace('.', ',')} cm, cordones {chords}, {lattice.steel.name}"
