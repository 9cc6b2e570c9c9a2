"""The values that a symbol can take, as far as its declaration or its formula tells: abs(M) is never negative."""

import math
from collections.abc import Callable, Mapping

from lastro.engine import rulebook as r
from lastro.engine.graph import mentioned
from lastro.engine.trace import Stop
from lastro.grammar import tree as t

Span = tuple[float, float]
ANY: Span = (-math.inf, math.inf)
_TINY = 1e-300  # stands for "above zero"
_SLACK = 1e-9


class Spans:
    def __init__(self) -> None:
        self._known: dict[r.Node, Span] = {}

    def of(self, node: r.Node) -> Span:
        if node not in self._known:
            self._known[node] = self._work_out(node)
        return self._known[node]

    def _work_out(self, node: r.Node) -> Span:
        if node.declared is not None:
            return declared_span(node)
        spans = [self.of(provider) for _, provider in node.providers]
        spans += [self._body(way.body) for way in node.ways if not isinstance(way.body, Stop)]
        return (min(low for low, _ in spans), max(high for _, high in spans)) if spans else ANY

    def _body(self, body: r.Term | r.Read | r.Root | r.Node) -> Span:
        match body:
            case r.Node():
                return self.of(body)
            case r.Term():
                return _span(body.shown, {node.symbol: self.of(node) for node in mentioned([body])})
            case r.Read():
                cells = [row.cells[name] for row in body.table.rows for name in body.terms[-1].sort.options or ()]
                numbers = [cell for cell in cells if isinstance(cell, float)]
                return (min(numbers), max(numbers)) if numbers else ANY
        return self._body(body.low)[0], self._body(body.high)[1]


def declared_span(node: r.Node) -> Span:
    low, high = ANY
    for relation, _, bound in node.declared.bounds if node.declared else ():
        step = 0.0 if "=" in relation else max(abs(bound) * _SLACK, _TINY)
        low, high = (max(low, bound + step), high) if ">" in relation else (low, min(high, bound - step))
    return low, high


def _span(tree: t.Expr, known: Mapping[str, Span]) -> Span:
    parts = [_span(child, known) for child in t.children(tree)]
    match tree:
        case t.Number():
            return float(tree.exact), float(tree.exact)
        case t.Pi():
            return math.pi, math.pi
        case t.Symbol():
            return known.get(tree.name, ANY)
        case t.Negate():
            return -parts[0][1], -parts[0][0]
        case t.Binary(operator="+"):
            return parts[0][0] + parts[1][0], parts[0][1] + parts[1][1]
        case t.Binary(operator="-"):
            return parts[0][0] - parts[1][1], parts[0][1] - parts[1][0]
        case t.Binary(operator="*"):
            return _product(parts[0], parts[1])
        case t.Binary(operator="/") if parts[1][0] >= 0 and parts[1][1] > 0:
            return _product(parts[0], (max(1 / parts[1][1], _TINY), 1 / parts[1][0] if parts[1][0] else math.inf))
        case t.Binary(operator="^") if parts[0][0] >= 0 or parts[1] == (2, 2):
            return (_TINY if parts[0][0] > 0 else 0.0), math.inf
        case t.Call(function="sqrt"):
            return math.sqrt(max(parts[0][0], 0)), math.sqrt(max(parts[0][1], 0))
        case t.Call(function="abs"):
            return max(parts[0][0], -parts[0][1], 0.0), max(-parts[0][0], parts[0][1])
        case t.Call(function="min" | "max"):
            pick: Callable[..., float] = min if tree.function == "min" else max
            return pick(low for low, _ in parts), pick(high for _, high in parts)
        case t.Aggregate() if parts[0][0] >= 0:
            return 0.0, math.inf
    return ANY


def _product(first: Span, second: Span) -> Span:
    corners = [a * b if a and b else 0.0 for a in first for b in second]
    return max(min(corners), _TINY) if first[0] > 0 and second[0] > 0 else min(corners), max(corners)
