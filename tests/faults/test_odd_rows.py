"""One odd row cannot take over, and a check that fires on one year fires on several."""

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from aedesflow.core.messages import Message, repeat_messages, warn
from aedesflow.core.wording import Wording
from aedesflow.files.sources import resolve
from aedesflow.intake.traps.page import quality_page
from aedesflow.intake.traps.positions import without_positions
from aedesflow.intake.traps.reading import read_traps
from aedesflow.intake.traps.row_counts import rows_used
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.pipeline.inputs import city_limits
from aedesflow.settings.loading import make_study
from aedesflow.sites.survey import from_inspections
from fault_inputs import copy_of, intake_in, totals


def city(start="2023-01-03", weeks=14, traps=12, every=7, mean=1.0):
    days = pd.date_range(start, periods=weeks, freq=f"{every}D").strftime("%Y-%m-%d")
    rows = pd.DataFrame(
        (f"T{n}", f"Zone {n * 2 // traps}", -30.0512 + n % 4 / 200, -51.2034 + n // 4 / 200, day)
        for day in days
        for n in range(traps)
    ).set_axis(["trap", "area", "latitude", "longitude", "date"], axis=1)
    return rows.assign(count=np.random.default_rng(1).poisson(mean, len(rows)))


def changed(rows, which, **cells):
    rows = rows.astype(object)
    for column, value in cells.items():
        rows.loc[which, column] = value
    return rows


@pytest.fixture
def read(tmp_path):
    def read(*exports, **settings):
        files = [str(tmp_path / f"{number}.csv") for number in range(len(exports))]
        for rows, file in zip(exports, files, strict=True):
            rows.to_csv(file, index=False)
        traps = make_study({"study": "s", "traps": {"files": files, **settings}}).get("traps")
        return read_traps(resolve(files, "s"), traps)

    return read


def warnings(intake):
    found = intake.quality["findings"]
    return {each["kind"]: each["values"] for each in found if each["level"] == "warning"}


def left_out(intake):
    return intake.problems.query("action == 'left out'")[["row", "kind"]].to_numpy().tolist()


def test_mistyped_future_date(tmp_path):
    intake = intake_in(copy_of("mistyped-future-date", tmp_path))
    assert totals(intake)["last week"] == "2024-01-21"
    assert left_out(intake) == [[3227, "stray_date"]]
    assert warnings(intake)["stray_dates"]["value"] == "2024-06-23"


def test_sentinel_999(tmp_path):
    intake = intake_in(copy_of("sentinel-999", tmp_path))
    assert intake.inspections["count"].max() == 1
    assert left_out(intake) == [[3227, "odd_count"]]
    assert list(warnings(intake)) == ["odd_counts"]


def test_unlabelled_subtotals(tmp_path):
    intake = intake_in(copy_of("unlabelled-subtotals", tmp_path))
    rows = intake.inspections
    assert (totals(intake)["total"], rows["trap"].nunique()) == (107, 16)
    assert rows.groupby("week_start")["count"].mean().iloc[-1] == 1.25
    assert list(warnings(intake)) == ["subtotals"]


def test_export_without_zeros(tmp_path):
    intake = intake_in(copy_of("export-without-zeros", tmp_path))
    assert list(totals(intake).values()) == [220, 332, 220, "2023-01-01", "2023-07-23"]
    assert list(warnings(intake)) == ["no_zeros"]


def test_monthly_visits(tmp_path):
    found = warnings(intake_in(copy_of("monthly-visits", tmp_path)))["visits_apart"]
    assert (found["gap"], found["usual"]) == (28, 7)


@pytest.mark.parametrize("day", ["2023-04-18", "2023-06-06", "2022-11-29"])
def test_a_lone_date(read, day):
    intake = read(changed(city(), 20, date=day))
    assert (intake.facts["weeks"], left_out(intake)) == (14, [[22, "stray_date"]])


def test_a_new_round_or_a_late_batch_stays(read):
    assert not warnings(read(changed(city(), 20, date="2023-04-11")))
    assert not warnings(read(changed(city(every=28), 20, date="2024-01-30"), exposure_days=28))
    late = read(changed(city(), range(160, 166), date="2023-06-06"))
    assert (list(warnings(late)), left_out(late)) == (["late_week"], [])


@pytest.mark.slow
@pytest.mark.parametrize(("count", "mean"), [(99, 1), (9999, 1), (2023, 1), (999, 100)])
def test_a_code_or_a_slip_is_no_count(read, count, mean):
    intake = read(changed(city(mean=mean), [5, 70], count=count))
    assert left_out(intake) == [[7, "odd_count"], [72, "odd_count"]]


def test_a_code_among_true_counts_of_its_size(read):
    eggs = city().assign(count=np.arange(168) * 9)
    assert not left_out(read(eggs)) and 999 in eggs["count"].to_numpy()
    assert len(left_out(read(changed(eggs, range(107, 117), count=999)))) == 10


@pytest.mark.parametrize("counts", [[45], [10, 30, 100, 300, 700, 1200, 999]])
def test_a_large_catch_stays_with_a_warning(read, counts):
    intake = read(changed(city(), range(168 - len(counts), 168), count=counts))
    assert (list(warnings(intake)), left_out(intake)) == (["high_counts"], [])


@pytest.mark.slow
@pytest.mark.parametrize("by", [["date"], ["date", "area"]])
@pytest.mark.parametrize("order", ["below", "above", "at the end", "no ids"])
def test_subtotals(read, by, order):
    rows = city(weeks=4)
    sums = rows.groupby(by, as_index=False)["count"].sum()
    export = pd.concat([sums, rows] if order == "above" else [rows, sums])[rows.columns]
    export = export if order == "at the end" else export.sort_values(by, kind="stable")
    intake = read(export.drop(columns="trap") if order == "no ids" else export)
    assert (len(intake.inspections), totals(intake)["total"]) == (48, rows["count"].sum())


def test_a_visit_that_lost_its_name_is_no_subtotal(read):
    intake = read(changed(city(), 20, trap="", latitude="", longitude="", count=1))
    assert (list(warnings(intake)), left_out(intake)) == (["nameless_rows"], [])


@pytest.mark.parametrize("latitude", [-30.15, -31.05])
def test_a_trap_far_from_the_others(read, latitude):
    rows = city()
    intake = read(changed(rows, rows["trap"] == "T3", latitude=latitude))
    assert intake.inspections["latitude"].min() == -30.0512
    assert totals(intake)["total"] == rows["count"].sum()
    assert warnings(intake)["far_places"]["rows"] == 14


def test_odd_rows_can_be_kept(read):
    rows = changed(changed(city(), 5, count=999), 20, date="2023-06-06")
    rows = changed(rows, rows["trap"] == "T3", latitude=-30.15)
    rows.loc[168] = ["", "", "", "", "2023-04-04", rows["count"][-12:].sum()]
    assert list(warnings(read(rows))) == ["odd_counts", "stray_dates", "subtotals", "far_places"]
    kept = read(rows, keep_odd=["dates", "counts", "subtotals", "places"])
    assert (len(kept.inspections), kept.inspections["latitude"].min()) == (169, -30.15)
    assert list(warnings(kept)) == ["late_week"]


def test_a_trap_outside_the_city_is_no_site(read, tmp_path):
    rows = city(weeks=2)
    inspections = read(changed(rows, rows["trap"] == "T3", latitude=-30.07)).inspections

    def unplaced(north, **traps):
        outline = [shapely.box(-51.21, -30.06, -51.19, north)]
        gpd.GeoDataFrame({"name": ["A"]}, geometry=outline, crs=4326).to_file(tmp_path / "a.json")
        areas = {"polygons": str(tmp_path / "a.json")}
        study = make_study({"study": "s", "traps": {"files": "x", **traps}, "areas": areas})
        return list(from_inspections(inspections, {}, (), city_limits(study)).problems["value"])

    assert unplaced(-30.03) == ["T3"]
    assert unplaced(-30.03, keep_odd=["places"]) == []
    assert unplaced(-30.05) == []  # These polygons are only a part of the city.


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "year"),
    [
        ("steady_rows", city(traps=30)),
        ("no_zeros", city().query("count > 0")),
        ("visits_apart", city(weeks=4, every=28)),
        ("odd_counts", changed(city(), 5, count=999)),
        ("species_absent_in", city().assign(species="Stegomyia sp.")),
        ("dates_apart", changed(city(), 5, date="2024-02-07")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_year_hides_nothing(read, kind, year):
    other = city("2024-01-02", weeks=30).assign(status="inspected")
    other = changed(changed(other, 30, status="closed"), range(99, 119), count=range(400, 420))
    assert kind in warnings(read(year, other))


def test_ids_within_areas_are_told_apart_beside_other_years(read):
    year = city(weeks=4).assign(trap=[f"N{n % 6}" for n in range(48)])
    assert len(read(year, city("2024-01-02")).inspections) == 48 + 168


@pytest.mark.slow
@pytest.mark.parametrize(
    ("statuses", "settings", "days"),
    [
        (["ok", "fechada", "ok", "ok"], {}, [7, 14, 7]),
        (["closed", "ok"], {}, [14]),
        (["ok", "cerrada", "cerrada", "ok"], {}, [7, 7]),
        (["ok", None, "closed", "ok"], {}, [7, 7]),
        (["ok", "pending", "ok"], {}, [7, 7]),
        (["ok", "closed", "ok"], {"not_inspected": ["2023-W02"]}, [7, 7]),
        (["ok", "closed", "ok"], {"exposure_days": 1}, [1, 1]),
    ],
)
def test_exposure_after_a_miss(read, statuses, settings, days):
    rows = city(weeks=len(statuses), traps=1).assign(status=statuses).dropna()
    intake = read(rows, **settings)
    assert trap_weeks(intake.inspections)["days"].tolist() == days
    assert "exposure" not in warnings(intake)


@pytest.mark.parametrize("cells", [{"status": "Pendente"}, {"status": "Pendente", "date": ""}, {}])
def test_visits_still_to_come_are_called_so(read, cells):
    rows = changed(city().assign(status=""), range(48, 168), count="", **cells)
    said = rows_used([read(changed(rows, 3, status="fechada")).quality])
    assert str(said) == "Rows used: 47. The others: 120 visits still to come, 1 visit not made."


def test_the_quality_page_shows_no_position(read):
    rows = changed(city(weeks=3), 0, latitude=-51.2034, longitude=-30.0512)
    rows = changed(changed(rows, 1, count=-30.0462), 2, latitude="30°02'28''", longitude="")
    intake = read(rows, changed(city(weeks=3), 5, latitude=-30.04)[5:6])
    page = quality_page(intake, "s", Wording("en"))
    text = re.sub(r"<svg.*?</svg>", "", page, flags=re.DOTALL)
    assert "-30.0" in intake.problems.to_csv() and "[…]" in text
    assert not re.search(r"30[.,°]0|51[.,]\d", text)


@pytest.mark.parametrize(
    "text",
    [
        "-30,0512",
        "30.0512S",
        "22.99 120.21",
        "30°03'00''S 51°15'W",
        "167460 2543950",
        "-30.050.000",
    ],
)
def test_positions_in_any_form_are_hidden(text):
    assert not re.search(r"\d", without_positions(f"at {text}, here"))


def test_other_numbers_are_shown():
    text = "15.03.2024.csv, row 12 has 1.5 in place of -1; 2024-03-15, 15.03.24, 20240315, T-10.2"
    assert without_positions(text) == text


def test_warnings_that_can_change_the_headline_come_first(read, tmp_path, caplog, capsys):
    rows = city().query("count > 0")
    intake = read(changed(rows, rows["trap"] == "T3", latitude=-30.15))
    assert re.search("no zeros.*far from every", quality_page(intake, "s", Wording("en")), re.S)

    warn(Message("warning.one_week"))
    warn(Message("data.species_absent", {"species": "X"}))
    (tmp_path / "s/logs").mkdir(parents=True)
    (tmp_path / "s/logs/a.log").write_text("".join(f"WARNING: {m}\n" for m in caplog.messages))
    capsys.readouterr()
    repeat_messages(0, tmp_path)
    assert capsys.readouterr().err.startswith("WARNING [s]: No row is of X")
