"""Lays the joint out as a `welded_joint` or a `bolted_joint`, and chooses what is not given."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calcdoc.codes.amounts import in_millimetres
from calcdoc.codes.cirsoc301.joints import fillet
from calcdoc.codes.cirsoc301.joints.bar_ends.hollow_and_round import WeldedBar, check_welded_bar
from calcdoc.codes.cirsoc301.joints.bolted.check import check_bolted_joint
from calcdoc.codes.cirsoc301.joints.bolted.inputs import BoltedForces, BoltedJoint
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput, enter_electrode
from calcdoc.codes.cirsoc301.joints.part_input import enter_joint_steel
from calcdoc.codes.cirsoc301.joints.tables import length_for
from calcdoc.codes.cirsoc301.joints.welded.check import check_welded_joint
from calcdoc.codes.cirsoc301.joints.welded.inputs import WeldedForces, WeldedJoint
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.joining.sheets import length_of
from calcdoc.codes.pieces.bar_ends import MM, SLOTTED_GUSSET, BarEnds, Tube, rounded_up
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.pieces.steel_input import GivenSteel
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.dimensions import FORCE
from calcdoc.sheet import Sheet, Status, Working
from calcdoc.steel import shapes
from calcdoc.steel.grades import Product
from calcdoc.steel.section import section_of

_GUSSETS = (4.76, 6, 6.35, 7.94, 9.53, 12.7, 15.9, 19.1)  # millimetres
_FREE_LENGTH = 150 * MM
_LABEL = "Chapa de nudo"


class _Filler(Model):
    electrode: ElectrodeInput


def check_bar_ends(
    s: Sheet,
    ends: BarEnds,
    section: GivenSection,
    steel: GivenSteel,
    sets: Mapping[str, AxialForces],
    reading: Reading,
    *,
    is_seismic: bool,
) -> Model:
    """Gives the inputs of the joint that it checked."""
    named = ends.electrode or reading.project_keys.get("electrode", ("E70",))[0]
    if not ends.electrode and "electrode" in reading.project_keys:
        reading.key_use.inherited.add("electrode")
    electrode = validate(_Filler, {"electrode": named}, reading).electrode
    joint = _Joint(ends, section, steel, sets, reading, electrode, is_seismic)
    sizes = [size * MM for size in _GUSSETS]
    if ends.gusset:
        sizes = [ends.gusset.value]
    elif isinstance(section.section.shape, Tube):
        sizes = [size for size in sizes if size <= SLOTTED_GUSSET]

    def faults(t: float) -> tuple[int, int]:
        joint.check(trial := s.scratch(sees="items"), t)
        names = {(each.name, each.status) for each in trial.verdict.checks}
        statuses = [status for _, status in names]
        return statuses.count(Status.FAIL), statuses.count(Status.UNVERIFIED)

    best = (math.inf, 0, sizes[0])
    for size in sizes if len(sizes) > 1 else ():
        if (best := min(best, (*faults(size), size)))[:2] == (0, 0):
            break
    if not (ends.gusset and (ends.leg or (ends.pitch and ends.edge))):
        s.note("Las medidas de la unión que no se dieron se adoptan como se indica.", "assumption")
    inputs = joint.check(s, t := best[2])
    plate = f"chapa de {in_millimetres(t)} mm, {joint.fix_gusset(s, t)}"
    s.subject = f"{section.section.name}, {joint.means(t)}; {plate}"
    return inputs


@dataclass(frozen=True)
class _Joint:
    ends: BarEnds
    section: GivenSection
    steel: GivenSteel
    sets: Mapping[str, AxialForces]
    reading: Reading
    electrode: Any
    is_seismic: bool

    def means(self, t: float) -> str:
        if line := self.ends.bolts:
            return f"{line.number} {'bulones' if line.number > 1 else 'bulón'} {line.bolts.name}"
        lengths = dict.fromkeys(in_millimetres(each.value) for each in self.ends.welds or ())
        if isinstance(self.section.section.shape, shapes.RoundBar):
            return f"soldaduras de {' y '.join(lengths)} mm"
        return f"filetes de {in_millimetres(self._leg(t).value)} × {' y '.join(lengths)} mm"

    def check(self, s: Sheet, t: float) -> Model:
        ends, shape = self.ends, self.section.section.shape
        free = ends.buckling_length or length_of(_FREE_LENGTH)
        plate: dict[str, object] = {"name": _LABEL, "role": "gusset", "t": length_of(t)}
        plate |= {"steel": ends.steel or self.steel, "buckling_length": free}
        shared: dict[str, object] = {"steel": self.steel, "truss_bar": True}
        shared |= {"justification": ends.justification} if ends.justification else {}
        if ends.bolts:
            keys = shared | self._bolted(plate) | {"forces": self._as(BoltedForces)}
            check_bolted_joint(s, bolted := validate(BoltedJoint, keys, self.reading))
            return bolted
        assert ends.welds
        shared |= {"electrode": self.electrode, "base": plate, "forces": self._as(WeldedForces)}
        if isinstance(shape, Tube | shapes.RoundBar):
            keys = shared | {"section": self.section, "length": ends.welds[0], "leg": self._leg(t)}
            check_welded_bar(s, bar := validate(WeldedBar, keys, self.reading))
            return bar
        lap: dict[str, object] = {"leg": self._leg(t), "side_length": ends.welds}
        lap |= {"faces": "2"} if isinstance(shape, shapes.DoubleAngle) else {}
        welded = validate(WeldedJoint, shared | {"part": self._piece(), "lap": lap}, self.reading)
        check_welded_joint(s, welded)
        return welded

    def fix_gusset(self, outer: Sheet, t: float) -> str:
        """Works out the two fillets that hold the gusset for each bar, and words them."""
        force = max((one.value for each in self.sets.values() for _, one in each if one), default=0)
        with outer.part("fijacion", "Fijación de la chapa de nudo", isolated=True) as s:
            s.given("N_u", force, FORCE, "Mayor esfuerzo axil de la barra", source="Análisis")
            s.given("t", t, "mm", "Espesor de la chapa", source="Geometría")
            enter_joint_steel(s, self.ends.steel or self.steel, t, Product.PLATE)
            enter_electrode(s, self.electrode)
            leg = length_for("weld_minima", t, "fillet_leg")
            s.given("w", leg, "mm", "Lado de los filetes", source="El mínimo para esa chapa")
            fillet.fillet_strength(s)
            line = "L_g = max(N_u/min(2*R_dw, 0.90*0.60*F_y*t), 50 mm) -> mm"
            s.let(line, "Longitud necesaria de cada uno de los dos filetes")
            s.note(
                "La chapa se suelda por sus dos caras a la pieza que la recibe, en al menos {L_g} "
                "por cada barra, y el eje de la barra pasa por el centro de esos filetes.",
                "assumption",
            )
            s.note("Los efectos locales en la pieza que recibe la chapa.", "excluded")
        size = f"{in_millimetres(leg)} × {in_millimetres(rounded_up(s['L_g']).value)}"
        return f"fijada con dos filetes de {size} mm por barra"

    def _as(self, model: type[AxialForces]) -> dict[str, AxialForces]:
        sets = self.sets.items()
        return {n: model.model_construct(None, **dict(f)).with_origin(f.origin) for n, f in sets}

    def _piece(self) -> dict[str, object]:
        """One angle or a channel, as it lies on the gusset."""
        given, shape = self.section, self.section.section.shape
        if isinstance(shape, shapes.DoubleAngle):
            name = given.section.name.removeprefix("2").strip()
            leg = "long_leg" if shape.angle.d >= shape.angle.b else "short_leg"
            one = GivenSection(section_of(shape.angle, name))
            return {"section": one, "role": "member", "connected": leg}
        own = {"connected": self.ends.connected or "long_leg"}
        return {
            "section": given,
            "role": "member",
            **(own if isinstance(shape, shapes.Angle) else {}),
        }

    def _leg(self, gusset: float) -> Working:
        """The greatest whole leg that is less than both parts, and suits an angle's edge."""
        if self.ends.leg:
            return self.ends.leg
        shape = self.section.section.shape
        t = getattr(shape, "t_w", shape.max_thickness) / MM
        most = math.ceil(min(t, gusset / MM) - 1e-6) - 1
        if t >= 6 and isinstance(shape, shapes.Angle | shapes.DoubleAngle):
            most = min(most, math.floor(t - 2))
        return length_of(max(most, 1.5) * MM)

    def _bolted(self, plate: dict[str, object]) -> dict[str, object]:
        ends, shape = self.ends, self.section.section.shape
        assert ends.bolts
        number, bolts = ends.bolts
        edge = ends.edge or rounded_up(2 * bolts.size.diameter)
        bar = self._piece() | {"end": edge}
        if isinstance(shape, shapes.Angle | shapes.DoubleAngle):
            bar["gauge"] = length_of(ends.gauge_in(shape))
        spread = (number - 1) * ends.spacing.value * math.tan(math.pi / 6)
        under = plate | {"end": edge, "edge": rounded_up(max(edge.value, spread))}
        keys: dict[str, object] = {"bolts": bolts, "edge_finish": "rolled"}
        keys["plies"] = (bar, under, bar)[: 3 if isinstance(shape, shapes.DoubleAngle) else 2]
        keys["pattern"] = {"n_x": str(number), **({"s_x": ends.spacing} if number > 1 else {})}
        is_tightened = self.is_seismic and bolts.strength_class != "4.6"
        kind = ends.type or "pretensioned" * is_tightened
        return keys | ({"type": kind} if kind else {})
