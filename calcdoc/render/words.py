"""The templates' own words, in each language."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from calcdoc.project.calculation import Language

Words: TypeAlias = Mapping[str, Any]

# Inside the package in a wheel, and beside it in a checkout.
_PACKAGE = Path(__file__).parent.parent
TEMPLATES = next(
    folder / "templates"
    for folder in (_PACKAGE, _PACKAGE.parent)
    if (folder / "templates").is_dir()
)


@cache
def words_in(language: Language) -> Words:
    return tomllib.loads((TEMPLATES / "words" / f"{language}.toml").read_text(encoding="utf-8"))
