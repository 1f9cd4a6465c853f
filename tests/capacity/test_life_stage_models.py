from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp

from aedesflow.capacity.adults.trapping import Trapping, trap_indices
from aedesflow.capacity.ode import model as stages
from aedesflow.capacity.ode.model import adult_model, egg_model, equilibrium_adults, rates
from aedesflow.capacity.ode.persistence import fewest_daughters, growth_when_rare
from aedesflow.capacity.ode.population import (
    DiesOut,
    Population,
    Populations,
    around,
    weekly_adults,
)
from aedesflow.capacity.ode.solver import solve, solve_areas
from aedesflow.errors import UserError
from aedesflow.numerics.loess import loess
from aedesflow.settings.loading import make_study, schema

REFERENCE = Path(__file__).parent / "reference"
TIGHT = {"rtol": 1e-9, "atol": 1e-11}


def default_of(node):
    if "properties" not in node:
        return node["default"]
    return {key: default_of(child) for key, child in node["properties"].items()}


ADULTS, EGGS = default_of(schema("adult_model")), default_of(schema("egg_model"))
MODELS = {"2018": adult_model(ADULTS, 20 / 1500), "2011": egg_model(EGGS)}


def steady_weather(celsius, days=800):
    return pd.DataFrame({"date": pd.date_range("2020-01-05", periods=days), "temperature": celsius})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("year", "wide", "capacity"), [("2018", "", 2400), ("2011", "", 300), ("2011", "_wide", 300)]
)
def test_matches_desolve(year, wide, capacity):
    expected = pd.read_csv(REFERENCE / f"ode_lana{year}{wide}.csv")
    celsius = pd.read_csv(REFERENCE / f"ode_temperature{wide}.csv")["celsius"]
    states = solve(MODELS[year], celsius, 100, capacity)[expected["day"]]
    np.testing.assert_allclose(states[:, :4], expected[list(stages.STAGES)], rtol=1e-4)
    if year == "2018":
        trapped = MODELS[year].trapping * states[:, stages.ADULT_DAYS]
        np.testing.assert_allclose(trapped, expected["trapped"], rtol=1e-4)


def test_weekly_index_matches_desolve_once_the_start_is_forgotten():
    expected = pd.read_csv(REFERENCE / "ode_lana2018.csv")
    # Day 0 of the reference is the eve of the first week.
    celsius = pd.read_csv(REFERENCE / "ode_temperature.csv")["celsius"].to_numpy()[1:]
    weather = steady_weather(celsius, len(celsius))
    weeks = weather["date"][::7][: len(expected) - 1]
    index = 2400 * Trapping(ADULTS, weather, 1500, 20 / 1500).index(weeks)
    np.testing.assert_allclose(index[40:], expected["imfa"][41:], rtol=1e-4)


def test_a_stiff_model_with_a_swinging_capacity_matches_scipy():
    model = adult_model(ADULTS | {"oviposition": 60}, 0.01)
    days = np.arange(40)
    celsius, capacity = 25 + 5 * np.sin(days), np.exp(2 * np.sin(days / 4))

    def slope(day, state):
        eggs, larvae, pupae, adults = state
        lay, hatch, pupate, emerge = rates(model, np.interp(day, days, celsius))
        room = 1 - eggs * np.interp(day, days, 1 / capacity)
        return [
            lay * adults * room - (hatch + 1 / 100) * eggs,
            hatch * eggs - (pupate + 1 / 3) * larvae,
            pupate * larvae - (emerge + 1 / 70) * pupae,
            emerge * pupae - (1 / 17.5 + 0.002) * adults,
        ]

    expected = solve_ivp(slope, (0, 39), [0.5] * 4, "LSODA", days, rtol=1e-8, atol=1e-10).y.T
    np.testing.assert_allclose(solve(model, celsius, 0.5, capacity)[:, :4], expected, rtol=1e-4)


@pytest.mark.parametrize("model", MODELS.values())
def test_each_of_many_areas_matches_scipy_in_changeable_weather(model):
    random, days = np.random.default_rng(0), np.arange(15)
    celsius = random.normal(random.uniform(16, 28, (19, 1)), 2.5, (19, len(days)))
    trapping, start = random.uniform(0, 0.1, 19), random.uniform(0.2, 0.6, (19, 4))
    stocks = solve_areas(model, celsius, trapping, start, 1, days)

    def slope(day, state, area):
        lay, *leaving = rates(model, np.interp(day, days, celsius[area]))
        moving = np.multiply(leaving, state[:3])
        laid = lay * state[3] * max(0, 1 - state[model.crowding_stage])
        return np.r_[laid, moving] - np.r_[moving, trapping[area] * state[3]] - death * state

    death = model.mortality
    for area in (0, 7, 15, 16, 18):
        expected = solve_ivp(slope, (0, 14), start[area], "LSODA", days, args=[area], **TIGHT).y.T
        np.testing.assert_allclose(stocks[area], expected, rtol=1e-4)


@pytest.mark.parametrize(("mean", "oviposition"), [(14, 1), (20, 1), (25, 1), (30, 1), (25, 6)])
def test_the_long_steps_keep_weekly_adults_in_changeable_weather(mean, oviposition):
    model = adult_model(ADULTS | {"oviposition": oviposition}, 0.01)
    celsius = np.random.default_rng(0).normal(mean, 2, 600)
    weather = steady_weather(celsius, 600)
    # Many years of the first, then the rest, in the steps that are tested against deSolve.
    year = np.r_[celsius[0], celsius[:365]]
    stocks = 0.5
    for _ in range(30):
        stocks = solve(model, year, stocks)[-1, :4]
    expected = np.diff(solve(model, np.r_[celsius[0], celsius], stocks)[::7, stages.ADULT_DAYS]) / 7
    adults = Population(model, weather).weekly("adults", weather["date"][:595:7])
    np.testing.assert_allclose(adults, expected, rtol=1e-4)


def test_an_area_that_dies_out_leaves_the_others_as_they_are_alone(coast):
    weather, weeks = coast
    shifts, households, density = [0, -22, 2, -9], [900, 800, 7000, 50], [0.01, 0.02, 0.001, 0.05]
    celsius = weather["temperature"].to_numpy() + np.c_[shifts]
    shape = np.exp(np.sin(np.arange(len(weather)) / 58))
    together = trap_indices(ADULTS, weather["date"], celsius, households, density, weeks, shape)
    assert np.isnan(together[1]).all()
    for area in (0, 2, 3):
        own = weather.assign(temperature=celsius[area])
        alone = Trapping(ADULTS, own, households[area], density[area]).index(weeks, shape)
        assert (alone > 0).all()
        np.testing.assert_allclose(together[area], alone, rtol=1e-5)


@pytest.mark.parametrize("model", MODELS.values())
def test_the_shortcut_to_persistence_is_exact_at_one_temperature_and_safe_at_many(model):
    random, trapping, seen = np.random.default_rng(0), np.array([0.01]), set()
    for mean in np.linspace(5, 34, 30):
        for swing in (0, 1.5):
            celsius = mean + random.uniform(-swing, swing, (1, 365))
            sure = fewest_daughters(model, celsius, trapping)[0] > 1
            grows = growth_when_rare(model, celsius, trapping)[0] > 0
            assert sure <= grows if swing else sure == grows
            seen.add(sure)
    assert seen == {True, False}


@pytest.mark.parametrize("celsius", [np.nan, np.inf, -300])
def test_an_impossible_temperature_is_an_error(celsius):
    with pytest.raises(UserError, match="can't be solved"):
        solve(MODELS["2018"], [25, celsius, 25], 0.5)


def test_a_falling_capacity_never_makes_eggs_negative():
    capacity = np.where(np.arange(200) < 100, 1, 0.01)
    assert solve(MODELS["2011"], np.full(200, 25), 0.5, capacity).min() >= 0


@pytest.mark.parametrize("model", MODELS.values())
@pytest.mark.parametrize("celsius", [22, 25, 29])
def test_equilibrium_equals_a_long_run(model, celsius):
    adults = solve(model, np.full(3000, celsius), 10, 500)[-1, stages.ADULTS]
    assert adults == pytest.approx(500 * equilibrium_adults(model, celsius), rel=1e-8)


def test_weekly_quantities_at_equilibrium():
    model, weather = MODELS["2011"], steady_weather(25.0)
    weeks = ["2019-12-29", "2020-01-05", "2022-03-06", "2022-03-13"]
    eggs, laid, adults = (
        Population(model, weather).weekly(q, weeks) for q in ("eggs", "laid", "adults")
    )
    assert np.isnan(eggs).tolist() == [True, False, False, True]
    assert adults[1:3] == pytest.approx(equilibrium_adults(model, 25), rel=1e-6)
    assert laid[1] == pytest.approx(7 * eggs[1] * (rates(model, 25.0)[1] + 1 / 100), rel=1e-6)


@pytest.mark.parametrize("model", MODELS.values())
def test_the_steady_state_forgets_its_start(model, coast):
    celsius = coast[0]["temperature"].to_numpy()
    area = Populations(model, coast[0]["date"], [celsius], model.trapping)
    few, many = (area.steady_year(np.ones(len(celsius)), [365], start=n) for n in (1e-9, 50))
    assert (few > 0).all()
    np.testing.assert_allclose(few, many, rtol=1e-6)


@pytest.mark.parametrize(
    ("year", "celsius"),
    [
        ("2018", 5.0),
        ("2011", 18.0),
        ("2011", 33.0),
        pytest.param("2011", np.repeat([25.0, 18.5], [365, 900]), id="after the spin-up"),
    ],
)
def test_dying_out_is_said(year, celsius):
    with pytest.raises(DiesOut, match="dies out in this climate"):
        Population(MODELS[year], steady_weather(celsius, 1265))


def test_adults_cover_whole_weeks_and_use_no_later_weather(coast):
    weather = coast[0]
    adults = weekly_adults(MODELS["2018"], weather).set_index("week_start")["adults"]
    assert (adults.index[0], len(adults)) == (pd.Timestamp("2006-12-31"), 261)
    changed = weather.assign(
        temperature=weather["temperature"] - 3 * (weather["date"] >= "2010-01-03")
    )
    other = weekly_adults(MODELS["2018"], changed).set_index("week_start")["adults"]
    assert adults[adults != other].index[0] == pd.Timestamp("2010-01-03")


def test_weather_of_other_years_is_an_error(coast):
    with pytest.raises(UserError, match="cover the traps' weeks"):
        around(coast[0], ["2012-06-03"])


def test_a_constant_in_config_reaches_the_model():
    given = {"development": {"larvae": {"rho": 0.4176}}}
    constants = make_study({"study": "x", "capacity": {"model": given}}).get("capacity", "model")
    ratio = np.divide(rates(adult_model(constants, 0), 25.0), rates(MODELS["2018"], 25.0))
    assert ratio == pytest.approx([1, 1, 2, 1])


def test_loess_matches_r():
    table = pd.read_csv(REFERENCE / "loess.csv")
    smooth = loess(table["week"], table["value"], 0.08, 2)
    np.testing.assert_allclose(smooth, table["loess_direct"], rtol=1e-6)


def test_loess_keeps_a_parabola_across_gaps():
    weeks = np.flatnonzero(np.random.default_rng(0).random(200) < 0.6)
    np.testing.assert_allclose(
        loess(weeks, (weeks - 80) ** 2, 0.1, 2), (weeks - 80) ** 2, atol=1e-7
    )
