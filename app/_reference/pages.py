"""docs/coverage.md and docs/inputs.md."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from lastro._reference import keys as k
from lastro._reference.browsing import citation, in_order
from lastro.engine import model as m
from lastro.engine.selection import COMMON, Selection
from lastro.engine.trace import Citation

_GENERATED = "<!-- Generated from the clause files by `python -m lastro._reference`. Edit those, not this page. -->"
_LEVELS = {
    "text": "Seen in the standard's own words or tables, or in a reproduced extract of them",
    "two_sources": "Two independent secondary sources agree",
    "one_source": "One secondary source gives it",
    "unconfirmed": "Not checked against any source; the number cited is that of the parent clause",
}


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    for row in (header, ["---"] * len(header), *rows):
        yield "| " + " | ".join(" ".join(cell.replace("|", "\\|").split()) for cell in row) + " |"
    yield ""


def _code(words: Iterable[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def _citations(clause: m.Clause) -> list[Citation]:
    """Of all that the clause can put on a page."""
    chains: list[tuple[m.Reference, ...]] = [(check.reference,) for check in clause.checks.values()]
    chains += [(requirement.reference,) for requirement in clause.requires]
    for rule in clause.rules.values():
        inner: list[m.Case | m.Requirement] = [*rule.cases, *rule.requires]
        chains += [(rule.reference, part.reference) for part in inner]
    chains += [(table.reference, row.reference) for table in clause.tables.values() for row in table.rows]
    return [cited for chain in chains or [()] if (cited := clause.cite(clause.place, *chain)).number]


def _levels(clause: m.Clause) -> list[str]:
    found = {cited.evidence for cited in _citations(clause)}
    return [level for level in m.EVIDENCE if level in found]


def _limits(clause: m.Clause) -> Iterator[tuple[str, str]]:
    """Each reason for `not_covered`, with the number that it cites."""
    holders: list[m.Rule | m.Check] = [*clause.rules.values(), *clause.checks.values()]
    chains: list[tuple[object, tuple[m.Reference, ...]]] = [(r.refusal, (r.reference,)) for r in clause.requires]
    chains += [(r.refusal, (holder.reference, r.reference)) for holder in holders for r in holder.requires]
    chains += [(case.body, (rule.reference, case.reference)) for rule in clause.rules.values() for case in rule.cases]
    for refusal, references in chains:
        if isinstance(refusal, m.Refusal) and refusal.kind == "not_covered":
            yield refusal.reason, clause.cite(clause.place, *references).number


def coverage_page(selections: Sequence[Selection]) -> str:
    editions = [selection for selection in selections if selection.edition.subject != COMMON]

    def summary(selection: Selection) -> list[str]:
        weakest = Counter(levels[-1] for levels in map(_levels, selection.clauses) if levels)
        examples = sum(len(clause.examples) for clause in selection.clauses)
        edition = selection.edition
        link = f"[{edition.name}](#{edition.name.lower().replace(':', '').replace(' ', '-')})"
        return [link, edition.subject, *(str(weakest[level]) for level in m.EVIDENCE), str(examples)]

    lines = ["# Coverage", "", _GENERATED, ""]
    lines += [
        "What each edition covers, how well each clause is confirmed, and what is left out. Whatever is left out is",
        "reported as `not_covered`, never as a pass, if Lastro can tell from the project that it applies. No licensed",
        "engineer has reviewed the clause files. `lastro clauses show EDITION ID` prints any clause.",
        "",
        *_table(("evidence", "meaning"), ((f"`{level}`", _LEVELS[level]) for level in m.EVIDENCE)),
        "This table counts each clause at the weakest level among its formulas and table rows.",
        "",
        *_table(("edition", "subject", *m.EVIDENCE, "examples"), map(summary, editions)),
    ]
    return "\n".join([*lines, *(line for selection in editions for line in _edition(selection))])


def _edition(selection: Selection) -> Iterator[str]:
    edition, clauses = selection.edition, in_order(selection.clauses)
    superseded = f" Superseded by {edition.superseded_by}." if edition.superseded_by else ""
    yield from (f"## {edition.name}", "", f"{edition.title}.{superseded}", "")

    def row(clause: m.Clause) -> list[str]:
        cited = citation(clause)
        number = cited.number if cited.edition == edition.name else str(cited)
        return [
            number or "convention",
            f"{clause.title} (`{clause.id}`)",
            ", ".join(_levels(clause)),
            _code(clause.checks),
        ]

    checks = any(clause.checks for clause in clauses)
    header = ("clause", "subject", "evidence", "checks")[: 3 + checks]
    yield from _table(header, (row(clause)[: len(header)] for clause in clauses))
    yield from (f"### Not covered in {edition.name}", "", *(f"- {text}" for text in edition.not_covered), "")
    limits: dict[str, dict[str, None]] = {}
    for reason, number in (limit for clause in clauses for limit in _limits(clause)):
        limits.setdefault(reason, {})[number] = None
    if limits:
        rows = ((", ".join(filter(None, numbers)), reason) for reason, numbers in limits.items())
        yield from _table(("clause", "limit of use"), rows)


def _is_plain_list(key: k.Key) -> bool:
    """Its items have one field beside `name`, so they are written as bare values."""
    return key.bare and key.many and len(key.fields) <= 2


def _values(key: k.Key) -> str:
    if _is_plain_list(key):
        return f"{_values(list(key.fields.values())[-1])}; or a list"
    if key.type == "choice":
        shown = _code(key.choices)
    else:
        kind = key.unit or {"any": "text or mapping", "flag": "true or false"}.get(key.type, key.type)
        shown = " or ".join(filter(None, (kind, _code(key.words)))) + (f", {key.limits}" if key.limits else "")
    form = "; or a list" if key.many and shown else ", by name" if key.named else ""
    return shown + form + ("; required" if key.required else "")


def _rows(groups: Sequence[Mapping[str, k.Key]], among: Sequence[str], path: str = "") -> Iterator[list[str]]:
    """A group for each edition in `among`. A key that differs between them has a row for each form that it takes."""
    for name in dict.fromkeys(name for group in groups for name in group):
        keys = [group[name] for group in groups if name in group]
        forms: dict[tuple[str, str], list[k.Key]] = {}
        for key in keys:
            forms.setdefault((_values(key), key.default), []).append(key)
        for (values, default), alike in forms.items():
            having = [edition for edition in among if any(edition in key.editions for key in alike)]
            only = f". In {', '.join(having)}" if 0 < len(having) < len(among) else ""
            yield [f"`{path}{name}`", values, f"`{default}`" if default else "", alike[-1].doc + only]
        having = [edition for edition in among if any(edition in key.editions for key in keys)]
        inner = [key.fields for key in keys if not _is_plain_list(key)]
        yield from _rows(inner, having, f"{path}{name}.")


def _section(title: str, rows: Iterable[Sequence[str]], lead: str = "") -> Iterator[str]:
    if listed := list(rows):
        yield from (f"## {title}", "", *([lead, ""] if lead else []))
        yield from _table(("key", "value", "default", "meaning"), listed)


def inputs_page(selections: Sequence[Selection]) -> str:
    subjects: dict[str, list[Selection]] = {}
    for selection in (selection for selection in selections if selection.edition.subject != COMMON):
        subjects.setdefault(selection.edition.subject, []).append(selection)

    def declared(editions: Sequence[Selection], *sources: str) -> list[list[str]]:
        return list(_rows([k.declared_keys(s, *sources) for s in editions], [s.edition.name for s in editions]))

    own = {name: key for name, key in k.project_keys(selections).items() if not key.editions}
    lines = ["# Project keys", "", _GENERATED, ""]
    lines += [
        "Every key of a project file. `a.b` is the key `b` inside `a`. A quantity takes any unit of the same kind as",
        "the one shown, and needs it. A key with no default is asked for only when a check needs it. The keys of a",
        "section given by dimensions are in [sections.md](sections.md). For completion in an editor, see",
        "[editions.md](editions.md#schemas).",
        "",
        *_section("The project", _rows([own], ())),
        *_section("Every member", _rows([k.member_keys(selections)], ())),
        *_section("A section search", _rows([k.search_key().fields], ()), "Inside `section`."),
    ]
    materials = {subject: editions for subject, editions in subjects.items() if k.of_members(editions)}
    top = {subject: declared(editions, "project") for subject, editions in subjects.items() if subject not in materials}
    listed = {row[0] for rows in top.values() for row in rows}
    for subject, editions in materials.items():
        lines += _section(f"A {subject} member", declared(editions, "member", "material"))
        top[f"{subject}, for the whole project"] = [r for r in declared(editions, "project") if r[0] not in listed]
    for subject, rows in top.items():
        lines += _section(subject.capitalize(), rows, "At the top level of the project.")
    return "\n".join(lines)
