"""Tables that could be read as saying less than they do."""

import pytest

from tests.analysis.force_tables.test_force_tables import (
    OWN,
    OWN_HEADER,
    checked,
    parabola,
    project,
    refusal,
    sap,
    sets_of,
)
from tests.support import calculation_of, error_of, results_of

SAP = "force_table: t.csv"
BRACED = "length: 6 m, L_b: 0 m, L_b_bottom: 0 m"
STATIONS = OWN.replace("values: at_ends, ", "").replace("N: N,", "station: x, N: N,")


def ends(case, N=0, M=0, member=1):
    return f"{member};{case};{N};0;{M}\n" * 2


def both(csv, table=SAP):
    return results_of(calculation_of(project(table), {"t.csv": csv}))


def beam(*stations):
    return sap(*(f"{x};U;Combination;;;0;{V};{M}" for x, V, M in stations))


def spread(q, sign=1):
    """A simple beam of 6 m at its third points. Its peak is 4.5 q, and they show 4 q."""
    return beam(*((x, sign * q * (x - 3), q * x * (6 - x) / 2) for x in (0, 2, 4, 6)))


# Braced, an IPE 300 takes 0.9 * 235 MPa * 628.4 cm³ = 132.9 kN·m.
@pytest.mark.parametrize(
    ("csv", "status"),
    [
        (spread(30), "unverified"),
        (spread(30, sign=-1), "unverified"),
        (spread(-30), "unverified"),
        (spread(29), "pass"),
        # 120 kN at 1.5 m give 135 kN·m, and 112 kN give 126.
        (beam((0, -90, 0), (3, 30, 90), (6, 30, 0)), "unverified"),
        (beam((0, -84, 0), (3, 28, 84), (6, 28, 0)), "pass"),
        # Fixed ends under 44 kN/m: the span's 66 kN·m do not add to the supports' 132.
        (beam((0, -132, -132), (2, -44, 44), (4, 44, 44), (6, 132, -132)), "pass"),
    ],
    ids=range(7),
)
def test_a_peak_between_stations_that_would_fail_is_not_passed(csv, status):
    assert checked(SAP, keys=BRACED, csv=csv)["status"] == status


def test_the_engineer_may_answer_for_a_peak_between_stations():
    item = checked(SAP, "member: 1, justification: Lleva platabanda.", BRACED, csv=spread(30))
    assert (item["status"], item.value("U.M_x", "kN*m")) == ("pass", 120)
    assert "Lleva platabanda." in item.notes("departure")


def test_each_combination_must_cover_the_member():
    item = checked(SAP, keys=BRACED, csv=sap(*parabola(4), "0;CUT;Combination;;;0;-90;0"))
    assert "CUT" in item.check("Esfuerzos en toda la barra")["reason"]


def test_a_station_before_the_start_is_the_one_named():
    assert "a station at -1 m" in refusal(SAP, csv=beam((-1, 0, 5), (6, 0, 5)))


def test_a_station_without_forces_is_not_skipped():
    csv = "b;c;x [m];N [kN];V [kN];M [kNm]\n1;U;0;0;9;0\n1;U;3;;;\n1;U;6;0;9;0"
    assert "t.csv:3: the cell is empty" in refusal(STATIONS, csv=csv)


def test_a_header_may_repeat_on_each_page():
    csv = OWN_HEADER + ends("U", M=10) + OWN_HEADER + ends("V", M=20)
    assert sets_of(checked(OWN, csv=csv)) == ["U", "V"]
    paged = sap(*parabola(2)).split("\n")
    read = both("\n".join([*paged[:4], *paged[1:3], *paged[4:]]))
    assert "de 1 barra " in read["t"].notes()
    assert read["B"].value("U.M_x", "kN*m") == 45


@pytest.mark.parametrize("second", ["b;c;N [t];V [t];M [tm]\n", "c;b;M [kNm];V [kN];N [kN]\n"])
def test_a_second_header_of_other_units_or_order_is_refused(second):
    csv = OWN_HEADER + ends("U", M=10) + second + ends("V", M=20)
    assert "t.csv:4: a second table starts here" in refusal(OWN, csv=csv)


def test_a_second_row_of_other_units_is_refused():
    more = sap(*parabola(2)).replace("KN", "Tonf").replace(";U;", ";V;").partition("\n")[2]
    assert "t.csv:8: a second table" in refusal(SAP, csv=f"{sap(*parabola(2))}\n{more}")


@pytest.mark.parametrize(
    ("heading", "units", "moment"),
    [
        ("[kN m]", "", 2),
        ("[T·m]", "", 19.6133),
        ("[Ton-m]", "t*m", 19.6133),
        ("(máx)", "kN*m", 2),
    ],
)
def test_a_moments_unit(heading, units, moment):
    csv = OWN_HEADER.replace("[kNm]", heading) + ends("U", M=2)
    item = checked(f"{OWN}, units: [{units}]", csv=csv)
    assert item.value("U.M_x", "kN*m") == pytest.approx(moment)


@pytest.mark.parametrize(
    ("heading", "units", "message"),
    [
        ("[Ton-m]", "kN*m", "is in t·m, and 'units' says kN·m"),
        ("[Ton-m]", "t*cm", "is in t·m, and 'units' says t·cm"),
        ("[kNm x10]", "kN*m", "unknown unit 'kNm x10'"),
        ("[kNm]", "kN*m, t*m", "more than one for a moment"),
    ],
)
def test_units_never_overrule_a_heading(heading, units, message):
    csv = OWN_HEADER.replace("[kNm]", heading) + ends("U", M=2)
    assert message in refusal(f"{OWN}, units: [{units}]", csv=csv)


@pytest.mark.parametrize(
    ("upper", "lower"),
    [("Máx", "Mín"), ("ELU+", "ELU-"), ("Max ENV", "Min ENV"), ("E máximo", "E mínimo")],
)
def test_the_sides_of_an_envelope_are_not_taken_as_concurrent(upper, lower):
    item = checked(OWN, csv=OWN_HEADER + ends(upper, 5, 30) + ends(lower, -90, 2))
    compressed = sets_of(item)[1]
    assert [item.value(f"{compressed}.P_u", "kN"), item.value(f"{compressed}.M_x", "kN*m")] == [
        90,
        30,
    ]


def test_half_an_envelope_is_refused_and_a_case_may_be_called_max():
    assert "lacks its Max rows or its Min" in refusal(OWN, csv=OWN_HEADER + ends("ENV Max", M=5))
    table = f"{OWN}, combinations: {{U: {{Nieve máx: 1.6}}}}"
    assert checked(table, csv=OWN_HEADER + ends("Nieve máx", M=5)).value("U.M_x", "kN*m") == 8


@pytest.mark.parametrize(("pattern", "names"), [("ELU*", ["ELU 1", "Elu 2"]), ("U[1]*", ["U[1]a"])])
def test_a_pattern_ignores_case_and_has_no_classes(pattern, names):
    csv = OWN_HEADER + "".join(ends(case, M=5) for case in ("ELU 1", "Elu 2", "U[1]a", "U1"))
    assert sets_of(checked(f"{OWN}, combinations: ['{pattern}']", csv=csv)) == names


def test_nonlinear_cases_that_are_left_out_draw_a_warning():
    csv = sap(*parabola(2), *(row.replace("U", "PD") for row in parabola(2, "NonStatic")))
    assert "casos no lineales de la tabla: `PD`" in both(csv)["t"].notes("warning")
    assert not both(csv, f"{SAP}, combinations: [U]")["t"].notes("warning")


@pytest.mark.parametrize("mark", ".,")
def test_an_export_with_three_decimals_shows_its_own_mark(mark):
    read = both(OWN_HEADER + ends("U", f"0{mark}125", f"12{mark}250"), OWN)
    assert read["B"].value("U.M_x", "kN*m") == 12.25
    assert "separador decimal" in read["t"].notes("assumption")


@pytest.mark.parametrize("others", ["2.5", "0.125;0;0\n1;V;2,5"])
def test_other_numbers_do_not_settle_it(others):
    assert "ambiguous" in refusal(OWN, csv=OWN_HEADER + ends("U", 0, "1.250") + ends("V", others))


def listed(members, names=("M1", "M2")):
    csv = OWN_HEADER + "".join(ends("U", M=5, member=name) for name in names)
    return project(OWN, "members: m.csv"), {"t.csv": csv, "m.csv": members}


@pytest.mark.parametrize("names", [("M1", "M2"), ("T1", "7"), ("T", "V")])
def test_a_first_member_named_like_a_unit_is_checked(names):
    item = results_of(calculation_of(*listed("\n".join(["member", *names]), names)))["B"]
    assert tuple(part["name"] for part in item["parts"] if part["role"] == "element") == names


def test_a_list_of_members_without_headings_does_not_lose_the_first():
    assert "m.csv:1: the table has no column named 'member'" in error_of(*listed("M1\nM2"))


@pytest.mark.parametrize(
    ("heading", "warns"), [("lenght [m]", True), ("Luz [m]", True), ("Peso [kg]", False)]
)
def test_a_column_that_seems_meant_for_a_key_draws_a_warning(heading, warns):
    item = results_of(calculation_of(*listed(f"member;{heading}\nM1;9")))["B"]
    assert ("no se usa" in item.notes("warning")) == warns


def test_a_stray_space_makes_no_second_member_nor_case():
    csv = OWN_HEADER + "V 1;U 1;0;0;5\nV\u00a01;U  1;0;0;50"
    assert checked(OWN, "member: V 1", csv=csv).value("U 1.M_x", "kN*m") == 50


def test_a_page_title_does_not_take_the_rows_under_it():
    csv = OWN_HEADER + ends("U", M=5) + "Página 2\n" + ends("V", M=500, member="")
    assert "t.csv:4: 'Página 2' may be a member, or a title" in refusal(OWN, csv=csv)
    headed = OWN_HEADER + "".join(f"{n}\n{ends('U', M=n, member='')}" for n in (1, 2))
    assert checked(OWN, "member: 2", csv=headed).value("U.M_x", "kN*m") == 2


def test_the_hint_for_tons_says_how_to_settle_them():
    csv = OWN_HEADER.replace("[kNm]", "[Ton-m]") + ends("U", M=2)
    assert "'units: [t, t*m, m]'" in refusal(OWN, csv=csv)
