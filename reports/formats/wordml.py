"""The pieces of WordprocessingML that a document is built from. Widths are in mm, and sizes in points."""

from collections.abc import Iterable, Sequence
from html import escape

from lastro.reports.maths import nodes as n

INK = "17324D"
# By id: name, size, paragraph properties, run properties.
STYLES = {
    "Normal": ("Normal", 10, '<w:spacing w:after="100"/>', ""),
    "Title": ("Title", 20, '<w:spacing w:after="160"/>', "<w:b/>"),
    "Subtitle": (
        "Subtitle",
        10,
        '<w:spacing w:before="200" w:after="60"/>',
        f'<w:b/><w:caps/><w:color w:val="{INK}"/>',
    ),
    **{
        f"Heading{level}": (
            f"heading {level}",
            size,
            f'<w:keepNext/>{rule}<w:spacing w:before="{before}" w:after="80"/><w:outlineLvl w:val="{level - 1}"/>',
            f'<w:b/><w:color w:val="{INK}"/>',
        )
        for level, size, before, rule in (
            (1, 13.5, 320, f'<w:pBdr><w:bottom w:val="single" w:sz="8" w:space="1" w:color="{INK}"/></w:pBdr>'),
            (2, 12, 300, ""),
            (3, 10.5, 220, ""),
        )
    },
    **{
        f"TOC{level}": (
            f"toc {level}",
            9.5,
            '<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9921"/></w:tabs>'
            f'<w:spacing w:after="0"/><w:ind w:left="{300 * (level - 1)}"/>',
            "<w:b/>" * (level == 1),
        )
        for level in (1, 2)
    },
    "Caption": ("caption", 8.5, '<w:spacing w:after="120"/><w:jc w:val="center"/>', ""),
    "Header": ("header", 8, '<w:tabs><w:tab w:val="right" w:pos="9921"/></w:tabs>', '<w:color w:val="444444"/>'),
    "ListBullet": ("List Bullet", 9, '<w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:after="40"/>', ""),
    "Rotulo": ("Rótulo", 9, '<w:keepNext/><w:spacing w:before="140" w:after="40"/>', "<w:b/>"),
    "Aparte": ("Aparte", 9, '<w:keepNext/><w:spacing w:after="60"/>', ""),
    "Tabela": ("Tabela", 8.5, '<w:spacing w:before="20" w:after="20"/>', ""),
    "Calculo": ("Cálculo", 9, '<w:spacing w:before="30" w:after="30"/>', ""),
    "Nota": ("Nota", 8, '<w:spacing w:before="20" w:after="40"/>', '<w:color w:val="333333"/>'),
    "Intervalo": ("Intervalo", 2, '<w:spacing w:after="0" w:line="80" w:lineRule="exact"/>', ""),
}


def styles() -> str:
    font = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>'
    defaults = (
        f'<w:docDefaults><w:rPrDefault><w:rPr>{font}<w:lang w:val="pt-BR"/></w:rPr></w:rPrDefault></w:docDefaults>'
    )
    parts = [defaults]
    for key, (name, size, layout, look) in STYLES.items():
        default, based = (' w:default="1"', "") if key == "Normal" else ("", '<w:basedOn w:val="Normal"/>')
        parts.append(
            f'<w:style w:type="paragraph"{default} w:styleId="{key}"><w:name w:val="{name}"/>{based}<w:qFormat/>'
            f'<w:pPr>{layout}</w:pPr><w:rPr>{look}<w:sz w:val="{round(2 * size)}"/></w:rPr></w:style>'
        )
    return "".join(parts)


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def run(text: str, look: str = "") -> str:
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r><w:rPr>{look}</w:rPr>{'<w:br/>'.join(lines)}</w:r>" if text else ""


TAB = "<w:r><w:tab/></w:r>"


def field(code: str) -> str:
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f'{begin}<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>{separate}{run(" ")}{end}'


def picture(relation: str, serial: int, size: str, title: str) -> str:
    """`relation` is the id of the image in the package, and `size` its cx and cy attributes."""
    return (
        f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr id="{serial}" name="Figura {serial}" '
        f'descr="{escape(title)}"/><a:graphic>'
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>'
        f'<pic:cNvPr id="0" name="Figura"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{relation}"/>'
        f'<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/>'
        '</a:xfrm><a:prstGeom prst="rect"/></pic:spPr></pic:pic></a:graphicData></a:graphic>'
        "</wp:inline></w:drawing></w:r>"
    )


def flat_runs(line: n.Line, position: str = "") -> str:
    """A line that `is_flat`, as ordinary text with subscripts and superscripts."""
    parts = []
    for node in line:
        match node:
            case n.Name():
                parts += [run(piece, "<w:i/>" * italic + position) for piece, italic in n.slants(node.base)]
                parts.append(run(node.subscript, position or '<w:vertAlign w:val="subscript"/>'))
            case n.Power():
                parts += [
                    flat_runs((node.base,), position),
                    flat_runs(node.exponent, '<w:vertAlign w:val="superscript"/>'),
                ]
            case n.Fence():
                parts += [run(node.opening, position), flat_runs(node.body, position), run(node.closing, position)]
            case _:
                parts.append(run(n.plain((node,)), position))
    return "".join(parts)


def paragraph(content: str, style: str = "Normal", align: str = "", keep: bool = False, layout: str = "") -> str:
    """`keep` holds it on the same page as the next."""
    alignment = f'<w:jc w:val="{align}"/>' if align else ""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * keep}{layout}{alignment}</w:pPr>{content}</w:p>'


def borders(color: str = "000000", line: str = "single", **eighths: int) -> str:
    """By side, in the order that Word wants: top, left, bottom, right, insideH, insideV."""
    return "".join(f'<w:{side} w:val="{line}" w:sz="{size}" w:color="{color}"/>' for side, size in eighths.items())


def cell(content: str, width: float, span: int = 1, edges: str = "", shade: str = "", middle: bool = False) -> str:
    properties = (
        f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
        + f'<w:gridSpan w:val="{span}"/>' * (span > 1)
        + f"<w:tcBorders>{edges}</w:tcBorders>" * bool(edges)
        + f'<w:shd w:val="clear" w:color="auto" w:fill="{shade}"/>' * bool(shade)
        + '<w:vAlign w:val="center"/>' * middle
    )
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{content}</w:tc>"


def row(cells: Iterable[str], header: bool = False) -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{''.join(cells)}</w:tr>"


def table(widths: Sequence[float], rows: Iterable[str], edges: str = "") -> str:
    margins = '<w:left w:w="50" w:type="dxa"/><w:right w:w="50" w:type="dxa"/>'
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblBorders>{edges}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
