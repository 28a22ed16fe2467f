import re
from pathlib import Path

from markdown_it import MarkdownIt

import calcdoc
from tests.review.projects import BEAM, NOTE
from tests.support import REPOSITORY, calculation_of, edit, write


def markdown_of(project):
    return calcdoc.render(calculation_of(project), "md").decode()


def test_a_step_is_one_line():
    lines = markdown_of(NOTE).splitlines()
    assert "- Momento: `M = q*L^2/8 = 10 kN/m*(6 m)^2/8 = 45 kN*m`" in lines
    assert "- Flexión: `M = 45 kN*m <= 60 kN*m` → 0,75 **Verifica**" in lines
    assert "El momento es 45\u00a0kN·m." in lines


def test_an_input_changes_only_the_lines_that_depend_on_it():
    before, after = (
        markdown_of(project).splitlines()
        for project in (BEAM, "# A remark moves every line.\n" + BEAM.replace("h = 30", "h = 5,5"))
    )
    changed = [new for old, new in zip(before, after, strict=True) if old != new]
    assert re.fullmatch(r"- Código de control: \w{12}", changed[0])
    assert changed[1:] == [
        "- Canto: `h = 5,5 cm`",
        "- h &lt;= 50 cm: `h = 5,5 cm <= 50 cm` → 0,11 **Verifica**",
    ]


def test_a_new_chapter_and_table_renumber_nothing():
    opening = "contents:\n  - chapter: Antes\n  - {calc: a = 1, title: Otro}\n  - chapter: Vigas\n"
    before = markdown_of(BEAM.replace("contents:\n", "contents:\n  - chapter: Vigas\n"))
    after = markdown_of(BEAM.replace("contents:\n", opening))
    (lost,) = set(before.splitlines()) - set(after.splitlines())
    assert "Código de control" in lost


def test_an_id_for_formulas_follows_the_title_and_stays_out_of_the_summary():
    item = "{id: pesos, title: Pesos propios, calc: check 1 <= 2}"
    lines = markdown_of(f"calcdoc: 1\ncontents:\n  - chapter: Cargas\n  - {item}").splitlines()
    assert r"### Pesos propios \[pesos\]" in lines
    assert "| Pesos propios |  | 1 &lt;= 2 | 0,50 **Verifica** |" in lines


def test_a_failure_is_marked_at_the_top():
    assert "> **LA MEMORIA NO VERIFICA.**" in markdown_of(NOTE.replace("q = 10", "q = 20"))[:200]


def test_what_users_type_stays_text():
    project = r"""
        calcdoc: 1
        project: {title: "<b>Nave</b> *1*"}
        contents:
          - text: |
              # Mío
              Es **así**: <script>x</script> ![a](http://example.invalid/a.png)
              [aquí](javascript:x) $a<b$ `<i>` \<u> y [@c].
              ```
          - id: c
            title: A | <i>B</i>
            calc: check 1 <= 2  # [x](y) <img src=x> | _z_ fin
    """
    html = MarkdownIt().enable("table").render(markdown_of(project))
    assert not re.search(r"<(script|img|b|i|u|a|em)\b", html)
    assert "<strong>así</strong>" in html
    assert "<h4>Mío</h4>" in html
    assert "<td>c · A | &lt;i&gt;B&lt;/i&gt;</td>" in html
    assert "«A | &lt;i&gt;B&lt;/i&gt;»" in html


def test_every_kind_of_block_is_written():
    calculation = calcdoc.calculate(REPOSITORY / "tests" / "render" / "showcase.yaml")
    text = calcdoc.render(calculation, "md").decode()
    for item in calculation.items:
        assert not item.has_id or re.search(rf"^### .*\b{item.id}\b", text, re.MULTILINE)
    assert "**Tabla.**" in text
    assert "**Figura.**" in text


def test_build_check_tells_stale_outputs_and_writes_nothing(cli):
    write({"P.yaml": NOTE})
    build = ("build", "P.yaml", "--format", "md,json")
    assert cli(*build, "--check").exit_code == 1
    assert not Path("build").exists()
    cli(*build)
    output = Path("build/P.md")
    output.write_bytes(checked_out := output.read_bytes().replace(b"\n", b"\r\n"))
    assert cli(*build, "--check").exit_code == 0
    edit("P.yaml", "q = 10", "q = 11")
    done = cli(*build, "--check")
    assert done.exit_code == 1
    assert f"stale: {output}" in done.stdout
    assert output.read_bytes() == checked_out
