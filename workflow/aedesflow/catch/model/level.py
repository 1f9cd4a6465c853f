"""The city's level in the weeks to come."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Dates, Floats
from aedesflow.core.weeks import WEEK, fraction_of_year


class LevelForecast(NamedTuple):
    """A value for each horizon."""

    mean: Floats
    variance: Floats
    unseen_season: Booleans


def forecast_level(
    week_start: Dates, level: Floats, variance: Floats, weather: pd.DataFrame | None, horizons: int
) -> LevelForecast:
    seen = np.flatnonzero(np.isfinite(level))
    ahead = np.arange(1, horizons + 1)
    tau = fraction_of_year(week_start[-1] + ahead * WEEK)
    apart = (tau[:, None] - fraction_of_year(week_start[seen])) % 1
    unseen = np.minimum(apart, 1 - apart).min(axis=1) > 0.6 / 52
    return LevelForecast(np.full(horizons, level[seen[-1]]), 0.05 + 0.06 * ahead, unseen)
