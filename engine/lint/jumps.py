"""Steps in a rule's value where one case gives way to another.

Each number that an example gives is varied in turn, and all that follows from it is worked out again, so that a limit
stays true to the formulas on its two sides. A length or a strength can move alone, and one step that it meets is a
jump. A section's property, or a rule that the example fixes, cannot (a radius of gyration belongs with its inertia), so
most of those must meet the step.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from lastro.engine import rulebook as r
from lastro.engine.arrays import ArrayPass
from lastro.engine.examples import first_items
from lastro.engine.graph import mentioned
from lastro.engine.lint.findings import Finding, shown
from lastro.engine.lint.samples import Sample, Survey
from lastro.engine.records import Cursor, held, plain
from lastro.engine.spans import declared_span
from lastro.grammar.provenance import Place

LARGEST_JUMP = 0.02
_FACTORS = np.geomspace(0.01, 100, 161)
_SHARES = np.linspace(0, 1, 33)
_NARROWINGS = 4
_SAME = 1e-4  # relative: two values on either side of a narrowed boundary
_MOST_SAMPLES = 12


class _Pass(ArrayPass):
    """As in an example, a scope is taken to hold when its inputs are left out."""

    def guards(self, guards: Iterable[r.Guard], cursor: Cursor) -> Any:
        return super().guards([g for g in guards if g.role != "scope" or not self._lacks(g.test, cursor)], cursor)

    def _lacks(self, test: r.Term, cursor: Cursor) -> bool:
        codes = self.term(test, cursor)[1]
        return codes is not None and bool(code := int(np.max(codes))) and self.stop(code).kind == "missing"


@dataclass(frozen=True, slots=True)
class _Crossing:
    cases: tuple[int, int]
    values: tuple[float, float]
    size: float
    where: str
    sample: Sample
    knob: r.Node


class _Sweep:
    """One rule under one example. Row i of each array moves the knob `rows[i]` and keeps the others."""

    def __init__(self, survey: Survey, node: r.Node, sample: Sample) -> None:
        self._node, self._sample = node, sample
        self._tested = mentioned(way.when for way in node.ways)
        cursor = first_items(sample.tracer.record)
        self.given: dict[r.Node, Any] = {}
        behind = [node]
        for inner in behind:
            if inner.definition in sample.fixed:
                self.given[inner] = sample.fixed[inner.definition]
            elif inner.kind == "input" and (entry := held(sample.tracer.record, inner, cursor)):
                self.given |= {} if isinstance(entry, list) else {inner: entry.value}
            else:
                behind += [used for used in survey.operands.get(inner, ()) if used not in behind]
        numbers = [n for n, value in self.given.items() if isinstance(value, float) and value]
        # Moving what a fixed rule is made from would leave that rule behind.
        held_still = {node, *(source for n in numbers if n.kind != "input" for source in survey.sources(n))}
        self.knobs = [n for n in numbers if n not in held_still and not (n.declared and n.declared.type == "integer")]

    def _evaluate(self, rows: Any, factors: Any) -> tuple[Any, Any, list[Any]]:
        """The case taken (-1 where there is no value), the value, and the symbols that are tested."""
        record, fixed = plain(self._sample.tracer.record), dict(self.given)
        cursor = first_items(record)
        valid = np.ones(factors.shape, dtype=bool)
        for index, knob in enumerate(self.knobs):
            fixed[knob] = moved = np.where(rows[:, None] == index, factors, 1.0) * self.given[knob]
            low, high = declared_span(knob)
            valid &= (low <= moved) & (moved <= high)
            if knob.owner in cursor:
                cursor[knob.owner][1][knob.definition] = moved
        run = _Pass(record, fixed)
        value, codes = run.value(self._node, cursor)
        case = np.full(factors.shape, -1)
        for index, way in reversed(list(enumerate(self._node.ways))):
            case = np.where(run.term(way.when, cursor)[0] if way.when else True, index, case)
        tested = [run.value(node, cursor)[0] for node in self._tested if node.sort.kind not in ("list", "group")]
        valid &= True if codes is None else codes == 0
        spread = [np.broadcast_to(array, factors.shape) for array in (value, *tested)]
        return np.where(valid, case, -1), spread[0], spread[1:]

    def crossings(self) -> Iterator[_Crossing]:
        rows = np.arange(len(self.knobs))
        case, value, _ = self._evaluate(rows, np.tile(_FACTORS, (len(rows), 1)))
        rows, at = np.nonzero((case[:, :-1] != case[:, 1:]) & (case[:, :-1] >= 0) & (case[:, 1:] >= 0))
        if not len(rows):
            return
        scale = np.maximum(abs(value[rows, at]), abs(value[rows, at + 1]))
        low, high, each = _FACTORS[at], _FACTORS[at + 1], np.arange(len(rows))
        for _ in range(_NARROWINGS):
            factors = low[:, None] + (high - low)[:, None] * _SHARES
            case, value, tested = self._evaluate(rows, factors)
            at = (case[:, 1:] != case[:, :1]).argmax(axis=1)
            low, high = factors[each, at], factors[each, at + 1]
        symbols = [node for node in self._tested if node.sort.kind not in ("list", "group")]
        for row, column in zip(each.tolist(), at.tolist(), strict=True):
            sides = slice(column, column + 2)
            (first, before), (second, after) = sorted(zip(case[row, sides], value[row, sides], strict=True))
            around = {node: values[row, sides].tolist() for node, values in zip(symbols, tested, strict=True)}
            neighbours = 0 <= first != second and not _range_between(self._node.ways[first : second + 1])
            if neighbours and all(_holds_still(*pair) for pair in around.values()):
                step = abs(after - before)
                size = step / max(abs(before), abs(after)) if step > _SAME * scale[row] else 0.0
                where = self._where(around, (self._node.ways[first], self._node.ways[second]))
                cases, values = (int(first), int(second)), (float(before), float(after))
                yield _Crossing(cases, values, size, where, self._sample, self.knobs[rows[row]])

    @staticmethod
    def _where(around: Mapping[r.Node, list[Any]], ways: Sequence[r.Way]) -> str:
        named = [(node, around[node][0]) for node in mentioned(way.when for way in ways) if node in around]
        return ", ".join(f"{n.symbol} = {shown(n, v)}" for n, v in named if isinstance(v, float) and np.isfinite(v))


def _range_between(ways: Sequence[r.Way]) -> bool:
    """Whether the first and last touch only because a range between them has shrunk to nothing."""
    tested = set(mentioned([ways[0].when]))
    return any(way.when and way.when.op == "compare" and tested & set(mentioned([way.when])) for way in ways[1:-1])


def _holds_still(before: Any, after: Any) -> bool:
    """False for a force that changes sign, and for a tested symbol that is itself what jumps."""
    if isinstance(before, float):
        return not abs(after - before) > _SAME * abs(before)
    return isinstance(before, bool) or bool(before == after)


def jumps(survey: Survey, nodes: Sequence[r.Node]) -> Iterator[Finding]:
    found: dict[Any, list[tuple[r.Node, _Crossing, Place | None]]] = {}
    for node in nodes:
        if node.sort.kind == "quantity" and len(node.ways) > 1:
            users = (mention.user for mention in survey.mentions.get(node, ()) if mention.user)
            callers = [way for user in users for way in user.ways if way.body is node]
            bound = callers and node is not survey.rulebook.symbols.get(node.definition)
            for crossing in () if any(way.jump for way in callers) else _undeclared(survey, node):
                used_at = callers[0].place if bound else None
                found.setdefault((node.definition, crossing.cases), []).append((node, crossing, used_at))
    for steps in found.values():
        # A reused rule that jumps at one use only is at fault there; one that jumps at several, in itself.
        node, crossing, used_at = steps[0]
        yield _finding(node, crossing, used_at if all(step[2] == used_at for step in steps) else None)


def _undeclared(survey: Survey, node: r.Node) -> Iterator[_Crossing]:
    """A step that no free number met is doubtful, and a smooth example with the same texts outweighs it."""
    weighed: dict[Any, list[tuple[bool, _Crossing]]] = {}
    sweeps = (_Sweep(survey, node, sample) for sample in survey.through(node) if sample.value(node) is not None)
    for sweep in islice(
        (sweep for sweep in sweeps if sweep.knobs and not _untied(survey, node, sweep.knobs)), _MOST_SAMPLES
    ):
        texts = frozenset((inner, value) for inner, value in sweep.given.items() if isinstance(value, str))
        crossings = sorted(sweep.crossings(), key=lambda crossing: crossing.size)
        for cases in {crossing.cases for crossing in crossings}:
            met = [crossing for crossing in crossings if crossing.cases == cases]
            free = [c for c in met if c.knob.declared and c.knob.declared.source != "section"]
            sure = bool(free) or len(sweep.given) == 1
            weighed.setdefault((cases, texts), []).append((sure, free[-1] if free else met[(len(met) - 1) // 2]))
    for (cases, _), found in weighed.items():
        steps = [(sure, crossing) for sure, crossing in found if crossing.size > LARGEST_JUMP]
        if not any(node.ways[index].jump for index in cases) and (len(steps) == len(found) or any(t for t, _ in steps)):
            yield max(steps, key=lambda step: step[0])[1]


def _untied(survey: Survey, node: r.Node, knobs: Sequence[r.Node]) -> bool:
    """A template's parameters are tied to each other only where it is used."""
    clause = survey.clauses[node.citation.clause_id]
    return sum(knob.definition in (f"{clause.id}.{name}" for name in clause.parameters) for knob in knobs) > 1


def _finding(node: r.Node, crossing: _Crossing, used_at: Place | None) -> Finding:
    first, second = (node.ways[index].place for index in crossing.cases)
    before, after = (shown(node, value) for value in crossing.values)
    example = crossing.sample.example.place
    cause = (
        f"'{node.symbol}'{f' ({node.context})' if node.context else ''} steps by {crossing.size:.1%}, from {before} to "
        f"{after}, between the cases at {first.file}:{first.line} and {second.line}, where {crossing.where} "
        f"(from the example at {example.file}:{example.line})"
    )
    remedy = "check the coefficients and the boundary; if the standard has this step, add `jump: why` to either case."
    return Finding(used_at or second, "jump", cause, remedy)
