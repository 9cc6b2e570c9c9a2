"""A beam's stations as the rows of effects that the clauses combine and check."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from lastro.design.beams.cases import metres, pattern_words
from lastro.design.beams.response import Response
from lastro.design.beams.stations import Stations, evenly_loaded, segment_moments
from lastro.design.combinations import Combinations
from lastro.engine.records import Record
from lastro.grammar.provenance import Given, Origin, Place
from lastro.project.model import Rows

# By project key: the plane of bending, and which derivative of the deflection it is.
_FORCES = {"Mx": (0, 2), "Vy": (0, 3), "My": (1, 2), "Vx": (1, 3)}
_MOMENTS = ("M_max", "M_A", "M_B", "M_C", "M_1e", "M_2e")


class Sheet:
    """The stations of all of a beam's stretches, one after another."""

    def __init__(self, response: Response, combinations: Combinations, parts: Sequence[Stations], place: Place) -> None:
        self.response, self.combinations, self.parts, self.place = response, combinations, parts, place
        self._starts = np.cumsum([0, *(len(part.case) for part in parts)])
        self.count = int(self._starts[-1])
        self.which = self.gather(lambda part: part.cases.which[part.case])
        self.positions = self.gather(lambda part: response.edges[part.interval] + part.offset)

    def gather(self, of_part: Callable[[Stations], Any]) -> Any:
        """One value for each row, on the last axis, from an array or a single value for each part."""
        found = [np.asarray(of_part(part)) for part in self.parts]
        sized = (v if v.ndim else np.full(len(part.case), v) for v, part in zip(found, self.parts, strict=True))
        return np.concatenate(list(sized), axis=-1)

    def derivative(self, order: int, plane: int | None = None) -> Any:
        """[action, row], in that plane or else in each stretch's own."""
        return self.gather(
            lambda part: self.response.by_action(
                part.acting, part.stretch.plane if plane is None else plane, order, part.interval, part.offset
            )
        )

    def forces(self) -> dict[str, Any]:
        planes = len(self.response.nodes)
        return {key: 0.0 - self.derivative(order, plane) for key, (plane, order) in _FORCES.items() if plane < planes}

    def part(self, row: int) -> tuple[Stations, int]:
        index = int(np.searchsorted(self._starts, row, side="right")) - 1
        return self.parts[index], row - int(self._starts[index])

    def label(self, row: int) -> str:
        part, inner = self.part(row)
        roles = zip(self.combinations.actions, self.combinations.roles, strict=True)
        present = [action.name for action, role in roles if role[self.which[row]] != "absent"]
        patterns = pattern_words(self.response, part.cases.acting[part.case[inner]], present)
        return "; ".join([*patterns, self.where(row)])

    def where(self, row: int) -> str:
        span = f"vão {self.part(row)[0].stretch.span + 1}, " if len(self.response.frame.spans) > 1 else ""
        return f"{span}seção x = {metres(self.positions[row])}"

    def segment(self, row: int) -> str:
        stretch = self.part(row)[0].stretch
        return f"trecho de x = {metres(stretch.start)} a {metres(stretch.end)}"

    def rows(self, columns: Mapping[str, Any], detail: Callable[[int], str]) -> Rows:
        """A column is an array, or one value for all the rows."""

        def given(row: int) -> Record:
            origin = Origin("analysis", f"análise da viga, {detail(row)}", self.place)
            return {
                key: Given(column[row].item() if isinstance(column, np.ndarray) else column, origin)
                for key, column in columns.items()
            }

        return Rows(self.count, columns, given, self.label)

    def effects(self, columns: Mapping[str, Any]) -> dict[str, Rows]:
        """From columns [action, row]."""
        return {
            action: self.rows({key: column[index] for key, column in columns.items()}, self.where)
            for index, action in enumerate(self.response.actions)
        }


def bracing_columns(sheet: Sheet, moments: Any) -> dict[str, Any]:
    """What the clauses need to know of each row's unbraced segment. `moments` are the rows' design moments."""
    response, held = sheet.response, sheet.response.frame.continuous
    if held == "both":
        return {"L_b": 0.0}
    along = {id(part): segment_moments(response, part) for part in sheet.parts}
    columns: dict[str, Any] = {"moments": True, "free_tip": sheet.gather(lambda part: part.stretch.free)}
    for symbol in _MOMENTS:
        columns[symbol] = np.concatenate([along[id(part)][symbol] for part in sheet.parts])
    columns["L_b"] = sheet.gather(lambda part: part.stretch.length)
    if held:
        # A sagging moment compresses the top, and an upward load the bottom.
        sign = 1 if held == "top" else -1
        columns["L_b"] = np.where(sign * moments > 0, 0.0, columns["L_b"])
        columns["braced_flange"] = held
        columns["distributed_uplift"] = sheet.gather(lambda part: evenly_loaded(response, part, -sign))
    return columns


def span_columns(sheet: Sheet) -> dict[str, Any]:
    """What the clauses need to know of the span that each row's deflection is held against."""
    columns = {
        "L_span": sheet.gather(lambda part: part.stretch.length),
        "cantilever": sheet.gather(lambda part: part.stretch.free),
    }
    if sheet.response.frame.slope:
        columns["in_plane"] = sheet.gather(lambda part: part.stretch.plane == 1)
    return columns
