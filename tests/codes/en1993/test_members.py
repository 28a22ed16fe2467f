"""The critical moment against an energy solution, every shape, and the partial factors."""

import numpy as np
import pytest

from tests.support import calculation_of, error_of, results_of

HEAD = "calcdoc: 1\ncode: en1993\n"
X = np.linspace(0, 1, 25)
# Each diagram, with its uniform and its central load, for a span of 1.
LOADS = {
    "uniform": (X * (1 - X) / 2, 1, 0),
    "central": (np.minimum(X, 1 - X) / 2, 0, 1),
    "fixed, uniform": (X * (1 - X) / 2 - 1 / 12, 1, 0),
    "fixed, central": (np.minimum(X, 1 - X) / 2 - 1 / 8, 0, 1),
    "propped": (X * (1 - X) / 2 - X / 8, 1, 0),
    "one end": (X, 0, 0),
    "double curvature": (2 * X - 1, 0, 0),
}


def results(items, top=""):
    lines = "".join(f"  - {{id: E{n}, check: member, {keys}}}\n" for n, keys in enumerate(items))
    return list(results_of(calculation_of(f"{HEAD}{top}contents:\n{lines}")).values())


def by_energy(moments, q, P, L, EI, GI_t, EI_w, z_g):
    """The critical peak moment by Ritz, with twelve sine terms for the twist."""
    x, waves = np.linspace(0, 1, 601), np.pi * np.arange(1, 13)
    peak = np.abs(moments).max()
    m, twist = np.interp(x, X, moments) / peak, np.sin(np.outer(waves, x))
    stiffness = np.diag(GI_t * (waves / L) ** 2 + EI_w * (waves / L) ** 4) * L / 2
    bending = (twist * m**2) @ twist.T * L / 600 / EI
    height = z_g * (q * np.eye(12) / 2 + P * np.outer(twist[:, 300], twist[:, 300])) / (L * peak)
    low, high = 0.0, 1e8
    for _ in range(40):
        M = (low + high) / 2
        is_stable = np.linalg.eigvalsh(stiffness - M**2 * bending - M * height)[0] > 0
        low, high = (M, high) if is_stable else (low, M)
    return low


def test_the_critical_moment_of_a_diagram_is_that_of_the_energy_solution():
    cases = [(load, L) for load in LOADS.values() for L in (3, 10)]
    diagrams = (", ".join(f"{1e4 * each:.4f} N*m" for each in load[0]) for load, _ in cases)
    beams = [
        f"section: IPE 300, steel: S275, length: {L} m, forces: {{M_y_Ed: [{diagram}]}}"
        for (_, L), diagram in zip(cases, diagrams, strict=True)
    ]
    for (load, L), item in zip(cases, results(beams, "decimal: point\n"), strict=True):
        I_z, I_t = (item.value(name, "m^4") for name in ("I_z", "I_t"))
        true = by_energy(*load, L, 210e9 * I_z, 81e9 * I_t, 210e9 * item.value("I_w", "m^6"), 0.15)
        assert 0.85 <= item.value("M_cr", "N*m") / true <= 1.01, (load, L)


SHAPES = (
    *("IPE 300", "IPN 200", "HEA 300", "W12x26", "UPN 200", "L 100x100x10", "L 100x50x8"),
    *("2L 80x80x8, connectors: {spacing: 20 cm}", "CHS 114.3x5", "SHS 100x100x5", "RHS 100x200x6"),
    "{shape: tee, d: 100 mm, b_f: 100 mm, t_w: 11 mm, t_f: 11 mm}",
    "{shape: welded_i, d: 400 mm, b_f: 220 mm, t_w: 10 mm, t_f: 16 mm, b_f_bottom: 150 mm}",
    "{shape: box, d: 300 mm, b_f: 240 mm, t_w: 8 mm, t_f: 12 mm, overhang: 20 mm}",
    "{shape: round_bar, D: 60 mm}",
    "{shape: flat_bar, d: 150 mm, t: 40 mm}",
)


def test_every_shape_takes_every_force_and_fails_under_great_ones():
    def forces(times):
        bent = (
            f"M_y: [{-0.1 * times} kN*m, 0 kN*m], M_z: {0.02 * times} kN*m, V_z: 0.1 kN, V_y: 9 N"
        )
        pushed, pulled = (
            f"{{{axial}: {9 * times} kN, {bent}}}" for axial in ("compression", "tension")
        )
        return f"steel: S275, length: 2 m, A_net: gross, forces: [{pushed}, {pulled}]"

    found = results(
        [f"section: {shape}, {forces(times)}" for shape in SHAPES for times in (1, 900)]
    )
    assert [item["status"] for item in found] == ["pass", "fail"] * len(SHAPES)


def test_a_trace_of_moment_does_not_spare_a_strut_its_effective_area():
    strut = (
        "section: IPE 600, steel: S355, length: 6 m, L_cr_y: 6 m, forces: {compression: 1350 kN%s}"
    )
    alone, bent = results([strut % "", strut % ", M_y: 0.1 kN*m"])
    assert alone.value("clase") == 4 > bent.value("clase")
    assert bent["ratio"] >= alone["ratio"]


def test_a_typed_factor_is_held_against_the_diagram():
    column = (
        "section: HEB 200, steel: S275, length: 6 m, L_cr_z: 2 m, L_LT: 2 m, C_my: 0.4, "
        "forces: {compression: 700 kN, M_y: [90 kN*m, 90 kN*m]}"
    )
    assert results([column])[0].check("Datos que no concuerdan")["status"] == "unverified"


TIE = "section: IPE 200, steel: S275, length: 2 m, A_net: gross, forces: {tension: 99 kN}"


def test_an_item_takes_the_partial_factors_of_the_project_or_its_own():
    own = f"{TIE}, partial_factors: {{gamma_M0: 1.1}}"
    found = results([TIE, own], "partial_factors: {gamma_M0: 1}\n")
    assert [(e.value("gamma_M0"), e.value("gamma_M2")) for e in found] == [(1, 1.25), (1.1, 1.25)]
    assert "less than 1" in error_of(
        f"{HEAD}partial_factors: {{gamma_M0: 0.9}}\ncontents: [{{check: member, {TIE}}}]"
    )


@pytest.mark.parametrize(("code", "is_reported"), [("en1993", False), ("ea95", True)])
def test_partial_factors_that_nothing_reads_are_reported(code, is_reported):
    tie = TIE.replace("A_net", "A_e")
    text = f"calcdoc: 1\ncode: {code}\npartial_factors: {{gamma_M0: 1}}\n"
    text += f"contents: [{{check: member, {tie}}}]"
    causes = [problem.cause for problem in calculation_of(text).omissions]
    assert ("no item reads the project's 'partial_factors'" in causes) == is_reported


def test_a_web_is_classed_by_its_own_stresses_where_M_z_leads():
    """An IPE 450 in S275 has c/t = 40.3 and ε = 0.924, and 300 kN give it 30.4 MPa.

    M_z does not stress the web. 100 kN·m of M_y add ±56.1 MPa: ψ = −0.298 and α = 0.770, so class 1
    reaches 396ε/(13α − 1) = 40.6. A trace of M_y leaves it all compressed, past 42ε = 38.8.
    """
    strut = "section: IPE 450, steel: S275, length: 2 m, forces: {compression: 300 kN, %s}"
    moments = ("M_y: 100 kN*m, M_z: 30 kN*m", "M_y: 100 N*m, M_z: 40 kN*m", "M_z_Ed: 40 kN*m")
    bent, trace, alone = results(strut % each for each in moments)
    assert [each.value("clase") for each in (bent, trace, alone)] == [1, 4, 4]
    assert bent.value("alpha_c") == pytest.approx(0.770, rel=2e-3)


def test_a_high_shear_weakens_only_the_web_of_an_i_of_class_3():
    """An HEA 280 in S355 under 550 kN has ρ = (2·550/619.6 − 1)² = 0.601.

    Its web holds 24.4²·0.8/6 = 79.4 of the 1013 cm³, which leaves 965.3 cm³ and 326.4 kN·m.
    Equation 6.30 would leave 1112 − 0.601·119.1 = 1040 cm³, more than all the elastic modulus.
    """
    forces = "{M_y: 250 kN*m, V_z: 550 kN}"
    [beam] = results([f"section: HEA 280, steel: S355, length: 1 m, forces: {forces}"])
    assert beam.value("M_V_y_Rd", "kN*m") == pytest.approx(326.4, rel=1e-3)


def test_a_tie_that_nearly_tears_its_net_section_has_little_left_for_a_moment():
    """N_u = 0.9·30 cm²·410 MPa/1.25 = 885.6 kN, so n = 0.960 and a = 0.403.

    M_N = 164.6 kN·m·(1 − n)/(1 − a/2) = 8.29 kN·m.
    """
    forces = "{tension: 850 kN, M_y: 70 kN*m, V_z: 45 kN}"
    [tie] = results(
        [f"section: IPE 300, steel: S275, length: 1 m, A_net: 30 cm2, forces: {forces}"]
    )
    assert tie.value("M_N_y_Rd", "kN*m") == pytest.approx(8.29, rel=2e-3)


def test_the_deep_wall_of_a_tube_takes_M_z_as_a_thrust():
    """An RHS 150x100x3 in S235 has c/t = 47, and a wall's flat yields under 99.4 kN.

    1.85 kN·m over 94 mm push it with 19.7 kN: α = 0.599, and class 1 reaches 58.3. With 7 kN·m,
    α = 0.875, and class 2 ends at 44.0. Alone, M_z compresses all of it, past 42.
    """
    tube = "section: RHS 150x100x3 EN 10219, steel: S235, length: 1 m, forces: {%s}"
    moments = ("M_y: 3190 N*m, M_z: 1850 N*m", "M_y: 12 kN*m, M_z: 7 kN*m", "M_z_Ed: 7 kN*m")
    assert [each.value("clase") for each in results(tube % each for each in moments)] == [1, 3, 4]
