"""A beam's loads, and the reactions that a member carries."""

from collections.abc import Collection
from dataclasses import dataclass

from lastro.engine.document import Node, Word
from lastro.engine.fields import Fields, as_choice, as_word, recognise
from lastro.engine.records import Record, read_into
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Place
from lastro.project.beam_frame import Frame
from lastro.project.beam_keys import LOAD_KEYS, REACTION_KEYS, listed, read_number
from lastro.project.model import Project

FORMS = {"q": "line", "p": "area", "P": "point"}
_SPREAD = ("spans", "from", "to")
# Beside `name` and the key that gives the load.
_ALLOWED = {
    "line": ("action", "direction", *_SPREAD),
    "area": ("action", "direction", "width", *_SPREAD),
    "point": ("action", "direction", "at", "alone"),
    "reaction": (*REACTION_KEYS, "at"),
}


@dataclass(frozen=True, slots=True)
class Carried:
    """`support` counts from 1, and is None where the user takes all of them to be alike."""

    beam: Word
    support: int | None
    times: float
    moment_ignored: bool
    place: Place


@dataclass(frozen=True, slots=True)
class Spot:
    """Where a load acts: over `stretches`, or at `points`, or, if it has neither, wherever is worst."""

    stretches: tuple[tuple[float, float], ...] = ()
    points: tuple[float, ...] = ()

    @property
    def moves(self) -> bool:
        return not self.stretches and not self.points


def read_action(node: Node, key: str, actions: Collection[str]) -> str:
    word = as_word(node, key)
    if (action := recognise(word.text, actions)) is None:
        remedy = suggest(word.text, actions) if actions else "declare it under the top-level 'actions'."
        raise InputError(f"unknown action '{word.text}'", remedy, word.place)
    return action


def read_row(project: Project, node: Node) -> Record:
    """The inputs with which a load names its row in the tables of loads."""
    standard = project.standard("loads")
    if standard is None:
        raise InputError("a load names a row of NBR 6120", "add NBR 6120:2019 to 'standards'.", node.place)
    record: Record = {}
    read_into(record, standard.rulebook.declared("member")["load"], node)
    return record


def refuse_strays(fields: Fields, given_by: str, form: str) -> None:
    for key, node in fields.values.items():
        if key not in ("name", given_by, *_ALLOWED[form]):
            kind = "a reaction" if form == "reaction" else f"{'an' if form == 'area' else 'a'} {form} load"
            remedy = f"remove it; beside '{given_by}' go: {', '.join(k for k in _ALLOWED[form] if k != given_by)}."
            raise InputError(f"'{key}' has no meaning for {kind}", remedy, node.place)


def read_points(fields: Fields, frame: Frame, may_move: bool, moves_by_default: bool = False) -> Spot:
    if moves_by_default and "at" not in fields:
        return Spot()
    items = listed(LOAD_KEYS, "at", fields.need("at"))
    if may_move and len(items) == 1 and as_word(items[0], "at").text[0].isalpha():
        as_choice(items[0], "at", LOAD_KEYS["at"].words)
        return Spot()
    return Spot(points=tuple(frame.position("at", item) for item in items))


def read_stretches(fields: Fields, frame: Frame) -> Spot:
    """Cut at the supports, so that a live load can be switched span by span."""
    spans = range(len(frame.spans))
    if "spans" in fields:
        if "from" in fields or "to" in fields:
            raise InputError("the load has both 'spans' and 'from' or 'to'", "keep one of the two.", fields.place)
        chosen = sorted({_span(item, frame) for item in listed(LOAD_KEYS, "spans", fields.need("spans"))})
        return Spot(tuple((frame.nodes[span], frame.nodes[span + 1]) for span in chosen))
    start = frame.position("from", fields.need("from")) if "from" in fields else 0.0
    end = frame.position("to", fields.need("to")) if "to" in fields else frame.length
    if end <= start:
        raise InputError("the load ends before it starts", "make 'to' greater than 'from'.", fields.place)
    cut = [(max(start, frame.nodes[span]), min(end, frame.nodes[span + 1])) for span in spans]
    return Spot(tuple((a, b) for a, b in cut if b > a))


def _span(node: Node, frame: Frame) -> int:
    number, count = int(read_number(LOAD_KEYS, "spans", node)), len(frame.spans)
    if number > count:
        cause = f"span {number} is off the beam, which has {count} span{'s' * (count > 1)}"
        raise InputError(cause, "count the spans from 1, at the left end.", node.place)
    return number - 1


def read_carried(fields: Fields) -> Carried:
    support, times = fields.get("support"), fields.get("times")
    return Carried(
        beam=fields.word("reaction"),
        support=int(read_number(REACTION_KEYS, "support", support)) if support else None,
        times=read_number(REACTION_KEYS, "times", times) if times else 1.0,
        moment_ignored=bool(fields.choice("moment", REACTION_KEYS["moment"].words, "")),
        place=fields.place,
    )


def read_carries(node: Node) -> tuple[Carried, ...]:
    """A bare name stands for `{reaction: name}`."""
    return tuple(
        Carried(as_word(item, "carries"), None, 1.0, False, item.place)
        if isinstance(item, Word)
        else read_carried(Fields(item, "'carries'", REACTION_KEYS))
        for item in listed({"carries": REACTION_KEYS["reaction"]}, "carries", node)
    )
