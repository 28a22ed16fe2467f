"""Which language the user wants, when no flag says so."""

import os
import re
import sys
from contextlib import suppress
from pathlib import Path

from calcdoc.language import ENGLISH, LANGUAGES

_LOCALE_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")
_NO_LOCALE = ("c", "posix")


def preferred_language() -> str:
    """The first of the user's languages that calcdoc speaks."""
    wanted = _variable("CALCDOC_LANGUAGE") or _of_locale() or _of_system()
    return next((name for name in map(language_in, wanted) if name in LANGUAGES), ENGLISH)


def language_in(locale_name: str) -> str:
    """`es` in `es_AR.UTF-8` and in `es-419`."""
    return re.split(r"[-_.@]", locale_name.strip().lower())[0]


def _variable(name: str) -> list[str]:
    return list(filter(None, os.environ.get(name, "").split(":")))


def _of_locale() -> list[str]:
    """As in gettext, LANGUAGE comes first, unless a script has asked for no locale at all."""
    named = next(filter(None, map(_variable, _LOCALE_VARIABLES)), [])
    if named and named[0].lower() in _NO_LOCALE:
        return named
    return _variable("LANGUAGE") + named


def _of_system() -> list[str]:
    """Windows sets no variable, and macOS sets none outside its own terminal."""
    with suppress(OSError, ValueError, KeyError, RuntimeError):
        if sys.platform == "win32":
            import winreg

            with winreg.OpenKey(winreg.HKEY_CURRENT_USER, r"Control Panel\International") as key:
                return [winreg.QueryValueEx(key, "LocaleName")[0]]
        if sys.platform == "darwin":
            import plistlib

            settings = Path.home() / "Library/Preferences/.GlobalPreferences.plist"
            return list(plistlib.loads(settings.read_bytes())["AppleLanguages"])
    return []
