"""Members from a spreadsheet, a row each, as the entries that a project file would have held."""

import re
from collections.abc import Iterator, Sequence

from lastro.engine.document import MOST_ENTRIES, Entries, Word
from lastro.engine.fields import fold, placed, recognise
from lastro.grammar.delimited import (
    Marks,
    Row,
    find_delimiter,
    is_number,
    marks_shown,
    read_number,
    refuse_wider,
    split_figure,
    split_heading,
    split_rows,
)
from lastro.grammar.errors import InputError
from lastro.grammar.files import decode
from lastro.grammar.provenance import Place
from lastro.grammar.units import parse_unit
from lastro.project.exports.table import FORCES
from lastro.project.exports.workbook import cell_text, is_workbook, read_sheets

_NAME_HEADINGS = ("name", "member", "nome", "peca")
_TEXT_KEYS = ("section", "material", "bars", "group", "note", "standard")


class _Exact(str):
    """The text of a workbook's numeric cell, whose decimal mark is not in doubt."""


def read_members(data: bytes, shown: str, warnings: list[str] | None = None) -> Entries:
    """By name. A heading is a member's key, with `.` between levels (`bolts.count`) and perhaps a unit."""
    members = Entries({}, {}, Place(shown, 1))
    for sheet, delimiter, rows in _tables(data, shown):
        header = next((row for row in rows if _name_column(row) is not None), None)
        if header is not None:
            below = _below(header, rows, Place(shown, header.line, sheet=sheet))
            _add_members(members, header, below, Place(shown, header.line, sheet=sheet), delimiter)
        elif warnings is not None:
            warnings.append(f"{Place(shown, sheet=sheet)}: not read, since it has no 'name' column")
    if not members.values:
        remedy = "head the columns with a member's keys, as in: name; section; material; L (m); bars."
        raise InputError("found no members under a header that has a 'name' column", remedy, members.place)
    return members


def _tables(data: bytes, shown: str) -> Iterator[tuple[str, str, Iterator[Row]]]:
    if is_workbook(data, shown):
        for name, rows in read_sheets(data, shown):
            yield name, "", (row for line, cells in enumerate(rows, 1) if (row := _sheet_row(line, cells)).cells)
    else:
        text = decode(data, shown)
        delimiter = find_delimiter(text)
        yield "", delimiter, split_rows(text, delimiter, shown)


def _sheet_row(line: int, cells: Sequence[object]) -> Row:
    texts = [
        _Exact(cell_text(cell))
        if type(cell) in (float, int)
        else cell_text(cell)
        if isinstance(cell, str | bool)
        else f"#DATE {cell}"
        for cell in cells
    ]
    while texts and not texts[-1]:
        texts.pop()
    return Row(line, texts)


def _name_column(row: Row) -> int | None:
    if sum(map(bool, row.cells)) < 2:
        return None
    return next((column for column, cell in enumerate(row.cells) if fold(cell[:20]) in _NAME_HEADINGS), None)


def _below(header: Row, rows: Iterator[Row], place: Place) -> list[Row]:
    below: list[Row] = []
    for row in rows:
        refuse_wider(row, len(header.cells), place.file, place.sheet)
        if row.cells != header.cells:
            below.append(row)
        if len(below) > MOST_ENTRIES:
            raise InputError(f"past the limit of {MOST_ENTRIES:,} members", "split the project.", place)
    return below


def _add_members(members: Entries, header: Row, rows: list[Row], place: Place, delimiter: str) -> None:
    name_column = _name_column(header) or 0
    headings = [split_heading(cell) for cell in header.cells]
    if rows and not rows[0].cell(name_column) and all(_is_unit(cell) for cell in rows[0].cells if cell):
        units = rows.pop(0)
        headings = [(key, unit or units.cell(column).strip("()[]-")) for column, (key, unit) in enumerate(headings)]
    paths = {column: _path(key) for column, (key, _) in enumerate(headings) if column != name_column}
    shown = {
        column: marks_shown(_split_figure(row.cell(column))[0] for row in rows)
        for column, path in paths.items()
        if fold(path[-1]) not in _TEXT_KEYS
    }
    in_table = frozenset[str]().union(*shown.values())
    for row in rows:
        at = place._replace(line=row.line)
        name, member = row.cell(name_column), Entries({}, {}, at)
        with placed(at):
            _refuse_faulty(row.cells)
            if not name:
                raise InputError("this row has no name", "name the member, or delete the row.")
            if name in members.values:
                cause = f"member '{name}' is repeated: it is also at {members.places[name]}"
                raise InputError(cause, "give each member one row; several force sets go in a forces_file.")
            for column, path in paths.items():
                if text := row.cell(column):
                    if column in shown:
                        text = _quantity(text, headings[column][1], Marks(shown[column], in_table, delimiter))
                    _put(member, path, Word(str(text), at._replace(column=column + 1)), place)
        members.values[str(name)], members.places[str(name)] = member, at


def _is_unit(text: str) -> bool:
    try:
        return not is_number(text) and bool(text == "-" or parse_unit(text.strip("()[]")).text)
    except InputError:
        return False


def _path(key: str) -> list[str]:
    force = recognise(key, FORCES)
    return ["forces", force] if force else [part.strip() for part in key.split(".", 10)]


def _refuse_faulty(cells: list[str]) -> None:
    for cell in cells:
        if cell.startswith("#DATE "):
            cause = f"Excel has turned a cell of this row into a date ({cell.removeprefix('#DATE ')})"
            raise InputError(cause, "format the column as text and type it again.")
        if re.fullmatch(r"#[A-Z/0 ]+[!?]|#N/[AD]|#UNCALCULATED FORMULA", cell):
            raise InputError(f"a cell of this row holds {cell}", "recalculate the sheet and save it again.")


def _split_figure(text: str) -> tuple[str, str]:
    return ("", text) if isinstance(text, _Exact) else split_figure(text)


def _quantity(text: str, unit: str, marks: Marks) -> str:
    """The cell with no doubt left in its number, and with the heading's unit unless it has its own."""
    figure, rest = _split_figure(text)
    if figure:
        return f"{_plain(read_number(figure, marks))} {rest or unit}".strip()
    if isinstance(text, _Exact):
        return f"{_plain(float(text))} {unit}".strip()
    return f"{text} {unit}".strip() if text[-1].isdigit() and not any(map(str.isalpha, text)) else text


def _plain(number: float) -> str:
    """With a decimal comma, which the project's reader never takes for a thousands separator."""
    return f"{number:.15g}".replace(".", ",")


def _put(entries: Entries, path: list[str], word: Word, header: Place) -> None:
    header = header._replace(column=word.place.column)
    if not all(path):
        raise InputError("a column that holds values has no key for a heading", "name it, or remove it.", header)
    for key in path[:-1]:
        inner = entries.values.setdefault(key, Entries({}, {}, word.place))
        entries.places.setdefault(key, header)
        if not isinstance(inner, Entries):
            raise InputError(f"'{key}' is given both whole and by its parts", "fill in one or the other.", word.place)
        entries = inner
    if path[-1] in entries.values:
        raise InputError(f"'{'.'.join(path)}' is given in two columns", "fill in only one.", word.place)
    entries.values[path[-1]], entries.places[path[-1]] = word, header
