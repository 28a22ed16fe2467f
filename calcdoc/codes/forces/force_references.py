"""`forces: P1.A`: the forces at one place of an earlier item, in each of its combinations."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.codes.forces.mapping import BARE_NAME, Mapped
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.forces.origin import Forces, Traced
from calcdoc.codes.forces.places import (
    AGREES,
    LEFT_OUT,
    ONE_END,
    SECOND_ORDER,
    ForceSource,
    ForceTable,
    PlaceForces,
)
from calcdoc.codes.forces.shortlist import Request, Shortlist
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys, Scalar
from calcdoc.inputs.model import Reading, validate
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.quantities.units import NO_UNIT, Amount
from calcdoc.sheet import Working

_HOW = "a support such as P1.A, a member such as P1.V1, its end such as P1.V1.start, or a group"


class Reference(NamedTuple):
    """A `forces` key as it was written and read, and the set that was taken from its source."""

    data: object
    reading: Reading
    source: ForceSource
    acting: PlaceForces


@dataclass(frozen=True)
class Rereading(Reading):
    """Reads references as calcdoc would have written them, in these `states`."""

    states: frozenset[str] = field(default_factory=frozenset)


def referenced_sets(
    reading: Reading, data: object, model: type[Forces], *, in_service: bool = False
) -> Mapping[str, Traced | Forces] | None:
    """The sets that `data` refers to, as formulas; None if it is no reference.

    `{of: P1.V1.end, M_x: -M}` says what each key takes. A bare reference fills the usual keys.
    """
    if isinstance(reading, Rereading) and isinstance(data, dict):
        read = next(iter(data.values()), None)
        if isinstance(read, Forces) and isinstance(read.origin.reference, Reference):
            data = read.origin.reference.data
    place = data.get("of") if isinstance(data, Keys) else data
    if not isinstance(place, Scalar):
        return None
    states = reading.states if isinstance(reading, Rereading) else frozenset()
    source = source_for(reading, place, model)
    written: dict[str, object] = dict(data.without("of")) if isinstance(data, Keys) else {}
    if ONE_END in states and source.bar:
        bar = _source_at(reading, Scalar(source.bar.place, place.where))
        written = {key: _along_the_bar(formula, source, bar) for key, formula in written.items()}
        source = bar
    every = source.sets(in_service)
    if not every:
        hint = "it is unstable, or has no such combinations"
        raise InputError(f"'{place}' has no such forces", hint, place.where)
    if source.places:
        return dict(_of_many_places(reading, data, place, source, written, model, in_service))
    if _owes(model, in_service):
        every = [*every, *source.owed()]
    written = written or {**_usual_formulas(place, source, every, model)}
    return _traced(reading, data, place, source, written, model, every)


def _owes(model: type[Forces], in_service: bool) -> bool:
    return not (in_service or model.is_of_member or model.is_of_foundation)


def _of_many_places(
    reading: Reading,
    data: object,
    place: Scalar,
    source: ForceSource,
    written: Mapping[str, object],
    model: type[Forces],
    in_service: bool,
) -> Iterator[tuple[str, Traced | Forces]]:
    """The sets on the item's shortlist. Those of first order are amplified, so it takes all."""
    assert source.places
    table = source.places.table(in_service, _owes(model, in_service))
    owed = list(source.owed()) if _owes(model, in_service) else []
    written = written or _usual_formulas(
        place, source, [*map(table.one, table.extremes), *owed], model
    )
    listed = reading.sheet.own_fact(Shortlist)
    asked = (place, model, in_service, *map(str, written.items()))
    rows: Sequence[int] = range(len(table.names))
    if listed and not source.places.is_first_order:
        listed.requests[asked] = Request(source, table, model, written, in_service)
        rows = listed.rows_of(table, in_service=in_service)
    if listed is None or isinstance(reading, Rereading):
        every = [*map(table.one, rows), *owed]
        yield from _traced(reading, data, place, source, written, model, every).items()
        return

    def read(acting: PlaceForces) -> Forces:
        (one,) = _traced(reading, data, place, source, written, model, [acting]).values()
        return validate(model, one.keys, reading).with_origin(one.origin)

    terms, known = plain_terms(written, table), listed.already_read
    for row in rows:
        key = (asked, name := table.names[row])
        if key not in known and listed.is_sweeping and terms is not None:
            yield name, _bare(Reference(data, reading, source, table.one(row)), model, terms)
        else:
            yield name, known.get(key) or known.setdefault(key, read(table.one(row)))
    for acting in owed:
        key = (asked, acting.name)
        yield acting.name, known.get(key) or known.setdefault(key, read(acting))


def plain_terms(
    written: Mapping[str, object], table: ForceTable
) -> dict[str, tuple[int, str]] | None:
    """Each key's sign and symbol, if no formula is more than that."""
    terms = {
        key: (-1 if str(text).startswith("-") else 1, str(text).removeprefix("-"))
        for key, text in written.items()
    }
    known = {"N_c", "N_t", *table.symbols[1:]}
    return terms if all(symbol in known for _, symbol in terms.values()) else None


def _bare(taken: Reference, model: type[Forces], terms: Mapping[str, tuple[int, str]]) -> Forces:
    """A set's values alone, for a trial."""
    source, acting, values = taken.source, taken.acting, dict[str, Any]()
    for key, (sign, symbol) in terms.items():
        unit = taken.reading.sheet.unit(
            MOMENT if symbol in (source.moment, *source.across[1:]) else FORCE
        )
        values[key] = Working(Amount.of(sign * acting.values[symbol], unit))
    return model.model_construct(**values).with_origin(acting.origin._replace(reference=taken))


def _traced(
    reading: Reading,
    data: object,
    place: Scalar,
    source: ForceSource,
    written: Mapping[str, object],
    model: type[Forces],
    every: Sequence[PlaceForces],
) -> dict[str, Traced]:
    states = reading.states if isinstance(reading, Rereading) else frozenset()
    takes_diagram = issubclass(model, MemberForces) and written.get("M_x") == "M"
    sets, weak = {}, source.across[1]
    for acting in (each for each in every if not (each.is_lesser and takes_diagram)):
        grown = acting if model.is_of_member else _amplified(acting, source, SECOND_ORDER in states)
        mapped = Mapped(reading, source, grown, model, written)
        taken, left_out = mapped.account()
        keys = mapped.completed(left_out) if LEFT_OUT in states else mapped.keys()
        if takes_diagram and acting.diagram:
            keys["M_x"] = acting.diagram
        is_own = source.is_spatial and written.get("M_y", weak) == weak
        if is_own and "M_y" in keys and acting.about_y and issubclass(model, MemberForces):
            keys["M_y"] = acting.about_y
        # A plane analysis holds second order in its own plane only.
        is_amplified = acting.origin.is_amplified and (is_own or "M_y" not in keys)
        if SECOND_ORDER in states and issubclass(model, MemberForces):
            is_amplified = False
            if acting.sway() > AGREES:
                sway = {"B_2": Working(Amount.of(acting.sway(), NO_UNIT))}
                keys |= dict.fromkeys(("sway_x", "sway_y")[: 1 + source.is_spatial], sway)
        origin = acting.origin._replace(
            is_amplified=is_amplified,
            taken=taken,
            left_out=left_out,
            reference=Reference(data, reading, source, acting),
        )
        sets[acting.name] = Traced(Keys(keys.items(), place.where), origin)  # type: ignore[arg-type]
    return sets


def fixed_keys(reading: Reading, data: object, model: type[Forces]) -> list[str]:
    """The keys of a reference that add a value which does not follow its combinations."""
    if not (isinstance(data, Keys) and isinstance(place := data.get("of"), Scalar)):
        return []
    source, written = source_for(reading, place, model), data.without("of")
    mapped = (Mapped(reading, source, acting, model, written) for acting in source.sets(False))
    return next((each.fixed_keys() for each in mapped), [])


def source_for(reading: Reading, place: Scalar, model: type[Forces]) -> ForceSource:
    """What that name stands for, to an element with such forces."""
    source = _source_at(reading, place)
    if not source.places:
        return source
    if model.is_of_member:
        hint = "name one member; the frame checks those of its groups itself"
        raise InputError(f"'{place}' stands for the joints of many members", hint, place.where)
    if not model.is_of_support:
        bars = (_source_at(reading, Scalar(each, place.where)).bar for each in source.places.names)
        if len(names := sorted({bar.section.name for bar in bars if bar})) > 1:
            cause = f"the members of '{place}' differ in section: {', '.join(names)}"
            raise InputError(cause, "name the places of each under 'joints'", place.where)
        return source
    if source.for_supports().axial == "N":
        raise InputError(f"nothing in '{place}' stands on a support", "", place.where)
    return source.for_supports()


def places_of(forces: Forces) -> set[str]:
    """The ends and the supports that a referenced set speaks for."""
    origin, taken = forces.origin, forces.origin.reference
    if isinstance(taken, Reference) and taken.source.places:
        return set(taken.source.places.names)
    place = f"{origin.source}.{origin.place}"
    return {f"{place}.start", f"{place}.end"} if origin.extent == "whole" else {place}


def _source_at(reading: Reading, place: Scalar) -> ForceSource:
    source = reading.sheet.published(ForceSource, place)
    if source is None:
        raise InputError(f"'{place}' has no forces to take", f"name {_HOW}", place.where)
    return source


def _along_the_bar(formula: object, source: ForceSource, bar: ForceSource) -> object:
    """A support's formula, in the names of the column that stands on it."""
    if not isinstance(formula, Scalar) or source.axial == "N":
        return formula
    names = {source.axial: "(-N)", source.shear: "V", source.moment: "M"}
    names |= dict(zip(source.across, bar.across, strict=True))
    names |= {name: names[own] for name, own in source.global_names.items() if own}
    return Scalar(BARE_NAME.sub(lambda name: names.get(name[0], name[0]), formula), formula.where)


def moment_factor(acting: PlaceForces) -> float:
    """What the members at that place multiplied their moments by."""
    return max((step.value for step in acting.amplified[:2] if step), default=1)


def _amplified(acting: PlaceForces, source: ForceSource, by_own_sway: bool) -> PlaceForces:
    """The set as the members there were checked with it, or with the frame's own B_2."""
    values, formulas = dict(acting.values), dict(acting.formulas)
    B_1, B_2, axial = acting.amplified

    def multiply(symbols: set[str], factor: float, text: str) -> None:
        values.update({name: factor * values[name] for name in symbols & values.keys()})
        formulas.update({name: f"({text}*{formulas[name]})" for name in symbols})

    # A number is written as a percentage, which has no decimal mark in any project.
    if by_own_sway and acting.sway() > moment_factor(acting):
        multiply(source.bending, acting.sway(), f"{math.ceil(100 * acting.sway())} %")
    elif step := max(
        (s for s in (B_1, B_2) if s and s.value > 1), key=lambda s: s.value, default=None
    ):
        multiply(source.bending, step.value, step.key)
    if axial > 1:
        multiply(source.spellings("N_c"), axial, f"{math.ceil(100 * axial)} %")
    return acting._replace(values=values, formulas=formulas)


def _usual_formulas(
    place: Scalar, source: ForceSource, every: Sequence[PlaceForces], model: type[Forces]
) -> Mapping[str, Scalar]:
    """Gives each force that acts to the check's one key for it.

    For a force in the plane of the web, anything else is an error.
    """
    acting = {symbol for each in every for symbol, value in each.values.items() if value}
    across = source.keys_across(model).items()
    acting -= {source.across[2]} if all(each.has_spare_torque for each in every) else set()
    found = {key: own for own, key in across if own in acting and key in model.model_fields}
    for symbol, keys in source.usual_keys.items():
        fitting = [key for key in keys if key in model.model_fields]
        if symbol in acting and len(fitting) != 1:
            hint = f"say what each key takes, as in {{of: {place}, KEY: {symbol}}}, from "
            symbols = ", ".join((*source.usual_keys, *source.across * source.is_spatial))
            hint += f"{symbols}; the keys are {', '.join(model.model_fields)}"
            raise InputError(f"it is not clear which key takes {symbol}", hint, place.where)
        found |= {fitting[0]: symbol} if symbol in acting else {}
    return {key: Scalar(symbol, place.where) for key, symbol in found.items()}
