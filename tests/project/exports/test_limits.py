import io
import zipfile

import pytest

from lastro.grammar.errors import InputError
from lastro.project.exports import reader, scanner
from lastro.project.exports import workbook as workbooks
from lastro.project.exports.reader import read_force_table

SHEET = "xl/worksheets/sheet1.xml"
CELL = b'<c r="C2"><v>5</v></c>'


@pytest.fixture
def altered(workbook):
    def alter(part, old, new):
        stream = io.BytesIO()
        original = zipfile.ZipFile(io.BytesIO(workbook(S=[["bar", "case", "N (kN)", "Vy (kN)"], [1, "a", 5, 1]])))
        with original, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            assert old in original.read(part)
            for name in original.namelist():
                archive.writestr(name, original.read(name).replace(old, new) if name == part else original.read(name))
        return stream.getvalue()

    return alter


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        (b'<c r="XFD1048576"><v>5</v></c>', "limit of 12,000,000 cells"),
        (b"<c s='0' r = 'XFD1048576'><v>5</v></c>", "limit of 12,000,000 cells"),
        (b'<c r="C2" r="XFD1048576"><v>5</v></c>', "limit of 12,000,000 cells"),
        (b'<c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "'#DIV/0!' is not a number"),
        (b'<c r="C2"><f>2+3</f><v></v></c>', "UNCALCULATED"),
        (b'<c r="C2"><v>5</c>', "damaged"),
    ],
)
def test_faulty_cells_are_refused(altered, new, cause):
    with pytest.raises(InputError, match=cause):
        read_force_table(altered(SHEET, CELL, new), "f")


@pytest.mark.parametrize("new", [b"<c><v>5</v></c>", b'<c r="C2"><f>2+3</f><v>5</v></c>'])
def test_other_ways_to_write_a_cell(altered, new):
    assert read_force_table(altered(SHEET, CELL, new), "f").forces[0].tolist() == [5]


def test_a_far_cell_that_is_only_formatted_is_harmless(altered):
    far = b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    assert len(read_force_table(altered(SHEET, b"</sheetData>", far), "f")) == 1


def test_a_zip_bomb_is_refused_unopened(altered):
    with pytest.raises(InputError, match="times its size"):
        read_force_table(altered(SHEET, CELL, b" " * 20_000_000), "f")


def test_a_long_string_in_many_cells_is_refused(workbook, monkeypatch):
    monkeypatch.setattr(workbooks, "LARGEST_UNPACKED", 1_000_000)
    with pytest.raises(InputError, match="of text"):
        read_force_table(workbook(S=[["x" * 30_000] * 50]), "f")


@pytest.mark.parametrize("as_workbook", [False, True])
def test_the_row_limit_is_exact(monkeypatch, workbook, as_workbook):
    def table(count):
        rows = [["bar", "case", "N (kN)"], *[["1", "a", "5"]] * count]
        return workbook(S=rows) if as_workbook else "".join(",".join(row) + "\n" for row in rows).encode()

    for module in (reader, scanner):
        monkeypatch.setattr(module, "MOST_ROWS", 4000)
    assert len(read_force_table(table(4000), "f")) == 4000
    with pytest.raises(InputError, match="limit of 4,000 force rows"):
        read_force_table(table(4001), "f")


def test_an_endless_line_is_refused():
    with pytest.raises(InputError, match="a line is past the limit"):
        read_force_table(b"," * 1_000_000, "f")
