"""The kernels' buffers for one data set, and their sharing of a large city among threads."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.lanes import LANES, SUMS
from aedesflow.occupancy.likelihood import kernel, weekly_kernel
from aedesflow.occupancy.likelihood.kernel import CAUGHT, aligned, in_blocks
from aedesflow.sites.site_weeks import SiteWeeks

# Parts follow from the data's size alone, so that the number of threads changes no result.
_CELLS_PER_PART = 400_000
_MOST_PARTS = 16


class Recursion:
    """Fill `initial` and `rates` (γ, ε, silence), `run` it, then read `d_initial` and `d_rates`.

    `per_cell` says whether γ and ε vary over sites. Whoever reads a weekly derivative sets it
    back to 0.
    """

    def __init__(self, data: SiteWeeks, per_cell: list[bool], threads: int = 1) -> None:
        codes = in_blocks(_codes(data))
        blocks, weeks, _ = self.shape = codes.shape
        self.initial, self.d_initial = aligned(blocks * LANES), aligned(blocks * LANES)
        per_cell = [*per_cell, True]
        self.rates = [aligned(*codes.shape) if each else aligned(weeks) for each in per_cell]
        self.d_rates = [aligned(*(codes.shape if each else (weeks, SUMS))) for each in per_cell]
        arrays = [codes, self.initial, *self.rates, self.d_initial, *self.d_rates]
        sums = [each for each in self.d_rates if each.ndim == 2]
        self.run = _Parts(kernel.forward_backward, arrays, sums, threads)


class WeeklyRecursion:
    """Fill `table`, `run` it, then take `sums`. It follows `followed` sites through each week."""

    def __init__(self, data: SiteWeeks, threads: int = 1) -> None:
        codes = _codes(data)
        weeks = len(codes)
        # Sites are alike, so those whose traps were removed early can stop together.
        ends = weeks - (codes[::-1] != 0).argmax(axis=0)
        order = np.argsort(-ends, kind="stable")
        lengths = ends[order][::LANES].copy()
        self.followed = LANES * (lengths > np.arange(weeks)[:, None]).sum(axis=1)
        self.table = np.zeros((weeks, weekly_kernel.SILENCE + codes.max(initial=0) + 1))
        self.sums = aligned(weeks, weekly_kernel.SUMS_A_WEEK, SUMS)
        arrays = [in_blocks(codes[:, order]), lengths, self.table, self.sums]
        self.run = _Parts(weekly_kernel.forward_backward, arrays, [self.sums], threads)


def _codes(data: SiteWeeks) -> Integers:
    return np.where(data.positive > 0, CAUGHT, data.traps).astype(np.int32)


class _Parts:
    """A kernel over runs of blocks, each with its own work space and its own copy of `sums`."""

    def __init__(
        self, function: Callable[..., float], arrays: list[Floats], sums: list[Floats], threads: int
    ) -> None:
        blocks, weeks, _ = arrays[0].shape
        count = min(max(arrays[0].size // _CELLS_PER_PART, 1), _MOST_PARTS, blocks)
        self._function, self._parts = function, []
        self._sums: list[tuple[Floats, Floats]] = []
        for span in pairwise(np.linspace(0, blocks, count + 1).astype(int).tolist()):
            copies = {id(each): aligned(*each.shape) for each in sums if span[0]}
            self._sums += zip(sums, copies.values(), strict=False)
            own = [copies.get(id(each), each) for each in arrays]
            self._parts.append((span, (*own, aligned(3, weeks, LANES))))
        self._pool = ThreadPoolExecutor(threads) if min(threads, count) > 1 else None

    def __call__(self, *numbers: float) -> float:
        """The log-likelihood."""
        if len(self._parts) == 1:
            span, arrays = self._parts[0]
            return self._function(*span, *numbers, *arrays)
        values = (self._pool.map if self._pool else map)(
            lambda part: self._function(*part[0], *numbers, *part[1]), self._parts
        )
        total = float(sum(values))
        for whole, part in self._sums:
            whole += part
            part.fill(0)
        return total
