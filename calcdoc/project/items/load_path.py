"""`load_path:` lists a frame's kinds of joint, and what answers for each. It sees later items."""

from calcdoc.codes.forces.places import Covered
from calcdoc.codes.justification import Justification
from calcdoc.errors import InputError, suggest
from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import KeyUse, Model, validate
from calcdoc.project.calculation import Item
from calcdoc.project.run import Deferred, ItemHeader, Run
from calcdoc.quantities.numbers import Dialect


class LoadPath(Model):
    """Also written as its `of` alone."""

    of: Text
    """The id of a frame, which may be a later item."""
    justification: Justification | None = None
    """The engineer's reason for each kind of joint that no item checks, by the kind's name."""

    @classmethod
    def expand(cls, data: object) -> object:
        return {"of": data} if isinstance(data, str) else data


class LoadPathItem(ItemHeader):
    load_path: LoadPath
    """Every kind of joint of a frame. One that is neither checked nor justified is unverified."""


def run_load_path(data: Keys, dialect: Dialect, run: Run) -> Deferred:
    from calcdoc.structures.joint_kinds import JointsOfFrame  # slow to import
    from calcdoc.structures.load_path import check_load_path

    sheet = run.open_sheet(data)
    header = validate(LoadPathItem, data, run.reading(dialect))
    given = header.load_path

    def listed() -> Item:
        frame = given.of
        if not (joints := run.names.published(JointsOfFrame, frame)):
            if frame in run.ids:
                raise InputError(f"'{frame}' is not a frame", "", frame.where)
            cause, hint = f"unknown id '{frame}'", suggest(frame, run.ids)
            raise InputError(cause, hint, frame.where, kind="unknown-id")
        items = {name: found for name in run.ids if (found := run.names.published(Covered, name))}
        where = given.where("justification")
        check_load_path(sheet, frame, joints, items, given.justification, where)
        run.doubts.clear()
        run.key_use = KeyUse()
        return run.close_sheet(sheet, header, "load_path", data.where, "Camino de las cargas")

    return listed
