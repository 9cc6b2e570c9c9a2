"""What checking a project gives. Reports read these types and the trace, and nothing else.

Verdicts and figures come from the array pass. A member's workings are traced only when asked for.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from lastro.engine.trace import Branch, Citation, Step, Stop
from lastro.grammar.provenance import Given, Place
from lastro.grammar.units import Unit

Status = Literal["pass", "fail", "not_covered", "advisory"]


def overall(statuses: Iterable[Status]) -> Status:
    """A failure outweighs a gap in coverage, an exceeded recommendation changes nothing, and no check is no pass."""
    found = set(statuses)
    return "fail" if "fail" in found else "not_covered" if "not_covered" in found or not found else "pass"


@dataclass(slots=True)  # not frozen: that would triple the cost of making one
class CheckResult:
    """One check at its worst force set. Figures are in kN and cm, and None where they do not exist."""

    key: str
    title: str
    citation: Citation | None
    status: Status
    demand: float | None
    capacity: float | None
    unit: Unit
    utilization: float | None
    reason: str | None = None  # Portuguese: why it is not covered, or failed without figures
    recommended: bool = False
    conditions: tuple[str, ...] = ()  # what a pass rests on
    unchecked: tuple[str, ...] = ()  # what lacked data to be checked
    detailing: bool = False  # a rule on sizes: it says nothing of how much of the member is used
    # Worded on demand: naming the force set of every check would cost more than finding it.
    name_of_set: Callable[[int], str | None] | None = field(default=None, repr=False, compare=False)
    force_set: int = 0

    @property
    def combination(self) -> str | None:
        return self.name_of_set(self.force_set) if self.name_of_set else None

    @property
    def clause(self) -> str | None:
        return (str(self.citation) or None) if self.citation else None


@dataclass(frozen=True, slots=True)
class Plot:
    """A curve computed from the clauses, and this member's point on it. Values are in base units."""

    title: str
    x: Step
    y: Step
    curve: tuple[tuple[float, float], ...]
    point: tuple[float, float]
    citation: Citation


@dataclass(frozen=True, slots=True)
class CheckWorkings:
    """The steps behind a check. `demand` and `capacity` are None when it stopped before reaching them."""

    demand: Step | None
    capacity: Step | None
    branches: tuple[Branch, ...] = ()  # why the check exists, and what it requires
    tested: tuple[Step, ...] = ()  # what those tests and the check's conditions used
    readings: tuple[str, ...] = ()
    stop: Stop | None = None

    @property
    def roots(self) -> tuple[Step, ...]:
        return (*self.tested, *(step for step in (self.demand, self.capacity) if step is not None))


@dataclass(frozen=True, slots=True)
class Table:
    """Ready-worded content. A cell is Portuguese text, a step to be shown by its value, or a value and its unit."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str | Step | tuple[float, Unit], ...], ...]
    note: str = ""


@dataclass(frozen=True, slots=True)
class Drawing:
    """What to draw, as plain data. `kind` picks the function in `reports.drawings` that turns it into SVG."""

    title: str
    kind: str
    data: Mapping[str, object]


@dataclass(frozen=True, slots=True)
class Exhibit:
    """A titled part beside the checks (a beam's analysis, the wind, the take-off): steps, then tables and drawings."""

    title: str
    paragraphs: tuple[str, ...] = ()
    steps: tuple[Step, ...] = ()
    content: tuple[Table | Drawing, ...] = ()


@dataclass(frozen=True, slots=True)
class SectionSummary:
    """`properties` are keyed as in docs/sections.md."""

    name: str
    properties: Mapping[str, Given]
    notes: tuple[str, ...] = ()


class Workings:
    """A member's traces, made on demand."""

    def check(self, key: str) -> CheckWorkings:
        raise NotImplementedError

    def symbol(self, name: str) -> Step | None:
        """Any symbol of the member's clauses, at the governing force set. None if they have no such symbol."""
        raise NotImplementedError

    def plots(self, key: str) -> tuple[Plot, ...]:
        raise NotImplementedError

    def exhibits(self) -> tuple[Exhibit, ...]:
        raise NotImplementedError


@dataclass(frozen=True)
class MemberResult:
    name: str
    place: Place
    section: SectionSummary | None
    material: str | None
    standard: str
    checks: Mapping[str, CheckResult]
    trace: Callable[[], Workings] = field(repr=False, compare=False)
    group: str | None = None
    note: str | None = None  # the user's own words
    remarks: tuple[str, ...] = ()  # Portuguese: how the forces were taken, and the like
    extra: Mapping[str, object] = field(default_factory=dict)  # further JSON fields

    @cached_property
    def workings(self) -> Workings:
        return self.trace()

    @property
    def status(self) -> Status:
        return overall(check.status for check in self.checks.values() if not check.recommended)

    @property
    def governing(self) -> CheckResult | None:
        """The required check that decides the verdict."""
        status = self.status
        deciding = [check for check in self.checks.values() if check.status == status and not check.recommended]
        deciding = [check for check in deciding if not check.detailing] or deciding
        return max(deciding, key=lambda c: float("inf") if c.utilization is None else c.utilization, default=None)

    @property
    def utilization(self) -> float | None:
        governing = self.governing
        return governing.utilization if governing else None


@dataclass(frozen=True, slots=True)
class Standard:
    name: str
    title: str
    notes: tuple[str, ...] = ()  # Portuguese: superseded, paired with another edition, overlaid by the user's clauses
    not_covered: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Heading:
    """The title block and the user's own paragraphs, all plain text."""

    title: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)  # work, client, place, engineer, crea, art, revision, date
    logo: bytes | None = None  # PNG or JPEG
    paragraphs: Mapping[str, str] = field(default_factory=dict)  # introduction, materials, actions, conclusion


@dataclass(frozen=True, slots=True)
class Sources:
    """All that was read, by relative name: enough to compute the result again."""

    project: str  # the name of the project file in `files`
    files: Mapping[str, bytes]  # the user's files, named as the project names them
    clauses: Mapping[str, bytes]  # the shipped clause folders that were used, as `folder/file`
    catalogs: Mapping[str, bytes] = field(default_factory=dict)  # the shipped tables that were looked in


@dataclass(frozen=True)
class Part:
    """What something other than a member, such as the wind or the take-off, adds to the result."""

    exhibits: Callable[[], tuple[Exhibit, ...]] = tuple
    extra: Mapping[str, object] = field(default_factory=dict)
    verdicts: tuple[Status, ...] = ()


@dataclass(frozen=True)
class ProjectResult:
    heading: Heading
    standards: tuple[Standard, ...]
    members: Mapping[str, MemberResult]
    sources: Sources
    warnings: tuple[str, ...] = ()  # English, for the terminal and the JSON
    remarks: tuple[str, ...] = ()  # Portuguese, for the memorial
    verdicts: tuple[Status, ...] = ()  # of the parts that are not members, such as the wind
    extra: Mapping[str, object] = field(default_factory=dict)  # further JSON fields
    opening: Callable[[], tuple[Exhibit, ...]] = tuple  # actions, combinations, wind
    closing: Callable[[], tuple[Exhibit, ...]] = tuple  # take-off

    @property
    def status(self) -> Status:
        return overall([*(member.status for member in self.members.values()), *self.verdicts])
