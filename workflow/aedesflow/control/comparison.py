"""The catch of some traps over that to expect, corrected by the same at their look-alikes."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import gammainccinv, gammaincinv, ndtri

from aedesflow.control.catches import Catches
from aedesflow.control.expectation import Expectation
from aedesflow.control.look_alikes import LookAlikes
from aedesflow.core.arrays import Booleans, Floats, Integers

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
        self._expectation, self._alikes, self._treated = expectation, alikes, treated
        self._start, self._column = units["start"].to_numpy(), units["column"].to_numpy()
        self._other_start, self._other_column = alikes.of(self._start, self._column)
        # Treatments that began in one week and district may be one operation, listed trap by trap.
        lead = units.groupby("treatment")[["start", "column"]].transform("first").to_numpy()
        self._week, self._district = lead[:, 0], district[lead[:, 1]]
        self._operation = self._week * len(district) + self._district
        self._block = self._other_start // _BLOCK_WEEKS * len(district)
        self._block += district[self._other_column]

    def estimate(self, weeks: range) -> Estimate:
        """Over some weeks since the start, of which the first is 0."""
        followed, own, others = self._follow(weeks)
        known = Estimate(
            traps=int(followed.sum()), caught=own.counted.sum(), expected=own.expected.sum()
        )
        uncorrected, placebo = own.ratio(self._alikes.usual), others.ratio(self._alikes.usual)
        if not (uncorrected >= 0 and placebo > 0 and (response := others.response(placebo)) > 0):
            return known
        ratio = uncorrected / placebo
        other_error = self._errors(others, placebo).reshape(followed.sum(), -1)
        scale = self._as_placebos_vary(own, others, placebo, other_error, followed)
        if ratio > 0:
            error, groups = (
                self._errors(own, uncorrected),
                (self._operation, self._week, self._district),
            )
            as_treated_vary = max(_variance(error, group[followed]) for group in groups)
            scale = max(scale, min(ratio, 1) * as_treated_vary)
        scale += _variance(other_error.ravel(), self._block[followed].ravel())
        scale = scale / response**2 + self._of_level(weeks, own, followed)
        # Chance alone is in proportion to the catch, and the rest to its square: take the larger.
        lower, upper = interval(ratio, scale * max(1, ratio))
        lower /= self._unmatched_jump(own, others, followed)
        return known._replace(
            ratio=ratio,
            lower=lower,
            upper=upper,
            verdict=FEWER if upper < 1 else MORE if lower > 1 else CANNOT_TELL,
            uncorrected_ratio=uncorrected,
            placebo_ratio=placebo,
            smallest_effect=smallest_effect(scale),
        )

    def placebos(self, weeks: range) -> Floats:
        """The ratios of studies in which each trap gives way to one of its look-alikes.

        Each is found by one step from the ratio of them all.
        """
        followed, _, others = self._follow(weeks)
        placebo, shape = others.ratio(self._alikes.usual), self._block[followed].shape
        if not (placebo > 0 and (response := others.response(placebo)) > 0):
            return np.empty(0)
        drawn = np.random.default_rng(_SEED).integers(shape[1], size=(shape[0], PLACEBO_STUDIES))
        caught, due = (
            np.take_along_axis(each.reshape(shape), drawn, axis=1).sum(axis=0)
            for each in (others.caught(placebo), self._alikes.usual * others.due(placebo))
        )
        return np.asarray(placebo * (caught[due > 0] / due[due > 0]) ** (1 / response))

    def _follow(self, weeks: range) -> tuple[Booleans, Catches, Catches]:
        """Which traps can be judged in those weeks; their catches; and their look-alikes'."""
        follow = self._expectation.follow
        own = follow(self._start, self._column, weeks, self._treated)
        followed = np.asarray(own.expected.any(axis=1))
        others = self._other_start[followed].ravel(), self._other_column[followed].ravel()
        return followed, Catches(*(cells[followed] for cells in own)), follow(*others, weeks, False)

    def _unmatched_jump(self, own: Catches, others: Catches, followed: Booleans) -> float:
        """How many times further the traps had just jumped than their look-alikes, if at all.

        When all the sharpest rises are treated, no untreated trap shows how much of one lasts. If
        that part lasted in full, the ratio would be too high by this much.
        """
        jump = self._alikes.jump
        ours = jump(self._start[followed], self._column[followed])
        theirs = jump(self._other_start[followed].ravel(), self._other_column[followed].ravel())
        gap = np.average(ours, weights=own.due()) - np.average(theirs, weights=others.due())
        return float(np.exp(max(gap, 0)))

    def _errors(self, catches: Catches, ratio: float) -> Floats:
        """Each trap's, as a share of the whole catch."""
        caught = catches.caught(ratio)
        return np.asarray((caught - self._alikes.usual * catches.due(ratio)) / caught.sum())

    def _as_placebos_vary(
        self, own: Catches, others: Catches, placebo: float, error: Floats, followed: Booleans
    ) -> float:
        """The variance of the whole error, if each trap erred as its look-alikes do."""
        together, each, due = self._alikes.together, error.shape[1], own.due(placebo).sum()
        spread = each * np.sqrt(np.square(error).mean(axis=1))
        variance = (1 - together) * np.square(spread).sum()
        variance += together * np.square(_sums(spread, self._operation[followed])).sum()
        # The traps may have missed more inspections than their look-alikes.
        variance *= max(1, others.due(placebo).sum() / each / due)
        return float(max(variance, own.poisson_variance(placebo) / due**2))

    def _of_level(self, weeks: range, own: Catches, followed: Booleans) -> float:
        """The variance that comes from not knowing the city's level in those weeks."""
        variance = self._expectation.level_variance
        week = np.minimum(self._start[followed, None] + np.array(weeks), len(variance) - 1)
        due = Catches(*(cells.reshape(-1, 1) for cells in own)).due()
        return float(
            np.square(np.bincount(week.ravel(), due, len(variance)) / due.sum()) @ variance
        )


def interval(ratio: float, scale: float) -> tuple[float, float]:
    """95% limits for a ratio whose variance is `scale` times itself.

    They are Jeffreys's for a Poisson count of ratio / scale, and so hold when nothing was caught.
    """
    events = ratio / scale
    lower = gammaincinv(events + 0.5, _TAIL) if events > 0 else 0.0
    return float(scale * lower), float(scale * gammainccinv(events + 0.5, _TAIL))


def smallest_effect(scale: float) -> float:
    """NaN if not even a fall to nothing would be shown."""
    ratios = np.linspace(0, 1, 1001)
    unlucky = ratios + ndtri(_POWER) * np.sqrt(scale * ratios)
    shown = ratios[scale * gammainccinv(unlucky / scale + 0.5, _TAIL) < 1]
    return float(1 - shown[-1]) if len(shown) else np.nan


def _sums(values: Floats, group: Integers) -> Floats:
    return np.asarray(np.bincount(pd.factorize(group)[0], values))


def _variance(error: Floats, group: Integers) -> float:
    """Of the sum of errors that are independent only between groups."""
    sums = _sums(error, group)
    return float(np.square(sums).sum() * len(sums) / max(len(sums) - 1, 1))
