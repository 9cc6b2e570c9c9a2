"""The files that a project names, read once each and remembered."""

from collections.abc import Mapping
from pathlib import Path

from lastro.engine.document import LARGEST_DOCUMENT, Word
from lastro.engine.fields import placed
from lastro.engine.library import Folder
from lastro.grammar.errors import InputError
from lastro.grammar.files import read_bytes


class Workspace:
    """Names are relative to `folder`. With `moved`, as in a replay, each name is found there and nowhere else."""

    def __init__(self, folder: Path, moved: Mapping[str, Path] | None = None) -> None:
        self.folder = folder
        self.files: dict[str, bytes] = {}
        self._moved = moved

    def name(self, word: Word) -> str:
        name = word.text.replace("\\", "/").rstrip("/") or "/"
        if "://" in name or name.startswith("//"):
            remedy = "copy it beside the project and give its relative path."
            raise InputError(f"'{word.text}' is a network address", remedy, word.place)
        return name

    def _existing(self, word: Word) -> Path:
        name = self.name(word)
        path = self.folder / name if self._moved is None else self._moved.get(name)
        try:
            found = path is not None and path.exists()
        except (OSError, ValueError):
            found = False
        if path is None or not found:
            raise InputError(f"'{name}' does not exist", "give its path relative to the project file.", word.place)
        return path

    def read(self, word: Word, limit: int = LARGEST_DOCUMENT) -> bytes:
        name = self.name(word)
        if name not in self.files:
            self.files[name] = read_bytes(self._existing(word), name, limit)
        return self.files[name]

    def clause_folder(self, word: Word) -> Folder:
        with placed(word.place):
            folder = Folder(self._existing(word), self.name(word), own=True)
        self.files |= folder.files
        return folder
