import csv
import datetime
import io

import numpy as np
import pytest
import typer
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from lastro._cli.forces import forces
from lastro.grammar.delimited import find_delimiter
from lastro.grammar.errors import InputError
from lastro.project.exports.reader import read_force_table
from lastro.project.exports.stations import end_only_bars

BEAM = [[-20] * 3, [-1250, 1750, -1250], [150, 50, -50], [0.5] * 3, [-30, 0, 30], [25] * 3]
LAYOUTS = {
    "plain.csv": ("plain", [2, 3, 4]),
    "sap2000.csv": ("SAP2000", [4, 5, 6]),
    "sap2000_clipboard.txt": ("SAP2000", [9, 10, 11]),
    "sap2000_printed.txt": ("SAP2000", [8, 9, 10]),
    "sap2000.s2k": ("SAP2000", [4, 6, 8]),
    "etabs.csv": ("ETABS", [4, 5, 6]),
    "robot_en.csv": ("Robot", [2, 3, 4]),
    "robot_pt.csv": ("Robot", [2, 3, 4]),
}
CSI = "Frame,Station,OutputCase,CaseType,StepType,StepNum,P,V2,V3,T,M2,M3\n,m,,,,,Tonf,Tonf,Tonf,Tonf-m,Tonf-m,Tonf-m\n"


def read(text):
    return read_force_table(text.encode() if isinstance(text, str) else text, "f")


def assert_is_the_beam(table):
    assert table.bars == ("7",)
    assert [case.kind for case in table.cases] == ["combination"]
    assert table.station.tolist() == [0, 200, 400]
    assert table.forces.tolist() == BEAM


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_every_layout_gives_the_same_beam(sample, name, encoding):
    table = read(sample(name).replace("\n", "\r\n").encode(encoding))
    assert_is_the_beam(table)
    assert (table.layout.name, table.line.tolist()) == LAYOUTS[name]
    assert not table.warnings
    assert not len(end_only_bars(table))


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("change", [str.upper, str.lower, lambda text: f"Galpão, rev. 2\n\n{text}\n\n"])
def test_letter_case_and_titles_change_nothing(sample, name, change):
    assert_is_the_beam(read(change(sample(name))))


@pytest.mark.parametrize("name", [name for name in LAYOUTS if name.endswith(".csv")])
def test_workbooks_are_read_with_their_sheet_and_row(sample, workbook, name):
    def typed(cell):
        try:
            return float(cell.replace(",", "."))
        except ValueError:
            return cell

    rows = csv.reader(io.StringIO(sample(name)), delimiter=find_delimiter(sample(name)))
    cells = {index + 2: ["", *map(typed, row)] for index, row in enumerate(rows)}
    table = read(workbook(Notes=[["Read me"]], Empty=[], Forces=cells))
    assert_is_the_beam(table)
    assert str(table.place(0)) == f"f [Forces]:{LAYOUTS[name][1][0] + 2}"


def test_plain_columns_in_any_order_and_unit():
    table = read("Mx [tf.m];Caso;obs;N kgf;Barra\n−1,5;C1;;1.000,0;b1\n;c1;x;2;B1\n")
    assert table.forces[:2] == pytest.approx(np.array([[9.80665, 0.0196133], [-1470.9975, 0]]))
    assert (table.bars, len(table.cases)) == (("b1",), 1)
    assert np.isnan(table.station).all()
    assert [warning.english for warning in table.warnings] == [
        "columns that were not read: obs",
        "empty force cells were read as zero, in rows 3",
    ]


def test_a_first_row_of_ones_is_not_a_row_of_units():
    assert read("bar,case,N (kN)\nA,B,1\n").forces[0].tolist() == [1]
    assert read("bar,case,N,Mx\n,,kN,kN.m\nA,B,,1\n").forces[1].tolist() == [100]


def test_units_in_the_cells():
    table = read("bar;case;N;Mx (kN.m)\n1;a;1.234 kgf;2 kN.cm\n1;b;−2,5 kN;3\n1;c;0;0")
    assert table.forces[:2] == pytest.approx(np.array([[12.1014061, -2.5, 0], [2, 300, 0]]))


def test_kinds_of_case():
    cases = ["D,LinStatic,,", "M,LinModal,Mode,1", "B,LinBuckling,Mode,2", "C,Combination,Max,", "W,LinStatic,Step,2"]
    table = read(CSI + "".join(f"1,0,{case},1,0,0,0,0,0\n" for case in [*cases, "Old Min,,,", "H,LinModHist,Max,"]))
    assert [(case.label, case.kind) for case in table.cases] == [
        ("D", "unfactored"),
        ("M", "mode"),
        ("B", "mode"),
        ("C Max", "combination"),
        ("W #2", "unfactored"),
        ("Old Min", "unknown"),
        ("H Max", "unfactored"),
    ]
    assert table.forces[0, 0] == 9.80665


def test_a_renamed_export_keeps_its_kinds():
    rows = "1,D,LinStatic,,1\n1,M,LinModEigen,Mode,1\n1,C,ULS,,1"
    table = read(f"bar,case,Case Type,Step Type,N (kN)\n{rows}")
    assert [case.kind for case in table.cases] == ["unfactored", "mode", "combination"]


def test_robot_nodes_are_ends_and_compression_is_positive():
    table = read(
        "Barra/Nó/Caso;FX (kgf);FZ (kgf);MY (kgfm);Comprimento (m)\n"
        " 3/ 9/ 1;100;0;-100;2,5\n 3/ 9/ 8 (C) (CQC);0;0;0;2,5\n 3/ 4/ 1;100;0;0;2,5\n"
    )
    assert table.forces[:2, 0] == pytest.approx([-0.980665, -98.0665])
    assert table.station.tolist() == [0, 0, 250]
    assert [case[:2] for case in table.cases] == [("1", "unfactored"), ("8", "combination")]
    assert end_only_bars(table).tolist() == [0]
    assert "no MZ, FY, MX" in table.warnings[-1].english


def test_robot_modes():
    table = read("Bar/Node/Case/Mode;FX (kN)\n1/ 2/ 3/ 1;5\n1/ 2/ 4/ CQC;5\n1/ 2/ 5 (C)/;5\n")
    assert [case.kind for case in table.cases] == ["mode", "unknown", "combination"]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("bar,case,N\n1,a,5", 1, "'N' has no unit"),
        ("bar,case,N\n1,a,5 kN\n1,b,5", 1, "'N' has no unit"),
        ("bar,case,N\n1,a,5 m", 2, "does not convert"),
        ("bar,case,Mx (kN)\n1,a,5", 1, "does not convert"),
        ("bar,case,N (kN),Mz (kN.m)\n1,a,5,5", 1, "looks like a force"),
        ("bar,case,N (kN),V\n1,a,5,5", 1, "looks like a force"),
        ("bar,case,N (kN),n (tf)\n1,a,5,5", 1, "same thing"),
        ("bar,N (kN)\n1,5", 1, "no column case"),
        ("bar,case,N (kN)\n,,tf\n1,a,5", 2, "second unit"),
        ("bar,case,N (kN)\n1,a,5\n1,a,5,5", 3, "4 cells"),
        ("bar,case,N (kN)\n1,a,5\n1;a;5", 3, "names no case"),
        ("bar,case,N (kN)\n1,a,5\n,b,5", 3, "names no bar"),
        ("bar,case,N (kN)\n1,a,5\n1,b,", 3, "nothing under"),
        ("bar,case,N (kN)\n1,a,5\n1,b,inf", 3, "not a number"),
        ("bar,case,N (kN)\n1,a,5\n1,b,1e999", 3, "out of range"),
        ("bar;case;N (kN);Vy (kN)\n1;a;1.234;0,5", 2, "ambiguous"),
        (CSI + "1,0,C,Combination,,,1,0,0,0", 3, "nothing under 'M3'"),
        ("Frame,OutputCase,P,V2,V3\n1,C,1,0,0", 1, "no column M3"),
        ("TABLE:  Element Joint Forces - Frames\nFrame,Joint,F1,M2,M3\n", 0, "'Element Joint Forces - Frames'"),
        ("TABLE:  Design Forces - Beams\n" + CSI + "1,0,C,Combination,,,1,0,0,0,0,0", 0, "'Design Forces - Beams'"),
        ("Node/Case;FX (kN);FY (kN)\n1/ 1;5;5", 0, "reactions"),
        ("Bar/Node/Case;FX (kN)\n1/ 2/ 3 (C);5,0>>", 2, "Envelope"),
        ("Bar/Node/Case;FX (kN)\nMAX;5,0", 2, "Global extremes"),
        ("%HEADER\nNeutral file", 1, "Ftool"),
        ("", 1, "no table"),
        (b"\xd0\xcf\x11\xe0", 0, "old .xls"),
        (b"PK\x03\x04 cut", 0, "damaged"),
    ],
)
def test_refusals_name_their_cause_and_line(text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read(text)
    assert caught.value.place.line == line


def test_model_text_needs_its_units(sample):
    with pytest.raises(InputError, match="units"):
        read(sample("sap2000.s2k").replace("CurrUnits", "Other"))


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([[datetime.date(2025, 1, 1), "a", 1, 1]], "into a date"),
        ([[1, "a", "0.604", 1], [1, "b", -14371, 1]], "thousands separator"),
        ([[1, "a", True, 1]], "not a number"),
    ],
)
def test_cells_that_excel_spoiled(workbook, rows, cause):
    with pytest.raises(InputError, match=cause):
        read(workbook(S=[["bar", "case", "N (kN)", "Vy (kN)"], *rows]))


def long_table(changes):
    rows = [f"{row // 10};C{row % 10};{row},5;1" for row in range(12_000)]
    return "\n".join(["bar;case;N (kN);Vy (kN)", *(changes.get(row, text) for row, text in enumerate(rows))])


def test_a_long_table_keeps_its_lines_and_settles_marks_from_afar():
    table = read(long_table({3: "0;C3;1;1.234", 5000: '"500";"C0";"−7";1', 11_000: "", 11_999: "1;C1;1;0,5"}))
    assert (len(table), table.line[-1]) == (11_999, 12_001)
    assert table.forces[0, [4999, 5000, 11_000]].tolist() == [4999.5, -7, 11_001.5]
    assert table.forces[4, 3] == 1234


@pytest.mark.parametrize("row", ["1;C1;1;x", "1;C1;1;1;1", ";C1;1;1", "1;C1;1;1.234", "1;C1;--1;1", '1;"C1;1;1'])
def test_a_fault_deep_in_a_long_table_is_located(row):
    with pytest.raises(InputError) as caught:
        read(long_table({9000: row}))
    assert caught.value.place.line == 9002


def run_forces(path):
    app = typer.Typer()
    app.command()(forces)
    return CliRunner().invoke(app, [str(path)], catch_exceptions=False)


def test_the_command_leaves_modes_out_and_its_output_reads_back(tmp_path):
    rows = ["1,0,M,LinModal,Mode,1,9", "1,0,C,Combination,Max,,2", "1,0,C,Combination,Min,,-1"]
    (tmp_path / "f.csv").write_text(CSI + "".join(f"{row},0,0,0,0,1\n" for row in rows))
    result = run_forces(tmp_path / "f.csv")
    assert result.stdout.splitlines() == [
        "bar,case,station (cm),N (kN),Mx (kN.cm),My (kN.cm),Vx (kN),Vy (kN),T (kN.cm)",
        "1,C Max,0,19.6133,980.665,0,0,0,0",
        "1,C Min,0,-9.80665,980.665,0,0,0,0",
    ]
    assert "Mode shapes, left out: M." in result.stderr
    assert [case.bound for case in read(result.stdout).cases] == ["Max", "Min"]


@settings(max_examples=40)
@given(
    st.lists(st.floats(-1e7, 1e7).map(lambda value: round(value, 4)), min_size=1, max_size=6),
    st.sampled_from([",.", ";,", ";.", "\t,", "\t."]),
    st.sampled_from(["{:.4f}", "{:.12E}", '"{:.4f}"']),
)
def test_any_delimiter_and_mark_give_the_values(values, marks, form):
    rows = [["bar", "case", "N (kN)"], *(["1", "C", form.format(value).replace(".", marks[1])] for value in values)]
    assert read("\n".join(map(marks[0].join, rows))).forces[0] == pytest.approx(values, rel=1e-12)
