"""What compiled formulas run on. Every operation takes floats or arrays, and gives NaN where it is undefined."""

import math
import operator
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

import numpy as np

from lastro.grammar import tree as t

# Two values this close, relatively, are the same number reached by different round-off: 3 * 1.6 and 4.8.
ROUND_OFF = 1e-12


def _finite(value: Any) -> Any:
    """NaN for infinity, which a later min() or division would otherwise turn into a plausible figure."""
    if not isinstance(value, np.ndarray):
        return value if math.isfinite(value) else math.nan
    infinite = np.isinf(value)
    return np.where(infinite, np.nan, value) if infinite.any() else value


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(exponent, float) and exponent == 2:
        return _finite(base * base)
    # IEEE has 1^NaN = NaN^0 = 1; the added zero keeps a NaN alive.
    return _finite(np.power(base, exponent) + 0 * (base + exponent))


NAMESPACE: dict[str, Any] = {
    "pi": math.pi,
    "divide": lambda above, below: _finite(np.divide(above, below)),
    "power": _power,
    "call_sqrt": np.sqrt,
    "call_abs": abs,
    "call_min": lambda *values: reduce(np.minimum, values),
    "call_max": lambda *values: reduce(np.maximum, values),
    "call_exp": lambda value: _finite(np.exp(value)),
    "call_ln": lambda value: _finite(np.log(value)),
    "call_sin": lambda angle: np.sin(np.radians(angle)),
    "call_cos": lambda angle: np.cos(np.radians(angle)),
    "call_tan": lambda angle: np.tan(np.radians(angle)),
    "call_asin": lambda value: np.degrees(np.arcsin(value)),
    "call_acos": lambda value: np.degrees(np.arccos(value)),
    "call_atan": lambda value: np.degrees(np.arctan(value)),
    "call_floor": lambda value: np.floor(value + ROUND_OFF * abs(value)),
    "call_ceil": lambda value: np.ceil(value - ROUND_OFF * abs(value)),
}
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": NAMESPACE["divide"], "^": _power}


@cache
def function(source: str) -> Callable[..., Any]:
    """The function for source that `symbolic.to_source` generated. Call it under `np.errstate(all="ignore")`."""
    compiled: Callable[..., Any] = eval(source, {"__builtins__": {}, **NAMESPACE})
    return compiled


def compare(relation: str, left: Any, right: Any) -> Any:
    if not is_numeric(left):
        return left == right if relation == "==" else left != right
    slack = ROUND_OFF * abs(right)
    match relation:
        case "<=":
            return left <= right + slack
        case ">":
            return left > right + slack
        case ">=":
            return left >= right - slack
        case "<":
            return left < right - slack
    return abs(left - right) <= slack if relation == "==" else abs(left - right) > slack


def is_numeric(value: Any) -> bool:
    return value.dtype.kind == "f" if isinstance(value, np.ndarray) else isinstance(value, float)


def value_of(tree: t.Expr) -> float:
    """The value, in base units, of arithmetic whose leaves are all numbers or figures: what a calculator would give."""
    with np.errstate(all="ignore"):
        return float(_value_of(tree))


def _value_of(tree: t.Expr) -> Any:
    match tree:
        case t.Figure():
            return float(tree.value)
        case t.Number():
            return float(tree.exact)
        case t.Pi():
            return math.pi
        case t.Negate():
            return -_value_of(tree.operand)
        case t.Binary():
            return _OPERATORS[tree.operator](_value_of(tree.left), _value_of(tree.right))
        case t.Call():
            return NAMESPACE[f"call_{tree.function}"](*map(_value_of, tree.arguments))
    raise TypeError(f"not arithmetic on numbers: {tree!r}")
