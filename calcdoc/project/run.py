"""The state of a project while its items run."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeAlias, cast, get_args

from calcdoc import limits
from calcdoc.analysis.force_tables.combining import Combined
from calcdoc.codes import project_reasons
from calcdoc.codes.actions.action import Action
from calcdoc.codes.axes import SectionAxes
from calcdoc.codes.combining.load_cases import WindEdition
from calcdoc.codes.justification import blanket_warnings
from calcdoc.codes.registry import Code, axes_of, find_code
from calcdoc.codes.unused_keys import idle_key_notes
from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Keys, Scalar, where_of
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import KeyUse, Model, Reading
from calcdoc.project.calculation import Block, Detail, Item
from calcdoc.project.crossed_axes import refuse_crossed_axes
from calcdoc.project.files import ProjectFiles
from calcdoc.project.settings import ProjectFile
from calcdoc.quantities.numbers import Dialect
from calcdoc.quantities.systems import SI, UnitSystem
from calcdoc.sheet import Check, Sheet, Step
from calcdoc.sheet.names import Names
from calcdoc.sheet.records import Note, Status, flatten

# A block that reads later items too is made once they have all run.
Deferred: TypeAlias = Callable[[], Block]


class ItemHeader(Model):
    """The keys of every item that calculates."""

    id: Text | None = None
    """Later items read its values as `id.name`."""
    title: str = ""
    detail: Detail | None = None
    """How much of it is printed. Default: the project's."""


class Captioned(Model):
    """The keys of every figure and table."""

    id: Text | None = None
    """Text refers to it as `[@id]`."""
    caption: str = ""
    sideways: bool = False
    """In the PDF it takes a page turned on its side."""


@dataclass
class Run:
    settings: ProjectFile
    files: ProjectFiles
    names: Names = field(default_factory=Names)  # what the items so far offer to later ones
    codes: dict[str, Code] = field(default_factory=dict)
    compared: dict[str, Code] = field(default_factory=dict)  # cited, but they ask for no chapters
    force_tables: dict[str, Combined] = field(default_factory=dict)
    axes: dict[str, SectionAxes] = field(default_factory=dict)  # of each item that has a code
    ids: dict[str, Location] = field(default_factory=dict)

    # `id.` of each unstable structure, and of each item that has read one.
    unsound: list[str] = field(default_factory=list)
    # The same for each action that is unverified.
    doubtful: list[str] = field(default_factory=list)

    # Warnings about the present item's values.
    doubts: list[Note] = field(default_factory=list)
    key_use: KeyUse = field(default_factory=KeyUse)
    steps: int = 0
    wind: WindEdition | None = None  # the project's, or that of the first item to work wind out

    def __post_init__(self) -> None:
        self.wind = self.settings.wind_edition
        if self.settings.justification:
            self.names.publish(self.settings.justification, project_reasons.PLACE)
        if self.settings.code:
            self.codes[self.settings.code.id] = self.settings.code

    def units(self, code: Code | None = None) -> UnitSystem:
        code = code or self.settings.code
        return self.settings.units or (code.units if code else SI)

    def reading(self, dialect: Dialect, code: Code | None = None) -> Reading:
        """For the fields of an item, which see earlier items and no bare names."""
        sheet = Sheet(units=self.units(code), outer=self.names)
        return Reading(sheet, dialect, self.doubts, self.key_use, self.settings.inherited)

    def count_steps(self, lines: str, times: int = 1) -> None:
        self.steps += times * (lines.strip().count("\n") + 1)
        if self.steps > limits.STEPS:
            cause = f"the project has more than {limits.STEPS} lines of calculation"
            raise limits.exceeded(cause, "split it", where_of(lines))

    def count_values(self, sheet: Sheet) -> None:
        """Counts the lines that the sheet's lists and calls were written out to."""
        self.count_steps("", times=sheet.extra_lines)

    def claim_id(self, written: Scalar | None) -> str:
        """Items, chapters, figures and tables share one set of ids."""
        if written is None:
            return ""
        if first := self.ids.get(written):
            cause = f"the id '{written}' is repeated: at {first} and at {written.where}"
            raise InputError(cause, "give each item its own id", written.where)
        self.ids[str(written)] = written.where
        return str(written)

    def made_up_id(self) -> str:
        return f"item-{len(self.ids) + 1}"

    def open_sheet(self, data: Keys, code: Code | None = None) -> Sheet:
        """The sheet of the item written as `data`, under its id or one made up for it."""
        written = data.get("id")
        if not isinstance(written, Scalar):
            written = Scalar(self.made_up_id(), data.where)
        item_id = self.claim_id(written)
        if code:
            self.codes.setdefault(code.id, code)
            self._settle_wind(code)
        sheet = Sheet(item_id, code.id if code else "", self.units(code), self.names)
        sheet.detail = str(data.get("detail") or self.settings.detail).casefold()
        return sheet

    def _settle_wind(self, code: Code) -> None:
        """One edition's pressures must not meet the other's load factor."""
        if code.id in get_args(WindEdition):
            if self.wind not in (None, code.id):
                cause = f"the project's wind is {self.wind}, and this item's is {code.id}"
                raise InputError(cause, "a project takes one edition")
            self.wind = cast(WindEdition, code.id)

    def close_sheet(
        self, sheet: Sheet, header: ItemHeader, kind: str, where: Location, title: str = ""
    ) -> Item:
        """Freezes the sheet, and lets later items read it. `title` stands in for a missing one."""
        if sheet.code:
            self.axes[sheet.key] = axes_of(sheet.code)
            refuse_crossed_axes(sheet, self.axes)
        self.names.attach(sheet.key, sheet)
        others = tuple(prefix for prefix in self.unsound if prefix != f"{sheet.key}.")
        if others and _reads(sheet, others):
            reason = "Usa resultados de una estructura que es inestable."
            sheet.unverified("Datos de partida", reason)
            self.unsound.append(f"{sheet.key}.")
        self._pass_on_doubts(sheet)
        sheet.place(*blanket_warnings(sheet.recorded(Note)), *idle_key_notes(self.key_use))
        return Item(
            id=sheet.key,
            title=header.title or title,
            kind=kind,
            entries=(*dict.fromkeys(self.doubts), *sheet.printed),
            where=where,
            code=sheet.code,
            subject=sheet.subject,
            clauses=tuple(sheet.applied),
            detail=header.detail or self.settings.detail,
            has_id=header.id is not None,
            companions=tuple(_companions_in(sheet)),
            inherits=tuple(sorted(self.key_use.inherited)),
        )

    def _pass_on_doubts(self, sheet: Sheet) -> None:
        own = f"{sheet.key}."
        if self.doubtful and own not in self.doubtful and _reads(sheet, tuple(self.doubtful)):
            sheet.unverified("Datos de partida", "Depende de una acción que no está verificada.")
            self.doubtful.append(own)
        elif sheet.has_published(Action) and sheet.verdict.status is not Status.PASS:
            self.doubtful.append(own)


def _companions_in(sheet: Sheet) -> list[str]:
    companions = find_code(sheet.code).companions if sheet.code and sheet.inner_codes else ()
    return [code for code in sheet.inner_codes if code in companions]


def _reads(sheet: Sheet, prefixes: tuple[str, ...]) -> bool:
    workings = []
    for entry in flatten(sheet.printed):
        if isinstance(entry, Step):
            workings.append(entry.working)
        elif isinstance(entry, Check) and entry.comparison:
            workings += [entry.comparison.left, entry.comparison.right]
    for working in workings:  # grows as it goes: a value may only choose a branch or a row
        workings += [side for reason in working.reasons for side in (reason.left, reason.right)]
    return any(step.key.startswith(prefixes) for w in workings for step in w.operands.values())
