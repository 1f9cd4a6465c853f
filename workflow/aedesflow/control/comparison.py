"""The catch of some traps over that to expect, corrected by the same at their look-alikes."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import gammainccinv, gammaincinv, ndtri

from aedesflow.control.expectation import Expectation
from aedesflow.control.look_alikes import LookAlikes
from aedesflow.core.arrays import Floats, Integers

FEWER, MORE, CANNOT_TELL = "fewer", "more", "cannot tell"
PLACEBO_STUDIES = 200
_TAIL = 0.025
_POWER = 0.8
_BLOCK_WEEKS = 4
# The same data give the same files.
_SEED = 1


class Estimate(NamedTuple):
    """`smallest_effect` is the fall, as a share, that would be shown four times in five."""

    ratio: float = np.nan
    lower: float = np.nan
    upper: float = np.nan
    verdict: str = CANNOT_TELL
    uncorrected_ratio: float = np.nan
    placebo_ratio: float = np.nan
    smallest_effect: float = np.nan
    traps: int = 0
    caught: float = 0.0
    expected: float = 0.0


class Comparison:
    """`units` has a row for each trap: its `column`, its `start` and its `treatment`."""

    def __init__(
        self,
        units: pd.DataFrame,
        expectation: Expectation,
        alikes: LookAlikes,
        district: Integers,
        treated: bool = True,
    ) -> None:
        self._expectation, self._together, self._treated = expectation, alikes.together, treated
        self._own = start, column = units["start"].to_numpy(), units["column"].to_numpy()
        others = alikes.of(start, column)
        self._each, self._others = others[0].shape[1], (others[0].ravel(), others[1].ravel())
        self._weight, self._other_weight = alikes.weight(*self._own), alikes.weight(*self._others)
        # Treatments that began in one week and district may be one operation, listed trap by trap.
        lead = units.groupby("treatment")[["start", "column"]].transform("first").to_numpy()
        self._week, self._district = lead[:, 0], district[lead[:, 1]]
        self._operation = self._week * len(district) + self._district
        self._block = self._others[0] // _BLOCK_WEEKS * len(district) + district[self._others[1]]

    def estimate(self, weeks: range) -> Estimate:
        """Over some weeks since the start, of which the first is 0."""
        count, expected = self._expectation.follow(*self._own, weeks, self._treated)
        followed = expected.any(axis=1)
        known = Estimate(traps=int(followed.sum()), caught=count.sum(), expected=expected.sum())
        caught, due = self._weight * count.sum(axis=1), self._weight * expected.sum(axis=1)
        other_caught, other_due = self._of_look_alikes(weeks, followed)
        if min(due.sum(), other_caught.sum(), other_due.sum()) <= 0:
            return known
        uncorrected, placebo = caught.sum() / due.sum(), other_caught.sum() / other_due.sum()
        ratio = uncorrected / placebo
        # As shares of the whole, so that the errors' sum is the error of a ratio.
        other_error = (other_caught - placebo * other_due) / other_caught.sum()
        spread = np.sqrt(np.square(other_error).mean(axis=1)) * self._each
        spread *= np.sqrt(max(1, other_due.sum() / self._each / due.sum()))
        by_placebos = (1 - self._together) * np.square(spread).sum()
        by_placebos += self._together * np.square(_sums(spread, self._operation)).sum()
        by_counting = self._weight @ due / due.sum() ** 2 / placebo
        scale = max(by_placebos, by_counting) * max(1, ratio)
        if ratio > 0:
            error = ((caught - uncorrected * due) / caught.sum())[followed]
            groups = (self._operation, self._week, self._district)
            scale = max(scale, *(ratio * _variance(error, each[followed]) for each in groups))
        shared = _variance(other_error.ravel(), self._block) + self._of_level(weeks, expected)
        scale += shared * max(1, ratio)
        lower, upper = interval(ratio, scale)
        return known._replace(
            ratio=ratio,
            lower=lower,
            upper=upper,
            verdict=FEWER if upper < 1 else MORE if lower > 1 else CANNOT_TELL,
            uncorrected_ratio=uncorrected,
            placebo_ratio=placebo,
            smallest_effect=smallest_effect(scale / max(1, ratio)),
            expected=placebo * known.expected,
        )

    def placebos(self, weeks: range) -> Floats:
        """The ratios of studies in which each trap gives way to one of its look-alikes."""
        followed = self._expectation.follow(*self._own, weeks, self._treated)[1].any(axis=1)
        caught, due = self._of_look_alikes(weeks, followed)
        if not due.any():
            return np.empty(0)
        drawn = np.random.default_rng(_SEED).integers(self._each, size=(len(due), PLACEBO_STUDIES))
        caught, due = (np.take_along_axis(each, drawn, 1).sum(axis=0) for each in (caught, due))
        return np.asarray(caught[due > 0] / due[due > 0])

    def _of_look_alikes(self, weeks: range, followed: Floats) -> tuple[Floats, Floats]:
        """Their weighted counts and those to expect, as (traps, look-alikes)."""
        caught, due = (
            (self._other_weight * cells.sum(axis=1)).reshape(len(followed), self._each)
            for cells in self._expectation.follow(*self._others, weeks, False)
        )
        return caught * followed[:, None], due * followed[:, None]

    def _of_level(self, weeks: range, expected: Floats) -> float:
        """The variance that comes from not knowing the city's level in those weeks."""
        variance, due = self._expectation.level_variance, self._weight[:, None] * expected
        week = np.minimum(self._own[0][:, None] + np.array(weeks), len(variance) - 1)
        share = np.bincount(week.ravel(), due.ravel(), len(variance)) / due.sum()
        return float(np.square(share) @ variance)


def interval(ratio: float, scale: float) -> tuple[float, float]:
    """95% limits for a ratio whose variance is `scale` times itself.

    They are Garwood's for a Poisson count of ratio / scale, and so hold when nothing was caught.
    """
    events = ratio / scale
    lower = gammaincinv(events, _TAIL) if events > 0 else 0.0
    return float(scale * lower), float(scale * gammainccinv(events + 1, _TAIL))


def smallest_effect(scale: float) -> float:
    """NaN if not even a fall to nothing would be shown."""
    ratios = np.linspace(0, 1, 1001)
    unlucky = ratios + ndtri(_POWER) * np.sqrt(scale * ratios)
    shown = ratios[scale * gammainccinv(unlucky / scale + 1, _TAIL) < 1]
    return float(1 - shown[-1]) if len(shown) else np.nan


def _sums(values: Floats, group: Integers) -> Floats:
    return np.asarray(np.bincount(pd.factorize(group)[0], values))


def _variance(error: Floats, group: Integers) -> float:
    """Of the sum of errors that are independent only between groups."""
    sums = _sums(error, group)
    return float(np.square(sums).sum() * len(sums) / max(len(sums) - 1, 1))
