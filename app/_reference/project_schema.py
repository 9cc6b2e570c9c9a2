"""The JSON Schema of a project file. An editor types YAML's scalars, so a text may reach it as a number."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from lastro._reference import keys as k
from lastro.engine.selection import Selection

Schema = dict[str, Any]
DIALECT = "http://json-schema.org/draft-07/schema#"
TEXT: Schema = {"type": ["string", "number", "boolean"]}
FLAG: Schema = {"enum": [True, False, "true", "false", "yes", "no", "sim", "não", "nao"]}
# YAML cuts `{N: -20,5 kN}` into `N: -20` and a key `5 kN`, and `[2,5 m]` into 2 and `5 m`. Lastro joins them again.
CUT_KEY = r"^\d"
_FIGURE = r"^\s*[-+−–]?\s*[\d.,][\d.,/ ]*([eE][-+]?\d+)?"
_DEFINITIONS: dict[str, Schema] = {
    "quantity": {
        "type": ["string", "integer"],
        "pattern": _FIGURE + r"\s*[^\d\s.,/]",
        "patternErrorMessage": "Give a number and its unit, as in 2,5 m.",
    },
    "number": {"type": ["number", "string"], "pattern": _FIGURE + r"\s*%?$"},
    "integer": {"type": ["integer", "string"], "pattern": r"^[-+]?\d+$"},
    "flag": FLAG,
    "text": TEXT,
}
_BOUNDS = {">=": "minimum", ">": "exclusiveMinimum", "<=": "maximum", "<": "exclusiveMaximum"}


def reference(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def one_or_many(schema: Schema) -> Schema:
    return {"if": {"type": "array"}, "then": {"items": schema}, "else": schema}


def described(doc: str, schema: Schema) -> Schema:
    # Draft 7 ignores whatever stands beside a reference.
    return {"description": doc, **({"allOf": [schema]} if "$ref" in schema else schema)}


def choice(words: Iterable[str]) -> Schema:
    return {
        "enum": [value for word in dict.fromkeys(words) for value in ([word, int(word)] if word.isdigit() else [word])]
    }


def _is_quantity(key: k.Key) -> bool:
    return key.type == "number" and key.unit not in ("", "%")


def _scalar(key: k.Key) -> Schema:
    if key.type in ("choice", "any"):
        return choice((*key.choices, *key.words)) if key.type == "choice" else {}
    schema = reference("quantity" if _is_quantity(key) else key.type)
    if _is_quantity(key) and any(">" in relation and bound >= 0 for relation, bound in key.bounds):
        schema = {"allOf": [schema], "pattern": r"^\s*[^-−–]"}
    return {"anyOf": [schema, choice(key.words)]} if key.words else schema


def _mapping(fields: Mapping[str, k.Key]) -> Schema:
    schema: Schema = {
        "type": "object",
        "properties": {name: _value(key) for name, key in fields.items()},
        "patternProperties": {CUT_KEY: {"type": "null"}},
        "additionalProperties": False,
    }
    if required := [name for name, key in fields.items() if key.required]:
        schema["required"] = required
    # Where no number was cut in two, each must have its unit and be within its range.
    whole: Schema = {
        f"^{re.escape(name)}$": {_BOUNDS[relation]: bound for relation, bound in key.bounds}
        for name, key in fields.items()
        if key.bounds and not _is_quantity(key)
    }
    if quantities := [re.escape(name) for name, key in fields.items() if _is_quantity(key)]:
        whole[f"^({'|'.join(quantities)})$"] = {"type": ["string", "array"]}
    uncut = {"propertyNames": {"not": {"pattern": CUT_KEY}}}
    return schema | ({"if": uncut, "then": {"patternProperties": whole}} if whole else {})


def _value(key: k.Key) -> Schema:
    schema = _mapping(key.fields) if key.type == "mapping" else _scalar(key)
    if key.bare and key.type == "mapping":
        schema = {"if": {"type": "object"}, "then": schema, "else": reference("text")}
    if key.named:
        schema = {"type": "object", "additionalProperties": schema}
    doc = key.doc + (f" ({key.unit})" if key.unit else "") + (f". Default: {key.default}" if key.default else "")
    return described(doc, one_or_many(schema) if key.many else schema)


def _section() -> Schema:
    shapes = k.shape_keys()
    by_shape = [
        {"if": {"properties": {"shape": {"const": name}}}, "then": _mapping({"shape": k.Key("The shape"), **fields})}
        for name, fields in shapes.items()
    ]
    drawn = {"required": ["shape"], "properties": {"shape": choice(shapes)}, "allOf": by_shape}
    mapping = {"if": {"required": ["lightest"]}, "then": _mapping(k.search_key().fields), "else": drawn}
    return {"if": {"type": "object"}, "then": mapping, "else": {"type": "string"}}


def project_schema(selections: Sequence[Selection]) -> Schema:
    own = k.member_keys(selections)
    declared = k.merged(k.declared_keys(s, "member", "material") for s in k.of_members(selections))
    member = _mapping(declared | own)
    member["properties"]["section"] = described(own["section"].doc, _section())
    member["properties"]["material"]["examples"] = list(declared.get("material", own["material"]).choices)
    keys = k.project_keys(selections)
    project = _mapping(keys | {name: replace(keys[name], type="any") for name in ("defaults", "members")})
    project["properties"]["defaults"] = described(keys["defaults"].doc, reference("member"))
    project["properties"]["members"]["additionalProperties"] = reference("member")
    definitions = {**_DEFINITIONS, "member": member, "project": project}
    schema: Schema = {"$schema": DIALECT, "title": "Lastro project", "definitions": definitions}
    if any(selection.folder for selection in selections):
        return schema | {"allOf": [reference("project")]}
    # The user's own clauses may declare keys and values that this schema cannot know: it then only completes.
    return schema | {"type": "object", "anyOf": [reference("project"), {"required": ["clauses", "standards"]}]}
