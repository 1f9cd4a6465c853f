"""When the high season has usually begun, peaked and ended, from the weekly catches alone."""

from typing import Any, NamedTuple

import numpy as np

from aedesflow.core.arrays import Booleans, Floats
from aedesflow.core.weeks import WEEK, as_days, fraction_of_year
from aedesflow.numerics.division import ratio

WEEKS = 52
TAU = (np.arange(WEEKS) + 0.5) / WEEKS
# The sd of the smoother, and the farthest that a time of year may lie from a trapped week.
_BANDWIDTH = 2 / WEEKS
# A season's peak is this many times its trough, and above it by this many standard errors.
_LEAST_RATIO, _LEAST_ERRORS = 1.5, 4
# About the degrees of freedom that the smoother takes.
_CURVE_TERMS = 13


class Season(NamedTuple):
    # Days of the year. A southern summer begins on a later day than it ends.
    begins: int
    peaks: int
    ends: int
    years: float

    @property
    def weeks(self) -> Booleans:
        """Which of the year's 52 weeks are in it."""
        return np.asarray((TAU * 365 - self.begins) % 365 <= (self.ends - self.begins) % 365)


def usual_season(week_starts: Any, catch: Any, traps: Any) -> Season | None:
    """The weeks in which the usual catch per trap is nearer its peak than its trough.

    From the city's total `catch` and `traps` inspected in each week. None with under a year of
    weeks, with no clear season, or if it runs into a time of year that was never trapped.
    """
    seen = np.asarray(traps) > 0
    starts = as_days(week_starts)[seen]
    if not seen.any() or (span := (starts.max() - starts.min()) // WEEK + 1) < WEEKS:
        return None
    traps = np.asarray(traps, dtype=float)[seen]
    usual, variance = _by_time_of_year(fraction_of_year(starts), np.asarray(catch)[seen], traps)
    peak, trough = int(np.nanargmax(usual)), int(np.nanargmin(usual))
    rise, error = usual[peak] - usual[trough], np.sqrt(variance[peak] + variance[trough])
    if usual[peak] < _LEAST_RATIO * usual[trough] or rise <= _LEAST_ERRORS * error:
        return None
    first, last = run_about(usual >= usual[trough] + rise / 2, peak)
    if np.isnan(usual[[first - 1, (last + 1) % WEEKS]]).any():
        return None
    begins, peaks, ends = np.rint(TAU[[first, peak, last]] * 365).astype(int).tolist()
    return Season(begins - 3, peaks, ends + 3, float(span / WEEKS))


def run_about(chosen: Booleans, week: int) -> tuple[int, int]:
    """The first and last of the unbroken chosen weeks about one. They may cross New Year."""
    others = np.flatnonzero(~np.roll(chosen, -week))
    if not len(others):
        return 0, WEEKS - 1
    return int(week + others[-1] + 1) % WEEKS, int(week + others[0] - 1) % WEEKS


def weeks_between(first: int, last: int) -> Booleans:
    return np.asarray((np.arange(WEEKS) - first) % WEEKS <= (last - first) % WEEKS)


def _by_time_of_year(tau: Floats, catch: Floats, traps: Floats) -> tuple[Floats, Floats]:
    """The smoothed catch per trap in each week of the year, and its variance."""
    apart = np.abs((TAU[:, None] - tau + 0.5) % 1 - 0.5)
    # A week that has barely begun should not count as a whole one.
    weights = np.exp(-0.5 * (apart / _BANDWIDTH) ** 2) * np.minimum(traps, np.median(traps))
    weights /= weights.sum(axis=1, keepdims=True)
    usual = weights @ (catch / traps)
    poisson = usual[apart.argmin(axis=0)] / traps
    squares = (catch / traps - poisson * traps) ** 2
    # Weeks stray from the curve by more than Poisson counts would. The curve has used up some.
    inflation = np.nansum(ratio(squares, poisson)) / max(len(tau) - _CURVE_TERMS, 1)
    variance = weights**2 @ poisson * max(inflation, 1)
    return np.where(apart.min(axis=1) <= _BANDWIDTH, usual, np.nan), variance
