"""Finds the few sets that govern a typical joint, among those of all its places.

The forces alone rule most of them out. The check itself is run on the rest, and keeps the worst
one for each of its limit states.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from calcdoc.codes.forces import covering
from calcdoc.codes.forces.covering import Rows, Values
from calcdoc.codes.forces.force_references import plain_terms
from calcdoc.codes.forces.mapping import BARE_NAME
from calcdoc.codes.forces.origin import referenced_in
from calcdoc.codes.forces.shortlist import Request, Shortlist
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.inputs.model import Model
from calcdoc.sheet import Check, Sheet
from calcdoc.sheet.records import Part, flatten
from calcdoc.sheet.verdicts import severity

_Names: TypeAlias = dict[bool, set[str]]
_Worst: TypeAlias = dict[tuple[object, ...], Check]
_NOT_LINEAR = re.compile(r"[\w|]\(|[\^|]|\bif\b")


def widen(s: Sheet, check: CheckType[Any], listed: Shortlist, read: Callable[[], Model]) -> None:
    """Adds to the list each set that governs the inputs which `read` gives."""
    inputs, kept = read(), listed.names
    rivals = _may_govern(s, check, inputs, listed.requests.values())
    rivals = {kind: rivals[kind] | kept[kind] for kind in kept}
    listed.names = rivals
    if rivals == kept or _has_other_readings(check, inputs, listed):
        return

    def worst_of(names: _Names) -> _Worst:
        listed.names, listed.is_sweeping = names, True
        trial = s.scratch(sees="items")
        check.run(trial, read())
        trial.forget_parts()
        return _worst(trial)

    try:
        of_all = worst_of(rivals)
        named = {each.combination for each in of_all.values()}
        few = {kind: kept[kind] | (rivals[kind] & named) for kind in kept}
        # A part that takes its forces from several sets, such as a gusset, may need more.
        found = few if _as_severe(worst_of(few), of_all) else rivals
    except InputError:
        found = rivals  # the check itself reports it
    listed.names, listed.is_sweeping = found, False


def state_choice(s: Sheet, listed: Shortlist) -> None:
    """Prints how many sets there are, and how many of them are shown."""
    tables = {each.in_service: each for each in listed.requests.values()}
    every = sum(len(each.table.names) for each in tables.values())
    count = max(len(one.source.places.names) for one in tables.values() if one.source.places)
    scope = f"Vale para {count} lugares" if count > 1 else "Vale para un lugar"
    rest = (
        f": de sus {every} juegos de esfuerzos simultáneos se muestran {listed.size}, con el "
        "nombre del lugar y de la combinación. Los demás se calcularon y dan menos, o quedan "
        "cubiertos por otros mayores."
    )
    whole = ". Cada juego de esfuerzos lleva el nombre del lugar y de la combinación."
    s.note(scope + (rest if listed.size < every else whole))


def _has_other_readings(check: CheckType[Any], inputs: Model, listed: Shortlist) -> bool:
    """Another reading of the data may be governed by other sets than this one is."""
    left_out = (each for one in referenced_in(inputs) for each in one.origin.left_out)
    return (
        any(each.fate == "weighed" for each in left_out)
        or any(True for _ in check.rivals(inputs))
        or any(plain_terms(each.written, each.table) is None for each in listed.requests.values())
    )


def _worst(s: Sheet) -> _Worst:
    """The most severe check of each limit state and status, in each part that is no combination."""
    found: _Worst = {}
    parts = {each.name for each in flatten(s.printed) if _is_combination(each)}  # type: ignore[union-attr]
    for each in s.recorded(Check):
        path = (name for name in each.key.split(".")[:-1] if name not in parts)
        key = (*path, each.name, each.status, each.ratio is None)
        if key not in found or severity(each) > severity(found[key]):
            found[key] = each
    return found


def _is_combination(entry: object) -> bool:
    return isinstance(entry, Part) and entry.role == "combination"


def _as_severe(few: _Worst, every: _Worst) -> bool:
    return all(
        key in few and (few[key].ratio or 0) >= (each.ratio or 0) - 1e-9
        for key, each in every.items()
    )


def _may_govern(s: Sheet, check: CheckType[Any], inputs: Model, asked: Iterable[Request]) -> _Names:
    """References whose sets have the same names, as a gusset's bars have, act together."""
    together: dict[tuple[bool, Sequence[str]], list[Request]] = {}
    for each in asked:
        together.setdefault((each.in_service, each.table.names), []).append(each)
    found: _Names = {False: set(), True: set()}
    for (in_service, names), requests in together.items():
        found[in_service].update(names[row] for row in _rows(s, check, inputs, requests))
    return found


def _rows(s: Sheet, check: CheckType[Any], inputs: Model, asked: list[Request]) -> Iterable[int]:
    first = asked[0]
    signed, sizes = (np.hstack(each) for each in zip(*map(_columns, asked), strict=True))
    formulas = " ".join(str(formula) for each in asked for formula in each.written.values())
    terms = plain_terms(first.written, first.table)
    if _NOT_LINEAR.search(formulas) or (first.model.is_of_support and terms is None):
        return covering.distinct(np.hstack([each.table.values for each in asked]))
    if not (first.model.is_of_support and terms is not None):
        kinds = _split(signed > 0)
        return (row for own in kinds for row in own[covering.outermost(signed[own], sizes[own])])
    forces = _by_key(first, terms)
    regimes = check.regimes(s.scratch(sees="items"), inputs, forces) * (not first.in_service)
    axial = signed[:, 0]
    shaken = [first.table.is_seismic] * bool(first.table.is_seismic)
    kinds = _split(np.column_stack([axial > 0, *regimes, *shaken]))
    return (row for own in kinds for row in own[covering.undominated(axial[own], sizes[own])])


def _columns(asked: Request) -> tuple[Values, Values]:
    """The forces that count with their signs, and those that count by their size."""
    table, model = asked.table, asked.model
    formulas = " ".join(map(str, asked.written.values()))
    read = {name[0] for name in BARE_NAME.finditer(formulas)}
    signed, unsigned = [0], list[int]()
    across = asked.source.keys_across(model)
    for column, symbol in enumerate(table.symbols[1:], start=1):
        is_spare = symbol == asked.source.across[2] and table.has_spare_torque
        has_no_key = symbol in across and across[symbol] not in model.model_fields
        if read & asked.source.spellings(symbol) or not (is_spare or has_no_key):
            is_size = model.is_of_support or (symbol in across and model.ignores_signs_across)
            is_size &= model.is_of_support or plain_terms(asked.written, table) is not None
            (unsigned if is_size else signed).append(column)
    return table.values[:, signed], np.abs(table.values[:, unsigned])


def _by_key(asked: Request, terms: Mapping[str, tuple[int, str]]) -> dict[str, Values]:
    """The size of each of the model's forces, in every set."""
    table = asked.table
    tension = table.values[:, 0]
    known = dict(zip(table.symbols, np.abs(table.values).T, strict=True))
    known |= {"N_c": (-tension).clip(min=0), "N_t": tension.clip(min=0)}
    idle = dict.fromkeys(asked.model.model_fields, np.zeros(len(tension)))
    return idle | {key: known[symbol] for key, (_, symbol) in terms.items()}


def _split(flags: Any) -> Iterator[Rows]:
    """The rows of each pattern of flags."""
    codes = flags @ (1 << np.arange(flags.shape[1]))
    return (np.flatnonzero(codes == code) for code in np.unique(codes))
