import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from lastro.grammar import tree as t
from lastro.grammar.numeric import value_of
from lastro.grammar.parser import parse
from lastro.grammar.units import ONE, parse_unit
from lastro.reports.maths import nodes as n
from lastro.reports.maths import rounding
from lastro.reports.maths.boxes import lay_out, to_svg
from lastro.reports.maths.breaking import break_line, width_of
from lastro.reports.maths.mathml import mathml
from lastro.reports.maths.omml import omml
from lastro.reports.maths.present import Presenter, named


def substituted(formula, **figures):
    return t.rewrite(parse(formula), lambda node: figures[node.name] if isinstance(node, t.Symbol) else None)


@pytest.mark.parametrize(
    ("notation", "base", "subscript"),
    [
        ("lambda_p", "λ", "p"),
        ("N_c_Rd", "N", "c,Rd"),
        ("gamma_a1", "γ", "a1"),
        ("Delta_h", "Δ", "h"),
        ("f_c_alpha_d", "f", "c,α,d"),
        ("(b/t)_lim", "(b/t)", "lim"),
        ("c_pi", "c", "pi"),
        ("etapa", "etapa", ""),
    ],
)
def test_symbols_come_from_names(notation, base, subscript):
    assert named(notation) == n.Name(base, subscript)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("chi * Q * A_g * f_y", "χ Q A_g f_y"),
        ("x * 2", "x × 2"),
        ("1.10 * sqrt(5 * x)", "1,10 √(5 x)"),
        ("15 mm * x", "15 mm × x"),
        ("2 * (1 / 3)", "2 × ((1) / (3))"),
        ("(x / 2)^2", "(((x) / (2)))^(2)"),
        ("c / (b / t)", "((c) / (b/t))"),
        ("2^(a / b * c)", "2^((a/b) c)"),
        ("a * (b - (c + d))", "a [b − (c + d)]"),
        ("-x^2 + sin(theta)^2", "−x^(2) + sen^(2)(θ)"),
        ("min(a, abs(b))", "mín(a; |b|)"),
        ("2.5e-3 * x", "0,0025 x"),
        ("sum(gamma_g * F for actions if F > 0)", "Σ(γ_g F)"),
    ],
)
def test_formula_prints_as_an_engineer_writes_it(formula, printed):
    assert n.plain(Presenter().line(parse(formula))) == printed


def test_a_sum_says_which_items_it_takes():
    presenter = Presenter(over=lambda condition: "permanente")
    assert n.plain(presenter.line(parse('sum(F for actions if role == "a")'))) == "Σ_permanente(F)"


def test_a_printed_symbol_that_is_a_quotient_keeps_together():
    presenter = Presenter(lambda name: named("b/t"))
    assert n.plain(presenter.line(parse("0.74 * x + x^2 - x"))) == "0,74 (b/t) + (b/t)^(2) − b/t"


@pytest.mark.parametrize(
    ("formula", "figure", "printed"),
    [
        ("x^2", t.Figure(-5.0), "(−5)^(2)"),
        ("3 - x", t.Figure(-5.0), "3 − (−5)"),
        ("x^2", t.Figure(5.0, parse_unit("cm")), "(5 cm)^(2)"),
        ("2 * x", t.Figure(25.0, parse_unit("MPa")), "2 × 250 MPa"),
        ("1 / (x / x)", t.Figure(25.0, parse_unit("kN/cm2")), "((1) / ((25 kN/cm²) / (25 kN/cm²)))"),
    ],
)
def test_figures_keep_their_units_and_brackets(formula, figure, printed):
    assert n.plain(Presenter().worked(substituted(formula, x=figure))) == printed


@pytest.mark.parametrize(
    ("value", "unit", "printed"),
    [
        (695.52123, "kN", "695,5 kN"),
        (0.72701234, "", "0,7270"),
        (-150.25, "kN", "−150,25 kN"),
        (3341.4987, "kN", "3341,5 kN"),
        (14416.049, "kN", "14416 kN"),
        (0.1 + 0.2, "", "0,3"),
        (3e-16, "cm", "0 cm"),
        (30.0, "deg", "30°"),
        (0.02, "1/cm", "0,02 cm⁻¹"),
    ],
)
def test_quantity(value, unit, printed):
    assert rounding.quantity(value, parse_unit(unit)) == printed


@pytest.mark.parametrize(
    ("ratio", "printed"),
    [(0.71889, "0,719"), (1.0, "1,000"), (1.0004, "1,0004"), (1.0000002, "1,0000002"), (0.99996, "0,99996")],
)
def test_utilization_shows_on_which_side_of_one_it_lies(ratio, printed):
    assert rounding.utilization(ratio) == printed


def test_digits_are_added_where_a_difference_would_not_recompute():
    worked = substituted("a - b", a=t.Figure(1234.5678901), b=t.Figure(1234.4444444))
    figures = rounding.figures_to_recompute(worked, value_of(worked))
    assert n.plain(Presenter().worked(worked, figures)) == "1234,5679 − 1234,4444"


def test_digits_are_added_where_a_test_would_read_as_its_opposite():
    figures = rounding.figures_to_compare([(t.Figure(1.5000312345), t.Figure(1.5))])
    assert rounding.quantity(1.5000312345, ONE, figures) == "1,50003"


units = st.sampled_from(["", "", "cm", "mm", "kN/cm2", "kN.m"]).map(parse_unit)
leaves = st.one_of(
    st.builds(t.Number, st.sampled_from(["1", "2", "3", "0.5", "1.10", "2e2"]), units),
    st.builds(t.Figure, st.sampled_from([-5.0, -0.25, 2.0, 7.5]), units),
    st.just(t.Pi()),
)
formulas = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(t.Binary, st.sampled_from("+-**//^"), inner, inner),
        st.builds(t.Negate, inner),
        st.builds(t.Call, st.sampled_from(["sqrt", "abs", "sin", "floor"]), st.tuples(inner)),
        st.builds(t.Call, st.sampled_from(["min", "max"]), st.tuples(inner, inner)),
    ),
    max_leaves=14,
)


@settings(max_examples=300)
@given(formulas, st.sampled_from([8, 14, 100]), st.booleans())
def test_typeset_formula_reads_back_to_the_same_value_however_it_is_broken(calculator, tree, width, signed):
    expected = value_of(tree)
    assume(math.isfinite(expected))
    line = Presenter().worked(tree) if signed else Presenter().line(tree)
    pieces = (calculator.lines(mathml(piece))[0] for piece in break_line(line, width)[0])
    assert calculator.value("".join(pieces)) == pytest.approx(expected, rel=1e-9)


@settings(max_examples=100)
@given(formulas)
def test_every_back_end_has_the_same_figures_in_the_same_order(tree):
    line = Presenter().worked(tree)
    word = omml(line, 10).replace("<m:oMath>", '<m:oMath xmlns:m="m" xmlns:w="w">')
    texts = [" ".join(ElementTree.fromstring(markup).itertext()) for markup in (word, to_svg(lay_out(line)))]
    texts.append(re.sub("<[^>]*>", " ", mathml(line)).replace("1 / 2", ""))
    for text in texts[:2] if len(mathml(line)) > 700 else texts:
        assert re.findall(r"[0-9,]+", text) == re.findall(r"[0-9,]+", n.plain(line))


@pytest.mark.parametrize("shape", ["{}", "sqrt({}) * x", "x / (1 + ({})^2)", "min({}, 1)", "({0}) / sqrt({0})"])
def test_long_formula_is_broken_to_fit(shape):
    tree = parse(shape.format(" + ".join(f"gamma_g * F_{index} / 2" for index in range(30))))
    lines, indent = break_line((named("y"), n.EQUALS, *Presenter().line(tree)), 30)
    assert len(lines) > 2
    assert width_of(lines[0]) <= 30.2
    assert max(width_of(line) for line in lines[1:]) <= 30.2 - indent


def test_line_breaks_at_an_equals_sign_before_anywhere_else():
    part = Presenter().line(parse("a + b + c + d + e"))
    lines, _ = break_line((named("y"), n.EQUALS, *part, n.EQUALS, *part), 1.6 * width_of(part))
    assert [n.plain(line).strip() for line in lines] == ["y = a + b + c + d + e", "= a + b + c + d + e"]
