"""Enumerates combinations: which role each action plays in each. The factors and the sums are the clauses'."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

import numpy as np

from lastro.design.faults import input_fault
from lastro.engine.arrays import ArrayPass
from lastro.engine.records import NAME, Record, plain
from lastro.engine.tracer import Tracer
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.grammar.quantities import format_number
from lastro.project.model import Standard

MOST_COMBINATIONS = 200_000
SERVICE_TYPES = ("quasi_permanent", "frequent", "rare")
_ORDER = {"unfavourable": 0, "favourable": 0, "leading": 1, "accompanying": 2}
# Shear is combined like any other force and never amplified, so a unit shear brings out an action's factor.
_PROBE, _PROBED = "V_y_k", "V_y_Sd"


@dataclass(frozen=True, slots=True)
class Action:
    """`nature` is permanent or variable. `leads_in` is the type of the ultimate combinations that it can lead."""

    name: str
    record: Record
    nature: str
    leads_in: str
    rivalries: frozenset[tuple[str, str]]  # actions that share one never act together


def read_actions(standard: Standard) -> tuple[dict[str, Action], str]:
    """The project's actions as the clauses class them, and the type of its ordinary ultimate combinations."""
    tracer, symbols = Tracer(standard.record), standard.rulebook.symbols
    actions = {}
    for index, record in enumerate(standard.record.get("actions", ())):
        name, found = record[NAME], []
        for symbol in ("nature", "leads_in", "exclusive_kind", "action_kind"):
            step = tracer.step(symbols[symbol], {"actions": (index, record)})
            if step.stop:
                raise input_fault(standard.rulebook, step.stop, [step], f"action '{name.value}'", name.origin.place)
            found.append(step.value)
        nature, leads_in, exclusive, kind = found
        rivalries = {("kind", str(kind))} if exclusive else set()
        rivalries |= {("group", record["action_group"].value.casefold())} if "action_group" in record else set()
        actions[name.value] = Action(name.value, record, str(nature), str(leads_in), frozenset(rivalries))
    return actions, str(tracer.step(symbols["ordinary_type"]).value)


class Combinations:
    """`roles` has a row for each action and a column for each combination; `types` has each combination's type."""

    def __init__(self, standard: Standard, actions: Sequence[Action], types: Sequence[str], place: Place) -> None:
        self.standard = standard
        self.actions = tuple(actions)
        found = list(islice((c for kind in types for c in _enumerate(actions, kind, types[0])), MOST_COMBINATIONS + 1))
        if len(found) > MOST_COMBINATIONS:
            remedy = "put actions that never act together in one 'group', or add up those of one kind."
            raise InputError(f"these actions pass the limit of {MOST_COMBINATIONS:,} combinations", remedy, place)
        self.count = len(found)
        self.types = np.array([kind for kind, _ in found], dtype=str)
        self.roles = [np.array([roles.get(a.name, "absent") for _, roles in found], dtype=str) for a in actions]
        self._factors: dict[Any, Any] = {}
        self._labels: dict[tuple[int, bytes], str] = {}

    def factors(self, record: Record) -> Any:
        """What multiplies each action (rows) in each combination (columns), for a member with that record."""
        values = plain(record)
        key = tuple((s, v if isinstance(v, str | bool) else None) for s, v in values.items() if not isinstance(v, list))
        if key not in self._factors:
            unit = np.eye(len(self.actions))
            values |= {"force_origin": "effects", "combination_type": self.types[None, :]}
            values["actions"] = [
                {**plain(action.record), "role": roles[None, :], _PROBE: unit[:, [index]]}
                for index, (action, roles) in enumerate(zip(self.actions, self.roles, strict=True))
            ]
            with np.errstate(all="ignore"):
                factors = ArrayPass(values).value(self.standard.rulebook.symbols[_PROBED], {})[0]
            self._factors[key] = np.broadcast_to(factors, (len(self.actions), self.count))
        return self._factors[key]

    def label(self, index: int, factors: Any) -> str:
        """As in `1,25 PP + 1,5 SC`."""
        key = (index, factors[:, index].tobytes())
        if key not in self._labels:
            self._labels[key] = self._label(index, factors)
        return self._labels[key]

    def _label(self, index: int, factors: Any) -> str:
        acting = [(str(roles[index]), row) for row, roles in enumerate(self.roles) if roles[index] != "absent"]
        terms = [
            f"{format_number(factor)} {self.actions[row].name}" if np.isfinite(factor) else self.actions[row].name
            for _, row in sorted(acting, key=lambda pair: _ORDER[pair[0]])
            if (factor := float(factors[row, index]))
        ]
        kind = str(self.types[index])
        named = "" if kind == "normal" else f" ({self.standard.rulebook.symbols['combination_type'].labels[kind]})"
        return (" + ".join(terms) or "nenhuma ação") + named


def ultimate_types(actions: Sequence[Action], ordinary: str) -> list[str]:
    """The ordinary type first, then those that some action calls for."""
    return list(dict.fromkeys([ordinary, *(action.leads_in for action in actions if action.nature != "permanent")]))


def _enumerate(actions: Sequence[Action], kind: str, first: str) -> Iterator[tuple[str, dict[str, str]]]:
    permanent = [action.name for action in actions if action.nature == "permanent"]
    service = kind in SERVICE_TYPES
    states = ("unfavourable",) if service else ("unfavourable", "favourable")
    variable = [action for action in actions if action.nature != "permanent"]
    if service:
        ordinary = leaders = [action for action in variable if action.leads_in != "exceptional"]
    else:
        ordinary = [action for action in variable if action.leads_in == first]
        leaders = [action for action in variable if action.leads_in == kind]
    for roles in _variable_roles(
        ordinary, [] if kind == "quasi_permanent" else leaders, kind, service or kind == first
    ):
        for chosen in product(states, repeat=len(permanent)):
            if roles or permanent:
                yield kind, dict(zip(permanent, chosen, strict=True)) | roles


def _variable_roles(ordinary: list[Action], leaders: list[Action], kind: str, alone: bool) -> Iterator[dict[str, str]]:
    for leader in leaders:
        for others in _compatible([action for action in ordinary if action is not leader], leader.rivalries):
            yield {leader.name: "leading"} | dict.fromkeys(others, "accompanying")
    if kind == "quasi_permanent":
        yield from (dict.fromkeys(others, "accompanying") for others in _compatible(ordinary, frozenset()))
    elif alone:
        yield {}


def _compatible(actions: list[Action], taken: frozenset[tuple[str, str]]) -> Iterator[tuple[str, ...]]:
    """Every subset with no two rivals in it, the smaller ones first along each branch."""
    yield ()
    for index, action in enumerate(actions):
        if not action.rivalries & taken:
            for rest in _compatible(actions[index + 1 :], taken | action.rivalries):
                yield (action.name, *rest)
