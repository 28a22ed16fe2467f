"""The editions of CIRSOC 301, how each is cited, and how a rule is picked for one."""

from collections.abc import Callable
from functools import cache
from typing import Concatenate, ParamSpec, TypeVar

from calcdoc.codes.cirsoc301.checks import CHECKS_2005, CHECKS_2018, COMPANIONS
from calcdoc.codes.cirsoc301.memoria import CONTENTS_2005, CONTENTS_2018
from calcdoc.codes.registry import Code
from calcdoc.sheet import Clause, Reference, Sheet
from calcdoc.sheet.records import Citation

Arguments = ParamSpec("Arguments")
Choice = TypeVar("Choice")
Result = TypeVar("Result")

TROGLIA = (
    "G. R. Troglia, Estructuras Metálicas: Proyecto por Estados Límites, tomo 1, 7.ª ed., 2010."
)

CODE_2005 = Code(
    id="cirsoc301-2005",
    name="CIRSOC 301-2005",
    title="Reglamento Argentino de Estructuras de Acero para Edificios, edición 2005",
    contents=CONTENTS_2005,
    checks=CHECKS_2005,
    companions=COMPANIONS,
    analysis="calcdoc.codes.cirsoc301.analysis.frames:RULES_2005",
    references=(
        "INTI-CIRSOC, Reglamento CIRSOC 301: Reglamento Argentino de Estructuras de Acero para "
        "Edificios, 2005.",
        TROGLIA,
    ),
    books=("Troglia",),
    notes=(
        "Las reglas de la edición 2005 se aplican tal como las expone Troglia. Cada paso cita la "
        "sección del Reglamento y, donde dice «Troglia», el número de ecuación de ese libro.",
    ),
)
CODE_2018 = Code(
    id="cirsoc301-2018",
    name="CIRSOC 301-2018",
    title="Reglamento Argentino de Estructuras de Acero para Edificios, edición 2018",
    contents=CONTENTS_2018,
    checks=CHECKS_2018,
    companions=COMPANIONS,
    analysis="calcdoc.codes.cirsoc301.analysis.frames:RULES_2018",
    references=(
        "INTI-CIRSOC, Reglamento CIRSOC 301: Reglamento Argentino de Estructuras de Acero para "
        "Edificios, julio de 2018.",
        TROGLIA,
    ),
    books=("Troglia",),
)


def ed2005(clause: str, section: str) -> Reference:
    return Reference(CODE_2005.id, f"cirsoc301.{clause}", section)


def ed2018(clause: str, section: str) -> Reference:
    return Reference(CODE_2018.id, f"cirsoc301_2018.{clause}", section)


@cache
def eq(book: str = "", of_2018: str = "") -> dict[str, str]:
    """An equation's number in each edition. Those of 2005 are unconfirmed, so the book's stands."""
    return {CODE_2005.id: book and f"Troglia ({book})", CODE_2018.id: of_2018 and f"({of_2018})"}


def of_edition(s: Sheet, in_2005: Choice, in_2018: Choice) -> Choice:
    """Whichever of two clauses or figures belongs to the sheet's edition."""
    return {CODE_2005.id: in_2005, CODE_2018.id: in_2018}[s.code]


class citing:
    """Cites a section for lines that several clauses share, without applying any of them."""

    def __init__(self, s: Sheet, of_2005: str, of_2018: str) -> None:
        self._sheet, self._citation = s, _citation(of_edition(s, of_2005, of_2018), s.code)

    def __enter__(self) -> None:
        self._outer, self._sheet.citation = self._sheet.citation, self._citation

    def __exit__(self, *_: object) -> None:
        self._sheet.citation = self._outer


@cache
def _citation(section: str, code: str) -> Citation:
    return Citation(section, code=code)


def is_2018(s: Sheet) -> bool:
    return s.code == CODE_2018.id


def belongs(rule: Clause[..., object], s: Sheet) -> bool:
    """Whether the sheet's code has this clause."""
    return any(reference.code == s.code for reference in rule.references)


def by_edition(
    *twins: Clause[Arguments, Result],
) -> Callable[Concatenate[Sheet, Arguments], Result]:
    """Runs the one of `twins` that belongs to the sheet's code."""

    def run(s: Sheet, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        return next((twin for twin in twins if belongs(twin, s)), twins[0])(s, *args, **kwargs)

    return run


def table(s: Sheet, section: str, number: int) -> str:
    """A table's name as the sheet's edition writes it: Tabla J.3-2, or Tabla J.3.2."""
    return f"Tabla {section}{of_edition(s, '-', '.')}{number}"
