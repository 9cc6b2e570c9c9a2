"""Walking a rulebook: what each node uses, and what uses it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from lastro.engine import rulebook as r


def subterms(terms: Iterable[r.Term | None]) -> Iterator[r.Term]:
    for term in terms:
        if term is not None:
            yield term
            yield from subterms(term.parts)


def mentioned(terms: Iterable[r.Term | None]) -> list[r.Node]:
    """In reading order, each once."""
    return list(dict.fromkeys(term.payload for term in subterms(terms) if isinstance(term.payload, r.Node)))


def body_nodes(way: r.Way) -> list[r.Node]:
    match way.body:
        case r.Node():
            return [way.body]
        case r.Term():
            return mentioned([way.body])
        case r.Read():
            return mentioned(way.body.terms)
        case r.Root():
            return mentioned([way.body.zero, way.body.low, way.body.high])
    return []


@dataclass(frozen=True, slots=True)
class Mention:
    """A node is asked for by `user` (None for a check or the like), once `passed` have held and `failed` have not."""

    user: r.Node | None
    passed: tuple[r.Term, ...] = ()
    failed: tuple[r.Term, ...] = ()


def mentions_by(node: r.Node) -> Iterator[tuple[r.Node, Mention]]:
    passed: tuple[r.Term, ...] = ()
    failed: tuple[r.Term, ...] = ()
    for guard in node.guards:
        yield from ((used, Mention(node, passed)) for used in mentioned([guard.test]))
        passed += (guard.test,)
    for way in node.ways:
        own = (way.when,) if way.when else ()
        yield from ((used, Mention(node, passed, failed)) for used in mentioned(own))
        yield from ((used, Mention(node, passed + own, failed)) for used in body_nodes(way))
        failed += own
    for test, provider in node.providers:
        yield from ((used, Mention(node)) for used in mentioned([test]))
        yield provider, Mention(node, (test,))


def _outer_mentions(rulebook: r.Rulebook) -> Iterator[tuple[r.Node, Mention]]:
    def asked(tests: Iterable[r.Term], nodes: Iterable[r.Node]) -> Iterator[tuple[r.Node, Mention]]:
        passed: tuple[r.Term, ...] = ()
        for test in tests:
            yield from ((node, Mention(None, passed)) for node in mentioned([test]))
            passed += (test,)
        yield from ((node, Mention(None, passed)) for node in nodes)

    for check in rulebook.checks:
        remarks = (*check.conditions, *check.unchecked)
        worded = [node for remark in remarks for node in (*mentioned([remark.when]), *remark.figures.values())]
        yield from asked([*check.when, *(g.test for g in check.guards)], [check.demand, check.capacity, *worded])
    for result in rulebook.results:
        yield from asked(result.when, [result.value])
    for plot in rulebook.plots:
        yield from asked(plot.when, [plot.x, plot.y, *mentioned([*plot.x_range, *plot.y_range, plot.limit])])
    for _, test in (*rulebook.demands, *rulebook.required):
        yield from asked([test], [])


def all_mentions(rulebook: r.Rulebook) -> dict[r.Node, list[Mention]]:
    found: dict[r.Node, list[Mention]] = {}
    for used, mention in (*_outer_mentions(rulebook), *(pair for n in rulebook.nodes for pair in mentions_by(n))):
        found.setdefault(used, []).append(mention)
    return found
