"""What anchors and footings owe under a structure that takes an earthquake.

CIRSOC 201-2025 leaves them to INPRES-CIRSOC 103, Part II. Under an elastic structure, its 2005
edition asks for the ordinary rules and limits the materials. Any other system needs a design by
capacity, which is left to the engineer.
"""

from collections.abc import Iterable

from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.origins import loads_behind
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.forces.places import Shaking
from calcdoc.codes.justification import Reasons, out_of_scope
from calcdoc.sheet import Reference, Sheet, clause

NAME = "Requisitos sísmicos del hormigón"
_EDITION = (
    "La estructura toma el sismo con respuesta elástica, y el hormigón se verifica con las reglas "
    "generales, como admite el INPRES-CIRSOC 103, Parte II, de 2005 (1.1 y 6.4.1). No se aplica su "
    "edición de 2026, a la que remite el CIRSOC 201-2025."
)


def seismic_article(name: str, section: str) -> Reference:
    return article(f"seismic.{name}", f"INPRES {section}")


def shaking_behind(sets: Iterable[Forces]) -> Shaking | None:
    """The earthquake of the structure that the sets refer to, if it is taken as elastic."""
    loads = loads_behind(sets)
    return loads.shaking if loads else None


def is_seismic(forces: Forces) -> bool:
    shaking = shaking_behind([forces])
    return bool(shaking and forces.origin.combination in shaking.states)


def admit_earthquake(s: Sheet, sets: Iterable[Forces], reasons: Reasons | None) -> Shaking | None:
    """Gives the earthquake whose rules are applied. Any other leaves the concrete unverified."""
    loads = loads_behind(sets)
    if not loads:
        s.note("Los esfuerzos dados no incluyen sismo.", "assumption")
    if not (loads and loads.has_earthquake):
        return None
    if not loads.shaking:
        refuse(
            s, "El sismo no se tomó con `system: elastic`, y no se diseña por capacidad.", reasons
        )
    elif loads.shaking.zone:
        s.note(_EDITION, "assumption")
        _hold_strength(s, loads.shaking.zone, reasons)
    return loads.shaking


def admit_anchors(
    s: Sheet, sets: Iterable[Forces], reasons: Reasons | None, *, is_cracked: bool
) -> None:
    if not admit_earthquake(s, sets, reasons):
        return
    s.note(
        "Por prudencia, con sismo se toma el 75 % de cada resistencia a tracción que depende del "
        "hormigón.",
        "assumption",
    )
    if not is_cracked:
        refuse(s, "Con sismo, el hormigón no se supone sin fisurar.", reasons)


def refuse(s: Sheet, reason: str, reasons: Reasons | None) -> None:
    out_of_scope(s, reason, reasons, NAME, state="seismic")


@clause(seismic_article("concrete", "II, 1.2.1"))
def _hold_strength(s: Sheet, zone: int, reasons: Reasons | None) -> None:
    most = 40 if zone > 2 else 45
    if s.holds("f'_c < 20 MPa") or s.holds(f"f'_c > {most} MPa"):
        refuse(s, f"En la zona {zone}, el hormigón va de {{20 MPa}} a {{{most} MPa}}.", reasons)
