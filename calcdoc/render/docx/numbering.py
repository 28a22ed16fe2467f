"""The lists that Word counts: chapters, annexes, and those of the texts."""

from collections.abc import Iterable

from calcdoc.render.docx.markup import part_of, twips, w

CHAPTERS, ANNEXES, BULLETS = 1, 2, 3
LEVELS = 9
LIST_INDENT = 7.0  # mm
_HEADING_INDENT = 11.0
_BY_MARK = {".": 4, ")": 5}


class Lists:
    """`levels` is how many levels of headings have numbers. `annex` is the word before a letter."""

    def __init__(self, annex: str, levels: int) -> None:
        self._annex = annex
        self._levels = levels
        self._counted: list[tuple[int, int, int]] = []

    def counted(self, level: int = 0, start: int = 1, mark: str = ".") -> int:
        """The id of a new list of numbers."""
        self._counted.append((_BY_MARK[mark], level, start))
        return BULLETS + len(self._counted)

    def part(self) -> bytes:
        chapters = [
            _level(level, "decimal", text, (_HEADING_INDENT,) * 2, f"Heading{level + 1}")
            for level, text in enumerate(("%1", "%1.%2")[: self._levels])
        ]
        annexes = [
            _level(0, "upperLetter", f"{self._annex} %1.", None),
            _level(1, "decimal", "%1.%2", (_HEADING_INDENT,) * 2),
        ]
        indents = [(LIST_INDENT * (level + 1), LIST_INDENT) for level in range(LEVELS)]
        bullets = (_level(n, "bullet", "•–"[n % 2], indents[n]) for n in range(LEVELS))
        kinds = [_kind(CHAPTERS, chapters), _kind(ANNEXES, annexes), _kind(BULLETS, bullets)]
        for mark, kind in _BY_MARK.items():
            levels = (_level(n, "decimal", f"%{n + 1}{mark}", indents[n]) for n in range(LEVELS))
            kinds.append(_kind(kind, levels))
        lists = [w("num", w("abstractNumId", val=n), numId=n) for n in (CHAPTERS, ANNEXES, BULLETS)]
        for list_id, (kind, level, start) in enumerate(self._counted, start=BULLETS + 1):
            restart = w("lvlOverride", w("startOverride", val=start), ilvl=level)
            lists.append(w("num", w("abstractNumId", val=kind), restart, numId=list_id))
        return part_of("numbering", *kinds, *lists)


def _kind(kind: int, levels: Iterable[str]) -> str:
    return w("abstractNum", w("multiLevelType", val="multilevel"), *levels, abstractNumId=kind)


def _level(
    level: int, form: str, text: str, indent: tuple[float, float] | None, style: str = ""
) -> str:
    """`indent` is that of the text, and how far the number hangs out of it."""
    return w(
        "lvl",
        w("start", val=1),
        w("numFmt", val=form),
        w("pStyle", val=style) * bool(style),
        w("suff", val="tab" if indent else "space"),
        w("lvlText", val=text),
        w("lvlJc", val="left"),
        w("pPr", w("ind", left=twips(indent[0]), hanging=twips(indent[1]))) if indent else "",
        ilvl=level,
    )
