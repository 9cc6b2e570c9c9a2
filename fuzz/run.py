"""Fuzz one parser with atheris: `python fuzz/run.py TARGET -max_total_time=180`.

TARGET is formula, quantity, export, workbook or members. A parser must answer or raise InputError; any other outcome
stops the run and leaves the input in a `crash-` file. Keep each find as a test. Other flags go to libFuzzer.
"""

import contextlib
import io
import math
import sys
import tempfile
import zipfile
from pathlib import Path

import atheris
import numpy as np
import xlsxwriter

with atheris.instrument_imports(include=["lastro"]):
    from lastro.grammar.errors import InputError
    from lastro.grammar.parser import parse
    from lastro.grammar.printer import to_text
    from lastro.grammar.quantities import decimal_mark, split_quantity
    from lastro.project.exports.members import read_members
    from lastro.project.exports.reader import read_force_table
    from lastro.project.exports.sets import design_sets, points
    from lastro.project.exports.stations import end_only_bars

SAMPLES = Path(__file__).parent.parent / "tests/project/exports/samples"
SHEET = "xl/worksheets/sheet1.xml"


def formula(data: bytes) -> None:
    printed = to_text(parse(data.decode(errors="replace")))
    try:
        again = to_text(parse(printed))
    except InputError as error:
        assert "limit" in error.cause, printed
    else:
        assert again == printed


def quantity(data: bytes) -> None:
    text = data.decode(errors="replace")
    decimal_mark(text)
    number, unit = split_quantity(text)
    assert math.isfinite(unit.to_base(number))


def export(data: bytes) -> None:
    table = read_force_table(data, "fuzz")
    assert np.isfinite(table.forces).all()
    assert table.forces.shape[1] == len(table.bar) == len(table.case) == len(table.station) == len(table)
    cases = list(range(len(table.cases)))
    design_sets(table, cases, table.forces)
    points(table, cases)
    end_only_bars(table)


def members(data: bytes) -> None:
    read_members(data, "fuzz")


def workbook_parts() -> dict[str, bytes]:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": True, "strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for index, line in enumerate((SAMPLES / "plain.csv").read_text(encoding="utf-8").splitlines()):
            sheet.write_row(index, 0, line.split(","))
    with zipfile.ZipFile(stream) as archive:
        return {name: archive.read(name) for name in archive.namelist() if "theme" not in name}


PARTS = workbook_parts()


def workbook(data: bytes) -> None:
    """The input is the sheet's XML, since a mutated archive would fail its checksum."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in (PARTS | {SHEET: data}).items():
            archive.writestr(name, content)
    export(stream.getvalue())


FORMULAS = (
    "0.5 ^ (lambda_0 ^ 2)",
    "-2^2 * sqrt(E / f_y) + max(1,5 kN/cm2; a)",
    'not given(a) or 1 < x <= 2 mm and k in ("a", "b")',
    "sum(g * F for items if F > 0)",
)
QUANTITIES = ("−20,5 kN·m", "1.234,5 kgf/cm²", '1.1/2"', "1 000 tf.m", "2e-3 cm^4", "30°")
TARGETS = {
    "formula": (formula, [text.encode() for text in FORMULAS]),
    "quantity": (quantity, [text.encode() for text in QUANTITIES]),
    "export": (export, [path.read_bytes() for path in sorted(SAMPLES.iterdir())]),
    "workbook": (workbook, [PARTS[SHEET]]),
    "members": (members, [(SAMPLES / "members.csv").read_bytes()]),
}


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(__doc__)
    target, seeds = TARGETS[sys.argv[1]]

    @atheris.instrument_func
    def one_input(data: bytes) -> None:
        with contextlib.suppress(InputError):
            target(data)

    corpus = Path(tempfile.mkdtemp(prefix="lastro-fuzz-"))
    for index, seed in enumerate(seeds):
        (corpus / f"seed-{index}").write_bytes(seed)
    atheris.Setup([sys.argv[0], str(corpus), "-timeout=5", "-rss_limit_mb=2000", *sys.argv[2:]], one_input)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
