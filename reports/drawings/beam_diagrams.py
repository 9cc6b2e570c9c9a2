"""A beam's envelopes of shear, moment and deflection, one under another, with each span's peaks."""

from collections.abc import Mapping
from typing import Any

from lastro.grammar.units import parse_unit
from lastro.reports.drawings.beam_parts import LETTER, Axis, Labels, figure, path, svg
from lastro.reports.drawings.lettering import text
from lastro.reports.maths.rounding import unit_text

_HEIGHT, _MARGIN, _BESIDE = 17.0, 4.4, 5.0
# A peak under this share of the greatest is not lettered.
_SLIGHT = 0.005


def _symbol(symbol: str, y: float) -> str:
    subscript = f'<tspan dy=".6" font-size="2.1">{symbol[1:]}</tspan>' if symbol[1:] else ""
    return f'<text x="0" y="{y:.2f}"><tspan font-style="italic">{symbol[0]}</tspan>{subscript}</text>'


def _chart(axis: Axis, chart: Mapping[str, Any], top: float) -> list[str]:
    sign = 1 if chart["downward"] else -1
    heights = [0.0, *(sign * value for _, value in chart["peaks"])]
    scale = _HEIGHT / ((max(heights) - min(heights)) or 1)
    zero = top - min(heights) * scale if any(heights) else top + _HEIGHT / 2

    def y(value: float) -> float:
        return float(zero + sign * value * scale)

    # Each bound is drawn only on its own side of the axis, where it is the one that is checked.
    upper = [f"{axis.x(at):.2f} {y(max(high, 0)):.2f}" for at, _, high in chart["outline"]]
    lower = [f"{axis.x(at):.2f} {y(min(low, 0)):.2f}" for at, low, _ in reversed(chart["outline"])]
    parts = [path(f"M{'L'.join([*upper, *lower])}z", 0.25, "#e2e2e2"), *axis.beam(zero, 1.5, 0.3)]
    middle = top + _HEIGHT / 2
    parts += [
        _symbol(chart["symbol"], middle - 0.8),
        text(0, middle + 3, f"({unit_text(parse_unit(chart['unit']))})", "start"),
    ]
    labels, greatest = Labels(), max(map(abs, heights))
    # The peaks come in pairs: a span's greatest, then its least.
    marked = [peak for index, peak in enumerate(chart["peaks"]) if peak[1] * (-1) ** index > _SLIGHT * greatest]
    if chart["symbol"][0] == "M":
        walls = [edge for edge, end in zip((0, -1), axis.ends, strict=True) if end == "fixed"]
        marked += [(at, low) for at, low, _ in (chart["outline"][edge] for edge in walls) if low < -_SLIGHT * greatest]
    for at, value in sorted(marked, key=lambda peak: -abs(peak[1])):
        # The lesser side of a step would be lettered across the greater.
        if any(abs(axis.x(at) - axis.x(near)) < _BESIDE and other / value > 1.01 for near, other in marked):
            continue
        beside = max(y(value), zero + 1.2) + LETTER + 0.2 if sign * value > 0 else y(value) - 1
        parts.append(labels.place(axis.x(at), beside, figure(value, chart["unit"], bare=True)))
    return parts


def draw(data: Mapping[str, Any]) -> str:
    axis, pitch = Axis(data), _HEIGHT + 2 * _MARGIN
    parts = [
        part for index, chart in enumerate(data["charts"]) for part in _chart(axis, chart, _MARGIN + index * pitch)
    ]
    return svg(pitch * len(data["charts"]), parts)
