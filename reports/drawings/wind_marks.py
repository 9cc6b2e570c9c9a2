"""What the wind's drawings share. Lengths are millimetres on paper."""

import math

Point = tuple[float, float]
_HEAD = 1.3


def sheet(width: float, height: float, parts: list[str]) -> str:
    size = f'width="{width:g}mm" height="{height:g}mm" viewBox="0 0 {width:g} {height:g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="2.8">{"".join(parts)}</svg>'


def line(*points: Point, width: float = 0.2, dashed: bool = False) -> str:
    path = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
    dashes = ' stroke-dasharray="1 .7"' * dashed
    return f'<path d="{path}" stroke="#000" stroke-width="{width}"{dashes} fill="none"/>'


def arrow(tail: Point, tip: Point, width: float = 0.18) -> str:
    length = math.dist(tail, tip)
    head = max(_HEAD, 6 * width)
    x, y = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    base = (tip[0] - x, tip[1] - y)
    corners = [tip, (base[0] + y / 3, base[1] - x / 3), (base[0] - y / 3, base[1] + x / 3)]
    return line(tail, base, width=width) + f'<path d="M{"L".join(f"{a:.2f} {b:.2f}" for a, b in corners)}Z"/>'


def figure(value: float, signed: bool = True) -> str:
    """Two decimals, with a decimal comma."""
    written = f"{value:+.2f}" if signed and round(value, 2) else f"{abs(value):.2f}"
    return written.replace(".", ",").replace("-", "−")
