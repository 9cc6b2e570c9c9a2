"""An untouched memorial verifies, and no changed one does."""

import datetime
import json

import pytest
from pypdf.annotations import FreeText, Text

import lastro
from support import ROOT

CHI = "clauses/nbr8800_2008/compression/reduction.yaml"
BUILDS = pytest.mark.parametrize("downgraded", [False, True], ids=["same build", "claims another build"])


@pytest.mark.parametrize("ending", [".html", ".pdf"])
def test_an_untouched_memorial_verifies_though_a_member_fails(issued, verify, ending):
    code, out = verify(issued(ending), "--json")
    found = json.loads(out)
    assert (code, found["verified"], found["status"], found["differences"], found["notes"]) == (0, True, "fail", [], [])
    own = ["office/edition.yaml", "office/thickness.yaml"]
    assert found["clauses"] == {"release": lastro.__version__, "differing": [], "own": own}


def test_the_same_inputs_and_date_give_the_same_bytes_anywhere(issued, project, copy_of):
    lastro.check(project).write(project.with_name("again.html"), date=datetime.date(2026, 1, 2))
    assert project.with_name("again.html").read_bytes() == issued(".html").read_bytes()
    assert not any(str(ROOT).encode() in data for data in copy_of(".html").entries.values())


@pytest.mark.parametrize("detail", ["summary", "governing"])
def test_each_level_of_detail_verifies(project, verify, detail):
    lastro.check(project).write(project.with_name("m.html"), detail=detail)
    assert verify(project.with_name("m.html"))[0] == 0


def test_other_line_ends_and_a_byte_order_mark_are_no_change(issued, verify, tmp_path):
    (tmp_path / "m.html").write_bytes(b"\xef\xbb\xbf" + issued(".html").read_bytes().replace(b"\n", b"\r\n"))
    assert verify(tmp_path / "m.html")[0] == 0


def test_a_pdf_saved_again_verifies_without_pango(copy_of, verify, without_pango):
    path = copy_of(".pdf").save()
    without_pango()
    code, out = verify(path)
    assert code == 0 and "only the text of the pages was compared" in out


@pytest.mark.parametrize("ending", [".html", ".pdf"])
@pytest.mark.parametrize("forger", ["careless", "thorough", "claims another build"])
def test_a_changed_figure_is_named(copy_of, verify, without_pango, ending, forger):
    copy = copy_of(ending)
    without_pango()
    copy.show("695,5", "965,5")
    if forger != "careless":
        copy.edit("text.json", "695,5", "965,5")
    if forger == "claims another build":
        copy.from_another_build()
    code, out = verify(copy.save(fix_hashes=forger != "careless"))
    assert code == 1 and "member 'P1', N_c_Rd: the page shows '965,5' in place of '695,5'" in out


@BUILDS
@pytest.mark.parametrize(("old", "new"), [("0,719", "0,718"), ("NÃO ATENDE", "Atende"), ("NÃO COBERTO", "Atende")])
def test_a_forged_verdict_or_last_digit_is_caught(copy_of, verify, downgraded, old, new):
    copy = copy_of(".html")
    copy.show(old, new)
    copy.edit("text.json", old, new)
    if downgraded:
        copy.from_another_build()
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "DIFFERENCE (text): member" in out


@BUILDS
def test_a_changed_input_is_named_even_with_its_hash_fixed(copy_of, verify, downgraded):
    copy = copy_of(".html")
    copy.edit("inputs/job.yaml", "-500 kN", "-400 kN")
    if downgraded:
        copy.from_another_build()
    assert "the embedded inputs/job.yaml is not the one that was issued" in verify(copy.save())[1]
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "member 'P1', compression, demand is recorded as 500, but recomputes to 400" in out


@BUILDS
@pytest.mark.parametrize(
    ("entry", "old", "new"),
    [("forces.csv", "ELU 1,80", "ELU 1,81"), ("office/thickness.yaml", "rules:", "# Reviewed.\nrules:")],
)
def test_an_input_that_changes_no_figure_is_named_too(copy_of, verify, downgraded, entry, old, new):
    copy = copy_of(".html")
    copy.edit(f"inputs/{entry}", old, new)
    if downgraded:
        copy.from_another_build()
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and f"the embedded input {entry} is not the file whose SHA-256 the page shows" in out


@pytest.mark.parametrize("ending", [".html", ".pdf"])
def test_a_changed_coefficient_is_named(copy_of, verify, ending):
    copy = copy_of(ending)
    copy.edit(CHI, "0.658", "0.758", 1)
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and f"DIFFERENCE (clauses): {CHI} differs" in out and "0.758 ^" in out
    assert "member 'P1', compression, capacity is recorded as 695.52" in out


def test_a_changed_catalog_row_is_named(copy_of, verify):
    copy = copy_of(".html")
    copy.edit("catalogs/steels.csv", "MR250,250,", "MR250,300,")
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "row 'MR250' has fy_MPa '300' for '250'" in out
    assert "compression, capacity is recorded as 695.52" in out


@pytest.mark.parametrize(
    ("entry", "old", "new"),
    [("inputs/job.yaml", "members:", "members: ["), ("catalogs/steels.csv", "fy_MPa", "x"), (CHI, "sqrt", "root")],
)
def test_a_record_that_no_longer_computes_does_not_verify(copy_of, verify, entry, old, new):
    copy = copy_of(".html")
    copy.edit(entry, old, new)
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "the embedded project cannot be computed" in out


def test_a_clause_or_an_input_added_to_the_record_or_taken_from_it_is_named(copy_of, verify):
    copy = copy_of(".html")
    copy.entries["clauses/nbr8800_2008/extra.yaml"] = b"id: extra\ntitle: Extra\n"
    copy.entries["inputs/stray.txt"] = b"Approved."
    copy.manifest["inputs"]["stray.txt"] = "inputs/stray.txt"
    code, out = verify(copy.save(fix_hashes=True))
    assert code == 1 and "extra.yaml is in the memorial, and does not ship" in out and "stray.txt is not one" in out
    del copy.entries[CHI]
    assert f"{CHI} ships with this version, and is not in the memorial" in verify(copy.save(fix_hashes=True))[1]


def test_a_changed_result_is_named_but_round_off_is_not(copy_of, verify):
    copy = copy_of(".html")
    results = json.loads(copy.entries["results.json"])
    for factor, wanted in ((1 + 1e-11, 0), (1.0001, 1)):
        results["members"]["P1"]["checks"]["compression"]["capacity"] *= factor
        copy.entries["results.json"] = json.dumps(results).encode()
        code, out = verify(copy.save(fix_hashes=True))
        assert code == wanted
    assert "member 'P1', compression, capacity is recorded as 695.59" in out


@BUILDS
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("</style>", ".status.fail { display: none }</style>"),
        ("</style>", ".result::after { content: '9' }</style>"),
        ("</main>", "</main><script>document.title = 1</script>"),
        ("</main>", "</main><style>b { color: white }</style>"),
        ("<main>", "<main onclick='x()'>"),
        ('<div class="verdict fail">', '<div class="verdict fail" hidden>'),
        ('<div class="verdict fail">', '<div class="verdict fail" style="opacity:0">'),
        ("</html>", "</html>Aprovado"),
        ("</head>", "Aprovado</head>"),
    ],
)
def test_content_added_to_the_html_or_hidden_in_it_is_a_difference(copy_of, verify, downgraded, old, new):
    copy = copy_of(".html")
    copy.show(old, new, 1)
    if downgraded:
        copy.from_another_build()
    assert verify(copy.save(fix_hashes=True))[0] == 1


@BUILDS
def test_a_record_with_no_text_excuses_nothing(copy_of, verify, downgraded):
    copy = copy_of(".html")
    copy.entries["text.json"] = b"[]"
    if downgraded:
        copy.from_another_build()
    assert verify(copy.save(fix_hashes=True))[0] == 1


def test_a_patch_drawn_over_a_pdf_is_a_difference(copy_of, verify):
    copy = copy_of(".pdf")
    page = copy.pdf.pages[1]
    copy.paint(page, page.get_contents().get_data() + b"\n1 g 100 100 200 50 re f")
    code, out = verify(copy.save())
    assert code == 1 and "page 2: something was drawn" in out and "1 difference" in out


def test_annotations_that_add_text_are_differences_and_comments_are_not(copy_of, verify, without_pango):
    copy = copy_of(".pdf")
    without_pango()
    copy.pdf.add_annotation(0, Text(rect=(10, 10, 30, 30), text="Visto"))
    copy.pdf.add_annotation(0, {"/Subtype": "/Widget", "/FT": "/Sig", "/Rect": [40, 40, 200, 80]})
    code, out = verify(copy.save())
    assert code == 0 and "page 1 has a reader's comment" in out and "page 1 has a digital signature" in out
    copy.pdf.add_annotation(1, FreeText(rect=(90, 90, 200, 120), text="Atende"))
    code, out = verify(copy.save())
    assert code == 1 and "page 2: an annotation (FreeText)" in out


def test_a_page_taken_out_is_a_difference(copy_of, verify, without_pango):
    copy = copy_of(".pdf")
    without_pango()
    copy.pdf.remove_page(2)
    code, out = verify(copy.save())
    assert code == 1 and "DIFFERENCE (text): page" in out
