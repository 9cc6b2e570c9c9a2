"""Walking down a sheet or a text: titles, headers, units and the rows of each force table."""

import re
from collections.abc import Sequence

import numpy as np

from lastro.grammar.delimited import Row, is_number, refuse_wider
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Place
from lastro.project.exports.block import Block, Columns, Findings
from lastro.project.exports.headers import ROBOT, Header, other_table, recognise
from lastro.project.exports.numbers import is_numeric, looks_numeric
from lastro.project.exports.table import FORCES, MOST_ROWS, Note, listed
from lastro.project.exports.text import TITLE
from lastro.project.exports.workbook import cell_text

_BATCH = 20_000
_WIDEST_HEADER = 500


def too_many_rows(shown: str) -> InputError:
    remedy = "export only the design combinations, or split the bars between projects."
    return InputError(f"the file is past the limit of {MOST_ROWS:,} force rows", remedy, Place(shown))


class Scanner:
    """Feed it rows, or whole columns where they are regular; it leaves `blocks` and the names of `other_tables`."""

    def __init__(self, shown: str) -> None:
        self.shown = shown
        self.findings = Findings()
        self.blocks: list[Block] = []
        self.other_tables: list[str] = []
        self.rows = 0
        self._sheet = self._delimiter = self._title = ""
        self._header: Header | None = None
        self._header_line = 0
        self._block: Block | None = None
        self._probe = 0
        self._waiting: list[tuple[int, Sequence[object]]] = []
        self._remarks: list[int] = []

    @property
    def in_table(self) -> bool:
        return self._block is not None

    def begin(self, sheet: str = "", delimiter: str = "") -> None:
        self._sheet, self._delimiter = sheet, delimiter

    def end(self) -> None:
        self._close()
        self._title = ""
        if self._remarks:
            rows = listed(self._remarks) + (f" [{self._sheet}]" if self._sheet else "")
            english = f"rows of text with no forces were skipped: {rows}"
            self.findings.warnings.append(Note(english, f"Linhas de texto sem esforços foram ignoradas: {rows}."))
            self._remarks = []

    def take_columns(self, first_line: int, columns: Columns | None) -> bool:
        """Whether these were all data rows of the current table, and so were taken."""
        if self._block is None or columns is None:
            return False
        width = len(self._block.header.headings)
        if len(columns) < width or any(map(any, columns[width:])) or not looks_numeric(columns[self._probe]):
            return False
        self._flush()
        self._count(len(columns[0]))
        self._block.extend(np.arange(first_line, first_line + len(columns[0])), columns)
        return True

    def take_row(self, line: int, cells: Sequence[object]) -> None:
        try:
            if self._block is None or self._probe >= len(cells) or not is_numeric(cells[self._probe]):
                texts = [cell_text(cell) for cell in cells]
                while texts and not texts[-1]:
                    texts.pop()
                if not texts or self._take_structure(line, texts) or self._header is None:
                    return
            self._take_data(line, cells)
        except InputError as error:
            raise error.at(Place(self.shown, line, sheet=self._sheet)) from None

    def _take_structure(self, line: int, texts: list[str]) -> bool:
        filled = [text for text in texts if text]
        if title := TITLE.match(filled[0]):
            self._close()
            self._title = " ".join(title[1].split())
            self.other_tables.append(self._title)
            return True
        if 1 < len(filled) <= _WIDEST_HEADER and sum(text[0].isalpha() for text in filled) > 1:
            if header := recognise(texts, self._title):
                self._close()
                self._header, self._header_line = header, line
                self._probe = min(column for role, column in header.columns.items() if role in FORCES)
                return True
            if not self._title and (name := other_table(texts)):
                self._close()
                self.other_tables.append(name)
        if self._header is None:
            return True
        if self._block is None and self._header.take_units(texts):
            return True
        if self._header.layout is ROBOT and any(text.endswith((">>", "<<")) for text in filled):
            cause = "this is Robot's Envelope view, which leaves out most combinations"
            raise InputError(cause, "export the table's Values tab.")
        if len(filled) == 1 and _is_remark(filled[0]):
            self._remarks.append(line)
            return True
        return False

    def _take_data(self, line: int, cells: Sequence[object]) -> None:
        assert self._header is not None
        if self._block is None:
            place = Place(self.shown, self._header_line, sheet=self._sheet)
            try:
                self._block = Block(self._header, place, self._delimiter, self.findings)
            except InputError as error:
                raise error.at(place) from None
            self.blocks.append(self._block)
        width = len(self._header.headings)
        # In a workbook a cell cannot slip into the next column, so a note beside the table is harmless.
        if len(cells) > width and not self._sheet:
            refuse_wider(Row(line, [str(cell) for cell in cells]), width, self.shown)
        self._waiting.append((line, cells if len(cells) == width else [*cells, *[""] * width][:width]))
        self._count(1)
        if len(self._waiting) >= _BATCH:
            self._flush()

    def _count(self, rows: int) -> None:
        self.rows += rows
        if self.rows > MOST_ROWS:
            raise too_many_rows(self.shown)

    def _flush(self) -> None:
        if self._block is not None and self._waiting:
            lines, rows = zip(*self._waiting, strict=True)
            self._waiting = []
            self._block.extend(np.array(lines, dtype=np.intp), list(zip(*rows, strict=True)))

    def _close(self) -> None:
        self._flush()
        self._header = self._block = None


def _is_remark(text: str) -> bool:
    """A caption or a footer, as opposed to a row that was cut short or has the wrong delimiter."""
    words = re.split(r"[\s;,]+", text[:500])
    if text.startswith("#"):
        return True
    return not any(map(str.isdigit, text)) or (" " in text and text[0].isalpha() and sum(map(is_number, words)) < 2)
