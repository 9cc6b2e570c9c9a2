"""How many digits to print, so that a reader with a calculator reaches what the engine reached."""

import math
import operator
import re
from collections.abc import Iterable
from functools import lru_cache

from lastro.engine.trace import Step
from lastro.grammar import tree as t
from lastro.grammar.numeric import compare, value_of
from lastro.grammar.units import Unit

LEAST = 4
_MOST = 16
# A value that ends within this many figures is printed whole: one that was computed, and one that was given.
_WHOLE, _WHOLE_IF_GIVEN = 5, 7
_TOLERANCE = 0.001
# What subtracting two equal values leaves behind.
_NOISE = 1e-12
# By a unit's spelling, which is quicker to look up than the unit.
_UNITS: dict[str, Unit] = {}
_SUFFIXES: dict[str, str] = {}


def digits(number: float, figures: int = LEAST, given: bool = False) -> str:
    """With a decimal point, and a decimal up to 9999.9. Trailing zeros are kept only if they are rounded digits."""
    if abs(number) < _NOISE or not math.isfinite(number):
        return "0" if math.isfinite(number) else str(number)
    magnitude = math.floor(math.log10(abs(number)))
    whole = f"{number:.{max(0, max(figures, _WHOLE_IF_GIVEN if given else _WHOLE) - 1 - magnitude)}f}"
    if math.isclose(float(whole), number, rel_tol=1e-14):
        return whole.rstrip("0").rstrip(".") if "." in whole else whole
    return f"{number:.{max(int(magnitude == 3), figures - 1 - magnitude)}f}"


def with_unit(number: str, unit: Unit) -> str:
    text = number.replace(".", ",").replace("-", "−")
    if unit.text not in _SUFFIXES:
        _SUFFIXES[unit.text] = " " * (unit.text not in ("", "deg")) + unit_text(unit)
    return text + _SUFFIXES[unit.text]


def unit_text(unit: Unit) -> str:
    """`Unit.pretty` raises every digit, which is wrong for `1/cm` and `cm^(1/2)`."""
    if "^" in unit.text:
        return unit.text.replace(".", "·")
    if inverse := re.fullmatch(r"¹/([a-zA-Z]+)([²-⁹]?)", unit.pretty):
        return f"{inverse[1]}⁻{inverse[2] or '¹'}"
    return f"1{unit.pretty[1:]}" if unit.text.startswith("1/") else unit.pretty


def _is_given(source: object) -> bool:
    """Typed or tabled, or only another name for what was."""
    while isinstance(source, Step):
        worked = source.worked
        if worked is None:
            return source.origin is None or source.origin.kind != "analysis"
        if not isinstance(worked, t.Figure):
            return isinstance(worked, t.Number)
        source = worked.source
    return False


def quantity(value: float, unit: Unit, figures: int = LEAST, source: object = None) -> str:
    """A value in base units as it is printed: `42,1 cm²`."""
    _UNITS[unit.text] = unit
    return _printed(value, unit.text, figures, _is_given(source))[0]


def _as_read(figure: t.Figure, figures: int) -> float:
    """The value, in base units, that a reader takes from the page."""
    _UNITS[figure.unit.text] = figure.unit
    return _printed(float(figure.value), figure.unit.text, figures, _is_given(figure.source))[1]


@lru_cache(maxsize=8192)
def _printed(value: float, spelling: str, figures: int, given: bool) -> tuple[str, float]:
    """The text, and what it reads as. A value is printed once as a result, and again wherever it is used."""
    if not math.isfinite(value):
        return "indefinido" if math.isnan(value) else "∞" if value > 0 else "−∞", math.nan
    unit = _UNITS[spelling]
    number = digits(shown := unit.from_base(value), figures, given)
    return with_unit(number, unit), value * (float(number) / shown) if shown else 0.0


def _rounded(tree: t.Expr, figures: int) -> t.Expr:
    """The same object, if the rounding changes nothing."""
    if isinstance(tree, t.Figure):
        value = _as_read(tree, figures)
        return tree if value == tree.value else t.Figure(value)
    if isinstance(tree, t.Binary):
        left, right = _rounded(tree.left, figures), _rounded(tree.right, figures)
        return tree if left is tree.left and right is tree.right else t.Binary(tree.operator, left, right)
    if isinstance(tree, t.Call):
        arguments = tuple(_rounded(argument, figures) for argument in tree.arguments)
        return tree if all(map(operator.is_, arguments, tree.arguments)) else t.Call(tree.function, arguments)
    return t.Negate(_rounded(tree.operand, figures)) if isinstance(tree, t.Negate) else tree


def figures_to_recompute(worked: t.Expr, result: float, least: int = LEAST) -> int:
    """The fewest significant figures in the operands with which `worked` still gives `result`."""
    for figures in range(least, _MOST):
        rounded = _rounded(worked, figures)
        if rounded is worked or math.isclose(value_of(rounded), result, rel_tol=_TOLERANCE, abs_tol=_NOISE):
            return figures
    return _MOST if math.isfinite(result) else least


def figures_to_solve(worked: t.Expr, root: float) -> int:
    """The fewest significant figures with which `worked` still changes sign as its one symbol passes `root`."""

    def at(tree: t.Expr, factor: float) -> float:
        return value_of(t.rewrite(tree, lambda node: t.Figure(root * factor) if isinstance(node, t.Symbol) else None))

    for figures in range(LEAST, _MOST):
        rounded = _rounded(worked, figures)
        if at(rounded, 1 - _TOLERANCE) * at(rounded, 1 + _TOLERANCE) <= 0:
            return figures
    # A double root touches zero without crossing it.
    return 2 * LEAST


def figures_to_compare(pairs: Iterable[tuple[t.Figure, t.Figure]]) -> int:
    """The fewest significant figures with which each pair keeps its order, and looks equal only if it is."""

    def order(left: float, right: float) -> tuple[bool, bool]:
        return compare("<", left, right), compare(">", left, right)

    figures = LEAST
    for pair in pairs:
        exact = order(*(float(side.value) for side in pair))
        while figures < _MOST and order(*(_as_read(side, figures) for side in pair)) != exact:
            figures += 1
    return figures


def utilization(ratio: float) -> str:
    """Three decimals, or as many as it takes to show on which side of 1 it lies."""
    if not math.isfinite(ratio):
        return "∞" if ratio > 0 else "indefinido"
    places = 3
    while float(f"{ratio:.{places}f}") == 1 and not compare("==", ratio, 1.0):
        places += 1
    return f"{ratio:.{places}f}".replace(".", ",").replace("-", "−")
