"""A clause as a list of parts, each in lines: what `lastro clauses show` prints and `lastro diff` compares."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from lastro.engine import model as m
from lastro.engine.diff.result import Datum, Keyword, Line, Part, PartKind
from lastro.grammar import tree as t
from lastro.grammar.provenance import Place

_DESCRIBING = ("label", "item", "evidence", "edition")
_BOUNDS = {">=": "min", "<=": "max", ">": "above", "<": "below"}


def key_columns(clauses: Iterable[m.Clause]) -> dict[str, set[str]]:
    """For each table, the columns by which rules find its rows."""
    found: dict[str, set[str]] = {}
    for case in (case for clause in clauses for rule in clause.rules.values() for case in rule.cases):
        if isinstance(case.body, m.TableRead):
            found.setdefault(case.body.table, set()).update(case.body.where)
    return found


def outline(clause: m.Clause, keys: Mapping[str, set[str]]) -> list[Part]:
    def part(
        kind: PartKind,
        name: str,
        title: str,
        lines: Iterable[Line],
        place: Place,
        *cited: m.Reference,
        within: Sequence[m.Case | m.Requirement] = (),
    ) -> Part:
        items = tuple(clause.cite(place, *cited, inner.reference).number for inner in within)
        return Part(kind, name, title, tuple(lines), clause.cite(place, *cited), items)

    scope = [*_labelled("applies", clause.applies), *map(_requirement, clause.requires)]
    parts = [part("scope", "", "", scope, clause.place, within=clause.requires)] if scope else []
    for declared in (*clause.parameters.values(), *(d for top in clause.inputs.values() for d in top.with_fields())):
        parts.append(
            part("input", declared.symbol, declared.name, _input(declared), declared.place, declared.reference)
        )
    for table in clause.tables.values():
        parts.append(part("table", table.name, table.title, _table(table), table.place, table.reference))
        keyed = [name for name in table.columns if name in keys.get(table.name, ())] or list(table.columns)[:1]
        for name, row in _named_rows(table, keyed).items():
            cells = _cells(table, row, keyed if len(keyed) < len(table.columns) else ())
            parts.append(part("row", name, table.title, cells, row.place, table.reference, row.reference))
    for rule in clause.rules.values():
        lines = [*map(_requirement, rule.requires), *(case_line(rule, case) for case in rule.cases)]
        within: list[m.Case | m.Requirement] = [*rule.requires, *rule.cases]
        parts.append(part("rule", rule.symbol, rule.name, lines, rule.place, rule.reference, within=within))
    for check in clause.checks.values():
        parts.append(
            part("check", check.key, check.title, _check(check), check.place, check.reference, within=check.requires)
        )
    for demand in clause.demands.values():
        lines = [*_labelled("when", demand.when), *_flags(service=demand.service)]
        parts.append(part("demand", demand.key, demand.title, lines, demand.when.place))
    for result in clause.results.values():
        lines = [(result.value.tree,), *_labelled("when", result.when)]
        parts.append(part("result", result.key, "", lines, result.value.place))
    return parts


def _word(text: str) -> Datum:
    return Datum(text, text)


def _labelled(word: str, formula: m.Formula | None) -> list[Line]:
    return [(Keyword(word), formula.tree)] if formula else []


def _flags(**flags: bool) -> list[Line]:
    return [(Keyword(word),) for word, on in flags.items() if on]


def _refusal(refusal: m.Refusal) -> Line:
    return Keyword(refusal.kind), Datum(f"({refusal.reason})")


def _requirement(requirement: m.Requirement) -> Line:
    return Keyword("requires"), requirement.test.tree, Keyword("else"), *_refusal(requirement.refusal)


def _input(declared: m.Input) -> Iterator[Line]:
    unit = [Datum(f"({declared.unit.text})", str(declared.unit.dimension))] if declared.unit.text else []
    yield Keyword("key"), _word(declared.key), Keyword(","), Keyword(declared.type), *unit
    yield from ((Keyword(_BOUNDS[relation]), Datum(text, bound)) for relation, text, bound in declared.bounds)
    if declared.choices or declared.choices_from:
        listed = Datum(", ".join(declared.choices), repr(sorted(declared.choices)))
        yield Keyword("choices"), listed if declared.choices else _word(declared.choices_from)
    yield from (*_labelled("default", declared.default), *_labelled("required", declared.required))
    if declared.meaning:
        yield Keyword("meaning"), _word(declared.meaning)


def _table(table: m.Table) -> Iterator[Line]:
    yield from ((_word(column), Keyword(match)) for column, match in table.match.items() if match != "exact")
    yield from _flags(nearest=table.nearest)


def _named_rows(table: m.Table, columns: Sequence[str]) -> dict[str, m.Row]:
    named: dict[str, m.Row] = {}
    for row in table.rows:
        name = f"{table.name}[{', '.join(_key(table, row, column) for column in columns)}]"
        while name in named:
            name += "'"
        named[name] = row
    return named


def _key(table: m.Table, row: m.Row, column: str) -> str:
    cell, unit = row.cells[column], table.columns[column]
    return f"{unit.from_base(cell):g} {unit.text}".strip() if unit and isinstance(cell, float) else str(cell or "-")


def _cells(table: m.Table, row: m.Row, keyed: Sequence[str]) -> Iterator[Line]:
    for (column, unit), written in zip(table.columns.items(), row.written, strict=True):
        if column not in (*_DESCRIBING, *keyed) and (cell := row.cells[column]) is not None:
            bare = unit is not None and written[-1].isdigit() and " " not in written
            yield (
                _word(column),
                Keyword("="),
                Datum(f"{written} {unit.text}".strip() if unit and bare else written, cell),
            )


def _bindings(formulas: Mapping[str, m.Formula]) -> Line:
    pairs = [(Keyword(","), t.Symbol(name), Keyword("="), formulas[name].tree) for name in sorted(formulas)]
    return tuple(piece for pair in pairs for piece in pair)[1:]


def body_line(rule: m.Rule, case: m.Case) -> Line:
    body, named = case.body, (t.Symbol(rule.symbol), Keyword("="))
    match body:
        case m.Formula():
            return *named, body.tree
        case m.TableRead():
            table = (Keyword("table"), _word(body.table), Keyword("column"), body.column.tree)
            return *named, *table, Keyword("where"), *_bindings(body.where)
        case m.Use():
            bound = (Keyword("with"), *_bindings(body.bindings)) if body.bindings else ()
            return *named, _word(body.target), *bound
        case m.Solve():
            return (
                *named,
                Keyword("solve"),
                body.zero.tree,
                Keyword("between"),
                body.low.tree,
                Keyword("and"),
                body.high.tree,
            )
    return _refusal(body)


def case_line(rule: m.Rule, case: m.Case) -> Line:
    test: Line = (Keyword("when"), case.when.tree) if case.when else (Keyword("otherwise"),)
    return (*test, Keyword(":"), *body_line(rule, case)) if case.when or len(rule.cases) > 1 else body_line(rule, case)


def _check(check: m.Check) -> Iterator[Line]:
    yield from _labelled("when", check.when)
    yield from map(_requirement, check.requires)
    yield check.demand.tree, Keyword("<="), check.capacity.tree
    yield from _flags(recommended=check.recommended, detailing=check.detailing, service=check.service)
    if check.covers != (check.key,):
        yield Keyword("covers"), _word(", ".join(sorted(check.covers)) or "-")
    for word, notes in (("condition", check.conditions), ("unchecked", check.unchecked)):
        for note in notes:
            yield Keyword(word), _word(note.text), *((Keyword("when"), note.when.tree) if note.when else ())
