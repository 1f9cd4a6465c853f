"""What each trap is expected to catch in a busy week of the months to come."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from aedesflow.core.arrays import Floats
from aedesflow.decisions.health.record import Record

# Far enough for a passing run of luck to have faded.
_WEEKS_AHEAD = 13
_YEAR, _BUSY = 52, 0.75
_NODES, _WEIGHTS = hermegauss(15)


class Expectation(NamedTuple):
    """The mean and variance of one inspection's count, for each column of the panel."""

    mean: Floats
    variance: Floats


def expect(record: Record) -> Expectation:
    state, exposure = record.state, record.panel.exposure[-_YEAR:]
    level = np.nanquantile(state.level[-_YEAR:], _BUSY)
    effects = state.effects(_WEEKS_AHEAD)
    sums = level + effects.mean[:, None] + np.sqrt(effects.variance)[:, None] * _NODES
    catch = np.median(exposure[exposure > 0]) * state.constants.mean_at(sums)
    square = catch + catch**2 * (1 + 1 / state.constants.size_at(catch))
    mean, mean_square = (np.average(each, axis=1, weights=_WEIGHTS) for each in (catch, square))
    return Expectation(mean, mean_square - mean**2)
