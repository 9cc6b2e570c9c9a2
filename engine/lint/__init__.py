"""Finds the faults in clause files that loading lets through."""

from collections.abc import Iterable

import numpy as np

from lastro.engine.cache import load_rulebook
from lastro.engine.library import Edition
from lastro.engine.lint.coverage import gaps_and_overlaps
from lastro.engine.lint.findings import Finding
from lastro.engine.lint.inheritance import unconfirmed
from lastro.engine.lint.jumps import jumps
from lastro.engine.lint.samples import Survey
from lastro.engine.lint.usage import untried, unused
from lastro.engine.selection import Selection

__all__ = ["Finding", "lint"]


def lint(selections: Iterable[Selection]) -> list[Finding]:
    """In the order of their files and lines; a clause that several editions share is reported once."""
    known: dict[int, Survey] = {}

    def survey(editions: tuple[Edition, ...]) -> Survey:
        rulebook = load_rulebook(editions)
        clauses = (clause for edition in editions for clause in edition.clauses.values())
        return known.setdefault(id(rulebook), Survey(rulebook, clauses))

    found: list[Finding] = []
    for selection in selections:
        surveys = [survey(editions) for editions in selection.settings()]
        edition, clauses = selection.edition, selection.clauses
        # A folder answers for its own rules, and for the shipped ones that it feeds.
        ids = {clause.id for clause in clauses}
        reached = surveys[0].downstream(ids) if selection.folder else set()
        nodes = [n for n in surveys[0].in_use() if n.citation.clause_id in ids or n in reached]
        with np.errstate(all="ignore"):
            found += [*gaps_and_overlaps(surveys[0], nodes), *jumps(surveys[0], nodes)]
        found += [*unused(clauses, surveys, edition.subject), *untried(clauses, surveys)]
        if selection.folder is None or selection.folder.name:
            found += unconfirmed(edition)
    # One fault of a reused rule has other figures at each use.
    distinct = {(f.place, f.kind, f.cause if f.kind == "inherited" else ""): f for f in reversed(found)}
    return sorted(distinct.values(), key=lambda finding: (finding.place, finding.kind))
