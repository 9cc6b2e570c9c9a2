"""The tests met on the way to a value, each written as the true statement that it found."""

from collections.abc import Container, Iterable
from dataclasses import replace
from typing import NamedTuple

from lastro.design.result import CheckWorkings
from lastro.engine.trace import Branch, Comparison, Step, chain
from lastro.grammar import tree as t
from lastro.grammar.numeric import compare, value_of
from lastro.reports.document import Math, Rich
from lastro.reports.maths.nodes import Line
from lastro.reports.maths.present import RELATIONS
from lastro.reports.maths.rounding import figures_to_compare, figures_to_recompute
from lastro.reports.memorial.scribe import Scribe, chained, is_number, is_switch, sources

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {">": "<", ">=": "<="}


class _Finding(NamedTuple):
    """`facts` identify what it says, however it is worded, so that nothing is said twice."""

    content: Rich
    facts: frozenset[object]


class Tests:
    """Words the tests of one part of the memorial."""

    def __init__(self, scribe: Scribe) -> None:
        self.scribe = scribe
        self.of_section: Container[Step] = ()
        self._known: set[object] = set()
        self._met: set[Branch] = set()

    def of(self, branches: Iterable[Branch], context: str = "", used: Iterable[Step] = ()) -> list[Rich]:
        """The figures that chose a formula are always said. Words, and what only admits a clause, are said once."""
        worded: list[Rich] = []
        found: list[_Finding] = []
        for branch in branches:
            if branch in self._met and branch.role != "case":
                continue
            self._met.add(branch)
            for comparison in branch.comparisons:
                if not _is_numeric(comparison):
                    worded += self._worded(comparison, branch, context, used)
                    continue
                finding = self._relation(comparison, context)
                decisive = branch.role == "case" or not branch.holds
                if (decisive or not finding.facts <= self._known) and not any(finding.facts <= f.facts for f in found):
                    found = [*(other for other in found if not other.facts <= finding.facts), finding]
        self._known.update(*(finding.facts for finding in found))
        return [*worded, *(finding.content for finding in found)]

    def values(self, steps: Iterable[Step], context: str) -> list[Rich]:
        """Numbers, and the texts and flags that have not been stated yet."""
        fresh = [step for step in steps if not is_switch(step) and (is_number(step) or step not in self._known)]
        self._known.update(fresh)
        return [self.scribe.stated(step, context) for step in fresh]

    def stated(self, steps: Iterable[Step]) -> None:
        self._known.update(steps)

    def _worded(self, comparison: Comparison, branch: Branch, context: str, used: Iterable[Step]) -> list[Rich]:
        if isinstance(comparison.formula, t.IsGiven):
            words = f"{comparison.subject}: {'consta' if comparison.holds else 'não consta'} dos dados"
            # A case that failed for want of an optional datum says nothing, and a datum that is used shows itself.
            told = branch.holds if branch.role == "case" else branch.role == "requirement" and not branch.holds
            if not told or words in self._known or any(step.name == comparison.subject for step in used):
                return []
            self._known.add(words)
            return [words]
        if branch.role == "scope" and isinstance(comparison.formula, t.Compare | t.Among):
            return []
        # Whatever a text or a flag was compared with, what the reader needs is its value.
        steps = _sides(comparison)
        if branch.role == "case" and not branch.holds:
            # A case that is for another shape says nothing about this one.
            steps = [step for step in steps if step not in self.of_section]
        return self.values(steps, context)

    def _relation(self, comparison: Comparison, context: str) -> _Finding:
        formula, worked, sides = comparison.formula, comparison.worked, comparison.sides
        assert isinstance(formula, t.Compare) and isinstance(worked, t.Compare) and isinstance(sides, t.Compare)
        values = [_figure(side) for side in sides.operands]
        relations = list(enumerate(formula.operators))
        if not comparison.holds:
            broken = ((i, code) for i, code in relations if not compare(code, values[i].value, values[i + 1].value))
            index, code = next(broken, relations[0])
            relations = [(index, _OPPOSITE[code])]
        figures = figures_to_compare((values[index], values[index + 1]) for index, _ in relations)
        presenter = self.scribe.presenter(formula, worked, context)

        def side(index: int) -> Line:
            written, substituted, value = formula.operands[index], worked.operands[index], values[index]
            parts = [presenter.line(written)]
            if isinstance(written.operand if isinstance(written, t.Negate) else written, t.Number):
                return parts[0]
            if isinstance(substituted, t.Figure):
                return chained([*parts, presenter.worked(substituted, figures)])
            needed = figures_to_recompute(substituted, float(value.value), figures)
            return chained([*parts, presenter.worked(substituted, needed), presenter.worked(value, figures)])

        def identity(index: int) -> object:
            return values[index].value, *sources(formula.operands[index], worked.operands[index]).values()

        line = side(relations[0][0])
        facts: set[object] = set()
        for index, code in relations:
            following = side(index + 1)
            # `x = 0 kN = 0` says no more than `x = 0 kN`.
            if code != "==" or len(following) > 1 or len(line) == 1:
                line = (*line, RELATIONS[code], *following)
            left, right = identity(index), identity(index + 1)
            facts.add((right, _MIRRORED[code], left) if code in _MIRRORED else (left, code, right))
        return _Finding(Math(line), frozenset(facts))


def _sides(comparison: Comparison) -> list[Step]:
    """The steps that stand alone on a side of it."""
    figures = (node for node in (comparison.worked, *t.children(comparison.worked)) if isinstance(node, t.Figure))
    return [figure.source for figure in figures if isinstance(figure.source, Step)]


def without_idle_tests(workings: CheckWorkings) -> CheckWorkings:
    """That a force acts at all goes without saying, and is no reason to print a combination that the check ignores."""
    if workings.demand is None or workings.capacity is None:
        return workings
    needed = set(chain((workings.demand, workings.capacity)))

    def is_idle(comparison: Comparison) -> bool:
        test, sides = comparison.formula, _sides(comparison)
        if not isinstance(test, t.Compare) or test.operands[1:] != (t.Number("0"),) or not sides:
            return isinstance(test, t.IsGiven) and comparison.holds
        return sides[0].unit.dimension.force == 1 and (test.operators == ("!=",) or sides[0] not in needed)

    idle = [branch for branch in workings.branches if branch.role == "scope" and all(map(is_idle, branch.comparisons))]
    kept = tuple(branch for branch in workings.branches if branch not in idle)
    unused = {step for branch in idle for comparison in branch.comparisons for step in _sides(comparison)} - needed
    if unused:
        nodes = (node for branch in kept for comparison in branch.comparisons for node in t.walk(comparison.worked))
        unused -= {node.source for node in nodes if isinstance(node, t.Figure)}
    return replace(workings, branches=kept, tested=tuple(step for step in workings.tested if step not in unused))


def _is_numeric(comparison: Comparison) -> bool:
    if not isinstance(comparison.sides, t.Compare):
        return False
    side = comparison.sides.operands[0]
    return not (isinstance(side, t.Text) or (isinstance(side, t.Figure) and isinstance(side.value, str | bool)))


def _figure(side: t.Expr) -> t.Figure:
    if isinstance(side, t.Figure):
        return side
    return t.Figure(value_of(side), side.unit) if isinstance(side, t.Number) else t.Figure(value_of(side))
