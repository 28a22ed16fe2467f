"""A typed steel or section property against its grade or dimensions, in a check of no member."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from calcdoc.codes.amounts import resized
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.piece import as_named, typed_properties, typed_strengths
from calcdoc.codes.mv103.materials import SampledSteel
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.pieces.steel_input import GivenSteel, SteelStrengths
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.inputs.model import M
from calcdoc.steel.grades import find_grade, product_of
from calcdoc.steel.section import Section, section_of

# Tests may well show this much more than a grade guarantees.
_USUAL_EXCESS = 1.2


def overstated(inputs: M, section: GivenSection) -> Iterator[Rival[M]]:
    """Those that a member of this steel and that section would have."""
    member = SharedMember.model_construct(section=section, steel=dict(inputs)["steel"])
    for key, rivals in (("section", typed_properties), ("steel", typed_strengths)):
        for state, words, other in rivals(member):
            yield Rival(state, words, inputs.model_copy(update={key: getattr(other, key)}))
    yield from overtested(inputs, section.section)


def overtested(inputs: M, section: Section) -> Iterator[Rival[M]]:
    """Test results that are far above the grade whose name they bear."""
    if not isinstance(steel := dict(inputs)["steel"], SampledSteel):
        return
    least = steel.mean_yield.value * (1 - 2 * steel.deviation.value) / _USUAL_EXCESS
    shown = SteelStrengths.model_construct(F_y=resized(steel.mean_yield, least), name=steel.name)
    if grade := as_named(GivenSteel(shown), section.shape.max_thickness, product_of(section)):
        words = f"Con el límite elástico del acero {grade.name}, muy inferior al de los ensayos"
        yield Rival("steel_strength", words, inputs.model_copy(update={"steel": grade}))


def understated(inputs: M, given: GivenSection) -> Iterator[Rival[M]]:
    """The section and the steel as tabled, where a weaker member would lower the demand."""
    section, steel = given.section, dict(inputs)["steel"]
    if isinstance(steel.steel, SteelStrengths) and steel.steel.name:
        with suppress(InputError):  # the name is no grade's
            grade = find_grade(steel.steel.name)
            words = f"Con las resistencias tabuladas del acero {grade.name}"
            tabled = inputs.model_copy(update={"steel": replace(steel, steel=grade)})
            yield Rival("steel_strength", words, tabled)
    if section.overridden and not given.stands_in:
        own = section_of(
            section.shape, section.name, family=section.family, forming=section.forming
        )
        words = "Con las propiedades que dan las dimensiones de la sección"
        plain = inputs.model_copy(update={"section": replace(given, section=own, typed={})})
        yield Rival("section_properties", words, plain)
