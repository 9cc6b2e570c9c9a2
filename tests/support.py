"""Shared by the tests."""

import csv
import math
from pathlib import Path

import lastro
from lastro._cli import main

ROOT = Path(__file__).parent.parent
CASES = ROOT / "tests" / "cases"


def run(capsys, *arguments):
    """Runs the command line in process: its exit code, standard output and standard error."""
    try:
        main([str(argument) for argument in arguments])
    except SystemExit as stop:
        code = stop.code
    captured = capsys.readouterr()
    return code, captured.out, captured.err


def check_member(standards, project=None, **keys):
    """The result for one member with those keys. `project` has further top-level keys."""
    return lastro.check({"standards": standards, **(project or {}), "members": {"M": keys}}).members["M"]


def expected_rows(case):
    with (CASES / f"{case}.expected.csv").open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def close(got, wanted):
    return got is not None and math.isclose(got, float(wanted), rel_tol=0.002, abs_tol=1e-9)
