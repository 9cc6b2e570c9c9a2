"""Why one figure differs between two traces: the steps that differ of themselves, not those that pass a difference on.

The search runs from the figure down, through the operands that count: of a `min`, only the one that governs.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import isclose

from lastro.engine.diff.result import Cause
from lastro.engine.trace import Branch, Step, chain
from lastro.grammar import tree as t
from lastro.grammar.numeric import value_of

_SAME = 1e-9


def same(first: object, second: object) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return isclose(first, second, rel_tol=_SAME, abs_tol=1e-12)
    return first == second


def causes_of(pairs: Sequence[tuple[Step, Step]]) -> list[Cause]:
    """Each pair is one figure in the two traces. The cause that is nearest to a figure comes first."""
    search = _Search(pairs)
    for pair in pairs:
        search.explain(*pair)
    return search.found


class _Search:
    def __init__(self, pairs: Sequence[tuple[Step, Step]]) -> None:
        self.found: list[Cause] = []
        self._seen: set[tuple[Step, Step]] = set()
        self._by_key = [{step.key: step for step in chain(pair[side] for pair in pairs)} for side in (0, 1)]

    def explain(self, old: Step, new: Step) -> None:
        if (old, new) in self._seen or not differ(old, new) or old.kind == new.kind == "given":
            return
        self._seen.add((old, new))
        if old.stop or new.stop:
            self._explain_stop(old, new)
            return
        operands = self._paired(old, new, _counting(old), _counting(new))
        tested = self._paired(old, new, old.tested, new.tested) if _parting(old, new) else []
        # A step that only picks among its operands has no difference of its own, whatever they are called.
        picked = (_picked(old), _picked(new))
        if picked[0] and picked[1] and not tested and not self._twin(picked[1], old, 0) and picked[1].kind != "given":
            self.explain(picked[0], picked[1])
            return
        if self._differs_of_itself(old, new, operands):
            self.found.append(Cause(old.citation, new.citation, old, new))
        for pair in (*operands, *tested):
            self.explain(*pair)

    def _explain_stop(self, old: Step, new: Step) -> None:
        stopped = [[step for step in (*side.tested, *side.operands) if step.stop] for side in (old, new)]
        if inner := self._paired(old, new, *stopped):
            self.explain(*inner[0])
            return
        cited = [(step.stop and step.stop.citation) or step.citation for step in (old, new)]
        self.found.append(Cause(cited[0], cited[1], old, new))
        if _parting(old, new):
            for pair in self._paired(old, new, old.tested, new.tested):
                self.explain(*pair)

    def _twin(self, step: Step, holder: Step, side: int) -> Step | None:
        """The same quantity in the trace of `holder`: by its key, or by its symbol if it has changed clause."""
        near = (*holder.operands, *holder.tested)
        named = [other for other in near if other.symbol == step.symbol]
        named = [other for other in named if other.context == step.context] or named
        keyed = next((other for other in near if other.key == step.key), None)
        return keyed or (named[0] if len(named) == 1 else self._by_key[side].get(step.key))

    def _paired(self, old: Step, new: Step, ours: Iterable[Step], theirs: Iterable[Step]) -> list[tuple[Step, Step]]:
        pairs = [(self._twin(step, old, 0), step) for step in theirs]
        found = [*pairs, *((step, self._twin(step, new, 1)) for step in ours)]
        return list(dict.fromkeys((a, b) for a, b in found if a and b and differ(a, b)))

    def _differs_of_itself(self, old: Step, new: Step, operands: list[tuple[Step, Step]]) -> bool:
        if (parting := _parting(old, new)) and parting[0].test == parting[1].test:
            # The same test came out otherwise. That is all, if each side has the formula that the other took.
            offered = [{branch.formula for branch in step.branches if branch.role == "case"} for step in (old, new)]
            return not all(None in has or took.formula in has for has, took in zip(offered, (new, old), strict=True))
        if "table" in (old.kind, new.kind):
            keys = [pair for pair in operands if pair[1].kind != "given" or _is_typed_text(pair[1])]
            return old.kind != new.kind or len(keys) == len(operands) == sum(_is_typed_text(b) for _, b in keys)
        if old.formula == new.formula:
            return old.kind != new.kind or (not operands and _has_same_terms(old, new))
        if old.worked is None or not isinstance(new.value, float) or "root" in (old.kind, new.kind):
            return True

        def updated(node: t.Expr) -> t.Expr | None:
            twin = isinstance(node, t.Figure) and node.source and self._twin(node.source, new, 1)
            return t.Figure(twin.value) if isinstance(twin, Step) and isinstance(twin.value, float) else None

        # Would the old formula give the new value from the new operands?
        return not isinstance(old.value, float) or not same(value_of(t.rewrite(old.worked, updated)), new.value)


def differ(old: Step, new: Step) -> bool:
    return not same(old.value, new.value) or (old.stop and old.stop.kind) != (new.stop and new.stop.kind)


def _is_typed_text(step: Step) -> bool:
    """A class that the user mapped to another: what it gives is then the table's doing."""
    return isinstance(step.value, str) and step.origin is not None and step.origin.kind == "input"


def _has_same_terms(old: Step, new: Step) -> bool:
    """False for a sum over other items, as when another combination governs."""
    return sorted((s.symbol, s.context) for s in old.operands) == sorted((s.symbol, s.context) for s in new.operands)


def _parting(old: Step, new: Step) -> tuple[Branch, Branch] | None:
    """The first case that held on one side only."""
    cases = ([branch for branch in step.branches if branch.role == "case"] for step in (old, new))
    return next(((a, b) for a, b in zip(*cases, strict=False) if a.holds != b.holds), None)


def _governing(tree: t.Expr) -> t.Expr:
    while isinstance(tree, t.Call) and tree.function in ("min", "max"):
        tree = (min if tree.function == "min" else max)(tree.arguments, key=value_of)
    return tree


def _picked(step: Step) -> Step | None:
    tree = _governing(step.worked) if step.kind == "formula" and step.worked else None
    return tree.source if isinstance(tree, t.Figure) else None


def _counting(step: Step) -> list[Step]:
    def sources(tree: t.Expr) -> Iterator[Step]:
        tree = _governing(tree)
        if isinstance(tree, t.Figure) and tree.source:
            yield tree.source
        for child in t.children(tree):
            yield from sources(child)

    is_arithmetic = step.kind in ("formula", "default") and isinstance(step.value, float)
    return list(sources(step.worked)) if is_arithmetic and step.worked else list(step.operands)
