"""Units and dimensions. Every value is held in base units: kN, cm, s and the degree."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from lastro.grammar.errors import InputError


@dataclass(frozen=True)
class Dimension:
    force: Fraction = Fraction(0)
    length: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    angle: Fraction = Fraction(0)

    @property
    def powers(self) -> tuple[Fraction, ...]:
        return (self.force, self.length, self.time, self.angle)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(*(power * exponent for power in self.powers))

    def __str__(self) -> str:
        return base_unit(self).text or "a plain number"


NUMBER = Dimension()
FORCE = Dimension(force=Fraction(1))
LENGTH = Dimension(length=Fraction(1))
TIME = Dimension(time=Fraction(1))
ANGLE = Dimension(angle=Fraction(1))
STRESS = FORCE / LENGTH**2
MASS = FORCE * TIME**2 / LENGTH


@dataclass(frozen=True)
class Unit:
    """`text` is the plain spelling (`kN/cm2`); one of it is `factor` base units."""

    text: str
    factor: Fraction
    dimension: Dimension

    def to_base(self, number: Fraction | int) -> float:
        """Exact until the last step, so that 60 mm and 6 cm are the same float."""
        return float(number * self.factor)

    def from_base(self, value: float) -> float:
        return value if self.factor == 1 else value * self.factor.denominator / self.factor.numerator

    @property
    def pretty(self) -> str:
        """As typeset: `kN/cm²`, `kN·cm`, `°`."""
        return self.text.replace("deg", "°").translate(_PRETTY)


_PRETTY = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹·")
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹·⋅∙•*×-", "0123456789.......")
_KILOGRAM_FORCE = Fraction("0.00980665")
_POUND_FORCE = Fraction("0.45359237") * _KILOGRAM_FORCE
_INCH = Fraction("2.54")
ATOMS: dict[str, tuple[Fraction, Dimension]] = {
    "mm": (Fraction(1, 10), LENGTH),
    "cm": (Fraction(1), LENGTH),
    "m": (Fraction(100), LENGTH),
    "km": (Fraction(100_000), LENGTH),
    "in": (_INCH, LENGTH),
    "ft": (12 * _INCH, LENGTH),
    "N": (Fraction(1, 1000), FORCE),
    "daN": (Fraction(1, 100), FORCE),
    "kN": (Fraction(1), FORCE),
    "MN": (Fraction(1000), FORCE),
    "kgf": (_KILOGRAM_FORCE, FORCE),
    "tf": (1000 * _KILOGRAM_FORCE, FORCE),
    "lbf": (_POUND_FORCE, FORCE),
    "kip": (1000 * _POUND_FORCE, FORCE),
    "Pa": (Fraction(1, 10**7), STRESS),
    "kPa": (Fraction(1, 10**4), STRESS),
    "MPa": (Fraction(1, 10), STRESS),
    "GPa": (Fraction(100), STRESS),
    "ksi": (1000 * _POUND_FORCE / _INCH**2, STRESS),
    "kg": (Fraction(1, 10**5), MASS),
    "s": (Fraction(1), TIME),
    "h": (Fraction(3600), TIME),
    "deg": (Fraction(1), ANGLE),
    "rad": (Fraction(180 / math.pi), ANGLE),
    "%": (Fraction(1, 100), NUMBER),
}
_SPELLINGS = {name.casefold(): name for name in ATOMS} | {
    **dict.fromkeys(("°", "º", "grau", "graus"), "deg"),
    **dict.fromkeys(('"', "”", "″", "''", "pol"), "in"),
    "tonf": "tf",
    "kips": "kip",
}
_MOMENTS = {
    (force + length).casefold(): (force, length)
    for force, spelled in ((name, _SPELLINGS[name]) for name in _SPELLINGS)
    if ATOMS[spelled][1] == FORCE
    for length in ("mm", "cm", "m")
}
_FACTOR = re.compile(r"([^\d^]+)\^?([1-9])?")
ONE = Unit("", Fraction(1), NUMBER)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit as people type it: `kN.m`, `kN·m`, `kNm`, `KN-m`, `kgf/cm²`, `cm^4`."""
    plain = re.sub(r"\s*([./^])\s*", r"\1", text.strip().replace("**", "^").translate(_PLAIN))
    if not plain:
        return ONE
    sides = [_factors(side, text) for side in plain.split("/")] if len(plain) < 40 else []
    # In `kN/m.s` nobody can tell where the divisor ends.
    if not sides or not all(sides[1:]) or any(len(side) > 1 for side in sides[1:]):
        raise _unknown(text)
    factor, dimension = Fraction(1), NUMBER
    for index, side in enumerate(sides):
        for name, power in side:
            signed = -power if index else power
            factor *= ATOMS[name][0] ** signed
            dimension *= ATOMS[name][1] ** signed
    spelled = (".".join(name + (str(power) if power > 1 else "") for name, power in side) or "1" for side in sides)
    return Unit("/".join(spelled), factor, dimension)


def _factors(side: str, whole: str) -> list[tuple[str, int]]:
    factors: list[tuple[str, int]] = []
    for word in re.split(r"[.\s]+", side) if side != "1" else ():
        match = _FACTOR.fullmatch(word)
        if match is None or match[1] == "mN":
            raise _unknown(whole)
        folded = match[1].casefold()
        names = (folded,) if folded in _SPELLINGS else _MOMENTS.get(folded)
        if names is None:
            raise _unknown(whole)
        factors += [(_SPELLINGS[name], 1) for name in names[:-1]] + [(_SPELLINGS[names[-1]], int(match[2] or 1))]
    return factors


def _unknown(text: str) -> InputError:
    remedy = f"build the unit from {', '.join(ATOMS)}, as in kN.m or kN/cm2."
    return InputError(f"'{text.strip()[:40]}' is not a known unit", remedy)


@lru_cache(maxsize=256)
def base_unit(dimension: Dimension) -> Unit:
    """The unit of that dimension in kN, cm, s and degrees."""

    def spell(name: str, power: Fraction) -> str:
        return name if power == 1 else f"{name}{power}" if power.denominator == 1 else f"{name}^({power})"

    pairs = list(zip(("kN", "cm", "s", "deg"), dimension.powers, strict=True))
    above = ".".join(spell(name, power) for name, power in pairs if power > 0)
    below = [spell(name, -power) for name, power in pairs if power < 0]
    return Unit("/".join([above or "1", *below]) if below else above, Fraction(1), dimension)
