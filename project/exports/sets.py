"""From a table's rows to what is checked: design force sets, and each action's effects along a bar."""

from itertools import product
from typing import NamedTuple

import numpy as np

from lastro.project.exports.table import FORCES, Floats, ForceTable, Indexes

_SIGNED = [list(FORCES).index(name) for name in ("N", "Mx", "My")]
_EACH_FORCE = np.arange(len(FORCES))[:, None]


class DesignSets(NamedTuple):
    """Columns are force sets, in the order of their bars; those of bar b run from `starts[b]` to `starts[b + 1]`.

    `rows` has the table row that each force came from. `reversed` marks the forces of a one-sided envelope that were
    taken with the other sign.
    """

    starts: Indexes
    rows: Indexes
    reversed: np.ndarray


class Points(NamedTuple):
    """`rows` has a line a case and a column a point of a bar, with -1 where the case has no row there."""

    starts: Indexes
    rows: Indexes


def design_sets(table: ForceTable, cases: list[int], forces: Floats) -> DesignSets:
    """An ordinary row is one set. The Max and Min rows of a station give each pairing of their N, Mx and My."""
    chosen = np.isin(table.case, cases)
    bounded = np.array([bool(case.bound) for case in table.cases])[table.case]
    plain = np.flatnonzero(chosen & ~bounded)
    if not (chosen & bounded).any():
        plain = plain[np.argsort(table.bar[plain], kind="stable")]
        shape = (len(FORCES), len(plain))
        return DesignSets(_starts(table, plain), np.broadcast_to(plain, shape), np.broadcast_to(False, shape))
    corners, flipped = _corners(table, np.flatnonzero(chosen & bounded), forces)
    rows = np.hstack([np.broadcast_to(plain, (len(FORCES), len(plain))), corners])
    flipped = np.hstack([np.zeros((len(FORCES), len(plain)), bool), flipped])
    order = np.argsort(table.bar[rows[0]], kind="stable")
    return DesignSets(_starts(table, rows[0, order]), rows[:, order], flipped[:, order])


def set_values(forces: Floats, rows: Indexes, reversed_: np.ndarray) -> Floats:
    values = forces[_EACH_FORCE, rows]
    return np.where(reversed_, 0.0 - values, values) if reversed_.any() else values


def _corners(table: ForceTable, rows: Indexes, forces: Floats) -> tuple[Indexes, np.ndarray]:
    names = [case.name.casefold() for case in table.cases]
    family = np.unique(names, return_inverse=True)[1][table.case[rows]]
    group = _groups(table.bar[rows], family, _stations(table, rows))
    is_max = np.array([case.bound == "Max" for case in table.cases])[table.case[rows]]
    sizes, maxima = np.bincount(group), np.bincount(group, is_max)
    lone = (maxima == 0) | (maxima == sizes)
    last = np.cumsum(sizes) - 1
    ordered = np.array([rows[np.lexsort((values[rows], group))] for values in forces])
    low, high = ordered[:, last - sizes + 1], ordered[:, last]
    least, most = forces[_EACH_FORCE, low], forces[_EACH_FORCE, high]
    largest = np.where(np.abs(least) > np.abs(most), low, high)
    # With one bound only, as in a response spectrum, each force may act with either sign.
    varies = np.where(lone, forces[_EACH_FORCE, largest] != 0, least != most)[_SIGNED]
    high, low = np.where(lone, largest, high), np.where(lone, largest, low)
    corners, flips = [], []
    for lower in map(np.array, product((False, True), repeat=len(_SIGNED))):
        distinct = varies[lower].all(axis=0)
        corner, flip = largest.copy(), np.zeros(largest.shape, bool)
        corner[_SIGNED] = np.where(lower[:, None], low[_SIGNED], high[_SIGNED])
        flip[_SIGNED] = lower[:, None] & lone
        corners.append(corner[:, distinct])
        flips.append(flip[:, distinct])
    return np.hstack(corners), np.hstack(flips)


def points(table: ForceTable, cases: list[int]) -> Points:
    """Rows of different cases meet at a point by their station; a station that repeats is matched in order."""
    rows = np.flatnonzero(np.isin(table.case, cases))
    stations = _stations(table, rows)
    repeats = _groups(table.bar[rows], table.case[rows], stations)
    order = np.argsort(repeats, kind="stable")
    occurrence = np.empty_like(order)
    occurrence[order] = np.arange(len(rows)) - np.searchsorted(repeats[order], repeats[order])
    point = _groups(table.bar[rows], stations, occurrence)
    line = np.zeros(len(table.cases), np.intp)
    line[cases] = np.arange(len(cases))
    matrix = np.full((len(cases), point.max(initial=-1) + 1), -1, np.intp)
    matrix[line[table.case[rows]], point] = rows
    return Points(_starts(table, matrix.max(axis=0, initial=-1)), matrix)


def _stations(table: ForceTable, rows: Indexes) -> Floats:
    stations = table.station[rows]
    return np.where(np.isnan(stations), np.inf, stations)


def _groups(*keys: np.ndarray) -> Indexes:
    """A number for each distinct combination of the keys, rising with the first key."""
    order = np.lexsort(keys[::-1])
    changes = np.zeros(len(order), bool)
    for key in keys:
        changes[1:] |= key[order][1:] != key[order][:-1]
    group = np.empty_like(order)
    group[order] = np.cumsum(changes)
    return group


def _starts(table: ForceTable, rows: Indexes) -> Indexes:
    return np.searchsorted(table.bar[rows], np.arange(len(table.bars) + 1))
