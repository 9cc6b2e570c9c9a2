"""What the memorial says, read from the document that every format is made from."""

import datetime
import re
import shutil
from pathlib import Path

import pytest

from lastro._api import calculate
from lastro._source import Source
from lastro.reports import document as d
from lastro.reports.memorial.compose import compose

ROOT = Path(__file__).parents[2]
COLUMN = {"section": "W 250 x 32,7", "material": "MR250", "L": "260 cm", "forces": {"N": "-500 kN"}}
BEAM = {"section": "W 150 x 13,0", "material": "AR350", "L": "2,5 m", "forces": {"Mx": "10 kN.m", "Vy": "7 kN"}}


def steel(**members):
    return {"standards": ["NBR 8800:2008"], "members": members}


def composed(project, detail=None):
    return compose(calculate(Source.of(project)), detail, datetime.date(2030, 3, 4))


def said(project, detail=None):
    return [d.text_of(content) for content in d.contents_of(composed(project, detail).blocks)]


def worked_members(document):
    return [block.text for block in document.blocks if isinstance(block, d.Heading) and block.status]


def steps(document):
    return [(sheet, step) for sheet in document.blocks if isinstance(sheet, d.Sheet) for step in sheet.workings]


def test_a_step_shows_its_clause_its_test_and_symbol_formula_figures_and_result():
    sheet, step = next(pair for pair in steps(composed(steel(P1=COLUMN))) if d.text_of(pair[1].result)[:2] == "χ ")
    assert (sheet.source, step.item) == ("NBR 8800:2008", "5.3.3.1")
    assert [d.text_of(test) for test in step.tests] == ["λ_0 = 0,8729 ≤ 1,5"]
    assert d.text_of(step.result) == "χ = 0,658^(λ_0^(2)) = 0,658^(0,8729^(2)) = 0,7269"


def test_a_test_that_failed_is_printed_as_what_is_true():
    lines = said(steel(P1=COLUMN | {"L": "6 m"}))
    assert "λ_0 = 2,014 > 1,5" in lines
    assert not any("≤ 1,5" in line for line in lines)


def test_an_alias_and_a_constant_do_not_repeat_themselves():
    lines = said(steel(P1=COLUMN))
    assert "Q_a = 1" in lines
    assert any(line.startswith("N_Sd = N = −500 kN — ") for line in lines)


def test_the_answer_comes_first_and_the_lists_last():
    document = composed(steel(P1=COLUMN))
    assert d.text_of(document.blocks[0].statements[0]).endswith("1 atende. Maior aproveitamento: 0,719, em P1.")
    assert [heading.label for heading in document.listed if heading.level == 1] == [
        *("1 Resumo", "2 Normas e materiais", "3 Premissas e limites", "4 Verificação dos elementos", "5 Conclusão"),
        *("A Símbolos", "B Itens aplicados", "C Arquivos de entrada"),
    ]
    assert "4.1 P1" in [heading.label for heading in document.listed]
    assert any("nenhum engenheiro habilitado revisou" in line for line in said(steel(P1=COLUMN)))


def test_a_utilization_just_over_one_never_reads_as_a_pass():
    capacity = calculate(Source.of(steel(P1=COLUMN))).members["P1"].checks["compression"].capacity
    lines = said(steel(P1=COLUMN | {"forces": {"N": f"{-1.00004 * capacity} kN"}}))
    assert "N_c,Sd = 695,55 kN > N_c,Rd = 695,52 kN" in lines
    assert "1,00004" in lines
    assert not any(re.search(r"\b1,00?0?\b", line) for line in lines)


def test_a_shared_step_is_printed_once_and_then_referred_to():
    found = [step for _, step in steps(composed(steel(V1=BEAM)))]
    (factor,) = [step for step in found if d.text_of(step.result).startswith("γ_a1 =")]
    assert any(f"γ_a1 em {factor.number}" in d.text_of(note) for step in found for note in step.notes)


def test_each_plain_lambda_p_stands_in_a_named_block():
    found = [(sheet, step) for sheet, step in steps(composed(steel(V1=BEAM))) if d.text_of(step.result)[:5] == "λ_p ="]
    assert [step.block or sheet.block for sheet, step in found] == ["FLT", "FLM", "FLA", "alma"]


def test_a_text_that_chose_a_formula_reads_in_words_and_other_shapes_are_not_mentioned():
    timber = {"section": {"shape": "rectangle", "b": "15 cm", "h": "15 cm"}, "material": "hardwood C30", "L": "1 m"}
    timber |= {"load_class": "long", "moisture_class": 2, "grade": 2, "forces": {"N": "9 kN"}}
    found = [step for _, step in steps(composed({"standards": ["NBR 7190:1997"], "members": {"T": timber}}))]
    (factor,) = [step for step in found if d.text_of(step.result).startswith("k_mod3 =")]
    assert [d.text_of(test) for test in factor.tests] == ["categoria da madeira: segunda categoria"]
    assert not any(
        "cantoneira" in d.text_of(test) for _, step in steps(composed(steel(P1=COLUMN))) for test in step.tests
    )


def test_conditions_stand_beside_the_verdict():
    verdicts = [block for block in composed(steel(V1=BEAM)).blocks if isinstance(block, d.Verdict)]
    assert any("meia altura" in d.text_of(note) for note in verdicts[1].notes)


def test_what_is_not_covered_stands_out_with_its_reason():
    document = composed(steel(V1=BEAM | {"forces": {"Mx": "1 kN.m", "T": "1 kN.m"}}))
    (pending,) = [block for block in document.blocks if isinstance(block, d.Table) and block.title == "Pendências"]
    (row,) = pending.rows
    assert row.alert
    assert [d.text_of(row.cells[index]) for index in (0, 1, 4)] == ["V1", "Torção", "NÃO COBERTO"]
    assert d.text_of(row.cells[3])
    assert document.blocks[0].status == "not_covered"


@pytest.fixture
def many():
    members = {f"P{index}": COLUMN | {"forces": {"N": f"-{100 + index} kN"}} for index in range(18)}
    for name, force in (("G1", 900), ("G2", 950), ("G3", 200)):
        members[name] = COLUMN | {"group": "G", "forces": {"N": f"-{force} kN"}}
    members["G3"] |= {"material": "AR350"}
    return steel(**members, V1=BEAM)


def test_with_many_members_the_governing_one_of_each_group_is_worked_through(many):
    assert worked_members(composed(many)) == ["P17", "G2", "V1"]
    assert worked_members(composed(many, "summary")) == []
    assert len(worked_members(composed(many, "full"))) == 22


@pytest.mark.parametrize("detail", ["summary", "governing"])
def test_tabled_members_keep_their_failures_materials_and_assumptions(many, detail):
    document = composed(many, detail)
    rows = [row for block in document.blocks if isinstance(block, d.Table) for row in block.rows]
    assert [document.subjects[row.anchor][:2] for row in rows if row.alert].count(("G1", "compression")) == 2
    texts = [[d.text_of(cell) for cell in row.cells] for row in rows]
    assert any(row[0] == "AR350" and row[-1] == "G3, V1" for row in texts)
    assert any(row[1:] == ["K_x = 1", "todos, exceto V1"] for row in texts)


def test_hundreds_of_members_have_one_row_each_and_every_failure_is_still_listed():
    document = composed(steel(**{f"P{i}": COLUMN | {"forces": {"N": f"-{496 + i} kN"}} for i in range(203)}))
    tables = [block for block in document.blocks if isinstance(block, d.Table)]
    assert [len(table.rows) for table in tables[:2]] == [203, 3]
    assert max(len(table.rows) for table in tables[2:]) < 100
    links = {cell.link for table in tables[:2] for row in table.rows for cell in row.cells if isinstance(cell, d.Span)}
    assert links == {"", "b203", "b203-v1"}


def test_the_projects_own_date_and_words_are_printed():
    wording = {"title_block": {"date": "2029-12-31", "place": "Recife", "engineer": "Eng. Responsável", "crea": "123"}}
    document = composed(steel(P1=COLUMN) | wording | {"paragraphs": {"conclusion": "Primeiro.\n\nSegundo."}})
    assert ("Data", "31/12/2029") in document.fields[-1]
    assert d.Signature("Recife, 31/12/2029", ["Eng. Responsável", "Responsável técnico", "CREA 123"]) in document.blocks
    assert d.Paragraph("Segundo.") in document.blocks


def test_a_coefficient_edited_in_the_users_clause_is_printed_and_marked_as_theirs(tmp_path):
    (original,) = [path for path in ROOT.glob("clauses/nbr8800_2008/**/*.yaml") if "0.658 ^" in path.read_text("utf-8")]
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "edition.yaml").write_text("format: 1\nextends: NBR 8800:2008\n")
    edited = Path(shutil.copy(original, tmp_path / "own"))
    edited.write_text(original.read_text("utf-8").replace("0.658 ^", "0.600 ^"), "utf-8")
    project = tmp_path / "project.yaml"
    project.write_text(f"standards: [NBR 8800:2008]\nclauses: [own]\nmembers:\n  P1: {COLUMN}\n")
    sheet, step = next(pair for pair in steps(composed(project)) if d.text_of(pair[1].result)[:2] == "χ ")
    assert d.text_of(step.result) == "χ = 0,600^(λ_0^(2)) = 0,600^(0,8729^(2)) = 0,6776"
    assert "cláusula do usuário" in sheet.source + step.item


def braced(pitch):
    bolts = {"grade": "ASTM A325", "d": "12,7 mm", "count": 2, "pitch": pitch, "end": "30 mm", "edge": "22 mm"}
    brace = {"section": "L 2 x 3/16", "material": "MR250", "L": "1,41 m", "bolts": bolts, "forces": {"N": "20 kN"}}
    return steel(MF=brace)


@pytest.mark.parametrize(
    ("pitch", "detail", "worked"),
    [("48,6 mm", "governing", False), ("48,6 mm", "full", True), ("30 mm", "governing", True)],
)
def test_a_rule_on_sizes_is_only_tabled_if_it_is_met_and_the_detail_is_not_full(pitch, detail, worked):
    document = composed(braced(pitch), detail)
    headings = [block.text for block in document.blocks if isinstance(block, d.Heading)]
    assert ("Espaçamento mínimo entre furos" in headings) == worked
    tables = [block for block in document.blocks if isinstance(block, d.Table)]
    rows = [[d.text_of(cell) for cell in row.cells] for table in tables for row in table.rows]
    row = ["Espaçamento mínimo entre furos", "NBR 8800:2008 6.3.9", "s_min = 3,429 cm ≤ s = 4,86 cm", "0,706", "Atende"]
    assert (row in rows) != worked
    assert any(row[0] == "Distância entre furos na direção da força" for row in rows)


def test_a_plot_follows_the_verdict_of_its_own_check():
    blocks = composed(steel(P1=COLUMN)).blocks
    (position,) = [index for index, block in enumerate(blocks) if isinstance(block, d.Picture)]
    assert isinstance(blocks[position - 1], d.Verdict)
    assert [block.text for block in blocks[:position] if isinstance(block, d.Heading)][-1] == "Compressão"


def test_a_zero_is_not_said_twice():
    assert "b_nt,int = 0 cm" in said(braced("48,6 mm"))
