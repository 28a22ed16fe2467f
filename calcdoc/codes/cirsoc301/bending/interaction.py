"""Axial force and bending together (H.1)."""

from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet


def check_interaction(s: Sheet, axes: str) -> None:
    if not axes or (len(axes) == 1 and "P_u" not in s and "T_u" not in s):
        return
    s.heading("Solicitaciones combinadas")
    if not all(f"M_u{axis}" in s and f"M_d{axis}" in s for axis in axes):
        s.unverified("Interacción", "Falta una de las solicitaciones o resistencias que combina.")
        return
    bending = " + ".join(f"M_u{axis}/M_d{axis}" for axis in axes)
    if "P_u" in s:
        with_compression(s, bending)
    elif "T_u" in s:
        with_tension(s, bending)
    else:
        biaxial(s, bending)


@clause(ed2005("combined.compression", "H.1"))
def with_compression(s: Sheet, bending: str) -> None:
    """Compression and bending, with P_d of the worst mode and second-order moments."""
    _interact(s, "P", bending, "Flexocompresión", (eq("8-6"), eq("8-7")))


@clause(ed2005("combined.tension", "H.1"))
def with_tension(s: Sheet, bending: str) -> None:
    """Tension and bending, with the strength of the governing state in tension."""
    _interact(s, "T", bending, "Flexotracción", (eq("8-4"), eq("8-5")))


@clause(ed2005("flexure.biaxial", "H.1"))
def biaxial(s: Sheet, bending: str) -> None:
    """Bending about both axes, added linearly."""
    s.check(f"{bending} <= 1", "Flexión disimétrica", eq("7-94"))


def _interact(
    s: Sheet, force: str, bending: str, name: str, equations: tuple[dict[str, str], ...]
) -> None:
    axial = f"{force}_u/{force}_d"
    if s.decide(f"{axial} >= 0.2", yes="Predomina la fuerza axil", no="Predomina la flexión"):
        s.check(f"{axial} + 8/9*({bending}) <= 1", name, equations[0])
    else:
        s.check(f"{force}_u/(2*{force}_d) + {bending} <= 1", name, equations[1])
