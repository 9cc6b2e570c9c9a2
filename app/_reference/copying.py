"""A shipped clause, copied into the user's folder."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from lastro._reference.browsing import matching
from lastro.engine import model as m
from lastro.engine.document import Entries, Items, Node, Word, parse_document
from lastro.engine.fields import as_entries
from lastro.engine.library import FOLDER_FORMAT, MANIFEST, Library
from lastro.engine.selection import Selection, select
from lastro.grammar.errors import InputError
from lastro.grammar.files import decode, write_atomically
from lastro.grammar.provenance import Place


def copy_clause(edition_name: str, wanted: str, folder: Path) -> list[Path]:
    """The files that it wrote. It replaces none."""
    library = Library()
    edition = library.edition(edition_name)
    found = [clause for _, clause in matching([Selection(library, edition)], wanted)]
    if len(found) > 1:
        raise InputError(f"several clauses answer to '{wanted}'", f"name one: {', '.join(c.id for c in found)}.")
    clause = found[0]
    data = next(layer.files[clause.place.file] for layer in edition.layers if clause.place.file in layer.files)
    files = {folder / f"{clause.id}.yaml": _restated(decode(data, clause.place.file), clause)}
    if not (folder / MANIFEST).exists():
        files[folder / MANIFEST] = f"format: {FOLDER_FORMAT}\nextends: {edition.name}\n"
    elif (existing := select(str(folder))).edition.name != edition.name:
        cause = f"the folder lies over {existing.edition.name}, not {edition.name}"
        raise InputError(cause, "copy from that edition, or into another folder.", Place(str(folder / MANIFEST)))
    for path in (path for path in files if path.exists()):
        raise InputError("the file already exists", "edit it, or remove it to copy afresh.", Place(str(path)))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder: {error.strerror}", "choose another.", Place(str(folder))) from None
    for path, text in files.items():
        write_atomically(path, text.encode())
    return list(files)


def _restated(text: str, clause: m.Clause) -> str:
    """An inherited file has the older edition's numbers, which its copy would cite as the newer one's."""
    if clause.numbers is None:
        return text
    lines = text.split("\n")
    root = as_entries(parse_document(text, ""), "the clause")
    citing, outermost = {word.place: (key, word) for key, word in _citing(root)}, root.values.get("evidence")
    for place, (key, word) in sorted(citing.items(), reverse=True):
        new = clause.numbers.get(word.text, word.text)
        if key == "evidence" and word.text in m.EVIDENCE:
            # The inherited level is the clause's own, and the most that any part of it keeps.
            new = clause.evidence if word is outermost else max(word.text, clause.evidence, key=m.EVIDENCE.index)
        line, start = lines[place.line - 1], place.column - 1
        if new != word.text and line.startswith(word.text, start):
            needs_quotes = re.search(r"[,:{}\[\]]", new) and line[start - 1] not in "'\""
            written = json.dumps(new, ensure_ascii=False) if needs_quotes else new
            lines[place.line - 1] = line[:start] + written + line[start + len(word.text) :]
    return "\n".join(lines)


def _citing(node: Node) -> Iterator[tuple[str, Word]]:
    """The numbers and evidence levels under a node, but for those that name an edition of their own."""

    def own(values: Mapping[str, Node]) -> Iterator[tuple[str, Word]]:
        edition = values.get("edition")
        if not isinstance(edition, Word) or edition.text == "-":
            cited = ((key, values.get(key)) for key in ("clause", "item", "evidence"))
            yield from ((key, word) for key, word in cited if isinstance(word, Word))

    if isinstance(node, Items):
        yield from (found for item in node.items for found in _citing(item))
    elif isinstance(node, Entries):
        yield from own(node.values)
        columns, rows = node.values.get("columns"), node.values.get("rows")
        if isinstance(columns, Entries) and isinstance(rows, Items):
            for row in (row for row in rows.items if isinstance(row, Items)):
                yield from own(dict(zip(columns.values, row.rejoined(), strict=False)))
        inner = (value for key, value in node.values.items() if key not in ("examples", "columns", "headings"))
        yield from (found for value in inner for found in _citing(value))
