"""Where a path that a project names leads on disk, on Linux, Windows and macOS."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path, PurePath, PureWindowsPath

from calcdoc.errors import InputError

ON_WINDOWS = sys.platform == "win32"
MOST_LINKS = 40

_NETWORK_OR_DEVICE = re.compile(r"[\\/](?:[\\/]|\?\?[\\/])")
_DRIVE = re.compile(r"^[A-Za-z]:[\\/]")
_DEVICE = re.compile(r"(?:CON|CONIN\$|CONOUT\$|PRN|AUX|NUL|(?:COM|LPT)[1-9¹²³]) *(?:\..*)?", re.I)
_FROM_THE_FOLDER = "copy the file into the project's folder, and name it by its path from there"


def root_of(folder: Path, root: Path | None) -> Path:
    """The folder that a project may read: `root`, or else its git work tree, or else its own."""
    folder = folder.resolve()
    trees = (parent for parent in (folder, *folder.parents) if (parent / ".git").exists())
    return root.resolve() if root else next(trees, folder)


def refuse_outside(root: PurePath, target: PurePath, path: str) -> None:
    """`target` is where `path` leads, once its links have been followed."""
    if not target.is_relative_to(root):
        hint = "if you trust the project, name a folder that holds both with --root"
        raise InputError(f"'{path}' is outside the project's folder", hint)
    if ".git" in (part.casefold() for part in target.relative_to(root).parts):
        raise InputError(f"'{path}' is one of git's own files, which a project cannot read")


def spelling_among(names: Iterable[str], name: str) -> str:
    """The one of `names` that Windows or macOS would open for `name`, or else `name` itself.

    They ignore letter case, and macOS may save an accent apart from its letter.
    """
    wanted = unicodedata.normalize("NFC", name)
    composed = {found: unicodedata.normalize("NFC", found) for found in names}
    if name in composed:
        return name
    matches = [found for found, text in composed.items() if text == wanted] or [
        found for found, text in composed.items() if text.lower() == wanted.lower()
    ]
    return matches[0] if len(matches) == 1 else name


def place_on_disk(root: Path, folder: Path, path: str) -> Path:
    """The file that `path` names from `folder`, spelled as on disk. It may not exist.

    Windows sends the user's credentials to any host whose share it is asked about. So the path is
    judged as text first, and each link on the way is read before it is followed.
    """
    _refuse_special(root, path, path)
    written = folder / path
    place = Path(written.anchor)
    for name in written.parts[1:]:
        if not os.path.lexists(place / name):
            name = spelling_among(_names_in(place), name)
        place /= name
        _refuse_special_links(root, place, path)
    return place


def _refuse_special(root: Path, text: str, path: str) -> None:
    """`text` is `path`, or the target of a link on its way."""
    subject = f"'{path}' is" if text == path else f"'{path}' is a link to"
    if _NETWORK_OR_DEVICE.match(text) and not _is_on_the_share_of(root, text):
        raise InputError(f"{subject} a network or device path", _FROM_THE_FOLDER)
    if not ON_WINDOWS:  # elsewhere, what follows are the names of ordinary files
        return
    if ":" in _DRIVE.sub("", text):
        cause = f"{subject} a path from a drive's current folder, or a file's hidden stream"
        raise InputError(cause, _FROM_THE_FOLDER)
    if any(map(_DEVICE.fullmatch, re.split(r"[\\/]", text))):
        raise InputError(f"{subject} a name that Windows keeps for a device", "rename the file")


def _is_on_the_share_of(root: PurePath, text: str) -> bool:
    """A project may itself be kept on a share, which its user has then chosen."""
    return PureWindowsPath(text).drive.lower() == root.drive.lower() != ""


def _refuse_special_links(root: Path, link: Path, path: str) -> None:
    place, ahead, followed = link.parent, [link.name], 0
    while ahead:
        place /= ahead.pop()
        try:
            target = _without_long_prefix(str(place.readlink()))
        except OSError:  # it is no link
            continue
        _refuse_special(root, target, path)
        if (followed := followed + 1) > MOST_LINKS:
            raise OSError("its links never end")
        place = place.parent
        ahead += reversed(Path(target).parts)


def _without_long_prefix(target: str) -> str:
    r"""Windows gives the target of a link as \\?\C:\folder or \\?\UNC\host\share."""
    target = target.replace("\\\\?\\UNC\\", "\\\\", 1)
    return re.sub(r"^\\\\\?\\(?=[A-Za-z]:\\)", "", target)


def _names_in(folder: Path) -> list[str]:
    try:
        return [entry.name for entry in folder.iterdir()]
    except OSError:
        return []


def shipped(folder: str) -> Path:
    """A folder of calcdoc's own: inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).parent.parent
    return next(base / folder for base in (package, package.parent) if (base / folder).is_dir())
