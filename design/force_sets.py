"""The force sets that a member is checked on: design forces as given, or its effects under each combination."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from lastro.design.combinations import SERVICE_TYPES, Action, Combinations, read_actions, ultimate_types
from lastro.engine import model as m
from lastro.engine.records import Record, plain
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Place
from lastro.project.members import effect_inputs
from lastro.project.model import Project, Rows, Standard

MOST_FORCE_SETS = 5_000_000
_NO_FORCE = Given(0.0, Origin("program", "esforço não informado: nulo"))
_NO_ROWS = Rows(1, {}, lambda row: {}, lambda row: None)


@dataclass(frozen=True, slots=True)
class ForceSets:
    """`arrays` makes the record for the array pass, and `given` one set's record for the traced pass."""

    count: int
    arrays: Callable[[], Record]
    given: Callable[[int], Record]
    label: Callable[[int], str | None]


def _decided(value: str, detail: str) -> Given:
    return Given(value, Origin("program", detail))


def _zeros(declared: Mapping[str, m.Input]) -> Record:
    return {d.symbol: _NO_FORCE for d in declared.values() if d.type == "number" and d.default is None}


def _by_symbol(values: Mapping[str, Any], declared: Mapping[str, m.Input]) -> Record:
    return {declared[key].symbol: value for key, value in values.items()}


def _taken(values: Record, rows: Any) -> Record:
    return {symbol: value[rows] if isinstance(value, np.ndarray) else value for symbol, value in values.items()}


class Loader:
    """Makes the force sets of members under one standard, sharing the combinations between them."""

    def __init__(self, project: Project, standard: Standard) -> None:
        self._project, self.standard = project, standard
        self._forces, self._effects = standard.rulebook.declared("forces"), effect_inputs(standard)
        self._no_forces, self._no_effects = _zeros(self._forces), _zeros(self._effects)
        self._no_forces["force_origin"] = _decided("design", "o projeto fornece esforços de cálculo")
        self._plain_forces, self._plain_effects = plain(self._no_forces), plain(self._no_effects)
        self.used: dict[tuple[frozenset[str], bool], Combinations] = {}
        self.unloaded = self.design(_NO_ROWS)

    @cached_property
    def _classed(self) -> tuple[dict[str, Action], str]:
        return read_actions(self.standard)

    @property
    def actions(self) -> dict[str, Action]:
        return self._classed[0]

    def design(self, rows: Rows) -> ForceSets:
        return ForceSets(
            rows.count,
            lambda: self._plain_forces | _by_symbol(rows.columns, self._forces),
            lambda row: self._no_forces | _by_symbol(rows.given(row), self._forces),
            rows.label,
        )

    def combinations(self, names: Sequence[str], place: Place, service: bool = False) -> Combinations:
        """The ultimate or the service combinations of those actions."""
        if self._project.standard("combinations") is None:
            paired = [edition.name for edition in self.standard.together if edition.subject == "combinations"]
            remedy = f"add {' or '.join(paired) or 'its edition'} to 'standards'."
            raise InputError("combining actions needs a standard for combinations", remedy, place)
        key = (frozenset(names), service)
        if key not in self.used:
            actions = [action for name, action in self.actions.items() if name in key[0]]
            types = SERVICE_TYPES if service else ultimate_types(actions, self._classed[1])
            self.used[key] = Combinations(self.standard, actions, types, place)
        return self.used[key]

    def every(self, combinations: Combinations, effects: Mapping[str, Rows], record: Record, place: Place) -> ForceSets:
        """Each row of the effects under each combination."""
        rows = next(iter(effects.values())).count
        if rows * combinations.count > MOST_FORCE_SETS:
            cause = f"{rows:,} rows in {combinations.count:,} combinations pass the limit of 5 million force rows"
            raise InputError(cause, "split the member, or group its actions.", place)
        if not combinations.count:
            return self.unloaded
        if rows == 1:
            return self.combined(combinations, effects, record, None, np.broadcast_to(0, combinations.count))
        at, which = np.divmod(np.arange(rows * combinations.count), combinations.count)
        return self.combined(combinations, effects, record, which, at)

    def combined(
        self,
        combinations: Combinations,
        effects: Mapping[str, Rows],
        record: Record,
        which: Any,
        at: Any,
        extra: Rows = _NO_ROWS,
    ) -> ForceSets:
        """Set i is row `at[i]` of the effects under combination `which[i]` (None: combination i).

        `extra` has further inputs that vary from row to row, by symbol. `record` is the member's.
        """

        def chosen(values: Any) -> Any:
            # Unsliced, the array is one object for all members, which spares a copy for each.
            return values if which is None else values[which]

        def arrays() -> Record:
            actions = [
                plain(action.record)
                | self._plain_effects
                | _taken(_by_symbol(effects[action.name].columns, self._effects), at)
                | {"role": chosen(roles)}
                for action, roles in zip(combinations.actions, combinations.roles, strict=True)
            ]
            combining = {"force_origin": "effects", "combination_type": chosen(combinations.types), "actions": actions}
            return combining | _taken(dict(extra.columns), at)

        def given(index: int) -> Record:
            column, row = index if which is None else int(which[index]), int(at[index])
            actions = [
                action.record
                | self._no_effects
                | _by_symbol(effects[action.name].given(row), self._effects)
                | {"role": _decided(str(roles[column]), "papel da ação na combinação")}
                for action, roles in zip(combinations.actions, combinations.roles, strict=True)
            ]
            return extra.given(row) | {
                "force_origin": _decided("effects", "o projeto fornece os efeitos de cada ação"),
                "combination_type": _decided(str(combinations.types[column]), "tipo da combinação"),
                "actions": actions,
            }

        factors = cache(lambda: combinations.factors(record))

        def label(index: int) -> str:
            column, row = index if which is None else int(which[index]), int(at[index])
            where = extra.label(row) or next(iter(effects.values())).label(row)
            return combinations.label(column, factors()) + (f"; {where}" if where else "")

        return ForceSets(len(at), arrays, given, label)
