"""A beam's drawings and tables say what was computed."""

from xml.etree import ElementTree

from beam_support import beam

from lastro.design.result import Drawing
from lastro.reports.drawings import beam_diagrams, beam_loads


def lettering(member):
    drawings = [part for exhibit in member.workings.exhibits() for part in exhibit.content if isinstance(part, Drawing)]
    draw = {"beam_loads": beam_loads.draw, "beam_diagrams": beam_diagrams.draw}
    roots = [ElementTree.fromstring(draw[drawing.kind](drawing.data)) for drawing in drawings]
    return [{"".join(node.itertext()) for node in root if node.tag.endswith("text")} for root in roots]


def test_loads_and_peaks_are_lettered():
    loads = [{"action": "G", "q": "4 kN/m"}, {"action": "G", "q": "6 kN/m"}, {"action": "Q", "P": "8 kN", "at": "0 m"}]
    drawn, diagrams = lettering(beam([4, 4], *loads))
    assert {"G", "10 kN/m", "Q", "8 kN", "4 m"} <= drawn
    assert {"35", "−35", "−2800", "1575"} <= diagrams


def test_a_slope_has_diagrams_in_both_planes_even_with_one_unloaded():
    _, strong, weak = lettering(beam([4], {"action": "W", "q": "-1 kN/m"}, slope="20 deg"))
    assert {"Mx", "−280"} <= strong
    assert "My" in weak
