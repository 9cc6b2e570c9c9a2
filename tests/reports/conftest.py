"""A reviewer with a calculator: reads the mathematics off the page, and knows nothing of how it got there."""

import re

import lxml.html
import pytest

from lastro.grammar.dimensions import sort_of
from lastro.grammar.numeric import value_of
from lastro.grammar.parser import parse

WORDS = {"mín": "min", "máx": "max", "arcsen": "asin", "arccos": "acos", "arctg": "atan", "sen": "sin", "tg": "tan"}
FENCES = {"⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")", "[": "(", "]": ")"}


def _keyed(element):
    """A MathML element as one would key it in."""
    text = element.text_content().replace("\u00a0", " ")
    if element.tag == "mo" and text == "|":
        return "abs(" if element.getprevious() is None else ")"
    if element.tag in ("mn", "mo", "mi", "mtext"):
        return f"({text})" if element.tag == "mn" else "pi" if text == "π" else (WORDS | FENCES).get(text, text)
    if element.tag == "mspace":
        return "*"
    parts = [_keyed(child) for child in element]
    match element.tag:
        case "mfrac":
            return "(({}) / ({}))".format(*parts)
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "msup":
            return f"{parts[0]}_squared" if parts[0] in ("sin", "cos", "tan") else "{}^({})".format(*parts)
        case "msub":
            return "{}_{}".format(*parts)
        case "msubsup":
            return "{}_{}^({})".format(*parts)
    return "".join(parts)


def _squares(text):
    """sen²(x) as (sin(x))^2."""
    while match := re.search(r"(sin|cos|tan)_squared\(", text):
        depth, end = 1, match.end()
        while depth:
            depth += {"(": 1, ")": -1}.get(text[end], 0)
            end += 1
        text = f"{text[: match.start()]}({match[1]}({text[match.end() : end]})^2{text[end:]}"
    return text


class Calculator:
    @staticmethod
    def lines(html):
        """Each line of mathematics, as text."""
        spans = lxml.html.fromstring(html).xpath('//span[@class="math"]')
        return [_squares("".join(_keyed(part) for part in span.iter("math"))) for span in spans]

    @staticmethod
    def is_figures(text):
        bare = re.sub(r"\([−\d][^()]*\)", "", text)
        return not re.search(
            r"[^\W\d]", re.sub(r"\b(pi|sqrt|abs|min|max|exp|ln|a?sin|a?cos|a?tan|floor|ceil)\b", "", bare)
        )

    @staticmethod
    def value(text):
        """In kN and cm."""
        return value_of(parse(text))

    @staticmethod
    def sort(text):
        return sort_of(parse(text), {}.get)


@pytest.fixture(scope="session")
def calculator():
    return Calculator
