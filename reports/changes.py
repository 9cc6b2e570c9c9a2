"""A comparison as JSON data and as text for the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import Any, get_args

from lastro.design.comparison import CheckChange, Comparison, Effect, FigureChange
from lastro.design.result import CheckResult
from lastro.engine.diff.result import Cause, ChangeKind, ClauseChange, Datum, Difference, Keyword, Line, Part
from lastro.engine.trace import Citation, Step
from lastro.grammar.printer import to_text
from lastro.grammar.quantities import format_number
from lastro.grammar.units import base_unit
from lastro.reports.terminal import printable, ratio_text

COMPARISON_FORMAT = 1
KINDS: tuple[ChangeKind, ...] = get_args(ChangeKind)
_MOST_CAUSES = 4


def line_text(line: Line) -> str:
    words = (p.word if isinstance(p, Keyword) else p.text if isinstance(p, Datum) else to_text(p) for p in line)
    return "".join(word if word in ",:" else f" {word}" for word in words).strip()


def _cited(citation: Citation | None) -> str | None:
    return (str(citation) or citation.clause_id) if citation else None


def comparison_as_dict(comparison: Comparison) -> dict[str, Any]:
    effect = comparison.effect
    found: dict[str, Any] = {
        "format": COMPARISON_FORMAT,
        "before": comparison.before,
        "after": comparison.after,
        **{str(kind): [_clause(change) for change in comparison.clauses if change.kind == kind] for kind in KINDS},
        "meanings": [{"key": x.key, "before": x.before, "after": x.after} for x in comparison.meanings],
        "notes": [notice.english for notice in (*comparison.notices, *(effect.notices if effect else ()))],
    }
    if effect:
        found["changes"] = [_check(change) for change in effect.changes]
        found["wind"] = [_figure(change) for change in effect.wind]
        found["not_compared"] = [
            {"member": x.subject, "edition": x.edition, "reason": x.cause, "remedy": x.remedy} for x in effect.omissions
        ]
    return found


def _clause(change: ClauseChange) -> dict[str, Any]:
    def lines(part: Part | None) -> list[str] | None:
        return [line_text(line) for line in part.lines] if part else None

    return {
        "id": change.id,
        "title": change.title,
        "before": _cited(change.before),
        "after": _cited(change.after),
        "numbers": [{"before": old, "after": new} for old, new in change.numbers],
        "differences": [
            {"kind": d.part.kind, "name": d.part.name, "before": lines(d.before), "after": lines(d.after)}
            for d in change.differences
        ],
    }


def _check(change: CheckChange) -> dict[str, Any]:
    def sides(field: str) -> dict[str, Any]:
        pairs = (("before", change.before), ("after", change.after))
        return {f"{field}_{side}": getattr(check, field) if check else None for side, check in pairs}

    return {
        "member": change.member,
        "check": change.check.key,
        "before": change.before and change.before.utilization,
        "after": change.after and change.after.utilization,
        "flipped": change.flipped,
        **{key: value for field in ("status", "demand", "capacity") for key, value in sides(field).items()},
        "unit": change.check.unit.text,
        "causes": [_cause(cause) for cause in change.causes],
    }


def _values(before: Step | None, after: Step | None) -> dict[str, Any]:
    step = after or before
    unit = base_unit(step.unit.dimension).text if step else ""
    return {"before": before and before.value, "after": after and after.value, "unit": unit}


def _cause(cause: Cause) -> dict[str, Any]:
    citation, step = cause.clause_after or cause.clause_before, cause.after or cause.before
    return {
        "id": citation and citation.clause_id,
        "clause_before": _cited(cause.clause_before),
        "clause_after": _cited(cause.clause_after),
        "symbol": step and step.symbol,
        "context": step and step.context,
        **_values(cause.before, cause.after),
    }


def _figure(change: FigureChange) -> dict[str, Any]:
    found: dict[str, Any] = {
        "key": change.key,
        "before": None,
        "after": None,
        "causes": [_cause(cause) for cause in change.causes],
    }
    for side, step in (("before", change.before), ("after", change.after)):
        if step:
            value = step.unit.from_base(step.value) if isinstance(step.value, float) else step.value
            found |= {side: value, "unit": step.unit.text}
    return found


def comparison_as_text(comparison: Comparison, width: int = 120) -> str:
    """With a project, the clauses are only counted: its changes name those that matter."""
    counts = Counter(change.kind for change in comparison.clauses)
    tally = ", ".join(f"{counts[kind]} {kind}" for kind in KINDS)
    lines = [f"{comparison.before} → {comparison.after}", f"clauses: {tally}"]
    effect = comparison.effect
    lines += _effect(effect) if effect else _clauses(comparison.clauses, width)
    notes = [
        f"'{x.key}' does not mean the same on both sides ({x.before or '-'} → {x.after or '-'})"
        for x in comparison.meanings
    ]
    notes += [notice.english for notice in (*comparison.notices, *(effect.notices if effect else ()))]
    lines += ["", *(f"note: {note}" for note in notes)] if notes else []
    return "\n".join(map(printable, lines))


def _move(before: Citation | None, after: Citation | None) -> str:
    return " → ".join(dict.fromkeys(_cited(citation) or "(none)" for citation in (before, after)))


def _clauses(changes: Sequence[ClauseChange], width: int) -> Iterator[str]:
    for kind in KINDS:
        listed = [change for change in changes if change.kind == kind]
        yield from ["", kind.upper()] if listed else []
        for change in listed:
            numbers = ", ".join(f"{old or '-'} → {new or '-'}" for old, new in change.numbers)
            if kind == "changed":
                yield from ("", f"{change.id}: {change.title} [{_move(change.before, change.after)}]")
                yield from (row for difference in change.differences for row in _side_by_side(difference, width))
            else:
                yield f"  {change.id}: {numbers or f'{change.title} [{_cited(change.after or change.before)}]'}"


def _side_by_side(difference: Difference, width: int) -> Iterator[str]:
    half = max(width - 7, 60) // 2
    columns = [
        [row for line in part.lines for row in wrap(line_text(line), half, subsequent_indent="  ")] if part else []
        for part in (difference.before, difference.after)
    ]
    if any(columns):
        yield f"  {difference.part.kind} {difference.part.name}".rstrip()
        parts = (difference.before, difference.after)
        left, right = (column or ["-" if part else "(none)"] for column, part in zip(columns, parts, strict=True))
        for index in range(max(len(left), len(right))):
            yield f"    {''.join(left[index : index + 1]):{half}} | {''.join(right[index : index + 1])}".rstrip()


def _value(step: Step | None) -> str:
    if step is None or step.stop:
        return step.stop.kind if step and step.stop else "(none)"
    if isinstance(step.value, float):
        return f"{format_number(step.unit.from_base(step.value), 5, '.')} {step.unit.text}".strip()
    return str(step.value)


def _causes(causes: Sequence[Cause]) -> Iterator[str]:
    for cause in causes[:_MOST_CAUSES]:
        step, what = cause.after or cause.before, "the check itself"
        if step:
            context = f" ({step.context})" if step.context else ""
            what = f"{step.symbol}{context} {_value(cause.before)} → {_value(cause.after)}"
        yield f"    {_move(cause.clause_before, cause.clause_after)}: {what}"
    if len(causes) > _MOST_CAUSES:
        yield f"    and {len(causes) - _MOST_CAUSES} more, which --json lists"


def ratios(change: CheckChange) -> list[tuple[CheckResult | None, str]]:
    """Each side with its utilization, to as many places as tell the two apart."""
    sides = (change.before, change.after)
    figures = [check.utilization if check else None for check in sides]
    texts = [ratio_text(c.utilization, c.status != "pass") if c and c.utilization is not None else "" for c in sides]
    if texts[0] == texts[1] != "":
        longer = ([f"{figure:.{places}f}" for figure in figures] for places in (4, 5, 6))
        texts = next((pair for pair in longer if pair[0] != pair[1]), texts)
    return list(zip(sides, texts, strict=True))


def _standing(check: CheckResult | None, ratio: str, with_status: bool) -> str:
    if check is None:
        return "(no such check)"
    return f"{ratio} {check.status}".strip() if with_status or check.status != "pass" else ratio


def _effect(effect: Effect) -> Iterator[str]:
    flips = [change for change in effect.changes if change.flipped]
    if effect.compared:
        yield f"{effect.file}: {len(effect.changes)} of {effect.compared} checks move, {len(flips)} to another verdict"
    for heading, changes in (("VERDICTS THAT FLIP", flips), ("FIGURES THAT MOVE", effect.changes[len(flips) :])):
        yield from ["", heading] if changes else []
        for change in changes:
            sides = " → ".join(_standing(check, ratio, change.flipped) for check, ratio in ratios(change))
            yield f"  {change.member}, {change.check.key}: {sides}"
            yield from _causes(change.causes)
            if change.flipped and change.after and change.after.reason:
                yield f"    {change.after.reason}"
    yield from ["", "WIND"] if effect.wind else []
    for figure in effect.wind:
        yield f"  {figure.key}: {_value(figure.before)} → {_value(figure.after)}"
        yield from _causes(figure.causes)
    by_cause: dict[tuple[str, str], list[str]] = {}
    for omission in effect.omissions:
        by_cause.setdefault((omission.cause, omission.remedy), []).append(omission.subject)
    yield from ["", "NOT COMPARED"] if by_cause else []
    for (cause, remedy), subjects in by_cause.items():
        yield from (f"  {', '.join(subjects)}: {cause}", f"    Remedy: {remedy}")
