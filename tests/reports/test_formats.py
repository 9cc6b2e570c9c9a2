"""The four files, opened as their readers would open them."""

import base64
import datetime
import io
import os
import re
import subprocess
import sys
import zipfile

import lxml.etree
import lxml.html
import pypdf
import pytest
from PIL import Image
from python_calamine import CalamineWorkbook

from lastro.grammar.errors import InputError
from lastro.grammar.parser import parse
from lastro.reports import document as d
from lastro.reports.formats.pdf import fetcher
from lastro.reports.maths.present import Presenter
from lastro.reports.render import ENDINGS, render_document

TRICKY = ["<script>alert(1)</script>", "{{ 7*7 }}", "=1+1", '<img src="logo.png">', "<r>&amp;</r>", "Опора ação ∅"]
PROJECT = f"""
title: '{" ".join(TRICKY[:2])}'
standards: [NBR 8800:2008]
title_block: {{client: '{TRICKY[4]}', engineer: '{TRICKY[5]}', logo: logo.png}}
members:
  '{TRICKY[2]}':
    note: '{TRICKY[3]}'
    section: W 250 x 32,7
    material: MR250
    L: 260 cm
    forces: {{N: -695.8 kN}}
"""
RECORD = b"PK any bytes"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    Image.new("RGB", (120, 40), "navy").save(folder / "logo.png")
    (folder / "project.yaml").write_text(PROJECT, "utf-8")
    return folder / "project.yaml"


@pytest.fixture(scope="module")
def issued(memorial, project):
    return lambda ending: memorial(project, ending, attachment=RECORD)


def word_part(data, name="word/document.xml"):
    return lxml.etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(name))


def sheets(data):
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]


def visible(data, ending):
    match ending:
        case ".html":
            text = " ".join(part.text_content() for part in lxml.html.fromstring(data).xpath("//header|//main"))
        case ".pdf":
            text = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages)
        case ".docx":
            text = "".join(word_part(data).xpath("//*[local-name()='t']/text()"))
        case _:
            text = " ".join(str(cell) for sheet in sheets(data) for row in sheet for cell in row)
    return re.sub(r"\s", "", text)


def plain_document(*blocks):
    return d.Document("Comparação", "", datetime.date(2030, 3, 4), blocks)


@pytest.mark.parametrize("ending", ENDINGS)
def test_users_text_stays_text(issued, ending):
    text = visible(issued(ending), ending)
    assert [words for words in TRICKY if words.replace(" ", "") not in text] == []


@pytest.mark.parametrize("ending", ENDINGS[:3])
def test_the_figures_are_text_in_reading_order(issued, ending):
    text = visible(issued(ending), ending).replace("\u200b", "")
    assert "Nc,Rd=χQAgfyγa1=0,7269×1×42,1cm²×25kN/cm²1,1=695,5kN5.3.2" in text
    assert "=1,0004NÃOATENDE" in text


def test_the_same_inputs_and_date_give_the_same_bytes_in_another_process(issued, project):
    script = f"""
import datetime, pathlib, sys
from lastro._api import calculate
from lastro._source import Source
from lastro.reports.render import ENDINGS, render
path = pathlib.Path(sys.argv[1])
for ending in ENDINGS:
    data = render(calculate(Source.of(path)), ending, date=datetime.date(2030, 3, 4), attachment={RECORD})
    path.with_suffix(ending).write_bytes(data)
"""
    first = {ending: issued(ending) for ending in ENDINGS}
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run([sys.executable, "-c", script, project], check=True, env=environment)
    assert [ending for ending in ENDINGS if project.with_suffix(ending).read_bytes() != first[ending]] == []


def test_html_is_one_file_that_runs_and_fetches_nothing(issued):
    page = lxml.html.fromstring(issued(".html"))
    (record,) = page.xpath("//script")
    assert dict(record.attrib) == {"type": "application/octet-stream", "id": "lastro-record"}
    assert base64.b64decode(record.text) == RECORD
    addresses = page.xpath("//@src|//@href") + re.findall(r"url\((.{5})", page.find("head/style").text)
    assert {address[:5] for address in addresses if not address.startswith("#")} == {"data:"}


def test_pdf_has_its_record_bookmarks_page_numbers_and_contents(issued):
    reader = pypdf.PdfReader(io.BytesIO(issued(".pdf")))
    assert reader.attachments["lastro-record.zip"] == [RECORD]
    assert [round(float(side) * 25.4 / 72) for side in reader.pages[0].mediabox[2:]] == [210, 297]
    pages = [page.extract_text() for page in reader.pages]
    assert all(f"página {number} de {len(pages)}" in text for number, text in enumerate(pages, 1))
    conclusion = next(mark for mark in reader.outline if not isinstance(mark, list) and "Conclusão" in mark.title)
    listed = re.search(r"Conclusão[ .]+(\d+)", pages[0])
    assert int(listed[1]) == reader.get_destination_page_number(conclusion) + 1


def test_pdf_reads_no_file(project):
    with pytest.raises(ValueError, match="disallowed protocol"):
        fetcher({}).fetch(project.with_name("logo.png").as_uri())


def test_a_long_formula_and_a_long_word_stay_on_the_page():
    formula = parse("sqrt(" + " + ".join(f"x_{index}^2 / 3" for index in range(40)) + ") / y_" + "n" * 200)
    step = d.Working("Longa", result=d.Math(Presenter().line(formula)))
    data = render_document(plain_document(d.Sheet("Soma", [step]), d.Paragraph("m" * 300)), ".pdf")
    starts = []

    def note(text, matrix, text_matrix, font, size):
        starts.extend([text_matrix[4] * matrix[0] + matrix[4]] * bool(text.strip()))

    text = pypdf.PdfReader(io.BytesIO(data)).pages[0].extract_text(visitor_text=note)
    assert "39" in text
    assert "m" * 300 in text.replace("\n", "") and "m" * 100 not in text
    assert max(starts) < 196 * 72 / 25.4


def test_a_letter_that_no_font_has_is_refused_by_name():
    with pytest.raises(InputError, match=r"U\+10FFFD"):
        render_document(plain_document(d.Paragraph("a \U0010fffd")), ".pdf")


def test_without_pango_html_and_word_work_and_pdf_says_what_to_install(memorial, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    member = {"section": "W 250 x 32,7", "material": "MR250", "L": "2 m", "forces": {"N": "5 kN"}}
    project = {"standards": ["NBR 8800:2008"], "members": {"T": member}}
    assert b"<math>" in memorial(project, ".html")
    assert word_part(memorial(project, ".docx")).xpath("//*[local-name()='drawing']")
    with pytest.raises(InputError, match=r"Windows.*macOS.*Debian"):
        memorial(project, ".pdf")


def test_word_has_native_equations_and_the_drawings(issued):
    body = word_part(issued(".docx"))
    assert all(body.xpath(f"//*[local-name()='oMath']//*[local-name()='{tag}']") for tag in ("f", "rad", "sSub"))
    archive = zipfile.ZipFile(io.BytesIO(issued(".docx")))
    pictures = [Image.open(archive.open(name)) for name in archive.namelist() if "media" in name]
    assert sorted(picture.width > 600 for picture in pictures) == [False, True, True]
    marks = set(body.xpath("//*[local-name()='bookmarkStart']/@*[local-name()='name']"))
    assert set(body.xpath("//*[local-name()='hyperlink']/@*[local-name()='anchor']")) <= marks


def test_spreadsheet_has_a_row_for_each_check_with_numbers_and_no_formula(issued):
    header, *rows = sheets(issued(".xlsx"))[0]
    compression, slenderness = (dict(zip(header, row, strict=True)) for row in rows)
    assert (compression["Situação"], slenderness["Situação"]) == ("NÃO ATENDE", "Atende")
    assert (compression["Solicitação"], compression["Unidade"]) == (695.8, "kN")
    assert compression["Aproveitamento"] == pytest.approx(1.0004, abs=1e-5)
    archive = zipfile.ZipFile(io.BytesIO(issued(".xlsx")))
    assert b'formatCode="0.0000"' in archive.read("xl/styles.xml")
    assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


@pytest.mark.parametrize("ending", ENDINGS[:3])
def test_any_document_can_be_written_with_formulas_in_its_cells(ending):
    row = d.Row(["antes \x07", d.Math(Presenter().line(parse("1.38 / sqrt(beta_1)")))])
    document = plain_document(d.Heading(1, "Mudanças"), d.Table([d.Column("Quando"), d.Column("Fórmula")], [row]))
    assert "MudançasQuandoFórmulaantes\ufffd1,38β1" in visible(render_document(document, ending), ending).replace(
        "\u200b", ""
    )


def test_a_damaged_logo_and_an_unknown_ending_are_bad_input():
    document = d.Document("Memorial", "", datetime.date(2030, 3, 4), [], logo=b"\x89PNG\r\n\x1a\n broken")
    with pytest.raises(InputError, match="logo"):
        render_document(document, ".docx")
    with pytest.raises(InputError, match=r"\.pdf, \.html"):
        render_document(document, ".odt")
