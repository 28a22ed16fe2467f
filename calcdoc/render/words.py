"""The templates' own words, in each language."""

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any, TypeAlias

from calcdoc.project.calculation import Calculation, Language
from calcdoc.project.paths import shipped

Words: TypeAlias = Mapping[str, Any]

TEMPLATES = shipped("templates")


def words_of(calculation: Calculation) -> Words:
    """In its language, as written in the country of its first code."""
    first = calculation.codes[0] if calculation.codes else None
    return words_in(calculation.language, *((first.country, first.wording) if first else ()))


@cache
def words_in(language: Language, country: str = "", wording: str = "") -> Words:
    """A file such as es-ES.toml holds the words that differ in that country."""
    words: dict[str, Any] = {}
    for name in (language, f"{language}-{country}", f"{language}-{wording}"):
        path = TEMPLATES / "words" / f"{name}.toml"
        if path.exists():
            _merge(words, tomllib.loads(path.read_text(encoding="utf-8")))
    return words


def _merge(words: dict[str, Any], changes: Words) -> None:
    for key, value in changes.items():
        if isinstance(value, dict):
            _merge(words.setdefault(key, {}), value)
        else:
            words[key] = value
