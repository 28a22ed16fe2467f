"""The end of a bar lapped on a plate with fillets, under axial force."""

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq
from calcdoc.codes.cirsoc301.joints import fillet, general, member_end, plates
from calcdoc.codes.cirsoc301.joints.block_shear import check_block
from calcdoc.codes.cirsoc301.joints.welded.inputs import Lap, WeldedJoint
from calcdoc.codes.cirsoc301.joints.welded.parts import Loads, Parts
from calcdoc.codes.forces.loading import is_dynamic
from calcdoc.codes.joining.sheets import resumed
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, Check, NotApplicable, Owed, Sheet, Unchecked, clause, limit_state

_ENDS = {"none": "", "one": "b_u", "both": "2*b_u"}


class LapWelds:
    """Describes the welds on the sheet once; `check` then takes each set of forces."""

    def __init__(self, s: Sheet, joint: WeldedJoint, lap: Lap, parts: Parts) -> None:
        self.joint, self.lap, self.parts = joint, lap, parts
        self.is_angle = bool(joint.part.section and joint.part.face.is_leg)
        s.heading("Filetes")
        s.input("w", lap.leg, "Lado de los filetes")
        thickest = [joint.part.section.section.shape.max_thickness] if joint.part.section else []
        parts.enter_thicknesses(s, *thickest)
        if joint.part.section:
            s.given("b_u", joint.part.face.width, LENGTH, "Ancho unido", source="Geometría")
        else:
            s.input("b_u", joint.part.b, "Ancho unido")
        lengths = ["b_u"] if lap.ends != "none" else []
        if lap.side_length:
            places = ("en el vértice", "en el borde del ala") if self.is_angle else ("1", "2")
            for number, side, place in zip("12", lap.side_length, places, strict=True):
                s.input(f"L_{number}", side, f"Longitud del filete lateral {place}")
            lengths = ["L_1", "L_2"] if lap.ends == "none" else ["L_1 + L_2 + b_u"]
            if lap.ends == "both":
                lengths = ["b_u"]  # the second end weld stands alone, on the other face
        s.input("L_s", lap.overlap, "Superposición", default="max(L_1, L_2)")
        fillet.check_fillet_size(s, "t_max", "t_min", self._welded_edge(s), joint.justification)
        check_lap_details(s, joint, lap)
        parts.enter_fillet(s, f"min({', '.join(lengths)})" if len(lengths) > 1 else lengths[0])
        numbers = "12" if lap.side_length else ""
        self.sides = [fillet.effective_length(s, f"L_{number}", number) for number in numbers]
        total = " + ".join(filter(None, (*self.sides, _ENDS[lap.ends])))
        s.let(f"L_w = {total}", "Longitud efectiva de los filetes de una pieza")
        self.is_uneven = bool(self.sides and (self.is_angle or s["L_1 - L_2"]))

    def _welded_edge(self, s: Sheet) -> str:
        """The thinnest edge that a fillet runs along. A channel's sides are not edges."""
        if self.lap.ends == "both":
            return "t_min"
        is_channel = self.joint.part.section and not self.is_angle
        return "" if is_channel and self.lap.ends == "none" else self.parts.enter_part_thickness(s)

    def owed(self, loads: Loads) -> list[Owed]:
        owed: list[Owed] = [_check_welds, *self.parts.owed_axially(loads)]
        owed += [_balance] if self.is_uneven else []
        owed += [plates.check_shear] if self.sides else []
        owed += [check_block] if loads.tension or self.joint.base.is_member else []
        return [*owed, general.check_minimum_strength]

    def check(self, s: Sheet, loads: Loads) -> None:
        if not (loads.tension or loads.compression):
            return
        each = force = loads.axial
        if self.lap.face_count == 2:
            each = s.let(f"F_u1 = {force}/2", "Fuerza en cada una de las dos piezas").name
        _check_welds(s, each)
        if self.is_uneven:
            _balance(s, self, each)
        with resumed(s, self.parts.part, "P1", f"{self.parts.part_label}: resistencia") as part:
            self._check_part(part, loads, each)
        with resumed(s, self.parts.base, "P2", f"{self.parts.base_label}: resistencia") as base:
            self._check_base(base, loads)
        general.check_minimum_strength(s, force, self.joint.truss_bar)

    def _check_part(self, s: Sheet, loads: Loads, force: str) -> None:
        label, lap = self.parts.part_label, self.lap
        if lap.side_length:
            welded = " + ".join(filter(None, ("L_1 + L_2", _ENDS[lap.ends])))
            s.let(f"A_v = ({welded})*t", "Área del metal base junto a los filetes")
            plates.check_shear(s, force, "A_v", "A_v", label)
        if self.joint.part.section:
            member_end.enter_gross_area(s, self.joint.part)
        else:
            s.let("A_g = b*t", "Área bruta")
        if loads.compression:
            self.parts.check_part_in_compression(s, force)
            return
        plates.check_yield(s, force, label, is_member=self.joint.part.is_member)
        sides, ends = bool(lap.side_length), lap.ends != "none"
        area = member_end.welded_area(s, self.joint.part, sides, ends, f"{label}: rotura")
        plates.check_rupture(s, force, area if isinstance(area, Unchecked) else "A_e", label)

    def _check_base(self, s: Sheet, loads: Loads) -> None:
        label = self.parts.base_label
        along = "(L_1 + L_2)/2" if self.sides else "L_s"
        self.parts.check_base_axially(s, loads, "b_u", along)
        # In compression, nothing else checks the metal of a member under the welds.
        if loads.tension or self.joint.base.is_member:
            s.let(f"A_gv = {'(L_1 + L_2)' if self.sides else '2*L_s'}*t", "Área a corte del bloque")
            s.let("A_nv = A_gv", "Área neta a corte: sin agujeros")
            s.let("A_gt = b_u*t", "Área a tracción del bloque")
            s.let("A_nt = A_gt", "Área neta a tracción: sin agujeros")
            check_block(s, loads.axial, f"{label}: bloque de corte")


@limit_state("Corte en los filetes")
@clause(ed2005("weld.fillet", "J.2.4"), ed2018("weld.fillet", "J.2.4"))
def _check_welds(s: Sheet, force: str) -> Check:
    """The fillets of a lap share its force by their effective lengths."""
    s.let("R_ds = R_dw*L_w", "Resistencia de diseño de los filetes de una pieza")
    return s.check(f"{force} <= R_ds", "Corte en los filetes")


@limit_state("Superposición")
@clause(ed2005("weld.detailing", "J.2.2"), ed2018("weld.fillet_limits", "J.2.2(b)"))
def check_lap_details(s: Sheet, joint: WeldedJoint, lap: Lap) -> list[Answer]:
    """A lap is 5 t and 25 mm at least. Side welds alone on a flat bar are as long as it is wide."""
    found: list[Answer] = [s.check("L_s >= max(5*t_min, 25 mm)", "Solape mínimo", kind="detailing")]
    if lap.ends == "none" and not joint.part.section and joint.carries("tension"):
        name = "Filetes laterales no más cortos que su separación"
        found.append(s.check("min(L_1, L_2) >= b_u", name, kind="detailing"))
    if not lap.side_length and lap.ends == "one" and lap.face_count == 1:
        reason = (
            "Una unión por superposición con filetes solo transversales se suelda en los dos "
            "extremos."
        )
        found.append(s.fail("Abertura del solape", reason, kind="detailing"))
    if lap.side_length:
        s.note("Los filetes terminan a no menos de {w} de un borde traccionado de la chapa base.")
    return found


@limit_state("Centrado de los filetes")
@clause(ed2005("weld.balanced", "J.1.8"), ed2018("joint.general", "J.1.7"))
def _balance(s: Sheet, welds: LapWelds, force: str) -> list[Check] | NotApplicable:
    """The lengths that centre the welds on the bar. A statically loaded angle is exempt."""
    if welds.is_angle:
        words = "Del vértice al eje de gravedad del ángulo"
        s.given("c", welds.joint.part.face.centroid, LENGTH, words, source="Geometría")
    else:
        s.let("c = b_u/2", "Del borde al eje de gravedad de la pieza")
    s.let(f"L_nec = {force}/R_dw", "Longitud total necesaria", eq("2-25"))
    ends = {"none": "", "one": " - b_u/2", "both": " - b_u"}[welds.lap.ends]
    for number, share in (("1", "(b_u - c)/b_u"), ("2", "c/b_u")):
        needed = f"max(L_nec*{share}{ends}, 0 mm)" if ends else f"L_nec*{share}"
        words = f"Longitud del filete {number} que centra la unión"
        s.let(f"L_nec{number} = {needed}", words, eq("2-26"))
    if welds.is_angle and not is_dynamic(welds.joint.loading):
        s.note("Con carga estática, los filetes de un ángulo no necesitan estar centrados.")
        return NotApplicable("An angle under static loads need not have balanced welds.")
    return [
        s.check(f"L_nec{number} <= {side}", f"Filete lateral {number}, con la unión centrada")
        for number, side in zip("12", welds.sides, strict=True)
    ]
