"""Exports, DataFrames and arrays in; the workflow's tables out; bad input refused by row."""

import numpy as np
import pandas as pd
import pytest

import aedesflow
from aedesflow import UserError
from released.promises import HERE

NA = np.nan
# Sites × visits × weeks, and the same as unmarked's y.
VISITS = np.array([[[1, 0, NA], [1, 1, NA]], [[0, NA, 0], [NA, NA, 1]]])
Y = np.array([[1, 1, 0, 1, NA, NA], [0, NA, NA, NA, 0, 1]])


@pytest.fixture
def inspections():
    days = pd.date_range("2024-01-09", periods=12, freq="7D")
    rows = pd.DataFrame({"trap": list("abcd"), "site": ["007", "007", "x", "x"]})
    rows = rows.merge(pd.DataFrame({"date": days}), "cross")
    return rows.assign(count=np.random.default_rng(1).poisson(1, len(rows)))


def edited(table, column, value, row=2):
    table = table.astype({column: object})
    table.loc[row, column] = value
    return table


@pytest.mark.slow
def test_an_export_gives_the_site_weeks_that_the_workflow_stored():
    read = aedesflow.read_traps(HERE / "study/exports")
    ours = aedesflow.site_weeks(read, grid_metres=540)
    stored = aedesflow.read_table(HERE / "stored/my-city/occupancy/site_weeks.csv")
    pd.testing.assert_frame_equal(ours[list(stored)], stored, check_exact=True)
    assert ours["latitude"].median() == pytest.approx(read["latitude"].median(), abs=0.01)


@pytest.mark.slow
def test_a_dataframe_is_read_like_a_file_and_its_bad_row_is_reported(inspections, tmp_path, caplog):
    export = edited(inspections, "count", -1).rename(columns={"count": "n"})
    listed = tmp_path / "problems.csv"
    read = aedesflow.read_traps(export, columns={"count": "n"}, problems=listed, simulated=True)
    assert len(read) == len(export) - 1
    assert aedesflow.read_table(listed)[["file", "row"]].values.tolist() == [["exports", 3]]
    assert "Rows used: 47" in caplog.text
    read.to_csv(saved := tmp_path / "inspections.csv", index=False)
    for given in (read, saved):
        assert set(aedesflow.site_weeks(given)["caution"]) == {"Simulated data"}


def test_site_weeks_are_the_sums_of_inspections(inspections):
    table = aedesflow.site_weeks(inspections)
    counts = inspections.groupby(["site", "date"])["count"]
    assert table["count"].tolist() == counts.sum().tolist()
    assert table["positive"].tolist() == counts.agg(np.count_nonzero).tolist()
    assert table["site"].unique().tolist() == ["007", "x"]
    assert str(table["week_start"].min().date()) == "2024-01-07"


@pytest.mark.parametrize(
    ("column", "value", "message"),
    [
        ("count", -1, "count '-1' is not a whole number"),
        ("count", 0.5, "count '0.5' is not a whole number"),
        ("count", None, "count '' is not a whole number"),
        ("date", "soon", "date 'soon' is not a date"),
        ("date", "2024-01-09", "trap 'a' has a second row for that date"),
        ("trap", None, "trap '' is empty"),
    ],
)
def test_a_bad_inspection_is_named(inspections, column, value, message):
    with pytest.raises(UserError, match=rf"^inspections, row 3 \(counting from 1\): {message}"):
        aedesflow.site_weeks(edited(inspections, column, value))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"grid_meters": 540}, r"^Unknown argument grid_meters\. Did you mean grid_metres\?"),
        ({"grid_metres": 540}, "^grid_metres needs coordinates"),
        ({"grid_metres": 540, "column": "site"}, "^grid_metres and column exclude each other"),
    ],
)
def test_bad_settings_are_named_as_arguments(inspections, arguments, message):
    with pytest.raises(UserError, match=message):
        aedesflow.site_weeks(inspections, **arguments)


@pytest.mark.parametrize(
    ("visits", "options", "sites"),
    [
        (VISITS, {}, "12"),
        (np.ma.masked_invalid(VISITS), {"sites": ["a", "b"]}, "ab"),
        (Y, {"weeks": 3}, "12"),
        (pd.DataFrame(Y, index=["a", "b"]).astype("Int64"), {"weeks": 3}, "ab"),
    ],
)
def test_arrays_of_visits(visits, options, sites):
    table = aedesflow.site_weeks_from_visits(visits, first_week="2024-01-10", **options)
    assert table[["site", "week", "traps", "positive"]].values.tolist() == [
        [sites[0], 1, 2, 2],
        [sites[0], 2, 2, 1],
        [sites[1], 1, 1, 0],
        [sites[1], 3, 2, 1],
    ]
    assert table["week_start"].dt.day.tolist() == [7, 14, 7, 21]


def test_the_reading_of_an_array_is_told(caplog):
    aedesflow.site_weeks_from_visits(Y, first_week="2024-01-10", weeks=3)
    assert "2 sites and 3 weeks, with up to 2 visits a week. 4 site-weeks" in caplog.text


@pytest.mark.parametrize(
    ("visits", "options", "message"),
    [
        (Y, {}, "with `weeks`"),
        (Y, {"weeks": 4}, "not 4 weeks"),
        (VISITS, {"weeks": 2}, "not 2 weeks"),
        (2 * Y, {"weeks": 3}, r"visits\[0, 0\] is 2"),
        (VISITS * NA, {}, "all NA"),
        ([["yes"]], {}, "not an array of numbers"),
        (VISITS, {"sites": ["a", "a"]}, "one name for each row"),
        (VISITS, {"first_week": "10/01/2024"}, "Write it as"),
    ],
)
def test_bad_arrays(visits, options, message):
    with pytest.raises(UserError, match=message):
        aedesflow.site_weeks_from_visits(visits, **{"first_week": "2024-01-10", **options})


@pytest.mark.slow
def test_a_forecast_adds_up_and_follows_the_catches(inspections):
    inspections.loc[inspections["site"] == "x", "count"] += 5
    made = aedesflow.forecast(inspections, weeks=2)
    assert made["week_start"].dt.strftime("%m-%d").unique().tolist() == ["03-31", "04-07"]
    first = made.query("horizon == 1")
    totals = first.groupby("level")["expected_total"].sum()
    assert totals.tolist() == pytest.approx([totals["city"]] * 4, abs=1e-4)
    sites = first.query("level == 'site'").set_index("place")["expected_catch"]
    assert sites["x"] > 2 * sites["007"]
    with pytest.raises(UserError, match="from 1 to 4"):
        aedesflow.forecast(inspections, weeks=5)


def test_life_stages_speed_up_with_warmth_and_die_out_in_the_cold():
    cold, warm = aedesflow.life_stages([5, 24.85]).itertuples()
    # At 298 K the rate is the paper's ρ, less a little for inactivation by heat.
    assert warm.hatching == pytest.approx(0.24)
    assert cold.adults == 0 < warm.adults
    with pytest.raises(UserError, match="°C"):
        aedesflow.life_stages([298])
