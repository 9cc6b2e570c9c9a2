"""What each piece of a beam's load does to it. Nothing here depends on the section, as the beam is prismatic."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from lastro.design.beams import curves
from lastro.design.beams.loading import Applied, cut
from lastro.design.combinations import Action
from lastro.project.beam_frame import Frame

# Figures kept, against the loads that cause an effect. What lies beyond is round-off, which would leave a moment at a
# pinned end and tell the two halves of a symmetric beam apart.
_FIGURES = 11


@dataclass(frozen=True, slots=True)
class Range:
    """The least and the greatest that an action can cause, over its patterns."""

    least: float
    greatest: float


@lru_cache(maxsize=256)
def _plane(nodes: tuple[float, ...], ends: tuple[str, str], edges: tuple[float, ...]) -> curves.Plane:
    return curves.Plane(np.array(nodes), ends, np.array(edges))


class Response:
    """`curves` is [piece, plane, interval, order]. Plane 0 bends about x; plane 1, on a slope, about y."""

    def __init__(self, frame: Frame, loads: Sequence[Applied], actions: Mapping[str, Action]) -> None:
        self.frame, self.loads = frame, loads
        parts = [
            (piece, start, end, applied.components(frame.slope))
            for index, applied in enumerate(loads)
            for piece, start, end in cut(frame, index, applied, actions[applied.load.action])
        ]
        self.pieces = list(dict.fromkeys(part[0] for part in parts))
        self.actions = [name for name in actions if any(piece.action == name for piece in self.pieces)]
        self.owner = np.array([self.actions.index(piece.action) for piece in self.pieces])
        self.kinds = np.array([piece.kind for piece in self.pieces])
        edges = tuple(sorted({*frame.nodes, *frame.rods, *frame.braces, *(at for part in parts for at in part[1:3])}))
        self.edges, self.widths = np.array(edges), np.diff(edges)
        self.nodes = [frame.nodes, *([tuple(sorted((*frame.nodes, *frame.rods)))] if frame.slope else [])]
        planes = [_plane(nodes, frame.ends, edges) for nodes in self.nodes]
        self.curves = np.zeros((len(self.pieces), len(planes), len(self.widths), curves.ORDERS))
        self._forces = [np.zeros((len(self.pieces), len(nodes))) for nodes in self.nodes]
        self._bulk = np.zeros(len(self.actions))
        self.points = np.zeros((len(self.pieces), len(edges)), dtype=bool)
        rows = {piece: row for row, piece in enumerate(self.pieces)}
        for piece, start, end, components in parts:
            row = rows[piece]
            self._bulk[self.owner[row]] += np.hypot(*components) * ((end - start) or 1.0)
            self.points[row, edges.index(start)] |= start == end and components[0] != 0
            for index, plane in enumerate(planes):
                curve, forces = plane.unit(start, end)
                self.curves[row, index] += components[index] * curve
                self._forces[index][row] += components[index] * forces

    def between(self, start: float, end: float) -> slice:
        """The intervals from one edge to another."""
        return slice(*np.searchsorted(self.edges, (start, end)).tolist())

    def locate(self, position: float, within: slice) -> tuple[int, float]:
        interval = min(int(np.searchsorted(self.edges, position, side="right")), within.stop) - 1
        return interval, position - self.edges[interval]

    def by_action(self, acting: Any, plane: Any, order: int, interval: Any, offset: Any) -> Any:
        """[action, row]: that derivative of EI times the deflection, with each row's pieces acting, at its station."""
        count = len(acting)
        rows, pieces = np.nonzero(acting)
        intervals, offsets = (np.broadcast_to(part, count)[rows] for part in (interval, offset))
        parts = curves.value(self.curves[pieces, plane, intervals, order:], offsets)
        found = np.bincount(self.owner[pieces] * count + rows, parts, len(self.actions) * count)
        return self._clean(found.reshape(-1, count), 3 - order)

    def combined(self, weights: Any, within: slice) -> Any:
        """[plane, case, interval, order], from the weights [case, piece]."""
        used = weights.any(axis=0)
        # Not a matrix product, whose threads cost far more than they save at this size.
        return np.einsum("cp,pnik->ncik", weights[:, used], self.curves[used, :, within])

    def _clean(self, values: Any, power: int) -> Any:
        reach = max(float(span.value) for span in self.frame.spans)
        scales = np.where(self._bulk > 0, self._bulk * reach**power, 1.0)[:, None]
        shift = 10.0 ** (_FIGURES - np.ceil(np.log10(scales)))
        return np.round(values * shift) / shift + 0.0

    def reactions(self, position: float, plane: int = 0) -> dict[str, Range]:
        """By action, positive when the support pushes up."""
        return self._ranges(self._forces[plane][:, self.nodes[plane].index(position)], 0)

    def end_moments(self, position: float, plane: int = 0) -> dict[str, Range]:
        interval, offset = self.locate(position, slice(0, len(self.widths)))
        return self._ranges(curves.value(curves.moment(self.curves[:, plane, interval]), offset), 1)

    def _ranges(self, values: Any, power: int) -> dict[str, Range]:
        loads = np.array([piece.load for piece in self.pieces])
        found = np.zeros((len(self.actions), 2))
        for index, side in np.ndindex(found.shape):
            sign, own = (-1, 1)[side], self.owner == index
            signed, moving = sign * values, own & (self.kinds == "moving")
            together = signed[own & (self.kinds == "whole")].sum()
            together += np.maximum(signed[own & (self.kinds == "patterned")], 0).sum()
            together += sum(signed[moving & (loads == load)].max(initial=0.0) for load in set(loads[moving]))
            found[index, side] = sign * signed[own & (self.kinds == "alone")].max(initial=together)
        return {name: Range(*ends) for name, ends in zip(self.actions, self._clean(found, power).tolist(), strict=True)}
