"""Whether two formulas, tests or lists of cases say the same, however they are arranged."""

from collections.abc import Collection, Sequence
from itertools import combinations, pairwise
from typing import Any

import sympy
from sympy.logic.inference import satisfiable

from lastro.engine.diff.algebra import same_sign, same_value
from lastro.grammar import tree as t

_TESTS = (t.Compare, t.Among, t.Logic, t.Not, t.IsGiven)


class Equivalence:
    """Elementary tests become propositions, one for each class of equivalent ones, and so do sums become symbols."""

    def __init__(self, positive: Collection[str] = ()) -> None:
        self._positive = positive
        self._sums: list[t.Aggregate] = []
        self._excesses: list[t.Expr] = []
        self._texts: dict[t.Expr, dict[str, Any]] = {}

    def same(self, first: t.Expr, second: t.Expr) -> bool:
        if first == second:
            return True
        if isinstance(first, _TESTS) or isinstance(second, _TESTS):
            return self.same_truth(self.truth(first), self.truth(second))
        if isinstance(first, t.Text | t.Figure) or isinstance(second, t.Text | t.Figure):
            return False
        return same_value(self._without_sums(first), self._without_sums(second), self._positive)

    def same_truth(self, first: Any, second: Any) -> bool:
        pairs = (pair for options in self._texts.values() for pair in combinations(options.values(), 2))
        known = [sympy.Nand(*pair) for pair in pairs]
        return not satisfiable(sympy.And(sympy.Xor(first, second), *known), algorithm="dpll2")

    def reached(self, tests: Sequence[t.Expr | None]) -> list[Any]:
        """When each case of a list is the one that is taken."""
        truths = [sympy.true if test is None else self.truth(test) for test in tests]
        return [sympy.And(truth, *map(sympy.Not, truths[:index])) for index, truth in enumerate(truths)]

    def truth(self, tree: t.Expr) -> Any:
        match tree:
            case t.Logic():
                return (sympy.And if tree.operator == "and" else sympy.Or)(*map(self.truth, tree.operands))
            case t.Not():
                return sympy.Not(self.truth(tree.operand))
            case t.Among():
                return sympy.Or(*(self._is(tree.operand, option) for option in tree.options))
            case t.Compare():
                links = zip(tree.operators, pairwise(tree.operands), strict=True)
                return sympy.And(*(self._comparison(relation, *sides) for relation, sides in links))
        return sympy.Symbol(repr(tree))

    def _is(self, operand: t.Expr, text: str) -> Any:
        return self._texts.setdefault(operand, {}).setdefault(text, sympy.Dummy())

    def _comparison(self, relation: str, left: t.Expr, right: t.Expr) -> Any:
        if relation == "!=":
            return sympy.Not(self._comparison("==", left, right))
        if isinstance(right, t.Text):
            return self._is(left, right.value)
        if isinstance(left, t.Text):
            return self._is(right, left.value)
        if isinstance(left, _TESTS) or isinstance(right, _TESTS):
            return sympy.Equivalent(self.truth(left), self.truth(right))
        if relation == "==":
            return sympy.Nor(self._exceeds(left, right), self._exceeds(right, left))
        exceeds = self._exceeds(left, right) if relation in (">", "<=") else self._exceeds(right, left)
        return sympy.Not(exceeds) if "=" in relation else exceeds

    def _exceeds(self, greater: t.Expr, lesser: t.Expr) -> Any:
        excess = self._without_sums(t.Binary("-", greater, lesser))
        alike = (i for i, known in enumerate(self._excesses) if same_sign(known, excess, self._positive))
        if (index := next(alike, len(self._excesses))) == len(self._excesses):
            self._excesses.append(excess)
        return sympy.Symbol(f"excess {index}")

    def _without_sums(self, tree: t.Expr) -> t.Expr:
        def named(node: t.Expr) -> t.Expr | None:
            if not isinstance(node, t.Aggregate):
                return None
            alike = (index for index, known in enumerate(tuple(self._sums)) if self._same_sum(known, node))
            if (index := next(alike, None)) is None:
                index = len(self._sums)
                self._sums.append(node)
            return t.Symbol(f"sum {index}")

        return t.rewrite(tree, named)

    def _same_sum(self, first: t.Aggregate, second: t.Aggregate) -> bool:
        ours, theirs = t.children(first), t.children(second)
        alike = (first.function, first.items, len(ours)) == (second.function, second.items, len(theirs))
        return alike and all(map(Equivalence(self._positive).same, ours, theirs))
