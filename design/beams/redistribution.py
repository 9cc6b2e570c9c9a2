"""Hands the permanent actions' elastic moments to the clause that redistributes them."""

from dataclasses import replace
from typing import Any

import numpy as np

from lastro.design.beams.rows import Sheet
from lastro.design.beams.stations import Stations
from lastro.engine.arrays import ArrayPass
from lastro.engine.records import Record
from lastro.engine.rulebook import Node, Rulebook
from lastro.engine.tracer import Tracer
from lastro.grammar.errors import InputError
from lastro.project.beam import Beam
from lastro.project.beam_frame import Frame
from lastro.project.model import Rows

_RULE = "M_red"


def _inner_supports(frame: Frame) -> tuple[float, ...]:
    """Those between two spans. A cantilever's moment is fixed by statics, so the support beside it is not one."""
    return frame.supports[1:-1]


def hold_request(beam: Beam, rulebook: Rulebook) -> None:
    place = beam.fields.need("redistribution").place
    for refused, cause in (
        (_RULE not in rulebook.symbols, f"{rulebook.editions[0]} has no clause for redistributing moments"),
        (not _inner_supports(beam.frame), "moments are redistributed only over a support between two spans"),
        (beam.frame.slope, "moments are not redistributed in a beam on a slope"),
    ):
        if refused:
            raise InputError(cause, "remove 'redistribution'.", place)


def redistributed(sheet: Sheet, effects: dict[str, Rows], moments: Any, rulebook: Rulebook) -> dict[str, Rows]:
    """`moments` are the rows' elastic design moments."""
    frame = sheet.response.frame
    permanent = np.array([action.nature == "permanent" for action in sheet.combinations.actions])
    left, right = (sheet.gather(lambda part, side=side: _hogging(sheet, part, side, permanent)) for side in (0, 1))  # type: ignore[misc]
    start = sheet.gather(lambda part: frame.nodes[part.stretch.span])
    length = sheet.gather(lambda part: frame.spans[part.stretch.span].value)
    shared = {"xi_span": (sheet.positions - start) / length, "sagging": moments > 0}
    changed = dict(effects)
    for index in np.flatnonzero(permanent):
        action = sheet.response.actions[index]
        columns = {"M_el": effects[action].columns["Mx"], "M_esq": left[index], "M_dir": right[index], **shared}
        changed[action] = _through(rulebook.symbols[_RULE], action, effects[action], sheet.rows(columns, sheet.where))
    return changed


def _hogging(sheet: Sheet, part: Stations, side: int, permanent: Any) -> Any:
    """[action, row]: the moment over that end of the span, sign reversed; zero where there is nothing to relieve."""
    response, nodes = sheet.response, sheet.response.frame.nodes[part.stretch.span : part.stretch.span + 2]
    hogging = response.by_action(part.acting, 0, 2, *response.locate(nodes[side], response.between(*nodes)))
    design = hogging * part.factors
    relieved = (design.sum(axis=0) > 0) & (design[permanent].sum(axis=0) > 0)
    return np.where(relieved & (nodes[side] in _inner_supports(response.frame)), hogging, 0.0)


def _through(rule: Node, action: str, elastic: Rows, inputs: Rows) -> Rows:
    with np.errstate(all="ignore"):
        moments = ArrayPass(dict(inputs.columns)).value(rule, {})[0]

    def given(row: int) -> Record:
        step = Tracer(inputs.given(row)).step(rule)
        for inner in (step, *step.operands, *step.tested):
            inner.context, inner.key = action, f"{inner.key.partition('[')[0]}[{action}]"
        return elastic.given(row) | {"Mx": step}

    return replace(elastic, columns={**elastic.columns, "Mx": moments}, given=given)
