from pathlib import Path

import pytest

import lastro.catalogs
from lastro.catalogs import Catalog
from lastro.grammar.errors import InputError
from lastro.grammar.provenance import Given, Origin, Place

TABLE = """name,shape,d_mm,bf_mm,tw_mm,tf_mm,d_flat_mm,A_cm2,Ix_cm4,aliases
IPE 200,rolled_I,200,100,5.6,8.5,159,28.5,1943,Viga padrão
IPE 100,rolled_I,100,55,4.1,5.7,74.6,10.3,171,
"""
GAP = Given(1.0, Origin("input"))


def catalog(text, encoding="utf-8"):
    return Catalog({"meus.csv": text.encode(encoding)})


def figures(section):
    return {key: given.value for key, given in section.properties.items()}


def test_tabled_figures_stand_and_the_rest_is_computed():
    section = catalog(TABLE).section("ipe200")
    assert (section.name, section.family, figures(section)["h"]) == ("IPE 200", "IPE", 15.9)
    assert section.properties["Ix"].value == 1943
    assert section.properties["Ix"].origin.place == Place("meus.csv", 2)
    assert figures(section)["Zx"] == pytest.approx(220.6, rel=0.002)
    assert catalog(TABLE).section("viga PADRÃO").name == "IPE 200"
    assert [member.name for member in catalog(TABLE).family("ipe")] == ["IPE 100", "IPE 200"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TABLE.replace(",", ";").replace(".", ","), "cp1252"),
        ("Perfis da obra\n\n" + TABLE.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
        (TABLE.upper(), "utf-8-sig"),
        (TABLE.replace("_mm", " (mm)").replace("_cm2", " [cm²]").replace("name", "Perfil"), "utf-8"),
        (TABLE.replace("d_mm", "d (cm)").replace(",200,", ",20,").replace("I,100,", "I,10,"), "utf-8"),
        (TABLE.replace(",171,", ",—,"), "utf-8"),
        (TABLE.replace("_mm", " mm").replace("d_flat", "d flat").replace("aliases", "Fornecedor"), "utf-8"),
    ],
)
def test_files_as_people_save_them(text, encoding):
    assert figures(catalog(text, encoding).section("IPE 200")) == figures(catalog(TABLE).section("IPE 200"))


@pytest.mark.parametrize(
    ("file", "name"), [("w_hp.csv", "W 150 x 13.0"), ("u.csv", "U 76 x 6.10"), ("angles.csv", "L 1 x 1/4")]
)
def test_a_shipped_table_serves_as_a_template(file, name):
    header, *rows = (Path(lastro.catalogs.__file__).parent / file).read_text(encoding="utf-8").splitlines()
    row = next(row for row in rows if row.startswith(name)).replace(name, "Meu 1", 1)
    row = row if file == "angles.csv" else row.rsplit(",", 1)[0]
    assert figures(catalog(f"{header}\n{row}").section("Meu 1")) == figures(Catalog().section(name))


def test_own_rows_join_a_shipped_family_and_take_its_shape():
    own = catalog(
        "name,b_mm,b_short_mm,t_mm,H_mm,B_mm\nL 60 x 6,60,,6\nL 75 x 50 x 6,75,50,6\nTR 33 x 22 x 2,,,2,33,22"
    )
    assert own.section("2L 60x6", GAP) in own.family("2L", GAP)
    assert (len(own.family("L")), len(own.family("2L", GAP))) == (54, 53)
    assert figures(own.family("TR")[0])["bf"] == 2.2
    with pytest.raises(InputError, match="not an equal angle"):
        own.section("2L 75 x 50 x 6", GAP)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("IPE 100", "W250x32.70", 3, r"taken by W 250 x 32,7 \(catalogs/w_hp.csv:26\)"),
        ("IPE 100", "W 10 x 22", 3, "taken by W 250 x 32,7"),
        ("IPE 100", "2L 3 x 1/4", 3, "taken by L 3 x 1/4"),
        ("IPE 100", "ipe200", 3, r"taken by IPE 200 \(meus.csv:2\)"),
        ("IPE 100", "", 3, "no name"),
        ("100,rolled_I", "100,", 3, "no shape"),
        ("100,rolled_I", "100,roled_I", 3, "did you mean 'rolled_I'"),
        ("4.1", "-4.1", 3, "greater than zero"),
        ("4.1", "", 3, "needs tw"),
        ("4.1", "4.1x", 3, "not a number"),
        ("171,", "1710,", 3, "not possible"),
        ("Ix_cm4", "Ix_mm4", 2, "not possible"),
        ("Ix_cm4", "Ix_cm3", 1, "wrong unit"),
        ("Ix_cm4", "aba menor (mm)", 1, "not a column"),
        ("Ix_cm4", "Ix", 1, "no unit"),
        ("Ix_cm4", "Ixx_cm4", 1, "did you mean 'Ix'"),
        ("Ix_cm4", "A (mm2)", 1, "repeated"),
        ("Ix_cm4", "", 1, "no heading"),
        ("name", "label", 1, "heading 'name'"),
    ],
)
def test_faults_name_their_line(old, new, line, words):
    with pytest.raises(InputError, match=words) as caught:
        catalog(TABLE.replace(old, new))
    assert caught.value.place == Place("meus.csv", line)


@pytest.mark.parametrize("text", ["", "name,shape\n"])
def test_an_empty_table(text):
    with pytest.raises(InputError, match=r"meus\.csv:1"):
        catalog(text)
