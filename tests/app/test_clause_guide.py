"""The steps of docs/updating-a-clause.md, run as written; the office rule; and browsing."""

import re
import shlex
from pathlib import Path

import pytest

import lastro
from lastro._reference.copying import _restated
from lastro.engine.clause_reader import read_clause
from lastro.engine.diff.outline import outline
from lastro.engine.library import Library
from support import ROOT, run

OFFICE = ROOT / "examples" / "office-rule"


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S | re.M)


def replay(capsys, session):
    """Runs each command and holds its output to what the page shows, where `...` is any lines."""
    codes = []
    for command, shown in re.findall(r"^\$ lastro (.*)\n((?:[^$].*\n)*)", session, re.M):
        code, out, error = run(capsys, *shlex.split(command))
        pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown.splitlines())
        assert re.fullmatch(pattern, out.replace("\\", "/")), f"{command}\n{out}{error}"
        codes.append(code)
    return codes


def patch(text):
    header, *lines = text.splitlines(keepends=True)
    path = Path(header.removeprefix("--- ").strip())
    old, new = ("".join(line[1:] for line in lines if line[0] in signs) for signs in (" -", " +"))
    content = path.read_text(encoding="utf-8")
    assert content.count(old) == 1
    path.write_text(content.replace(old, new), encoding="utf-8")


def test_the_guide(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    codes = []
    for language, text in blocks("updating-a-clause.md"):
        if language == "yaml":
            Path(text.split()[1]).write_text(text, encoding="utf-8")
        elif language == "diff":
            patch(text)
        else:
            codes += replay(capsys, text)
    assert codes == [0, 0, 1, 0, 0, 1, 1]
    lastro.check("girder.yaml").write("memorial.html")
    page = Path("memorial.html").read_text(encoding="utf-8")
    assert "cláusula do usuário" in page
    assert "mantém-se o valor da edição de 2008" in page


def test_the_session_of_the_editions_page(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    assert [replay(capsys, text) for language, text in blocks("editions.md") if language == "console"] == [[0]]


def test_the_office_rule(capsys):
    assert [run(capsys, "clauses", command, OFFICE / "office")[0] for command in ("lint", "test")] == [0, 0]
    result = lastro.check(OFFICE / "project.yaml")
    check = result.members["V2"].checks["least_thickness"]
    assert result.status == "pass"
    assert (check.clause, check.demand, check.capacity) == ("Critérios do escritório 1", 0.475, 0.58)


@pytest.mark.parametrize("name", ["NBR 8800:2024", "NBR 7190-1:2022", "NBR 6123:2023", "NBR 8681:2025"])
def test_a_copy_of_an_inherited_clause_cites_what_the_edition_does(name):

    def cited(clause):
        return [(part.citation.number, part.citation.evidence, part.items, part.lines) for part in outline(clause, {})]

    edition = Library().edition(name)
    files = {file: data for layer in edition.layers for file, data in layer.files.items()}
    inherited = [clause for clause in edition.clauses.values() if clause.numbers]
    assert inherited
    for clause in inherited:
        copy = read_clause(_restated(files[clause.place.file].decode(), clause).encode(), "copy.yaml")
        assert cited(copy) == cited(clause), clause.id


def test_copy_replaces_nothing_and_keeps_a_folder_to_one_edition(tmp_path, capsys):
    assert run(capsys, "clauses", "copy", "NBR 8800:2024", "shear.kv", tmp_path)[0] == 0
    assert "already exists" in run(capsys, "clauses", "copy", "NBR 8800:2024", "shear.kv", tmp_path)[2]
    assert "lies over NBR 8800:2024" in run(capsys, "clauses", "copy", "NBR 8800:2008", "shear.web", tmp_path)[2]


@pytest.mark.parametrize(
    "words",
    [
        ["NBR 8800:2008", "5.3.3"],
        ["compression.reduction", "NBR 8800:2008"],
        ["NBR 8800:2008 5.3.3.1"],
        ["nbr", "8800:2008", "lambda_0"],
    ],
)
def test_show_finds_a_clause_however_it_is_asked_for(capsys, words):
    code, out, _ = run(capsys, "clauses", "show", *words)
    assert code == 0
    assert "when lambda_0 > 1.5: chi = 0.877 / lambda_0^2" in out
    assert "NBR 8800:2024" not in out


def test_show_follows_a_number_across_editions(capsys):
    out = run(capsys, "clauses", "show", "G.2.1")[1]
    assert "NBR 8800:2008 G.2.1" in out
    assert "NBR 8800:2024 D.2.1" in out


def test_list_and_unknown_names(capsys):
    assert re.search(r"D\.2\.1 +bending\.lateral_ranges", run(capsys, "clauses", "list", "NBR 8800:2024")[1])
    for arguments, words in (
        (["show", "shear.kw"], "'shear.kv'"),
        (["list", "NBR 8800"], "with its year"),
        (["lint", "no/such"], "not a folder"),
    ):
        code, _, error = run(capsys, "clauses", *arguments)
        assert code == 2
        assert words in error
