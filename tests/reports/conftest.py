"""A reviewer with a calculator: reads the mathematics off the page, and knows nothing of how it got there."""

import datetime
import re
from functools import cache

import lxml.html
import pytest

from lastro._api import calculate
from lastro._source import Source
from lastro.grammar.dimensions import sort_of
from lastro.grammar.numeric import value_of
from lastro.grammar.parser import parse
from lastro.reports.render import render

WORDS = {"mín": "min", "máx": "max", "arcsen": "asin", "arccos": "acos", "arctg": "atan", "sen": "sin", "tg": "tan"}
FENCES = {"⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")", "[": "(", "]": ")"}


def _keyed(element):
    """A MathML element as one would key it in."""
    text = element.text_content().replace("\u00a0", " ")
    if element.tag == "mo" and text == "|":
        return "abs(" if element.getprevious() is None else ")"
    if inverse := re.fullmatch("(.* )([a-z]+)⁻(.)", text if element.tag == "mn" else ""):
        return f"(({inverse[1]}) / (1 {inverse[2]}{inverse[3].strip('¹')}))"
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


@pytest.fixture(scope="session")
def memorial():
    """The bytes of a project's memorial, from its path or from a mapping."""

    def write(project, ending=".html", **options):
        result = calculate(Source.of(project))
        return render(result, ending, **{"date": datetime.date(2030, 3, 4), **options})

    from_file = cache(write)
    return lambda project, *ending, **options: (write if isinstance(project, dict) else from_file)(
        project, *ending, **options
    )
