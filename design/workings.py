"""The traced pass over a member's governing force sets."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from lastro.design.jobs import SERVICE, Job
from lastro.design.plots import plot
from lastro.design.result import CheckWorkings, Exhibit, Plot, Workings
from lastro.engine import rulebook as r
from lastro.engine.model import Demand
from lastro.engine.records import Cursor, cursors
from lastro.engine.trace import Step
from lastro.engine.tracer import Tracer
from lastro.engine.verdicts import Verdicts


@dataclass(slots=True)
class Worst:
    """Where in a batch's verdicts one member's check stands."""

    verdicts: Verdicts
    slot: int
    stage: int
    lesser: tuple["Worst", ...] = ()  # the other list items and clauses that have this check

    @property
    def severity(self) -> tuple[int, float]:
        verdicts, slot = self.verdicts, self.slot
        return verdicts.rank[slot], math.inf if verdicts.stop[slot] else verdicts.demand[slot] / verdicts.capacity[slot]


class MemberWorkings(Workings):
    def __init__(self, job: Job, worst: Mapping[str, Worst]) -> None:
        self._job, self._worst = job, worst
        self._pool: dict[Any, Step] = {}
        self._tracers: dict[tuple[int, int], Tracer] = {}
        self._checks: dict[str, CheckWorkings] = {}

    def _tracer(self, worst: Worst | None) -> Tracer:
        stage = worst.stage if worst else 0
        sets = self._job.force_sets(stage)
        row = min(worst.verdicts.row[worst.slot], sets.count - 1) if worst else 0
        if (stage, row) not in self._tracers:
            self._tracers[stage, row] = Tracer(self._job.record | sets.given(row), self._pool)
        return self._tracers[stage, row]

    def _cursor(self, worst: Worst, tracer: Tracer) -> Cursor:
        source = worst.verdicts.source
        each = () if isinstance(source, Demand) else source.each
        return next(
            c for c in cursors(tracer.record, each) if tuple(c[n.symbol][0] for n in each) == worst.verdicts.items
        )

    def check(self, key: str) -> CheckWorkings:
        if key not in self._checks:
            self._checks[key] = self._trace(self._worst[key]) if key in self._worst else CheckWorkings(None, None)
        return self._checks[key]

    def _trace(self, worst: Worst) -> CheckWorkings:
        tracer, source = self._tracer(worst), worst.verdicts.source
        if isinstance(source, Demand):
            sheet, _, _ = tracer.enter([test for d, test in self._job.rulebook.demands if d is source], (), {})
            return CheckWorkings(None, None, (*sheet.branches,), (*sheet.tested,), (), worst.verdicts.stop[worst.slot])
        cursor = self._cursor(worst, tracer)
        sheet, _, stop = tracer.enter(source.when, source.guards, cursor)
        if stop:
            return CheckWorkings(None, None, (*sheet.branches,), (*sheet.tested,), source.readings, stop)
        demand, capacity = tracer.step(source.demand, cursor), tracer.step(source.capacity, cursor)
        tested = dict(sheet.tested)
        for remark in (*source.conditions, *source.unchecked):
            if remark.figures and tracer.enter([remark.when] if remark.when else [], (), cursor)[1]:
                tested |= {tracer.step(node, cursor): None for node in remark.figures.values()}
        stop = demand.stop or capacity.stop
        return CheckWorkings(demand, capacity, (*sheet.branches,), (*tested,), source.readings, stop)

    def symbol(self, name: str) -> Step | None:
        node = self._job.rulebook.symbols.get(name)
        if node is None or node.sort.kind in ("group", "list"):
            return None
        ultimate = [worst for worst in self._worst.values() if worst.stage != SERVICE]
        tracer = self._tracer(max(ultimate, key=lambda worst: worst.severity, default=None))
        return tracer.step(node, next(cursors(tracer.record, self._lists(node)), {}))

    def _lists(self, node: r.Node) -> list[r.Node]:
        return sorted((self._job.rulebook.symbols[name] for name in node.lists), key=lambda held: len(held.lists))

    def plots(self, key: str) -> tuple[Plot, ...]:
        if key not in self._worst or self.check(key).stop:
            return ()
        tracer = self._tracer(self._worst[key])
        drawn = (plot(graph, tracer) for graph in self._job.rulebook.plots if graph.curve.check == key)
        return tuple(found for found in drawn if found)

    def exhibits(self) -> tuple[Exhibit, ...]:
        tracer = self._tracer(None)
        steps = [
            tracer.step(result.value, cursor)
            for result in self._job.rulebook.results
            for cursor in cursors(tracer.record, result.each)
            if tracer.enter(result.when, (), cursor)[1]
        ]
        return (*self._job.exhibits(), *([Exhibit("Resultados complementares", steps=tuple(steps))] if steps else []))
