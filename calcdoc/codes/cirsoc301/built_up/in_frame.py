"""`check: built_up` as a member of a frame: its equivalent bar, and its limits in service."""

from dataclasses import replace
from typing import Any

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.bending import service
from calcdoc.codes.cirsoc301.built_up import check, links
from calcdoc.codes.cirsoc301.built_up.as_one import joined_at_toes
from calcdoc.codes.cirsoc301.built_up.inputs import BuiltUp
from calcdoc.codes.cirsoc301.editions import CODE_2005
from calcdoc.codes.cirsoc301.member.inner import member_of
from calcdoc.codes.members.composite import Composite, Equivalent, shear_area, twist_constant
from calcdoc.codes.members.service_input import Deflection, Drift
from calcdoc.codes.registry import CheckType
from calcdoc.inputs.fields import Length
from calcdoc.sheet import Sheet, owing

# The deflection is the model's, so the clause reads nothing of this section.
_ANY_SECTION = {"shape": "round_bar", "D": "10 mm"}


class FramedBuiltUp(BuiltUp):
    deflection: Deflection | None = None
    drift: Drift | None = None
    part_of: Length | None = None

    @property
    def whole_length(self) -> float:
        return max(self.length.value, size_of(self.part_of))


def _run(s: Sheet, built: FramedBuiltUp) -> None:
    check.check_built_up(s, built)
    if built.deflection:
        keys = {"section": _ANY_SECTION, "steel": built.steel, "length": built.length}
        with s.part("flecha", "Flecha") as part, owing(part, service.check_deflection):
            beam = member_of(part, keys | {"forces": {"M_x": "0"}})
            service.check_deflection(part, beam, built.deflection)
    if built.drift:
        with s.part("deriva", "Desplazamiento") as part, owing(part, service.check_drift):
            service.check_drift(part, built.drift)


def _equivalent(s: Sheet, built: BuiltUp) -> Equivalent:
    check.describe(s, built)
    chord, link = built.section.section, built.lacing or built.battens
    slenderness = {axis: _shear_slenderness(s, built, axis) for axis in built.free_axes}
    depths = {axis: s[f"h_{axis}"] for axis in built.free_axes}
    areas = {axis: shear_area(s["A_g"], value) for axis, value in slenderness.items()}
    is_box = built.is_closed or joined_at_toes(built)
    kind = "con celosía" if built.lacing else "con presillas" if link else "unidos"
    return Equivalent(
        f"{built.bars} {chord.name} {'en cruz' if built.star else kind}",
        chord,
        s["A_g"],
        s["I_x"],
        s["I_y"],
        twist_constant(chord, built.bars, depths, areas if is_box else {}),
        slenderness,
        built.free_axes * built.is_second_order,
        _uncounted(s, built),
        tuple(depths.values()),
    )


def _shear_slenderness(s: Sheet, built: BuiltUp, axis: str) -> float:
    if built.lacing:
        pattern = built.lacing.pattern
        links.lacing_slenderness(s, pattern, f"lambda_1{axis}", f"d_{axis}", f"h_{axis}", "n_0*")
        return s[f"lambda_1{axis}"]
    if not built.battens:
        return s["a/r_i"]
    s.let(f"lambda_{axis} = 0")
    return links.battened_slenderness(s, axis, f"{built.bars // 2}*I_{axis}1").value


def _uncounted(s: Sheet, built: BuiltUp) -> float:
    if plates := built.perforated_plates:
        return 2 * plates.t.value * plates.gauge.value * s["L"]
    if built.lacing and built.lacing.end_battens:
        battens = sum(s[f"2*n_0*b_p*t_p*h_{axis}"] for axis in built.free_axes)
        return battens * s["L"] / built.whole_length
    return 0


_ALONE: CheckType[Any] = check.BUILT_UP
BUILT_UP = Composite(replace(_ALONE, inputs=FramedBuiltUp, run=_run), _equivalent)
BUILT_UP_2005 = BUILT_UP._replace(code=CODE_2005.id)
