"""Which of a table's cases are design combinations and which are actions, by `forces_file`."""

from collections.abc import Collection
from typing import NamedTuple

from lastro.engine.document import Entries, Node, Word
from lastro.engine.fields import Fields, as_list, as_word, recognise
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Place
from lastro.project.exports.headers import PLAIN
from lastro.project.exports.names import Names
from lastro.project.exports.table import ForceTable, Note, listed


class Roles(NamedTuple):
    """Indexes of the table's cases. The cases of one action are added together."""

    design: list[int]
    actions: dict[str, list[int]]
    unused: list[int]


def read_roles(table: ForceTable, fields: Fields, actions: Collection[str]) -> Roles:
    cases = table.cases
    names = Names((name, i) for i, case in enumerate(cases) for name in dict.fromkeys((case.name, case.label)))

    def named(node: Node, what: str) -> list[int]:
        found = names.need(node, what, table.file)
        for index in found if what != "ignore" else ():
            if cases[index].kind == "mode":
                cause = f"case '{cases[index].name}' holds mode shapes, which are not forces"
                raise InputError(cause, "leave it out.", node.place)
        return found

    ignored = set(named(fields.need("ignore"), "ignore")) if "ignore" in fields else set()
    by_action = {}
    for action, place, node in _action_entries(fields):
        if (known := recognise(action, actions)) is None:
            remedy = suggest(action, actions) if actions else "declare it under the project's 'actions'."
            raise InputError(f"'{action}' is not one of the project's actions", remedy, place)
        if known in by_action:
            raise InputError(f"action '{known}' is repeated", "list its cases in one entry.", place)
        by_action[known] = [index for index in named(node, action) if index not in ignored]
        _refuse_unfit(table, by_action[known], node.place)
    acting = [index for indexes in by_action.values() for index in indexes]
    if "combinations" in fields:
        design = named(fields.need("combinations"), "combinations")
    else:
        design = [] if by_action else [i for i, case in enumerate(cases) if case.kind == "combination"]
    design = [index for index in design if index not in ignored]
    used = {*acting, *design}
    if len(used) < len(acting) + len(design):
        twice = next(index for index in acting if acting.count(index) + design.count(index) > 1)
        remedy = "make it a design combination or the effect of one action."
        raise InputError(f"case '{cases[twice].label}' is named twice", remedy, fields.place)
    roles = Roles(design, by_action, [index for index in range(len(cases)) if index not in used])
    _refuse_forgotten(table, roles, ignored, fields.place)
    return roles


def _action_entries(fields: Fields) -> list[tuple[str, Place, Node]]:
    node = fields.get("actions")
    if isinstance(node, Entries):
        return list(fields.named("actions"))
    words: list[Word] = [as_word(item, "actions") for item in as_list(node)]
    return [(word.text, word.place, word) for word in words]


def _refuse_unfit(table: ForceTable, indexes: list[int], place: Place) -> None:
    cases = [table.cases[index] for index in indexes]
    if not cases:
        raise InputError("all the cases of this action are under 'ignore'", "remove one of the two entries.", place)
    names = [case.name for case in cases]
    for case in cases:
        if case.bound:
            remedy = "combine it in the analysis program, and name that combination under 'combinations'."
            raise InputError(f"case '{case.name}' is a Max/Min envelope, so it cannot be an action", remedy, place)
        if names.count(case.name) > 1:
            remedy = f"give each step an action of its own, naming it in quotes, as in '{case.label}'."
            raise InputError(f"case '{case.name}' has several steps, which do not act together", remedy, place)


def _refuse_forgotten(table: ForceTable, roles: Roles, ignored: set[int], place: Place) -> None:
    left = [table.cases[index] for index in roles.unused if index not in ignored]
    loads = [case for case in left if case.kind in ("unfactored", "unknown") or table.layout is PLAIN]
    names = listed(list(dict.fromkeys(case.name for case in loads)))
    if roles.actions and loads:
        cause = f"these cases of {table.file} belong to no action: {names}"
        raise InputError(cause, "add each under 'actions', 'combinations' or 'ignore'.", place)
    if not roles.actions and not roles.design:
        cause = f"{table.file} has no case marked as a design combination" + (f", only: {names}" if names else "")
        remedy = (
            f"write forces_file: {{path: {table.file}, actions: {{ACTION: CASE}}}} to combine unfactored cases, "
            "or name the factored ones with combinations: [CASE]."
        )
        raise InputError(cause, remedy, place)


def role_notes(table: ForceTable, roles: Roles) -> tuple[list[Note], list[Note]]:
    """What was done with each case, and the part of it that deserves a warning."""

    def names(indexes: list[int], *kinds: str) -> str:
        cases = (table.cases[index] for index in indexes)
        return listed(list(dict.fromkeys(case.name for case in cases if not kinds or case.kind in kinds)), 40)

    notes, warnings = [], []
    if design := names(roles.design):
        notes.append(Note(f"design combinations: {design}", f"Combinações de cálculo: {design}."))
    for action, indexes in roles.actions.items():
        cases = " + ".join(table.cases[index].label for index in indexes)
        notes.append(Note(f"action {action}: {cases}", f"Efeitos característicos da ação {action}: {cases}."))
    if modes := names(roles.unused, "mode"):
        notes.append(Note(f"mode shapes, not used: {modes}", f"Formas modais, não usadas: {modes}."))
    if told := names(roles.design, "unfactored"):
        warnings.append(
            Note(
                f"load cases taken as design forces, with no factor, as the project asks: {told}",
                f"Casos de carga tomados como esforços de cálculo, sem ponderação, por indicação do projeto: {told}.",
            )
        )
    if unused := names(roles.unused, "combination", "unfactored", "unknown"):
        warnings.append(Note(f"cases that were not used: {unused}", f"Casos não usados: {unused}."))
    return notes, warnings
