"""`lastro check` and `lastro report`."""

import datetime
import json
import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lastro._cli.progress import ProgressBar

if TYPE_CHECKING:
    from lastro.design.result import ProjectResult

ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.", show_default=False)]


class Detail(StrEnum):
    summary = "summary"
    governing = "governing"
    full = "full"


def _calculate(file: Path, bar: ProgressBar) -> "ProjectResult":
    from lastro._api import calculate
    from lastro._source import Source

    return calculate(Source.of(file), lambda members: bar.stage("Checking", members))


def _conclude(result: "ProjectResult", text: str) -> None:
    from lastro.reports.terminal import printable

    for warning in result.warnings:
        print(f"warning: {printable(warning)}", file=sys.stderr)
    print(text)
    raise typer.Exit(0 if result.status == "pass" else 1)


def _table(result: "ProjectResult") -> str:
    from lastro.reports.terminal import result_as_text

    return result_as_text(result, colour=sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.name != "nt")


def check(
    file: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole result as JSON.")] = False,
    trace: Annotated[bool, typer.Option("--trace", help="Print JSON with the steps of every check.")] = False,
) -> None:
    """Check every member, and print its utilization, governing check and clause."""
    from lastro.reports.as_json import result_as_dict

    with ProgressBar("Reading") as bar:
        result = _calculate(file, bar)
        if as_json or trace:
            bar.stage("Writing")
            indent = 2 if sys.stdout.isatty() else None
            text = json.dumps(result_as_dict(result, trace), ensure_ascii=False, allow_nan=False, indent=indent)
        else:
            text = _table(result)
    _conclude(result, text)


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

    ending_of(output)
    with ProgressBar("Reading") as bar:
        result = _calculate(file, bar)
        bar.stage("Typesetting")
        Result(result, file.parent).write(
            output, detail=detail.value if detail else None, date=date.date() if date else None
        )
    _conclude(result, f"{_table(result)}\nwrote {output}")
