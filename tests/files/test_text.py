import pytest

from aedesflow.errors import UserError
from aedesflow.files.text import decode

NAMES = ["Açaí", "É", "Ñuñoa", "SÃO JOÃO", "Nº 5", "25 °C", "Passo d’Areia", "Müller – Süd"]


@pytest.mark.parametrize(
    ("written", "reported"),
    [
        ("cp1252", "cp1252"),
        ("utf-8", "utf-8"),
        ("utf-8-sig", "utf-8"),
        ("utf-16", "utf-16"),
        ("utf-32", "utf-32"),
    ],
)
def test_short_tables_are_read_as_written(written, reported):
    for name in NAMES:
        for text in (name, f"{name};n\n", f"a\tb\r\nT0\t{name}\r\n", f"{name},1\n" * 500):
            assert decode("file", text.encode(written)) == (text, reported)


def test_one_accent_at_the_end_of_a_long_file_decides():
    text = "Centro,1\n" * 100_000 + "Glória,2\n"
    assert decode("file", text.encode("latin-1")) == (text, "cp1252")


def test_latin_1_takes_the_bytes_that_windows_leaves_undefined():
    assert decode("file", b"Gl\xf3ria\x81") == ("Glória\x81", "iso8859-1")


@pytest.mark.parametrize("encoding", ["big5", "utf-16-be"])
def test_a_given_encoding_overrides(encoding):
    assert decode("file", "中西區,1".encode(encoding), encoding) == ("中西區,1", encoding)


@pytest.mark.parametrize("encoding", ["utf-8", "no-such"])
def test_a_wrong_encoding_names_the_key(encoding):
    with pytest.raises(UserError, match=rf"a\.csv can't be read as {encoding}.*`encoding`"):
        decode("a.csv", "Glória".encode("latin-1"), encoding)
