import pytest
from hypothesis import given
from hypothesis import strategies as st

from lastro.grammar.delimited import read_table, split_heading
from lastro.grammar.errors import InputError


def columns(text, encoding="utf-8"):
    table = read_table(text.encode(encoding), "t.csv")
    header = next(row for row in table.rows if row.cells[0] == "name")
    return list(table.numbers(table.below(header), range(1, len(header.cells))).values())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "name,a,b\nVão,1.5,-2\n",
        "name;a;b\r\nVão;1,5;-2\r\n",
        "name\ta\tb\rVão\t1,5\t–2",
        "sep=;\nname;a;b\nVão;1,5;-2",
        "Obra 12, galpão, rev. B\n\n;;\nname;a;b;;\n\nVão;1,5;-2;;\n;;\n",
        'name, a, b\n"Vão; 1, 2" , "1,5" , -2\n',
        'name;a;b\nL 3/4";15E-1;-2,\nname;a;b\n',
    ],
)
def test_saved_forms_give_the_same_numbers(text, encoding):
    assert columns(text, encoding) == [[1.5], [-2]]


def test_rows_keep_their_lines():
    table = read_table(b'sep=,\ntitle\n\n"a\nb",c\nd,e\n', "t.csv")
    assert table.rows == [(2, ["title"]), (4, ["a\nb", "c"]), (6, ["d", "e"])]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name;a\nx;1.234\ny;0,5", [[1234, 0.5]]),
        ("name;a\nx;1.234\ny;0.5", [[1.234, 0.5]]),
        ("name;a\nx;1.234\ny;1.234.567", [[1234, 1234567]]),
        ("name;a\nx;1,234\ny;", [[1.234, None]]),
        ("name,a\nx,1.234", [[1.234]]),
        ("name\ta\tb\nx\t1.234\t0.5", [[1.234], [0.5]]),
        ("name;a\nx;1.234,5\ny;−1\u00a0234,5", [[1234.5, -1234.5]]),
        ("name;a\nx;1,5\ny;2.5", [[1.5, 2.5]]),
    ],
)
def test_the_column_then_the_table_settles_the_mark(text, expected):
    assert columns(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name;a;b\nx;1.234;0,5", "ambiguous"),
        ("name;a\nx;1.234", "ambiguous"),
        ("name\ta\nx\t1,234", "ambiguous"),
        ('name,a\nx,"1,234"', "ambiguous"),
        ("name;a\nx;1.234\ny;0,5\nz;0.5", "ambiguous"),
        ("name;a\nx;1.234.567\ny;0.5", "ambiguous"),
        ("name,a\nx,1,5", "3 cells"),
        ("name,a\nx,nan", "not a number"),
        ("name,a\nx,1_0", "not a number"),
        ("name;a\nx;1.2.3", "not a number"),
        ("name,a\nx,1e999", "out of range"),
        ('name,a\n"x,1\ny,2', "quotation mark"),
    ],
)
def test_doubts_are_refused_with_their_line(text, cause):
    with pytest.raises(InputError, match=cause) as caught:
        columns(text)
    assert caught.value.place[:2] == ("t.csv", 2)


@pytest.mark.parametrize("heading", ["N (kN)", " N[ kN ] ", "N\nkN", "N\n(kN)"])
def test_heading_with_unit(heading):
    assert split_heading(heading) == ("N", "kN")


@given(st.lists(st.floats(-1e9, 1e9), min_size=1, max_size=8), st.sampled_from([",.", ";,"]))
def test_numbers_come_back(values, form):
    delimiter, mark = form
    text = f"name{delimiter}a\n" + "".join(f"x{delimiter}{repr(value).replace('.', mark)}\n" for value in values)
    assert columns(text) == [values]
