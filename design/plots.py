"""The curves that clause files ask for, computed by the same rules as the checks."""

from typing import Any

import numpy as np

from lastro.design.result import Plot
from lastro.engine import rulebook as r
from lastro.engine.arrays import ArrayPass
from lastro.engine.records import plain
from lastro.engine.tracer import Tracer

_POINTS = 61
_SAMPLES = 201


def plot(graph: r.Graph, tracer: Tracer) -> Plot | None:
    """None where the plot does not apply, or has too little to draw."""
    _, exists, stop = tracer.enter(graph.when, (), {})
    if stop or not exists:
        return None
    x, y = tracer.step(graph.x), tracer.step(graph.y)
    if not isinstance(x.value, float) or not isinstance(y.value, float):
        return None
    record = plain(tracer.record)
    with np.errstate(all="ignore"):
        here = ArrayPass(record, {graph.x: x.value, graph.y: y.value})
        x_low, x_high, *y_ends = (here.term(end, {})[0] for end in (*graph.x_range, *graph.y_range))
        if graph.limit is None:
            xs = np.linspace(x_low, x_high, _POINTS)
            ys = _existing(ArrayPass(record, {graph.x: xs}).value(graph.y, {}), xs.shape)
        else:
            ys, trials = np.linspace(y_ends[0], y_ends[1], _POINTS), np.linspace(x_low, x_high, _SAMPLES)
            grid = ArrayPass(record, {graph.x: trials[None, :], graph.y: ys[:, None]})
            limits = _existing(grid.term(graph.limit, {}), (_POINTS, _SAMPLES))
            xs = np.array([np.interp(1.0, row, trials) if np.isfinite(row).all() else np.nan for row in limits])
    defined = np.isfinite(xs) & np.isfinite(ys)
    curve = tuple(zip(xs[defined].tolist(), ys[defined].tolist(), strict=True))
    return Plot(graph.curve.title, x, y, curve, (x.value, y.value), graph.citation) if len(curve) > 1 else None


def _existing(outcome: tuple[Any, Any], shape: tuple[int, ...]) -> Any:
    value, codes = outcome
    return np.broadcast_to(value if codes is None else np.where(codes != 0, np.nan, value), shape)
