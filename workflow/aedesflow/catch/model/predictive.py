"""The distribution of the catches to come, at each trap and for groups of traps."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from aedesflow.catch.model.constants import Constants
from aedesflow.catch.model.filtering import Effects
from aedesflow.catch.model.level import LevelForecast
from aedesflow.catch.model.one_count import quadrature, weigh_counts
from aedesflow.catch.model.surroundings import Surroundings
from aedesflow.core.arrays import Booleans, Dates, Floats

_RULE = quadrature(15)
_CELLS_AT_ONCE = 500_000


@dataclass(frozen=True)
class Forecast:
    """From the first `origin` weeks. `week_start` has a date for each horizon, which starts at 1.

    `history` is (weeks, traps): the catch per week of exposure, as believed at each week's end.
    An `exposure` is in weeks: one number, or one for each trap.
    """

    origin: int
    week_start: Dates
    constants: Constants
    level: LevelForecast
    effects: tuple[Effects, ...]
    around: Surroundings
    history: Floats | None = None

    @property
    def unseen_season(self) -> Booleans:
        """For each horizon, whether no trap was ever inspected at that time of the year."""
        return self.level.unseen_season

    @cached_property
    def expected(self) -> Floats:
        """The mean catch per week of exposure, as (horizons, traps)."""
        beliefs = map(self._log_mean, range(1, len(self.effects) + 1))
        return np.array([self.constants.expected(*belief) for belief in beliefs])

    def chance_positive(self, horizon: int, exposure: Floats | float) -> Floats:
        return np.asarray(np.abs(np.expm1(self.log_probability(horizon, 0, exposure))))

    def log_probability(
        self, horizon: int, count: Floats | float, exposure: Floats | float
    ) -> Floats:
        mean, variance = self._log_mean(horizon)
        counts, exposures = self._per_trap(count), self._per_trap(exposure)
        out = np.flatnonzero(exposures)
        mean = mean[out] + np.log(exposures[out])
        log_size, power = np.log(self.constants.size), self.constants.size_power
        crowding = self.constants.crowding / exposures[out]
        found = weigh_counts(counts[out], mean, variance[out], log_size, power, crowding, _RULE)[0]
        result = np.where(counts > 0, -np.inf, 0.0)
        result[out] = np.minimum(found, 0)
        return result

    def draws(
        self,
        horizon: int,
        exposure: Floats | float,
        groups: sparse.sparray,
        draws: int,
        seed: int,
    ) -> tuple[Floats, Floats]:
        """Joint draws of each group's mean catch and of its count, both as (draws, groups).

        `groups` is (traps, groups). The traps' own draws don't depend on it, so levels add up.
        """
        effects, exposures = self._effects(horizon), self._per_trap(exposure)
        members = sparse.csr_array(groups)
        # A stream for each part, so that traps added at the end change no earlier trap's draws.
        city, knots, own, clumping, chance = np.random.default_rng([seed, horizon]).spawn(5)
        level = city.normal(
            self.level.mean[horizon - 1], np.sqrt(self.level.variance[horizon - 1]), draws
        )
        out = np.flatnonzero(exposures)
        loadings = self._loadings(effects)[out]
        used = np.flatnonzero(np.bincount(loadings.indices))
        loadings = loadings[:, used]
        at_knots = knots.standard_normal((len(used), draws), dtype=np.float32)
        means, counts = np.zeros((2, members.shape[1], draws))
        block = max(1, _CELLS_AT_ONCE // draws)
        for start in range(0, len(out), block):
            traps = out[start : start + block]
            log_mean = own.standard_normal((len(traps), draws))
            log_mean *= np.sqrt(effects.own_variance[traps, None])
            log_mean += loadings[start : start + block] @ at_knots
            log_mean += level + effects.mean[traps, None]
            mean = exposures[traps, None] * self.constants.mean_at(log_mean)
            size = self.constants.size_at(mean)
            count = chance.poisson(mean * clumping.gamma(size, 1 / size, mean.shape))
            means += members[traps].T @ mean
            counts += members[traps].T @ count
        return means.T, counts.T

    def _loadings(self, effects: Effects) -> sparse.csr_array:
        """(traps, knots): how far each knot's standard error moves each trap."""
        knot, values = self.around.knot, effects.knot_sd.astype(np.float32)
        rows = np.arange(0, knot.size + 1, knot.shape[1])
        return sparse.csr_array((values.ravel(), knot.ravel(), rows))

    def _effects(self, horizon: int) -> Effects:
        if not 1 <= horizon <= len(self.effects):
            raise ValueError(f"The horizon must be from 1 to {len(self.effects)}, not {horizon}.")
        return self.effects[horizon - 1]

    def _log_mean(self, horizon: int) -> tuple[Floats, Floats]:
        effects = self._effects(horizon)
        return (
            self.level.mean[horizon - 1] + effects.mean,
            self.level.variance[horizon - 1] + effects.variance,
        )

    def _per_trap(self, values: Floats | float) -> Floats:
        return np.broadcast_to(np.asarray(values, dtype=float), len(self.around.knot))
