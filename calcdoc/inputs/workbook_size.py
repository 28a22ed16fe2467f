"""Measures an XLSX file before it is opened: its reader sets room aside for a whole sheet."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from calcdoc import limits
from calcdoc.errors import InputError

# A cell that holds something. An empty one closes its own tag.
_CELL = re.compile(rb"""\sr\s?=\s?["']([A-Za-z]{1,9})([0-9]{1,12})["'][^<>/]{0,200}>""")
_CHUNK = 1 << 20
_OVERLAP = 300


def refuse_large_workbook(content: bytes, file: str) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
            if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
                most = limits.WORKBOOK_BYTES // limits.MEGABYTE
                raise limits.exceeded(f"'{file}' unpacks to more than {most} MB", "save it as CSV")
            if "xl/workbook.xml" not in archive.namelist():
                raise zipfile.BadZipFile("it is not an XLSX file")
            for part in parts:
                _refuse_extent(_chunks(archive, part), file)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, UnicodeError) as error:
        raise unreadable_workbook(file, error) from None


def unreadable_workbook(file: str, error: BaseException) -> InputError:
    hint = "save it again as XLSX, without a password, or as CSV"
    return InputError(f"cannot read the workbook '{file}': {error}", hint)


def _chunks(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[bytes]:
    room = part.file_size
    part.file_size += _CHUNK  # so that a part that understates its size is found out
    with archive.open(part) as stream:
        tail = b""
        while chunk := stream.read(_CHUNK):
            if (room := room - len(chunk)) < 0:
                raise zipfile.BadZipFile("it is damaged")
            yield tail + chunk
            tail = chunk[-_OVERLAP:]


def _refuse_extent(chunks: Iterator[bytes], file: str) -> None:
    width = height = 0
    for chunk in chunks:
        if cells := _CELL.findall(chunk):
            columns, rows = map(set, zip(*cells, strict=True))
            width, height = max(width, *map(_number_of, columns)), max(height, *map(int, rows))
        if width * height > limits.TABLE_CELLS:
            cause = f"a sheet of '{file}' spans more than {limits.TABLE_CELLS} cells"
            raise limits.exceeded(cause, "clear the cells that are far from its table")


def _number_of(column: bytes) -> int:
    number = 0
    for letter in column.upper():
        number = 26 * number + letter - ord("A") + 1
    return number
