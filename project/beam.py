"""A member's `beam`, typed."""

from dataclasses import dataclass, replace

from lastro.engine.document import Node, words
from lastro.engine.fields import Fields, as_list
from lastro.engine.records import Record, read_into
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Place
from lastro.project.beam_frame import SAME_SPOT, Frame, metres, read_frame
from lastro.project.beam_keys import BEAM_KEYS, LOAD_KEYS, read_number
from lastro.project.beam_loads import (
    FORMS,
    Carried,
    Spot,
    read_action,
    read_carried,
    read_points,
    read_row,
    read_stretches,
    refuse_strays,
)
from lastro.project.members import action_names
from lastro.project.model import Member, Project


@dataclass(frozen=True, slots=True)
class Load:
    """`form` is line, area or point. `direction` is '' where the user leaves it to the action."""

    action: str
    form: str
    value: float
    spot: Spot
    place: Place
    name: str = ""
    width: float = 1.0
    direction: str = ""
    alone: bool = False


@dataclass(frozen=True, slots=True)
class NamedLoad:
    """A load that names a table row. Which of its other keys apply is known once the clauses have read the row."""

    row: Record
    fields: Fields


@dataclass(frozen=True, slots=True)
class WindLoad:
    """A load that names one of the wind's results."""

    fields: Fields


@dataclass(frozen=True, slots=True)
class Resting:
    """Another beam's reaction on this one."""

    carried: Carried
    points: tuple[float, ...]
    name: str


@dataclass(frozen=True)
class Beam:
    """`record` has what the beam adds to its member's inputs."""

    frame: Frame
    place: Place
    record: Record
    actions: tuple[str, ...]
    width: float | None
    self_weight: str | None
    redistribution: bool
    fields: Fields
    loads: tuple[Load | NamedLoad | WindLoad, ...] = ()
    resting: tuple[Resting, ...] = ()

    def load(self, fields: Fields, given_by: str, form: str, value: float, alone: bool = False) -> Load:
        refuse_strays(fields, given_by, form)
        action = read_action(fields.need("action"), "action", self.actions)
        spot = read_points(fields, self.frame, True, alone) if form == "point" else read_stretches(fields, self.frame)
        if fields.flag("alone") and not spot.moves:
            raise InputError("'alone' needs 'at: worst'", "move the load, or give it a 'group'.", fields.place)
        if alone and not spot.moves:
            remedy = "remove 'at', or write 'at: worst'."
            raise InputError("this row's point load acts wherever is worst", remedy, fields.need("at").place)
        width = read_number(LOAD_KEYS, "width", fields.need("width")) if "width" in fields else self.width
        if form == "area" and width is None:
            raise InputError("a load per area needs a width", "add 'width: <value> m' to the beam.", fields.place)
        direction = fields.choice("direction", LOAD_KEYS["direction"].words, "")
        if direction == "plan" and form != "area":
            raise InputError("only a load per area can be per area of plan", "use 'vertical'.", fields.place)
        breadth = width if width and form == "area" else 1.0
        alone = alone or fields.flag("alone")
        return Load(action, form, value, spot, fields.place, fields.text("name"), breadth, direction, alone)


def read_beam(project: Project, member: Member) -> Beam:
    fields = Fields(member.nodes["beam"], "'beam'", BEAM_KEYS)
    if "section" not in member.nodes:
        remedy = "add one, as in 'section: W 250 x 32,7' or 'section: lightest W'."
        raise InputError(f"member '{member.name}' lacks 'section'", remedy, member.place)
    frame, actions = read_frame(fields), tuple(action_names(member.standard))
    weight, width = fields.get("self_weight"), fields.get("width")
    beam = Beam(
        frame=frame,
        place=fields.place,
        record=_record(project, member, fields, frame),
        actions=actions,
        width=read_number(BEAM_KEYS, "width", width) if width else None,
        self_weight=read_action(weight, "self_weight", actions) if weight else None,
        redistribution=fields.flag("redistribution"),
        fields=fields,
    )
    items = [_read_load(project, beam, item) for item in as_list(fields.get("loads"))]
    if not items and not weight:
        raise InputError("the beam has no loads", "add 'loads', as in [{action: G, q: 5 kN/m}].", fields.place)
    loads = tuple(item for item in items if not isinstance(item, Resting))
    return replace(beam, loads=loads, resting=tuple(item for item in items if isinstance(item, Resting)))


def names_wind(member: Member) -> bool:
    """Whether one of its beam's loads follows the project's wind."""
    beam = member.nodes.get("beam")
    loads = Fields(beam, "'beam'", BEAM_KEYS).get("loads") if beam else None
    return any("wind" in Fields(load, "a load", LOAD_KEYS) for load in as_list(loads))


def _read_load(project: Project, beam: Beam, node: Node) -> Load | NamedLoad | WindLoad | Resting:
    fields = Fields(node, "a load", LOAD_KEYS)
    key = fields.one_of((*FORMS, "load", "wind", "reaction"))
    if key == "wind":
        return WindLoad(fields)
    if key == "load":
        return NamedLoad(read_row(project, fields.need(key)), fields)
    if key == "reaction":
        refuse_strays(fields, key, key)
        return Resting(read_carried(fields), read_points(fields, beam.frame, False).points, fields.text("name"))
    return beam.load(fields, key, FORMS[key], read_number(LOAD_KEYS, key, fields.need(key)))


def _record(project: Project, member: Member, fields: Fields, frame: Frame) -> Record:
    """The beam's own figures replace those of `defaults`; one that the member states must not be dropped in silence."""
    defaults = project.nodes.get("defaults")
    shared = {word.place for word in words(defaults)} if defaults else set()
    own = {
        s: given for s, given in member.record.items() if isinstance(given, Given) and given.origin.place not in shared
    }
    if "L" in own and abs(float(own["L"].value) - frame.length) > SAME_SPOT:
        cause = f"'L' is not the sum of the beam's spans, {metres(frame.length)}"
        raise InputError(cause, "remove 'L'.", own["L"].origin.place)
    for symbol in ("L_span", "cantilever", "moments", "free_tip", "braced_flange", "distributed_uplift", "L_b"):
        if symbol in own and (symbol != "L_b" or "bracing" in fields):
            origin = own[symbol].origin
            cause = f"'{origin.detail}' follows from the beam's spans and bracing"
            raise InputError(cause, f"remove '{origin.detail}'.", origin.place)
    total = Given(frame.length, Origin("analysis", "soma dos vãos", fields.need("spans").place))
    record: Record = {
        "L": frame.spans[0] if len(frame.spans) == 1 else total,
        "from_beam": Given(True, Origin("input", "beam", fields.place)),
    }
    if node := fields.get("deflection"):
        declared = member.standard.rulebook.declared("member")["deflection"]
        if any(field.symbol in own for field in declared.fields):
            raise InputError("'deflection' is both in the member and in its beam", "keep one of the two.", node.place)
        read_into(record, declared, node)
    return record
