"""Keeps the PDF to the characters of our fonts: the system's must not stand in."""

import logging
import re
from base64 import b64decode, b64encode
from html import unescape

from calcdoc.project.calculation import Calculation
from calcdoc.render.fonts import lacking

_LOG = logging.getLogger("calcdoc")
_UNKNOWN = "\ufffd"
_DIGIT = "[A-Za-z0-9+/]"
_PICTURE = re.compile(
    rf"data:image/svg\+xml;base64,((?:{_DIGIT}{{4}})*+(?:{_DIGIT}{{3}}=|{_DIGIT}{{2}}==)?)"
)


def lettering_of_pictures(html: str) -> str:
    """The page holds a user's SVG encoded, so its characters are not among the page's."""
    return unescape(b"".join(map(b64decode, _PICTURE.findall(html))).decode(errors="ignore"))


def printable(html: str, calculation: Calculation) -> str:
    """Puts U+FFFD for each character that no font has, in the text and in the pictures."""
    for character in lacking(html + lettering_of_pictures(html)):
        _LOG.warning(
            "%s: warning: the PDF's fonts have no %r (U+%04X), which prints as \ufffd",
            _where_typed(character, calculation),
            character,
            ord(character),
        )
        html = _replaced(character, html)
    return html


def _replaced(character: str, html: str) -> str:
    old, new = (each.encode("ascii", "xmlcharrefreplace") for each in (character, _UNKNOWN))

    def redrawn(picture: re.Match[str]) -> str:
        content = b64decode(picture[1]).replace(old, new)
        return picture[0].removesuffix(picture[1]) + b64encode(content).decode()

    return _PICTURE.sub(redrawn, html.replace(character, _UNKNOWN))


def _where_typed(character: str, calculation: Calculation) -> str:
    for path, content in calculation.sources.items():
        before, found, _ = content.partition(character.encode(errors="replace"))
        if found and b"\0" not in content:
            return f"{path}:{len((before + found).splitlines())}"
    return "calcdoc"
