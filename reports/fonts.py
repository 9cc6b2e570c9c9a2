"""The typeface: STIX, from matplotlib's files, so that a page is the same on every machine.

It is cut down to Latin, Greek and the usual signs, and given what it lacks: the small digits of cm⁴ and ψ₂,
and the table by which browsers stretch radicals and brackets. Its licence asks that the result have another name.
"""

import io
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal

Face = Literal["regular", "italic", "bold"]

FAMILY = "Lastro Serif"
FALLBACK = "Lastro Fallback"
FAMILIES = f"{FAMILY},{FALLBACK},serif"
FACES: dict[Face, str] = {"regular": "STIXGeneral", "italic": "STIXGeneralItalic", "bold": "STIXGeneralBol"}

_RANGES = ((0x20, 0x17F), (0x391, 0x3C9), (0x2010, 0x2026))
_SIGNS = "ϕℓ′″‰€←→⇒−∑√∞≈≠≤≥⌈⌉⌊⌋∅"
# For each sign that stretches: the STIX file that has it large, and how far it is made to grow, in ems.
_STRETCHY = {**dict.fromkeys("()[]⌈⌉⌊⌋√", "STIXSizTwoSymReg"), "|": "STIXGeneral"}
_HEIGHTS = (1.15, 1.35, 1.6, 1.85, 2.1, 2.35, 2.6, 2.9, 3.2, 3.6, 4, 4.5, 5, 6, 7.5)
_MATH = {
    "ScriptPercentScaleDown": 72,
    "ScriptScriptPercentScaleDown": 58,
    "AxisHeight": 253,
    "SubscriptShiftDown": 180,
    "SubscriptTopMax": 700,
    "SubscriptBaselineDropMin": -100,
    "SuperscriptShiftUp": 380,
    "SuperscriptShiftUpCramped": 340,
    "SuperscriptBottomMin": 120,
    "SuperscriptBaselineDropMax": 420,
    "SubSuperscriptGapMin": 120,
    "SuperscriptBottomMaxWithSubscript": 400,
    "SpaceAfterScript": 40,
    "FractionNumeratorDisplayStyleShiftUp": 680,
    "FractionDenominatorDisplayStyleShiftDown": 660,
    "FractionNumDisplayStyleGapMin": 110,
    "FractionDenomDisplayStyleGapMin": 110,
    "FractionRuleThickness": 50,
    "RadicalVerticalGap": 80,
    "RadicalDisplayStyleVerticalGap": 120,
    "RadicalRuleThickness": 50,
    "RadicalExtraAscender": 50,
}


def font_file(name: str) -> Path:
    """One of matplotlib's fonts. Importing matplotlib to ask would take half a second."""
    spec = find_spec("matplotlib")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"


@cache
def _source(name: str) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(io.BytesIO(font_file(name).read_bytes()))


@cache
def _letters(face: Face) -> dict[str, tuple[Any, int]]:
    """Each character's outline and advance."""
    font = _source(FACES[face])
    names = font.getBestCmap()
    wanted = [*(chr(code) for first, last in _RANGES for code in range(first, last + 1)), *_SIGNS]
    letters = {letter: _copy(font, letter) for letter in wanted if ord(letter) in names}
    for level, raised in zip("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", strict=True):
        letters[raised] = _copy(font, level, 0.68, 0.66, 340)
    for level, lowered in zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True):
        letters[lowered] = _copy(font, level, 0.68, 0.66, -150)
    return letters


def _copy(font: Any, letter: str, across: float = 1, up: float = 1, rise: float = 0) -> tuple[Any, int]:
    from fontTools.ttLib.tables._g_l_y_f import Glyph
    from fontTools.ttLib.tables.ttProgram import Program

    name = _names(font)[ord(letter)]
    points, ends, flags = font["glyf"][name].getCoordinates(font["glyf"])
    glyph = Glyph()
    if ends:
        glyph.numberOfContours, glyph.endPtsOfContours, glyph.flags = len(ends), ends, flags
        glyph.coordinates, glyph.program = points.copy(), Program()
        glyph.program.fromBytecode(b"")
        if (across, up) != (1, 1):
            glyph.coordinates.scale((across, up))
            glyph.coordinates.translate((0, rise))
            glyph.coordinates.toInt()
    glyph.recalcBounds(None)
    return glyph, round(font["hmtx"][name][0] * across)


_names: Any = cache(lambda font: font.getBestCmap())


@cache
def _advances(face: Face) -> dict[str, int]:
    return {letter: advance for letter, (_, advance) in _letters(face).items()}


@lru_cache(maxsize=16384)
def text_width(text: str, italic: bool = False) -> float:
    """In ems. A letter from another font is given a whole one."""
    advances = _advances("italic" if italic else "regular")
    return sum(advances.get(letter, 1000) for letter in text) / 1000


def _glyph_name(letter: str) -> str:
    return f"uni{ord(letter):04X}"


@cache
def font_data(face: Face, flavor: Literal["woff"] | None = None) -> bytes:
    """A TrueType file, or the same compressed for the web. It has no kerning, so `text_width` is exact."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.otlLib.builder import buildMathTable

    source, letters = _source(FACES[face]), _letters(face)
    glyphs = {".notdef": letters["¤"]} | {_glyph_name(letter): drawn for letter, drawn in letters.items()}
    variants: dict[str, list[tuple[str, int]]] = {}
    for sign, file in _STRETCHY.items() if face == "regular" else ():
        name, small, large = _glyph_name(sign), letters[sign][0], _copy(_source(file), sign)[0]
        variants[name] = [] if sign == "√" else [(name, small.yMax - small.yMin)]
        for height in _HEIGHTS:
            across = 1 if sign == "|" else min(0.55 + 0.1 * height, 1)
            glyphs[f"{name}.{height}"] = _copy(_source(file), sign, across, 1000 * height / (large.yMax - large.yMin))
            variants[name].append((f"{name}.{height}", round(1000 * height)))
    if variants:
        glyphs[_glyph_name("√")] = glyphs[variants[_glyph_name("√")][0][0]]

    builder = FontBuilder(1000, isTTF=True)
    style = {"regular": 0x40, "italic": 0x01, "bold": 0x20}[face]
    builder.updateHead(created=source["head"].created, modified=source["head"].created)
    builder.updateHead(macStyle={"regular": 0, "bold": 1, "italic": 2}[face])
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(letter): _glyph_name(letter) for letter in letters})
    builder.setupGlyf({name: glyph for name, (glyph, _) in glyphs.items()}, calcGlyphBounds=False)
    builder.setupHorizontalMetrics({name: (advance, glyph.xMin) for name, (glyph, advance) in glyphs.items()})
    builder.setupHorizontalHeader(ascent=780, descent=-220)
    builder.setupNameTable(
        {
            "copyright": source["name"].getDebugName(0),
            "familyName": FAMILY,
            "styleName": face.title(),
            "psName": f"{FAMILY.replace(' ', '')}-{face.title()}",
            "licenseDescription": "Derived from the STIX fonts, under the SIL Open Font License 1.1.",
        },
        mac=False,
    )
    weight = 700 if face == "bold" else 400
    builder.setupOS2(usWinAscent=780, usWinDescent=220, usWeightClass=weight, fsSelection=style, fsType=0, sxHeight=450)
    builder.setupPost(
        keepGlyphNames=False, underlineThickness=50, underlinePosition=-100, italicAngle=source["post"].italicAngle
    )
    if variants:
        # Browsers discard a table that has no glyph information.
        shapes = {name for sizes in variants.values() for name, _ in sizes[1:]}
        buildMathTable(builder.font, constants=_MATH, extendedShapes=shapes, vertGlyphVariants=variants)
    builder.font.flavor = flavor
    builder.font.recalcTimestamp = False
    builder.save(data := io.BytesIO())
    return data.getvalue()
