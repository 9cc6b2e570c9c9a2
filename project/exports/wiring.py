"""Where `members_file`, `forces_file` and `bars` enter a project."""

from collections.abc import Callable, Collection, Mapping
from functools import cache

from lastro.engine.document import Node
from lastro.engine.fields import as_list, as_word
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Place
from lastro.project.exports.members import read_members
from lastro.project.exports.source import BarForces, Export
from lastro.project.exports.table import Floats
from lastro.project.members import action_names, effect_inputs
from lastro.project.model import Member, Project, Rows, Standard


def spreadsheet_members(project: Project, node: Node) -> list[tuple[str, Place, Node]]:
    """The name, place and keys of each member in one spreadsheet or a list of them."""
    entries = []
    for word in (as_word(item, "members_file") for item in as_list(node)):
        members = read_members(project.workspace.read(word), project.workspace.name(word), project.warnings)
        entries += [(name, members.places[name], member) for name, member in members.values.items()]
    return entries


def attach_bars(project: Project) -> None:
    """Gives each member that has `bars` its forces, and the project the account of how they were read."""
    claiming = [member for member in project.members if "bars" in member.nodes]
    if "forces_file" not in project.nodes:
        remedy = "add 'forces_file: PATH' at the top level, naming the analysis program's export."
        raise InputError("'bars' needs a file to take its forces from", remedy, claiming[0].nodes["bars"].place)
    actions = list(dict.fromkeys(name for standard in project.standards for name in action_names(standard)))
    workspace = project.workspace
    export = Export(
        project.nodes["forces_file"], lambda w, limit: (workspace.read(w, limit), workspace.name(w)), actions
    )

    @cache
    def declared(standard: Standard) -> tuple[Collection[str], Collection[str]]:
        return standard.rulebook.declared("forces"), effect_inputs(standard)

    for member in claiming:
        _attach(member, export.claim(member.name, member.nodes["bars"]), *declared(member.standard))
    project.warnings += export.warnings()
    project.remarks += export.remarks()


def _attach(member: Member, bars: BarForces, forces: Collection[str], effects: Collection[str]) -> None:
    if design := bars.design:
        member.forces = _rows(member, design, forces, bars.given, bars.name)
    if by_action := bars.effects:

        def given(action: str) -> Callable[[int], dict[str, Given]]:
            return lambda row: bars.effects_at(row)[action]

        member.effects = {
            action: _rows(member, columns, effects, given(action), bars.point_name)
            for action, columns in by_action.items()
        }
    member.remarks += bars.remarks
    if gap := bars.gap:
        member.gaps += (gap,)


def _rows(
    member: Member,
    columns: Mapping[str, Floats],
    declared: Collection[str],
    given: Callable[[int], dict[str, Given]],
    label: Callable[[int], str],
) -> Rows:
    """A force that the member's standard does not know keeps it from passing, unless it is zero."""
    for name, values in columns.items():
        if name not in declared and values.any():
            gap = f"Nenhuma cláusula da {member.standard.edition.name} verifica o esforço {name}."
            member.gaps = tuple(dict.fromkeys((*member.gaps, gap)))
    known = {name: values for name, values in columns.items() if name in declared}
    return Rows(len(columns["N"]), known, lambda row: {k: v for k, v in given(row).items() if k in known}, label)
