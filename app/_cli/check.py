"""`lastro check` and `lastro report`."""

import datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from lastro._cli.progress import ProgressBar

ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.", show_default=False)]


class Detail(StrEnum):
    summary = "summary"
    governing = "governing"
    full = "full"


def check(
    file: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole result as JSON.")] = False,
    trace: Annotated[bool, typer.Option("--trace", help="Print JSON with the steps of every check.")] = False,
) -> None:
    """Check every member, and print its utilization, governing check and clause."""
    from lastro._cli.checking import run_check

    raise typer.Exit(run_check(file, as_json, trace))


def report(
    file: ProjectFile,
    output: Annotated[Path, typer.Option("--output", "-o", help="The memorial: .pdf, .html, .docx or .xlsx.")],
    detail: Annotated[Detail | None, typer.Option(help="How much to work through. By default, by size.")] = None,
    date: Annotated[
        datetime.datetime | None,
        typer.Option(formats=["%Y-%m-%d", "%d/%m/%Y"], help="Date of issue; today if left out."),
    ] = None,
) -> None:
    """Write the calculation memorial. It is written even when a member does not pass."""
    from lastro._api import Result, ending_of
    from lastro._cli.checking import calculated, conclude, table

    ending_of(output)
    with ProgressBar("Reading") as bar:
        result = calculated(file, bar)
        bar.stage("Typesetting")
        Result(result, file.parent).write(
            output, detail=detail.value if detail else None, date=date.date() if date else None
        )
    raise typer.Exit(conclude(result, f"{table(result)}\nwrote {output}"))
