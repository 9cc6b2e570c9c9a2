"""Drawings and plots as pictures of the document."""

from importlib import import_module

from lastro.design.result import Drawing, Plot, SectionSummary
from lastro.reports.document import Picture
from lastro.reports.drawings import plot as plots
from lastro.reports.drawings.section import section_svg
from lastro.reports.memorial.scribe import symbol_of
from lastro.reports.memorial.words import cited


def drawing_picture(drawing: Drawing) -> Picture:
    return Picture(import_module(f"lastro.reports.drawings.{drawing.kind}").draw(drawing.data), drawing.title)


def section_picture(section: SectionSummary) -> Picture | None:
    svg = section_svg(section)
    return Picture(svg, section.name) if svg else None


def plot_picture(plot: Plot) -> Picture:
    axes = (plots.Axis(symbol_of(step), step.unit) for step in (plot.x, plot.y))
    title = f"{plot.title} ({cited(plot.citation)})"
    return Picture(plots.plot_svg(*axes, curve=plot.curve, point=plot.point), title)
