"""What makes the PDF a record: the project's files and its results, attached as PDF/A-3 asks."""

import posixpath

import pikepdf

from calcdoc.project.calculation import Calculation
from calcdoc.render.results import render_json

RESULTS = "calcdoc-results.json"
MARKS = "calcdoc-changes.json"
MAIN_FILE = "calcdoc project: main file"
OTHER_FILE = "calcdoc project: file"

# Not `mimetypes`, whose answers depend on the machine.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}


def attach_files(pdf: pikepdf.Pdf, calculation: Calculation) -> None:
    """/AF lists them in the order they were read, the main file first and the results last."""
    files = [
        _attach(pdf, path, content, "/Source", OTHER_FILE if position else MAIN_FILE)
        for position, (path, content) in enumerate(calculation.sources.items())
    ]
    if calculation.marks:
        marks = calculation.marks.model_dump_json().encode()
        files.append(_attach(pdf, MARKS, marks, "/Data", "calcdoc changes"))
    files.append(_attach(pdf, RESULTS, render_json(calculation), "/Data", "calcdoc results"))
    pdf.Root.AF = pikepdf.Array(files)


def forbid_interpolation(pdf: pikepdf.Pdf) -> None:
    """WeasyPrint asks viewers to smooth pictures, which PDF/A does not allow."""
    for found in pdf.objects:
        if isinstance(found, pikepdf.Stream) and "/Interpolate" in found:
            found.Interpolate = False


def _attach(
    pdf: pikepdf.Pdf, path: str, content: bytes, relationship: str, description: str
) -> pikepdf.Object:
    extension = posixpath.splitext(path)[1].lower()
    file = pikepdf.AttachedFileSpec(
        pdf,
        content,
        description=description,
        filename=path,
        mime_type=_MEDIA_TYPES.get(extension, "application/octet-stream"),
        creation_date="",
        mod_date="",
    )
    file.obj.AFRelationship = pikepdf.Name(relationship)
    pdf.attachments[path] = file
    return file.obj
