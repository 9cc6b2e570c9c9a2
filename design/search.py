"""Finds the lightest section that passes, for many members or groups at once."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from lastro.catalogs import Section
from lastro.design.checking import check_jobs
from lastro.design.jobs import Job
from lastro.design.result import CheckResult, Exhibit, MemberResult, Table
from lastro.grammar.errors import InputError
from lastro.grammar.quantities import format_number, format_quantity
from lastro.grammar.units import ONE, Unit, parse_unit
from lastro.project.model import Member
from lastro.project.search import Search

SHOWN = 5  # of the rejected candidates
# Sections tried at once for one group, and jobs checked at once in all: a pass costs much the same for one or many.
_STRIDE, _JOBS_AT_ONCE = 12, 600
_NARROW = 1.001  # a miss that four figures would print as 1
_MASS, _AREA, _MILLIMETRE = map(parse_unit, ("kg/m", "cm2", "mm"))


@dataclass(frozen=True, slots=True)
class Trial:
    """A candidate's worst member and check. `error` is set where the inputs cannot go with that section at all."""

    section: Section
    status: str
    member: str = ""
    check: CheckResult | None = None
    covered: bool = False
    error: InputError | None = None

    @property
    def utilization(self) -> float:
        return math.inf if self.check is None or self.check.utilization is None else self.check.utilization


@dataclass(eq=False)
class Group:
    """Members that share one searched section."""

    members: list[Member]
    search: Search
    trials: list[Trial] = field(default_factory=list)

    @property
    def found(self) -> bool:
        return bool(self.trials) and self.trials[-1].status == "pass"

    @property
    def best(self) -> Trial:
        """With no pass: the least overloaded, or, where no clause reaches any of them, the lightest that none fails."""
        if self.found:
            return self.trials[-1]
        checked = [trial for trial in self.trials if trial.error is None]
        if not checked:
            raise next(trial.error for trial in self.trials if trial.error)
        covered = [trial for trial in checked if trial.covered]
        unfailed = (trial for trial in checked if trial.status != "fail" and not covered)
        return next(unfailed, None) or min(covered or checked, key=lambda trial: trial.utilization)

    @property
    def rejected(self) -> list[Trial]:
        """Those just lighter than the choice, or with no pass the nearest misses; the nearest first."""
        if self.found:
            return self.trials[-2::-1][:SHOWN]
        best = self.best
        return sorted(self.trials, key=lambda trial: (trial is not best, trial.utilization))[:SHOWN]


Maker = Callable[[Group, Section], list[Job]]


def run_searches(groups: Sequence[Group], make: Maker) -> None:
    """Fills each group's `trials`, lightest first, up to the first that passes."""
    for group in groups:
        group.trials = []
    while pending := [g for g in groups if not g.found and len(g.trials) < len(g.search.candidates)]:
        for batch in _batches(pending):
            for (group, _), trial in zip(batch, _tried(batch, make), strict=True):
                if not group.found:
                    group.trials.append(trial)


def _batches(groups: Sequence[Group]) -> Iterator[list[tuple[Group, Section]]]:
    batch: list[tuple[Group, Section]] = []
    jobs = 0
    for group in groups:
        stride = max(1, min(_STRIDE, _JOBS_AT_ONCE // len(group.members)))
        batch += [(group, section) for section in group.search.candidates[len(group.trials) :][:stride]]
        jobs += stride * len(group.members)
        if jobs >= _JOBS_AT_ONCE or group is groups[-1]:
            yield batch
            batch, jobs = [], 0


def _tried(batch: Sequence[tuple[Group, Section]], make: Maker) -> list[Trial]:
    return _judged([(section, make(group, section)) for group, section in batch])


def _judged(made: Sequence[tuple[Section, list[Job]]]) -> list[Trial]:
    try:
        results = iter(check_jobs([job for _, jobs in made for job in jobs]))
    except InputError as error:
        # A net area or a bolt pattern may not fit some candidates, which must not end the search.
        if len(made) == 1:
            return [Trial(made[0][0], "not_covered", error=error)]
        return _judged(made[: len(made) // 2]) + _judged(made[len(made) // 2 :])
    return [_trial(section, [next(results) for _ in jobs]) for section, jobs in made]


def _trial(section: Section, results: Sequence[MemberResult]) -> Trial:
    def severity(result: MemberResult) -> tuple[int, float]:
        rank = ("pass", "not_covered", "fail").index(result.status)
        return rank, math.inf if result.utilization is None else result.utilization

    worst = max(results, key=severity)
    covered = not any(c.status == "not_covered" and not c.recommended for r in results for c in r.checks.values())
    return Trial(section, worst.status, worst.name, worst.governing, covered)


def search_data(group: Group) -> dict[str, Any]:
    """For the JSON."""
    rejected = [
        {
            "section": trial.section.name,
            "status": trial.status,
            "member": trial.member or None,
            "check": trial.check.key if trial.check else None,
            "utilization": trial.check.utilization if trial.check else None,
        }
        for trial in group.rejected
    ]
    return {"found": group.found, "candidates": len(group.search.candidates), "rejected": rejected}


def search_remark(group: Group) -> str:
    search, name = group.search, group.best.section.name
    count = len(search.candidates)
    among = f"{count} perfis {', '.join(search.families)}" if search.families else f"{count} seções indicadas"
    among += f" de até {format_quantity(search.max_depth, _MILLIMETRE)} de altura" if search.max_depth else ""
    shared = f" nas {len(group.members)} barras do grupo {group.members[0].group}" if len(group.members) > 1 else ""
    if group.found:
        return f"Entre {among}, {name} é a seção mais leve que atende{shared}."
    return f"Entre {among}, nenhuma seção atende{shared}; verifica-se {name}, a que mais se aproxima."


def search_exhibit(group: Group) -> Exhibit:
    shared, trials = len(group.members) > 1, group.rejected
    weighed = all("mass" in trial.section.properties for trial in trials)
    key, unit = ("mass", _MASS) if weighed else ("A", _AREA)
    rows = tuple(
        (
            trial.section.name,
            (float(trial.section.properties[key].value), unit),
            *[trial.member or "–"] * shared,
            *_why(trial),
        )
        for trial in trials
    )
    header = (
        "Seção",
        "Massa" if weighed else "Área",
        *["Barra"] * shared,
        "Verificação que a rejeita",
        "Aproveitamento",
    )
    title = "Candidatas imediatamente mais leves" if group.found else "Candidatas que mais se aproximam"
    told = search_remark(group) + ("" if rows else " Nenhuma candidata é mais leve.")
    return Exhibit("Escolha da seção", (told,) * group.found, content=(Table(title, header, rows),) if rows else ())


def _why(trial: Trial) -> tuple[str, str | tuple[float, Unit]]:
    check = trial.check
    if check is None:
        return "Os dados da barra não se aplicam a esta seção", "–"
    cited = f"{check.title} ({check.clause})" if check.clause else check.title
    if check.utilization is None:
        return f"{cited}: {check.reason}", "–"
    if check.utilization < _NARROW:
        return cited, f"1 + {format_number(check.utilization - 1, 1)}"
    return cited, (check.utilization, ONE)
