"""Sections given by dimensions or by properties: the keys of each shape, and building one."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from lastro.catalogs import angles, closed, flanged
from lastro.catalogs.section import CENTRED, PROPERTY_UNITS, Section, Sheet
from lastro.grammar.errors import InputError, suggest
from lastro.grammar.provenance import Given
from lastro.grammar.quantities import format_number
from lastro.grammar.units import LENGTH, Unit


@dataclass(frozen=True, slots=True)
class KeySpec:
    """A quantity like `unit`, or else one of `choices`."""

    doc: str
    unit: Unit | None = None
    choices: tuple[str, ...] = ()
    required: bool = False


@dataclass(frozen=True, slots=True)
class ShapeSpec:
    doc: str
    keys: Mapping[str, KeySpec]
    title: str = field(repr=False)  # Portuguese
    work_out: Callable[[Sheet], None] = field(repr=False)


# Figures that may be stated in place of the computed ones.
FIGURES = {
    "A": "Area",
    "mass": "Mass per length",
    "Ix": "Second moment of area about x",
    "Iy": "Second moment of area about y",
    "Wx": "Least elastic modulus about x",
    "Wy": "Least elastic modulus about y",
    "Zx": "Plastic modulus about x",
    "Zy": "Plastic modulus about y",
    "rx": "Radius of gyration about x",
    "ry": "Radius of gyration about y",
    "J": "Torsion constant",
    "Cw": "Warping constant",
    "r_min": "Radius of gyration about the minor principal axis",
    "x": "Centroid from the back of the web or of the longer leg",
    "x0": "Centroid to shear centre along x",
    "y0": "Centroid to shear centre along y",
}
_PARTICULAR = ("r_min", "x", "x0", "y0")
_CHOICES = {
    "fabrication": ("rolled", "welded"),
    "back_to_back": ("long", "short"),
    "symmetry": ("double", "x", "y", "none"),
}
_MAY_BE_ZERO = ("gap", "r", "taper", "Cw", "x0", "y0")
_SMALLEST, _LARGEST = 0.01, 1000.0  # cm
# Stated over computed. Fillets add up to a half to J, and a taper takes a quarter from Wy.
_PLAUSIBLE = {"J": (0.5, 2.5), "Cw": (0.4, 1.5)}
_USUALLY_PLAUSIBLE = (0.6, 1.2)
# More than fillets can explain: the figure is used, and the memorial says so.
_HIGH = 1.07
_UNREMARKED = ("mass", "J", "Cw", "x")


def _by_properties(s: Sheet) -> None:
    s.put("shape", "generic", "seção dada por suas propriedades")
    if "symmetry" in s:
        symmetry = str(s.properties["symmetry"].value)
        s.kind("generic", None, symmetry)
        for offset in CENTRED[symmetry]:
            cause = f"{offset} must be zero where the symmetry is '{symmetry}'"
            s.require(s[offset] == 0, offset, cause, "check the symmetry, and which axis is x.")
    units = "check the figures and their units."
    for axis in "xy":
        inertia, radius, elastic, plastic = (f"{letter}{axis}" for letter in "IrWZ")
        if radius in s:
            s.put(inertia, s["A"] * s[radius] ** 2, f"A {radius}²")
        if inertia in s:
            expected = math.sqrt(s[inertia] / s["A"])
            s.put(radius, expected, f"√({inertia}/A)")
            s.require(abs(s[radius] / expected - 1) < 0.05, radius, f"{radius} is not √({inertia}/A)", units)
            for key in (elastic, plastic):
                # No fibre lies closer than r, so neither modulus can pass A r.
                if key in s:
                    s.require(s[key] <= 1.05 * s["A"] * expected, key, f"{key} is too large for A and {inertia}", units)
        if elastic in s and plastic in s:
            s.require(s[elastic] <= s[plastic], elastic, f"{elastic} is larger than {plastic}", units)
    if "Ix" in s and "Iy" in s:
        # The disc is the most compact figure.
        s.require(s["Ix"] + s["Iy"] > 0.95 * s["A"] ** 2 / (2 * math.pi), "A", "A is too large for Ix and Iy", units)
        if "r_min" in s:
            s.require(s["r_min"] <= 1.05 * min(s["rx"], s["ry"]), "r_min", "r_min is larger than rx or ry", units)
        elif "symmetry" in s and s.properties["symmetry"].value != "none":
            s.least("r_min", "rx", "ry")


def _shape(
    doc: str, title: str, work_out: Callable[[Sheet], None], required: dict[str, str], *figures: str, **optional: str
) -> ShapeSpec:
    stated = {key: text for key, text in FIGURES.items() if key in figures or key not in _PARTICULAR}
    keys = {
        key: KeySpec(text, PROPERTY_UNITS.get(key), _CHOICES.get(key, ()), key in required)
        for key, text in (required | optional | stated).items()
    }
    return ShapeSpec(doc, keys, title, work_out)


_WEB = {"d": "Overall depth", "tw": "Web thickness"}
_FLANGE = {"bf": "Flange width", "tf": "Flange thickness; the mean if it tapers"}
_FILLET = {"r": "Fillet radius; none by default"}
_ROLLED = _FILLET | {"h": "Web depth between the fillets, in place of r", "taper": "Slope of the flanges' inner faces"}
_MADE = {"fabrication": "How it is made; welded, the safe side, by default"}
_LEGS = {"b": "Leg width; the longer, if they differ", "t": "Leg thickness"}
_SHORT = {"b_short": "Width of the shorter leg"}
_UNEQUAL = {
    "bf_top": "Width of the top flange, in place of bf",
    "tf_top": "Thickness of the top flange, in place of tf",
    "bf_bottom": "Width of the bottom flange, in place of bf",
    "tf_bottom": "Thickness of the bottom flange, in place of tf",
}
_SIDES = {"d": "Overall depth, along y", "bf": "Overall width, along x"}
_WALL = {"t": "Wall thickness"}

SHAPES: Mapping[str, ShapeSpec] = {
    "welded_I": _shape("An I of three welded plates", "I soldado", flanged.welded_i, _WEB, **_FLANGE, **_UNEQUAL),
    "rolled_I": _shape("A rolled I or H", "I laminado", flanged.rolled_i, _WEB | _FLANGE, **_ROLLED),
    "U": _shape("A rolled or welded channel", "U", flanged.channel, _WEB | _FLANGE, "x", **_ROLLED, **_MADE),
    "T": _shape("A T with its flange on top", "T", flanged.tee, _WEB | _FLANGE, **_FILLET, **_MADE),
    "L": _shape("A rolled angle, its longer leg along y", "L", angles.angle, _LEGS, "x", "r_min", **_SHORT),
    "2L": _shape(
        "Two rolled angles back to back, the outstanding legs on top",
        "2L",
        angles.double_angle,
        _LEGS | {"gap": "Clear distance between the backs"},
        **_SHORT,
        back_to_back="Which legs of unequal angles are back to back",
    ),
    "box": _shape(
        "A box of four welded plates",
        "Caixão",
        closed.box,
        _SIDES | {"tf": "Flange thickness", "tw": "Thickness of each web"},
    ),
    "rect_tube": _shape(
        "A rectangular or square tube",
        "Tubo retangular",
        closed.rect_tube,
        _SIDES | _WALL,
        r="Outer corner radius; 2 t by default",
    ),
    "round_tube": _shape("A round tube", "Tubo circular", closed.round_tube, {"D": "Outer diameter"} | _WALL),
    "round_bar": _shape("A solid round steel bar", "Barra redonda", closed.round_bar, {"d": "Diameter"}),
    "rectangle": _shape(
        "A solid rectangle: timber, or a steel flat",
        "Retangular",
        closed.rectangle,
        {"b": "Side along x", "h": "Side along y"},
    ),
    "round": _shape("A round timber", "Circular", closed.round_timber, {"d": "Diameter"}),
    "properties": _shape(
        "A section known by its properties alone",
        "Seção dada por suas propriedades",
        _by_properties,
        {"A": FIGURES["A"]},
        "r_min",
        "x0",
        "y0",
        symmetry="The axis of symmetry",
    ),
}


def build_section(shape: str, values: Mapping[str, Given]) -> Section:
    """The section of that shape. Raises InputError at the value that cannot be used."""
    sheet = work_out(shape, values)
    replaced = [key for key in values if key in FIGURES]
    if replaced and shape != "properties":
        sheet.notes.append(f"Valores informados pelo usuário no lugar dos calculados: {', '.join(replaced)}.")
    return Section(_name(shape, sheet), "", sheet.properties, tuple(sheet.notes))


def work_out(shape: str, values: Mapping[str, Given]) -> Sheet:
    """Every property of the shape, once the values have been checked against each other."""
    if shape not in SHAPES:
        raise InputError(f"'{shape}' is not a shape", suggest(shape, SHAPES))
    spec = SHAPES[shape]
    for key, given in values.items():
        _check_value(shape, key, given)
    if missing := [key for key, about in spec.keys.items() if about.required and key not in values]:
        place = next((given.origin.place for given in values.values()), None)
        wanted = "; ".join(f"{key} ({spec.keys[key].doc.split(';')[0].lower()})" for key in missing)
        raise InputError(f"a section of shape {shape} needs {', '.join(missing)}", f"add {wanted}.", place)
    stated = {key: given for key, given in values.items() if key in FIGURES}
    sheet = Sheet(values)
    if stated and shape != "properties":
        outline = Sheet({key: given for key, given in values.items() if key not in stated})
        spec.work_out(outline)
        for key, given in stated.items():
            _check_figure(key, given, outline)
        if high := [key for key in stated if key not in _UNREMARKED and sheet[key] > _HIGH * outline[key]]:
            excess = ", ".join(f"{key} (+{sheet[key] / outline[key] - 1:.0%})" for key in high)
            sheet.notes.append(f"Atenção: valores adotados acima dos que as dimensões dão: {excess}.")
    spec.work_out(sheet)
    return sheet


def _shown(key: str, value: float) -> str:
    unit = PROPERTY_UNITS[key]
    return f"{format_number(unit.from_base(value), mark='.')} {unit.text}".strip()


def _check_value(shape: str, key: str, given: Given) -> None:
    keys, value, place = SHAPES[shape].keys, given.value, given.origin.place
    if key not in keys:
        raise InputError(f"'{key}' is not a key of shape {shape}", suggest(key, keys), place)
    unit = keys[key].unit
    if unit is None:
        if value not in keys[key].choices:
            raise InputError(f"'{value}' is not a value of {key}", suggest(str(value), keys[key].choices), place)
    elif isinstance(value, str | bool) or not math.isfinite(value):
        raise InputError(f"{key} is not a number", "write a number and its unit.", place)
    elif value < 0 or (value == 0 and key not in _MAY_BE_ZERO):
        least = "zero or more" if key in _MAY_BE_ZERO else "greater than zero"
        raise InputError(f"{key} must be {least}, not {_shown(key, value)}", f"give {key} a positive value.", place)
    elif unit.dimension == LENGTH and not (0 if key in _MAY_BE_ZERO else _SMALLEST) <= value <= _LARGEST:
        raise InputError(f"{key} = {_shown(key, value)} is outside 0.1 mm to 10 m", "check its unit.", place)


def _check_figure(key: str, given: Given, outline: Sheet) -> None:
    if key not in outline:
        return
    value, computed = float(given.value), outline[key]
    low, high = _PLAUSIBLE.get(key, _USUALLY_PLAUSIBLE)
    if computed:
        plausible, gives = low <= value / computed <= high, f"about {_shown(key, computed)}"
    else:
        # Warping that we neglect is far below what flanges at the section's edges would give.
        plausible, gives = value <= outline["Iy"] * outline["d"] ** 2 / 16, "next to none"
    if not plausible:
        cause = f"{key} = {_shown(key, value)} is not possible with these dimensions, which give {gives}"
        raise InputError(cause, f"check {key} and its unit, or leave it out to have it computed.", given.origin.place)


def _name(shape: str, s: Sheet) -> str:
    title = SHAPES[shape].title
    unit = "cm" if shape in ("rectangle", "round") else "mm"

    def sizes(*keys: str) -> str:
        return " × ".join(format_number(s[key] * (10 if unit == "mm" else 1), 5) for key in keys)

    match shape:
        case "properties":
            return title
        case "welded_I" if "bf" not in s or "tf" not in s:
            flanges = f"mesas {sizes('bf_top', 'tf_top')} e {sizes('bf_bottom', 'tf_bottom')}"
            return f"{title} {sizes('d', 'tw')}, {flanges} {unit}"
        case "L" | "2L":
            return f"{title} {sizes('b', 'b_short', 't')} {unit}"
        case "rect_tube":
            return f"{title} {sizes('d', 'bf', 't')} {unit}"
        case "round_tube":
            return f"{title} Ø {sizes('D', 't')} {unit}"
        case "round_bar" | "round":
            return f"{title} Ø {sizes('d')} {unit}"
        case "rectangle":
            return f"{title} {sizes('b', 'h')} {unit}"
    return f"{title} {sizes('d', 'bf', 'tf', 'tw')} {unit}"
