"""A document as one HTML file that needs nothing else."""

from collections.abc import Sequence
from functools import cache
from html import escape

from lastro.reports import document as d
from lastro.reports.fonts import FACES, font_data
from lastro.reports.formats.markup import Markup, asset, data_uri, font_rule, id_of, svg_size
from lastro.reports.maths.mathml import flat_html, mathml
from lastro.reports.maths.nodes import Line, is_flat


class _Screen(Markup):
    def math(self, line: Line, room: float, displayed: bool) -> str:
        return flat_html(line) if not displayed and is_flat(line) else mathml(line)

    def image(self, picture: d.Picture) -> str:
        # A millimetre of the page is as large, against the text, as it is on paper.
        width = f"width:{svg_size(picture.svg)[0] * 0.3:.1f}rem"
        return picture.svg.replace("<svg ", f'<svg role="img" aria-label="{escape(picture.title)}" style="{width}" ', 1)

    def steps(self, workings: Sequence[d.Working]) -> str:
        steps = [
            f'<div class="step"{id_of(step.anchor)}><span class="number">{step.number}</span>'
            f'<span class="name">{self.step_name(step)}</span><div class="body">{self.step_body(step)}</div>'
            f'<span class="item">{escape(step.item)}</span></div>'
            for step in workings
        ]
        return "".join(steps)


@cache
def _style() -> str:
    fonts = "".join(font_rule(face, data_uri("font/woff", font_data(face, "woff"))) for face in FACES)
    return fonts + asset("common.css") + asset("screen.css")


def screen_markup(document: d.Document, attachment: bytes | None) -> str:
    return _Screen(document).page(_style(), record=attachment)
