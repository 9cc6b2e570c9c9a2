"""Geometry of boxes, tubes and solid bars."""

import math

from lastro.catalogs.section import Sheet

_BREDT = "fórmula de Bredt na linha média"


def _rounded(width: float, depth: float, radius: float) -> tuple[float, float, float]:
    """Area, inertia and plastic modulus of a solid rectangle with round corners, bent across `depth`."""
    straight = depth / 2 - radius
    middle, disc, moment = width - 2 * radius, math.pi * radius**2, 4 * radius**3 / 3
    area = middle * depth + 4 * radius * straight + disc
    corners = disc * (radius**2 / 4 + straight**2) + 2 * straight * moment
    inertia = middle * depth**3 / 12 + 4 * radius * straight**3 / 3 + corners
    return area, inertia, middle * depth**2 / 4 + 2 * radius * straight**2 + disc * straight + moment


def _doubly_symmetric(
    s: Sheet, width: float, hole: tuple[float, float], radii: tuple[float, float], method: str
) -> None:
    """A rounded rectangle less another. Boxes, tubes, flats and rounds are all of this kind."""
    depth = s["d"]
    for axis, outer, inner in (("x", (width, depth), hole), ("y", (depth, width), hole[::-1])):
        solid, void = _rounded(*outer, radii[0]), _rounded(*inner, radii[1])
        for key, whole, lost in zip(("A", f"I{axis}", f"Z{axis}"), solid, void, strict=True):
            s.put(key, whole - lost, method)
    s.put("Wx", 2 * s["Ix"] / depth, "Ix dividido pela metade da altura")
    s.put("Wy", 2 * s["Iy"] / width, "Iy dividido pela metade da largura")
    s.radii()
    s.put("Cw", 0.0, "desprezado em seção fechada ou maciça")


def _hollow_rectangle(s: Sheet, outer_radius: float, method: str) -> None:
    d, bf, tf, tw = s["d"], s["bf"], s["tf"], s["tw"]
    inner_radius = max(0.0, outer_radius - tw)
    if (d, tf) == (bf, tw):
        s.alike_about_both_axes()
    # Stated figures are rounded; the outline is always worked out without them too.
    by_outline = "Ix" not in s and "Iy" not in s
    _doubly_symmetric(s, bf, (bf - 2 * tw, d - 2 * tf), (outer_radius, inner_radius), method)
    remedy = "turn the section: swap its sides, so that x is the strong axis, and swap Mx with My and Vx with Vy."
    upright = not by_outline or not outer_radius or s["Iy"] <= s["Ix"] * (1 + 1e-9)
    s.require(upright, "bf", "the section is stiffer about y than about x", remedy)
    across, down, corner = bf - tw, d - tf, (outer_radius + inner_radius) / 2
    enclosed = across * down - (4 - math.pi) * corner**2
    s.put("J", 4 * enclosed**2 / (2 * across / tf + 2 * down / tw - (8 - 2 * math.pi) * corner / tw), _BREDT)
    s.weigh()


def box(s: Sheet) -> None:
    s.require(2 * s["tf"] < s["d"], "tf", "the flanges leave no room for the webs", "check tf, d and their units.")
    s.require(2 * s["tw"] < s["bf"], "tw", "the webs leave no room between them", "check tw, bf and their units.")
    s.kind("box", "welded", "double")
    s.put("h", s["d"] - 2 * s["tf"], "d − 2 tf")
    s.put("b", s["bf"] - 2 * s["tw"], "bf − 2 tw")
    _hollow_rectangle(s, 0.0, "geometria das chapas, com cantos vivos")


def rect_tube(s: Sheet) -> None:
    culprit = "r" if "r" in s else "t"
    s.share("t", "tf", "tw")
    s.put("r", 2 * s["t"], "raio externo dos cantos admitido igual a 2 t")
    corner = max(s["r"], s["t"])
    s.require(
        2 * corner < min(s["d"], s["bf"]), culprit, "the corners leave no flat wall", f"check {culprit} and its unit."
    )
    s.kind("rect_tube", "rolled", "double")
    s.put("h", s["d"] - 2 * corner, "parte plana: d menos os dois cantos")
    s.put("b", s["bf"] - 2 * corner, "parte plana: bf menos os dois cantos")
    _hollow_rectangle(s, s["r"], "geometria do tubo, com cantos arredondados")


def _ring(s: Sheet, bore: float, method: str) -> None:
    s.share("D", "d")
    s.alike_about_both_axes()
    _doubly_symmetric(s, s["D"], (bore, bore), (s["D"] / 2, bore / 2), method)
    s.put("J", 2 * s["Ix"], "2 Ix")


def round_tube(s: Sheet) -> None:
    s.require(2 * s["t"] < s["D"], "t", "the wall leaves no bore", "check t and its unit, or use shape round_bar.")
    s.kind("round_tube", "rolled", "double")
    _ring(s, s["D"] - 2 * s["t"], "geometria da coroa circular")
    s.weigh()


def round_timber(s: Sheet) -> None:
    s.kind("round_bar", None, "double")
    _ring(s, 0.0, "geometria do círculo")


def round_bar(s: Sheet) -> None:
    s.kind("round_bar", "rolled", "double")
    round_timber(s)
    s.weigh()


def rectangle(s: Sheet) -> None:
    """Of steel or of timber, so its mass is not known here."""
    s.kind("rectangle", "rolled", "double")
    s.share("h", "d")
    _doubly_symmetric(s, s["b"], (0.0, 0.0), (0.0, 0.0), "geometria do retângulo")
    thin, wide = sorted((s["b"], s["h"]))
    series = sum(math.tanh(n * math.pi * wide / (2 * thin)) / n**5 for n in range(1, 40, 2))
    s.put("J", wide * thin**3 * (1 / 3 - 64 / math.pi**5 * thin / wide * series), "série de Saint-Venant")
