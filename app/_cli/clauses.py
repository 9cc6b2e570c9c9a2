"""`lastro clauses`: browse, copy and check clause files."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from lastro.engine.selection import Selection

clauses = typer.Typer(help="Browse, copy and check clause files.", no_args_is_help=True)
Target = Annotated[
    str | None,
    typer.Argument(
        metavar="[EDITION_OR_DIR]", help="An edition, or a folder of clause files. By default, all shipped."
    ),
]


def _selected(target: str | None) -> "list[Selection]":
    from lastro.engine.selection import select, shipped

    return shipped() if target is None else [select(target)]


def _say(text: str) -> None:
    from lastro.reports.terminal import printable

    print("\n".join(map(printable, text.split("\n"))))


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


@clauses.command("list")
def list_clauses(target: Target = None) -> None:
    """List the clauses, with number, evidence and title."""
    from lastro._reference.browsing import listing

    _say("\n\n".join(map(listing, _selected(target))))


@clauses.command()
def show(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[EDITION_OR_DIR] [CLAUSE]", help="CLAUSE is an id, a clause number or a symbol."),
    ] = None,
) -> None:
    """Print a clause readably, in one edition or in all that have it."""
    from lastro._reference.browsing import readable, split_request

    target, wanted = split_request(words or [])
    _say(readable(_selected(target), wanted))


@clauses.command()
def copy(
    edition: Annotated[str, typer.Argument(metavar="EDITION", help="The edition to copy from.")],
    clause: Annotated[str, typer.Argument(metavar="CLAUSE", help="Its id, or its number.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Your own folder; it is made if need be.")],
) -> None:
    """Copy a shipped clause into your own folder, to correct it there."""
    from lastro._reference.copying import copy_clause

    for path in copy_clause(edition, clause, folder):
        _say(f"wrote {path}")


@clauses.command()
def lint(target: Target = None) -> None:
    """Find gaps, overlaps, undeclared jumps, unused symbols, untried cases and unconfirmed inherited numbers."""
    from lastro.engine.lint import lint as find

    selections = _selected(target)
    findings = find(selections)
    for finding in findings:
        _say(str(finding))
    where = selections[0].name if target else _counted(len(selections), "edition")
    _say(f"{_counted(len(findings), 'finding')} in {where}")
    raise typer.Exit(1 if findings else 0)


@clauses.command()
def test(target: Target = None) -> None:
    """Run the examples that the clauses carry."""
    from lastro.engine.examples import run_example

    failed = 0
    for selection in _selected(target):
        rulebook = selection.rulebook
        runs = [run_example(rulebook, clause, example) for clause in selection.clauses for example in clause.examples]
        faulty = [run for run in runs if run.faults]
        for run in faulty:
            _say(f"{run.example.place.file}:{run.example.place.line}: {'; '.join(run.faults)} ({run.example.source})")
        _say(f"{selection.name}: {_counted(len(runs), 'example')}, {len(faulty)} failed")
        failed += len(faulty)
    raise typer.Exit(1 if failed else 0)
