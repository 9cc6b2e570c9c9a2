"""A long column of numbers: kept as text until the whole table has shown its decimal mark, then read in bulk."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from lastro.grammar.delimited import Marks, is_number, marks_shown, read_number, split_figure
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.grammar.units import Unit, parse_unit
from lastro.project.exports.table import Floats, Indexes

_PLAIN = b"0123456789+-eE., \n"
_LARGEST = 1e30
_PROBE = 50


class _Piece(NamedTuple):
    """`text` has a cell a line. `native` are a workbook's numeric cells (NaN at the others)."""

    text: str
    native: Floats | None = None


def looks_numeric(cells: Sequence[object]) -> bool:
    """A quick test that no cell is empty or a word."""
    try:
        return "" not in cells and _is_plain("\n".join(cells))  # type: ignore[arg-type]
    except TypeError:
        return set(map(type, cells)) <= {float, int}


def is_numeric(cell: object) -> bool:
    return is_number(cell.strip()) if isinstance(cell, str) else type(cell) in (float, int)


def _is_plain(text: str) -> bool:
    return text.isascii() and not text.encode().translate(None, _PLAIN)


class NumberColumn:
    """Values come out in `unit`, which a cell may override. With `no_unit`, a bare number raises that error."""

    def __init__(self, unit: Unit, no_unit: InputError | None = None) -> None:
        self.unit, self._no_unit = unit, no_unit
        self.marks = frozenset[str]()
        self._pieces: list[_Piece] = []

    def extend(self, cells: Sequence[object]) -> None:
        native = None
        try:
            text = "\n".join(cells)  # type: ignore[arg-type]
        except TypeError:
            native = np.array([cell if type(cell) in (float, int) else np.nan for cell in cells], dtype=float)
            others = np.flatnonzero(np.isnan(native)).tolist()
            text = "\n".join(str(cells[index]).replace("\n", "¶") for index in others)
        else:
            if text.count("\n") != len(cells) - 1:
                text = "\n".join(str(cell).replace("\n", "¶") for cell in cells)
        self._pieces.append(_Piece(text := text.replace("−", "-"), native))
        self._note_marks(text)

    def _note_marks(self, text: str) -> None:
        present = {mark for mark in ".," if mark in text}
        if len(present) == 1 and not present <= self.marks:
            self.marks |= marks_shown(cell.strip() for cell in text.split("\n", _PROBE)[:_PROBE])
        # Only a mark that is not yet known as the decimal one can add evidence. A cell such as 1.234.567 in a column
        # of decimal points is refused when it is read.
        if not present <= self.marks:
            cells = map(str.strip, set(text.split("\n")))
            self.marks |= marks_shown(cells if _is_plain(text) else (split_figure(cell)[0] or cell for cell in cells))

    def values(self, marks: Marks, place: Callable[[int], Place]) -> Floats:
        """NaN where a cell is empty. `place` locates a row, for errors."""
        parts: list[Floats] = []
        start = 0
        for text, native in self._pieces:
            rows = np.arange(text.count("\n") + 1) if native is None else np.flatnonzero(np.isnan(native))
            read = self._read(text, marks, place, rows + start) if len(rows) else np.empty(0)
            if native is not None:
                if self._no_unit and np.nan_to_num(native).any():
                    raise self._no_unit
                _refuse_suspect(native, text, place, start)
                native[rows] = read
            parts.append(read if native is None else native)
            start += len(parts[-1])
        self._pieces.clear()
        return np.concatenate(parts)

    def _read(self, text: str, marks: Marks, place: Callable[[int], Place], rows: Indexes) -> Floats:
        if not self._no_unit and (values := _read_in_bulk(text, marks.decimal)) is not None:
            return values
        cells = text.split("\n")
        known = {}
        for cell in dict.fromkeys(cells):
            try:
                known[cell] = self._read_cell(cell.strip(), marks) if cell.strip() else np.nan
            except InputError as error:
                raise error.at(place(int(rows[cells.index(cell)]))) from None
        return np.fromiter(map(known.__getitem__, cells), float, len(cells))

    def _read_cell(self, cell: str, marks: Marks) -> float:
        figure, written = split_figure(cell)
        if not (figure and written):
            value = read_number(cell, marks)
            if value and self._no_unit:
                raise self._no_unit
            return value
        unit = parse_unit(written)
        if unit.dimension != self.unit.dimension:
            raise InputError(f"'{cell}' does not convert to {self.unit.text}", "check the cell's unit and its column.")
        return read_number(figure, marks) * float(unit.factor / self.unit.factor)


def _read_in_bulk(text: str, decimal: str) -> Floats | None:
    """None unless every cell is a plain number with that decimal mark."""
    if not text.strip() or not _is_plain(text) or any(mark != decimal for mark in ".," if mark in text):
        return None
    try:
        values = np.loadtxt([text.replace(",", ".").replace("\n", ";")], delimiter=";", comments=None, ndmin=1)
    except ValueError:
        return None
    return values if np.abs(values).max() <= _LARGEST else None


def _refuse_suspect(native: Floats, text: str, place: Callable[[int], Place], start: int) -> None:
    if (beyond := np.abs(native) > _LARGEST).any():
        raise InputError("a number in this row is out of range", "check it.", place(start + int(beyond.argmax())))
    # Pasted into an Excel with the other decimal mark, 0.604 stays as text and 14.371 becomes 14371.
    numbers = native[~np.isnan(native)]
    large = np.abs(native) >= 1000
    if large.any() and (numbers == np.round(numbers)).all() and marks_shown(text.split("\n")):
        cause = f"the column mixes decimals stored as text with whole numbers such as {native[large][0]:.0f}"
        remedy = "Excel may have taken a decimal mark for a thousands separator: give the exported file itself."
        raise InputError(cause, remedy, place(start + int(large.argmax())))
