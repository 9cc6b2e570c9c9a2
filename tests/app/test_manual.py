"""The manual's first pages do what they say, and its links lead somewhere."""

import re
import shlex

import pytest

import lastro
from support import ROOT, run

PAGES = [*ROOT.glob("README*.md"), *(ROOT / "docs").glob("*.md")]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    return [
        shlex.split(line, comments=True)
        for block in blocks(page, "sh")
        for line in block.splitlines()
        if line.startswith("lastro")
    ]


def test_getting_started_runs_as_written(capsys, monkeypatch, tmp_path):
    page = "docs/getting-started.md"
    assert (commands("README.pt-BR.md"), blocks("README.pt-BR.md", "yaml")) == (commands(page), blocks(page, "yaml"))
    monkeypatch.chdir(tmp_path)
    for index, (_, *arguments) in enumerate(commands(page)):
        if index == 3:
            (tmp_path / "job.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
        # HTML, so that this runs without Pango too.
        assert run(capsys, *(word.replace(".pdf", ".html") for word in arguments))[0] == 0, arguments


def test_the_project_file_s_example_passes(tmp_path):
    (tmp_path / "job.yaml").write_text(blocks("docs/project-file.md", "yaml")[0], encoding="utf-8")
    assert lastro.check(tmp_path / "job.yaml").status == "pass"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
