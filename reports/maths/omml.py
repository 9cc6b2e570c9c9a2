"""A line of mathematics as a native Word equation."""

from html import escape

from lastro.reports.maths import nodes as n
from lastro.reports.maths.nodes import Line, Node, slants


def omml(line: Line, points: float) -> str:
    """An `m:oMath` element. The prefixes `m` and `w` are the document's."""
    size = f'<w:sz w:val="{round(2 * points)}"/>'
    look = f'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>{size}</w:rPr>'

    def run(text: str, upright: bool = False) -> str:
        # As normal text, a decimal comma gets no space after it, and no word is taken for a command.
        manner = "<m:rPr><m:nor/></m:rPr>" if upright else ""
        return f'<m:r>{manner}{look}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'

    # LibreOffice sets to the left whatever begins with normal text.
    centred = run("\u200b")

    def row(tag: str, nodes: Line, lead: str = "") -> str:
        # LibreOffice wants an operand on each side of a sign.
        before = run("", True) if not nodes or (isinstance(nodes[0], n.Sign) and nodes[0] != n.NEGATIVE) else ""
        return f"<m:{tag}>{lead}{before}{''.join(map(element, nodes))}</m:{tag}>"

    def letters(name: n.Name) -> str:
        return "".join(run(piece, not italic) for piece, italic in slants(name.base))

    def scripts(name: n.Name) -> str:
        return f"<m:e>{letters(name)}</m:e><m:sub>{run(name.subscript, True)}</m:sub>"

    def element(node: Node) -> str:
        match node:
            case n.Sign(role="juxtaposed"):
                return run("\u200a", True)
            case n.Sign() if node.role == "separator" or node.text.isalpha():
                return run(n.spaced(node), True)
            case n.Sign():
                return run(node.text)
            case n.Value() | n.Word():
                return run(node.text, True)
            case n.Name():
                return f"<m:sSub>{scripts(node)}</m:sSub>" if node.subscript else letters(node)
            case n.Fraction():
                return f"<m:f>{row('num', node.above, centred)}{row('den', node.below, centred)}</m:f>"
            case n.Radical():
                return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{row("e", node.body)}</m:rad>'
            case n.Power(base=n.Name() as name) if name.subscript:
                return f"<m:sSubSup>{scripts(name)}{row('sup', node.exponent)}</m:sSubSup>"
            case n.Power():
                return f"<m:sSup>{row('e', (node.base,))}{row('sup', node.exponent)}</m:sSup>"
            case n.Fence():
                sides = f'<m:begChr m:val="{node.opening}"/><m:endChr m:val="{node.closing}"/>'
                return f"<m:d><m:dPr>{sides}</m:dPr>{row('e', node.body)}</m:d>"

    return row("oMath", line)
