"""One beam under one set of loads: the force sets that it is checked on."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from lastro.design.beams import stations
from lastro.design.beams.cases import Cases, span_cases
from lastro.design.beams.loading import Applied
from lastro.design.beams.redistribution import redistributed
from lastro.design.beams.response import Response
from lastro.design.beams.rows import Sheet, bracing_columns, span_columns
from lastro.design.combinations import Combinations
from lastro.design.force_sets import MOST_FORCE_SETS, ForceSets, Loader
from lastro.engine.records import Record
from lastro.grammar.errors import InputError
from lastro.grammar.quantities import format_quantity
from lastro.grammar.units import parse_unit
from lastro.project.beam import Beam

_STIFFNESS = parse_unit("kN.m2")


def has_unequal_flanges(record: Record) -> bool:
    return bool(record["shape"].value == "I" and record["symmetry"].value != "double")


class Analysis:
    """Serves every section that brings the same own weight and symmetry. `record` is the member's."""

    def __init__(self, beam: Beam, loads: Sequence[Applied], loader: Loader, record: Record) -> None:
        self.beam, self._loader, self._record = beam, loader, record
        self.response = Response(beam.frame, loads, loader.actions)
        self.ultimate_combinations, self.service_combinations = (
            loader.combinations(self.response.actions, beam.place, service) for service in (False, True)
        )

    def _factors(self, combinations: Combinations) -> Any:
        # Where an action lacks an input, any figure will do here: the checks then stop, and name the input.
        return np.nan_to_num(combinations.factors(self._record), nan=1.0)

    def _cases(self, combinations: Combinations, thorough: bool = False) -> list[Cases]:
        if not combinations.count:
            return []
        factors, spans = self._factors(combinations), range(len(self.beam.frame.spans))
        return [span_cases(self.response, span, combinations, factors, self.beam.place, thorough) for span in spans]

    @cached_property
    def ultimate_cases(self) -> list[Cases]:
        return self._cases(
            self.ultimate_combinations, has_unequal_flanges(self._record) and self.beam.frame.continuous != "both"
        )

    @cached_property
    def service_cases(self) -> list[Cases]:
        return self._cases(self.service_combinations)

    @property
    def states_its_bracing(self) -> bool:
        """False where the member gives an unbraced length of its own, which then holds for the whole beam."""
        return "bracing" in self.beam.fields or "L_b" not in self._record

    @cached_property
    def ultimate(self) -> ForceSets:
        beam, frame, combinations = self.beam, self.beam.frame, self.ultimate_combinations
        unbraced = frame.continuous != "both" and self.states_its_bracing
        parts = [
            stations.strength_stations(
                self.response, segment, self.ultimate_cases[segment.span], unbraced, beam.redistribution
            )
            for segment in stations.stretches(frame, frame.braces)
        ]
        sheet = self._sheet(combinations, parts)
        forces = sheet.forces()
        moments = (forces["Mx"] * self._factors(combinations)[:, sheet.which]).sum(axis=0)
        effects, extra = sheet.effects(forces), bracing_columns(sheet, moments) if self.states_its_bracing else {}
        if beam.redistribution:
            effects = redistributed(sheet, effects, moments, self._loader.standard.rulebook)
            extra["redistributed"] = True
        detail = (lambda row: "contenção lateral contínua") if frame.continuous == "both" else sheet.segment
        at = np.arange(sheet.count)
        return self._loader.combined(combinations, effects, self._record, sheet.which, at, sheet.rows(extra, detail))

    def _sheet(self, combinations: Combinations, parts: list[stations.Stations]) -> Sheet:
        sheet = Sheet(self.response, combinations, parts, self.beam.place)
        if sheet.count > MOST_FORCE_SETS:
            cause = f"the beam's {sheet.count:,} sets of forces pass the limit of 5 million force rows"
            raise InputError(cause, "split the beam, or group its actions.", self.beam.place)
        return sheet

    @cached_property
    def _deflected(self) -> tuple[Sheet, Any]:
        frame, combinations, response = self.beam.frame, self.service_combinations, self.response
        permanent = np.array([action.nature == "permanent" for action in combinations.actions])[response.owner]
        lengths = stations.stretches(frame, ()) + (stations.stretches(frame, frame.rods, 1) if frame.slope else [])
        parts = [stations.deflection_stations(response, s, self.service_cases[s.span], permanent) for s in lengths]
        sheet = self._sheet(combinations, parts)
        return sheet, sheet.derivative(0)

    def service(self, stiffnesses: Sequence[float]) -> ForceSets:
        """For a section with that EI in each plane. An exceptional action alone has no service combination."""
        if not self.service_cases:
            return self._loader.unloaded
        sheet, deflected = self._deflected
        stiffness = sheet.gather(lambda part: stiffnesses[part.stretch.plane])

        def detail(row: int) -> str:
            return f"{sheet.where(row)}, com EI = {format_quantity(float(stiffness[row]), _STIFFNESS)}"

        effects = {
            action: sheet.rows({"delta": deflected[index] / stiffness}, detail)
            for index, action in enumerate(self.response.actions)
        }
        extra, at = sheet.rows(span_columns(sheet), sheet.segment), np.arange(sheet.count)
        return self._loader.combined(sheet.combinations, effects, self._record, sheet.which, at, extra)
