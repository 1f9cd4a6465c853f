"""Counts beside those to expect, compared in a way that one wild count can't sway.

A count y enters as 1 - exp(-y / s), where s is several times the count to expect. So ordinary
counts enter almost in proportion, rich and poor traps weigh about alike, and none passes 1.
"""

from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from aedesflow.core.arrays import Floats

_DAMPED_FROM = 4.0
_LOG_RATIOS = (-14.0, 14.0)
_NUDGE = 1.1


class Catches(NamedTuple):
    """Each as (traps, weeks), and 0 where nothing is known.

    Where a count had to be left out, `stand_in` is the count that was by then expected.
    `ordinary` is a count that would surprise nobody, and is never 0.
    """

    counted: Floats
    expected: Floats
    stand_in: Floats
    ordinary: Floats

    def caught(self, ratio: float = 1.0) -> Floats:
        """Each trap's damped counts, if the true catch is `ratio` times that expected."""
        return np.asarray(-np.expm1(-self.counted / self._scale(ratio)).sum(axis=1))

    def due(self, ratio: float = 1.0) -> Floats:
        """What `caught` would be on average, if counts had a geometric distribution."""
        one = -ratio * np.expm1(-1 / self._scale(ratio))
        return np.asarray((1 / (1 + one * self.stand_in) - 1 / (1 + one * self.expected)).sum(1))

    def poisson_variance(self, ratio: float) -> float:
        """Roughly that of the sum of `caught`, if counts varied by pure chance alone."""
        return float((ratio * self.expected * np.expm1(-1 / self._scale(ratio)) ** 2).sum())

    def ratio(self, usual: float) -> float:
        """That at which `caught` is `usual` times `due`; NaN if there is none."""

        def excess(log_ratio: float) -> float:
            ratio = np.exp(log_ratio)
            return float(self.caught(ratio).sum() - usual * self.due(ratio).sum())

        if not (usual > 0 and self.due().sum() > 0):
            return np.nan
        if not self.counted.any():
            return 0.0
        if not excess(_LOG_RATIOS[0]) > 0 > excess(_LOG_RATIOS[1]):
            return np.nan
        return float(np.exp(brentq(excess, *_LOG_RATIOS, xtol=1e-5)))

    def response(self, ratio: float) -> float:
        """By how many percent `caught` over `due` moves, when the catch moves by one."""
        low, high = (
            self.caught(at).sum() / self.due(at).sum() for at in (ratio * _NUDGE, ratio / _NUDGE)
        )
        return float(np.log(high / low) / np.log(_NUDGE**2))

    def _scale(self, ratio: float) -> Floats:
        return np.asarray(ratio * _DAMPED_FROM * self.ordinary)
