"""Scores against values worked out one inspection at a time, and the baselines' own fits."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm

from aedesflow.compare.baselines import forecast_baselines
from aedesflow.compare.scores import (
    choose,
    differences,
    score,
    totals,
    verdict,
)
from aedesflow.numerics.scoring import block_interval, calibration_bins
from aedesflow.sites.site_weeks import SiteWeeks
from cities import network
from helpers import shared


def test_scores_equal_those_of_single_inspections():
    rng = np.random.default_rng(1)
    data, fitted = network(12, 6, rng), 7
    data.traps[9] = data.positive[9] = 0
    chances = rng.uniform(0.05, 0.9, (6, 3, 6))
    table = totals(*score({"m": chances}, data, fitted)).set_index("horizon")
    for horizon in (1, 2, 3):
        chance, caught = np.transpose(
            [
                (
                    chances[origin - 6, horizon - 1, site],
                    trap < data.positive[origin + horizon, site],
                )
                for origin in range(6, 12 - horizon)
                for site in range(6)
                for trap in range(data.traps[origin + horizon, site])
            ]
        )
        expected = -np.log(np.where(caught, chance, 1 - chance)).mean()
        assert table.loc[horizon, "log_loss"] == pytest.approx(expected)
        assert table.loc[horizon, "brier"] == pytest.approx(((chance - caught) ** 2).mean())
        assert table.loc[horizon, "inspections"] == len(chance)
    assert table["weeks"].tolist() == [4, 3, 2]


def test_calibration_errors_of_opposite_sign_do_not_cancel():
    data = network(2, 2, np.random.default_rng(1))
    data.traps[1], data.positive[1] = [10, 30], [2, 15]
    table = totals(*score({"m": np.full((2, 1, 2), [0.1, 0.7])}, data, 1))
    assert table["calibration_error"].item() == pytest.approx((10 * 0.1 + 30 * 0.2) / 40)


def test_bins_hold_a_tenth_of_the_inspections_each():
    traps = np.tile([1, 3], 50)
    bins = calibration_bins(np.linspace(0, 1, 100) ** 3, traps, 0 * traps)
    assert bins["inspections"].tolist() == [20] * 10


def test_blocks_widen_the_interval_of_correlated_weeks_alone():
    rng = np.random.default_rng(2)
    independent, runs = rng.normal(size=400), np.repeat(rng.normal(size=50), 8)

    def width(values, block):
        return np.ptp(block_interval(values, np.ones(400), block, 1))

    assert width(independent, 8) == pytest.approx(2 * 1.96 / 20, rel=0.2)
    assert width(runs, 8) > 1.8 * width(runs, 1)
    assert np.isnan(block_interval(runs[:15], np.ones(15), 4, 1)).all()


def test_differences_and_verdict_face_the_best_baseline():
    data = network(30, 20, np.random.default_rng(3))
    levels = {"m": 0.15, "baseline_far": 0.8, "baseline_near": 0.4}
    weekly, bins = score({name: np.full((21, 1, 20), p) for name, p in levels.items()}, data, 10)
    losses, gaps = totals(weekly, bins).set_index("model")["log_loss"], differences(weekly, 4, 1)
    assert gaps["difference"].tolist() == pytest.approx((losses["m"] - losses.iloc[1:]).tolist())
    assert (gaps["lower"] < gaps["difference"]).all() and (gaps["upper"] < 0).all()
    assert "below that of baseline_near" in verdict("m", gaps)


def test_the_choice_is_a_model_and_goes_by_one_week():
    rows = [("a", 1, 0.5), ("a", 2, 0.1), ("b", 1, 0.4), ("baseline_season", 1, 0.3)]
    assert choose(pd.DataFrame(rows, columns=["model", "horizon", "log_loss"])) == "b"


def test_the_season_baseline_is_a_binomial_regression_refitted_at_each_origin():
    data = network(70, 200, np.random.default_rng(4))
    made = forecast_baselines(data, 66, 2)["baseline_season"]
    angle = 2 * np.pi * data.tau
    columns = np.c_[np.ones(70), np.cos(angle), np.sin(angle), np.cos(2 * angle), np.sin(2 * angle)]
    outcomes = np.c_[data.positive.sum(1), (data.traps - data.positive).sum(1)]
    fit = sm.GLM(outcomes[:68], columns[:68], sm.families.Binomial()).fit()
    assert made[2, 1, 0] == pytest.approx(fit.predict(columns[[69]])[0], abs=5e-5)


@pytest.mark.parametrize("share", [0, 1])
def test_baselines_stay_finite_when_every_trap_agrees(share):
    data = network(8, 3, np.random.default_rng(5))
    for made in forecast_baselines(replace(data, positive=share * data.traps), 2, 4).values():
        assert ((made > 0) & (made < 1)).all()


@pytest.mark.slow
def test_baselines_are_as_strong_as_independent_ones_on_porto_alegre():
    data = SiteWeeks.read(shared("reference/site_weeks.csv"))
    # Other software's figures, for the 49 weeks from 3 July 2022.
    independent = np.array([0.430, 0.398, 0.384])
    losses = totals(*score(forecast_baselines(data, 131, 1), data, 131))["log_loss"]
    assert (losses <= independent).all() and (losses > independent - 0.02).all()
