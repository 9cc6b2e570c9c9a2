"""What the drawings of a beam show, as plain data: its loads, and the envelopes of its forces and deflection."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from lastro.design.beams import curves
from lastro.design.beams.analysis import Analysis
from lastro.design.beams.cases import Cases
from lastro.design.beams.response import Response
from lastro.design.result import Drawing
from lastro.engine.records import Record
from lastro.project.beam_frame import Frame

_POINTS = 160  # along the whole beam
_SERVICE = {"quasi_permanent": "quase permanentes", "frequent": "frequentes", "rare": "raras"}


def _supports(frame: Frame, plane: int = 0) -> dict[str, object]:
    rods = frame.rods if plane else ()
    return {"nodes": frame.nodes, "ends": frame.ends, "supports": frame.supports, "rods": rods}


def loads_drawing(response: Response) -> Drawing:
    """Each action's loads are added up, in the plane of the web."""
    frame, lanes = response.frame, []
    for action in response.actions:
        own = [(a.load.spot, a.components(frame.slope), a.relieving) for a in response.loads if a.load.action == action]
        along = int(not any(parts[0] for _, parts, _ in own) and bool(frame.slope))
        spread = [(*stretch, parts[along]) for spot, parts, _ in own for stretch in spot.stretches]
        edges = sorted({edge for start, end, _ in spread for edge in (start, end)})
        lines: list[tuple[float, float, float]] = []
        for start, end in pairwise(edges):
            total = sum(load for a, b, load in spread if a <= start < b)
            joined = lines and lines[-1][1:] == (start, total)
            lines[len(lines) - bool(joined) :] = [(lines[-1][0] if joined else start, end, total)]
        points: dict[float, float] = {}
        for spot, parts, relieving in own:
            for at in () if relieving else spot.points:
                points[at] = points.get(at, 0.0) + parts[along]
        lanes.append(
            {
                "name": action,
                "sideways": bool(along),
                "lines": [line for line in lines if line[2]],
                "points": [point for point in sorted(points.items()) if point[1]],
                "moving": [parts[along] for spot, parts, _ in own if spot.moves],
            }
        )
    title = "Esquema estático e cargas características" + " segundo y" * bool(frame.slope)
    data = {**_supports(frame, 1), "braces": frame.braces, "lanes": lanes}
    marks = ["× é contenção lateral"] * bool(frame.braces) + ["o círculo é linha de tirantes"] * bool(frame.rods)
    return Drawing(title + f" ({'; '.join(marks)})" * bool(marks), "beam_loads", data)


def _envelope(response: Response, cases: Sequence[Cases], plane: int, of: Callable[[Any], Any]) -> dict[str, object]:
    """The two bounding lines, and each span's exact peaks as (position, value)."""
    frame = response.frame
    outline: list[tuple[float, float, float]] = []
    peaks: list[tuple[float, float]] = []
    for span, own in enumerate(cases):
        within = response.between(*frame.nodes[span : span + 2])
        starts, widths = response.edges[within], response.widths[within]
        design = of(response.combined(own.weights(response), within)[plane])
        for interval, (start, width) in enumerate(zip(starts, widths, strict=True)):
            offsets = np.linspace(0, width, 2 + int(_POINTS * width / frame.length))
            values = curves.value(design[:, interval, None, :], offsets)
            outline += zip((start + offsets).tolist(), values.min(0).tolist(), values.max(0).tolist(), strict=True)
        for sign in (1, -1):
            height, interval, offset = curves.peak(sign * design, widths)
            case = curves.first_greatest(height, curves.slack(height))
            peaks.append((float(starts[interval[case]] + offset[case]), sign * float(height[case])))
    return {"outline": outline, "peaks": peaks}


def _of_type(cases: Cases, types: Any, kind: str) -> Cases:
    chosen = types[cases.which] == kind
    return Cases(cases.which[chosen], cases.acting[chosen], cases.factors[:, chosen])


def diagrams(analysis: Analysis, record: Record, stiffnesses: Sequence[float]) -> Iterator[Drawing]:
    response, types = analysis.response, analysis.service_combinations.types
    named = record.get("deflection_combination")
    kind = str(named.value) if named else "rare"
    service = [_of_type(cases, types, kind) for cases in analysis.service_cases]
    for plane, stiffness in enumerate(stiffnesses):
        across, about = ("yx"[plane], "xy"[plane])
        wanted: list[tuple[str, str, bool, Sequence[Cases], Callable[[Any], Any]]] = [
            (f"V{across}", "kN", False, analysis.ultimate_cases, curves.shear),
            (f"M{about}", "kN.cm", True, analysis.ultimate_cases, curves.moment),
            (f"δ{across * (len(stiffnesses) > 1)}", "cm", True, service, partial(np.multiply, 1 / stiffness)),
        ]
        charts = [
            {"symbol": symbol, "unit": unit, "downward": downward, **_envelope(response, cases, plane, of)}
            for symbol, unit, downward, cases, of in wanted
            if cases and all(len(own.which) for own in cases)
        ]
        title = (
            f"Envoltórias{f' segundo {across}' * (len(stiffnesses) > 1)}: força cortante e momento fletor nas "
            f"combinações últimas, e flecha elástica nas {_SERVICE[kind]}"
        )
        yield Drawing(title, "beam_diagrams", {**_supports(response.frame, plane), "charts": charts})
