"""A beam's spans, supports and restraints."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from lastro.engine.document import Node
from lastro.engine.fields import Fields, as_choice, as_word, placed, recognise
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Given
from lastro.grammar.quantities import format_number, split_quantity
from lastro.grammar.units import ANGLE
from lastro.project.beam_keys import BEAM_KEYS, MOST_SAG_RODS, MOST_SPANS, listed, read_figure, read_number

# Positions this close, in cm, are one position: sums of typed lengths differ by round-off.
SAME_SPOT = 1e-6
_SHORTEST_SPAN, _LONGEST_SPAN = 1.0, 100_000.0


def metres(length: float) -> str:
    return f"{format_number(length / 100, 6, '.')} m"


@dataclass(frozen=True)
class Frame:
    """Lengths are in cm from the left end. `continuous` is what is braced all along: '', top, bottom or both."""

    spans: tuple[Given, ...]
    ends: tuple[str, str]
    braces: tuple[float, ...] = ()
    continuous: str = ""
    slope: float = 0.0  # degrees
    sag_rods: int = 0

    @cached_property
    def nodes(self) -> tuple[float, ...]:
        return tuple(accumulate((float(span.value) for span in self.spans), initial=0.0))

    @property
    def length(self) -> float:
        return self.nodes[-1]

    @cached_property
    def supports(self) -> tuple[float, ...]:
        return self.nodes[self.ends[0] == "free" : len(self.nodes) - (self.ends[1] == "free")]

    @cached_property
    def rods(self) -> tuple[float, ...]:
        """A cantilever has none."""
        parts = self.sag_rods + 1
        return tuple(a + (b - a) * i / parts for a, b in pairwise(self.supports) for i in range(1, parts))

    def is_fixed(self, position: float) -> bool:
        return (position, "fixed") in ((0.0, self.ends[0]), (self.length, self.ends[1]))

    def span_at(self, position: float) -> int:
        """A position on a support belongs to the span on its right."""
        return min(sum(node <= position for node in self.nodes), len(self.spans)) - 1

    def position(self, key: str, node: Node) -> float:
        """A typed distance from the left end, which must fall on the beam."""
        value = read_number({key: BEAM_KEYS["bracing"]}, key, node)
        value = next((known for known in (*self.nodes, *self.rods) if abs(known - value) <= SAME_SPOT), value)
        if not 0 <= value <= self.length:
            cause = f"{key}: '{as_word(node, key).text}' is off the beam, which is {metres(self.length)} long"
            raise InputError(cause, "measure it from the beam's left end, across all spans.", node.place)
        return value


def read_frame(fields: Fields) -> Frame:
    spans, ends = _spans(fields.need("spans")), _ends(fields.get("ends"))
    slope = _slope(fields.need("slope")) if "slope" in fields else 0.0
    bare = Frame(spans, ends, slope=slope, sag_rods=_sag_rods(fields, slope))
    if len(bare.supports) < 2 and "fixed" not in ends:
        cause = f"the beam is unstable: it has {'one support' if bare.supports else 'no support'} and no fixed end"
        remedy = "a cantilever is 'ends: [fixed, free]'; an overhang is a further span with a free end."
        raise InputError(cause, remedy, fields.need("ends").place)
    if bare.sag_rods and not bare.rods:
        raise InputError("a cantilever takes no sag rods", "remove 'sag_rods'.", fields.need("sag_rods").place)
    braces, continuous = _bracing(bare, fields.need("bracing")) if "bracing" in fields else ((), "")
    return Frame(spans, ends, braces, continuous, slope, bare.sag_rods)


def _spans(node: Node) -> tuple[Given, ...]:
    items = listed(BEAM_KEYS, "spans", node)
    if len(items) > MOST_SPANS:
        raise InputError(f"{len(items)} spans pass the limit of {MOST_SPANS} spans", "split the beam.", node.place)
    spans = tuple(read_figure(BEAM_KEYS, "spans", item) for item in items)
    for span in spans:
        if not _SHORTEST_SPAN <= float(span.value) <= _LONGEST_SPAN:
            remedy = f"check its unit; a span is from {metres(_SHORTEST_SPAN)} to {metres(_LONGEST_SPAN)} long."
            raise InputError(f"spans: '{span.origin.typed}' is out of range", remedy, span.origin.place)
    return spans


def _ends(node: Node | None) -> tuple[str, str]:
    if node is None:
        return "pinned", "pinned"
    ends = [as_choice(item, "ends", BEAM_KEYS["ends"].words) for item in listed(BEAM_KEYS, "ends", node)]
    if len(ends) != 2:
        remedy = "name the left end and the right, as in [fixed, pinned]; inner supports are always pinned."
        raise InputError(f"'ends' needs two values, not {len(ends)}", remedy, node.place)
    return ends[0], ends[1]


def _slope(node: Node) -> float:
    word = as_word(node, "slope")
    with placed(word.place):
        number, unit = split_quantity(word.text)
    if unit.dimension != ANGLE and unit.text != "%":
        raise InputError(f"slope: '{word.text}' is no angle or percentage", "write it as 10 deg or 18 %.", word.place)
    slope = unit.to_base(number) if unit.dimension == ANGLE else math.degrees(math.atan(unit.to_base(number)))
    if not 0 <= slope <= 90:
        raise InputError(f"slope: '{word.text}' is out of range", "give a slope from 0 to 90 deg.", word.place)
    return slope


def _sag_rods(fields: Fields, slope: float) -> int:
    if (node := fields.get("sag_rods")) is None:
        return 0
    count = int(read_number(BEAM_KEYS, "sag_rods", node))
    if not 0 <= count <= MOST_SAG_RODS:
        raise InputError(f"sag_rods: {count} is out of range", f"give from 0 to {MOST_SAG_RODS} a span.", node.place)
    if count and "slope" not in fields:
        raise InputError("sag rods act only on a slope", "add 'slope', or remove 'sag_rods'.", node.place)
    return count if slope else 0


def _bracing(frame: Frame, node: Node) -> tuple[tuple[float, ...], str]:
    words = BEAM_KEYS["bracing"].words
    named, positions = set(), set()
    for item in listed(BEAM_KEYS, "bracing", node):
        text = as_word(item, "bracing").text
        if word := recognise(text, words):
            named.add(word)
        elif text[0].isalpha():
            raise InputError(f"'{text}' is not a value of 'bracing'", suggest(text, words), item.place)
        else:
            positions.add(frame.position("bracing", item))
    top, bottom = (bool(named & {"continuous", flange}) for flange in ("top_flange", "bottom_flange"))
    continuous = "both" if top and bottom else "top" if top else "bottom" if bottom else ""
    return () if continuous == "both" else tuple(sorted(positions - set(frame.supports))), continuous
