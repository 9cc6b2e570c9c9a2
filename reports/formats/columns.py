"""Column widths, settled here so that every format has the same, and WeasyPrint need not measure each cell."""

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
        least, most, usual = zip(*(_measure(table, index) for index in range(len(widths))), strict=True)
        spare, claims = max(_PAGE * room - sum(least), 0), sum(usual)
        widths = list(least)
        # Those that ask little are served whole first, and the others share the rest by their usual length.
        for index in sorted(range(len(widths)), key=lambda index: (most[index] - least[index]) / usual[index]):
            extra = min(most[index] - least[index], spare * usual[index] / claims)
            widths[index] += extra
            spare, claims = spare - extra, claims - usual[index]
    total = sum(widths)
    return [width / total for width in widths]


def _measure(table: d.Table, index: int) -> tuple[float, float, float]:
    """The least width that breaks no word, the width that breaks no line, and the mean width of a cell."""
    title = table.columns[index].title
    least = max((text_width(word) * _BOLD for word in title.split()), default=0)
    whole = [text_width(title) * _BOLD]
    sample = [*table.rows[:: len(table.rows) // _ROWS_MEASURED + 1], *[row for row in table.rows if row.alert][:20]]
    for cell in (row.cells[index] for row in sample if len(row.cells) == len(table.columns)):
        text = d.text_of(cell)
        weight = _BOLD if isinstance(cell, d.Span) and cell.style == "strong" else 1
        extra = _BAR * isinstance(cell, d.Gauge)
        words = [text] if len(text) < 14 else text.replace("-", "- ").split()
        least = max(least, min(weight * max(map(text_width, words), default=0) + extra, _LONGEST_WORD))
        whole.append(weight * max(map(text_width, text.split("\n"))) + extra)
    return least + _PADDING, max(least, *whole) + _PADDING, sum(whole) / len(whole) + _PADDING


def field_shares(count: int) -> list[float]:
    """The same for a row of the title block, whose first field takes half of it."""
    return [1.0] if count == 1 else [0.5, *[0.5 / (count - 1)] * (count - 1)]
