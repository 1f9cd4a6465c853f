"""Which lines of evidence count, when they agree, and the campaign in the life-stage model."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp

from aedesflow.capacity.ode.model import adult_model, egg_model, rates
from aedesflow.core.messages import Message
from aedesflow.decisions.campaign import START_DAYS, Campaign
from aedesflow.replication.timing.agreement import timing_tables
from aedesflow.replication.timing.life_stage import adult_days_averted, life_stage_line
from aedesflow.replication.timing.lines import Line
from aedesflow.replication.timing.occupancy_lines import model_line
from aedesflow.replication.timing.site_sizes import size_lines
from aedesflow.settings.declaration import declare
from aedesflow.settings.loading import make_study
from aedesflow.simulate.occupancy import simulate_city
from aedesflow.simulate.occupancy_export import export
from made_fits import true_fit

CAMPAIGN = Campaign(4, 0.2, 0.2)
STUDY = make_study({"study": "s"})
ADULTS = adult_model(STUDY.get("capacity", "model"), 0.01)
CELSIUS = 21 + 5 * np.cos(2 * np.pi * (np.arange(365) - 20) / 365)
CITY = simulate_city(model="I", sites=40, weeks=104, traps_per_site=4, starting_share=1)


def peaking(week, faults=(), grid=None, height=1, noise=0):
    """Starts within five weeks of the peak give 90% of it."""
    draws = 1 + height * np.cos(2 * np.pi * (np.arange(52) - week) / 52)
    draws = draws + np.random.default_rng(1).normal(0, noise, (200, 52))
    return Line(f"{week}", "x", faults, lambda _: draws, grid)


def whole_year(*lines, data=CITY.data):
    return timing_tables(lines, data, None)["windows"].set_index("goal").loc["whole year"]


@pytest.mark.parametrize(
    ("lines", "verdict", "weeks"),
    [
        ([peaking(10), peaking(13)], "agreed", [8, 15]),
        ([peaking(50), peaking(1)], "agreed", [48, 3]),
        ([peaking(10), peaking(13), peaking(30, ("poor fit",))], "agreed", [8, 15]),
        ([peaking(10), peaking(13), peaking(15, grid=270)], "agreed", [8, 15]),
        ([peaking(10), peaking(13), peaking(30, ("poor fit",), 270)], "agreed", [8, 15]),
        ([peaking(10), peaking(13), peaking(16, grid=270)], "sizes disagree", None),
        ([peaking(10), peaking(18)], "models disagree", None),
        ([peaking(10), peaking(13), peaking(36)], "models disagree", None),
        ([peaking(10), peaking(10, grid=270)], "too few models", None),
        ([peaking(10), peaking(10, ("turnover unshown",))], "too few models", None),
        ([peaking(10), peaking(10, height=0.01)], "too few models", None),
        ([peaking(10), peaking(10, noise=3)], "too few models", None),
        ([], "too few models", None),
    ],
)
def test_a_window_takes_two_models_that_count_and_no_dissent(lines, verdict, weeks):
    found = whole_year(*lines)
    assert found["verdict"] == verdict
    days = found[["good_from", "good_to"]].dropna().tolist()
    assert days == ([] if weeks is None else START_DAYS[weeks].tolist())


def test_under_a_year_there_is_no_window():
    found = whole_year(peaking(10), peaking(10), data=CITY.data.with_weeks(51))
    assert found["verdict"] == "thin data"


def test_the_high_season_is_the_studys_months_or_else_that_of_the_catches():
    lines = [Line(name, name, (), lambda counted: 1.0 * counted[None]) for name in "AB"]
    named = timing_tables(lines, CITY.data, [7])["windows"].iloc[0]
    assert named.tolist() == ["high season", "agreed", 183, 205]
    tables = timing_tables(lines, CITY.data, None)
    assert tables["windows"]["good_from"][0] == pytest.approx(tables["season"]["begins"][0], abs=1)
    level = replace(CITY.data, count=CITY.data.traps)
    tables = timing_tables(lines, level, None)
    assert tables["windows"]["verdict"][0] == tables["timing"]["why_not"][0] == "no season"


@pytest.mark.parametrize(
    ("warning", "p_value", "turnover", "faults"),
    [
        ("few_sites", 0.5, True, ()),
        ("not_converged", 0.5, True, ("not converged",)),
        ("few_sites", 0.04, False, ("poor fit", "turnover unshown")),
        ("few_weeks", 0.5, True, ("thin data",)),
    ],
)
def test_a_model_counts_only_if_it_fitted_and_turnover_is_shown(warning, p_value, turnover, faults):
    checks = {"statistic": ["closed_chi_square"], "variant": "inspected_only", "p_value": p_value}
    flags = [Message(f"warning.{warning}")]
    line = model_line(true_fit(CITY), flags, pd.DataFrame(checks), turnover, CAMPAIGN)
    assert line.faults == faults


@pytest.mark.slow
def test_smaller_squares_find_the_true_start_and_too_many_are_left_out():
    inspections = export(CITY)[0].astype({"trap": "str"}).assign(site=None)
    inspections["week_start"] = CITY.data.week_start[np.nonzero(CITY.inspected)[0]]
    grids = [{"grid_metres": 270}, {"grid_metres": 100, "max_site_weeks": 10}]
    models = [(declare("I"), True), (declare("II"), False)]
    one, two = size_lines(inspections, grids, models, CAMPAIGN, seed=1)
    assert (one.evidence, one.faults) == ("Model I, 270 m grid", ())
    assert two.faults == ("turnover unshown",)
    # Table 1's Model I favours the middle of March.
    assert one.averted(np.ones(52, dtype=bool)).argmax() == pytest.approx(10, abs=4)


def adults_by_scipy(model, start):
    """Each day's adult-days in the year from `start`, without the campaign and with it."""

    def change(time, state, treated):
        eggs, larvae, pupae, adults, _ = state
        celsius = np.interp(time % 365, np.arange(366), np.append(CELSIUS[-1], CELSIUS))
        laying, hatching, pupation, emergence = rates(model, celsius)
        room, death = max(1 - state[model.crowding_stage], 0), model.mortality
        killing = -np.log(0.8) / 7 * treated
        return [
            laying * (1 - 0.2 * treated) * adults * room - (hatching + death[0]) * eggs,
            hatching * eggs - (pupation + death[1]) * larvae,
            pupation * larvae - (emergence + death[2]) * pupae,
            emergence * pupae - (death[3] + model.trapping + killing) * adults,
            adults,
        ]

    def run(first, last, state, treated=0):
        days = np.arange(first, last + 1)
        options = {"args": (treated,), "rtol": 1e-6, "atol": 1e-8}
        return solve_ivp(change, (first, last), state, "LSODA", days, **options).y

    eve = start - 1
    steady = run(eve - 500, eve, np.full(5, 0.5))[:, -1]
    during = run(eve, eve + 28, steady, treated=1)
    treated = np.append(during[4], run(eve + 28, eve + 365, during[:, -1])[4, 1:])
    return np.diff(run(eve, eve + 365, steady)[4]), np.diff(treated)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("model", "week"), [(ADULTS, 0), (ADULTS, 50), (egg_model(STUDY.get("ovitraps", "model")), 30)]
)
def test_the_life_stage_campaign_equals_an_independent_solution(model, week):
    untreated, treated = adults_by_scipy(model, START_DAYS[week])
    expected = np.roll(untreated - treated, START_DAYS[week] - 1)
    averted = adult_days_averted(model, CELSIUS, CAMPAIGN)[week]
    assert averted == pytest.approx(expected, abs=0.005 * expected.max())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("celsius", "city", "weeks", "fault"),
    [
        (CELSIUS, {"explained": 0.6}, 52, None),
        (CELSIUS, {"explained": 0.4}, 52, "poor fit"),
        (CELSIUS, {"explained": np.nan}, 52, "poor fit"),
        (CELSIUS - 20, {"explained": 0.6}, 52, "poor fit"),
        (CELSIUS, {"explained": 0.6}, 40, "thin data"),
        (CELSIUS[:300], {"explained": 0.6}, 52, "thin data"),
        (np.full(365, 25.0), {"explained": 0.6}, 52, "any start"),
    ],
)
def test_when_the_life_stage_model_counts(celsius, city, weeks, fault):
    dates = pd.date_range("2021-01-01", periods=len(celsius))
    weather = pd.DataFrame({"date": dates, "temperature": celsius})
    estimates = pd.DataFrame([{"area": "(city)", "weeks": weeks, **city}])
    line = life_stage_line(ADULTS, weather, estimates, Campaign(52, 1, 1) if fault else CAMPAIGN)
    row = timing_tables([line], CITY.data, None)["timing"].iloc[-1]
    assert (row["counts"], row["why_not"].split("; ")[0]) == (int(not fault), fault or "")
