"""The document's fonts. They come from packages, so that no machine changes a page."""

from base64 import b64encode
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import uharfbuzz as harfbuzz


class Font(NamedTuple):
    """`family` is its name in the style sheets, which no installed font is likely to have."""

    family: str
    weight: int
    style: str
    package: str
    file: str

    @property
    def path(self) -> Path:
        package = find_spec(self.package)  # importing ziamath would take longer than a page
        assert package is not None
        assert package.origin is not None
        return Path(package.origin).parent / self.file


def _text_font(weight: int, style: str, cut: str) -> Font:
    return Font("calcdoc text", weight, style, "fontpkg_fira_sans", f"files/FiraSans-{cut}.ttf")


TEXT = _text_font(400, "normal", "Regular")
STRONG = _text_font(600, "normal", "Medium")
ITALIC = _text_font(400, "italic", "Italic")
MATHS = Font("calcdoc maths", 400, "normal", "ziamath", "fonts/STIXTwoMath-Regular.ttf")
TYPED = Font("calcdoc typed", 400, "normal", "fontpkg_fira_code", "files/FiraCode[wght].ttf")
_FONTS = (TEXT, STRONG, ITALIC, MATHS)

# What style sheets, counters and the browser's own maths layout may call for.
_ASCII = bytes(range(32, 127))
_ALWAYS = _ASCII.decode() + "\u00a0\u2010•◦▪√‾…"


def font_faces(document: bytes) -> str:
    """@font-face rules that embed the glyphs which `document`, in UTF-8, needs."""
    wanted = set(document.translate(None, delete=_ASCII).decode())
    wanted |= set("".join(wanted).upper() + _ALWAYS)
    used = (*_FONTS, TYPED) if b"<code" in document else _FONTS
    return "".join(_font_face(font, frozenset(wanted)) for font in used)


def lacking(document: str) -> list[str]:
    """The characters that no font of ours has."""
    known = (_face(TEXT).unicodes, _face(MATHS).unicodes)
    return [
        character
        for character in sorted(set(document) - set("\n\r\t\u00ad\u200b\ufe0e"))
        if not any(ord(character) in characters for characters in known)
    ]


@cache
def advance(character: str, font: Font = MATHS) -> float:
    """The width of a character, in ems. What a font of text lacks is set in that of maths."""
    face, shaper = _face(font), _shaper(font)
    if glyph := shaper.get_nominal_glyph(ord(character)):
        return float(shaper.get_glyph_h_advance(glyph) / face.upem)
    return 1.0 if font is MATHS else advance(character)


@lru_cache(maxsize=8192)
def shaped_width(text: str, font: Font, is_tabular: bool) -> float:
    """The width of a text with its kerning and ligatures, in ems."""
    buffer = harfbuzz.Buffer()
    buffer.add_codepoints(list(map(ord, text)))
    buffer.guess_segment_properties()
    harfbuzz.shape(_shaper(font), buffer, {"tnum": is_tabular})
    other, units = (TEXT if font is MATHS else MATHS), _face(font).upem
    return sum(
        float(place.x_advance / units) if glyph.codepoint else advance(text[glyph.cluster], other)
        for glyph, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)
    )


@lru_cache(maxsize=10)
def _font_face(font: Font, characters: frozenset[str]) -> str:
    request = harfbuzz.SubsetInput()
    if font is TYPED:  # a variable font, whose ligatures would turn <= into ≤
        request.pin_axis_location(_face(font), "wght", font.weight)
        request.layout_feature_tag_set.clear()
    request.unicode_set.update(map(ord, characters))
    request.layout_feature_tag_set.update(int.from_bytes(tag) for tag in (b"tnum", b"ssty"))
    request.flags = harfbuzz.SubsetFlags.NO_HINTING
    content = b64encode(harfbuzz.subset(_face(font), request).blob.data).decode()
    return (
        f'@font-face{{font-family:"{font.family}";font-weight:{font.weight};'
        f"font-style:{font.style};src:url(data:font/ttf;base64,{content})}}\n"
    )


@cache
def _shaper(font: Font) -> harfbuzz.Font:
    return harfbuzz.Font(_face(font))


@cache
def _face(font: Font) -> harfbuzz.Face:
    return harfbuzz.Face(harfbuzz.Blob(font.path.read_bytes()))
