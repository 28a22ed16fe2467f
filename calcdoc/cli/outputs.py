"""Writes outputs so that a failure leaves the earlier ones whole."""

import os
import signal
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from calcdoc.errors import InputError


def is_stale(path: Path, content: bytes) -> bool:
    """Git may have changed the line endings of a text that it checked out."""
    try:
        found = path.read_bytes()
    except OSError:
        return True
    return found != content and found.replace(b"\r\n", b"\n") != content


def write_all(contents: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    """No file is replaced until every one has been written beside its place."""
    _refuse_places(contents, list(inputs))
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in contents}
    with _stopping_afterwards():
        try:
            for path, draft in drafts.items():
                path.parent.mkdir(parents=True, exist_ok=True)
                draft.unlink(missing_ok=True)  # a link left there would be written through
                with draft.open("xb") as file:
                    file.write(contents[path])
                    file.flush()
                    os.fsync(file.fileno())
            for path, draft in drafts.items():
                draft.replace(path)
        except OSError as error:
            raise InputError(f"cannot write '{path}': {error.strerror}") from None
        finally:
            for draft in drafts.values():
                with suppress(OSError):
                    draft.unlink()


def _refuse_places(outputs: Iterable[Path], inputs: list[Path]) -> None:
    for path in outputs:
        with suppress(OSError):
            if path.is_dir():
                raise InputError(f"cannot write '{path}': it is a folder")
            if any(source.exists() and path.samefile(source) for source in inputs):
                hint = "choose another folder with -o"
                raise InputError(f"'{path}' is one of the files that this build reads", hint)


@contextmanager
def _stopping_afterwards() -> Iterator[None]:
    """Ctrl-C or a kill waits, so as not to leave drafts, or a new HTML beside an old PDF."""
    received: list[int] = []
    is_main = threading.current_thread() is threading.main_thread()
    previous = {
        number: signal.signal(number, lambda number, _: received.append(number))
        for number in ((signal.SIGINT, signal.SIGTERM) if is_main else ())
    }
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
        if received:
            signal.raise_signal(received[0])
