"""Pictures at their size on paper. A drawing is an SVG, with a PNG for readers that draw none."""

import re
from base64 import b64decode
from contextlib import closing
from functools import lru_cache
from io import BytesIO
from itertools import count
from typing import NamedTuple

import pypdfium2
from PIL import Image as Pillow
from PIL import ImageOps

from calcdoc import limits
from calcdoc.inputs.images.lettering import without_unknown
from calcdoc.inputs.images.printing import printed, traced
from calcdoc.isolation import Limit, isolated
from calcdoc.render.docx.markup import escaped, w
from calcdoc.render.docx.package import Package
from calcdoc.render.figures.lettering import FONT_FAMILY
from calcdoc.sheet.figures import Image

_EMU = 36_000  # in a millimetre
_PIXELS = 8  # in a millimetre
_EXIF_ORIENTATION = 0x0112
_SIZE = re.compile(r' width="([\d.]+)mm" viewBox="\S+ \S+ (\S+) (\S+)"')
# Word draws anything more, such as a mask or a pattern, wrongly or not at all.
_PLAIN_ELEMENTS = frozenset((b"svg", b"g", b"defs", b"path", b"use", b"clipPath"))
_SVG_EXTENSION = (
    '<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}"><asvg:svgBlip '
    'xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{}"/>'
    "</a:ext></a:extLst>"
)


class _Files(NamedTuple):
    raster: bytes
    media_type: str = "image/png"
    svg: bytes = b""


def size_of(svg: str) -> tuple[float, float]:
    """The width and the height, in millimetres, that one of our figures states."""
    size = _SIZE.search(svg)
    assert size
    return float(size[1]), float(size[1]) * float(size[3]) / float(size[2])


class Pictures:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._numbers = count(1)

    def inline(self, content: Image | str, width: float, height: float, description: str) -> str:
        """A run with a user's picture, or with the SVG of one of our figures."""
        longest = max(width, height)
        files = _of_user(content, longest) if isinstance(content, Image) else _own(content, longest)
        raster = self._package.picture(files.raster, files.media_type)
        svg = self._package.picture(files.svg, "image/svg+xml") if files.svg else ""
        size = f'cx="{max(round(width * _EMU), 1)}" cy="{max(round(height * _EMU), 1)}"'
        number = next(self._numbers)
        name = f'id="{number}" name="calcdoc {number}" descr="{escaped(description)}"'
        picture = (
            f"<pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{raster}">{svg and _SVG_EXTENSION.format(svg)}'
            "</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
        )
        inline = (
            f'<wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f"<wp:docPr {name}/><wp:cNvGraphicFramePr>"
            '<a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr><a:graphic>'
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f"{picture}</a:graphicData></a:graphic></wp:inline>"
        )
        return w("r", w("drawing", inline))


@lru_cache(maxsize=64)
def _own(svg: str, longest: float) -> _Files:
    _, height = size_of(svg)
    sized = svg.replace('mm" viewBox', f'mm" height="{height:f}mm" viewBox', 1)
    lettered = sized.replace(FONT_FAMILY, "'Fira Sans','STIX Two Math'")
    return _drawn(printed(without_unknown(lettered), "a figure"), longest)


def _of_user(image: Image, longest: float) -> _Files:
    if image.printed:
        seconds = limits.DRAWING_SECONDS + limits.DRAWING_SECONDS_PER_BYTE * len(image.data)
        hint = "simplify it, or export it as PNG"
        limit = Limit("a drawing for Word", hint, seconds=seconds, memory=limits.DRAWING_MEMORY)
        return isolated(limit, _drawn, image.printed, longest)
    with Pillow.open(BytesIO(image.data)) as picture:
        if picture.getexif().get(_EXIF_ORIENTATION, 1) == 1:
            return _Files(image.data, image.media_type)
        upright = BytesIO()  # not every Word turns a photograph as its camera asks
        kind = image.media_type.removeprefix("image/")
        ImageOps.exif_transpose(picture).save(upright, kind, quality=92)
    return _Files(upright.getvalue(), image.media_type)


def _drawn(pdf: bytes, longest: float) -> _Files:
    """Its letters become outlines, since the reader may not have our fonts."""
    svg = b64decode(traced(pdf, "a figure").partition(b"base64,")[2].partition(b'"')[0])
    is_plain = set(re.findall(rb"<(\w+)", svg)) <= _PLAIN_ELEMENTS
    pixels = longest * _PIXELS * (1 if is_plain else 1.5)
    png = BytesIO()
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        page = document[0]
        page.render(scale=max(pixels, 1) / max(page.get_size())).to_pil().save(png, "PNG")
    return _Files(png.getvalue(), svg=svg if is_plain else b"")
