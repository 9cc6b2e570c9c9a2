"""A member with a `beam`, made into a job for any section."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from lastro.catalogs import Section
from lastro.catalogs.section import STEEL_DENSITY
from lastro.design.beams.analysis import Analysis, has_unequal_flanges
from lastro.design.beams.exhibit import beam_exhibits
from lastro.design.beams.loading import Applied, own_loads
from lastro.design.beams.reactions import Reaction, reactions_data, resting_loads
from lastro.design.beams.redistribution import hold_request
from lastro.design.faults import input_fault
from lastro.design.jobs import Job, Workshop
from lastro.engine.records import Record
from lastro.engine.trace import Step
from lastro.engine.tracer import Tracer
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin
from lastro.project.beam import Load, read_beam
from lastro.project.beam_loads import Spot
from lastro.project.model import Member


class BeamModel:
    def __init__(self, workshop: Workshop, member: Member) -> None:
        self._workshop, self._member, self._rulebook = workshop, member, member.standard.rulebook
        self.beam = read_beam(workshop.project, member)
        self._loader = workshop.loader(member.standard)
        if self.beam.redistribution:
            hold_request(self.beam, self._rulebook)
        self._own = own_loads(workshop.project, self.beam, self._loader.actions)
        self._latest: tuple[object, Analysis] | None = None

    def _record(self, section: Section) -> Record:
        record = self._workshop.record(self._member, section)
        if "deflection" in self.beam.record:
            # The beam's own `deflection` replaces that of `defaults` whole.
            replaced = {field.symbol for field in self._rulebook.declared("member")["deflection"].fields}
            record = {symbol: given for symbol, given in record.items() if symbol not in replaced}
        return record | self.beam.record

    def _step(self, symbol: str, tracer: Tracer) -> Step:
        step, member = tracer.step(self._rulebook.symbols[symbol]), self._member
        declared = (
            self._rulebook.symbols[step.stop.reason].declared if step.stop and step.stop.kind == "missing" else None
        )
        if declared and declared.source == "section":
            cause = f"the section of beam '{member.name}' lacks '{declared.key}'"
            raise InputError(cause, f"add '{declared.key}' to it.", member.nodes["section"].place)
        if step.stop:
            raise input_fault(self._rulebook, step.stop, [step], f"member '{member.name}'", member.place)
        return step

    def _weight(self, action: str, record: Record) -> Applied:
        tracer = Tracer(record)
        mass: Step | Given
        if "m_lin_ef" in self._rulebook.symbols:
            mass = self._step("m_lin_ef", tracer)
        elif "m_lin" in record:
            mass = record["m_lin"]
        else:
            area = float(self._step("A_g", tracer).value or 0)
            mass = Given(area * STEEL_DENSITY, Origin("geometry", "A × 7850 kg/m³"))
        weight = self._step("q_pp", Tracer({"m_beam": mass}))
        nodes, place = self.beam.frame.nodes, self.beam.fields.need("self_weight").place
        spot = Spot(tuple(pairwise(nodes)))
        return Applied(
            Load(action, "line", float(weight.value or 0), spot, place, direction="vertical"), weight, "peso próprio"
        )

    def analysis(self, section: Section, reactions: Sequence[Reaction]) -> Analysis:
        """`reactions` are those of the beams that rest on it, in the order of its loads."""
        beam, record = self.beam, self._record(section)
        loads = [self._weight(beam.self_weight, record)] if beam.self_weight else []
        loads += self._own
        loads += [load for pair in zip(beam.resting, reactions, strict=True) for load in resting_loads(*pair)]
        key = (has_unequal_flanges(record), [applied.load for applied in loads])
        if self._latest is None or self._latest[0] != key:
            self._latest = (key, Analysis(beam, loads, self._loader, record))
        return self._latest[1]

    def job(self, section: Section, analysis: Analysis) -> Job:
        record = self._record(section)
        tracer = Tracer(record)
        modulus, *inertias = (
            self._step(s, tracer) for s in ("E_ser", "I_x", "I_y")[: 1 + len(analysis.response.nodes)]
        )
        stiffnesses = [float(modulus.value or 0) * float(inertia.value or 0) for inertia in inertias]
        return Job(
            member=self._member,
            section=section,
            record=record,
            ultimate=(analysis.ultimate,),
            service=analysis.service(stiffnesses),
            remarks=(*self._member.remarks, *self._remarks(record)),
            exhibits=partial(beam_exhibits, analysis, record, modulus, inertias),
            extra={"reactions": reactions_data(analysis.response)},
        )

    def _remarks(self, record: Record) -> list[str]:
        remarks = []
        if not self.beam.self_weight:
            remarks.append("O peso próprio da viga não foi acrescentado: admite-se que as cargas informadas o incluam.")
        if not record.keys() & {"concentrated", "bearing"}:
            remarks.append("Os efeitos locais nos apoios e sob as cargas concentradas não foram verificados.")
        return remarks
