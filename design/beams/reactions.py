"""A beam's reactions, and what they do to the beam or column that carries it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from lastro.design.beams.loading import Applied
from lastro.design.beams.response import Range, Response
from lastro.design.result import Exhibit, Table
from lastro.engine.records import Record
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin
from lastro.grammar.quantities import format_number
from lastro.grammar.units import Unit, parse_unit
from lastro.project.beam import Load, Resting
from lastro.project.beam_loads import Carried, Spot
from lastro.project.model import Member, Rows

_KILONEWTON = parse_unit("kN")
_NO_EFFECTS = Rows(1, {}, lambda row: {}, lambda row: None)
_SIDES = ("maiores reações", "menores reações")


@dataclass(frozen=True, slots=True)
class Reaction:
    """`forces` are by action, and already times the number of beams. `origin` is Portuguese."""

    forces: Mapping[str, Range]
    origin: str


def reaction_of(carried: Carried, name: str, response: Response) -> Reaction:
    frame, count = response.frame, len(response.frame.supports)
    if frame.slope:
        cause = f"'{name}' lies on a slope, and its reactions, in two directions, are not carried"
        raise InputError(cause, "take them from its memorial, and give them as loads or effects.", carried.place)
    if carried.support and carried.support > count:
        cause = f"support {carried.support} is off '{name}', which has {count}"
        raise InputError(cause, "count its supports from 1, at the left; a free end is none.", carried.place)
    positions = [frame.supports[carried.support - 1]] if carried.support else frame.supports
    first, *others = map(response.reactions, positions)
    if not all(_alike(first[action], other[action]) for other in others for action in first):
        remedy = f"say which one rests here, with 'support: <1 to {count}>'."
        raise InputError(f"the supports of '{name}' have different reactions", remedy, carried.place)
    fixed = any(map(frame.is_fixed, positions))
    if fixed and not carried.moment_ignored:
        remedy = "see to that moment yourself (a column takes it under 'effects'), and add 'moment: ignore' here."
        raise InputError(f"'{name}' is fixed at that support, and only its force is carried", remedy, carried.place)
    times = carried.times
    origin = f"{format_number(times)} × " * (times != 1) + f"reação de {name}"
    origin += f", apoio {carried.support}" * bool(carried.support) + " (sem o momento de engastamento)" * fixed
    return Reaction({a: Range(times * r.least, times * r.greatest) for a, r in first.items()}, origin)


def _alike(one: Range, other: Range) -> bool:
    return all(math.isclose(a, b, rel_tol=1e-6) for a, b in ((one.least, other.least), (one.greatest, other.greatest)))


def resting_loads(resting: Resting, reaction: Reaction) -> Iterator[Applied]:
    """A patterned reaction comes as two loads, its greatest and its least, either of which may be absent."""
    spot, place = Spot(points=resting.points), resting.carried.place
    for action, force in reaction.forces.items():
        steady = force.least == force.greatest
        for value, relieving in [(force.greatest, False), *([] if steady else [(force.least, True)])]:
            if value or not (relieving or force.least):
                load = Load(action, "point", value, spot, place, resting.name, direction="vertical")
                yield Applied(load, None, reaction.origin, relieving)


def reactions_data(response: Response) -> list[dict[str, Any]]:
    """For the JSON."""

    def ranges(found: Mapping[str, Range]) -> dict[str, dict[str, float]]:
        return {action: {"min": force.least, "max": force.greatest} for action, force in found.items()}

    frame, data = response.frame, []
    for position in sorted((*frame.supports, *frame.rods)):
        support = position in frame.supports
        entry: dict[str, Any] = {"support": frame.supports.index(position) + 1 if support else None, "at": position}
        for plane, (force, moment) in enumerate((("Ry", "Mx"), ("Rx", "My"))[: len(response.nodes)]):
            if support or plane:
                entry[force] = ranges(response.reactions(position, plane))
            if frame.is_fixed(position):
                entry[moment] = ranges(response.end_moments(position, plane))
        data.append(entry)
    return data


def loaded_column(member: Member, reactions: Sequence[Reaction]) -> Member:
    """The member with the reactions added to its own effects: each of its rows under the greatest and the least."""
    place, own = member.nodes["carries"].place, member.effects or {}
    totals = {
        action: tuple(
            sum(getattr(r.forces[action], side) for r in reactions if action in r.forces)
            for side in ("greatest", "least")
        )
        for action in dict.fromkeys(action for reaction in reactions for action in reaction.forces)
    }
    # A least of zero is the action's absence, which the combinations already try.
    sides = 1 + any(greatest != least and bool(least or a in own) for a, (greatest, least) in totals.items())
    first = next(iter(own.values()), _NO_EFFECTS)
    side, inner = np.divmod(np.arange(sides * first.count), first.count)

    def label(row: int) -> str | None:
        return "; ".join(filter(None, (first.label(int(inner[row])), _SIDES[side[row]] * (sides > 1)))) or None

    def added(rows: Rows, total: tuple[float, ...]) -> Rows:
        columns = {k: v[inner] if isinstance(v, np.ndarray) else v for k, v in rows.columns.items()}
        columns["N"] = columns.get("N", 0.0) - np.array(total)[side]

        def given(row: int) -> Record:
            record = rows.given(int(inner[row]))
            if not any(total):
                return record
            detail = "soma das reações das vigas" + " e do efeito informado" * ("N" in record)
            return record | {"N": Given(float(columns["N"][row]), Origin("analysis", detail, place))}

        return Rows(len(side), columns, given, label)

    effects = {a: added(own.get(a, _NO_EFFECTS), totals.get(a, (0.0, 0.0))) for a in dict.fromkeys([*totals, *own])}
    remark = "As reações das vigas são aplicadas no eixo da barra, sem excentricidade, e a comprimem."
    return replace(member, effects=effects, remarks=(*member.remarks, remark))


def range_cells(force: Range, unit: Unit = _KILONEWTON) -> list[Any]:
    """The greatest and the least, as two cells of a table."""
    return [(force.greatest, unit), "–" if force.least == force.greatest else (force.least, unit)]


def carried_exhibit(member: Member, reactions: Sequence[Reaction]) -> Exhibit:
    """`member` has its own effects only."""
    rows = []
    for action in dict.fromkeys(action for reaction in reactions for action in reaction.forces):
        parts = [(reaction.origin, reaction.forces[action]) for reaction in reactions if action in reaction.forces]
        own = member.effects[action].columns.get("N") if member.effects and action in member.effects else None
        if isinstance(own, float):
            parts.append(("compressão informada no projeto", Range(-own, -own)))
        if len(parts) > 1:
            parts.append(("soma", Range(sum(f.least for _, f in parts), sum(f.greatest for _, f in parts))))
        rows += [(action, origin, *range_cells(force)) for origin, force in parts]
    note = "Valores característicos, positivos quando comprimem. A sobrecarga alternada tem também um mínimo."
    table = Table("Forças recebidas, por ação", ("Ação", "Origem", "Valor", "Mínimo"), tuple(rows), note)
    return Exhibit("Reações das vigas", content=(table,))
