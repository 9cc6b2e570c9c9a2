"""Names as engineers write them, reduced to keys that can be compared."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from itertools import zip_longest

Key = tuple[str | float, ...]

_LONGEST = 120
_NOISE = re.compile(r"^\s*PERFIL\b|\(\s*H\s*\)|(?<=\d)\s*[AO°]?\.?\s*(?=ALMA)|(?<![A-Z])POL(?![A-WYZ])")
_TIMES = re.compile(r"(?:(?<![A-Z])|(?<=MM))X(?=\s*[\dL])")
_TOKEN = re.compile(r"(?:(\d+)[ .-])?(\d+)/([1-9]\d*)|(\d+(?:[.,]\d+)?)|(KG/M|[^\W\d_]+)")
_UNITS = ("MM", "KG/M")


def section_key(name: str) -> Key:
    """`W250x32.7`, `w 250 X 32,70` and `W 250 x 32,7 (H)` all give ("W", 250, 32.7)."""
    spaced = re.sub(r"(?<=\d)\s*\.?(?=[¼-¾⅐-⅞])", " ", name[:_LONGEST])
    text = " ".join(unicodedata.normalize("NFKC", spaced).replace("⁄", "/").upper().split())
    tokens: list[str | float] = []
    for whole, above, below, number, word in _TOKEN.findall(_TIMES.sub("×", _NOISE.sub(" ", text))):
        if below:
            tokens.append(int(whole or 0) + int(above) / int(below))
        else:
            tokens.append(float(number.replace(",", ".")) if number else word)
    # An angle's last figure may be a thickness or a mass, so there the unit counts.
    last = tokens[-1:] if "L" in tokens[:2] and tokens[-1] in _UNITS else []
    return (*(token for token in tokens if token not in _UNITS), *last)


def steel_key(name: str) -> str:
    """`ASTM A572 Gr. 50`, `A572-50` and `aço A 572 grau 50` all give `A57250`."""
    text = re.sub(r"^\s*A[ÇC]O|ASTM|ABNT|GRADE|GRAU|(?<![A-Z])GR(?![A-Z])", "", name[:_LONGEST].upper())
    return re.sub(r"[\W_]", "", text)


def brazilian(name: str) -> str:
    """With decimal commas. The point of `1.1/2` is not a decimal mark."""
    return re.sub(r"(?<=\d)\.(?=\d+(?![\d/]))", ",", name)


def _roundings(figure: str, *modes: str) -> set[float]:
    return {float(figure), *(float(Decimal(figure).quantize(Decimal("0.1"), mode)) for mode in modes)}


def angle_keys(name: Key, leg_mm: str, thickness_mm: str, mass: str) -> Iterator[Key]:
    """An equal angle's other names: its leg in inches or mm, with its thickness or its mass.

    A figure that is one angle's mass and another's thickness lands on both, and is then refused as ambiguous.
    """
    family, inches, thickness = name[:3]
    millimetres = _roundings(thickness_mm, ROUND_HALF_UP, ROUND_DOWN)
    for leg in (inches, *_roundings(leg_mm, ROUND_HALF_UP, ROUND_DOWN)):
        for legs in ((leg,), (leg, leg)):
            yield family, *legs, thickness
            for figure in millimetres:
                yield family, *legs, figure
                yield family, *legs, figure, "MM"
        for figure in _roundings(mass, ROUND_HALF_UP) if mass else ():
            yield family, leg, figure
            yield family, leg, figure, "KG/M"


def nearest(wanted: Key, known: Mapping[Key, list[str]], count: int = 4) -> list[str]:
    """The names whose figures are closest to the wanted ones. The first figure, the size, weighs most."""

    def figures(key: Key) -> list[float]:
        return [math.log(token) for token in key if isinstance(token, float) and token > 0]

    target = figures(wanted)

    def distance(key: Key) -> float:
        gaps = [0.5 if a is None or b is None else abs(a - b) for a, b in zip_longest(target, figures(key))]
        return sum(gaps) + 3 * sum(gaps[:1])

    return list(dict.fromkeys(name for key in sorted(known, key=distance) for name in known[key]))[:count]
