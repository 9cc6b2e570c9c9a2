"""Formula text to tree."""

import re
from functools import cache
from pathlib import Path
from typing import Any, Literal

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from lastro.grammar import tree as t
from lastro.grammar.errors import FormulaError, suggest
from lastro.grammar.units import ATOMS, parse_unit

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 50

_DIGITS = r"[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,2}(?![0-9]))?"
# `in` is a keyword and `h` a common symbol, so neither is a unit inside a formula.
_ATOM = "|".join(sorted((name for name in [*ATOMS, "°", "kNm", "kNcm"] if name not in ("in", "h")), key=len)[::-1])
_FACTOR = rf"(?:{_ATOM})(?:\^?[1-9](?![0-9]|[.,][0-9])|[²³⁴⁵⁶⁷⁸⁹])?(?![A-Za-z0-9_])"
# A unit has no spaces in it, which tells `5 kN/m` from `5 kN / m`.
_QUANTITY = rf"{_DIGITS}(?:[ \u00a0\u202f]*{_FACTOR}(?:[.·]{_FACTOR})*(?:\/{_FACTOR})*)?"
_OPERATORS: dict[str, Literal["+", "-", "*", "/", "^"]] = {
    "PLUS": "+",
    "MINUS": "-",
    "TIMES": "*",
    "OVER": "/",
    "RAISED": "^",
}
_RELATIONS = {"≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}


def _start(token: Token) -> int:
    return token.start_pos or 0


@v_args(inline=True)
class _Builder(Transformer[Token, t.Expr]):
    def number(self, token: Token) -> t.Expr:
        digits = re.match(_DIGITS, token)
        assert digits is not None
        if len(digits[0]) > 40:
            raise FormulaError("this number has too many digits", "round it.", _start(token))
        return t.Number(digits[0].replace(",", "."), parse_unit(token[digits.end() :]), offset=_start(token))

    def text(self, token: Token) -> t.Expr:
        return t.Text(token[1:-1], offset=_start(token))

    def symbol(self, token: Token) -> t.Expr:
        return t.Pi(offset=_start(token)) if token == "pi" else t.Symbol(str(token), offset=_start(token))

    def binary(self, left: t.Expr, operator: Token, right: t.Expr) -> t.Expr:
        return t.Binary(_OPERATORS[operator.type], left, right, offset=_start(operator))

    def negate(self, sign: Token, operand: t.Expr) -> t.Expr:
        return t.Negate(operand, offset=_start(sign))

    def inversion(self, operand: t.Expr) -> t.Expr:
        return t.Not(operand, offset=operand.offset)

    def test(self, *operands: t.Expr) -> t.Expr:
        return t.Logic("or", operands, offset=operands[0].offset)

    def conjunction(self, *operands: t.Expr) -> t.Expr:
        return t.Logic("and", operands, offset=operands[0].offset)

    def comparison(self, *parts: Any) -> t.Expr:
        operators = tuple(_RELATIONS.get(part, str(part)) for part in parts[1::2])
        return t.Compare(operators, parts[::2], offset=_start(parts[1]))

    def among(self, operand: t.Expr, *parts: Token) -> t.Expr:
        return t.Among(operand, tuple(part[1:-1] for part in parts[::2]), offset=operand.offset)

    def aggregate(self, name: Token, body: t.Expr, items: Token, condition: t.Expr | None) -> t.Expr:
        if name not in t.AGGREGATES:
            raise FormulaError(f"'{name}' cannot run over a list", suggest(name, t.AGGREGATES), _start(name))
        return t.Aggregate(str(name), body, str(items), condition, offset=_start(name))

    def call(self, name: Token, *parts: Any) -> t.Expr:
        arguments = parts[::2]
        if name == "given":
            if len(arguments) != 1 or not isinstance(arguments[0], t.Symbol):
                raise FormulaError("given() takes the name of one input", "write given(name).", _start(name))
            return t.IsGiven(arguments[0].name, offset=arguments[0].offset)
        if name not in t.FUNCTIONS:
            raise FormulaError(f"unknown function '{name}'", suggest(name, t.FUNCTIONS), _start(name))
        if name in t.AGGREGATES and len(arguments) < 2:
            remedy = f"write {name}(a, b), with a space after the comma."
            raise FormulaError(f"{name}() needs two values or more", remedy, _start(name))
        if name not in t.AGGREGATES and len(arguments) != 1:
            raise FormulaError(f"{name}() takes one value", f"write {name}(a).", _start(name))
        return t.Call(str(name), arguments, offset=_start(name))


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("formula.lark").read_text(encoding="utf-8")
    return Lark(f"{grammar}\nQUANTITY: /{_QUANTITY}/\n", parser="lalr", transformer=_Builder())


def parse(text: str) -> t.Expr:
    """The tree of a formula or a test. Raises FormulaError."""
    if len(text) > LONGEST_FORMULA:
        cause = f"the formula is past the limit of {LONGEST_FORMULA} characters"
        raise FormulaError(cause, "split it into several rules.")
    _refuse_doubtful_commas(text)
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        offset = len(text.rstrip()) if ended else error.pos_in_stream or 0
        cause = "the formula ends too soon" if ended else f"unexpected '{text[offset : offset + 12].strip()}'"
        raise FormulaError(cause, "check the brackets and units, and write every product with *.", offset) from None
    assert isinstance(tree, t.Expr)
    level: list[t.Expr] = [tree]
    for _ in range(DEEPEST_FORMULA):
        level = [child for node in level for child in t.children(node)]
    if level:
        cause = f"the formula is past the nesting limit of {DEEPEST_FORMULA}"
        raise FormulaError(cause, "split it into several rules.")
    return tree


def _refuse_doubtful_commas(text: str) -> None:
    """In `max(x, 0,35)` the last comma may be a decimal mark or a separator."""
    open_brackets: list[dict[str, int]] = [{}]
    for match in re.finditer(r'"[^"]*"|(?<![\w.])[0-9]+(,)[0-9]+|[(),]', text):
        if match[0] == "(":
            open_brackets.append({})
        elif match[0] == ")" and len(open_brackets) > 1:
            open_brackets.pop()
        elif match[1] or match[0] == ",":
            seen = open_brackets[-1]
            seen["decimal" if match[1] else "separator"] = match.start()
            if len(seen) == 2:
                remedy = "use a decimal point, or separate the values with ';'."
                raise FormulaError("this comma may be a decimal mark or a separator", remedy, seen["decimal"])
