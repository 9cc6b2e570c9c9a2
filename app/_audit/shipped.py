"""Whether the clauses and catalogs in a record are this release's, an earlier release's, or nobody's."""

import json
from collections.abc import Iterable, Iterator, Mapping
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from lastro import catalogs
from lastro._audit.record import digest, unix
from lastro.engine.library import MANIFEST, Folder, shipped_root

# For each release, a digest of each clause folder and catalog table that it shipped. And `styles`: the rules by
# which any release's HTML hides something, as it does a column on a phone.
RELEASED = Path(__file__).with_name("released.json")
_MOST_LINES = 3
Files = Mapping[str, bytes]


class Change(NamedTuple):
    """`file` is named as in the record: `clauses/FOLDER/FILE` or `catalogs/FILE`."""

    file: str
    account: str


def manifests() -> dict[str, bytes]:
    """Of every edition. One that is not used may still be named, as the proper pair of another."""
    return {f"{path.parent.name}/{MANIFEST}": path.read_bytes() for path in shipped_root().glob(f"*/{MANIFEST}")}


def installed() -> dict[str, Files]:
    """The files of each clause folder and table."""
    folders = (Folder(path.parent, path.parent.name, own=False) for path in shipped_root().glob(f"*/{MANIFEST}"))
    tables = {path.name: path.read_bytes() for path in Path(catalogs.__file__).parent.glob("*.csv")}
    return grouped({name: data for folder in folders for name, data in folder.files.items()}, tables)


def grouped(clauses: Files, tables: Files) -> dict[str, Files]:
    groups: dict[str, dict[str, bytes]] = {}
    for top, files in (("clauses", clauses), ("catalogs", tables)):
        for name, data in sorted(files.items()):
            groups.setdefault(f"{top}/{name.partition('/')[0]}", {})[f"{top}/{name}"] = unix(data)
    return dict(groups)


def digests(groups: Mapping[str, Files]) -> dict[str, str]:
    return {
        group: digest("".join(f"{digest(data)}  {name}\n" for name, data in sorted(files.items())).encode())
        for group, files in groups.items()
    }


def release_of(groups: Mapping[str, Files]) -> str | None:
    """The last release that shipped all of these, just as they are."""
    wanted = digests(groups).items()
    releases: dict[str, dict[str, str]] = json.loads(RELEASED.read_bytes())["releases"]
    return next((name for name in reversed(releases) if wanted <= releases[name].items()), None)


def released_styles() -> list[str]:
    return list(json.loads(RELEASED.read_bytes()).get("styles", ()))


def changes(groups: Mapping[str, Files]) -> Iterator[Change]:
    ours = installed()
    for group, embedded in groups.items():
        shipped = ours.get(group, {})
        for name in sorted({*embedded, *shipped}):
            if name not in embedded:
                yield Change(name, "ships with this version, and is not in the memorial")
            elif name not in shipped:
                yield Change(name, "is in the memorial, and does not ship with this version")
            elif embedded[name] != shipped[name]:
                old, new = (files[name].decode(errors="replace").splitlines() for files in (embedded, shipped))
                found = list(_rows(old, new) if name.endswith(".csv") else _lines(old, new))
                more = [f"and {len(found) - _MOST_LINES} more"] * (len(found) > _MOST_LINES)
                accounts = "; ".join([*found[:_MOST_LINES], *more]) or "in its order or its line ends"
                yield Change(name, f"differs from this version's: {accounts}")


def _quoted(lines: Iterable[str]) -> str:
    text = " ".join(" ".join(lines).split())
    return f"'{text[:90]}{'…' * (len(text) > 90)}'" if text else "nothing"


def _lines(old: list[str], new: list[str]) -> Iterator[str]:
    for change, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes():
        if change != "equal":
            yield f"line {a + 1} has {_quoted(old[a:b])} for {_quoted(new[c:d])}"


def _rows(old: list[str], new: list[str]) -> Iterator[str]:
    """A shipped table's first column names its rows."""
    before, after = (
        {row.partition(",")[0]: dict(zip(rows[0].split(","), row.split(","), strict=False)) for row in rows[1:]}
        for rows in (old, new)
    )
    for name in before | after:
        if name not in before or name not in after:
            yield f"row {_quoted([name])} is {'missing' if name in after else 'not shipped'}"
        elif before[name] != after[name]:
            cells = [(key, before[name].get(key, ""), after[name].get(key, "")) for key in before[name] | after[name]]
            told = (f"{key} {_quoted([was])} for {_quoted([now])}" for key, was, now in cells if was != now)
            yield f"row {_quoted([name])} has {', '.join(told)}"
