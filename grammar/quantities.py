"""Numbers and quantities as people type them, and as the memorial prints them."""

import math
import re
from decimal import Decimal
from fractions import Fraction

from lastro.grammar.errors import InputError
from lastro.grammar.units import NUMBER, Unit, parse_unit

_TIDY = str.maketrans({**dict.fromkeys("−–—‐‑", "-"), **dict.fromkeys("\u00a0\u202f\u2009\u2007\t", " "), "\u200b": ""})
_QUANTITY = re.compile(
    r"""(?P<sign>[-+]?)\ *
    (?: (?:(?P<whole>\d{1,3})[ .-])?(?P<above>\d{1,3})/(?P<below>\d{1,3})(?!\d)
      | (?P<digits>\d{1,3}(?:\ \d{3})+(?:[.,]\d+)?(?!\d) | [.,]?\d[\d.,]*) (?:[eE](?P<power>[-+]?\d{1,3})(?!\d))? )
    \ *(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?"),
}
_LONGEST = 100
_LARGEST = 10**30


def split_quantity(text: str) -> tuple[Fraction, Unit]:
    """The number and unit of `-20,5 kN`, `1.234,5 kN.m`, `1.1/2"` or `0.8`. A lone `.` or `,` is the decimal mark."""
    match = _match(text)
    if match is None:
        raise InputError(f"'{text[:40]}' is not a number", "write a number, and its unit if it has one: 2,5 m.")
    if match["digits"]:
        number = _decimal(match["digits"].replace(" ", ""), text) * Fraction(10) ** int(match["power"] or 0)
    elif int(match["below"]) and not (match["whole"] and int(match["above"]) >= int(match["below"])):
        number = int(match["whole"] or 0) + Fraction(int(match["above"]), int(match["below"]))
    else:
        raise InputError(f"'{text}' is not a valid fraction", 'write it as 3/4" or 1.1/2", or as a decimal.')
    if number > _LARGEST or 0 < number < Fraction(1, _LARGEST):
        raise InputError(f"'{text}' is out of range", "check its exponent.")
    return (-number if match["sign"] == "-" else number), parse_unit(match["unit"])


def _match(text: str) -> re.Match[str] | None:
    return _QUANTITY.fullmatch(text.translate(_TIDY).strip()) if len(text) <= _LONGEST else None


def _decimal(digits: str, whole: str) -> Fraction:
    if digits.count(".") + digits.count(",") > 1:
        separator = next((mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(digits)), None)
        if separator is None:
            raise InputError(f"'{whole}' is not a number", "use one decimal mark and no thousands separator.")
        digits = digits.replace(separator, "")
    return Fraction(Decimal(digits.replace(",", ".")))


def parse_quantity(text: str, like: Unit) -> float:
    """The value in base units. It must have the dimension of `like`, and its own unit unless it is a plain number."""
    number, unit = split_quantity(text)
    if unit.dimension == like.dimension:
        return unit.to_base(number)
    if like.dimension == NUMBER:
        raise InputError(f"'{text}' has a unit, but a plain number is expected", "remove the unit.")
    if not unit.text:
        raise InputError(f"'{text}' has no unit", f"add its unit, as in '{text} {like.text}'.")
    cause = f"'{text}' has the wrong unit: {unit.text} does not convert to {like.text}"
    raise InputError(cause, f"use {like.text} or another unit of the same kind.")


def decimal_mark(text: str) -> tuple[str, bool]:
    """The decimal mark of a quantity ('' if none), and whether it could be a thousands separator, as in `1.234`."""
    match = _match(text)
    digits = match["digits"] if match else None
    if match is None or not digits:
        return "", False
    marks = [mark for mark in digits if mark in ".,"]
    if not marks or (len(marks) > 1 and len(set(marks)) == 1):
        return "", False
    return marks[-1], len(marks) == 1 and not match["power"] and bool(_GROUPED[marks[0]].fullmatch(digits))


def format_number(value: float, figures: int = 4, mark: str = ",") -> str:
    """At least that many significant figures, never rounding whole digits away, with no trailing zeros or grouping."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    places = max(0, figures - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace(".", mark)


def format_quantity(value: float, unit: Unit, figures: int = 4) -> str:
    """A value in base units as Portuguese prose shows it: `42,1 cm²`."""
    number = format_number(unit.from_base(value), figures).replace("-", "−")
    return f"{number}{'' if unit.text in ('', 'deg') else ' '}{unit.pretty}"
