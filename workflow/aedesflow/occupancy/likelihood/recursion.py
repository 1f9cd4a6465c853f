"""The kernels' buffers for one data set, and their sharing of a large city among threads."""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import numpy as np
from numpy.typing import DTypeLike

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.lanes import LANES, SUMS
from aedesflow.occupancy.likelihood import weekly_kernel
from aedesflow.sites.site_weeks import SiteWeeks

# Parts follow from the data's size alone, so that the number of threads changes no result.
_CELLS_PER_PART = 400_000
_MOST_PARTS = 16


def in_blocks(cells: Floats) -> Floats:
    """(weeks, sites) as (blocks, weeks, LANES), padded with zeros."""
    padded = np.pad(cells, ((0, 0), (0, -cells.shape[1] % LANES)))
    blocks = aligned(padded.shape[1] // LANES, len(cells), LANES, dtype=cells.dtype)
    blocks[:] = padded.reshape(len(cells), -1, LANES).transpose(1, 0, 2)
    return blocks


def aligned(*shape: int, dtype: DTypeLike = float) -> Floats:
    """Zeros that start on a cache line, so that no vector straddles two."""
    size = math.prod(shape)
    spare = np.zeros(size + 64, dtype)
    start = -spare.ctypes.data % 64 // spare.itemsize
    return spare[start : start + size].reshape(shape)


class WeeklyRecursion:
    """Fill `table`, `run` it, then take `sums`. It follows `followed` sites through each week."""

    def __init__(self, data: SiteWeeks, threads: int = 1) -> None:
        codes = np.where(data.positive > 0, weekly_kernel.CAUGHT, data.traps).astype(np.int32)
        weeks = len(codes)
        # Sites are alike, so those whose traps were removed early can stop together.
        ends = weeks_followed(data)
        order = np.argsort(-ends, kind="stable")
        lengths = ends[order][::LANES].copy()
        self.followed = LANES * (lengths > np.arange(weeks)[:, None]).sum(axis=1)
        self.table = np.zeros((weeks, weekly_kernel.SILENCE + codes.max(initial=0) + 1))
        self.sums = aligned(weeks, weekly_kernel.SUMS_A_WEEK, SUMS)
        arrays = [in_blocks(codes[:, order]), lengths, self.table, self.sums]
        self.run = Parts(weekly_kernel.forward_backward, arrays, self.sums, 3, threads)


def weeks_followed(data: SiteWeeks) -> Integers:
    """Each site's weeks up to its last inspection. Later ones add nothing to the likelihood."""
    return np.asarray(len(data.traps) - (data.traps[::-1] != 0).argmax(axis=0))


class Parts:
    """A kernel over runs of blocks. Each has its own `planes` of work space and copy of `sums`."""

    def __init__(
        self,
        function: Callable[..., float],
        arrays: list[Floats],
        sums: Floats,
        planes: int,
        threads: int,
    ) -> None:
        blocks, weeks, _ = arrays[0].shape
        count = min(max(arrays[0].size // _CELLS_PER_PART, 1), _MOST_PARTS, blocks)
        self._function, self._parts = function, []
        self._sums = [sums, *(aligned(*sums.shape) for _ in range(count - 1))]
        spans = pairwise(np.linspace(0, blocks, count + 1).astype(int).tolist())
        for span, copy in zip(spans, self._sums, strict=True):
            own = [copy if each is sums else each for each in arrays]
            self._parts.append((span, (*own, aligned(planes, weeks, LANES))))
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
        for copy in self._sums[1:]:
            self._sums[0] += copy
            copy.fill(0)
        return total
