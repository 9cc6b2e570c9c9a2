"""`lastro forces`: what is read from an export, as CSV."""

import csv
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from lastro.project.exports.table import ForceTable

_BATCH = 50_000


def forces(
    file: Annotated[Path, typer.Argument(help="A SAP2000, ETABS or Robot export, or a plain table.")],
    sheet: Annotated[str, typer.Option(help="Read only this sheet of a workbook.", show_default=False)] = "",
) -> None:
    """Print the member forces in an export as CSV, in kN and cm, with Lastro's axes and signs."""
    from lastro.grammar.files import read_bytes
    from lastro.project.exports.reader import read_force_table
    from lastro.project.exports.table import LARGEST_FILE

    table = read_force_table(read_bytes(file, str(file), LARGEST_FILE), str(file), sheet)
    _print_rows(table)
    for remark in _remarks(table):
        typer.echo(remark, err=True)


def _print_rows(table: "ForceTable") -> None:
    import numpy as np

    from lastro.project.exports.labels import as_cell
    from lastro.project.exports.table import FORCES

    # A mode shape left in would be a design force when this output is read back as a plain table.
    kept = np.flatnonzero(np.array([case.kind != "mode" for case in table.cases])[table.case])
    bars, labels = list(map(as_cell, table.bars)), [as_cell(case.label) for case in table.cases]
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["bar", "case", "station (cm)", *(f"{name} ({unit})" for name, unit in FORCES.items())])
    for start in range(0, len(kept), _BATCH):
        rows = kept[start : start + _BATCH]
        numbers = [table.station[rows], *table.forces[:, rows]]
        columns = [
            [bars[bar] for bar in table.bar[rows].tolist()],
            [labels[case] for case in table.case[rows].tolist()],
            *([f"{value:.12g}" if value == value else "" for value in column.tolist()] for column in numbers),
        ]
        writer.writerows(zip(*columns, strict=True))


def _remarks(table: "ForceTable") -> list[str]:
    from lastro.project.exports.stations import end_only_bars, end_only_warning
    from lastro.project.exports.table import listed

    remarks = [f"Layout: {table.layout.name}, in {', '.join(table.units)}; {table.layout.mapping.english}."]
    kinds = {
        "mode": "Mode shapes, left out",
        "unfactored": "Unfactored cases, which are not design forces",
        "unknown": "Cases that the file does not mark as combinations",
    }
    for kind, words in kinds.items():
        if names := list(dict.fromkeys(case.name for case in table.cases if case.kind == kind)):
            remarks.append(f"{words}: {listed(names)}.")
    if names := list(dict.fromkeys(case.name for case in table.cases if case.bound)):
        remarks.append(f"Envelopes, whose Max and Min rows are not simultaneous forces: {listed(names)}.")
    warnings = list(table.warnings)
    if ends := [table.bars[bar] for bar in end_only_bars(table)]:
        warnings.append(end_only_warning(ends))
    return remarks + [f"Warning: {warning.english}." for warning in warnings]
