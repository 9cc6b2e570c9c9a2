"""The record of a calculation: every step, with what it used and the clause that says so.

Steps compare by identity. Within one member, a step that two checks share is one object.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from lastro.grammar.provenance import Origin, Place, Scalar
from lastro.grammar.tree import Expr
from lastro.grammar.units import Unit

Evidence = Literal["text", "two_sources", "one_source", "unconfirmed"]


@dataclass(frozen=True)
class Citation:
    """`edition` and `number` are empty for Lastro's own conventions. `own` marks a clause from the user's folder."""

    edition: str
    number: str
    clause_id: str
    title: str
    evidence: Evidence
    place: Place
    sha256: str
    own: bool = False

    def __str__(self) -> str:
        return f"{self.edition} {self.number}".strip()


@dataclass(frozen=True)
class Stop:
    """Why a value does not exist. `reason` is Portuguese, but for the two kinds that are faults in the input:

    for `missing` it is the symbol of the input, and for `invalid` the cause in English.
    """

    kind: Literal["not_covered", "fail", "missing", "invalid"]
    reason: str
    citation: Citation | None = None
    remedy: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Comparison:
    """One elementary test: a comparison, `x in (...)`, `given(x)` or a flag, with its outcome.

    `worked` has figures for symbols. `sides` is `worked` with each side reduced to one figure.
    `subject` is the Portuguese name of the input that `given` asks about.
    """

    formula: Expr
    worked: Expr
    sides: Expr
    holds: bool
    subject: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Branch:
    """A test met on the way to a value. `holds` is None when it was not tried, as an earlier case had held.

    `scope` chose the clause, `requirement` guards it, `case` chose the formula. An `otherwise` case has no test.
    `comparisons` are the elementary tests that were tried, in order. Steps of one clause share its branch objects.
    """

    role: Literal["scope", "requirement", "case"]
    test: Expr | None
    holds: bool | None
    comparisons: tuple[Comparison, ...]
    place: Place
    formula: Expr | None = None


@dataclass(frozen=True)
class Lookup:
    """The table rows behind a value: one, or the two that were interpolated. Cells are as the clause file has them."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    place: Place
    label: str = ""


@dataclass(slots=True, eq=False)
class Step:
    """One value. `value` is in base units and is shown in `unit`; it is None when `stop` says why.

    - `given`: the chain ends here, at `origin`.
    - `default`: an input left out; `formula` and `worked` give its default, and `origin` calls it an assumption.
    - `formula`: `formula` as the clause has it, and `worked` with `Figure` leaves whose `source` is an operand.
      Sums over a list are written out in `worked`.
    - `table`: read from `lookup` by the `operands`; an interpolation is in `worked`.
    - `root`: the value makes `formula`, in which its own symbol is the unknown, zero; `worked` has that symbol left in.
    """

    kind: Literal["given", "default", "formula", "table", "root"]
    symbol: str
    name: str
    unit: Unit
    value: Scalar | None = None
    key: str = ""  # the same in every edition and run: clause id, symbol, bindings and list item
    printed: str = ""  # the clause's own spelling of the symbol, in the notation of docs/clause-language.md
    context: str = ""  # the block or list item that it belongs to: "FLM", "para Q = 1", "SC"
    labels: Mapping[str, str] = field(default_factory=dict)  # Portuguese for the values of a text
    formula: Expr | None = None
    worked: Expr | None = None
    operands: tuple["Step", ...] = ()
    branches: tuple[Branch, ...] = ()
    tested: tuple["Step", ...] = ()  # what the branch tests used
    citation: Citation | None = None
    origin: Origin | None = None
    lookup: Lookup | None = None
    readings: tuple[str, ...] = ()
    stop: Stop | None = None


def chain(roots: Iterable[Step], seen: set[Step] | None = None) -> Iterator[Step]:
    """Every step behind the roots, each once and after all that it used. Steps in `seen` are passed over."""
    seen = set() if seen is None else seen
    for step in roots:
        if step not in seen:
            seen.add(step)
            yield from chain((*step.tested, *step.operands), seen)
            yield step
