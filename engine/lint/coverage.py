"""Gaps and overlaps between a rule's cases, and overlaps between the clauses that provide one symbol."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from lastro.engine import rulebook as r
from lastro.engine.graph import mentioned
from lastro.engine.lint.findings import Finding, shown
from lastro.engine.lint.samples import Survey
from lastro.engine.lint.worlds import World, Worlds
from lastro.engine.spans import Spans
from lastro.grammar.printer import to_text

Seed = Mapping[Any, float]


def gaps_and_overlaps(survey: Survey, nodes: Sequence[r.Node]) -> Iterator[Finding]:
    spans = Spans()
    for node in nodes:
        tests = [test for test, _ in node.providers] or [way.when for way in node.ways if way.when]
        # A list that ends in `otherwise` has no gap, and its order is meant to settle any overlap.
        if tests and len(tests) >= len(node.ways):
            worlds = Worlds(tests, spans)
            faults = [_faults(survey, node, worlds, seed) for seed in _seeds(survey, node, worlds)]
            for holding, witness in faults[0].items():
                if all(holding in other for other in faults):
                    yield _finding(node, holding, witness)


def _seeds(survey: Survey, node: r.Node, worlds: Worlds) -> list[Seed]:
    """An example's values for the limits. Without one, they rise in reading order, on two scales that must agree."""
    guarded = [n for n in mentioned(guard.test for guard in node.guards) if n not in worlds.drivers]
    if all(isinstance(limit, r.Node) for limit in worlds.limits):
        for sample in survey.through(node):
            values = {limit: sample.value(limit) for limit in (*worlds.limits, *guarded)}
            if all(isinstance(values[limit], float) for limit in worlds.limits):
                return [{limit: value for limit, value in values.items() if isinstance(value, float)}]
    return [{limit: scale * (2 + index) for index, limit in enumerate(worlds.limits)} for scale in (1000.0, 0.001)]


def _faults(survey: Survey, node: r.Node, worlds: Worlds, seed: Seed) -> dict[tuple[int, ...], str]:
    """By the tests that hold together (none, or two), the values at which they do."""
    found: dict[tuple[int, ...], str] = {}
    for world, outcomes in worlds.outcomes(seed):
        holding = tuple(index for index, holds in enumerate(outcomes) if holds)[:2]
        faulty = len(holding) == 2 or not (holding or node.providers)
        if faulty and holding not in found and _Reach(survey, worlds, world, seed).enters(node):
            limits = {limit: seed[limit] for limit in worlds.limits} if world.keys() & set(worlds.drivers) else {}
            found[holding] = ", ".join(_worded(*entry) for entry in (world | limits).items())
    return found


class _Reach:
    """Whether the calculation can come to a rule's cases in one world, past the tests that lead to them."""

    def __init__(self, survey: Survey, worlds: Worlds, world: World, seed: Seed) -> None:
        self._mentions = survey.mentions
        self._decide = partial(worlds.decide, world=world, seed=seed)
        self._known: dict[r.Node, bool] = {}

    def enters(self, node: r.Node) -> bool:
        return all(self._decide(guard.test) is not False for guard in node.guards) and self._asked(node)

    def _asked(self, node: r.Node) -> bool:
        if node not in self._known:
            self._known[node] = node not in self._mentions or any(
                all(self._decide(test) is not False for test in mention.passed)
                and not any(map(self._decide, mention.failed))
                and (mention.user is None or self._asked(mention.user))
                for mention in self._mentions[node]
            )
        return self._known[node]


def _worded(variable: Any, value: Any) -> str:
    if isinstance(variable, tuple):
        return f"{variable[0].symbol} {'given' if value else 'not given'}"
    if isinstance(variable, r.Node):
        return f"{variable.symbol} = {shown(variable, value)}"
    return f"{to_text(variable)} = {value:.5g}"


def _finding(node: r.Node, holding: tuple[int, ...], witness: str) -> Finding:
    where = f" at {witness}" if witness else ""
    if node.providers:
        first, second = (node.providers[index][1].citation for index in holding)
        cause = f"both this clause and {first.place.file} provide '{node.symbol}'{where}"
        return Finding(second.place, "overlap", cause, "narrow the `applies` of one of them.")
    if not holding:
        remedy = "make the boundaries meet, or end with `when: otherwise` and `not_covered`."
        return Finding(node.citation.place, "gap", f"no case of '{node.symbol}' holds{where}", remedy)
    earlier, later = (node.ways[index].place for index in holding)
    cause = f"this case of '{node.symbol}' and that of line {earlier.line} both hold{where}"
    remedy = "make the boundaries meet; if the first match is meant to win, make the last case `when: otherwise`."
    return Finding(later, "overlap", cause, remedy)
