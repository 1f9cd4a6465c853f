"""One negative binomial count whose log mean is normal: its probability, and what it teaches."""

import math

import numpy as np
from numpy.polynomial.hermite_e import hermegauss

from aedesflow.core.arrays import Floats
from aedesflow.numerics.compiled import compiled


def quadrature(points: int) -> Floats:
    """Gauss–Hermite nodes, and the logs of their weights for an integral with no normal in it."""
    nodes, weights = hermegauss(points)
    return np.array([nodes, np.log(weights / weights.sum()) + nodes**2 / 2])


@compiled
def weigh_count(
    count: float, mean: float, variance: float, size: float, rule: Floats
) -> tuple[float, float, float]:
    """The count's log probability, and the log mean's mean and variance once it is known."""
    # In terms of log(mean count / size), the likelihood is a logistic regression's.
    centre, total = mean - math.log(size), count + size
    mode, curvature = centre, 1 / variance
    if count > 0:
        sharpness = count * size / total
        mode += (math.log(count / size) - centre) * sharpness / (sharpness + curvature)
    for _ in range(50):
        share = 1 / (1 + math.exp(-mode))
        curvature = total * share * (1 - share) + 1 / variance
        step = (count - total * share - (mode - centre) / variance) / curvature
        mode += max(-1.0, min(1.0, step))
        if step * step * curvature < 0.05:
            break
    width = 1 / math.sqrt(curvature)
    peak = mass = first = second = 0.0
    for node in range(rule.shape[1]):
        offset = width * rule[0, node]
        at = mode + offset
        height = count * at - total * math.log(1 + math.exp(at)) + rule[1, node]
        height -= (at - centre) ** 2 / (2 * variance)
        if node == 0:
            peak, weight = height, 1.0
        else:
            weight = math.exp(height - peak)
        mass += weight
        first += weight * offset
        second += weight * offset * offset
    log_probability = peak + math.log(mass * width / math.sqrt(variance))
    if count > 0:
        log_probability += math.lgamma(total) - math.lgamma(size) - math.lgamma(count + 1)
    shift = first / mass
    return log_probability, mean + mode + shift - centre, second / mass - shift * shift


@compiled
def log_probabilities(
    count: Floats, mean: Floats, variance: Floats, size: Floats, rule: Floats, out: Floats
) -> None:
    for trap in range(len(count)):
        out[trap] = weigh_count(count[trap], mean[trap], variance[trap], size[trap], rule)[0]
