"""A PDF of release 0.1.0, read by a calcdoc that has changed since, and by way of a forger."""

import json
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from unittest.mock import patch

import pikepdf
import pytest

import calcdoc
from calcdoc.errors import InputError
from calcdoc.render.pdf import archive
from calcdoc.render.pdf import pages_of as laid_out
from calcdoc.review import corrections
from calcdoc.review.delivered import read_delivered
from calcdoc.review.verify.examination import examine
from calcdoc.sheet.sheet import Sheet
from tests.review.projects import BEAM
from tests.support import REPOSITORY, calculation_of, edit

DELIVERED = REPOSITORY / "tests/releases/0.1.0/delivered.pdf"
RESULTS = "calcdoc-results.json"


@pytest.fixture
def pdf():
    with pikepdf.open(DELIVERED) as opened:
        yield opened


@pytest.fixture
def verify(tmp_path):
    def run(pdf):
        pdf.save(tmp_path / "P.pdf")
        report = examine(read_delivered(tmp_path / "P.pdf"))
        return report, "\n".join(report.as_text())

    return run


@pytest.fixture(autouse=True)
def record(monkeypatch):
    """Replaces the shipped corrections with none, or with one."""

    def declare(*names, moves="stricter", items=("member",), version="0.2.0"):
        keys = {"version": version, "summary": "Less.", "items": items, "moves": moves}
        listed = [keys | {"names": names}] if names else []
        found = corrections.Record(earlier_releases=["0.1.0"], correction=listed)
        monkeypatch.setattr(corrections, "record", lambda: found)

    declare()
    return declare


@pytest.fixture
def later(monkeypatch):
    """Makes calcdoc do something else when it writes the beam's design strength."""

    def change(instead):
        let = Sheet.let

        def patched(sheet, line, *rest, **named):
            line = instead(sheet, line) if line.startswith("M_dx =") else line
            return let(sheet, line, *rest, **named)

        monkeypatch.setattr(Sheet, "let", patched)

    return change


def weaker(factor):
    return lambda sheet, line: line.replace("= ", f"= {factor}*")


def refuse(sheet, line):
    raise InputError("say how the flange is held", kind="no-code")


def rewrite(pdf, name, old, new):
    stream = pdf.attachments[name].get_file().obj
    assert old in stream.read_bytes()
    stream.write(stream.read_bytes().replace(old, new))


def blames_pages(report):
    return any(f.place.startswith("page") or "no page" in f.text for f in report.mismatches)


def test_untouched_it_exits_0_and_says_what_was_not_compared(cli):
    done = cli("verify", str(DELIVERED), "--json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["mismatches"], found["partial"]) == (0, [], True)
    assert "calcdoc 0.1.0 made it" in found["cannot_vouch_for"][0]


def test_new_steps_notes_and_passing_checks_are_no_difference(pdf, verify, later):
    def more(sheet, line):
        sheet.let("k_new = 2*M_nx")
        sheet.note("Otra nota.")
        sheet.check("1 m <= 9 m", "Nueva")
        return line

    later(more)
    report, text = verify(pdf)
    assert report.corrections == []
    assert text.endswith("mismatches: none in what could be checked")


def test_a_correction_that_still_passes_is_told_and_is_no_mismatch(pdf, verify, later, record):
    later(weaker(0.8))  # 0.6772/0.8 = 0.847
    record("M_d?")
    report, text = verify(pdf)
    assert report.mismatches == []
    assert "corrected since: V1: pass (0.68) in the PDF, pass (0.85) today. calcdoc 0.2.0" in text


def unverified(sheet, line):
    sheet.unverified("Vuelco", "Falta un dato.")
    return line


@pytest.mark.parametrize(("change", "name"), [(weaker(0.5), "M_dx"), (unverified, "Vuelco")])
def test_a_corrected_verdict_never_passes_and_blames_no_page(
    pdf, verify, later, record, change, name
):
    later(change)
    record(name)
    report, text = verify(pdf)
    assert [finding.place for finding in report.mismatches] == ["status"]
    assert "no alteration was found" in text
    assert report.as_json()["matches"] is False


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("V_dy", {}),
        ("M_dx", {"moves": "milder"}),
        ("M_dx", {"items": ["frame"]}),
        ("M_dx", {"version": "0.1.0"}),
    ],
)
def test_a_difference_that_the_record_does_not_cover(pdf, verify, later, record, name, keys):
    later(weaker(0.8))
    record(name, **keys)
    report, _ = verify(pdf)
    assert report.corrections == []
    assert [finding.place for finding in report.mismatches] == ["V1.M_dx"]


@pytest.mark.parametrize("is_recorded", [True, False])
def test_sources_that_are_now_refused(pdf, verify, later, record, is_recorded):
    later(refuse)
    record("no-code" if is_recorded else "other", moves="refused")
    report, text = verify(pdf)
    assert [finding.place for finding in report.mismatches] == ["attachments"]
    assert bool(report.corrections) == is_recorded
    assert "confirmed: the attached results follow their own arithmetic" in text


def test_other_sources_under_the_same_pages_are_no_correction(pdf, verify, record):
    record("*", moves="either", items=["*"])
    rewrite(pdf, "viga.yaml", b"q_u = 20", b"q_u = 21")
    report, text = verify(pdf)
    assert report.corrections == []
    assert "their fingerprint is" in text
    assert "it is typed, so one of them was altered" in text


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'"result": "132.9 kN*m"', b'"result": "150 kN*m"', "is not '150 kN*m'"),
        (b'"ratio": 0.677', b'"ratio": 0.577', "does not give pass (0.58)"),
        (b'\n "status": "pass"', b'\n "status": "fail"', "is not that of the items"),
        (b'"items"', b'"things"', "not what calcdoc writes"),
    ],
)
def test_altered_results_are_no_correction(pdf, verify, record, old, new, said):
    record("*", moves="either", items=["*"])
    rewrite(pdf, RESULTS, old, new)
    report, text = verify(pdf)
    assert report.corrections == []
    assert said in text


def forged(pages_of, sources_of, results_of, printed="0.1.0"):
    """Built today, labelled as 0.1.0, and with the fingerprint of its sources."""
    honest = calculation_of(sources_of)
    shown, attached = (
        replace(calculation_of(text), sources=honest.sources) for text in (pages_of, results_of)
    )
    with patch("calcdoc.render.context.version", return_value=printed):
        pdf = pikepdf.open(
            BytesIO(archive.finished(laid_out(shown), shown, archive.Results.of(b"")))
        )
    pdf.attachments[RESULTS].get_file().obj.write(calcdoc.render(attached, "json"))
    pdf.docinfo["/Creator"] = "calcdoc 0.1.0"
    return pdf


def test_pages_of_another_project_gain_nothing_from_an_old_label(verify):
    other = BEAM.replace("q = 10", "q = 13").replace("IPE 300", "IPE 270")
    report, _ = verify(forged(other.replace("momento es", "momento no es"), BEAM, BEAM))
    text = " ".join(map(str, report.mismatches))
    for line in ("q = 10 kN/m", "IPE 300, F-24", "El momento es"):
        assert f"no page prints '{line}'" in text
    assert "it states 58.5, which is nowhere attached" in text  # 13*6^2/8


@pytest.mark.parametrize(("old", "new"), [("q = 10", "q = 90"), ("IPE 300", "IPE 120")])
def test_pages_and_results_altered_together_are_no_correction(verify, record, old, new):
    record("M_*", "C_b", "Flexión*")
    report, text = verify(forged(BEAM, BEAM.replace(old, new), BEAM))
    assert report.corrections == []
    assert "The memoria does not pass" in text
    assert "no alteration" not in text


def test_a_label_that_the_pages_deny(verify):
    report, text = verify(forged(BEAM, BEAM, BEAM, printed="0.2.0"))
    assert not report.is_partial
    assert "made by 'calcdoc 0.1.0', and its pages say calcdoc 0.2.0" in text


def test_the_next_release_can_read_today_s_pages(verify):
    assert verify(forged(BEAM, BEAM, BEAM))[0].mismatches == []


@pytest.mark.parametrize("label", ["calcdoc 9.0.0", "calcdoc 0.0.9"])
def test_an_unknown_label_earns_no_allowance(pdf, verify, label):
    pdf.docinfo["/Creator"] = label
    report, _ = verify(pdf)
    assert not report.is_partial
    assert blames_pages(report)


def test_a_patch_over_a_formula_and_a_lost_page(pdf, verify):
    pdf.pages[3].contents_add(b"q", prepend=True)
    pdf.pages[3].contents_add(b"Q 1 g 50 200 500 40 re f")
    del pdf.pages[1]
    _, text = verify(pdf)
    assert "a number of a formula is covered" in text
    assert "page 2: it is not numbered 2 of 6" in text


def test_diff_and_since_show_what_was_delivered(cli, later):
    cli("unpack", str(DELIVERED), "-o", "p")
    later(weaker(0.5))
    done = cli("diff", "p/viga.yaml", str(DELIVERED))
    assert "V1: pass (0.68) -> fail (1.35)" in done.stdout
    cli("build", "p/viga.yaml", "--since", str(DELIVERED), "--format", "html")
    assert "132,9" in Path("build/viga.html").read_text("utf-8")


def test_diff_and_since_on_sources_that_are_now_refused(cli, later):
    cli("unpack", str(DELIVERED), "-o", "p")
    edit("p/viga.yaml", "q_u = 20", "q_u = 24")
    later(lambda sheet, line: line if sheet["M_ux"] > 100e3 else refuse(sheet, line))
    done = cli("diff", "p/viga.yaml", str(DELIVERED))
    assert "cargas.q_u: 20 kN/m -> 24 kN/m" in done.stdout
    assert "90 kN*m -> 108 kN*m" in done.stdout
    built = cli("build", "p/viga.yaml", "--since", str(DELIVERED), "--format", "html")
    assert built.exit_code == 0
