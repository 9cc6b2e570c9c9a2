import io
from pathlib import Path

import pytest
import xlsxwriter


@pytest.fixture
def sample():
    return lambda name: (Path(__file__).parent / "samples" / name).read_text(encoding="utf-8")


@pytest.fixture
def workbook():
    def build(**sheets):
        stream = io.BytesIO()
        with xlsxwriter.Workbook(stream, {"in_memory": True, "default_date_format": "d-mmm"}) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                for index, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                    sheet.write_row(index, 0, row)
        return stream.getvalue()

    return build
