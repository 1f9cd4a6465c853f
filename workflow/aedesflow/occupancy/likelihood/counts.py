"""The part of the likelihood of counts that depends on the dispersion alone.

When m traps are positive and hold c mosquitoes in all, the negative binomial probabilities of all
the ways to share them sum to θᶜ (1 − θ)ᵐᵏ a(c, m), where a(c, m) is the coefficient of θᶜ in
((1 − θ)⁻ᵏ − 1)ᵐ. So site-week totals lose nothing that the traps' own counts hold about λ.
"""

import math

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled
from aedesflow.sites.site_weeks import SiteWeeks


class CatchShapes:
    def __init__(self, data: SiteWeeks) -> None:
        assert data.count is not None
        self._caught = data.positive > 0
        positive = data.positive[self._caught]
        pairs = np.stack([np.maximum(data.count[self._caught], positive), positive], axis=1)
        self._pairs, self._which, self._times = np.unique(
            pairs.astype(np.int64), axis=0, return_inverse=True, return_counts=True
        )

    def __call__(self, k: float) -> tuple[float, float]:
        """The sum of log a(c, m) over site-weeks, and its derivative in log k."""
        values, slopes = _log_shapes(self._pairs, k)
        return float(self._times @ values), float(self._times @ slopes)

    def of_cells(self, k: float) -> Floats:
        """log a(c, m) as (weeks, sites)."""
        cells = np.zeros(self._caught.shape)
        cells[self._caught] = _log_shapes(self._pairs, k)[0][self._which]
        return cells


@compiled
def _log_shapes(pairs: Integers, k: float) -> tuple[Floats, Floats]:
    """By (c + 1) a(c + 1, m) = (c + mk) a(c, m) + mk a(c, m − 1); pairs are sorted by c.

    Each m has a scale of its own, since a(c, m) spans more than a double does.
    """
    values, slopes = np.zeros(len(pairs)), np.zeros(len(pairs))
    most = pairs[:, 1].max() if len(pairs) else 0
    shape, slope, log_scale = np.zeros(most + 1), np.zeros(most + 1), np.zeros(most + 1)
    shape[0] = 1.0
    count = 0
    for pair in range(len(pairs)):
        while count < pairs[pair, 0]:
            for m in range(min(most, count + 1), 0, -1):
                if m == count + 1:
                    log_scale[m] = log_scale[m - 1]
                gap = log_scale[m - 1] - log_scale[m]
                link = 1.0 if gap == 0 else math.exp(gap)
                spread = m * k * (shape[m] + link * shape[m - 1])
                d_spread = spread + m * k * (slope[m] + link * slope[m - 1])
                shape[m] = (count * shape[m] + spread) / (count + 1)
                slope[m] = (count * slope[m] + d_spread) / (count + 1)
                if not 1e-100 < shape[m] < 1e100:
                    log_scale[m] += math.log(shape[m])
                    shape[m], slope[m] = 1.0, slope[m] / shape[m]
            shape[0] = 0.0
            count += 1
        m = pairs[pair, 1]
        values[pair], slopes[pair] = math.log(shape[m]) + log_scale[m], slope[m] / shape[m]
    return values, slopes
