"""Untreated traps and weeks that looked like the treated ones when their treatment began."""

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.control.expectation import Expectation
from aedesflow.control.reach import FIRST_WEEKS
from aedesflow.core.arrays import Floats, Integers

EACH = 20
_RECENT_WEEKS = 4
_TREATED_LATELY_WEEKS = 8
# Below this, one expected count is as good as another.
_NEXT_TO_NONE = 0.1
# The model errs most after a surprise, so look-alikes must be nearest in that.
_LAST_WEIGHT, _RECENT_WEIGHT = 3, 2
# It also errs in different ways at different times. So many weeks apart count as much as an
# expected catch that is e times as large.
_WEEKS_APART = 16


class LookAlikes:
    """It also measures two things on all the untreated traps.

    `usual` is their damped catch over that due, and `together` the correlation between the errors
    of those in one district.
    """

    def __init__(self, expectation: Expectation, district: Integers) -> None:
        to_come = expectation.ahead[:FIRST_WEEKS].sum(axis=0)
        self._looks = _looks(expectation, to_come, district)
        self._start, self._column = np.nonzero(expectation.clear & (to_come > 0))
        points = self._looks[self._start, self._column]
        self._tree = KDTree(points, balanced_tree=False, compact_nodes=False)
        untreated = expectation.follow(self._start, self._column, range(FIRST_WEEKS), False)
        caught, due = untreated.caught(), untreated.due()
        self.usual = float(caught.sum() / due.sum()) if due.sum() > 0 else 0.0
        group = self._start * len(district) + district[self._column]
        self.together = _correlation(caught - self.usual * due, group)

    def jump(self, start: Integers, column: Integers) -> Floats:
        """The log of each one's last catch over what had been expected of it."""
        return np.asarray(self._looks[start, column, 1] / _LAST_WEIGHT, dtype=float)

    def of(self, start: Integers, column: Integers) -> tuple[Integers, Integers]:
        """The starts and columns of each one's look-alikes, as (traps, EACH) or narrower.

        None is the trap itself in about the same weeks, if it was untreated.
        """
        spare = 2 * FIRST_WEEKS - 1
        wanted = min(EACH + spare, len(self._start))
        if wanted <= spare:
            return np.empty((len(start), 0), dtype=int), np.empty((len(start), 0), dtype=int)
        found = self._tree.query(self._looks[start, column], k=wanted, eps=0.2)[1]
        itself = self._column[found] == column[:, None]
        itself &= np.abs(self._start[found] - start[:, None]) < FIRST_WEEKS
        others = np.argsort(itself, axis=1, kind="stable")[:, : wanted - spare]
        found = np.take_along_axis(found, others, axis=1)
        return self._start[found], self._column[found]


def _looks(expectation: Expectation, to_come: Floats, district: Integers) -> Floats:
    """As (weeks, columns, looks): what the model's error may depend on, mostly on the log scale."""
    seen = (expectation.ahead[0] > 0) & ~expectation.hidden
    both = expectation.panel.count * seen, expectation.ahead[0] * seen
    districts = [
        pd.DataFrame(cells.T).groupby(district).sum().to_numpy()[district].T for cells in both
    ]

    def surprise(count: Floats, expected: Floats, weeks: int) -> Floats:
        """The catch of the weeks before, over what had been expected of those same weeks."""
        few = 2 * expectation.small_catch
        return np.asarray(np.log((_before(count, weeks) + few) / (_before(expected, weeks) + few)))

    looks = [
        np.log(to_come + _NEXT_TO_NONE),
        _LAST_WEIGHT * surprise(*both, 1),
        _RECENT_WEIGHT * surprise(*both, _RECENT_WEEKS),
        surprise(districts[0], districts[1], 1),
        np.broadcast_to(np.arange(len(seen))[:, None] / _WEEKS_APART, seen.shape),
        1.0 * (_before(1.0 * expectation.hidden, _TREATED_LATELY_WEEKS) > 0),
    ]
    return np.stack(looks, axis=-1, dtype=np.float32)


def _before(cells: Floats, weeks: int) -> Floats:
    """The sum over so many weeks before each."""
    total = np.zeros(cells.shape)
    for back in range(1, weeks + 1):
        total[back:] += cells[:-back]
    return total


def _correlation(error: Floats, group: Integers) -> float:
    """Between two errors of one group."""
    group = pd.factorize(group)[0]
    sizes, squares = np.bincount(group), np.square(error)
    products = np.square(np.bincount(group, error)).sum() - squares.sum()
    most = (sizes[group] - 1) @ squares
    return float(np.clip(products / most, 0, 1)) if most > 0 else 0.0
