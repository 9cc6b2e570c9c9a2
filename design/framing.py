"""Jobs for a project whose members rest on one another or have their sections searched for."""

from collections import ChainMap
from collections.abc import Mapping, MutableMapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from lastro.catalogs import Section
from lastro.design.beams.model import BeamModel
from lastro.design.beams.reactions import Reaction, carried_exhibit, loaded_column, reaction_of
from lastro.design.beams.response import Response
from lastro.design.jobs import Job, Workshop
from lastro.design.search import Group, run_searches, search_data, search_exhibit, search_remark
from lastro.engine.fields import recognise
from lastro.grammar.errors import InputError, suggest
from lastro.project.beam_loads import Carried, read_carries
from lastro.project.members import is_search
from lastro.project.model import Member
from lastro.project.search import read_search

# Groups that carry one another affect each other through their own weight only, so their choices settle at once.
_MOST_ROUNDS = 5


def framed_jobs(workshop: Workshop) -> list[Job]:
    """One job for each of the project's members, in their order."""
    return _Framing(workshop).jobs()


class _Framing:
    def __init__(self, workshop: Workshop) -> None:
        self._workshop = workshop
        self._members = {member.name: member for member in workshop.project.members}
        self._beams = {name: BeamModel(workshop, m) for name, m in self._members.items() if "beam" in m.nodes}
        self._carried = {name: self._carried_by(member) for name, member in self._members.items()}
        self._depths = self._ordered()
        self._groups = self._searched()
        self._sections = {name: member.section for name, member in self._members.items()}
        self._responses: dict[str, Response] = {}

    def _carried_by(self, member: Member) -> list[tuple[str, Carried]]:
        node = member.nodes.get("carries")
        if node and member.name in self._beams:
            remedy = "list each under its 'loads', as in {reaction: V1, at: 2 m}."
            raise InputError("a beam takes reactions as loads, not under 'carries'", remedy, node.place)
        if node and member.forces is not None:
            remedy = "give its own forces under 'effects', action by action."
            raise InputError("reactions cannot be added to design forces", remedy, node.place)
        resting = self._beams[member.name].beam.resting if member.name in self._beams else ()
        items = read_carries(node) if node else [item.carried for item in resting]
        return [(self._beam_named(item), item) for item in items]

    def _beam_named(self, carried: Carried) -> str:
        word = carried.beam
        if (name := recognise(word.text, self._members)) is None:
            remedy = suggest(word.text, self._beams) if self._beams else "name a member that has a 'beam'."
            raise InputError(f"there is no beam '{word.text}'", remedy, word.place)
        if name not in self._beams:
            raise InputError(f"'{name}' has no 'beam', and so no reactions", "name a member that has one.", word.place)
        return name

    def _ordered(self) -> dict[str, int]:
        """How many beams lie above each member, in an order in which each comes after all that it carries."""
        above = {name: [other for other, _ in carried] for name, carried in self._carried.items()}
        try:
            order = list(TopologicalSorter(above).static_order())
        except CycleError as error:
            loop = error.args[1]
            place = next(item.place for other, item in self._carried[loop[1]] if other == loop[0])
            cause = f"beams carry each other in a loop: {' rests on '.join(loop)}"
            raise InputError(cause, "let one of them rest on something else.", place) from None
        depths: dict[str, int] = {}
        for name in order:
            depths[name] = 1 + max((depths[other] for other in above[name]), default=-1)
        return depths

    def _searched(self) -> list[Group]:
        groups: dict[tuple[bool, str], Group] = {}
        for member in self._members.values():
            if is_search(member.nodes.get("section")):
                search = read_search(self._workshop.project, member)
                group = groups.setdefault((member.group is None, member.group or member.name), Group([], search))
                if [_identity(s) for s in search.candidates] != [_identity(s) for s in group.search.candidates]:
                    cause = f"'{member.name}' and '{group.members[0].name}' share a group, but not the same search"
                    raise InputError(cause, "give both the same 'section' and 'gap', or part the group.", search.place)
                group.members.append(member)
        for group in groups.values():
            group.members.sort(key=lambda member: self._depths[member.name])
        return list(groups.values())

    def jobs(self) -> list[Job]:
        self._choose()
        jobs = {name: self._job(self._members[name], self._sections[name], self._responses) for name in self._depths}
        for group in self._groups:
            for member in group.members:
                jobs[member.name] = _with_search(jobs[member.name], group)
        return [jobs[name] for name in self._members]

    def _choose(self) -> None:
        """Upper levels first, as their weight is a load on those below."""
        levels: dict[int, list[Group]] = {}
        for group in self._groups:
            levels.setdefault(self._depths[group.members[-1].name], []).append(group)
            self._adopt(group, group.search.candidates[0])
        # Only a group that spans several levels can be chosen after something that it rests on.
        tangled = any(len({self._depths[member.name] for member in group.members}) > 1 for group in self._groups)
        for _ in range(_MOST_ROUNDS if tangled else 1):
            before = dict(self._sections)
            for level in sorted(levels):
                self._refresh(level)
                run_searches(levels[level], self._trial)
                for group in levels[level]:
                    self._adopt(group, group.best.section)
            if self._sections == before:
                break

    def _adopt(self, group: Group, section: Section) -> None:
        self._sections |= dict.fromkeys((member.name for member in group.members), section)

    def _refresh(self, level: int) -> None:
        for name, depth in self._depths.items():
            if depth < level and name in self._beams and (section := self._sections[name]):
                reactions = self._reactions(name, self._responses)
                self._responses[name] = self._beams[name].analysis(section, reactions).response

    def _trial(self, group: Group, section: Section) -> list[Job]:
        responses = ChainMap({}, self._responses)
        return [self._job(member, section, responses) for member in group.members]

    def _reactions(self, name: str, responses: Mapping[str, Response]) -> list[Reaction]:
        return [reaction_of(item, other, responses[other]) for other, item in self._carried[name]]

    def _job(self, member: Member, section: Section | None, responses: MutableMapping[str, Response]) -> Job:
        """A beam leaves its response for those that carry it."""
        reactions = self._reactions(member.name, responses)
        if section and (model := self._beams.get(member.name)):
            analysis = model.analysis(section, reactions)
            responses[member.name] = analysis.response
            return model.job(section, analysis)
        if not reactions:
            return self._workshop.job(member, section)
        job = self._workshop.job(loaded_column(member, reactions), section)
        remarks = job.remarks if member.effects else job.member.remarks
        return replace(job, remarks=remarks, exhibits=lambda: (carried_exhibit(member, reactions),))


def _identity(section: Section) -> object:
    gap = section.properties.get("gap")
    return section.name, gap and gap.value


def _with_search(job: Job, group: Group) -> Job:
    return replace(
        job,
        remarks=job.remarks if group.found else (search_remark(group), *job.remarks),
        exhibits=lambda: (search_exhibit(group), *job.exhibits()),
        extra={**job.extra, "search": search_data(group)},
    )
