"""An elevation of three panels of a laced or battened member."""

from collections.abc import Iterator

from calcdoc.codes.elements.sketch import box
from calcdoc.sheet.figures import DimensionLine, Drawing, Line, Stroke
from calcdoc.sheet.sheet import Sheet

_PANELS = 3


def draw_panels(
    s: Sheet, pattern: str | None, depth: str, symbols: tuple[str, str] = ("a", "h")
) -> None:
    """Without a `pattern`, it draws battens. `symbols` label the panel and the depth."""
    panel, across = symbols
    a, h = s[panel], s[depth]
    chords = [Line(((0, y), (_PANELS * a, y)), "member") for y in (0, h)]
    sizes = [
        DimensionLine((0, h), (a, h), s.phrase(f"{panel} = {{{panel}}}")),
        DimensionLine((0, 0), (0, h), s.phrase(f"{across} = {{{depth}}}")),
    ]
    web = _lacing(pattern, a, h) if pattern else _battens(a, h, s["b_p"])
    s.figure("Esquema de los enlaces", Drawing((*web, *chords, *sizes)))


def _lacing(pattern: str, a: float, h: float) -> Iterator[Stroke]:
    for x in (i * a for i in range(_PANELS)):
        if pattern == "zigzag":
            yield Line(((x, 0), (x + a / 2, h), (x + a, 0)))
            continue
        if pattern == "k":
            yield Line(((x, 0), (x + a, h / 2), (x, h)))
            continue
        falls = pattern == "single" and round(x / a) % 2
        if not falls:
            yield Line(((x, 0), (x + a, h)))
        if falls or pattern == "x":
            yield Line(((x, h), (x + a, 0)))
    if pattern in ("single", "n", "k"):
        yield from (Line(((i * a, 0), (i * a, h))) for i in range(_PANELS + 1))


def _battens(a: float, h: float, depth: float) -> Iterator[Stroke]:
    for i in range(_PANELS + 1):
        yield box(i * a - depth / 2, 0, i * a + depth / 2, h)
