"""Users' drawings. The samples are model-made, in the manner of each editor."""

import logging
import re
import subprocess
from base64 import b64encode
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

import pikepdf
import pytest
from PIL import Image, ImageChops, ImageFilter

import calcdoc
from calcdoc.inputs.images import read_image
from calcdoc.notices import gathering_notices
from calcdoc.render.pdf.logs import reporting_logs
from tests.support import calculation_of, error_of, write

SAMPLES = Path(__file__).parent / "drawings"
WIDTH = 900
TEXTS = re.compile(rb"<(text|flowRoot|foreignObject)\b.*?</\1>", re.DOTALL)


def sample(name):
    return (SAMPLES / f"{name}.svg").read_bytes()


def svg(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 99">{body}</svg>'


def project(*items, top=""):
    return f"calcdoc: 1\n{top}contents:\n" + "".join(f"  - {item}\n" for item in items)


def poppler(*command, pdf):
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout


def on_paper(pdf, *options):
    options = options or ("-scale-to-x", str(WIDTH), "-scale-to-y", "-1")
    return Image.open(BytesIO(poppler("pdftoppm", "-png", *options, "-", pdf=pdf))).convert("RGB")


def text_of(pdf):
    return " ".join(poppler("pdftotext", "-raw", "-", "-", pdf=pdf).decode().split())


def stray_pixels(first, second):
    """How many are much darker or lighter than any within two pixels of them in the other."""
    second = second.resize(first.size)
    darker = (
        ImageChops.subtract(one.filter(ImageFilter.MinFilter(5)), other)
        for one, other in ((first, second), (second, first))
    )
    return sum(sum(picture.convert("L").histogram()[110:]) for picture in darker)


@pytest.fixture(scope="module")
def on_screen(browser):
    page = browser.new_page(device_scale_factor=2)

    def picture(content, image):
        width, height = (side * 96 / 0.0254 for side in (image.width, image.height))
        url = f"data:image/svg+xml;base64,{b64encode(content).decode()}"
        page.set_content(f'<img style="width:{width}px;height:{height}px" src="{url}">')
        return Image.open(BytesIO(page.locator("img").screenshot())).convert("RGB")

    return picture


@pytest.mark.parametrize("name", ["inkscape", "freecad", "classes", "arrowheads", "non-scaling"])
def test_the_pdf_has_the_lines_that_a_browser_draws_from_the_file(on_screen, name):
    lines = TEXTS.sub(b"", sample(name))
    image = read_image(lines, "a.svg")
    assert stray_pixels(on_screen(lines, image), on_paper(image.printed)) < 20


@pytest.mark.parametrize("name", ["inkscape", "drawio", "freecad", "classes"])
def test_the_pdf_and_the_html_show_the_same_texts_too(on_screen, name):
    image = read_image(sample(name), "a.svg")
    assert image.warnings == ()
    assert stray_pixels(on_screen(image.data, image), on_paper(image.printed)) < 20


def test_the_comparison_sees_a_missing_arrowhead(on_screen):
    image = read_image(sample("arrowheads").replace(b"marker-end", b"class", 1), "a.svg")
    assert stray_pixels(on_screen(sample("arrowheads"), image), on_paper(image.printed)) > 50


def test_a_label_is_whole_and_the_editors_notice_is_gone():
    image = read_image(sample("drawio"), "a.svg")
    printed = text_of(image.printed)
    assert "Viga principal de la cubierta, de alma llena IPE 300" in printed
    assert "Aviso" not in printed + image.data.decode()
    assert "Cortado" not in printed + image.data.decode()
    # The first box is 120 by 60, and its label of four lines is centred in it.
    lines = ElementTree.fromstring(image.data).findall(".//{*}text")[:4]
    assert {(line.get("x"), line.get("text-anchor")) for line in lines} == {("60", "middle")}
    assert all(0 < float(line.get("y")) < 60 for line in lines)


def test_an_svg_is_read_in_the_encoding_that_it_was_saved_in():
    content = '\n<?xml version="1.0" encoding="UTF-8"?>' + svg('<text y="20">Ñandú</text>')
    assert text_of(read_image(content.encode("cp1252"), "a.svg").printed) == "Ñandú"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('<text y="20">Ж 梁</text>', "the PDF's fonts have no '梁'"),
        ('<rect fill="oklch(60% .2 30)"/>', "the colour 'oklch(60% .2 30)' is not applied"),
        ('<rect style="width:calc(1px + 1px)"/>', "the style 'width: calc(1px + 1px)'"),
        ("<meshgradient/>", "its <meshgradient> elements are not drawn"),
        ('<text style="text-transform:uppercase">a</text>', "the style 'text-transform'"),
        ('<text font-family="Symbol">s</text>', "the signs of the font Symbol"),
        ('<path d="M0 0L9 9" style="filter:blur(2px)"/>', "what has a filter"),
        ('<linearGradient spreadMethod="repeat" x2="1e-8"/>', "'spreadMethod' may be drawn"),
        ('<defs><path vector-effect="non-scaling-stroke"/></defs>', "a non-scaling stroke"),
        (
            '<foreignObject><table xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>',
            "a label holds a table",
        ),
    ],
)
def test_what_differs_is_named_with_its_file(body, cause):
    (warning,) = calculation_of(project("figure: a.svg"), {"a.svg": svg(body)}).warnings
    assert str(warning).startswith(f"P.yaml:3: 'a.svg': {cause}")


def test_markers_that_multiply_are_refused():
    found = error_of(project("figure: a.svg"), {"a.svg": sample("endless-markers")})
    assert "'a.svg' is too large or complex" in found


def plans():
    """A CMYK square on its second page, with a line of no width, a stamp, and what runs."""
    pdf = pikepdf.new()
    pdf.add_blank_page(page_size=(50, 50))
    page = pdf.add_blank_page(page_size=(180, 90))
    page.Contents = pdf.make_stream(b"0 w 0 80 m 180 80 l S 0 1 1 0 k 0 0 45 45 re f")
    script = pikepdf.Dictionary(S=pikepdf.Name.JavaScript, JS="app.alert(1)")
    blue = pdf.make_stream(b"0 0 1 rg 0 0 9 9 re f", Subtype=pikepdf.Name.Form, BBox=[0, 0, 9, 9])
    stamp = pikepdf.Dictionary(Subtype=pikepdf.Name.Stamp, F=4, Rect=[135, 0, 180, 45], A=script)
    stamp.AP = pikepdf.Dictionary(N=blue)
    page.Annots, page.AA = [pdf.make_indirect(stamp)], pikepdf.Dictionary(O=script)
    pdf.Root.OpenAction = script
    pdf.attachments["secret.txt"] = pikepdf.AttachedFileSpec(pdf, b"x")
    pdf.save(content := BytesIO())
    return content.getvalue()


def test_a_page_of_a_pdf_keeps_its_size_its_hairlines_and_its_stamps():
    image = read_image(plans(), "a.pdf", 2)
    assert (image.width, image.height, image.warnings) == (
        pytest.approx(0.0635),
        pytest.approx(0.03175),
        (),
    )
    picture = on_paper(image.printed)
    assert picture.getpixel((100, 350)) == pytest.approx((237, 28, 36), abs=40)
    assert picture.getpixel((800, 350)) == (0, 0, 255)
    assert picture.convert("L").crop((400, 45, 410, 55)).getextrema()[0] < 200


@pytest.mark.parametrize(
    ("marks", "cause"),
    [
        (
            b"/Faint gs /Pattern cs /Tiles scn 0 0 50 50 re f",
            "a part of the page is drawn otherwise",
        ),
        (b"BT /Font 9 Tf (a) Tj ET", "it does not hold the font Romans"),
    ],
)
def test_what_a_page_of_a_pdf_loses_is_named(marks, cause):
    pdf = pikepdf.new()
    page = pdf.add_blank_page(page_size=(50, 50))
    page.Contents = pdf.make_stream(marks)
    if b"Font" in marks:
        page.Resources = pikepdf.Object.parse(
            b"<</Font<</Font<</Subtype/Type1/BaseFont/Romans>>>>>>"
        )
    else:
        kinds = {"PatternType": 1, "PaintType": 1, "TilingType": 1, "Resources": {}}
        tiles = pdf.make_stream(b"0 0 9 9 re f", BBox=[0, 0, 9, 9], XStep=9, YStep=9, **kinds)
        page.Resources = {"/Pattern": {"/Tiles": tiles}, "/ExtGState": {"/Faint": {"/ca": 0.2}}}
    pdf.save(content := BytesIO())
    (warning,) = read_image(content.getvalue(), "a.pdf").warnings
    assert warning.cause.startswith(f"'a.pdf': {cause}")


def test_a_pdf_of_several_pages_says_so():
    (warning,) = read_image(plans(), "a.pdf").warnings
    assert warning.cause == "'a.pdf': it has 2 pages, and the first is shown"


def dxf(*entities, code_page="ANSI_1252", encoding="cp1252"):
    """As R12 has them: each word is a group code and its value."""
    header = f"0=SECTION 2=HEADER 9=$ACADVER 1=AC1009 9=$DWGCODEPAGE 3={code_page} 0=ENDSEC"
    words = f"{header} 0=SECTION 2=ENTITIES {' '.join(entities)} 0=ENDSEC 0=EOF "
    return re.sub("[= ]+", "\r\n", words).encode(encoding)


LINE = "0=LINE 8=0 62=2 10=0 20=0 11=10 21=0"
TEXT = "0=TEXT 8=0 10=0 20=1 40=1 1={}"


def test_a_dxf_is_black_on_white_and_fills_the_column():
    image = read_image(dxf(LINE), "a.dxf")
    assert (image.width, image.warnings) == (pytest.approx(0.165), ())
    colours = {colour for _, colour in on_paper(image.printed).getcolors()}
    assert all(red == green == blue for red, green, blue in colours)
    assert min(colours) < (99, 99, 99) < (250, 250, 250) < max(colours)


def test_a_dxf_text_is_the_same_in_every_spelling():
    spellings = (
        dxf(TEXT.format("Ø12°")),
        dxf(TEXT.format("Ø12°"), encoding="utf-8"),
        dxf(TEXT.format("Ø12°"), encoding="utf-16"),
        dxf(TEXT.format("%%c12%%d")),
        dxf(TEXT.format(r"\U+230012\U+00B0")),
    )
    assert len({read_image(content, "a.dxf").data for content in spellings}) == 1
    greek = dxf(TEXT.format("σ"), code_page="ANSI_1253", encoding="cp1253")
    escaped = dxf(TEXT.format(r"\U+03C3"))
    assert read_image(greek, "a.dxf").data == read_image(escaped, "a.dxf").data


def test_an_arrow_drawn_as_a_polyline_has_its_shaft_and_its_head():
    corners = ("10=0 20=0", "10=8 20=0 40=2 41=0", "10=10 20=0")
    arrow = dxf("0=POLYLINE 8=0 66=1", *(f"0=VERTEX 8=0 {at}" for at in corners), "0=SEQEND")
    picture = on_paper(read_image(arrow, "a.dxf").printed).convert("L")
    shaft, head = (
        sum(picture.crop((x, 0, x + 1, picture.height)).histogram()[:200]) for x in (300, 805)
    )
    assert 0 < shaft < 4
    assert head == pytest.approx(WIDTH / 10, rel=0.1)  # halfway along, it is 1 wide


def test_what_a_dxf_cannot_show_is_counted():
    image = read_image(
        dxf(
            LINE,
            "0=3DSOLID 100=AcDbEntity 8=0 100=AcDbModelerGeometry 70=1",
            "0=INSERT 8=0 2=LOST 10=0 20=0",
        ),
        "a.dxf",
    )
    causes = " ".join(warning.cause for warning in image.warnings)
    assert "3DSOLID are not drawn (1)" in causes
    assert "INSERT are not drawn (1)" in causes


@pytest.mark.parametrize(
    ("keys", "content", "message"),
    [
        ("", b"AC1032\0\0", "'a' is a DWG drawing\n  hint: save it as DXF"),
        ("", b"%PDF-1.7\nnothing", "the PDF 'a' is damaged"),
        (", page: 3", plans(), "'a' has no page 3\n  hint: it has 2"),
        (", page: 1", dxf(LINE), "'page' is for a PDF"),
        (", layout: Plano", dxf(LINE), "'a' has no layout 'Plano'"),
        ("", dxf(), "'a' has nothing to draw in its layout Model"),
    ],
    ids=["dwg", "damaged", "page", "no pdf", "layout", "empty"],
)
def test_bad_drawings(keys, content, message):
    assert f"P.yaml:3: {message}" in error_of(project(f"{{figure: a{keys}}}"), {"a": content})


def test_drawings_take_their_places_in_a_memoria_that_verifies(cli):
    items = ("figure: a.svg", "{figure: b.pdf, page: 2}", "figure: c.dxf")
    logo = svg('<rect width="99" height="99" fill="lime"/>')
    files = {"a.svg": sample("classes"), "b.pdf": plans(), "c.dxf": dxf(LINE), "logo.svg": logo}
    write({"P.yaml": project(*items, top="project: {logo: logo.svg}\n"), **files})
    assert "warning" not in cli("build", "P.yaml").output
    content = Path("build/P.pdf").read_bytes()
    assert "COTA-FINAL" in text_of(content)
    pages = (on_paper(content, "-r", "254", "-f", page, "-l", page) for page in "13")
    counts = {colour: count for page in pages for count, colour in page.getcolors(10**5)}
    assert counts[0, 255, 0] == pytest.approx(200**2, rel=0.03)  # a logo is 20 mm tall
    assert counts[0, 0, 255] == pytest.approx((45 / 72 * 254) ** 2, rel=0.03)
    with pikepdf.open(BytesIO(content)) as pdf:
        assert "secret.txt" not in pdf.attachments
        objects = "".join(
            str(found.unparse(resolved=True))
            for found in pdf.objects
            if isinstance(found, pikepdf.Dictionary)
        )
        streams = [found for found in pdf.objects if isinstance(found, pikepdf.Stream)]
        assert "JavaScript" not in objects
        assert not any(found.get("/Subtype") == "/Image" for found in streams)
    assert cli("verify", "build/P.pdf").exit_code == 0


def test_what_weasyprint_logs_is_a_warning_at_its_line():
    files = {"templates/memoria.css": "p { color: red }\np { colour: red }"}
    with gathering_notices() as notices:
        calcdoc.render(calculation_of(project("text: a"), files), "pdf")
    (notice,) = notices
    assert str(notice).startswith("templates/memoria.css:2: in the PDF, WeasyPrint says: Ignored")


def test_the_loggers_of_the_calling_program_are_left_alone():
    logger = logging.getLogger("fontTools")
    handlers = list(logger.handlers)
    with reporting_logs({}):
        assert logger.handlers == handlers
