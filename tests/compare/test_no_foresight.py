"""Whatever happens after an origin, in the traps or the weather, changes no forecast from it."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from aedesflow.compare.baselines import forecast_baselines
from aedesflow.compare.known import covariates_as_known, weather_as_known
from aedesflow.compare.periods import first_weeks, periods
from aedesflow.compare.rolling import roll
from aedesflow.errors import UserError
from aedesflow.occupancy.engines.nuts import fit_nuts
from aedesflow.occupancy.model.bound import Model
from aedesflow.occupancy.model.covariates import gather
from aedesflow.results import write_table
from aedesflow.settings.declaration import Declaration
from aedesflow.sites.site_weeks import SiteWeeks
from cities import covariates_for, network

WEEKS, SITES, FITTED, ORIGIN = 22, 9, 12, 15


def two_futures():
    """The same city up to the origin, and another after it."""
    cities = [network(WEEKS, SITES, np.random.default_rng(seed)) for seed in (1, 2)]
    for name in ("traps", "positive", "count"):
        getattr(cities[1], name)[: ORIGIN + 1] = getattr(cities[0], name)[: ORIGIN + 1]
    return cities


def assert_only_later_forecasts_differ(one, other):
    shared = ORIGIN - FITTED + 2
    np.testing.assert_allclose(one[:shared], other[:shared], rtol=1e-10)
    assert np.abs(one[shared] - other[shared]).max() > 1e-5


@pytest.mark.slow
@pytest.mark.parametrize("counts", [False, True])
def test_a_model_sees_nothing_after_the_origin(counts):
    declaration = Declaration(
        "all",
        colonisation="neighbours + rain + nearby_catch(1)",
        extinction="lag(wet, 1) + recent_count(2)",
        detection="ar1(week) + (1|site) + (1|year) + recent_catch(2) + rain + lag(rain, 1, 3)",
        counts=counts,
    )
    data, changed = two_futures()
    covariates = covariates_for(data, np.random.default_rng(3)).assign(nearby_catch=800.0)
    other_weather = covariates.copy(deep=True)
    for name in ("rain", "wet"):
        other_weather[name][ORIGIN + 1 - WEEKS :] += 25
    fit = fit_nuts(Model(declaration, data.with_weeks(FITTED), covariates), 1, 10, 30)
    made = roll(fit, data, covariates, 4, 1)
    assert made["origin"][0] == data.week_start[FITTED - 1]
    for future in ((changed, covariates), (data, other_weather)):
        assert_only_later_forecasts_differ(made.to_numpy(), roll(fit, *future, 4, 1).to_numpy())


def test_a_baseline_sees_nothing_after_the_origin():
    one, other = (forecast_baselines(data, FITTED, 4) for data in two_futures())
    assert len(one) == 3
    for name in one:
        assert_only_later_forecasts_differ(one[name], other[name])


def test_a_gap_in_the_weather_is_not_filled_from_its_far_side():
    gap = [False, True, True, False]
    days = pd.DataFrame(
        {
            "temperature": [10.0, 20, 30, 40],
            "rain": [1.0, 5, 5, 2],
            "filled": gap,
            "rain_filled": gap,
        }
    )
    known = weather_as_known(days)
    assert known["temperature"].tolist() == [10, 10, 10, 40]
    assert known["rain"].tolist() == [1, 0, 0, 2]


def test_a_missing_covariate_takes_no_mean_of_later_weeks(tmp_path):
    data = network(6, 2, np.random.default_rng(1))
    rain = np.repeat([np.nan, 1, 3, 5, np.nan, 100], 7) / 7
    days = pd.DataFrame({"date": data.week_start[0] + np.arange(42), "rain": rain})
    write_table(days, tmp_path / "weather.csv")

    def gathered(weeks, fill):
        files = {"weather": tmp_path / "weather.csv"}
        return gather(Declaration("m", detection="rain"), weeks, results=files, fill=fill)

    known = covariates_as_known(gathered, data, 3, "mean")
    assert known["rain"].to_numpy() == pytest.approx([2, 1, 3, 5, 5, 100])


def test_the_first_weeks_keep_every_site_and_week():
    data = network(10, 4, np.random.default_rng(1))
    for cells in (data.traps, data.positive, data.count):
        cells[:7, 1] = cells[5] = 0
    again, early = SiteWeeks.from_table(first_weeks(data, 6)), data.with_weeks(6)
    assert again.sites == data.sites
    for name in ("week_start", "traps", "positive", "count"):
        np.testing.assert_array_equal(getattr(again, name), getattr(early, name))
    assert SiteWeeks.from_table(first_weeks(replace(data, count=None), 6)).count is None


@pytest.mark.parametrize(
    ("weeks", "settings", "starts"),
    [
        (260, {}, (156, 208)),
        (80, {}, (40, 60)),
        (80, {"validation_from": "2020-11-04", "test_from": "2020-12-12"}, (4, 9)),
    ],
)
def test_periods(weeks, settings, starts):
    found = periods(network(weeks, 5, np.random.default_rng(1)), settings)
    assert found == {"validation": starts, "test": (starts[1], weeks)}


@pytest.mark.parametrize(
    ("settings", "empty"),
    [
        ({"validation_from": "2019-01-01"}, "fitting"),
        ({"validation_from": "2022-03-01"}, "validation"),
        ({"validation_from": "2021-03-01", "test_from": "2030-01-01"}, "test"),
    ],
)
def test_an_empty_period_is_refused(settings, empty):
    with pytest.raises(UserError, match=f"left for {empty}.*compare.test_from"):
        periods(network(80, 5, np.random.default_rng(1)), settings)
