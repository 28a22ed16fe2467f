"""What a generator is given, and how the plain values that it returns become a project's data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from calcdoc.codes.combining.load_cases import Kind
from calcdoc.codes.registry import Code, find_site_rules
from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Data, Entries, Keys, Scalar
from calcdoc.inputs.inherited import of_the_project
from calcdoc.inputs.model import Model, Reading, keys_of

# An item as YAML would hold it. Data that the user typed may stand anywhere in it.
PlainItem: TypeAlias = dict[str, Any]

_MATERIALS = {"steel": "acero", "concrete": "hormigón", "electrode": "electrodos"}


@dataclass(frozen=True)
class Setting:
    """The project around a generator."""

    id: str
    code: Code
    reading: Reading
    overrides: Keys | None = None

    def overridden(self, *path: str) -> list[str]:
        """The keys that the user changes under that path, which starts with an item's id."""
        found: object = self.overrides
        for key in path:
            found = found.get(key) if isinstance(found, Keys) else None
        return list(map(str, found)) if isinstance(found, Keys) else []

    def id_of(self, part: str) -> str:
        """The id of one of the generator's other items, such as `G_viento`."""
        return f"{self.id}_{part}"

    def actions_of_the_site(self) -> Mapping[Kind, str]:
        """The kinds of load that the project's site calls for, such as snow, each with why."""
        rules = find_site_rules(self.code)
        site = rules and of_the_project(rules.model, self.reading, "site")
        if not (rules and site):
            raise InputError("a building needs its 'site'", "add 'site:' at the top of the project")
        return rules.actions(site)

    def materials(self) -> str:
        """A sentence on the materials that the project names once."""
        named = self.reading.project_keys
        listed = [f"{noun} {named[key][0]}" for key, noun in _MATERIALS.items() if key in named]
        if not listed:
            return "Cada verificación indica sus materiales."
        return f"Salvo donde una verificación indica otro material, se emplea: {'; '.join(listed)}."

    def number(self, value: float, decimals: int = 6) -> str:
        """Writes a number so that the file of the generator can read it in only one way."""
        text = f"{round(value, decimals) + 0.0:.9f}".rstrip("0").rstrip(".")
        if len(text.partition(".")[2]) == 3:  # 1.250 could be a thousand times more
            text += "0"
        return text.replace(".", ",") if self.reading.dialect.decimal == "comma" else text

    def metres(self, value: float) -> str:
        return f"{self.number(value)} m"


def typed(model: Model, *keys: str) -> dict[str, Data]:
    """Those of the keys that the user gave, as they were typed. With none named, all of them."""
    given = keys_of(model)
    return {key: value for key, value in given.items() if not keys or key in keys}


def placed(value: object, where: Location) -> Data:
    """The value as if it were typed at `where`, which is the line that its errors will name.

    What already has a place keeps it, and a key whose value is None is left out.
    """
    if isinstance(value, Scalar | Keys | Entries):
        return value
    if isinstance(value, Mapping):
        pairs = ((key, inner) for key, inner in value.items() if inner is not None)
        return Keys(((_key(key, where), placed(inner, where)) for key, inner in pairs), where)
    if isinstance(value, bool):
        return Scalar(str(value).lower(), where)
    if isinstance(value, str | int):
        return Scalar(str(value), where)
    if isinstance(value, Sequence):
        return Entries((placed(inner, where) for inner in value), where)
    raise TypeError(f"a generator cannot write {value!r}")


def _key(key: str, where: Location) -> Scalar:
    return key if isinstance(key, Scalar) else Scalar(key, where)
