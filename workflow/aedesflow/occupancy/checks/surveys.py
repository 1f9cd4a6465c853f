"""New surveys of given states, in bulk: the fit checks draw thousands.

`states.draw_positives` draws from the same distribution, one site-week at a time. The simulators
keep to that one, so that a seed gives the same city in every release.
"""

import math

import numpy as np

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.numerics.compiled import compiled
from aedesflow.numerics.lanes import LANES, any_negative, exp, load, log, store, where_negative
from aedesflow.occupancy.likelihood.states import bounded
from aedesflow.occupancy.model.rates import Rates

# Past this, the chance that no trap is positive may be too small for a float.
_MOST_TRAPS = 1000
# Each site-week takes half of one of the generator's numbers.
_STEP = 2.0**-32


def draw_survey(
    infested: Booleans, traps: Integers, rates: Rates, generator: np.random.Generator
) -> Integers:
    """How many of each site-week's traps are positive."""
    detection = bounded(rates, traps.shape).detection
    if traps.max() > _MOST_TRAPS:
        return generator.binomial(traps * infested, detection).astype(np.int32)
    weeks, sites = traps.shape
    bits = generator.bit_generator.random_raw((weeks, math.ceil(sites / 2))).view(np.uint32)
    positive = np.empty(traps.shape, dtype=np.int32)
    scratch = np.zeros((3, math.ceil(sites / LANES) * LANES))
    _invert(infested, traps, np.broadcast_to(detection, traps.shape), bits, scratch, positive)
    return positive


@compiled
def _invert(
    infested: Booleans,
    traps: Integers,
    detection: Floats,
    bits: Integers,
    scratch: Floats,
    positive: Integers,
) -> None:
    """Add up the binomial's terms until they pass each site-week's uniform number."""
    weeks, sites = traps.shape
    tries, found, uniform = scratch[0], scratch[1], scratch[2]
    for week in range(weeks):
        for site in range(sites):
            tries[site] = traps[week, site] * infested[week, site]
            uniform[site] = (bits[week, site] + 0.5) * _STEP
        if week == 0 or detection.strides[0]:
            for site in range(sites):
                found[site] = detection[week, site]
        for at in range(0, sites, LANES):
            n, p = load(tries, at), load(found, at)
            # It is quicker to count whichever is rarer: positive traps, or empty ones.
            chance = where_negative(0.5 - p, 1 - p, p)
            odds, term = chance / (1 - chance), exp(n * log(1 - chance))
            surplus, count = term - load(uniform, at), 0.0 * n
            for k in range(_MOST_TRAPS):
                if not any_negative(surplus):
                    break
                count = where_negative(surplus, count + 1, count)
                term = term * (odds * (n - k) * (1 / (k + 1)))
                surplus = surplus + term
            store(tries, at, where_negative(0.5 - p, n - count, count))
        for site in range(sites):
            positive[week, site] = tries[site]
