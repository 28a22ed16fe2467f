"""What makes the PDF a record: the project's files and its results, attached as PDF/A-3 asks."""

import posixpath
import zlib
from html import escape
from io import BytesIO
from typing import NamedTuple

import pikepdf

from calcdoc.project.calculation import Calculation

RESULTS = "calcdoc-results.json"
MARKS = "calcdoc-changes.json"
MAIN_FILE = "calcdoc project: main file"
OTHER_FILE = "calcdoc project: file"

# Not `mimetypes`, whose answers depend on the machine.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".dxf": "image/vnd.dxf",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}
_NAMESPACES = {
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "pdf": "http://ns.adobe.com/pdf/1.3/",
    "xmp": "http://ns.adobe.com/xap/1.0/",
}
_IN_ANY_LANGUAGE = '<rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt>'
_PROPERTIES = {
    "/Title": ("dc:title", _IN_ANY_LANGUAGE),
    "/Subject": ("dc:description", _IN_ANY_LANGUAGE),
    "/Author": ("dc:creator", "<rdf:Seq><rdf:li>{}</rdf:li></rdf:Seq>"),
    "/Keywords": ("pdf:Keywords", "{}"),
    "/Producer": ("pdf:Producer", "{}"),
    "/Creator": ("xmp:CreatorTool", "{}"),
}
_PACKET = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
{}
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>"""


class Results(NamedTuple):
    """The JSON. It can be large, so it is compressed while the pages are laid out."""

    content: bytes
    deflated: bytes

    @classmethod
    def of(cls, content: bytes) -> "Results":
        return cls(content, zlib.compress(content))


def finished(pages: bytes, calculation: Calculation, results: Results) -> bytes:
    """The PDF of those pages, with the project's files and its results attached."""
    output = BytesIO()
    with pikepdf.open(BytesIO(pages)) as pdf:
        _attach_files(pdf, calculation, results)
        pdf.save(
            output,
            deterministic_id=True,
            fix_metadata_version=False,
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
        )
    return output.getvalue()


def _attach_files(pdf: pikepdf.Pdf, calculation: Calculation, results: Results) -> None:
    """/AF lists them in the order they were read, the main file first and the results last."""
    files = [
        _attach(pdf, path, content, "/Source", OTHER_FILE if position else MAIN_FILE)
        for position, (path, content) in enumerate(calculation.sources.items())
    ]
    if calculation.marks:
        marks = calculation.marks.model_dump_json().encode()
        files.append(_attach(pdf, MARKS, marks, "/Data", "calcdoc changes"))
    files.append(_attach(pdf, RESULTS, results.content, "/Data", "calcdoc results"))
    files[-1].EF.F.write(results.deflated, filter=pikepdf.Name.FlateDecode)
    pdf.Root.AF = pikepdf.Array(files)


def write_metadata(pdf: pikepdf.Pdf) -> None:
    """XMP in the form that every reader knows: each schema declares its own namespace, and has
    its properties as elements. WeasyPrint's is as valid, but PDFBox finds no schema in it."""
    schemas: dict[str, list[str]] = {prefix: [] for prefix in _NAMESPACES}
    schemas["pdfaid"] += ["<pdfaid:part>3</pdfaid:part>"]
    schemas["pdfaid"] += ["<pdfaid:conformance>B</pdfaid:conformance>"]
    for key, value in sorted(pdf.docinfo.items()):
        if key in _PROPERTIES:
            name, form = _PROPERTIES[key]
            content = form.format(escape(str(value), quote=False))
            schemas[name.partition(":")[0]].append(f"<{name}>{content}</{name}>")
        else:
            del pdf.docinfo[key]
    descriptions = "\n".join(
        f'<rdf:Description rdf:about="" xmlns:{prefix}="{_NAMESPACES[prefix]}">'
        f"{''.join(properties)}</rdf:Description>"
        for prefix, properties in schemas.items()
        if properties
    )
    pdf.Root.Metadata.write(_PACKET.format(descriptions).encode())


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
