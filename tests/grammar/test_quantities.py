import pytest

from lastro.grammar.errors import InputError
from lastro.grammar.files import decode, write_atomically
from lastro.grammar.quantities import decimal_mark, format_number, parse_quantity
from lastro.grammar.units import parse_unit


@pytest.mark.parametrize(
    ("text", "like", "value"),
    [
        ("2,5 m", "cm", 250),
        ("60mm", "cm", 6),
        ("−20,5 kN", "kN", -20.5),
        ("1.234,5 kN", "kN", 1234.5),
        ("1,234.5 kN", "kN", 1234.5),
        ("1 234,5 kN", "kN", 1234.5),
        ("1.5e2 KN", "kN", 150),
        *[(f"2 {unit}", "kN.cm", 200) for unit in ("kN.m", "kN·m", "kNm", "KN-m", "kN*m", "kN m")],
        ("1 tf.m", "kN.cm", 980.665),
        ("100 kgf/cm²", "MPa", 0.980665),
        ("30°", "deg", 30),
        ('3/4"', "cm", 1.905),
        ('1.1/2"', "cm", 3.81),
        ("1 1/2 in", "cm", 3.81),
        ("10 %", "", 0.1),
    ],
)
def test_quantity(text, like, value):
    assert parse_quantity(text, parse_unit(like)) == value


@pytest.mark.parametrize("text", ["2", "2 kN", "2 metros", "1.2.3 m", "nan m", "1e999 m", "1/0 m", "", "2 m 3", "2 m/"])
def test_bad_length_is_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text, parse_unit("cm"))


@pytest.mark.parametrize(
    ("text", "mark"),
    [("1.234 kN", (".", True)), ("0.234", (".", False)), ("2,5 m", (",", False)), ("12", ("", False))],
)
def test_decimal_mark(text, mark):
    assert decimal_mark(text) == mark


@pytest.mark.parametrize(("value", "text"), [(695.521, "695,5"), (14416.2, "14416"), (0.000123456, "0,0001235")])
def test_format_number(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_decode(encoding):
    assert decode("título: seção\r\n".encode(encoding), "file") == "título: seção\n"


def test_decode_utf8_with_a_line_in_windows_1252():
    assert decode("ação\n".encode() + "SEÇÃO: 30°, cm²\n".encode("cp1252"), "file") == "ação\nSEÇÃO: 30°, cm²\n"


def test_an_input_is_never_overwritten(tmp_path):
    source = tmp_path / "in.txt"
    source.write_text("kept")
    with pytest.raises(InputError, match="overwrite an input"):
        write_atomically(tmp_path / "." / "in.txt", b"lost", [source])
    assert source.read_text() == "kept"
