"""The array pass: many members and force sets at once, with no trace.

A value is a scalar or an array that broadcasts to (members, force sets). Where a value does not exist, a parallel
array of codes says why, so one member's fault never touches another's result. It meets stops in the tracer's order.
"""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from lastro.engine import rulebook as r
from lastro.engine.records import Cursor, Record, cursors, held, position
from lastro.engine.searches import bisect, look_up
from lastro.engine.trace import Stop
from lastro.grammar import numeric

# A value, and the codes of its stops: None when there is none, else 0 wherever the value exists.
Outcome = tuple[Any, Any]
_BLANKS = {"text": "", "truth": False}
_EXTREMES = {"min": (np.minimum, np.inf), "max": (np.maximum, -np.inf)}


def anywhere(mask: Any) -> bool:
    return bool(mask.any() if isinstance(mask, np.ndarray) else mask)


def everywhere(mask: Any) -> bool:
    return bool(mask.all() if isinstance(mask, np.ndarray) else mask)


def negated(mask: Any) -> Any:
    return ~mask if isinstance(mask, np.ndarray) else not mask


def both(first: Any, second: Any) -> Any:
    return second if first is True else first if second is True else first & second


def pick(mask: Any, chosen: Any, other: Any) -> Any:
    if everywhere(mask):
        return chosen
    return np.where(mask, chosen, other) if isinstance(mask, np.ndarray) else other


def earliest(codes: Any, later: Any, mask: Any = True) -> Any:
    """The stops so far, and where there is none, the later ones that lie within the mask."""
    if later is None or not anywhere(mask):
        return codes
    later = pick(mask, later, 0)
    if not anywhere(later):
        return codes
    return later if codes is None else pick(codes != 0, codes, later)


def alive(mask: Any, codes: Any) -> Any:
    return mask if codes is None else both(mask, codes == 0)


class ArrayPass:
    """Evaluates each node once, when first asked. Use it under `np.errstate(all="ignore")`."""

    def __init__(self, record: Record, overrides: Mapping[r.Node, Any] | None = None) -> None:
        self.record = record
        self.stops: list[tuple[Stop, Cursor]] = []
        self._known: dict[Any, Outcome] = {node: (value, None) for node, value in (overrides or {}).items()}

    def code(self, stop: Stop, cursor: Cursor) -> int:
        self.stops.append((stop, cursor))
        return len(self.stops)

    def stop(self, code: int) -> Stop:
        return self.stops[code - 1][0]

    def value(self, node: r.Node, cursor: Cursor) -> Outcome:
        key = position(node, cursor)
        outcome = self._known.get(key)
        if outcome is None:
            outcome = self._known[key] = self._evaluate(node, cursor)
        return outcome

    def _evaluate(self, node: r.Node, cursor: Cursor) -> Outcome:
        blank = _BLANKS.get(node.sort.kind, np.nan)
        if node.kind == "choice":
            return self._choice(node, cursor, blank)
        if node.kind == "input":
            if (value := held(self.record, node, cursor)) is not None:
                return value, None
            if not node.ways:
                return blank, self.code(Stop("missing", node.symbol, node.citation), cursor)
        value, codes = blank, self.guards(node.guards, cursor)
        open_ = alive(True, codes)
        for way in node.ways:
            if not anywhere(open_):
                break
            taken = open_
            if way.when is not None:
                holds, halted = self.term(way.when, cursor)
                codes = earliest(codes, halted, open_)
                open_ = alive(open_, halted)
                taken = both(open_, holds)
            open_ = False if way.when is None else both(open_, negated(holds))
            if anywhere(taken):
                found, halted = self._body(node, way, cursor, blank)
                value, codes = pick(taken, found, value), earliest(codes, halted, taken)
        if anywhere(open_):
            codes = earliest(codes, self.code(node.uncovered(r.NO_CASE), cursor), open_)
        return value, codes

    def guards(self, guards: Iterable[r.Guard], cursor: Cursor) -> Any:
        codes = None
        for guard in guards:
            holds, halted = self.term(guard.test, cursor)
            codes = earliest(codes, halted)
            if not everywhere(holds):
                codes = earliest(codes, self.code(guard.stop, cursor), negated(holds))
        return codes

    def _choice(self, node: r.Node, cursor: Cursor, blank: Any) -> Outcome:
        codes, count, masks = None, 0, []
        for test, _ in node.providers:
            holds, halted = self.term(test, cursor)
            codes, count = earliest(codes, halted), count + holds * 1
            masks.append(holds)
        for wrong, why in ((count == 0, r.NO_CLAUSE), (count > 1, r.SEVERAL_CLAUSES)):
            if anywhere(wrong):
                codes = earliest(codes, self.code(node.uncovered(why), cursor), wrong)
        value = blank
        for mask, (_, provider) in zip(masks, node.providers, strict=True):
            if anywhere(taken := alive(mask, codes)):
                found, halted = self.value(provider, cursor)
                codes = earliest(codes, halted, taken)
                if halted is None or not everywhere(halted != 0):
                    value = pick(taken, found, value)
        return value, codes

    def _body(self, node: r.Node, way: r.Way, cursor: Cursor, blank: Any) -> Outcome:
        match way.body:
            case r.Term():
                return self.term(way.body, cursor, node)
            case r.Node():
                return self.value(way.body, cursor)
            case r.Read():
                return self._read(node, way.body, cursor, blank)
            case r.Root():
                return self._root(node, way.body, cursor)
        return blank, self.code(way.body, cursor)

    def _all(self, terms: Iterable[r.Term], cursor: Cursor, node: r.Node | None) -> tuple[list[Any], Any]:
        values, codes = [], None
        for term in terms:
            value, halted = self.term(term, cursor, node)
            values.append(value)
            if halted is not None:
                codes = earliest(codes, halted)
        return values, codes

    def term(self, term: r.Term, cursor: Cursor, node: r.Node | None = None) -> Outcome:
        """`node` is named if the arithmetic has no result."""
        match term.op:
            case "symbol":
                return self.value(term.payload, cursor)
            case "constant":
                return term.payload, None
            case "arithmetic":
                values, codes = self._all(term.parts, cursor, node)
                return self._defined(numeric.function(term.payload[0])(*values), codes, cursor, node)
            case "given":
                entry = held(self.record, term.payload, cursor)
                return term.payload.kind != "input" or (
                    bool(entry) if isinstance(entry, list) else entry is not None
                ), None
            case "aggregate":
                return self._aggregate(term, cursor, node)
            case "and" | "or":
                return self._logic(term, cursor)
            case "compare":
                return self._compare(term, cursor)
        value, codes = self.term(term.parts[0], cursor)
        if term.op == "not":
            return negated(value), codes
        options = term.tree.options
        return (np.isin(value, options) if isinstance(value, np.ndarray) else value in options), codes

    def _defined(self, value: Any, codes: Any, cursor: Cursor, node: r.Node | None) -> Outcome:
        if not everywhere(finite := np.isfinite(value)):
            codes = earliest(codes, self.code(r.undefined(node), cursor), negated(finite))
        return value, codes

    def _compare(self, term: r.Term, cursor: Cursor) -> Outcome:
        values, codes = self._all(term.parts, cursor, None)
        holds = True
        for relation, left, right in zip(term.tree.operators, values, values[1:], strict=False):
            holds = both(holds, numeric.compare(relation, left, right))
        return holds, codes

    def _logic(self, term: r.Term, cursor: Cursor) -> Outcome:
        undecided, codes = True, None
        for part in term.parts:
            holds, halted = self.term(part, cursor)
            codes = earliest(codes, halted, undecided)
            undecided = both(undecided, holds if term.op == "and" else negated(holds))
            if not anywhere(undecided):
                break
        return (undecided if term.op == "and" else negated(undecided)), codes

    def _aggregate(self, term: r.Term, cursor: Cursor, node: r.Node | None) -> Outcome:
        combine, total = _EXTREMES.get(term.tree.function, (np.add, 0.0))
        codes = None
        for inner in cursors(self.record, [term.payload], cursor):
            counted = True
            if len(term.parts) > 1:
                counted, halted = self.term(term.parts[1], inner)
                codes = earliest(codes, halted)
            if anywhere(counted):
                value, halted = self.term(term.parts[0], inner, node)
                total, codes = pick(counted, combine(total, value), total), earliest(codes, halted, counted)
        return self._defined(total, codes, cursor, node)

    def _read(self, node: r.Node, read: r.Read, cursor: Cursor, blank: Any) -> Outcome:
        values, codes = self._all(read.terms, cursor, node)
        keys = np.broadcast_arrays(*values)
        rank = np.zeros(keys[0].size, dtype=np.int64)
        for value, key in zip(values, keys, strict=True):
            if isinstance(value, np.ndarray):
                distinct, index = np.unique(key.ravel(), return_inverse=True)
                rank = np.unique(rank * len(distinct) + index, return_inverse=True)[1]
        firsts = np.unique(rank, return_index=True)[1]
        rows = [[key.flat[first].item() for key in keys] for first in firsts]
        found = [look_up(read.table, read.keys, row[:-1], row[-1]) if row[-1] else None for row in rows]
        value = np.array([cell.value if cell else blank for cell in found])[rank].reshape(keys[0].shape)
        if not all(found):
            absent = np.array([cell is None for cell in found])[rank].reshape(keys[0].shape)
            codes = earliest(codes, self.code(node.uncovered(r.NO_ROW), cursor), absent)
        return (value if value.ndim else value.item()), codes

    def _root(self, node: r.Node, root: r.Root, cursor: Cursor) -> Outcome:
        self._known[root.unknown] = (np.nan, None)
        (low, high, *values), codes = self._all((root.low, root.high, *root.zero.parts), cursor, node)
        value = bisect(r.equation(root, values), low, high)
        if not everywhere(finite := np.isfinite(value)):
            codes = earliest(codes, self.code(node.uncovered(r.NO_ROOT), cursor), negated(finite))
        return (value if value.ndim else float(value)), codes
