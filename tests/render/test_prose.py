"""A text reaches every format as it was typed, or a warning names its line."""

import random
import re
import textwrap
import unicodedata

import pytest
import tinyhtml5
from markdown_it import MarkdownIt
from mdit_py_plugins.footnote import footnote_plugin

import calcdoc
from calcdoc.notices import gathering_notices
from tests.render.reading import by_class, page_of, pdf_text, rows_of, text_of
from tests.support import calculation_of, write

FIRST_LINE = 5
# A reader of Markdown that lets raw HTML and every address through.
TRUSTING = MarkdownIt().enable(["table", "strikethrough"]).use(footnote_plugin, inline=False)
TRUSTING.validateLink = lambda url: True


def project_of(*texts):
    items = "".join(f"  - text: |2\n{textwrap.indent(text, ' ' * 6)}\n" for text in texts)
    return f"calcdoc: 1\ncontents:\n  - {{id: c, calc: a = 7 m}}\n{items}"


def from_markdown(calculation):
    html = TRUSTING.render(calcdoc.render(calculation, "md").decode())
    return tinyhtml5.parse(html, namespace_html_elements=False)


def read(text):
    """The text in the HTML, the whole Markdown as it is read, and the lines that draw warnings."""
    calculation = calculation_of(project_of(text))
    with gathering_notices() as notices:
        (prose,) = by_class(page_of(calculation), "prose")
        markdown = from_markdown(calculation)
    return prose, markdown, [notice.where.line - FIRST_LINE + 1 for notice in notices]


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", unicodedata.normalize("NFKC", text))


WORDS = r"""
    200*100*10 5*3*2 a*b*c q*L^2/8 P*L/4 (a+b)*(c+d)*e 2**3 N* σ*=3 (*) (**) *.dwg 2"*1/4"*3 5%*2
    F_y F_u f'_c _x_ ___/___/2026 ~5 ~6 U$S US$ $/kg [$] 100$ <5 <b> </b> <!-- <script> & A&B &c
    C:\obra\_planos\*.dwg \\servidor\obra\#1 D:\(1)\ 10\% #3 x^[2] [1] [kN](máx) [^no] a|b ¡ojo!
    [a](javascript:b) <javascript:b> {a} Ø12 1,5 ±3 -5 +2 >=4 carga viga "luz" 45° ... -- (c)
""".split()
LINE_STARTS = ["", "", "", "#3 ", "> 5 ", ">= ", "2024. ", "- 5 ", "+ 3 ", "[1]: ", "-5 "]


@pytest.mark.parametrize("seed", range(2))
def test_what_engineers_type_reaches_every_format(seed):
    pick = random.Random(seed)
    texts = [
        f"{pick.choice(LINE_STARTS)}T{n} {' '.join(pick.choices(WORDS, k=pick.randint(1, 7)))} fin"
        for n in range(80)
    ]
    calculation = calculation_of(project_of(*texts))
    with gathering_notices() as notices:
        outputs = [text_of(page_of(calculation)), text_of(from_markdown(calculation))]
        outputs.append(pdf_text(calcdoc.render(calculation, "pdf"), "-raw"))
    assert notices == []
    for output in map(squeezed, outputs):
        assert [text for text in texts if squeezed(text) not in output] == []


MARKS = [
    *"* ** _ ~~ ` `` ``` $ $$ \\ | [ ] ( ) ! < > # - + : & [^a] [@c] {{c.a}} http://e <b>".split(),
    *["\n", "\n", "\n\n", " ", " ", "    ", "\n- ", "\n> ", "\n[^a]: ", "\n[r]: ", "\n|-|-|\n"],
    *["[r]", "](javascript:x)", "](http://e)", "<img src=x>", "\n# "],
]


def tangle(pick):
    """Marks at random, among words that are all different."""
    pieces = (pick.choice([*MARKS, *[f" Q{n}Q "] * 25]) for n in range(pick.randint(3, 25)))
    return "Q99Q " + "".join(pieces)


def test_no_tangle_of_marks_loses_a_word_or_opens_a_tag():
    pick = random.Random(1)
    for _ in range(30):
        text = tangle(pick).replace("{{c.a}}", "{{ c.a }}")
        prose, markdown, _ = read(text)
        for page in (prose, markdown):
            assert set(re.findall(r"Q\d+Q", text)) <= set(
                re.findall(r"Q\d+Q", squeezed(text_of(page)))
            )
            assert not {"img", "b"} & {element.tag for element in page.iter()}, text
            assert all(a.get("href").startswith(("#", "http://e")) for a in page.iter("a")), text


@pytest.mark.parametrize(
    "text",
    ["$ 100 y $ 200", "de $100 a $200", "5 *3 y 4* 2", "[a]: https://e.org/ñ", "a ` b", "-"],
)
def test_it_prints_as_typed(text):
    prose, markdown, warned = read(text)
    assert (text_of(prose), warned) == (text, [])
    assert text in text_of(markdown)


@pytest.mark.parametrize(
    ("text", "tag", "inside"),
    [
        ("Chapa **200*100*10**.", "strong", "200*100*10"),
        ("(*in situ*), sí", "em", "in situ"),
        ("_muy bien_", "em", "muy bien"),
        ("***{{ c.a }}***", "strong", "7 m"),
        ("~~antes~~ ahora", "s", "antes"),
        ("> Cita", "blockquote", "Cita"),
        ("``a`b``", "code", "a`b"),
        ("    a*b* <i>", "pre", "a*b* <i>"),
        ("[web][r]\n\n[r]: https://e.org", "a", "web"),
    ],
)
def test_marks_still_mark(text, tag, inside):
    *pages, warned = read(text)
    assert warned == []
    for page in pages:
        assert inside in map(text_of, page.iter(tag))


@pytest.mark.parametrize(
    ("text", "shown", "line"),
    [
        ("| a |\n|---|\n| 1 |\n| 2 | sobra |", "2 | sobra", 4),
        ("a | b\n|---|", "a | b |---|", 1),
        ("Uno.\n\n[^a]: Sin llamada.", "[^a]: Sin llamada.", 3),
        ("Uno[^a].\n\n[^a]: Una.\n[^a]: Otra.", "[^a]: Otra.", 4),
        ("{{ c.a\n}} y\n![plano](a.png)", "![plano](a.png)", 3),
        ("$$a\n+ b$$\n\nvale $\\frac{a}$", "$\\frac{a}$", 4),
        ("a\n$\\noexiste{a}$", "$\\noexiste{a}$", 2),
        ("$x^$", "$x^$", 1),
        ("$\\cancel{5}$", "$\\cancel{5}$", 1),
        ("1. a\n2. b\n5. c", "c", 3),
        ("Cargas:\n- 5 kN\n- 3 kN", "5 kN", 2),
        ("a\n\uf061 = 3", "\uf061", 2),
    ],
)
def test_what_cannot_be_shown_draws_a_warning_at_its_line(text, shown, line):
    *pages, warned = read(text)
    assert warned == [line]
    assert all(shown in text_of(page) for page in pages)


def test_lists_and_tables_read_as_on_github():
    text = (
        "Normas:\n- 301\n  - F\n  - H\n- [x] 101\n\nCargas:\n| Carga | Valor |\n|---|--:|\n"
        "| D | 1,5 |\n\nSigue:\n\n3. Correas\n4. Chapas\n\nY:\n1) Uno\n2) Dos"
    )
    *pages, warned = read(text)
    assert warned == []
    for page in pages:
        assert [text_of(item) for item in page.findall(".//li/ul/li")] == ["F", "H"]
        assert rows_of(page.find(".//table")) == [["Carga", "Valor"], ["D", "1,5"]]
        assert page.find(".//ol").get("start") == "3"
    assert text_of(by_class(pages[0], "task")[0]) == "✓"
    printed = squeezed(pdf_text(calcdoc.render(calculation_of(project_of(text)), "pdf"), "-layout"))
    assert "3.Correas4.ChapasY:1)Uno2)Dos" in printed


def test_a_year_after_a_list_keeps_its_number():
    *pages, warned = read("1. Uno\n\n2019. Antes\n\n2024. Fue")
    assert warned == []
    assert all(text_of(page).endswith("Uno 2019. Antes 2024. Fue") for page in pages)


def test_a_formula_keeps_its_bars_lines_and_percent_signs():
    prose, _, warned = read(
        "| a | [$] | [$] |\n|-|-|-|\n| $|M|$ | `a|b` | $5% x$ |\n\n$$\na\n- b\n$$"
    )
    assert rows_of(prose.find("table")) == [["a", "[$]", "[$]"], ["|M|", "a|b", "5%x"]]
    assert (text_of(prose[-1]), warned) == ("a−b", [])


def test_two_texts_keep_their_own_footnotes_in_markdown():
    page = from_markdown(calculation_of(project_of("A[^n]\n\n[^n]: Una", "B[^n]\n\n[^n]: Otra")))
    assert [text_of(note).split()[0] for note in by_class(page, "footnote-item")] == ["Una", "Otra"]


def test_no_cell_or_quote_lets_a_tag_or_a_script_into_markdown():
    text = "| a | b |\n|---|---|\n| `x | <img src=x onerror=a()> ` | c |\n\n"
    _, page, _ = read(text + "> [r]: javascript:a()\n\n[click][r]")
    assert page.find(".//img") is page.find(".//a") is None
    assert "[r]: javascript:a() [click][r]" in text_of(page)


@pytest.mark.parametrize("format", ["html", "md", "pdf", "docx"])
@pytest.mark.parametrize(
    "text",
    ["> " * 300 + "a", "- " * 300 + "a", "*a " * 300 + "b* " * 300, f"${'{a' * 900}{'}' * 900}$"],
    ids=["quotes", "lists", "emphasis", "latex"],
)
def test_nesting_too_deep_is_an_error_at_its_line(text, format):
    with pytest.raises(calcdoc.InputError, match=r"^P\.yaml:7: .* nested too deeply"):
        calcdoc.render(calculation_of(project_of(f"Uno.\n\n{text}")), format)


def test_the_deepest_text_that_is_accepted_prints():
    text = "> " * 22 + "$" + r"\sqrt{" * 18 + "x" + "}" * 18 + "$ hondo"
    assert "hondo" in squeezed(pdf_text(calcdoc.render(calculation_of(project_of(text)), "pdf")))


def test_each_item_gives_its_own_value_of_an_assumption():
    beam = "check: member, section: IPE 300, steel: F-24, forces: {M_x: 30 kN*m}"
    items = f"  - {{id: V1, length: 3 m, {beam}}}\n  - {{id: V2, length: 7 m, {beam}}}"
    calculation = calculation_of(f"calcdoc: 1\ncode: cirsoc301-2018\ncontents:\n{items}")
    text = calcdoc.render(calculation, "md").decode()
    assert re.findall(r"`L_b = (?:L = )?(\d+) cm`", text) == ["300", "700"]


def test_check_gives_the_warnings_of_texts(cli):
    write({"P.yaml": project_of("Uno.\n![plano](a.png)")})
    done = cli("check", "P.yaml")
    assert done.exit_code == 0
    assert "P.yaml:6: warning: a picture in a text is not shown" in done.stderr


def test_words_outside_texts_reach_every_format():
    pick = random.Random(0)
    # In a description F_y is a symbol. Brackets at its end are a citation, and come before "fin".
    words = [word for word in WORDS if word not in ("F_y", "F_u", "f'_c")] + ["``", "a`b"]
    typed = [
        f"{pick.choice(['- ', '1. ', '> ', '+ ', '= '])}W{n} {' '.join(pick.sample(words, 3))} fin"
        for n in range(12)
    ]
    q = ["'" + text.replace("'", "''") + "'" for text in typed]
    project = f"""
        calcdoc: 1
        project:
          {{title: {q[0]}, client: {q[1]}, site: {q[2]}, author: {q[3]}, office: {q[4]},
           revisions: [{{id: A, description: {q[5]}}}]}}
        contents:
          - chapter: {q[6]}
          - title: {q[7]}
            calc: |
              a = 1 + 1  # {typed[8]}
              check a <= 3  # {typed[9]}
          - {{table: t.csv, caption: {q[10]}}}
    """
    cell = typed[11].replace('"', '""')
    calculation = calculation_of(project, {"t.csv": f'a;b\n"{cell}";1\n'})
    outputs = [text_of(page_of(calculation)), text_of(from_markdown(calculation))]
    outputs.append(pdf_text(calcdoc.render(calculation, "pdf"), "-raw"))
    for output in map(squeezed, outputs):
        assert [text for text in typed if squeezed(text) not in output] == []


def test_each_line_with_a_character_that_the_fonts_lack_is_named():
    calculation = calculation_of(project_of("梁\nbien\n梁") + "  - chapter: \ue000\n")
    with gathering_notices() as notices:
        calcdoc.render(calculation, "pdf")
    assert [notice.where.line for notice in notices] == [5, 7, 8]
