"""A building's cross-section under each wind case, with arrows that push or pull on its four faces."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from lastro.reports.drawings.lettering import text
from lastro.reports.drawings.wind_marks import Point, arrow, figure, line, sheet

_ABREAST = 4
_CELL_WIDTH, _CELL_HEIGHT = 42.5, 42
_HALF_SPAN, _WALL, _GROUND = 11, 11, 34
_LEAST_RISE, _MOST_RISE = 1.5, 8
_SHORTEST, _LONGEST = 2.0, 5.5
_GAP = 0.5


def draw(data: Mapping[str, Any]) -> str:
    """`data` has the roof's `slope` in degrees, and `frames`: each a `title`, its `internal` pressure in words, and
    four `loads` from the left wall to the right one, positive where they push.
    """
    frames = data["frames"]
    slope = math.radians(data["slope"])
    rise = min(max(_HALF_SPAN * math.tan(slope), _LEAST_RISE), _MOST_RISE) if slope else 0
    largest = max(abs(load) for frame in frames for load in frame["loads"]) or 1
    parts = []
    for index, frame in enumerate(frames):
        row, column = divmod(index, _ABREAST)
        x, y = (column + 0.5) * _CELL_WIDTH, row * _CELL_HEIGHT
        parts += [text(x, y + 3, frame["title"]), text(x, y + 6.4, frame["internal"])]
        parts += _frame((x, y + _GROUND), rise, frame["loads"], largest)
    return sheet(_ABREAST * _CELL_WIDTH, math.ceil(len(frames) / _ABREAST) * _CELL_HEIGHT, parts)


def _frame(foot: Point, rise: float, loads: Sequence[float], largest: float) -> Iterator[str]:
    x, ground = foot
    left, right, eaves = x - _HALF_SPAN, x + _HALF_SPAN, ground - _WALL
    corners = [(left, ground), (left, eaves), (x, eaves - rise), (right, eaves), (right, ground)]
    yield line(*corners, width=0.5)
    yield line((left - 2, ground), (right + 2, ground), width=0.15)
    for index, ((start, end), load) in enumerate(zip(pairwise(corners), loads, strict=True)):
        reach = _GAP + _SHORTEST + (_LONGEST - _SHORTEST) * abs(load) / largest
        for share in (0.17, 0.5, 0.83) if round(load, 2) else ():
            near, far = _beside(start, end, share, _GAP), _beside(start, end, share, reach)
            yield arrow(far, near) if load > 0 else arrow(near, far)
        if index in (0, 3):
            yield text(_beside(start, end, 0, 3.5)[0], ground + 3.6, figure(load))
        else:
            label = _beside(start, end, 0.5, reach + 1.5 + rise / 5)
            yield text(label[0], label[1], figure(load))


def _beside(start: Point, end: Point, share: float, distance: float) -> Point:
    """That far outside a face, at that share of its length."""
    x, y = end[0] - start[0], end[1] - start[1]
    away = distance / math.hypot(x, y)
    return start[0] + x * share + y * away, start[1] + y * share - x * away
