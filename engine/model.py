"""A clause file as its author wrote it, parsed but not yet linked to the others."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

from lastro.engine.document import Node
from lastro.engine.trace import Citation, Evidence
from lastro.grammar.provenance import Place, Scalar
from lastro.grammar.tree import Expr
from lastro.grammar.units import ONE, Unit

EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)  # strongest first
INPUT_TYPES = ("number", "integer", "choice", "flag", "text", "group", "list")
INPUT_SOURCES = ("member", "project", "material", "section", "forces", "effects", "program")
MATCHES = ("exact", "up_to", "below", "from", "linear")


@dataclass(frozen=True)
class Formula:
    tree: Expr
    place: Place = field(compare=False)


@dataclass(frozen=True)
class Reference:
    """What a rule, case, check or table row cites, where that differs from what holds it."""

    item: str = ""
    evidence: Evidence | None = None
    edition: str = ""


@dataclass(frozen=True)
class Input:
    """`bounds` pair a relation with a figure as written and its value. `required` says when it must be given."""

    symbol: str
    key: str
    name: str
    type: str
    source: str
    place: Place
    doc: str = ""
    printed: str = ""
    unit: Unit = ONE
    default: Formula | None = None
    bounds: tuple[tuple[str, str, float], ...] = ()
    choices: Mapping[str, str] = field(default_factory=dict)
    choices_from: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict)
    fields: tuple["Input", ...] = ()
    named: bool = False
    required: Formula | None = None
    reading: str = ""
    meaning: str = ""
    within: str = ""
    reference: Reference = Reference()

    def with_fields(self) -> Iterator["Input"]:
        yield self
        for inner in self.fields:
            yield from inner.with_fields()


@dataclass(frozen=True)
class Row:
    """`cells` are in base units; None is an empty cell, or in a key column one that matches anything."""

    cells: Mapping[str, Scalar | None]
    written: tuple[str, ...]
    place: Place
    label: str = ""
    reference: Reference = Reference()


@dataclass(frozen=True)
class Table:
    """A column's unit is None for text."""

    name: str
    title: str
    columns: Mapping[str, Unit | None]
    headings: tuple[str, ...]
    match: Mapping[str, str]
    nearest: bool
    rows: tuple[Row, ...]
    place: Place
    reference: Reference = Reference()


@dataclass(frozen=True)
class TableRead:
    table: str
    where: Mapping[str, Formula]
    column: Formula


@dataclass(frozen=True)
class Use:
    """Another rule's chain, with some of its symbols bound. `target` is `symbol` or `clause.id.symbol`."""

    target: str
    bindings: Mapping[str, Formula]
    label: str


@dataclass(frozen=True)
class Solve:
    zero: Formula
    low: Formula
    high: Formula


@dataclass(frozen=True)
class Refusal:
    kind: Literal["not_covered", "fail", "invalid"]
    reason: str
    remedy: str = ""


@dataclass(frozen=True)
class Requirement:
    test: Formula
    refusal: Refusal
    reference: Reference = Reference()


@dataclass(frozen=True)
class Case:
    """`when` is None for a rule's only formula, and for `otherwise`. `jump` declares a step at the case's boundary."""

    when: Formula | None
    body: Formula | TableRead | Use | Solve | Refusal
    place: Place
    reference: Reference = Reference()
    reading: str = ""
    jump: str = ""


@dataclass(frozen=True)
class Rule:
    symbol: str
    name: str
    cases: tuple[Case, ...]
    place: Place
    printed: str = ""
    unit: Unit | None = None
    labels: Mapping[str, str] = field(default_factory=dict)
    requires: tuple[Requirement, ...] = ()
    reference: Reference = Reference()
    reading: str = ""


@dataclass(frozen=True)
class Note:
    """Words that stand beside a verdict. `{symbol}` in the text is replaced by its value."""

    text: str
    place: Place
    when: Formula | None = None


@dataclass(frozen=True)
class Check:
    key: str
    title: str
    demand: Formula
    capacity: Formula
    place: Place
    when: Formula | None = None
    recommended: bool = False
    detailing: bool = False
    service: bool = False
    covers: tuple[str, ...] = ()
    requires: tuple[Requirement, ...] = ()
    conditions: tuple[Note, ...] = ()
    unchecked: tuple[Note, ...] = ()
    reference: Reference = Reference()
    reading: str = ""


@dataclass(frozen=True)
class Demand:
    """Something that acts on a member and that some check must cover."""

    key: str
    title: str
    when: Formula
    service: bool = False


@dataclass(frozen=True)
class Output:
    """A figure that is reported without being checked."""

    key: str
    value: Formula
    when: Formula | None = None


@dataclass(frozen=True)
class Curve:
    """y against x over `x_range`; or, with `limit`, the x at which `limit` reaches 1 for each y of `y_range`."""

    title: str
    check: str
    x: Formula
    y: Formula
    x_range: tuple[Formula, ...]
    y_range: tuple[Formula, ...] = ()
    limit: Formula | None = None
    when: Formula | None = None


@dataclass(frozen=True)
class Example:
    """Typed only when it is run, by the sorts of the symbols that it names."""

    source: str
    given: Mapping[str, Node]
    expect: Mapping[str, Node]
    place: Place
    tolerance: float | None = None


@dataclass(frozen=True)
class Clause:
    """`numbers` is set on an inherited clause: each number as written, to the inheriting edition's."""

    id: str
    number: str
    title: str
    evidence: Evidence
    place: Place
    sha256: str
    edition: str = ""
    own: bool = False
    label: str = ""
    reading: str = ""
    applies: Formula | None = None
    requires: tuple[Requirement, ...] = ()
    provides: tuple[str, ...] = ()
    parameters: Mapping[str, Input] = field(default_factory=dict)
    inputs: Mapping[str, Input] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    rules: Mapping[str, Rule] = field(default_factory=dict)
    checks: Mapping[str, Check] = field(default_factory=dict)
    demands: Mapping[str, Demand] = field(default_factory=dict)
    results: Mapping[str, Output] = field(default_factory=dict)
    plots: tuple[Curve, ...] = ()
    examples: tuple[Example, ...] = ()
    numbers: Mapping[str, str] | None = None
    inherited_by: str = ""

    def cite(self, place: Place, *references: Reference) -> Citation:
        """The citation for something nested in this clause; `references` run from the outermost to its own."""
        edition, number, evidence = "", self.number, self.evidence
        for reference in references:
            edition = reference.edition or edition
            number = reference.item or number
            evidence = reference.evidence or evidence
        if not edition and self.numbers is not None and number in self.numbers:
            edition, number = self.inherited_by, self.numbers[number]
            evidence = max(evidence, self.evidence, key=EVIDENCE.index)
        edition = (edition or self.edition) if number else ""
        return Citation(edition, number, self.id, self.title, evidence, place, self.sha256, self.own)

    def cited_numbers(self) -> set[str]:
        """Every number of its own edition that the clause cites, as written."""
        cited = [requirement.reference for requirement in self.requires]
        cited += [inner.reference for declared in self.inputs.values() for inner in declared.with_fields()]
        for table in self.tables.values():
            cited += [table.reference, *(row.reference for row in table.rows)]
        for rule in self.rules.values():
            cited += [rule.reference, *(case.reference for case in rule.cases), *(r.reference for r in rule.requires)]
        for check in self.checks.values():
            cited += [check.reference, *(requirement.reference for requirement in check.requires)]
        return {self.number, *(reference.item for reference in cited if not reference.edition)} - {""}
