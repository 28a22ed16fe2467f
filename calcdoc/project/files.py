"""The files of a project. Everything that it reads passes through here."""

import posixpath
from collections.abc import Callable
from pathlib import Path

from calcdoc.errors import InputError, Location
from calcdoc.inputs.encodings import decode


class ProjectFiles:
    """Reads files by their path from the main file's folder, and remembers those it read.

    `fetch` gives a file's bytes or raises OSError: from disk, a git revision or a PDF.
    """

    def __init__(self, fetch: Callable[[str], bytes]) -> None:
        self._fetch = fetch
        self.used: dict[str, bytes] = {}

    @classmethod
    def on_disk(cls, folder: Path, root: Path | None = None) -> "ProjectFiles":
        """Nothing is read outside `root`: by default the git work tree, or else `folder`."""
        folder = folder.resolve()
        trees = (parent for parent in (folder, *folder.parents) if (parent / ".git").exists())
        limit = root.resolve() if root else next(trees, folder)

        def fetch(path: str) -> bytes:
            target = (folder / path).resolve()
            if not target.is_relative_to(limit):
                raise InputError(f"'{path}' is outside the project's folder")
            return target.read_bytes()

        return cls(fetch)

    def read(self, path: str) -> bytes:
        if path not in self.used:
            try:
                self.used[path] = self._fetch(path)
            except OSError as error:
                raise InputError(f"cannot read '{path}': {error.strerror or error}") from None
        return self.used[path]

    def exists(self, path: str) -> bool:
        try:
            self._fetch(path)
        except (FileNotFoundError, NotADirectoryError):
            return False
        except OSError:
            pass  # it is there, and `read` will say what is wrong with it
        return True

    def read_text(self, path: str) -> str:
        return decode(self.read(path), path)


def beside(written: str, where: Location) -> str:
    """The path from the main file's folder of a file named at `where`."""
    relative = written.strip().replace("\\", "/")
    return posixpath.normpath(posixpath.join(posixpath.dirname(where.file), relative))
