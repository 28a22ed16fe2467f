import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from calcdoc.project.step_names import names_in, unnumbered
from tests.support import REPOSITORY, calc_project, calculation_of, registered_checks


def write(lines, path="P.yaml"):
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).write_text(calc_project(lines), "utf-8")


@pytest.mark.parametrize(
    ("line", "code", "status"),
    [("check 1 <= 2", 0, "pass"), ("check 3 <= 2", 1, "fail"), ("check -3 <= 2", 1, "unverified")],
)
def test_check_exits_by_the_verdict_and_writes_nothing(cli, line, code, status):
    write(line)
    summary, as_json = cli("check", "P.yaml"), cli("check", "P.yaml", "--json")
    assert (summary.exit_code, as_json.exit_code) == (code, code)
    assert f"1 {status}" in summary.stdout
    assert json.loads(as_json.stdout)["status"] == status
    assert list(Path().iterdir()) == [Path("P.yaml")]


def test_the_summary_names_the_member_and_the_combination_that_govern(cli):
    Path("t.csv").write_text("b;c;M [kN*m]\nV1;U1;10\nV12;U1;5\nV12;U2;30\nV2;U1;20")
    Path("P.yaml").write_text("""\
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: t
    force_table: t.csv
    values: maxima
    columns: {member: b, combination: c, M_x: M, N: none, V_y: none, V_x: none, T: none, M_y: none}
    positive: {M_x: top_flange}
  - {check: member, section: IPE 300, steel: F-24, length: 3 m, forces: {table: t, members: V*}}
""")
    assert "Flexión alrededor de x (V12, U2)" in cli("check", "P.yaml").stdout


def test_a_state_that_fails_in_several_combinations_takes_one_line(cli):
    Path("P.yaml").write_text("""\
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: V1
    check: member
    section: IPE 300
    steel: F-24
    length: 1 m
    forces: [{M_x: 200 kN*m}, {M_x: 400 kN*m}, {M_x: 10 kN*m}, {M_x: 300 kN*m}]
""")
    (line,) = (x for x in cli("check", "P.yaml").stdout.splitlines() if x.startswith("fail: "))
    assert line.startswith("fail: V1.C2")
    assert line.endswith("(the worst of 3 combinations)")


def test_a_changed_step_changes_one_line_of_the_json(cli):
    outputs = []
    for value in ("2 m", "3 m"):
        write(f"a = 1 m\nb = {value}\nc = 4 m")
        outputs.append(cli("check", "P.yaml", "--json").stdout.splitlines())
    fingerprint, step = (new for old, new in zip(*outputs, strict=True) if old != new)
    assert "fingerprint" in fingerprint
    assert json.loads(step.rstrip(","))["result"] == "3 m"


def test_build_writes_a_failing_memoria_too(cli):
    write("check 3 <= 2")
    assert cli("build", "P.yaml", "-o", "out", "--format", "json").exit_code == 1
    assert json.loads(Path("out/P.json").read_bytes())["status"] == "fail"


def test_bad_input_is_located_and_leaves_earlier_outputs_whole(cli):
    write("x = 1", "obra/P.yaml")
    cli("build", "obra/P.yaml", "-o", "out", "--format", "json")
    earlier = Path("out/P.json").read_bytes()
    write("x = 1 + sqr(4)", "obra/P.yaml")
    result = cli("build", "obra/P.yaml", "-o", "out", "--format", "json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.splitlines() == [
        "obra/P.yaml:5: unknown function 'sqr'",
        "          x = 1 + sqr(4)",
        "                  ^",
        "  hint: did you mean 'sqrt'?",
    ]
    assert {path.name: path.read_bytes() for path in Path("out").iterdir()} == {"P.json": earlier}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("check", "none.yaml"), "cannot read 'none.yaml'"),
        (("build", "P.yaml", "--format", "odt"), "unknown format 'odt'"),
        (("build", "P.yaml", "--format", "json", "-o", "P.yaml"), "cannot write"),
        (("checks", "membre"), "did you mean 'member'?"),
        (("sections", "IPE 305"), "unknown section"),
    ],
)
def test_bad_arguments(cli, words, cause):
    write("x = 1")
    result = cli(*words)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_warning_goes_to_standard_error(cli):
    write("x = sin(30)")
    result = cli("check", "P.yaml")
    assert result.exit_code == 0
    assert result.stderr.startswith("P.yaml:5: warning: in sin(30), 30 is read as radians")


def test_sections(cli):
    assert "IPE" in cli("sections").stdout
    assert "IPE 600" in cli("sections", "ipe").stdout
    (section,) = json.loads(cli("sections", "HE200B", "--json").stdout)["sections"]
    assert section["properties"]["d"] == {"value": 200, "unit": "mm"}


def test_checks_lists_inputs_example_and_clauses(cli):
    member = json.loads(cli("checks", "member", "--json").stdout)["checks"][0]
    assert "cirsoc301.compression.flexural" in member["clauses"]
    assert {"section", "forces.M_x"} <= {key["name"] for key in member["inputs"]}
    printed = cli("checks", "member").stdout
    assert member["example"] in printed
    assert re.search(r"^M_dx +Resistencia de diseño a flexión", printed, re.MULTILINE)


@pytest.mark.parametrize("check", registered_checks(), ids=lambda c: f"{c['code']}:{c['name']}")
def test_the_example_of_each_check_passes_and_defines_listed_names(check):
    calculation = calculation_of(check["example"])
    assert calculation.status == "pass"
    defined = {unnumbered(step.name) for step in names_in(calculation.items[0])}
    assert defined <= {unnumbered(step["name"]) for step in check["names"]}, "run 'make docs'"


def test_the_schema_admits_the_examples_and_refuses_a_wrong_key(cli):
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema").stdout))
    validator.check_schema(validator.schema)
    texts = [check["example"] for check in registered_checks()]
    texts += [path.read_text("utf-8") for path in REPOSITORY.glob("projects/*/*.yaml")]
    for project in map(yaml.safe_load, texts):
        if "contents" in project:
            validator.validate(json.loads(json.dumps({"calcdoc": 1} | project, default=str)))
    assert not validator.is_valid({"calcdoc": 1, "contents": [{"chaptre": "Acciones"}]})
