"""Linked clauses: one graph of nodes with every name resolved, every reuse unfolded and every formula compiled."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from lastro.engine import model as m
from lastro.engine.trace import Citation, Stop
from lastro.grammar.dimensions import Sort
from lastro.grammar.numeric import function
from lastro.grammar.provenance import Place
from lastro.grammar.tree import Expr
from lastro.grammar.units import Unit


@dataclass(slots=True, eq=False)
class Term:
    """A formula or a part of one, ready to run. `shown` has bound symbols under the names that they stand for.

    | op | parts | payload |
    | --- | --- | --- |
    | constant | | the value |
    | symbol, given | | the node |
    | arithmetic | its operands | its source, and the subtree of `tree` for each operand |
    | aggregate | the body, then any condition | the list's node |
    | compare, among, not, and, or | its operands | |
    """

    op: Literal["constant", "symbol", "given", "arithmetic", "aggregate", "compare", "among", "not", "and", "or"]
    tree: Any
    shown: Expr
    sort: Sort
    parts: tuple["Term", ...] = ()
    payload: Any = None
    lists: frozenset[str] = frozenset()
    loaded: bool = False


@dataclass(slots=True, eq=False)
class Guard:
    """A test that must hold, and what follows if it does not."""

    role: Literal["scope", "requirement"]
    test: Term
    stop: Stop
    place: Place


@dataclass(slots=True, eq=False)
class Read:
    table: m.Table
    keys: tuple[str, ...]
    terms: tuple[Term, ...]  # one for each key, then the column's name
    citations: tuple[Citation, ...]  # one for each row


@dataclass(slots=True, eq=False)
class Root:
    zero: Term
    unknown: "Node"
    low: Term
    high: Term


@dataclass(slots=True, eq=False)
class Way:
    """One case of a rule. A node as its body is a reuse."""

    when: Term | None
    body: "Term | Read | Root | Node | Stop"
    citation: Citation
    place: Place
    readings: tuple[str, ...] = ()
    jump: str = ""

    @property
    def parts(self) -> "tuple[Term | Node, ...]":
        """Its test, and what its body is made of."""
        tests = (self.when,) if self.when else ()
        match self.body:
            case Read():
                return (*tests, *self.body.terms)
            case Root():
                return (*tests, self.body.zero, self.body.low, self.body.high)
            case Stop():
                return tests
        return (*tests, self.body)


@dataclass(slots=True, eq=False)
class Node:
    """A symbol under one set of bindings.

    `definition` is shared by all the nodes of one rule. `lists` are those whose current item the value depends on;
    an input is held by an item of `owner`, or by the member when that is empty. An input's one way is its default.
    A `choice` stands for whichever of its `providers` is in scope. `loaded` says that a force can enter the value.
    """

    kind: Literal["input", "rule", "choice", "unknown"]
    definition: str
    symbol: str
    name: str
    sort: Sort
    unit: Unit
    citation: Citation
    printed: str = ""
    context: str = ""
    labels: Mapping[str, str] = field(default_factory=dict)
    lists: tuple[str, ...] = ()
    guards: tuple[Guard, ...] = ()
    ways: tuple[Way, ...] = ()
    providers: tuple[tuple[Term, "Node"], ...] = ()
    declared: m.Input | None = None
    owner: str = ""
    loaded: bool = False

    def uncovered(self, why: str) -> Stop:
        return Stop("not_covered", f"{why}: {self.name}.", None if self.kind == "choice" else self.citation)


NO_CASE = "Nenhum caso da cláusula abrange estes dados"
NO_CLAUSE = "Nenhuma cláusula desta edição fornece, para este elemento"
SEVERAL_CLAUSES = "Mais de uma cláusula se aplica a"
UNDEFINED = "Cálculo sem resultado (divisão por zero ou raiz de número negativo)"
NO_ROOT = "A equação não tem raiz no intervalo"
NO_ROW = "A tabela não abrange estes dados"


def undefined(node: Node | None) -> Stop:
    return node.uncovered(UNDEFINED) if node else Stop("not_covered", f"{UNDEFINED} em uma condição.")


def equation(root: Root, values: Sequence[Any]) -> Callable[[Any], Any]:
    """The root's expression as a function of its unknown alone, given a value for each of its operands."""
    compiled = function(root.zero.payload[0])
    free = [part.payload is root.unknown for part in root.zero.parts]
    return lambda trial: compiled(*(trial if unknown else value for unknown, value in zip(free, values, strict=True)))


@dataclass(slots=True, eq=False)
class Remark:
    text: str
    when: Term | None
    figures: Mapping[str, Node]


@dataclass(slots=True, eq=False)
class Verification:
    """One clause's check. Several may share a key; the worst of them is reported. `each` is run once for each item."""

    check: m.Check
    citation: Citation
    when: tuple[Term, ...]
    guards: tuple[Guard, ...]
    demand: Node
    capacity: Node
    unit: Unit
    each: tuple[Node, ...]
    loaded: bool
    conditions: tuple[Remark, ...]
    unchecked: tuple[Remark, ...]
    readings: tuple[str, ...]


@dataclass(slots=True, eq=False)
class Reported:
    key: str
    when: tuple[Term, ...]
    value: Node
    each: tuple[Node, ...]


@dataclass(slots=True, eq=False)
class Graph:
    curve: m.Curve
    citation: Citation
    when: tuple[Term, ...]
    x: Node
    y: Node
    x_range: tuple[Term, ...]
    y_range: tuple[Term, ...]
    limit: Term | None


@dataclass(eq=False)
class Rulebook:
    """`symbols` has inputs and provided rules by symbol, and every rule as `clause.id.symbol`."""

    nodes: tuple[Node, ...]  # operands first, which also keeps pickling shallow
    editions: tuple[str, ...]
    inputs: tuple[m.Input, ...]
    symbols: Mapping[str, Node]
    required: tuple[tuple[Node, Term], ...]
    checks: tuple[Verification, ...]
    demands: tuple[tuple[m.Demand, Term], ...]
    results: tuple[Reported, ...]
    plots: tuple[Graph, ...]

    def resolve(self, clause_id: str, name: str) -> Node | None:
        """What a name means inside that clause."""
        return self.symbols.get(f"{clause_id}.{name}") or self.symbols.get(name)

    def declared(self, *sources: str) -> dict[str, m.Input]:
        """The top-level inputs that come from those sources, by key."""
        return {declared.key: declared for declared in self.inputs if declared.source in sources}
