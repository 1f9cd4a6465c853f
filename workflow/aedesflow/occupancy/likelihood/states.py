"""Which sites were infested, given the catches and one draw's rates. Arrays are (weeks, sites).

The inner loops run over sites, which do not depend on each other, so that they vectorise.
"""

import numpy as np

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.numerics.compiled import compiled
from aedesflow.occupancy.likelihood.filtering import forward, week_of
from aedesflow.occupancy.model.rates import Rates
from aedesflow.sites.site_weeks import SiteWeeks

# Rates are kept this far from 0 and 1, so that no history of catches is impossible.
MARGIN = 1e-12
# Up to this many traps, a table of the binomial is several times as fast as NumPy's sampler.
_TABULATED = 24


def bounded(rates: Rates, shape: tuple[int, int]) -> Rates:
    """Rates as the kernels need them: of a shape that fits, contiguous, and inside (0, 1)."""
    arrays = [np.atleast_2d(np.asarray(rate, dtype=np.float64)) for rate in rates]
    for name, rate in zip(Rates._fields, arrays, strict=True):
        if np.broadcast_shapes(rate.shape, shape) != shape or np.isnan(rate).any():
            raise ValueError(f"{name} must be probabilities that broadcast to {shape}")
    return Rates(*(np.clip(rate, MARGIN, 1 - MARGIN, order="C") for rate in arrays))


def filter_states(data: SiteWeeks, rates: Rates) -> Floats:
    """The probability of infestation given the catches up to and including each week."""
    rates = bounded(rates, data.shape)
    return forward(data.positive > 0, _silence(data.traps, rates.detection), *rates[:3])[0]


def smooth_states(filtered: Floats, rates: Rates) -> Floats:
    """The exact probability of infestation given the catches of every week."""
    rates = bounded(rates, filtered.shape)
    return _smooth(filtered, rates.colonisation, rates.extinction)


def draw_states(filtered: Floats, rates: Rates, generator: np.random.Generator) -> Booleans:
    """One joint draw of every site's history, given the catches of every week."""
    rates = bounded(rates, filtered.shape)
    return _draw(filtered, rates.colonisation, rates.extinction, generator)


def draw_positives(
    infested: Booleans, traps: Integers, rates: Rates, generator: np.random.Generator
) -> Integers:
    """How many of each site-week's traps are positive in a new survey of these states."""
    return _positives(infested, traps, bounded(rates, infested.shape).detection, generator)


def expected_infestation(rates: Rates, weeks: int) -> Floats:
    """ψ by week, which knows no catch: each site's own recursion, averaged over sites."""
    sites = max(np.shape(rate)[-1] for rate in rates[:3])
    return _expected(*bounded(rates._replace(detection=np.zeros(1)), (weeks, sites))[:3], weeks)


@compiled
def _silence(traps: Integers, detection: Floats) -> Floats:
    """The chance that none of an infested site's traps is positive."""
    weeks, sites = traps.shape
    silence, missed = np.empty((weeks, sites)), np.empty(sites)
    for week in range(weeks):
        week_of(detection, week, missed)
        most, bit = 0, 1
        for site in range(sites):
            silence[week, site], missed[site] = 1.0, 1 - missed[site]
            most |= traps[week, site]
        # The power is taken by squaring, at all sites together.
        while bit <= most:
            for site in range(sites):
                silence[week, site] *= missed[site] if traps[week, site] & bit else 1.0
                missed[site] *= missed[site]
            bit *= 2
    return silence


@compiled
def _smooth(filtered: Floats, colonisation: Floats, extinction: Floats) -> Floats:
    weeks, sites = filtered.shape
    smoothed = filtered.copy()
    gain, loss = np.empty(sites), np.empty(sites)
    for week in range(weeks - 2, -1, -1):
        week_of(colonisation, week, gain)
        week_of(extinction, week, loss)
        for site in range(sites):
            now, later = filtered[week, site], smoothed[week + 1, site]
            persists, dies = now * (1 - loss[site]), now * loss[site]
            if_infested = persists / (persists + (1 - now) * gain[site])
            if_empty = dies / (dies + (1 - now) * (1 - gain[site]))
            smoothed[week, site] = if_empty + later * (if_infested - if_empty)
    return smoothed


@compiled
def _draw(
    filtered: Floats, colonisation: Floats, extinction: Floats, generator: np.random.Generator
) -> Booleans:
    weeks, sites = filtered.shape
    infested = np.empty((weeks, sites), dtype=np.bool_)
    gain, loss, chance = np.empty(sites), np.empty(sites), np.empty(sites)
    for site in range(sites):
        infested[weeks - 1, site] = generator.random() < filtered[weeks - 1, site]
    for week in range(weeks - 2, -1, -1):
        week_of(colonisation, week, gain)
        week_of(extinction, week, loss)
        for site in range(sites):
            chance[site] = generator.random()
        for site in range(sites):
            now, later = filtered[week, site], infested[week + 1, site]
            present = now * (1 - loss[site] if later else loss[site])
            absent = (1 - now) * (gain[site] if later else 1 - gain[site])
            infested[week, site] = chance[site] * absent < (1 - chance[site]) * present
    return infested


@compiled
def _positives(
    infested: Booleans, traps: Integers, detection: Floats, generator: np.random.Generator
) -> Integers:
    weeks, sites = traps.shape
    positive = np.zeros((weeks, sites), dtype=np.int32)
    found = np.empty(sites)
    # Row n holds P(at most k of n traps are positive) for the p in made_for[n], then 1s.
    cumulative = np.ones((_TABULATED + 1, _TABULATED))
    made_for = np.full(_TABULATED + 1, -1.0)
    for week in range(weeks):
        week_of(detection, week, found)
        for site in range(sites):
            n, p = traps[week, site] * infested[week, site], found[site]
            if n > _TABULATED:
                positive[week, site] = generator.binomial(n, p)
            elif n > 0:
                if made_for[n] != p:
                    made_for[n] = p
                    term, odds, total = (1 - p) ** n, p / (1 - p), 0.0
                    for k in range(n):
                        total += term
                        cumulative[n, k] = total
                        term *= odds * (n - k) / (k + 1)
                chance, count = generator.random(), 0
                for k in range(_TABULATED):
                    count += chance >= cumulative[n, k]
                positive[week, site] = count
    return positive


@compiled
def _expected(initial: Floats, colonisation: Floats, extinction: Floats, weeks: int) -> Floats:
    sites = max(initial.shape[1], colonisation.shape[1], extinction.shape[1])
    now = week_of(initial, 0, np.empty(sites))
    gain, loss, mean = np.empty(sites), np.empty(sites), np.empty(weeks)
    for week in range(weeks):
        mean[week] = now.mean()
        week_of(colonisation, week, gain)
        week_of(extinction, week, loss)
        for site in range(sites):
            now[site] = now[site] * (1 - loss[site]) + (1 - now[site]) * gain[site]
    return mean
