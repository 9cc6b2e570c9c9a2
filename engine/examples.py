"""Runs the examples that clause files carry."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from lastro.engine import model as m
from lastro.engine import rulebook as r
from lastro.engine.document import Node, Word
from lastro.engine.fields import as_entries, as_flag, as_list, as_word, placed
from lastro.engine.records import NAME, Cursor, Record, read_scalar
from lastro.engine.trace import Step
from lastro.engine.tracer import Tracer
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.numeric import compare
from lastro.grammar.provenance import Given, Origin, Place
from lastro.grammar.quantities import format_number, parse_quantity, split_quantity
from lastro.grammar.units import base_unit

# A published figure is rounded, and so are the figures that led to it.
TOLERANCE = 0.002
_STOPS = ("not_covered", "fail", "invalid")
_CHECK = "check."


@dataclass
class ExampleRun:
    """`faults` is empty when the example holds. `taken` are the cases that it went through, in any clause."""

    clause: m.Clause
    example: m.Example
    faults: list[str] = field(default_factory=list)
    taken: set[Place] = field(default_factory=set)


def run_example(rulebook: r.Rulebook, clause: m.Clause, example: m.Example) -> ExampleRun:
    """Raises InputError if the example names an unknown symbol or gives a value of the wrong sort."""
    tracer = example_tracer(rulebook, clause, example)
    run = ExampleRun(clause, example, taken=tracer.taken)
    for name, node in example.expect.items():
        word = as_word(node, name)
        if name.startswith(_CHECK):
            got = _verdict(rulebook, tracer, clause, name.removeprefix(_CHECK), word.place)
            fault = None if got == word.text else got
        else:
            symbol = _resolve(rulebook, clause, name, word.place)
            with placed(word.place):
                fault = _fault(tracer.step(symbol, first_items(tracer.record)), word, example.tolerance)
        if fault:
            run.faults.append(f"{name} is {fault}, expected {word.text}")
    return run


def example_tracer(rulebook: r.Rulebook, clause: m.Clause, example: m.Example) -> Tracer:
    """A tracer that holds what the example gives."""
    record: Record = {}
    overrides: Record = {}
    for name, node in example.given.items():
        symbol = _resolve(rulebook, clause, name, node.place)
        entry = _entry(rulebook, clause, symbol, node)
        if symbol.kind == "input" and not symbol.owner:
            record[symbol.definition] = entry
        else:
            overrides[symbol.definition] = entry
    return Tracer(record, overrides=overrides, assumed=clause.id)


def _resolve(rulebook: r.Rulebook, clause: m.Clause, name: str, place: Place) -> r.Node:
    if (node := rulebook.resolve(clause.id, name)) is None:
        known = [*clause.rules, *clause.parameters, *(symbol for symbol in rulebook.symbols if "." not in symbol)]
        raise InputError(f"unknown symbol '{name}'", suggest(name, known), place)
    return node


def _entry(rulebook: r.Rulebook, clause: m.Clause, symbol: r.Node, node: Node) -> Given | list[Record]:
    origin = Origin("input", "exemplo", node.place)
    if symbol.sort.kind == "list":
        items = []
        for index, item in enumerate(as_list(node), 1):
            record: Record = {NAME: Given(str(index), origin)}
            for name, value in as_entries(item, "an item").values.items():
                inner = _resolve(rulebook, clause, name, value.place)
                record[inner.definition] = _entry(rulebook, clause, inner, value)
            items.append(record)
        return items
    word = as_word(node, symbol.symbol)
    if symbol.sort.kind in ("truth", "group"):
        return Given(as_flag(word, symbol.symbol), origin)
    kind = "number" if symbol.sort.kind != "text" else "choice" if symbol.sort.options else "text"
    choices = dict.fromkeys(symbol.sort.options or (), "")
    implied = m.Input(symbol.symbol, symbol.symbol, "", kind, "", word.place, unit=symbol.unit, choices=choices)
    return Given(read_scalar(replace(symbol.declared or implied, key=symbol.symbol), word), origin)


def first_items(record: Record) -> Cursor:
    """A symbol that has a value for each item of a list is expected at the first."""
    cursor: dict[str, tuple[int, Record]] = {}
    for name, entry in record.items():
        if isinstance(entry, list) and entry:
            cursor |= {name: (0, entry[0]), **first_items(entry[0])}
    return cursor


def _fault(step: Step, expected: Word, tolerance: float | None) -> str | None:
    """What the step gave instead, or None."""
    if step.stop:
        return None if step.stop.kind == expected.text else f"{step.stop.kind} ({step.stop.reason})"
    if isinstance(step.value, bool):
        return None if step.value == as_flag(expected, step.symbol) else str(step.value).lower()
    if not isinstance(step.value, float):
        return None if step.value == expected.text else str(step.value)
    if expected.text in _STOPS:
        return f"{format_number(step.value, 6, '.')} {base_unit(step.unit.dimension).text}".strip()
    wanted, unit = parse_quantity(expected.text, step.unit), split_quantity(expected.text)[1]
    room = max(abs(wanted) * (tolerance or TOLERANCE), _half_last_place(expected.text) * float(unit.factor), 1e-12)
    shown = f"{format_number(unit.from_base(step.value), 6, '.')} {unit.text}".strip()
    return None if abs(step.value - wanted) <= room else shown


def _half_last_place(text: str) -> float:
    """The rounding of a figure of three significant digits or more; a shorter one, such as 1 or 0.8, is exact."""
    digits = re.search(r"\d+(?:[.,]\d+)?", text)
    parts = Decimal(digits[0].replace(",", ".") if digits else 0).as_tuple()
    return 0.5 * 10.0 ** int(parts.exponent) if len(parts.digits) >= 3 and "e" not in text.lower().split()[0] else 0.0


def _verdict(rulebook: r.Rulebook, tracer: Tracer, clause: m.Clause, key: str, place: Place) -> str:
    own = {v.check.key: v for v in rulebook.checks if v.citation.clause_id == clause.id}
    if key not in own:
        raise InputError(f"this clause has no check '{key}'", suggest(key, own), place)
    verification, cursor = own[key], first_items(tracer.record)
    _, exists, stop = tracer.enter(verification.when, verification.guards, cursor)
    if not exists:
        return "absent"
    demand, capacity = tracer.step(verification.demand, cursor), tracer.step(verification.capacity, cursor)
    if stop := stop or demand.stop or capacity.stop:
        return f"missing ({stop.reason})" if stop.kind == "missing" else stop.kind
    exceeded = "advisory" if verification.check.recommended else "fail"
    return "pass" if compare("<=", demand.value, capacity.value) else exceeded
