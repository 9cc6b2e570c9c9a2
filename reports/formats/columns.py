"""Column widths, settled here so that every format has the same, and WeasyPrint need not measure each cell."""

import math

from lastro.reports import document as d
from lastro.reports.fonts import text_width

# In ems of a table's type.
_PAGE = 58.0
_PADDING = 1.3
_BAR = 5.6
_LONGEST_WORD = 10.5
_BOLD = 1.1
_ROWS_MEASURED = 300


def shares(table: d.Table, room: float = 1) -> list[float]:
    """Each column's part of the width: as the table says, or else enough for its longest word and then by its text."""
    widths = [column.share for column in table.columns]
    if not all(widths):
        least, lengths = zip(*(_measure(table, index) for index in range(len(widths))), strict=True)
        widths = list(least)
        usual = [sum(cells) / len(cells) for cells in lengths]
        # One long cell widens its column only when most cells of the others have their room.
        for part in (0.75, 1):
            wanted = [cells[math.ceil(part * len(cells)) - 1] for cells in lengths]
            widths = _widened(widths, wanted, usual, _PAGE * room)
    total = sum(widths)
    return [width / total for width in widths]


def _widened(widths: list[float], wanted: list[float], usual: list[float], whole: float) -> list[float]:
    """Those that ask little are served whole first, and the others share the rest by their usual length."""
    asked = [max(want - width, 0) for want, width in zip(wanted, widths, strict=True)]
    spare, claims, widths = max(whole - sum(widths), 0), sum(usual), list(widths)
    for index in sorted(range(len(widths)), key=lambda index: asked[index] / usual[index]):
        extra = min(asked[index], spare * usual[index] / claims)
        widths[index] += extra
        spare, claims = spare - extra, claims - usual[index]
    return widths


def _words(text: str) -> list[str]:
    """A short text is not broken at all."""
    return [text] if len(text) < 15 else text.replace("-", "- ").split()


def _measure(table: d.Table, index: int) -> tuple[float, list[float]]:
    """The least width that breaks no word, and the width of each cell on one line, from the shortest."""
    title = table.columns[index].title
    least = max((text_width(word) * _BOLD for word in _words(title)), default=0)
    whole = [text_width(title) * _BOLD]
    sample = [*table.rows[:: len(table.rows) // _ROWS_MEASURED + 1], *[row for row in table.rows if row.alert][:20]]
    for cell in (row.cells[index] for row in sample if len(row.cells) == len(table.columns)):
        text = d.text_of(cell)
        weight = _BOLD if isinstance(cell, d.Span) and cell.style == "strong" else 1
        extra = _BAR * isinstance(cell, d.Gauge)
        least = max(least, min(weight * max(map(text_width, _words(text)), default=0) + extra, _LONGEST_WORD))
        whole.append(weight * max(map(text_width, text.split("\n"))) + extra)
    return least + _PADDING, [width + _PADDING for width in sorted(whole)]


def field_shares(count: int) -> list[float]:
    """The same for a row of the title block, whose first field takes half of it."""
    return [1.0] if count == 1 else [0.5, *[0.5 / (count - 1)] * (count - 1)]
