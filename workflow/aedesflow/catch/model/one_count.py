"""One count, given a normal sum of effects: its probability, and what it teaches.

Counts don't depend on each other here, so each takes a lane (see numerics/lanes.py).
"""

import math

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from aedesflow.core.arrays import Floats
from aedesflow.numerics.compiled import compiled, inlined
from aedesflow.numerics.lanes import (
    LANES,
    any_exp,
    any_negative,
    clip,
    exp,
    load,
    log,
    splat,
    store,
    where_negative,
)

# The rows of a `worksheet`: what `weigh` is given, and what it finds.
COUNT, MEAN, VARIANCE, CROWDING, LOG_PROBABILITY, MEAN_AFTER, VARIANCE_AFTER = range(7)
# Stirling's series is good to ten digits from this number on.
_STIRLING_FROM = 6


def quadrature(points: int) -> Floats:
    """Gauss–Hermite nodes, and the logs of their weights for an integral with no normal in it."""
    nodes, weights = hermegauss(points)
    rule = np.array([nodes, np.log(weights / weights.sum()) + nodes**2 / 2])
    # The middle first: the others are measured against it, and so can't overflow.
    return rule.take(np.argsort(np.abs(nodes)), axis=1)


def worksheet(counts: int) -> Floats:
    """A column for each count, and harmless ones to fill the last lanes."""
    return np.ones((VARIANCE_AFTER + 1, math.ceil(counts / LANES) * LANES))


def weigh_counts(
    count: Floats,
    mean: Floats,
    variance: Floats,
    log_size: float,
    power: float,
    crowding: Floats,
    rule: Floats,
) -> Floats:
    """Rows of each count's log probability, and the effects' mean and variance once it is known.

    At a mean of m, the negative binomial's size is exp(`log_size`) * m ** `power`. Exposure is
    among the effects, and `crowding` is divided by it. Either all counts are crowded, or none.
    """
    sheet = worksheet(len(count))
    sheet[:LOG_PROBABILITY, : len(count)] = count, mean, variance, crowding
    weigh(sheet, float(log_size), float(power), rule)
    return sheet[LOG_PROBABILITY:, : len(count)]


@compiled
def weigh(sheet: Floats, log_size: float, power: float, rule: Floats) -> None:
    """`weigh_counts`, within a worksheet."""
    row = sheet.shape[1]
    for at in range(0, row, LANES):
        count, mean = load(sheet, COUNT * row + at), load(sheet, MEAN * row + at)
        precision = 1 / load(sheet, VARIANCE * row + at)
        crowding, is_crowded = load(sheet, CROWDING * row + at), sheet[CROWDING, 0] > 0
        # A lane is negative in `moving` until its mode is found.
        mode, curvature, moving = mean, precision, splat(-1.0)
        for _ in range(50):
            log_mean, gearing = _crowded(mode, crowding) if is_crowded else (mode, splat(1.0))
            slope, bend = _slope_and_curvature(count, log_mean, log_size, power)
            curvature = where_negative(moving, bend * gearing * gearing + precision, curvature)
            step = (slope * gearing - (mode - mean) * precision) / curvature
            mode = where_negative(moving, mode + clip(step, -1.0, 1.0), mode)
            moving = where_negative(moving, 0.1 - step * step * curvature, moving)
            if not any_negative(moving):
                break
        width = exp(-0.5 * log(curvature))
        scale = mass = first = second = splat(0.0)
        for node in range(rule.shape[1]):
            offset = width * rule[0, node]
            effects = mode + offset
            log_mean = _crowded(effects, crowding)[0] if is_crowded else effects
            height = _log_likelihood(count, log_mean, log_size, power) + rule[1, node]
            height = height - 0.5 * (effects - mean) * (effects - mean) * precision
            if node == 0:
                scale = height
            weight = any_exp(height - scale)
            mass = mass + weight
            first = first + weight * offset
            second = second + weight * offset * offset
        scale = scale + 0.5 * log(mass * mass * precision / curvature)
        shift = first / mass
        store(sheet, LOG_PROBABILITY * row + at, scale - _log_rising(splat(1.0), count))
        store(sheet, MEAN_AFTER * row + at, mode + shift)
        store(sheet, VARIANCE_AFTER * row + at, second / mass - shift * shift)


@compiled
def _crowded(effects: Floats, crowding: Floats) -> tuple[Floats, Floats]:
    """The log of the mean catch at a sum of effects, and its slope in that sum."""
    free = crowding * any_exp(effects)
    bent = where_negative(free - 1e-5, free * (1 - 0.5 * free), log(1 + free))
    return log(bent / crowding), free / ((1 + free) * bent)


@inlined
def _log_likelihood(count: Floats, log_mean: Floats, log_size: float, power: float) -> Floats:
    """Without the count's factorial."""
    own_log_size = log_size + power * log_mean
    size, log_odds = any_exp(own_log_size), log_mean - own_log_size
    value: Floats = count * log_odds - (count + size) * log(1 + any_exp(log_odds))
    return value + _log_rising(size, count)


@compiled
def _log_rising(size: Floats, count: Floats) -> Floats:
    """log Γ(size + count) − log Γ(size)."""
    if not any_negative(0.5 - count):
        return splat(0.0)
    low, high = size, size + count
    below = above = splat(1.0)
    for _ in range(_STIRLING_FROM):
        below, above = below * low, above * high
        low, high = low + 1, high + 1
    shifted: Floats = _stirling(high) - _stirling(low)
    return shifted + log(below / above)


@inlined
def _stirling(x: Floats) -> Floats:
    """log Γ(x), but for a constant."""
    inverse = 1 / x
    square = inverse * inverse
    series = 1 / 12 - square * (1 / 360 - square * (1 / 1260 - square * (1 / 1680)))
    return (x - 0.5) * log(x) - x + series * inverse


@inlined
def _slope_and_curvature(
    count: Floats, log_mean: Floats, log_size: float, power: float
) -> tuple[Floats, Floats]:
    """Of the log likelihood. They only place the nodes, so a log stands for the digamma."""
    size, rest = any_exp(log_size + power * log_mean), 1 - power
    odds = any_exp(rest * log_mean - log_size)
    share, log_term = odds / (1 + odds), log(1 + odds)
    slope = rest * (count - (count + size) * share) - power * size * log_term
    curvature = rest * rest * (count + size) * share * (1 - share)
    curvature = curvature + power * size * (power * log_term + 2 * rest * share)
    # With no catch, `high` is `low`, and so these terms vanish.
    high, low = clip(count, 1.0, math.inf) + size - 0.5, size + 0.5
    rising = size * log(high / low)
    slope = slope + power * (clip(count, 0.0, 1.0) + rising)
    curvature = curvature - power * power * (rising + size * size * (low - high) / (high * low))
    return slope, clip(curvature, 0.0, math.inf)
