"""A cross-section, and the sheet on which its properties are worked out."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Scalar
from lastro.grammar.units import Unit, parse_unit

STEEL_DENSITY = parse_unit("kg/m3").to_base(7850)

_UNITS = {
    "kg/m": "mass",
    "": "taper",
    "mm": "d bf tf tw h b b_short t D k r gap bf_top tf_top bf_bottom tf_bottom",
    "cm": "x yc yp rx ry ru r_min r_min_single x0 y0 u0 v0",
    "cm2": "A A_single",
    "cm3": "Wx Wy Wx_top Wx_bottom Wy_web Wy_tip Zx Zy",
    "cm4": "Ix Iy Iu Iv J",
    "cm6": "Cw",
}
# Every numeric property, with the unit in which tables print it.
PROPERTY_UNITS: Mapping[str, Unit] = {key: parse_unit(unit) for unit, keys in _UNITS.items() for key in keys.split()}
# By symmetry: the coordinates of the shear centre that are zero.
CENTRED = {"double": ("x0", "y0"), "x": ("y0",), "y": ("x0",), "none": ()}


@dataclass(frozen=True, slots=True, eq=False)
class Section:
    """`properties` are in base units, keyed as in docs/sections.md. `notes` are Portuguese, for the memorial."""

    name: str
    family: str
    properties: Mapping[str, Given]
    notes: tuple[str, ...] = ()


@lru_cache(maxsize=256)
def _by_geometry(method: str) -> Origin:
    return Origin("geometry", method)


class Sheet:
    """Properties being worked out. The first figure for a key stands, so stated figures flow into derived ones."""

    def __init__(self, stated: Mapping[str, Given]) -> None:
        self.properties = dict(stated)
        self.notes: list[str] = []

    def __contains__(self, key: str) -> bool:
        return key in self.properties

    def __getitem__(self, key: str) -> float:
        return float(self.properties[key].value)

    def or_zero(self, key: str) -> float:
        """An optional dimension, such as a fillet radius: zero when there is none."""
        return float(self.properties[key].value) if key in self.properties else 0.0

    def put(self, key: str, value: Scalar, method: str) -> None:
        if key not in self.properties:
            self.properties[key] = Given(value, _by_geometry(method))

    def share(self, *keys: str) -> None:
        """These keys name one figure: those that lack it take it from the first that has it."""
        if source := next((self.properties[key] for key in keys if key in self.properties), None):
            for key in keys:
                self.properties.setdefault(key, source)

    def alike_about_both_axes(self) -> None:
        for letter in "IWZr":
            self.share(f"{letter}x", f"{letter}y")

    def least(self, key: str, *among: str) -> None:
        self.properties.setdefault(key, self.properties[min(among, key=self.__getitem__)])

    def kind(self, shape: str, fabrication: str | None, symmetry: str) -> None:
        self.put("shape", shape, "forma da seção")
        self.put("symmetry", symmetry, "forma da seção")
        if fabrication:
            self.put("fabrication", fabrication, "tipo do perfil")
        for offset in CENTRED[symmetry] if shape != "L" else ():
            self.put(offset, 0.0, "simetria")

    def radii(self) -> None:
        self.put("rx", math.sqrt(self["Ix"] / self["A"]), "√(Ix/A)")
        self.put("ry", math.sqrt(self["Iy"] / self["A"]), "√(Iy/A)")
        self.least("r_min", "rx", "ry")

    def weigh(self) -> None:
        self.put("mass", self["A"] * STEEL_DENSITY, "A × 7850 kg/m³")

    def require(self, holds: bool, key: str, cause: str, remedy: str) -> None:
        if not holds:
            raise InputError(cause, remedy, self.properties[key].origin.place)
