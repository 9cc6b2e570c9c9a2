"""The validation page is current, and the causes that it gives reproduce the sources' figures."""

import runpy

import pytest

from support import ROOT, check_member, close

TOOL = runpy.run_path(str(ROOT / "tools" / "validation.py"))
A36 = {"material": "ASTM A36"}
STRUT = A36 | {"truss": "plane", "L": "1 m", "forces": {"N": "-1 kN"}}
ROD = A36 | {"L": "1 m", "forces": {"N": "1 kN"}}
GIRDER = {"section": "VS 400 x 49", "material": "MR250", "L": "8 m", "forces": {"Mx": "1 kN.m"}}


def test_the_page_is_current():
    assert TOOL["PAGE"].read_text(encoding="utf-8") == TOOL["page"](), "run `python tools/validation.py`"


def test_no_difference_is_left_without_a_word():
    differing = [each for each in TOOL["comparisons"]() if not each.agrees]
    assert differing
    assert [each for each in differing if not each.cause] == []


@pytest.mark.parametrize(
    ("published", "ours", "agrees", "difference"),
    [
        ("100", 100.9, True, "+0.9%"),
        ("100", 98.9, False, "-1.1%"),
        ("-0.8", -0.79999, True, "0.0%"),
        ("W 410 x 46,1", "W410x46.1", True, "same"),
        ("W 250 x 22,3", "W 310 x 21,0", False, "another"),
    ],
)
def test_a_comparison(published, ours, agrees, difference):
    comparison = TOOL["Comparison"]("case", "figure", published, ours, "source", "")
    assert (comparison.agrees, comparison.difference) == (agrees, difference)


@pytest.mark.parametrize(
    ("keys", "check", "published"),
    [
        pytest.param(STRUT | {"section": "L 1.3/4 x 1/4"}, "compression", 50.331, id="another knee brace"),
        pytest.param(STRUT | {"section": "L 101,6 x 14,57"}, "compression", 259.507, id="a shorter diagonal"),
        pytest.param(ROD | {"section": {"shape": "round_bar", "d": "12.7 mm"}}, "tension", 28.150, id="12.7 mm"),
        pytest.param(ROD | {"section": {"shape": "round_bar", "d": "39.7 mm"}}, "tension", 274.941, id="39.7 mm"),
        pytest.param(GIRDER | {"E": "205 GPa", "Cb": 1.55}, "bending_x", 14598, id="E of 205 GPa"),
    ],
)
def test_the_stated_cause_gives_the_published_figure(keys, check, published):
    assert close(check_member(["NBR 8800:2008"], **keys).checks[check].capacity, published)
