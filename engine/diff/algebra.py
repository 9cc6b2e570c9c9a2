"""Whether two arithmetic formulas are one. Trial values refute; only sympy's exact algebra proves.

Whatever is not proved counts as a change, so the worst error is to list a formula that was merely rearranged.
"""

import math
from collections.abc import Collection
from typing import Any

import numpy as np
import sympy

from lastro.grammar import numeric
from lastro.grammar import tree as t
from lastro.grammar.symbolic import to_source, to_sympy

_TRIALS = 400
_MOST_TERMS = 3000
_HIGHEST_DEGREE = 60
_DEGREE = sympy.pi / 180
_EXACT = {
    "sqrt": lambda value: _power(value, sympy.Rational(1, 2)),
    "abs": lambda value: sympy.Abs(sympy.factor(value)),
    "min": lambda *values: _extreme(values, -1),
    "max": lambda *values: _extreme(values, 1),
    "exp": sympy.exp,
    "ln": sympy.log,
    "sin": lambda angle: sympy.sin(angle * _DEGREE),
    "cos": lambda angle: sympy.cos(angle * _DEGREE),
    "tan": lambda angle: sympy.sin(angle * _DEGREE) / sympy.cos(angle * _DEGREE),
}


def same_value(first: t.Expr, second: t.Expr, positive: Collection[str]) -> bool:
    """`positive` are the symbols that are known to be; any other may take either sign."""
    if first == second:
        return True
    if not _tractable(first, second) or not _agree_on_trial(first, second, positive):
        return False
    # Where both formulas have a value, a factor under a root is positive; the trial has seen to the other signs.
    assumed = {*positive, *({*_under_roots(first), *_under_roots(second)} - _in_kinks(first) - _in_kinks(second))}
    difference = sympy.expand(sympy.numer(sympy.together(_exact(first, assumed) - _exact(second, assumed))))
    if difference.has(sympy.sin, sympy.cos) and sympy.count_ops(difference) < 40:
        difference = sympy.trigsimp(difference)
    return bool(difference == 0)


def same_sign(first: t.Expr, second: t.Expr, positive: Collection[str]) -> bool:
    """Whether one is the other times something positive."""
    if first == second:
        return True
    if not _tractable(first, second) or t.names(first).keys() != t.names(second).keys():
        return False
    if not _agree_on_trial(first, second, positive, np.sign):
        return False
    divisor = _exact(second, positive)
    return same_value(first, second, positive) or bool(
        divisor != 0 and sympy.factor(sympy.cancel(_exact(first, positive) / divisor)).is_positive
    )


def _agree_on_trial(first: t.Expr, second: t.Expr, positive: Collection[str], seen: Any = np.asarray) -> bool:
    names = sorted({*t.names(first), *t.names(second)})
    random = np.random.default_rng(0)
    values = {name: np.exp(random.uniform(-2, 4, _TRIALS)) for name in names}
    signed = [name for name in names if name not in positive]
    for index, name in enumerate(signed):
        # One symbol is negative at a time, so that sqrt(a * b) has a value exactly where sqrt(a) * sqrt(b) has.
        values[name][2 * index + 1 :: 2 * len(signed)] *= -1
    with np.errstate(all="ignore"):
        left, right = (seen(np.broadcast_to(_trial(tree, values), _TRIALS)) for tree in (first, second))
        return bool(np.isfinite(left).any() and np.isclose(left, right, 1e-6, 1e-9, equal_nan=True).all())


def _trial(tree: t.Expr, values: dict[str, Any]) -> Any:
    source, leaves = to_source(tree)
    return numeric.function(source)(*(values[name] for leaf in leaves for name in t.names(leaf)))


def _tractable(*trees: t.Expr) -> bool:
    return all(terms <= _MOST_TERMS and degree <= _HIGHEST_DEGREE for terms, degree in map(_bulk, trees))


def _bulk(tree: t.Expr) -> tuple[float, float]:
    """Bounds on the number of terms and on the degree, once multiplied out: exact 9^9^9^9 would never finish."""
    parts = [_bulk(child) for child in t.children(tree)]
    terms, degree = sum(part[0] for part in parts) or 1, max((part[1] for part in parts), default=1)
    if isinstance(tree, t.Call) and tree.function in ("min", "max"):
        return terms * 2.0 ** min(len(parts) - 1, 20), degree
    if isinstance(tree, t.Binary) and tree.operator in "*/":
        return parts[0][0] * parts[1][0], degree
    if isinstance(tree, t.Binary) and tree.operator == "^":
        # Multiplying out splits an exponent, so its symbols' share is measured as well, with each at 1.
        fixed = t.rewrite(tree.right, lambda node: t.Number("1") if isinstance(node, t.Symbol) else None)
        sizes = [abs(numeric.value_of(part)) for part in t.walk(fixed)]
        power = max(1.0, *(size for size in sizes if math.isfinite(size)), 0)
        if power > _HIGHEST_DEGREE or parts[0][0] > _MOST_TERMS:
            return math.inf, math.inf
        return math.comb(int(parts[0][0] + power), int(power) + 1) * parts[1][0], degree * power
    return terms, degree


def _under_roots(tree: t.Expr) -> set[str]:
    def factors(node: t.Expr) -> set[str]:
        if isinstance(node, t.Binary) and node.operator in "*/^":
            return factors(node.left) | (set() if node.operator == "^" else factors(node.right))
        return {node.name} if isinstance(node, t.Symbol) else set()

    roots = [node.arguments[0] for node in t.walk(tree) if isinstance(node, t.Call) and node.function == "sqrt"]
    roots += [node.left for node in t.walk(tree) if isinstance(node, t.Binary) and node.operator == "^"]
    return {name for root in roots for name in factors(root)}


def _in_kinks(tree: t.Expr) -> set[str]:
    kinks = (node for node in t.walk(tree) if isinstance(node, t.Call) and node.function in ("abs", "min", "max"))
    return {name for node in kinks for name in t.names(node)}


def _exact(tree: t.Expr, positive: Collection[str]) -> Any:
    def leaf(node: t.Expr) -> Any:
        parts = [_exact(child, positive) for child in t.children(node)]
        match node:
            case t.Symbol():
                return sympy.Symbol(node.name, **{"positive" if node.name in positive else "real": True})
            case t.Call():
                return _EXACT.get(node.function, sympy.Function(node.function, real=True))(*parts)
            case t.Negate():
                return -parts[0]
            case t.Binary(operator="^"):
                return _power(*parts)
            case t.Binary(operator="*" | "/"):
                return parts[0] * parts[1] if node.operator == "*" else parts[0] / parts[1]
            case t.Binary():
                return parts[0] + parts[1] if node.operator == "+" else parts[0] - parts[1]
        return None

    return to_sympy(tree, leaf)


def _power(base: Any, exponent: Any) -> Any:
    if exponent.is_Integer:
        return base**exponent
    if exponent.is_Rational and exponent.q > 12:
        # Sympy would take the exact root of that order of the base's coefficient.
        return sympy.Function("power", real=True)(sympy.factor(base), exponent)
    return sympy.factor(base) ** exponent


def _extreme(values: Any, side: int) -> Any:
    """By way of abs(), from which a positive factor comes out: min(a, b) / c is then min(a / c, b / c)."""
    first, *others = sorted(values, key=lambda value: sympy.default_sort_key(sympy.expand(value)))
    for other in others:
        first = (first + other + side * sympy.Abs(sympy.factor(first - other))) / 2
    return first
