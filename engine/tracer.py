"""The traced pass: one member and one force set, keeping every step."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from lastro.engine import rulebook as r
from lastro.engine.records import NAME, Cursor, Record, cursors, held, position
from lastro.engine.searches import bisect, look_up
from lastro.engine.trace import Branch, Comparison, Lookup, Step, Stop
from lastro.grammar import numeric
from lastro.grammar import tree as t
from lastro.grammar.provenance import Given, Origin, Place
from lastro.grammar.units import ONE, base_unit

# A formula with blanks for its operands. It takes the value and the worked form of each.
_Form = Callable[[list[tuple[Any, t.Expr]]], t.Expr]
_ASSUMED = Origin("assumption", "não informado no projeto; valor padrão")


class Halt(Exception):
    def __init__(self, stop: Stop) -> None:
        self.stop = stop


class Sheet:
    """What has been met on the way to one value."""

    def __init__(self) -> None:
        self.operands: dict[Step, None] = {}
        self.tested: dict[Step, None] = {}
        self.branches: list[Branch] = []


class Tracer:
    """Tracers of one member share `pool`, so that a step that is the same under two force sets is one object.

    `overrides` fix the value of rules, by definition; examples use them, and take the clauses in `assumed` as in scope
    where a scope test lacks an input. `taken` collects every case that was used.
    """

    def __init__(
        self,
        record: Record,
        pool: dict[Any, Step] | None = None,
        overrides: Mapping[str, Given] | None = None,
        assumed: str = "",
    ) -> None:
        self.record = record
        self.taken: set[Place] = set()
        self._pool = {} if pool is None else pool
        self._overrides = overrides or {}
        self._assumed = assumed
        self._steps: dict[Any, Step] = {}
        self._figures: dict[Step, t.Figure] = {}
        self._guarded: dict[Any, tuple[Sheet, Stop | None]] = {}

    def step(self, node: r.Node, cursor: Cursor | None = None) -> Step:
        """Never raises for a value that does not exist: the step then has a `stop`."""
        with np.errstate(all="ignore"):
            return self._step(node, cursor or {})

    def enter(
        self, when: Iterable[r.Term], guards: Iterable[r.Guard], cursor: Cursor
    ) -> tuple[Sheet, bool, Stop | None]:
        """Tries the tests that make a check exist and then those that it requires: whether it exists, and any stop."""
        sheet = Sheet()
        try:
            with np.errstate(all="ignore"):
                if not all(self._branch("scope", test, Place(""), cursor, sheet) for test in when):
                    return sheet, False, None
                self._pass_guards(guards, cursor, sheet)
        except Halt as halt:
            return sheet, True, halt.stop
        return sheet, True, None

    def _step(self, node: r.Node, cursor: Cursor) -> Step:
        key = position(node, cursor)
        step = self._steps.get(key)
        if step is None:
            step = self._evaluate(node, cursor)
            same = (key, step.value, step.origin, step.stop, step.operands, step.tested, step.context)
            step = self._steps[key] = self._pool.setdefault(same, step) if node.kind != "choice" else step
        return step

    def _evaluate(self, node: r.Node, cursor: Cursor) -> Step:
        context = node.context
        if node.lists:
            items = (cursor[name][1] for name in node.lists if name in cursor)
            context = ", ".join(filter(None, [context, *(str(item[NAME].value) for item in items if NAME in item)]))
        key = f"{node.definition}[{context}]"
        step = Step("formula", node.symbol, node.name, node.unit, None, key, node.printed, context, node.labels)
        step.citation = node.citation
        entry = self._overrides.get(node.definition) or (node.kind == "input" and held(self.record, node, cursor))
        if isinstance(entry, Step):
            step.formula, step.worked = t.Symbol(entry.symbol), _figure(entry)
            step.value, step.operands, step.stop = entry.value, (entry,), entry.stop
            return step
        if isinstance(entry, Given):
            step.kind, step.value, step.origin = "given", entry.value, entry.origin
            return step
        sheet = Sheet()
        try:
            if node.kind == "choice":
                return self._step(self._provider(node, cursor, sheet), cursor)
            if node.kind == "input":
                step.kind, step.origin = "default", _ASSUMED
                if not node.ways:
                    raise Halt(Stop("missing", node.symbol, node.citation))
            self._pass_guards(node.guards, cursor, sheet)
            self._fill(step, node, self._way(node, cursor, sheet), cursor, sheet)
        except Halt as halt:
            step.stop = halt.stop
        step.operands, step.tested, step.branches = tuple(sheet.operands), tuple(sheet.tested), tuple(sheet.branches)
        return step

    def _provider(self, node: r.Node, cursor: Cursor, sheet: Sheet) -> r.Node:
        fitting = [p for test, p in node.providers if self._branch("scope", test, p.citation.place, cursor, sheet)]
        if len(fitting) != 1:
            raise Halt(node.uncovered(r.SEVERAL_CLAUSES if fitting else r.NO_CLAUSE))
        return fitting[0]

    def _pass_guards(self, guards: Iterable[r.Guard], cursor: Cursor, sheet: Sheet) -> None:
        for guard in guards:
            key = (guard, *(cursor[name][0] for name in sorted(guard.test.lists) if name in cursor))
            if key not in self._guarded:
                self._guarded[key] = self._try_guard(guard, cursor)
            tried, stop = self._guarded[key]
            # A test that only guards against bad input is no part of the calculation, unless it ends it.
            if stop or guard.stop.kind != "invalid":
                sheet.tested |= tried.tested
                sheet.branches += tried.branches
            if stop:
                raise Halt(stop)

    def _try_guard(self, guard: r.Guard, cursor: Cursor) -> tuple[Sheet, Stop | None]:
        sheet = Sheet()
        try:
            return sheet, None if self._branch(guard.role, guard.test, guard.place, cursor, sheet) else guard.stop
        except Halt as halt:
            own = guard.role == "scope" and guard.stop.citation and guard.stop.citation.clause_id == self._assumed
            return (Sheet(), None) if own and halt.stop.kind == "missing" else (sheet, halt.stop)

    def _way(self, node: r.Node, cursor: Cursor, sheet: Sheet) -> r.Way:
        chosen = None
        for way in node.ways:
            formula = way.body.shown if isinstance(way.body, r.Term) else None
            if chosen is not None:
                sheet.branches.append(
                    Branch("case", way.when.shown if way.when else None, None, (), way.place, formula)
                )
            elif way.when is None:
                chosen = way
                sheet.branches += [Branch("case", None, True, (), way.place, formula)] if len(node.ways) > 1 else []
            elif self._branch("case", way.when, way.place, cursor, sheet, formula):
                chosen = way
        if chosen is None:
            raise Halt(node.uncovered(r.NO_CASE))
        self.taken.add(chosen.place)
        return chosen

    def _branch(
        self, role: Any, test: r.Term, place: Place, cursor: Cursor, sheet: Sheet, formula: t.Expr | None = None
    ) -> bool:
        comparisons: list[Comparison] = []
        holds = self._test(test, cursor, sheet.tested, comparisons)
        sheet.branches.append(Branch(role, test.shown, holds, tuple(comparisons), place, formula))
        return holds

    def _fill(self, step: Step, node: r.Node, way: r.Way, cursor: Cursor, sheet: Sheet) -> None:
        step.citation, step.readings = way.citation, way.readings
        match way.body:
            case r.Term(op="compare" | "among" | "given" | "not" | "and" | "or"):
                step.formula = way.body.shown
                step.value = self._branch("case", way.body, way.place, cursor, sheet)
                step.worked = t.Figure(step.value)
            case r.Term():
                step.formula = way.body.shown
                step.value, step.worked = self._term(way.body, cursor, sheet.operands, node)
            case r.Node():
                self._adopt(step, way.body, cursor, sheet)
            case r.Read():
                self._read(step, node, way.body, cursor, sheet)
            case r.Root():
                self._root(step, node, way.body, cursor, sheet)
            case Stop():
                raise Halt(way.body)

    def _adopt(self, step: Step, reused: r.Node, cursor: Cursor, sheet: Sheet) -> None:
        """A reuse prints as the reused rule's own formula, under the user's symbol."""
        source = self._step(reused, cursor)
        if source.kind in ("given", "default", "root"):
            step.formula, step.worked = t.Symbol(source.symbol), _figure(source)
            sheet.operands[source] = None
        else:
            step.kind, step.formula, step.worked, step.lookup = (
                source.kind,
                source.formula,
                source.worked,
                source.lookup,
            )
            step.citation, step.context = source.citation, source.context or step.context
            step.readings = tuple(dict.fromkeys((*step.readings, *source.readings)))
            sheet.operands |= dict.fromkeys(source.operands)
            sheet.tested |= dict.fromkeys(source.tested)
            sheet.branches += source.branches
        step.value, step.stop = source.value, source.stop

    def _read(self, step: Step, node: r.Node, read: r.Read, cursor: Cursor, sheet: Sheet) -> None:
        step.kind, table = "table", read.table
        *keys, (column, _) = [self._term(term, cursor, sheet.operands, node) for term in read.terms]
        found = look_up(table, read.keys, [value for value, _ in keys], column)
        if found is None:
            raise Halt(node.uncovered(r.NO_ROW))
        rows = [table.rows[index] for index in found.rows]
        step.value, step.citation = found.value, read.citations[found.rows[0]]
        shown = [index for index, name in enumerate(table.columns) if name in (*read.keys, column)]
        written = tuple(tuple(row.written[index] for index in shown) for row in rows)
        headings = tuple(table.headings[index] for index in shown)
        step.lookup = Lookup(table.title, headings, written, rows[0].place, rows[0].label)
        if len(rows) == 2 and rows[0].cells[column] != rows[1].cells[column]:
            (x0, x1), (y0, y1) = (
                [t.Figure(row.cells[name] or 0.0, table.columns[name] or ONE) for row in rows]
                for name in (read.keys[-1], column)
            )
            share = t.Binary("/", t.Binary("-", keys[-1][1], x0), t.Binary("-", x1, x0))
            step.worked = t.Binary("+", y0, t.Binary("*", t.Binary("-", y1, y0), share))

    def _root(self, step: Step, node: r.Node, root: r.Root, cursor: Cursor, sheet: Sheet) -> None:
        step.kind, step.formula = "root", root.zero.shown
        low, high = (self._term(end, cursor, sheet.operands, node)[0] for end in (root.low, root.high))
        parts = [
            (0.0, part.tree) if part.payload is root.unknown else self._term(part, cursor, sheet.operands, node)
            for part in root.zero.parts
        ]
        step.worked = _substitute(root.zero, parts)
        value = float(bisect(r.equation(root, [value for value, _ in parts]), low, high))
        if not np.isfinite(value):
            raise Halt(node.uncovered(r.NO_ROOT))
        step.value = value

    def _term(self, term: r.Term, cursor: Cursor, used: dict[Step, None], node: r.Node | None) -> tuple[Any, t.Expr]:
        """The value, and the formula with figures for symbols."""
        if term.op == "symbol":
            step = self._step(term.payload, cursor)
            used[step] = None
            if step.stop:
                raise Halt(step.stop)
            if step not in self._figures:
                self._figures[step] = _figure(step)
            return step.value, self._figures[step]
        if term.op == "constant":
            return term.payload, term.tree
        if term.op == "arithmetic":
            parts = [self._term(part, cursor, used, node) for part in term.parts]
            value = numeric.function(term.payload[0])(*[value for value, _ in parts])
            return _defined(value, node), _substitute(term, parts)
        if term.op == "aggregate":
            return self._aggregate(term, cursor, used, node)
        comparisons: list[Comparison] = []
        holds = self._test(term, cursor, used, comparisons)
        return holds, comparisons[0].worked if term.op == "compare" else t.Figure(holds)

    def _aggregate(
        self, term: r.Term, cursor: Cursor, used: dict[Step, None], node: r.Node | None
    ) -> tuple[Any, t.Expr]:
        # Which items count is plain from the terms that are written out, so their tests are not kept.
        parts = []
        for inner in cursors(self.record, [term.payload], cursor):
            tested: dict[Step, None] = {}
            try:
                counted = len(term.parts) == 1 or self._test(term.parts[1], inner, tested, [])
            except Halt:
                used |= tested
                raise
            parts += [self._term(term.parts[0], inner, used, node)] if counted else []
        values, worked = [value for value, _ in parts], [formula for _, formula in parts]
        if term.tree.function == "sum":
            written = reduce(lambda left, right: t.Binary("+", left, right), worked) if worked else t.Number("0")
            return _defined(reduce(np.add, values, 0.0), node), written
        if not parts:
            raise Halt(r.undefined(node))
        extreme = min(values) if term.tree.function == "min" else max(values)
        return extreme, t.Call(term.tree.function, tuple(worked)) if len(worked) > 1 else worked[0]

    def _test(self, term: r.Term, cursor: Cursor, used: dict[Step, None], met: list[Comparison]) -> bool:
        if term.op == "not":
            return not self._test(term.parts[0], cursor, used, met)
        if term.op in ("and", "or"):
            outcomes = (self._test(part, cursor, used, met) for part in term.parts)
            return all(outcomes) if term.op == "and" else any(outcomes)
        if term.op == "given":
            node = term.payload
            holds = node.kind != "input" or node.definition in self._overrides or bool(held(self.record, node, cursor))
            met.append(Comparison(term.shown, term.shown, term.shown, holds, node.name))
            return holds
        if term.op not in ("compare", "among"):
            value, flag = self._term(term, cursor, used, None)
            met.append(Comparison(term.shown, flag, flag, bool(value)))
            return bool(value)
        values, parts = zip(*[self._term(part, cursor, used, None) for part in term.parts], strict=True)
        worked: t.Expr
        sides: t.Expr
        if term.op == "among":
            holds = values[0] in term.tree.options
            worked = sides = t.Among(parts[0], term.tree.options)
        else:
            holds = all(map(numeric.compare, term.tree.operators, values, values[1:]))
            worked = sides = t.Compare(term.tree.operators, parts)
            if any(part.op not in ("symbol", "constant") for part in term.parts):
                sides = t.Compare(term.tree.operators, tuple(map(_reduced, term.parts, values, parts)))
        met.append(Comparison(term.shown, worked, sides, holds))
        return holds


def _figure(step: Step) -> t.Figure:
    return t.Figure(np.nan if step.value is None else step.value, step.unit, step)


def _reduced(term: r.Term, value: Any, worked: t.Expr) -> t.Expr:
    return worked if term.op in ("symbol", "constant") else t.Figure(value, base_unit(term.sort.dimension))


def _defined(value: Any, node: r.Node | None) -> float:
    if not math.isfinite(value):
        raise Halt(r.undefined(node))
    return float(value)


def _substitute(term: r.Term, parts: list[tuple[Any, t.Expr]]) -> t.Expr:
    return _blank_form(term)(parts)


@lru_cache(maxsize=4096)
def _blank_form(term: r.Term) -> _Form:
    """Walking the formula anew for each member would cost more than computing it."""
    blanks = {node: index for index, node in enumerate(term.payload[1])}

    def form(tree: t.Expr) -> _Form:
        match tree:
            case t.Symbol() | t.Aggregate():
                index = blanks[tree]
                return lambda parts: parts[index][1]
            case t.Binary(operator=operator):
                left, right = form(tree.left), form(tree.right)
                return lambda parts: t.Binary(operator, left(parts), right(parts))
            case t.Call(function=function):
                arguments = [form(argument) for argument in tree.arguments]
                return lambda parts: t.Call(function, tuple([argument(parts) for argument in arguments]))
            case t.Negate():
                operand = form(tree.operand)
                return lambda parts: t.Negate(operand(parts))
        return lambda parts: tree

    written = form(term.tree)
    if any(part.op == "aggregate" for part in term.parts):
        return lambda parts: _without_empty_sums(written(parts))
    return written


def _without_empty_sums(tree: t.Expr) -> t.Expr:
    if not isinstance(tree, t.Binary) or tree.operator != "+":
        return tree
    left, right = _without_empty_sums(tree.left), _without_empty_sums(tree.right)
    return right if left == t.Number("0") else left if right == t.Number("0") else t.Binary("+", left, right)
