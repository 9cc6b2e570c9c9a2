"""A line of mathematics for a browser: MathML, or ordinary text where that is enough."""

import html
from functools import lru_cache

from lastro.reports.maths import nodes as n
from lastro.reports.maths.breaking import break_line, split
from lastro.reports.maths.nodes import Line, Node, is_flat, slants, spaced

escape = lru_cache(maxsize=8192)(html.escape)

# In ems, and the letters that surely fit in it.
_WIDEST = 38
_SURELY_FIT = 70
_FIT_A_PHONE = 48


def mathml(line: Line) -> str:
    """Browsers do not break MathML, so each part between two relations or terms is an element of its own."""
    parts = []
    for term in split(line, ("relation", "sum")):
        markup = "".join(map(_element, term))
        # Measuring is slow, so it is kept for the terms that may be too wide.
        letters = _letters(term) if len(markup) > 6 * _FIT_A_PHONE else 0
        if letters <= _FIT_A_PHONE:
            parts.append(f"<math>{markup}</math>")
            continue
        pieces = break_line(term, _WIDEST)[0] if letters > _SURELY_FIT else split(term, ("product",))
        inner = "<wbr>".join(f"<math>{''.join(map(_element, piece))}</math>" for piece in pieces)
        parts.append(f'<span class="term">{inner}</span>')
    return f'<span class="math">{"<wbr>".join(parts)}</span>'


def _letters(line: Line) -> int:
    """About how many letters wide it is."""
    count = 0
    for node in line:
        if isinstance(node, n.Sign):
            count += 2
        elif isinstance(node, n.Name):
            count += len(node.base) + len(node.subscript)
        elif isinstance(node, (n.Value, n.Word)):
            count += len(node.text)
        elif isinstance(node, n.Fraction):
            count += max(_letters(node.above), _letters(node.below))
        elif isinstance(node, n.Power):
            count += _letters((node.base, *node.exponent))
        else:
            count += 2 + _letters(node.body)
    return count


def _row(line: Line) -> str:
    return _element(line[0]) if len(line) == 1 else f"<mrow>{''.join(map(_element, line))}</mrow>"


def _linked(text: str, link: str) -> str:
    return f'<a href="#{link}">{text}</a>' if link else text


def _base(base: str, link: str) -> str:
    if slants(base) == ((base, True),):
        return f"<mi>{_linked(base, link)}</mi>"
    # Each child of a MathML element would be a block of its own.
    return f"<mtext>{_linked(_italics(base), link) if link else f'<span>{_italics(base)}</span>'}</mtext>"


@lru_cache(maxsize=1024)
def _name(name: n.Name) -> str:
    base = _base(name.base, name.link)
    return f"<msub>{base}<mtext>{escape(name.subscript)}</mtext></msub>" if name.subscript else base


@lru_cache(maxsize=64)
def _sign(sign: n.Sign) -> str:
    text, role = sign
    if role == "juxtaposed":
        return '<mspace width=".17em"></mspace>'
    if role in ("tight", "separator"):
        return f'<mo lspace="0" rspace="{".25em" if role == "separator" else 0}">{text}</mo>'
    space = ".28em" if role == "relation" else ".22em"
    return f'<mo lspace="{space}" rspace="{space}">{escape(text)}</mo>'


def _element(node: Node) -> str:
    # Most nodes are leaves, and a `match` is slow to reach them.
    if type(node) is n.Sign:
        return _sign(node)
    if type(node) is n.Value:
        text, link = node
        return f'<mn><a href="#{link}">{escape(text)}</a></mn>' if link else f"<mn>{escape(text)}</mn>"
    if type(node) is n.Name:
        return _name(node)
    match node:
        case n.Fraction():
            return f"<mfrac>{_row(node.above)}{_row(node.below)}</mfrac>"
        case n.Radical():
            return f"<msqrt>{_row(node.body)}</msqrt>"
        case n.Power(base=n.Name() as name) if name.subscript:
            subscript = f"<mtext>{escape(name.subscript)}</mtext>"
            return f"<msubsup>{_base(name.base, name.link)}{subscript}{_row(node.exponent)}</msubsup>"
        case n.Power():
            return f"<msup>{_element(node.base)}{_row(node.exponent)}</msup>"
        case n.Fence():
            stretchy = "false" if is_flat(node.body) else "true"
            opening, closing = (
                side and f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{side}</mo>'
                for side in (node.opening, node.closing)
            )
            return f"<mrow>{opening}{_row(node.body)}{closing}</mrow>"
        case n.Word():
            return f"<mtext>{escape(node.text).replace(' ', '&nbsp;')}</mtext>"
    raise TypeError(f"not mathematics: {node!r}")


@lru_cache(maxsize=4096)
def _italics(base: str) -> str:
    return "".join(f"<i>{escape(piece)}</i>" if italic else escape(piece) for piece, italic in slants(base))


def flat_html(line: Line, links: bool = True) -> str:
    """For a line that `is_flat`. It wraps like the text about it, but never between a number and its unit."""
    return "".join([_flat(node, links) for node in line])


def _flat(node: Node, links: bool) -> str:
    if type(node) is n.Name:
        subscript = f"<sub>{escape(node.subscript)}</sub>" if node.subscript else ""
        return _linked(_italics(node.base) + subscript, node.link if links else "")
    if type(node) is n.Value:
        return _linked(escape(node.text).replace(" ", "\u00a0"), node.link if links else "")
    if type(node) is n.Sign:
        return escape(spaced(node)).replace(" = ", "\u00a0=\u00a0")
    match node:
        case n.Word():
            return escape(node.text)
        case n.Power():
            return f"{_flat(node.base, links)}<sup>{flat_html(node.exponent, links)}</sup>"
        case n.Fence(opening="|") if len(node.body) < 4:
            return f'<span class="whole">|{flat_html(node.body, links)}|</span>'
        case n.Fence():
            return f"{node.opening}{flat_html(node.body, links)}{node.closing}"
    raise ValueError(f"not flat: {node!r}")
