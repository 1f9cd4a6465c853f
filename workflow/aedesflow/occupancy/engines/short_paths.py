"""Hamiltonian Monte Carlo on paths of a fixed length, for a posterior near a standard normal.

A step follows that normal's orbit exactly, and is pushed at each end by the posterior's departure
from it. Every such orbit takes the same time, so there is no length for NUTS to find, and each path
can end in its best point. Metropolis's rule then makes the draws exact.
"""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from aedesflow.core.arrays import Floats
from aedesflow.numerics.compiled import compiled_sums
from aedesflow.occupancy.engines.whitening import WhiteDensity

# In radians of the orbit. At a quarter turn an accepted draw is independent of the last. A little
# more makes up for the rejected ones, and much more would merely mirror the draw.
TURN = 1.9
_DIVERGENT_ENERGY = 1000.0
# Threads stop this often, so that an interrupt or an error is heard.
_DRAWS_A_ROUND = 100


def sample_short_paths(
    densities: list[WhiteDensity],
    starts: Floats,
    steps: int,
    draws: int,
    warmup: int,
    seed: int,
    cores: int,
    report: Callable[[float], None],
) -> tuple[Floats, dict[str, Floats]]:
    """The draws after the warm-up and their statistics, as (chain, draw, ...).

    Each chain has one of the `densities` and `starts`. With `steps` of 0, a path is one step that
    needs no gradient. `report` hears of the share that is done.
    """
    randoms = np.random.default_rng(seed).spawn(len(densities))
    positions, length = list(starts), warmup + draws
    white, statistics = (np.empty((len(starts), length, size)) for size in (starts.shape[1], 3))
    with ThreadPoolExecutor(cores) as pool:
        for first in range(0, length, _DRAWS_A_ROUND):
            end = min(first + _DRAWS_A_ROUND, length)
            # A warm-up has nothing to tune, so all but its last round take the cheapest paths.
            advance = partial(_advance, steps if end + _DRAWS_A_ROUND > warmup else 0)
            chains = densities, randoms, positions, white[:, first:end], statistics[:, first:end]
            positions = list((pool.map if cores > 1 else map)(advance, *chains))
            report(end / length)
    value, energy, error = np.moveaxis(statistics[:, warmup:], -1, 0)
    return white[:, warmup:], {
        "diverging": ~(np.abs(error) < _DIVERGENT_ENERGY),
        "n_steps": np.full(value.shape, max(steps, 1), dtype=np.uint64),
        "step_size": np.full(value.shape, TURN / max(steps, 1)),
        "energy": energy,
        "lp": value,
    }


def _advance(
    steps: int,
    density: WhiteDensity,
    random: np.random.Generator,
    start: Floats,
    white: Floats,
    statistics: Floats,
) -> Floats:
    """Fill each row with a draw; and with its log density, its energy and its path's error."""
    evaluate, steps = (density, steps) if steps else (density.with_normal_gradient, 1)
    state, angle = (start, *evaluate(start)), TURN / steps
    momenta = random.standard_normal(white.shape)
    allowances = random.standard_exponential(len(white)).tolist()
    kinetic = ((momenta**2).sum(axis=1) / 2).tolist()
    for draw, momentum in enumerate(momenta):
        position, value, gradient = state
        energy = kinetic[draw] - value
        for step in range(steps):
            position = _step(position, momentum, gradient, angle if step else angle / 2, angle)
            value, gradient = evaluate(position)
        error = _push(position, momentum, gradient, angle / 2) - value - energy
        # An error that is not a number is rejected too.
        if error < allowances[draw]:
            state, energy = (position, value, gradient), energy + error
        white[draw], statistics[draw] = state[0], (state[1], energy, error)
    return state[0]


@compiled_sums
def _push(position: Floats, momentum: Floats, gradient: Floats, time: float) -> float:
    """By what a standard normal leaves of the gradient. Returns the kinetic energy."""
    squares = 0.0
    for i in range(len(position)):
        momentum[i] += time * (gradient[i] + position[i])
        squares += momentum[i] ** 2
    return squares / 2


@compiled_sums
def _step(
    position: Floats, momentum: Floats, gradient: Floats, push: float, angle: float
) -> Floats:
    """Push, then turn along the orbit. Returns the new position."""
    _push(position, momentum, gradient, push)
    cos, sin, moved = math.cos(angle), math.sin(angle), np.empty_like(position)
    for i in range(len(position)):
        moved[i] = cos * position[i] + sin * momentum[i]
        momentum[i] = cos * momentum[i] - sin * position[i]
    return moved
