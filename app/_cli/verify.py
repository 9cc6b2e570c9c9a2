"""`lastro verify`."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from lastro import __version__
from lastro._cli.progress import ProgressBar
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place

if TYPE_CHECKING:
    from lastro._audit.verifying import Findings

FINDINGS_FORMAT = 1
_MOST_OF_A_KIND = 8


def verify(
    memorial: Annotated[Path, typer.Argument(metavar="MEMORIAL", help="An issued PDF or HTML.", show_default=False)],
    extract: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write its inputs to this folder.", show_default=False)
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
) -> None:
    """Recompute an issued memorial from the data within it, and compare the result with what it shows."""
    from lastro._audit import placing
    from lastro._audit.verifying import open_memorial, verify_memorial
    from lastro.reports.terminal import printable

    paths = []
    with ProgressBar("Verifying"):
        try:
            carrier, record = open_memorial(memorial)
            if extract:
                paths = [str(extract / name) for name in placing.extract(record.inputs, record.project, extract)]
            findings = verify_memorial(carrier, record)
        except InputError as error:
            raise InputError(printable(error.cause), error.remedy, error.place or Place(str(memorial))) from None
    if as_json:
        print(json.dumps(_as_dict(findings, paths), ensure_ascii=False, indent=2))
    else:
        print("\n".join(map(printable, _lines(memorial, findings, paths))))
    raise typer.Exit(1 if findings.differences else 0)


def _as_dict(findings: "Findings", extracted: Sequence[str]) -> dict[str, Any]:
    record = findings.record
    return {
        "format": FINDINGS_FORMAT,
        "verified": not findings.differences,
        "issued": {"lastro": record.version, "date": record.date.isoformat(), "project": record.project},
        "status": findings.status,
        "same_build": findings.same_build,
        "reworded": findings.reworded,
        "clauses": {"release": findings.release, "differing": findings.differing, "own": findings.own},
        "differences": [{"kind": kind, "message": message} for kind, message in findings.differences],
        "notes": findings.notes,
        "extracted": list(extracted),
    }


def _lines(memorial: Path, findings: "Findings", extracted: Sequence[str]) -> Iterator[str]:
    record = findings.record
    yield f"{memorial}: issued on {record.date} by Lastro {record.version[:20]}, from {record.project}"
    if not findings.differing:
        yield f"clauses and catalogs: the ones that ship with this version ({__version__})"
    elif findings.release:
        yield f"clauses and catalogs: the ones that shipped with {findings.release}; this version has changed some"
    else:
        upgrade = "; if a later one issued it, upgrade Lastro" * (record.version != __version__)
        yield f"clauses and catalogs: NOT those of any release that this version knows{upgrade}"
    if findings.own:
        yield f"the user's own clauses, which are for the reviewer to read: {', '.join(findings.own)}"
    if findings.status:
        yield f"recomputed verdict: {findings.status}"
    if not findings.same_build:
        yield "layout: another build's, so its drawings and looks were not compared with this one's"
    if findings.reworded:
        yield (
            f"passages that this build words otherwise: {len(findings.reworded)} (--json lists them). Their figures "
            "and verdicts were held to the recomputation, and their wording only to the memorial's own record"
        )
    yield from (f"note: {note}" for note in findings.notes)
    if extracted:
        others = f", and {len(extracted) - 1} more in that folder" * (len(extracted) > 1)
        yield f"extracted: {extracted[0]}{others}"
    counts: Counter[str] = Counter()
    for kind, message in findings.differences:
        counts[kind] += 1
        if counts[kind] <= _MOST_OF_A_KIND:
            yield f"DIFFERENCE ({kind}): {message}"
    if unlisted := sum(max(0, count - _MOST_OF_A_KIND) for count in counts.values()):
        yield f"... and {unlisted} more, which --json lists"
    if total := counts.total():
        yield f"NOT VERIFIED: {total} difference{'s' * (total > 1)}"
    else:
        yield "verified: the results and the visible text are those that its inputs give. This is not a signature."
