"""The files of the repository that are generated from the clauses."""

import json

from lastro._reference.clause_schema import clause_schema, edition_schema
from lastro._reference.pages import coverage_page, inputs_page
from lastro._reference.project_schema import Schema, project_schema
from lastro.engine.selection import shipped


def as_json(schema: Schema) -> str:
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def generated_files() -> dict[str, str]:
    """By path from the repository's root."""
    selections = shipped()
    return {
        "schemas/clause.json": as_json(clause_schema()),
        "schemas/edition.json": as_json(edition_schema()),
        "schemas/project.json": as_json(project_schema(selections)),
        "docs/coverage.md": coverage_page(selections),
        "docs/inputs.md": inputs_page(selections),
    }
