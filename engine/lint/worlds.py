"""Every way in which a set of tests can come out.

Texts, flags and `given()` are enumerated. Of the numbers, the few that the comparisons are about (the drivers: the
slenderness, not its limits) are put on each boundary and between boundaries, while the rest keep the values of a seed.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from lastro.engine import rulebook as r
from lastro.engine.graph import mentioned, subterms
from lastro.engine.searches import bisect
from lastro.engine.spans import Spans
from lastro.grammar import numeric

# A node's value, or under (node, GIVEN) whether the input was given.
World = dict[Any, Any]
GIVEN = "given"
MOST_WORLDS = 20_000
_POWERS = np.logspace(-9, 12, 85)
_GRID = np.concatenate([-_POWERS[::-1], [0.0], _POWERS])


class _Undecided(Exception):
    def __init__(self, variable: Any) -> None:
        self.variable = variable


class _NoValue(Exception):
    """The calculation would stop here, before any case is chosen."""


def _formula(node: r.Node) -> r.Term | None:
    plain = node.kind == "rule" and len(node.ways) == 1 and node.ways[0].when is None
    return node.ways[0].body if plain and isinstance(node.ways[0].body, r.Term) else None


def _is_number(node: r.Node) -> bool:
    return node.sort.kind in ("quantity", "zero")


class Worlds:
    def __init__(self, tests: Sequence[r.Term], spans: Spans) -> None:
        self._tests, self._spans = tests, spans
        self._inlined: dict[r.Node, r.Term] = {}
        self._inline()
        terms = list(subterms([*tests, *self._inlined.values()]))
        self._asked = {term.payload for term in terms if term.op == "given"}
        self._texts = {term.payload for term in terms if term.op == "constant" and isinstance(term.payload, str)}
        self._texts |= {option for term in terms if term.op == "among" for option in term.tree.options}
        self._pairs = [
            (left, right, self._leaves([left, right]))
            for term in terms
            if term.op == "compare" and term.parts[0].sort.kind in ("quantity", "zero")
            for left, right in zip(term.parts, term.parts[1:], strict=False)
        ]
        self.drivers: list[Any] = []
        while left := [leaves for _, _, leaves in self._pairs if leaves and not set(leaves) & set(self.drivers)]:
            self.drivers.append(Counter(leaf for leaves in left for leaf in leaves).most_common(1)[0][0])
        self.limits = [leaf for leaf in dict.fromkeys(x for p in self._pairs for x in p[2]) if leaf not in self.drivers]

    def _inline(self) -> None:
        """A flag's own test is looked into, and so is a formula of another symbol that is tested."""
        while True:
            nodes = mentioned([*self._tests, *self._inlined.values()])
            fresh = {
                node: formula
                for node in nodes
                if node not in self._inlined and (formula := _formula(node))
                if not _is_number(node) or set(mentioned([formula])) <= set(nodes)
            }
            if not fresh:
                return
            self._inlined |= fresh

    def _leaves(self, terms: Sequence[r.Term]) -> list[Any]:
        """Nodes, and sums over lists, which are taken as free numbers under their trees."""
        found: list[Any] = []
        for term in terms:
            if term.op == "symbol":
                found += (
                    self._leaves([self._inlined[term.payload]]) if term.payload in self._inlined else [term.payload]
                )
            else:
                found += [term.shown] if term.op == "aggregate" else self._leaves(term.parts)
        return list(dict.fromkeys(found))

    def outcomes(self, seed: Mapping[Any, float]) -> Iterator[tuple[World, list[bool]]]:
        """`seed` has a value for each of `limits`."""
        pending: list[World] = [{}]
        for _ in range(MOST_WORLDS):
            if not pending:
                return
            world = pending.pop()
            try:
                yield world, [bool(self._value(test, world, seed)) for test in self._tests]
            except _Undecided as asked:
                pending += [world | {asked.variable: v} for v in reversed(self._values(asked.variable, world, seed))]
            except _NoValue:
                continue

    def decide(self, test: r.Term, world: World, seed: Mapping[Any, float]) -> bool | None:
        """Any other test in that world; None if the world does not settle it."""
        if test.op in ("and", "or"):
            outcomes = {self.decide(part, world, seed) for part in test.parts}
            deciding = test.op == "or"
            return deciding if deciding in outcomes else None if None in outcomes else not deciding
        if test.op == "not":
            return None if (inner := self.decide(test.parts[0], world, seed)) is None else not inner
        if test.op == "symbol" and (formula := _formula(test.payload)):
            return self.decide(formula, world, seed)
        if test.op == "compare" and not world.keys() & self._reach([test]):
            return None
        try:
            return bool(self._value(test, world, seed, deep=True))
        except (_Undecided, _NoValue):
            return None

    def _reach(self, terms: Sequence[r.Term | None]) -> set[r.Node]:
        nodes = mentioned(terms)
        return {*nodes, *(self._reach([_formula(node) for node in nodes]) if nodes else ())}

    def _value(self, term: r.Term, world: World, seed: Mapping[Any, float], deep: bool = False) -> Any:
        parts = (self._value(part, world, seed, deep) for part in term.parts)
        match term.op:
            case "constant":
                return term.payload
            case "symbol":
                return self._symbol(term.payload, world, seed, deep)
            case "aggregate":
                return seed[term.shown] if term.shown in seed else _known(world, term.shown)
            case "given":
                return term.payload.kind != "input" or _known(world, (term.payload, GIVEN))
            case "arithmetic":
                return numeric.function(term.payload[0])(*parts)
            case "and" | "or":
                return all(parts) if term.op == "and" else any(parts)
            case "not":
                return not next(parts)
            case "among":
                return next(parts) in term.tree.options
        sides = list(parts)
        if any(isinstance(side, float) and not np.isfinite(side) for side in sides):
            raise _NoValue
        return all(map(numeric.compare, term.tree.operators, sides, sides[1:]))

    def _symbol(self, node: r.Node, world: World, seed: Mapping[Any, float], deep: bool) -> Any:
        if node in world:
            return world[node]
        if node in self._inlined:
            return self._value(self._inlined[node], world, seed, deep)
        if node in self._asked and node.kind == "input" and not _known(world, (node, GIVEN)):
            if not node.ways:
                raise _NoValue
            if isinstance(default := node.ways[0].body, r.Term) and default.op == "constant":
                return default.payload
        if node in seed and node not in self.drivers:
            return seed[node]
        if deep and (formula := _formula(node)):
            return self._value(formula, world, seed, deep)
        raise _Undecided(node)

    def _values(self, variable: Any, world: World, seed: Mapping[Any, float]) -> list[Any]:
        if isinstance(variable, tuple) or (isinstance(variable, r.Node) and variable.sort.kind == "truth"):
            return [True, False]
        if isinstance(variable, r.Node) and not _is_number(variable):
            return sorted(variable.sort.options or {*self._texts, "any other"})
        low, high = self._spans.of(variable) if isinstance(variable, r.Node) else (-np.inf, np.inf)
        marks = sorted({root for pair in self._pairs for root in self._roots(pair, variable, world, seed)}) or [1.0]
        # Plain points first, for a message that reads well; then those that hug a boundary, for a narrow gap.
        points = [(a + b) / 2 for a, b in pairwise(marks)]
        points += [marks[0] - (abs(marks[0]) or 2) / 2, marks[-1] + (abs(marks[-1]) or 2) / 2, *marks]
        points += [mark + side * (abs(mark) or 1) * 1e-4 for mark in marks for side in (-1, 1)]
        if isinstance(variable, r.Node) and variable.declared and variable.declared.type == "integer":
            points = [float(rounded(point)) for point in points for rounded in (np.floor, np.ceil)]
        return [point for point in dict.fromkeys(points) if low <= point <= high] or [min(max(1.0, low), high)]

    def _roots(self, pair: Any, driver: Any, world: World, seed: Mapping[Any, float]) -> list[float]:
        left, right, leaves = pair
        if driver not in leaves:
            return []

        def excess(trial: Any) -> Any:
            tried = world | {driver: trial}
            return self._value(left, tried, seed) - self._value(right, tried, seed)

        try:
            signs = np.sign(excess(_GRID))
        except (_Undecided, _NoValue):
            return []  # it waits for another driver, which is then put on this boundary
        crossed = np.flatnonzero(signs[:-1] * signs[1:] < 0)
        between = bisect(excess, _GRID[crossed], _GRID[crossed + 1]) if len(crossed) else []
        return [float(f"{root:.14g}") for root in (*_GRID[signs == 0][:3], *between) if np.isfinite(root)]


def _known(world: World, variable: Any) -> Any:
    if variable not in world:
        raise _Undecided(variable)
    return world[variable]
