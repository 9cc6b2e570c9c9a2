"""Putting a record's files on disk. A project may name `../forces.csv` or `C:/x.csv`; nothing leaves the folder."""

import json
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

import yaml

from lastro.grammar.errors import InputError
from lastro.grammar.files import decode
from lastro.grammar.provenance import Place

AS_ISSUED = ".as-issued"
# All that leads out of the project's folder: up to the last `..`, or else a root or a drive.
_WAY_OUT = re.compile(r"(?:.*/)?\.\.(?:/|$)|[A-Za-z]:/*|/+", re.DOTALL)
_PATH_KEYS = ("clauses", "catalogs", "members_file", "forces_file", "title_block")


def is_plain(name: str) -> bool:
    return not re.search(r"[\\:\0]", name) and all(part.strip(". ") for part in name.split("/"))


class _Places:
    def __init__(self, names: Iterable[str]) -> None:
        names = list(names)
        self._ways = list(dict.fromkeys(way[0].rstrip("/") for way in map(_WAY_OUT.match, names) if way))
        taken = {self._inner(name).partition("/")[0].casefold() for name in names if not _WAY_OUT.match(name)}
        self._outside = "outside"
        while self._outside in taken:
            self._outside += "_"

    def _inner(self, name: str) -> str:
        parts = [part for part in name.split("/") if part not in ("", ".")]
        if os.name == "nt":
            parts = [re.sub(r'[\\:*?"<>|]|[. ]$', "_", part) for part in parts]
        return "/".join(parts)

    def of(self, name: str) -> str | None:
        """None for a folder that is only on the way to one of the names."""
        way = _WAY_OUT.match(name)
        if way is None:
            return self._inner(name)
        if way[0].rstrip("/") not in self._ways:
            return None
        number = self._ways.index(way[0].rstrip("/")) + 1
        return self._inner(f"{self._outside}/{number}/{name[way.end() :]}")


def placed(names: Iterable[str], folders: bool = False) -> dict[str, str]:
    """A relative path for each name and, with `folders`, for each folder that they lie in."""
    names = list(names)
    places = _Places(names)
    if folders:
        names += [name[: slash.start()] for name in names for slash in re.finditer("/", name)]
    return {name: path for name in names if name and (path := places.of(name)) is not None}


def write_all(folder: Path, files: Mapping[str, bytes]) -> None:
    """All of them or, if one is already there with other content, none."""
    root = folder.resolve()
    try:
        pending = {}
        for name, data in files.items():
            path = root / name
            if not path.resolve().is_relative_to(root) or path.is_symlink():
                raise InputError(
                    "this leads out of the folder", "extract into a new folder.", Place(str(folder / name))
                )
            if not path.exists():
                pending[path] = data
            elif not (path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data):
                cause = "this file exists, and is not the one in the memorial"
                raise InputError(cause, "extract into a new folder.", Place(str(folder / name)))
        for path, data in pending.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("xb") as stream:
                stream.write(data)
    except InputError:
        raise
    except (OSError, ValueError, RuntimeError) as error:
        reason = error.strerror if isinstance(error, OSError) else error
        remedy = "name a folder that can be written to."
        raise InputError(f"cannot write the memorial's files: {reason}", remedy, Place(str(folder))) from None


def extract(inputs: Mapping[str, bytes], project: str, folder: Path) -> list[str]:
    """The paths written, within `folder`. The first is the project, which runs from there."""
    paths = placed(inputs, folders=True)
    if not all(paths.get(name) for name in inputs):
        raise InputError("an input in its record has no name", "ask its author for the file as Lastro wrote it.")
    files = {paths[name]: inputs[name] for name in (project, *inputs)}
    moved = {name: path for name, path in paths.items() if _WAY_OUT.match(name)}
    if moved:
        files[paths[project] + AS_ISSUED] = inputs[project]
        files[paths[project]] = _repointed(decode(inputs[project], project), moved).encode()
    write_all(folder, files)
    return list(files)


def _repointed(text: str, moved: Mapping[str, str]) -> str:
    """The project with the new path wherever it names a file that was moved. Every line keeps its number."""
    try:
        root = yaml.compose(text, yaml.SafeLoader)
    except (yaml.YAMLError, RecursionError):
        return text
    pending = (
        [value for key, value in root.value if key.value in _PATH_KEYS] if isinstance(root, yaml.MappingNode) else []
    )
    edits = {}
    for node in pending:
        if not isinstance(node, yaml.ScalarNode):
            inner = node.value if isinstance(node, yaml.SequenceNode) else [value for _, value in node.value]
            pending += [child for child in inner if child not in pending]
        elif path := moved.get(node.value.strip().replace("\\", "/").rstrip("/")):
            edits[node.start_mark.index, node.end_mark.index] = json.dumps(path, ensure_ascii=False)
    for (start, end), path in sorted(edits.items(), reverse=True):
        text = text[:start] + path + "\n" * text.count("\n", start, end) + text[end:]
    return text
