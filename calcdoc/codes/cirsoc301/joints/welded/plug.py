"""Plug and slot welds (J.2.3)."""

from collections.abc import Sequence

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.editions import by_edition, ed2005, ed2018
from calcdoc.codes.cirsoc301.joints import general, plates
from calcdoc.codes.cirsoc301.joints.welded.inputs import Plug, WeldedJoint
from calcdoc.codes.cirsoc301.joints.welded.parts import Loads, Parts
from calcdoc.codes.joining.sheets import resumed
from calcdoc.codes.justification import Reasons, justified
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, Check, Owed, Sheet, Step, clause, limit_state


class PlugWelds:
    """Describes the welds on the sheet once; `check` then takes each set of forces."""

    def __init__(self, s: Sheet, joint: WeldedJoint, plug: Plug, parts: Parts) -> None:
        self.joint, self.plug, self.parts = joint, plug, parts
        s.heading("Soldaduras de muesca" if plug.length else "Soldaduras de tapón")
        words = "Ancho de la muesca" if plug.length else "Diámetro del agujero"
        s.input("d_h", plug.diameter, words)
        if plug.length:
            s.input("l_h", plug.length, "Largo de la muesca")
        parts.enter_part_thickness(s)
        s.input("W", plug.depth, "Espesor de la soldadura", default="t_p")
        s.input("n_x", plug.n_x, "Soldaduras en cada línea", default="1")
        s.input("n_y", plug.n_y, "Líneas de soldaduras", default="1")
        _refuse_misfits(s, joint, plug)
        for axis, spacing in (("x", plug.s_x), ("y", plug.s_y)):
            if s[f"n_{axis}"] > 1:
                s.input(f"s_{axis}", spacing, f"Separación según {axis}")
        check_limits(s, plug, joint.justification)
        _strength(s, plug)

    def owed(self, loads: Loads) -> list[Owed]:
        of_parts = [*self.parts.owed_axially(loads), plates.check_shear]
        return [_check_welds, *of_parts, general.check_minimum_strength]

    def check(self, s: Sheet, loads: Loads) -> None:
        if not (loads.tension or loads.compression):
            return
        force, is_slot = loads.axial, bool(self.plug.length)
        _check_welds(s, force)
        label = self.parts.part_label
        with resumed(s, self.parts.part, "P1", f"{label}: resistencia") as part:
            part.let("A_g = b*t", "Área bruta")
            if loads.compression:
                self.parts.check_part_in_compression(part, force)
            else:
                plates.check_yield(part, force, label, is_member=self.joint.part.is_member)
                part.let("A_n = (b - n_y*(d_h + 2 mm))*t", "Área neta, sin el metal de aporte")
                area = "A_n" if self.joint.part.is_member else plates.cap_net_area(part)
                plates.check_rupture(part, force, area, label)
        label = self.parts.base_label
        with resumed(s, self.parts.base, "P2", f"{label}: resistencia") as base:
            outline = "(pi*d_h + 2*(l_h - d_h))" if is_slot else "pi*d_h"
            words = "Área del metal base alrededor de las soldaduras"
            base.let(f"A_v = n_x*n_y*{outline}*t", words)
            plates.check_shear(base, force, "A_v", "A_v", label)
            across = "(n_y - 1)*s_y + d_h" if s["n_y"] > 1 else "d_h"
            along = ("(n_x - 1)*s_x + " if s["n_x"] > 1 else "") + ("l_h" if is_slot else "d_h")
            base.let(f"b_u = {across}", "Ancho que ocupan las soldaduras")
            base.let(f"L_u = {along}", "Largo que ocupan las soldaduras")
            self.parts.check_base_axially(base, loads, "b_u", "L_u")
        general.check_minimum_strength(s, force, self.joint.truss_bar)


def _refuse_misfits(s: Sheet, joint: WeldedJoint, plug: Plug) -> None:
    width, length = plug.diameter.value, size_of(plug.length or plug.diameter)
    across = (s["n_y"] - 1) * size_of(plug.s_y) + width + 0.002
    too_wide = "s_y" if s["n_y"] > 1 else "diameter"
    for key, is_wrong, cause in (
        ("length", length < width, "is less than the slot's width"),
        ("depth", s.holds("W > t_p"), "is more than the part's thickness"),
        ("s_x", s["n_x"] > 1 and size_of(plug.s_x) <= length, "is missing, or the holes overlap"),
        ("s_y", s["n_y"] > 1 and size_of(plug.s_y) <= width, "is missing, or the holes overlap"),
        (too_wide, across >= size_of(joint.part.b), "leaves a hole outside the part's width 'b'"),
    ):
        if is_wrong:
            raise InputError(f"'{key}' {cause}", "", plug.where(key))


@clause(ed2005("weld.plug", "J.2.3"), ed2018("weld.plug", "J.2.3"))
def _strength(s: Sheet, plug: Plug) -> Step:
    """Shear on the area of the filled holes."""
    area = "pi*d_h^2/4" + (" + d_h*(l_h - d_h)" if plug.length else "")
    s.let(f"A_w = {area}", "Área efectiva de una soldadura")
    return s.let("R_ds = 0.60*0.60*F_EXX*n_x*n_y*A_w", "Resistencia de diseño de las soldaduras")


@limit_state("Corte en las soldaduras")
@clause(ed2005("weld.plug", "J.2.3"), ed2018("weld.plug", "J.2.3"))
def _check_welds(s: Sheet, force: str) -> Check:
    """Plugs and slots take the force in shear."""
    return s.check(f"{force} <= R_ds", "Corte en las soldaduras")


@clause(ed2005("weld.plug", "J.2.3"))
def _limits_2005(s: Sheet, plug: Plug, justification: Reasons | None) -> Sequence[Answer]:
    """Their size and spacing are unverified: the source does not give the limits."""
    filled = s.check("W >= t_p", "Agujero totalmente relleno", kind="detailing")
    reason = "Troglia no da los límites de tamaño y separación de J.2.3."
    return [
        filled,
        justified(s, "Dimensiones de los tapones", reason, justification, state="plug_sizes"),
    ]


@clause(ed2018("weld.plug", "J.2.3(b)"))
def _limits_2018(s: Sheet, plug: Plug, justification: Reasons | None) -> Sequence[Answer]:
    """The hole is t + 8 mm or more, and at most 2.25 depths (or, if round, t + 11 mm)."""
    is_slot = bool(plug.length)
    largest = "2.25*W" if is_slot else "max(2.25*W, t_p + 11 mm)"
    least_depth = "t_p" if s.holds("t_p <= 16 mm") else "max(t_p/2, 16 mm)"
    rules = (
        (True, "d_h >= ceil(t_p + 8 mm, 1 mm)", "Agujero mínimo"),
        (True, f"d_h <= {largest}", "Agujero máximo"),
        (True, f"W >= {least_depth}", "Espesor mínimo de la soldadura"),
        (is_slot, "l_h <= 10*W", "Largo máximo de la muesca"),
        (s["n_x"] > 1, f"s_x >= {'2*l_h' if is_slot else '4*d_h'}", "Separación mínima según x"),
        (s["n_y"] > 1, "s_y >= 4*d_h", "Separación mínima según y"),
    )
    found = [s.check(rule, name, kind="detailing") for applies, rule, name in rules if applies]
    if s.holds(f"2.25*W < d_h <= {largest}"):
        s.note(
            "El texto limita el agujero al mínimo más 3 mm «o» a 2,25 veces el espesor. Se toma el "
            "mayor, pues la tabla de la Figura J.2.7 da 14 mm para chapas de 5 a 6 mm.",
            "departure",
            is_less_safe=True,
        )
    return found


check_limits = limit_state("Dimensiones de los tapones")(by_edition(_limits_2005, _limits_2018))
