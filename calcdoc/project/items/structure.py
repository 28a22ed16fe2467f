"""`frame:` and `beam:` analyse a structure under its combinations, and check its members."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

from calcdoc.codes.forces.places import Covered
from calcdoc.codes.registry import Code, find_analysis_rules, find_check, find_code
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import read_keys, reader
from calcdoc.inputs.model import Reading, validate
from calcdoc.project.calculation import Item
from calcdoc.project.items.check import code_of
from calcdoc.project.run import ItemHeader, Run
from calcdoc.project.settings import CodeName
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet import Sheet
from calcdoc.sheet.wireframe import Wireframe
from calcdoc.structures.model.inputs import BeamWithMemberKeys, Frame, Loaded

# The modules that need NumPy and SciPy are slow to import, so each function imports its own.
if TYPE_CHECKING:
    from calcdoc.structures.model.layout import Layout


class _StructureItem(ItemHeader):
    code: CodeName | None = None
    """Default: the project's."""


class FrameItem(_StructureItem):
    frame: Frame
    """A plane frame or truss."""


class BeamItem(_StructureItem):
    beam: Annotated[Keys, reader(read_keys, BeamWithMemberKeys)]
    """A beam of one or more spans, with any key of `check: member` but `length` and `forces`."""


def run_frame(data: Keys, dialect: Dialect, run: Run) -> Item:
    from calcdoc.structures.model.composites import Checks
    from calcdoc.structures.model.frame_layout import frame_layout

    code = code_of(data, run)
    sheet, reading = run.open_sheet(data, code), run.reading(dialect, code)
    item = validate(FrameItem, data, reading)
    check = find_check(code.id, "member")[1]
    rules, where = find_analysis_rules(code.id), item.where("frame") or data.where
    checks = Checks(code.id, rules.composites if rules else {})
    layout = frame_layout(item.frame, check.inputs, checks, reading, where)
    for built in filter(None, (member.built for member in layout.members.values())):
        run.codes.setdefault(built.kind.code, find_code(built.kind.code))
    _design(sheet, item.frame, layout, code, reading, run)
    title = "Reticulado" if all(all(m.hinges) for m in layout.members.values()) else "Pórtico"
    closed = run.close_sheet(sheet, item, "frame", data.where, title)
    area = item.frame.covered_area
    return replace(closed, model=sheet.own_fact(Wireframe), covered_area=area.value if area else 0)


def run_beam(data: Keys, dialect: Dialect, run: Run) -> Item:
    from calcdoc.structures.model.beam_layout import beam_layout, split_beam

    code = code_of(data, run)
    sheet, reading = run.open_sheet(data, code), run.reading(dialect, code)
    item = validate(BeamItem, data, reading)
    check = find_check(code.id, "member")[1]
    beam, member_keys = split_beam(item.beam, check.inputs, reading)
    layout = beam_layout(beam, member_keys, check.inputs, reading)
    _design(sheet, beam, layout, code, reading, run)
    closed = run.close_sheet(sheet, item, "beam", data.where, "Viga")
    sheet.publish(Covered("beam", frozenset(), closed.verdict))
    return closed


def _design(
    s: Sheet, given: Loaded, layout: "Layout", code: Code, reading: Reading, run: Run
) -> None:
    from calcdoc.structures.design import design
    from calcdoc.structures.rules.member_check import MemberCheck

    rules = find_analysis_rules(code.id)
    if rules is None:
        raise InputError(f"{code.id} has no rules for analysis", "give the item another 'code'")
    _refuse_foreign_actions(given, layout, code)
    if isinstance(given, Frame):
        asked, by_default = given.shear_deformation, rules.shear_deformation and layout.order == 2
        layout = replace(layout, shear_deformation=by_default if asked is None else asked)
    checker = MemberCheck(find_check(code.id, "member")[1], reading)
    decimal_mark = "," if run.settings.language == "es" else "."
    if design(s, given, layout, rules, checker, run.wind, decimal_mark).failed:
        run.unsound.append(f"{s.key}.")
    for item in dict.fromkeys(item for taken in layout.taken for item in taken.items):
        if f"{item}.".startswith(tuple(run.doubtful)):
            s.unverified("Datos de partida", f"La acción `{item}` no está verificada.")
            run.doubtful.append(f"{s.key}.")


def _refuse_foreign_actions(given: Loaded, layout: "Layout", code: Code) -> None:
    """An action is reckoned for the load factors of its own family of codes."""
    for load in (load for taken in layout.taken for load in taken.references):
        if (own := load.of.action.code) not in (
            code.id,
            *code.companions,
        ) and not given.combinations:
            cause = f"the loads of '{load.of.item}' are those of {own}, and do not go with the"
            hint = "take them from this code's own actions, or write your 'combinations'"
            raise InputError(f"{cause} combinations of {code.id}", hint, load.where("of"))
