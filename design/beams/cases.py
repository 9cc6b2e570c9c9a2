"""The load cases that can govern one span: each combination, with each pattern of its live loads that matters.

Whatever lies beyond a support reaches the span only by turning that support. So of all the ways to load the spans on
one side, only those that turn it most, one way or the other, can bring out an extreme; the span's own pieces are
tried on and off. That holds while resistance varies smoothly with the diagram. With unequal flanges it steps when
the curvature reverses, so there the nearer pieces are all tried on and off too.
"""

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from lastro.design.beams import curves
from lastro.design.beams.response import Response
from lastro.design.combinations import Combinations
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.grammar.quantities import format_quantity
from lastro.grammar.units import parse_unit

# Up to this many patterned pieces, every pattern is tried.
EXHAUSTIVE = 6
_THOROUGH_CASES = 16_384  # about what one span is given with unequal flanges
MOST_CASES = 200_000
_MOST_VALUES = 20_000_000
_METRE = parse_unit("m")


@dataclass(frozen=True, slots=True)
class Cases:
    """`which` is each case's combination. `acting` is [case, piece], and `factors` is [action, case]."""

    which: Any
    acting: Any
    factors: Any

    def weights(self, response: Response) -> Any:
        return self.acting * self.factors[response.owner].T


def span_cases(
    response: Response, span: int, combinations: Combinations, factors: Any, place: Place, thorough: bool = False
) -> Cases:
    present = np.array([roles != "absent" for roles in combinations.roles]).T
    variable = np.array([action.nature != "permanent" for action in combinations.actions])
    turns = _turns(response, span)
    room = _THOROUGH_CASES / combinations.count if thorough else 0.0
    which, acting, count = [], [], 0
    for actions in np.unique(present, axis=0):
        columns = np.flatnonzero((present == actions).all(axis=1))
        states = _states(response, span, actions, (actions & variable).sum() == 1, turns, room, place)
        count += len(states) * len(columns)
        _hold(count, len(response.pieces), place)
        which.append(np.repeat(columns, len(states)))
        acting.append(np.tile(states, (len(columns), 1)))
    # Fewest actions first, so that a tie names no action that does nothing.
    chosen = np.concatenate(which)
    order = np.lexsort((chosen, present.sum(axis=1)[chosen]))
    chosen = chosen[order]
    return Cases(chosen, np.concatenate(acting)[order], np.asarray(factors)[:, chosen])


def _hold(cases: int, pieces: int, place: Place) -> None:
    if cases > MOST_CASES or cases * pieces > _MOST_VALUES:
        cause = "the beam's combinations, live load patterns and moving loads make too many load cases"
        raise InputError(cause, "add up actions of one kind, or put those that never act together in a 'group'.", place)


def _turns(response: Response, span: int) -> tuple[Any, Any]:
    """For the span's left end and its right: how each piece turns it, [piece, plane]."""
    within = response.between(*response.frame.nodes[span : span + 2])
    left, right = (response.curves[:, :, interval, 1:] for interval in (within.start, within.stop - 1))
    return left[..., 0], curves.value(right, response.widths[within.stop - 1])


def _states(
    response: Response, span: int, present: Any, lone: bool, turns: tuple[Any, Any], room: float, place: Place
) -> Any:
    """[state, piece] for a combination of the `present` actions. `lone`: just one of them is variable.

    `room` is how many states to spend on trying more patterns than the extreme ones.
    """
    count, kinds = len(response.pieces), response.kinds
    spans, loads = np.array([(piece.span, piece.load) for piece in response.pieces]).T
    there = present[response.owner]
    sides = list(zip((spans < span, spans > span), turns, strict=True))
    patterned, moving = there & (kinds == "patterned"), there & (kinds == "moving")
    # An action of one piece needs no pattern: the combinations already leave it out.
    single = patterned & (np.bincount(response.owner, kinds != "alone")[response.owner] == 1)
    patterned &= ~single
    unit, nothing = np.eye(count, dtype=bool), np.zeros((1, count), dtype=bool)

    def stops(pieces: Any) -> Any:
        far = (np.flatnonzero(pieces & side)[_outermost(turn[pieces & side])] for side, turn in sides)
        return unit[np.concatenate([np.flatnonzero(pieces & (spans == span)), *far])]

    options = [np.vstack([stops(moving & (loads == load)), nothing]) for load in np.unique(loads[moving])]
    affordable = int(np.log2(max(room / np.prod([len(option) for option in options]), 1)))
    affordable = max(affordable, EXHAUSTIVE * (patterned.sum() <= EXHAUSTIVE and not options))
    nearest = np.flatnonzero(patterned)[np.argsort(np.abs(spans[patterned] - span), kind="stable")][:affordable]
    switched = patterned & ((spans == span) | np.isin(np.arange(count), nearest))
    options += [np.vstack([unit[piece], nothing]) for piece in np.flatnonzero(switched)]
    options += [_extremes(patterned & side & ~switched, turn) for side, turn in sides]
    _hold(int(np.prod([len(option) for option in options], dtype=float).clip(max=1e12)), count, place)
    whole = there & (kinds == "whole")
    states = np.array([np.any([whole | single, *chosen], axis=0) for chosen in product(*options)])
    alone = there & (kinds == "alone")
    if any(((kinds != "alone") & (response.owner == action)).sum() == 0 for action in response.owner[alone]):
        states = states[:0]
    for load in np.unique(loads[alone]) if lone else ():
        states = np.vstack([states, stops(alone & (loads == load)) | whole])
    return states


def _outermost(turns: Any) -> Any:
    return np.unique([turns.argmax(axis=0), turns.argmin(axis=0)]) if len(turns) else np.zeros(0, dtype=int)


def _extremes(pieces: Any, turns: Any) -> Any:
    """The patterns of those pieces that are corners of all the rotations that they can cause in the two planes."""
    own = turns[pieces] / np.maximum(np.abs(turns[pieces]).max(axis=0, initial=0.0), np.finfo(float).tiny)
    headings = np.arctan2(own[:, 1], own[:, 0]) if own.shape[1] > 1 else np.zeros(len(own))
    # Distant spans turn the support almost alike, and the corners between them add nothing.
    borders = np.unique(np.round((headings + np.pi / 2) % np.pi, 2))
    between = borders + np.diff(borders, append=borders[:1] + np.pi) / 2
    around = np.concatenate([between, between + np.pi])
    patterns = np.zeros((max(len(around), 1), len(pieces)), dtype=bool)
    patterns[: len(around), pieces] = np.column_stack([np.cos(around), np.sin(around)])[:, : own.shape[1]] @ own.T > 0
    return patterns


def metres(position: float) -> str:
    return format_quantity(round(position, 2), _METRE)


def pattern_words(response: Response, acting: Any, present: list[str]) -> list[str]:
    """Where each live action stands, in Portuguese, unless it can stand in one way only."""
    words = []
    for action in present:
        own = [(piece, on) for piece, on in zip(response.pieces, acting, strict=True) if piece.action == action]
        fixed = [on for piece, on in own if piece.kind in ("whole", "patterned")]
        if len(fixed) < 2 and sum(on for _, on in own) == sum(fixed) == len(fixed):
            continue
        parts = []
        for relieving in (False, True):
            spans = [p.span + 1 for p, on in own if on and p.kind == "patterned" and p.relieving == relieving]
            if spans:
                where = f"no vão {spans[0]}" if len(spans) == 1 else f"nos vãos {listing(sorted(spans))}"
                parts.append(f"{'com as reações para cima ' * relieving}{where}")
        parts += [f"concentrada em x = {metres(p.position)}" for p, on in own if on and p.kind in ("moving", "alone")]
        words.append(f"{action} {' e '.join(parts) or 'em nenhum vão'}")
    return words


def listing(items: list[Any]) -> str:
    *first, last = map(str, items)
    mark = "; " if any("," in item for item in (*first, last)) else ", "
    return f"{mark.join(first)} e {last}" if first else last
