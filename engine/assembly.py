"""Links every rule of a set of editions, with their checks, results and plots, into a rulebook."""

import re
from collections.abc import Iterable, Sequence

from lastro.engine import model as m
from lastro.engine.fields import placed
from lastro.engine.library import Edition
from lastro.engine.linker import Linker
from lastro.engine.namespace import Namespace
from lastro.engine.rulebook import Graph, Node, Remark, Reported, Rulebook, Term, Verification
from lastro.grammar import tree as t
from lastro.grammar.dimensions import unify
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.units import base_unit


def assemble(editions: Sequence[Edition]) -> Rulebook:
    """Raises InputError at the first unknown symbol, cycle or mixed dimension."""
    names = Namespace(clause for edition in editions for clause in edition.clauses.values())
    linker = Linker(names)
    clauses = list(names.clauses.values())
    definitions = {symbol: names.definition(None, symbol) for symbol in (*names.inputs, *names.providers)}
    definitions |= {f"{c.id}.{symbol}": f"{c.id}.{symbol}" for c in clauses for symbol in (*c.parameters, *c.rules)}
    symbols = {name: linker.node(definition, linker.base) for name, definition in definitions.items()}
    required = tuple(
        (symbols[symbol], linker.test(clause, declared.required, linker.base))
        for symbol, (clause, declared, _) in names.inputs.items()
        if declared.required
    )
    checks = [_check(linker, clause, check) for clause in clauses for check in clause.checks.values()]
    demands = [(d, linker.test(c, d.when, linker.base)) for c in clauses for d in c.demands.values()]
    results = tuple(_result(linker, clause, output) for clause in clauses for output in clause.results.values())
    plots = tuple(_plot(linker, clause, curve, checks) for clause in clauses for curve in clause.plots)
    # Checks are reported in the order of the demands that they answer, then in that of their files.
    order = {demand.key: index for index, (demand, _) in enumerate(demands)}
    checks.sort(
        key=lambda v: (v.check.service, min((order.get(key, len(order)) for key in v.check.covers), default=len(order)))
    )
    return Rulebook(
        nodes=_in_use(linker.nodes, [*symbols.values(), *(side for v in checks for side in (v.demand, v.capacity))]),
        editions=tuple(edition.name for edition in editions),
        inputs=tuple(names.top_inputs),
        symbols=symbols,
        required=required,
        checks=tuple(checks),
        demands=tuple(demands),
        results=results,
        plots=plots,
    )


def _in_use(nodes: list[Node], roots: list[Node]) -> tuple[Node, ...]:
    """Without those that were unfolded inside a reuse which then proved to be one already linked."""
    reached: set[Node | Term] = set()
    pending: list[Node | Term] = [*roots]
    while pending:
        if (part := pending.pop()) not in reached:
            reached.add(part)
            if isinstance(part, Term):
                pending += [*part.parts, *([part.payload] if isinstance(part.payload, Node) else [])]
            else:
                pending += [guard.test for guard in part.guards]
                pending += [inner for way in part.ways for inner in way.parts]
                pending += [inner for provider in part.providers for inner in provider]
    return tuple(node for node in nodes if node in reached)


def _when(linker: Linker, clause: m.Clause, when: m.Formula | None) -> tuple[Term, ...]:
    return tuple(linker.test(clause, test, linker.base) for test in (when, clause.applies) if test)


def _each(linker: Linker, users: Iterable[Node | Term]) -> tuple[Node, ...]:
    """The lists whose items the users depend on, outer ones first."""
    lists = [linker.node(name, linker.base) for name in sorted({name for user in users for name in user.lists})]
    return tuple(sorted(lists, key=lambda node: len(node.lists)))


def _check(linker: Linker, clause: m.Clause, check: m.Check) -> Verification:
    def side(formula: m.Formula, symbol: str, name: str) -> Node:
        like = m.Rule(symbol, name, (), check.place, reference=check.reference)
        return linker.value(clause, formula, linker.base, like, check.key)

    demand, capacity = side(check.demand, "S_d", "valor verificado"), side(check.capacity, "R_d", "valor-limite")
    with placed(check.capacity.place):
        if (sort := unify([demand.sort, capacity.sort])).kind != "quantity":
            raise InputError("a check compares two quantities", "give a demand and a capacity of one dimension.")
    when = _when(linker, clause, check.when)
    guards = linker.guards(clause, clause.requires, linker.base)
    guards += linker.guards(clause, check.requires, linker.base, check.reference)
    conditions = tuple(_remark(linker, clause, note) for note in check.conditions)
    unchecked = tuple(_remark(linker, clause, note) for note in check.unchecked)
    users: list[Node | Term] = [demand, capacity, *when, *(guard.test for guard in guards)]
    for remark in (*conditions, *unchecked):
        users += [*remark.figures.values(), *([remark.when] if remark.when else [])]
    return Verification(
        check=check,
        citation=clause.cite(check.place, check.reference),
        when=when,
        guards=tuple(guards),
        demand=demand,
        capacity=capacity,
        unit=base_unit(sort.dimension),
        each=_each(linker, users),
        loaded=any(user.loaded for user in users),
        conditions=conditions,
        unchecked=unchecked,
        readings=tuple(filter(None, (clause.reading, check.reading))),
    )


def _symbol(linker: Linker, clause: m.Clause, formula: m.Formula) -> Node:
    if not isinstance(formula.tree, t.Symbol):
        raise InputError("this must be a symbol, not a formula", "write a rule for it, and name that.", formula.place)
    node: Node = linker.term(clause, formula, linker.base).payload
    return node


def _remark(linker: Linker, clause: m.Clause, note: m.Note) -> Remark:
    named = re.findall(r"\{(\w+)\}", note.text)
    figures = {name: _symbol(linker, clause, m.Formula(t.Symbol(name), note.place)) for name in named}
    return Remark(note.text, linker.test(clause, note.when, linker.base) if note.when else None, figures)


def _result(linker: Linker, clause: m.Clause, output: m.Output) -> Reported:
    when, value = _when(linker, clause, output.when), _symbol(linker, clause, output.value)
    return Reported(output.key, when, value, _each(linker, [value, *when]))


def _plot(linker: Linker, clause: m.Clause, curve: m.Curve, checks: list[Verification]) -> Graph:
    keys = {verification.check.key for verification in checks}
    if curve.check not in keys:
        raise InputError(f"there is no check '{curve.check}'", suggest(curve.check, keys), curve.x.place)

    def ends(axis: Node, formulas: tuple[m.Formula, ...]) -> tuple[Term, ...]:
        terms = tuple(linker.term(clause, formula, linker.base) for formula in formulas)
        with placed(curve.x.place):
            unify([axis.sort, *(term.sort for term in terms)])
        return terms

    x, y = _symbol(linker, clause, curve.x), _symbol(linker, clause, curve.y)
    limit = linker.term(clause, curve.limit, linker.base) if curve.limit else None
    when = _when(linker, clause, curve.when)
    return Graph(curve, clause.cite(curve.x.place), when, x, y, ends(x, curve.x_range), ends(y, curve.y_range), limit)
