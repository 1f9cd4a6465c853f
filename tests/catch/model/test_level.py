import numpy as np
import pandas as pd
import pytest

from aedesflow.catch.model.level import forecast_level
from aedesflow.core.weeks import WEEK

START = np.datetime64("2019-01-06")


def look_ahead(level, weather=None):
    weeks = len(level)
    return forecast_level(START + np.arange(weeks) * WEEK, level, np.full(weeks, 0.01), weather, 4)


def season(weeks):
    return 2 * np.sin(2 * np.pi * np.arange(weeks) / 52.18)


def test_a_season_seen_twice_is_foretold():
    ahead = look_ahead(season(104))
    assert not ahead.unseen_season.any()
    assert ahead.mean == pytest.approx(season(108)[-4:], abs=0.1)


@pytest.mark.parametrize("weeks", [4, 20, 45])
def test_under_a_year_a_level_that_has_settled_stays(weeks):
    level = np.maximum(np.linspace(2, -6, weeks), -2) if weeks > 4 else np.full(weeks, -2.0)
    ahead = look_ahead(level)
    assert ahead.unseen_season.all()
    assert np.exp(ahead.mean + ahead.variance / 2) == pytest.approx(np.exp(-2), rel=0.15)


def test_a_winter_never_trapped_is_marked_and_brings_no_rise():
    level = -2 + 6 * np.sin(np.pi * (np.arange(87) % 52) / 35)
    level[35:52] = np.nan
    ahead = look_ahead(level)
    assert ahead.unseen_season.all()
    assert (ahead.mean + ahead.variance / 2 < level[-1]).all()


def test_limits_are_wider_at_the_time_of_year_when_past_errors_were_larger():
    level = np.random.default_rng(1).normal(season(208), np.where(season(208) < 0, 0.8, 0.1))
    peak, trough = look_ahead(level[:169]), look_ahead(level[:195])
    assert (trough.variance > 2 * peak.variance).all()


def rainy_city(weeks):
    """Its level falls in the week after rain, and does little else."""
    rng = np.random.default_rng(2)
    wet = rng.random(weeks) < 0.5
    days = pd.date_range(START, periods=7 * weeks)
    weather = pd.DataFrame({"date": days, "temperature": 25, "rain": np.repeat(30.0 * wet, 7)})
    return 0.1 * rng.standard_normal(weeks) - 1.5 * np.roll(wet, 1), weather


def test_limits_allow_for_the_weather_still_to_come():
    sd = np.sqrt(look_ahead(*rainy_city(150)).variance)
    # Next week's level follows rain that has fallen. Later ones are 0.75 up or down by a toss.
    assert sd[0] < 0.3
    assert sd[1:] == pytest.approx(0.75, rel=0.2)


def test_a_holiday_is_not_an_unseen_season():
    level = season(70)
    level[19:21] = np.nan
    assert not look_ahead(level).unseen_season.any()


def test_rain_that_moved_the_level_before_moves_its_forecast():
    rng = np.random.default_rng(1)
    wet = rng.random(80) < 0.3
    level = 0.1 * rng.standard_normal(80) - 0.5 * np.roll(wet, 1)

    def next_week(last_is_wet, filled=False):
        rain = np.repeat(10.0 * np.append(wet[:-1], last_is_wet), 7)
        days = pd.date_range(START, periods=len(rain))
        weather = pd.DataFrame({"date": days, "temperature": 25, "rain": rain})
        weather["rain_filled"] = filled & (days >= days[-7])
        return look_ahead(level, weather).mean[0]

    assert next_week(True) - next_week(False) == pytest.approx(-0.5, abs=0.1)
    assert next_week(True, filled=True) == next_week(False, filled=True)
