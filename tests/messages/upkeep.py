"""Keeps the Spanish catalogue in step with the source.

An entry lives while its text is in the source. One that has a translator's comment is kept anyway:
it is a library's message, or a text that the program puts together as it runs.
"""

import re
from collections.abc import Iterator

import polib

from calcdoc.language import catalogue_file
from calcdoc.language.catalogue import PLACEHOLDER
from calcdoc.language.english import QUOTED
from tests.messages.extraction import Text


def read_catalogue(domain: str = "messages") -> polib.POFile:
    return polib.pofile(str(catalogue_file("es", domain)), wrapwidth=0)


def updated(catalogue: polib.POFile, texts: list[Text]) -> polib.POFile:
    """In the order of the source, so that a message stands beside its hint."""
    old = {entry.msgid: entry for entry in catalogue}
    entries = {entry.msgid: entry for entry in catalogue if entry.tcomment}
    for text in sorted(texts, key=lambda text: not text.is_message):
        if text.msgid not in entries and (text.is_message or text.msgid in old):
            entry = old.get(text.msgid) or polib.POEntry(msgid=text.msgid)
            entry.occurrences = [(text.file.removeprefix("calcdoc/"), "")]
            entries[text.msgid] = entry
    catalogue[:] = sorted(entries.values(), key=lambda entry: entry.occurrences)
    return catalogue


def faults_in(catalogue: polib.POFile, texts: list[Text]) -> Iterator[str]:
    translations = {entry.msgid: entry.msgstr for entry in catalogue.translated_entries()}
    for text in {text.msgid: text for text in texts if text.is_message}.values():
        if text.msgid not in translations:
            fields = "".join(f" {{{n}}}={field}" for n, field in enumerate(text.fields))
            yield f"{text.file}: untranslated: {text.msgid!r}{fields}"
    for msgid, msgstr in translations.items():
        if fault := disagreement(msgid, msgstr):
            yield f"{fault}: {msgid!r} -> {msgstr!r}"


def disagreement(msgid: str, msgstr: str) -> str:
    if _placeholders(msgid) != _placeholders(msgstr):
        return "the placeholders differ"
    if not set(_keys(msgid)) <= set(_keys(msgstr)):
        return "a key between quotation marks has changed"
    if (msgid[0] in " ,;:", msgid[-1] == " ") != (msgstr[0] in " ,;:", msgstr[-1] == " "):
        return "the separator at one end differs"
    return ""


def _placeholders(text: str) -> set[str]:
    return {number for number, _ in PLACEHOLDER.findall(text)}


def _keys(text: str) -> list[str]:
    words = [quoted for quoted in QUOTED.findall(text) if re.fullmatch(r"'[\w.]+'", quoted)]
    return words + re.findall(r"`[^`]+`", text)
