"""The tree of a formula. It keeps the author's order and digits; brackets are implied by its shape."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal

from lastro.grammar.provenance import Scalar
from lastro.grammar.units import ONE, Unit


@dataclass(frozen=True)
class Expr:
    offset: int = field(default=0, compare=False, repr=False, kw_only=True)


@dataclass(frozen=True)
class Number(Expr):
    """An unsigned literal; `digits` as written, with a decimal point (`1.10`)."""

    digits: str
    unit: Unit = ONE

    @property
    def exact(self) -> Fraction:
        return Fraction(Decimal(self.digits)) * self.unit.factor


@dataclass(frozen=True)
class Pi(Expr):
    pass


@dataclass(frozen=True)
class Symbol(Expr):
    name: str


@dataclass(frozen=True)
class Text(Expr):
    value: str


@dataclass(frozen=True)
class Figure(Expr):
    """A symbol's value put in its place: `value` in base units, to be shown in `unit`. `source` is its trace step."""

    value: Scalar
    unit: Unit = ONE
    source: Any = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Negate(Expr):
    operand: Expr


@dataclass(frozen=True)
class Binary(Expr):
    operator: Literal["+", "-", "*", "/", "^"]
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True)
class Aggregate(Expr):
    """`sum(body for items if condition)`, or `min` or `max` likewise."""

    function: str
    body: Expr
    items: str
    condition: Expr | None = None


@dataclass(frozen=True)
class Compare(Expr):
    """`a < b <= c` has three operands and two operators, each one of < <= > >= == !=."""

    operators: tuple[str, ...]
    operands: tuple[Expr, ...]


@dataclass(frozen=True)
class Among(Expr):
    """`shape in ("I", "U")`."""

    operand: Expr
    options: tuple[str, ...]


@dataclass(frozen=True)
class IsGiven(Expr):
    """`given(name)`: the input has a value of its own, not a default."""

    name: str


@dataclass(frozen=True)
class Not(Expr):
    operand: Expr


@dataclass(frozen=True)
class Logic(Expr):
    """Operands are tested from the left, and only until the answer is known."""

    operator: Literal["and", "or"]
    operands: tuple[Expr, ...]


FUNCTIONS = ("sqrt", "abs", "min", "max", "exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "floor", "ceil")
AGGREGATES = ("sum", "min", "max")


def children(tree: Expr) -> tuple[Expr, ...]:
    match tree:
        case Binary():
            return (tree.left, tree.right)
        case Negate() | Not() | Among():
            return (tree.operand,)
        case Call():
            return tree.arguments
        case Compare() | Logic():
            return tree.operands
        case Aggregate():
            return (tree.body,) if tree.condition is None else (tree.body, tree.condition)
    return ()


def walk(tree: Expr) -> Iterator[Expr]:
    """Every node, parents first, in reading order."""
    pending = [tree]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def rewrite(tree: Expr, swap: Callable[[Expr], Expr | None]) -> Expr:
    """A copy in which each node that `swap` answers for is replaced, and not looked into."""
    if (swapped := swap(tree)) is not None:
        return swapped
    parts = tuple(rewrite(child, swap) for child in children(tree))
    match tree:
        case Binary():
            return Binary(tree.operator, parts[0], parts[1], offset=tree.offset)
        case Negate() | Not() | Among():
            return replace(tree, operand=parts[0])
        case Call():
            return Call(tree.function, parts, offset=tree.offset)
        case Compare() | Logic():
            return replace(tree, operands=parts)
        case Aggregate():
            return replace(tree, body=parts[0], condition=parts[1] if len(parts) > 1 else None)
    return tree


def names(tree: Expr) -> dict[str, int]:
    """Each name that the formula mentions, in reading order, with the offset of its first mention."""
    found: dict[str, int] = {}
    for node in walk(tree):
        if isinstance(node, Symbol | IsGiven):
            found.setdefault(node.name, node.offset)
        elif isinstance(node, Aggregate):
            found.setdefault(node.items, node.offset)
    return found
