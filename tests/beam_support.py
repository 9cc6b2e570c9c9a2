"""Shared by the tests of beams."""

import pytest

from lastro._source import Source, calculate
from lastro.engine.trace import chain

STEEL = ["NBR 8800:2008", "NBR 8681:2003"]
ACTIONS = {
    "PP": {"kind": "steel_self_weight"},
    "G": {"kind": "general_element", "gamma": 1.4},
    "Q": {"kind": "live", "use": "commercial"},
    "SC": {"kind": "live", "use": "roof"},
    "W": {"kind": "wind"},
}
# Of W 310 x 32,7, in kN and cm.
EI = 20000 * 6570


def project(members, standards=STEEL, **keys):
    defaults = {"material": "ASTM A572 Gr 50"}
    mapping = {"standards": standards, "actions": ACTIONS, "defaults": defaults, "members": members, **keys}
    return calculate(Source.of(mapping))


def beam_member(spans, *loads, section="W 310 x 32,7", member=None, **keys):
    """Spans are in metres."""
    beam = {"spans": [f"{span} m" for span in spans], "loads": list(loads), **keys}
    return {"section": section, "beam": beam, **(member or {})}


def beam(spans, *loads, standards=STEEL, **keys):
    return project({"V": beam_member(spans, *loads, **keys)}, standards).members["V"]


def figure(member, check, symbol):
    """The value of a symbol behind that check."""
    return [step.value for step in chain(member.workings.check(check).roots) if step.symbol == symbol][-1]


def near(value, rel=1e-6):
    return pytest.approx(value, rel=rel)
