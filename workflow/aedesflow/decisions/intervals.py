"""95% intervals for rates and shares whose counts clump in some traps."""

import numpy as np
from scipy.special import betaincinv, gammaincinv

from aedesflow.core.arrays import Floats
from aedesflow.numerics.division import ratio

_LOW, _HIGH = 0.025, 0.975


def rate_interval(count: Floats, exposure: Floats, inflation: Floats) -> tuple[Floats, Floats]:
    """The exact Poisson interval, for a count whose variance is `inflation` times its mean."""
    clumps = count / inflation
    lower = np.where(count > 0, gammaincinv(clumps, _LOW), 0)
    upper = gammaincinv(clumps + 1, _HIGH)
    return ratio(inflation * lower, exposure), ratio(inflation * upper, exposure)


def share_interval(found: Floats, tried: Floats, inflation: Floats) -> tuple[Floats, Floats]:
    """Clopper and Pearson's interval, at the effective sample size."""
    hits, misses = found / inflation, (tried - found) / inflation
    return (
        np.where(hits > 0, betaincinv(hits, misses + 1, _LOW), 0),
        np.where(misses > 0, betaincinv(hits + 1, misses, _HIGH), 1),
    )
