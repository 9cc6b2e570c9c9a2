"""`check`, `report`, `new` and the Python API, as their users meet them."""

import json
import shutil

import pytest

import lastro
from lastro._cli.new import TEMPLATES
from lastro.engine.library import shipped_root
from lastro.reports.terminal import ratio_text
from support import CASES, ROOT, run

COLUMN = {"section": "W 250 x 32,7", "material": "MR250", "L": "260 cm", "forces": {"N": "-500 kN"}}
PROJECT = {"format": 1, "standards": ["NBR 8800:2008"], "members": {"P1": COLUMN}}


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "job.yaml"
    path.write_text(json.dumps(PROJECT))
    return path


def test_json_has_the_promised_fields(capsys, project):
    code, out, _ = run(capsys, "check", project, "--json")
    result = json.loads(out)
    member = result["members"]["P1"]
    assert (code, result["format"], result["status"], result["standards"]) == (0, 1, "pass", ["NBR 8800:2008"])
    assert (member["section"], member["status"], member["utilization"]) == (
        "W 250 x 32,7",
        "pass",
        pytest.approx(0.71889, 1e-4),
    )
    promised = {"clause": "NBR 8800:2008 5.3.2", "status": "pass", "demand": 500, "unit": "kN", "combination": None}
    assert promised.items() <= member["checks"]["compression"].items()
    assert result == lastro.check(project).to_dict() == lastro.check(PROJECT).to_dict()


def test_table_names_every_failure_and_exits_1(capsys):
    code, out, _ = run(capsys, "check", CASES / "steel-members.yaml")
    line = next(line for line in out.splitlines() if line.startswith("cantilever-column"))
    assert code == 1
    assert line.split()[5:] == ["fail", "1.370", "slenderness", "NBR", "8800:2008", "5.3.4.1"]


def test_a_failure_never_prints_as_one():
    assert (ratio_text(1.0004, exceeded=True), ratio_text(0.9996, exceeded=False)) == ("1.0004", "1.000")


def test_every_chain_ends_at_a_source(capsys, project):
    _, out, _ = run(capsys, "check", project, "--trace")
    steps = json.loads(out)["members"]["P1"]["checks"]["compression"]["trace"]
    for step in steps:
        assert step["formula"] or step["origin"]["kind"] in ("input", "catalog", "geometry", "table", "program")
        assert all(index < step["id"] for index in step["operands"])
    length = next(step for step in steps if step["symbol"] == "L")
    assert (length["origin"]["file"], length["origin"]["line"]) == ("job.yaml", 1)


def test_editing_a_coefficient_changes_the_result_and_the_printed_formula(tmp_path):
    (tmp_path / "own").mkdir()
    clause = tmp_path / "own" / "reduction.yaml"
    shutil.copy(shipped_root() / "nbr8800_2008" / "compression" / "reduction.yaml", clause)
    path = tmp_path / "job.yaml"
    path.write_text(json.dumps(PROJECT | {"clauses": ["own"]}))

    def outcome():
        result = lastro.check(path)
        result.write(tmp_path / "out.html")
        page = (tmp_path / "out.html").read_text(encoding="utf-8")
        return result.members["P1"].checks["compression"].capacity, ">0,658<" in page, ">0,555<" in page

    assert outcome() == (pytest.approx(695.521), True, False)
    clause.write_text(clause.read_text(encoding="utf-8").replace("0.658", "0.555"), encoding="utf-8")
    assert outcome() == (pytest.approx(0.555 ** (1052.5 / 1381.16) * 1052.5 / 1.1, rel=1e-5), False, True)


def test_a_force_whose_check_was_dropped_is_not_covered(tmp_path):
    (tmp_path / "edition.yaml").write_text("format: 1\nextends: NBR 8800:2008\ndrop: [shear.check]\n")
    member = COLUMN | {"forces": {"N": "-1 kN", "Vy": "1 kN"}}
    result = lastro.check(PROJECT | {"clauses": [tmp_path], "members": {"P1": member}})
    assert (result.status, result.members["P1"].governing) == ("not_covered", "shear_y")


def test_a_folder_over_an_edition_that_the_project_does_not_use_is_refused(tmp_path):
    (tmp_path / "edition.yaml").write_text("format: 1\nextends: NBR 8800:2024\n")
    with pytest.raises(lastro.InputError, match="does not use"):
        lastro.check(PROJECT | {"clauses": [tmp_path]})


@pytest.mark.parametrize("fault", [KeyboardInterrupt, OSError(28, "No space left on device")])
def test_interrupted_report_leaves_the_earlier_file(capsys, monkeypatch, project, fault):
    def failing(descriptor):
        raise fault

    output = project.with_name("memorial.html")
    output.write_text("earlier")
    lastro.check(project)
    monkeypatch.setattr("os.fsync", failing)
    assert run(capsys, "report", project, "-o", output)[0] != 0
    assert output.read_text() == "earlier"
    assert sorted(path.name for path in project.parent.iterdir()) == ["job.yaml", "memorial.html"]


@pytest.mark.parametrize(("name", "words"), [("job.yaml", "which format"), ("missing/out.html", "cannot write")])
def test_bad_output_name(capsys, project, name, words):
    code, _, err = run(capsys, "report", project, "-o", project.parent / name)
    assert (code, words in err) == (2, True)


def test_report_never_overwrites_an_input(capsys, project):
    disguised = project.rename(project.with_suffix(".html"))
    assert run(capsys, "report", disguised, "-o", disguised)[0] == 2
    assert json.loads(disguised.read_text()) == PROJECT


def test_result_shows_itself_in_a_notebook():
    assert "W 250 x 32,7" in lastro.check(PROJECT)._repr_html_()


@pytest.mark.parametrize("template", TEMPLATES)
def test_new_project_checks_as_its_example_does(capsys, monkeypatch, tmp_path, template):
    monkeypatch.chdir(tmp_path)
    assert run(capsys, "new", template, "-o", "job/mine.yaml")[0] == 0
    assert lastro.check("job/mine.yaml").members == lastro.check(ROOT / "examples" / f"{template}.yaml").members
    assert run(capsys, "new", template, "-o", "job/mine.yaml")[0] == 2


def test_help_lists_every_command(capsys):
    code, out, _ = run(capsys, "--help")
    assert code == 0
    assert all(name in out for name in ("check", "report", "explain", "verify", "diff", "clauses", "forces", "new"))


def test_conditions_of_a_lesser_list_item_stand_beside_the_verdict():
    loads = [{"F": "100 kN", "ln": "10 cm", "x": "130 cm"}, {"F": "1 kN", "ln": "10 cm", "x": "5 cm"}]
    result = lastro.check(PROJECT | {"members": {"P1": COLUMN | {"concentrated": loads}}})
    check = result.members["P1"].checks["web_yielding"]
    assert check.demand == 100
    assert any("extremidade" in condition for condition in check.conditions)


def test_forces_prints_no_formula_and_reads_itself_back(capsys, tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("bar,case,N (kN)\n=1+1,-1.4X+1.2D,5\n")
    printed = run(capsys, "forces", table)[1]
    assert printed.splitlines()[1].startswith("'=1+1,-1.4X+1.2D,")
    table.write_text(printed)
    assert run(capsys, "forces", table)[1] == printed
