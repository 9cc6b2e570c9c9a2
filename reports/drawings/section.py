"""A cross-section to scale, with its centroidal axes and its dimensions."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from html import escape

from lastro.design.result import SectionSummary
from lastro.grammar.quantities import format_number

Sizes = Mapping[str, float]
# A corner of an outline: x from the left edge, y from the top, and the radius that rounds it.
Corner = tuple[float, float, float]

# Millimetres on paper.
_WIDTH = 62.0
_ROOM = (35.0, 38.0)
_CENTRE = (27.3, 30.0)
_TEXT = 2.8
_TICK = 0.6
_OVERHANG = 3.0
_OFFSET = 6.5


def _number(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


class _Sheet:
    """Draws in the section's own centimetres, with offsets in millimetres of paper."""

    def __init__(self, width: float, depth: float, unit: str) -> None:
        self.width, self.depth, self.unit = width, depth, unit
        self.scale = min(_ROOM[0] / width, _ROOM[1] / depth)
        self.outline: list[str] = []
        self.lines: list[str] = []
        self.axes: list[str] = []
        self.labels: list[str] = []
        self.foot = self.y(depth) + 2

    def x(self, x: float) -> float:
        return _CENTRE[0] + (x - self.width / 2) * self.scale

    def y(self, y: float) -> float:
        return _CENTRE[1] + (y - self.depth / 2) * self.scale

    def figure(self, length: float) -> str:
        return format_number(length * (10 if self.unit == "mm" else 1), 5)

    def label(self, x: float, y: float, text: str, attributes: str = "") -> None:
        self.labels.append(f'<text x="{_number(x)}" y="{_number(y)}"{attributes}>{text}</text>')

    def polygon(self, corners: list[Corner]) -> None:
        points = [complex(self.x(x), self.y(y)) for x, y, _ in corners]
        for index, point in enumerate(points):
            command, radius = "L" if index else "M", corners[index][2] * self.scale
            if not radius:
                self.outline.append(command + _point(point))
                continue
            back, on = ((other - point) / abs(other - point) for other in _neighbours(points, index))
            arc = f"A{_number(radius)} {_number(radius)} 0 0 {int((on / back).imag < 0)} "
            self.outline.append(command + _point(point + back * radius) + arc + _point(point + on * radius))
        self.outline.append("Z")

    def frame(self, across: float, down: float, radius: float = 0) -> None:
        """A rectangle set in from the section's edges; with the right radius, a circle."""
        right, bottom = self.width - across, self.depth - down
        self.polygon([(across, down, radius), (right, down, radius), (right, bottom, radius), (across, bottom, radius)])

    def centroid(self, x: float, y: float) -> None:
        across, down, right, top = self.x(x), self.y(y), self.x(self.width) + _OVERHANG, self.y(0) - _OVERHANG
        self.axes += [_line(self.x(0) - 2, down, right, down), _line(across, top, across, self.y(self.depth) + 2)]
        # Near the top, the letter drops clear of the flange's extension lines.
        self.label(right + 0.4, down + (2 if down - self.y(0) < 4 else 0.7), "x", ' font-style="italic"')
        self.label(across + 0.7, top + 1, "y", ' font-style="italic"')

    def _ticks(self, *points: tuple[float, float]) -> None:
        self.lines += [_line(x - _TICK, y + _TICK, x + _TICK, y - _TICK) for x, y in points]

    def breadth(self, start: float, end: float, below: bool = False, prefix: str = "") -> None:
        """A horizontal dimension over or under the section."""
        edge, away = (self.y(self.depth), 1) if below else (self.y(0), -1)
        left, right, level = self.x(start), self.x(end), edge + away * _OFFSET
        self.foot = max(self.foot, level + 1)
        self.lines += [_line(x, edge + away, x, level + away) for x in (left, right)]
        self.lines.append(_line(left - 1, level, right + 1, level))
        self._ticks((left, level), (right, level))
        text, middle = prefix + self.figure(end - start), ' text-anchor="middle"'
        if right - left > len(text) * _TEXT / 2 + 1 or not below:
            self.label((left + right) / 2, level - (0.9 if right - left > 8 else 1.4), text, middle)
        else:
            self.label(right + 1.4, level + 1, text)

    def height(self) -> None:
        top, bottom, level = self.y(0), self.y(self.depth), self.x(0) - _OFFSET + 1
        self.lines += [_line(self.x(0) - 1, y, level - 1, y) for y in (top, bottom)]
        self.lines.append(_line(level, top - 1, level, bottom + 1))
        self._ticks((level, top), (level, bottom))
        x, y = level - 1.2, (top + bottom) / 2
        self.label(
            x, y, self.figure(self.depth), f' text-anchor="middle" transform="rotate(-90 {_number(x)} {_number(y)})"'
        )

    def flange(self, start: float, end: float, tip: float) -> None:
        """A thickness measured downwards, to the right of the section."""
        top, bottom, level = self.y(start), self.y(end), self.x(self.width) + _OFFSET
        self.lines += [_line(self.x(tip) + 1, y, level + 0.8, y) for y in (top, bottom)]
        self.lines.append(_line(level, top - 1.5, level, bottom + 1.5))
        self._ticks((level, top), (level, bottom))
        self.label(level + 1.4, (top + bottom) / 2 + 1, self.figure(end - start))

    def web(self, start: float, end: float, at: float) -> None:
        """A thickness measured across, with its figure to the right."""
        left, right, level = self.x(start), self.x(end), self.y(at)
        self.lines.append(_line(left - 1.5, level, right + 2, level))
        self._ticks((left, level), (right, level))
        self.label(right + 2.5, level + 1, self.figure(end - start))

    def svg(self, name: str) -> str:
        self.label(_CENTRE[0], self.foot + 3.4, f"cotas em {self.unit}", ' text-anchor="middle"')
        top = self.y(0) - _OFFSET - _TEXT - 1.4
        width, height = _number(_WIDTH), _number(self.foot + 4.4 - top)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="0 {_number(top)} {width} {height}" role="img" aria-label="Seção {escape(name)}">'
            f'<path d="{"".join(self.outline)}" fill="#ccc" fill-rule="evenodd" stroke="#000" stroke-width="0.2"/>'
            f'<path d="{"".join(self.axes)}" fill="none" stroke="#000" stroke-width="0.12" '
            'stroke-dasharray="2.4 0.6 0.4 0.6"/>'
            f'<path d="{"".join(self.lines)}" fill="none" stroke="#000" stroke-width="0.12"/>'
            f'<g font-size="{_TEXT}" fill="#000">{"".join(self.labels)}</g></svg>'
        )


def _neighbours(points: list[complex], index: int) -> tuple[complex, complex]:
    return points[index - 1], points[(index + 1) % len(points)]


def _point(point: complex) -> str:
    return f"{_number(point.real)} {_number(point.imag)}"


def _line(x1: float, y1: float, x2: float, y2: float) -> str:
    return f"M{_point(complex(x1, y1))}L{_point(complex(x2, y2))}"


def _outstand(p: Sizes, root: float, tip: float, thickness: float) -> list[Corner]:
    """A top flange's right-hand side: down its tip, and back under it to the web."""
    rise = p.get("taper", 0) * (tip - root) / 2
    return [(tip, 0, 0), (tip, thickness - rise, 0), (root, thickness + rise, p.get("r", 0))]


def _turned_over(corners: list[Corner], depth: float) -> list[Corner]:
    return [(x, depth - y, radius) for x, y, radius in reversed(corners)]


def _mirrored(corners: list[Corner], width: float) -> list[Corner]:
    return [(width - x, y, radius) for x, y, radius in reversed(corners)]


def _i_or_t(p: Sizes) -> _Sheet:
    depth, top, bottom = p["d"], p["bf_top"], p.get("bf_bottom")
    sheet = _Sheet(max(top, bottom or 0), depth, "mm")
    middle = sheet.width / 2
    root = middle + p["tw"] / 2
    side = _outstand(p, root, middle + top / 2, p["tf_top"])
    if bottom:
        side += _turned_over(_outstand(p, root, middle + bottom / 2, p["tf_bottom"]), depth)
    else:
        side.append((root, depth, 0))
    sheet.polygon(side + _mirrored(side, sheet.width))
    sheet.centroid(middle, p["yc"])
    sheet.height()
    sheet.breadth(middle - top / 2, middle + top / 2)
    sheet.flange(0, p["tf_top"], middle + top / 2)
    if bottom and (bottom, p["tf_bottom"]) != (top, p["tf_top"]):
        sheet.breadth(middle - bottom / 2, middle + bottom / 2, below=True)
        sheet.flange(depth - p["tf_bottom"], depth, middle + bottom / 2)
    # Midway between the axis and the farther flange, clear of both.
    far = depth - p.get("tf_bottom", 0) if 2 * p["yc"] <= depth else p["tf_top"]
    sheet.web(root - p["tw"], root, (p["yc"] + far) / 2)
    return sheet


def _channel(p: Sizes) -> _Sheet:
    sheet = _Sheet(p["bf"], p["d"], "mm")
    flange = _outstand(p, p["tw"], p["bf"], p["tf"])
    sheet.polygon([(0, 0, 0), *flange, *_turned_over(flange, p["d"]), (0, p["d"], 0)])
    sheet.centroid(p["x"], p["d"] / 2)
    sheet.height()
    sheet.breadth(0, p["bf"])
    sheet.flange(0, p["tf"], p["bf"])
    sheet.web(0, p["tw"], 0.7 * p["d"])
    return sheet


def _legs(heel: float, leg: float, depth: float, t: float) -> list[Corner]:
    outline = ((0, 0), (leg, 0), (leg, t), (t, t), (t, depth), (0, depth))
    return [(heel + x, y, 0) for x, y in outline]


def _angle(p: Sizes) -> _Sheet:
    depth, leg, t = p["b"], p["b_short"], p["t"]
    sheet = _Sheet(leg, depth, "mm")
    sheet.polygon(_turned_over(_legs(0, leg, depth, t), depth))
    sheet.centroid(p["x"], depth - p["yc"])
    sheet.height()
    sheet.breadth(0, leg, below=True)
    sheet.flange(depth - t, depth, leg)
    # The minor principal axis, by Mohr's circle.
    cosine = max(-1.0, min(1.0, (p["Ix"] - p["Iy"]) / (p["Iu"] - p["Iv"])))
    turn, reach = math.acos(cosine) / 2, 0.36 * depth * sheet.scale
    x, y, across, down = sheet.x(p["x"]), sheet.y(depth - p["yc"]), reach * math.sin(turn), reach * math.cos(turn)
    sheet.axes += [
        _line(x - across / 2, y - down / 2, x + across, y + down),
        _line(x - down / 2, y + across / 2, x + down, y - across),
    ]
    sheet.label(x + down + 0.4, y - across, "u", ' font-style="italic"')
    sheet.label(x - across / 2 + 0.2, y - down / 2 - 0.8, "v", ' font-style="italic"')
    return sheet


def _double_angle(p: Sizes) -> _Sheet:
    leg, gap = p["bf"] / 2, p["gap"]
    sheet = _Sheet(2 * leg + gap, p["d"], "mm")
    one = _legs(leg + gap, leg, p["d"], p["t"])
    sheet.polygon(one)
    sheet.polygon(_mirrored(one, sheet.width))
    sheet.centroid(sheet.width / 2, p["yc"])
    sheet.height()
    sheet.breadth(0, leg)
    sheet.flange(0, p["t"], sheet.width)
    if gap:
        sheet.breadth(leg, leg + gap, below=True)
    return sheet


def _hollow_rectangle(p: Sizes) -> _Sheet:
    sheet = _Sheet(p["bf"], p["d"], "mm")
    sheet.frame(0, 0, p.get("r", 0))
    sheet.frame(p["tw"], p["tf"], max(0, p.get("r", 0) - p["tw"]))
    sheet.centroid(p["bf"] / 2, p["d"] / 2)
    sheet.height()
    sheet.breadth(0, p["bf"])
    if "t" not in p:
        sheet.flange(0, p["tf"], p["bf"])
    sheet.web(p["bf"] - p["tw"], p["bf"], 0.68 * p["d"])
    return sheet


def _round(p: Sizes) -> _Sheet:
    diameter = p["D"]
    sheet = _Sheet(diameter, diameter, "mm" if "mass" in p else "cm")
    sheet.frame(0, 0, diameter / 2)
    if "t" in p:
        sheet.frame(p["t"], p["t"], diameter / 2 - p["t"])
        sheet.flange(diameter - p["t"], diameter, diameter / 2)
    sheet.centroid(diameter / 2, diameter / 2)
    sheet.breadth(0, diameter, prefix="Ø ")
    return sheet


def _rectangle(p: Sizes) -> _Sheet:
    sheet = _Sheet(p["b"], p["h"], "cm")
    sheet.frame(0, 0)
    sheet.centroid(p["b"] / 2, p["h"] / 2)
    sheet.height()
    sheet.breadth(0, p["b"])
    return sheet


_DRAW: Mapping[str, Callable[[Sizes], _Sheet]] = {
    "I": _i_or_t,
    "T": _i_or_t,
    "U": _channel,
    "L": _angle,
    "2L": _double_angle,
    "box": _hollow_rectangle,
    "rect_tube": _hollow_rectangle,
    "round_tube": _round,
    "round_bar": _round,
    "rectangle": _rectangle,
}


def section_svg(section: SectionSummary) -> str:
    """Inline SVG, or "" for a section whose outline is not known."""
    shape = section.properties.get("shape")
    if shape is None or shape.value not in _DRAW:
        return ""
    sizes = ((key, float(given.value)) for key, given in section.properties.items() if not isinstance(given.value, str))
    return _drawn(section.name, str(shape.value), tuple(sizes))


@lru_cache(maxsize=256)
def _drawn(name: str, shape: str, sizes: tuple[tuple[str, float], ...]) -> str:
    return _DRAW[shape](dict(sizes)).svg(name)
