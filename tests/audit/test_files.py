"""Files that are not memorials, and getting the inputs back."""

import io
import json
import zipfile
from pathlib import Path

import pypdf
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lastro
from lastro._audit.placing import placed
from support import run


def files_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def blank_pdf(password=None):
    writer, buffer = pypdf.PdfWriter(), io.BytesIO()
    writer.add_blank_page(200, 200)
    if password:
        writer.encrypt(password)
    writer.write(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (blank_pdf(), "not a Lastro memorial"),
        (blank_pdf("secret"), "locked with a password"),
        (b"<html><body>Memorial</body></html>", "not a Lastro memorial"),
        (b"", "not a Lastro memorial"),
        (bytes(range(256)), "not a Lastro memorial"),
        (b"%PDF-1.7\nnothing else", "the PDF is damaged"),
        (b'<script id="lastro-record">AAAA</script>', "not a readable zip"),
        (b'<script id="lastro-record">#</script>', "not valid base64"),
    ],
    ids=range(8),
)
def test_a_file_that_is_not_ours_is_refused(verify, tmp_path, content, said):
    (tmp_path / "m.pdf").write_bytes(content)
    code, out = verify(tmp_path / "m.pdf")
    assert code == 2 and f"{tmp_path / 'm.pdf'}: " in out and said in out and "Remedy" in out


@pytest.mark.parametrize("ending", [".html", ".pdf"])
def test_a_file_cut_short_is_refused(issued, verify, tmp_path, ending):
    (tmp_path / "m").write_bytes(issued(ending).read_bytes()[:-20_000])
    code, out = verify(tmp_path / "m")
    assert code == 2 and "damaged" in out


@pytest.mark.parametrize(
    ("manifest", "entries", "said"),
    [
        ({"format": 2}, {}, "upgrade Lastro"),
        ({"inputs": []}, {}, "manifest.json is incomplete"),
        ({"date": "ontem"}, {}, "not a date"),
        ({"inputs": {"job.yaml": "gone"}}, {}, "gone is missing"),
        ({}, {"text.json": b"[[1]]"}, "text.json is incomplete"),
        ({}, {"results.json": b"[" * 100_000}, "results.json is missing or unreadable"),
        ({}, {"clauses/../../escaped.yaml": b""}, "not a name that it may hold"),
    ],
)
def test_a_damaged_record_is_refused(copy_of, verify, manifest, entries, said):
    copy = copy_of(".html")
    copy.manifest |= manifest
    copy.entries |= entries
    code, out = verify(copy.save())
    assert code == 2 and said in out


def test_a_zip_bomb_is_refused_unread(copy_of, verify):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("manifest.json", bytes(40_000_000))
    code, out = verify(copy_of(".html").save(record=buffer.getvalue()))
    assert code == 2 and "unpacks past its limit of 30 MB" in out


def test_a_page_that_swells_is_refused_unread(copy_of, verify, without_pango):
    copy = copy_of(".pdf")
    without_pango()
    copy.paint(copy.pdf.pages[0], b"q Q " * 1_000_000)
    code, out = verify(copy.save())
    assert code == 2 and "unpack past the size limit" in out


def test_a_very_repetitive_input_is_not_taken_for_a_bomb(project, verify, monkeypatch):
    monkeypatch.setattr("lastro._audit.record._SMALL", 1000)
    monkeypatch.setattr("lastro._audit.record._MOST_SWELLING", 1)
    lastro.check(project).write(project.with_name("m.html"))
    assert verify(project.with_name("m.html"))[0] == 0


def test_extract_gives_the_inputs_back_and_overwrites_nothing(issued, project, verify, tmp_path):
    folder = tmp_path / "back"
    for _ in range(2):
        code, out = verify(issued(".html"), "--extract", folder)
        assert code == 0 and str(folder / "job.yaml") in out and files_in(folder) == files_in(project.parent)
    (folder / "job.yaml").unlink()
    (folder / "forces.csv").write_text("mine")
    code, out = verify(issued(".html"), "--extract", folder)
    assert code == 2 and "forces.csv: this file exists" in out
    assert (folder / "forces.csv").read_text() == "mine" and not (folder / "job.yaml").exists()


def test_extract_follows_no_link_out_of_the_folder(issued, verify, tmp_path):
    for name in ("back", "elsewhere"):
        (tmp_path / name).mkdir()
    (tmp_path / "back" / "office").symlink_to(tmp_path / "elsewhere")
    assert verify(issued(".html"), "--extract", tmp_path / "back")[0] == 2
    assert files_in(tmp_path / "elsewhere") == {}


@pytest.mark.parametrize("way", ["../", "..\\", "office/../../", "absolute"])
def test_files_outside_the_project_s_folder_are_extracted_within_and_run(project, verify, capsys, tmp_path, way):
    work = project.parent.parent
    way = f"{work}/" if way == "absolute" else way
    (project.parent / "forces.csv").rename(work / "forces.csv")
    (project.parent / "office").rename(work / "shared")
    (project.parent / "office").mkdir()
    text = project.read_text(encoding="utf-8").replace("forces.csv", f"{way}forces.csv")
    project.write_text(text.replace("[office]", f"['{way}shared/']"), encoding="utf-8")
    original, result = project.read_bytes(), lastro.check(project)
    result.write(tmp_path / "m.html")
    work.rename(tmp_path / "gone")

    assert verify(tmp_path / "m.html", "--extract", tmp_path / "deep" / "back")[0] == 0
    assert all(name.startswith("back/") for name in files_in(tmp_path / "deep")) and not work.exists()
    assert (tmp_path / "deep" / "back" / "job.yaml.as-issued").read_bytes() == original
    again = json.loads(run(capsys, "check", tmp_path / "deep" / "back" / "job.yaml", "--json")[1])
    ratios = [
        {(name, key): check["utilization"] for name, member in found.items() for key, check in member["checks"].items()}
        for found in (again["members"], result.to_dict()["members"])
    ]
    assert ratios[0] == ratios[1] and ("P1", "web_thickness") in ratios[0]


def test_a_replay_reads_nothing_from_this_machine(copy_of, project, verify):
    copy = copy_of(".html")
    copy.edit("inputs/job.yaml", "forces.csv", str(project.with_name("forces.csv")))
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "forces.csv' does not exist" in out


@given(st.lists(st.lists(st.sampled_from(["..", ".", "", "a", "C:", "outside", "..."]), max_size=5).map("/".join)))
def test_no_name_leads_out_of_the_folder(names):
    for path in placed(names, folders=True).values():
        assert not Path(path).is_absolute() and ".." not in Path(path).parts
