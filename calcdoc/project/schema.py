"""The JSON Schema of a project file, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from calcdoc.codes.registry import check_names, code_ids, find_check, find_code, find_site_rules
from calcdoc.inputs.model import MATERIALS, Model
from calcdoc.project.generators import GENERATORS
from calcdoc.project.items import ITEM_KINDS
from calcdoc.project.items.check import item_model
from calcdoc.project.loading import Include
from calcdoc.project.settings import ProjectFile
from calcdoc.project.tabled_members import TabledForces
from calcdoc.structures.model.inputs import BeamWithMemberKeys, FrameMember

_NOT_OF_BARS = {"length", "forces", "id", "title", "detail", "code", "check"}


class AsTyped(GenerateJsonSchema):
    """An editor reads `title: 2026` as a number, and an optional key is left out, never null."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return {"type": ["string", "number"], "x-kind": "text"}

    def literal_schema(self, schema: core_schema.LiteralSchema) -> JsonSchemaValue:
        words = super().literal_schema(schema)
        numbers = [int(w) for w in schema["expected"] if isinstance(w, str) and w.isdigit()]
        return {"enum": [*schema["expected"], *numbers]} if numbers else words

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        if isinstance(schema.get("default"), str | bool) and schema["default"] != "":
            return super().default_schema(schema)
        return self.generate_inner(schema["schema"])

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        keys = super().model_schema(schema)
        for name in list(keys.get("required", ())):
            if name in MATERIALS or "Default:" in keys["properties"][name].get("description", ""):
                keys["required"].remove(name)  # the project or another item gives it
        if schema["cls"].model_config.get("json_schema_extra"):
            keys.pop("required", None)  # it is open, and a section's keys may stand for it
        if any("expand" in vars(base) for base in schema["cls"].__mro__ if base is not Model):
            return {"anyOf": [{"type": ["string", "number", "array"], "x-kind": "one value"}, keys]}
        return keys

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def project_schema() -> dict[str, Any]:
    checks: dict[type[Model], set[str]] = {}
    for code in code_ids():
        for name in check_names(code):
            checks.setdefault(item_model(find_check(code, name)[1].inputs), set()).add(name)
    items: list[type[Model]] = [
        *(kind.model for key, kind in ITEM_KINDS.items() if key != "check"),
        *(generator.model for generator in GENERATORS.values()),
        Include,
        *checks,
    ]
    every = (find_site_rules(find_code(code)) for code in code_ids())
    sites = list(dict.fromkeys(rules.model for rules in every if rules))
    models: list[type[Model]] = [ProjectFile, TabledForces, *sites, *items]
    references, schema = models_json_schema(
        [(model, "validation") for model in models], schema_generator=AsTyped
    )

    def name_of(model: type[Model]) -> str:
        return str(references[model, "validation"]["$ref"]).rpartition("/")[2]

    definitions = schema["$defs"]
    for model, names in checks.items():
        definitions[name_of(model)]["properties"]["check"] = {"enum": sorted(names)}
        if model.renaming:
            as_typed_in(definitions[name_of(model)], definitions, model)
            for name in (FrameMember.__name__, BeamWithMemberKeys.__name__):
                own = definitions[name_of(model)]["properties"]
                new = own.keys() - definitions[name]["properties"].keys() - _NOT_OF_BARS
                definitions[name]["properties"] |= {key: own[key] for key in sorted(new)}
        if "member" in names:
            _admit_tables(definitions[name_of(model)], references[TabledForces, "validation"])
    root = definitions.pop(name_of(ProjectFile))
    root["properties"]["code"]["examples"] = code_ids()
    if sites:
        root["properties"]["site"]["anyOf"] = [references[site, "validation"] for site in sites]
    root["properties"]["contents"]["items"] = {
        "anyOf": [references[model, "validation"] for model in items]
    }
    return {"$schema": AsTyped.schema_dialect, **root, "title": "calcdoc", "$defs": definitions}


def as_typed_in(schema: JsonSchemaValue, definitions: dict[str, Any], model: type[Model]) -> None:
    """Gives the keys of a model that renames them, and those inside, the names that are typed."""
    assert model.renaming
    renaming, copies = model.renaming, set[str]()
    names = renaming.typed_names

    def renamed(node: Any) -> Any:
        if isinstance(node, list):
            return list(map(renamed, node))
        if not isinstance(node, dict):
            return node
        found = {key: renamed(value) for key, value in node.items()}
        if isinstance(words := node.get("description"), str):
            found["description"] = renaming.worded(words)
        if isinstance(keys := found.get("properties"), dict) and node.get("type") == "object":
            found["properties"] = {names.get(key, key): field for key, field in keys.items()}
            others = ((typed, name) for typed, name in renaming.fields.items() if name in keys)
            found["patternProperties"] = {f"^{typed}$": keys[name] for typed, name in others}
        if isinstance(reference := node.get("$ref"), str):
            name = reference.rpartition("/")[2]
            if name not in copies:
                copies.add(name)
                definitions[f"{name}AsTyped"] = renamed(definitions[name])
            found["$ref"] = f"{reference}AsTyped"
        return found

    schema.update(renamed({key: value for key, value in schema.items() if key != "$defs"}))


def _admit_tables(member: JsonSchemaValue, tabled: JsonSchemaValue) -> None:
    """A member's forces may name a table, and then each of many members may give any key."""
    member["properties"]["forces"]["anyOf"].append(tabled)
    member["if"] = {"properties": {"forces": {"type": "object", "required": ["members"]}}}
    member["else"] = {"required": member["required"]}
    member["required"] = ["check", "forces"]
