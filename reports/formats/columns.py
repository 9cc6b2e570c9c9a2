"""Column widths, settled here so that every format has the same, and WeasyPrint need not measure each cell."""

from lastro.reports import document as d
from lastro.reports.fonts import text_width

# In ems of a table's type.
_PAGE = 58.0
_PADDING = 1.3
_BAR = 5.6
_LONGEST_WORD = 13.0
_BOLD = 1.1
_ROWS_MEASURED = 300


def shares(table: d.Table, room: float = 1) -> list[float]:
    """Each column's part of the width: as the table says, or else enough for its longest word and then by its text."""
    widths = [column.share for column in table.columns]
    if not all(widths):
        least, most = zip(*(_measure(table, index) for index in range(len(widths))), strict=True)
        spare = max(_PAGE * room - sum(least), 0)
        widths = list(least)
        # Short columns are served whole first, and the long ones share what is left.
        order = sorted(range(len(widths)), key=lambda index: most[index] - least[index])
        for served, index in enumerate(order):
            extra = min(most[index] - least[index], spare / (len(order) - served))
            widths[index] += extra
            spare -= extra
    total = sum(widths)
    return [width / total for width in widths]


def _measure(table: d.Table, index: int) -> tuple[float, float]:
    title = table.columns[index].title
    least = max((text_width(word) * _BOLD for word in title.split()), default=0)
    most = text_width(title) * _BOLD
    sample = [*table.rows[:: len(table.rows) // _ROWS_MEASURED + 1], *[row for row in table.rows if row.alert][:20]]
    for cell in (row.cells[index] for row in sample if index < len(row.cells)):
        text = d.text_of(cell)
        weight = _BOLD if isinstance(cell, d.Span) and cell.style == "strong" else 1
        extra = _BAR * isinstance(cell, d.Gauge)
        words = [text] if len(text) < 14 else text.split()
        least = max(least, min(weight * max(map(text_width, words), default=0) + extra, _LONGEST_WORD))
        most = max(most, weight * max(map(text_width, text.split("\n"))) + extra)
    return least + _PADDING, max(least, most) + _PADDING


def field_shares(count: int) -> list[float]:
    """The same for a row of the title block, whose first field takes half of it."""
    return [1.0] if count == 1 else [0.5, *[0.5 / (count - 1)] * (count - 1)]
