"""A rulebook's examples, run once: the values that lint starts from, and the cases that they take."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lastro.engine import model as m
from lastro.engine import rulebook as r
from lastro.engine.examples import example_tracer, first_items, run_example
from lastro.engine.graph import Mention, all_mentions, mentions_by
from lastro.engine.tracer import Tracer
from lastro.grammar.provenance import Place


@dataclass(frozen=True, eq=False)
class Sample:
    """`fixed` are the rules that the example sets in place of their formulas, by definition."""

    clause: m.Clause
    example: m.Example
    tracer: Tracer
    fixed: Mapping[str, Any]
    taken: set[Place]

    def value(self, node: r.Node) -> Any:
        return self.tracer.step(node, first_items(self.tracer.record)).value


class Survey:
    """One rulebook, with what lint needs to know of it."""

    def __init__(self, rulebook: r.Rulebook, clauses: Iterable[m.Clause]) -> None:
        self.rulebook = rulebook
        self.clauses = {clause.id: clause for clause in clauses}
        self._sources: dict[r.Node, set[r.Node]] = {}

    @cached_property
    def mentions(self) -> dict[r.Node, list[Mention]]:
        return all_mentions(self.rulebook)

    @cached_property
    def operands(self) -> dict[r.Node, list[r.Node]]:
        return {node: list(dict.fromkeys(used for used, _ in mentions_by(node))) for node in self.rulebook.nodes}

    @cached_property
    def samples(self) -> list[Sample]:
        return [self._sample(clause, example) for clause in self.clauses.values() for example in clause.examples]

    def _sample(self, clause: m.Clause, example: m.Example) -> Sample:
        taken = run_example(self.rulebook, clause, example).taken
        tracer = example_tracer(self.rulebook, clause, example)
        named = filter(None, (self.rulebook.resolve(clause.id, name) for name in example.given))
        ruled = [node for node in named if node.definition not in tracer.record and node.sort.kind != "list"]
        return Sample(clause, example, tracer, {node.definition: tracer.step(node).value for node in ruled}, taken)

    def through(self, node: r.Node) -> Iterator[Sample]:
        """The examples that take a case of that rule, those of its own clause first."""
        places = {way.place for inner in (node, *(p for _, p in node.providers)) for way in inner.ways}
        found = [sample for sample in self.samples if places & sample.taken]
        return iter(sorted(found, key=lambda sample: sample.clause.id != node.citation.clause_id))

    def sources(self, node: r.Node) -> set[r.Node]:
        """All that a node depends on."""
        if node not in self._sources:
            operands = self.operands.get(node, [])
            self._sources[node] = set(operands).union(*map(self.sources, operands))
        return self._sources[node]

    def downstream(self, clause_ids: Collection[str]) -> set[r.Node]:
        """The nodes of those clauses, and all that depend on them."""
        found: set[r.Node] = set()
        for node in self.rulebook.nodes:
            if node.citation.clause_id in clause_ids or not found.isdisjoint(self.operands[node]):
                found.add(node)
        return found

    def in_use(self) -> list[r.Node]:
        """Every node but the unbound form of a rule that is only ever reused with bindings."""
        used = {node.definition for node in self.mentions}
        return [node for node in self.rulebook.nodes if node in self.mentions or node.definition not in used]
