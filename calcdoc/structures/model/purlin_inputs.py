"""The keys by which a frame takes purlins and girts from a `beam`, and ties flanges to them."""

from typing import Annotated, NamedTuple

from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.section_input import GivenSection, SectionInput
from calcdoc.codes.pieces.steel_input import GivenSteel, SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.data import Scalar, where_of
from calcdoc.inputs.fields import Length, reader
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.structures.model.load_inputs import Names, listed


class PurlinBeam(NamedTuple):
    """What a `beam` offers to the frames that come after it."""

    item: str
    section: GivenSection
    steel: GivenSteel


def _read_beam(data: object, reading: Reading, key: str) -> PurlinBeam:
    if isinstance(data, Scalar) and (beam := reading.sheet.published(PurlinBeam, data)):
        return beam
    hint = "name the 'beam' of the purlins or girts, which goes above this frame"
    raise InputError(f"'{data}' is no earlier beam of one piece", hint, where_of(data))


class FlyBraces(Model):
    """A strut from each purlin or girt that ends at a node, to the member's other flange."""

    nodes: Names
    """Nodes of rafters or columns."""
    section: SectionInput
    """Of each strut."""
    steel: SteelInput
    """Default: the project's."""
    reach: Length | None = None
    """Along the purlin, from the node to the strut. Default: at 45°."""
    justification: Justification | None = None
    """For a state of the strut that its code leaves unverified."""


def _read_fly_braces(data: object, reading: Reading, key: str) -> tuple[FlyBraces, ...]:
    return tuple(validate(FlyBraces, each, reading) for each in listed(data))


BeamOfPurlins = Annotated[PurlinBeam, reader(_read_beam, str)]
SetsOfFlyBraces = Annotated[
    tuple[FlyBraces, ...], reader(_read_fly_braces, FlyBraces | list[FlyBraces])
]
