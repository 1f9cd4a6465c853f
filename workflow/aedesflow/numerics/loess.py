"""Local polynomial smoothing, as R's `loess` does it with surface = "direct".

statsmodels and SciPy fit only local lines, or need evenly spaced weeks.
"""

from functools import lru_cache
from typing import Any

import numpy as np

from aedesflow.core.arrays import Floats, Integers


def loess(times: Any, values: Any, span: float, degree: int) -> Floats:
    """The smooth at each of the distinct `times`, from its nearest `span` of the values."""
    times, values = np.asarray(times, dtype=float), np.asarray(values, dtype=float)
    neighbours = min(int(len(times) * span + 1e-5), len(times))
    # The farthest neighbour has no weight, so with this few the polynomial meets every value.
    if neighbours <= degree + 2:
        return np.array(values)
    near, weights = _weights(times.tobytes(), neighbours, degree)
    return np.asarray(np.sum(weights * values[near], axis=1))


# Most of a city's areas have the same weeks.
@lru_cache(maxsize=4)
def _weights(packed_times: bytes, neighbours: int, degree: int) -> tuple[Integers, Floats]:
    """For each time, its neighbours and their shares of the smooth."""
    times = np.frombuffer(packed_times)
    offsets = times[None, :] - times[:, None]
    near = np.argpartition(np.abs(offsets), neighbours - 1, axis=1)[:, :neighbours]
    offsets = np.take_along_axis(offsets, near, axis=1)
    offsets /= np.abs(offsets).max(axis=1, keepdims=True)
    roots = (1 - np.abs(offsets) ** 3) ** 1.5
    design = roots[..., None] * offsets[..., None] ** np.arange(degree + 1)
    return near, np.linalg.pinv(design)[:, 0] * roots
