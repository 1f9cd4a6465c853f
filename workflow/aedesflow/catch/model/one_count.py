"""One count, given a normal sum of effects: its probability, and what it teaches."""

import math

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from aedesflow.core.arrays import Floats
from aedesflow.numerics.compiled import compiled, inlined


def quadrature(points: int) -> Floats:
    """Gauss–Hermite nodes, and the logs of their weights for an integral with no normal in it."""
    nodes, weights = hermegauss(points)
    rule = np.array([nodes, np.log(weights / weights.sum()) + nodes**2 / 2])
    # The middle first: the others are measured against it, and so can't overflow.
    return rule.take(np.argsort(np.abs(nodes)), axis=1)


@inlined
def crowded(effects: float, crowding: float) -> tuple[float, float]:
    """The log of the mean catch at a sum of effects, and its slope in that sum."""
    if crowding == 0:
        return effects, 1.0
    free = crowding * math.exp(effects)
    bent = math.log1p(free)
    return math.log(bent / crowding), free / (1 + free) / bent


@compiled
def weigh_count(
    count: float,
    mean: float,
    variance: float,
    log_size: float,
    power: float,
    crowding: float,
    rule: Floats,
) -> tuple[float, float, float]:
    """The count's log probability, and the effects' mean and variance once it is known.

    At a mean of m, the negative binomial's size is exp(`log_size`) * m ** `power`. Exposure is
    among the effects, and `crowding` is divided by it.
    """
    mode, curvature = mean, 1 / variance
    for _ in range(50):
        log_mean, gearing = crowded(mode, crowding)
        slope, curvature = _slope_and_curvature(count, log_mean, log_size, power)
        curvature = curvature * gearing**2 + 1 / variance
        step = (slope * gearing - (mode - mean) / variance) / curvature
        mode += max(-1.0, min(1.0, step))
        if step * step * curvature < 0.1:
            break
    width = 1 / math.sqrt(curvature)
    scale = mass = first = second = 0.0
    for node in range(rule.shape[1]):
        offset = width * rule[0, node]
        log_mean = crowded(mode + offset, crowding)[0]
        height = _log_likelihood(count, log_mean, log_size, power) + rule[1, node]
        height -= (mode + offset - mean) ** 2 / (2 * variance)
        if node == 0:
            scale, weight = height, 1.0
        else:
            weight = math.exp(height - scale)
        mass += weight
        first += weight * offset
        second += weight * offset * offset
    log_probability = scale + math.log(mass * width / math.sqrt(variance))
    if count > 1:
        log_probability -= math.lgamma(count + 1)
    shift = first / mass
    return log_probability, mode + shift, second / mass - shift * shift


@inlined
def _log_likelihood(count: float, log_mean: float, log_size: float, power: float) -> float:
    """Without the count's factorial."""
    log_size += power * log_mean
    size, log_odds = math.exp(log_size), log_mean - log_size
    value = count * log_odds - (count + size) * math.log(1 + math.exp(log_odds))
    # Most counts are 0 or 1, and need no gamma function.
    if count == 0:
        return value
    if count == 1:
        return value + log_size
    return value + math.lgamma(count + size) - math.lgamma(size)


@inlined
def _slope_and_curvature(
    count: float, log_mean: float, log_size: float, power: float
) -> tuple[float, float]:
    """Of the log likelihood. They only place the nodes, so a log stands for the digamma."""
    size = math.exp(log_size + power * log_mean)
    odds, rest = math.exp(log_mean) / size, 1 - power
    share, log_term = odds / (1 + odds), math.log(1 + odds)
    slope = rest * (count - (count + size) * share) - power * size * log_term
    curvature = rest**2 * (count + size) * share * (1 - share)
    curvature += power * size * (power * log_term + 2 * rest * share)
    if count > 0:
        high, low = count + size - 0.5, size + 0.5
        rising = size * math.log(high / low)
        slope += power * (1 + rising)
        curvature -= power**2 * (rising + size**2 * (1 / high - 1 / low))
    return slope, max(curvature, 0.0)


@compiled
def log_probabilities(
    count: Floats,
    mean: Floats,
    variance: Floats,
    log_size: float,
    power: float,
    crowding: Floats,
    rule: Floats,
    out: Floats,
) -> None:
    for trap in range(len(count)):
        out[trap] = weigh_count(
            count[trap], mean[trap], variance[trap], log_size, power, crowding[trap], rule
        )[0]
