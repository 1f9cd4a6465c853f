"""The numbers that make one city's catches differ in kind from another's."""

import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from aedesflow.core.arrays import Floats

_NODES, _WEIGHTS = hermegauss(15)


class Constants(NamedTuple):
    """Standard deviations are of the log of the mean catch, and half-lives are in weeks.

    A count with mean m has the variance m + m² / size. `size` is for a mean of one, and is
    multiplied by `size_growth` each time that the mean is multiplied by ten. The `near`
    and `wide` effects are shared between neighbours: the first lasts, and the second has a lasting
    and a passing part. The defaults are where estimation starts, and what it leans on at first.

    `shared_luck` is the sd of the part of a trap's own week that its neighbours have too.

    With `crowding`, the mean catch grows with the effects only in a straight line once it is
    past about 1 / `crowding` a week.
    """

    size: float = 1.5
    lasting_sd: float = 0.7
    lasting_half_life: float = 100.0
    passing_sd: float = 0.55
    passing_half_life: float = 4.0
    near_sd: float = 0.35
    wide_lasting_sd: float = 0.3
    wide_passing_sd: float = 0.3
    wide_half_life: float = 4.0
    size_growth: float = 1.0
    crowding: float = 0.0
    shared_luck: float = 0.0

    @property
    def size_power(self) -> float:
        return math.log10(self.size_growth)

    def mean_at(self, effects: Floats) -> Floats:
        """The mean catch per week of exposure, at a sum of the level and the effects."""
        if not self.crowding:
            return np.asarray(np.exp(effects))
        return np.asarray(np.logaddexp(0, effects + np.log(self.crowding)) / self.crowding)

    def expected(self, mean: Floats, variance: Floats) -> Floats:
        """The same, averaged over a normal sum."""
        if not self.crowding:
            return np.asarray(np.exp(mean + variance / 2))
        effects = mean[:, None] + np.sqrt(variance)[:, None] * _NODES
        return np.asarray((self.mean_at(effects) * _WEIGHTS).sum(axis=1) / _WEIGHTS.sum())

    def size_at(self, mean: Floats) -> Floats:
        return np.asarray(self.size * mean**self.size_power)


def kept_share(half_life: float) -> float:
    """The share of an effect that is left a week later."""
    return float(0.5 ** (1 / half_life)) if half_life else 0.0
