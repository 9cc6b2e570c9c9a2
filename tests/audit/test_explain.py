import re

import pytest

from support import CASES, run

STEEL = CASES / "steel-members.yaml"


@pytest.fixture
def explain(capsys, project):
    def explain(member, name, file=project):
        code, out, err = run(capsys, "explain", file, member, name)
        assert (code, err) == (0, "")
        return out

    return explain


def test_a_check_is_followed_down_to_files_and_lines(explain):
    out = explain("P1", "compression")
    assert "N_c_Sd = 500 kN <= N_c_Rd = 695.52 kN; utilization 0.719" in out
    assert "NBR 8800:2008 5.3.3.1 (nbr8800_2008/compression/reduction.yaml:" in out
    assert "= 0.658^(lambda_0^2)" in out and "= 0.658^(0.87295^2)" in out
    assert re.search(r"L = 260 cm .*<- input job.yaml:16", out)
    assert re.search(r"A_g = 42.1 cm2 .*<- catalog catalogs/w_hp.csv:\d+", out)
    assert re.search(r"K_y = 1 .*\n.*ASSUMED", out)


def test_branches_not_taken_say_why(explain):
    taken = explain("P1", "chi")
    assert "case taken: lambda_0 <= 1.5, as 0.87295 <= 1.5" in taken
    assert "case not taken: lambda_0 > 1.5, as an earlier case held; it would give 0.877 / lambda_0^2" in taken
    slender = explain("very-slender-column", "chi", STEEL)
    assert re.search(r"case not taken: lambda_0 <= 1.5, as [\d.]+ <= 1.5 is false", slender)


def test_a_shared_step_is_expanded_once(explain):
    lines = re.findall(r"─ Q = 1 .*", explain("P1", "compression"))
    assert ["see above" in line for line in lines] == [False, True]


@pytest.mark.parametrize(
    ("typed", "symbol"),
    [("Nc,Rd", "N_c_Rd"), ("ncrd", "N_c_Rd"), ("χ", "chi"), ("λ₀", "lambda_0"), ("γa1", "gamma_a1"), ("fy", "f_y")],
)
def test_spelling_is_forgiven(explain, typed, symbol):
    assert explain("p1", typed).startswith(f"P1: {symbol} = ")


def test_a_check_answers_to_its_title(explain):
    assert explain("P1", "compressao") == explain("P1", "compression")


def test_each_block_s_own_symbol_is_found(explain):
    blocks = re.findall(r"^intermediate-beam: lambda_p \[(\w+)", explain("intermediate-beam", "λp", STEEL), re.M)
    assert {"FLT", "FLM", "FLA"} <= set(blocks)
    one = explain("intermediate-beam", "lambda_p,FLM", STEEL)
    assert re.findall(r"^intermediate-beam: lambda_p \[(\w+)", one, re.M) == ["FLM"]


def test_a_symbol_that_no_check_used_says_so(explain):
    assert re.match(r"P1: Z_x = 428.5 cm3 .*\n.*used by no check", explain("P1", "Zx"))


def test_combinations_exports_and_own_clauses_are_cited(explain):
    assert "combination: 1,25 PP + 1,5 SC" in explain("T1", "N_Sd") + explain("T1", "tension")
    assert "forces.csv:3" in explain("T2", "tension")
    assert "office/thickness.yaml:4, the user's own clause" in explain("P1", "web_thickness")
    assert "not_covered: " in explain("T2", "torsion")


def test_the_wind_is_explained(explain):
    out = explain("wind", "q", CASES / "wind-1988.yaml")
    assert out.startswith("q = ") and "wind-1988.yaml:" in out and "NBR 6123:1988" in out


@pytest.mark.parametrize(
    ("member", "name", "remedy"),
    [
        ("P1", "compresion", "'compression'"),
        ("P1", "Nc,Rdd", "'N_c_Rd'"),
        ("P1", "%", "Its checks"),
        ("P11", "Q", "'P1'"),
    ],
)
def test_an_unknown_name_lists_the_nearest(capsys, project, member, name, remedy):
    code, out, err = run(capsys, "explain", project, member, name)
    assert (code, out) == (2, "") and remedy in err.partition("Remedy")[2]
