"""The general drawings as one DXF: side by side in model space, at true size in millimetres."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import StringIO

import ezdxf
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.units import MM

from calcdoc.errors import InputError
from calcdoc.project.calculation import Calculation
from calcdoc.quantities.numbers import DecimalMark, localize
from calcdoc.quantities.units import Amount
from calcdoc.render.figures.board import PENS, Board, Polyline, Round, Span, Text
from calcdoc.render.figures.plans import laid_out
from calcdoc.sheet.plans import Plan
from calcdoc.sheet.records import Cell, Figure, Table

# Each layer's name, and its colour in AutoCAD's index.
_LAYERS = {
    "main": ("ACERO-PRINCIPAL", 7),
    "secondary": ("ACERO-SECUNDARIO", 4),
    "ties": ("ACERO-TENSORES", 6),
    "concrete": ("HORMIGON", 9),
    "plates": ("PLACAS", 4),
    "reinforcement": ("ARMADURAS", 1),
    "ground": ("TERRENO", 8),
    "grid": ("EJES", 8),
    "levels": ("NIVELES", 3),
    "marks": ("MARCAS", 30),
    "dimensions": ("COTAS", 3),
    "text": ("TEXTOS", 7),
}
_WEIGHTS = (9, 13, 18, 20, 25, 35, 50)  # that a DXF knows, in hundredths of a millimetre
# In millimetres of paper.
_CAPITALS, _TITLE, _GAP, _ROW = 1.9, 2.6, 20.0, 5.0
_STYLE = "CALCDOC"


def render_dxf(calculation: Calculation) -> bytes:
    items = [item for item in calculation.items if item.kind == "drawings"]
    if not items:
        hint = "add an item such as {drawings: {of: P1}}, for a frame in space"
        raise InputError("the project has no general drawings to write as DXF", hint)
    with _without_clock():
        document = _new_document()
        writer = _Writer(document, calculation.decimal_mark)
        for item in items:
            for figure in (entry for entry in item.entries if isinstance(entry, Figure)):
                assert isinstance(figure.content, Plan)
                writer.view(figure.caption, laid_out(figure.content, calculation.decimal_mark))
            for table in (entry for entry in item.entries if isinstance(entry, Table)):
                writer.table(table)
        writer.finish(calculation.front_matter.title or "Planos generales", calculation.fingerprint)
        # Otherwise ezdxf lists these in the order of a set.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        document.write(text := StringIO())
    return text.getvalue().encode()


@contextmanager
def _without_clock() -> Iterator[None]:
    """This option is ezdxf's only way to leave out the time and random identifiers."""
    options = ezdxf.options  # type: ignore[attr-defined]
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _new_document() -> Drawing:
    document = new("R2010", units=MM)
    document.header["$LWDISPLAY"] = 1
    document.styles.add(_STYLE, font="arial.ttf")
    for key, (name, colour) in _LAYERS.items():
        pen = PENS[key]
        weight = min(_WEIGHTS, key=lambda weight: abs(weight - 100 * pen.width))
        layer = document.layers.add(name, color=colour, lineweight=weight)
        if pen.dashes:
            pattern = [length * (-1) ** index for index, length in enumerate(pen.dashes)]
            document.linetypes.add(name, [sum(pen.dashes), *pattern])
            layer.dxf.linetype = name
    return document


class _Writer:
    """Each view goes to the right of the last, with its texts sized for its own scale."""

    def __init__(self, document: Drawing, mark: DecimalMark) -> None:
        self._document, self._mark = document, mark
        self._space: Modelspace = document.modelspace()
        self._left, self._top, self._scale, self._largest = 0.0, 0.0, 1, 1

    def view(self, caption: str, board: Board) -> None:
        low, high = board.canvas.bounds
        self._scale = scale = board.scale
        corner = self._left - low * scale
        origin = complex(round(corner.real, -2), round(corner.imag, -2))
        for piece in board.drawn:
            self._draw(piece, origin)
        title = caption.replace("`", "").upper()
        self._text("text", title, complex(self._left, -6 * scale), _TITLE, is_centred=False)
        self._left += (max((high - low).real, _TITLE * len(title)) + _GAP) * scale
        self._top = max(self._top, (high - low).imag * scale)
        self._largest = max(self._largest, scale)

    def table(self, table: Table) -> None:
        self._scale = scale = self._largest
        heads = [c.title + f" [{c.unit.label}]" * bool(c.unit.terms) for c in table.columns]
        rows = [heads, *([self._cell(cell) for cell in row] for row in table.rows)]
        left, top = self._left, _ROW * scale * len(rows)
        for column in zip(*rows, strict=True):
            for index, words in enumerate(column):
                at = complex(self._left, top - (index + 0.5) * _ROW * scale)
                self._text("text", words, at, _CAPITALS, is_centred=False)
            self._left += (0.9 * _CAPITALS * max(map(len, column)) + 4) * scale
        for y in (0, top - _ROW * scale, top):
            self._space.add_line((left, y), (self._left, y), dxfattribs=self._on("text"))
        self._left += _GAP * scale

    def finish(self, project: str, fingerprint: str) -> None:
        self._scale = self._largest
        words = f"{project}. Cotas en milímetros y niveles en metros. Datos: {fingerprint}."
        self._text("text", words, -16j * self._largest, _TITLE, is_centred=False)
        self._document.set_modelspace_vport(self._left / 1.6, (self._left / 2, self._top / 2))

    def _draw(self, piece: Polyline | Round | Text | Span, origin: complex) -> None:
        def true(point: complex) -> complex:
            return origin + point * self._scale

        space = self._space
        match piece:
            case Polyline(layer, points, is_closed):
                corners = [_pair(true(point)) for point in points]
                attributes = self._on(layer) | {"ltscale": self._scale}
                space.add_lwpolyline(corners, close=is_closed, dxfattribs=attributes)
            case Round(layer, centre, radius):
                attributes = self._on(layer) | {"linetype": "Continuous"}
                space.add_circle(_pair(true(centre)), radius * self._scale, attributes)
            case Text(layer, words, centre):
                self._text(layer, words, true(centre), _CAPITALS, is_centred=True)
            case Span(start, end, away, parts):
                base, p1, p2 = (_pair(true(point)) for point in (start + away, start, end))
                angle, style = 90 if away.real else 0, self._dimension_style()
                each = abs(end - start) * self._scale / parts
                text, attributes = (
                    f"{parts} × {each:.0f} = " * (parts > 1) + "<>",
                    self._on("dimensions"),
                )
                space.add_linear_dim(
                    base, p1, p2, text=text, angle=angle, dimstyle=style, dxfattribs=attributes
                ).render()

    def _dimension_style(self) -> str:
        name = f"{_STYLE}-{self._scale}"
        if name not in self._document.dimstyles:
            sizes = {"dimtxt": _CAPITALS, "dimtsz": 0.65, "dimexo": 0.9, "dimexe": 1, "dimgap": 0.7}
            manner = {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimdec": 0, "dimlfac": 1, "dimzin": 0}
            attributes = sizes | manner | {"dimscale": self._scale, "dimtxsty": _STYLE}
            self._document.dimstyles.add(name, dxfattribs=attributes)
        return name

    def _text(self, layer: str, words: str, at: complex, size: float, *, is_centred: bool) -> None:
        attributes = self._on(layer) | {"style": _STYLE}
        line = " ".join(words.split())
        text = self._space.add_text(line, height=size * self._scale, dxfattribs=attributes)
        align = TextEntityAlignment.MIDDLE_CENTER if is_centred else TextEntityAlignment.MIDDLE_LEFT
        text.set_placement(_pair(at), align=align)

    def _cell(self, cell: Cell) -> str:
        if isinstance(cell, Amount):
            return localize(cell.typed or "", self._mark)[0]
        return str(cell or "-").replace("`", "")

    def _on(self, layer: str) -> dict[str, object]:
        return {"layer": _LAYERS[layer][0]}


def _pair(point: complex) -> tuple[float, float]:
    return round(point.real, 2) + 0.0, round(point.imag, 2) + 0.0
