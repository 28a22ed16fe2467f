"""What the `ends` of a frame's member settle for the member itself."""

from dataclasses import replace

from calcdoc.codes.pieces.section_input import read_section
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys, folded_key, with_keys
from calcdoc.inputs.model import Reading
from calcdoc.structures.model.candidates import Candidates
from calcdoc.structures.model.inputs import Placement


def with_ends(
    placement: Placement, keys: Keys, candidates: Candidates | None, reading: Reading
) -> tuple[Keys, Candidates | None]:
    """Gives the keys with their `A_e`, and the sections on which the joint can be made."""
    if not (ends := placement.ends) or placement.beam:
        return keys, candidates
    if folded_key(placement.check or "member") != "member":
        raise InputError("'ends' is for 'check: member'", "", placement.where("ends"))
    if "A_e" in keys:
        raise InputError("'ends' already gives 'A_e'", "remove one of the two", keys["A_e"].where)
    if "section" not in keys:
        return keys, candidates  # the member's own check reports it
    every = (
        candidates.sections if candidates else (read_section(keys["section"], reading, "section"),)
    )
    fitting = tuple(each for each in every if not ends.misfit(each.section.shape))
    if not fitting:
        last = every[-1].section
        cause = f"those 'ends' do not suit {last.name}: {ends.misfit(last.shape)}"
        raise InputError(cause, "", ends.where())
    by_kind = {type(each.section.shape): each.section.shape for each in fitting}
    first, *others = map(ends.as_connection, by_kind.values())
    if any(each != first for each in others):
        hint = "choose among sections of one kind, such as single angles"
        raise InputError("those 'ends' differ from one section to another", hint, ends.where())
    return with_keys(keys, A_e=first), candidates and replace(candidates, sections=fitting)
