"""What EDITION_OR_DIR means on the command line: an edition, or a folder laid over one."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from lastro.engine import model as m
from lastro.engine.cache import load_rulebook
from lastro.engine.document import Entries, Word
from lastro.engine.fields import Fields
from lastro.engine.library import MANIFEST, MANIFEST_KEYS, Edition, Folder, Library, shipped_root
from lastro.engine.rulebook import Rulebook
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place

COMMON = "common"
_ALONE = "Cláusulas do usuário"


@dataclass(frozen=True)
class Selection:
    """`edition` has `folder` among its layers, if the user named one."""

    library: Library
    edition: Edition
    folder: Folder | None = None

    @property
    def name(self) -> str:
        if self.folder is None:
            return self.edition.name
        return self.folder.shown + ("" if self.stands_alone else f" ({self.edition.name})")

    @property
    def stands_alone(self) -> bool:
        return self.edition.layers[0] is self.folder

    @cached_property
    def rulebook(self) -> Rulebook:
        return load_rulebook(next(self.settings()))

    @property
    def clauses(self) -> list[m.Clause]:
        """The folder's own, or else all of the edition's."""
        return [self.edition.clauses[key] for key in (self.folder or self.edition).clauses]

    def settings(self) -> Iterator[tuple[Edition, ...]]:
        """The sets of editions in which it runs: with what it uses, then under each edition that uses its subject."""
        library, edition = self.library, self.edition
        if edition.subject != COMMON:
            yield library.together(edition)
        for other in map(library.edition, library.names()):
            if any(library.edition(used).subject == edition.subject for used in other.uses):
                yield library.together(other, [edition])


def shipped() -> list[Selection]:
    library = Library()
    return [Selection(library, library.edition(name)) for name in library.names()]


def select(written: str, over: Sequence[str] = ()) -> Selection:
    """A folder that does not say what it lies over is tried on the editions in `over`, and then on all."""
    library, path = Library(), Path(written)
    if not os.path.isdir(path):  # noqa: PTH112 (it never raises, whatever was typed)
        if library.find(written) is None and (os.path.lexists(path) or {"/", "\\"} & set(written)):
            raise InputError("this is not a folder", "give an edition, or a folder of clause files.", Place(written))
        return Selection(library, library.edition(written))
    if path.resolve().parent == shipped_root().resolve():
        return Selection(library, library.edition(path.resolve().name))
    folder = Folder(path, path.as_posix(), own=True)
    if folder.name or "extends" in folder.manifest:
        return _laid(folder)
    with suppress(InputError):
        if over:
            return _inferred(library, folder, over)
    return _inferred(library, folder, library.names())


def _laid(folder: Folder) -> Selection:
    library = Library([folder])
    return Selection(library, library.edition(library.lies_over(folder)), folder)


def _inferred(library: Library, folder: Folder, over: Sequence[str]) -> Selection:
    """The edition that has its ids and numbers, a current one before a superseded one; or none, if it stands alone."""
    own = folder.clauses.values()

    def likeness(edition: Edition) -> tuple[int, int, bool]:
        twins = [(clause, edition.clauses[clause.id]) for clause in own if clause.id in edition.clauses]
        cited = sum(clause.number == twin.cite(twin.place).number for clause, twin in twins)
        return len(twins), cited, not edition.superseded_by

    ranked = sorted(map(library.edition, over), key=likeness, reverse=True)
    shared = likeness(ranked[0])[0]
    ranked = [edition for edition in ranked if likeness(edition)[0] == shared]
    ranked.sort(key=lambda edition: not any(clause.checks for clause in edition.clauses.values()))
    manifests = [("extends", edition.name) for edition in ranked] + ([] if shared else [("edition", _ALONE)])
    errors = []
    for key, name in manifests:
        stated, place = copy(folder), Place(f"{folder.shown}/{MANIFEST}")
        stated.manifest = Fields(Entries({key: Word(name, place)}, {key: place}, place), "the edition", MANIFEST_KEYS)
        stated.name = stated.manifest.text("edition")
        try:
            selection = _laid(stated)
            _ = selection.rulebook
        except InputError as error:
            errors.append(error)
        else:
            return selection
    # The edition under which linking got furthest is the likeliest to be the one that was meant.
    raise max(errors, key=lambda error: ("already" not in error.cause, error.place or Place("")))
