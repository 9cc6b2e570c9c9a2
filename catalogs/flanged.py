"""Geometry of the I, the U and the T."""

from lastro.catalogs.plates import Axis, Plate, about_x, about_y, fillet, outstand
from lastro.catalogs.section import Sheet
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin

_TORSION = "Σ b t³/3, com a alma na altura livre"


def welded_i(s: Sheet) -> None:
    for key in ("bf", "tf"):
        _both_flanges(s, key)
    _i_section(s, "welded")


def rolled_i(s: Sheet) -> None:
    s.share("bf", "bf_top", "bf_bottom")
    s.share("tf", "tf_top", "tf_bottom")
    _i_section(s, "rolled")


def _both_flanges(s: Sheet, key: str) -> None:
    sides = (f"{key}_top", f"{key}_bottom")
    stated = [side for side in sides if side in s]
    remedy = f"give either {key}, or both {sides[0]} and {sides[1]}."
    if key in s:
        s.require(not stated, key, f"{key} and {' and '.join(stated)} are given together", remedy)
    elif len(stated) < len(sides):
        missing = key if not stated else next(side for side in sides if side not in s)
        raise InputError(f"the section lacks {missing}", remedy, s.properties["d"].origin.place)
    if key in s or s[sides[0]] == s[sides[1]]:
        s.share(key, *sides)


def _web(s: Sheet, *flanges: tuple[str, str]) -> float:
    """Checks that the plates fit, and settles the web's flat depth and the fillet radius. Gives the clear depth."""
    clear = s["d"] - sum(s[thickness] for _, thickness in flanges)
    for width, thickness in flanges:
        s.require(clear > 0, thickness, "the flanges leave no room for the web", "check d, tf and their units.")
        s.require(s["tw"] < s[width], "tw", "the web is as thick as a flange is wide", "check tw, bf and their units.")
        s.require(s[thickness] < s[width], thickness, "a flange is thicker than it is wide", "check tf and bf.")
    s.require(s["tw"] < clear, "tw", "the web is thicker than it is deep", "check tw, d and their units.")
    if "h" in s:
        # Tables round h to the millimetre.
        s.require(s["h"] < clear + 0.1, "h", "h is more than the depth between the flanges", "check h, d and tf.")
        if clear > s["h"]:
            s.put("r", (clear - s["h"]) / len(flanges), "(d − 2 tf − h)/2")
    method = "altura livre entre as mesas" + (", menos os raios de concordância" if s.or_zero("r") else "")
    s.put("h", clear - len(flanges) * s.or_zero("r"), method)
    if s.or_zero("r"):
        fits = s["h"] > clear / 2 and s["tw"] + 2 * s["r"] < min(s[width] for width, _ in flanges)
        culprit = "h" if s.properties["r"].origin.kind == "geometry" else "r"
        s.require(fits, culprit, "the fillets do not fit between the web and the flanges", f"check {culprit}.")
    return clear


def _half_flange(s: Sheet, root: float, tip: float, thickness: float, taper: float) -> list[Plate]:
    if taper:
        rise = taper * (tip - root) / 2
        fits = rise < thickness and 2 * (thickness + rise) < s["d"]
        s.require(fits, "taper", "the flange cannot taper that much", "give the slope as a ratio, such as 1/6.")
    return outstand(root, tip - root, thickness, taper) + fillet(root, thickness, s.or_zero("r"))


def _flange_on_centred_web(s: Sheet, side: str) -> list[Plate]:
    half = _half_flange(s, s["tw"] / 2, s[f"bf_{side}"] / 2, s[f"tf_{side}"], s.or_zero("taper"))
    return half + [plate.mirrored() for plate in half]


def _method(s: Sheet) -> str:
    outline = "geometria com mesas de faces inclinadas" if s.or_zero("taper") else "geometria das chapas"
    return outline + (", com os raios de concordância" if s.or_zero("r") else ", sem soldas nem concordâncias")


def _integrals(s: Sheet, plates: list[Plate]) -> tuple[Axis, Axis]:
    x, y, method = about_x(plates), about_y(plates), _method(s)
    s.put("A", x.area, method)
    s.put("Ix", x.inertia, method)
    s.put("Iy", y.inertia, method)
    s.put("Zx", x.plastic_modulus, method)
    s.put("Zy", y.plastic_modulus, method)
    s.radii()
    s.weigh()
    return x, y


def _symmetric_about_x(s: Sheet) -> None:
    s.put("yc", s["d"] / 2, "d/2")
    s.share("yc", "yp")
    s.put("Wx", 2 * s["Ix"] / s["d"], "2 Ix/d")
    s.share("Wx", "Wx_top", "Wx_bottom")
    s.put("k", (s["d"] - s["h"]) / 2, "(d − h)/2")


def top_and_bottom_moduli(s: Sheet) -> None:
    """A stated Wx is the lesser of the two."""
    if "Wx" in s:
        s.share("Wx", "Wx_top" if 2 * s["yc"] > s["d"] else "Wx_bottom")
    s.put("Wx_top", s["Ix"] / s["yc"], "Ix/yc")
    s.put("Wx_bottom", s["Ix"] / (s["d"] - s["yc"]), "Ix/(d − yc)")
    s.least("Wx", "Wx_top", "Wx_bottom")


def _unsymmetric_about_x(s: Sheet, x: Axis) -> None:
    s.put("yc", x.centroid, _method(s))
    s.put("yp", x.plastic_axis, "linha que divide a área ao meio")
    top_and_bottom_moduli(s)


def _i_section(s: Sheet, fabrication: str) -> None:
    clear = _web(s, ("bf_top", "tf_top"), ("bf_bottom", "tf_bottom"))
    d, tw = s["d"], s["tw"]
    b_top, t_top, b_bottom, t_bottom = s["bf_top"], s["tf_top"], s["bf_bottom"], s["tf_bottom"]
    equal = (b_top, t_top) == (b_bottom, t_bottom)
    s.kind("I", fabrication, "double" if equal else "y")
    bottom = [plate.flipped(d) for plate in _flange_on_centred_web(s, "bottom")]
    x, _ = _integrals(s, [Plate(-tw / 2, 0, tw, d), *_flange_on_centred_web(s, "top"), *bottom])
    s.put("Wy", 2 * s["Iy"] / max(b_top, b_bottom), "2 Iy/bf")
    s.put("J", (b_top * t_top**3 + b_bottom * t_bottom**3 + clear * tw**3) / 3, _TORSION)
    h0 = d - (t_top + t_bottom) / 2
    if equal:
        _symmetric_about_x(s)
        s.put("Cw", s["Iy"] * h0**2 / 4, "Iy (d − tf)²/4")
        return
    _unsymmetric_about_x(s, x)
    s.least("k", "tf_top", "tf_bottom")
    i_top, i_bottom = t_top * b_top**3 / 12, t_bottom * b_bottom**3 / 12
    s.put("Cw", h0**2 * i_top * i_bottom / (i_top + i_bottom), "h0² Iy,sup Iy,inf/(Iy,sup + Iy,inf)")
    shear_centre = t_top / 2 + h0 * i_bottom / (i_top + i_bottom)
    method = "centro de cisalhamento a h0 Iy,inf/(Iy,sup + Iy,inf) do centro da mesa superior"
    s.put("y0", abs(shear_centre - x.centroid), method)


def _fabrication(s: Sheet) -> None:
    if "fabrication" not in s:
        reason = "fabricação não informada: admitido perfil soldado, a favor da segurança"
        s.properties["fabrication"] = Given("welded", Origin("assumption", reason))


def channel(s: Sheet) -> None:
    clear = _web(s, ("bf", "tf"), ("bf", "tf"))
    d, bf, tf, tw = s["d"], s["bf"], s["tf"], s["tw"]
    _fabrication(s)
    s.kind("U", None, "x")
    s.share("bf", "bf_top", "bf_bottom")
    s.share("tf", "tf_top", "tf_bottom")
    if s.or_zero("taper"):
        s.put("Zx", bf * tf * (d - tf) + tw * clear**2 / 4, "chapas de espessura uniforme")
    flange = _half_flange(s, tw, bf, tf, s.or_zero("taper"))
    _, y = _integrals(s, [Plate(0, 0, tw, d), *flange, *(plate.flipped(d) for plate in flange)])
    _symmetric_about_x(s)
    s.put("x", y.centroid, _method(s))
    s.share("Wy", "Wy_tip")
    s.put("Wy_tip", s["Iy"] / (bf - s["x"]), "Iy/(bf − x)")
    s.put("Wy_web", s["Iy"] / s["x"], "Iy/x")
    s.least("Wy", "Wy_tip", "Wy_web")
    s.put("J", (2 * bf * tf**3 + clear * tw**3) / 3, _TORSION)
    b, h0 = bf - tw / 2, d - tf
    lines = ", com b′ = bf − tw/2 e h0 = d − tf"
    warping = tf * b**3 * h0**2 / 12 * (3 * b * tf + 2 * h0 * tw) / (6 * b * tf + h0 * tw)
    s.put("Cw", warping, "(tf b′³ h0²/12) (3 b′ tf + 2 h0 tw)/(6 b′ tf + h0 tw)" + lines)
    offset = s["x"] - tw / 2 + 3 * b**2 * tf / (6 * b * tf + h0 * tw)
    s.put("x0", offset, "x − tw/2 + 3 b′² tf/(6 b′ tf + h0 tw)" + lines)


def tee(s: Sheet) -> None:
    clear = _web(s, ("bf", "tf"))
    d, bf, tf, tw = s["d"], s["bf"], s["tf"], s["tw"]
    _fabrication(s)
    s.kind("T", None, "y")
    s.share("bf", "bf_top")
    s.share("tf", "tf_top")
    x, _ = _integrals(s, [Plate(-tw / 2, 0, tw, d), *_flange_on_centred_web(s, "top")])
    _unsymmetric_about_x(s, x)
    s.put("k", d - s["h"], "d − h")
    s.put("Wy", 2 * s["Iy"] / bf, "2 Iy/bf")
    s.put("J", (bf * tf**3 + clear * tw**3) / 3, _TORSION)
    s.put("Cw", 0.0, "desprezado: as chapas concorrem em um ponto")
    s.put("y0", abs(x.centroid - tf / 2), "yc − tf/2")
