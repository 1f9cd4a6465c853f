from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from aedesflow.catch.backtest.scores import held
from aedesflow.catch.model import Constants, forecast, rolling
from aedesflow.catch.panel import Panel
from aedesflow.simulate.catch import simulate_catch

pytestmark = pytest.mark.slow


def one_group(traps):
    return sparse.csr_array(np.ones((traps, 1)))


def test_a_simulated_truth_is_recovered():
    truth = Constants(size=3, lasting_sd=0.5, passing_sd=0.8, passing_half_life=2.5, near_sd=0.55)
    # One city's `near_sd` has a standard error of a sixth of it, so take the mean of four.
    cities = [simulate_catch(600, 80, seed, truth, typical_catch=0.6) for seed in range(1, 5)]
    fits = [forecast(city.panel) for city in cities]
    mean = Constants(*np.mean([fit.constants for fit in fits], axis=0))
    for name in ("size", "lasting_sd", "passing_sd", "passing_half_life", "near_sd", "size_growth"):
        assert getattr(mean, name) == pytest.approx(getattr(truth, name), rel=0.2), name
    city, found = cities[0], fits[0]
    assert found.history[20:].sum() == pytest.approx(city.mean[20:].sum(), rel=0.05)
    assert np.corrcoef(np.log(found.history[-1]), np.log(city.mean[-1]))[0, 1] > 0.7


def test_eggs_that_come_in_batches_keep_their_mean():
    truth = Constants(size=0.05, size_growth=8, lasting_sd=2, passing_sd=1.2, crowding=0.1)
    city = simulate_catch(200, 40, seed=1, constants=truth, typical_catch=8)
    found = forecast(city.panel)
    assert 0.5 < found.constants.crowding / truth.crowding < 2
    assert found.history.sum() == pytest.approx(city.mean.sum(), rel=0.1)


def test_chances_are_calibrated_in_a_simulated_city():
    panel = simulate_catch(200, 110, seed=2, missed=0).panel
    chance = np.ravel([ahead.chance_positive(1, 1) for ahead in rolling(panel, range(60, 110), 1)])
    positive = panel.count[60:].ravel() > 0
    assert np.abs(np.bincount((10 * chance).astype(int), chance - positive)).sum() < 0.02 * 10_000


@pytest.mark.parametrize("luck", [0, 0.6])
def test_areas_limits_hold_whether_or_not_neighbours_share_their_luck(luck):
    panel = simulate_catch(400, 46, 10, Constants(shared_luck=luck), typical_catch=1).panel
    area = pd.factorize(panel.x // 1000 + 1j * (panel.y // 1000))[0]
    areas, inside = sparse.csr_array(np.eye(area.max() + 1)[area]), []
    for ahead in rolling(panel, range(26, 46), 1):
        count, exposure = panel.count[ahead.origin], panel.exposure[ahead.origin]
        # As shares of the city's catch, so that a wide level can't hide narrow areas.
        draws = ahead.draws(1, exposure, areas, 99, seed=ahead.origin)[1]
        inside.append(held(draws / draws.sum(axis=1, keepdims=True), count @ areas / count.sum()))
    assert ahead.constants.shared_luck == pytest.approx(luck, abs=0.2)
    assert np.mean(inside) == pytest.approx(0.9, abs=0.04)


def test_later_rows_and_weather_change_no_earlier_forecast():
    rng = np.random.default_rng(3)
    rows = simulate_catch(40, 70, seed=3).inspections().astype({"trap": str})
    days = pd.date_range("2014-12-01", periods=600)
    weather = pd.DataFrame(
        {"date": days, "temperature": rng.normal(22, 4, 600), "rain": rng.exponential(4, 600)}
    )
    cut = rows["week_start"].min() + pd.Timedelta(weeks=60)
    later = rows[rows["week_start"] >= cut]
    moved = later.assign(count=later["count"] + 50, days=3, longitude=later["longitude"] + 7)
    changed = pd.concat([rows.drop(later.index), moved, later.assign(trap="a" + later["trap"])])
    other = weather.copy()
    other.loc[days >= cut, ["temperature", "rain"]] += 9

    def foretold(table, daily):
        panel = Panel.from_inspections(table, daily)
        old = 1.0 * (np.arange(panel.shape[1]) < 40)
        return [
            np.concatenate(
                [
                    ahead.expected[:, :40].ravel(),
                    ahead.chance_positive(4, old)[:40],
                    ahead.draws(2, old, one_group(len(old)), 20, seed=1)[1].ravel(),
                ]
            )
            for ahead in rolling(panel, [4, 30, 60, 61])
        ]

    before, after = foretold(rows, weather), foretold(changed, other)
    np.testing.assert_array_equal(before[:3], after[:3])
    assert not np.allclose(before[3], after[3])


def test_rolling_gives_the_forecast_of_a_study_that_ended_there():
    panel = simulate_catch(40, 40, seed=4).panel
    _, ahead = rolling(panel, [30, 26])
    np.testing.assert_array_equal(ahead.expected, forecast(panel.first_weeks(26)).expected)


@pytest.mark.parametrize("crowding", [0, 2])
def test_draws_add_up_and_agree_with_the_means_and_chances(crowding):
    panel = simulate_catch(60, 60, seed=5).panel
    ahead = forecast(panel, constants=Constants(size_growth=2, crowding=crowding, shared_luck=0.5))
    exposure, draws = np.tile([0, 0.5, 1, 2], 15), 20_000
    means, counts = ahead.draws(2, exposure, sparse.eye_array(60), draws, seed=1)
    city_mean, city_count = ahead.draws(2, exposure, one_group(60), draws, seed=1)
    np.testing.assert_allclose(city_mean[:, 0], means.sum(axis=1))
    np.testing.assert_array_equal(city_count[:, 0], counts.sum(axis=1))
    for values, exact in (
        (means, exposure * ahead.expected[1]),
        (counts, exposure * ahead.expected[1]),
        (counts > 0, ahead.chance_positive(2, exposure)),
        (counts == 2, np.exp(ahead.log_probability(2, 2, exposure))),
    ):
        assert (np.abs(values.mean(axis=0) - exact) <= 4.5 * values.std(axis=0) / draws**0.5).all()


def test_a_trap_not_yet_seen_starts_from_those_near_it():
    city = simulate_catch(500, 40, seed=6, constants=Constants(near_sd=0.9), typical_catch=1)
    new = np.arange(500) % 5 == 0
    panel = replace(city.panel, count=city.panel.count * ~new, exposure=city.panel.exposure * ~new)
    expected = forecast(panel).expected[0]
    assert np.corrcoef(np.log(expected[new]), np.log(city.mean[-1, new]))[0, 1] > 0.35


def test_one_wild_count_rules_neither_the_constants_nor_the_other_traps():
    panel = simulate_catch(300, 60, seed=7).panel
    count = panel.count.copy()
    wild = np.flatnonzero(panel.exposure[-1])[0]
    count[-1, wild] = 2200
    usual, shaken = forecast(panel), forecast(replace(panel, count=count))
    assert shaken.constants == pytest.approx(usual.constants, rel=0.1)
    assert shaken.expected[0].sum() == pytest.approx(usual.expected[0].sum(), rel=0.1)
    assert usual.expected[0, wild] < shaken.expected[0, wild] < 50


@pytest.mark.parametrize("weeks", [4, 60])
def test_nothing_caught_foretells_next_to_nothing(weeks):
    panel = simulate_catch(30, weeks, seed=8).panel
    expected = forecast(replace(panel, count=0 * panel.count)).expected
    assert ((expected > 0) & (expected < 0.03)).all()


@pytest.mark.parametrize("typical_catch", [0.5, 300])
def test_four_weeks_of_adults_or_eggs_need_no_positions(typical_catch):
    city = simulate_catch(100, 4, seed=9, typical_catch=typical_catch, season=0)
    panel = Panel.from_inspections(city.inspections().drop(columns=["latitude", "longitude"]))
    weekly = panel.count.sum(axis=1) / panel.exposure.sum(axis=1)
    expected = forecast(panel).expected.mean(axis=1)
    assert ((expected > 0.75 * weekly.min()) & (expected < 1.25 * weekly.max())).all()
