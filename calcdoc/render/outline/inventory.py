"""The lists that are generated from what the calculation really used."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calcdoc.formula.symbols import symbol_of
from calcdoc.project.calculation import Calculation, Item, Prose
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.quantities.numbers import fixed
from calcdoc.quantities.units import Amount
from calcdoc.render.outline.nodes import SymbolName
from calcdoc.render.outline.survey import survey_of, units_in
from calcdoc.render.words import Words
from calcdoc.sheet.records import Cell, Column, Step, Table, Use

_SECTIONS_PER_TABLE, _MAIN_PROPERTIES = 6, 8
_FORCES_WRITTEN_AS_MASSES = {("kgf", "kg"), ("tf", "t"), ("tf", "tn")}


class Meaning(NamedTuple):
    name: str
    description: str


class _Section(NamedTuple):
    """`properties` are by their descriptions."""

    name: str
    properties: dict[str, Step]


def generated_tables(
    items: tuple[Item, ...], words: Words, is_brief: bool, is_condensed: bool
) -> list[Table]:
    """Materials, section properties and the take-off, which is all that a brief memoria has."""
    uses = [] if is_brief else [use for item in items for use in survey_of(item).uses]
    tables = [
        _materials([use for use in uses if use.kind == "material"], words),
        *(_main_properties if is_condensed else _sections)(
            [use for use in uses if use.kind == "section"], words
        ),
    ]
    if with_steel := [item for item in items if survey_of(item).has_pieces]:
        tables.append(_take_off(with_steel, words))
    return [table for table in tables if table.rows]


def meanings(steps: Sequence[Step], most: int | None, tabulated: Sequence[Step]) -> list[Meaning]:
    """Each symbol with all the meanings that it was given, Latin letters first.

    It gives the `most` that the steps use most, and those that a table has by symbol alone.
    """
    found: dict[str, dict[str, None]] = {}
    uses: Counter[str] = Counter()
    for step in (*steps, *tabulated):
        uses.update(each.name for each in (step, *step.working.operands.values()))
        if step.description:
            found.setdefault(step.name, {})[step.description] = None
    listed = dict.fromkeys(sorted(found, key=uses.__getitem__, reverse=True)[:most])
    listed |= {step.name: None for step in tabulated if step.description}

    def order(name: str) -> tuple[str, bool, str]:
        base, subscript, _ = symbol_of(name)
        return base.casefold(), base.islower(), subscript.casefold()

    return [Meaning(name, ". ".join(found[name])) for name in sorted(listed, key=order)]


def of_materials(item: Item) -> list[Step]:
    return [step for use in survey_of(item).uses if use.kind == "material" for step in use.steps]


def combination_names(items: Iterable[Item]) -> list[str]:
    parts = (part for item in items for part in survey_of(item).parts)
    return list(dict.fromkeys(part.name for part in parts if part.role == "combination"))


def cited_sections(items: Iterable[Item]) -> dict[str, list[str]]:
    """The sections of each code that a step or a check cites, in the code's order."""
    cited: dict[str, set[str]] = {}
    for item in items:
        for citation in survey_of(item).citations:
            if citation.section:
                cited.setdefault(citation.code, set()).add(citation.section)

    def order(section: str) -> str:
        return re.sub(r"\d+", lambda digits: digits[0].zfill(4), section)

    return {code: sorted(sections, key=order) for code, sections in cited.items()}


def writes_forces_as_masses(calculation: Calculation) -> bool:
    units = {unit for item in calculation.items for unit in survey_of(item).units}
    for block in calculation.blocks:
        units.update(units_in(block.pieces if isinstance(block, Prose) else [block]))
    terms = {(term.symbol, term.label) for unit in units for term in unit.terms}
    return not terms.isdisjoint(_FORCES_WRITTEN_AS_MASSES)


def _materials(uses: list[Use], words: Words) -> Table:
    """Each material once, and each of its values once for a source, by its plainest symbol."""
    materials: dict[str, dict[str, dict[tuple[int, float], Step]]] = {}
    for use in uses:
        steps = materials.setdefault(use.name, {}).setdefault(use.source, {})
        for place, step in enumerate(use.steps):
            alike = (step, steps.get((place, step.value), step))
            steps[place, step.value] = min(alike, key=lambda each: len(each.name))
    rows: list[tuple[Cell, ...]] = []
    for name, sources in materials.items():
        for source, steps in sources.items():
            values = list(steps.values())
            for start in range(0, len(values), 2):
                pair = values[start : start + 2]
                cells = [cell for step in pair for cell in (SymbolName(step.name), step.amount)]
                rows.append((name, source, *(*cells, "", "")[:4]))
                name = source = ""
    titles = ("material", "source", "symbol", "value", "symbol", "value")
    return Table(words["materials"], _columns(titles, words), tuple(rows))


def _sections(uses: list[Use], words: Words) -> Iterator[Table]:
    """One column for each section, beside those that have the same dimensions."""
    families: dict[tuple[str, ...], list[_Section]] = {}
    for section in _distinct_sections(uses):
        families.setdefault(tuple(section.properties)[:2], []).append(section)
    sections = [section for family in families.values() for section in family]
    heads = _columns(("property", "symbol", "unit"), words)
    for start in range(0, len(sections), _SECTIONS_PER_TABLE):
        group = sections[start : start + _SECTIONS_PER_TABLE]
        columns = (*heads, *(Column(section.name) for section in group))
        yield Table(words["sections"], columns, tuple(_property_rows(group)))


def _main_properties(uses: list[Use], words: Words) -> Iterator[Table]:
    """One row for each section, with the properties that most of them have."""
    sections = _distinct_sections(uses)
    derived = Counter(
        key
        for section in sections
        for key, step in section.properties.items()
        if step.amount.unit.dimension != LENGTH or step.name.startswith("r_")
    )
    main = {key for key, _ in derived.most_common(_MAIN_PROPERTIES)}
    listed = {key: _plainest(sections, key) for key in derived if key in main}
    heads = (Column(SymbolName(step.name), step.amount.unit) for step in listed.values())
    rows = (
        (name, *(steps[key].amount if key in steps else None for key in listed))
        for name, steps in sections
    )
    yield Table(words["sections"], (Column(words["section"]), *heads), tuple(rows))


def _plainest(sections: list[_Section], key: str) -> Step:
    entered = (section.properties[key] for section in sections if key in section.properties)
    return min(entered, key=lambda step: len(step.name))


def _distinct_sections(uses: list[Use]) -> list[_Section]:
    """The same name with other values is another section."""
    variants: dict[str, list[dict[str, Step]]] = {}
    for use in uses:
        steps = {step.description: step for step in use.steps}
        for known in variants.setdefault(use.name, []):
            if all(
                math.isclose(known[key].value, steps[key].value) for key in steps.keys() & known
            ):
                known |= steps | known
                break
        else:
            variants[use.name].append(steps)
    return [_Section(name, steps) for name, found in variants.items() for steps in found]


def _property_rows(sections: list[_Section]) -> Iterator[tuple[Cell, ...]]:
    """A property has one row, whatever symbols and units the checks gave it."""
    order: list[str] = []
    for section in sections:
        place = len(order)
        for key in reversed(section.properties):  # a new one goes before the one that it preceded
            if key not in order:
                order.insert(place, key)
            place = order.index(key)
    for key in order:
        entered = [section.properties.get(key) for section in sections]
        plainest = _plainest(sections, key)
        unit = plainest.amount.unit
        amounts = (step.amount.to(unit) if step else None for step in entered)
        values = (a and Amount.of(a.magnitude)._replace(typed=a.typed) for a in amounts)
        yield (key, SymbolName(plainest.name), unit.label, *values)


def _take_off(items: list[Item], words: Words) -> Table:
    from calcdoc.project.take_off import take_off  # it loads every steel shape

    def decimal(value: float, decimals: int) -> Amount:
        return Amount.written(fixed(value, decimals))

    steel = take_off(items)
    rows: list[tuple[Cell, ...]] = [
        (
            lot.section,
            lot.steel,
            decimal(lot.pieces, 0),
            decimal(lot.length, 2),
            decimal(lot.mass_per_length, 2),
            decimal(lot.mass, 1),
        )
        for lot in steel.lots
    ]
    rows += [(words["total"], "", "", "", "", decimal(steel.mass, 1))] if rows else []
    if area := sum(item.covered_area for item in items):
        rows.append((words["per_covered_area"], "", "", "", "", decimal(steel.mass / area, 1)))
    titles = ("section", "steel", "pieces", "length", "mass_per_length", "mass")
    return Table(words["take_off"], _columns(titles, words), tuple(rows))


def _columns(titles: Iterable[str], words: Words) -> tuple[Column, ...]:
    return tuple(Column(words[title]) for title in titles)
