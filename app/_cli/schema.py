"""`lastro schema`: the JSON Schemas with which an editor completes and checks Lastro's files."""

from enum import StrEnum
from typing import Annotated

import typer

from lastro.grammar.errors import InputError


class Kind(StrEnum):
    project = "project"
    clause = "clause"
    edition = "edition"


def schema(
    kind: Annotated[Kind, typer.Argument(help="A project file, a clause file or an edition.yaml.")],
    clauses: Annotated[
        list[str] | None,
        typer.Option(metavar="DIR", help="Add the project keys that your own folder declares. May be repeated."),
    ] = None,
) -> None:
    """Print the JSON Schema of a kind of file."""
    from lastro._reference.clause_schema import clause_schema, edition_schema
    from lastro._reference.generated import as_json
    from lastro._reference.project_schema import project_schema
    from lastro.engine.selection import select, shipped

    if kind is Kind.project:
        print(as_json(project_schema([*shipped(), *map(select, clauses or ())])), end="")
    elif clauses:
        raise InputError("--clauses adds keys to the project's schema only", "leave it out.")
    else:
        print(as_json(clause_schema() if kind is Kind.clause else edition_schema()), end="")
