"""The tests met on the way to a value, each written as the true statement that it found."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lastro.engine.trace import Branch, Comparison, Step
from lastro.grammar import tree as t
from lastro.grammar.dimensions import PLAIN, sort_of
from lastro.grammar.numeric import compare, value_of
from lastro.grammar.units import Unit, base_unit
from lastro.reports.document import Math, Rich
from lastro.reports.maths import nodes as n
from lastro.reports.maths.nodes import Line
from lastro.reports.maths.present import RELATIONS
from lastro.reports.maths.rounding import figures_to_compare, figures_to_recompute
from lastro.reports.memorial.scribe import Scribe, chained, is_number, sources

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
            presenter.figures = figures_to_recompute(substituted, float(value.value), figures)
            parts.append(presenter.line(substituted))
        presenter.figures = figures
        return chained([*parts, presenter.line(substituted if isinstance(substituted, t.Figure) else value)])

    def identity(index: int) -> object:
        return worked.operands[index], *(step for _, step in sources(formula.operands[index], worked.operands[index]))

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


def grounds(step: Step, scribe: Scribe) -> list[Rich]:
    """What a flag was computed from, or a table was entered with."""
    if step.formula is None or step.worked is None or is_number(step):
        return [scribe.stated(operand, step.context) for operand in step.operands]
    return [finding.content for finding in _within(step.formula, step.worked, scribe, step.context)]


def _within(formula: t.Expr, worked: t.Expr, scribe: Scribe, context: str) -> Iterator[Finding]:
    """The elementary tests of a flag's formula, as far as they were tried."""
    if isinstance(formula, t.Logic | t.Not):
        for written, substituted in zip(t.children(formula), t.children(worked), strict=False):
            yield from _within(written, substituted, scribe, context)
    elif not t.names(worked):
        comparison = Comparison(formula, worked, worked, True)
        if isinstance(worked, t.Compare) and _is_numeric(comparison):
            values = tuple(t.Figure(value_of(side), _unit_of(worked)) for side in worked.operands)
            pairs = zip(worked.operators, values, values[1:], strict=False)
            holds = all(compare(code, left.value, right.value) for code, left, right in pairs)
            comparison = Comparison(formula, worked, t.Compare(worked.operators, values), holds)
        if not isinstance(formula, t.IsGiven):
            yield from _findings(comparison, scribe, context)


def _unit_of(test: t.Compare) -> Unit:
    """The unit in which the sides of a comparison are best shown."""
    for side in test.operands:
        if isinstance(side, t.Figure | t.Number) and side.unit.text:
            return side.unit
    as_literal = t.rewrite(test.operands[0], lambda x: t.Number("1", x.unit) if isinstance(x, t.Figure) else None)
    return base_unit(sort_of(as_literal, lambda name: PLAIN).dimension)
