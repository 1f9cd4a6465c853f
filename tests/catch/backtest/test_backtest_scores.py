"""Scores against values worked by hand."""

import numpy as np
import pytest

from aedesflow.catch.backtest.scores import (
    Tally,
    calibration_error,
    coverage_limits,
    held,
    top_tenth_catch,
)


def test_the_citys_lead_is_the_rivals_error_less_the_models():
    model, rival = Tally(), Tally()
    for week in range(20):
        model.add_city(1 + 0.1 * (-1) ** week, 1)
        rival.add_city(0.6, 1)
    assert model.lead_over(rival) == pytest.approx({"lead_lower": 0.3, "lead_upper": 0.3})


def test_ties_at_the_edge_of_the_top_tenth_share_its_room():
    catch = np.arange(20.0)
    assert top_tenth_catch(catch, catch) == 19 + 18
    assert top_tenth_catch(-catch, catch) == 0 + 1
    # One place is clear, and those that caught 2, 4 and 9 tie for the other.
    ranking = np.zeros(20)
    ranking[[7, 2, 4, 9]] = 3, 1, 1, 1
    assert top_tenth_catch(ranking, catch) == 7 + 5


@pytest.mark.parametrize(
    ("draws", "count", "inside"),
    [
        (range(99), 3.5, 0),
        (range(99), 4.5, 1),
        (range(99), 93.5, 1),
        (range(99), 94.5, 0),
        ([0] * 99, 0, 0.9),
        ([0] * 96 + [1] * 3, 0, 90 / 97),
        ([0] * 90 + [1] * 9, 1, 0.5),
    ],
)
def test_a_whole_count_scores_its_part_inside_the_interval(draws, count, inside):
    assert held(np.array(draws)[:, None], np.array([count])) == pytest.approx([inside])


@pytest.mark.parametrize("mean", [0.05, 2, 300])
def test_a_right_forecast_holds_nine_in_ten_and_a_narrow_one_fewer(mean):
    random = np.random.default_rng(1)
    draws = random.poisson(mean, (19, 20_000))
    assert held(draws, random.poisson(mean, 20_000)).mean() == pytest.approx(0.9, abs=0.007)
    assert held(draws, random.poisson(mean * random.exponential(4, 20_000))).mean() < 0.87


def test_calibration_error_weighs_each_group_by_its_size():
    chance = np.repeat([0.2, 0.6], [30, 10])
    positive = np.r_[np.arange(30) < 3, np.arange(10) < 9]
    assert calibration_error(chance, positive) == pytest.approx(0.75 * 0.1 + 0.25 * 0.3)


def test_a_tally_pools_inspections_and_catches_rather_than_weeks():
    tally = Tally()
    tally.add_ranking(np.arange(10.0), np.r_[np.ones(9), 3])
    tally.add_ranking(np.arange(10.0), np.r_[np.ones(8), 0, 0])
    tally.add_ranking(np.arange(9.0), np.full(9, 100))
    tally.add_chances(np.array([0.5]), np.array([7]))
    tally.add_chances(np.array([0.75, 0.875]), np.array([0, 0]))
    tally.add_log_probabilities(np.array([-1, -2, -6]))
    scores = tally.scores()
    assert (scores["weeks"], scores["forecasts"]) == (3, 29)
    assert scores["top_tenth_share"] == pytest.approx(3 / 20)
    assert scores["log_loss"] == pytest.approx(np.log(2 * 4 * 8) / 3)
    assert scores["count_log_score"] == 3
    assert "coverage" not in scores


def test_misses_in_a_run_of_weeks_widen_the_limits_of_coverage():
    week, ones = np.arange(48), np.ones(48)
    scattered, in_a_run = (coverage_limits(1.0 * hit, ones) for hit in (week % 4 > 0, week >= 12))
    assert in_a_run[0] < scattered[0] < 0.75 < scattered[1] < in_a_run[1]
    # 16 held of 16 is no evidence against 90%, since 0.9¹⁶ is 0.19.
    assert coverage_limits(ones[:16], ones[:16])[0] < 0.9
    assert np.isnan(coverage_limits(ones[:15], ones[:15])).all()


@pytest.mark.parametrize(("knows", "fewest", "most"), [(False, 0, 5), (True, 40, 40)])
def test_a_lead_is_claimed_for_a_better_list_and_seldom_for_noise(knows, fewest, most):
    rng, claims = np.random.default_rng(1), 0
    for _ in range(40):
        model, rival, means = Tally(), Tally(), rng.gamma(1, size=50)
        for _ in range(40):
            catch = rng.poisson(means).astype(float)
            model.add_ranking(means if knows else rng.random(50), catch)
            rival.add_ranking(rng.random(50), catch)
        claims += model.lead_over(rival)["lead_lower"] > 0
    assert fewest <= claims <= most
