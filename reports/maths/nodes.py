"""Mathematics as it is read: brackets, signs and digits are settled here, so that no format decides any."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias


class Name(NamedTuple):
    """A symbol. `link` is the anchor of the step that gave it."""

    base: str
    subscript: str = ""
    link: str = ""


class Value(NamedTuple):
    """A number with its unit: `42,1 cm²`."""

    text: str
    link: str = ""


class Word(NamedTuple):
    """Upright text: a function's name, or words in a test."""

    text: str


class Sign(NamedTuple):
    """`tight` has no space about it, and `juxtaposed` the product that is written with no sign."""

    text: str
    role: Literal["relation", "separator", "sum", "product", "juxtaposed", "tight"]


class Fraction(NamedTuple):
    above: "Line"
    below: "Line"


class Radical(NamedTuple):
    body: "Line"


class Power(NamedTuple):
    base: "Node"
    exponent: "Line"


class Fence(NamedTuple):
    """A side is empty when the fence was broken over several lines."""

    opening: str
    body: "Line"
    closing: str


Node: TypeAlias = Name | Value | Word | Sign | Fraction | Radical | Power | Fence
Line: TypeAlias = tuple[Node, ...]

EQUALS = Sign("=", "relation")
PLUS = Sign("+", "sum")
MINUS = Sign("−", "sum")
TIMES = Sign("×", "product")
SLASH = Sign("/", "product")
STROKE = Sign("/", "tight")
BESIDE = Sign("", "juxtaposed")
NEGATIVE = Sign("−", "tight")
SEPARATOR = Sign(";", "separator")

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi "
    "psi omega"
)
_SMALL = dict(zip(_LETTERS.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
# In a name, as in c_pi, these two letters are never the constant.
del _SMALL["pi"]
_GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}
_SLANTED = re.compile(r"([^\W\d_Α-Ω⁰-⁹²³¹]+)")


@lru_cache(maxsize=4096)
def spell(notation: str) -> tuple[str, str]:
    """Base and subscript: `N_c_Rd` gives N and c,Rd; `gamma_a1` gives γ and a1."""
    greek = re.sub(r"[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), notation).replace("'", "′")
    base, _, subscript = greek.partition("_")
    return (base, subscript.replace("_", ",")) if base else (greek, "")


@lru_cache(maxsize=4096)
def slants(base: str) -> tuple[tuple[str, bool], ...]:
    """A symbol's base in pieces, each with whether it is italic. Letters are; words, digits and signs are not."""
    pieces = enumerate(_SLANTED.split(base))
    return tuple((piece, index % 2 == 1 and len(piece) < 4) for index, piece in pieces if piece)


def spaced(sign: Sign, tight: bool = False) -> str:
    """The sign with the spaces that surround it. Exponents are set `tight`."""
    if sign.role == "juxtaposed":
        return " "
    if tight or sign.role == "tight":
        return sign.text
    return f"{sign.text} " if sign.role == "separator" else f" {sign.text} "


def plain(line: Line) -> str:
    """The line as text, in reading order, with the brackets that writing it on one level calls for."""
    return "".join(map(_plain, line))


def _plain(node: Node) -> str:
    match node:
        case Name():
            return f"{node.base}_{node.subscript}" if node.subscript else node.base
        case Sign():
            return spaced(node)
        case Value() | Word():
            return node.text
        case Fraction():
            return f"(({plain(node.above)}) / ({plain(node.below)}))"
        case Radical():
            return f"√({plain(node.body)})"
        case Power():
            return f"{_plain(node.base)}^({plain(node.exponent)})"
        case Fence():
            return f"{node.opening}{plain(node.body)}{node.closing}"


def is_flat(line: Line) -> bool:
    """Whether ordinary text, with subscripts and superscripts, can show it."""
    for node in line:
        if isinstance(node, (Name, Value, Sign, Word)):
            continue
        if isinstance(node, (Fraction, Radical)):
            return False
        if not is_flat(node.body if isinstance(node, Fence) else (node.base, *node.exponent)):
            return False
    return True
