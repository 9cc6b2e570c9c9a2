"""The record: a zip of all that a memorial was computed from, and all that it says. docs/audit.md has its format."""

import datetime
import hashlib
import io
import json
import zipfile
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, get_args

from lastro._audit.placing import is_plain, placed
from lastro.grammar.errors import InputError
from lastro.grammar.files import MEGABYTE
from lastro.reports.audit.script import KINDS, About, Passage
from lastro.reports.memorial.compose import Detail

RECORD_FORMAT = 1
LARGEST_RECORD = 1000 * MEGABYTE
ASK_AGAIN = "ask its author for the file as Lastro wrote it."
MANIFEST, RESULTS, TEXT = "manifest.json", "results.json", "text.json"
_MOST_ENTRIES = 20_000
# Past this size, a record may unpack to only so many times its own.
_SMALL, _MOST_SWELLING = 30 * MEGABYTE, 60
_CODE = ("", ".catalogs", ".design", ".engine", ".grammar", ".project", ".reports")


@dataclass(frozen=True, kw_only=True)
class Record:
    """`page` is the digest of an HTML memorial without its record. `altered` are entries that miss their digest."""

    version: str
    build: str
    date: datetime.date
    detail: Detail | None
    project: str
    inputs: Mapping[str, bytes]
    clauses: Mapping[str, bytes]
    catalogs: Mapping[str, bytes]
    results: Mapping[str, Any]
    script: Sequence[Passage]
    page: str = ""
    altered: Sequence[str] = ()


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def unix(data: bytes) -> bytes:
    """A checkout or a mail program may change the line ends of a text, and nothing else."""
    return data.replace(b"\r\n", b"\n")


@cache
def this_build() -> str:
    """A digest of Lastro's code. Two that are equal word and lay out a memorial alike."""
    total = hashlib.sha256()
    for package in _CODE:
        spec = find_spec(f"lastro{package}")
        assert spec is not None and spec.origin is not None
        folder = Path(spec.origin).parent
        # Installed, the other packages lie within the first.
        for path in sorted(folder.rglob("*") if package else folder.glob("*"), key=Path.as_posix):
            if path.suffix in (".py", ".lark", ".j2", ".css", ".js"):
                total.update(unix(path.read_bytes()))
    return total.hexdigest()


def _json(value: object, indent: int | None = None) -> bytes:
    text = json.dumps(value, ensure_ascii=False, allow_nan=False, indent=indent)
    # A file's name need not be valid Unicode.
    return text.encode(errors="backslashreplace")


def _room(packed: int) -> int:
    return min(LARGEST_RECORD, max(_SMALL, _MOST_SWELLING * packed))


def pack(record: Record) -> bytes:
    """The same record gives the same bytes."""
    inputs = {name: _storable(f"inputs/{path}") for name, path in placed(record.inputs).items()}
    shipped = {
        **{f"clauses/{name}": data for name, data in sorted(record.clauses.items())},
        **{f"catalogs/{name}": data for name, data in sorted(record.catalogs.items())},
    }
    entries = {
        RESULTS: _json(record.results),
        TEXT: _json([[passage.kind, *passage.about, passage.text] for passage in record.script]),
        **{inputs[name]: data for name, data in record.inputs.items()},
    }
    manifest = {
        "format": RECORD_FORMAT,
        "lastro": record.version,
        "build": record.build,
        "date": record.date.isoformat(),
        "detail": record.detail,
        "project": record.project,
        "inputs": inputs,
        "page": record.page,
        "sha256": {name: digest(data) for name, data in (entries | shipped).items()},
    }
    entries = {MANIFEST: _json(manifest, 1), **entries}
    start = _zipped_once(tuple(shipped.items()))
    packed = _zipped(entries, zipfile.ZIP_DEFLATED, start)
    size = sum(map(len, (*entries.values(), *shipped.values())))
    # A very repetitive input would later be taken for a zip bomb.
    return packed if size <= _room(len(packed)) else _zipped(entries | shipped, zipfile.ZIP_STORED)


def _storable(name: str) -> str:
    return name.encode(errors="backslashreplace").decode().replace("\\", "%")


@lru_cache(maxsize=2)
def _zipped_once(entries: tuple[tuple[str, bytes], ...]) -> bytes:
    """Packing the shipped files takes longer than writing a small memorial, and they are the same for the next."""
    return _zipped(dict(entries), zipfile.ZIP_DEFLATED)


def _zipped(entries: Mapping[str, bytes], method: int, start: bytes = b"") -> bytes:
    buffer = io.BytesIO(start)
    with zipfile.ZipFile(buffer, "a") as archive:
        for name, data in entries.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, data, method)
    return buffer.getvalue()


def damaged(why: str) -> InputError:
    return InputError(f"its record is damaged: {why}", ASK_AGAIN)


def _entries(data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            listed = [entry for entry in archive.infolist() if not entry.is_dir()]
            if len(listed) > _MOST_ENTRIES:
                raise InputError(f"its record is past the limit of {_MOST_ENTRIES:,} files", ASK_AGAIN)
            if sum(entry.file_size for entry in listed) > (room := _room(len(data))):
                raise InputError(f"its record unpacks past its limit of {room // MEGABYTE} MB", ASK_AGAIN)
            if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in listed):
                raise damaged("it is compressed by an unknown method")
            entries = {}
            for entry in listed:
                if entry.filename in entries:
                    raise damaged(f"it holds {entry.filename[:80]} twice")
                # Asked for no more than it declares, an entry that lies about its size cannot swell.
                with archive.open(entry) as stream:
                    entries[entry.filename] = stream.read(entry.file_size + 1)
            return entries
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError, OverflowError):
        raise damaged("it is not a readable zip") from None


def _parsed(entries: Mapping[str, bytes], name: str, kind: type) -> Any:
    try:
        value = json.loads(entries[name])
    except (KeyError, ValueError, RecursionError, MemoryError):
        value = None
    if not isinstance(value, kind):
        raise damaged(f"{name} is missing or unreadable")
    return value


def _are_texts(values: Any) -> bool:
    return all(isinstance(value, str) for value in values)


def _manifest(entries: Mapping[str, bytes]) -> dict[str, Any]:
    manifest: dict[str, Any] = _parsed(entries, MANIFEST, dict)
    number = manifest.get("format")
    if type(number) is int and number > RECORD_FORMAT:
        raise InputError(f"its record is of format {number}, which this version does not read", "upgrade Lastro.")
    tables = [manifest.get(key) for key in ("inputs", "sha256")]
    if not (
        number == RECORD_FORMAT
        and _are_texts(manifest.get(key) for key in ("lastro", "build", "date", "project", "page"))
        and manifest.get("detail") in (None, *get_args(Detail))
        and all(isinstance(table, dict) and _are_texts(table.values()) for table in tables)
        and manifest["project"] in manifest["inputs"]
    ):
        raise damaged(f"{MANIFEST} is incomplete")
    if lost := [entry for entry in manifest["inputs"].values() if entry not in entries]:
        raise damaged(f"{lost[0][:80]} is missing")
    return manifest


def _script(entries: Mapping[str, bytes]) -> list[Passage]:
    rows = _parsed(entries, TEXT, list)
    script = []
    for row in rows:
        match row:
            case [kind, str(member), str(check), list(steps), str(text), *_] if kind in KINDS and _are_texts(steps):
                script.append(Passage(kind, text, About(member, check, tuple(steps))))
            case _:
                raise damaged(f"{TEXT} is incomplete")
    return script


def _under(entries: Mapping[str, bytes], folder: str) -> dict[str, bytes]:
    found = {name.removeprefix(folder): data for name, data in entries.items() if name.startswith(folder)}
    if strays := [name for name in found if not is_plain(name)]:
        raise damaged(f"{folder}{strays[0][:80]} is not a name that it may hold")
    return found


def unpack(data: bytes) -> Record:
    """Raises InputError, with no place, for what is not a record."""
    entries = _entries(data)
    manifest = _manifest(entries)
    try:
        date = datetime.date.fromisoformat(manifest["date"])
    except ValueError:
        raise damaged("its date is not a date") from None
    digests = {name: digest(content) for name, content in entries.items() if name != MANIFEST}
    return Record(
        version=manifest["lastro"],
        build=manifest["build"],
        date=date,
        detail=manifest.get("detail"),
        project=manifest["project"],
        inputs={name: entries[entry] for name, entry in manifest["inputs"].items()},
        clauses=_under(entries, "clauses/"),
        catalogs=_under(entries, "catalogs/"),
        results=_parsed(entries, RESULTS, dict),
        script=_script(entries),
        page=manifest["page"],
        altered=[name for name in digests | manifest["sha256"] if digests.get(name) != manifest["sha256"].get(name)],
    )
