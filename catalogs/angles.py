"""Geometry of an angle, and of two back to back."""

import math

from lastro.catalogs.flanged import top_and_bottom_moduli
from lastro.catalogs.plates import Plate, about_x, about_y
from lastro.catalogs.section import Sheet

_SHARP = "geometria das abas, com cantos vivos"
_NO_WARPING = "desprezado: as abas concorrem em um ponto"


def _legs(along_x: float, along_y: float, t: float) -> list[Plate]:
    return [Plate(0, 0, t, along_y), Plate(t, 0, along_x - t, t)]


def angle(s: Sheet) -> None:
    """The longer leg lies along y."""
    s.share("b", "b_short", "d")
    long, short, t = s["b"], s["b_short"], s["t"]
    s.require(short <= long, "b_short", "b_short is longer than b", "give the longer leg as b.")
    s.require(2 * t < short, "t", "the leg is too thick for its width", "check t, b and their units.")
    equal = long == short
    s.kind("L", "rolled", "x" if equal else "none")
    if equal:
        s.alike_about_both_axes()
        s.share("x", "yc")
    plates = _legs(short, long, t)
    x, y = about_x(plates), about_y(plates)
    figures = {"A": x.area, "Ix": x.inertia, "Iy": y.inertia, "Zx": x.plastic_modulus, "Zy": y.plastic_modulus}
    for key, value in (figures | {"x": y.centroid, "yc": x.centroid}).items():
        s.put(key, value, _SHARP)
    s.put("Wx", s["Ix"] / (long - s["yc"]), "Ix/(b − yc), na ponta da aba")
    s.put("Wy", s["Iy"] / (short - s["x"]), "Iy/(b − x), na ponta da aba")

    product = sum(
        p.width * p.height * (p.x + p.width / 2 - y.centroid) * (p.y + p.height / 2 - x.centroid) for p in plates
    )
    if "r_min" in s:
        s.put("Iv", s["A"] * s["r_min"] ** 2, "A rmin²")
    s.put("Iv", (x.inertia + y.inertia) / 2 - math.hypot((x.inertia - y.inertia) / 2, product), _SHARP)
    s.put("Iu", s["Ix"] + s["Iy"] - s["Iv"], "Ix + Iy − Iv")
    s.put("r_min", math.sqrt(s["Iv"] / s["A"]), "√(Iv/A)")
    s.put("ru", math.sqrt(s["Iu"] / s["A"]), "√(Iu/A)")
    s.radii()
    s.weigh()

    turn = math.atan2(-2 * product, x.inertia - y.inertia) / 2
    across, down = s["x"] - t / 2, s["yc"] - t / 2
    method = "centro de cisalhamento no encontro das linhas médias das abas"
    s.put("u0", abs(across * math.cos(turn) + down * math.sin(turn)), method)
    s.put("v0", 0.0 if equal else abs(down * math.cos(turn) - across * math.sin(turn)), method)
    s.put("J", s["A"] * t**2 / 3, "A t²/3")
    s.put("Cw", 0.0, _NO_WARPING)


def double_angle(s: Sheet) -> None:
    one = Sheet({key: s.properties[key] for key in ("b", "b_short", "t") if key in s})
    angle(one)
    if one["b"] != one["b_short"]:
        remedy = "add back_to_back: long, or back_to_back: short."
        s.require("back_to_back" in s, "b_short", "the section does not say which legs are back to back", remedy)
    pair(s, one)


def pair(s: Sheet, one: Sheet) -> None:
    """Two of that angle at the sheet's `gap`, with the outstanding legs on top."""
    choice = s.properties.pop("back_to_back", None)
    turned = choice is not None and choice.value == "short"
    upright, flat, back, top = ("b_short", "b", "yc", "x") if turned else ("b", "b_short", "x", "yc")
    x, y = "yx" if turned else "xy"
    gap, t = s["gap"], one["t"]
    remedy = "give the clear distance between the backs, such as the gusset's thickness."
    s.require(0 <= gap <= 2 * one["b"], "gap", "the gap must lie between zero and twice the leg", remedy)
    s.kind("2L", "rolled", "y")
    kept = {"d": upright, "x": back, "yc": top, "A_single": "A", "r_min_single": "r_min", "tf": "t", "tf_top": "t"}
    if "A" not in s and "Ix" not in s:
        kept["rx"] = f"r{x}"
    for key, source in (kept | {"b": "b", "b_short": "b_short", "t": "t"}).items():
        s.properties.setdefault(key, one.properties[source])
    if "Ix" not in s:
        s.put("Wx", 2 * one[f"W{x}"], "2 × o módulo de uma cantoneira, na ponta da aba")
    s.put("A", 2 * one["A"], "2 × a área de uma cantoneira")
    s.put("mass", 2 * one["mass"], "2 × a massa de uma cantoneira")
    s.put("Ix", 2 * one[f"I{x}"], "2 × a inércia de uma cantoneira")
    arm = one[back] + gap / 2
    s.put("Iy", 2 * (one[f"I{y}"] + one["A"] * arm**2), "2 [I + A (x + afastamento/2)²], com I e A de uma cantoneira")
    s.put("bf", 2 * one[flat], "as duas abas salientes")
    s.share("bf", "bf_top")
    s.put("tw", 2 * t, "2 t")
    top_and_bottom_moduli(s)
    s.put("Wy", s["Iy"] / (one[flat] + gap / 2), "Iy/(b + afastamento/2)")
    s.put("Zx", 2 * one[f"Z{x}"], _SHARP)
    s.put("Zy", s["A"] * arm, "A (x + afastamento/2)")
    s.put("yp", about_x(_legs(one[flat], one[upright], t)).plastic_axis, "linha que divide a área ao meio")
    s.radii()
    s.put("J", s["A"] * t**2 / 3, "A t²/3")
    s.put("Cw", 0.0, _NO_WARPING)
    s.put("y0", s["yc"] - t / 2, "yc − t/2")
