"""Reads a project as it was at a git revision, through plumbing commands that write nothing."""

import os
import posixpath
import subprocess
from pathlib import Path

from calcdoc.errors import InputError
from calcdoc.project.files import NoSuchFile, ProjectFiles
from calcdoc.project.loading import Project, load_from


def project_at(path: Path, revision: str) -> Project:
    """The project whose main file is now at `path`, wherever that file was then."""
    path = path.resolve()
    prefix = _git(path.parent, "rev-parse", "--show-prefix")
    if prefix is None:
        hint = "without one, compare two files: calcdoc diff OLD.yaml NEW.yaml"
        raise InputError(f"'{path.name}' is not in a git repository", hint)
    commit = _commit(path.parent, revision)
    main = os.fsdecode(prefix).removesuffix("\n") + path.name
    if _blob(path.parent, commit, main) is None:
        main = _earlier_name(path.parent, commit, main)
    folder, name = posixpath.split(main)

    def fetch(relative: str) -> bytes:
        target = posixpath.normpath(posixpath.join(folder, relative))
        if target.partition("/")[0] in ("", ".."):
            raise InputError(f"'{relative}' is outside the project's folder")
        content = _blob(path.parent, commit, target)
        if content is None:
            raise NoSuchFile
        return content

    return load_from(ProjectFiles(fetch), name)


def _commit(folder: Path, revision: str) -> str:
    found = None
    if not revision.startswith(("-", "^")):  # git would take it as an option, or as a range
        found = _git(folder, "rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}")
    if not found:
        raise InputError(f"unknown revision '{revision}'", "give a commit, a tag or a branch")
    return found.decode().strip()


def _blob(folder: Path, commit: str, path: str) -> bytes | None:
    if "\n" in path:
        return None
    request = os.fsencode(f"{commit}:{path}\n")
    answer = _git(folder, "cat-file", "--batch", "--follow-symlinks", request=request) or b""
    header, _, content = answer.partition(b"\n")
    words = header.split()
    is_file = len(words) == 3 and words[1] == b"blob" and words[2].isdigit()
    return content[: int(words[2])] if is_file else None


def _earlier_name(folder: Path, commit: str, path: str) -> str:
    listing = _git(
        folder, "diff-index", "--cached", "-M", "--diff-filter=R", "--name-status", "-z", commit
    )
    fields = os.fsdecode(listing or b"").split("\0")
    return dict(zip(fields[2::3], fields[1::3], strict=False)).get(path, path)


def _git(folder: Path, *arguments: str, request: bytes = b"") -> bytes | None:
    """What the command prints, or None if it fails."""
    # A hook's GIT_DIR would make git take `folder` for the top of the work tree.
    environment = {k: v for k, v in os.environ.items() if k not in ("GIT_DIR", "GIT_INDEX_FILE")}
    # A stranger's .git/config could name a program to run, or a remote to fetch objects from.
    environment |= {"GIT_ALLOW_PROTOCOL": "none", "GIT_NO_LAZY_FETCH": "1"}
    command = ["git", "-C", str(folder), "-c", "core.fsmonitor=false", *arguments]
    try:
        done = subprocess.run(command, input=request, capture_output=True, env=environment)
    except OSError:
        raise InputError("git is not installed", "or compare two files instead") from None
    return None if done.returncode else done.stdout
