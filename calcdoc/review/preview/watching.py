"""Builds the page to preview, and builds it again when a file that it read is saved."""

import threading
import time
import traceback
from collections.abc import Callable, Iterable
from html import escape
from importlib.resources import files
from pathlib import Path

from calcdoc.errors import InputError, Problem
from calcdoc.language import translated
from calcdoc.project.files import ProjectFiles
from calcdoc.project.loading import load_from
from calcdoc.project.memory import Memory
from calcdoc.project.runner import recalculate
from calcdoc.render.formats import render

_LOOK_EVERY = 0.05  # seconds
_LOOKS_BEFORE_TIDYING = 10  # by then the browser has its page, and nobody is waiting
_NO_DOCUMENT = b'<!DOCTYPE html><meta charset="utf-8"><title>calcdoc</title>'
_PANEL = (
    "position:fixed;inset:auto 0 0;z-index:99;max-height:60vh;overflow:auto;margin:0;"
    "padding:1em 1.5em;border-top:3px solid #a31515;background:#fdf2f2;color:#222;"
    "font:14px/1.45 monospace;white-space:pre-wrap"
)

Stamp = tuple[int, int, int] | None


class Preview:
    """`edition` changes whenever `page` does, and no other run of the server repeats it."""

    def __init__(self, project: Path, root: Path | None = None) -> None:
        self.edition = ""
        self.page = b""
        self.problems: list[Problem] = []
        self._project = project.absolute()
        self._root = root
        self._document = _NO_DOCUMENT
        self._stamps: dict[Path, Stamp] = {}
        self._memory = Memory()
        self._built = threading.Condition()

    def wait_past(self, edition: str, seconds: float) -> bool:
        with self._built:
            return self._built.wait_for(lambda: self.edition != edition, seconds)

    def wait_for_a_save(self, when_idle: Callable[[], None]) -> None:
        """Returns once a file has changed. If that takes a while, it calls `when_idle` once."""
        looks = 0
        while all(_stamp(path) == stamp for path, stamp in self._stamps.items()):
            time.sleep(_LOOK_EVERY)
            looks += 1
            if looks == _LOOKS_BEFORE_TIDYING:
                when_idle()
        time.sleep(_LOOK_EVERY)  # an editor may save in two steps

    def build(self) -> None:
        """After an error the last good document stays, and so does the reader's place in it."""
        self._stamps, self.problems = {self._project: _stamp(self._project)}, []
        try:
            project = load_from(self._watched_files(), self._project.name)
            self._document = render(recalculate(project, self._memory), "html")
        except InputError as error:
            self.problems = error.problems
        except Exception as error:  # the next save may well get past it
            traceback.print_exc()
            self.problems = [Problem(f"internal error: {error!r}", "the terminal has the details")]
        edition = str(time.time_ns())
        script = files(__package__).joinpath("reload.js").read_text(encoding="utf-8")
        added = f'{_panel(self.problems)}<script data-edition="{edition}">{script}</script>'
        with self._built:
            self.page, self.edition = self._document + added.encode(), edition
            self._built.notify_all()

    def _watched_files(self) -> ProjectFiles:
        """A missing file is watched too, and each from before it is read."""

        def watch(place: Path) -> None:
            self._stamps.setdefault(place, _stamp(place))

        return ProjectFiles.on_disk(self._project.parent, self._root, watch)


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


def _panel(problems: Iterable[Problem]) -> str:
    text = "\n\n".join("\n".join(problem.lines(Path(), say=translated)) for problem in problems)
    return f'<pre id="_errors" role="alert" style="{_PANEL}">{escape(text)}</pre>' if text else ""
