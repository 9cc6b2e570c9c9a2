"""The parts beside the checks: actions, combinations, beams, the section search, the wind, the take-off."""

from collections.abc import Iterable, Iterator

from lastro.design import result as r
from lastro.engine.trace import Step, chain
from lastro.grammar.units import Unit
from lastro.reports.document import Block, Column, Math, Paragraph, Rich, Row, Span, Table, text_of
from lastro.reports.maths.nodes import Value
from lastro.reports.maths.rounding import quantity
from lastro.reports.memorial.pictures import drawing_picture
from lastro.reports.memorial.scribe import Scribe, is_number, value_text
from lastro.reports.memorial.sheets import Sheets

# A table with so many rows for each column, and so narrow in letters, is set in two halves side by side.
_MANY_ROWS, _NARROW = 3, 62


def steps_of(exhibits: Iterable[r.Exhibit], seen: set[Step] | None = None) -> list[Step]:
    return list(chain((step for exhibit in exhibits for step in exhibit.steps), seen))


def exhibit_blocks(exhibit: r.Exhibit, sheets: Sheets, data: Iterable[Block] = ()) -> Iterator[Block]:
    """All of it but its heading."""
    yield from map(Paragraph, exhibit.paragraphs)
    yield from data
    yield from sheets.write(exhibit.steps)
    for part in exhibit.content:
        yield _table(part, sheets.scribe) if isinstance(part, r.Table) else drawing_picture(part)


def _table(table: r.Table, scribe: Scribe) -> Table:
    rows = [Row([_cell(cell, scribe) for cell in row]) for row in table.rows]
    columns = []
    for index, title in enumerate(table.header):
        cells = [row.cells[index] for row in rows if index < len(row.cells)]
        figures = any(isinstance(cell, Math) for cell in cells) and all(
            isinstance(cell, Math) or len(text_of(cell)) < 2 for cell in cells
        )
        columns.append(Column(title, align="right" if figures else "left"))
    if len(rows) >= _MANY_ROWS * len(columns) and all(
        sum(len(text_of(cell)) + 2 for cell in row.cells) <= _NARROW for row in rows
    ):
        half = (len(rows) + 1) // 2
        rest = [*(row.cells for row in rows[half:]), [""] * len(columns)]
        rows = [Row((*left.cells, *right)) for left, right in zip(rows[:half], rest, strict=False)]
        columns *= 2
    return Table(columns, rows, table.title, table.note)


def _cell(cell: str | Step | tuple[float, Unit], scribe: Scribe) -> Rich:
    if isinstance(cell, str):
        return cell
    if not isinstance(cell, Step):
        return Math((Value(quantity(*cell)),))
    text, link = value_text(cell), scribe.link(cell)
    return Math((Value(text, link),)) if is_number(cell) else Span(text, link=link)
