import json

import pytest
import typer
from typer.testing import CliRunner

from lastro._cli.sections import sections
from lastro.grammar.errors import InputError


def run(*arguments):
    app = typer.Typer()
    app.command()(sections)
    return CliRunner().invoke(app, arguments, catch_exceptions=False).stdout


def words(output):
    return [line.split() for line in output.splitlines()]


def test_no_name_lists_families_and_steels():
    assert ["MR250", "250", "400"] in words(run())
    assert json.loads(run("--json"))["families"]["HP"] == 8


def test_a_family_lists_its_rows():
    assert words(run("hp"))[2][:6] == ["HP", "200", "x", "53,0", "53", "204"]
    assert len(json.loads(run("2L", "--gap", '3/8"', "--json"))["sections"]) == 52


def test_a_section_shows_its_figures_and_their_origin():
    output = run("W250x32.7")
    assert ["Ix", "4937", "cm4", "catalog"] in words(output)
    assert "catalogs/w_hp.csv:26" in output
    assert "O catálogo dá Ix = 1,66" in run("L 1 x 1/4")


def test_json_is_in_kn_cm_and_kg_per_metre():
    properties = json.loads(run("W 10 x 22", "--json"))["properties"]
    assert [(properties[key]["value"], properties[key]["unit"]) for key in ("d", "mass")] == [
        (25.8, "cm"),
        (32.7, "kg/m"),
    ]
    assert json.loads(run("A36", "--json"))["properties"]["fy"]["value"] == 25


def test_the_user_s_catalog(tmp_path):
    (tmp_path / "meus.csv").write_text("name;shape;b (cm);h (cm)\nViga 6x12;rectangle;6;12\n")
    assert ["A", "72", "cm2"] in [line[:3] for line in words(run("viga 6x12", "--catalog", str(tmp_path / "meus.csv")))]
    assert "Viga 6x12" in run("viga", "--catalog", str(tmp_path / "meus.csv"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["W 250 x 33"], "W 250 x 32,7"),
        (["MR 205"], "MR250"),
        (["2L 3 x 1/4"], "--gap"),
        (["2L 3 x 1/4", "--gap", "5"], "no unit"),
        (["--catalog", "missing.csv"], "cannot read"),
    ],
)
def test_bad_input(arguments, message):
    with pytest.raises(InputError, match=message):
        run(*arguments)
