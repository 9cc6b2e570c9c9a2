"""Every line of every case's memorial, recomputed from the page as a reviewer would."""

import itertools
import operator
import re
from pathlib import Path

import lxml.html
import pytest

from lastro.grammar.dimensions import unify

ROOT = Path(__file__).parents[2]
PROJECTS = [*sorted(ROOT.glob("tests/cases/*.yaml")), *sorted(ROOT.glob("examples/*.yaml"))]
ORDERS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "≠": operator.ne}


def last_place(calculator, printed):
    """One unit in the last place of a printed figure, in kN and cm."""
    whole, decimals, unit = re.fullmatch(r"\(*−?(\d+)(?:,(\d+))?(.*)", printed).groups("")
    return calculator.value(printed[: printed.index(whole)].replace("−", "") + f"{10.0 ** -len(decimals):.20f}{unit}")


def check_line(calculator, line):
    """How many of its parts were recomputed."""
    if "⇒" in line:
        return check_root(calculator, *line.split("⇒")[1:])
    sides = re.split("([<≤>≥≠])", line)
    count = 0
    for side in sides[::2]:
        figures = [part for part in side.split("=") if calculator.is_figures(part)]
        for worked, result in itertools.pairwise(figures):
            unify(
                [calculator.sort(worked), calculator.sort(result)]
                if calculator.value(worked)
                else [calculator.sort(result)]
            )
            allowed = 0.005 * abs(calculator.value(result))
            if re.fullmatch(r"\([^()]*\)", result):
                allowed = max(allowed, last_place(calculator, result))
            assert calculator.value(worked) == pytest.approx(calculator.value(result), abs=allowed), line
            count += 1
    for left, sign, right in zip(sides[::2], sides[1::2], sides[2::2], strict=False):
        values = (float(f"{calculator.value(side.split('=')[-1]):.12g}") for side in (left, right))
        assert ORDERS[sign](*values), line
    return count


def check_root(calculator, equation, solution):
    unknown, root = solution.split("=")
    ends = [
        calculator.value(equation.split("=")[0].replace(unknown, f"({root} * {factor})"))
        for factor in ("0,995", "1,005")
    ]
    assert ends[0] * ends[1] <= 0, equation
    return 1


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_every_line_recomputes_from_its_printed_figures_and_every_test_reads_true(memorial, calculator, project):
    html = memorial(project, detail="full")
    page = lxml.html.fromstring(html)
    # Tests with no fraction are ordinary text, and are read the same way.
    flat = [test.text_content().replace("\u00a0", " ") for test in page.xpath('//div[@class="test"][not(.//math)]')]
    for left, unit, sign, right in re.findall(
        r"= (−?[\d,]+)( \S+)? ([<>≤≥]) (?:[^\s;]+ = )?(−?[\d,]+)\2?(?:;|$)", ";".join(flat)
    ):
        assert ORDERS[sign](calculator.value(left), calculator.value(right)), (left, unit, sign, right)
    assert sum(check_line(calculator, line) for line in calculator.lines(html)) >= 2


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_every_link_leads_to_one_place_and_no_code_shows(memorial, project):
    page = lxml.html.fromstring(memorial(project, detail="full"))
    anchors = page.xpath("//@id")
    assert len(anchors) == len(set(anchors))
    assert {link.removeprefix("#") for link in page.xpath("//a/@href")} <= set(anchors)
    assert not re.findall(
        r".{20}(?:==|!=|given\(|\bNone\b|\bTrue\b|\bFalse\b|\bnan\b)", page.find("body/main").text_content()
    )


def test_the_reviewer_notices_a_wrong_figure_a_wrong_unit_and_a_false_test(calculator):
    assert check_line(calculator, "N=(((3 cm²)×(250 MPa)) / ((1,1)))=(68,18 kN)") == 1
    for line in ("N=(3 cm²)×(250 MPa)=(75,60 kN)", "N=(3 cm²)×(250 MPa)=(75 kN·cm)", "λ=(1,5)>(1,5)"):
        with pytest.raises((AssertionError, ValueError)):
            check_line(calculator, line)
