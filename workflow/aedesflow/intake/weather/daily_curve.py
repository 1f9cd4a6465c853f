"""A day's mean temperature from a few readings that miss the night.

The readings are regressed on the daily curve of Parton and Logan (1981, Agricultural Meteorology
23: 205-216), with their constants for air at 1.5 m and a day of twelve hours.
"""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats

_SUNRISE, _DAYLIGHT = 6, 12
# The lag of the maximum, the rate of cooling at night, and the lag of the minimum.
_A, _B, _C = 1.86, 2.2, -0.17
# Readings at about the same height on the curve can't show its amplitude.
_LEAST_SPREAD = 0.02


def longest_gap(moments: pd.Series) -> float:
    """The hours between readings that a usual day leaves, round the clock."""
    times = _hours(moments).value_counts()
    usual = np.sort(times.index[times > times.max() / 2])
    return float(np.diff(usual, append=usual[0] + 24).max())


def curve_means(moments: pd.Series, values: pd.Series) -> pd.Series:
    """By day, the mean of the curve that is nearest to its readings. `moments` are local."""
    days = moments.dt.floor("D").rename("date")
    height = pd.Series(_curve(_hours(moments).to_numpy()), index=moments.index)
    height -= _curve(np.arange(0, 24, 0.1)).mean()
    apart = height - height.groupby(days).transform("mean")
    spread = (apart**2).groupby(days).sum().clip(lower=_LEAST_SPREAD)
    amplitude = (apart * values).groupby(days).sum() / spread
    return values.groupby(days).mean() - amplitude * height.groupby(days).mean()


def _hours(moments: pd.Series) -> pd.Series:
    return moments.dt.hour + moments.dt.minute / 60


def _curve(hours: Floats) -> Floats:
    """From 0 at the day's minimum to 1 at its maximum: a sine by day, and a decay by night."""
    since_minimum = (hours - _SUNRISE - _C) % 24
    of_day = np.minimum(since_minimum, _DAYLIGHT - _C)
    cooling = np.exp(-_B * (since_minimum - of_day) / (24 - _DAYLIGHT))
    return np.asarray(np.sin(np.pi * of_day / (_DAYLIGHT + 2 * _A)) * cooling)
