"""A project file to a typed project."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Protocol

from lastro.catalogs import Catalog
from lastro.engine.cache import collector_paused
from lastro.engine.document import Entries, Node, Word, parse_document, words
from lastro.engine.fields import Fields, as_list, as_word, unknown_key
from lastro.engine.library import Edition, Folder, Library, hold_format
from lastro.engine.records import read_into
from lastro.grammar.errors import InputError
from lastro.grammar.files import MEGABYTE, decode
from lastro.grammar.provenance import Place
from lastro.project.members import MemberReader
from lastro.project.model import Member, Project, Standard
from lastro.project.separators import doubtful_separators
from lastro.project.workspace import Workspace

PROJECT_FORMAT = 1
WORDING_KEYS = ("format", "title", "title_block", "paragraphs", "standards", "clauses", "catalogs")
PROJECT_KEYS = (*WORDING_KEYS, "defaults", "members", "members_file", "forces_file", "takeoff")
TITLE_BLOCK_KEYS = ("work", "client", "place", "engineer", "crea", "art", "revision", "date", "logo")
PARAGRAPH_KEYS = ("introduction", "materials", "actions", "conclusion")
_LARGEST_LOGO = 5 * MEGABYTE


class Reviser(Protocol):
    """Steps in while a project is read under another edition than its own."""

    def document(self, root: Node) -> None: ...

    def member(self, reader: MemberReader, name: str, place: Place, node: Node) -> Member | None:
        """None sets the member aside."""


def read_project(
    data: bytes,
    file: str,
    workspace: Workspace,
    *,
    shipped: Path | None = None,
    tables: Mapping[str, bytes] | None = None,
    instead: Sequence[str] = (),
    folders: Sequence[Folder] = (),
    reviser: Reviser | None = None,
) -> Project:
    """`file` names the project within the workspace. A replay gives the `shipped` clauses and catalog `tables`.

    To compare editions: those in `instead` replace the project's of the same subject, `folders` are laid over them, and
    with a `reviser` a member's key that they have no use for is noted in `Project.ignored`.
    """
    workspace.files[file] = data
    with collector_paused():
        root = parse_document(decode(data, file), file)
        if reviser:
            reviser.document(root)
        fields = Fields(root, "the project", PROJECT_KEYS, lenient=True)
        hold_format(fields, PROJECT_FORMAT)
        if "standards" not in fields:
            _refuse_misspelt(fields, "standards")
        named = _words(fields, "standards")
        own = [*map(workspace.clause_folder, _words(fields, "clauses")), *folders]
        library = Library(own, [word.text for word in named], shipped)
        catalog = Catalog({workspace.name(word): workspace.read(word) for word in _words(fields, "catalogs")}, tables)
        standards = _standards(library, named, instead, fields.place)
        project = Project(file, workspace, library, catalog, standards, fields.values, ignored=[] if reviser else None)
        _note_idle_folders(project, own, fields)
        _read_wording(project, fields)
        _read_blocks(project, root)
        _read_members(project, fields, reviser)
    return project


def _refuse_misspelt(fields: Fields, key: str) -> None:
    for typed, place in fields.unknown.items():
        if f"'{key}'" in (error := unknown_key(typed, fields.what, PROJECT_KEYS, place)).remedy:
            raise error
    raise InputError("the project names no standard", "add a line such as 'standards: [NBR 8800:2024]'.", fields.place)


def _words(fields: Fields, key: str) -> list[Word]:
    return [as_word(node, key) for node in as_list(fields.get(key))]


def _standards(library: Library, named: list[Word], instead: Sequence[str], place: Place) -> list[Standard]:
    if not named:
        raise InputError("'standards' is empty", "name each edition, as in [NBR 8800:2024].", place)
    chosen: dict[str, tuple[Edition, Place]] = {}
    for word in named:
        edition = library.edition(word.text, word.place)
        if edition.subject in chosen:
            cause = f"{edition.name} and {chosen[edition.subject][0].name} cover the same subject"
            raise InputError(cause, "keep one of them; 'lastro diff' compares the two.", word.place)
        chosen[edition.subject] = (edition, word.place)
    for edition in map(library.edition, instead):
        if edition.subject in chosen:
            chosen[edition.subject] = (edition, chosen[edition.subject][1])
    editions = [edition for edition, _ in chosen.values()]
    return [Standard(edition, library.together(edition, editions), at) for edition, at in chosen.values()]


def _note_idle_folders(project: Project, folders: list[Folder], fields: Fields) -> None:
    """An office rule that silently does not run would let members pass without it."""
    layers = [layer for standard in project.standards for edition in standard.together for layer in edition.layers]
    for folder in folders:
        if folder not in layers:
            cause = f"'{folder.shown}' lies over {project.library.lies_over(folder)}, which this project does not use"
            if project.ignored is None:
                remedy = "change 'extends' in its edition.yaml, or take it out of 'clauses'."
                raise InputError(cause, remedy, (fields.get("clauses") or fields).place)
            project.warnings.append(cause)


def _read_wording(project: Project, fields: Fields) -> None:
    def texts(key: str, known: tuple[str, ...]) -> dict[str, Word]:
        inner = Fields(fields.need(key), f"'{key}'", known).values if key in fields else {}
        filled = {name: node for name, node in inner.items() if not isinstance(node, Word) or node.text}
        return {name: as_word(node, name) for name, node in filled.items()}

    project.title = fields.text("title")
    block = texts("title_block", TITLE_BLOCK_KEYS)
    if logo := block.pop("logo", None):
        project.logo = project.workspace.read(logo, _LARGEST_LOGO)
        if not project.logo.startswith((b"\x89PNG", b"\xff\xd8\xff")):
            raise InputError("the logo is not a PNG or JPEG picture", "save it in one of those formats.", logo.place)
    project.title_block = {name: word.text for name, word in block.items()}
    project.paragraphs = {name: word.text for name, word in texts("paragraphs", PARAGRAPH_KEYS).items()}


def _read_blocks(project: Project, root: Node) -> None:
    """The top-level keys that clause files declare, such as `actions` and `wind`."""
    # A member's standard brings the combinations with it, so those are not loaded a second time on their own.
    used = {edition.name for standard in project.standards for edition in standard.together[1:]}
    reading = [standard for standard in project.standards if standard.edition.name not in used]
    declared = [(standard, standard.rulebook.declared("project")) for standard in reading]
    fields = Fields(root, "the project", {*PROJECT_KEYS, *(key for _, inputs in declared for key in inputs)})
    project.warnings += doubtful_separators(_figures(fields.values))
    for standard, inputs in declared:
        for key in inputs.keys() & fields.values.keys():
            others = [others[key] for other, others in declared if key in others and other is not standard]
            read_into(standard.record, inputs[key], fields.values[key], others)


def _figures(nodes: Mapping[str, Node]) -> Iterator[Word]:
    measured = {key: node for key, node in nodes.items() if key not in WORDING_KEYS}
    return words(Entries(measured, {}, Place("")))


def _read_members(project: Project, fields: Fields, reviser: Reviser | None) -> None:
    reader = MemberReader(project)
    entries = list(fields.named("members"))
    if "members_file" in fields:
        from lastro.project.exports.wiring import spreadsheet_members

        entries += spreadsheet_members(project, fields.need("members_file"))
    places: dict[str, Place] = {}
    for name, place, node in entries:
        if name in places:
            raise InputError(f"member '{name}' is repeated: it is also at {places[name]}", "rename one.", place)
        places[name] = place
        if member := reviser.member(reader, name, place, node) if reviser else reader.read(name, place, node):
            project.members.append(member)
    if "forces_file" in fields or any("bars" in member.nodes for member in project.members):
        from lastro.project.exports.wiring import attach_bars

        attach_bars(project)
    if (
        not places
        and "takeoff" not in fields
        and not any(s.record for s in project.standards if s.edition.subject == "wind")
    ):
        raise InputError("the project has nothing to check", "add 'members' or 'wind'.", fields.place)
