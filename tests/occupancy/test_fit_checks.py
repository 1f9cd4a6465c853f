"""The discrepancies against sums done by hand, and against a survey with real trap slots."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from aedesflow.occupancy.checks import tables
from aedesflow.occupancy.checks.predictive import discrepancies, measure, p_values
from aedesflow.occupancy.model.rates import Rates
from aedesflow.simulate.occupancy import simulate_city


def test_discrepancies_equal_a_case_worked_by_hand():
    # The second site misses week 3, so its last step counts in neither n nor E.
    traps = np.array([[2, 1], [2, 1], [3, 0]], dtype="i4")
    positive = np.array([[1, 0], [0, 0], [2, 0]], dtype="i4")
    infested = np.array([[1, 0], [1, 1], [1, 1]], dtype=bool)
    gain, loss = [[0.2], [0.3], [0.9]], [[0.1], [0.4], [0.9]]
    rates = Rates([[0.5]], gain, loss, [[0.5, 0.25]])
    # Persists, ends, begins, stays absent; m is ψ1 in week 1, then 1 − 0.1 for the first site.
    counted = np.array([0, 1, 0, 1, 0, 0, 1, 0])
    expected = np.array([0.9, 0.1, 0.2, 0.8, 0.9 * 0.6, 0.9 * 0.4, 0.1 * 0.3, 0.1 * 0.7])
    seen, mean = np.array([1, 0, 2, 0]), np.array([1, 1, 1.5, 0.25])
    assert measure([positive], traps, infested, rates, 0.01).ravel() == pytest.approx(
        [
            ((counted - expected) ** 2 / (counted + 0.01)).sum(),
            ((seen - mean) ** 2 / (mean + 0.01)).sum(),
            ((seen**0.5 - mean**0.5) ** 2).sum(),
        ]
    )


def test_unused_slots_are_filled_from_the_model_and_dilute_a_misfit():
    data = simulate_city(sites=30, weeks=20).data
    always = Rates(*np.reshape([1, 1, 0, 0.6], (4, 1, 1)))
    table = discrepancies(data, [always] * 200, seed=1)
    means = table.groupby(["statistic", "variant"]).mean().loc["closed_chi_square"]
    slots, traps = data.traps.max(), data.traps
    # A filled count is the real one plus a binomial, whose mean and variance are known.
    squares = (data.positive - 0.6 * traps) ** 2 + (slots - traps) * 0.24
    published, real = means.loc["as_published"], means.loc["inspected_only"]
    assert published["observed"] == pytest.approx(squares.sum() / (0.6 * slots), rel=0.02)
    assert published["replicate"] == pytest.approx(0.4 * traps.size, rel=0.02)
    assert real["replicate"] == pytest.approx(0.4 * (traps > 0).sum(), rel=0.02)
    assert real["observed"] / real["replicate"] > published["observed"] / published["replicate"] > 1


@pytest.mark.slow
def test_the_true_rates_give_p_values_that_shun_the_tails():
    found = []
    for seed in range(30):
        city = simulate_city(sites=40, weeks=30, seed=seed)
        found.append(p_values(discrepancies(city.data, [city.rates] * 40, seed))["p_value"])
    # Under the truth each has mean ½, and no more than a uniform's spread.
    assert np.mean(found, axis=0) == pytest.approx(
        [0.5] * 6, abs=3.5 * stats.uniform.std() / 30**0.5
    )


@pytest.mark.parametrize(
    ("large_from", "asked", "p_value", "made"),
    [
        (0, 1000, 0.0, [200]),
        (0, 1000, 0.5, [200]),
        (0, 1000, 0.08, [200, 1000]),
        (0, 5000, 0.5, [1000]),
        (0, 100, 0.5, [100]),
        (80, 1000, 0.5, [1000]),
    ],
)
def test_a_large_city_stops_early_only_if_its_verdict_is_clear(
    monkeypatch, large_from, asked, p_value, made
):
    counts = []

    def drawn(data, draws, seed, offset):
        counts.append(draws)
        above = np.arange(draws) < p_value * draws
        table = pd.DataFrame({"observed": 0.5, "replicate": above * 1.0})
        statistics = ("closed_chi_square", "closed_freeman_tukey")
        return pd.concat(table.assign(variant="inspected_only", statistic=s) for s in statistics)

    monkeypatch.setattr(tables, "LARGE_CITY", large_from)
    monkeypatch.setattr(tables, "stream_rates", lambda fit, most, purpose: most)
    monkeypatch.setattr(tables, "discrepancies", drawn)
    table = tables.enough_discrepancies(simulate_city(sites=10, weeks=8), asked, 1, 0.1)
    assert counts == made and len(table) == 2 * made[-1]


def test_a_tie_counts_half_and_a_missing_check_says_why():
    table = pd.DataFrame({"observed": [1.0, 1, 1, 1], "replicate": [0.0, 1, 2, 2]})
    fit = p_values(table.assign(variant="inspected_only", statistic="closed_chi_square"))
    assert fit["p_value"].dropna().tolist() == [0.625]
    assert (fit["p_value"].isna() == (fit["note"] != "")).all()


def test_the_same_seed_gives_the_same_discrepancies():
    city = simulate_city(sites=10, weeks=8)
    first, again, other = (discrepancies(city.data, [city.rates] * 3, seed) for seed in (1, 1, 2))
    assert first.equals(again) and not first.equals(other)
