import numpy as np
import pandas as pd
import pytest
from scipy import stats

from aedesflow.core.weeks import WEEK
from aedesflow.decisions.indices import from_trap_weeks, imfa_class, this_week, weekly_indices

CUTS = (0.15, 0.3, 0.6)


def indices_of(counts, kind="adults", first="2024-01-07", days=7, area=None):
    """From (weeks, traps) counts, with NaN where there was no inspection."""
    week, trap = np.nonzero(np.isfinite(counts := np.array(counts, dtype=float)))
    rows = pd.DataFrame(
        {
            "trap": trap,
            "week_start": np.datetime64(first) + WEEK * week,
            "count": counts[week, trap],
            "days": np.broadcast_to(days, counts.shape)[week, trap],
            "area": None if area is None else np.array(area, dtype=object)[trap],
            "provisional": week == len(counts) - 1,
        }
    )
    return weekly_indices(from_trap_weeks(rows), kind, CUTS)


def values(table, query):
    return table.query(query)["value"].tolist()


def test_imfa_is_over_traps_inspected_and_the_rate_beside_it_over_exposure():
    table = indices_of([[4, 0, 2], [1, np.nan, 0]], days=[14, 7, 7], area=["a", "a", None])
    city = table[table["area"].isna()]
    imfa = city[city["index"] == "imfa"]
    assert imfa["value"].tolist() == [6 / 3, 1 / 2, 6 / 3, 7 / 5]
    assert imfa["per_trap_week"].tolist() == pytest.approx([6 / 4, 1 / 3, 6 / 4, 7 / 7], 1e-5)
    assert imfa["class"].tolist() == ["critical", "alert", "critical", "critical"]
    assert (imfa["per_trap_week_upper"] < imfa["upper"]).any()
    assert city.loc[city["index"] != "imfa", "per_trap_week"].isna().all()
    assert values(table, "area == 'a' and `index` == 'positivity' and span == 1") == [0.5, 1]
    assert (table["provisional"] == (table["week"] == 3)).all()


def test_four_weeks_are_calendar_weeks():
    table = indices_of([[8], [np.nan], [np.nan], [2], [0]])
    assert values(table, "`index` == 'imfa' and span == 4") == [8, 8, 8, 5, 1]
    assert len(table.query("`index` == 'imfa' and span == 1")) == 3


def test_egg_indices():
    weekly = indices_of([[0, 30, 10, 0], [0, 0, 0, 0]], "eggs").query("span == 1")
    found = weekly.groupby("index")["value"].agg(list).to_dict()
    assert found == {"ipo": [0.5, 0], "ido": [20], "idv": [10, 0]}


def test_classes_at_their_cuts():
    found = imfa_class(np.array([0.149, 0.15, 0.1 + 0.2, 0.301, 0.6, 0.601]), CUTS)
    assert found.tolist() == ["satisfactory", *["moderate"] * 2, *["alert"] * 2, "critical"]


def test_even_catches_get_the_exact_poisson_interval():
    row = indices_of([[1] * 10]).iloc[0]
    exact = stats.chi2.ppf([0.025, 0.975], [20, 22]) / 20
    assert [row["lower"], row["upper"]] == pytest.approx(exact, abs=1e-5)


@pytest.mark.parametrize(("kind", "mean"), [("adults", 0.6), ("eggs", 30)])
def test_intervals_cover_when_some_traps_always_catch_more(kind, mean):
    random = np.random.default_rng(1)
    counts = random.poisson(mean * random.gamma(0.7, 1 / 0.7, 12_000), (4, 12_000))
    table = indices_of(counts, kind, area=[f"a{trap // 30}" for trap in range(12_000)])
    positivity = 1 - (1 + mean / 0.7) ** -0.7
    truth = {"imfa": mean, "idv": mean, "ido": mean / positivity}
    for (index, _), rows in table.dropna(subset="area").groupby(["index", "span"]):
        target = truth.get(index, positivity)
        assert 0.93 < ((rows["lower"] <= target) & (target <= rows["upper"])).mean() < 0.995


@pytest.mark.parametrize(
    ("weeks", "starts"),
    [(106, ["2021-01-03", "2019-12-29", "2018-12-30"]), (105, ["2020-12-27", "2019-12-22"])],
)
def test_earlier_years_go_by_week_number_and_53_stands_beside_52(weeks, starts):
    table = this_week(indices_of(np.ones((weeks, 2)), first="2018-12-30"))
    rows = table.query("`index` == 'imfa' and span == 1")
    assert rows["week_start"].astype(str).tolist() == starts
    assert rows["years_ago"].tolist() == list(range(len(starts)))


@pytest.mark.parametrize(("inspected", "week"), [(1, 5), (10, 6)])
def test_a_week_that_has_barely_begun_does_not_speak_for_the_city(inspected, week):
    counts = np.ones((5, 40))
    counts[-1, inspected:] = np.nan
    assert set(this_week(indices_of(counts))["week"]) == {week}
