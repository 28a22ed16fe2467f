"""Compares a project's chapters with those that its codes ask for."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from calcdoc.codes.registry import Code
from calcdoc.codes.required_contents import Topic
from calcdoc.errors import Location, Problem
from calcdoc.inputs.tables import unaccented
from calcdoc.project.calculation import Block, Chapter, Item, Prose

PLACEHOLDER = "[Completar: {}.]"
_PLACEHOLDER = re.compile(r"\[completar\b", re.IGNORECASE)
_HEADING = re.compile(r"^#+ +(.+)", re.MULTILINE)

# How the words of a title may start, without accents.
_TITLE_WORDS: dict[Topic, str] = {
    "description": "descrip|justifica(?!.*norma)|solucion|generalidades|objeto|introduc",
    "materials": "material|aceros?$",
    "actions": "accion|cargas|sobrecarga|combinacion|load|action",
    "safety": "seguridad|ponderacion|bases de calculo|safety",
    "methods": "metod|hipotesis(?! de carga)|analisis(?! de (las )?carga)|modelo|tipo estructural"
    "|tipologia|bases de calculo|method|analysis",
    "forces": "resistencias? requerida|solicitacion|esfuerzo|required strength|forces",
    "sizing": "dimensiona|resistencias? de diseno|verificacion|comprobacion|ultimos|elu$"
    "|design strength|sizing",
    "service": "servic|deformacion|deformabilidad|flecha|els$|deflection",
    "joints": "union|conexion|nudos|empalme|joint|connection",
    "erection": "montaje|ejecucion|proceso constructivo|construccion$|erection",
    "soil": "suelo|terreno|capacidad portante|geotec|fundacion|cimenta|cimiento|soil|foundation",
    "compliance": "cumplimiento|conformidad|declaracion|compliance",
}
_STATES_COMPLIANCE = re.compile(r"\b(se ajustan?|cumplen?|conformes?|se apartan?)\b[^.]*\bnorma")
_SHOWN_BY_CHECKS: dict[str, set[Topic]] = {"strength": {"forces", "sizing"}, "service": {"service"}}


@dataclass
class _Division:
    chapter: Chapter
    blocks: list[Block] = field(default_factory=list)

    @property
    def topics(self) -> set[Topic]:
        """What it says it covers, or its title and headings name, or its checks show."""
        titles, found = [self.chapter.title], set(self.chapter.covers)
        for block in self.blocks:
            if isinstance(block, Prose):
                titles += _HEADING.findall(_words_of(block))
                if _STATES_COMPLIANCE.search(unaccented(_words_of(block))):
                    found.add("compliance")
            elif isinstance(block, Item):
                for check in block.verdict.checks if block.code else ():
                    found |= _SHOWN_BY_CHECKS.get(check.kind, set())
        for title in map(unaccented, titles):
            found |= {t for t, words in _TITLE_WORDS.items() if re.search(rf"\b({words})", title)}
        return found


def omissions(
    blocks: Sequence[Block], codes: Iterable[Code], where: Location, is_brief: bool
) -> Iterator[Problem]:
    """Warnings about what is left to write. `where` is the top of the main file.

    A brief memoria, or a calculation with no chapters at all, is not asked for any.
    """
    divisions = [_Division(Chapter("", where))]
    for block in blocks:
        if isinstance(block, Chapter):
            divisions.append(_Division(block))
        else:
            divisions[-1].blocks.append(block)
    covered = {topic for division in divisions[1:] for topic in division.topics}
    asked: set[Topic] = set()
    for code in codes:
        if code.contents is None:
            continue
        required = [chapter for chapter in code.contents.chapters if not chapter.is_optional]
        missing = [chapter for chapter in required if chapter.topic not in covered | asked]
        asked |= {chapter.topic for chapter in required}
        if missing and len(divisions) > 1 and not is_brief:
            yield Problem(
                f"the memoria lacks chapters required under {code.name} "
                f"({code.contents.rules[0].section}): {'; '.join(c.title for c in missing)}",
                "add them or, on the chapter that deals with one, say 'covers:' with any of "
                + ", ".join(chapter.topic for chapter in missing),
                where,
            )
    for division in divisions:
        yield from _unwritten(division, asked)


def _unwritten(division: _Division, asked: set[Topic]) -> Iterator[Problem]:
    title = division.chapter.title
    if not division.blocks and division.topics & asked:
        yield Problem(f"the chapter '{title}' is empty", "", division.chapter.where)
    for block in division.blocks:
        if isinstance(block, Prose) and _PLACEHOLDER.search(_words_of(block)):
            subject = f"the chapter '{title}'" if title else "this text"
            line = Location(block.where.file, block.where.line)  # no source: one line is enough
            yield Problem(f"{subject} still holds its placeholder", "", line)


def _words_of(prose: Prose) -> str:
    return "".join(piece for piece in prose.pieces if isinstance(piece, str))
