"""A clause file's bytes to its model."""

import hashlib
from functools import lru_cache

from lastro.engine import model as m
from lastro.engine.declarations import (
    REFERENCE_KEYS,
    check_symbol,
    constant,
    optional_formula,
    read_formula,
    read_input,
    read_labels,
    read_reference,
    read_table,
    read_unit,
)
from lastro.engine.document import Entries, Node, Word, parse_document
from lastro.engine.fields import Fields, as_entries, as_list, as_word, placed
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.files import decode
from lastro.grammar.provenance import Place
from lastro.grammar.quantities import parse_quantity
from lastro.grammar.units import ONE

BODIES = ("formula", "value", "table", "use", "solve", "not_covered", "fail")
BODY_OPTIONS = {"table": ("where", "column", "column_by"), "use": ("with", "label"), "solve": ("between",)}
_BODY_KEYS = (*BODIES, *(key for keys in BODY_OPTIONS.values() for key in keys))
CLAUSE_KEYS = (
    *("id", "clause", "title", "evidence", "edition", "label", "reading", "applies", "requires", "provides"),
    *("parameters", "inputs", "tables", "rules", "checks", "demands", "results", "plots", "examples"),
)
RULE_KEYS = ("name", "symbol", "unit", "labels", "requires", "reading", "cases", *_BODY_KEYS, *REFERENCE_KEYS)
CASE_KEYS = ("when", "reading", "jump", *_BODY_KEYS, *REFERENCE_KEYS)
REQUIREMENT_KEYS = ("test", "not_covered", "fail", "invalid", "remedy", *REFERENCE_KEYS)
CHECK_KEYS = (
    *("title", "when", "demand", "capacity", "recommended", "detailing", "limit_state", "covers", "requires"),
    *("conditions", "unchecked", "reading", *REFERENCE_KEYS),
)
NOTE_KEYS = ("text", "when")
DEMAND_KEYS = ("title", "when", "limit_state")
RESULT_KEYS = ("value", "when")
PLOT_KEYS = ("title", "check", "when", "x", "y", "x_range", "y_range", "limit")
EXAMPLE_KEYS = ("source", "given", "expect", "tolerance", "note")


@lru_cache(maxsize=2048)
def read_clause(data: bytes, file: str) -> m.Clause:
    text = decode(data, file)
    fields = Fields(parse_document(text, file), "the clause", CLAUSE_KEYS)
    rules = {symbol: _rule(symbol, place, node) for symbol, place, node in fields.named("rules")}
    parameters = {name: read_input(name, place, node) for name, place, node in fields.named("parameters")}
    for name in rules.keys() & parameters.keys():
        raise InputError(f"'{name}' is both a rule and a parameter", "rename one of them.", rules[name].place)
    provides = fields.texts("provides") if "provides" in fields or parameters else tuple(rules)
    for name in provides:
        if name not in rules:
            raise InputError(f"'{name}' is not a rule here", suggest(name, rules), fields.need("provides").place)
    reference = read_reference(fields)
    return m.Clause(
        id=fields.word("id").text,
        number=fields.text("clause"),
        title=fields.word("title").text,
        evidence=reference.evidence or "unconfirmed",
        place=fields.word("id").place,
        sha256=digest(text),
        edition=reference.edition,
        label=fields.text("label"),
        reading=fields.text("reading"),
        applies=optional_formula(fields, "applies"),
        requires=_requirements(fields),
        provides=provides,
        parameters=parameters,
        inputs={name: read_input(name, place, node) for name, place, node in fields.named("inputs")},
        tables={name: read_table(name, place, node) for name, place, node in fields.named("tables")},
        rules=rules,
        checks={key: _check(key, place, node) for key, place, node in fields.named("checks")},
        demands={key: _demand(key, node) for key, _, node in fields.named("demands")},
        results={key: _result(key, node) for key, _, node in fields.named("results")},
        plots=tuple(map(_plot, as_list(fields.get("plots")))),
        examples=tuple(map(_example, as_list(fields.get("examples")))),
    )


def digest(text: str) -> str:
    """Of the decoded text, so that a checkout with Windows line ends has the same hashes."""
    return hashlib.sha256(text.encode()).hexdigest()


def _rule(symbol: str, place: Place, node: Node) -> m.Rule:
    check_symbol(symbol, place)
    fields = Fields(node, f"rule '{symbol}'", RULE_KEYS)
    if fields.one_of(("cases", *BODIES)) == "cases":
        _refuse_stray_options(fields, "cases")
        cases = tuple(_case(symbol, item) for item in as_list(fields.need("cases")))
        if not cases or any(case.when is None for case in cases[:-1]):
            raise InputError(f"rule '{symbol}' has a case that cannot be reached", "put `otherwise` last.", place)
    else:
        cases = (m.Case(None, _body(symbol, fields), place),)
    return m.Rule(
        symbol=symbol,
        name=fields.word("name").text,
        cases=cases,
        place=place,
        printed=fields.text("symbol"),
        unit=read_unit(fields.need("unit")) if "unit" in fields else None,
        labels=read_labels(fields, "labels"),
        requires=_requirements(fields),
        reference=read_reference(fields),
        reading=fields.text("reading"),
    )


def _case(symbol: str, node: Node) -> m.Case:
    fields = Fields(node, f"a case of '{symbol}'", CASE_KEYS)
    when = None if fields.word("when").text == "otherwise" else optional_formula(fields, "when")
    body = _body(symbol, fields)
    return m.Case(when, body, fields.place, read_reference(fields), fields.text("reading"), fields.text("jump"))


def _refuse_stray_options(fields: Fields, kind: str) -> None:
    for other, options in BODY_OPTIONS.items():
        for option in options:
            if other != kind and option in fields:
                raise InputError(f"'{option}' goes with '{other}'", "remove it.", fields.need(option).place)


def _body(symbol: str, fields: Fields) -> m.Formula | m.TableRead | m.Use | m.Solve | m.Refusal:
    kind = fields.one_of(BODIES)
    _refuse_stray_options(fields, kind)
    word = fields.word(kind)
    match kind:
        case "formula":
            return read_formula(word, kind)
        case "value":
            return constant(word.text, word.place)
        case "table":
            fields.need("where")
            column = optional_formula(fields, "column_by") or constant(fields.text("column", symbol), word.place)
            return m.TableRead(word.text, _formulas(fields, "where"), column)
        case "use":
            return m.Use(word.text, _formulas(fields, "with"), fields.text("label"))
        case "solve":
            return m.Solve(read_formula(word, kind), *_range(fields, "between"))
    return m.Refusal("fail" if kind == "fail" else "not_covered", word.text)


def _formulas(fields: Fields, key: str) -> dict[str, m.Formula]:
    return {name: read_formula(node, name) for name, _, node in fields.named(key)}


def _range(fields: Fields, key: str) -> tuple[m.Formula, m.Formula]:
    ends = as_list(fields.need(key))
    if len(ends) != 2:
        remedy = "write [from, to], and quote a formula that holds a comma."
        raise InputError(f"'{key}' needs two formulas", remedy, fields.need(key).place)
    return read_formula(ends[0], key), read_formula(ends[1], key)


def _requirements(holder: Fields) -> tuple[m.Requirement, ...]:
    found = []
    for node in as_list(holder.get("requires")):
        fields = Fields(node, "a requirement", REQUIREMENT_KEYS)
        kind = fields.one_of(("not_covered", "fail", "invalid"))
        if kind == "invalid":
            refusal = m.Refusal("invalid", fields.text(kind), fields.word("remedy").text)
        else:
            refusal = m.Refusal("fail" if kind == "fail" else "not_covered", fields.text(kind))
        found.append(m.Requirement(read_formula(fields.need("test"), "test"), refusal, read_reference(fields)))
    return tuple(found)


def _is_service(fields: Fields) -> bool:
    return fields.choice("limit_state", ("ultimate", "service"), "ultimate") == "service"


def _check(key: str, place: Place, node: Node) -> m.Check:
    fields = Fields(node, f"check '{key}'", CHECK_KEYS)
    return m.Check(
        key=key,
        title=fields.word("title").text,
        demand=read_formula(fields.need("demand"), "demand"),
        capacity=read_formula(fields.need("capacity"), "capacity"),
        place=place,
        when=optional_formula(fields, "when"),
        recommended=fields.flag("recommended"),
        detailing=fields.flag("detailing"),
        service=_is_service(fields),
        covers=fields.texts("covers") if "covers" in fields else (key,),
        requires=_requirements(fields),
        conditions=tuple(map(_note, as_list(fields.get("conditions")))),
        unchecked=tuple(map(_note, as_list(fields.get("unchecked")))),
        reference=read_reference(fields),
        reading=fields.text("reading"),
    )


def _note(node: Node) -> m.Note:
    if not isinstance(node, Entries):
        return m.Note(as_word(node, "note").text, node.place)
    fields = Fields(node, "a note", NOTE_KEYS)
    return m.Note(fields.word("text").text, fields.word("text").place, optional_formula(fields, "when"))


def _demand(key: str, node: Node) -> m.Demand:
    fields = Fields(node, f"demand '{key}'", DEMAND_KEYS)
    return m.Demand(key, fields.word("title").text, read_formula(fields.need("when"), "when"), _is_service(fields))


def _result(key: str, node: Node) -> m.Output:
    if isinstance(node, Word):
        return m.Output(key, read_formula(node, key))
    fields = Fields(node, f"result '{key}'", RESULT_KEYS)
    return m.Output(key, read_formula(fields.need("value"), "value"), optional_formula(fields, "when"))


def _plot(node: Node) -> m.Curve:
    fields = Fields(node, "a plot", PLOT_KEYS)
    return m.Curve(
        title=fields.word("title").text,
        check=fields.word("check").text,
        x=read_formula(fields.need("x"), "x"),
        y=read_formula(fields.need("y"), "y"),
        x_range=_range(fields, "x_range"),
        y_range=_range(fields, "y_range") if "limit" in fields else (),
        limit=optional_formula(fields, "limit"),
        when=optional_formula(fields, "when"),
    )


def _example(node: Node) -> m.Example:
    fields = Fields(node, "an example", EXAMPLE_KEYS)
    tolerance = None
    if "tolerance" in fields:
        # A figure that needs more room than its rounding has a story, and the reader is owed it.
        fields.word("note")
        with placed(fields.word("tolerance").place):
            tolerance = parse_quantity(fields.text("tolerance"), ONE)
    expect = as_entries(fields.need("expect"), "'expect'").values
    if not expect:
        raise InputError("this example expects nothing", "name a symbol and its value.", fields.place)
    given = {name: value for name, _, value in fields.named("given")}
    return m.Example(fields.word("source").text, given, expect, fields.place, tolerance)
