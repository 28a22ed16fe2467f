"""Writes outputs so that a failure leaves the earlier ones whole."""

import os
from collections.abc import Mapping
from pathlib import Path

from calcdoc.errors import InputError


def is_stale(path: Path, content: bytes) -> bool:
    """Git may have changed the line endings of a text that it checked out."""
    try:
        found = path.read_bytes()
    except OSError:
        return True
    return found != content and found.replace(b"\r\n", b"\n") != content


def write_all(contents: Mapping[Path, bytes]) -> None:
    """No file is replaced until every one has been written beside its place."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in contents}
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.write(contents[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot write '{path}': {error.strerror}") from None
    finally:
        for draft in drafts.values():
            if draft.exists():
                draft.unlink()
