"""A formula's tree to a term that can run, its dimensions checked."""

import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar

from lastro.engine.rulebook import Node, Term
from lastro.grammar import tree as t
from lastro.grammar.dimensions import sort_of
from lastro.grammar.errors import FormulaError
from lastro.grammar.numeric import value_of
from lastro.grammar.symbolic import to_source

_source = cache(to_source)
_Value = TypeVar("_Value", bound=Hashable)


class Terms:
    """Makes each distinct term once. Most recur, and a warm start pays for every object in the rulebook."""

    def __init__(self) -> None:
        self._made: dict[Any, Term] = {}
        self._values: dict[Any, Any] = {}

    def make(self, tree: t.Expr, nodes: Mapping[str, Node]) -> Term:
        """`nodes` has every name that the tree mentions."""
        key = (tree, *map(nodes.__getitem__, t.names(tree)))
        if key not in self._made:
            self._made[key] = self._make(tree, nodes)
        return self._made[key]

    def _shared(self, value: _Value) -> _Value:
        first: _Value = self._values.setdefault(value, value)
        return first

    def _make(self, tree: t.Expr, nodes: Mapping[str, Node]) -> Term:
        def renamed(node: t.Expr) -> t.Expr | None:
            return replace(node, name=nodes[node.name].symbol) if isinstance(node, t.Symbol | t.IsGiven) else None

        sort = sort_of(tree, lambda name: nodes[name].sort)
        aliased = any(node.symbol != name for name, node in nodes.items())
        op, children, payload = _shape(tree, nodes.__getitem__)
        parts = tuple(self.make(child, nodes) for child in children)
        lists = frozenset(name for part in parts for name in part.lists)
        loaded = any(part.loaded for part in parts)
        if isinstance(payload, Node):
            loaded |= payload.loaded
            lists = (lists - {payload.symbol}) | frozenset(payload.lists)
        return Term(
            op,
            tree,
            t.rewrite(tree, renamed) if aliased else tree,
            self._shared(sort),
            parts,
            payload,
            self._shared(lists),
            loaded,
        )


def _shape(tree: t.Expr, node_of: Callable[[str], Node]) -> tuple[Any, tuple[t.Expr, ...], Any]:
    match tree:
        case t.Text() | t.Figure():
            return "constant", (), tree.value
        case t.Number():
            return "constant", (), float(tree.exact)
        case t.Symbol():
            return "symbol", (), node_of(tree.name)
        case t.IsGiven():
            return "given", (), node_of(tree.name)
        case t.Aggregate():
            return "aggregate", t.children(tree), node_of(tree.items)
        case t.Compare():
            return "compare", tree.operands, None
        case t.Among():
            return "among", (tree.operand,), None
        case t.Not():
            return "not", (tree.operand,), None
        case t.Logic():
            return tree.operator, tree.operands, None
    _refuse_impossible_constants(tree)
    return "arithmetic", _source(tree)[1], _source(tree)


def _refuse_impossible_constants(tree: t.Expr) -> None:
    if t.names(tree):
        for child in t.children(tree):
            if isinstance(child, t.Binary | t.Call | t.Negate):
                _refuse_impossible_constants(child)
    elif not math.isfinite(value_of(tree)):
        cause = "this constant is undefined, or past the limit of a number's size (1e308)"
        raise FormulaError(cause, "check its exponents and divisors.", tree.offset)
