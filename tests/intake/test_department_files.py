"""Files as health departments save them. Every value, in workbooks/ too, is made up."""

from datetime import datetime, timedelta
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest

from aedesflow.capacity.adults.descriptors import read_descriptors
from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.files.tables.table_files import read_table
from aedesflow.intake.weather.daily import read_weather
from aedesflow.settings.loading import make_study
from aedesflow.sites.ready_made import from_file

WORKBOOKS = Path(__file__).parent / "workbooks"
HEADER = ["Armadilha", "Data", "Ovos"]
DAY, NEXT = datetime(2020, 12, 22), datetime(2020, 12, 29)
VISITS = [("007", "2020-12-22", 3), ("008", "2020-12-22", 0)]


def visits(intake):
    return [(row.trap, f"{row.date:%F}", row.count) for row in intake.inspections.itertuples()]


def findings(intake):
    return {finding["kind"] for finding in intake.quality["findings"]}


@pytest.fixture
def workbook(tmp_path):
    def save(*sheets, merge=()):
        book = openpyxl.Workbook()
        for rows in sheets:
            sheet = book.create_sheet()
            for row in rows:
                sheet.append(row)
            for cells in merge:
                sheet.merge_cells(cells)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return save


@pytest.mark.parametrize("name", ["eggs.xls", "eggs.ods"])
def test_other_workbooks(name, read_files, tmp_path):
    assert visits(read_files(WORKBOOKS / name)) == VISITS
    (tmp_path / name).write_bytes((WORKBOOKS / name).read_bytes()[:700])
    with pytest.raises(UserError, match="damaged"):
        read_files(tmp_path / name)


@pytest.mark.slow
@pytest.mark.parametrize(
    "header",
    [
        "Armadilha;Data;Aedes aegypti;;Aedes albopictus;\n;;Machos;Fêmeas;Machos;Fêmeas",
        "Armadilha;Data;Ae. aegypti;Ae. aegypti;Culex;Culex\n;;M;F;M;F",
        ";;Aedes aegypti;;Culex;\nArmadilha;Data;Machos;Fêmeas;Machos;Fêmeas",
        ";;Aedes aegypti;;Culex;\nArmadilha;Data;Machos;Total;Fêmeas;Outros",
        "Prefeitura\nVisita;;Aedes aegypti;;Culex;\nArmadilha;Data;M;F;M;F",
        "Armadilha;Data;Adultos;;;\n;;Aedes aegypti;;Culex;\n;;Machos;Fêmeas;Machos;Fêmeas",
        "Prefeitura;;;;;Relatório\nArmadilha;Data;Machos;Fêmeas;Obs;Obs",
    ],
)
def test_a_header_of_several_rows(header, read_text):
    assert visits(read_text(f"{header}\n007;22/12/2020;5;3;1;2\n008;22/12/2020;5;0;1;2")) == VISITS


@pytest.mark.parametrize("header", [";2020;;2021\ntrap;52;53;1", "trap;2020;;2021\n;52;53;1"])
def test_years_over_their_weeks(header, read_text):
    expected = [("A", "2020-12-20", 4), ("A", "2020-12-27", 0), ("A", "2021-01-03", 2)]
    assert visits(read_text(f"{header}\nA;4;0;2")) == expected


@pytest.mark.slow
@pytest.mark.parametrize(
    ("names", "date"),
    [
        ("Dia;Mês;Ano", "22;12;2020"),
        ("Año;Mes;Día;Semana", "2020;Diciembre;22;52"),
        ("Month;Day;Year", "12;22;20"),
        ("Dt. Recolhimento", "22122020"),
        ("date", "22Dec2020:00:00:00"),
        ("Data", "22/12/2020 às 10h30"),
    ],
)
def test_dates(names, date, read_text):
    text = f'Nº Ovitrampa;{names};Qtde. de ovos\n="007";{date};3\n="008";{date};0'
    assert visits(read_text(text)) == VISITS


def test_a_merged_date_holds_for_each_row_and_a_merged_count_does_not(workbook, read_files):
    rows = [HEADER, ["007", DAY, 3], ["008", None, 0], ["009"]]
    intake = read_files(workbook(rows, merge=["B2:B4", "C3:C4"]))
    assert visits(intake) == VISITS
    assert intake.problems["row"].tolist() == [4]


def test_sheets_are_chosen_by_what_they_list(workbook, read_files):
    addresses = [["Rua", "Numero"], *[["A", number] for number in range(30)]]
    later = [["Obs", "Armadilha", "Data", "Nº de ovos"], ["seca", "008", DAY, 0]]
    summary = [["Bairro", "Data", "Ovos"], ["Centro", DAY, 3]]
    path = workbook(addresses, [HEADER, ["007", DAY, 3]], later, summary)
    (path.parent / "LEIAME.txt").write_text("Dados das armadilhas")
    assert visits(read_files(path.parent)) == VISITS


@pytest.mark.parametrize("weeks", [3, 52])
@pytest.mark.parametrize("swapped", [True, False])
def test_dates_that_a_spreadsheet_turned_round(weeks, swapped, workbook, read_files):
    days = [DAY + timedelta(weeks=week) for week in range(weeks)]

    def cell(day):
        if day.day > 12:
            return f"{day:%d/%m/%Y}" if swapped or day == DAY else day
        return datetime(day.year, day.day, day.month) if swapped else day

    intake = read_files(workbook([HEADER, *[["A", cell(day), 1] for day in days]]))
    assert intake.inspections["date"].tolist() == days
    assert set(intake.problems["kind"]) == ({"date_turned"} if swapped else set())


def test_zeros_lost_between_exports(read_text):
    padded = "trap,date,count\n007,2020-12-22,9\n008,2020-12-22,0"
    assert visits(read_text(padded, "trap,date,count\n7,2020-12-22,3\n8,2020-12-22,0")) == VISITS
    assert len(read_text(padded + "\n7,2020-12-22,1").inspections) == 3


@pytest.mark.slow
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "kept", [("trap site lat lon", "lat lon"), ("trap site", "site"), ("site lat lon", "site")]
)
def test_snapshots_that_tell_traps_apart_differently(kept, order, read_text):
    def export(columns, days):
        traps = [
            {"trap": "A", "site": "S", "lat": "-30.01", "lon": "-51.2"},
            {"trap": "B", "site": "S", "lat": "-30.02", "lon": "-51.2"},
        ]
        rows = [[*map(trap.get, columns), day, "1"] for trap in traps for day in days]
        return "\n".join(map(",".join, [[*columns, "date", "count"], *rows]))

    first, second = (names.split() for names in kept[::order])
    intake = read_text(
        export(first, ["2020-12-22", "2020-12-29"]), export(second, ["2020-12-29", "2021-01-05"])
    )
    assert intake.inspections.groupby("date")["count"].sum().tolist() == [2, 2, 2]
    assert intake.quality["rows"] == {"read": 8, "used": 6, "left_out": 2}


def test_an_older_export_that_wins_is_warned_of(read_text):
    old, new = "trap,date,count\nA,2020-12-22,9", "trap,date,count\nA,2020-12-22,1\nA,2020-12-29,0"
    assert "older_wins" in findings(read_text(new, old))
    assert "older_wins" not in findings(read_text(old, new))


def weather_of(path):
    settings = make_study({"study": "t", "weather": {"files": str(path)}}).get("weather")
    weather = read_weather(resolve(str(path), "t"), settings)
    assert weather["date"].tolist() == [datetime(2021, 1, day) for day in range(1, 15)]
    return weather["temperature"].mean(), weather["rain"].mean()


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Date,Temperature (°F),Precipitation (in)", "2021-01-{},77,0.5"),
        ("DATE,PRCP,TAVG,TMAX,TMIN", "2021-01-{},12.7,,30,20"),
        ("YEAR,MO,DY,T2M,PRECTOTCORR", "2021,1,{},25,12.7"),
        ("Data;Temperatura (°C);;Chuva\n;Máxima;Mínima;mm", "{}/01/2021;30;20;12,7"),
    ],
)
def test_weather(header, row, tmp_path):
    (tmp_path / "w.csv").write_text("\n".join([header, *map(row.format, range(1, 15))]), "utf-8")
    assert weather_of(tmp_path / "w.csv") == pytest.approx((25, 12.7))


def test_weather_on_several_sheets(workbook):
    header = ["Data", "Temperatura", "Chuva"]
    rows = [[datetime(2021, 1, day), 20 if day < 8 else 30, 1] for day in range(1, 15)]
    assert weather_of(workbook([header, *rows[:7]], [header, *rows[7:]])) == (25, 1)


def test_descriptors_under_one_heading(workbook):
    rows = [["Bairro", "Domicílios", "População"], [None, None, "Homens", "Mulheres"]]
    table = read_table(workbook([*rows, ["Centro", 90, 120, 130], ["Sul", 10, 12, 13]]))
    assert table.columns == ["Bairro", "Domicílios", "População Homens", "População Mulheres"]
    assert table.numbers("População Mulheres").tolist() == [130, 13]


def test_descriptors_in_money_by_year_and_with_codes(tmp_path):
    (tmp_path / "d.csv").write_text(
        "Código;Bairro;Renda;\n;;2000;2010\n1;Centro;R$ 1.234,50;2.000,25\n2;Sul;R$ 987,10;999,75",
        "utf-8",
    )
    areas = SimpleNamespace(match=lambda names: names.where(names.isin(["Centro", "Sul"])))
    source = resolve(str(tmp_path / "d.csv"), "t")[0]
    read = read_descriptors(source, {"columns": {}, "totals": []}, areas, {})
    assert read.to_dict("list") == {"Renda 2000": [1234.5, 987.1], "Renda 2010": [2000.25, 999.75]}


def test_site_weeks_in_portuguese(workbook):
    rows = [["Setor", "Data", "Armadilhas", "Positivas"], ["1-11", DAY, 3, 1], [None, NEXT, 2, 2]]
    path = workbook(rows, merge=["A2:A3"])
    data = from_file("site_weeks", resolve(str(path), "t"), {}).data
    assert list(data.sites) == ["1-11"]
    assert (data.traps.tolist(), data.positive.tolist()) == ([[3], [2]], [[1], [2]])
