"""The infested site-weeks that a campaign averts, on the yearly cycle that the rates settle into.

Rates are (52 weeks, sites), and row t governs the step from week t to week t + 1.
"""

from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.decisions.season import TAU as TAU
from aedesflow.decisions.season import WEEKS as WEEKS
from aedesflow.decisions.season import run_about
from aedesflow.occupancy.likelihood.filtering import step

_GOOD = 0.9
START_DAYS = np.rint(np.arange(WEEKS) * 365 / WEEKS).astype(int) + 1
# Row s holds the weeks s, s + 1, ... of the year that starts with week s.
_FOLLOWING = (np.arange(WEEKS)[:, None] + np.arange(WEEKS)) % WEEKS


class Campaign(NamedTuple):
    """For `weeks` weeks ε becomes ε + extinction (1 − ε), and γ becomes γ (1 − colonisation)."""

    weeks: int
    extinction: float = 0.0
    colonisation: float = 0.0


class Cycle:
    """Results are per site, for each week of the year as the start."""

    def __init__(self, colonisation: Floats, extinction: Floats) -> None:
        self.colonisation, self.extinction = np.broadcast_arrays(colonisation, extinction)
        # The share of a difference in infestation that is left a week later.
        self.carried = 1 - self.colonisation - self.extinction
        # A year maps ψ to aψ + b, whose fixed point is the cycle's start.
        from_empty = self._year(np.zeros(self.carried.shape[1]))[-1]
        self.infested = self._year(from_empty / (1 - self.carried.prod(axis=0)))[:-1]

    def total(self, counted: Booleans) -> float:
        """Infested weeks in a year with no campaign."""
        return float(self.infested.mean(axis=1) @ counted)

    def averted(self, campaign: Campaign, counted: Booleans) -> Floats:
        """Over those of the 52 weeks after the start that are `counted`."""
        treated, saved = self.infested, np.zeros(WEEKS)
        for elapsed in range(campaign.weeks):
            week = _FOLLOWING[:, elapsed]
            gain = self.colonisation[week] * (1 - campaign.colonisation)
            loss = 1 - (1 - self.extinction[week]) * (1 - campaign.extinction)
            treated = step(treated, gain, loss)
            gap = self.infested[(week + 1) % WEEKS] - treated
            saved += gap.mean(axis=1) * counted[(week + 1) % WEEKS]
        return np.asarray(saved + (gap * self._afterwards(campaign.weeks, counted)).mean(axis=1))

    def pulses(self) -> dict[str, Floats]:
        """Per unit added to extinction, or taken from colonisation, in one week."""
        lasting = 1 + self._afterwards(1, np.ones(WEEKS, dtype=bool))
        return {
            "extinction": (self.infested * lasting).mean(axis=1),
            "colonisation": ((1 - self.infested) * lasting).mean(axis=1),
        }

    def _year(self, start: Floats) -> Floats:
        infested = np.tile(start, (WEEKS + 1, 1))
        for week in range(WEEKS):
            infested[week + 1] = self.colonisation[week] + self.carried[week] * infested[week]
        return infested

    def _afterwards(self, elapsed: int, counted: Booleans) -> Floats:
        """What a unit gap, `elapsed` weeks after the start, adds up to in the rest of the year."""
        weeks = _FOLLOWING[:, elapsed:]
        left = np.cumprod(self.carried[weeks], axis=1)
        return np.asarray(np.einsum("swi,sw->si", left, 1.0 * counted[(weeks + 1) % WEEKS]))


def good_starts(averted: Floats) -> tuple[int, int] | None:
    """The ends of the run of weeks about the best that do nearly as well; None if all do."""
    good = averted >= _GOOD * averted.max()
    return None if good.all() or not good.any() else run_about(good, int(averted.argmax()))


def weeks_in(months: list[int] | None) -> Booleans:
    """The weeks of the cycle whose middle is in one of the months; all of them for None."""
    middles = np.datetime64("2001-01-01") + (TAU * 365).astype("timedelta64[D]")
    return np.isin(middles.astype("datetime64[M]").astype(int) % 12 + 1, months or range(1, 13))
