"""Reads a project under an edition that it was not written for, carrying over only what means the same there."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lastro.design.comparison import Omission
from lastro.engine import model as m
from lastro.engine.diff.editions import changed_meanings, typed_inputs
from lastro.engine.document import Entries, Items, Node, Word, parse_document
from lastro.engine.fields import as_list, fold, recognise
from lastro.engine.records import Record
from lastro.engine.selection import Selection
from lastro.grammar.errors import InputError
from lastro.grammar.files import decode
from lastro.grammar.provenance import Place
from lastro.project.members import MemberReader
from lastro.project.model import Member

KeyPath = tuple[str, ...]
WIND = "wind"


@dataclass(frozen=True, slots=True)
class Translation:
    """The user's statement that `old`, as a value of `key`, is `new` in the other edition."""

    key: str
    old: str
    new: str

    @classmethod
    def parse(cls, written: str) -> "Translation":
        key, _, values = written.partition(":")
        old, _, new = values.partition("=")
        if not (key.strip() and old.strip() and new.strip()):
            raise InputError(f"'{written}' is not KEY:OLD=NEW", 'write it as --map "material:hardwood C40=native D40".')
        return cls(key.strip(), old.strip(), new.strip())


class Carrier:
    """A `Reviser` for the project reader. `compared` are both sides; their folders leave the project's own list."""

    def __init__(
        self, side: Selection, compared: Sequence[Selection], folder: Path, translations: Sequence[Translation]
    ) -> None:
        self._side, self._compared, self._folder, self._translations = side, compared, folder, translations
        self._inputs = self._native = typed_inputs(side.rulebook)
        self._flagged: set[KeyPath] = set()
        self._seen: set[int] = set()
        self._withheld: dict[Place, tuple[m.Input, Word]] = {}
        self.applied: dict[Translation, None] = {}
        self.dropped: list[tuple[str, Place]] = []
        self.omissions: dict[str, Omission] = {}

    def document(self, root: Node) -> None:
        if not isinstance(root, Entries):
            return
        native = self._written_for(_entry(root, "standards"))
        self._native = typed_inputs(native.rulebook)
        self._flagged = set(changed_meanings(native.rulebook, self._side.rulebook))
        if key := recognise("clauses", root.values):
            kept = [node for node in as_list(root.values[key]) if not self._is_compared(node)]
            root.values[key] = Items(kept, root.values[key].place)
        self._revise_fields(root, ("project",))
        for declared, word in self._withheld.values():
            omission = self._unmapped(WIND, declared, word)
            if self._side.edition.subject != WIND:
                raise InputError(omission.cause, omission.remedy, word.place)
            self.omissions[WIND] = omission
        self._revise_member(_entry(root, "defaults"))

    def member(self, reader: MemberReader, name: str, place: Place, node: Node) -> Member | None:
        self._revise_member(node)
        try:
            member = reader.read(name, place, node)
        except InputError as error:
            places = [error.place]
            self.omissions[name] = Omission(name, self._side.name, error.cause, error.remedy, error.place)
        else:
            places = [*_places(member.record)] if self._is_under_side(member) else []
        for withheld in (self._withheld[at] for at in places if at and at in self._withheld):
            self.omissions[name] = self._unmapped(name, *withheld)
        return None if name in self.omissions else member

    def knows(self, key: str) -> bool:
        """Whether the edition that the project was written for has that key for a member."""
        return recognise(key, [path[1] for path in self._native if path[0] == "member"]) is not None

    def _is_under_side(self, member: Member) -> bool:
        return any(edition.name == self._side.edition.name for edition in member.standard.together)

    def _written_for(self, standards: Node | None) -> Selection:
        """The project's own edition of this subject; failing that, the first side."""
        library = self._side.library
        names = [library.find(node.text) for node in as_list(standards) if isinstance(node, Word)]
        named = [e for e in map(library.edition, filter(None, names)) if e.subject == self._side.edition.subject]
        if not named:
            return self._compared[0]
        alike = (side for side in self._compared if side.edition.name == named[0].name)
        return next(alike, Selection(library, named[0]))

    def _is_compared(self, node: Node) -> bool:
        paths = [side.folder.path.resolve() for side in self._compared if side.folder]
        written = node.text.replace("\\", "/") if isinstance(node, Word) and node.text.isprintable() else ""
        return bool(written) and not written.startswith("//") and (self._folder / written).resolve() in paths

    def _revise_member(self, node: Node | None) -> None:
        if isinstance(node, Entries):
            named, library = _entry(node, "standard"), self._side.library
            name = library.find(named.text) if isinstance(named, Word) else None
            if name and isinstance(named, Word) and library.edition(name).subject == self._side.edition.subject:
                named.text = self._side.edition.name
            self._revise_fields(node, ("member",))

    def _revise_fields(self, node: Entries, holder: KeyPath) -> None:
        known = {path[-1] for path in (*self._native, *self._inputs) if path[:-1] == holder}
        for typed, value in list(node.values.items()):
            path = (*holder, recognise(typed, known) or "")
            # A member's own unknown keys are the reader's to note, as another standard may know them.
            if path in self._native and path not in self._inputs and holder != ("member",):
                self.dropped.append((".".join(path[1:]), node.places[typed]))
                del node.values[typed]
            elif path in self._inputs and id(value) not in self._seen:
                self._seen.add(id(value))
                self._revise(value, path)
                if value.place in self._withheld and holder[0] == "project":
                    del node.values[typed]

    def _revise(self, node: Node, path: KeyPath) -> None:
        declared = self._inputs[path]
        if declared.fields:
            items = list(node.values.values()) if declared.named and isinstance(node, Entries) else as_list(node)
            for item in items:
                if isinstance(item, Entries):
                    self._revise_fields(item, path)
        elif isinstance(node, Word):
            flagged = path in self._flagged and _accepts(self._native[path], node.text)
            wanted = (fold(declared.key), fold(".".join(path[1:])))
            stated = [t for t in self._translations if fold(t.key) in wanted and fold(t.old) == fold(node.text)]
            if stated and (flagged or not _accepts(declared, node.text)):
                node.text = stated[0].new
                self.applied[stated[0]] = None
            elif flagged:
                self._withheld[node.place] = (declared, node)

    def _unmapped(self, subject: str, declared: m.Input, word: Word) -> Omission:
        edition, choices = self._side.name, ", ".join(declared.choices)
        exists = "means something else" if _accepts(declared, word.text) else "does not exist"
        cause = f"{declared.key} '{word.text}' {exists} in {edition}, so it is not carried over"
        remedy = f'state its counterpart with --map "{declared.key}:{word.text}=NEW"'
        remedy += f", where NEW is one of: {choices}." if choices else "."
        return Omission(subject, edition, cause, remedy, word.place, declared.key, word.text)


def named_standards(data: bytes, file: str) -> list[str]:
    root = parse_document(decode(data, file), file)
    named = as_list(_entry(root, "standards")) if isinstance(root, Entries) else []
    return [node.text for node in named if isinstance(node, Word)]


def _entry(entries: Entries, key: str) -> Node | None:
    return next((value for typed, value in entries.values.items() if fold(typed) == key), None)


def _accepts(declared: m.Input, text: str) -> bool:
    known: Mapping[str, str] = {**declared.aliases, **declared.choices}
    return not known or recognise(text, known) is not None


def _places(record: Record) -> Iterator[Place | None]:
    for entry in record.values():
        if isinstance(entry, list):
            yield from (place for item in entry for place in _places(item))
        else:
            yield entry.origin.place
