"""From the sampler's free coordinates to coefficients, with the log prior and its gradient.

The paper's prior on a season has a pole at the origin of its (cos, sin). The free pair (u, v)
points the same way, with amplitude √(u² + v² + c²) − c: quadratic near the origin, which removes
the pole, and linear beyond c, which keeps the tails normal. effects.py has the random effects.
"""

import math
from typing import Any

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, inlined
from aedesflow.occupancy.model.bound import Model, Parameter
from aedesflow.occupancy.model.effects import Effects

_NORMAL, _BETA, _SEASON, _UNIFORM_SD, _HALF_NORMAL_SD, _BETA_RHO, _NORMAL_RHO = range(7)
_KINDS = {
    ("normal", "normal"): _NORMAL,
    ("logit", "normal"): _NORMAL,
    ("logit", "beta"): _BETA,
    ("sd", "uniform"): _UNIFORM_SD,
    ("sd", "half_normal"): _HALF_NORMAL_SD,
    ("correlation", "beta"): _BETA_RHO,
    ("correlation", "normal"): _NORMAL_RHO,
}


class Prior:
    """`cores` (c, by the index of a season's cosine) and the effects' guesses only shape the
    coordinates: any values give the same posterior.

    With `plain_seasons`, seasons are their own coordinates under a mild normal prior, which suits
    a search for the mode.
    """

    def __init__(self, model: Model, plain_seasons: bool = False) -> None:
        described = [
            (*_describe(model, parameter, plain_seasons), parameter.start)
            for parameter in model.parameters.values()
            if not parameter.group and (parameter.kind != "sine" or plain_seasons)
        ]
        self._table = np.array([[kind, start] for kind, _, start in described])
        self._numbers = np.array([[*n, 0, 0, 0][:4] for _, n, _ in described], dtype=float)
        self.cores = np.ones(model.size)
        # Weekly effects come last, since they are set against the yearly ones.
        random = sorted(model.parameters.values(), key=lambda p: p.group == "week")
        self.effects = [Effects(model, parameter) for parameter in random if parameter.group]

    def forward(self, free: Floats, coefficients: Floats) -> float:
        """Fill `coefficients`; return the log prior density of `free`, up to a constant."""
        total = _forward(self._table, self._numbers, self.cores, free, coefficients)
        for effects in self.effects:
            total += effects.forward(free, coefficients)
        return total

    def backward(self, free: Floats, coefficients: Floats, gradient: Floats) -> None:
        """Turn the likelihood's gradient in coefficients into the posterior's in `free`."""
        for effects in reversed(self.effects):
            effects.backward(free, coefficients, gradient)
        _backward(self._table, self._numbers, self.cores, free, gradient)

    def coefficients(self, free: Floats) -> Floats:
        """For any number of draws, as (..., size)."""
        rows = np.ascontiguousarray(free, dtype=float).reshape(-1, free.shape[-1])
        result = np.empty_like(rows)
        for row, out in zip(rows, result, strict=True):
            self.forward(row, out)
        return result.reshape(free.shape)


def _describe(model: Model, parameter: Parameter, plain_seasons: bool) -> tuple[int, Any]:
    prior = model.declaration.prior
    if parameter.kind in ("season", "sine") and plain_seasons:
        return _NORMAL, [0, 2.5]
    if parameter.kind == "season":
        return _SEASON, [*prior(f"beta_{parameter.prior}")[1], *prior(f"tau0_{parameter.prior}")[1]]
    family, numbers = prior(parameter.prior)
    return _KINDS[parameter.kind, family], np.atleast_1d(numbers)


@compiled
def _scalar(kind: int, a: float, b: float, x: float) -> tuple[float, float, float, float]:
    """The coefficient and its derivative, then the log density and its derivative."""
    if kind == _HALF_NORMAL_SD:
        sd = math.exp(x)
        return sd, sd, x - 0.5 * (sd / a) ** 2, 1 - (sd / a) ** 2
    if kind == _NORMAL:
        return x, 1.0, -0.5 * ((x - a) / b) ** 2, (a - x) / b**2
    if kind == _BETA:
        # x is the probit, under which a probability near 0 or 1 still has normal tails.
        below, above = math.erfc(-x / math.sqrt(2)) / 2, math.erfc(x / math.sqrt(2)) / 2
        if min(below, above) < 1e-300:
            return 0.0, 0.0, -math.inf, 0.0
        normal = math.exp(-0.5 * x * x) / math.sqrt(2 * math.pi)
        density = (a - 1) * math.log(below) + (b - 1) * math.log(above) - 0.5 * x * x
        d_density = normal * ((a - 1) / below - (b - 1) / above) - x
        return math.log(below / above), normal / (below * above), density, d_density
    log_share = min(x, 0.0) - math.log1p(math.exp(-abs(x)))
    share = math.exp(log_share)
    slope = share * math.exp(log_share - x)
    if kind == _UNIFORM_SD:
        return a + (b - a) * share, (b - a) * slope, 2 * log_share - x, 1 - 2 * share
    if kind == _NORMAL_RHO:
        return share, slope, -0.5 * ((x - a) / b) ** 2, (a - x) / b**2
    return share, slope, (a + b) * log_share - b * x, a - (a + b) * share


@compiled
def _season(numbers: Floats, core: float, u: float, v: float) -> tuple[float, float, float]:
    """The log density of (u, v) and its gradient. (β, τ0) and (−β, τ0 + ½) both lead here."""
    mean, sd, centre, concentration = numbers[0], numbers[1], numbers[2], numbers[3]
    squared = u * u + v * v
    reach = math.sqrt(squared + core * core)
    amplitude = squared / (reach + core)
    log_density = -0.5 * (amplitude / sd) ** 2 - math.log(reach)
    d_reach, d_angle = -amplitude / sd**2 - 1 / reach, 0.0
    if mean != 0 or concentration != 0:
        angle = math.atan2(v, u) - 2 * math.pi * centre
        lean = amplitude * mean / sd**2 + concentration * math.cos(angle)
        log_density += abs(lean) + math.log1p(math.exp(-2 * abs(lean)))
        d_reach += math.tanh(lean) * mean / sd**2
        d_angle = -math.tanh(lean) * concentration * math.sin(angle) / max(squared, 1e-300)
    return log_density, d_reach * u / reach - v * d_angle, d_reach * v / reach + u * d_angle


@compiled
def season_stretch(core: float, u: float, v: float) -> tuple[float, float]:
    """(cos, sin) over (u, v), and its derivative in the radius divided by the radius."""
    radius = max(math.hypot(u, v), 1e-150)
    reach = math.hypot(radius, core)
    return radius / (reach + core), core / (reach * (reach + core) * radius)


@inlined
def season_slopes(
    core: float, u: float, v: float, d_cos: float, d_sin: float
) -> tuple[float, float]:
    """Derivatives in a season's cosine and sine, as derivatives in (u, v)."""
    stretch, growth = season_stretch(core, u, v)
    outward = (d_cos * u + d_sin * v) * growth
    return d_cos * stretch + outward * u, d_sin * stretch + outward * v


@compiled
def _forward(table: Integers, numbers: Floats, cores: Floats, free: Floats, out: Floats) -> float:
    total = 0.0
    for row in range(len(table)):
        kind, at = table[row, 0], table[row, 1]
        if kind == _SEASON:
            u, v = free[at], free[at + 1]
            stretch = season_stretch(cores[at], u, v)[0]
            out[at], out[at + 1] = stretch * u, stretch * v
            total += _season(numbers[row], cores[at], u, v)[0]
        else:
            out[at], _, density, _ = _scalar(kind, numbers[row, 0], numbers[row, 1], free[at])
            total += density
    return total


@compiled
def _backward(
    table: Integers, numbers: Floats, cores: Floats, free: Floats, gradient: Floats
) -> None:
    for row in range(len(table)):
        kind, at = table[row, 0], table[row, 1]
        if kind == _SEASON:
            u, v = free[at], free[at + 1]
            by_u, by_v = season_slopes(cores[at], u, v, gradient[at], gradient[at + 1])
            _, d_u, d_v = _season(numbers[row], cores[at], u, v)
            gradient[at], gradient[at + 1] = by_u + d_u, by_v + d_v
        else:
            _, slope, _, d_density = _scalar(kind, numbers[row, 0], numbers[row, 1], free[at])
            gradient[at] = gradient[at] * slope + d_density
