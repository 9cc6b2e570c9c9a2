"""A member's `forces` and `effects`, as typed in the project file."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from lastro.engine import model as m
from lastro.engine.document import Node
from lastro.engine.fields import Fields, as_entries, as_list, recognise
from lastro.engine.records import Record, read_given
from lastro.grammar import tree as t
from lastro.grammar.errors import InputError, suggest
from lastro.project.model import Rows


def read_forces(node: Node, declared: Mapping[str, m.Input]) -> Rows:
    """One set, or a list of sets with a `name` each."""
    names: list[str | None] = []
    sets = []
    items = as_list(node)
    if not items:
        raise InputError("'forces' is an empty list", "give a set of forces, as in {N: -500 kN}.", node.place)
    for index, item in enumerate(items, 1):
        fields = Fields(item, "'forces'", {"name", *declared})
        name = fields.text("name", f"conjunto {index}" if len(items) > 1 else "") or None
        if name in names:
            raise InputError(f"force set '{name}' is repeated", "give each set its own name.", fields.place)
        names.append(name)
        sets.append(_read_set(fields, declared))
    return _rows(sets, names, declared)


def read_effects(node: Node, declared: Mapping[str, m.Input], actions: Collection[str]) -> dict[str, Rows]:
    entries = as_entries(node, "'effects'")
    effects = {}
    for typed, item in entries.values.items():
        action = recognise(typed, actions)
        if action is None:
            remedy = suggest(typed, actions) if actions else "declare it under the top-level 'actions'."
            raise InputError(f"unknown action '{typed}'", remedy, entries.places[typed])
        if action in effects:
            raise InputError(f"action '{action}' is repeated", "add the two together.", entries.places[typed])
        effects[action] = _rows(
            [_read_set(Fields(item, f"the effects of '{action}'", declared), declared)], [None], declared
        )
    if not effects:
        raise InputError("'effects' names no action", "give the effects of each, as in PP: {N: -50 kN}.", node.place)
    return effects


def _read_set(fields: Fields, declared: Mapping[str, m.Input]) -> Record:
    return {key: read_given(declared[key], node) for key, node in fields.values.items() if key != "name"}


def _rows(sets: list[Record], names: list[str | None], declared: Mapping[str, m.Input]) -> Rows:
    columns: dict[str, Any] = {}
    for key in dict.fromkeys(key for given in sets for key in given):
        default = declared[key].default
        absent = default.tree.value if default and isinstance(default.tree, t.Text) else 0.0
        values = [given[key].value if key in given else absent for given in sets]
        columns[key] = np.array(values) if len(values) > 1 else values[0]
    return Rows(len(sets), columns, sets.__getitem__, names.__getitem__)
