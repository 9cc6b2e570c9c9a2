"""A project to its result."""

from lastro.design.actions import actions_exhibit
from lastro.design.checking import Progress, check_jobs
from lastro.design.jobs import Job, Workshop
from lastro.design.result import Exhibit, Heading, Part, ProjectResult, Sources, Standard
from lastro.engine.cache import collector_paused
from lastro.project import model
from lastro.project.members import is_search


def run_project(project: model.Project, advance: Progress | None = None) -> ProjectResult:
    workshop = Workshop(project)
    with collector_paused():
        jobs = _jobs(workshop)
        members = {result.name: result for result in check_jobs(jobs, advance)}
    wind, takeoff = _wind(project), _takeoff(project, jobs)
    editions = [edition for standard in project.standards for edition in standard.together]
    shipped = [layer for edition in editions for layer in edition.layers if not layer.own]
    clauses = {name: data for layer in shipped for name, data in layer.files.items()}
    return ProjectResult(
        heading=Heading(project.title, project.title_block, project.logo, project.paragraphs),
        standards=tuple(_standard(project, standard) for standard in project.standards),
        members=members,
        sources=Sources(project.file, project.workspace.files, clauses, project.catalog.consulted),
        warnings=tuple(project.warnings),
        remarks=tuple(project.remarks),
        verdicts=(*wind.verdicts, *takeoff.verdicts),
        extra={**wind.extra, **takeoff.extra},
        opening=lambda: (*wind.exhibits(), *_actions(workshop, jobs)),
        closing=takeoff.exhibits,
    )


def _jobs(workshop: Workshop) -> list[Job]:
    members = workshop.project.members
    if any(member.nodes.keys() & {"beam", "carries"} or is_search(member.nodes.get("section")) for member in members):
        from lastro.design.framing import framed_jobs

        return framed_jobs(workshop)
    return [workshop.job(member, member.section) for member in members]


def _wind(project: model.Project) -> Part:
    standard = project.standard("wind")
    if standard is None or not standard.record:
        return Part()
    from lastro.design.wind import wind_part

    return wind_part(standard)


def _takeoff(project: model.Project, jobs: list[Job]) -> Part:
    if "takeoff" not in project.nodes:
        return Part()
    from lastro.design.takeoff import takeoff_part

    return takeoff_part(project, jobs)


def _actions(workshop: Workshop, jobs: list[Job]) -> tuple[Exhibit, ...]:
    samples = {job.member.standard: job for job in reversed(jobs)}
    return tuple(
        actions_exhibit(loader, samples[standard]) for standard, loader in workshop.loaders.items() if loader.used
    )


def _standard(project: model.Project, standard: model.Standard) -> Standard:
    edition, notes = standard.edition, []
    if edition.superseded_by:
        notes.append(f"Edição substituída pela {edition.superseded_by}.")
    for paired in map(project.library.edition, edition.uses):
        named = project.standard(paired.subject)
        if named and named.edition.name != paired.name:
            notes.append(f"Usada com a {named.edition.name}; a edição que lhe corresponde é a {paired.name}.")
    if own := [layer.shown for layer in edition.layers if layer.own]:
        notes.append(f"Com cláusulas do próprio usuário, da pasta {', '.join(own)}.")
    return Standard(edition.name, edition.title, tuple(notes), edition.not_covered)
