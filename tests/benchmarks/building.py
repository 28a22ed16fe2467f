"""Made-up projects of members: one alone, or a building's with their forces in a table."""

from random import Random

ONE_MEMBER = """\
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: C1
    check: member
    section: HEB 200
    steel: F-24
    length: 4 m
    forces: {compression: 400 kN, M_x: 40 kN*m, V_y: 30 kN}
"""

_BUILDING = """\
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: modelo
    force_table: forces.csv
    decimal: point
    columns: {member: Barra, combination: Caso, station: x, N: N, V_y: Vy, V_x: Vx, T: none, M_x: Mx, M_y: My}
    positive: {N: tension, M_x: top_flange}
  - id: barras
    check: member
    steel: F-24
    A_e: gross
    forces: {table: modelo, members: members.csv}
"""  # noqa: E501
_COMBINATIONS = 30
_STATIONS = 5


def _column(length, at, a, b, c):
    """Compression with a straight moment diagram, in single or double curvature."""
    start, end = 40 * b, 40 * (2 * c - 1.5)
    return -500 * a, (end - start) / length, 0, start + (end - start) * at / length, 0


def _beam(length, at, a, b, c):
    """A continuous span under a uniform load: its moment changes sign twice."""
    load = 14 * a
    start, end = -load * length**2 * b / 10, -load * length**2 * c / 10
    shear = load * length / 2 + (end - start) / length
    return 0, shear - load * at, 0, start + shear * at - load * at**2 / 2, 0


def _brace(length, at, a, b, c):
    return 400 * a * (b - 0.75), 0, 0, 0, 0


# Two columns and two beams to each brace.
_COLUMN = (_column, 3, ("HEB 200", "HEB 220", "HEB 240", "HEB 260"))
_BEAM = (_beam, 5, ("IPE 300", "IPE 330", "IPE 360", "IPE 400"))
_KINDS = (_COLUMN, _BEAM, _COLUMN, _BEAM, (_brace, 3, ("HEB 120", "HEB 140")))


def write_building(folder, members, checked, keys=""):
    """A table of `members`, each with its own length and forces. The first few are `checked`."""
    folder.mkdir(parents=True, exist_ok=True)
    random = Random(1)
    listed = ["member,section,length [m]"]
    # Row by row: a process's peak memory starts from that of the one that launched it.
    with (folder / "forces.csv").open("w") as table:
        table.write("Barra,Caso,x [m],N [kN],Vy [kN],Vx [kN],Mx [kN*m],My [kN*m]\n")
        for n in range(members):
            forces_at, shortest, sections = _KINDS[n % len(_KINDS)]
            length = round(shortest + random.random(), 4)
            listed.append(f"B{n},{random.choice(sections)},{length:.4f}")
            for combination in range(1, _COMBINATIONS + 1):
                sizes = [random.uniform(0.5, 1) for _ in range(3)]
                for at in (length * station / (_STATIONS - 1) for station in range(_STATIONS)):
                    numbers = ",".join(f"{v:.4f}" for v in (at, *forces_at(length, at, *sizes)))
                    table.write(f"B{n},U{combination},{numbers}\n")
    (folder / "members.csv").write_text("\n".join(listed[: 1 + checked]))
    (folder / "building.yaml").write_text(f"{_BUILDING}    {keys}\n")
    return folder / "building.yaml"
