"""Jobs to member results: the array pass, and each check's worst case."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from lastro.design.batches import batches
from lastro.design.faults import input_fault, lacking
from lastro.design.jobs import SERVICE, Job
from lastro.design.result import CheckResult, MemberResult, SectionSummary, Status
from lastro.design.workings import MemberWorkings, Worst
from lastro.engine import verdicts as v
from lastro.engine.cache import collector_paused
from lastro.engine.model import Demand
from lastro.engine.trace import Stop
from lastro.grammar.units import ONE, base_unit

_STATUSES: dict[int, Status] = {v.PASS: "pass", v.ADVISORY: "advisory", v.NOT_COVERED: "not_covered", v.FAIL: "fail"}
Progress = Callable[[int], None]


def check_jobs(jobs: Sequence[Job], advance: Progress | None = None) -> list[MemberResult]:
    """Raises InputError for the first member that lacks an input. `advance` is told of members as they are done."""
    with collector_paused():
        worst: list[dict[str, Worst]] = [{} for _ in jobs]
        reported: list[dict[str, Any]] = [{} for _ in jobs]
        for stage, indices, record, shape in batches(jobs):
            rulebook = jobs[indices[0]].rulebook
            judge = v.Judge(rulebook, record, shape)
            if stage == 0:
                for slot, node in judge.lacking():
                    member = jobs[indices[slot]].member
                    raise lacking(rulebook, node.symbol, f"member '{member.name}'", member.place)
                _report(judge, [reported[index] for index in indices])
            members = [worst[index] for index in indices]
            for verdicts in judge.verdicts(service=stage == SERVICE):
                _keep_worst(verdicts, members, stage)
            if advance and stage == SERVICE:
                advance(len(indices))
        return [_member(*parts) for parts in zip(jobs, worst, reported, strict=True)]


def _report(judge: v.Judge, members: list[dict[str, Any]]) -> None:
    for result, values in judge.reported():
        unit = base_unit(result.value.unit.dimension).text
        for member, value in zip(members, values, strict=True):
            if value is not None:
                member[result.key] = {"value": value, "unit": unit}


def _keep_worst(verdicts: v.Verdicts, members: list[dict[str, Worst]], stage: int) -> None:
    key = verdicts.key
    for slot, (member, rank) in enumerate(zip(members, verdicts.rank, strict=True)):
        if rank != v.ABSENT:
            found = Worst(verdicts, slot, stage)
            if earlier := member.get(key):
                found, other = (found, earlier) if found.severity > earlier.severity else (earlier, found)
                found.lesser += (other, *other.lesser)
            member[key] = found


def _member(job: Job, worst: dict[str, Worst], reported: dict[str, Any]) -> MemberResult:
    member, section = job.member, job.section
    checks = {key: _check(job, key, found) for key, found in worst.items()}
    if member.gaps or all(check.recommended or check.detailing for check in checks.values()):
        reason = " ".join(member.gaps) or "Nenhum esforço atua e nenhuma verificação se aplica a este elemento."
        checks["forces"] = CheckResult("forces", "Esforços", None, "not_covered", None, None, ONE, None, reason)
    return MemberResult(
        name=member.name,
        place=member.place,
        section=SectionSummary(section.name, section.properties, section.notes) if section else None,
        material=member.material,
        standard=member.standard.edition.name,
        checks=checks,
        trace=partial(MemberWorkings, job, worst),
        group=member.group,
        note=member.note,
        remarks=job.remarks,
        extra={"results": reported, **job.extra} if reported else job.extra,
    )


def _check(job: Job, key: str, worst: Worst) -> CheckResult:
    verdicts, slot = worst.verdicts, worst.slot
    rank, stop, source = verdicts.rank[slot], verdicts.stop[slot], verdicts.source
    if stop and rank == v.BAD_INPUT:
        rank, stop = v.NOT_COVERED, _unless_fault(job, key, worst, stop)
    sets = job.force_sets(worst.stage)
    row = min(verdicts.row[slot], sets.count - 1)
    reason = stop.reason if stop else None
    if isinstance(source, Demand):
        return CheckResult(
            key, source.title, None, "not_covered", None, None, ONE, None, reason, name_of_set=sets.label, force_set=row
        )
    demand, capacity = verdicts.demand[slot], verdicts.capacity[slot]
    conditions, unchecked = verdicts.conditions[slot], verdicts.unchecked[slot]
    for other in worst.lesser:
        conditions = tuple(dict.fromkeys((*conditions, *other.verdicts.conditions[other.slot])))
        unchecked = tuple(dict.fromkeys((*unchecked, *other.verdicts.unchecked[other.slot])))
    return CheckResult(
        key=key,
        title=source.check.title,
        citation=stop.citation if stop and stop.citation and stop.citation.number else source.citation,
        status="not_covered" if stop and stop.kind == "not_covered" else _STATUSES[rank],
        demand=demand if math.isfinite(demand) else None,
        capacity=capacity if math.isfinite(capacity) and not stop else None,
        unit=source.unit,
        utilization=None if stop else demand / capacity,
        reason=reason,
        recommended=source.check.recommended,
        conditions=conditions,
        unchecked=unchecked,
        detailing=source.check.detailing,
        name_of_set=sets.label if source.loaded else None,
        force_set=row,
    )


def _unless_fault(job: Job, key: str, worst: Worst, stop: Stop) -> Stop:
    """A property that the section lacks is a gap in coverage; any other missing input is the user's to give."""
    node = job.rulebook.symbols.get(stop.reason) if stop.kind == "missing" else None
    if job.section and node and node.declared and node.declared.source == "section":
        return Stop("not_covered", f"A seção não fornece um dado necessário: {node.name}.")
    roots = MemberWorkings(job, {key: worst}).check(key).roots
    raise input_fault(job.rulebook, stop, roots, f"member '{job.member.name}'", job.member.place)
