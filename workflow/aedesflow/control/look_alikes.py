"""Untreated traps and weeks that looked like the treated ones when their treatment began."""

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.control.expectation import Expectation
from aedesflow.control.reach import FIRST_WEEKS
from aedesflow.core.arrays import Floats, Integers

EACH = 20
_EARLIER_WEEKS = 3
_TREATED_LATELY_WEEKS = 8
# Below this, one expected count is as good as another.
_NEXT_TO_NONE = 0.1
_LEVEL_WEIGHT = 0.5
# The model errs in different ways at different times. So many weeks apart count as much as a
# catch that is e times as large.
_WEEKS_APART = 8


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
        """The log of each one's last catch over that to expect, apart from a constant."""
        to_come, last = self._looks[start, column, :2].T
        return np.asarray(last - to_come, dtype=float)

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
    """As (weeks, columns, looks): what a control team might go by, mostly on the log scale."""
    expected = expectation.ahead[0]
    seen = (expected > 0) & ~expectation.hidden
    # A week that was not seen is taken to be like those to come.
    count = np.where(seen, expectation.panel.count, to_come / FIRST_WEEKS)
    caught, due = (
        pd.DataFrame(_before(cells * seen, 1).T).groupby(district).sum().to_numpy()[district].T
        for cells in (count, expected)
    )
    level = pd.Series(expectation.level).ffill().shift().fillna(0).to_numpy()
    looks = [
        np.log(to_come + _NEXT_TO_NONE),
        np.log1p(_before(count, 1)),
        np.log1p((_before(count, 1 + _EARLIER_WEEKS) - _before(count, 1)) / _EARLIER_WEEKS),
        np.log1p(caught) - np.log1p(due),
        np.broadcast_to(_LEVEL_WEIGHT * level[:, None], count.shape),
        np.broadcast_to(np.arange(len(count))[:, None] / _WEEKS_APART, count.shape),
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
