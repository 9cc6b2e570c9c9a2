"""Breaking a long line at a relation or an operator. A break changes no value: it only adds brackets."""

from collections.abc import Iterator

from lastro.reports.maths import nodes as n
from lastro.reports.maths.boxes import lay_out
from lastro.reports.maths.nodes import Line, Node

_PREFERRED = (("relation",), ("separator",), ("sum",), ("product", "juxtaposed"))
_BRACKET = 0.45
_DEEPEST_INDENT = 3


def width_of(line: Line) -> float:
    return lay_out(line).width


def break_line(line: Line, width: float) -> tuple[list[Line], float]:
    """Lines no wider than `width` ems, unless one word is, and the indent of those after the first."""
    if width_of(line) <= width:
        return [line], 0
    indent = width_of(next(split(line, _PREFERRED[0])))
    indent = indent if indent <= min(_DEEPEST_INDENT, width / 5) else 1
    lines: list[Line] = [()]
    room = width
    for piece, fresh in _pieces(line, width - indent, 0):
        needed = width_of(piece)
        # A part that must itself be broken starts a line, unless only the symbol precedes it.
        if lines[-1] and (needed > room or (fresh and room < width - indent - 0.1)):
            lines.append(())
            room = width - indent
        if not lines[-1] and piece[0] == n.BESIDE:
            piece, needed = (n.TIMES, *piece[1:]), needed + 1
        lines[-1] += piece
        room -= needed
    return [_embraced(line) for line in lines], indent


def _embraced(line: Line) -> Line:
    """Half a fence takes in the rest of its line, so that it is as tall as what it holds."""
    halves = [
        (i, node) for i, node in enumerate(line) if isinstance(node, n.Fence) and not (node.opening and node.closing)
    ]
    if len(halves) != 1 or any(isinstance(node, n.Power) and isinstance(node.base, n.Fence) for node in line):
        return line
    index, half = halves[0]
    if half.opening:
        return (*line[:index], half._replace(body=(*half.body, *line[index + 1 :])))
    return (half._replace(body=(*line[:index], *half.body)), *line[index + 1 :])


def split(line: Line, roles: tuple[str, ...]) -> Iterator[Line]:
    """A sign opens the part after it; a separator closes the part before it."""
    start = 0
    for index, node in enumerate(line):
        if isinstance(node, n.Sign) and node.role in roles:
            end = index + (node.role == "separator")
            if start < end < len(line):
                yield line[start:end]
                start = end
    yield line[start:]


def _pieces(line: Line, width: float, rank: int) -> Iterator[tuple[Line, bool]]:
    """Pieces that fit, each with whether it had better start a line."""
    if rank == len(_PREFERRED):
        yield from _opened(line, width)
        return
    broken = False
    for part in split(line, _PREFERRED[rank]):
        # After a fraction written with a slash, a factor with no sign would seem to be of the divisor.
        part = (n.TIMES, *part[1:]) if broken and part[0] == n.BESIDE else part
        if width_of(part) + (part[0] == n.BESIDE) <= width:
            yield part, False
        else:
            broken = True
            for index, (piece, fresh) in enumerate(_pieces(part, width, rank + 1)):
                yield piece, fresh or (index == 0 and part[0] == n.EQUALS)


def _opened(line: Line, width: float) -> Iterator[tuple[Line, bool]]:
    """A line with no sign to break at: its widest node is written on one level, and broken inside."""
    index = max(range(len(line)), key=lambda position: width_of((line[position],)))
    before, node, after = line[:index], line[index], line[index + 1 :]
    exponent: Line = ()
    if isinstance(node, n.Power) and isinstance(node.base, n.Fence):
        exponent = node.exponent
        node = node.base
    elif isinstance(node, n.Radical):
        node, exponent = n.Fence("[", node.body, "]"), (n.Value("1"), n.SLASH, n.Value("2"))
    if isinstance(node, n.Fraction):
        yield from _pieces((*before, *_grouped(node.above), n.SLASH, *_grouped(node.below), *after), width, 3)
    elif isinstance(node, n.Fence):
        spare = max(width_of(before), width_of(exponent) + width_of(after)) + _BRACKET + 1
        inner = [piece for piece, _ in _pieces(node.body, max(width - spare, width / 2), 0)]
        for position, piece in enumerate(inner):
            first, last = position == 0, position == len(inner) - 1
            sign = piece[:1] if not first and isinstance(piece[0], n.Sign) else ()
            fence: Node = n.Fence(node.opening * first, piece[len(sign) :], node.closing * last)
            fence = n.Power(fence, exponent) if last and exponent else fence
            yield ((*(before if first else sign), fence, *(after if last else ())) if first or last else piece), False
    else:
        yield line, False


def _grouped(line: Line) -> Line:
    alone = len(line) == 1 and isinstance(line[0], n.Fence | n.Radical | n.Power)
    return line if alone else (n.Fence("[", line, "]"),)
