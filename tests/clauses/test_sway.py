"""The sway class and B2, from a project's keys. Expected values are model-computed."""

import pytest
from member_json import member_json

from lastro.grammar.errors import InputError
from support import close

EDITIONS = ["NBR 8800:2008", "NBR 8800:2024"]


def storey(drift):
    return {"height": "4 m", "drift": f"{drift} mm", "N": "3400 kN", "H": "100 kN"}


def frame(*storeys, edition=EDITIONS[0]):
    return member_json([edition], frame={"storeys": list(storeys)})


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize(
    ("second", "sway", "status"), [(11, "small", "pass"), (14, "medium", "pass"), (14.1, "large", "not_covered")]
)
def test_the_worst_storey_sets_the_class(edition, second, sway, status):
    storeys = [{"first_order": "-10 mm", "second_order": f"-{value} mm"} for value in (10.2, second)]
    member = frame(*storeys, edition=edition)
    assert (member["results"]["sway_class"]["value"], member["status"]) == (sway, status)


@pytest.mark.parametrize(("drift", "amplifier"), [(8, 1 / 0.92), (16, 1 / (1 - 0.16 / 0.8))])
def test_storey_data_amplifies_a_members_effects(drift, amplifier):
    member = member_json(
        [EDITIONS[0], "NBR 8681:2003"],
        {"actions": {"V": {"kind": "wind"}}},
        section="W 250 x 32,7",
        material="MR250",
        L="4 m",
        effects={"V": {"Mx": "10 kN.m"}},
        frame={"storeys": [storey(4), storey(drift)]},
    )
    assert close(member["results"]["B2"]["value"], amplifier)
    assert close(member["checks"]["bending_x"]["demand"], 1400 * amplifier)


def test_an_unstable_storey_fails():
    assert frame(storey(110))["status"] == "fail"


def test_no_first_order_sway_gives_no_class():
    assert frame({"first_order": "0 mm", "second_order": "1 mm"})["status"] == "not_covered"


@pytest.mark.parametrize(("storeys", "named"), [([], "storeys"), ([{"first_order": "1 cm"}], "second_order")])
def test_missing_data_is_named(storeys, named):
    with pytest.raises(InputError, match=named):
        frame(*storeys)
