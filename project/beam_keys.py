"""The keys of `beam`, `carries`, a section search and `takeoff`, as data, and the reading of their figures."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from lastro.engine import model as m
from lastro.engine.document import Items, Node
from lastro.engine.fields import as_list
from lastro.engine.records import read_given
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given
from lastro.grammar.units import parse_unit

MOST_SPANS = 12
MOST_SAG_RODS = 5


@dataclass(frozen=True, slots=True)
class Key:
    """`words` are the values of a choice, or those that may stand for a number. `many` also takes a list.

    A mapping has `fields`; one with none is declared by the clauses, under the same key.
    """

    doc: str
    type: Literal["number", "integer", "choice", "flag", "text", "mapping"]
    unit: str = ""
    words: tuple[str, ...] = ()
    many: bool = False
    required: bool = False
    positive: bool = False
    fields: Mapping[str, "Key"] = field(default_factory=dict)


REACTION_KEYS = {
    "reaction": Key("The name of the beam whose reaction this is, taken action by action", "text"),
    "support": Key("Which of that beam's supports, counted from its left end", "integer", positive=True),
    "times": Key("How many such beams rest here; 1 by default", "number", positive=True),
    "moment": Key("Needed at a fixed end, whose moment is not carried", "choice", words=("ignore",)),
}
LOAD_KEYS = {
    "name": Key("Your own words for the load, printed in the memorial", "text"),
    "action": Key("The action that the load belongs to", "text"),
    "q": Key("A load per length, positive downward", "number", "kN/m"),
    "p": Key("A load per area, which is multiplied by `width`", "number", "kN/m2"),
    "P": Key("A point load, placed by `at`", "number", "kN"),
    "load": Key("A row of NBR 6120, in place of a figure", "mapping"),
    "wind": Key("A net pressure or frame load among the wind's results, by its key, in place of a figure", "text"),
    **REACTION_KEYS,
    "at": Key("From the beam's left end; `worst` moves the load along it", "number", "m", ("worst",), many=True),
    "alone": Key("With `at: worst`, the load acts with no other variable load", "flag"),
    "spans": Key("The spans that the load covers, counted from 1; all by default", "integer", many=True, positive=True),
    "from": Key("Where the load starts, from the beam's left end", "number", "m"),
    "to": Key("Where the load ends, from the beam's left end", "number", "m"),
    "width": Key("The loaded width, if it is not the beam's", "number", "m", positive=True),
    "direction": Key(
        "On a slope: `vertical`; `plan`, vertical and per area of plan; or `normal` to the roof, as wind is by default",
        "choice",
        words=("vertical", "plan", "normal"),
    ),
}
BEAM_KEYS = {
    "spans": Key("The length of each span, from the left", "number", "m", many=True, required=True, positive=True),
    "ends": Key("The left end and the right; pinned by default", "choice", "", ("pinned", "fixed", "free"), many=True),
    "width": Key("The loaded width, measured along the roof on a slope", "number", "m", positive=True),
    "loads": Key("The loads", "mapping", many=True, fields=LOAD_KEYS),
    "self_weight": Key("The permanent action that the beam's own weight is added to", "text"),
    "bracing": Key(
        "Lateral restraint beyond the supports: positions from the left end, or what is braced continuously",
        "number",
        "m",
        ("supports", "continuous", "top_flange", "bottom_flange"),
        many=True,
    ),
    "deflection": Key("How the deflection is limited", "mapping"),
    "slope": Key("The slope of the roof that tilts the section: an angle or a percentage; 90 deg for a girt", "text"),
    "sag_rods": Key("How many equally spaced sag rods hold each span in the roof's plane", "integer"),
    "redistribution": Key("Lowers the permanent loads' moments over the inner supports of a steel beam", "flag"),
}
SEARCH_KEYS = {
    "lightest": Key("A family, or a list of families and sections, by name or by dimensions", "text", many=True),
    "max_depth": Key("The greatest depth allowed", "number", "mm", positive=True),
}
ITEM_KEYS = {
    "name": Key("What it is", "text", required=True),
    "section": Key("Its section, by name or by dimensions", "text"),
    "gap": Key("The gap of a pair of angles", "number", "mm"),
    "length": Key("The length of one piece of that section", "number", "m", positive=True),
    "mass": Key("The mass of one piece that has no section", "number", "kg", positive=True),
    "count": Key("How many pieces; 1 by default", "integer", positive=True),
}
TAKEOFF_KEYS = {
    "area": Key("The area that the mass is divided by", "number", "m2", positive=True),
    "allowance": Key("Added for connections, as a percentage of the mass", "number", "%"),
    "items": Key("Steel that is not among the members", "mapping", many=True, fields=ITEM_KEYS),
}
# The member's own keys, and the top-level one.
CARRIES = Key("The beam reactions that compress this member", "mapping", many=True, fields=REACTION_KEYS)
BEAM = Key("Spans and loads, from which the forces are found", "mapping", fields=BEAM_KEYS)
SEARCH = Key("Picks the lightest section that passes", "mapping", fields=SEARCH_KEYS)
TAKEOFF = Key("Asks for the steel take-off", "mapping", fields=TAKEOFF_KEYS)


def read_figure(keys: Mapping[str, Key], key: str, node: Node) -> Given:
    spec = keys[key]
    bounds = ((">", "0", 0.0),) if spec.positive else ()
    return read_given(m.Input(key, key, "", spec.type, "", node.place, unit=parse_unit(spec.unit), bounds=bounds), node)


def read_number(keys: Mapping[str, Key], key: str, node: Node) -> float:
    return float(read_figure(keys, key, node).value)


def listed(keys: Mapping[str, Key], key: str, node: Node) -> list[Node]:
    """The items of a list that may not be empty. In `[1,2]` a comma parts whole numbers; in `[2,5 m]` it does not."""
    items = node.items if isinstance(node, Items) and keys[key].type == "integer" else as_list(node)
    if not items:
        raise InputError(f"'{key}' is an empty list", "give it a value, or remove it.", node.place)
    return items
