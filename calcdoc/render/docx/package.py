"""The files inside a .docx, and how they refer to each other. python-docx packs them."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from calcdoc.render.docx.markup import escaped

_KINDS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "footnotes": (CONTENT_TYPE.WML_FOOTNOTES, RELATIONSHIP_TYPE.FOOTNOTES),
    "header": (CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer": (CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
}
_PROPERTIES = (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<cp:coreProperties '
    'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/">{}</cp:coreProperties>'
)


class Package:
    """Each method that adds a file returns the id by which the document refers to it."""

    def __init__(self) -> None:
        self._files: list[tuple[Part, str]] = []
        self._pictures: dict[bytes, str] = {}

    def add(self, kind: str, content: bytes, suffix: str = "") -> str:
        return self._add(f"/word/{kind}{suffix}.xml", content, *_KINDS[kind])

    def picture(self, content: bytes, media_type: str) -> str:
        if content not in self._pictures:
            extension = media_type.removeprefix("image/").removesuffix("+xml")
            name = f"/word/media/image{len(self._pictures) + 1}.{extension}"
            self._pictures[content] = self._add(name, content, media_type, RELATIONSHIP_TYPE.IMAGE)
        return self._pictures[content]

    def packed(self, document: bytes, **properties: str) -> bytes:
        """`properties` have the names of the Dublin Core."""
        main = Part(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN, document)
        for number, (part, relationship) in enumerate(self._files, start=1):
            main.load_rel(relationship, part, f"rId{number}")
        facts = "".join(f"<dc:{key}>{escaped(text)}</dc:{key}>" for key, text in properties.items())
        about = _PROPERTIES.format(facts).encode()
        core = Part(PackURI("/docProps/core.xml"), CONTENT_TYPE.OPC_CORE_PROPERTIES, about)
        package, saved = OpcPackage(), BytesIO()
        package.relate_to(main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        package.relate_to(core, RELATIONSHIP_TYPE.CORE_PROPERTIES)
        package.save(saved)
        return _undated(saved)

    def _add(self, name: str, content: bytes, media_type: str, relationship: str) -> str:
        self._files.append((Part(PackURI(name), media_type, content), relationship))
        return f"rId{len(self._files)}"


def _undated(archive: BytesIO) -> bytes:
    """python-docx stamps each file with the time, and with the system that it runs on."""
    result = BytesIO()
    with ZipFile(archive) as dated, ZipFile(result, "w") as undated:
        for name in dated.namelist():
            entry = ZipInfo(name)
            entry.create_system = 0
            undated.writestr(entry, dated.read(name), ZIP_DEFLATED)
    return result.getvalue()
