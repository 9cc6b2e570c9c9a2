"""Runs a rulebook's checks in the array pass, and finds each member's worst force set for each check."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from lastro.engine import rulebook as r
from lastro.engine.arrays import ArrayPass, alive, anywhere, both, earliest, negated
from lastro.engine.model import Demand
from lastro.engine.records import Cursor, Record, cursors
from lastro.engine.trace import Stop
from lastro.grammar.numeric import compare
from lastro.grammar.quantities import format_quantity

# From best to worst. BAD_INPUT is a missing or invalid input, which ends the run.
ABSENT, PASS, ADVISORY, NOT_COVERED, FAIL, BAD_INPUT = range(6)
_RANKS = {"not_covered": NOT_COVERED, "fail": FAIL, "missing": BAD_INPUT, "invalid": BAD_INPUT}
_NEGATIVE_DEMAND = "A cláusula deu um valor verificado negativo, que não se compara ao limite."
_NO_CAPACITY = "A resistência calculada é nula ou negativa."


@dataclass(slots=True)
class Verdicts:
    """One check, or one demand that no check covers, for each member at its worst force set. NaN is no figure."""

    source: r.Verification | Demand
    items: tuple[int, ...]  # the item of each list in `source.each`
    rank: list[int]
    row: list[int]
    demand: list[float]
    capacity: list[float]
    stop: list[Stop | None]
    conditions: list[tuple[str, ...]]
    unchecked: list[tuple[str, ...]]

    @property
    def key(self) -> str:
        return self.source.key if isinstance(self.source, Demand) else self.source.check.key


class Judge:
    """The record's arrays broadcast to `shape`: (members, force sets)."""

    def __init__(self, rulebook: r.Rulebook, record: Record, shape: tuple[int, int]) -> None:
        self._rulebook, self._shape = rulebook, shape
        self._pass = ArrayPass(record)
        self._members = np.arange(shape[0])

    def verdicts(self, service: bool) -> list[Verdicts]:
        covered: dict[str, Any] = {}
        found = []
        with np.errstate(all="ignore"):
            for verification in self._rulebook.checks:
                if verification.check.service == service:
                    for cursor in cursors(self._pass.record, verification.each):
                        found += self._check(verification, cursor, covered)
            for demand, test in self._rulebook.demands:
                if demand.service == service:
                    found += self._uncovered(demand, test, covered.get(demand.key, False))
        return found

    def lacking(self) -> Iterator[tuple[int, r.Node]]:
        """A member and an input that it must give and does not."""
        with np.errstate(all="ignore"):
            for node, test in self._rulebook.required:
                if not node.owner and node.definition not in self._pass.record:
                    holds, codes = self._pass.term(test, {})
                    if anywhere(needed := alive(holds, codes)):
                        yield int(np.broadcast_to(needed, self._shape).any(axis=1).argmax()), node

    def _exists(self, tests: Iterable[r.Term], cursor: Cursor) -> tuple[Any, Any]:
        """A check whose own test cannot be decided exists, and is stopped."""
        holding, codes = True, None
        for test in tests:
            if anywhere(holding):
                holds, halted = self._pass.term(test, cursor)
                codes = earliest(codes, halted, holding)
                holding = alive(both(holding, holds), halted)
        return (holding if codes is None else holding | (codes != 0)), codes

    def _check(self, verification: r.Verification, cursor: Cursor, covered: dict[str, Any]) -> list[Verdicts]:
        exists, codes = self._exists(verification.when, cursor)
        if not anywhere(exists):
            return []
        recommended, run = verification.check.recommended, self._pass
        for key in () if recommended else verification.check.covers:
            covered[key] = covered.get(key, False) | exists
        codes = earliest(codes, run.guards(verification.guards, cursor), exists)
        sides = []
        for node in (verification.demand, verification.capacity):
            value, halted = run.value(node, cursor)
            sides.append(value if halted is None else np.where(halted != 0, np.nan, value))
            codes = earliest(codes, halted, exists)
        demand, capacity = sides
        for wrong, stop in (
            (demand < 0, Stop("not_covered", _NEGATIVE_DEMAND, verification.citation)),
            (capacity <= 0, Stop("fail", _NO_CAPACITY, verification.citation)),
        ):
            if anywhere(wrong):
                codes = earliest(codes, run.code(stop, cursor), both(exists, wrong))
        rows = self._worst_rows(exists, np.divide(demand, capacity), codes, recommended)
        demand, capacity, stopped = (
            self._at(demand, rows),
            self._at(capacity, rows),
            self._at(0 if codes is None else codes, rows),
        )
        rank = np.where(compare("<=", demand, capacity), PASS, ADVISORY if recommended else FAIL)
        rank = np.where(stopped != 0, self._ranks(recommended)[stopped], rank)
        return [
            Verdicts(
                source=verification,
                items=tuple(cursor[node.symbol][0] for node in verification.each),
                rank=np.where(self._at(exists, rows), rank, ABSENT).tolist(),
                row=rows.tolist(),
                demand=demand.tolist(),
                capacity=capacity.tolist(),
                stop=[run.stop(code) if code else None for code in stopped.tolist()],
                conditions=self._remarks(verification.conditions, cursor, exists),
                unchecked=self._remarks(verification.unchecked, cursor, exists),
            )
        ]

    def _ranks(self, recommended: bool) -> Any:
        ranks = np.array([PASS, *(_RANKS[stop.kind] for stop, _ in self._pass.stops)])
        return np.where(ranks == BAD_INPUT, ranks, np.minimum(ranks, ADVISORY)) if recommended else ranks

    def _worst_rows(self, exists: Any, ratio: Any, codes: Any, recommended: bool) -> Any:
        if codes is not None:
            # On the scale of the ratio, a gap in coverage lies between the worst pass and the least failure.
            severity = np.array([0, 0, 1, 1, 1e300, np.inf])[self._ranks(recommended)[codes]]
            ratio = np.where(codes != 0, severity, np.where(compare("<=", ratio, 1.0), ratio / 2, ratio))
        ratio = np.atleast_2d(ratio if exists is True else np.where(exists, ratio, -1.0))
        return np.broadcast_to(ratio.argmax(axis=1), self._shape[:1])

    def _at(self, value: Any, rows: Any) -> Any:
        if not isinstance(value, np.ndarray):
            return np.full(len(rows), value)
        return np.broadcast_to(value, self._shape)[self._members, rows]

    def _remarks(self, remarks: Iterable[r.Remark], cursor: Cursor, exists: Any) -> list[tuple[str, ...]]:
        """A pass rests on the conditions of every force set, not only those of the worst."""
        said: list[tuple[str, ...]] = [()] * self._shape[0]
        for remark in remarks:
            holds = both(exists, self._exists([remark.when] if remark.when else [], cursor)[0])
            if anywhere(holds):
                rows = np.broadcast_to(np.atleast_2d(holds).argmax(axis=1), self._shape[:1])
                shown = self._at(holds, rows)
                texts = [remark.text] * len(rows)
                for name, node in remark.figures.items():
                    values = self._at(self._pass.value(node, cursor)[0], rows).tolist()
                    texts = [
                        text.replace(f"{{{name}}}", _words(node, v)) for text, v in zip(texts, values, strict=True)
                    ]
                said = [(*old, text) if on else old for old, text, on in zip(said, texts, shown.tolist(), strict=True)]
        return said

    def _uncovered(self, demand: Demand, test: r.Term, covered: Any) -> list[Verdicts]:
        acts, codes = self._exists([test], {})
        if not anywhere(left := both(acts, negated(covered))):
            return []
        reason = f"Nenhuma cláusula desta edição verifica, para este elemento: {demand.title.lower()}."
        codes = earliest(codes, self._pass.code(Stop("not_covered", reason), {}))
        rows = self._worst_rows(left, 0.0, codes, recommended=False)
        stopped, count = self._at(codes, rows), len(rows)
        rank = np.where(self._at(left, rows), self._ranks(recommended=False)[stopped], ABSENT).tolist()
        stops: list[Stop | None] = [self._pass.stop(code) for code in stopped.tolist()]
        nothing = [np.nan] * count
        return [Verdicts(demand, (), rank, rows.tolist(), nothing, nothing, stops, [()] * count, [()] * count)]

    def reported(self) -> Iterator[tuple[r.Reported, list[Any]]]:
        """Each result that is not tied to a list's item, at the first force set; None for a member without it."""
        first = np.zeros(self._shape[0], dtype=int)
        with np.errstate(all="ignore"):
            for result in self._rulebook.results:
                exists, codes = self._exists(result.when, {}) if not result.each else (False, None)
                if anywhere(exists):
                    value, halted = self._pass.value(result.value, {})
                    present = self._at(alive(exists, earliest(codes, halted)), first).tolist()
                    yield (
                        result,
                        [v if on else None for v, on in zip(self._at(value, first).tolist(), present, strict=True)],
                    )


def _words(node: r.Node, value: Any) -> str:
    if isinstance(value, float):
        return format_quantity(value, node.unit) if np.isfinite(value) else "(sem valor)"
    return node.labels.get(value, str(value))
