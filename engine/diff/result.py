"""What comparing gives. Reports read these types and the trace, and nothing else of the engine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from lastro.engine.trace import Citation, Step
from lastro.grammar.provenance import Scalar
from lastro.grammar.tree import Expr

PartKind = Literal["scope", "input", "table", "row", "rule", "check", "demand", "result"]
ChangeKind = Literal["changed", "added", "removed", "renumbered"]


class Keyword(NamedTuple):
    """A word of the clause language, which a report may translate."""

    word: str


class Datum(NamedTuple):
    """Shown as `text` and compared by `value`, which is None for mere wording."""

    text: str
    value: Scalar | None = None


Line: TypeAlias = tuple[Expr | Keyword | Datum, ...]


@dataclass(frozen=True, slots=True)
class Part:
    """One thing that a clause says, spelled out. `name` tells it from the others of its kind; `title` is Portuguese."""

    kind: PartKind
    name: str
    title: str
    lines: tuple[Line, ...]
    citation: Citation
    items: tuple[str, ...] = ()  # the numbers that its cases and requirements cite


@dataclass(frozen=True, slots=True)
class Difference:
    """A part on both sides, cut down to the lines that differ; None where a side lacks it."""

    before: Part | None
    after: Part | None

    @property
    def part(self) -> Part:
        part = self.after or self.before
        assert part is not None
        return part


@dataclass(frozen=True, slots=True)
class ClauseChange:
    """`numbers` pairs each number that moved with where it went.

    For the page, `spellings` has the symbols that print otherwise, and `words` the Portuguese for texts and flags.
    """

    kind: ChangeKind
    id: str
    title: str
    before: Citation | None
    after: Citation | None
    differences: tuple[Difference, ...] = ()
    numbers: tuple[tuple[str, str], ...] = ()
    spellings: Mapping[str, str] = field(default_factory=dict)
    words: Mapping[Expr, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Meaning:
    """An input whose values stand for other things on the other side. `key` is as the project file has it."""

    key: str
    name: str
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Cause:
    """Where two traces part. The steps are None where it is the check itself that differs."""

    clause_before: Citation | None
    clause_after: Citation | None
    before: Step | None = None
    after: Step | None = None
