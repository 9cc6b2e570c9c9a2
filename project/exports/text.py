"""The text layouts as rows of cells: delimited text in bulk, SAP2000's printed tables and its model text."""

import csv
import re
from collections.abc import Iterator
from itertools import pairwise, repeat

from lastro.grammar.delimited import Row, tidy_row
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place

TITLE = re.compile(r'\s*table:\s*"?([^"\n]{0,200})', re.IGNORECASE)
_MODEL = re.compile(r'^ *TABLE: +"[^"\n]+" *\n\s{0,200}\w+=', re.IGNORECASE | re.MULTILINE)
_PRINTED = re.compile(r"^ *Table: [^\n]*\n\s{0,200}\w+(?: +\w+)+ *$", re.IGNORECASE | re.MULTILINE)
_PAGE_HEAD = re.compile(r"\s*SAP2000 v|.*\bPage \d+\s*$", re.IGNORECASE)
_PAIR = re.compile(r'(?<!\S)(\w+)=(?:"([^"]*)"|(\S*))')
_UNITS = re.compile(r'CurrUnits="(\w+), *(\w+)', re.IGNORECASE)
_MODEL_LABELS = ("Frame", "OutputCase", "CaseType", "StepType", "StepNum")
_HEAD = 100_000
# Small enough for a chunk's cells to stay in the processor's cache.
_CHUNK = 200_000
_LONGEST_LINE = 50_000


def is_model(text: str) -> bool:
    return _MODEL.search(text, 0, _HEAD) is not None


def is_printed(text: str) -> bool:
    return _PRINTED.search(text, 0, _HEAD) is not None


def chunks(text: str, shown: str) -> Iterator[tuple[int, str]]:
    """Runs of whole lines, each with the number of its first. The first run is short: it holds the header."""
    start, line, size = 0, 1, _CHUNK // 10
    while start < len(text):
        end = _line_end(text, start + size)
        if text.count('"', start, end) % 2:
            # A quoted cell may run over a line end.
            closing = text.find('"', end, end + 1000)
            end = end if closing < 0 else _line_end(text, closing)
        if end - start > size + 2 * _LONGEST_LINE:
            cause = f"a line is past the limit of {_LONGEST_LINE:,} characters"
            raise InputError(cause, "give a table with one row a line.", Place(shown))
        chunk = text[start:end]
        yield line, chunk
        start, line, size = end + 1, line + chunk.count("\n") + 1, _CHUNK


def _line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return end if end >= 0 else len(text) - text.endswith("\n")


def regular_columns(chunk: str, delimiter: str) -> list[list[str]] | None:
    """The chunk's columns, if each of its lines is one row and all are as wide."""
    lines = chunk.split("\n")
    if '"' in chunk:
        try:
            rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
        except csv.Error:
            return None
        regular = len(rows) == len(lines) and len(set(map(len, rows))) == 1
        return [list(column) for column in zip(*rows, strict=True)] if regular else None
    counts = set(map(str.count, lines, repeat(delimiter)))
    if len(counts) > 1:
        return None
    width, cells = counts.pop() + 1, chunk.replace("\n", delimiter).split(delimiter)
    return [cells[column::width] for column in range(width)]


def _lines(text: str, shown: str) -> Iterator[tuple[int, str]]:
    for first, chunk in chunks(text, shown):
        yield from ((number, line.rstrip()) for number, line in enumerate(chunk.split("\n"), first) if line.strip())


def printed_rows(text: str, shown: str) -> Iterator[Row]:
    """Cells are right-aligned under their headings, and some are blank, so they are cut by position."""
    edges: list[int] = []
    titled = wanted = False
    for number, line in _lines(text, shown):
        if title := TITLE.match(line):
            edges, titled, wanted = [], True, "forces" in title[1].casefold()
            yield Row(number, [line.strip()])
        elif titled and wanted and not _PAGE_HEAD.match(line):
            edges = edges or [0, *(word.end() for word in re.finditer(r"\S+", line))]
            if row := tidy_row(number, _cut(line, edges, Place(shown, number))):
                yield row


def _cut(line: str, edges: list[int], place: Place) -> list[str]:
    cells = [line[start:end] for start, end in pairwise(edges)]
    if len(line) in edges and all(cell.isspace() or not cell.endswith(" ") for cell in cells):
        return cells
    if len(words := line.split()) == len(cells):
        return words
    raise InputError("this row is not aligned with its header", "give the file as the program printed it.", place)


def model_rows(text: str, shown: str) -> Iterator[Row]:
    """The records of an .s2k file's force table, under a header made from the model's units."""
    keys: list[str] = []
    record, start = "", 0
    for number, line in _lines(text, shown):
        if title := TITLE.match(line):
            yield Row(number, [line.strip()])
            keys, record = [], ""
            if title[1].upper().split() == ["ELEMENT", "FORCES", "-", "FRAMES"]:
                headings = _model_headings(text, Place(shown, number))
                keys = [heading.split()[0].casefold() for heading in headings]
                yield Row(number, headings)
        elif line.strip().upper() == "END TABLE DATA":
            keys = []
        elif keys:
            record, start = f"{record} {line}", start if record else number
            if line.endswith(" _") and len(record) < _LONGEST_LINE:
                continue
            fields = {key.casefold(): quoted or bare for key, quoted, bare in _PAIR.findall(record)}
            yield Row(start, [fields.get(key, "") for key in keys])
            record = ""
    if record or keys:
        cause = "the file ends inside its force table, with no END TABLE DATA"
        raise InputError(cause, "it was cut short: export it again.", Place(shown, start))


def _model_headings(text: str, place: Place) -> list[str]:
    units = _UNITS.search(text)
    if units is None:
        raise InputError("the file does not state its units", "export the table PROGRAM CONTROL with it.", place)
    force, length = units.groups()
    return [
        *_MODEL_LABELS,
        f"Station ({length})",
        *(f"{name} ({force})" for name in ("P", "V2", "V3")),
        *(f"{name} ({force}-{length})" for name in ("T", "M2", "M3")),
    ]
