"""Derived metrics against Table 1 of Mores 2020, and against the catches of its own years."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import spearmanr

from aedesflow.core.weeks import fraction_of_year
from aedesflow.occupancy.likelihood.states import expected_infestation
from aedesflow.occupancy.metrics.cycle import (
    TAU,
    date_range,
    dynamics,
    extremes_table,
    summarise_days,
)
from aedesflow.occupancy.metrics.detection import detection_chance, traps_needed
from aedesflow.replication.mores2020 import (
    extremes_at,
    on_published_branch,
    published_means,
    rates_at,
)
from helpers import shared


@pytest.mark.parametrize(
    ("model", "metric", "value", "date"),
    [
        ("I", "max_psi_eq", 0.9743, "4 Feb"),
        ("I", "min_psi_eq", 0.0999, "25 Jul"),
        ("I", "max_s_gamma", 1.8918, "17 May"),
        ("I", "max_s_epsilon", 3.3412, "5 Apr"),
        ("II", "max_psi_eq", 0.9394, "13 Feb"),
        ("II", "min_psi_eq", 0.6637, "9 Aug"),
        ("II", "max_s_gamma", 3.0138, "24 Jul"),
        ("II", "max_s_epsilon", 7.0783, "14 Jun"),
    ],
)
def test_published_means_give_the_extremes(model, metric, value, date):
    found = extremes_at(published_means(model)).loc[metric]
    assert (found["mean"], found["dates"]) == (pytest.approx(value, abs=5e-5), date)


@pytest.mark.parametrize(("model", "correlation"), [("I", 0.90), ("II", 0.81)])
def test_published_means_follow_the_catches_of_the_papers_years(model, correlation):
    real = pd.read_csv(shared("data/porto-alegre/weekly_totals.csv")).head(204)
    rates = rates_at(published_means(model), fraction_of_year(real["week_start"]))
    psi = expected_infestation(rates, 204)
    found = spearmanr(psi, real["aedes_aegypti"] / real["traps"]).statistic
    assert found == pytest.approx(correlation, abs=0.005)
    if model == "I":
        assert np.average(0.37 * psi, weights=real["traps"]) == pytest.approx(0.211, abs=5e-4)


def test_sensitivities_are_the_derivatives_of_the_equilibrium():
    gain, loss = np.random.default_rng(1).uniform(0.01, 0.99, (2, 20))
    here, step = dynamics(gain, loss), 1e-7
    for name, moved in (("s_gamma", (gain + step, loss)), ("s_epsilon", (gain, loss - step))):
        slope = (dynamics(*moved)["psi_eq"] - here["psi_eq"]) / step
        assert here[name] == pytest.approx(slope, rel=1e-4)


def test_traps_needed_are_the_fewest_that_reach_the_chance():
    assert traps_needed(np.array([0.04, 0.37, 0.5, 1.0]), 0.75).tolist() == [34, 4, 2, 1]
    assert detection_chance(np.array([0.37, 0.04]), 3) == pytest.approx([0.75, 0.115], abs=5e-4)


def test_dates_run_across_new_year():
    days = np.repeat([361, 363, 365, 2, 4], 20)
    assert summarise_days(days) == {"day": 365, "first_day": 361, "last_day": 4}
    assert (date_range(361, 4), date_range(4, 361)) == ("27 Dec–4 Jan", "date unknown")


def test_rates_with_no_season_have_extremes_but_no_dates():
    flat = np.zeros((3, len(TAU)))
    table = extremes_table(dynamics(flat, flat))
    assert set(table["dates"]) == {"no season"}
    assert np.isfinite(table[["mean", "sd", "lower", "upper"]]).all(axis=None)


def test_a_comparison_takes_the_form_of_the_curve_nearer_the_published_one():
    ours = published_means("II") | {"beta_epsilon": -0.4, "tau0_epsilon": 0.27}
    moved = on_published_branch("II", ours)
    assert moved == pytest.approx(ours | {"beta_epsilon": 0.4, "tau0_epsilon": 0.77})
    assert rates_at(moved, TAU).extinction == pytest.approx(rates_at(ours, TAU).extinction)
