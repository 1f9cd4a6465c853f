import numpy as np
import pandas as pd
import pytest

from aedesflow.catch.panel import Panel
from aedesflow.sites.site_weeks import SiteWeeks


def rows(*visits):
    table = pd.DataFrame(visits, columns=["trap", "week", "count", "days", "latitude"])
    start = pd.Timestamp("2021-01-03") + pd.to_timedelta(table["week"], unit="W")
    return table.assign(week_start=start, longitude=-51.0)


def test_weeks_run_unbroken_and_a_missed_visit_has_no_exposure():
    panel = Panel.from_inspections(rows(("a", 2, 5, 14, -30), ("b", 0, 0, 7, -30.01)))
    assert panel.traps == ("b", "a")
    assert panel.count.tolist() == [[0, 0], [0, 0], [0, 5]]
    assert panel.exposure.tolist() == [[1, 0], [0, 0], [0, 2]]
    assert panel.y[1] - panel.y[0] == pytest.approx(1108, abs=2)


def test_a_trap_has_a_column_for_each_place_where_it_stood():
    latitudes = [-30, -30.0003, np.nan, -30.01, -30]
    table = rows(*(("a", week, 1, 7, latitude) for week, latitude in enumerate(latitudes)))
    panel = Panel.from_inspections(table)
    assert panel.traps == ("a", "a")
    assert panel.column_of(table).tolist() == [0, 0, 0, 1, 0]
    strangers = rows(("b", 0, 1, 7, -30), ("a", 9, 1, 7, -30), ("a", -3, 1, 7, -30))
    assert panel.column_of(strangers).tolist() == [-1, -1, -1]


def test_first_weeks_drop_later_weather():
    weather = pd.DataFrame({"date": pd.date_range("2021-01-01", periods=30), "temperature": 20})
    panel = Panel.from_inspections(rows(("a", 0, 1, 7, np.nan), ("a", 2, 1, 7, np.nan)), weather)
    early = panel.first_weeks(1)
    assert early.shape == (1, 1)
    assert early.weather["date"].max() == pd.Timestamp("2021-01-09")


def test_site_weeks_with_no_counts_give_positive_traps():
    table = pd.DataFrame({"site": ["s"], "week_start": ["2021-01-03"], "traps": 4, "positive": 3})
    panel = Panel.from_site_weeks(SiteWeeks.from_table(table))
    assert (panel.count.item(), panel.exposure.item()) == (3, 4)
