"""Tables of text as spreadsheets and people save them: rows with their lines, and columns of numbers."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from lastro.grammar.errors import InputError
from lastro.grammar.files import decode
from lastro.grammar.provenance import Place

_DECLARED = re.compile(r'[ ]*"?sep=([;,\t|])"?[;,\t ]*(?=\n|$)', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^;,\t \n])"[^"\n]*"')
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_SAMPLE = 20_000
_SIGNS = str.maketrans({**dict.fromkeys("−–—‐‑", "-"), **dict.fromkeys("\u00a0\u202f\u2009\u2007", " "), "\u200b": ""})
_NUMBER = re.compile(
    r"([-+]?) ?(\d{1,3}(?: \d{3})+(?:[.,]\d*)?|\d[\d.,]*|[.,]\d+)([eE][-+]?\d{1,3})?",
    re.ASCII,
)
# By decimal mark: the numbers whose thousands are set off by the other mark.
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
    ".": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
}
_OTHER = {",": ".", ".": ","}
_HEADING = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]", re.DOTALL)
_FIGURE = re.compile(r"([-+−–]?[\d.,][\d.,\s]*(?:[eE][-+]?\d+)?)(.*)", re.DOTALL)
_LONGEST = 60
_LARGEST = 1e30


class Row(NamedTuple):
    """Cells with no spaces around them; `line` is where the row starts, from 1."""

    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Table(NamedTuple):
    """Every row that is not empty, titles included: the caller knows its header when it sees it."""

    shown: str
    delimiter: str
    rows: list[Row]

    def below(self, header: Row) -> list[Row]:
        """The rows under `header`, less its repeats. One that is wider than the header is refused."""
        rows = [row for row in self.rows if row.line > header.line and row.cells != header.cells]
        for row in rows:
            refuse_wider(row, len(header.cells), self.shown)
        return rows

    def numbers(self, rows: Sequence[Row], columns: Iterable[int]) -> dict[int, list[float | None]]:
        """Those columns of `rows` as numbers, None where a cell is empty. Give them all: one may settle another."""
        shown = {column: marks_shown(row.cell(column) for row in rows) for column in columns}
        in_table = frozenset[str]().union(*shown.values())
        numbers: dict[int, list[float | None]] = {column: [] for column in shown}
        for row in rows:
            for column, values in numbers.items():
                try:
                    text = row.cell(column)
                    values.append(read_number(text, Marks(shown[column], in_table, self.delimiter)) if text else None)
                except InputError as error:
                    raise error.at(Place(self.shown, row.line)) from None
        return numbers


class Marks(NamedTuple):
    """What may settle `1.234`: the decimal marks that its column and its table show, and the file's delimiter."""

    column: frozenset[str]
    table: frozenset[str]
    delimiter: str = ""

    @property
    def decimal(self) -> str:
        """The mark that is known to be the decimal one, or ''."""
        shown = self.column or self.table
        if shown:
            return next(iter(shown)) if len(shown) == 1 else ""
        return {",": ".", ";": ","}.get(self.delimiter, "")


def read_table(data: bytes, shown: str) -> Table:
    """The rows of a CSV or tab-separated file. `shown` names it in errors."""
    text = decode(data, shown)
    delimiter = find_delimiter(text)
    return Table(shown, delimiter, list(split_rows(text, delimiter, shown)))


def find_delimiter(text: str) -> str:
    """The one that a `sep=` line declares, or else the one that splits the most lines into the most cells."""
    if declared := _DECLARED.match(text):
        return declared[1]
    lines = _QUOTED.sub("x", text.lstrip()[:_SAMPLE]).split("\n")
    # Beside a semicolon or a tab, a comma between digits is a decimal mark.
    lines = [re.sub(r"(?<=\d),(?=\d)", "", line) if ";" in line or "\t" in line.strip() else line for line in lines]

    def score(delimiter: str) -> int:
        counts = [line.strip().count(delimiter) for line in lines]
        return sum(counts) * sum(map(bool, counts))

    return max("\t;,", key=score)


def split_rows(text: str, delimiter: str, shown: str, first_line: int = 1) -> Iterator[Row]:
    """The rows that are not empty, one at a time, without their trailing empty cells."""
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    lines: Iterator[str] = (match[0] for match in _LINE.finditer(text))
    if '" ' in text:
        padding = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
        lines = (padding.sub('"', line) for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for cells in reader:
            if row := tidy_row(line, cells):
                yield row
            line = first_line + reader.line_num
    except csv.Error:
        cause = "a quotation mark in this row is not closed, or a cell is too long"
        raise InputError(cause, 'close it; inside quotes, write a quotation mark as "".', Place(shown, line)) from None


def tidy_row(line: int, cells: Iterable[str]) -> Row | None:
    """None when every cell is empty."""
    kept = [cell.strip() for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return Row(line, kept) if kept else None


def refuse_wider(row: Row, width: int, shown: str, sheet: str = "") -> None:
    """Cells past the header mean that the row's values stand under the wrong headings."""
    if len(row.cells) > width:
        cause = f"this row has {len(row.cells)} cells, but the header has {width}"
        remedy = "give every column a heading; with decimal commas, separate the cells with ';' or quote them."
        raise InputError(cause, remedy, Place(shown, row.line, sheet=sheet))


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit (or '') of `N (kN)` or `N [kN]`, or of a name with its unit on a second line."""
    match = _HEADING.fullmatch(heading.strip()[:200])
    name, unit = (match[1], match[2]) if match else heading.strip().partition("\n")[::2]
    return " ".join(name.split()), unit.strip()


def split_figure(text: str) -> tuple[str, str]:
    """The plain number that a cell starts with (or ''), and the rest. `1.1/2"` is a fraction, not a number."""
    match = _FIGURE.fullmatch(text) if len(text) <= _LONGEST else None
    if match is None or not is_number(match[1].strip()) or match[2].startswith(("/", "-", ";")):
        return "", text
    return match[1].strip(), match[2].strip()


def marks_shown(cells: Iterable[str]) -> frozenset[str]:
    """The decimal marks that these cells prove: `0,5`, `1.234,5` and `1.234.567` prove the comma, `1.234` nothing."""
    shown = set()
    for cell in set(cells):
        if ("." in cell or "," in cell) and (match := _match(cell)):
            marks = _possible_marks(match)
            if len(marks) == 1:
                shown.add(marks)
    return frozenset(shown)


def is_number(text: str) -> bool:
    match = _match(text)
    return match is not None and bool(_possible_marks(match))


def read_number(text: str, marks: Marks) -> float:
    """The cell's value. Only its own column can make the mark of `1.234` a thousands separator."""
    match = _match(text)
    possible = _possible_marks(match) if match else ""
    if match is None or not possible:
        raise InputError(f"'{text[:40]}' is not a number", "write a plain number, as in -12,5 or -12.5.")
    digits = match[2].replace(" ", "")
    mark = possible if len(possible) == 1 else marks.decimal or "."
    separated = _OTHER[mark] in digits
    undecided = len(possible) == 2 and not marks.decimal and not digits.isdigit()
    if undecided or (separated and marks.column != {mark}):
        cause = f"'{text}' is ambiguous: its column does not tell the decimal mark from a thousands separator"
        remedy = "use one decimal mark and no thousands separator; if this is a decimal mark, add a final zero."
        raise InputError(cause, remedy)
    value = float(match[1] + digits.replace(_OTHER[mark], "").replace(",", ".") + (match[3] or ""))
    if abs(value) > _LARGEST:
        raise InputError(f"'{text}' is out of range", "check its exponent.")
    return value


def _match(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    return _NUMBER.fullmatch(text if text.isascii() else text.translate(_SIGNS).strip())


def _possible_marks(match: re.Match[str]) -> str:
    """The decimal marks under which the digits are a number."""
    digits = match[2]
    return "".join(
        mark
        for mark, other in _OTHER.items()
        if (other not in digits and digits.count(mark) <= 1) or (not match[3] and _GROUPED[mark].fullmatch(digits))
    )
