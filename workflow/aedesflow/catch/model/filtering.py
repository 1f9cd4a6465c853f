"""What is believed of every effect, brought up to date week by week.

Each belief is a normal distribution, matched to the mean and variance that a count leaves it with
(assumed density filtering). A trap's two effects keep their covariance, and knots keep none.

A trap's long record can't tell its own lasting effect from its surroundings'. So, as in Friedland's
two-stage filter (1969), its own effects are held as if the lasting surroundings were zero, along
with the share of them that each has absorbed. Only the rest is added to its forecast.
"""

import math
from typing import NamedTuple

import numpy as np

from aedesflow.catch.model import one_count
from aedesflow.catch.model.constants import Constants, kept_share
from aedesflow.catch.model.one_count import quadrature, weigh, worksheet
from aedesflow.catch.model.surroundings import FILTERED_CORNERS, LASTING_CORNERS, Surroundings
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_sums, inlined

_RULE = quadrature(5)
# So loose that a week's own counts set its level, unless nearly all are zero.
_LEVEL_STEP_VARIANCE = 0.5
_FIRST_LEVEL_VARIANCE = 9.0
_MOST_LEVEL_STEPS = 8
# So near the best level, each count's log likelihood is as good as a parabola.
_SMALL_SHIFT = 0.15
_ALWAYS_HEEDED = 10.0
_HIGH_SDS = 2.5
# Past the most that is heeded, a count's probability falls as this power of it.
_WILD_TAIL = 3.0
# The columns of `Filter.own` and `Filter.shared`.
_LASTING, _PASSING, _LASTING_VARIANCE, _PASSING_VARIANCE, _COVARIANCE = range(5)
_LASTING_ABSORBED, _PASSING_ABSORBED = 5, 6
_MEAN, _VARIANCE = range(2)


class Effects(NamedTuple):
    """In one week: the mean of each trap's effects together, and what is unknown of them.

    `knot_sd` has a row for each trap: how far the error of each of its knots moves it.
    """

    mean: Floats
    own_variance: Floats
    knot_sd: Floats

    @property
    def variance(self) -> Floats:
        return np.asarray(self.own_variance + np.einsum("ij,ij->i", self.knot_sd, self.knot_sd))


class _Beliefs:
    """Means and variances, which fade towards what is believed with no data."""

    def __init__(self, unknown: Floats, kept: Floats) -> None:
        self.now, self._kept, self._regained = unknown.copy(), kept, unknown * (1 - kept)

    def after(self, weeks: int) -> Floats:
        values = self.now
        for _ in range(weeks):
            values = values * self._kept + self._regained
        return values


class Filter:
    """`level` and `level_variance` are the city's in each week, and NaN with no inspection."""

    def __init__(self, panel: Panel, around: Surroundings, constants: Constants) -> None:
        self.panel, self.around, self.constants = panel, around, constants
        self.weeks_known = 0
        self.level, self.level_variance = np.full((2, panel.shape[0]), np.nan)
        self._last_level = np.array([0.0, _FIRST_LEVEL_VARIANCE])
        lasting, passing = map(
            kept_share, (constants.lasting_half_life, constants.passing_half_life)
        )
        unknown = np.zeros((panel.shape[1], 7))
        unknown[:, _LASTING_VARIANCE] = constants.lasting_sd**2
        unknown[:, _PASSING_VARIANCE] = constants.passing_sd**2
        own_kept = [lasting, passing, lasting**2, passing**2, lasting * passing, 1, passing]
        self.own = _Beliefs(unknown, np.tile(own_kept, (panel.shape[1], 1)))
        variance, kept = around.variance(constants), around.kept(constants)
        self.shared = _Beliefs(
            np.column_stack([np.zeros_like(variance), variance]), np.column_stack([kept, kept**2])
        )

    def next_week(self) -> Floats:
        """Take in a week. Returns the log likelihood of each inspection, then of the level."""
        week = self.weeks_known
        self.weeks_known += 1
        self.own.now, self.shared.now = self.own.after(1), self.shared.after(1)
        self._last_level[_VARIANCE] += _LEVEL_STEP_VARIANCE
        inspected = (self.panel.exposure[week] > 0).nonzero()[0]
        log_likelihood = np.zeros(len(inspected) + 1)
        if len(inspected):
            _take_in(
                inspected,
                self.panel.count[week, inspected].astype(float),
                self.panel.exposure[week, inspected].astype(float),
                self.around.knot,
                self.around.weight,
                math.log(self.constants.size),
                self.constants.size_power,
                float(self.constants.crowding),
                _RULE,
                self.own.now,
                self.shared.now,
                self._last_level,
                np.empty((6, len(inspected))),
                worksheet(len(inspected)),
                log_likelihood,
            )
            self.level[week], self.level_variance[week] = self._last_level
        return log_likelihood

    def effects(self, weeks_ahead: int) -> Effects:
        own, shared = self.own.after(weeks_ahead), self.shared.after(weeks_ahead)
        knot, weight = self.around.knot, self.around.weight.copy()
        weight[:, :LASTING_CORNERS] *= 1 - own[:, _LASTING_ABSORBED:].sum(axis=1, keepdims=True)
        around = np.einsum("ij,ij->i", weight, shared[:, _MEAN][knot])
        unknown = own[:, _LASTING_VARIANCE] + own[:, _PASSING_VARIANCE] + 2 * own[:, _COVARIANCE]
        knot_sd = weight * np.sqrt(shared[:, _VARIANCE])[knot]
        # The filter counts shared luck as each trap's own, so it is moved and not added.
        luck = np.minimum(self.constants.shared_luck**2, unknown) * weight.any(axis=1)
        knot_sd[:, FILTERED_CORNERS:] = weight[:, FILTERED_CORNERS:] * np.sqrt(luck)[:, None]
        return Effects(own[:, _LASTING] + own[:, _PASSING] + around, unknown - luck, knot_sd)


@compiled
def _take_in(
    inspected: Integers,
    count: Floats,
    exposure: Floats,
    knot: Integers,
    weight: Floats,
    log_size: float,
    size_power: float,
    crowding: float,
    rule: Floats,
    own: Floats,
    shared: Floats,
    level: Floats,
    scratch: Floats,
    sheet: Floats,
    log_likelihood: Floats,
) -> None:
    """Update `own`, `shared` and `level` with one week's counts."""
    mean, variance, claim = scratch[0], scratch[1], scratch[2]
    slope, curvature, log_exposure = scratch[3], scratch[4], scratch[5]
    for row, trap in enumerate(inspected):
        mean[row], variance[row], _, _ = _belief(trap, knot, weight, own, shared)
        claim[row] = exposure[row] * math.exp(mean[row] + variance[row] / 2)
        log_exposure[row] = math.log(exposure[row])
        sheet[one_count.VARIANCE, row] = variance[row]
        sheet[one_count.CROWDING, row] = crowding / exposure[row]
    rough = level[_MEAN] if crowding else _rough_level(count, claim, level[_MEAN], level[_VARIANCE])
    shift = level_curvature = 0.0
    for _ in range(_MOST_LEVEL_STEPS):
        rough += shift
        level_slope = (level[_MEAN] - rough) / level[_VARIANCE]
        level_curvature = 1 / level[_VARIANCE]
        for row in range(len(inspected)):
            before, heeded = rough + log_exposure[row] + mean[row], count[row]
            if heeded > _ALWAYS_HEEDED:
                high = before + _HIGH_SDS * math.sqrt(variance[row])
                its_crowding = sheet[one_count.CROWDING, row]
                heeded = min(heeded, _most_heeded(high, its_crowding, log_size, size_power))
            sheet[one_count.COUNT, row], sheet[one_count.MEAN, row] = heeded, before
        weigh(sheet, log_size, size_power, rule)
        for row in range(len(inspected)):
            heeded, spread = sheet[one_count.COUNT, row], variance[row]
            log_likelihood[row] = sheet[one_count.LOG_PROBABILITY, row]
            if heeded < count[row]:
                log_likelihood[row] -= _WILD_TAIL * math.log(count[row] / heeded)
            slope[row] = (sheet[one_count.MEAN_AFTER, row] - sheet[one_count.MEAN, row]) / spread
            curvature[row] = max(spread - sheet[one_count.VARIANCE_AFTER, row], 0.0) / spread**2
            level_slope += slope[row]
            level_curvature += curvature[row]
        shift = max(-1.0, min(1.0, level_slope / level_curvature))
        if abs(shift) < _SMALL_SHIFT:
            break
    surprise = (rough + shift - level[_MEAN]) ** 2 / level[_VARIANCE]
    log_likelihood[-1] = -(surprise + math.log(level_curvature * level[_VARIANCE])) / 2
    level[_MEAN], level[_VARIANCE] = rough + shift, 1 / level_curvature
    for row, trap in enumerate(inspected):
        log_likelihood[row] += shift * (slope[row] - shift * curvature[row] / 2)
        # The count, as a normal observation of the sum of the trap's effects.
        undamped = 1 / (1 - curvature[row] * variance[row])
        precision = curvature[row] * undamped
        pull = slope[row] * undamped + precision * (mean[row] - shift)
        _learn(trap, pull, precision, knot, weight, own, shared)


@inlined
def _most_heeded(high: float, crowding: float, log_size: float, size_power: float) -> float:
    """A count that is rare even at `high` effects. A wilder one teaches no more than this."""
    mean = math.log1p(crowding * math.exp(high)) / crowding if crowding else math.exp(high)
    return _ALWAYS_HEEDED + mean * (2 + 5 / math.exp(log_size + size_power * math.log(mean)))


@compiled_sums
def _rough_level(count: Floats, claim: Floats, mean: float, variance: float) -> float:
    """Near the week's best level, by scoring with each count's pull bounded."""
    level = mean
    for _ in range(30):
        scale = math.exp(level)
        slope, curvature = (mean - level) / variance, 1 / variance
        for row in range(len(count)):
            expected = scale * claim[row]
            weight = 1 / (1 + 2 * expected)
            slope += min((count[row] - expected) * weight, 6.0)
            curvature += expected * weight
        step = slope / curvature
        level += max(-1.0, min(1.0, step))
        if abs(step) < 0.003:
            break
    return level


@inlined
def _belief(
    trap: int, knot: Integers, weight: Floats, own: Floats, shared: Floats
) -> tuple[float, float, float, float]:
    """The mean and variance of the sum of a trap's effects; then without lasting surroundings."""
    mean = own[trap, _LASTING] + own[trap, _PASSING]
    variance = own[trap, _LASTING_VARIANCE] + own[trap, _PASSING_VARIANCE]
    variance += 2 * own[trap, _COVARIANCE]
    for corner in range(LASTING_CORNERS, FILTERED_CORNERS):
        mean += weight[trap, corner] * shared[knot[trap, corner], _MEAN]
        variance += weight[trap, corner] ** 2 * shared[knot[trap, corner], _VARIANCE]
    felt = 1 - own[trap, _LASTING_ABSORBED] - own[trap, _PASSING_ABSORBED]
    whole_mean, whole_variance = mean, variance
    for corner in range(LASTING_CORNERS):
        whole_mean += felt * weight[trap, corner] * shared[knot[trap, corner], _MEAN]
        whole_variance += (felt * weight[trap, corner]) ** 2 * shared[knot[trap, corner], _VARIANCE]
    return whole_mean, whole_variance, mean, variance


@compiled
def _learn(
    trap: int,
    pull: float,
    precision: float,
    knot: Integers,
    weight: Floats,
    own: Floats,
    shared: Floats,
) -> None:
    """Kalman's update, for an observation of `pull` / `precision`."""
    whole_mean, whole_variance, mean, variance = _belief(trap, knot, weight, own, shared)
    felt = 1 - own[trap, _LASTING_ABSORBED] - own[trap, _PASSING_ABSORBED]
    damping = 1 / (1 + precision * whole_variance)
    slope, curvature = (pull - precision * whole_mean) * damping, precision * damping
    for corner in range(FILTERED_CORNERS):
        at = knot[trap, corner]
        covariance = weight[trap, corner] * shared[at, _VARIANCE]
        if corner < LASTING_CORNERS:
            covariance *= felt
        shared[at, _MEAN] += covariance * slope
        shared[at, _VARIANCE] -= covariance * covariance * curvature
    damping = 1 / (1 + precision * variance)
    slope, curvature = (pull - precision * mean) * damping, precision * damping
    lasting = own[trap, _LASTING_VARIANCE] + own[trap, _COVARIANCE]
    passing = own[trap, _PASSING_VARIANCE] + own[trap, _COVARIANCE]
    own[trap, _LASTING] += lasting * slope
    own[trap, _PASSING] += passing * slope
    own[trap, _LASTING_VARIANCE] -= lasting * lasting * curvature
    own[trap, _PASSING_VARIANCE] -= passing * passing * curvature
    own[trap, _COVARIANCE] -= lasting * passing * curvature
    own[trap, _LASTING_ABSORBED] += lasting * curvature * felt
    own[trap, _PASSING_ABSORBED] += passing * curvature * felt
