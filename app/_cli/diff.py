"""`lastro diff`: what changed between two editions, and what that does to a project."""

import datetime
import json
import shutil
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place

if TYPE_CHECKING:
    from lastro._source import Source
    from lastro.engine.selection import Selection

_ENDINGS = (".html", ".htm", ".pdf", ".docx")


def diff(
    before: Annotated[str, typer.Argument(metavar="A", help="An edition, or a folder of clause files.")],
    after: Annotated[str, typer.Argument(metavar="B", help="The one to compare it with.")],
    project: Annotated[Path | None, typer.Option(metavar="FILE", help="Run this project under both.")] = None,
    mapped: Annotated[
        list[str] | None,
        typer.Option(
            "--map", metavar="KEY:OLD=NEW", help="A value's counterpart in the other edition. May be repeated."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole comparison as JSON.")] = False,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Typeset it: .html, .pdf or .docx.")] = None,
) -> None:
    """Compare two editions clause by clause, and show what the change does to a project."""
    from lastro._source import Source
    from lastro.design.carrying import Translation
    from lastro.design.changes import compare_editions, project_effect
    from lastro.reports.changes import comparison_as_dict, comparison_as_text

    if output and output.suffix.lower() not in _ENDINGS:
        remedy = "end the output's name with .html, .pdf or .docx."
        raise InputError("the name does not tell which format to write", remedy, Place(str(output)))
    if mapped and not project:
        raise InputError("--map translates a project's values", "add --project FILE.")
    translations = [Translation.parse(written) for written in mapped or ()]
    source = Source.of(project) if project else None
    sides = _sides(before, after, source)
    comparison = compare_editions(*sides)
    if source:
        with source.errors():
            comparison = replace(comparison, effect=project_effect(source.read, source.folder, sides, translations))
    if output:
        from lastro.grammar.files import write_atomically
        from lastro.reports.changes_document import comparison_document
        from lastro.reports.render import render_document

        data = render_document(comparison_document(comparison, datetime.date.today()), output.suffix)
        write_atomically(output, data, [project] if project else [])
    if as_json:
        indent = 2 if sys.stdout.isatty() else None
        print(json.dumps(comparison_as_dict(comparison), ensure_ascii=False, allow_nan=False, indent=indent))
    else:
        print(comparison_as_text(comparison, shutil.get_terminal_size((120, 24)).columns))
        if output:
            print(f"\nwrote {output}")
    raise typer.Exit(1 if comparison.effect and comparison.effect.needs_attention else 0)


def _sides(before: str, after: str, source: "Source | None") -> "tuple[Selection, Selection]":
    """A folder that names no edition lies over the edition on the other side, or else over one of the project's."""
    from lastro.design.carrying import named_standards
    from lastro.engine.library import Library
    from lastro.engine.selection import select

    library = Library()
    spellings = [before, after], named_standards(source.data, source.name) if source else []
    over = next(filter(None, ([name for name in map(library.find, some) if name] for some in spellings)), [])
    first = select(before, over)
    return first, select(after, over or list(filter(None, [library.find(first.edition.name)])))
