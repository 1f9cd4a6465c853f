"""States against the enumeration of every history."""

import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from aedesflow.core.weeks import WEEK, fraction_of_year
from aedesflow.occupancy.likelihood.states import (
    draw_positives,
    draw_states,
    expected_infestation,
    filter_states,
    smooth_states,
)
from aedesflow.occupancy.metrics.infestation import follow_draws, weekly_table
from aedesflow.occupancy.model.rates import Rates
from aedesflow.sites.site_weeks import SiteWeeks

TRAPS = np.array([[1, 0, 2], [0, 0, 3], [2, 0, 1], [3, 0, 0], [1, 0, 2]])
POSITIVE = np.array([[0, 0, 0], [0, 0, 0], [1, 0, 0], [0, 0, 0], [0, 0, 2]])
HISTORIES = np.array(list(itertools.product([0, 1], repeat=5)))
SHAPES = [(1, 1), (5, 1), (1, 3), (5, 3)]


def site_weeks(traps=TRAPS, positive=POSITIVE):
    starts = np.datetime64("2021-01-03") + np.arange(len(traps)) * WEEK
    sites = tuple(f"s{site}" for site in range(traps.shape[1]))
    return SiteWeeks(
        sites, starts, fraction_of_year(starts), traps.astype("i4"), positive.astype("i4")
    )


def random_rates(shape, seed=1):
    random = np.random.default_rng(seed)
    return Rates(random.uniform(0.1, 0.9, (1, shape[1])), *random.uniform(0.1, 0.9, (3, *shape)))


def history_chances(rates, site, traps=TRAPS, positive=POSITIVE):
    """The posterior probability of each of the 32 histories of one site."""
    first, gain, loss, found = (np.broadcast_to(rate, traps.shape)[:, site] for rate in rates)
    infests = np.where(HISTORIES[:, :-1], 1 - loss[:-1], gain[:-1])
    prior = stats.bernoulli.pmf(HISTORIES, np.insert(infests, 0, first[0], axis=1))
    seen = stats.binom.pmf(positive[:, site], traps[:, site], HISTORIES * found)
    joint = (prior * seen).prod(axis=1)
    return joint / joint.sum()


def marginals(rates, *survey):
    return np.transpose([history_chances(rates, site, *survey) @ HISTORIES for site in range(3)])


@pytest.mark.parametrize("shape", SHAPES)
def test_filtered_smoothed_and_expected_states_equal_enumeration(shape):
    rates = random_rates(shape)
    filtered = filter_states(site_weeks(), rates)
    assert smooth_states(filtered, rates) == pytest.approx(marginals(rates), abs=1e-12)
    for week in range(5):
        known = np.arange(5)[:, None] <= week
        exact = marginals(rates, TRAPS * known, POSITIVE * known)
        assert filtered[week] == pytest.approx(exact[week], abs=1e-12)
    no_data = marginals(rates, 0 * TRAPS, 0 * POSITIVE)
    assert expected_infestation(rates, 5) == pytest.approx(no_data.mean(axis=1))


def test_drawn_histories_follow_their_joint_distribution():
    copies, rates = 50_000, random_rates((5, 3))
    many = Rates(*(np.repeat(rate, copies, axis=1) for rate in rates))
    data = site_weeks(TRAPS.repeat(copies, axis=1), POSITIVE.repeat(copies, axis=1))
    infested = draw_states(filter_states(data, many), many, np.random.default_rng(1))
    assert infested[data.positive > 0].all()
    by_site = infested.reshape(5, 3, copies)
    assert by_site.mean(axis=2) == pytest.approx(marginals(rates), abs=4 * 0.5 / copies**0.5)
    for site in range(3):
        counts = np.bincount(2 ** np.arange(5)[::-1] @ by_site[:, site], minlength=32)
        exact = history_chances(rates, site)
        assert stats.chisquare(counts[exact > 0], copies * exact[exact > 0]).pvalue > 1e-3


@given(st.lists(st.sampled_from([0, 1e-300, 1e-17, 0.5, 1 - 1e-16, 1]), min_size=4, max_size=4))
def test_any_probabilities_give_probabilities_and_a_catch_means_infested(values):
    rates, data = Rates(*np.reshape(values, (4, 1, 1))), site_weeks(TRAPS * 500)
    filtered = filter_states(data, rates)
    smoothed = smooth_states(filtered, rates)
    assert ((smoothed >= 0) & (smoothed <= 1)).all()
    assert (smoothed[POSITIVE > 0] == 1).all()
    assert draw_states(filtered, rates, np.random.default_rng(1))[POSITIVE > 0].all()


@pytest.mark.parametrize("detection", [np.full((4, 1), 0.5), np.array([[np.nan]])])
def test_rates_that_do_not_fit_never_reach_a_kernel(detection):
    with pytest.raises(ValueError, match=r"broadcast"):
        filter_states(site_weeks(), random_rates((1, 1))._replace(detection=detection))


@pytest.mark.slow
@pytest.mark.parametrize("traps", [1, 11, 24, 25, 900])
def test_positive_traps_are_binomial_at_infested_sites_only(traps):
    chances = np.array([0.03, 0.6, 1.0, 0.6])
    infested = np.tile([True, True, True, False], (20_000, 1))
    rates = Rates(*np.tile(chances, (4, 1, 1)))
    slots = np.full(infested.shape, traps, dtype="i4")
    drawn = draw_positives(infested, slots, rates, np.random.default_rng(1))
    for site, chance in enumerate(chances * infested[0]):
        found = np.bincount(drawn[:, site], minlength=traps + 1).cumsum() / len(drawn)
        exact = stats.binom.cdf(np.arange(traps + 1), traps, chance)
        assert found == pytest.approx(exact, abs=2 / len(drawn) ** 0.5)


def test_streamed_summaries_equal_those_of_stored_draws():
    draws = [random_rates((5, 3), seed) for seed in range(130)]
    stored = np.array([marginals(rates).T.ravel() for rates in draws])
    sites, weekly = follow_draws(site_weeks(), iter(draws), 130, seed=1)
    assert sites["site"].tolist() == ["s0"] * 5 + ["s1"] * 5 + ["s2"] * 5
    assert sites["probability"].to_numpy() == pytest.approx(stored.mean(axis=0), abs=1e-6)
    ordered = np.sort(stored, axis=0)
    assert sites["lower"].to_numpy() == pytest.approx(ordered[3], abs=1e-6)
    assert sites["upper"].to_numpy() == pytest.approx(ordered[-4], abs=1e-6)
    share = stored.reshape(130, 3, 5).mean(axis=(0, 1))
    assert weekly["psi_fs"].mean(axis=0) == pytest.approx(share, abs=4 * 0.5 / 390**0.5)
    assert weekly["p"][7] == pytest.approx(draws[7].detection.mean(axis=1))


def test_observed_infestation_counts_sampled_sites_and_skips_unsampled_weeks():
    data = site_weeks(TRAPS * (np.arange(5) != 1)[:, None])
    observed = weekly_table(data, {}).set_index("week")
    assert observed["mean"].to_dict() == {1: 0, 3: 0.5, 4: 0, 5: 0.5}
    for week, caught in ((1, 0), (3, 1)):
        exact = stats.binomtest(caught, 2).proportion_ci()
        assert observed.loc[week, ["lower", "upper"]].tolist() == pytest.approx(list(exact))
