"""A result as JSON data. Figures are unrounded, in kN and cm."""

from typing import Any

from lastro.design.result import CheckResult, MemberResult, ProjectResult
from lastro.engine.trace import Branch, Step, chain
from lastro.grammar.printer import to_text
from lastro.grammar.units import base_unit

RESULT_FORMAT = 1
_FIGURES = 12


def result_as_dict(result: ProjectResult, trace: bool = False) -> dict[str, Any]:
    return {
        "format": RESULT_FORMAT,
        "status": result.status,
        "standards": [standard.name for standard in result.standards],
        "members": {name: _member(member, trace) for name, member in result.members.items()},
        **result.extra,
        "warnings": list(result.warnings),
    }


def _member(member: MemberResult, trace: bool) -> dict[str, Any]:
    governing = member.governing
    checks = {key: _check(check) for key, check in member.checks.items()}
    found = {
        "section": member.section.name if member.section else None,
        "status": member.status,
        "utilization": governing.utilization if governing else None,
        "governing": governing.key if governing else None,
        "checks": checks,
        **member.extra,
    }
    if trace:
        for key, check in checks.items():
            steps = {step: index for index, step in enumerate(chain(member.workings.check(key).roots))}
            check["trace"] = [_step(step, steps) for step in steps]
    return found


def _check(check: CheckResult) -> dict[str, Any]:
    return {
        "clause": check.clause,
        "status": check.status,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit.text,
        "utilization": check.utilization,
        "combination": check.combination,
        "reason": check.reason,
        "conditions": list(check.conditions),
        "unchecked": list(check.unchecked),
    }


def _step(step: Step, ids: dict[Step, int]) -> dict[str, Any]:
    found: dict[str, Any] = {
        "id": ids[step],
        "kind": step.kind,
        "symbol": step.symbol,
        "name": step.name,
        "context": step.context,
        "value": step.value,
        "unit": base_unit(step.unit.dimension).text,
        "clause": (str(step.citation) or None) if step.citation else None,
        "formula": step.formula and to_text(step.formula),
        "figures": step.worked and to_text(step.worked, _FIGURES),
        "operands": [ids[operand] for operand in step.operands],
        "tests": [_branch(branch) for branch in step.branches if branch.test],
    }
    if step.origin:
        place = step.origin.place
        where = {"file": place.file, "line": place.line} if place else {}
        found["origin"] = {"kind": step.origin.kind, "detail": step.origin.detail, **where}
    if step.lookup:
        place = step.lookup.place
        found["origin"] = {"kind": "table", "detail": step.lookup.title, "file": place.file, "line": place.line}
    if step.readings:
        found["readings"] = list(step.readings)
    if step.stop:
        found["reason"] = step.stop.reason
    return found


def _branch(branch: Branch) -> dict[str, Any]:
    return {
        "test": branch.test and to_text(branch.test),
        "figures": [to_text(comparison.worked, _FIGURES) for comparison in branch.comparisons],
        "holds": branch.holds,
    }
