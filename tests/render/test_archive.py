"""The rules of PDF/A-3b that can be checked by reading the file's objects."""

import json
import re
from io import BytesIO
from xml.etree import ElementTree

import pikepdf
import pytest
from PIL import Image

import calcdoc
from tests.support import calculation_of

PROJECT = """\
calcdoc: 1
project: {title: A & <B>, author: Nombre, logo: a.png}
contents:
  - chapter: Fórmulas
  - text: Con `L_b`, $\\sum_i x_i$ y un [enlace](https://example.org).
  - {figure: b.jpg, caption: Foto}
  - {figure: c.svg, caption: Croquis}
  - calc: |
      a = 1/2  # Con φ_b
      check a <= 0.4
"""
COLOURS = ("/ColorSpace", "/CS")


def picture(mode, colour, kind):
    file = BytesIO()
    Image.new(mode, (8, 4), colour).save(file, kind)
    return file.getvalue()


@pytest.fixture(scope="module")
def content():
    files = {
        "a.png": picture("RGBA", (200, 0, 0, 128), "PNG"),
        "b.jpg": picture("CMYK", (255, 0, 0, 0), "JPEG"),
        "c.svg": '<svg viewBox="0 0 99 9"><text y="8" font-family="serif">Ñ&#937;</text></svg>',
    }
    return calcdoc.render(calculation_of(PROJECT, files), "pdf")


@pytest.fixture(scope="module")
def pdf(content):
    with pikepdf.open(BytesIO(content)) as opened:
        yield opened


@pytest.fixture(scope="module")
def dictionaries(pdf):
    def within(found):
        if isinstance(found, pikepdf.Dictionary | pikepdf.Stream):
            yield found
            found = [found[key] for key in found.keys()]  # noqa: SIM118
        for inner in found if isinstance(found, list | pikepdf.Array) else ():
            if isinstance(inner, pikepdf.Object) and not inner.is_indirect:
                yield from within(inner)

    return [inner for found in pdf.objects for inner in within(found)]


def test_the_file_is_sound_and_has_an_identifier(content, pdf):
    assert re.match(rb"%PDF-1\.[0-7]\n%[\x80-\xff]{4}", content)
    assert content.endswith(b"%%EOF\n")
    assert "/ID" in pdf.trailer
    assert not pdf.is_encrypted
    assert pdf.get_warnings() == []


def test_the_metadata_declares_the_standard_and_agrees_with_the_information(pdf):
    assert "/Filter" not in pdf.Root.Metadata
    packet = ElementTree.fromstring(pdf.Root.Metadata.read_bytes())
    said = {
        found.tag.partition("}")[2]: "".join(found.itertext())
        for description in packet.iterfind(".//{*}Description")
        for found in description
    }
    assert said == {
        "part": "3",
        "conformance": "B",
        "title": "A & <B>",
        "creator": "Nombre",
        "Producer": pdf.docinfo.Producer,
        "CreatorTool": pdf.docinfo.Creator,
    }
    assert pdf.open_metadata().pdfa_status == "3B"


def test_it_is_an_archive_of_its_sources_and_results(pdf):
    source, *_, results = pdf.Root.AF
    assert (source.AFRelationship, source.Desc) == ("/Source", "calcdoc project: main file")
    assert source.EF.F.Subtype == "/application/yaml"
    assert source.EF.F.read_bytes() == PROJECT.encode()
    assert json.loads(results.EF.F.read_bytes())["status"] == "fail"
    assert len(pdf.Root.AF) == len(pdf.attachments) == 5
    assert all(file.F == file.UF and "/Subtype" in file.EF.F for file in pdf.Root.AF)
    assert "1 Fórmulas" in [bookmark.title for bookmark in pdf.open_outline().root]


def test_only_the_packages_fonts_are_used_and_all_are_embedded(dictionaries):
    descriptors = [found for found in dictionaries if "/FontName" in found]
    names = " ".join(str(font.FontName) for font in descriptors)
    assert all(name in names for name in ("calcdoc-text", "calcdoc-typed", "FiraSans", "STIX"))
    for font in descriptors:
        assert re.search("calcdoc|FiraSans|STIXTwoMath", str(font.FontName))
        assert "/FontFile2" in font
    for font in (found for found in dictionaries if found.get("/Type") == "/Font"):
        if font.Subtype == "/Type0":
            assert font.Encoding == "/Identity-H"
        else:
            assert font.Subtype == "/CIDFontType2"
            assert all(key in font for key in ("/CIDToGIDMap", "/FontDescriptor", "/W"))


def test_every_colour_is_grey_or_rgb_as_the_output_intent_is(pdf, dictionaries):
    (intent,) = pdf.Root.OutputIntents
    assert (intent.S, intent.DestOutputProfile.N) == ("/GTS_PDFA1", 3)
    profiles = [found for found in dictionaries if "/N" in found and "/First" not in found]
    for profile in profiles:
        header = profile.read_bytes()
        assert header[8] <= 4  # the version
        assert header[12:16] in (b"mntr", b"prtr", b"scnr", b"spac")
        assert header[16:20] == {1: b"GRAY", 3: b"RGB "}[profile.N]
    forms = [found for found in dictionaries if found.get("/Subtype") == "/Form"]
    assert forms
    for drawn in (*pdf.pages, *forms):
        assert not pikepdf.parse_content_stream(drawn, "k K ri")
    assert not any(found.get(key) == "/DeviceCMYK" for found in dictionaries for key in COLOURS)


def test_a_cmyk_picture_keeps_its_colour_and_none_is_interpolated(dictionaries):
    images = [found for found in dictionaries if found.get("/Subtype") == "/Image"]
    assert not any(image.get("/Interpolate") for image in images)
    (photograph,) = (image for image in images if image.get("/Filter") == "/DCTDecode")
    pixel = Image.open(BytesIO(photograph.read_raw_bytes())).getpixel((2, 2))
    assert pixel == pytest.approx((0, 255, 255), abs=3)


def test_nothing_forbidden_is_there_and_links_print(dictionaries):
    forbidden = {"/AA", "/JS", "/JavaScript", "/OPI", "/Alternates", "/Ref", "/TR", "/HTP", "/XFA"}
    assert not any(key in found for found in dictionaries for key in forbidden)
    assert not any(found.get("/Filter") == "/LZWDecode" for found in dictionaries)
    links = [found for found in dictionaries if found.get("/Subtype") == "/Link"]
    assert links
    assert all(link.F == 4 for link in links)
    assert {link.A.S for link in links if "/A" in link} == {"/URI"}


def test_every_name_that_is_drawn_is_among_the_resources(pdf, dictionaries):
    kinds = {"Do": "/XObject", "Tf": "/Font", "gs": "/ExtGState", "cs": "/ColorSpace"}
    forms = [found for found in dictionaries if found.get("/Subtype") == "/Form"]
    for drawn in (*pdf.pages, *forms):
        for operands, operator in pikepdf.parse_content_stream(drawn, " ".join(kinds)):
            assert operands[0] in drawn.Resources[kinds[str(operator)]]
