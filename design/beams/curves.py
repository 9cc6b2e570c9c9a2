"""A beam's exact deflected shape, as a polynomial on each interval between the points where something changes.

A curve's last axis holds EI times the deflection and its four derivatives, at the start of the interval. Deflection
and load are positive downward, and a moment is positive when it sags.
"""

from math import factorial
from typing import Any

import numpy as np

from lastro.design.beams.influence import influence

ORDERS = 5
_FACTORIALS = np.array([factorial(order) for order in range(ORDERS)], dtype=float)
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
# By a curve's degree: where its peak is first looked for, and the Newton steps that refine it. A parabola needs one.
_SEARCH = {2: (np.linspace(0, 1, 3), 1), 4: (np.linspace(0, 1, 13), 4)}
_TIE = 1e-11


def moment(curve: Any) -> Any:
    return -curve[..., 2:]


def shear(curve: Any) -> Any:
    return -curve[..., 3:]


def value(curve: Any, offset: Any) -> Any:
    """At that distance from the start of the interval."""
    total = curve[..., -1] + 0.0 * offset
    for order in reversed(range(curve.shape[-1] - 1)):
        total *= offset / (order + 1)
        total += curve[..., order]
    return total


def slack(values: Any) -> float:
    """Values this close are equal. Of equal peaks the first is taken, so that round-off never picks what is printed."""
    return _TIE * float(np.abs(values).max(initial=0.0))


def first_greatest(values: Any, within: float) -> Any:
    return (values >= values.max(axis=-1, keepdims=True) - within).argmax(axis=-1)


def _taken(values: Any, index: Any) -> Any:
    return np.take_along_axis(values, index[..., None], -1)[..., 0]


def peak(curve: Any, widths: Any) -> tuple[Any, Any, Any]:
    """The greatest value of each curve [..., interval, order], with its interval and its offset there."""
    start, end = curve[..., 0], value(curve, widths)
    best = np.maximum(start, end)
    tie = max(slack(start), slack(end), slack(value(curve, widths / 2)))
    offset = np.where(end > start + tie, widths, 0.0)
    if curve.shape[-1] > 2:
        # Only an interval that could rise above all the ends is searched.
        bulge = value(np.maximum(-curve[..., 2:], 0), widths) * widths**2 / 8
        rising = np.nonzero((bulge > tie) & (best + bulge >= best.max(axis=-1, keepdims=True)))
        best[rising], offset[rising] = _summit(curve[rising], widths[rising[-1]], tie)
    interval = first_greatest(best, tie)
    return _taken(best, interval), interval, _taken(offset, interval)


def _summit(curve: Any, widths: Any, tie: float) -> tuple[Any, Any]:
    """The greatest value of each curve [interval, order] on its own interval, and its offset."""
    samples, steps = _SEARCH[curve.shape[-1] - 1]
    values = value(curve[:, None, :], widths[:, None] * samples)
    sample = first_greatest(values, tie)
    best, offset = _taken(values, sample), widths * samples[sample]
    for _ in range(steps):
        bend = value(curve[:, 2:], offset)
        step = np.divide(value(curve[:, 1:], offset), bend, out=np.zeros_like(bend), where=bend < 0)
        trial = np.clip(offset - step, 0, widths)
        found = value(curve, trial)
        offset, best = np.where(found > best + tie, (trial, found), (offset, best))
    return best, offset


class Plane:
    """The beam in one plane of bending. `edges` bound the intervals; they take in `nodes` and every load's ends."""

    def __init__(self, nodes: Any, ends: tuple[str, str], edges: Any) -> None:
        self.nodes, self.edges = nodes, edges
        self._lengths = np.diff(nodes)
        self._influence = influence(nodes, ends)
        self._element = np.searchsorted(nodes, edges[:-1], side="right") - 1
        self._offsets = edges[:-1] - nodes[self._element]
        self._units: dict[tuple[float, float], tuple[Any, Any]] = {}

    def unit(self, start: float, end: float) -> tuple[Any, Any]:
        """The curve and the upward force on each node, for a unit line load, or a unit point load if start is end."""
        if (start, end) not in self._units:
            curve = self._curve(start, end)
            forces = np.diff(np.concatenate([[0.0], *zip(*self._end_shears(curve), strict=True), [0.0]]))[::2]
            self._units[start, end] = curve, forces + (self.nodes == start) * (start == end)
        return self._units[start, end]

    def _end_shears(self, curve: Any) -> tuple[Any, Any]:
        at = np.searchsorted(self.edges, self.nodes)
        last = at[1:] - 1
        return shear(curve)[at[:-1], 0], value(shear(curve)[last], np.diff(self.edges)[last])

    def _curve(self, start: float, end: float) -> Any:
        count = len(self._lengths)
        moved, inside, far = np.zeros((count + 1, 2)), np.zeros((len(self._offsets), ORDERS)), np.zeros((count, ORDERS))
        for element, (left, length) in enumerate(zip(self.nodes, self._lengths, strict=False)):
            right = self.nodes[element + 1]
            low, high = max(start, left), min(end, right)
            if start == end and (left <= start < right or start == self.nodes[-1] == right):
                spots, weight, terms = np.array([start]), 1.0, [(start, 3, 1.0)]
            elif high > low:
                spots, weight, terms = low + (high - low) * _GAUSS, (high - low) / 2, [(low, 4, 1.0), (high, 4, -1.0)]
            else:
                continue
            powers = np.vander((spots - left) / length, 4, increasing=True).sum(axis=0)
            moved += weight * np.tensordot(powers, self._influence[element], 1)
            here = self._element == element
            for position, order, sign in terms:
                inside[here] += sign * _singular(self.edges[:-1][here] - position, order)
                far[element] += sign * _singular(np.array([right - position]), order)[0]
        return inside + self._unloaded(moved[:-1], moved[1:] - far[:, :2])

    def _unloaded(self, near: Any, far: Any) -> Any:
        """The cubic of each element that has those deflections and slopes at its ends."""
        lengths = self._lengths
        chord = (far[:, 0] - near[:, 0]) / lengths
        second = (6 * chord - 4 * near[:, 1] - 2 * far[:, 1]) / lengths
        third = 6 * (near[:, 1] + far[:, 1] - 2 * chord) / lengths**2
        cubic = np.column_stack([near, second, third, np.zeros_like(third)])[self._element]
        return np.column_stack([value(cubic[:, order:], self._offsets) for order in range(ORDERS)])


def _singular(distance: Any, order: int) -> Any:
    """Macaulay's bracket of that order over its factorial, and its derivatives."""
    powers = np.maximum(order - np.arange(ORDERS), 0)
    terms = distance[:, None] ** powers / _FACTORIALS[powers]
    return np.where((distance[:, None] >= 0) & (np.arange(ORDERS) <= order), terms, 0.0)
