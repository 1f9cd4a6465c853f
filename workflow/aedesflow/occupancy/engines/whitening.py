"""A change of coordinates under which the posterior is near a standard normal.

It has three layers, and preconditioning.py fits them. Any values give the same posterior.

1. Each coordinate is shifted, stretched and skewed on its own.
2. A linear map. Weekly and site effects are nearly independent given the few shared parameters,
   so its matrix is an arrowhead, and costs time in proportion to the number of effects. Successive
   weeks share their sites' states, so a week's effect also moves with the next one.
3. The other parameters follow each season's cosine and sine. They depend on those linearly, and
   so not linearly on the season's own coordinates (see priors.py).
"""

import math
from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_sums
from aedesflow.occupancy.engines.mode import Density
from aedesflow.occupancy.model.priors import season_slopes, season_stretch

# A skewed coordinate bends over about this many sds, and is straight beyond.
BEND = 2.0
# The rows of `Whitening.own`.
SHIFT, STRETCH, SKEW, SCALE, NEXT, MODE, ROWS = range(7)
# A Whitening as a plain tuple, which is the only kind that numba unpacks into a call.
type _Arrays = tuple[Floats, Integers, Floats, Integers, Floats, Floats]


class Whitening(NamedTuple):
    """Layer 2 is own[MODE] + own[SCALE] · x + own[NEXT] · (the next x) + loadingsᵀ · x[shared].

    In layer 3 each row of `seasons` is a core, and the cosine and sine at the mode; `starts` are
    their places, and `followers` is (seasons, 2, size), with 0 at each season up to its own.
    """

    own: Floats
    shared: Integers
    loadings: Floats
    starts: Integers
    seasons: Floats
    followers: Floats

    def free(self, white: Floats) -> Floats:
        """For any number of draws, as (..., size)."""
        rows = np.ascontiguousarray(white).reshape(-1, white.shape[-1])
        result = np.empty_like(rows)
        _all_to_free(self[:], rows, result)
        return result.reshape(white.shape)


class WhiteDensity:
    """The log posterior of the white coordinates and its gradient. One for each thread."""

    def __init__(self, density: Density, whitening: Whitening) -> None:
        self._density, self._whitening = density, whitening
        self._free, self._gradient = np.empty((2, whitening.own.shape[1]))

    def __call__(self, white: Floats) -> tuple[float, Floats]:
        value = _to_free(*self._whitening, white, self._free)
        value += self._density.into(self._free, self._gradient)
        return value, _to_white(*self._whitening, white, self._free, self._gradient)

    def with_normal_gradient(self, white: Floats) -> tuple[float, Floats]:
        """The true value, with the gradient of a standard normal in place of the true one.

        A gradient only steers a sampler's proposals. The value decides which are accepted, so the
        posterior is the same.
        """
        value = _to_free(*self._whitening, white, self._free)
        return value + self._density.into(self._free, None), -white


@compiled_sums
def _to_free(
    own: Floats,
    shared: Integers,
    loadings: Floats,
    starts: Integers,
    seasons: Floats,
    followers: Floats,
    white: Floats,
    free: Floats,
) -> float:
    """Returns the log of the Jacobian determinant, up to a constant."""
    size = len(white)
    skewed, slopes = np.empty(size), np.empty(size)
    for i in range(size):
        reach = math.sqrt(white[i] ** 2 + BEND**2)
        skewed[i] = own[SHIFT, i] + own[STRETCH, i] * (white[i] + own[SKEW, i] * (reach - BEND))
        slopes[i] = 1 + own[SKEW, i] * white[i] / reach
        free[i] = own[MODE, i] + own[SCALE, i] * skewed[i]
    for i in range(size - 1):
        free[i] += own[NEXT, i] * skewed[i + 1]
    for row in range(len(shared)):
        weight = skewed[shared[row]]
        for i in range(size):
            free[i] += weight * loadings[row, i]
    for row in range(len(starts)):
        u, v = free[starts[row]], free[starts[row] + 1]
        stretch = season_stretch(seasons[row, 0], u, v)[0]
        cos, sin = stretch * u - seasons[row, 1], stretch * v - seasons[row, 2]
        for i in range(size):
            free[i] += cos * followers[row, 0, i] + sin * followers[row, 1, i]
    return _log_product(slopes)


@compiled_sums
def _log_product(slopes: Floats) -> float:
    """Slopes lie near 1, so a product of some hundreds can't underflow."""
    total = 0.0
    for first in range(0, len(slopes), 256):
        total += math.log(slopes[first : first + 256].prod())
    return total


@compiled_sums
def _to_white(
    own: Floats,
    shared: Integers,
    loadings: Floats,
    starts: Integers,
    seasons: Floats,
    followers: Floats,
    white: Floats,
    free: Floats,
    gradient: Floats,
) -> Floats:
    """From the gradient in `free`, which is used up."""
    size = len(white)
    for row in range(len(starts) - 1, -1, -1):
        at, d_cos, d_sin = starts[row], 0.0, 0.0
        for i in range(size):
            d_cos += followers[row, 0, i] * gradient[i]
            d_sin += followers[row, 1, i] * gradient[i]
        d_u, d_v = season_slopes(seasons[row, 0], free[at], free[at + 1], d_cos, d_sin)
        gradient[at] += d_u
        gradient[at + 1] += d_v
    result: Floats = own[SCALE] * gradient
    for i in range(size - 1):
        result[i + 1] += own[NEXT, i] * gradient[i]
    for row in range(len(shared)):
        total = 0.0
        for i in range(size):
            total += loadings[row, i] * gradient[i]
        result[shared[row]] += total
    for i in range(size):
        inverse = 1 / math.sqrt(white[i] ** 2 + BEND**2)
        slope = 1 + own[SKEW, i] * white[i] * inverse
        result[i] *= own[STRETCH, i] * slope
        result[i] += own[SKEW, i] * BEND**2 * inverse**3 / slope
    return result


@compiled
def _all_to_free(arrays: _Arrays, white: Floats, free: Floats) -> None:
    for row in range(len(white)):
        _to_free(*arrays, white[row], free[row])
