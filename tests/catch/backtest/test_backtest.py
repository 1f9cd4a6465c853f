from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from aedesflow.catch.backtest.period import tested_weeks as weeks_to_test
from aedesflow.catch.backtest.rolling import FORECAST_COLUMNS, METHODS, SCORE_COLUMNS, backtest
from aedesflow.errors import UserError
from aedesflow.results import read_table
from aedesflow.settings.loading import make_study
from aedesflow.simulate.catch import simulate_catch
from helpers import run_workflow
from offered import plan


def run(panel, start=None):
    trap = pd.Series(range(panel.shape[1]))
    return backtest(panel, {"trap": trap, "area": trap // 10}, start)


@pytest.mark.parametrize(
    ("weeks", "start", "first"),
    [(30, None, 20), (200, None, 148), (30, "2015-03-18", 10), (30, "2001-01-01", 4), (5, None, 4)],
)
def test_the_weeks_that_are_tested(weeks, start, first):
    tested = weeks_to_test(simulate_catch(5, weeks, seed=1).panel, start)
    for horizon in (1, 4):
        reached = [origin - 1 + horizon for origin in tested if horizon in tested[origin]]
        assert reached == [*range(max(first, 3 + horizon), weeks)]


@pytest.mark.parametrize(
    ("weeks", "start", "reason"), [(4, None, "over 4 weeks"), (9, "2030-01-01", "backtest_from")]
)
def test_with_no_week_to_test_the_tables_are_empty(weeks, start, reason, caplog):
    caplog.set_level("INFO", "aedesflow")
    forecasts, scores = run(simulate_catch(5, weeks, seed=1).panel, start)
    assert forecasts.empty and scores.empty
    assert (list(forecasts), list(scores)) == (FORECAST_COLUMNS, SCORE_COLUMNS)
    assert reason in caplog.text


def test_a_day_that_does_not_exist_is_refused():
    with pytest.raises(UserError, match=r"catch\.backtest_from"):
        make_study({"study": "s", "catch": {"backtest_from": "2022-02-30"}})


def test_a_study_without_occupancy_traps_is_told_what_the_backtest_needs():
    made = plan(make_study({"study": "s", "capacity": {"traps": {"files": ["a.csv"]}}}), "catch")
    assert not made.paths
    assert "traps.files" in made.left_out[0]


@pytest.mark.slow
def test_where_all_traps_are_alike_no_method_finds_anything():
    panel = simulate_catch(300, 36, seed=1).panel
    count = np.random.default_rng(1).poisson(0.5 * panel.exposure)
    scores = run(replace(panel, count=1.0 * count)).scores.query("level == 'trap'")
    # 12 weeks catch about 1,700, so a share's standard error is 0.007.
    assert scores["top_tenth_share"].tolist() == pytest.approx([0.1] * 16, abs=0.025)
    positive = (count > 0)[24:][panel.exposure[24:] > 0].mean()
    entropy = -positive * np.log(positive) - (1 - positive) * np.log1p(-positive)
    assert scores["log_loss"].dropna().between(entropy - 0.001, entropy + 0.02).all()


@pytest.mark.slow
def test_scores_follow_from_the_forecasts_which_ignore_later_weeks():
    panel = simulate_catch(200, 24, seed=1).panel
    forecasts, scores = run(panel)
    assert len(forecasts) == 4 * np.count_nonzero(panel.exposure[16:])
    first = scores.query("level == 'trap' and horizon == 1").set_index("method")
    assert (first["top_tenth_share"][list(METHODS)] > 0.15).all()
    rows = forecasts.query("horizon == 1")
    given = rows["chance_positive"].where(rows["observed"] > 0, 1 - rows["chance_positive"])
    assert first["log_loss"]["model"] == pytest.approx(-np.log(given).mean())
    top = sum(
        week.nlargest(len(week) // 10, "expected_catch")["observed"].sum()
        for _, week in rows.groupby("week_start")
    )
    assert first["top_tenth_share"]["model"] == pytest.approx(top / rows["observed"].sum())

    city = scores.query("level == 'city' and horizon == 2").set_index("method")
    weekly = forecasts.query("horizon == 2").groupby("week_start")[["observed", "expected_catch"]]
    error = (weekly.mean()["observed"] - weekly.mean()["expected_catch"]).abs().mean()
    catch = panel.count.sum(axis=1) / (panel.exposure > 0).sum(axis=1)
    assert city["mean_absolute_error"].to_dict() == pytest.approx(
        {"model": error, "last_week": np.abs(catch[16:] - catch[14:-2]).mean()}
    )

    count = panel.count.copy()
    count[20:] += 5 * panel.exposure[20:]
    moved = (
        run(replace(panel, count=count)).forecasts["expected_catch"] != forecasts["expected_catch"]
    )
    origin = forecasts["week_start"] - pd.to_timedelta(7 * forecasts["horizon"], "D")
    assert moved.equals(origin >= panel.week_start[20])


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["eggs", "site-weeks"])
def test_the_target_needs_no_coordinates_or_weather(tmp_path, kind):
    rows = simulate_catch(30, 12, seed=1, typical_catch=5).inspections()
    if kind == "eggs":
        rows = rows.assign(date=rows["week_start"], area=rows["trap"].str[-1])
        rows[["trap", "area", "date", "count"]].to_csv(tmp_path / "a.csv", index=False)
        traps = {"files": ["a.csv"], "kind": "eggs", "holds": ["trap", "area"]}
    else:
        rows = rows.assign(site=rows["trap"], traps=9, positive=rows["count"].clip(upper=9))
        rows[["site", "week_start", "traps", "positive"]].to_csv(tmp_path / "a.csv", index=False)
        traps = {"site_weeks": "a.csv"}
    study = {
        "study": "s",
        "simulated": True,
        "traps": traps,
        "catch": {"backtest_from": "2015-03-08"},
    }
    run_workflow(tmp_path, study, "catch", "--cores", "1")
    forecasts, scores = (
        read_table(tmp_path / f"results/s/catch/{name}.csv") for name in ("backtest", "scores")
    )
    late = rows[rows["week_start"] >= "2015-03-08"]
    observed = forecasts.query("horizon == 4").groupby("trap")["observed"].sum()
    counted = late.groupby("trap")["count" if kind == "eggs" else "positive"].sum()
    assert observed.to_dict() == counted.to_dict()
    levels = ["trap", "site", "area", "city"] if kind == "eggs" else ["site", "city"]
    assert scores["level"].unique().tolist() == levels
    assert scores.query("method == 'model'")["coverage"].notna().all()
