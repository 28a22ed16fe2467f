"""The top-level keys of a project file, and of a file that it includes."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import model_validator

from calcdoc.codes.combining.load_cases import WindEdition
from calcdoc.codes.project_reasons import ProjectReasons
from calcdoc.codes.registry import Code, find_code
from calcdoc.errors import InputError
from calcdoc.inputs.data import Data, Entries, Keys, Scalar
from calcdoc.inputs.fields import PassedKeys, Text, reader
from calcdoc.inputs.model import Model, Reading
from calcdoc.project.calculation import FORMAT_VERSION, Detail, Language
from calcdoc.project.front_matter import FrontMatter
from calcdoc.quantities.numbers import DecimalMark, Dialect
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.systems import SI, TECHNICAL, UnitSystem

_SYSTEMS = {"si": SI, "technical": TECHNICAL}


def _read_version(data: object, reading: Reading, key: str) -> int:
    if data != str(FORMAT_VERSION):
        hint = f"this calcdoc reads 'calcdoc: {FORMAT_VERSION}'; a later format needs an upgrade"
        raise InputError(f"unknown format version '{data}'", hint)
    return FORMAT_VERSION


def _read_units(data: object, reading: Reading, key: str) -> UnitSystem:
    if isinstance(data, str) and data.casefold() in _SYSTEMS:
        return _SYSTEMS[data.casefold()]._replace(imposed=True)
    if isinstance(data, str):
        data = data.replace(";", ",").split(",")
    if not isinstance(data, list) or not all(isinstance(unit, str) for unit in data):
        raise InputError("'units' is SI, technical, or a list of units", "such as [kN, mm, MPa]")
    spellings = tuple(unit.strip() for unit in data)
    dimensions = [read_unit(unit).dimension for unit in spellings]
    if len(set(dimensions)) < len(dimensions) or 0 in dimensions:
        raise InputError("'units' takes one unit for each kind of quantity, and no angle or %")
    return UnitSystem(spellings, imposed=True)


def _read_contents(data: object, reading: Reading, key: str) -> Entries:
    if not isinstance(data, Entries):
        raise InputError("'contents' must be a list", "start each item with '- '")
    return data


Version = Annotated[int, reader(_read_version, Literal[1])]
CodeName = Annotated[Code, reader(lambda data, reading, key: find_code(str(data)))]


class FileHeader(Model):
    calcdoc: Version = FORMAT_VERSION
    """Version of the format."""
    decimal: DecimalMark | None = None
    """This file's decimal mark. It settles numbers such as 1.250."""
    kg: Literal["force", "mass"] = "force"
    """What kg, t and tn are in this file."""

    @property
    def dialect(self) -> Dialect:
        return Dialect(self.decimal, self.kg == "mass")


class IncludedFile(FileHeader):
    contents: Annotated[Entries, reader(_read_contents, list[Any])]
    """The items, in the order of the document."""


class ProjectFile(IncludedFile):
    calcdoc: Version
    """Version of the format."""
    project: FrontMatter | None = None
    """What the cover says."""
    code: CodeName | None = None
    """The design code of every check that names none."""
    steel: Text | None = None
    """The steel of whatever needs one and names none."""
    concrete: Text | None = None
    """The same for concrete."""
    electrode: Text | None = None
    """The same for the electrode of welds."""
    site: PassedKeys | None = None
    """Where the structure stands, for the items that work out actions."""
    partial_factors: PassedKeys | None = None
    """The partial factors on resistance, under a code that lets a country choose them."""
    justification: ProjectReasons | None = None
    """Reasons that hold for every item."""
    wind: WindEdition | None = None
    """The edition that wind loads come from, which sets their factor in CIRSOC combinations.
    Default: that of the site's `editions`."""
    language: Language = "es"
    """Language of the template's own words, which also sets the printed decimal mark."""
    units: Annotated[UnitSystem, reader(_read_units, str | list[str])] | None = None
    """Units for results: SI, technical, or a list such as [kN, mm, MPa]."""
    detail: Detail = "governing"
    """How much of each check is printed."""

    @property
    def inherited(self) -> dict[str, tuple[Data, Dialect]]:
        """The keys that an item takes if it has none of that name."""
        kept = ((key, data) for key, data in self if isinstance(data, Keys | Scalar))
        return {key: (data, self.dialect) for key, data in kept}

    @property
    def wind_edition(self) -> WindEdition | None:
        year = self.site and self.site.get("editions")
        return next(
            (each for each in get_args(WindEdition) if each.endswith(f"-{year}")), self.wind
        )

    @model_validator(mode="after")
    def _has_one_wind(self) -> Self:
        if self.site and self.wind not in (None, self.wind_edition):
            cause = f"the site's wind is {self.wind_edition}, and 'wind' says {self.wind}"
            raise InputError(cause, "remove 'wind'", self.site["editions"].where)
        return self
