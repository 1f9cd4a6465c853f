"""Hamiltonian Monte Carlo on paths of a fixed length, for a posterior near a standard normal.

A step follows that normal's orbit exactly, and is pushed at each end by the posterior's departure
from it. Every such orbit takes the same time, so there is no length for NUTS to find, and each path
can end in its best point. Metropolis's rule then makes the draws exact.
"""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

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


class _Chain:
    def __init__(
        self, steps: int, density: WhiteDensity, start: Floats, random: np.random.Generator
    ) -> None:
        self._density = density if steps else density.with_normal_gradient
        self._steps, self._random = max(steps, 1), random
        self._state = (start, *self._density(start))

    def advance(self, white: Floats, statistics: Floats) -> None:
        """Fill each row with a draw; and with its log density, energy, and path's energy error."""
        angle = TURN / self._steps
        momenta = self._random.standard_normal(white.shape)
        allowances = self._random.standard_exponential(len(white)).tolist()
        kinetic = (np.einsum("ij,ij->i", momenta, momenta) / 2).tolist()
        for draw, momentum in enumerate(momenta):
            position, value, gradient = self._state
            before = kinetic[draw] - value
            for step in range(self._steps):
                position = _step(position, momentum, gradient, angle if step else angle / 2, angle)
                value, gradient = self._density(position)
            error = _push(position, momentum, gradient, angle / 2) - value - before
            # An error that is not a number is rejected too.
            if is_accepted := error < allowances[draw]:
                self._state = position, value, gradient
            white[draw] = self._state[0]
            statistics[draw] = self._state[1], before + error if is_accepted else before, error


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
    chains = [_Chain(steps, *each) for each in zip(densities, starts, randoms, strict=True)]
    length = warmup + draws
    white, statistics = (np.empty((len(chains), length, size)) for size in (starts.shape[1], 3))
    with ThreadPoolExecutor(cores) as pool:
        for first in range(0, length, _DRAWS_A_ROUND):
            rows = (each[:, first : first + _DRAWS_A_ROUND] for each in (white, statistics))
            list((pool.map if cores > 1 else map)(_Chain.advance, chains, *rows))
            report(min(first + _DRAWS_A_ROUND, length) / length)
    value, energy, error = np.moveaxis(statistics[:, warmup:], -1, 0)
    return white[:, warmup:], {
        "diverging": ~(np.abs(error) < _DIVERGENT_ENERGY),
        "n_steps": np.full(value.shape, max(steps, 1), dtype=np.uint64),
        "step_size": np.full(value.shape, TURN / max(steps, 1)),
        "energy": energy,
        "lp": value,
    }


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
