"""A project, typed: every value in base units, with the file and line that gave it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from lastro.catalogs import Catalog, Section
from lastro.engine.cache import load_rulebook
from lastro.engine.document import Node
from lastro.engine.library import Edition, Library
from lastro.engine.records import Record
from lastro.engine.rulebook import Rulebook
from lastro.grammar.provenance import Place
from lastro.project.workspace import Workspace


@dataclass(frozen=True, slots=True)
class Rows:
    """Sets of simultaneous values, such as a member's design forces, or one action's effects along it.

    `columns` has an array, or one value for all the rows, for each project key (`N`, `Mx`, ...); a force left out is
    zero. `given` has the same values for one row, each with its origin. `label` names a row in Portuguese.
    """

    count: int
    columns: Mapping[str, Any]
    given: Callable[[int], Record]
    label: Callable[[int], str | None]


@dataclass(eq=False)
class Standard:
    """An edition that the project names, linked with all that it uses. `record` has the project's own inputs to it."""

    edition: Edition
    together: tuple[Edition, ...]
    place: Place
    record: Record = field(default_factory=dict)
    _rulebook: Rulebook | None = None

    @property
    def rulebook(self) -> Rulebook:
        if self._rulebook is None:
            self._rulebook = load_rulebook(self.together)
        return self._rulebook

    @property
    def checks_members(self) -> bool:
        return self.edition.subject not in ("combinations", "wind", "loads", "common")


@dataclass(slots=True, eq=False)
class Member:
    """`record` has its inputs and its material's, by symbol. `effects` are by action, all with the same rows.

    `nodes` has the keys that are read by code and not by a declaration (`section`, `beam`, `bars`, ...).
    """

    name: str
    place: Place
    standard: Standard
    record: Record
    nodes: Mapping[str, Node]
    section: Section | None = None
    material: str | None = None
    forces: Rows | None = None
    effects: Mapping[str, Rows] | None = None
    group: str | None = None
    note: str | None = None
    remarks: tuple[str, ...] = ()  # Portuguese, for the memorial
    gaps: tuple[str, ...] = ()  # Portuguese: why its forces are incomplete, which keeps it from passing


@dataclass(eq=False)
class Project:
    """`nodes` has the top-level keys that are read by code. `ignored` are keys that the editions have no use for."""

    file: str
    workspace: Workspace
    library: Library
    catalog: Catalog
    standards: Sequence[Standard]
    nodes: Mapping[str, Node]
    members: list[Member] = field(default_factory=list)
    title: str = ""
    title_block: Mapping[str, str] = field(default_factory=dict)
    logo: bytes | None = None
    paragraphs: Mapping[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)  # English
    remarks: list[str] = field(default_factory=list)  # Portuguese, for the memorial
    ignored: list[tuple[str, str, Place]] | None = None  # member, key, place; None when such a key is an error

    def standard(self, subject: str) -> Standard | None:
        return next((standard for standard in self.standards if standard.edition.subject == subject), None)
