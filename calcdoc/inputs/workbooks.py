"""The rows of an XLSX or XLS file, read within limits of size, time and memory."""

import io
import marshal
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path
from typing import TypeAlias

from calcdoc import limits
from calcdoc.errors import InputError, suggest

Sheets: TypeAlias = dict[str, list[tuple[int, list[str | float]]]]

_READER = Path(__file__).with_name("workbook_reader.py")
_CHUNK = 1 << 20
_SHRINK_IT = "clear the cells that are far from its table, name its 'sheet', or save it as CSV"


def read_sheets(content: bytes, file: str, wanted: str, most_cells: int) -> Sheets:
    """The sheet `wanted`, or all. Each row that holds anything comes with its number."""
    if content.startswith(b"PK"):
        _refuse_unpacked_size(content, file)
    most_cells = min(most_cells, limits.WORKBOOK_CELLS)
    arguments = (_READER, wanted[:100], most_cells, limits.WORKBOOK_READER_BYTES)
    try:
        # With -P, no file beside the script can stand in for a module.
        reader = subprocess.run(
            [sys.executable, "-P", *map(str, arguments)],
            input=content,
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        cause = f"reading '{file}' takes more than {limits.WORKBOOK_SECONDS} s"
        raise limits.exceeded(cause, _SHRINK_IT) from None
    if reader.returncode == 1 and b"MemoryError" not in reader.stderr:
        raise _unreadable(file, reader.stderr.decode(errors="replace").strip().rpartition("\n")[2])
    if reader.returncode:
        raise limits.exceeded(f"reading '{file}' takes too much memory", _SHRINK_IT)
    outcome, found = marshal.loads(reader.stdout)
    if outcome == "no such sheet":
        raise InputError(f"'{file}' has no sheet named '{wanted}'", suggest(wanted, found))
    if outcome == "too many cells" or (outcome == "unreadable" and "Cell limit" in found):
        raise limits.exceeded(f"'{file}' spans more than {most_cells} cells", _SHRINK_IT)
    if outcome == "unreadable":
        raise _unreadable(file, found)
    sheets: Sheets = found
    return sheets


def _refuse_unpacked_size(content: bytes, file: str) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
            if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
                most = limits.WORKBOOK_BYTES // limits.MEGABYTE
                raise limits.exceeded(f"'{file}' unpacks to more than {most} MB", "save it as CSV")
            if "xl/workbook.xml" not in archive.namelist():
                raise zipfile.BadZipFile("it is not an XLSX file")
            for part in parts:
                _refuse_understated(archive, part)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, UnicodeError) as error:
        raise _unreadable(file, error) from None


def _refuse_understated(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
    room = part.file_size
    part.file_size += _CHUNK  # or else no more than the stated size would be read
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            if (room := room - len(chunk)) < 0:
                raise zipfile.BadZipFile("it is damaged")


def _unreadable(file: str, reason: object) -> InputError:
    hint = "save it again as XLSX, without a password, or as CSV"
    return InputError(f"cannot read the workbook '{file}': {reason}", hint)
