"""The numbers that make one city's catches differ in kind from another's."""

import math
from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Floats


class Constants(NamedTuple):
    """Standard deviations are of the log of the mean catch, and half-lives are in weeks.

    A count with mean m has the variance m + m² / size. `size` is for a trap that is expected to
    catch one, and is multiplied by `size_growth` where ten times as many are expected. The `near`
    and `wide` effects are shared between neighbours: the first lasts, and the second has a lasting
    and a passing part. The defaults are where estimation starts, and what it leans on at first.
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

    @property
    def size_power(self) -> float:
        return math.log10(self.size_growth)

    def size_at(self, expected: Floats) -> Floats:
        return np.asarray(self.size * expected**self.size_power)


def kept_share(half_life: float) -> float:
    """The share of an effect that is left a week later."""
    return float(0.5 ** (1 / half_life))
