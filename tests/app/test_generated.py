"""The schemas and the reference pages."""

import json

import pytest
import yaml
from jsonschema import Draft7Validator

from lastro._reference.generated import generated_files
from support import CASES, ROOT, run

OFFICE = ROOT / "examples" / "office-rule"


def load(text):
    """As an editor does: typed scalars, and keys and dates that stay text."""
    return json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), default=str))


@pytest.fixture(scope="module")
def files():
    return generated_files()


@pytest.fixture(scope="module")
def validators(files):
    schemas = {kind: json.loads(files[f"schemas/{kind}.json"]) for kind in ("clause", "edition", "project")}
    for schema in schemas.values():
        Draft7Validator.check_schema(schema)
    return {kind: Draft7Validator(schema) for kind, schema in schemas.items()}


def faults(validator, text):
    leaves = [leaf for error in validator.iter_errors(load(text)) for leaf in error.context or [error]]
    return [f"{'.'.join(map(str, leaf.absolute_path))}: {leaf.message[:200]}" for leaf in leaves]


def test_the_generated_files_are_current(files):
    stale = [name for name, text in files.items() if (ROOT / name).read_text(encoding="utf-8") != text]
    assert stale == [], "run: python -m lastro._reference"


def test_the_command_prints_the_schemas(files, capsys):
    assert run(capsys, "schema", "clause")[:2] == (0, files["schemas/clause.json"])
    own = Draft7Validator(json.loads(run(capsys, "schema", "project", "--clauses", OFFICE / "office")[1]))
    project = (OFFICE / "project.yaml").read_text(encoding="utf-8")
    assert faults(own, project) == []
    assert faults(own, project.replace("outdoors", "outside"))


def test_every_shipped_file_is_accepted(validators):
    found, kinds = [], set()
    for path in (path for root in (ROOT / "clauses", ROOT / "examples", CASES) for path in root.rglob("*.yaml")):
        text = path.read_text(encoding="utf-8")
        kind = "edition" if path.name == "edition.yaml" else "project" if "standards" in load(text) else "clause"
        found += [f"{path.relative_to(ROOT)}: {fault}" for fault in faults(validators[kind], text)]
        kinds.add(kind)
    assert found == []
    assert len(kinds) == 3


PROJECT = """
standards: [NBR 8800:2024]
actions: {PP: {kind: equipment}}
members:
  P1:
    section: {shape: welded_I, d: 600 mm, tw: 6.3 mm, bf: 360 mm, tf: 8 mm}
    L: 2,5 m
    Kx: 1
    forces: {N: -20,5 kN}
  V1: {section: lightest W, beam: {spans: [2,5 m, 3 m], ends: [pinned, free]}}
"""
CLAUSE = """
id: a
title: T
evidence: text
rules:
  x: {name: n, formula: 1}
  y: {name: n, cases: [{when: x > 1, table: t, where: {a: x}}]}
examples: [{source: s, expect: {x: 0,5}}]
"""


@pytest.mark.parametrize(
    ("kind", "text", "old", "new"),
    [
        ("project", PROJECT, "standards: [NBR 8800:2024]", ""),
        ("project", PROJECT, "NBR 8800:2024", "NBR 8800"),
        ("project", PROJECT, "members", "membres"),
        ("project", PROJECT, "L: 2,5 m", "L: 3"),
        ("project", PROJECT, "L: 2,5 m", "L: 2,5"),
        ("project", PROJECT, "L: 2,5 m", "L: -3 m"),
        ("project", PROJECT, "L: 2,5 m", "length: 3 m"),
        ("project", PROJECT, "Kx: 1", "Kx: 1 m"),
        ("project", PROJECT, "Kx: 1", "Kx: -1"),
        ("project", PROJECT, "N: -20,5 kN", "N: -20"),
        ("project", PROJECT, "N: -20,5 kN", "Nx: -20 kN"),
        ("project", PROJECT, "equipment", "machine"),
        ("project", PROJECT, "welded_I", "welded_Z"),
        ("project", PROJECT, "d: 600 mm, ", ""),
        ("project", PROJECT, "free", "loose"),
        ("clause", CLAUSE, "id: a", ""),
        ("clause", CLAUSE, "evidence: text", "evidence: sure"),
        ("clause", CLAUSE, "formula: 1", "fromula: 1"),
        ("clause", CLAUSE, "formula: 1", "formula: 1, value: a"),
        ("clause", CLAUSE, "when: x > 1, ", ""),
        ("clause", CLAUSE, ", where: {a: x}", ""),
        ("clause", CLAUSE, "  y:", "  λ:"),
        ("clause", CLAUSE, "source: s", "source: s, tolerance: 2 %"),
        ("edition", "format: 1\nextends: A\ninherit: {a: {numbers: same, evidence: text}}", "same", "equal"),
    ],
    ids=lambda value: value if "\n" not in value else "",
)
def test_a_typical_mistake_is_rejected(validators, kind, text, old, new):
    assert faults(validators[kind], text) == []
    assert faults(validators[kind], text.replace(old, new))


def test_the_pages_say_what_the_clauses_declare(files):
    assert "| `Lb` | cm, >= 0 | `L` |" in files["docs/inputs.md"]
    assert "In NBR 8800:2008 |" in next(row for row in files["docs/inputs.md"].splitlines() if "`Qa_stress`" in row)
    current = files["docs/coverage.md"].partition("## NBR 8800:2024")[2]
    assert "| D.2.1 | " in current
    assert "| G.2.1 | " not in current
    assert "450 MPa" in current
