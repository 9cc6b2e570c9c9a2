"""The public API. Its types are views that expose only what is promised to last."""

import datetime
import html
import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from lastro._source import PathOrMapping, Source, calculate
from lastro.design.result import CheckResult, MemberResult, ProjectResult, Status
from lastro.grammar.errors import InputError
from lastro.grammar.files import write_atomically
from lastro.grammar.provenance import Place
from lastro.reports.as_json import result_as_dict

Detail = Literal["summary", "governing", "full"]
ENDINGS = (".pdf", ".html", ".docx", ".xlsx")
_DETAILS = ("summary", "governing", "full")


@dataclass(frozen=True, kw_only=True)
class Check:
    """One check at its worst force set. Figures are in kN and cm, and None where they do not exist."""

    clause: str | None
    status: Status
    demand: float | None
    capacity: float | None
    unit: str
    utilization: float | None
    combination: str | None
    reason: str | None
    conditions: tuple[str, ...]
    unchecked: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Member:
    """`governing` is the key, in `checks`, of the check that decides `status`."""

    section: str | None
    status: Status
    utilization: float | None
    governing: str | None
    checks: Mapping[str, Check]


class Result:
    """What `check` returns."""

    def __init__(self, result: ProjectResult, folder: Path) -> None:
        self._result = result
        self._folder = folder.resolve()

    @property
    def status(self) -> Status:
        return self._result.status

    @property
    def standards(self) -> tuple[str, ...]:
        return tuple(standard.name for standard in self._result.standards)

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._result.warnings

    @cached_property
    def members(self) -> Mapping[str, Member]:
        return {name: _member(member) for name, member in self._result.members.items()}

    def to_dict(self, *, trace: bool = False) -> dict[str, Any]:
        """What `lastro check --json` prints."""
        return result_as_dict(self._result, trace)

    def write(
        self, path: str | os.PathLike[str], *, detail: Detail | None = None, date: datetime.date | None = None
    ) -> None:
        """Writes the memorial; the ending (.pdf, .html, .docx or .xlsx) picks the format. `date` defaults to today."""
        target = Path(path)
        data = self._render(ending_of(target), detail, date)
        write_atomically(target, data, [self._folder / name for name in self._result.sources.files])

    def _render(self, ending: str, detail: Detail | None, date: datetime.date | None) -> bytes:
        from lastro._issuing import issue

        if detail is not None and detail not in _DETAILS:
            raise InputError(f"'{detail}' is not a level of detail", f"use one of: {', '.join(_DETAILS)}.")
        return issue(self._result, ending, detail, date or datetime.date.today())

    def __repr__(self) -> str:
        return f"<lastro.Result: {self.status}, {len(self._result.members)} members>"

    def _repr_html_(self) -> str:
        # In a frame of its own, so that the memorial's styles and the notebook's leave each other alone.
        page = html.escape(self._render(".html", None, None).decode())
        return f'<iframe title="Memorial de cálculo" style="width:100%;height:40em;border:0" srcdoc="{page}"></iframe>'


def ending_of(path: Path) -> str:
    ending = ".html" if path.suffix.lower() == ".htm" else path.suffix.lower()
    if ending not in ENDINGS:
        remedy = f"end the output's name with {', '.join(ENDINGS)}."
        raise InputError("the name does not tell which format to write", remedy, Place(str(path)))
    return ending


def _member(member: MemberResult) -> Member:
    governing = member.governing
    return Member(
        section=member.section.name if member.section else None,
        status=member.status,
        utilization=member.utilization,
        governing=governing.key if governing else None,
        checks={key: _check(found) for key, found in member.checks.items()},
    )


def _check(found: CheckResult) -> Check:
    return Check(
        clause=found.clause,
        status=found.status,
        demand=found.demand,
        capacity=found.capacity,
        unit=found.unit.text,
        utilization=found.utilization,
        combination=found.combination,
        reason=found.reason,
        conditions=found.conditions,
        unchecked=found.unchecked,
    )


def check(project: PathOrMapping) -> Result:
    """Checks a project: the path of its file, or a mapping with the same keys. Raises InputError for bad input."""
    source = Source.of(project)
    return Result(calculate(source), source.folder)
