import pytest

import lastro

HEAD = "format: 1\nstandards: [NBR 8800:2008, NBR 8681:2003]\ndefaults: {section: W250x32.7, material: MR250, L: 2 m}\n"
ACTIONS = "actions:\n  PP: {kind: steel_self_weight}\n  SC: {kind: live, use: commercial}\n"
TABLE = """Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3
,m,,,,KN,KN,KN,KN-m,KN-m,KN-m
1,0,DEAD,LinStatic,,40,0,0,0,0,0
1,0,LIVE,LinStatic,,100,0,0,0,0,0
1,0,MODAL,LinModal,Mode,9999,0,0,0,0,0
1,0,ELU,Combination,,150,0,0,1.2E-15,0,0
2,0,DEAD,LinStatic,,0,0,0,0,0,0
2,0,LIVE,LinStatic,,10,0,0,0,0,0
2,0,ELU,Combination,,180,0,0,0,0,0
3,0,ELU,Combination,,10,0,0,0.01,0,0
"""


@pytest.fixture
def check(tmp_path):
    def run(text):
        (tmp_path / "f.csv").write_text(TABLE)
        (tmp_path / "m.csv").write_text("name;L (m);bars;N (kN)\nA;2,5;1-2;\nB;;;70,5\n")
        (tmp_path / "p.yaml").write_text(HEAD + text)
        return lastro.check(tmp_path / "p.yaml")

    return run


def test_the_worst_row_of_a_members_bars_governs_and_is_cited(check, tmp_path):
    result = check("forces_file: f.csv\nmembers:\n  T: {bars: [1,2]}")
    tension = result.members["T"].checks["tension"]
    assert (result.status, tension.demand, tension.combination) == ("pass", 180, "ELU, barra 2, x = 0 cm")
    assert any("no member claims are not checked: 3" in warning for warning in result.warnings)
    result.write(tmp_path / "m.html")
    page = (tmp_path / "m.html").read_text(encoding="utf-8")
    assert "N = P, Mx = M3" in page
    assert "f.csv, linha 9" in page


def test_cases_are_combined_as_actions_beside_named_combinations(check):
    source = "forces_file: {path: f.csv, actions: {PP: DEAD, SC: LIVE}, combinations: ELU}\n"
    members = check(ACTIONS + source + "members:\n  A: {bars: 1}\n  B: {bars: 2}").members
    assert members["A"].checks["tension"].demand == pytest.approx(1.25 * 40 + 1.5 * 100)
    assert members["B"].checks["tension"].demand == 180


@pytest.mark.parametrize("bars", ["[1, 9]", "[9]", "[3]"])
def test_a_missing_bar_or_torsion_is_no_pass(check, bars):
    assert check(f"forces_file: f.csv\nmembers:\n  T: {{bars: {bars}}}").members["T"].status == "not_covered"


def test_torsion_declared_negligible(check):
    assert check("forces_file: {path: f.csv, negligible: {T: 1 kN.cm}}\nmembers:\n  T: {bars: 3}").status == "pass"


def test_members_from_a_spreadsheet(check):
    members = check("forces_file: f.csv\nmembers_file: m.csv").members
    assert {name: member.checks["tension"].demand for name, member in members.items()} == {"A": 180, "B": 70.5}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("members:\n  T: {bars: 1}", r"p\.yaml:5.*needs a file"),
        ("forces_file: g.csv\nmembers:\n  T: {bars: 1}", r"p\.yaml:4.*does not exist"),
        ("forces_file: f.csv\nmembers_file: m.csv\nmembers:\n  A: {bars: 1}", r"m\.csv:2.*repeated"),
    ],
)
def test_refusals(check, text, cause):
    with pytest.raises(lastro.InputError, match=cause):
        check(text)
