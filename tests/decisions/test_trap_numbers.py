import itertools

import numpy as np
import pytest

from aedesflow.decisions.effort import detection_draws, doubt, place_traps, traps_by_season
from aedesflow.decisions.precision import Design, precision_table, survey
from aedesflow.occupancy.model.rates import Rates
from aedesflow.simulate.occupancy import simulate_city
from made_fits import true_fit


def test_traps_needed_at_the_papers_detection():
    city = simulate_city(sites=10, weeks=110, model="I")
    table = traps_by_season(city.data, detection_draws(true_fit(city))[0], [0.74, 0.95])
    assert table["traps"].tolist() == [3] * 52 + [7] * 52


def test_doubt_is_the_mean_squared_error_of_the_belief():
    random = np.random.default_rng(1)
    infested = random.random(400_000) < 0.6
    silent = random.binomial(3, 0.2 * infested) == 0
    assert doubt(0.6, 0.2, 3) == pytest.approx(infested[silent].var() * silent.mean(), rel=0.01)


def test_new_traps_go_where_a_search_of_every_placing_puts_them():
    prior, detection = np.array([[0.5, 0.5, 0.99, 0.2]]), np.array([[0.4, 0.4, 0.4, 0.3]])
    network = np.array([0, 4, 1, 1])

    def left(sites):
        return doubt(prior, detection, network + np.bincount(sites, minlength=4)).sum()

    best = min(itertools.combinations_with_replacement(range(4), 6), key=left)
    order, gains = place_traps(prior, detection, network, 6)
    assert sorted(order) == list(best)
    assert gains.sum() == pytest.approx(1 - left(best) / doubt(prior, detection, network).sum())


def test_surveys_of_independent_weeks_match_closed_forms():
    rates = Rates(*np.array([0.6, 0.6, 0.4, 0.3]).reshape(4, 1, 1))
    designs, random = [Design(1), Design(2), Design(1, 2)], np.random.default_rng(1)
    index, city, site, found = survey(rates, np.arange(1000), np.full(400, 2), designs, random)
    left = np.array([doubt(0.6, 0.3, 2), doubt(0.6, 0.3, 4), (doubt(0.6, 0.3, 2) + 0.24) / 2])
    assert site == pytest.approx(np.sqrt(left), rel=0.01)
    assert city == pytest.approx(np.sqrt(left / 400), rel=0.08)
    assert found == pytest.approx([0.51, 1 - 0.7**4, 0.255], rel=0.01)
    assert index[:2] == pytest.approx(np.sqrt(0.6 * 0.21 / np.array([800, 1600])), rel=0.01)


def test_more_traps_tell_more():
    fit = true_fit(simulate_city(sites=100, weeks=60, model="I"))
    weekly = precision_table(fit, 1).query("every_weeks == 1").groupby("metric")["relative"]
    assert weekly.is_monotonic_decreasing.tolist() == [True, False, True, True]
    assert weekly.get_group("detected").is_monotonic_increasing
