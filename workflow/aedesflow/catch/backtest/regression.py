"""The model's hardest rival: a logistic regression of a catch on what was known weeks before.

An excess is the log of a catch over what an average trap would have caught, as old weeks fade.
"""

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.optimize import minimize
from scipy.special import expit

from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import fraction_of_year

_HALF_LIVES = (3.0, 26.0)
_CITY_HALF_LIVES = (0.5, 3.0)
# A trap's neighbours stand in its own square or the eight around it. There are two sizes.
_SQUARE_METRES = (250.0, 1500.0)
# Added to both sides of an excess, so that a short record says little.
_PRIOR_CATCH = 2.0
_YEAR = 52
_TRAINING_WEEKS = 3 * _YEAR
_MOST_ROWS = 60_000
_REFIT_WEEKS = 4
# Traps share their week's luck, so the city's terms are held back as if fitted to few of them.
_TRAPS_WORTH_A_WEEK = 50


class Regression:
    """One regression for each horizon. Ask for origins in rising order."""

    def __init__(self, panel: Panel) -> None:
        self._panel = panel
        self._excess = np.stack(list(_excesses(panel)), axis=-1)
        self._city = _city_log_odds(panel)
        angle = 2 * np.pi * fraction_of_year(panel.week_start)
        self._season = np.column_stack([np.cos(angle), np.sin(angle)])
        self._fits: dict[int, tuple[int, Floats]] = {}

    def chance_positive(self, origin: int, horizon: int, exposure: Floats) -> Floats:
        """For each trap, `horizon` weeks after the first `origin` weeks."""
        fitted_at, slopes = self._fits.get(horizon, (0, None))
        if slopes is None or origin >= fitted_at + _REFIT_WEEKS:
            slopes = self._fit(origin, horizon, slopes)
            self._fits[horizon] = origin, slopes
        trap = np.arange(len(exposure))
        week = np.full(len(trap), origin - 1 + horizon)
        terms, offset = self._terms(week, trap, horizon, exposure)
        return np.asarray(expit(offset + terms @ slopes))

    def _terms(
        self, week: Integers, trap: Integers, horizon: int, exposure: Floats
    ) -> tuple[Floats, Floats]:
        """With all slopes at 0, every trap gets the city's latest share of positives."""
        known = week - horizon
        latest, recent = self._city[known].T
        city = [self._season[week], np.ones(len(week)), latest, latest - recent]
        effort = np.log(np.where(exposure > 0, exposure, 1))
        return np.column_stack([*city, effort, self._excess[known, trap]]), latest

    def _fit(self, origin: int, horizon: int, start: Floats | None) -> Floats:
        panel = self._panel
        first = max(origin - _TRAINING_WEEKS, horizon)
        week, trap = np.nonzero(panel.exposure[first:origin])
        weeks = len(np.unique(week))
        if len(week) > _MOST_ROWS:
            kept = np.sort(np.random.default_rng(origin).choice(len(week), _MOST_ROWS, False))
            week, trap = week[kept], trap[kept]
        week += first
        terms, offset = self._terms(week, trap, horizon, panel.exposure[week, trap])
        penalty = np.ones(terms.shape[1])
        penalty[[0, 1, 3, 4]] += len(week) / max(weeks, 1) / _TRAPS_WORTH_A_WEEK
        if origin < _YEAR:
            # Part of a year tells nothing of the rest, and a curve through it runs away.
            terms[:, :2] = 0
        return logistic_fit(terms, offset, panel.count[week, trap] > 0, penalty, start)


def logistic_fit(
    terms: Floats, offset: Floats, positive: Floats, penalty: Floats, start: Floats | None = None
) -> Floats:
    """The likeliest slopes, under normal priors about 0 whose precisions are `penalty`."""

    def loss(slopes: Floats) -> tuple[float, Floats]:
        log_odds = offset + terms @ slopes
        value = np.logaddexp(0, log_odds).sum() - positive @ log_odds + penalty @ slopes**2 / 2
        return value, (expit(log_odds) - positive) @ terms + penalty * slopes

    def curvature(slopes: Floats) -> Floats:
        chance = expit(offset + terms @ slopes)
        return np.asarray((terms.T * (chance * (1 - chance))) @ terms + np.diag(penalty))

    start = np.zeros(len(penalty)) if start is None else start
    found = minimize(loss, start, jac=True, hess=curvature, method="trust-exact", tol=0.01)
    return np.asarray(found.x)


def _faded(values: Floats, half_life: float) -> Floats:
    sums, kept = np.array(values, dtype=np.float32), 0.5 ** (1 / half_life)
    for week in range(1, len(sums)):
        sums[week] += kept * sums[week - 1]
    return sums


def _city_log_odds(panel: Panel) -> Floats:
    """Of a catch, as (weeks, half-lives). It stands still in weeks with no inspection."""
    inspected = (panel.exposure > 0).sum(axis=1)
    positive = (panel.count > 0).sum(axis=1)
    worked = inspected > 0
    sides = np.column_stack([positive, inspected - positive])[worked]
    log_odds = [np.log(_faded(sides, life) + 0.5) @ [1, -1] for life in _CITY_HALF_LIVES]
    return np.asarray(np.pad(np.column_stack(log_odds), ((1, 0), (0, 0)))[worked.cumsum()])


def _excesses(panel: Panel) -> Iterator[Floats]:
    """Each as (weeks, traps): of positive weeks, of counts, and of the neighbours' counts."""
    blocks = [_squares(panel.x, panel.y, metres) for metres in _SQUARE_METRES]
    effort = panel.exposure.sum(axis=1, keepdims=True)
    # The log of a count, so that one wild catch does not rule a trap's record.
    for catch, pooled in ((panel.count > 0, []), (np.log1p(panel.count), blocks)):
        average = catch.sum(axis=1, keepdims=True) / np.where(effort > 0, effort, 1)
        for half_life in _HALF_LIVES:
            sides = _faded(catch, half_life), _faded(average * panel.exposure, half_life)
            yield _log_ratio(*sides)
            for inside, around in pooled:
                own = inside.sum(axis=1)
                yield _log_ratio(*(side @ inside @ around.T - side * own for side in sides))


def _log_ratio(caught: Floats, if_average: Floats) -> Floats:
    return np.asarray(np.log((caught + _PRIOR_CATCH) / (if_average + _PRIOR_CATCH)), np.float32)


def _squares(x: Floats, y: Floats, metres: float) -> tuple[sparse.csr_array, sparse.csr_array]:
    """As (traps, squares): the square that each trap is in, and the nine about it.

    Unlike a trap's nearest few, these don't depend on which traps are set later.
    """
    trap = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    steps = np.array([0, 1, -1, 1j, -1j, 1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j])
    corners = (x[trap] // metres + 1j * (y[trap] // metres)) + steps[:, None]
    squares, square = np.unique(corners.ravel(), return_inverse=True)

    def membership(blocks: int) -> sparse.csr_array:
        cells = np.tile(trap, blocks), square[: blocks * len(trap)]
        ones = np.ones(len(cells[0]), np.float32)
        return sparse.csr_array((ones, cells), shape=(len(x), len(squares)))

    return membership(1), membership(len(steps))
