import datetime

import pytest

from lastro.engine.document import Word
from lastro.grammar.errors import InputError
from lastro.project.exports.members import read_members


def plain(node):
    return node.text if isinstance(node, Word) else {key: plain(value) for key, value in node.values.items()}


def test_a_row_is_a_member(sample):
    members = read_members(f"Peças\n\n{sample('members.csv')}".encode("cp1252"), "m.csv")
    assert plain(members) == {
        "V1": {"section": "W 250 x 32,7", "material": "A572-50", "L": "4,5 m", "Lb": "150 cm", "bars": "1, 2, 10-12"},
        "T1": {
            "section": 'L 2" x 1/4"',
            "material": "A36",
            "L": "2 m",
            "forces": {"N": "-20,5 kN"},
            "bolts": {"count": "3", "diameter": '3/4"'},
        },
    }
    assert str(members.values["T1"].values["L"].place) == "m.csv:5:4"


def test_a_workbook_with_a_row_of_units(workbook):
    data = workbook(Notes=[["x"]], Bars=[["Nome", "L", "bars"], ["", "m", "-"], [12, 1.234, 7]])
    warnings = []
    members = read_members(data, "m.xlsx", warnings)
    assert warnings == ["m.xlsx [Notes]: not read, since it has no 'name' column"]
    assert plain(members) == {"12": {"L": "1,234 m", "bars": "7"}}
    assert str(members.places["12"]) == "m.xlsx [Bars]:3"


def test_the_column_settles_a_thousands_separator_with_units_in_the_cells():
    members = plain(read_members(b"name;L\nA;1.234 mm\nB;2,5 m", "m.csv"))
    assert members["A"]["L"] == "1234 mm"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name;L (mm);Kx\nA;1.234;0,7", "m.csv:2: '1.234' is ambiguous"),
        ("name;L\nA;1 m\nA;2 m", "m.csv:3: member 'A' is repeated"),
        ("name;L\n;1 m", "m.csv:2: this row has no name"),
        ("name;L;L\nA;1 m;2 m", "two columns"),
        ("name;;L\nA;1;2 m", "no key"),
        ("name,L (m)\nA,2,5", "3 cells"),
        ("name;Kx\nA;#REF!", "#REF!"),
        ("section;L\nW;1 m", "'name' column"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        read_members(text.encode(), "m.csv")


def test_a_range_that_excel_took_for_a_date(workbook):
    with pytest.raises(InputError, match="into a date"):
        read_members(workbook(S=[["name", "bars"], ["A", datetime.date(2025, 3, 1)]]), "m.xlsx")
