"""A project given as a path or as a mapping, read and calculated."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from lastro.design.checking import Progress
from lastro.design.result import ProjectResult
from lastro.design.run import run_project
from lastro.engine.document import DEEPEST_NESTING, LARGEST_DOCUMENT
from lastro.grammar.errors import InputError
from lastro.grammar.files import read_bytes
from lastro.project.model import Project
from lastro.project.reader import read_project
from lastro.project.workspace import Workspace

PathOrMapping = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Source:
    """The project's text, its name, and the folder that its paths start from."""

    data: bytes
    name: str
    folder: Path

    @classmethod
    def of(cls, project: PathOrMapping) -> "Source":
        if isinstance(project, Mapping):
            text = yaml.safe_dump(_as_text(project, 0), sort_keys=False, allow_unicode=True)
            return cls(text.encode(), "project.yaml", Path())
        path = Path(project)
        return cls(read_bytes(path, str(path), LARGEST_DOCUMENT), path.name, path.parent)

    def read(self, **options: Any) -> Project:
        """`options` are those of `read_project`."""
        return read_project(self.data, self.name, Workspace(self.folder), **options)

    @contextmanager
    def errors(self) -> Iterator[None]:
        """Makes the places of errors usable from the current directory."""
        try:
            yield
        except InputError as error:
            raise error.under(self.folder) from None


def _as_text(value: Any, depth: int) -> Any:
    if depth > DEEPEST_NESTING:
        raise InputError(f"nesting is past the limit of {DEEPEST_NESTING} levels", "flatten the mapping.")
    if isinstance(value, Mapping):
        return {str(key): _as_text(inner, depth + 1) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_as_text(inner, depth + 1) for inner in value]
    return "" if value is None else str(value)


def calculate(source: Source, progress: Callable[[int], Progress] | None = None) -> ProjectResult:
    """`progress` is told the number of members, and returns what to tell as they are done."""
    with source.errors():
        project = source.read()
        return run_project(project, progress(len(project.members)) if progress else None)
