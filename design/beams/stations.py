"""The cross-sections that can govern: for each load case, where each force, or blend of forces, is at its peak."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from lastro.design.beams import curves
from lastro.design.beams.cases import Cases
from lastro.design.beams.response import Response
from lastro.project.beam_frame import SAME_SPOT, Frame

# Two moments interact in a ratio that only the clauses know. Peaks are found for this many, which is within 0.04% of
# the peak for any other.
_BLENDS = 120
_CHUNK = 400_000
# Shares of the permanent load whose peaks of deflection are sought, as camber and creep single that load out.
_PERMANENT_SHARES = ((1.0, 1.0), (0.0, 1.0), (0.5, 1.0), (1.0, 0.0))


@dataclass(frozen=True, slots=True)
class Stretch:
    """An unbraced segment, or the length between supports in one plane. `free` has a tip that nothing holds."""

    span: int
    start: float
    end: float
    free: bool
    plane: int = 0

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True, slots=True)
class Stations:
    """A row is a case at an offset into an interval."""

    stretch: Stretch
    cases: Cases
    case: Any
    interval: Any
    offset: Any

    @property
    def acting(self) -> Any:
        return self.cases.acting[self.case]

    @property
    def factors(self) -> Any:
        return self.cases.factors[:, self.case]


def stretches(frame: Frame, held: Sequence[float], plane: int = 0) -> list[Stretch]:
    """The beam cut at its supports and at those further positions."""
    holding = {*frame.supports, *held}
    return [
        Stretch(frame.span_at(start), start, end, not {start, end} <= holding, plane)
        for start, end in pairwise(sorted({*frame.nodes, *held}))
    ]


def _moments(design: Any, widths: Any) -> Iterator[Any]:
    """Curves [blend, case, interval, order] whose peaks are the extremes of one plane's moment, or of two at once."""
    planes = curves.moment(design)
    each = np.concatenate([planes, -planes])
    sizes = curves.peak(each, widths)[0].reshape(2, len(planes), -1).max(axis=(0, 2)) if len(planes) > 1 else None
    if sizes is None or not sizes.all():
        yield each
        return
    angles = np.arange(_BLENDS) * 2 * np.pi / _BLENDS
    shares = np.round(np.column_stack([np.cos(angles), np.sin(angles)]), 15) / sizes
    step = max(1, _CHUNK // planes[0].size)
    yield from (np.einsum("bp,pcik->bcik", shares[first : first + step], planes) for first in range(0, _BLENDS, step))


def _shears(design: Any, widths: Any) -> Any:
    """Likewise for each plane's shear and for their resultant, which is greatest at an end of an interval."""
    planes = curves.shear(design)
    start, end = (np.linalg.norm(curves.value(planes, offset), axis=0) for offset in (0.0, widths))
    resultant = np.stack([start, (end - start) / widths], axis=-1)[None]
    return resultant if len(planes) == 1 else np.concatenate([planes, -planes, resultant])


def _peaks(signed: Any, widths: Any, groups: Any | None) -> Any:
    """Rows of case, interval and offset. With `groups`, which run in blocks, only the highest case of each is kept."""
    height, interval, offset = curves.peak(signed, widths)
    keep = np.ones(height.shape, dtype=bool)
    if groups is not None:
        starts = np.flatnonzero(np.diff(groups, prepend=-1))
        top = np.repeat(np.maximum.reduceat(height, starts, axis=1), np.diff(starts, append=len(groups)), axis=1)
        keep = height >= top - curves.slack(height)
    # Neighbouring blends mostly peak at the same place.
    keep[1:] &= ~keep[:-1] | (interval[1:] != interval[:-1]) | (offset[1:] != offset[:-1])
    return np.column_stack([np.nonzero(keep)[1], interval[keep], offset[keep]])


def _stations(stretch: Stretch, cases: Cases, within: slice, found: list[Any]) -> Stations:
    rows = np.concatenate(found)
    rows = rows[np.lexsort(rows.T[::-1])]
    rows = rows[(np.abs(np.diff(rows, axis=0, prepend=-1.0)) > SAME_SPOT).any(axis=1)]
    return Stations(stretch, cases, rows[:, 0].astype(int), rows[:, 1].astype(int) + within.start, rows[:, 2])


def strength_stations(response: Response, stretch: Stretch, cases: Cases, every_case: bool, kinks: bool) -> Stations:
    """`every_case` where the resistance depends on the shape of the diagram; `kinks` adds each point load's place."""
    within = response.between(stretch.start, stretch.end)
    widths, design = response.widths[within], response.combined(cases.weights(response), within)
    groups = None if every_case else cases.which
    found = [_peaks(signed, widths, groups) for signed in _moments(design, widths)]
    found.append(_peaks(_shears(design, widths), widths, cases.which))
    if kinks:
        case, interval = np.nonzero(cases.acting @ response.points[:, within])
        found.append(np.column_stack([case, interval, np.zeros(len(case))]))
    return _stations(stretch, cases, within, found)


def deflection_stations(response: Response, stretch: Stretch, cases: Cases, permanent: Any) -> Stations:
    """`permanent` marks the pieces of the permanent actions."""
    within = response.between(stretch.start, stretch.end)
    weights, found = cases.weights(response), []
    for of_permanent, of_variable in _PERMANENT_SHARES:
        shape = response.combined(weights * np.where(permanent, of_permanent, of_variable), within)[stretch.plane]
        found.append(_peaks(np.stack([shape, -shape]), response.widths[within], cases.which))
    return _stations(stretch, cases, within, found)


def segment_moments(response: Response, stations: Stations) -> dict[str, Any]:
    """For each row, the design moments along its unbraced segment, by the symbols that the clauses give them."""
    stretch, cases = stations.stretch, stations.cases
    within = response.between(stretch.start, stretch.end)

    def at(interval: Any, offset: Any) -> Any:
        return -(response.by_action(cases.acting, 0, 2, interval, offset) * cases.factors).sum(axis=0) + 0.0

    found = {
        symbol: at(*response.locate(stretch.start + stretch.length * quarter / 4, within))
        for quarter, symbol in enumerate(("M_1e", "M_A", "M_B", "M_C", "M_2e"))
    }
    design = curves.moment(response.combined(cases.weights(response), within)[0])
    height, interval, offset = curves.peak(np.stack([design, -design]), response.widths[within])
    side = (curves.first_greatest(height.T, curves.slack(height)), np.arange(len(cases.which)))
    found["M_max"] = at(interval[side] + within.start, offset[side])
    return {symbol: values[stations.case] for symbol, values in found.items()}


def evenly_loaded(response: Response, stations: Stations, sign: int) -> Any:
    """For each row, whether its segment bears one uniform load of that sign, positive downward, and no point load."""
    cases, within = stations.cases, response.between(stations.stretch.start, stations.stretch.end)
    load = sign * response.combined(cases.weights(response), within)[0, ..., 4]
    pointed = (cases.acting & response.points[:, within.start + 1 : within.stop].any(axis=1)).any(axis=1)
    return ((load.min(axis=1) > 0) & np.isclose(load.min(axis=1), load.max(axis=1), atol=0) & ~pointed)[stations.case]
