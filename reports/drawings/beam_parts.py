"""What the drawings of a beam share: its scale, its supports and its lettering. Lengths are millimetres on paper."""

from collections.abc import Mapping
from typing import Any

from lastro.grammar.units import parse_unit
from lastro.reports.drawings.lettering import text
from lastro.reports.maths.rounding import quantity

WIDTH, LEFT, RIGHT = 166, 26, 158
LETTER = 2.8
_GLYPH = 0.5 * LETTER  # the width of a digit


def figure(value: float, unit: str, bare: bool = False) -> str:
    text = quantity(value, parse_unit(unit))
    return text.partition(" ")[0] if bare else text


def path(outline: str, width: float = 0.2, fill: str = "none", stroke: str = "#000") -> str:
    return f'<path d="{outline}" stroke="{stroke}" stroke-width="{width}" stroke-linejoin="round" fill="{fill}"/>'


def svg(height: float, parts: list[str]) -> str:
    size = f'width="{WIDTH}mm" height="{height:.1f}mm" viewBox="0 0 {WIDTH} {height:.1f}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="{LETTER}">{"".join(parts)}</svg>'


class Labels:
    """Figures that are left out where they would run into an earlier one."""

    def __init__(self) -> None:
        self._taken: list[tuple[float, float, float]] = []

    def place(self, x: float, y: float, content: str) -> str:
        half = len(content) * _GLYPH / 2
        x = min(max(x, LEFT - 4 + half), WIDTH - half - 0.5)
        if any(abs(x - a) < half + other + 0.8 and abs(y - b) < LETTER for a, b, other in self._taken):
            return ""
        self._taken.append((x, y, half))
        return text(x, y, content)


class Axis:
    """`data` has `nodes`, `supports` and `rods` in cm from the left end, and the two `ends`."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.nodes, self.supports, self.rods, self.ends = (data[key] for key in ("nodes", "supports", "rods", "ends"))

    def x(self, position: float) -> float:
        return float(LEFT + (RIGHT - LEFT) * position / self.nodes[-1])

    def beam(self, y: float, size: float, width: float) -> list[str]:
        """The beam as a line on its supports, which are `size` high."""
        parts = [path(f"M{LEFT} {y:.2f}H{RIGHT}", width)]
        walls = {
            at: side for at, side, end in zip((0, self.nodes[-1]), (-1, 1), self.ends, strict=True) if end == "fixed"
        }
        for position in self.supports:
            x = self.x(position)
            if position in walls:
                steps = (y + size * (step / 2 - 1) for step in range(4))
                hatch = "".join(f"M{x:.2f} {at:.2f}l{walls[position] * size / 2} {size / 2}" for at in steps)
                parts += [path(f"M{x:.2f} {y - size:.2f}v{2 * size}", 0.4), path(hatch, 0.15)]
            else:
                parts.append(path(f"M{x:.2f} {y:.2f}l{-0.6 * size:.2f} {size}h{1.2 * size:.2f}z", fill="#fff"))
        ring = f'cy="{y:.2f}" r="{size / 3.5:.2f}" stroke="#000" stroke-width=".2" fill="#fff"'
        return parts + [f'<circle cx="{self.x(rod):.2f}" {ring}/>' for rod in self.rods]
