"""The results as JSON."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

from calcdoc.formula.text import to_text
from calcdoc.project.calculation import FORMAT_VERSION, Calculation, Item
from calcdoc.render.plain_lines import phrase_line
from calcdoc.sheet.printing import printed, printed_comparison
from calcdoc.sheet.records import (
    Check,
    Comparison,
    Decision,
    Entry,
    Note,
    Part,
    Step,
    Working,
    flatten,
)
from calcdoc.sheet.verdicts import verdict_of

Json: TypeAlias = dict[str, Any]


def render_json(calculation: Calculation) -> bytes:
    text = json.dumps(results(calculation), ensure_ascii=False, indent=1, allow_nan=False)
    return f"{text}\n".encode()


def results(calculation: Calculation) -> Json:
    return {
        "calcdoc": FORMAT_VERSION,
        "status": calculation.status,
        "fingerprint": calculation.fingerprint,
        "warnings": [str(problem) for problem in (*calculation.warnings, *calculation.omissions)],
        "items": [_item(item) for item in calculation.items],
    }


def _item(item: Item) -> Json:
    entries = list(flatten(item.entries))
    verdict = item.verdict
    return {
        "id": item.id,
        "status": verdict.status,
        "ratio": verdict.ratio,
        **_present(
            title=item.title,
            kind=item.kind,
            code=item.code,
            subject=item.subject,
            governing=verdict.governing and verdict.governing.name,
            combination=verdict.governing and verdict.governing.combination,
            clauses=list(item.clauses),
            parts=[_part(entry, item) for entry in entries if isinstance(entry, Part)],
        ),
        "steps": [_step(entry, item) for entry in entries if isinstance(entry, Step)],
        "decisions": list(_decisions(item.entries, item)),
        "checks": [_check(check, item) for check in verdict.checks],
        "notes": [_note(entry) for entry in entries if isinstance(entry, Note)],
    }


def _part(part: Part, item: Item) -> Json:
    verdict = verdict_of(part.entries)
    return {
        "name": _within(item, part.key),
        "role": part.role,
        "status": verdict.status,
        "ratio": verdict.ratio,
        **_present(title=part.title, subject=part.subject, code=part.code),
    }


def _step(step: Step, item: Item) -> Json:
    return {
        "name": _within(item, step.key),
        **_working(step.working),
        **_present(
            description=step.description,
            citation=str(step.citation),
            source=step.source,
            assumed=step.assumed,
        ),
    }


def _working(working: Working) -> Json:
    line = printed(working)
    return {
        "formula": to_text(working.formula or line.result),
        "substitution": to_text(line.arithmetic),
        "result": to_text(line.result),
        "value": working.amount.magnitude,
        "unit": working.amount.unit.text,
        **_present(
            worked=line.worked and to_text(line.worked),
            stated_in={name: unit.text for name, unit in working.stated_in},
            reasons=[_comparison(reason) for reason in working.reasons],
            input=working.where and str(working.where),
        ),
    }


def _comparison(comparison: Comparison) -> Json:
    left, operator, right = printed_comparison(comparison)
    sides = (left.formula or left.result, right.formula or right.result)
    return {
        "condition": f" {comparison.operator} ".join(map(to_text, sides)),
        "holds": comparison.holds,
        "printed": f"{to_text(left.result)} {operator} {to_text(right.result)}",
    }


def _decisions(entries: Iterable[Entry], item: Item, part: str = "") -> Iterator[Json]:
    for entry in entries:
        if isinstance(entry, Decision):
            yield _decision(entry) | _present(part=part)
        elif isinstance(entry, Part):
            yield from _decisions(entry.entries, item, _within(item, entry.key))


def _decision(decision: Decision) -> Json:
    return {
        "conclusion": decision.conclusion,
        "reasons": [_comparison(reason) for reason in decision.reasons],
        **_present(citation=str(decision.citation)),
    }


def _check(check: Check, item: Item) -> Json:
    sides = check.demand_and_capacity
    return {
        "name": check.name,
        "status": check.status,
        "ratio": check.ratio,
        "kind": check.kind,
        **_present(
            part=_within(item, check.key).rpartition(".")[0],
            combination=check.combination,
            demand=sides and _working(sides[0]),
            capacity=sides and _working(sides[1]),
            reason=phrase_line(check.reason),
            citation=str(check.citation),
            clause=check.citation.clause,
        ),
    }


def _note(note: Note) -> Json:
    return {
        "kind": note.kind,
        "text": phrase_line(note.text),
        **_present(citation=str(note.citation)),
    }


def _within(item: Item, key: str) -> str:
    return key.removeprefix(f"{item.id}.")


def _present(**values: object) -> Json:
    return {key: value for key, value in values.items() if value}
