"""The JSON Schemas of a clause file and of edition.yaml. The keys are the readers'; each gets its shape here."""

from collections.abc import Iterable, Mapping

from lastro._reference.project_schema import (
    CUT_KEY,
    DIALECT,
    FLAG,
    TEXT,
    Schema,
    choice,
    described,
    one_or_many,
    reference,
)
from lastro.engine import clause_reader as reader
from lastro.engine import declarations, library
from lastro.engine import model as m

# A key's line of help, and its shape if it is not a text.
Described = Mapping[str, str | tuple[str, Schema]]
_SYMBOL = r"^[A-Za-z][A-Za-z0-9_]*$"
_TEXTS = one_or_many(TEXT)
_WORDS: Schema = {"type": "object", "additionalProperties": {"type": [*TEXT["type"], "null"]}}
_RANGE: Schema = {"type": "array", "minItems": 2, "items": TEXT}


def _each(name: str) -> Schema:
    return one_or_many(reference(name))


def _named(name: str, symbols: bool = False) -> Schema:
    schema: Schema = {"type": "object", "additionalProperties": reference(name)}
    return schema | ({"propertyNames": {"pattern": _SYMBOL}} if symbols else {})


_SHARED: Described = {
    "title": "In Portuguese, in your own words",
    "name": "In Portuguese, as the memorial prints it",
    "item": "The number to cite, if it is not the clause's",
    "evidence": ("How well it is confirmed", choice(m.EVIDENCE)),
    "edition": "What to cite in place of the folder's edition",
    "reading": "How the standard is read where it leaves room; printed when used",
    "requires": ("Tests that must hold", _each("requirement")),
    "when": "A test",
    "symbol": "How to print the symbol, as in (b/t)_lim",
    "unit": "The unit to show it in",
    "limit_state": ("Which combinations it runs on", choice(("ultimate", "service"))),
    "not_covered": "No value: not covered, for this reason",
    "fail": "No value: it fails, for this reason",
}
_BODY: Described = {
    "formula": "A quantity, a text or a test",
    "value": "A fixed text",
    "table": "The table to read",
    "where": ("A formula for each key column", _WORDS),
    "column": "The column to read; by default, the rule's symbol",
    "column_by": "A text that names the column",
    "use": "Another rule, or clause.id.symbol, to evaluate again",
    "with": ("A formula for each symbol that is bound", _WORDS),
    "label": "Names this use on the page",
    "solve": "An expression in the rule's own symbol, which is to be zero",
    "between": ("The two formulas between which the root lies", _RANGE),
    "labels": ("Portuguese for each text that it can give", {"type": ["object", "array"]}),
    "cases": ("The first that holds is used", _each("case")),
    "jump": "Why the value steps at this case's boundary",
}
_CLAUSE: Described = {
    "id": "The same in every edition",
    "clause": "Its number in the standard",
    "label": "Names the block on the page, such as FLT",
    "applies": "A test; outside it the clause provides nothing",
    "provides": ("The rules that other clauses can use; by default, all", _TEXTS),
    "parameters": ("Make the clause a template", _named("input", symbols=True)),
    "inputs": ("What the project gives", _named("input", symbols=True)),
    "tables": ("Tables, by name", _named("table")),
    "rules": ("Rules, by symbol", _named("rule", symbols=True)),
    "checks": ("Checks, by key", _named("check")),
    "demands": ("What can act on a member, and must be covered by a check", _named("demand")),
    "results": ("Figures that are reported without being checked", _named("result")),
    "plots": ("Curves for the memorial", _each("plot")),
    "examples": ("Run by `lastro clauses test`", _each("example")),
}
_INPUT: Described = {
    "doc": "In English, for the docs and for errors",
    "key": "Its key in the project file; by default, the symbol",
    "from": ("Where it comes from", choice(m.INPUT_SOURCES)),
    "type": ("Its type; by default, number", choice(m.INPUT_TYPES)),
    "default": "A formula, or a value for a choice or a flag",
    "min": "Its least value",
    "max": "Its greatest value",
    "above": "It must be greater than this",
    "below": "It must be less than this",
    "choices": ("A list, or a mapping to Portuguese", {"type": ["object", "array"]}),
    "choices_from": "table.column",
    "aliases": ("Other spellings of the choices", _WORDS),
    "fields": ("Of a group or a list", _named("input", symbols=True)),
    "named": ("Writes a list as a mapping", FLAG),
    "required": "A test that says when it must be given",
    "meaning": "What its values stand for; where editions differ in it, diff carries no value over",
    "within": "The group or list of another clause that it joins",
}
_TABLE: Described = {
    "columns": ("A unit, `number` or `text` for each", _WORDS),
    "headings": ("For the page", _WORDS),
    "match": ("How each key column matches", {"type": "object", "additionalProperties": choice(m.MATCHES)}),
    "outside": ("What a value beyond the rows gives", choice(("not_covered", "nearest"))),
    "rows": ("A list of cells for each", {"type": "array", "items": {"type": "array"}}),
}
_REQUIREMENT: Described = {
    "test": "What must hold",
    "invalid": "Bad input, for this cause, in English",
    "remedy": "What to do about bad input",
}
_CHECK: Described = {
    "demand": "A symbol or a formula, never negative",
    "capacity": "The check passes when the demand does not exceed it",
    "recommended": ("Makes an excess advisory", FLAG),
    "detailing": ("A rule on sizes, which governs only when it decides the verdict", FLAG),
    "covers": ("The demands that it covers; by default, that of its own key", _TEXTS),
    "conditions": ("What a pass rests on", _each("note")),
    "unchecked": ("What was not checked", _each("note")),
}
_PLOT: Described = {
    "check": "The check that it is printed with",
    "x": "A symbol",
    "y": "A symbol",
    "x_range": ("From and to", _RANGE),
    "y_range": ("From and to, for an envelope", _RANGE),
    "limit": "For each y, the x at which this reaches 1 is drawn",
}
_EXAMPLE: Described = {
    "source": "Where its figures come from",
    "given": ("Values of inputs or rules, by symbol", {"type": "object"}),
    "expect": ("Values by symbol, and verdicts by check.KEY", _WORDS | {"minProperties": 1}),
    "tolerance": "More room than 0.2 %",
    "note": "Why, above all when there is a tolerance",
}
_EDITION: Described = {
    "format": ("The format of the folder", choice([str(library.FOLDER_FORMAT)])),
    "edition": "Its name; without one, the folder lies over the edition that it extends",
    "aliases": ("Other spellings of its name", _TEXTS),
    "subject": "steel, timber, combinations, wind or loads",
    "extends": "The edition whose clauses it starts from",
    "uses": ("Editions whose symbols it needs", _TEXTS),
    "superseded_by": "Printed in the memorial",
    "drop": ("Ids of the clauses to remove", _TEXTS),
    "retired_keys": ("Members' keys of an older edition that are passed over, with a warning", _TEXTS),
    "inherit": ("Confirms or restates the numbers of each inherited clause, by id", _named("inherited")),
    "not_covered": ("What the edition leaves out; printed in the memorial", _TEXTS),
}
_INHERITED: Described = {"numbers": ("`same`, or each old number to the new", {"anyOf": [{"const": "same"}, _WORDS]})}


def _mapping(keys: Iterable[str], own: Described, *required: str, one_of: Iterable[str] = ()) -> Schema:
    entries = {key: own.get(key) or _SHARED[key] for key in keys}
    schema: Schema = {
        "type": "object",
        "properties": {key: described(*((e, TEXT) if isinstance(e, str) else e)) for key, e in entries.items()},
        "patternProperties": {CUT_KEY: {"type": "null"}},
        "additionalProperties": False,
        "required": list(required),
    }
    return schema | ({"oneOf": [{"required": [key]} for key in one_of]} if one_of else {})


def _word_or(mapping: Schema) -> Schema:
    return {"if": {"type": "object"}, "then": mapping, "else": TEXT}


def clause_schema() -> Schema:
    options = {option: [body] for body, options in reader.BODY_OPTIONS.items() for option in options}
    bodies = {"dependencies": options | {"table": ["where"], "solve": ["between"]}}
    verdicts = ("not_covered", "fail", "invalid")
    definitions = {
        "rule": _mapping(reader.RULE_KEYS, _BODY, "name", one_of=("cases", *reader.BODIES)) | bodies,
        "case": _mapping(reader.CASE_KEYS, _BODY, "when", one_of=reader.BODIES) | bodies,
        "input": _mapping(declarations.INPUT_KEYS, _INPUT, "name"),
        "table": _mapping(declarations.TABLE_KEYS, _TABLE, "title", "columns", "rows"),
        "requirement": _mapping(reader.REQUIREMENT_KEYS, _REQUIREMENT, "test", one_of=verdicts)
        | {"dependencies": {"invalid": ["remedy"]}},
        "check": _mapping(reader.CHECK_KEYS, _CHECK, "title", "demand", "capacity"),
        "note": _word_or(_mapping(reader.NOTE_KEYS, {"text": "{symbol} stands for its value"}, "text")),
        "demand": _mapping(reader.DEMAND_KEYS, {}, "title", "when"),
        "result": _word_or(_mapping(reader.RESULT_KEYS, {"value": "A symbol"}, "value")),
        "plot": _mapping(reader.PLOT_KEYS, _PLOT, "title", "check", "x", "y", "x_range"),
        "example": _mapping(reader.EXAMPLE_KEYS, _EXAMPLE, "source", "expect")
        | {"dependencies": {"tolerance": ["note"]}},
    }
    clause = _mapping(reader.CLAUSE_KEYS, _CLAUSE, "id", "title")
    return {"$schema": DIALECT, "title": "Lastro clause", **clause, "definitions": definitions}


def edition_schema() -> Schema:
    definitions = {"inherited": _mapping(library.INHERIT_KEYS, _INHERITED, *library.INHERIT_KEYS)}
    edition = _mapping(library.MANIFEST_KEYS, _EDITION)
    return {"$schema": DIALECT, "title": "Lastro edition", **edition, "definitions": definitions}
