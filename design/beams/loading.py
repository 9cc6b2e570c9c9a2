"""A beam's loads as forces on its two planes, gathered into the pieces that can act or not on their own."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from lastro.design.combinations import Action
from lastro.design.faults import input_fault
from lastro.design.wind import wind_steps
from lastro.engine.fields import Fields, as_choice
from lastro.engine.trace import Step
from lastro.engine.tracer import Tracer
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.project.beam import Beam, Load, NamedLoad, WindLoad
from lastro.project.beam_frame import Frame
from lastro.project.model import Project

# A moving load stops at this many points of each span, which finds its moments to better than 0.1%.
STOPS_PER_SPAN = 40
# The share of a span by which a moving load stays inside it, since on a support it would cause no shear.
_INSIDE = 1e-6
_WIND_FORMS = {"p_": "area", "w_": "line"}
_FIGURES = {"area": "p_k", "line": "q_k", "point": "P_k"}


@dataclass(frozen=True, slots=True)
class Applied:
    """A load with its direction settled. `source` is the step that gave its value, if a clause did.

    `origin` is Portuguese. `relieving` marks the upward part of a patterned reaction, which acts apart from the rest.
    """

    load: Load
    source: Step | None = None
    origin: str = ""
    relieving: bool = False

    def components(self, slope: float) -> tuple[float, float]:
        """Along the section's y and x axes."""
        load, angle = self.load, math.radians(slope)
        cosine = 0.0 if slope == 90 else math.cos(angle)
        total = load.value * load.width * (cosine if load.direction == "plan" else 1.0)
        return (total, 0.0) if load.direction == "normal" else (total * cosine, total * math.sin(angle))


@dataclass(frozen=True, slots=True)
class Piece:
    """What acts as one. A `whole` piece acts whenever its action does, and a `patterned` one may or may not.

    `moving` pieces of one `load` are its stops, of which one acts at most; an `alone` one replaces all variable loads.
    """

    action: str
    kind: Literal["whole", "patterned", "moving", "alone"]
    span: int = 0
    relieving: bool = False
    load: int = 0
    position: float = 0.0


def kind_of(action: Action) -> str:
    return str(action.record["action_kind"].value)


def is_patterned(action: Action) -> bool:
    return kind_of(action) in ("live", "truncated")


def own_loads(project: Project, beam: Beam, actions: Mapping[str, Action]) -> list[Applied]:
    """The loads that the beam lists, but for reactions."""
    if beam.self_weight and actions[beam.self_weight].nature != "permanent":
        cause = f"self_weight: '{beam.self_weight}' is not a permanent action"
        raise InputError(cause, "name the action of the structure's own weight.", beam.fields.need("self_weight").place)
    found = []
    for item in beam.loads:
        if isinstance(item, WindLoad):
            applied = _from_wind(project, beam, item.fields, actions)
        else:
            applied = _from_row(project, beam, item, actions) if isinstance(item, NamedLoad) else Applied(item)
        load, action = applied.load, actions[applied.load.action]
        if load.spot.moves and not is_patterned(action):
            cause = f"only a live load can move, and '{load.action}' is of kind {kind_of(action)}"
            raise InputError(cause, "give its position, or another action.", load.place)
        direction = load.direction or ("normal" if kind_of(action) == "wind" else "vertical")
        found.append(replace(applied, load=replace(load, direction=direction)))
    return found


def _from_row(project: Project, beam: Beam, named: NamedLoad, actions: Mapping[str, Action]) -> Applied:
    standard, place = project.standard("loads"), named.fields.need("load").place
    assert standard is not None
    tracer = Tracer(standard.record | named.row)

    def step(symbol: str) -> Step:
        found = tracer.step(standard.rulebook.symbols[symbol])
        if found.stop:
            raise input_fault(standard.rulebook, found.stop, [found], "the load", place)
        return found

    form = str(step("load_form").value)
    figure = step(_FIGURES[form])
    load = beam.load(named.fields, "load", form, float(figure.value or 0), alone=bool(step("acts_alone").value))
    _hold_nature(str(step("load_nature").value), actions[load.action], place)
    if form == "area" and not load.direction and not step("on_slope").value and beam.frame.slope < 90:
        load = replace(load, direction="plan")
    return Applied(load, figure)


def _from_wind(project: Project, beam: Beam, fields: Fields, actions: Mapping[str, Action]) -> Applied:
    standard, word = project.standard("wind"), fields.word("wind")
    steps = wind_steps(standard) if standard and standard.record else {}
    loads = {key: step for key, step in steps.items() if key.startswith(tuple(_WIND_FORMS))}
    if not loads:
        remedy = "name NBR 6123 in 'standards', and describe the site and its 'building' under 'wind'."
        raise InputError("the project's wind gives no net pressures", remedy, word.place)
    key = as_choice(word, "wind", loads)
    if stop := loads[key].stop:
        raise InputError(f"the wind has no '{key}': {stop.reason}", "give the load as a figure.", word.place)
    load = beam.load(fields, "wind", _WIND_FORMS[key[:2]], float(loads[key].value or 0))
    if kind_of(actions[load.action]) != "wind" or load.direction not in ("", "normal"):
        remedy = "put it under an action of kind wind, and give it no other 'direction'."
        raise InputError("a result of the wind is a wind action, normal to the surface", remedy, fields.place)
    return Applied(load, origin=f"do cálculo do vento ({key})")


def _hold_nature(nature: str, action: Action, place: Place) -> None:
    if action.nature != nature:
        cause = f"that row is a {nature} load, but '{action.name}' is a {action.nature} action"
        raise InputError(cause, f"put it under a {nature} action.", place)


def stops(frame: Frame) -> list[float]:
    found = []
    for start, end in pairwise(frame.nodes):
        shares = [_INSIDE, *(step / STOPS_PER_SPAN for step in range(1, STOPS_PER_SPAN)), 1 - _INSIDE]
        found += [start + (end - start) * share for share in shares]
    # On either side of a sag rod the shear in the roof's plane is at its greatest.
    found += [rod + side * _INSIDE * frame.length for rod in frame.rods for side in (-1, 1)]
    tips = [tip for tip, end in zip((0.0, frame.length), frame.ends, strict=True) if end == "free"]
    return sorted([*found, *tips])


def cut(frame: Frame, index: int, applied: Applied, action: Action) -> Iterator[tuple[Piece, float, float]]:
    """Where the load acts, each part with its piece. A point starts where it ends."""
    load = applied.load
    if load.spot.moves:
        for stop in stops(frame):
            yield (
                Piece(load.action, "alone" if load.alone else "moving", frame.span_at(stop), False, index, stop),
                stop,
                stop,
            )
    for start, end in (*load.spot.stretches, *((point, point) for point in load.spot.points)):
        if is_patterned(action):
            yield Piece(load.action, "patterned", frame.span_at(start), applied.relieving), start, end
        else:
            yield Piece(load.action, "whole"), start, end
