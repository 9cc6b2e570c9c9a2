"""Area, inertia and plastic modulus of a figure made of rectangles. y runs down from the top face."""

import math
from collections.abc import Sequence
from typing import NamedTuple

_SLICES = 64
_FILLET_AREA = 1 - math.pi / 4
_FILLET_CENTROID = (10 - 3 * math.pi) / (12 - 3 * math.pi)


class Plate(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    def mirrored(self) -> "Plate":
        """Across x = 0."""
        return self._replace(x=-self.x - self.width)

    def flipped(self, depth: float) -> "Plate":
        """Across y = depth / 2."""
        return self._replace(y=depth - self.y - self.height)


class Axis(NamedTuple):
    """Figures for bending about one axis. Positions are measured across it."""

    area: float
    centroid: float
    inertia: float
    plastic_axis: float
    plastic_modulus: float


def about_x(plates: Sequence[Plate]) -> Axis:
    return _axis([(plate.y, plate.height, plate.width) for plate in plates])


def about_y(plates: Sequence[Plate]) -> Axis:
    return _axis([(plate.x, plate.width, plate.height) for plate in plates])


def _axis(bands: Sequence[tuple[float, float, float]]) -> Axis:
    area = sum(depth * breadth for _, depth, breadth in bands)
    centroid = sum(depth * breadth * (start + depth / 2) for start, depth, breadth in bands) / area
    plastic = _halving_line(bands, area)
    inertia = modulus = 0.0
    for start, depth, breadth in bands:
        inertia += breadth * depth * (depth**2 / 12 + (start + depth / 2 - centroid) ** 2)
        near, far = start - plastic, start + depth - plastic
        modulus += breadth * (far * abs(far) - near * abs(near)) / 2
    return Axis(area, centroid, inertia, plastic, modulus)


def _halving_line(bands: Sequence[tuple[float, float, float]], area: float) -> float:
    edges = sorted(edge for start, depth, breadth in bands for edge in ((start, breadth), (start + depth, -breadth)))
    position, breadth, missing = edges[0][0], 0.0, area / 2
    for edge, change in edges:
        gained = breadth * (edge - position)
        if gained >= missing:
            break
        position, breadth, missing = edge, breadth + change, missing - gained
    return position + missing / breadth


def outstand(root: float, length: float, thickness: float, taper: float) -> list[Plate]:
    """A top flange from x = root to its tip. `thickness` is the mean; a tapered one is cut into slices."""
    count = _SLICES if taper else 1
    step = length / count
    return [Plate(root + i * step, 0, step, thickness + taper * (length / 2 - (i + 0.5) * step)) for i in range(count)]


def fillet(x: float, y: float, radius: float) -> list[Plate]:
    """The fillet in the corner at (x, y), as the square that has its area and its centroid."""
    side = radius * math.sqrt(_FILLET_AREA)
    inset = radius * _FILLET_CENTROID - side / 2
    return [Plate(x + inset, y + inset, side, side)] if radius else []
