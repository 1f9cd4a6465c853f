"""The city's catch per trap in the coming weeks: its season, and how far it now is from that.

Models I and II can't give this: one has the same detection all year, the other a new one each week.
"""

from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Dates, Floats
from aedesflow.core.weeks import WEEK, fraction_of_year
from aedesflow.decisions.outlook.records import faded

# Added to a catch, so that a week with none has a logarithm.
HALF = 0.5
_WEEKS_FOR_A_SEASON = 52
_FEWEST_ERRORS, _MOST_ERRORS = 8, 104
_HALF_LIFE = 0.7
# Beyond this catch, a week's index is not made much surer by more mosquitoes.
_AMPLE_CATCH = 10


class CityForecast(NamedTuple):
    """A log-normal for each week ahead. The variance is NaN where the series is too short."""

    mean: Floats
    log_variance: Floats

    def interval(self) -> tuple[Floats, Floats]:
        median = self.mean * np.exp(-self.log_variance / 2)
        factor = np.exp(1.96 * np.sqrt(self.log_variance))
        return median / factor, median * factor


def forecast_city(count: Floats, exposure: Floats, first: Dates, horizons: int) -> CityForecast:
    """From the city's totals in unbroken weeks, the first of which starts on `first`.

    The variance is that of the errors made by the same forecast from earlier weeks. Errors of the
    fit itself would be too small, since a season fitted to few years foretells the next badly.
    """
    weeks, seen = len(count), np.flatnonzero(exposure)
    tau = fraction_of_year(first + np.arange(weeks + horizons) * WEEK)
    errors: list[list[tuple[float, float]]] = [[] for _ in range(horizons)]
    for known in seen[-_MOST_ERRORS - 1 : -1] + 1:
        made = _log_medians(count[:known], exposure[:known], tau[: known + horizons])
        for week in seen[(seen >= known) & (seen < known + horizons)]:
            expected = np.exp(made[week - known]) * exposure[week]
            error = np.log((count[week] + HALF) / (expected + HALF))
            errors[week - known].append((error**2, _weight(expected)))
    medians = np.exp(_log_medians(count, exposure, tau))
    counts = medians * exposure[seen[-horizons:]].max()
    variances = np.array(list(map(_variance, errors, counts)))
    return CityForecast(medians * np.exp(np.nan_to_num(variances) / 2), variances)


def _variance(errors: list[tuple[float, float]], count: Floats) -> float:
    """For a week that is to catch `count`, from past squared errors and their weights."""
    if len(errors) < _FEWEST_ERRORS:
        return np.nan
    squares, weights = np.array(errors).T
    # A small catch adds its counting noise to the usual error, and no more. Scaled up without
    # that bound, the errors of full weeks would lift the mean of an empty one above any catch.
    most = squares.mean() + 1 / _weight(count)
    return float(min((squares * weights).mean() / _weight(count), most))


def _weight(count: Floats) -> Floats:
    """How sure the logarithm of such a catch is."""
    return 1 / (1 / (count + HALF) + 1 / _AMPLE_CATCH)


def _log_medians(count: Floats, exposure: Floats, tau: Floats) -> Floats:
    """For the weeks that `tau` has beyond the totals. Under a year, the latest level lasts."""
    weeks, seen = len(count), exposure > 0
    log_catch = np.log((count + HALF) / np.where(seen, exposure, 1))
    weight = seen * _weight(count)
    seasonal = seen.sum() >= _WEEKS_FOR_A_SEASON
    terms = np.column_stack([np.ones_like(tau), np.cos(2 * np.pi * tau), np.sin(2 * np.pi * tau)])
    terms = terms if seasonal else terms[:, :1]
    root = np.sqrt(weight)
    season = terms @ np.linalg.lstsq(terms[:weeks] * root[:, None], log_catch * root)[0]
    # Pooled over recent weeks, so that a week with few results so far moves it little.
    usual = exposure * np.exp(season[:weeks])
    departure = np.log((faded(count, _HALF_LIFE) + HALF) / (faded(usual, _HALF_LIFE) + HALF))
    lasting = np.ones(len(tau) - weeks)
    for ahead in range(1, len(lasting) + 1):
        before, after = departure[:-ahead], (log_catch - season[:weeks])[ahead:]
        weights = weight[ahead:] * seen[:-ahead]
        if seasonal and (spread := weights @ before**2) > 0:
            lasting[ahead - 1] = np.clip(weights @ (before * after) / spread, 0, 1)
    return np.asarray(season[weeks:] + lasting * departure[-1])
