"""Lays a week's modelled eggs on the cells of a kernel map (Lana 2011, Figure 3)."""

import math

import numpy as np

from aedesflow.core.arrays import Floats


class Allocation:
    """Sweeps the cells from the most intense down, leaving `clutch` × intensity on each.

    The last sweep stops at the total. Cells of equal intensity are taken in reading order.
    """

    def __init__(self, intensity: Floats, clutch: float) -> None:
        if not (np.all(intensity >= 0) and 0 < clutch * intensity.sum() < math.inf):
            raise ValueError("Eggs need a finite map with some intensity, and a clutch above 0.")
        self._visit = clutch * intensity
        order = np.argsort(-intensity, axis=None, kind="stable")
        running = np.cumsum(self._visit.ravel()[order])
        self._sweep = float(running[-1])
        # What a sweep has laid by the time it comes to each cell.
        before = np.empty(intensity.size)
        before[order] = np.concatenate([[0], running[:-1]])
        self._before = before.reshape(intensity.shape)

    def lay(self, eggs: float) -> Floats:
        """The eggs on each cell. Whole sweeps are a product, so any number takes the same time."""
        if not 0 <= eggs < math.inf:
            raise ValueError(f"Can't lay {eggs} eggs.")
        sweeps, rest = divmod(eggs, self._sweep)
        return np.asarray(sweeps * self._visit + np.clip(rest - self._before, 0, self._visit))
