"""A place's own record: its catch over what it would have caught as an average place.

The ratio has a gamma prior with mean 1, and old weeks fade. How fast they fade, and the strength
of the prior, are whichever best foretold where each next week's catch fell.
"""

import itertools
from typing import NamedTuple

import numpy as np

from aedesflow.core.arrays import Floats
from aedesflow.decisions.intervals import ratio

_HALF_LIVES = (2.0, 4.0, 8.0, 16.0, 32.0, 64.0)
# From a fraction of one mosquito to thousands of eggs.
_STRENGTHS = tuple(0.5 * 2.0**power for power in range(14))
_TUNING_WEEKS = 104
_FEWEST_TUNING_WEEKS = 4


class Memory(NamedTuple):
    """`half_life` is in weeks; `strength` is the catch at which record and prior weigh the same."""

    half_life: float = 8.0
    strength: float = 4.0


class Catches(NamedTuple):
    """As (weeks, places). `exposure` is in trap-weeks, and 0 where there was no inspection."""

    count: Floats  # type: ignore[assignment]
    exposure: Floats


class Record(NamedTuple):
    """The gamma posterior of each place's ratio after each week, as (weeks, places)."""

    mean: Floats
    shape: Floats


def faded(values: Floats, half_life: float) -> Floats:
    """Running sums down the first axis, in which a week's weight halves with each half-life."""
    sums, kept = np.array(values, dtype=float), 0.5 ** (1 / half_life)
    for week in range(1, len(sums)):
        sums[week] += kept * sums[week - 1]
    return sums


def record(count: Floats, if_average: Floats, memory: Memory) -> Record:
    shape = memory.strength + faded(count, memory.half_life)
    return Record(shape / (memory.strength + faded(if_average, memory.half_life)), shape)


def best_memory(count: Floats, if_average: Floats, weight: Floats) -> Memory:
    """The memory under which catches were likeliest to fall where they did.

    `weight` is each place's claim on a week's catch before its record is used, known a week ahead.
    """
    weeks = np.flatnonzero(count[1:].any(axis=1))[-_TUNING_WEEKS:] + 1
    if len(weeks) < _FEWEST_TUNING_WEEKS:
        return Memory()
    later, weight = count[weeks], weight[weeks]
    caught = np.nonzero(later)
    counts, totals = later[caught], later.sum(axis=1)
    scores = []
    for half_life in _HALF_LIVES:
        seen, usual = (faded(cells, half_life)[weeks - 1] for cells in (count, if_average))
        for strength in _STRENGTHS:
            relative = (strength + seen) / (strength + usual)
            claims = np.einsum("ij,ij->i", weight, relative)
            scores.append(counts @ np.log(relative[caught]) - totals @ np.log(claims))
    return Memory(*list(itertools.product(_HALF_LIVES, _STRENGTHS))[int(np.argmax(scores))])


def per_trap(catches: Catches) -> Floats:
    return ratio(catches.count, catches.exposure)
