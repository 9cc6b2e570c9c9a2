"""Drawings and plots as pictures of the document."""

from collections.abc import Iterator, Sequence
from importlib import import_module

from lastro.design.result import Drawing, Plot, SectionSummary
from lastro.reports.document import Beside, Block, Picture
from lastro.reports.drawings.plot import Axis, plot_svg
from lastro.reports.drawings.section import section_svg
from lastro.reports.memorial.scribe import symbol_of
from lastro.reports.memorial.words import cited


def drawing_picture(drawing: Drawing) -> Picture:
    return Picture(import_module(f"lastro.reports.drawings.{drawing.kind}").draw(drawing.data), drawing.title)


def section_picture(section: SectionSummary) -> Picture | None:
    svg = section_svg(section)
    return Picture(svg, f"Seção {section.name}", captioned=False) if svg else None


def plot_blocks(plots: Sequence[Plot]) -> Iterator[Block]:
    """In rows of two."""
    pictures = []
    for plot in plots:
        x, y = (Axis(symbol_of(step), step.unit) for step in (plot.x, plot.y))
        svg = plot_svg(x, y, plot.curve, plot.point, width=84)
        pictures.append(Picture(svg, f"{plot.title} ({cited(plot.citation)}). O ponto marca este elemento."))
    for start in range(0, len(pictures), 2):
        row = pictures[start : start + 2]
        yield Beside(row) if len(row) > 1 else row[0]
