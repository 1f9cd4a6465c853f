"""Shared luck: how far neighbouring traps rise and fall together, for one week only.

It hardly changes what is believed of one trap, so the likelihood takes it for the trap's own
unevenness. But it does not average out over an area, and the area's limits must allow for it.
"""

import numpy as np
from scipy import sparse

from aedesflow.catch.model.filtering import Filter
from aedesflow.catch.model.surroundings import FILTERED_CORNERS
from aedesflow.core.arrays import Floats, Integers

# Before that, errors are those of effects still unknown.
_SETTLING_WEEKS = 2
# In standard deviations, so that two wild counts side by side don't set the answer.
_LARGEST_ERROR = 6.0
# Of the luck's variance, about zero: a few pairs of traps prove little.
_PRIOR_SD = 0.15


def luck_sd(state: Filter) -> float:
    """From how much more neighbours' errors went together than the model explains.

    It is a regression over pairs of traps in one week, summed by knots so that no pair is listed.
    `state` has read no week, and reads them all.
    """
    panel, around, constants = state.panel, state.around, state.constants
    knots, weeks = len(around.effect), []
    for week, exposure in enumerate(panel.exposure):
        effects, out = state.effects(1), np.flatnonzero(exposure)
        state.next_week()
        if week < _SETTLING_WEEKS or not panel.count[week].any():
            continue
        centre, variance = state.level[week] + effects.mean[out], effects.variance[out]
        mean, raised = (
            exposure[out] * constants.expected(centre + by, variance) for by in (0, 0.01)
        )
        rise = (raised - mean) / 0.01
        spread = np.sqrt(mean + mean**2 / constants.size_at(mean) + rise**2 * variance)
        error = np.minimum((panel.count[week, out] - mean) / spread, _LARGEST_ERROR)
        gearing = rise / spread
        # What moved the whole city is the level's.
        error -= gearing * (gearing @ error) / (gearing @ gearing)
        weeks.append((out, np.full(len(out), week * knots), error, gearing, effects.knot_sd[out]))
    if not weeks:
        return 0.0
    trap, offset, error, gearing, knot_sd = map(np.concatenate, zip(*weeks, strict=True))
    knot = around.knot[trap] + offset[:, None]
    near = _rows(
        gearing[:, None] * around.weight[trap, FILTERED_CORNERS:], knot[:, FILTERED_CORNERS:]
    )

    def over_pairs(other: sparse.csr_array) -> float:
        """The sum, over pairs of different traps, of the two matrices' covariances multiplied."""
        own = near.power(2).sum(axis=1) @ other.power(2).sum(axis=1)
        return float(np.square((near.T @ other).data).sum() - own)

    pull = near.T @ error
    found = pull @ pull - near.power(2).sum(axis=1) @ error**2
    explained = over_pairs(_rows(gearing[:, None] * knot_sd, knot))
    return float(np.sqrt(max(found - explained, 0) / (over_pairs(near) + 2 / _PRIOR_SD**2)))


def _rows(values: Floats, knot: Integers) -> sparse.csr_array:
    starts = np.arange(0, knot.size + 1, knot.shape[1])
    return sparse.csr_array((values.ravel(), knot.ravel(), starts))
