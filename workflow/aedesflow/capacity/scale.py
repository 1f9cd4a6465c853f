"""The capacity (K or C) that takes a model's weekly values per unit capacity to the observed ones.

Arrays have one value per week, in date order. Weeks may be absent, or NaN in any array.
"""

from math import isfinite
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import betaln, xlogy

from aedesflow.capacity.interval import margin
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import WEEK, as_days

# A life-stage model that explains less of the weekly catch is rough at best.
LEAST_EXPLAINED = 0.5


class ScaleFit(NamedTuple):
    scale: float
    lower: float  # of the 95% interval
    upper: float
    weeks: int
    sse: float  # against the series that was fitted
    mse: float
    explained: float  # 1 − SSE/SST of the observed series; negative if its mean does better


class CountFit(NamedTuple):
    scale: float
    lower: float
    upper: float
    size: float  # a count of mean m has variance m + m²/size


def best_scale(observed: Floats, per_unit: Floats) -> float:
    """The least-squares scale in closed form; NaN if the model expects nothing in these weeks."""
    products, squares = per_unit.dot(observed), per_unit.dot(per_unit)
    if not isfinite(products + squares):
        used = np.isfinite(observed) & np.isfinite(per_unit)
        products, squares = per_unit[used] @ observed[used], per_unit[used] @ per_unit[used]
    return float(products / squares) if squares > 0 else np.nan


def explained(observed: Floats, fitted: Floats) -> float:
    """1 − SSE/SST over the weeks that have both; NaN if the observations never vary."""
    used = np.isfinite(observed) & np.isfinite(fitted)
    if not used.any() or np.ptp(observed[used]) == 0:
        return np.nan
    return float(1 - np.mean((observed - fitted)[used] ** 2) / observed[used].var())


def fit_scale(week_starts: Any, observed: Any, per_unit: Any, smoothed: Any = None) -> ScaleFit:
    """Least squares, with an interval that respects the autocorrelation of weeks.

    With `smoothed`, that series is fitted, but the interval still comes from the raw residuals.
    """
    target = observed if smoothed is None else smoothed
    weeks, (observed, per_unit, target) = _complete(week_starts, observed, per_unit, target)
    scale = best_scale(target, per_unit)
    if np.isnan(scale):
        return ScaleFit(np.nan, np.nan, np.nan, len(weeks), np.nan, np.nan, np.nan)
    scale = max(scale, 0.0)
    fitted = scale * per_unit
    half = margin(weeks, observed - fitted, per_unit, per_unit / (per_unit @ per_unit))
    sse = float(np.sum((target - fitted) ** 2))
    lower, upper = _bounds(scale, half if observed.any() else np.nan)
    return ScaleFit(
        scale, lower, upper, len(weeks), sse, sse / len(weeks), explained(observed, fitted)
    )


def fit_counts(week_starts: Any, counts: Any, exposure: Any, per_unit: Any) -> CountFit:
    """Maximum likelihood for counts ~ negative binomial with mean scale × exposure × per_unit.

    `exposure` is the traps inspected. Weeks in which the model expects nothing are left out.
    """
    per_unit = np.where(np.multiply(exposure, per_unit) > 0, per_unit, np.nan)
    weeks, (counts, exposure, per_unit) = _complete(week_starts, counts, exposure, per_unit)
    if not counts.any():
        return CountFit(0.0 if len(weeks) else np.nan, np.nan, np.nan, np.nan)
    offset = exposure * per_unit
    # The score is positive at `lowest` and negative at `highest`, whatever the size.
    highest = np.log(np.max(counts / offset)) + 1e-6
    lowest = np.log(counts.sum() / (len(counts) * offset.max())) - 1e-6

    def scale_at(size: float) -> float:
        def score(log_scale: float) -> float:
            mean = np.exp(log_scale) * offset
            return float((counts - mean) @ (1 / (size + mean)))

        return float(np.exp(brentq(score, lowest, highest, xtol=1e-10)))

    def misfit(log_size: float) -> float:
        size = np.exp(log_size)
        mean = scale_at(size) * offset
        ways = -betaln(size, counts + 1) - np.log(size + counts)
        odds = xlogy(counts, mean / (size + mean)) - size * np.log1p(mean / size)
        return -float(np.sum(ways + odds))

    size = float(np.exp(minimize_scalar(misfit, bounds=(-7, 14), options={"xatol": 1e-4}).x))
    scale = scale_at(size)
    # At its solution the score equation makes the scale a weighted sum of the weekly indices.
    weights = exposure / (size + scale * offset)
    residuals = counts / exposure - scale * per_unit
    half = margin(weeks, residuals, per_unit, weights / (weights @ per_unit))
    return CountFit(scale, *_bounds(scale, half), size)


def _complete(week_starts: Any, *series: Any) -> tuple[Integers, Floats]:
    values = np.array(series, dtype=float)
    used = np.isfinite(values).all(axis=0)
    weeks = (as_days(week_starts)[used] - np.datetime64("1970-01-01")) // WEEK
    if (np.diff(weeks) <= 0).any():
        raise ValueError("weeks must be in order, and each given once")
    return weeks, np.ascontiguousarray(values[:, used])


def _bounds(scale: float, half: float) -> tuple[float, float]:
    return float(np.maximum(scale - half, 0.0)), scale + half
