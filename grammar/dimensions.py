"""What a formula gives (a quantity of some dimension, a text or a truth value), checked before anything runs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from lastro.grammar import tree as t
from lastro.grammar.errors import FormulaError, suggest
from lastro.grammar.units import ANGLE, NUMBER, Dimension


@dataclass(frozen=True)
class Sort:
    """`zero` is a bare 0, which fits any dimension. `options` are the values that a text can take, if known."""

    kind: Literal["quantity", "zero", "text", "truth", "group", "list"]
    dimension: Dimension = NUMBER
    options: frozenset[str] | None = None

    def __str__(self) -> str:
        return str(self.dimension) if self.kind in ("quantity", "zero") else _WORDS[self.kind]


_WORDS = {"text": "a text", "truth": "a test", "group": "a group of inputs", "list": "a list"}
PLAIN = Sort("quantity")
TRUTH = Sort("truth")
_ANGLE = Sort("quantity", ANGLE)
_SIGNATURES = {
    **dict.fromkeys(("exp", "ln", "floor", "ceil"), (PLAIN, PLAIN)),
    **dict.fromkeys(("sin", "cos", "tan"), (_ANGLE, PLAIN)),
    **dict.fromkeys(("asin", "acos", "atan"), (PLAIN, _ANGLE)),
}


def unify(sorts: Sequence[Sort], offset: int = 0) -> Sort:
    """The sort shared by values that are added, compared or chosen between."""
    shared = sorts[0]
    for other in sorts[1:]:
        kinds = {shared.kind, other.kind}
        if kinds == {"zero", "quantity"}:
            shared = other if shared.kind == "zero" else shared
        elif len(kinds) > 1 or shared.dimension != other.dimension:
            remedy = "give every term the same dimension; a constant needs its unit, as in 2 mm."
            raise FormulaError(f"mixed dimensions: {shared} against {other}", remedy, offset)
        elif shared.kind == "text":
            known = shared.options | other.options if shared.options and other.options else None
            shared = Sort("text", options=known)
    return shared


def sort_of(tree: t.Expr, lookup: Callable[[str], Sort]) -> Sort:
    """Raises FormulaError at the first mismatch."""
    parts = [sort_of(child, lookup) for child in t.children(tree)]
    match tree:
        case t.Number():
            return Sort("zero") if tree.exact == 0 and not tree.unit.text else Sort("quantity", tree.unit.dimension)
        case t.Pi():
            return PLAIN
        case t.Text():
            return Sort("text", options=frozenset([tree.value]))
        case t.Symbol():
            if (sort := lookup(tree.name)).kind in ("group", "list"):
                raise FormulaError(f"'{tree.name}' is {sort}", "use one of its fields, or given().", tree.offset)
            return sort
        case t.IsGiven() | t.Figure(value=bool()):
            return TRUTH
        case t.Figure():
            return Sort("quantity", tree.unit.dimension)
        case t.Not() | t.Logic():
            return unify([TRUTH, *parts], tree.offset)
        case t.Among():
            return _comparison(["=="], [parts[0], Sort("text", options=frozenset(tree.options))], tree)
        case t.Compare():
            return _comparison(tree.operators, parts, tree)
        case t.Aggregate():
            if lookup(tree.items).kind != "list":
                raise FormulaError(f"'{tree.items}' is not a list", "name an input of type list.", tree.offset)
            unify([TRUTH, *parts[1:]], tree.offset)
            return _arithmetic(tree, parts[:1])
    return _arithmetic(tree, parts)


def _comparison(operators: Sequence[str], parts: list[Sort], tree: t.Expr) -> Sort:
    if unify(parts, tree.offset).kind in ("text", "truth") and not set(operators) <= {"==", "!="}:
        raise FormulaError("only numbers have an order", "compare with == or !=.", tree.offset)
    written = [node.value for node in t.children(tree) if isinstance(node, t.Text)]
    for option in tree.options if isinstance(tree, t.Among) else written:
        for part in parts:
            if part.options is not None and option not in part.options:
                raise FormulaError(f'"{option}" is never the value here', suggest(option, part.options), tree.offset)
    return TRUTH


def _arithmetic(tree: t.Expr, parts: list[Sort]) -> Sort:
    for part in parts:
        if part.kind not in ("quantity", "zero"):
            raise FormulaError(f"{part} cannot enter arithmetic", "choose a number with `cases`.", tree.offset)
    match tree:
        case t.Binary(operator="*"):
            return Sort("quantity", parts[0].dimension * parts[1].dimension)
        case t.Binary(operator="/"):
            return Sort("quantity", parts[0].dimension / parts[1].dimension)
        case t.Binary(operator="^"):
            unify([PLAIN, parts[1]], tree.offset)
            return PLAIN if parts[0].dimension == NUMBER else Sort("quantity", parts[0].dimension ** _fixed(tree.right))
        case t.Call(function="sqrt"):
            return Sort("quantity", parts[0].dimension ** Fraction(1, 2))
        case t.Call() if tree.function in _SIGNATURES:
            takes, gives = _SIGNATURES[tree.function]
            unify([takes, parts[0]], tree.offset)
            return gives
    return unify(parts, tree.offset)


def _fixed(exponent: t.Expr) -> Fraction:
    match exponent:
        case t.Number():
            return exponent.exact
        case t.Negate():
            return -_fixed(exponent.operand)
        case t.Binary(operator="/") if divisor := _fixed(exponent.right):
            return _fixed(exponent.left) / divisor
    remedy = "write the exponent as a number, or divide the base by its unit."
    raise FormulaError("a quantity with a unit needs a fixed exponent", remedy, exponent.offset)
