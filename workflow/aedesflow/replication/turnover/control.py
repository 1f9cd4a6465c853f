"""The negative control: cities from the study's catch model, in which no site is ever empty."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.polynomial.hermite_e import hermegauss

from aedesflow.catch.model.constants import Constants, kept_share
from aedesflow.catch.model.estimation import estimate_constants
from aedesflow.catch.model.surroundings import Surroundings, grid_metres, surroundings
from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.sites.site_weeks import SiteWeeks

_LEVELS = np.linspace(-16, 12, 281)
_NODES, _WEIGHTS = hermegauss(31)
# Poisson's generator refuses a huge mean, and any trap is positive long before this one.
_MOST_CATCH = 1e6


class Visits(NamedTuple):
    """The study's inspections. A visit is to one trap, or to all of a site's if only that is known.

    `column` is the visit's place in the catch model's panel, and `exposure` is in trap-weeks.
    """

    week: Integers
    site: Integers
    column: Integers
    traps: Integers
    exposure: Floats


@dataclass(frozen=True)
class Control:
    data: SiteWeeks
    visits: Visits
    around: Surroundings
    constants: Constants

    @classmethod
    def fit(cls, data: SiteWeeks, inspections: pd.DataFrame | None = None) -> Self:
        """`inspections` has a row for each trap and week of `data`, with its `site`."""
        column: Integers
        if inspections is None:
            panel = Panel.from_site_weeks(data)
            week, site = np.nonzero(data.traps)
            column, traps = site, data.traps[week, site]
        else:
            panel = Panel.from_inspections(inspections)
            week = (as_days(inspections["week_start"]) - data.week_start[0]) // WEEK
            site = pd.Index(data.sites).get_indexer(inspections["site"].astype("str"))
            column, traps = panel.column_of(inspections), np.ones(len(week), dtype=np.int32)
        metres = grid_metres(panel)
        return cls(
            data,
            Visits(week, site, column, traps, panel.exposure[week, column]),
            surroundings(panel.x, panel.y, metres),
            estimate_constants(panel, metres),
        )

    def city(self, seed: int, number: int) -> SiteWeeks:
        """The study's visits with new effects and catches, as positive traps alone."""
        random, visits = np.random.default_rng([seed, number]), self.visits
        effects = self._effects(random)[visits.week, visits.column]
        mean = visits.exposure * self.constants.mean_at(self._levels()[visits.week] + effects)
        size = self.constants.size_at(mean)
        catch = random.poisson(np.minimum(mean * random.gamma(size, 1 / size), _MOST_CATCH))
        positive = np.zeros_like(self.data.positive)
        np.add.at(positive, (visits.week, visits.site), _traps_hit(catch, visits.traps, random))
        return replace(self.data, positive=positive, count=None)

    def _effects(self, random: np.random.Generator) -> Floats:
        """The sum of each column's own and shared effects, as (weeks, columns)."""
        constants, around = self.constants, self.around
        columns = len(around.knot)
        own_sd = [constants.lasting_sd, constants.passing_sd]
        own_kept = [
            kept_share(constants.lasting_half_life),
            kept_share(constants.passing_half_life),
        ]
        sd = np.r_[np.repeat(own_sd, columns), np.sqrt(around.variance(constants))]
        kept = np.r_[np.repeat(own_kept, columns), around.kept(constants)]
        parts = sd * random.standard_normal((len(self.data.tau), len(sd)))
        renewed = np.sqrt(1 - kept**2)
        for week in range(1, len(parts)):
            parts[week] = kept * parts[week - 1] + renewed * parts[week]
        lasting, passing, knots = np.split(parts, [columns, 2 * columns], axis=1)
        total = lasting + passing
        for knot, weight in zip(around.knot.T, around.weight.T, strict=True):
            total += knots[:, knot] * weight
        return np.asarray(total)

    def _levels(self) -> Floats:
        """Each week's level, at which as many traps are positive on average as in the study."""
        constants, around, visits = self.constants, self.around, self.visits
        shared = (around.variance(constants)[around.knot] * around.weight**2).sum(axis=1).mean()
        sd = np.sqrt(constants.lasting_sd**2 + constants.passing_sd**2 + shared)
        mean = visits.exposure.mean() * constants.mean_at(_LEVELS[:, None] + sd * _NODES)
        size = constants.size_at(mean)
        chance = -np.expm1(-size * np.log1p(mean / visits.traps.mean() / size))
        share = self.data.positive.sum(axis=1) / np.maximum(self.data.traps.sum(axis=1), 1)
        rising = np.maximum.accumulate(np.average(chance, axis=1, weights=_WEIGHTS))
        return np.asarray(np.interp(share, rising, _LEVELS))


def _traps_hit(catch: Integers, traps: Integers, random: np.random.Generator) -> Integers:
    """How many traps are positive, if each mosquito of a visit's catch picks one by chance."""
    hit, left = np.zeros(len(catch), dtype=np.int32), catch.copy()
    for taken in range(traps.max() - 1):
        unsettled = np.flatnonzero((left > 0) & (traps - taken > 1))
        caught = random.binomial(left[unsettled], 1 / (traps[unsettled] - taken))
        hit[unsettled] += caught > 0
        left[unsettled] -= caught
    return hit + (left > 0)
