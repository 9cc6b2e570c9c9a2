"""What EDITION_OR_DIR means on the command line: an edition, or a folder laid over one."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from lastro.engine import model as m
from lastro.engine.cache import load_rulebook
from lastro.engine.library import MANIFEST, Edition, Folder, Library, shipped_root
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place

COMMON = "common"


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
        return self.folder.shown + ("" if self.folder.shown == self.edition.name else f" ({self.edition.name})")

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
    """A folder that does not say what it lies over is tried on the editions in `over`, or else on all."""
    library, path = Library(), Path(written)
    if not os.path.isdir(path):  # noqa: PTH112 (it never raises, whatever was typed)
        if library.find(written) is None and (os.path.lexists(path) or {"/", "\\"} & set(written)):
            raise InputError("this is not a folder", "give an edition, or a folder of clause files.", Place(written))
        return Selection(library, library.edition(written))
    if path.resolve().parent == shipped_root().resolve():
        return Selection(library, library.edition(path.resolve().name))
    folder = Folder(path, path.as_posix(), own=True)
    if folder.name or "extends" in folder.manifest:
        library = Library([folder])
        return Selection(library, library.edition(library.lies_over(folder)), folder)
    return Selection(library, _inferred(library, folder, over), folder)


def _inferred(library: Library, folder: Folder, over: Sequence[str]) -> Edition:
    """The edition that has its ids, and its numbers; a current one before a superseded one; the first that links."""
    own = folder.clauses.values()

    def likeness(edition: Edition) -> tuple[int, int, bool, bool]:
        twins = [(clause, edition.clauses[clause.id]) for clause in own if clause.id in edition.clauses]
        cited = sum(clause.number == twin.cite(twin.place).number for clause, twin in twins)
        return len(twins), cited, any(c.checks for c in edition.clauses.values()), not edition.superseded_by

    ranked = sorted(map(library.edition, over or library.names()), key=likeness, reverse=True)
    ranked = [edition for edition in ranked if likeness(edition)[0] == likeness(ranked[0])[0]]
    tried = [replace(edition, layers=(*edition.layers, folder)) for edition in ranked]
    if not over and not likeness(ranked[0])[0]:
        tried = [edition for edition in tried if any(c.checks and not c.own for c in edition.clauses.values())]
        tried.append(Edition(folder.shown, "", folder.shown, (), "", (), (folder,)))
    errors = []
    for edition in tried:
        try:
            load_rulebook(next(Selection(library, edition).settings()))
        except InputError as error:
            errors.append(error)
        else:
            return edition
    # The edition under which linking got furthest is the likeliest to be the one that was meant.
    clashes = [error for error in errors if "already" in error.cause]
    error = max(errors[-1:] if clashes and not over else errors, key=lambda error: error.place or Place(""))
    if len(tried) == 1:
        raise error
    raise InputError(error.cause, f"{error.remedy} An {MANIFEST} with `extends` names its edition.", error.place)
