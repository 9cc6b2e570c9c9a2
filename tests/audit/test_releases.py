"""A memorial still verifies in a release whose layout, wording or clauses have changed."""

import json
import shutil
from pathlib import Path

import pytest

import lastro
from lastro._audit import shipped
from lastro.engine import library
from lastro.reports import document
from lastro.reports.formats import markup, screen
from lastro.reports.maths import rounding
from lastro.reports.memorial import scribe

ISSUED = sorted(path for path in (Path(__file__).parent / "issued").iterdir() if path.suffix in (".html", ".pdf"))


@pytest.fixture
def later_layout(monkeypatch):
    """Other markup, style, verdicts, digits and words."""

    def change():
        block = markup.Markup.block
        monkeypatch.setattr("lastro._audit.verifying.this_build", lambda: "later")
        monkeypatch.setattr(markup.Markup, "block", lambda *given: block(*given).replace("</td>", " ·</td>") + "<hr>§")
        monkeypatch.setattr(screen, "_style", lambda: "body { font-family: sans-serif }")
        monkeypatch.setitem(document.STATUS_WORDS, "pass", "Satisfaz")
        monkeypatch.setattr(scribe, "quantity", lambda value, unit, _, *more: rounding.quantity(value, unit, 7, *more))

    return change


@pytest.mark.parametrize("path", ISSUED, ids=lambda path: path.name)
def test_the_memorials_of_every_release_verify(verify, without_pango, later_layout, path):
    without_pango()
    code, out = verify(path)
    assert code == 0, out
    later_layout()
    code, out = verify(path, "--json")
    assert code == 0 and len(json.loads(out)["reworded"]) > 50, out


def test_each_release_left_both_kinds_of_memorial():
    releases = json.loads(shipped.RELEASED.read_bytes())["releases"]
    assert releases and {path.name for path in ISSUED} == {name + end for name in releases for end in (".html", ".pdf")}


def test_a_forged_figure_is_caught_under_a_later_layout(copy_of, verify, later_layout):
    copy = copy_of(".html")
    later_layout()
    assert verify(copy.save())[0] == 0
    copy.show("695,5", "965,5")
    copy.edit("text.json", "695,5", "965,5")
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "member 'P1', N_c_Rd: " in out and "the page shows '965,5" in out


def test_fields_that_a_later_release_adds_or_rewords_are_no_difference(copy_of, verify):
    copy = copy_of(".html")
    copy.from_another_build()
    results = json.loads(copy.entries["results.json"])
    del results["members"]["P1"]["governing"]
    results["warnings"] = ["as it was then worded"]
    copy.entries["results.json"] = json.dumps(results).encode()
    assert verify(copy.save(fix_hashes=True))[0] == 0
    del results["members"]["P1"]["checks"]["compression"]
    copy.entries["results.json"] = json.dumps(results).encode()
    assert "member 'P1', compression is not recorded" in verify(copy.save(fix_hashes=True))[1]


@pytest.fixture
def ship(monkeypatch, tmp_path):
    """Makes today's clauses those of a past release, and then ships another coefficient."""

    def ship(coefficient):
        history = {"format": 1, "releases": {"0.0.9": shipped.digests(shipped.installed())}}
        (tmp_path / "released.json").write_text(json.dumps(history))
        monkeypatch.setattr(shipped, "RELEASED", tmp_path / "released.json")
        root = shutil.copytree(library.shipped_root(), tmp_path / "clauses")
        clause = root / "nbr8800_2008" / "compression" / "reduction.yaml"
        clause.write_bytes(clause.read_bytes().replace(b"0.658", coefficient))
        for module in (library, shipped):
            monkeypatch.setattr(module, "shipped_root", lambda: root)
        return monkeypatch.undo

    return ship


def test_a_clause_corrected_since_is_named_with_its_effect(issued, verify, ship):
    path = issued(".html")
    ship(b"0.650")
    code, out = verify(path)
    assert code == 0 and "the ones that shipped with 0.0.9" in out and "compression/reduction.yaml differs" in out
    assert "member 'P1', compression: pass at 0.7189 becomes pass at 0.7256" in out


def test_a_correction_that_takes_a_pass_away_does_not_verify(issued, verify, ship):
    path = issued(".html")
    ship(b"0.358")
    code, out = verify(path)
    assert code == 1 and "DIFFERENCE (corrected)" in out and "pass at 0.7189 becomes fail" in out


def test_a_memorial_issued_from_forged_clauses_agrees_with_itself_and_does_not_verify(project, verify, ship):
    undo = ship(b"0.758")
    lastro.check(project).write(project.with_name("m.html"))
    undo()
    code, out = verify(project.with_name("m.html"), "--json")
    assert code == 1 and [difference["kind"] for difference in json.loads(out)["differences"]] == ["clauses"]
