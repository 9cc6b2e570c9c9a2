"""Tree to plain text, and the rule for brackets that every typesetter shares."""

from lastro.grammar import tree as t
from lastro.grammar.quantities import format_number
from lastro.grammar.units import Unit

_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(9)
_LEVELS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def _level(tree: t.Expr) -> int:
    match tree:
        case t.Binary() | t.Logic():
            return _LEVELS[tree.operator]
        case t.Not():
            return _NOT
        case t.Compare() | t.Among():
            return _COMPARISON
        case t.Negate():
            return _SIGN
    return _ATOM


def _is_negative_figure(tree: t.Expr) -> bool:
    return isinstance(tree, t.Figure) and not isinstance(tree.value, str) and tree.value < 0


def _opens_with_minus(tree: t.Expr) -> bool:
    while isinstance(tree, t.Binary) and tree.operator != "^":
        tree = tree.left
    return isinstance(tree, t.Negate)


def needs_brackets(parent: t.Expr, position: int) -> bool:
    """Whether the child at that position needs brackets when written on one line.

    A typesetter that stacks fractions and raises exponents drops them round those parts only.
    """
    child = t.children(parent)[position]
    if isinstance(parent, t.Call | t.Aggregate):
        return False
    if isinstance(parent, t.Binary | t.Negate) and _is_negative_figure(child):
        return True
    if isinstance(parent, t.Binary):
        if parent.operator == "^":
            return _level(child) < _ATOM or (isinstance(child, t.Number | t.Figure) and bool(child.unit.text))
        if position == 0:
            return _level(child) < _level(parent)
        return _level(child) <= _level(parent) or _opens_with_minus(child)
    return _level(child) <= _level(parent)


def to_text(tree: t.Expr, figures: int = 5, mark: str = ".") -> str:
    """Text that parses back to the same value. With `mark=","`, arguments are separated by `;`."""
    parts = [to_text(child, figures, mark) for child in t.children(tree)]
    parts = [f"({part})" if needs_brackets(tree, position) else part for position, part in enumerate(parts)]
    separator = "; " if mark == "," else ", "
    match tree:
        case t.Number():
            return _with_unit(tree.digits.replace(".", mark), tree.unit)
        case t.Figure(value=bool()):
            return "true" if tree.value else "false"
        case t.Figure(value=str()) | t.Text():
            return f'"{tree.value}"'
        case t.Figure():
            return _with_unit(format_number(tree.unit.from_base(float(tree.value)), figures, mark), tree.unit)
        case t.Pi():
            return "pi"
        case t.Symbol():
            return tree.name
        case t.IsGiven():
            return f"given({tree.name})"
        case t.Negate():
            return f"-{parts[0]}"
        case t.Not():
            return f"not {parts[0]}"
        case t.Binary(operator="^"):
            return "^".join(parts)
        case t.Binary() | t.Logic():
            return f" {tree.operator} ".join(parts)
        case t.Call():
            return f"{tree.function}({separator.join(parts)})"
        case t.Aggregate():
            return f"{tree.function}({' if '.join([f'{parts[0]} for {tree.items}', *parts[1:]])})"
        case t.Among():
            return f"{parts[0]} in (" + separator.join(f'"{option}"' for option in tree.options) + ")"
        case t.Compare():
            return parts[0] + "".join(f" {sign} {part}" for sign, part in zip(tree.operators, parts[1:], strict=True))
    raise TypeError(f"not a formula: {tree!r}")


def _with_unit(number: str, unit: Unit) -> str:
    return f"{number} {unit.text}" if unit.text else number
