"""What a site's traps catch next to a silence, which tells an empty site from a poor one.

A poor site catches little, and still catches little in a week when one of its traps is positive.
An empty site catches nothing, but a positive trap shows that it is empty no longer, and then its
other traps catch as well as any site's.
"""

from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.sites.site_weeks import SiteWeeks

# A week is quiet if so many positive traps were due in the silence within so many weeks of it.
_DUE = 3.0
_REACH_WEEKS = 3
_SITE_CLASSES = 6
# The most of the quiet weeks' shortfall, in log odds, that may remain at a comeback.
_REMAINING = 0.5


class Evidence(NamedTuple):
    """`silence` and `comeback` are odds ratios of quiet site-weeks to others. NaN means unknown.

    `silence` is for any trap being positive, and `comeback` for a trap beside a positive one. Each
    `z` is in standard errors, and is high where the data look like those of empty sites.
    """

    quiet_weeks: int
    comebacks: int
    comeback_sites: int
    silence: float = np.nan
    silence_z: float = np.nan
    comeback: float = np.nan
    comeback_z: float = np.nan


class _LogOddsRatio(NamedTuple):
    value: float
    # How far each site moves the value. Sites, not their weeks, are taken to be independent.
    influence: Floats


def weigh_silences(data: SiteWeeks) -> Evidence:
    usual = data.positive.sum(axis=1) / np.maximum(data.traps.sum(axis=1), 1)
    expected = data.traps * usual[:, None]
    strength = _site_strength(data.positive, expected)
    # One trap alone can't show whether it or its site has gone quiet.
    week, site = np.nonzero((data.traps > 1) & (expected > 0))
    quiet = (strength * _due_in_silence(data.positive, expected) >= _DUE)[week, site]
    traps, positive = data.traps[week, site], data.positive[week, site]
    back = site[quiet & (positive > 0)]
    counted = Evidence(int(quiet.sum()), len(back), len(np.unique(back)))
    if not len(back):
        return counted

    stratum = week * _SITE_CLASSES + _classes(strength[week, site])
    size = np.maximum(np.bincount(stratum, traps), 1)
    share = usual[np.arange(len(size)) // _SITE_CLASSES]
    negative, pairs = traps - positive, positive / (traps - 1)
    # Pairs are as much rarer than positive traps as these weights differ, so a week counts alike.
    silence = _log_odds_ratio(positive, negative, quiet, stratum, share / size, site)
    pair_weight = 1 / (size * np.maximum(share, 1e-9))
    comeback = _log_odds_ratio(
        pairs * (positive - 1), pairs * negative, quiet, stratum, pair_weight, site
    )
    return counted._replace(
        silence=float(np.exp(silence.value)),
        silence_z=_standardised(-silence.value, silence.influence),
        comeback=float(np.exp(comeback.value)),
        comeback_z=_standardised(
            comeback.value - _REMAINING * silence.value,
            comeback.influence - _REMAINING * silence.influence,
        ),
    )


def _site_strength(positive: Integers, expected: Floats) -> Floats:
    """For each site-week, the site's positive traps over the city's usual, in all other weeks."""
    return np.asarray((positive.sum(axis=0) - positive + 1) / (expected.sum(axis=0) - expected + 1))


def _due_in_silence(positive: Integers, expected: Floats) -> Floats:
    """What was expected in the zeros that lead up to each week and on from it, but not in it."""
    due = np.zeros(expected.shape)
    for order in (slice(None), slice(None, None, -1)):
        unbroken = np.ones(expected.shape, dtype=bool)
        for lag in range(1, _REACH_WEEKS + 1):
            unbroken[lag:] &= positive[order][:-lag] == 0
            due[order][lag:] += unbroken[lag:] * expected[order][:-lag]
    return due


def _classes(strength: Floats) -> Integers:
    cuts = np.quantile(strength, np.arange(1, _SITE_CLASSES) / _SITE_CLASSES)
    return np.searchsorted(cuts, strength)


def _log_odds_ratio(
    hits: Floats, misses: Floats, quiet: Booleans, stratum: Integers, weight: Floats, site: Integers
) -> _LogOddsRatio:
    """Mantel and Haenszel's, of quiet site-weeks to the others of their stratum."""

    def opposite(values: Floats) -> Floats:
        totals = np.bincount(2 * stratum + quiet, values, 2 * len(weight))
        return np.asarray(weight[stratum] * totals[2 * stratum + ~quiet])

    own_hits, own_misses = hits * opposite(misses), misses * opposite(hits)
    above, below = np.where(quiet, own_hits, own_misses), np.where(quiet, own_misses, own_hits)
    top, bottom = above[quiet].sum(), below[quiet].sum()
    if not top or not bottom:
        return _LogOddsRatio(np.nan, np.zeros(site.max() + 1))
    return _LogOddsRatio(np.log(top / bottom), np.bincount(site, above / top - below / bottom))


def _standardised(value: float, influence: Floats) -> float:
    error = np.linalg.norm(influence)
    return float(value / error) if error > 1e-9 else np.nan
