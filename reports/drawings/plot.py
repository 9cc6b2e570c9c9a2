"""A curve with one point marked on it. Lengths are millimetres on paper."""

import math
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from lastro.grammar.units import Unit
from lastro.reports.maths.nodes import Name, slants
from lastro.reports.maths.rounding import digits, quantity, unit_text

_HEIGHT = 44
_LEFT, _TOP, _BOTTOM = 9.5, 6, 35.5
_LETTER = 2.6
_MOST_TICKS = 5

Point = tuple[float, float]


class Axis(NamedTuple):
    name: Name
    unit: Unit


def _ticks(values: Sequence[float], most: int = _MOST_TICKS) -> list[float]:
    """Round numbers that take in zero and all the values."""
    low, high = min(0, *values), max(0, *values)
    rough = ((high - low) or 1) / most
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 2.5, 5, 10) if decade * factor >= rough * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [round(index * step, 12) for index in range(first, max(last, first + 1) + 1)]


def _text(x: float, y: float, content: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}">{content}</text>'


def _title(axis: Axis) -> str:
    base = "".join(
        f'<tspan font-style="{"italic" if italic else "normal"}">{escape(piece)}</tspan>'
        for piece, italic in slants(axis.name.base)
    )
    subscript = f'<tspan dy=".6" font-size="2.1">{escape(axis.name.subscript)}</tspan>' if axis.name.subscript else ""
    unit = f'<tspan dx="1" dy="{-0.6 * bool(subscript)}">({unit_text(axis.unit)})</tspan>' if axis.unit.text else ""
    return base + subscript + unit


def plot_svg(x_axis: Axis, y_axis: Axis, curve: Sequence[Point], point: Point, width: int) -> str:
    """Values are in base units. The curve is interrupted where it is undefined."""
    right = width - 4
    x_scale, y_scale = x_axis.unit.from_base(1.0), y_axis.unit.from_base(1.0)
    defined = [(x, y) for x, y in (*curve, point) if math.isfinite(x + y)] or [(0, 0)]
    xs = [x * x_scale for x, _ in defined]
    crowded = width < 60 and max(map(abs, xs)) >= 8000
    x_ticks, y_ticks = _ticks(xs, 3 if crowded else _MOST_TICKS), _ticks([y * y_scale for _, y in defined])
    x_step, y_step = (right - _LEFT) / (x_ticks[-1] - x_ticks[0]), (_TOP - _BOTTOM) / (y_ticks[-1] - y_ticks[0])

    def across(shown: float) -> float:
        return _LEFT + (shown - x_ticks[0]) * x_step

    def up(shown: float) -> float:
        return _BOTTOM + (shown - y_ticks[0]) * y_step

    def label(tick: float) -> str:
        return digits(tick).replace(".", ",").replace("-", "−")

    grid = "".join(f"M{across(x):.2f} {_TOP}V{_BOTTOM}" for x in x_ticks)
    grid += "".join(f"M{_LEFT} {up(y):.2f}H{right}" for y in y_ticks)
    path, pen = [], "M"
    for x, y in curve:
        if math.isfinite(x + y):
            path.append(f"{pen}{across(x * x_scale):.2f} {up(y * y_scale):.2f}")
            pen = "L"
        else:
            pen = "M"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{_HEIGHT}mm" '
        f'viewBox="0 0 {width} {_HEIGHT}" font-size="{_LETTER}">',
        f'<path d="{grid}" stroke="#d4d4d4" stroke-width=".12" fill="none"/>',
        f'<path d="M{across(0):.2f} {_TOP}V{_BOTTOM}M{_LEFT} {up(0):.2f}H{right}" stroke="#000" stroke-width=".2"/>',
        f'<path d="{"".join(path)}" stroke="#000" stroke-width=".4" stroke-linejoin="round" fill="none"/>',
        _text(_LEFT - 8.5, _TOP - 2.6, _title(y_axis), "start"),
        *(_text(_LEFT - 1.2, up(y) + 0.9, label(y), "end") for y in y_ticks),
        *(_text(across(x), _BOTTOM + 3.6, label(x)) for x in x_ticks),
        _text((_LEFT + right) / 2 - 4, _BOTTOM + 7.4, _title(x_axis), "start"),
    ]
    if math.isfinite(sum(point)):
        x, y = across(point[0] * x_scale), up(point[1] * y_scale)
        figures = f"({quantity(point[0], x_axis.unit)}; {quantity(point[1], y_axis.unit)})"
        # The figures stand above the frame, where no curve can cross them.
        key = right - 1.2 * len(figures) - 2
        parts += [
            f'<path d="M{across(0):.2f} {y:.2f}H{x:.2f}V{up(0):.2f}" stroke="#000" stroke-width=".15" '
            'stroke-dasharray=".8 .6" fill="none"/>',
            f'<circle cx="{x:.2f}" cy="{y:.2f}" r=".95" stroke="#fff" stroke-width=".25"/>',
            f'<circle cx="{key:.2f}" cy="{_TOP - 3.4}" r=".8"/>',
            _text(key + 1.8, _TOP - 2.6, figures, "start"),
        ]
    return "".join(parts) + "</svg>"
