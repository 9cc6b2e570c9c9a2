"""A formula's tree as a line of mathematics."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from lastro.grammar import tree as t
from lastro.grammar.printer import needs_brackets
from lastro.reports.maths import nodes as n
from lastro.reports.maths.nodes import Line
from lastro.reports.maths.rounding import LEAST, quantity, with_unit

RELATIONS = {
    code: n.Sign(sign, "relation") for code, sign in zip(("<", "<=", ">", ">=", "==", "!="), "<≤>≥=≠", strict=True)
}
_FUNCTIONS = {
    "min": "mín",
    "max": "máx",
    "sin": "sen",
    "tan": "tg",
    "asin": "arcsen",
    "acos": "arccos",
    "atan": "arctg",
}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_LOGIC = {"and": n.Sign("e", "relation"), "or": n.Sign("ou", "relation")}
_PI = (n.Name("π"),)
_LEAVES = (t.Symbol, t.Figure, t.Number, t.Pi)
_TWO = (n.Value("2"),)


@lru_cache(maxsize=4096)
def named(notation: str) -> n.Name:
    return n.Name(*n.spell(notation))


def yes_or_no(flag: bool) -> str:
    return "sim" if flag else "não"


def joined(lines: Iterable[Line], sign: n.Sign) -> Line:
    whole: Line = ()
    for line in lines:
        whole += (sign, *line)
    return whole[1:]


def bracketed(line: Line) -> n.Fence:
    """Round brackets, or square ones about a line that already has round ones."""
    inner = (node.base if isinstance(node, n.Power) else node for node in line)
    nested = any(isinstance(node, n.Fence) and node.opening == "(" for node in inner)
    return n.Fence("[", line, "]") if nested else n.Fence("(", line, ")")


@dataclass(slots=True)
class Presenter:
    """`name` spells a symbol, `link` gives the anchor of a figure's source, and `over` words a sum's condition."""

    name: Callable[[str], n.Name] = named
    link: Callable[[object], str] = lambda source: ""
    over: Callable[[t.Expr], str] = lambda condition: ""
    figures: int | None = None

    def worked(self, tree: t.Expr, figures: int = LEAST) -> Line:
        """A formula with figures for its symbols, each to that many digits, and every product with its sign."""
        return Presenter(self.name, self.link, self.over, figures).line(tree)

    def line(self, tree: t.Expr, level: bool = False) -> Line:
        """`level` writes quotients with a slash, as in an exponent."""
        # Most nodes are of these kinds, and a `match` is slow to reach them.
        if type(tree) is t.Binary:
            return self._binary(tree, level)
        if type(tree) is t.Symbol:
            return (self.name(tree.name),)
        if type(tree) is t.Figure and isinstance(tree.value, float):
            text = quantity(tree.value, tree.unit, self.figures or LEAST, tree.source)
            return (n.Value(text, self.link(tree.source)),)
        match tree:
            case t.Number():
                digits = f"{Decimal(tree.digits):f}" if "e" in tree.digits.lower() else tree.digits
                return (n.Value(with_unit(digits, tree.unit)),)
            case t.Call():
                return self._call(tree.function, [self.line(argument, level) for argument in tree.arguments])
            case t.Pi():
                return _PI
            case t.Negate():
                return (n.NEGATIVE, *self._part(tree, 0, tree.operand, level))
            case t.Aggregate():
                return self._aggregate(tree, level)
        return self._test(tree)

    def _part(self, parent: t.Expr, position: int, child: t.Expr, level: bool) -> Line:
        line = self.line(child, level)
        node = line[0] if len(line) == 1 else None
        operator = parent.operator if type(parent) is t.Binary else ""
        if type(node) is n.Name:
            return (bracketed(line),) if _is_compound(node.base, operator not in "+-") else line
        if isinstance(node, n.Fraction) or (isinstance(node, n.Value) and operator != "^" and node.text[0] != "−"):
            return line
        return (bracketed(line),) if needs_brackets(parent, position) else line

    def _binary(self, tree: t.Binary, level: bool) -> Line:
        if tree.operator == "/" and not level:
            above = self.line(tree.left, _is_slight(tree.left))
            return (n.Fraction(above, self.line(tree.right, _is_slight(tree.right))),)
        left = self._part(tree, 0, tree.left, level)
        if tree.operator == "^":
            exponent = self.line(tree.right, True)
            if isinstance(tree.left, t.Call) and tree.left.function in ("sin", "cos", "tan") and exponent == _TWO:
                return (n.Power(left[0], exponent), *left[1:])
            whole = len(left) == 1 and isinstance(left[0], n.Name | n.Value | n.Fence)
            return (n.Power(left[0] if whole else bracketed(left), exponent),)
        right = self._part(tree, 1, tree.right, level)
        if tree.operator == "*":
            # In `a/b c` nobody can tell where the divisor ends.
            left = (bracketed(left),) if n.SLASH in left or n.STROKE in left else left
            return (*left, n.TIMES if self.figures else _product_sign(left, right), *right)
        if tree.operator == "/":
            left, right = ((bracketed(side),) if _has_stroke(side) else side for side in (left, right))
            return (*left, n.SLASH if self.figures else n.STROKE, *right)
        return (*left, n.PLUS if tree.operator == "+" else n.MINUS, *right)

    def _call(self, function: str, arguments: list[Line]) -> Line:
        if function == "sqrt":
            return (n.Radical(arguments[0]),)
        if function in _FENCES:
            return (n.Fence(_FENCES[function][0], arguments[0], _FENCES[function][1]),)
        return (n.Word(_FUNCTIONS.get(function, function)), n.Fence("(", joined(arguments, n.SEPARATOR), ")"))

    def _aggregate(self, tree: t.Aggregate, level: bool) -> Line:
        """A condition with no wording is left out: the written-out form shows which items entered."""
        word = "Σ" if tree.function == "sum" else _FUNCTIONS[tree.function]
        over = self.over(tree.condition) if tree.condition else ""
        return (n.Name(word, over) if over else n.Word(word), bracketed(self.line(tree.body, level)))

    def _test(self, tree: t.Expr) -> Line:
        parts = [self._part(tree, position, child, False) for position, child in enumerate(t.children(tree))]
        match tree:
            case t.Compare():
                rest = zip(tree.operators, parts[1:], strict=True)
                return (*parts[0], *(node for code, part in rest for node in (RELATIONS[code], *part)))
            case t.Logic():
                return joined(parts, _LOGIC[tree.operator])
            case t.Not():
                return (n.Word("não "), *parts[0])
            case t.Among():
                return (*parts[0], RELATIONS["=="], n.Word(" ou ".join(tree.options)))
            case t.IsGiven():
                return (self.name(tree.name), n.Word(" informado"))
            case t.Figure(value=bool()):
                return (n.Word(yes_or_no(bool(tree.value))),)
            case t.Figure(value=str()) | t.Text():
                return (n.Word(str(tree.value)),)
            case t.Figure():
                return self.line(t.Figure(float(tree.value), tree.unit, tree.source))
        raise TypeError(f"not a formula: {tree!r}")


def _is_slight(part: t.Expr) -> bool:
    """Whether all the quotients in a part of a fraction are as simple as b/t, and so read better with a slash."""
    if isinstance(part, t.Binary):
        if part.operator == "/":
            return isinstance(part.left, _LEAVES) and isinstance(part.right, _LEAVES)
        return _is_slight(part.left) and _is_slight(part.right)
    return isinstance(part, _LEAVES) or all(map(_is_slight, t.children(part)))


def _has_stroke(line: Line) -> bool:
    """A unit such as kN/cm², which beside another slash needs brackets."""
    return any(isinstance(node, n.Value) and "/" in node.text for node in line)


def _is_compound(base: str, in_product: bool) -> bool:
    """Whether a printed symbol such as `b/t` or `d − t` would come apart beside an operator."""
    if base.isalnum() or (base[0] in "(|" and base[-1] in ")|"):
        return False
    return any(sign in base for sign in ("+-−/·× " if in_product else "+-−"))


def _product_sign(left: Line, right: Line) -> n.Sign:
    """Symbols stand side by side. Figures need a sign, lest two read as one, or a unit as a symbol."""
    last = left[-1]
    if _opens_with_figure(right[0]) or (isinstance(last, n.Fraction) and isinstance(right[0], n.Fraction)):
        return n.TIMES
    if isinstance(last, n.Value) and not last.text[-1].isdecimal():
        return n.TIMES
    return n.BESIDE


def _opens_with_figure(node: n.Node) -> bool:
    match node:
        case n.Power():
            return _opens_with_figure(node.base)
        case n.Fraction():
            return _opens_with_figure(node.above[0]) or node.above[0] == n.NEGATIVE
    return isinstance(node, n.Value)
