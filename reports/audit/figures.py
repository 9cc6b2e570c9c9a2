"""Reading figures and verdicts back from printed text, as the record's format 1 has them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from lastro.design.result import Status
from lastro.grammar.errors import InputError
from lastro.grammar.units import ATOMS, ONE, Unit, parse_unit
from lastro.reports.maths.rounding import unit_text

# Memorials that were issued have these words, whatever a later layout prints. Add to them; never take one away.
VERDICTS: dict[str, Status] = {
    "Atende": "pass",
    "NÃOATENDE": "fail",
    "NÃOCOBERTO": "not_covered",
    "Excedearecomendação": "advisory",
}
_VERDICT = re.compile("|".join(VERDICTS))
_ATOM = f"(?:{'|'.join(sorted(ATOMS, key=len, reverse=True))})[2-9]?"
FIGURE = re.compile(rf"(−?[0-9]+(?:[.,][0-9]+)*)(?: ?(°|{_ATOM}(?:[·/]{_ATOM})*(?![^\W\d_])))?")
# In a formula, a literal's sign is a piece of its own.
_LEADING_MINUS = re.compile(r"=\s*−\s+")
_PLAIN = re.compile(r"−?[0-9]{1,40}(?:,[0-9]{1,40})?")
_ROUND_OFF = 1e-7
# Rounding may hide no more than this: 1,04 is not 1.
_COARSEST, _COARSEST_RATIO = 0.005, 0.00051


class Figure(NamedTuple):
    """`digits` may also be a clause's number, such as 5.3.2."""

    digits: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.digits} {self.unit}".strip()

    @property
    def is_measure(self) -> bool:
        """Whether it cannot be a count, or the number of a heading or a page."""
        return bool(self.unit) or "," in self.digits

    def bounds(self) -> tuple[float, float]:
        """The values, in base units, that round to it. None lies between those of a clause's number."""
        if not _PLAIN.fullmatch(self.digits):
            return 1.0, -1.0
        number = float(self.digits.replace(",", ".").replace("−", "-"))
        half = 0.5 * 10.0 ** -len(self.digits.partition(",")[2])
        slack = min(half, max(_COARSEST * abs(number), _COARSEST_RATIO)) + _ROUND_OFF * abs(number)
        factor = float(read_unit(self.unit).factor)
        return (number - slack) * factor, (number + slack) * factor

    def states(self, value: float, unit: Unit) -> bool:
        low, high = self.bounds()
        base, like = as_printed(value, unit)
        return read_unit(self.unit).dimension == like.dimension and low <= base <= high


@lru_cache(maxsize=256)
def read_unit(text: str) -> Unit:
    try:
        return parse_unit(text)
    except InputError:
        return ONE


@lru_cache(maxsize=256)
def _as_read(unit: Unit) -> Unit:
    return read_unit(figures_in(f"1 {unit_text(unit)}")[0].unit)


def as_printed(value: float, unit: Unit) -> tuple[float, Unit]:
    """The value and unit as `figures_in` reads them, which for cm^(1/2) is only the start of the unit."""
    read = _as_read(unit)
    return unit.from_base(value) * float(read.factor), read


def _regular(text: str) -> str:
    return _LEADING_MINUS.sub("= −", unicodedata.normalize("NFKC", text))


def figures_in(text: str) -> list[Figure]:
    return [Figure(*found) for found in FIGURE.findall(_regular(text))]


def verdicts_in(text: str) -> set[Status]:
    return {VERDICTS[word] for word in _VERDICT.findall("".join(unicodedata.normalize("NFKC", text).split()))}


def wording(text: str) -> str:
    """The text with its numbers left out."""
    return "".join(FIGURE.sub(lambda found: f"#{found[2] or ''}", _regular(text)).split())
