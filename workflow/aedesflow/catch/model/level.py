"""The city's level in the weeks to come, from its past, the season and the weather.

The level is a Gaussian process: a sum of parts, each with its own pattern in time. The patterns
were chosen on ten years of Porto Alegre; how large each part is, each study's own past says.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.linalg import cholesky, lapack, solve_triangular
from scipy.optimize import minimize

from aedesflow.catch.model.weather import weather_terms
from aedesflow.core.arrays import Booleans, Dates, Floats, Integers

_YEAR = 365.25 / 7
_MOST_WEEKS = 208
# A time of year counts as seen across a gap of up to this many weeks, such as a holiday.
_BRIDGED_WEEKS = 4.5
_UNKNOWN_MEAN_VARIANCE = 9.0
_HARMONICS = 0.15 ** np.arange(4)
# Of the log of each part's variance.
_PRIOR_SD = 0.6
# For each week ahead, how far a season that was never seen may turn the level.
_UNSEEN_TURN_SD = 0.12
# Sizes fitted to a short series flatter it. This guess counts as so many weeks of past errors.
_FIRST_WIDENING, _FIRST_WIDENING_WEEKS = 1.4, 26
_LEAST_WIDENING = 0.25
_LIKE_LEVELS = 1.0
_BLIND_VARIANCE = 4.0


class LevelForecast(NamedTuple):
    """A value for each horizon, and a `surprise` for each past week.

    That is the week's level less what the weeks before it foretold, in standard deviations. No
    forecast uses it.
    """

    mean: Floats
    variance: Floats
    unseen_season: Booleans
    surprise: Floats


def forecast_level(
    week_start: Dates,
    level: Floats,
    variance: Floats,
    weather: pd.DataFrame | None,
    horizons: int,
    convexity: float = 1.0,
) -> LevelForecast:
    """`level` is each week's, measured with `variance`, and NaN where nothing was inspected.

    A variance of v in the level adds as much to the catch as a rise of `convexity` * v / 2.
    """
    seen = np.flatnonzero(np.isfinite(level))
    targets = len(level) + np.arange(horizons)
    unseen = np.array([_never_seen(target, seen) for target in targets.tolist()])
    surprise = np.full(len(level), np.nan)
    if not len(seen):
        return LevelForecast(np.zeros(horizons), np.ones(horizons), unseen, surprise)
    seen = seen[-_MOST_WEEKS:]
    terms = weather_terms(weather, week_start)
    centre = level[seen].mean()
    known, noise = level[seen] - centre, np.diag(variance[seen])

    mean, spread, count = np.empty(horizons), np.empty(horizons), len(seen)
    weeks = np.concatenate([seen, targets])
    for without_season in np.unique(unseen):
        parts = _drifting_parts(weeks, seen[-1]) if without_season else _seasonal_parts(weeks)
        sizes = None
        for step in np.flatnonzero(unseen == without_season).tolist():
            # Each horizon has its own regression, on the weather of that many weeks before. The
            # weather since then is left to the parts, so their sizes are that horizon's too.
            then = terms[np.clip(weeks - step - 1, 0, len(terms) - 1)]
            fixed = _UNKNOWN_MEAN_VARIANCE + then @ then.T
            if sizes is None or terms.size:
                sizes = _sizes(
                    known, parts[:, :count, :count], fixed[:count, :count] + noise, sizes
                )
            covariance, target = np.tensordot(sizes, parts, 1) + fixed, count + step
            root = cholesky(covariance[:count, :count] + noise, lower=True)
            news = solve_triangular(root, known, lower=True)
            weights = solve_triangular(root, covariance[target, :count], lower=True)
            mean[step] = centre + weights @ news
            # A past week's error at this horizon is the news that came since its forecast.
            since = root * (seen[:, None] - seen <= step)
            error, claimed = since @ news, np.square(since).sum(axis=1)
            unlike = level[seen] - error - mean[step]
            spread[step] = covariance[target, target] - weights @ weights
            widening = _widening(error, claimed, variance[seen], unlike)
            spread[step] *= widening
            if step == 0:
                own = claimed - variance[seen]
                surprise[seen] = error / np.sqrt(widening * own + variance[seen])
    spread += unseen * (_UNSEEN_TURN_SD * np.arange(1, horizons + 1)) ** 2
    # Doubt about the log raises the mean catch. Not knowing the season is no reason for a rise.
    mean -= unseen * convexity * (spread - spread[0]) / 2
    return LevelForecast(mean, spread, unseen, surprise)


def _widening(error: Floats, claimed: Floats, noise: Floats, unlike: Floats) -> float:
    """How many times the variance that past forecasts `claimed` their errors really had.

    Both include the `noise` of measuring the level. A city can be steady at its peak and erratic in
    its trough, so a forecast counts less the more `unlike` the present one it was.
    """
    own = np.maximum(claimed - noise, 1e-3)
    weight = np.exp(-((unlike / _LIKE_LEVELS) ** 2) / 2) * (own / claimed) ** 2
    # The first forecasts knew nothing, not even the city's mean.
    weight *= claimed < _BLIND_VARIANCE
    total = _FIRST_WIDENING * _FIRST_WIDENING_WEEKS + weight @ ((error**2 - noise) / own)
    return max(_LEAST_WIDENING, float(total / (_FIRST_WIDENING_WEEKS + weight.sum())))


def _never_seen(target: int, seen: Integers) -> bool:
    """Whether earlier years have no inspection at the target's time of year."""
    earlier = seen[seen < target - _YEAR / 2]
    if not len(earlier):
        return True
    before, after = ((target - earlier) % _YEAR).min(), ((earlier - target) % _YEAR).min()
    return bool(min(before, after) > 0.5 and before + after > _BRIDGED_WEEKS)


def _short_parts(apart: Integers) -> list[Floats]:
    """Covariances of each week's own luck, and of spells with a half-life of three weeks."""
    return [0.15**2 * (apart == 0), 0.35**2 * 0.5 ** (apart / 3)]


def _seasonal_parts(weeks: Integers) -> Floats:
    """With a smooth departure from the season, and the season."""
    apart = np.arange(weeks[-1] - weeks[0] + 1)
    departure = 0.5**2 * (1 + apart / 5) * np.exp(-apart / 5)
    cycles = np.outer(apart / _YEAR, np.arange(1, len(_HARMONICS) + 1))
    season = np.cos(2 * np.pi * cycles) @ _HARMONICS
    return np.array([*_short_parts(apart), departure, season])[:, np.abs(weeks[:, None] - weeks)]


def _drifting_parts(weeks: Integers, last: int) -> Floats:
    """With a trend that dies away in about a month, and no usual level to return to."""

    def drift(apart: Integers) -> Floats:
        return np.asarray(0.4**2 * (apart + 4 * np.expm1(-apart / 4)))

    apart, since = np.abs(weeks[:, None] - weeks), drift(np.abs(weeks - last))
    return np.array([*_short_parts(apart), (since[:, None] + since - drift(apart)) / 2])


def _sizes(known: Floats, parts: Floats, fixed: Floats, near: Floats | None) -> Floats:
    """The factor on each part's variance, at the posterior mode."""
    flat = parts.reshape(len(parts), -1)

    def cost(logs: Floats) -> tuple[float, Floats]:
        root = cholesky(fixed + (np.exp(logs) @ flat).reshape(fixed.shape), lower=True)
        half = lapack.dpotri(root, lower=True)[0]
        inverse = half + half.T - np.diag(half.diagonal())
        weights = inverse @ known
        value = known @ weights + 2 * np.log(root.diagonal()).sum() + logs @ logs / _PRIOR_SD**2
        slope = np.exp(logs) * (flat @ (inverse - np.outer(weights, weights)).ravel())
        return value / 2, slope / 2 + logs / _PRIOR_SD**2

    start, bounds = np.zeros(len(parts)) if near is None else np.log(near), [(-8, 8)] * len(parts)
    found = minimize(cost, start, jac=True, bounds=bounds, options={"ftol": 1e-4})
    return np.asarray(np.exp(found.x))
