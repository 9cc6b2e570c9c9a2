"""An older edition's numbers that have come into a newer one unconfirmed."""

import re
from collections.abc import Iterator, Mapping

from lastro.engine import model as m
from lastro.engine.library import Edition
from lastro.engine.lint.findings import Finding
from lastro.grammar.provenance import Place

_NUMBERED = re.compile(
    r"(?:Tabela|Figura) (?:[A-Z]\.)?\d+|Anexo [A-Z]\b|\b[A-Z](?:\.\d+)+|\b\d+(?:\.\d+){2,}|(?<=item )\d+\.\d+"
)
_OF_A_BOOK = re.compile(r"\b[A-Z][a-z]+(?:, | \()\d[\d.]*")  # Pfeil, 6.2.5


def unconfirmed(edition: Edition) -> Iterator[Finding]:
    start = next((i for i, folder in enumerate(edition.layers) if folder.name == edition.name), 0)
    manifest = edition.layers[start].manifest
    older = {clause.sha256: clause for folder in edition.layers[:start] for clause in folder.clauses.values()}
    restated = {clause_id for folder in edition.layers[start:] for clause_id in folder.clauses}
    # A clause with an `edition` of its own cites another standard, whose numbers have not moved.
    inherited = [c for c in edition.clauses.values() if c.id not in restated and not older[c.sha256].edition]
    places = {clause_id: place for clause_id, place, _ in manifest.named("inherit")}
    left = edition.unconfirmed_numbers()
    moves = {old: new for clause in inherited for old, new in (clause.numbers or {}).items()}
    for clause in inherited:
        if clause.id in left:
            numbers = ", ".join(sorted(left[clause.id]))
            cause = f"'{clause.id}' is inherited with {numbers} of {clause.edition} not confirmed for {edition.name}"
            remedy = f"under `inherit`, give '{clause.id}' `numbers: same` or `numbers: {{old: new}}`."
            yield Finding(places.get(clause.id, manifest.place), "inherited", cause, remedy)
        for text, place in _texts(clause):
            stale = [number for number in _NUMBERED.findall(_OF_A_BOOK.sub("", text)) if not _stands(number, moves)]
            if stale and not re.search(r"NBR [\d-]+", text):
                cause = f"{edition.name} inherits a text that names {', '.join(stale)} of {clause.edition}"
                remedy = "take the number out of the text, name its edition there, or restate the clause."
                yield Finding(place, "inherited", cause, remedy)


def _stands(number: str, moves: Mapping[str, str]) -> bool:
    if number in moves or not number.startswith("Anexo"):
        return moves.get(number) == number
    letter = f"{number[-1]}."
    within = [new for old, new in moves.items() if old.startswith(letter)]
    return bool(within) and all(new.startswith(letter) for new in within)


def _texts(clause: m.Clause) -> Iterator[tuple[str, Place]]:
    """All the words of a clause that can reach the page."""
    requirements = [*clause.requires]
    yield from ((text, clause.place) for text in (clause.title, clause.label, clause.reading))
    for declared in (inner for outer in clause.inputs.values() for inner in outer.with_fields()):
        yield from ((text, declared.place) for text in (declared.name, declared.reading, *declared.choices.values()))
    for table in clause.tables.values():
        yield from ((text, table.place) for text in (table.title, *table.headings))
        yield from ((row.label, row.place) for row in table.rows)
    for rule in clause.rules.values():
        requirements += rule.requires
        yield from ((text, rule.place) for text in (rule.name, rule.reading, *rule.labels.values()))
        for case in rule.cases:
            yield case.reading, case.place
            if isinstance(case.body, m.Refusal | m.Use):
                yield case.body.reason if isinstance(case.body, m.Refusal) else case.body.label, case.place
    for check in clause.checks.values():
        requirements += check.requires
        yield from ((text, check.place) for text in (check.title, check.reading))
        yield from ((note.text, note.place) for note in (*check.conditions, *check.unchecked))
    yield from ((curve.title, curve.x.place) for curve in clause.plots)
    yield from ((requirement.refusal.reason, requirement.test.place) for requirement in requirements)
