"""What `check` and `report` do, apart from their arguments."""

import json
import os
import sys
from pathlib import Path

from lastro._cli.progress import ProgressBar
from lastro._source import Source, calculate
from lastro.design.result import ProjectResult
from lastro.reports.terminal import printable, result_as_text


def calculated(file: Path, bar: ProgressBar) -> ProjectResult:
    return calculate(Source.of(file), lambda members: bar.stage("Checking", members))


def table(result: ProjectResult) -> str:
    return result_as_text(result, colour=sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.name != "nt")


def conclude(result: ProjectResult, text: str) -> int:
    """Prints the warnings and the text, and gives the exit code."""
    for warning in result.warnings:
        print(f"warning: {printable(warning)}", file=sys.stderr)
    print(text, flush=True)
    return 0 if result.status == "pass" else 1


def run_check(file: Path, as_json: bool, trace: bool) -> int:
    with ProgressBar("Reading") as bar:
        result = calculated(file, bar)
        if as_json or trace:
            from lastro.reports.as_json import result_as_dict

            bar.stage("Writing")
            indent = 2 if sys.stdout.isatty() else None
            text = json.dumps(result_as_dict(result, trace), ensure_ascii=False, allow_nan=False, indent=indent)
        else:
            text = table(result)
    return conclude(result, text)
