"""The code, how it is cited, and what it takes from CIRSOC 301-2005."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from calcdoc.codes.cirsoc301.built_up.components import value_of
from calcdoc.codes.cirsoc301.editions import CODE_2005, TROGLIA
from calcdoc.codes.cirsoc301.memoria import CONTENTS_2005
from calcdoc.codes.registry import Code
from calcdoc.sheet import Reference, Sheet

CODE = Code(
    id="cirsoc308",
    name="CIRSOC 308",
    title="Proyecto de Reglamento Argentino de Estructuras Livianas para Edificios con Barras de "
    "Acero de Sección Circular",
    contents=CONTENTS_2005,
    checks={
        "arch": "calcdoc.codes.cirsoc308.arch:ARCH",
        "combinations": "calcdoc.codes.cirsoc308.analysis:COMBINATIONS",
        "lattice": "calcdoc.codes.cirsoc308.lattice.check:LATTICE",
        "member": "calcdoc.codes.cirsoc308.member:MEMBER",
        "site": "calcdoc.codes.cirsoc_place:SITE",
    },
    analysis="calcdoc.codes.cirsoc308.analysis:RULES",
    companions=CODE_2005.companions,
    references=(TROGLIA,),
    books=("Troglia",),
    notes=(
        "Las reglas para barras de sección circular siguen el proyecto de Reglamento CIRSOC 308 "
        "tal como lo expone Troglia en su capítulo 12[[; no se las cotejó con el texto "
        "aprobado]]. Las secciones y ecuaciones citadas son las de ese libro. El proyecto es "
        "suplementario del CIRSOC 301-2005, del que toma las combinaciones de acciones.",
    ),
)


def book(clause: str, section: str) -> Reference:
    return Reference(CODE.id, f"cirsoc308.{clause}", f"Troglia, 12.1.{section}")


@contextmanager
def under_301(
    s: Sheet, name: str, title: str, data: Iterable[tuple[str, str, str]] | None = None
) -> Iterator[Sheet]:
    """A part in which the clauses of CIRSOC 301-2005 run.

    With `data`, it sees only those: each is a name, a formula of `s`, and a description.
    """
    with s.part(name, title, code=CODE_2005.id, isolated=data is not None) as part:
        for symbol, formula, words in data or ():
            part.input(symbol, value_of(s, formula), words)
        yield part
