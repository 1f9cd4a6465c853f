"""Exports that spread a visit over tables, names and columns of their own."""

import shutil
import zipfile

import numpy as np
import pandas as pd
import pytest

from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.files.tables.dates import split_interval, week_starts
from aedesflow.intake.traps.reading import read_traps
from aedesflow.settings.loading import make_study
from aedesflow.sites.areas import assign_areas
from fault_inputs import copy_of, intake_in, totals

RIGHT = {
    "events-and-occurrences": (36, 17, 14, "2022-06-05", "2022-07-10"),
    "places-in-second-file": (36, 1777, 35, "2023-01-01", "2023-02-05"),
    "date-interval": (36, 3, 2, "2022-06-05", "2022-07-10"),
    "week-only-in-file-name": (24, 280, 7, "2023-05-07", "2023-05-28"),
    "species-column-missed": (32, 9, 4, "2023-07-02", "2023-08-20"),
    "set-date-taken-for-collection": (36, 870, 18, "2025-02-02", "2025-03-09"),
    "calendar-year-beside-week": (84, 104, 53, "2024-11-10", "2025-02-09"),
    "calendar-year-beside-week-long": (348, 308, 161, "2023-12-31", "2025-02-02"),
    "degrees-with-thousands-marks": (32, 52, 26, "2023-01-01", "2023-01-22"),
    "plain-headers-refused": (30, 39, 24, "2023-01-01", "2023-01-29"),
}
PLACES = {
    "events-and-occurrences": (-22.9, -47.1),
    "places-in-second-file": (-22.9, -47.1),
    "species-column-missed": (-22.9, -47.1),
    "degrees-with-thousands-marks": (50.87, 4.37),
}


@pytest.fixture
def read(tmp_path):
    """Read files given as text, with | between lines, or as the sheets of a workbook."""

    def read(files, **settings):
        folder = tmp_path / "exports"
        shutil.rmtree(folder, ignore_errors=True)
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, str):
                (folder / name).write_text(content.replace("|", "\n") + "\n", "utf-8")
            elif name.endswith(".zip"):
                with zipfile.ZipFile(folder / name, "w") as archive:
                    for member, text in content.items():
                        archive.writestr(member, text.replace("|", "\n") + "\n")
            else:
                with pd.ExcelWriter(folder / name) as book:
                    for sheet, text in content.items():
                        rows = pd.DataFrame(line.split(",") for line in text.split("|"))
                        rows.to_excel(book, sheet_name=sheet, header=False, index=False)
        traps = make_study({"study": "s", "traps": {"files": str(folder), **settings}}).get("traps")
        return read_traps(resolve(str(folder), "s"), traps)

    return read


def kinds(intake, level="warning"):
    return {found["kind"] for found in intake.quality["findings"] if found["level"] == level}


def visits(intake):
    return [(row.trap, f"{row.date:%m-%d}", row.count) for row in intake.inspections.itertuples()]


@pytest.mark.slow
@pytest.mark.parametrize("name", RIGHT)
def test_the_right_values(name, tmp_path):
    intake = intake_in(copy_of(name, tmp_path))
    assert tuple(totals(intake).values()) == RIGHT[name]
    assert (intake.effort["inspections"] > 0).all()
    assert not any(kind.startswith(("unused", "unmatched")) for kind in kinds(intake))
    assert set(intake.inspections["days"]) == {5 if name.startswith("set-date") else 7}
    if name in PLACES:
        assert np.allclose(intake.inspections[["latitude", "longitude"]], PLACES[name], atol=0.05)


EVENTS = (
    "id,eventID,parentEventID,eventDate,locationID,decimalLatitude,decimalLongitude|"
    "p,p,,2022-06-01/2022-06-30,L1,-22.9,-47.1|a,a,p,2022-06-04/07,,,|b,b,p,2022-06-11/14,,,|"
    "c,c,p,2022-06-18/21,,,"
)
OCCURRENCES = (
    "id,occurrenceID,eventID,scientificName,sex,organismQuantity,occurrenceStatus|"
    "a,o1,a,Aedes aegypti,female,3,present|a,o2,a,Aedes aegypti,male,5,present|"
    "a,o3,a,Culex pipiens,female,9,present|c,o4,c,Aedes aegypti,female,,absent"
)


def test_a_whole_darwin_core_archive(read):
    archive = {
        "event.txt": EVENTS,
        "occurrence.txt": OCCURRENCES,
        "measurementorfact.txt": "id,eventID,measurementType,measurementValue|a,a,wind,3",
        "meta.xml": '<?xml version="1.0"?><archive/>',
        "eml.xml": '<?xml version="1.0"?><eml/>',
    }
    intake = read({"dwca-2023-01-15.zip": archive}, columns={"trap": "locationID"})
    assert visits(intake) == [("L1", "06-07", 3), ("L1", "06-14", 0), ("L1", "06-21", 0)]
    assert set(intake.inspections["days"]) == {3}
    assert set(intake.inspections["latitude"]) == {-22.9}


VISITS = "id;armadilha;data;situação|1;A;17/01/2023;ok|2;B;17/01/2023;ok|3;C;17/01/2023;fechada"
TRAPS = "código;bairro;lat;lon;data instalação|a;Sul;-30,1;-51,2;14/03/2019|b;Sul;-30,11;-51,2;"


@pytest.mark.parametrize(
    "catches",
    [
        "id;id_visita;espécie;quantidade|1;2;Aedes aegypti;4|2;2;Culex sp;7",
        "armadilha;data;espécie;quantidade|B;2023-01-17;Aedes aegypti;4",
    ],
)
def test_three_tables_with_other_keys(read, catches):
    intake = read({"visitas.csv": VISITS, "capturas.csv": catches, "armadilhas.csv": TRAPS})
    assert visits(intake) == [("A", "01-17", 0), ("B", "01-17", 4)]
    assert intake.inspections[["latitude", "days"]].to_numpy().tolist() == [[-30.1, 7], [-30.11, 7]]
    (missed,) = intake.problems.itertuples()
    assert (missed.file.endswith("visitas.csv"), missed.row, missed.kind) == (
        True,
        4,
        "not_inspected",
    )


def test_archives_that_each_number_their_visits_from_one(read):
    def archive(day, count):
        return {
            "event.txt": f"eventID,trap,eventDate|1,A,2023-01-{day}|2,B,2023-01-{day}",
            "occurrence.txt": f"eventID,individualCount|1,{count}",
        }

    found = visits(read({"a.zip": archive(10, 2), "b.zip": archive(17, 5)}))
    assert found == [("A", "01-10", 2), ("B", "01-10", 0), ("A", "01-17", 5), ("B", "01-17", 0)]


def test_two_events_at_a_place_and_two_occurrences_of_an_event(read):
    events = "eventID,eventDate,lat,lon|a,2023-01-10,4.6,-74.1|b,2023-01-10,4.6,-74.1"
    caught = "occurrenceID,eventID,species,count|1,a,Aedes aegypti,2|2,a,Aedes aegypti,2"
    assert read({"e.csv": events, "o.csv": caught}).inspections["count"].tolist() == [4, 0]


def test_vectorsurvs_faulty_traps_are_not_inspections(read):
    text = "trap,date,count,trap_problem_bit|A,2023-01-10,0,TRUE|B,2023-01-10,2,FALSE"
    assert visits(read({"a.csv": text})) == [("B", "01-10", 2)]


def test_maricopas_headers(tmp_path):
    (tmp_path / "exports").mkdir()
    (tmp_path / "exports" / "a.csv").write_text(
        "loc_id,xrefid,labdate,A_gyp_M,A_gyp_F,Latitud,Longitd,traptyp\n"
        "L1,R1,01/07/2014,5,0,33.3,-111.9,CO\nL1,R2,01/14/2014,1,3,33.3,-111.9,CO\n"
    )
    intake = intake_in(tmp_path)
    assert visits(intake) == [("L1", "01-07", 0), ("L1", "01-14", 3)]
    assert intake.facts["only_females"] and intake.facts["has_coordinates"]
    assert "# exposure_days: 1" in (tmp_path / "s.yaml").read_text()


def test_a_catch_of_no_visit_is_listed(read):
    intake = read({"e.csv": "eventID,date|a,2023-01-10", "o.csv": "eventID,count|a,1|z,6"})
    assert "unmatched_visits" in kinds(intake)
    assert intake.problems[["row", "action"]].to_numpy().tolist() == [[3, "left out"]]


def test_an_export_with_an_unknown_count_is_not_taken_for_visits(read):
    rows = "|A,2023-01-10,1|B,2023-01-10,2"
    with pytest.raises(UserError, match=r"traps\.columns\.count"):
        read(
            {"1.csv": "trap,date,count" + rows, "2.csv": f"trap,date,achados{rows}|A,2023-01-17,9"}
        )


def test_places_and_visits_in_sheets(read):
    book = {
        "Trampas": "trampa,latitud,longitud|T-01,4.6,-74.1|T-02,4.61,-74.1|T-04,4.6,-74.2",
        "Visitas": "visita_id,trampa,fecha|v1,t1,2023-01-10|v2,t2,2023-01-10|v3,t3,2023-01-10",
        "Huevos": "visita_id,huevos|v2,40",
    }
    book["Trampas"] += "|T-03,4.6,-74|T-03,4.7,-74"
    intake = read({"a.xlsx": book})
    assert visits(intake) == [("t1", "01-10", 0), ("t2", "01-10", 40), ("t3", "01-10", 0)]
    assert intake.inspections["latitude"].fillna(0).tolist() == [4.6, 4.61, 0]
    assert "unmatched_places" in kinds(intake)


@pytest.mark.slow
def test_a_join_keeps_every_visit_and_catch(read):
    random = np.random.default_rng(3)
    days = pd.date_range("2023-01-03", periods=5, freq="7D").strftime("%Y-%m-%d")
    made = pd.MultiIndex.from_product([days, list("ABCD")], names=["date", "trap"]).to_frame(False)
    for _ in range(3):
        made = made.assign(sample_id=random.permutation(20), count=random.poisson(0.8, 20))
        tables = {
            "visits": made.drop(columns="count"),
            "catch": made.iloc[:, 2:].query("count > 0"),
        }
        files = {
            f"{name}{part}.csv": rows.to_csv(index=False)
            for name, table in tables.items()
            for part, rows in table.groupby(random.integers(2, size=len(table)))
        }
        assert read(files).inspections["count"].tolist() == made["count"].tolist()


@pytest.mark.parametrize(
    ("text", "start", "end"),
    [
        ("2022-05-31T08:00Z/2022-06-07T09:30Z", "2022-05-31T08:00Z", "2022-06-07T09:30Z"),
        ("2022-05-31/06-07", "2022-05-31", "2022-06-07"),
        ("31/05/2022 - 07/06/2022", "31/05/2022", "07/06/2022"),
        ("31/05/2022-07/06/2022", "31/05/2022", "07/06/2022"),
        ("28/12 a 04/01/2023", "28/12/2022", "04/01/2023"),
        ("14 al 21/06/2022", "14/6/2022", "21/06/2022"),
        ("31/05/2022 - 10:30", "", "31/05/2022 - 10:30"),
        ("2022-05-31T08:00-03:00", "", "2022-05-31T08:00-03:00"),
        ("31-05-2022", "", "31-05-2022"),
    ],
)
def test_intervals(text, start, end):
    assert split_interval(text) == (start, end)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "day"),
    [
        ("ovos_SE19_2023.csv", "05-07"),
        ("2023/semana 19.csv", "05-07"),
        ("2023-W19.csv", "05-07"),
        ("19-2023.csv", "05-07"),
        ("coleta 16-05-2023.csv", "05-16"),
        ("traps_20230509.csv", "05-09"),
        ("9 de mayo de 2023.csv", "05-09"),
        ("2023-05-02_2023-05-09.csv", "05-09"),
        ("2023-05-09/north.csv", "05-09"),
    ],
)
def test_a_date_in_the_name(read, name, day):
    assert visits(read({name: "trap,eggs|A,3|B,0"})) == [("A", day, 3), ("B", day, 0)]


def test_a_sheet_a_week_beside_a_summary(read):
    book = {"SE 19": "trap,eggs|A,3", "SE 20": "trap,eggs|A,4", "Resumo": "trap,eggs|A,7"}
    assert visits(read({"2023.xlsx": book})) == [("A", "05-07", 3), ("A", "05-14", 4)]


def test_a_name_that_may_be_a_month_is_warned_of(read):
    assert "weeks_or_months" in kinds(read({"2023-05.csv": "trap,eggs|A,3|B,0"}))


def test_iso_weeks(tmp_path):
    intake = intake_in(copy_of("iso-weeks", tmp_path))
    assert intake.effort["inspections"].tolist() == [4] * 4
    assert intake.facts["first_week"] == "2026-12-13"
    assert "iso_weeks" in kinds(intake, "note")


def test_iso_weeks_agree_with_pandas():
    mondays = pd.date_range("2003-12-01", "2033-02-01", freq="W-MON")
    iso = mondays.isocalendar()
    assert (week_starts(iso["year"], iso["week"], iso=True) == mondays - pd.Timedelta(days=1)).all()


def test_weeks_that_fit_either_calendar(read):
    files = {"a.csv": "trap,year,week,count|A,2026,11,1|B,2026,11,0"}
    assert visits(intake := read(files))[0][1] == "03-15"
    assert "epidemiological_weeks" in kinds(intake, "note")
    assert visits(read(files, weeks="iso"))[0][1] == "03-08"


@pytest.mark.slow
@pytest.mark.parametrize("first", ["2023-12-30", "2020-10-03", "2021-01-02", "2024-10-01"])
@pytest.mark.parametrize("order", ["date", "newest first", "trap"])
def test_calendar_years_in_any_order(read, first, order):
    days = pd.date_range(first, periods=60, freq="7D")
    sundays = days - pd.to_timedelta((days.day_of_week + 1) % 7, "D")
    weeks = ((sundays + pd.Timedelta(days=3)).day_of_year - 1) // 7 + 1
    rows = [f"{t},{d.year},{w},{d.day}" for d, w in zip(days, weeks, strict=True) for t in "AB"]
    rows = {"date": rows, "newest first": rows[::-1], "trap": rows[::2] + rows[1::2]}[order]
    found = read({"a.csv": "|".join(["trap,year,week,count", *rows])}).inspections
    assert found["week_start"].tolist() == sundays.repeat(2).tolist()
    assert found["count"].tolist() == days.day.repeat(2).tolist()


def test_a_calendar_year_that_sorting_has_hidden_is_warned_of(read):
    weeks = [(2024, 1), *((2024, week) for week in range(1, 53)), (2025, 2)]
    rows = [f"A,{year},{week},{row}" for row, (year, week) in enumerate(weeks)]
    assert "doubled_week" in kinds(read({"a.csv": "|".join(["trap,year,week,count", *rows])}))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("column", "cells", "kind"),
    [
        ("bicho", ("Ae. aegypti", "Cx. pipiens"), "species"),
        ("species_id", ("12", "65"), "species"),
        ("grupo", ("hembra", "macho"), "sex"),
        ("sexo do morador", ("F", "M"), "sex"),
        ("lab", ("2023-01-20", "2023-01-21"), "date"),
        ("posição", ("-22.91234 -47.12345", "-22.92234 -47.13345"), "place"),
        ("norte", ("-22.91234", "-22.92234"), "place"),
        ("lifeStage", ("adult", "larva"), "stage"),
        ("num_trap", ("1", "3"), "pooled"),
        ("male or female", ("F", "M"), "sex"),
        ("outras espécies", ("3", "0"), None),
        ("temperature", ("22.5", "22.7"), None),
        ("updated", ("2023-01-20", "2023-01-21"), None),
    ],
)
def test_unused_columns(read, column, cells, kind):
    text = f"trap,date,count,{column}|A,2023-01-17,0,{cells[0]}|B,2023-01-17,2,{cells[1]}"
    assert kinds(read({"a.csv": text})) == ({f"unused_{kind}"} if kind else set())
    assert not kinds(read({"a.csv": text}, ignore_columns=[column]))


@pytest.mark.parametrize(
    "header",
    [
        "trampa,Fechas de recolección,Nombre de la especie,Sexo del mosquito,Número de ejemplares",
        "armadilha,Datas das coletas,espécie identificada,tipo_sexo,Nº",
    ],
)
def test_longer_headers(read, header):
    rows = "A,2023-01-17,Ae aegypti,f,1|A,2023-01-17,Ae aegypti,m,2|B,2023-01-17,Culex sp,f,2"
    assert visits(read({"a.csv": f"{header}|{rows}"})) == [("A", "01-17", 1), ("B", "01-17", 0)]


def test_a_house_number_is_no_count(read):
    with pytest.raises(UserError, match=r"traps\.columns\.count"):
        read({"a.csv": "trap,date,number|A,2023-01-10,1|B,2023-01-10,7|A,2023-01-17,1"})


@pytest.mark.parametrize(
    ("written", "place"),
    [
        ("-8.051.234;-34.912.345", (-8.051234, -34.912345)),
        ("-229.123.456;-471.234.567", (-22.9123456, -47.1234567)),
        ("3,335,312;-11,198,612", (33.35312, -111.98612)),
        ("-22.912.345;-47.1", (-22.912345, -47.1)),
    ],
)
def test_degrees_with_thousands_marks(read, written, place):
    intake = read({"a.csv": f"trap;date;count;lat;lon|A;2023-01-17;0;{written}"})
    assert tuple(intake.inspections.loc[0, ["latitude", "longitude"]]) == pytest.approx(place)
    assert intake.problems["kind"].tolist() == ["place_mended"]


def test_vietnamese_names(tmp_path):
    inspections = intake_in(copy_of("vietnamese-names", tmp_path)).inspections
    assert inspections["area"].nunique() == assign_areas(inspections, None).area.nunique() == 4


def test_spellings_still_merge_beside_vietnamese_names(read):
    names = ["São João", "Sao Joao", "Hoà Thạnh", "HÒA THẠNH", "Hòa Thành", "Mỹ Lộc", "My Loc"]
    rows = [f"T{trap},{name},2023-01-17,0" for trap, name in enumerate(names)]
    found = read({"a.csv": "|".join(["trap,area,date,count", *rows])}).inspections
    assert pd.factorize(found["area"])[0].tolist() == [0, 0, 1, 1, 2, 3, 3]
