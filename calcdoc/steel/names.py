"""Reading the many spellings of a section's name."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple


class Designation(NamedTuple):
    """A name stripped of its spelling. `standard` is that of a tube, when the name gives one."""

    series: str
    sizes: tuple[Fraction, ...]
    standard: str = ""


_SPELLINGS = {
    "IPE": "ipe",
    "IPN": "ipn pni inp npi",
    "HEA": "hea ipbl",
    "HEB": "heb ipb",
    "HEM": "hem ipbv",
    "UPN": "upn pnu unp npu u",
    "W": "w",
    "C": "c",
    "L": "l ld pnl lpn angulo",
    "2L": "2l 2ld 2pnl 2lpn",
    "T": "t pnt",
    "CHS": "chs tubocircular tuboredondo",
    "RHS": "rhs shs tuborectangular tubocuadrado",
}
_SERIES = {word: series for series, words in _SPELLINGS.items() for word in words.split()}
_STANDARDS = {
    "EN 10210": r"en ?10210(-2)?|hot([ -]finished)?|hf",
    "EN 10219": r"en ?10219(-2)?|cold([ -]formed)?|cf",
    "IRAM": r"iram(-ias)?|ar",
}
_NAME = re.compile(r"(?P<letters>(2 ?x? ?)?[a-z][a-z. ]*)-? ?(?P<sizes>\d.*)")
_SIZE = re.compile(r"(?:(?P<whole>\d{1,2})[ -])?(?P<part>\d{1,2}/[1-9]\d?)|\d{1,5}(\.\d{1,4})?")


def read_name(name: str) -> Designation | None:
    """What `name` designates, or None if it is not written like a section's name."""
    text, standard = _split_standard(_plain(name))
    if flanged := re.fullmatch(r"he[ -]*(\d+)[ -]*([abm])", text):
        text = f"he{flanged[2]} {flanged[1]}"
    # IPB1 200 is IPBl mistyped, but IPB100 is an IPB. A tube with three sizes is not round.
    text = re.sub(r"^ipb1(?=[ -]\d)", "ipbl", text)
    text = re.sub(r"^tubo(?=[ \d.]+x[^x]+x)", "rhs", text)
    match = _NAME.fullmatch(text)
    series = _SERIES.get(re.sub(r"[ .x]", "", match["letters"])) if match else None
    if match is None or series is None:
        return None
    # Spain writes its angles L 50.5 and L 100.65.8.
    separator = "." if "L" in series and "x" not in match["sizes"] else "x"
    sizes = [_size(part) for part in match["sizes"].split(separator)]
    if not all(sizes):
        return None
    return Designation(series, _in_full(series, tuple(filter(None, sizes))), standard)


def _plain(name: str) -> str:
    # A space keeps 1½ from turning into 11/2.
    text = unicodedata.normalize("NFKD", re.sub("(?=[¼-¾⅐-⅞])", " ", name)).casefold()
    text = re.sub("[\u0300-\u036f\"'′”“()ø]|mm$", "", text)
    text = text.translate(str.maketrans("×*·,⁄–—−‐_", "xxx./---- "))
    return re.sub(r"^he-(?=[abm])", "he", " ".join(text.split()))


def _split_standard(text: str) -> tuple[str, str]:
    for standard, words in _STANDARDS.items():
        for pattern in (rf"(?<=\d)[ -]*({words})$", rf"^({words})[ -]*(?=[csr]hs)"):
            bare, found = re.subn(pattern, "", text)
            if found:
                return bare, standard
    return text, ""


def _size(text: str) -> Fraction | None:
    match = _SIZE.fullmatch(text.strip())
    if not match:
        return None
    return int(match["whole"] or 0) + Fraction(match["part"] or match[0])


def _in_full(series: str, sizes: tuple[Fraction, ...]) -> tuple[Fraction, ...]:
    """Equal legs and square tubes may give their side once."""
    if series in ("L", "2L", "T", "RHS") and len(sizes) == 2:
        return sizes[0], *sizes
    return sizes
