"""The Word file, read as XML."""

import re
import unicodedata
from collections import Counter
from functools import cache
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import docx
import pytest
from PIL import Image

import calcdoc
from calcdoc.render.docx.equations import inline_equation
from calcdoc.render.docx.markup import part_of
from calcdoc.render.maths.latex import latex_maths
from tests.review.projects import NOTE
from tests.support import calculation_of, write

HERE = Path(__file__).parent


class Word:
    """Each XML file of the package, with names that have lost their namespaces."""

    def __init__(self, content):
        with ZipFile(BytesIO(content)) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        self.body = self.part("document")

    def part(self, name):
        return bare(self.files[f"word/{name}.xml"])

    def styled(self, style):
        return [p for p in self.body.iter("p") if p.find(f"pPr/pStyle[@val='{style}']") is not None]

    def texts(self, style):
        return [text_of(paragraph) for paragraph in self.styled(style)]

    @property
    def fields(self):
        return [code.text.strip() for code in self.body.iter("instrText")]


def bare(xml):
    root = ElementTree.fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
    return root


def text_of(element):
    text = "".join(each.text or "" for each in element.iter("t"))
    return text.replace("\u00a0", " ").replace("\u200b", "")


def linear(element):
    """An equation as text, with each structure named and its arguments in braces."""
    if element.tag == "r":
        return text_of(element).strip()
    if element.tag.endswith("Pr"):
        return "".join(e.get("val") for e in element if e.tag in ("chr", "begChr", "endChr"))
    inner = "".join(map(linear, element))
    if element.tag in ("e", "num", "den", "sub", "sup", "deg", "lim"):
        return f"{{{inner}}}"
    return inner if element.tag in ("oMath", "p") else f" {element.tag}{inner}"


@cache
def calculated(name):
    return calcdoc.calculate(HERE / name)


@cache
def word_of(name):
    return Word(calcdoc.render(calculated(name), "docx"))


@pytest.fixture
def texts():
    return word_of("word/texts.yaml")


@pytest.fixture
def showcase():
    return word_of("showcase.yaml")


def numbers_in(text):
    return re.findall(r"\d+(?:[.,]\d+)?", text.replace("\u202f", ""))


def words_in(text):
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text)))


@pytest.mark.parametrize("name", ["showcase.yaml", "../../projects/apeo/apeo.yaml"])
def test_every_step_check_and_number_of_the_markdown_is_there(name):
    markdown = calcdoc.render(calculated(name), "md").decode()
    body = word_of(name).body
    rows = [
        (words_in(text_of(row)), Counter(numbers_in(" ".join(t.text for t in row.iter("t")))))
        for row in (*body.iter("tr"), *(t for t in body.iter("tbl") if "Box" in t[0][0].get("val")))
    ]

    def is_in_a_row(words, numbers):
        return any(
            all(word in text for word in words) and Counter(numbers) <= found
            for text, found in rows
        )

    steps = re.findall(r"^- (?:([^`\n]*): )?`(.*?)`(.*)$", markdown, re.MULTILINE)
    assert len(steps) > 40
    for about, worked, rest in steps:
        # A name's figures are subscripts, and Word writes a power of ten or of a unit otherwise.
        worked = re.sub(r"\^[\d-]+|(?<=\d)e-?\d+|[^\W\d][\w.']*", " ", worked)
        verdict = re.findall(r"\*\*(.*?)\*\*", rest)
        plain = [] if "_" in about else [about]
        assert is_in_a_row(list(map(words_in, plain + verdict)), numbers_in(worked)), about
    for line in re.findall(r"^\| .*", markdown, re.MULTILINE):
        assert is_in_a_row([], re.findall(r"\d+,\d+", line.replace("\u202f", ""))), line


@pytest.mark.parametrize(
    ("latex", "expected"),
    [
        (r"\frac{a}{b}", " f{a}{b}"),
        (r"(a+b)^2", " sSup{ d(){a+b}}{2}"),
        (r"\sqrt[3]{x_i^2}", " rad{3}{ sSubSup{x}{i}{2}}"),
        (r"\sum_{i=1}^n P = 0", " nary∑{i=1}{n}{P}=0"),
        (r"\left| \overline{x} \right|", " d||{ bar{x}}"),
        (r"\begin{cases} 1 & a \\ 2 \end{cases}", " d{{ m mr{1}{a} mr{2}{}}"),
        (r"a) + (b", "a)+(b"),
    ],
)
def test_latex_becomes_the_structures_of_an_equation(latex, expected):
    equation = inline_equation([latex_maths(latex, display=True)])
    assert linear(bare(part_of("p", equation))) == expected


def test_a_step_is_an_equation(texts):
    equations = [linear(each) for each in texts.body.iter("oMath")]
    assert "M= f{q⋅ sSup{L}{2}}{8}= f{12.5kN/m⋅ sSup{ d(){6m}}{2}}{8}=56.25 kN·m" in equations


def test_long_equations_break_before_a_sign(texts, showcase):
    row = next(row for row in showcase.body.iter("tr") if "Doce productos" in text_of(row))
    first, *others = map(text_of, row.iter("oMath"))
    assert first.startswith("S=P⋅d")
    assert len(others) > 3
    assert all(line[0] in "+=" and len(line) < 75 for line in others)
    assert [line[0] for line in texts.texts("DisplayEquation")[1:]] == ["R", "+"]


def test_word_numbers_the_headings_and_the_contents_list_them(texts):
    assert texts.texts("Heading1") == ["Prose", "Drawings", "Extra"]
    numbering, styles = texts.part("numbering"), texts.part("styles")

    def form(properties):
        list_id, level = (properties.find(f".//{tag}").get("val") for tag in ("numId", "ilvl"))
        kind = numbering.find(f"num[@numId='{list_id}']/abstractNumId").get("val")
        found = numbering.find(f"abstractNum[@abstractNumId='{kind}']/lvl[@ilvl='{level}']")
        return found.find("numFmt").get("val"), found.find("lvlText").get("val")

    assert form(styles.find("style[@styleId='Heading2']")) == ("decimal", "%1.%2")
    assert form(texts.styled("Heading1")[-1]) == ("upperLetter", "Annex %1.")
    assert r'TOC \o "1-2" \h \z \u' in texts.fields
    assert [entry.strip() for entry in texts.texts("TOC1")[2:]] == [
        "1Prose",
        "2Drawings",
        "Annex A. Extra",
    ]


def test_captions_count_and_references_follow_them(texts):
    assert texts.texts("Caption")[:2] == ["Table 1.1. Loads", "Figure 2.1. A sketch"]
    assert sum(code.startswith("SEQ ") for code in texts.fields) == 4
    (sentence,) = (p for p in texts.styled("BodyText") if text_of(p).startswith("See"))
    assert "Chapter 1, Section 1.1, Table 1.1, Table 2.1, Figure 2.1, Annex A" in text_of(sentence)
    names = [code.text.split()[1] for code in sentence.iter("instrText")][:6]
    holders = [texts.body.find(f".//bookmarkStart[@name='{name}']/..") for name in names]
    ends = [text_of(holder).split()[-1] for holder in holders]
    assert ends == ["Prose", "[sums]", "Loads", "table", "sketch", "Extra"]


@pytest.mark.parametrize("name", ["showcase.yaml", "word/texts.yaml"])
def test_all_that_is_referred_to_exists_once(name):
    word = word_of(name)
    body = word.body
    bookmarks = [each.get("name") for each in body.iter("bookmarkStart")]
    assert len(set(bookmarks)) == len(bookmarks)
    assert set(re.findall(r"_Ref\d+", word.files["word/document.xml"].decode())) == set(bookmarks)
    kinds = Counter(each.get("fldCharType") for each in body.iter("fldChar"))
    assert kinds["begin"] == kinds["separate"] == kinds["end"]
    styles = {style.get("styleId") for style in word.part("styles").iter("style")}
    for part in ("document", "styles", "footnotes", "header1", "footer1"):
        used = (e for e in word.part(part).iter() if e.tag.endswith(("Style", "basedOn")))
        assert {each.get("val") for each in used} <= styles
    related = {each.get("Id") for each in bare(word.files["word/_rels/document.xml.rels"])}
    assert set(re.findall(r"rId\d+", word.files["word/document.xml"].decode())) <= related
    for table in body.iter("tbl"):
        for row in table.findall("tr"):
            spans = (cell.find("tcPr/gridSpan") for cell in row.findall("tc"))
            count = sum(1 if span is None else int(span.get("val")) for span in spans)
            assert count == len(table.find("tblGrid"))
    assert {cell[-1].tag for cell in body.iter("tc")} == {"p"}


# From ECMA-376, part 1: the order of those children that we write.
ORDERS = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing ind "
    "jc outlineLvl sectPr",
    "rPr": "nor rStyle rFonts b i strike color sz bdr shd vertAlign lang",
    "tblPr": "tblStyle tblW tblInd tblBorders tblLayout tblCellMar tblLook",
    "tblBorders": "top left bottom right insideH insideV",
    "tcPr": "tcW gridSpan shd",
    "style": "name basedOn next qFormat pPr rPr tblPr tcPr",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr",
    "numbering": "abstractNum num",
    "settings": "updateFields footnotePr compat mathPr",
}


def test_properties_are_in_the_order_of_the_schema(texts, showcase):
    for word in (texts, showcase):
        for name in ("document", "styles", "numbering", "settings", "footnotes"):
            for element in (each for each in word.part(name).iter() if each.tag in ORDERS):
                places = [ORDERS[element.tag].split().index(child.tag) for child in element]
                assert places == sorted(places)


def test_footnotes_and_lists_are_words_own(texts):
    notes = {note.get("id"): text_of(note) for note in texts.part("footnotes")}
    assert notes["1"] == " A note with x1, which calls another.2"
    assert notes["2"] == " The inner note."
    assert [call.get("id") for call in texts.body.iter("footnoteReference")] == ["1", "2"]
    assert sum(code.startswith("NOTEREF") for code in texts.fields) == 1
    items = {text_of(p): p.find("pPr/numPr") for p in texts.styled("ListParagraph")}
    assert items["Inner"].find("ilvl").get("val") == "1"
    for item, start in (("Third", "3"), ("First again", "1")):
        counted = texts.part("numbering").find(f"num[@numId='{items[item][1].get('val')}']")
        assert counted.find("lvlOverride/startOverride").get("val") == start


def test_a_table_repeats_its_heading_and_lines_up_its_numbers(texts):
    table = next(table for table in texts.body.iter("tbl") if "Dead" in text_of(table))
    heading, dead, live = table.findall("tr")
    assert heading.find("trPr/tblHeader") is not None
    assert live.find(".//ind") is None
    assert int(dead.find(".//ind").get("right")) == pytest.approx(91, abs=10)  # a digit of 9 points


def test_paper_page_breaks_and_sideways_sections(texts, showcase):
    sizes = [(size.get("w"), size.get("h")) for size in texts.body.iter("pgSz")]
    assert sizes == [("12240", "15840"), ("15840", "12240"), ("12240", "15840")]
    assert [size.attrib for size in showcase.body.iter("pgSz")] == [{"w": "11906", "h": "16838"}]
    starts = [p.find("pPr/pageBreakBefore") is not None for p in texts.styled("Heading1")]
    assert starts == [False, True, False]  # the annex starts a section


def test_it_says_that_the_pdf_is_the_one_to_verify_and_that_it_fails(texts, showcase):
    assert "The document that can be verified is the PDF" in text_of(texts.body)
    for name in ("footer1", "footer3"):
        assert "el documento que puede verificarse es el PDF" in text_of(showcase.part(name))
    assert b" NUMPAGES " in showcase.files["word/footer1.xml"]
    assert "LA MEMORIA NO VERIFICA" in text_of(showcase.part("header1"))
    assert text_of(showcase.styled("Alert")[0]).startswith("LA MEMORIA NO VERIFICA")


def test_a_drawing_keeps_its_size_as_an_svg_with_a_png(texts):
    picture = next(p for p in texts.body.iter("inline") if p[1].get("descr") == "A sketch")
    assert picture.find("extent").attrib == {"cx": str(60 * 36000), "cy": str(30 * 36000)}
    targets = {
        e.get("Id"): e.get("Target") for e in bare(texts.files["word/_rels/document.xml.rels"])
    }
    png, svg = (
        texts.files["word/" + targets[picture.find(f".//{tag}").get("embed")]]
        for tag in ("blip", "svgBlip")
    )
    assert Image.open(BytesIO(png)).convert("L").getextrema() == (0, 255)
    assert (
        {"path"}
        <= {e.tag for e in bare(svg).iter()}
        <= {"svg", "g", "defs", "path", "use", "clipPath"}
    )


def test_a_photograph_is_turned_as_its_camera_asks():
    photograph, exif = BytesIO(), Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (40, 20)).save(photograph, "JPEG", exif=exif)
    project = "calcdoc: 1\ncontents: [{figure: a.jpg, caption: Foto}]"
    word = Word(calcdoc.render(calculation_of(project, {"a.jpg": photograph.getvalue()}), "docx"))
    assert Image.open(BytesIO(word.files["word/media/image1.jpeg"])).size == (20, 40)


def test_what_a_user_types_stays_text(texts, showcase):
    assert showcase.texts("Title") == ['Muestrario <b>tipográfico</b> "de prueba" & compañía']
    assert "<script>alert(1)</script> y [esto](javascript:alert(1))" in text_of(showcase.body)
    assert not any(code.startswith("HYPERLINK") for code in showcase.fields)
    assert 'HYPERLINK "https://example.invalid/a?b=1&c=%22d%22"' in texts.fields
    assert not any(b"External" in texts.files[name] for name in texts.files if "rels" in name)


def test_the_same_inputs_give_the_same_bytes():
    content = calcdoc.render(calculation_of(NOTE), "docx")
    assert content == calcdoc.render(calculation_of(NOTE), "docx")
    with ZipFile(BytesIO(content)) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
    assert docx.Document(BytesIO(content)).core_properties.modified is None


def test_since_marks_only_what_changed(cli):
    write({"A.yaml": NOTE, "B.yaml": NOTE.replace("q = 10", "q = 12")})
    cli("build", "B.yaml", "--since", "A.yaml", "--format", "docx")
    word = Word(Path("build/B.docx").read_bytes())
    barred = [text_of(p) for p in word.styled("Step") if p.find("pPr/pBdr") is not None]
    assert "Momento" in barred
    assert "Canto" not in barred
    assert "Antes: 45 kN·m" in text_of(word.body)
