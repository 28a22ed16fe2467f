"""The line on a terminal that says what a long command is doing."""

import shutil
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import copy_context
from typing import TextIO

from calcdoc.language import translated
from calcdoc.progress import followed_by

QUIET_SECONDS = 2.0
_REDRAW_EVERY = 0.2
# After a longer pause, as between two saves under `serve`, the count of seconds starts again.
_PAUSE = 0.5


class _Line:
    """It is wiped as soon as the work is over, so that it never mixes with a command's output."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._lock = threading.Lock()
        self._tasks: tuple[str, ...] = ()
        self._width = 0
        self._started = self._last_told = time.monotonic()

    def tell(self, tasks: tuple[str, ...]) -> None:
        with self._lock:
            now = time.monotonic()
            if not self._tasks and now - self._last_told > _PAUSE:
                self._started = now
            self._tasks, self._last_told = tasks, now
            if not tasks and self._width:
                self._write("")

    def redraw(self) -> None:
        with self._lock:
            seconds = time.monotonic() - self._started
            if self._tasks and seconds >= QUIET_SECONDS:
                text = f"{seconds:.0f} s: {', '.join(map(translated, self._tasks))}"
                self._write(text[: shutil.get_terminal_size().columns - 1])

    def _write(self, text: str) -> None:
        # Spaces wipe the last text on any console, which escape codes do not.
        self._stream.write(f"\r{text.ljust(self._width)}\r")
        self._stream.flush()
        self._width = len(text)


@contextmanager
def showing_progress(stream: TextIO) -> Iterator[None]:
    """A file or a pipe gets nothing."""
    if not stream.isatty():
        yield
        return
    line, over = _Line(stream), threading.Event()

    def keep_drawing() -> None:
        while not over.wait(_REDRAW_EVERY):
            line.redraw()

    # The thread takes the language with the context.
    threading.Thread(target=copy_context().run, args=(keep_drawing,), daemon=True).start()
    try:
        with followed_by(line):
            yield
    finally:
        over.set()
        line.tell(())
