"""Clauses as text for the terminal."""

import os
import re
from collections.abc import Iterator, Sequence
from textwrap import fill

from lastro.engine import model as m
from lastro.engine.diff.outline import key_columns, outline
from lastro.engine.document import Entries, Items, Node, Word
from lastro.engine.fields import fold
from lastro.engine.library import Library
from lastro.engine.selection import Selection
from lastro.engine.trace import Citation
from lastro.grammar.errors import InputError, suggest
from lastro.reports.changes import line_text

_WIDTH = 110


def citation(clause: m.Clause) -> Citation:
    return clause.cite(clause.place)


def in_order(clauses: Sequence[m.Clause]) -> list[m.Clause]:
    """By number, as the standard has them: 5.2 before 5.10, then the annexes; Lastro's own conventions last."""

    def order(clause: m.Clause) -> tuple[bool, list[str]]:
        number = citation(clause).number
        return not number, [part.zfill(4) if part.isdigit() else part for part in re.findall(r"\d+|[^\d.]+", number)]

    return sorted(clauses, key=order)


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def listing(selection: Selection) -> str:
    def row(clause: m.Clause) -> tuple[str, ...]:
        cited = citation(clause)
        number = cited.number if cited.edition == selection.edition.name else str(cited)
        return number or "-", clause.id, cited.evidence if cited.number else "-", clause.title

    edition = selection.edition
    superseded = f" (superseded by {edition.superseded_by})" if edition.superseded_by else ""
    heading = f"{selection.name}: {edition.title}".rstrip(": ") + superseded
    return "\n".join([heading, *aligned([row(clause) for clause in in_order(selection.clauses)])])


def split_request(words: Sequence[str]) -> tuple[str | None, str]:
    """The edition or folder and the clause, in either order, quoted together or not at all."""
    library = Library()
    for parts in (list(words), " ".join(words).split()):
        for cut in range(len(parts), -1, -1):
            first, second = " ".join(parts[:cut]), " ".join(parts[cut:])
            for target, wanted in ((first, second), (second, first)):
                if target and (library.find(target) or os.path.isdir(target)):  # noqa: PTH112 (it never raises)
                    return target, wanted
    return (words[0], words[1]) if len(words) == 2 and re.search(r"NBR|/", words[0]) else (None, " ".join(words))


def matching(selections: Sequence[Selection], wanted: str) -> list[tuple[Selection, m.Clause]]:
    """By id or number; failing that, by a number cited within, a symbol, or the start of an id or a number."""

    def closeness(clause: m.Clause) -> int:
        names = (fold(clause.id), fold(citation(clause).number))
        within = {fold((clause.numbers or {}).get(number, number)) for number in clause.cited_numbers()}
        if not wanted or fold(wanted) in names:
            return 3
        if fold(wanted) in within or wanted in (*clause.rules, *clause.inputs, *clause.checks, *clause.tables):
            return 2
        return any(name.startswith((f"{fold(wanted)}.", f"{fold(wanted)}-")) for name in (*names, *within))

    scored = [(closeness(clause), s, clause) for s in selections for clause in in_order(s.clauses)]
    if not (best := max((score for score, _, _ in scored), default=0)):
        known = [name for _, _, clause in scored for name in (clause.id, citation(clause).number) if name]
        remedy = suggest(wanted, known)
        raise InputError(f"no clause is called '{wanted}'", remedy if "?" in remedy else "see 'lastro clauses list'.")
    ids = {clause.id for score, _, clause in scored if score == best}
    return [(selection, clause) for _, selection, clause in scored if clause.id in ids]


def readable(selections: Sequence[Selection], wanted: str) -> str:
    blocks = (_clause(selection, clause) for selection, clause in matching(selections, wanted))
    return "\n\n".join("\n".join(lines) for lines in blocks)


def _prose(label: str, text: str, indent: str) -> Iterator[str]:
    if text:
        yield fill(f"{label}: {text}", _WIDTH, initial_indent=indent, subsequent_indent=f"{indent}  ")


def _clause(selection: Selection, clause: m.Clause) -> Iterator[str]:
    own = citation(clause)
    yield f"{own if own.number else selection.name}: {clause.title}"
    yield f"  id {clause.id}, {f'evidence {own.evidence}' if own.number else 'a convention'}, in {clause.place.file}"
    yield from _prose("reading", clause.reading, "  ")
    for part in outline(clause, key_columns(selection.edition.clauses.values())):
        if part.kind == "row":
            continue
        cited = part.citation
        notes = [cited.number if cited.edition == own.edition else str(cited)] * (str(cited) != str(own))
        notes += [cited.evidence] * (cited.evidence != own.evidence)
        name = part.name if part.kind == "rule" else f"{part.kind} {part.name}".strip()
        yield ""
        yield f"  {name}: {part.title}".rstrip(": ") + (f" [{', '.join(notes)}]" if notes else "")
        lines = [line_text(line) for line in part.lines]
        yield from (f"    {line}" for line in ([", ".join(lines)] if part.kind == "input" else lines))
        if part.kind == "table":
            table = clause.tables[part.name]
            yield from aligned([table.headings, *(row.written for row in table.rows)], "    ")
        if part.kind == "rule":
            rule = clause.rules[part.name]
            for text in (rule.reading, *(case.reading for case in rule.cases)):
                yield from _prose("reading", text, "    ")
            yield from (line for case in rule.cases for line in _prose("jump", case.jump, "    "))
        if part.kind == "check":
            yield from _prose("reading", clause.checks[part.name].reading, "    ")
    for example in clause.examples:
        yield from ("", f"  example: {example.source}")
        for label, values in (("given", example.given), ("expect", example.expect)):
            yield from _prose(label, ", ".join(f"{name} = {_plain(node)}" for name, node in values.items()), "    ")


def _plain(node: Node) -> str:
    match node:
        case Word():
            return node.text
        case Items():
            return f"[{', '.join(map(_plain, node.rejoined()))}]"
        case Entries():
            return "{" + ", ".join(f"{key}: {_plain(value)}" for key, value in node.values.items()) + "}"
