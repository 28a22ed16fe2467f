"""The checks of a built-up member's chords and links, under what the combinations ask of them."""

import math
from collections.abc import Iterator

from calcdoc.codes.amounts import in_millimetres
from calcdoc.codes.cirsoc301.built_up.as_one import Column
from calcdoc.codes.cirsoc301.built_up.chords import Demands
from calcdoc.codes.cirsoc301.built_up.components import Component, check_component, value_of
from calcdoc.codes.cirsoc301.built_up.inputs import BuiltUp
from calcdoc.codes.forces.origin import Traced, derived
from calcdoc.codes.formulas import greatest, present
from calcdoc.codes.pieces.link_input import Battens
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.sheet import NotApplicable, Sheet, Step, Working, limit_state
from calcdoc.sheet.records import Piece
from calcdoc.steel import shapes
from calcdoc.steel.section import section_of
from calcdoc.steel.shapes import cold_formed_refusal

_TITLES = {
    "cordon": "Cordón entre dos enlaces",
    "cordon_flexado": "Cordón, con flexión alrededor del eje libre",
    "eje_material": "Cordón, con su parte de la flexión",
}


@limit_state("Resistencia de los cordones")
def check_chords(
    s: Sheet, built: BuiltUp, column: Column | None, demands: Demands
) -> list[Component] | NotApplicable:
    if not demands.chords:
        return NotApplicable("The check of the whole member covers its chords.")
    panel = "a"
    if built.lacing and built.bars == 4:
        panel = "L_1"
        s.input(panel, built.lacing.L_1, "Longitud de pandeo de un cordón", default="a")
    return [
        check_chord(s, built, column, kind, sets, panel) for kind, sets in demands.chords.items()
    ]


def check_chord(
    s: Sheet, built: BuiltUp, column: Column | None, kind: str, sets: object, panel: str = "a"
) -> Component:
    """Checks one chord as a member under `sets` of forces, with the lengths of its `kind`."""
    keys = _chord_lengths(s, built, column, kind, value_of(s, panel)) | {"forces": sets}
    if built.A_e:
        keys["A_e"] = s.once(_net_area, built.A_e) if isinstance(built.A_e, Working) else built.A_e
    return check_component(s, kind, _TITLES[kind], built, keys)


def _net_area(s: Sheet, total: Working) -> Working:
    s.input("A_e_total", total, "Área neta efectiva de todas las barras")
    return value_of(s, s.let("A_e1 = A_e_total/n", "Área neta efectiva de una barra").name)


def _chord_lengths(
    s: Sheet, built: BuiltUp, column: Column | None, kind: str, panel: Working
) -> dict[str, object]:
    keys: dict[str, object] = {"length": panel, "L_x": panel, "L_y": panel, "L_b": panel}
    shape = built.section.section.shape
    keys |= {"k_x": "1", "k_y": "1", "L_z": panel if _twists_between_links(shape) else "0 m"}
    keys["second_order"] = "included"
    if kind == "cordon":
        return keys
    if kind == "cordon_flexado" and isinstance(shape, shapes.Angle):
        # An angle buckles with r_i: this length gives it the slenderness of the material axis.
        return keys | {"L_x": value_of(s, "max(k_x*L_x*r_i/r_x1, a)")}
    keys |= {"L_x": value_of(s, "L_x"), "k_x": value_of(s, "k_x")}
    if kind == "cordon_flexado":
        return keys
    if not built.is_amplified:
        del keys["second_order"]
    if built.carries("compression") and s["k_x"] > 1:
        # As about the free axis, amplifying over the whole buckling length stands for the sway.
        keys |= {"L_x": value_of(s, "k_x*L_x"), "k_x": "1"}
    lateral = value_of(s, _lateral_length(s, built))
    keys |= {"length": value_of(s, "L"), "L_b": lateral, "L_b_bottom": lateral}
    # The length at which one chord is as slender as the whole member about the free axis.
    if column:
        twisting = isinstance(column.twist, Step) and "compression.lambda_e*pi*sqrt(E/F_y)*r_y1"
        keys["L_y"] = value_of(s, greatest(present(f"{column.about_y.name}*r_y1", twisting, "a")))
    return keys


def _twists_between_links(shape: shapes.Shape) -> bool:
    """Only an open chord with no warping stiffness does."""
    match shape:
        case shapes.Angle() | shapes.DoubleAngle() | shapes.Tee():
            return True
        case shapes.RolledI() | shapes.WeldedI() | shapes.Channel() | shapes.FlatBar():
            return False
        case shapes.Box() | shapes.RectangularTube() | shapes.RoundTube() | shapes.RoundBar():
            return False
        case _:
            raise cold_formed_refusal(shape)


def _lateral_length(s: Sheet, built: BuiltUp) -> str:
    """The length over which one chord buckles sideways in bending."""
    if built.is_closed:
        return "a"
    unbraced = "k_y*L_y" if s["k_y"] > 1 else "L_y"
    if built.L_z and s["L_z"] > s[unbraced]:
        unbraced = "L_z"
    elif not built.L_z and s[unbraced] < s["L"]:
        s.note("Los arriostramientos de L_y = {L_y} sujetan el ala comprimida.", "assumption")
    if built.stitches or built.packings:
        s.note(
            "Los cordones pandean lateralmente juntos. Cada uno se verifica con la longitud que "
            "le da la esbeltez modificada del conjunto.",
            "assumption",
        )
        return f"sqrt(({unbraced}*r_y1/r_y)^2 + a^2)"
    return f"max({unbraced}, a)"


@limit_state("Resistencia de los enlaces")
def check_links(s: Sheet, built: BuiltUp, demands: Demands) -> list[Component] | NotApplicable:
    found = []
    origin = derived(s.key, built.forces.values())
    for axis in _distinct_axes(s, built, demands):
        tag, where = (f"_{axis}", f" (eje {axis})") if built.bars == 4 else ("", "")
        for name, title, keys, forces in _loaded_links(s, built, axis, demands.links[axis]):
            keys["forces"] = Traced(forces, origin)
            found.append(check_component(s, name + tag, title + where, built, keys))
    return found or NotApplicable("No diagonal or batten is loaded.")


def _distinct_axes(s: Sheet, built: BuiltUp, demands: Demands) -> str:
    """The axes whose links are loaded. Of two alike, the one with the greater force."""
    axes = [axis for axis in built.free_axes if axis in demands.links]
    if len(axes) == 2 and math.isclose(s["h_x"], s["h_y"]):
        return max(axes, key=lambda axis: demands.links[axis][0].value)
    return "".join(axes)


def _loaded_links(
    s: Sheet, built: BuiltUp, axis: str, forces: list[Working]
) -> Iterator[tuple[str, str, dict[str, object], dict[str, object]]]:
    """Gives the name, the title, the keys as a member and the forces of each kind of link."""
    keys: dict[str, object]
    if built.battens:
        keys = {"section": _batten(built.battens), "C_b": "1", "load_at": "centroid"}
        keys |= dict.fromkeys(("length", "L_b"), value_of(s, f"h_{axis}"))
        yield "presilla", "Presilla más solicitada", keys, {"M_x": forces[0], "V_y": forces[1]}
    if not (lacing := built.lacing):
        return
    bars = (
        ("diagonal", "Diagonal más solicitada", lacing.section, "d"),
        ("montante", "Montante más solicitado", lacing.posts or lacing.section, "h"),
    )
    joined_halfway = lacing.pattern == "x" and lacing.method == "chapter_e"
    for (name, title, section, length), force in zip(bars, forces, strict=False):
        keys = dict.fromkeys(("length", "L_x", "L_y", "L_z"), value_of(s, f"{length}_{axis}"))
        keys |= dict.fromkeys(("k_x", "k_y"), "0.7" if joined_halfway else "1")
        if isinstance(section.section.shape, shapes.Angle):
            keys["one_leg"] = {"truss": "space" if built.is_closed else "planar"}
        yield name, title, keys | {"section": section}, {"compression": force}


def count_links(s: Sheet, built: BuiltUp, members: int) -> None:
    """Adds the diagonals, posts and battens to the take-off. A part takes its share of them."""
    panels, share = math.ceil(round(built.whole_length / s["a"], 6)), s["L"] / built.whole_length
    for axis in built.free_axes:
        bars: list[tuple[GivenSection, str, float]] = []
        if lacing := built.lacing:
            each = 2 if lacing.pattern in ("zigzag", "x") else 1
            bars.append((lacing.section, "d", s["n_0"] * panels * each))
            if each == 1:
                bars.append((lacing.posts or lacing.section, "h", s["n_0"] * (panels - 1)))
        elif built.battens:
            bars.append((_batten(built.battens), "h", s["n_p"] * (panels + 1)))
        for given, length, count in bars:
            section, size = given.section, s[f"{length}_{axis}"]
            area, own = section.properties["A"], max(round(count * share), 1)
            size *= count * share / own
            s.count(Piece(section.name, built.steel.name, area, size, own * members))


def _batten(battens: Battens) -> GivenSection:
    depth, t = battens.depth.value, battens.t.value
    name = f"Planchuela {in_millimetres(depth, t)}"
    return GivenSection(section_of(shapes.FlatBar(depth, t), name))
