"""A member made ready for the engine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from lastro.catalogs import Section
from lastro.design.force_sets import ForceSets, Loader
from lastro.design.result import Exhibit
from lastro.engine.records import Record
from lastro.engine.rulebook import Rulebook
from lastro.project.model import Member, Project, Standard

SERVICE = -1  # the stage of the service sets; the others index the ultimate ones
_SERVICE_EFFECT = "delta"


@dataclass(slots=True, eq=False)
class Job:
    """`record` has every input but those of the force sets."""

    member: Member
    section: Section | None
    record: Record
    ultimate: tuple[ForceSets, ...]  # two where an export has both design combinations and actions to combine
    service: ForceSets
    remarks: tuple[str, ...] = ()
    exhibits: Callable[[], tuple[Exhibit, ...]] = tuple
    extra: Mapping[str, object] = field(default_factory=dict)

    @property
    def rulebook(self) -> Rulebook:
        return self.member.standard.rulebook

    def force_sets(self, stage: int) -> ForceSets:
        return self.service if stage == SERVICE else self.ultimate[stage]


class Workshop:
    """Makes jobs, keeping what members have in common."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.loaders: dict[Standard, Loader] = {}
        self._sections: dict[tuple[Standard, int], tuple[Section, Record]] = {}

    def loader(self, standard: Standard) -> Loader:
        if standard not in self.loaders:
            self.loaders[standard] = Loader(self.project, standard)
        return self.loaders[standard]

    def record(self, member: Member, section: Section | None) -> Record:
        """The member's inputs with that section, and the project's. Actions come with the force sets."""
        record = {symbol: value for symbol, value in member.standard.record.items() if symbol != "actions"}
        if section is not None:
            key = (member.standard, id(section))
            if key not in self._sections:
                declared = member.standard.rulebook.declared("section")
                properties = {declared[k].symbol: given for k, given in section.properties.items() if k in declared}
                self._sections[key] = (section, properties)
            record |= self._sections[key][1]
        return record | member.record

    def job(self, member: Member, section: Section | None) -> Job:
        """For a member whose forces or effects are given."""
        loader, record = self.loader(member.standard), self.record(member, section)
        job = Job(member, section, record, (), loader.unloaded, member.remarks)
        if member.forces is not None:
            job.ultimate += (loader.design(member.forces),)
            job.remarks += ("Os esforços de cálculo foram fornecidos e já incluem os efeitos de segunda ordem.",)
        if effects := member.effects:

            def combined(service: bool) -> ForceSets:
                return loader.every(
                    loader.combinations([*effects], member.place, service), effects, record, member.place
                )

            job.ultimate += (combined(service=False),)
            job.remarks += ("Os efeitos de cada ação foram fornecidos com valores característicos, em primeira ordem.",)
            if any(_SERVICE_EFFECT in rows.columns for rows in effects.values()):
                job.service = combined(service=True)
        job.ultimate = job.ultimate or (loader.unloaded,)
        return job
