import pytest

from tests.support import calc_project, error_of, run_calc

G = 9.80665
KIP = 4448.2216152605


@pytest.mark.parametrize(
    ("typed", "value", "unit"),
    [
        ("3 KN", 3000, "N"),
        ("3 Mpa", 3e6, "Pa"),
        ("3 N/mm2", 3e6, "Pa"),
        ("3 Kg/cm²", 3e4 * G, "Pa"),
        ("3 kN.m", 3000, "N*m"),
        ("3 kN-m", 3000, "N*m"),
        ("3 kN·m", 3000, "N*m"),
        ("3kNm", 3000, "N*m"),
        ("3 kNm/m", 3000, "N"),
        ("3 kp", 3 * G, "N"),
        ("3 daN", 30, "N"),
        *((f"3 {tonne}", 3000 * G, "N") for tonne in ("t", "tn", "Tn", "tf", "tonf")),
        *((f"3 {moment}", 3000 * G, "N*m") for moment in ("tm", "mt", "t.m", "t*m")),
        ("3 kgm", 3 * G, "N*m"),
        ("3 kip", 3 * KIP, "N"),
        ("3 kip-ft", 3 * KIP * 0.3048, "N*m"),
        ("3 ksi", 3 * KIP / 0.0254**2, "Pa"),
        ("3 in", 0.0762, "m"),
        ("3 cm⁴", 3e-8, "m^4"),
        ("3 cm^4", 3e-8, "m^4"),
        ("3 cm**4", 3e-8, "m^4"),
        ("180°", 3.14159265359, ""),
        ("3 %", 0.03, ""),
        ("36 km/h", 10, "m/s"),
        ("3/°C", 3, "°C^-1"),
    ],
)
def test_units_read_as_an_engineer_means_them(typed, value, unit):
    assert run_calc(f"x = {typed}").value("x", unit) == pytest.approx(value, rel=1e-10)


def test_kg_can_be_a_mass():
    item = run_calc("W = 2 t*(9.81 m/s2) -> kN\nw = 7850 kg/m3*(2 m3)", "kg: mass")
    assert item.value("W", "kN") == pytest.approx(19.62)
    assert (item.step("w")["value"], item.step("w")["unit"]) == (15700, "kg")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("x = 3 ton", "ambiguous"),
        ("x = 3 kNN", "unknown unit 'kNN'"),
        ("x = 3 kN m", "operator is missing"),
        ("x = 10^3 kN", "cannot follow an exponent"),
        ("x = 3 m -> kN", "the result is a length, and kN is a force"),
        ("x = 3 m -> furlong", "unknown unit"),
        ("x = 3 m + 2 kN", "cannot add a length and a force"),
        ("x = 3 m + 2", "cannot add a length and a plain number"),
        ("x = exp(3 m)", "plain number"),
        ("x = (2 m)^0.37", "cannot be raised"),
        ("check 3 kN <= 5 kN*m", "cannot compare a force and a moment"),
    ],
)
def test_unit_errors(line, cause):
    message = error_of(calc_project(line))
    assert message.startswith("P.yaml:5:")
    assert cause in message


@pytest.mark.parametrize(
    ("lines", "readings"),
    [
        ("t = 1 cm\nb = 2 cm\nx = 2 t*b", ["(2 t)", "2*t"]),
        ("L = 5 m\nx = 10 kN/L", ["(10 kN/L)", "10 kN / L"]),
        ("s = 5 m\nx = 2*10 kN/s", ["(10 kN/s)", "10 kN / s"]),
    ],
)
def test_a_defined_name_that_allows_two_readings_shows_both(lines, readings):
    message = error_of(calc_project(lines))
    assert all(reading in message for reading in readings)


def test_a_number_and_a_unit_alone_are_that_quantity():
    item = run_calc(
        "t = 1 cm\nm = 3\ns = 2 m\nP = 2 t\nv = 45 m/s\nq = 10 kN / s\ncheck P*s <= 120 kN*m"
    )
    assert item.value("P", "N") == pytest.approx(2000 * G)
    assert item.value("v", "m/s") == 45
    assert item.value("q", "kN/m") == 5


@pytest.mark.parametrize(
    ("top", "formula", "unit"),
    [
        ("", "10 kN/m*(6 m)^2/8", "kN*m"),
        ("", "100 kN/(20 cm2)", "MPa"),
        ("", "100 kN/(20 m2)", "kN/m^2"),
        ("", "3 t*(2 m)", "tf*m"),
        ("", "235 MPa*(20 cm2)", "kN"),
        ("", "atan(3/4)", "deg"),
        ("units: technical", "100 kN/(20 cm2)", "kp/cm^2"),
        ("units: [kN, mm, MPa]", "1 m + 2 m", "mm"),
    ],
)
def test_the_unit_of_a_result(top, formula, unit):
    assert run_calc(f"x = {formula}", top).step("x")["unit"] == unit
