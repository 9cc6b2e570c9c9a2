"""A line of mathematics laid out from the font's metrics, and drawn as SVG whose letters are real text.

Lengths are in ems of the main size. x runs to the right and y down from the baseline.
"""

from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

from lastro.reports.fonts import FAMILIES, text_width
from lastro.reports.maths import nodes as n
from lastro.reports.maths.nodes import Line, Node, is_flat, slants, spaced

_ASCENT, _RAISED, _DESCENT = 0.7, 0.79, 0.2
_AXIS = 0.253
_RULE = 0.045
_SCRIPT = 0.72
_SMALLEST = 0.55
_THIN = 0.16


class Run(NamedTuple):
    x: float
    y: float
    text: str
    size: float
    italic: bool


class Shape(NamedTuple):
    """A filled outline: SVG path commands with relative coordinates, from its starting point."""

    x: float
    y: float
    path: str


@dataclass(slots=True)
class Box:
    """`runs` are in reading order."""

    width: float = 0
    height: float = 0
    depth: float = 0
    runs: list[Run] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)

    def put(self, other: "Box", x: float, y: float = 0) -> None:
        self.runs += [Run(run.x + x, run.y + y, run.text, run.size, run.italic) for run in other.runs]
        self.shapes += [Shape(shape.x + x, shape.y + y, shape.path) for shape in other.shapes]
        self.width = max(self.width, x + other.width)
        self.height = max(self.height, other.height - y)
        self.depth = max(self.depth, other.depth + y)

    def write(self, text: str, size: float, italic: bool = False) -> None:
        """Adds text at the end, in the same run as the text before it if the two are alike and touch."""
        last = self.runs[-1] if self.runs else None
        alike = last is not None and (last.y, last.size, last.italic) == (0, size, italic)
        if last and alike and abs(last.x + size * text_width(last.text, italic) - self.width) < 1e-6:
            self.runs[-1] = last._replace(text=last.text + text)
        else:
            self.runs.append(Run(self.width, 0, text, size, italic))
        self.width += size * text_width(text, italic)
        self.height = max(self.height, (_RAISED if any(map(text.__contains__, "¹²³⁴⁶")) else _ASCENT) * size)
        self.depth = max(self.depth, _DESCENT * size)


def lay_out(line: Line, size: float = 1) -> Box:
    box = Box()
    for node in line:
        _add(box, node, size)
    return box


def _add(box: Box, node: Node, size: float) -> None:
    match node:
        case n.Sign(role="juxtaposed"):
            box.width += _THIN * size
        case n.Sign():
            box.write(spaced(node, tight=size < 1), size)
        case n.Value() | n.Word():
            box.write(node.text, size)
        case n.Name():
            _scripted(box, node, (), size)
        case n.Power():
            _scripted(box, node.base, node.exponent, size)
        case n.Fraction():
            box.put(_fraction(lay_out(node.above, size), lay_out(node.below, size), size), box.width)
        case n.Radical():
            box.put(_radical(lay_out(node.body, size), size), box.width)
        case n.Fence() if is_flat(node.body):
            for part in (n.Word(node.opening), *node.body, n.Word(node.closing)):
                _add(box, part, size)
        case n.Fence():
            box.put(_fenced(node.opening, lay_out(node.body, size), node.closing, size), box.width)


def _scripted(box: Box, base: Node, exponent: Line, size: float) -> None:
    small = max(size * _SCRIPT, _SMALLEST)
    rise, lean = 0.38 * size, 0.0
    if isinstance(base, n.Name):
        for piece, italic in slants(base.base):
            # The italic f overhangs on both sides.
            box.width += 0.12 * size * (italic and piece[0] in "fj")
            box.write(piece, size, italic)
            lean = size * italic * (0.14 if piece[-1] in "fVWTFYIJNHKUM" else 0.04)
        start = box.width
        if base.subscript:
            box.put(lay_out((n.Word(base.subscript),), small), start, (0.24 if exponent else 0.18) * size)
        else:
            box.width += lean * 0.6
    else:
        if isinstance(base, n.Fence) and not is_flat(base.body):
            rise = lay_out((base,), size).height - 0.42 * size
        _add(box, base, size)
        start = box.width
    if exponent:
        raised = lay_out(exponent, small)
        box.put(raised, start + lean, -max(rise, raised.depth + 0.15 * size))


def _fraction(above: Box, below: Box, size: float) -> Box:
    side, gap, rule = 0.1 * size, 0.13 * size, _RULE * size
    span = max(above.width, below.width) + 2 * side
    bar = -_AXIS * size
    box = Box(width=span + 2 * side, shapes=[Shape(side, bar - rule / 2, _rectangle(span, rule))])
    box.put(above, (box.width - above.width) / 2, bar - max(gap + above.depth, 0.42 * size))
    box.put(below, (box.width - below.width) / 2, bar + gap + max(below.height, 0.76 * size))
    return box


def _rectangle(width: float, height: float) -> str:
    return _path("h", width) + _path("v", height) + _path("h", -width)


def _path(command: str, *lengths: float) -> str:
    return command + " ".join(f"{length * 100:.1f}" for length in lengths)


def _radical(body: Box, size: float) -> Box:
    rule = _RULE * size
    top, bottom = -(body.height + 0.14 * size + rule), body.depth + 0.02 * size
    tall = bottom - top
    lead, hook = min(0.52 * size + 0.11 * tall, 0.95 * size), min(0.45 * tall, 0.75 * size)
    foot, end = 0.55 * lead, lead + body.width + 0.16 * size
    corners = [
        (0.04 * size, bottom - hook + 0.09 * size),
        (0.21 * size, bottom - hook),
        (foot, bottom - 0.17 * size),
        (lead, top),
        (end, top),
        (end, top + rule),
        (lead + 0.035 * size, top + rule),
        (foot + 0.01 * size, bottom),
        (foot - 0.025 * size, bottom),
        (0.14 * size, bottom - hook + 0.085 * size),
        (0.055 * size, bottom - hook + 0.12 * size),
    ]
    outline = "".join(_path("l", x - a, y - b) for (a, b), (x, y) in zip(corners, corners[1:], strict=False))  # noqa: RUF007
    box = Box(end + 0.05 * size, -top + 0.03 * size, bottom, shapes=[Shape(*corners[0], outline)])
    box.put(body, lead + 0.08 * size)
    return box


def _fenced(opening: str, body: Box, closing: str, size: float) -> Box:
    top, tall = -body.height - 0.04 * size, body.height + body.depth + 0.08 * size
    side = 0.42 * size
    box = Box(body.width + side * (bool(opening) + bool(closing)), -top, top + tall)
    if opening:
        box.shapes.append(_delimiter(opening, side - 0.04 * size, top, tall, -size))
    box.put(body, side * bool(opening))
    if closing:
        box.shapes.append(_delimiter(closing, box.width - side + 0.04 * size, top, tall, size))
    return box


def _delimiter(sign: str, x: float, top: float, tall: float, outward: float) -> Shape:
    """A tall bracket whose tips are at `x`. `outward` is the size, negative for an opening one."""
    reach, stem, rule = 0.26 * outward, 0.06 * outward, _RULE * abs(outward)
    if sign in "()":
        outer, inner = 0.39 * outward, 0.3 * outward
        down = _path("c", outer, tall * 0.24, outer, tall * 0.76, 0, tall) + _path("v", -rule)
        return Shape(x, top, down + _path("c", inner, -tall * 0.24, inner, -tall * 0.72, 0, 2 * rule - tall))
    if sign == "|":
        return Shape(x + reach / 2, top, _rectangle(stem * 0.8, tall))
    upper, lower = (reach - stem) * (sign not in "⌊⌋"), (reach - stem) * (sign not in "⌈⌉")
    moves = (upper + stem, tall, -lower - stem, -rule, lower, 2 * rule - tall, -upper)
    return Shape(x + reach - stem - upper, top, "".join(_path("hv"[i % 2], move) for i, move in enumerate(moves)))


def to_svg(box: Box) -> str:
    """One em is 100 units."""
    view = f"0 {-box.height * 100:.1f} {box.width * 100:.1f} {(box.height + box.depth) * 100:.1f}"
    root = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{view}" font-family="{FAMILIES}" font-size="100"'
    parts = [f'{root} overflow="visible">']
    if box.shapes:
        parts += ['<path d="', *(f"{_path('M', shape.x, shape.y)}{shape.path}z" for shape in box.shapes), '"/>']
    for run in box.runs:
        if text := run.text.strip():
            x = run.x + run.size * text_width(run.text[: run.text.index(text)], run.italic)
            style = ' font-style="italic"' * run.italic + f' font-size="{run.size * 100:.1f}"' * (run.size != 1)
            parts.append(f'<text x="{x * 100:.1f}" y="{run.y * 100:.1f}"{style}>{escape(text)}</text>')
    return "".join(parts) + "</svg>"
