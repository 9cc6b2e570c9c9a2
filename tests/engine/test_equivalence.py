"""Rearranged is not changed, and changed is never taken for rearranged."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lastro.engine.diff.equivalence import Equivalence
from lastro.grammar.parser import parse


def same(first, second):
    """`t` and `g` are known to be positive."""
    outcomes = {Equivalence({"t", "g"}).same(parse(a), parse(b)) for a, b in ((first, second), (second, first))}
    assert len(outcomes) == 1
    return outcomes.pop()


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("0.877 / x ^ 2", "0.877 / (x * x)"),
        ("0.658 ^ (x ^ 2)", "0.658 ^ (x * x)"),
        ("1.10 * sqrt(k * E / f)", "sqrt(1.21 * E * k) / sqrt(f)"),
        ("sqrt(Q * A * f / N)", "(f / N * A * Q) ^ 0.5"),
        ("sqrt(a / t + b / t)", "sqrt(a + b) / sqrt(t)"),
        ("p - (p - r) * (x - a) / (b - a)", "(p * (b - x) + r * (x - a)) / (b - a)"),
        ("x + 15 mm", "1.5 cm + x"),
        ("min(a, b, c)", "min(c, a, b)"),
        ("min(a / g, b / g)", "min(b, a) / g"),
        ("max(a, b)", "-min(-a, -b)"),
        ("abs(a - b)", "abs(b - a)"),
        ("abs(t)", "t"),
        ("sin(x) ^ 2", "1 - cos(x) ^ 2"),
        ("(z / 10 m) ^ p * b", "b * (0.1 * z / 1 m) ^ p"),
        ("sum(a * b for items if a > 0) + c", "c + sum(b * a for items if 0 < a)"),
        ("h / t <= k", "k * t >= h"),
        ("a < x <= b", "not x > b and x > a"),
        ('s in ("I", "U")', 's == "U" or s == "I"'),
        ('s == "I"', 's == "I" and s != "U"'),
        ("9 ^ 9 ^ 9 ^ 9", "9 ^ 9 ^ 9 ^ 9"),
    ],
)
def test_rearranged(first, second):
    assert same(first, second)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("0.877 / x ^ 2", "0.8770000001 / x ^ 2"),
        ("pi * x", "3.14159265358979 * x"),
        ("abs(x)", "x"),
        ("sqrt(x ^ 2)", "x"),
        ("sqrt(x) ^ 2", "x"),
        ("abs(x + 100000)", "x + 100000"),
        ("min(x, 100000)", "x"),
        ("min(a, b)", "max(a, b)"),
        ("min(a / c, b / c)", "min(a, b) / c"),
        ("abs(a) + abs(b)", "abs(a + b)"),
        ("floor(x)", "ceil(x)"),
        ("x + 15 mm", "x + 15 cm"),
        ("sum(a for items if a > 0)", "sum(a for items)"),
        ("sum(a for items)", "max(a for items)"),
        ("x <= 1.5", "x < 1.5"),
        ("x <= 1.5", "x <= 1.5000001"),
        ("h / c <= k", "h <= k * c"),
        ("a > 0 and b > 0", "a > 0 or b > 0"),
        ("given(a)", "given(b)"),
        ('"top"', '"bottom"'),
        # None of these may be worked out exactly: they would not finish.
        ("x * 9 ^ 9 ^ 9 ^ 9", "9 ^ 9 ^ 9 ^ 9 * x + 1"),
        ("x + 0.1 ^ 9 ^ 9 ^ 2", "x"),
        ("x + 0.1 ^ (x + 99999999999)", "x"),
        ("x + 1e-30 * ((a + b + c + d + x) / 999) ^ 50", "x"),
        ("x + ((((((0.11 ^ 9) ^ 9) ^ 9) ^ 9) ^ 9) ^ 9) ^ 9", "x"),
    ],
)
def test_changed(first, second):
    assert not same(first, second)


formulas = st.recursive(
    st.sampled_from(["a", "b", "t", "2", "0.7"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+*"), inner)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner)
    ),
    max_leaves=4,
)


@settings(max_examples=25)
@given(formulas, formulas)
def test_distributing_changes_nothing_and_a_millionth_does(first, second):
    assert same(f"({first} + {second}) / g", f"{second} / g + {first} / g")
    assert not same(f"{first} + g", f"{first} + 1.000001 * g")
