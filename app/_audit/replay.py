"""Computing a record's project again, and comparing two results."""

import contextlib
import math
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from lastro._audit.placing import placed, write_all
from lastro._audit.record import Record
from lastro.design.result import CheckResult, ProjectResult
from lastro.design.run import run_project
from lastro.project.reader import read_project
from lastro.project.workspace import Workspace

# Another machine's libraries round differently, and a beam's solution magnifies that.
_ROUND_OFF, _NOISE = 1e-7, 1e-9
# The texts whose wording no release changes.
_LASTING = ("status", "section", "clause", "unit", "standards")


@contextlib.contextmanager
def replayed(record: Record, *, embedded: bool = True) -> Iterator[ProjectResult]:
    """From the record's inputs, with the clauses and catalogs that it `embedded` or else with this release's."""
    with tempfile.TemporaryDirectory(prefix="lastro-") as scratch:
        inputs, clauses = Path(scratch) / "inputs", Path(scratch) / "clauses"
        paths = placed(record.inputs, folders=True)
        write_all(inputs, {paths[name]: data for name, data in record.inputs.items() if name in paths})
        write_all(clauses, record.clauses if embedded else {})
        workspace = Workspace(inputs, {name: inputs / path for name, path in paths.items()})
        shipped, tables = (clauses, record.catalogs) if embedded else (None, None)
        yield run_project(
            read_project(record.inputs[record.project], record.project, workspace, shipped=shipped, tables=tables)
        )


def discrepancies(recorded: Any, computed: Any, worded: bool, path: tuple[str, ...] = ()) -> Iterator[str]:
    """Fields that only `computed` has are a later release's, unless they are members or checks.

    Texts that a release may reword are compared only if `worded`.
    """
    if isinstance(recorded, Mapping) and isinstance(computed, Mapping):
        closed = path == ("members",) or (len(path) == 3 and path[::2] == ("members", "checks"))
        for key in {**recorded, **computed} if closed or worded else recorded:
            if key in recorded and key in computed:
                yield from discrepancies(recorded[key], computed[key], worded, (*path, key))
            else:
                yield f"{_named((*path, key))} is {'recorded, but not computed' if key in recorded else 'not recorded'}"
    elif isinstance(recorded, list) and isinstance(computed, list) and len(recorded) == len(computed):
        for before, now in zip(recorded, computed, strict=True):
            yield from discrepancies(before, now, worded, path)
    elif not _agree(recorded, computed) and (worded or path[-1] in _LASTING or not _is_prose(recorded)):
        yield f"{_named(path)} is recorded as {_shown(recorded)}, but recomputes to {_shown(computed)}"


def _agree(one: Any, other: Any) -> bool:
    if isinstance(one, float) or isinstance(other, float):
        with contextlib.suppress(TypeError, OverflowError):
            return math.isclose(one, other, rel_tol=_ROUND_OFF, abs_tol=_NOISE)
    return bool(one == other)


def _is_prose(value: Any) -> bool:
    return (
        value is None or isinstance(value, str) or (isinstance(value, list) and all(isinstance(x, str) for x in value))
    )


def _named(path: tuple[str, ...]) -> str:
    if path[:1] == ("members",) and len(path) > 1:
        return ", ".join([f"member '{path[1]}'", *(key for key in path[2:] if key != "checks")])
    return ", ".join(path)


def _shown(value: Any) -> str:
    return f"{value:.9g}" if isinstance(value, float) else "nothing" if value is None else f"'{str(value)[:80]}'"


def corrections(issued: ProjectResult, today: ProjectResult) -> Iterator[tuple[bool, str]]:
    """What this release's clauses change, each with whether the memorial can no longer be relied on for it."""
    for name, member in issued.members.items():
        now = today.members[name]
        before, after = (found.section.name if found.section else None for found in (member, now))
        if before != after:
            yield True, f"member '{name}': section {before} becomes {after}"
        for key in {**member.checks, **now.checks}:
            old, new = member.checks.get(key), now.checks.get(key)
            if not (old and new and old.status == new.status and _agree(old.utilization, new.utilization)):
                yield _gravity(new) > _gravity(old), f"member '{name}', {key}: {_verdict(old)} becomes {_verdict(new)}"
    for part, figures in issued.extra.items():
        if any(discrepancies(figures, today.extra.get(part), False, (part,))):
            # The user carries the wind's figures into the loads, so nothing tells what depends on them.
            yield part == "wind", f"the {part} has other figures"


def _gravity(check: CheckResult | None) -> int:
    return {"not_covered": 1, "fail": 2}.get(check.status, 0) if check and not check.recommended else 0


def _verdict(check: CheckResult | None) -> str:
    if check is None:
        return "absent"
    return check.status if check.utilization is None else f"{check.status} at {check.utilization:.4f}"
