"""The catch to expect with no treatment, from every week and at every trap."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from aedesflow.catch.model.constants import Constants
from aedesflow.catch.model.estimation import estimate_constants
from aedesflow.catch.model.filtering import Filter
from aedesflow.catch.model.surroundings import grid_metres, surroundings
from aedesflow.catch.panel import Panel
from aedesflow.control.catches import Catches
from aedesflow.core.arrays import Booleans, Floats, Integers

# With fewer untreated traps in a week, nothing tells how the city fared then.
_FEWEST_UNTREATED = 3
_HALF_A_MOSQUITO = 0.5


@dataclass(frozen=True)
class Expectation:
    """`ahead[h, week, column]` is the count to expect in `week + h`, from the weeks before `week`.

    Only the city's level is that of the week itself, measured at the traps that are not `hidden`.
    It is 0 where there was no inspection, or no level.
    """

    panel: Panel
    hidden: Booleans
    ahead: Floats
    level: Floats
    level_variance: Floats
    # A catch that is ordinary even at a trap that hardly ever has one.
    small_catch: float

    @cached_property
    def clear(self) -> Booleans:
        """Where a trap was untreated both in the week before and in the week itself."""
        before = np.vstack([np.ones_like(self.hidden[:1]), self.hidden[:-1]])
        return np.asarray(~(before | self.hidden))

    def follow(self, start: Integers, column: Integers, weeks: range, treated: bool) -> Catches:
        """Some traps, in some weeks from each one's `start`.

        An untreated trap may be treated later, because it caught much. Dropping those weeks would
        leave too many low catches. So what was by then expected stands in for their counts.
        """
        since = np.array(weeks)
        week, column = np.minimum(start[:, None] + since, len(self.level) - 1), column[:, None]
        expected = self.ahead[since, start[:, None], column].astype(float)
        lost = self.hidden[week, column] & (expected > 0) & (not treated)
        count = self.panel.count[week, column] * ((expected > 0) & ~lost)
        stand_in = lost * self.ahead[0, week, column].astype(float)
        return Catches(count, expected, stand_in, expected + self.small_catch)


def expect_untreated(
    panel: Panel, hidden: Booleans, horizons: int, constants: Constants | None = None
) -> Expectation:
    """The catches in `hidden` weeks teach neither the effects, the level nor the constants."""
    seen = replace(panel, count=panel.count * ~hidden, exposure=panel.exposure * ~hidden)
    metres = grid_metres(panel)
    constants = constants or estimate_constants(seen, metres)
    state = Filter(seen, surroundings(panel.x, panel.y, metres), constants)
    weeks = panel.shape[0]
    inspected = [np.flatnonzero(exposure) for exposure in panel.exposure]
    ahead = np.zeros((horizons, *panel.shape), dtype=np.float32)
    # For each week to come, the beliefs that wait for its level.
    waiting: list[list[tuple[int, Floats, Floats]]] = [[] for _ in range(weeks)]
    for week, columns in enumerate(inspected):
        for since, later in enumerate(inspected[week : week + horizons]):
            effects = state.effects(since + 1)
            waiting[week + since].append((since, effects.mean[later], effects.variance[later]))
        state.next_week()
        if np.count_nonzero(seen.exposure[week]) >= _FEWEST_UNTREATED:
            for since, mean, variance in waiting[week]:
                weekly = constants.expected(state.level[week] + mean, variance)
                ahead[since, week - since, columns] = weekly * panel.exposure[week, columns]
        waiting[week].clear()
    # Eggs come in batches, and one batch is no wild count.
    small = np.median(seen.count[seen.count > 0]) if constants.crowding else _HALF_A_MOSQUITO
    level_variance = np.nan_to_num(state.level_variance)
    return Expectation(panel, hidden, ahead, state.level, level_variance, float(small))
