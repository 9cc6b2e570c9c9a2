"""Bars whose forces are known only at their ends."""

import numpy as np

from lastro.project.exports.headers import PLAIN
from lastro.project.exports.table import ForceTable, Indexes, Note, listed


def end_only_bars(table: ForceTable) -> Indexes:
    """Those with no station between their first and last. A plain table with no stations makes no such claim."""
    count = len(table.bars)
    # Robot gives no distance for the far end, unless the table has a length.
    station = np.where(np.isnan(table.station), np.inf, table.station)
    first, last = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(first, table.bar, station)
    np.maximum.at(last, table.bar, station)
    inner = (station > first[table.bar]) & (station < last[table.bar])
    ends_only = np.bincount(table.bar[inner], minlength=count) == 0
    return np.flatnonzero(ends_only & np.isfinite(first) if table.layout is PLAIN else ends_only)


def end_only_warning(bars: list[str]) -> Note:
    return Note(
        f"the table has only the end stations of bars {listed(bars)}: a larger moment inside the span is not checked. "
        "Export inner stations too",
        f"A tabela traz apenas as extremidades das barras {listed(bars)}: um momento maior no vão não é verificado.",
    )
