"""What `lastro diff` gives. Like `result`, it is all that reports see."""

from dataclasses import dataclass, field

from lastro.design.result import CheckResult
from lastro.engine.diff.result import Cause, ClauseChange, Meaning
from lastro.engine.trace import Step
from lastro.grammar.provenance import Place


@dataclass(frozen=True, slots=True)
class CheckChange:
    """A side is None where the check does not exist."""

    member: str
    before: CheckResult | None
    after: CheckResult | None
    causes: tuple[Cause, ...]

    @property
    def check(self) -> CheckResult:
        check = self.after or self.before
        assert check is not None
        return check

    @property
    def flipped(self) -> bool:
        """A check that comes or goes and passes has changed no verdict."""
        return len({side.status if side else "pass" for side in (self.before, self.after)}) > 1

    @property
    def worsened(self) -> bool:
        return self.flipped and self.after is not None and self.after.status in ("fail", "not_covered")


@dataclass(frozen=True, slots=True)
class FigureChange:
    """An entry of the wind's results."""

    key: str
    before: Step | None
    after: Step | None
    causes: tuple[Cause, ...]


@dataclass(frozen=True, slots=True)
class Omission:
    """A member, or the wind, that could not be worked out under `edition`. The texts are English.

    `key` and `value` are the input that was not carried over, if that is why.
    """

    subject: str
    edition: str
    cause: str
    remedy: str
    place: Place | None
    key: str = ""
    value: str = ""


@dataclass(frozen=True, slots=True)
class Notice:
    english: str
    portuguese: str


@dataclass
class Effect:
    """What the other edition does to a project. `compared` counts the checks, changed or not."""

    file: str
    title: str
    compared: int = 0
    changes: list[CheckChange] = field(default_factory=list)
    wind: list[FigureChange] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    @property
    def needs_attention(self) -> bool:
        return bool(self.omissions) or any(change.worsened for change in self.changes)


@dataclass(frozen=True)
class Comparison:
    before: str
    after: str
    clauses: tuple[ClauseChange, ...]
    meanings: tuple[Meaning, ...]
    notices: tuple[Notice, ...] = ()
    effect: Effect | None = None
