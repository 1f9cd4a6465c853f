"""One table, saved in every ordinary way, reads the same; what can't be read says why."""

import gzip
import io
import zipfile

import numpy as np
import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.files.tables import limits
from aedesflow.files.tables.table_files import read_table

FRAME = pd.DataFrame(
    {
        "Município": ["São João", "Glória; alta", "NA"],
        "Data": pd.to_datetime(["2020-12-22", "2021-01-05", "2021-02-01"]),
        "Área": [1.5, -0.25, 1234.5],
        "Casas": [7, 1203, 25000],
    }
)


def text(**options):
    return FRAME.to_csv(index=False, **options)


def saved(write):
    buffer = io.BytesIO()
    write(buffer)
    return buffer.getvalue()


def zipped(**members):
    def write(buffer):
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in members.items():
                archive.writestr(f"{name}.csv", data)

    return saved(write)


def workbook(buffer):
    with pd.ExcelWriter(buffer) as book:
        pd.DataFrame({"About": ["notes"]}).to_excel(book, sheet_name="Read me", index=False)
        FRAME.to_excel(book, sheet_name="Data", index=False, startrow=2, startcol=1)


BRAZILIAN = text(sep=";", decimal=",", date_format="%d/%m/%Y")
FORMS = {
    "plain": text().encode(),
    "tabs-utf16": text(sep="\t").encode("utf-16"),
    "utf16-no-mark": text().encode("utf-16-le"),
    "pipes-bom": text(sep="|", lineterminator="\r\n").encode("utf-8-sig"),
    "old-mac-lines": text(lineterminator="\r").encode(),
    "latin1": BRAZILIAN.encode("latin-1"),
    "decomposed": text().replace("ã", "a\u0303").replace("o J", "o\u00a0J").encode(),
    "thousands": BRAZILIAN.replace("1203", "1.203").replace("1234,", "1.234,").encode(),
    "english-thousands": text().replace("1203", '"1,203"').replace("25000", '"25,000"').encode(),
    "month-first": text(date_format="%m/%d/%y").encode(),
    "month-names": text(date_format="%d-%b-%Y").replace("Dec", "dez").encode(),
    "serials": FRAME.assign(Data=[44187, 44201, 44228]).to_csv(index=False).encode(),
    "times": text(date_format="%Y-%m-%dT23:30:00-03:00").encode(),
    "shouting": text().replace("Município,Data,Área", " MUNICIPIO ,DATA,area").encode(),
    "surrounded": f"sep=;\nRelatório, 2021\n\n{BRAZILIAN};;;\nTotal;;1;2\nFonte: SMS\n".encode(),
    "wide-title": ("Cidade,Vitória,Gerado em,01/03/2021\n" + text()).encode(),
    "prose-title": ("Casas, áreas, datas, nomes, notas\n" + text() + "Total RS,,1,2").encode(),
    "no-units": text().replace("Casas\n", "Casas\n,,-,-\n").encode(),
    "units": text().replace("Casas\n", "Casas\n,,km²,(n)\n").encode(),
    "header-again": (text() + text().splitlines()[0]).encode(),
    "station": ("REGIAO:;S\nUF:;RS\n" + BRAZILIAN.replace("\n", ";,,,\n")).encode(),
    "gzip": gzip.compress(text().encode()),
    "zip": zipped(export=text()),
    "xlsx": saved(workbook),
    "parquet": saved(FRAME.to_parquet),
    "json": FRAME.to_json(orient="records", date_format="iso").encode(),
    "json-lines": FRAME.to_json(orient="records", date_format="iso", lines=True).encode(),
}


@pytest.fixture
def read(tmp_path):
    def read(data, **options):
        (tmp_path / "file").write_bytes(data if isinstance(data, bytes) else data.encode())
        return read_table({"path": str(tmp_path / "file"), "options": options})

    return read


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_alike(form, read):
    table = read(FORMS[form])
    assert len(table.columns) == 4
    assert table.text(table.find("municipio")).tolist() == FRAME["Município"].tolist()
    assert table.dates(table.find("data")).tolist() == FRAME["Data"].tolist()
    assert table.numbers(table.find("Área")).tolist() == FRAME["Área"].tolist()
    assert table.numbers("Casas").tolist() == FRAME["Casas"].tolist()


def test_rows_keep_the_files_numbers(read):
    table = read('Title\n\nname,n,note\na,1,"two\nlines"\n\nb,x\n')
    assert table.cells.index.tolist() == [4, 6]
    with pytest.raises(UserError, match="row 6: n 'x' is no number"):
        table.reject(table.numbers("n").isna(), "n", "is no number", "Correct it.")


def test_a_number_with_two_readings_is_asked_about(read):
    data = "name;people\na;1.234\nb;870\n"
    with pytest.raises(UserError, match=r"'people'.*decimal"):
        read(data).numbers("people")
    assert read(data, decimal=",").numbers("people").tolist() == [1234, 870]
    assert read(data, decimal=".").numbers("people").tolist() == [1.234, 870]
    assert read(data).numbers("people", whole=True).tolist() == [1234, 870]


def test_a_sheet_tells_a_number_from_text(read):
    for cell, expected in ((1.203, 1.203), ("1.203", 1203)):
        sheet = pd.DataFrame({"trap": ["a", "b"], "n": [cell, 2]})
        table = read(saved(lambda buffer, sheet=sheet: sheet.to_excel(buffer, index=False)))
        assert table.numbers("n", whole=True).tolist() == [expected, 2]


def test_money_has_no_thousandths(read):
    table = read('Tract,Income\nA,"$51,200"\nB,"$9,100"')
    assert table.numbers("Income").tolist() == [51200, 9100]


def test_odd_numbers(read):
    cells = ["−2", "(2.5)", "3-", "２８．５", "1 234.5", "1e3", "inf", "1.2.3", "about 3"]
    table = read("k,n\n" + "".join(f"a,{cell}\n" for cell in cells))
    expected = [-2, -2.5, -3, 28.5, 1234.5, 1000, np.nan, np.nan, np.nan]
    np.testing.assert_array_equal(table.numbers("n"), expected)


def test_weeks(read):
    cells = ["11/2026", "202611", "2026-W11", "SE 11/2026", "53/2020", "53/2021", "0/2021", "x"]
    weeks = read("k,w\n" + "".join(f"a,{cell}\n" for cell in cells)).weeks("w")
    assert weeks.dt.strftime("%F").dropna().tolist() == ["2026-03-15"] * 4 + ["2020-12-27"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b'a,b\n1,"x\n2,y\n3,z\n', "row 2: a quotation mark"),
        (b"a,b\n1,2\n3,4\n5,6,7\n", "row 4 has more cells"),
        (FORMS["gzip"][:-20], "damaged"),
        (FORMS["xlsx"][:-200], "damaged"),
        (FORMS["parquet"][:-20], "damaged"),
        (b'[{"a": 1},]', "not valid JSON"),
        (b"<html><body>Sign in</body></html>", "web page"),
        (bytes(range(256)) * 20, "not a table"),
        (b"\xd0\xcf\x11\xe0 and so on", "Save it as xlsx"),
        (zipped(one="a,b\n1,2", two="a,b\n1,2"), "both tables"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_cause(data, message, read):
    with pytest.raises(UserError, match=message):
        read(data)


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped(export=data)])
def test_limits(pack, read, monkeypatch):
    data = b"a,b\n" + b"1,2\n" * 5000
    monkeypatch.setattr(limits, "ROWS", 4000)
    with pytest.raises(UserError, match="limit of 4,000 rows"):
        read(pack(data))
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10_000)
    with pytest.raises(UserError, match="unpacked"):
        read(pack(data))


def test_a_missing_header_does_not_put_a_record_in_the_message(read):
    with pytest.raises(UserError, match="row of column names") as error:
        read("Maria Silva,2020-12-22,1\nJosé,2020-12-22,0\n").require("date", key="key")
    assert "Maria" not in str(error.value)
