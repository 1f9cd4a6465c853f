"""The forward algorithm and its gradient, LANES sites at a time.

A catch proves a site infested, so its probability is a factor that the caller adds apart. What
is left for the recursion is: an empty site explains no catch, and an infested one stays silent
with probability (1 − p)ⁿ. The recursion is linear, so it needs a division and a logarithm only
when the numbers are about to underflow.

Arrays over site-weeks are (blocks, weeks, LANES). γ and ε are each such an array or, when all
sites share it, one of (weeks,), whose gradient is then summed into (weeks, SUMS).
"""

import math

import numpy as np
from numpy.typing import DTypeLike

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_parallel, inlined
from aedesflow.numerics.lanes import (
    LANES,
    SUMS,
    add_to_sums,
    load,
    load_integers,
    load_one,
    splat,
    store,
    where_negative,
)

# A site-week's code is CAUGHT, or its number of traps if none was positive.
CAUGHT = -1
# The recursion may shrink by this many powers of e between two rescalings.
_HEADROOM = 450.0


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


@inlined
def _read(values: Floats, week: int, cell: int) -> Floats:
    """A probability, in lanes. The compiler knows `ndim`, and keeps only one branch."""
    return load_one(values, week) if values.ndim == 1 else load(values, cell)


@inlined
def _write(gradient: Floats, week: int, cell: int, value: Floats) -> None:
    """Keep a derivative per site-week, or add it to its week's."""
    if gradient.ndim == 3:
        store(gradient, cell, value)
    else:
        add_to_sums(gradient, week * SUMS, value)


@compiled
def weeks_between_rescalings(smallest: float) -> int:
    """`smallest` bounds every transition probability from below, and so the loss per week."""
    return max(int(_HEADROOM / -math.log(smallest)), 1)


@inlined
def multiply_lanes(log: float, product: float, factors: Floats) -> tuple[float, float]:
    """Multiply exp(log) × product by the size of each lane, with few logarithms."""
    for factor in factors:
        product *= abs(factor)
        if product < 1e-100:
            log, product = log + math.log(product), 1.0
    return log, product


@compiled_parallel
def forward_backward(
    first_block: int,
    end_block: int,
    smallest: float,
    codes: Integers,
    initial: Floats,
    colonisation: Floats,
    extinction: Floats,
    silence: Floats,
    d_initial: Floats,
    d_colonisation: Floats,
    d_extinction: Floats,
    d_log_miss: Floats,
    work: Floats,
) -> float:
    """The log-likelihood of some blocks, and its derivatives in ψ1, γ, ε and log(1 − p).

    `initial` is (blocks, LANES), and `work` is (3, weeks, LANES).
    """
    weeks, period = codes.shape[1], weeks_between_rescalings(smallest)
    plane = weeks * LANES
    zero, one = splat(0.0), splat(1.0)
    log_likelihood, product = 0.0, 1.0
    for block in range(first_block, end_block):
        infested = load(initial, block * LANES)
        empty = one - infested
        for start in range(0, weeks, period):
            end = min(start + period, weeks)
            for week in range(start, end):
                cell = block * plane + week * LANES
                infested = infested * load(silence, cell)
                empty = where_negative(load_integers(codes, cell), zero, empty)
                store(work, week * LANES, empty)
                store(work, plane + week * LANES, infested)
                gain, loss = _read(colonisation, week, cell), _read(extinction, week, cell)
                empty, infested = (
                    empty * (one - gain) + infested * loss,
                    empty * gain + infested * (one - loss),
                )
            total, kept = empty + infested, 2 * plane + start * LANES
            store(work, kept, total)
            empty, infested = empty / total, infested / total
            log_likelihood, product = multiply_lanes(log_likelihood, product, work[2, start])

        # The derivatives of the log-likelihood in `empty` and `infested`, running backwards.
        if_empty, if_infested = one, one
        for start in range((weeks - 1) // period * period, -1, -period):
            end = min(start + period, weeks)
            total = load(work, 2 * plane + start * LANES)
            if_empty, if_infested = if_empty / total, if_infested / total
            for week in range(end - 1, start - 1, -1):
                cell = block * plane + week * LANES
                empty, infested = load(work, week * LANES), load(work, plane + week * LANES)
                lead = if_infested - if_empty
                _write(d_colonisation, week, cell, empty * lead)
                _write(d_extinction, week, cell, zero - infested * lead)
                if_empty = if_empty + _read(colonisation, week, cell) * lead
                if_infested = if_infested - _read(extinction, week, cell) * lead
                code = load_integers(codes, cell)
                store(d_log_miss, cell, where_negative(code, zero, code) * infested * if_infested)
                if_infested = if_infested * load(silence, cell)
                if_empty = where_negative(code, zero, if_empty)
        store(d_initial, block * LANES, if_infested - if_empty)
    return log_likelihood + math.log(product)
