"""YAML's traps: each gives what was meant, or a message that names the cause."""

import pytest
import yaml

from calcdoc.errors import InputError
from calcdoc.inputs.yaml_file import read_yaml
from tests.support import error_of


def read(text):
    return read_yaml(text, "P.yaml")


def refusal(text):
    with pytest.raises(InputError) as error:
        read(text)
    return str(error.value)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("[no, 1.10, 010, 1:30, 1e3, 2026-03-01]", "no 1.10 010 1:30 1e3 2026-03-01".split()),
        ("{M_x: 68,4 kN*m, V_y: 0,5 kN}", {"M_x": "68,4 kN*m", "V_y": "0,5 kN"}),
        ("{U1: 1,2*D + 1,6*L,U2: 1,4*D}", {"U1": "1,2*D + 1,6*L", "U2": "1,4*D"}),
        ("{a: 1,2: 3}", {"a": "1", "2": "3"}),
        ("{a: 1,234,567.5 N, b: 0,85}", {"a": "1,234,567.5 N", "b": "0,85"}),
        ("{M: max(a, 2,5 m), b: c}", {"M": "max(a, 2,5 m)", "b": "c"}),
        ("[max(a, b), c]", ["max(a, b)", "c"]),
        ("[2,5 m, 4 m]", ["2,5 m", "4 m"]),
        ("[2,5 m,-0,5 m,3 m]", ["2,5 m", "-0,5 m", "3 m"]),
        ("[1.234,5 kN, 0]", ["1.234,5 kN", "0"]),
        ("[0,5 m; 4,25 m]", ["0,5 m", "4,25 m"]),
        ('["0,5 m", 4 m]', ["0,5 m", "4 m"]),
        ("[8 m,4 m]", ["8 m", "4 m"]),
        ("[3 kN/m2,4 kN/m2]", ["3 kN/m2", "4 kN/m2"]),
        ("[a.M1,0,1.5 m]", ["a.M1", "0", "1.5 m"]),
        ("[1.5,2.5]", ["1.5", "2.5"]),
        ("[1,2,3]", ["1", "2", "3"]),
        ("[0,5 kN*m, 20 kN*m]", None),
        ("[0,50 kN*m,0]", None),
        ("[1,5]", None),
        ("[a*1,2*b, c]", None),
        ("[~, null, '~']", ["", "", "~"]),
        ("“IPE 300”", "IPE 300"),
        ("!!str 010", "010"),
    ],
)
def test_values(written, meant):
    if meant is None:
        assert "P.yaml:1:" in (message := refusal(f"key: {written}"))
        assert "two readings" in message
    else:
        assert read(f"key: {written}")["key"] == meant


def test_a_point_has_two_coordinates():
    nodes = read("nodes: {A: [0,0], B: [0,4 m], C: [0,5 m, 0,25 m], D: [0, 0,5 m]}")["nodes"]
    assert list(nodes.values()) == [["0", "0"], ["0", "4 m"], ["0,5 m", "0,25 m"], ["0", "0,5 m"]]
    assert "two readings" in refusal("nodes: {A: [0,0,5 m]}")


def test_the_files_decimal_mark_settles_a_list():
    assert read("decimal: comma\nM: [0,5 tm, 2 tm]")["M"] == ["0,5 tm", "2 tm"]
    assert read("decimal: point\nM: [0,5 tm, 2 tm]")["M"] == ["0", "5 tm", "2 tm"]
    assert "two readings" in refusal("decimal: comma\nM: [0,5 tm,0]")


@pytest.mark.parametrize(
    "text",
    [
        "Viga V1: entrepiso",
        "Cargas:",
        "{{ a.b }}",
        "{{ a.b }} es la carga: ver abajo",
        "**Nota**: importante",
        "*Nota* importante",
        "[Borrador] Nave",
        "% de uso",
        "`L_b` es la luz",
        '"La Nave" del puerto',
        "> 5 m",
        "Viga #3",
        "Eje # 4: viga #3 y #4",
        "Viga: eje #4",
    ],
)
def test_free_text_runs_to_the_end_of_its_line(text):
    data = read(f"a:\n  - title: {text}   # comment\n    b: |\n      title: x: y\n")
    assert data["a"] == [{"title": text, "b": "title: x: y\n"}]


def test_a_comment_stays_a_comment_but_describes_a_calculation():
    assert read("title: Nave # la del puerto")["title"] == "Nave"
    assert read("L: 6 m #luz")["L"] == "6 m"
    assert read("calc: L = 6 m  # Luz: libre")["calc"] == "L = 6 m  # Luz: libre"


@pytest.mark.parametrize(
    "text",
    [
        "a:\n\t- b: 1\n\t  c: 2\n",
        "a:\n\t- b: 1\n\t\tc: 2\n",
        "a:\n-\tb:\t1\n\tc: 2\n",
        "a:\n\u00a0\u00a0-\u00a0b:\u00a01\u00a0\n\u00a0   c: 2\n",
        "a:\n  – b: 1\n    c: 2\n",
        "---\na: [{<<: &x {b: 1, c: 0}, c: 2}]\n---\n",
    ],
)
def test_layouts(text):
    assert read(text) == {"a": [{"b": "1", "c": "2"}]}


def test_a_block_keeps_its_non_breaking_spaces():
    assert read("text: |\n\u00a0\u00a0de 6\u00a0m\n")["text"] == "de 6\u00a0m\n"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a:\n  b:\n\tc: 1\n", 3, "tab"),
        ("a: 1\n---\nb: 2\n", 3, "second YAML document"),
        ("a: 1\nb: !!python/object/apply:os.getcwd []\n", 2, "tag"),
        ("a: 1\ntitle: !Ojo con esto\n", 2, "tag"),
        ("a: 1\na: 2\n", 2, "repeated"),
        ("a: *b\n", 1, "no '&b'"),
        ("a: &b [*b]\n", 1, "block that holds it"),
        ('a: "x\nb: 1\n', 1, "quotation mark is not closed"),
        ("a: {b: 1\nc: 1\n", 1, "bracket is not closed"),
        ("a: 1\nb 2\nc: 1\n", 2, "no ': '"),
        ('a: "$\\beta$"\n', 1, "single quotes"),
        ('a: "img\\tabla.png"\n', 1, "single quotes"),
        ("calc:\n  a = 2\n  b = 3\n", 2, "calc: |"),
        ("calc: |\n  a = 2\nb = 3\nid: x\n", 3, "indent every line of a calculation"),
        ("a: 1\nlength: 6 m  L_b: 2 m\n", 2, "a line"),
    ],
)
def test_refusals(text, line, cause):
    message = refusal(text)
    assert message.startswith(f"P.yaml:{line}:")
    assert cause in message


def lines_refused(text):
    return [int(line.split(":")[1]) for line in error_of(text).splitlines() if line[0] != " "]


def test_a_syntax_error_does_not_hide_the_errors_of_other_items():
    project = """\
        calcdoc: 1
        contents:
          - id: a
            calc: "x = 1
          - id: b
            title: "Viga: luz"
            calc: y = a.x
          - {id: c, calc: z = 1
          - calc: w = 1/0
          - id: d
             title: Mal sangrado
          - text: Vale {{ c.z }}, según [@d].
    """
    assert lines_refused(project) == [4, 8, 9, 11]


@pytest.mark.parametrize(
    ("project", "lines"),
    [
        ('project: {title: x\ncontents:\n  - text: "a\n  - calc: b = 1/0\n', [2, 4]),
        ("contents:\n   - text: a\n  - text: b\n  - text: c\n  - {text: d\n", [4, 6]),
        ("contents:\n  - {text: a\n", [3]),
    ],
)
def test_no_error_is_the_echo_of_a_syntax_error(project, lines):
    assert lines_refused(f"calcdoc: 1\n{project}") == lines


@pytest.mark.parametrize("quote", "'\"")
def test_a_quoted_calculation_does_not_lose_a_check_in_a_description(quote):
    assert "joins the lines" in refusal(f"calc: {quote}a = 5  # Dato\n  check a <= 1{quote}")


@pytest.mark.parametrize("style", ["'", '"'])
def test_a_calculation_that_a_program_wrote_is_read(style):
    lines = "a = 5  # Dato\nb = 2  # Otro dato de la obra\ncheck a <= b\n"
    assert read(yaml.dump({"calc": lines}, default_style=style, width=20))["calc"] == lines
