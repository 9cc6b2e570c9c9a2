"""A building's plan for each wind direction, with its zones and their coefficients. Not to scale."""

from collections.abc import Iterator, Mapping
from typing import Any

from lastro.reports.drawings.lettering import text
from lastro.reports.drawings.wind_marks import arrow, figure, line, sheet

_WIDTH, _HEIGHT = 170, 66
_LONG, _TOP, _BOTTOM = 52, 16, 46
_RIDGE = (_TOP + _BOTTOM) / 2


def draw(data: Mapping[str, Any]) -> str:
    """`data` has `a`, `b`, `x_0` and `x_90` in metres, and each `Ce_DIRECTION_ZONE`."""
    return sheet(_WIDTH, _HEIGHT, [*_along(data, 19), *_across(data, 103)])


def _outline(left: float, title: str) -> Iterator[str]:
    right = left + _LONG
    yield text(left + _LONG / 2, 3.5, title)
    box = f'x="{left}" y="{_TOP}" width="{_LONG}" height="{_BOTTOM - _TOP}"'
    yield f'<rect {box} fill="#f2f2f2" stroke="#000" stroke-width=".45"/>'
    yield line((left, _RIDGE), (right, _RIDGE), width=0.3)


def _zone(x: float, y: float, name: str, value: float) -> str:
    return text(x, y - 0.6, name) + text(x, y + 2.6, figure(value))


def _metres(value: float) -> str:
    return f"{figure(value, signed=False)} m"


def _along(data: Mapping[str, Any], left: float) -> Iterator[str]:
    yield from _outline(left, "Vento a 0°")
    edges = (left, left + _LONG / 4, left + _LONG / 2, left + _LONG)
    lengths = (data["x_0"], data["a"] / 2 - data["x_0"], data["a"] / 2)
    for index, roof in enumerate(("EG", "FH", "IJ")):
        middle, wall = (edges[index] + edges[index + 1]) / 2, data[f"Ce_0_A{index + 1}"]
        yield _zone(middle, _TOP - 4.2, f"B{index + 1}", wall)
        yield _zone(middle, _RIDGE - 7.5, roof[1], data[f"Ce_0_{roof}"])
        yield _zone(middle, _RIDGE + 7.5, roof[0], data[f"Ce_0_{roof}"])
        yield _zone(middle, _BOTTOM + 4.2, f"A{index + 1}", wall)
        yield text(middle, _BOTTOM + 12.2, _metres(lengths[index]))
    yield from (line((x, _TOP - 2), (x, _BOTTOM + 2), dashed=True) for x in edges[1:3])
    yield line((left, _BOTTOM + 13.2), (edges[-1], _BOTTOM + 13.2), width=0.15)
    yield from (line((x, _BOTTOM + 12), (x, _BOTTOM + 14.4), width=0.15) for x in edges)
    yield _zone(left - 5, _RIDGE, "C", data["Ce_0_C"])
    yield _zone(edges[-1] + 5, _RIDGE, "D", data["Ce_0_D"])
    yield arrow((left - 18, _RIDGE), (left - 10, _RIDGE), width=0.45)


def _across(data: Mapping[str, Any], left: float) -> Iterator[str]:
    yield from _outline(left, "Vento a 90°")
    middle, right, split = left + _LONG / 2, left + _LONG, _BOTTOM - 11
    yield _zone(middle, _TOP - 4.2, "B", data["Ce_90_B"])
    yield _zone(middle, _RIDGE - 7.5, "GH", data["Ce_90_GH"])
    yield _zone(middle, _RIDGE + 7.5, "EF", data["Ce_90_EF"])
    yield _zone(middle, _BOTTOM + 4.2, "A", data["Ce_90_A"])
    for x, face in ((left - 5, "C"), (right + 5, "D")):
        yield _zone(x, (split + _BOTTOM) / 2, f"{face}1", data["Ce_90_C1"])
        yield _zone(x, (split + _TOP) / 2, f"{face}2", data["Ce_90_C2"])
        yield line((x - 5, split), (x + 5, split), dashed=True)
    chain = left - 11.5
    yield line((chain, _TOP), (chain, _BOTTOM), width=0.15)
    yield from (line((chain - 1.2, y), (chain + 1.2, y), width=0.15) for y in (_TOP, split, _BOTTOM))
    for y, length in (((split + _BOTTOM) / 2, data["x_90"]), ((split + _TOP) / 2, data["b"] - data["x_90"])):
        yield f'<g transform="rotate(-90 {chain - 1.2:.2f} {y:.2f})">{text(chain - 1.2, y, _metres(length))}</g>'
    yield arrow((middle, _BOTTOM + 17), (middle, _BOTTOM + 9), width=0.45)
