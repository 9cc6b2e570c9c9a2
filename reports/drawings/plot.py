"""A curve with one point marked on it. Lengths are millimetres on paper."""

import math
from collections.abc import Sequence
from functools import lru_cache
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


def _ticks(least: float, greatest: float) -> tuple[float, ...]:
    """Round numbers that take in zero and both values."""
    low, high = min(0, least), max(0, greatest)
    rough = ((high - low) or 1) / _MOST_TICKS
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 2.5, 5, 10) if decade * factor >= rough * 0.999)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return tuple(round(index * step, 12) for index in range(first, max(last, first + 1) + 1))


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


class _Scale(NamedTuple):
    """Where an axis's values lie on the paper. `ticks` are in its unit, of which a base unit is `factor`."""

    ticks: tuple[float, ...]
    factor: float
    start: float
    end: float

    def at(self, shown: float) -> float:
        return self.start + (shown - self.ticks[0]) * ((self.end - self.start) / (self.ticks[-1] - self.ticks[0]))


def _label(tick: float) -> str:
    return digits(tick).replace(".", ",").replace("-", "−")


@lru_cache(maxsize=64)
def _chart(across: _Scale, up: _Scale, titles: tuple[str, str], curve: tuple[Point, ...]) -> str:
    """All but the point. Many members lie on one curve."""
    right = across.end
    grid = "".join(f"M{across.at(x):.2f} {_TOP}V{_BOTTOM}" for x in across.ticks)
    grid += "".join(f"M{_LEFT} {up.at(y):.2f}H{right}" for y in up.ticks)
    axes = f"M{across.at(0):.2f} {_TOP}V{_BOTTOM}M{_LEFT} {up.at(0):.2f}H{right}"
    path, pen = [], "M"
    for x, y in curve:
        if math.isfinite(x + y):
            path.append(f"{pen}{across.at(x * across.factor):.2f} {up.at(y * up.factor):.2f}")
            pen = "L"
        else:
            pen = "M"
    parts = [
        f'<path d="{grid}" stroke="#d4d4d4" stroke-width=".12" fill="none"/>',
        f'<path d="{axes}" stroke="#000" stroke-width=".2"/>',
        f'<path d="{"".join(path)}" stroke="#000" stroke-width=".4" stroke-linejoin="round" fill="none"/>',
        _text(_LEFT - 8.5, _TOP - 2.6, titles[1], "start"),
        *(_text(_LEFT - 1.2, up.at(y) + 0.9, _label(y), "end") for y in up.ticks),
        *(_text(across.at(x), _BOTTOM + 3.6, _label(x)) for x in across.ticks),
        _text((_LEFT + right) / 2 - 4, _BOTTOM + 7.4, titles[0], "start"),
    ]
    return "".join(parts)


def plot_svg(x_axis: Axis, y_axis: Axis, curve: Sequence[Point], point: Point, width: int) -> str:
    """Values are in base units. The curve is interrupted where it is undefined."""
    x_factor, y_factor = x_axis.unit.from_base(1.0), y_axis.unit.from_base(1.0)
    xs, ys = zip(*[pair for pair in (*curve, point) if math.isfinite(pair[0] + pair[1])] or [(0, 0)], strict=True)
    across = _Scale(_ticks(min(xs) * x_factor, max(xs) * x_factor), x_factor, _LEFT, width - 4)
    up = _Scale(_ticks(min(ys) * y_factor, max(ys) * y_factor), y_factor, _BOTTOM, _TOP)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{_HEIGHT}mm" '
        f'viewBox="0 0 {width} {_HEIGHT}" font-size="{_LETTER}">',
        _chart(across, up, (_title(x_axis), _title(y_axis)), tuple(curve)),
    ]
    if math.isfinite(sum(point)):
        x, y = across.at(point[0] * x_factor), up.at(point[1] * y_factor)
        figures = f"({quantity(point[0], x_axis.unit)}; {quantity(point[1], y_axis.unit)})"
        # The figures stand above the frame, where no curve can cross them.
        key = across.end - 1.2 * len(figures) - 2
        parts += [
            f'<path d="M{across.at(0):.2f} {y:.2f}H{x:.2f}V{up.at(0):.2f}" stroke="#000" stroke-width=".15" '
            'stroke-dasharray=".8 .6" fill="none"/>',
            f'<circle cx="{x:.2f}" cy="{y:.2f}" r=".95" stroke="#fff" stroke-width=".25"/>',
            f'<circle cx="{key:.2f}" cy="{_TOP - 3.4}" r=".8"/>',
            _text(key + 1.8, _TOP - 2.6, figures, "start"),
        ]
    return "".join(parts) + "</svg>"
