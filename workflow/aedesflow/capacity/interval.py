"""A 95% interval for a fitted scale, when neighbouring weeks miss the model the same way.

The residuals are taken as an AR(1) series plus independent sampling noise, with a spread that may
grow with the expected value. A year or two of weeks says little about those three things, and an
interval that plugs in their estimates is too short. So the estimate's error distribution is
averaged over a grid of them, each point weighted by its restricted likelihood.
"""

from itertools import product

import numpy as np
from scipy.optimize import brentq
from scipy.special import softmax, stdtr, stdtrit

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled_exactly

_CORRELATIONS = np.linspace(0.0, 0.95, 20)
_NOISE_SHARES = (0.0, 0.25, 0.5, 0.75)
_GRID = np.array(list(product(_CORRELATIONS, _NOISE_SHARES)))
# The spread is constant, as for counts, or in proportion to the expected value.
_POWERS = (0.0, 0.5, 1.0)
_UPPER = 0.975


def margin(weeks: Integers, residuals: Floats, per_unit: Floats, weights: Floats) -> float:
    """Half the interval for the estimate Σ weights × observed. `weeks` are rising week numbers."""
    freedom = len(weeks) - 1
    if freedom < 3:
        return np.nan
    size = np.abs(residuals).max()
    if size == 0:
        return 0.0
    # The floor keeps weeks in which the model expects nothing from counting as exact.
    level = np.maximum(per_unit / per_unit.mean(), 0) + 0.1
    gaps = np.diff(weeks, prepend=weeks[0]).astype(np.int64)
    results = [_score(gaps, residuals / size, per_unit, weights, level**p, _GRID) for p in _POWERS]
    likelihood, variance = np.concatenate(results).T
    share, error = softmax(likelihood), np.sqrt(variance)
    share, error = share[share > 1e-6], error[share > 1e-6]
    share, quantile = share / share.sum(), stdtrit(freedom, _UPPER)
    narrowest, widest = 0.99 * quantile * error.min(), 1.01 * quantile * error.max()
    # Taken back to a quantile, the mixture's tail is nearly a line in `half`, and soon solved.
    half = brentq(
        lambda half: stdtrit(freedom, share @ stdtr(freedom, -half / error)) + quantile,
        narrowest,
        widest,
        xtol=1e-9 * narrowest,
        rtol=1e-7,
    )
    return float(half * size)


@compiled_exactly
def _score(
    gaps: Integers, residuals: Floats, design: Floats, weights: Floats, spread: Floats, grid: Floats
) -> Floats:
    """Per grid point, the restricted log-likelihood (Kalman filter) and the estimate's variance."""
    scores = np.empty((len(grid), 2))
    freedom = len(gaps) - 1
    jacobian = 0.0
    for value in spread:
        jacobian += np.log(value)
    for point in range(len(grid)):
        correlation, noise = grid[point]
        signal = 1 - noise
        state_y = state_x = yy = xy = xx = log_determinant = earlier = variance = 0.0
        uncertainty, determinant = signal, 1.0
        for week in range(len(gaps)):
            memory = correlation if gaps[week] == 1 else correlation ** gaps[week]
            uncertainty = memory**2 * uncertainty + (1 - memory**2) * signal
            total = uncertainty + noise
            new_y = residuals[week] / spread[week] - memory * state_y
            new_x = design[week] / spread[week] - memory * state_x
            yy += new_y * new_y / total
            xy += new_x * new_y / total
            xx += new_x * new_x / total
            # One logarithm for many weeks: it would be most of this loop's time.
            determinant *= total
            if determinant < 1e-200 or week == freedom:
                log_determinant, determinant = log_determinant + np.log(determinant), 1.0
            state_y = memory * state_y + uncertainty / total * new_y
            state_x = memory * state_x + uncertainty / total * new_x
            uncertainty *= noise / total
            weight = weights[week] * spread[week]
            variance += weight * (weight + 2 * signal * memory * earlier)
            earlier = memory * earlier + weight
        squares = max(yy - xy * xy / xx, 1e-300)
        scores[point, 0] = (
            -(log_determinant + np.log(xx) + freedom * np.log(squares)) / 2 - jacobian
        )
        scores[point, 1] = variance * squares / freedom
    return scores
