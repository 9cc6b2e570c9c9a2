"""A beam on its supports, with a lane of loads for each action above it."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from lastro.reports.drawings.beam_parts import LEFT, LETTER, RIGHT, Axis, Labels, figure, path, svg
from lastro.reports.drawings.lettering import text

_BAND, _ARROW, _SPACING = 3.4, 5.5, 5.0
_LONGEST_NAME = 12


def _arrow(x: float, base: float, length: float, downward: bool, head: float) -> str:
    tip, back = (base, -head * 2) if downward else (base - length, head * 2)
    return f"M{x:.2f} {base:.2f}v{-length}M{x:.2f} {tip:.2f}l{-head * 0.6:.2f} {back:.2f}h{head * 1.2:.2f}z"


def _line_loads(axis: Axis, lines: list[tuple[float, float, float]], base: float) -> list[str]:
    labels, parts = Labels(), []
    for start, end, load in lines:
        left, right = axis.x(start), axis.x(end)
        count = max(1, round((right - left) / _SPACING))
        arrows = (_arrow(left + (right - left) * i / count, base, _BAND, load > 0, 0.6) for i in range(count + 1))
        parts += [
            path(f"M{left:.2f} {base:.2f}v{-_BAND}H{right:.2f}v{_BAND}z", 0.15, "#eee"),
            path("".join(arrows), 0.15, "#000"),
            labels.place((left + right) / 2, base - _BAND - 0.8, figure(abs(load), "kN/m")),
        ]
    return parts


def _point_loads(axis: Axis, points: list[tuple[float, float]], base: float, note: str = "") -> list[str]:
    labels = Labels()
    arrows = "".join(_arrow(axis.x(at), base, _ARROW, load > 0, 0.9) for at, load in points)
    figures = [labels.place(axis.x(at), base - _ARROW - 0.8, figure(abs(load), "kN") + note) for at, load in points]
    return [path(arrows, 0.3, "#000"), *figures]


def _name(lane: Mapping[str, Any], base: float) -> str:
    name = lane["name"] if len(lane["name"]) <= _LONGEST_NAME else lane["name"][: _LONGEST_NAME - 1] + "…"
    if lane["sideways"]:
        return text(0, base - 3.4, name, "start") + text(0, base - 0.4, "(segundo x)", "start")
    return text(0, base - 0.8, name, "start")


def draw(data: Mapping[str, Any]) -> str:
    axis, parts, y = Axis(data), [], 0.0
    for lane in data["lanes"]:
        if lane["lines"]:
            y += _BAND + LETTER + 2.2
            parts += [_name(lane, y), *_line_loads(axis, lane["lines"], y)]
        rows = [(lane["points"], "")] if lane["points"] else []
        rows += [([(axis.nodes[1] / 2, load)], ", na pior posição") for load in lane["moving"]]
        for points, note in rows:
            y += _ARROW + LETTER + 2.6
            parts += [_name(lane, y), path(f"M{LEFT} {y:.2f}H{RIGHT}", 0.12, stroke="#999")]
            parts += _point_loads(axis, points, y, note)
    y += 4
    parts += axis.beam(y, 2.8, 0.7)
    crosses = "".join(f"M{axis.x(at) - 1.2:.2f} {y - 1.2:.2f}l2.4 2.4m0 -2.4l-2.4 2.4" for at in data["braces"])
    parts += [path(crosses, 0.3)] if crosses else []
    parts += [text(axis.x(at), y + 6, str(number)) for number, at in enumerate(axis.supports, 1)]
    y += 10
    ticks = "".join(f"M{axis.x(at):.2f} {y - 1.2:.2f}v2.4" for at in axis.nodes)
    parts.append(path(f"M{LEFT} {y:.2f}H{RIGHT}{ticks}", 0.15))
    labels = Labels()
    parts += [labels.place(axis.x((a + b) / 2), y - 0.8, figure(round(b - a, 6), "m")) for a, b in pairwise(axis.nodes)]
    return svg(y + 2, parts)
