import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lastro.grammar import numeric
from lastro.grammar import tree as t
from lastro.grammar.dimensions import Sort, sort_of
from lastro.grammar.errors import FormulaError
from lastro.grammar.parser import parse
from lastro.grammar.printer import to_text
from lastro.grammar.symbolic import to_source
from lastro.grammar.units import FORCE, LENGTH, parse_unit


def compiled(tree, **symbols):
    source, leaves = to_source(tree)
    values = [leaf.value if isinstance(leaf, t.Figure) else symbols[leaf.name] for leaf in leaves]
    with np.errstate(all="ignore"):
        return float(numeric.function(source)(*values))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2^2*3", 12),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("1 m / (10 cm) + 2", 12),
        ("10 - 3 - 2", 5),
        ("12 / 3 / 2", 2),
        ("12 / (3 / 2)", 8),
        ("0,5 * 4", 2),
        ("max(0,35; 0,2) + min(1, 2)", 1.35),
        ("3 × 2 − 1", 5),
        ("10 cm^2 / (1 cm)^2", 10),
        ("250 MPa / (1 kN/cm²)", 25),
        ("sin(30 deg) + cos(60°)", 1),
        ("0.5 kg/m3 * (10 m/s)^2 / (1 N/m2)", 50),
    ],
)
def test_value(text, value):
    tree = parse(text)
    assert sort_of(tree, {}.get).dimension == parse_unit("").dimension
    assert compiled(tree) == pytest.approx(value)


def test_names_that_sympy_reserves_are_ordinary():
    symbols = {"E": 2.0, "I": 3.0, "N": 5.0, "Q": 7.0, "S": 11.0, "lambda": 13.0, "gamma": 17.0}
    assert compiled(parse("E*I*N*Q*S*lambda*gamma"), **symbols) == 510510


@pytest.mark.parametrize("text", ["1/0", "min(1/0, 2)", "1/(1/0)", "sqrt(-1)", "(-8)^0.5", "9^9^9^9", "1^sqrt(-1)"])
def test_undefined_arithmetic_is_never_a_number(text):
    assert math.isnan(compiled(parse(text)))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 + 2 m", "mixed dimensions"),
        ("min(L, F)", "mixed dimensions"),
        ("L < F", "mixed dimensions"),
        ("sin(30)", "mixed dimensions"),
        ("2 ^ L", "mixed dimensions"),
        ("L ^ (F / F)", "fixed exponent"),
        ('shape == "Z"', "never the value"),
        ("shape + 1", "cannot enter arithmetic"),
        ("2 L", "unexpected"),
        ("(1 + 2", "ends too soon"),
        ("sqr(4)", "unknown function"),
        ("max(L, 0,35)", "decimal mark or a separator"),
        ("min(1,5)", "two values"),
        ("__import__('os')", "unexpected"),
        ("1" + "+1" * 1000, "2000 characters"),
        ("-" * 60 + "1", "nesting limit"),
    ],
)
def test_faulty_formula_does_not_load(text, cause):
    sorts = {"L": Sort("quantity", LENGTH), "F": Sort("quantity", FORCE), "shape": Sort("text", options={"I"})}
    with pytest.raises(FormulaError, match=cause):
        sort_of(parse(text), sorts.get)


@pytest.mark.parametrize(
    ("formula", "figure", "printed"),
    [
        ("x^2", t.Figure(-5.0), "(-5)^2"),
        ("3 - x", t.Figure(-5.0), "3 - (-5)"),
        ("x^2", t.Figure(5.0, parse_unit("cm")), "(5 cm)^2"),
        ("(x/2)^2", t.Figure(5.0), "(5 / 2)^2"),
        ("1.10*sqrt(5*x)", t.Figure(5.0), "1.10 * sqrt(5 * 5)"),
    ],
)
def test_substitution_keeps_brackets_and_digits(formula, figure, printed):
    assert to_text(t.rewrite(parse(formula), lambda node: figure if node == t.Symbol("x") else None)) == printed


units = st.sampled_from(["", "", "cm", "mm", "kN/cm2", "kN.m"]).map(parse_unit)
leaves = st.one_of(
    st.builds(t.Number, st.sampled_from(["1", "2", "3", "0.5", "1.10"]), units),
    st.builds(t.Figure, st.sampled_from([-5.0, -0.25, 0.0, 2.0, 7.5])),
    st.just(t.Pi()),
)
formulas = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(t.Binary, st.sampled_from("+-*/^"), inner, inner),
        st.builds(t.Negate, inner),
        st.builds(t.Call, st.sampled_from(["sqrt", "abs"]), st.tuples(inner)),
        st.builds(t.Call, st.sampled_from(["min", "max"]), st.tuples(inner, inner)),
    ),
    max_leaves=10,
)


@settings(max_examples=400)
@given(formulas, st.sampled_from(".,"))
def test_printed_formula_parses_back_to_the_same_value(tree, mark):
    expected = pytest.approx(compiled(tree), rel=1e-12, nan_ok=True)
    assert compiled(parse(to_text(tree, mark=mark))) == expected
    assert numeric.value_of(tree) == expected
