"""The tests met on the way to a value, each written as the true statement that it found."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lastro.engine.trace import Branch, Comparison, Step
from lastro.grammar import tree as t
from lastro.grammar.numeric import compare, value_of
from lastro.reports.document import Math, Rich
from lastro.reports.maths import nodes as n
from lastro.reports.maths.nodes import Line
from lastro.reports.maths.present import RELATIONS
from lastro.reports.maths.rounding import figures_to_compare, figures_to_recompute
from lastro.reports.memorial.scribe import Scribe, chained, sources

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {">": "<", ">=": "<="}


class Finding(NamedTuple):
    """`facts` identify what it says, however it is worded, so that nothing is said twice."""

    content: Rich
    facts: frozenset[object]


def findings(branches: Iterable[Branch], scribe: Scribe, context: str, known: set[object]) -> list[Rich]:
    """What chose a formula is always said. What only admits a clause is said unless it is `known`, and then is."""
    found: list[Finding] = []
    for branch in branches:
        # A clause or a case that is for another shape says nothing about this one.
        if branch.holds is False and branch.role == "scope" and not all(map(_is_numeric, branch.comparisons[-1:])):
            continue
        for comparison in branch.comparisons:
            for finding in _findings(comparison, scribe, context):
                decisive = _is_numeric(comparison) and (branch.role == "case" or not branch.holds)
                if (decisive or not finding.facts <= known) and not any(finding.facts <= f.facts for f in found):
                    found = [*(other for other in found if not other.facts <= finding.facts), finding]
    known.update(fact for finding in found for fact in finding.facts)
    return [finding.content for finding in found]


def _is_numeric(comparison: Comparison) -> bool:
    sides = comparison.sides
    return isinstance(sides, t.Compare) and not any(
        isinstance(side, t.Text) or (isinstance(side, t.Figure) and isinstance(side.value, str | bool))
        for side in sides.operands
    )


def _findings(comparison: Comparison, scribe: Scribe, context: str) -> Iterator[Finding]:
    if isinstance(comparison.formula, t.IsGiven):
        words = f"{comparison.subject}: dado {'informado' if comparison.holds else 'não informado'}"
        yield Finding(words, frozenset([words]))
    elif _is_numeric(comparison):
        yield _relation(comparison, scribe, context)
    else:
        # Whatever a text or a flag was compared with, what the reader needs is its value.
        for node in t.walk(comparison.worked):
            if isinstance(node, t.Figure) and isinstance(node.source, Step):
                yield Finding(scribe.stated(node.source, context), frozenset([node.source]))


def _figure(side: t.Expr) -> t.Figure:
    if isinstance(side, t.Figure):
        return side
    return t.Figure(value_of(side), side.unit) if isinstance(side, t.Number) else t.Figure(value_of(side))


def _relation(comparison: Comparison, scribe: Scribe, context: str) -> Finding:
    formula, worked, sides = comparison.formula, comparison.worked, comparison.sides
    assert isinstance(formula, t.Compare) and isinstance(worked, t.Compare) and isinstance(sides, t.Compare)
    values = [_figure(side) for side in sides.operands]
    relations = list(enumerate(formula.operators))
    if not comparison.holds:
        broken = ((i, code) for i, code in relations if not compare(code, values[i].value, values[i + 1].value))
        index, code = next(broken, relations[0])
        relations = [(index, _OPPOSITE[code])]
    figures = figures_to_compare((values[index], values[index + 1]) for index, _ in relations)
    presenter = scribe.presenter(formula, worked, context)

    def side(index: int) -> Line:
        written, substituted, value = formula.operands[index], worked.operands[index], values[index]
        parts = [presenter.line(written)]
        if isinstance(written, t.Number) or (isinstance(written, t.Negate) and isinstance(written.operand, t.Number)):
            return parts[0]
        if not isinstance(substituted, t.Figure):
            needed = figures_to_recompute(substituted, float(value.value), figures)
            parts.append(presenter.worked(substituted, needed))
        return chained([*parts, presenter.worked(substituted if isinstance(substituted, t.Figure) else value, figures)])

    def identity(index: int) -> object:
        return worked.operands[index], *sources(formula.operands[index], worked.operands[index]).values()

    line = side(relations[0][0])
    facts: set[object] = set()
    for index, code in relations:
        following = side(index + 1)
        # `x = 0 = 0` says no more than `x = 0`.
        if code != "==" or len(following) > 1 or n.plain(following) != n.plain(line[-1:]):
            line = (*line, RELATIONS[code], *following)
        left, right = identity(index), identity(index + 1)
        facts.add((right, _MIRRORED[code], left) if code in _MIRRORED else (left, code, right))
    return Finding(Math(line), frozenset(facts))
