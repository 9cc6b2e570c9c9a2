"""The two searches that both passes share: a table's row, and an equation's root."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from lastro.engine.model import Table
from lastro.grammar.numeric import compare
from lastro.grammar.provenance import Scalar

_RELATIONS = {"up_to": "<=", "below": "<", "from": ">="}
_HALVINGS = 70


@dataclass(frozen=True, slots=True)
class Found:
    value: Scalar
    rows: tuple[int, ...]  # two when interpolated


def look_up(table: Table, keys: Sequence[str], values: Sequence[Scalar], column: str) -> Found | None:
    """Narrows the rows key by key. None unless exactly one filled cell, or one pair to interpolate, is left."""
    rows = list(range(len(table.rows)))
    for key, value in zip(keys, values, strict=True):
        cells = {row: table.rows[row].cells[key] for row in rows}
        if table.match.get(key) == "linear":
            return _interpolate(table, cells, float(value), column)
        rows = _narrow(cells, value, table.match.get(key, "exact"), table.nearest)
    return _only(table, rows, column)


def _only(table: Table, rows: list[int], column: str) -> Found | None:
    cell = table.rows[rows[0]].cells[column] if len(rows) == 1 else None
    return None if cell is None else Found(cell, tuple(rows))


def _narrow(cells: dict[int, Any], value: Scalar, match: str, nearest: bool) -> list[int]:
    filled = {cell for cell in cells.values() if cell is not None}
    fitting = [cell for cell in filled if compare(_RELATIONS.get(match, "=="), value, cell)]
    wanted = None
    if fitting:
        wanted = max(fitting) if match == "from" else min(fitting)
    elif nearest and filled and match != "exact" and None not in cells.values():
        wanted = min(filled) if match == "from" else max(filled)
    return [row for row, cell in cells.items() if cell == wanted]


def _interpolate(table: Table, cells: dict[int, Any], value: float, column: str) -> Found | None:
    under, over = _narrow(cells, value, "from", table.nearest), _narrow(cells, value, "up_to", table.nearest)
    low, high = _only(table, under, column), _only(table, over, column)
    if low is None or high is None or under == over:
        return low if high else None
    start, end = cells[under[0]], cells[over[0]]
    if start is None or end is None or isinstance(low.value, str):
        return None
    return Found(low.value + (float(high.value) - low.value) * (value - start) / (end - start), (*under, *over))


def bisect(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """Where `function` leaves the sign that it has at `low`; NaN if it has that sign at `high` too."""
    start = np.sign(function(low))
    bracketed = start * np.sign(function(high)) <= 0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        same = np.sign(function(middle)) * start > 0
        low, high = np.where(same, middle, low), np.where(same, high, middle)
    return np.where(bracketed, high, np.nan)
