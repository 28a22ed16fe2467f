"""Describes the registered checks: inputs, a working example, clauses and the names they define."""

import textwrap
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeAlias

from calcdoc.codes import registry
from calcdoc.project.calculation import FORMAT_VERSION
from calcdoc.project.schema import AsTyped, as_typed_in
from calcdoc.project.starter import starter_project
from calcdoc.project.step_names import stored_names
from calcdoc.structures.reference import structure_types

Json: TypeAlias = dict[str, Any]


def describe_checks(name: str = "") -> list[Json]:
    """One entry for each check under each code that has it. Companions come after the others."""
    ids = registry.code_ids()
    companions = {each for code in ids for each in registry.find_code(code).companions}
    ids.sort(key=companions.__contains__)
    return [_describe(code, *each) for code in ids for each in _types_of(code, name)]


def describe_documents() -> list[Json]:
    """What each code asks of the memoria as a whole, described as a check is."""
    return [
        {
            "name": "document",
            "code": code.id,
            "summary": "The chapters that the memoria must have. It applies to every project.",
            "inputs": [],
            "names": [],
            "example": starter_project(code),
            "clauses": [rule.id for rule in code.contents.rules],
            "rules": [rule._asdict() for rule in code.contents.rules],
            "not_covered": ["Whether what the engineer wrote in each chapter is sufficient."],
            "chapters": [{"topic": c.topic, "title": c.title} for c in code.contents.chapters],
        }
        for code in map(registry.find_code, registry.code_ids())
        if code.contents
    ]


def _types_of(code: str, name: str) -> Iterator[tuple[str, registry.CheckType[Any], str]]:
    """Each with the YAML that opens an item of it."""
    for known in registry.check_names(code):
        if name in ("", known):
            yield known, registry.find_check(code, known)[1], f"check: {known}\n"
    if "member" in registry.check_names(code) and (rules := registry.find_analysis_rules(code)):
        for kind, structure in structure_types(rules).items():
            if name in ("", kind):
                example = registry.axes_of(code).worded(structure.example)
                nested = replace(structure, example=textwrap.indent(example, "  "))
                yield kind, nested, f"{kind}:\n"


def _describe(code: str, name: str, check: registry.CheckType[Any], opening: str) -> Json:
    schema = check.inputs.model_json_schema(schema_generator=AsTyped)
    for key in check.inputs.unread_keys:
        del schema["properties"][key]
    if check.inputs.renaming:
        as_typed_in(schema, schema["$defs"], check.inputs)
    references = check.references(code)
    head = f"calcdoc: {FORMAT_VERSION}\ncode: {code}\ncontents:\n  - id: E1\n    {opening}"
    return {
        "name": name,
        "code": code,
        "summary": check.summary,
        "inputs": list(_inputs(schema, schema.get("$defs", {}), "", {})),
        "example": head + textwrap.indent(check.example, "    "),
        "clauses": [reference.id for reference, _ in references],
        "rules": [
            {"id": reference.id, "section": reference.section, "summary": summary}
            for reference, summary in references
        ],
        "not_covered": list(check.not_covered),
        "names": [each._asdict() for each in stored_names(name, code)],
    }


def _inputs(model: Json, definitions: Json, prefix: str, seen: dict[int, str]) -> Iterator[Json]:
    """Each key, then the keys inside it. Those are listed once, where they first appear."""
    fields = sorted(
        model["properties"].items(), key=lambda f: f[0] not in model.get("required", ())
    )
    inner = {
        key: {id(m): m for o in _options(field, definitions) for m in _models(o, definitions)}
        for key, field in fields
    }
    for key, _ in fields:
        for identity in inner[key]:
            seen.setdefault(identity, prefix + key)
    for key, field in fields:
        kinds = " or ".join(dict.fromkeys(map(_kind, _options(field, definitions))))
        like = {seen[identity] for identity in inner[key]} - {prefix + key}
        described = (each.get("description") for each in (field, *inner[key].values()))
        yield {
            "name": prefix + key,
            "kind": kinds + "".join(f" (as `{other}`)" for other in sorted(like)),
            "required": key in model.get("required", ()),
            "description": " ".join(next(filter(None, described), "").split()),
        }
        for identity, nested in inner[key].items():
            if seen[identity] == prefix + key:
                yield from _inputs(nested, definitions, f"{prefix}{key}.", seen)


def _options(field: Json, definitions: Json) -> Iterator[Json]:
    if "$ref" in field:
        yield from _options(definitions[field["$ref"].rpartition("/")[2]], definitions)
    elif "anyOf" in field:
        for option in field["anyOf"]:
            yield from _options(option, definitions)
    else:
        yield field


def _models(option: Json, definitions: Json) -> Iterator[Json]:
    if "properties" in option:
        yield option
    elif isinstance(inner := option.get("items", option.get("additionalProperties")), dict):
        for each in _options(inner, definitions):
            yield from _models(each, definitions)


def _kind(option: Json) -> str:
    words = option.get("enum", [option["const"]] if "const" in option else [])
    if words:
        return " or ".join(dict.fromkeys(f"`{word}`" for word in words))
    kinds = {"object": "keys", "array": "list", "boolean": "`true` or `false`"}
    return str(option.get("x-kind") or kinds.get(str(option.get("type")), "number"))
