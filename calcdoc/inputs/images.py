"""Reads users' pictures. An SVG is kept as a drawing alone: it neither runs nor loads anything."""

import base64
import binascii
import io
import re
import warnings
from xml.etree import ElementTree

from calcdoc import limits
from calcdoc.errors import InputError
from calcdoc.sheet.figures import COLUMN_WIDTH, Image

_RASTER_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff")
_INCH = 0.0254
_PIXEL = _INCH / 96
_EXIF_ORIENTATION = 0x0112
_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_SVG_UNITS = {"": _PIXEL, "px": _PIXEL, "pt": _INCH / 72, "mm": 1e-3, "cm": 1e-2, "in": _INCH}
_ACTIVE = re.compile(r"script|foreignObject|handler|set|animate.*")
# A backslash could spell either word in CSS.
_LOADS = re.compile(
    r"""url\(\s*+['"]?+\s*+(?!#|data:(?:font|application)/)|@import|image-set\(|\\""", re.I
)
_EMBEDDED = re.compile(r"data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL)
_COPIED = re.compile(r"""(?:^|url\(\s*['"]?)#([^\s'")]+)""")
_DEEPEST = 100
# Setting a text in the PDF takes as long as drawing four shapes.
_COSTS = {"text": 4, "tspan": 4}
# With the system's fonts, the PDF would depend on the machine that built it.
_OUR_FONTS = "font-family:calcdoc text,calcdoc maths,sans-serif !important"


def read_image(content: bytes, file: str) -> Image:
    if content.startswith(_RASTER_SIGNATURES):
        return _raster(content, file)
    if len(content) > limits.SVG_BYTES or content.count(b"<") > 2 * limits.SVG_ELEMENTS:
        raise _too_complex(file)
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        hint = str(error) if file.lower().endswith(".svg") else "save it in one of those formats"
        raise InputError(f"'{file}' is not a PNG, JPEG or SVG image", hint) from None
    if root.tag.removeprefix(f"{{{_SVG}}}") != "svg":
        raise InputError(f"'{file}' is not a PNG, JPEG or SVG image")
    _keep_drawing(root, file, 0)
    _refuse_endless_copies(root, file)
    width, height = _svg_size(root, file)
    root.attrib |= {"xmlns": _SVG, "xmlns:xlink": _XLINK}
    return Image("image/svg+xml", ElementTree.tostring(root), width, height)


def _raster(content: bytes, file: str) -> Image:
    from PIL import Image as Pillow
    from PIL import ImageFile

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint sets it
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", Pillow.DecompressionBombWarning)
            picture = Pillow.open(io.BytesIO(content), formats=("PNG", "JPEG"))
        if picture.width * picture.height > limits.PIXELS:
            raise Pillow.DecompressionBombError
        picture.load()
    except (Pillow.DecompressionBombWarning, Pillow.DecompressionBombError):
        raise InputError(f"the image '{file}' has too many pixels", "make it smaller") from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(f"the image '{file}' is damaged", "export it again") from None
    pixel = _INCH / max(96.0, float(picture.info.get("dpi", (96,))[0]))
    is_turned = picture.getexif().get(_EXIF_ORIENTATION) in (5, 6, 7, 8)
    width, height = (side * pixel for side in picture.size[:: -1 if is_turned else 1])
    if picture.mode == "CMYK":  # PDF/A allows only the colours of its output intent, sRGB
        converted = io.BytesIO()
        picture.convert("RGB").save(
            converted, "JPEG", quality=92, exif=picture.getexif(), icc_profile=None
        )
        content = converted.getvalue()
    return Image("image/png" if picture.format == "PNG" else "image/jpeg", content, width, height)


def _keep_drawing(element: ElementTree.Element, file: str, depth: int) -> None:
    """Drops scripts, links and other programs' data, and refuses what would load another file."""
    if depth > _DEEPEST:
        raise InputError(f"'{file}' is nested more than {_DEEPEST} levels deep")
    element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
    kept = {}
    for key, value in element.attrib.items():
        name = key.replace(f"{{{_XLINK}}}href", "xlink:href")
        is_link = name.endswith("href")
        if name.startswith(("{", "on", "data-", "aria-")) or (is_link and element.tag == "a"):
            continue
        if not _is_own(value, file) if is_link else name != "content" and _LOADS.search(value):
            raise _loads_from_outside(file, value)
        kept[name] = value
    if element.tag in ("text", "tspan", "textPath"):
        kept["style"] = ";".join(filter(None, (kept.get("style", "").rstrip("; "), _OUR_FONTS)))
    element.attrib = kept
    if element.tag == "style" and (found := _LOADS.search(css := "".join(element.itertext()))):
        raise _loads_from_outside(file, css[found.start() :])
    for child in list(element):
        tag = child.tag.removeprefix(f"{{{_SVG}}}")
        if tag.startswith("{") or _ACTIVE.fullmatch(tag):
            element.remove(child)
        else:
            _keep_drawing(child, file, depth + 1)


def _is_own(link: str, file: str) -> bool:
    embedded = _EMBEDDED.fullmatch(link.strip())
    if embedded is None:
        return link.startswith("#")
    try:
        content = base64.b64decode(embedded[1])
    except (binascii.Error, ValueError):
        return False
    return content.startswith(_RASTER_SIGNATURES) and bool(_raster(content, file))


def _refuse_endless_copies(root: ElementTree.Element, file: str) -> None:
    """`use` copies an element, and a pattern, mask or marker draws one: each may hold more."""
    by_id = {element.get("id"): element for element in root.iter()}
    sizes: dict[ElementTree.Element, int] = {}

    def size(element: ElementTree.Element, depth: int) -> int:
        if depth > _DEEPEST:
            raise _too_complex(file)
        if element not in sizes:
            named = (name for value in element.attrib.values() for name in _COPIED.findall(value))
            parts = [*element, *(by_id[name] for name in named if name in by_id)]
            sizes[element] = _COSTS.get(element.tag, 1) + sum(
                [size(part, depth + 1) for part in parts]
            )
        return sizes[element]

    if size(root, 0) > limits.SVG_ELEMENTS:
        raise _too_complex(file)


def _too_complex(file: str) -> InputError:
    return InputError(f"the image '{file}' is too large or complex", "export it as PNG")


def _loads_from_outside(file: str, reference: str) -> InputError:
    cause = f"'{file}' refers to something outside itself: {' '.join(reference.split())[:60]}"
    return InputError(cause, "embed its images and fonts, or export it as PNG")


def _svg_size(root: ElementTree.Element, file: str) -> tuple[float, float]:
    width, height = (_svg_length(root.get(side, "")) for side in ("width", "height"))
    box = [_svg_length(number) for number in root.get("viewBox", "").replace(",", " ").split()[2:]]
    if len(box) == 2 and all(box):
        width = width or (height * box[0] / box[1] if height else COLUMN_WIDTH)
        return width, height or width * box[1] / box[0]
    if not (width and height):
        raise InputError(f"'{file}' does not state its size", "give it a viewBox")
    root.set("viewBox", f"0 0 {width / _PIXEL:g} {height / _PIXEL:g}")
    return width, height


def _svg_length(text: str) -> float:
    """In metres, or 0 if it is not an absolute length."""
    match = re.fullmatch(r"\s*(\d*\.?\d+(?:[eE][-+]?\d{1,2})?)\s*([a-z]*)\s*", text)
    return float(match[1]) * _SVG_UNITS.get(match[2], 0) if match else 0
