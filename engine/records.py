"""The inputs of one evaluation, and reading them from YAML by their declarations."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from lastro.engine import model as m
from lastro.engine.document import Entries, Node, Word
from lastro.engine.fields import Fields, as_choice, as_entries, as_flag, as_list, as_word
from lastro.engine.rulebook import Node as RuleNode
from lastro.grammar.errors import InputError
from lastro.grammar.numeric import compare
from lastro.grammar.provenance import Given, Origin, Place, Scalar
from lastro.grammar.quantities import parse_quantity

# By symbol. For the traced pass a value is a Given, or a Step of another calculation; for the array pass it is a
# scalar or an array. A list is a list of records. A group is present as True, with its fields beside it.
Record = dict[str, Any]
NAME = "@name"  # of a list's item
# The current item of each list that is being run through, with its index.
Cursor = Mapping[str, tuple[int, Record]]
_WORDS = {">=": "at least", "<=": "at most", ">": "greater than", "<": "less than"}


def held(record: Record, node: RuleNode, cursor: Cursor) -> Any:
    """What the records hold for an input, or None."""
    if node.owner:
        return cursor[node.owner][1].get(node.definition) if node.owner in cursor else None
    return record.get(node.definition)


def cursors(record: Record, lists: Sequence[RuleNode], start: Cursor | None = None) -> Iterator[Cursor]:
    """Every choice of one item from each of the lists."""
    cursor = start or {}
    if not lists:
        yield cursor
        return
    first, *rest = lists
    for index, item in enumerate(held(record, first, cursor) or ()):
        yield from cursors(record, rest, {**cursor, first.symbol: (index, item)})


def position(node: RuleNode, cursor: Cursor) -> Any:
    """A key for the node's value under that cursor."""
    return (node, *(cursor[name][0] if name in cursor else -1 for name in node.lists)) if node.lists else node


def read_scalar(declared: m.Input, node: Node) -> Scalar:
    word = as_word(node, declared.key)
    match declared.type:
        case "text":
            return word.text
        case "flag":
            return as_flag(word, declared.key)
        case "choice":
            choice = as_choice(word, declared.key, {**declared.aliases, **declared.choices})
            return declared.aliases.get(choice, choice)
    try:
        value = parse_quantity(word.text, declared.unit)
    except InputError as error:
        raise InputError(f"{declared.key}: {error.cause}", error.remedy, word.place) from None
    if declared.type == "integer" and value != int(value):
        raise InputError(f"{declared.key}: '{word.text}' is not a whole number", "write a whole number.", word.place)
    for relation, written, bound in declared.bounds:
        if not compare(relation, value, bound):
            remedy = f"give a value {_WORDS[relation]} {written}."
            raise InputError(f"{declared.key}: '{word.text}' is out of range", remedy, word.place)
    return value


def read_given(declared: m.Input, node: Node) -> Given:
    value = read_scalar(declared, node)
    return Given(value, Origin("input", declared.key, node.place, node.text if isinstance(node, Word) else ""))


def read_into(record: Record, declared: m.Input, node: Node, twins: Sequence[m.Input] = ()) -> None:
    """Adds the input, and the fields of a group, to the record.

    `twins` declare the same key for the project's other standards; fields that only they know are passed over.
    """
    foreign = {key for twin in twins for key in typed_fields(twin)}
    if declared.type == "group":
        record[declared.symbol] = Given(True, Origin("input", declared.key, node.place))
        record.update(_read_fields(declared, node, foreign))
    elif declared.type == "list":
        record[declared.symbol] = [_read_item(declared, *item, foreign) for item in _items(declared, node)]
    else:
        record[declared.symbol] = read_given(declared, node)


def typed_fields(declared: m.Input) -> dict[str, m.Input]:
    """The fields that the user writes inside it, by key."""
    return {field.key: field for field in declared.fields if field.source not in ("effects", "program")}


def _items(declared: m.Input, node: Node) -> list[tuple[str, Place, Node]]:
    if declared.named:
        entries = as_entries(node, f"'{declared.key}'")
        return [(name, entries.places[name], value) for name, value in entries.values.items()]
    return [(str(index), item.place, item) for index, item in enumerate(as_list(node), 1)]


def _read_item(declared: m.Input, name: str, place: Place, node: Node, foreign: set[str]) -> Record:
    own_name = None
    if isinstance(node, Entries) and "name" in node.values and "name" not in typed_fields(declared):
        own_name = as_word(node.values["name"], "name").text
        node = Entries({key: value for key, value in node.values.items() if key != "name"}, node.places, node.place)
    shown = name if declared.named else own_name or f"nº {name}"
    return {NAME: Given(shown, Origin("input", own_name or "", place)), **_read_fields(declared, node, foreign)}


def _read_fields(declared: m.Input, node: Node, foreign: set[str]) -> Record:
    known = typed_fields(declared)
    record: Record = {}
    if isinstance(node, Word) and len(known) == 1:
        read_into(record, next(iter(known.values())), node)
        return record
    for key, value in Fields(node, f"'{declared.key}'", {*known, *foreign}).values.items():
        if key in known:
            read_into(record, known[key], value)
    return record


def plain(record: Record) -> Record:
    """A record of Givens or Steps as one of bare values, for the array pass."""
    return {
        symbol: [plain(item) for item in entry] if isinstance(entry, list) else entry.value
        for symbol, entry in record.items()
    }
