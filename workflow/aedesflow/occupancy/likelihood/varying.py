"""The likelihood of models whose probabilities vary over sites, or that use the counts.

It lays a model out for kernel.py. The parts of all logits are one vector: the sites' own, then the
weeks', then the slopes of the columns that vary over both. Each is a sum of weighted coefficients.
"""

import math
from typing import Any

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled
from aedesflow.numerics.lanes import LANES, SUMS
from aedesflow.occupancy.likelihood.block_rates import DETECTION, LARGEST_LOGIT, PERIOD, PLANES
from aedesflow.occupancy.likelihood.counts import CatchShapes
from aedesflow.occupancy.likelihood.kernel import forward_backward
from aedesflow.occupancy.likelihood.recursion import Parts, aligned, in_blocks, weeks_followed
from aedesflow.occupancy.model.bound import Model

# In the order of the kernel's rows.
_PROBABILITIES = ("colonisation", "extinction", "detection", "initial")
# For each weight: its place in the vector of parts, and the index of its coefficient.
type _Design = tuple[Integers, Integers, Floats]


class VaryingLikelihood:
    def __init__(self, model: Model, threads: int = 1) -> None:
        data = model.data
        ends = weeks_followed(data)
        # Sites that stop together, and then those with as many traps, share a block.
        order = np.lexsort((data.traps.max(axis=0), -ends // PERIOD))
        hits, self._shapes = data.positive, None
        if model.declaration.counts and data.count is not None:
            self._dispersion = model.parameters["dispersion"].start
            self._shapes = CatchShapes(data)
            hits = np.maximum(data.count, data.positive) * (data.positive > 0)
        traps, hits = (in_blocks(cells[:, order].astype(np.int32)) for cells in (data.traps, hits))
        blocks, weeks, _ = traps.shape
        lengths = np.maximum.accumulate(in_blocks(ends[None, order]).max(axis=(1, 2))[::-1])[::-1]
        most = np.maximum.reduceat(traps.max(axis=2), np.arange(0, weeks, PERIOD), axis=1)
        tops = 2 ** np.log2(np.maximum(most, 1)).astype(np.int64, order="C")

        self._design, terms, columns = _lay_out(model, order)
        self._steps_by_site = any(
            model.predictors[name].varies_by_site for name in _PROBABILITIES[:DETECTION]
        )
        edges = np.cumsum([blocks * 4 * LANES, 3 * weeks, terms[-1]])
        self._parts, self._hits = aligned(edges[-1]), np.zeros(edges[1])
        self._hits[: edges[0]].reshape(blocks, 4, LANES)[:, DETECTION] = hits.sum(axis=1)
        self._hits[edges[0] :].reshape(3, weeks)[DETECTION] = hits.sum(axis=(0, 2))
        # The last of the derivatives is the expected surprise.
        self._d_parts, self._sums = aligned(edges[-1] + 1), aligned(3 * weeks + terms[-1] + 1, SUMS)
        own, weekly, slopes = np.split(self._parts, edges[:2])
        self._weekly = weekly.reshape(3, weeks)
        self._d_detection = self._d_parts[edges[0] : edges[1]].reshape(3, weeks)[DETECTION]
        own, d_own = (each[: edges[0]].reshape(blocks, 4, LANES) for each in (own, self._d_parts))
        fixed = [traps, hits, tops, lengths.astype(np.int64), terms, columns]
        arrays = [*fixed, own, self._weekly, slopes, d_own, self._sums]
        self._run = Parts(forward_backward, arrays, self._sums, PLANES, threads)

    def __call__(self, coefficients: Floats, gradient: Floats | None) -> float:
        log_k = min(max(coefficients[self._dispersion], -30.0), 30.0) if self._shapes else 0.0
        k = math.exp(log_k)
        value = _to_parts(*self._design, self._hits, coefficients, log_k, self._parts, self._weekly)
        np.exp(self._weekly, out=self._weekly)
        value += self._run(k, self._shapes is not None, self._steps_by_site, gradient is not None)
        of_shapes, d_shapes = self._shapes(k) if self._shapes else (0.0, 0.0)
        if gradient is not None:
            _to_gradient(*self._design, self._sums, self._d_parts, gradient)
            if self._shapes:
                gradient[self._dispersion] = d_shapes - self._d_detection.sum() - self._d_parts[-1]
        return value + of_shapes


def _lay_out(model: Model, order: Integers) -> tuple[_Design, Integers, Floats]:
    """The design, and the kernel's `terms` and `columns`, with sites in the given order."""
    weeks, sites = model.data.shape
    blocks, rank = -(-sites // LANES), np.argsort(order)
    first_week, first_slope = blocks * 4 * LANES, blocks * 4 * LANES + 3 * weeks
    entries: list[tuple[Floats, ...]] = []
    cells: list[Floats] = []
    terms = [0]
    for row, name in enumerate(_PROBABILITIES):
        predictor = model.predictors[name]
        weighted = [(np.full((1, 1), at), column) for at, column in predictor.columns.items()]
        for index, weight in weighted + [(each, np.ones((1, 1))) for each in predictor.effects]:
            if min(weight.shape) > 1:
                entries.append(np.broadcast_arrays(first_slope + len(cells), index[0], 1.0))
                cells.append(weight)
                continue
            if index.shape[1] > 1 or weight.shape[1] > 1 or name == "initial":
                places = (rank // LANES * 4 + row) * LANES + rank % LANES
            else:
                places = first_week + row * weeks + np.arange(weeks)
            entries.append(np.broadcast_arrays(places, index.ravel(), weight.ravel()))
        terms.append(len(cells))
    columns = aligned(blocks, len(cells), weeks, LANES)
    for term, column in enumerate(cells):
        columns[:, term] = in_blocks(column[:, order])
    places, indices, weights = (np.concatenate(each) for each in zip(*entries, strict=True))
    # By place, so that successive entries add to different coefficients.
    by_place = np.argsort(places, kind="stable")
    # Unsigned, so that the compiler need not look for indices from the end.
    unsigned: list[Any] = [each[by_place].astype(np.uint32) for each in (places, indices)]
    design = (unsigned[0], unsigned[1], weights[by_place].astype(float))
    return design, np.array(terms), columns


@compiled
def _to_parts(
    places: Integers,
    indices: Integers,
    weights: Floats,
    hits: Floats,
    coefficients: Floats,
    log_k: float,
    parts: Floats,
    weekly: Floats,
) -> float:
    """Returns hits × the sites' and weeks' logits of detection. `weekly` is a view of `parts`."""
    for place in range(len(parts)):
        parts[place] = 0.0
    for week in range(weekly.shape[1]):
        weekly[DETECTION, week] = -log_k
    for entry in range(len(places)):
        parts[places[entry]] += weights[entry] * coefficients[indices[entry]]
    total = 0.0
    for place in range(len(hits)):
        parts[place] = min(max(parts[place], -LARGEST_LOGIT), LARGEST_LOGIT)
        total += hits[place] * parts[place]
    return total


@compiled
def _to_gradient(
    places: Integers,
    indices: Integers,
    weights: Floats,
    sums: Floats,
    d_parts: Floats,
    gradient: Floats,
) -> None:
    """`sums` is cleared into the end of `d_parts`."""
    for row in range(len(sums)):
        total = 0.0
        for lane in range(SUMS):
            total += sums[row, lane]
            sums[row, lane] = 0.0
        d_parts[len(d_parts) - len(sums) + row] = total
    for index in range(len(gradient)):
        gradient[index] = 0.0
    for entry in range(len(places)):
        gradient[indices[entry]] += weights[entry] * d_parts[places[entry]]
