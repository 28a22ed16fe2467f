"""Expands each key of `loads` that names an action into the cases that load the model."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import assert_never

import numpy as np

from calcdoc.analysis.frames.model import Array, Load, vector
from calcdoc.codes.actions.action import (
    ByHeight,
    Distribution,
    OnFaces,
    OnRail,
    Roving,
    Uniform,
    Wheels,
)
from calcdoc.codes.actions.inertia import Inertial
from calcdoc.codes.combining.load_cases import LIVE, CaseInput, Kind, load_cases
from calcdoc.errors import InputError, Problems, located
from calcdoc.inputs.data import where_of
from calcdoc.structures.model.actions.faces import on_faces
from calcdoc.structures.model.actions.heights import by_height, hold_height
from calcdoc.structures.model.actions.rails import on_a_rail, under_wheels
from calcdoc.structures.model.actions.roving import roving
from calcdoc.structures.model.actions.sums import added, are_alike, as_rows, lies_among
from calcdoc.structures.model.actions.target import Target
from calcdoc.structures.model.actions.uniform import refuse_unknown_zones, uniform
from calcdoc.structures.model.inputs import Beam, Frame
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.load_inputs import ActionLoad
from calcdoc.structures.model.taken import Arrangement, Taken, TakenCase

_MOST_CASES = 400  # before they are merged


def with_actions(layout: Layout, given: Beam | Frame) -> Layout:
    """The loads that are written beside a reference act in each of its cases."""
    references = {
        key: own
        for key, loads in given.loads.items()
        if (own := [load for load in loads if isinstance(load, ActionLoad)])
    }
    problems = Problems()
    # An earthquake comes last, since it may follow the weight of the others.
    for key in sorted(references, key=lambda key: references[key][0].of.action.kind == "E"):
        with problems.collecting(), located(where_of(key)):
            layout = _with_cases(layout, _taken(layout, key, references[key], given.cases))
    problems.raise_any()
    return layout


def _arrangements(target: Target, load: Distribution) -> Sequence[Arrangement]:
    match load:
        case OnFaces():
            return on_faces(target, load)
        case Uniform():
            return uniform(target, load)
        case Roving():
            return roving(target, load)
        case OnRail():
            return on_a_rail(target, load)
        case Wheels():
            return under_wheels(target, load)
        case ByHeight():
            return by_height(target, load)
        case Inertial():  # its cases depend on the sections, and are made with them
            if target.layout.is_beam:
                raise InputError("an earthquake is for a 'frame'", "a beam has nothing that sways")
            target.uses("weights")
            return []
        case _:
            assert_never(load)


def _taken(
    layout: Layout, key: str, references: list[ActionLoad], described: Mapping[str, CaseInput]
) -> Taken:
    kind = _kind(key, references, described)
    targets = [Target(layout, each) for each in references]
    by_item: dict[str, list[Target]] = {}
    for target in targets:
        by_item.setdefault(target.given.of.item, []).append(target)
    choices = list(filter(None, map(_cases_of, by_item.values())))
    loads = (case.load for target in targets for case in target.action.cases)
    is_lateral = len(choices) > 1 and all(isinstance(load, ByHeight) for load in loads)
    found = _in_line(choices) if is_lateral else _together(choices, by_title=True)
    if len(found) > _MOST_CASES:
        raise InputError(f"'{key}' makes more than {_MOST_CASES} cases", "give it fewer actions")
    has_others = bool(layout.loads.get(key) or layout.heat.get(key))
    if has_others and kind in LIVE:
        found = [case._replace(relieved=0) for case in found]
    cases, omitted = _distinct(key, found, keeps_idle=has_others)
    if kind == "D" and len(cases) > 1:
        raise InputError(f"a permanent load has one case, and '{key}' would have {len(cases)}")
    hold_height(targets)
    notes = {text: own for target in targets for text, own in target.notes.items()}
    gaps = tuple(gap for target in targets for gap in target.gaps)
    missed = {part: size for target in targets for part, size in target.missed.items()}
    doubts = {words: own for target in targets for words, own in target.doubts.items()}
    return Taken(str(key), kind, tuple(references), cases, omitted, notes, gaps, missed, doubts)


def _kind(key: str, references: list[ActionLoad], described: Mapping[str, CaseInput]) -> Kind:
    own = {key: described[key]} if key in described else {}
    [case] = load_cases([key], own, need_kinds=False)
    kind = case.kind or references[0].of.action.kind
    for each in references:
        if (found := each.of.action.kind) != kind:
            cause = f"'{key}' is of kind {kind}, and '{each.of.item}' gives loads of kind {found}"
            raise InputError(cause, f"put it under the key {found}", each.where("of"))
    return kind


def _stands_at_one_place(load: Distribution) -> bool:
    return isinstance(load, Roving | Wheels) or (isinstance(load, OnRail) and load.is_point)


def _cases_of(targets: list[Target]) -> list[TakenCase]:
    """The references to one action take each of its cases together."""
    action, found = targets[0].action, []
    for n, case in enumerate(action.cases, start=1):
        is_roving = _stands_at_one_place(case.load)
        relieved = case.relieved if case.relieved < 1 or action.kind not in LIVE else 0
        if len(targets) > 1 and isinstance(case.load, OnFaces):
            cause = f"'{targets[0].given.of.item}' is named twice, and would load each face twice"
            raise InputError(cause, "one reference takes all its faces", targets[1].given.where())
        choices = []
        for target in targets:
            with located(target.given.where()):
                own = _arrangements(target, case.load)
            left = 1 if is_roving else relieved
            choices.append([TakenCase(case.title, a, left, n * action.is_numbered) for a in own])
        found += [c for own in choices for c in own] if is_roving else _together(choices)
    for target in targets if action.cases else ():
        refuse_unknown_zones(target)
        target.refuse_unused()
    return found


def _together(choices: list[list[TakenCase]], *, by_title: bool = False) -> list[TakenCase]:
    """One from each list: those of one title if all have the same titles, or else every choice."""
    choices = [own for own in choices if own]
    titles = {tuple(case.title for case in own) for own in choices}
    if not choices:
        return []
    if by_title and len(titles) == 1 and len({*next(iter(titles))}) == len(choices[0]):
        return [_joined(cases) for cases in zip(*choices, strict=True)]
    if math.prod(map(len, choices)) > 10 * _MOST_CASES:
        raise InputError("these actions make too many cases together", "give them 'at' or 'zone'")
    return [_joined(cases) for cases in product(*choices)]


def _in_line(choices: list[list[TakenCase]]) -> list[TakenCase]:
    """Each case of a tower or its tank, with those of the other that push most nearly its way."""

    def way(case: TakenCase) -> Array:
        level = np.array(case.arrangement.whole)[::2]
        return np.asarray(level / (np.linalg.norm(level) or 1))

    def nearest(case: TakenCase, own: list[TakenCase]) -> list[TakenCase]:
        likeness = [float(way(case) @ way(other)) for other in own]
        return [c for c, x in zip(own, likeness, strict=True) if x > max(likeness) - 1e-6]

    sets = (
        cases
        for own in choices
        for case in own
        for cases in product(*([case] if each is own else nearest(case, each) for each in choices))
    )
    return [_joined(cases) for cases in dict.fromkeys(sets)]


def _joined(cases: Sequence[TakenCase]) -> TakenCase:
    parts = [case.arrangement for case in cases]
    wholes = [part.whole for part in parts if part.whole]
    places, pressures = {part.at for part in parts}, {part.pressure for part in parts}
    arrangement = Arrangement(
        added([load for part in parts for load in part.loads]),
        "; ".join(dict.fromkeys(part.place for part in parts if part.place)),
        places.pop() if len(places) == 1 else None,
        vector(np.sum(wholes, axis=0)) if len(wholes) == len(parts) else None,
        vector(np.sum([part.missed for part in parts], axis=0)),
        pressures.pop() if len(pressures) == 1 else None,
        tuple(load for part in parts for load in part.drag),
    )
    title = " + ".join(dict.fromkeys(case.title for case in cases))
    numbers = {case.number for case in cases}
    number = numbers.pop() if len(numbers) == 1 else 0
    return TakenCase(title, arrangement, min(case.relieved for case in cases), number)


def _distinct(
    key: str, found: list[TakenCase], *, keeps_idle: bool
) -> tuple[dict[str, TakenCase], dict[str, str]]:
    """Leaves out a case that loads nothing, that repeats another, or that lies among others."""
    sets = [(*case.arrangement.loads, *case.arrangement.drag) for case in found]
    rows = as_rows(sets) if found else np.zeros((0, 1))
    kept: list[int] = []
    twins: dict[int, int] = {}
    for n, case in enumerate(found):
        same = (k for k in kept if found[k].relieved == case.relieved)
        if (twin := next((k for k in same if are_alike(rows[n], rows[k])), None)) is not None:
            twins[n] = twin
        elif case.arrangement.loads or keeps_idle:
            kept.append(n)
    for n in kept[::-1]:
        others = [k for k in kept if k != n and found[k].relieved == found[n].relieved]
        if lies_among(rows[n], rows[others]):
            kept.remove(n)
    if not all(case.number for case in found):
        found = [case._replace(number=0) for case in found]
    names = dict(zip(kept, _names(key, [found[n].number for n in kept]), strict=True))
    labels, omitted = [str(case.number or case.title) for case in found], dict[str, str]()
    for n, case in enumerate(found):
        if all(labels[k] != labels[n] for k in kept):
            reason = "Entre otros estados" if case.arrangement.loads else "Sin carga en el modelo"
            is_twin = twins.get(n) in names
            omitted.setdefault(labels[n], f"Igual a `{names[twins[n]]}`" if is_twin else reason)
    # A key keeps a case though nothing acts, so that a combination may still name it.
    return {names[n]: found[n] for n in kept} or {key: TakenCase("", Arrangement(()))}, omitted


def _names(key: str, numbers: list[int]) -> list[str]:
    """A case keeps the number that its action prints. At several places it is W9_1, W9_2..."""
    if len(numbers) == 1:
        return [key]
    stem, names = f"{key}_" if key[-1].isdigit() else key, []
    for index, number in enumerate(numbers, start=1):
        place = f"_{numbers[:index].count(number)}" * (bool(number) and numbers.count(number) > 1)
        names.append(f"{stem}{number or index}{place}")
    return names


def _with_cases(layout: Layout, taken: Taken) -> Layout:
    for name in taken.cases.keys() & layout.loads.keys() - {taken.key}:
        cause = f"'{name}' is also one of the cases that '{taken.key}' takes from its action"
        raise InputError(cause, f"give it another name, such as {taken.key}_other")
    loads, heat = dict[str, tuple[Load, ...]](), dict(layout.heat)
    for key, own in layout.loads.items():
        if key == taken.key:
            loads |= {name: own + case.arrangement.loads for name, case in taken.cases.items()}
        else:
            loads[key] = own
    if warmed := heat.pop(taken.key, ()):
        heat |= dict.fromkeys(taken.cases, warmed)
    drags = ((name, case.arrangement.drag) for name, case in taken.cases.items())
    drag = {**layout.drag, **{name: own for name, own in drags if own}}
    return replace(layout, loads=loads, heat=heat, drag=drag, taken=(*layout.taken, taken))
