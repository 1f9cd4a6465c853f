"""The weather known at the end of each week, as numbers that may foretell the city's level."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates, Floats
from aedesflow.core.weeks import WEEK, as_days

_WARM_ENOUGH = 24.0
_LEAD_WEEKS = 12
_FEWEST_DAYS = 4
_MOST_WEEKS_STALE = 2


def weather_terms(weather: pd.DataFrame | None, week_start: Dates) -> Floats:
    """(weeks, terms), centred, and scaled so that each one's effect has a standard normal prior.

    A week with no weather counts as usual, and a term that the last week lacks is left out.
    """
    if weather is None:
        return np.empty((len(week_start), 0))
    week = (as_days(weather["date"]) - week_start[0]) // WEEK
    weeks = range(-_LEAD_WEEKS, len(week_start))
    temperature = _weekly(weather, "temperature", "filled", week, weeks)
    # Cold slows the mosquito, and heat beyond a point does not speed it.
    warmth = -2 * np.log1p(np.exp((_WARM_ENOUGH - temperature) / 2))
    rain = np.log1p(_weekly(weather, "rain", "rain_filled", week, weeks).clip(lower=0))
    columns = [
        0.05 * warmth,
        0.12 * _faded(warmth, 2).shift(1),
        0.15 * rain,
        0.15 * rain.shift(1),
        0.10 * rain.shift(2),
        0.40 * _faded(rain, 4).shift(1),
    ]
    terms = np.column_stack(columns)[_LEAD_WEEKS:]
    terms = terms[:, np.isfinite(terms[-1])]
    return np.asarray(np.nan_to_num(terms - np.nanmean(terms, axis=0)))


def _weekly(weather: pd.DataFrame, name: str, filled: str, week: Floats, weeks: range) -> pd.Series:
    if name not in weather:
        return pd.Series(np.nan, index=weeks)
    daily = weather[name].astype(float)
    if filled in weather:
        # Gaps were filled from later days and other years, which a forecast can't know.
        daily = daily.mask(weather[filled].astype(bool))
    days = daily.groupby(week)
    means = days.mean().where(days.count() >= _FEWEST_DAYS)
    return means.reindex(weeks).ffill(limit=_MOST_WEEKS_STALE)


def _faded(weekly: pd.Series, half_life: float) -> pd.Series:
    return weekly.ewm(halflife=half_life).mean().where(weekly.notna())
