"""The shed and the timber roof, as `lastro new` hands them out."""

import re
from functools import cache
from math import cos, radians, sin, tan

import pytest

import lastro
from support import ROOT, close, run

EXAMPLES = ROOT / "examples"


@cache
def result(name):
    return lastro.check(EXAMPLES / f"{name}.yaml").to_dict()


def text(name):
    return (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")


def checks(name, member):
    return result(name)["members"][member]["checks"]


def edited_shed(content, folder, capsys):
    project = folder / "shed.yaml"
    run(capsys, "new", "shed", "-o", project)
    project.write_text(content, encoding="utf-8")
    return lastro.check(project)


def number(typed):
    return float(typed.replace(",", "."))


@pytest.mark.parametrize("name", ["shed", "timber-roof"])
def test_a_template_gives_a_memorial_and_the_exit_code_that_it_announces(name, tmp_path, capsys):
    project, memorial = tmp_path / "job.yaml", tmp_path / "memorial.html"
    assert run(capsys, "new", name, "-o", project)[0] == 0
    announced = re.search(r"exit code (\d)", project.read_text(encoding="utf-8").partition("format:")[0])
    code, _, errors = run(capsys, "report", project, "-o", memorial)
    assert (code, errors) == (int(announced[1]), "")
    page = memorial.read_text(encoding="utf-8")
    assert all(member in page for member in result(name)["members"])


def test_only_the_sources_knee_brace_does_not_pass():
    found = {
        (name, key, check["status"])
        for name, member in result("shed")["members"].items()
        for key, check in member["checks"].items()
        if check["status"] != "pass"
    }
    assert found == {("MF-original", "compression", "fail")}


def test_the_shed_passes_once_that_brace_is_deleted(tmp_path, capsys):
    mended = edited_shed(re.sub(r"  MF-original:\n(    .*\n)+", "", text("shed")), tmp_path, capsys).to_dict()
    assert mended["status"] == "pass"
    assert mended["takeoff"] == result("shed")["takeoff"]


def test_the_pressures_typed_in_the_shed_are_those_of_its_wind():
    copied = re.findall(r"([\d,]+) kN/m2\}?  # (p_\w+)", text("shed"))
    assert len(copied) == 8
    for typed, key in copied:
        assert number(typed) == pytest.approx(abs(result("shed")["wind"][key]["value"]), abs=0.0005), key


def test_the_sheds_frame_has_small_sway():
    frame = result("shed")["members"]["Pórtico"]
    assert frame["results"]["sway_class"]["value"] == "small"
    assert close(frame["checks"]["sway"]["demand"], 44.1 / 43.4)


def test_the_sheds_lengths_are_those_of_the_sources_take_off():
    published = [117.48, 88, 288.64, 112.64, 401.28, 11, 893.64, 253.8, 2268.24, 425.2, 154, 2240]
    lengths = [line["length"]["value"] for line in result("shed")["takeoff"]["lines"]]
    assert sorted(lengths) == pytest.approx(sorted(published))


def test_the_sheds_purlin_under_uplift_by_closed_forms():
    wind, weight = 1.265 * 2.154 / 100, 0.25 * 2.154 / 100  # kN/cm
    purlin = checks("shed", "Terça")
    assert close(purlin["bending_x"]["demand"], (1.4 * wind - weight * cos(radians(10))) * 800**2 / 8)
    assert close(purlin["deflection_uplift"]["demand"], 5 * wind * 800**4 / (384 * 20000 * 3290))


@pytest.mark.parametrize("command", ["lint", "test"])
def test_the_sheds_own_clauses_are_clean(command, capsys):
    assert run(capsys, "clauses", command, EXAMPLES / "shed-clauses")[0] == 0


def test_what_the_sheds_notes_say_would_fail_does(tmp_path, capsys):
    weaker = text("shed").replace("t: 0,95 mm", "t: 0,65 mm").replace("bracing: [4 m]", "")
    weaker = weaker.replace("supports: 4\n      span: 2,333 m", "supports: 3\n      span: 2,333 m")
    failing = {
        name for name, member in edited_shed(weaker, tmp_path, capsys).members.items() if member.status == "fail"
    }
    assert failing == {"MF-original", "Telha-cobertura-borda", "Telha-parede-canto", "Terça", "Terça-borda", "Travessa"}


def test_the_timber_roofs_forces_follow_from_its_stated_loads():
    slope, panel = radians(20), 1.5 * 2.5
    node = (1.3 * 0.22 + 1.4 * 0.45 / cos(slope) + 1.5 * 0.25) * panel
    top, bottom = 2.5 * node / sin(slope), 2.5 * node / tan(slope)
    assert close(checks("timber-roof", "Banzo superior")["compression"]["demand"], top / (6 * 12))
    assert close(checks("timber-roof", "Banzo inferior")["tension"]["demand"], bottom / (6 * (16 - 4)))
    assert close(checks("timber-roof", "Banzo inferior")["bearing"]["demand"], 3 * node / (6 * 15))

    notch = checks("timber-roof", "Entalhe")["bearing"]
    along = 0.7 * 0.9 * 5.0 / 1.4
    assert close(notch["demand"], top / (6 * 4 / cos(slope)))
    assert close(notch["capacity"], along / (4 * sin(slope) ** 2 + cos(slope) ** 2))


def test_the_timber_purlin_bends_about_both_axes_by_closed_forms():
    weight = 850 * 0.08 * 0.12 * 9.80665 / 1000
    line = 1.3 * (weight + 0.10 * 1.596) + 1.4 * 0.45 * 1.596
    moment = 100 * (line * 2.5**2 / 8 + 1.5 * 1 * 2.5 / 4)
    stress = moment * (cos(radians(20)) / (8 * 12**2 / 6) + 0.7 * sin(radians(20)) / (12 * 8**2 / 6))
    assert close(checks("timber-roof", "Terça")["bending"]["utilization"], stress / (0.7 * 0.9 * 5.0 / 1.4))
