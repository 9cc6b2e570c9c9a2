"""Tree to sympy expression, and from that to NumPy source.

Expressions are built node by node, so no clause text reaches `sympify`, and none appears in the generated source.
"""

from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.numpy import NumPyPrinter

from lastro.grammar import tree as t


def to_sympy(tree: t.Expr, leaf: Callable[[t.Expr], Any] | None = None) -> Any:
    """An arithmetic tree as an unevaluated expression. Functions stay opaque, under their own names.

    `leaf` may answer for any node. Otherwise numbers are exact rationals in base units, and symbols are real.
    """
    if leaf is not None and (answer := leaf(tree)) is not None:
        return answer
    parts = [to_sympy(child, leaf) for child in t.children(tree)]
    match tree:
        case t.Number():
            return sympy.Rational(tree.exact.numerator, tree.exact.denominator)
        case t.Pi():
            return sympy.pi
        case t.Symbol():
            return sympy.Symbol(tree.name, real=True)
        case t.Negate():
            return _negative(parts[0])
        case t.Binary(operator="+"):
            return sympy.Add(*parts, evaluate=False)
        case t.Binary(operator="-"):
            return sympy.Add(parts[0], _negative(parts[1]), evaluate=False)
        case t.Binary(operator="*"):
            return sympy.Mul(*parts, evaluate=False)
        case t.Binary(operator="/"):
            return sympy.Mul(parts[0], sympy.Pow(parts[1], -1, evaluate=False), evaluate=False)
        case t.Binary(operator="^"):
            return sympy.Pow(*parts, evaluate=False)
        case t.Call():
            return sympy.Function(f"call_{tree.function}")(*parts)
    raise TypeError(f"not arithmetic: {tree!r}")


def _negative(expression: Any) -> Any:
    return sympy.Mul(sympy.S.NegativeOne, expression, evaluate=False)


class _Printer(NumPyPrinter):  # type: ignore[misc]
    """Keeps the author's order of operations, and sends division and powers through the guards of `numeric`."""

    def _print_Add(self, expression: Any) -> str:
        left, right = expression.args
        return f"({self._print(left)} + {self._print(right)})"

    def _print_Mul(self, expression: Any) -> str:
        left, right = expression.args
        if left is sympy.S.NegativeOne:
            return f"(-{self._print(right)})"
        if right.is_Pow and right.exp is sympy.S.NegativeOne:
            return f"divide({self._print(left)}, {self._print(right.base)})"
        return f"({self._print(left)} * {self._print(right)})"

    def _print_Pow(self, expression: Any) -> str:
        return f"power({self._print(expression.base)}, {self._print(expression.exp)})"

    def _print_Pi(self, expression: Any) -> str:
        return "pi"

    def _print_Function(self, expression: Any) -> str:
        return f"{expression.func.__name__}({', '.join(self._print(part) for part in expression.args)})"


def to_source(tree: t.Expr) -> tuple[str, tuple[t.Expr, ...]]:
    """The source of a function for `numeric.function`, and the symbols, figures and aggregates that it takes."""
    leaves: list[t.Expr] = []

    def leaf(node: t.Expr) -> Any:
        if isinstance(node, t.Number):
            # As a name, a constant cannot be folded by sympy: 9^9^9^9 would never finish.
            return sympy.Symbol(repr(float(node.exact)))
        if isinstance(node, t.Symbol | t.Figure | t.Aggregate):
            if node not in leaves:
                leaves.append(node)
            return sympy.Symbol(f"x{leaves.index(node)}")
        return None

    body = _Printer().doprint(to_sympy(tree, leaf))
    return f"lambda {', '.join(f'x{index}' for index in range(len(leaves)))}: {body}", tuple(leaves)
