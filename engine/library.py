"""The editions at hand: the shipped clause folders, with the user's own laid over them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path

from lastro.engine import model as m
from lastro.engine.document import LARGEST_DOCUMENT, Node, Word, parse_document
from lastro.engine.fields import Fields, as_choice, as_entries, as_list, as_word, fold
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.files import decode, read_bytes
from lastro.grammar.provenance import Place

FOLDER_FORMAT = 1
MANIFEST = "edition.yaml"
MANIFEST_KEYS = (
    *("format", "edition", "aliases", "title", "subject", "extends", "uses", "superseded_by"),
    *("drop", "inherit", "retired_keys", "not_covered"),
)
INHERIT_KEYS = ("numbers", "evidence")
_OWN_EDITION = "Cláusula do usuário"


def shipped_root() -> Path:
    spec = find_spec("lastro.clauses")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent


def hold_format(fields: Fields, newest: int) -> None:
    """A file with no format number is of the first format."""
    if fields.text("format", "1") not in map(str, range(1, newest + 1)):
        cause = f"format {fields.text('format')} is not one that this version of Lastro reads"
        raise InputError(cause, f"upgrade Lastro, or write 'format: {newest}'.", fields.word("format").place)


class Folder:
    """A folder of clause files. `shown` starts the name of each of its files in errors and traces."""

    def __init__(self, path: Path, shown: str, own: bool) -> None:
        if not path.is_dir():
            raise InputError(f"'{shown}' is not a folder", "give the path of a folder of clause files.")
        self.path, self.shown, self.own = path, shown.rstrip("/"), own
        file = f"{self.shown}/{MANIFEST}"
        exists = (path / MANIFEST).exists()
        text = decode(read_bytes(path / MANIFEST, file, LARGEST_DOCUMENT), file) if exists else "{}"
        self.manifest = Fields(parse_document(text, file), "the edition", MANIFEST_KEYS)
        hold_format(self.manifest, FOLDER_FORMAT)
        self.name = self.manifest.text("edition")

    @cached_property
    def files(self) -> dict[str, bytes]:
        """Every YAML file in it, by shown name."""
        found = {}
        for path in sorted(self.path.rglob("*"), key=Path.as_posix):
            if path.suffix.lower() in (".yaml", ".yml"):
                inner = path.relative_to(self.path)
                if not any(part.startswith((".", "~$")) for part in inner.parts):
                    shown = f"{self.shown}/{inner.as_posix()}"
                    found[shown] = read_bytes(path, shown, LARGEST_DOCUMENT)
        if not found:
            raise InputError("the folder holds no clause file", "name its files *.yaml.", Place(self.shown))
        return found

    @cached_property
    def clauses(self) -> dict[str, m.Clause]:
        # Late, so that a run whose rulebook is cached never imports Lark.
        from lastro.engine.clause_reader import read_clause

        found: dict[str, m.Clause] = {}
        for file, data in self.files.items():
            if file != f"{self.shown}/{MANIFEST}":
                clause = read_clause(data, file)
                if clause.id in found:
                    cause = f"id '{clause.id}' is also that of {found[clause.id].place.file}"
                    raise InputError(cause, "give each clause its own id.", clause.place)
                found[clause.id] = clause
        return found


@dataclass(frozen=True)
class Edition:
    """`layers` are its folders, from the oldest ancestor to the user's own."""

    name: str
    title: str
    subject: str
    uses: tuple[str, ...]
    superseded_by: str
    not_covered: tuple[str, ...]
    retired_keys: tuple[str, ...]
    layers: tuple[Folder, ...] = field(repr=False)

    @cached_property
    def clauses(self) -> dict[str, m.Clause]:
        clauses: dict[str, m.Clause] = {}
        current = ""
        for folder in self.layers:
            for node in as_list(folder.manifest.get("drop")):
                # A copy of a shipped folder repeats drops that have already been made.
                if folder.name != current or as_word(node, "drop").text in clauses:
                    del clauses[as_choice(node, "drop", clauses)]
            if folder.name not in ("", current):
                current = folder.name
                clauses = _inherit(clauses, folder)
            for clause in folder.clauses.values():
                earlier = clauses.get(clause.id)
                if folder.own and earlier and earlier.sha256 == clause.sha256 and folder.name in ("", earlier.edition):
                    continue
                foreign = folder.own and earlier is None and not folder.name
                edition = clause.edition or (_OWN_EDITION if foreign else current)
                clauses[clause.id] = replace(clause, edition=edition, own=folder.own)
        return clauses

    def unconfirmed_numbers(self) -> dict[str, set[str]]:
        """Inherited numbers that this edition neither confirms nor restates. They go on citing the older edition."""
        restated = {name for layer in self.layers if layer.name in ("", self.name) for name in layer.clauses}
        found = {}
        for clause in self.clauses.values():
            if clause.id not in restated:
                confirmed = clause.numbers or {} if clause.inherited_by == self.name else {}
                if left := clause.cited_numbers() - confirmed.keys():
                    found[clause.id] = left
        return found


def _inherit(clauses: dict[str, m.Clause], folder: Folder) -> dict[str, m.Clause]:
    inherited = dict(clauses)
    for clause_id, place, node in folder.manifest.named("inherit"):
        if clause_id not in clauses:
            raise InputError(f"there is no clause '{clause_id}' to inherit", suggest(clause_id, clauses), place)
        clause = clauses[clause_id]
        fields = Fields(node, f"the inherited '{clause_id}'", INHERIT_KEYS)
        before = {number: (clause.numbers or {}).get(number, number) for number in clause.cited_numbers()}
        moved = _moved(fields.need("numbers"), before.values())
        level = as_choice(fields.need("evidence"), "evidence", m.EVIDENCE)
        inherited[clause_id] = replace(
            clause,
            numbers={written: moved[number] for written, number in before.items() if number in moved},
            evidence=next(known for known in m.EVIDENCE if known == level),
            inherited_by=folder.name,
        )
    return inherited


def _moved(node: Node, numbers: Iterable[str]) -> Mapping[str, str]:
    if isinstance(node, Word) and node.text == "same":
        return {number: number for number in numbers}
    return {old: as_word(new, old).text for old, new in as_entries(node, "'numbers', unless 'same',").values.items()}


class Library:
    """`own` are the user's folders. One that names no edition lies over the likeliest of `standards`."""

    def __init__(self, own: Iterable[Folder] = (), standards: Iterable[str] = (), root: Path | None = None) -> None:
        shipped = sorted((root or shipped_root()).glob(f"*/{MANIFEST}"))
        self._defining = {f.name: f for f in (Folder(path.parent, path.parent.name, own=False) for path in shipped)}
        self._editions: dict[str, Edition] = {}
        overlays = []
        for folder in own:
            if folder.name and self.find(folder.name) is None:
                self._defining[folder.name] = folder
            else:
                overlays.append(folder)
        named = [name for name in map(self.find, standards) if name]
        self._overlays = [(self._target(folder, named), folder) for folder in overlays]

    def names(self) -> list[str]:
        return list(self._defining)

    def find(self, spelling: str) -> str | None:
        """The edition's proper name."""
        wanted = fold(spelling).removeprefix("abnt")
        for name, folder in self._defining.items():
            if wanted in map(fold, (name, folder.shown, *folder.manifest.texts("aliases"))):
                return name
        return None

    def _proper(self, spelling: str, place: Place | None) -> str:
        if (name := self.find(spelling)) is None:
            known = ", ".join(name for name, folder in self._defining.items() if folder.name != "common")
            raise InputError(f"unknown edition '{spelling}'", f"name one with its year: {known}.", place)
        return name

    def _target(self, folder: Folder, standards: list[str]) -> str:
        if folder.name or "extends" in folder.manifest:
            word = folder.manifest.word("edition" if folder.name else "extends")
            return self._proper(word.text, word.place)
        lineages = {name: self._lineage(name, ()) for name in standards}
        corrected = [n for n, layers in lineages.items() if any(folder.clauses.keys() & f.clauses for f in layers)]
        checking = [n for n, layers in lineages.items() if any(c.checks for f in layers for c in f.clauses.values())]
        if len(candidates := corrected or checking) != 1:
            remedy = f"add an {MANIFEST} to it with 'format: {FOLDER_FORMAT}' and 'extends: <edition>'."
            raise InputError("the folder does not say which edition it lies over", remedy, Place(folder.shown))
        return candidates[0]

    def lies_over(self, folder: Folder) -> str:
        """The edition that one of the user's folders defines or overlays."""
        return next((name for name, overlay in self._overlays if overlay is folder), folder.name)

    def _lineage(self, name: str, descendants: tuple[str, ...]) -> list[Folder]:
        folder = self._defining[name]
        if "extends" not in folder.manifest:
            return [folder]
        word = folder.manifest.word("extends")
        if name in descendants:
            raise InputError(f"'{name}' extends itself", "make it extend an older edition.", word.place)
        return [*self._lineage(self._proper(word.text, word.place), (*descendants, name)), folder]

    def edition(self, spelling: str, place: Place | None = None) -> Edition:
        name = self._proper(spelling, place)
        if name not in self._editions:
            lineage = self._lineage(name, ())

            def latest(key: str) -> Fields:
                return next((f.manifest for f in reversed(lineage) if key in f.manifest), lineage[-1].manifest)

            self._editions[name] = Edition(
                name=name,
                title=latest("title").text("title"),
                subject=latest("subject").text("subject", name),
                uses=latest("uses").texts("uses"),
                superseded_by=lineage[-1].manifest.text("superseded_by"),
                not_covered=latest("not_covered").texts("not_covered"),
                retired_keys=tuple(key for folder in lineage for key in folder.manifest.texts("retired_keys")),
                layers=(*lineage, *(folder for target, folder in self._overlays if target == name)),
            )
        return self._editions[name]

    def together(self, edition: Edition, chosen: Iterable[Edition] = ()) -> tuple[Edition, ...]:
        """The edition and all that it uses; one of `chosen` stands in for a used edition of the same subject."""
        standing_in = {other.subject: other for other in chosen}
        found = [edition]
        for user in found:
            for used in map(self.edition, user.uses):
                if all(used.subject != other.subject for other in found):
                    found.append(standing_in.get(used.subject, used))
        return tuple(found)
