"""Text from the bytes that editors and spreadsheets save."""

import codecs
import re
import unicodedata

from calcdoc.errors import InputError, Location

_MARKED = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Accents, Greek and mathematical signs in UTF-8: no Windows-1252 text holds these pairs.
_UTF8_LETTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")

CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
# Soft hyphens, zero-width spaces, stray byte-order marks, and the marks that reorder a line.
INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
_LINE_END = re.compile("[\r\x85\u2028\u2029]")


def decode(content: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with its accents composed and each line ending in \\n."""
    encoding = _encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        where = Location(file, content.count(b"\n", 0, error.start) + 1)
        cause = "the file mixes text encodings, or is not text"
        raise InputError(cause, "save it as UTF-8", where) from None
    if "\0" in text:
        raise InputError("the file is not text", "save it as UTF-8", Location(file, 1))
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").removesuffix("\x1a")
    if text.isascii() and text.replace("\n", "").replace("\t", "").isprintable():
        return text
    text = INVISIBLE.sub("", _LINE_END.sub("\n", text)).replace("\f", " ").replace("\v", " ")
    if found := CONTROL.search(text):
        before = text[: found.start()].split("\n")
        line = before[-1] + text[found.start() :].partition("\n")[0]
        where = Location(file, len(before), len(before[-1]), line)
        raise InputError(f"a control character (U+{ord(found[0]):04X})", "remove it", where)
    return unicodedata.normalize("NFC", text)


def canonical(content: bytes) -> bytes:
    """The same for every way of saving one text. Anything else is left as it is."""
    try:
        return decode(content, "").encode()
    except InputError:
        return content


def _encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKED:
        if content.startswith(mark):
            return encoding
    head = content[:400]
    for zeros, others, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if head[zeros::2].count(0) > len(head) / 3 and not head[others::2].count(0):
            return encoding
    try:
        content.decode()
    except UnicodeDecodeError:
        return "utf-8" if _UTF8_LETTER.search(content) else "cp1252"
    return "utf-8"
