"""The forward algorithm and its gradient when all sites share each week's probabilities.

It is kernel.py's recursion with less to do per site-week:

- The chance of staying empty is taken out of a step as a common factor, and that of staying
  infested is moved into the next week's table of silence. Two multiply-adds are left.
- The gradient follows from expected numbers of sites, which need only the `empty` half of the
  forward pass.
- A catch looks up a negative number, which also says that the site is not empty. The flipped sign
  passes through the linear recursion, and cancels between its two directions.
"""

import math

import numpy as np

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_parallel, compiled_sums, inlined
from aedesflow.numerics.lanes import (
    LANES,
    SUMS,
    add_to_sums,
    load,
    load_integers,
    load_one,
    look_up,
    splat,
    store,
    where_negative,
)

# A site-week's code is CAUGHT, or its number of traps if none was positive.
CAUGHT = -1
# The recursion may shrink by this many powers of e between two rescalings.
_HEADROOM = 450.0
# A week's row of the table. Silence with n traps is at SILENCE + n, and a catch just before it.
_GAIN, _LOSS, _STAY_EMPTY, _STAY_RATIO = range(4)
SILENCE = 4 - CAUGHT
# A week's sums over sites. _LEFT_EMPTY is of the sites that are followed no further.
_EMPTY, _COLONISED, _IDLE_TRAPS, _LEFT_EMPTY = range(4)
SUMS_A_WEEK = 4


@compiled
def fill_table(rates: Floats, table: Floats) -> None:
    """From `rates`, whose rows are γ, ε and 1 − p."""
    ratio = 1.0
    for week in range(len(table)):
        row, gain, loss = table[week], rates[0, week], rates[1, week]
        row[SILENCE + CAUGHT], row[SILENCE] = -ratio, ratio
        for column in range(SILENCE + 1, len(row)):
            row[column] = row[column - 1] * rates[2, week]
        ratio = (1 - loss) / (1 - gain)
        row[_GAIN], row[_LOSS] = gain / (1 - loss), loss / (1 - gain)
        row[_STAY_EMPTY], row[_STAY_RATIO] = 1 - gain, ratio


@compiled
def _weeks_between_rescalings(smallest: float) -> int:
    """`smallest` bounds every transition probability from below, and so the loss per week."""
    return max(int(_HEADROOM / -math.log(smallest)), 1)


@inlined
def _multiply_lanes(log: float, product: float, factors: Floats) -> tuple[float, float]:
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
    initial: float,
    backwards: bool,
    codes: Integers,
    lengths: Integers,
    table: Floats,
    sums: Floats,
    work: Floats,
) -> float:
    """The log-likelihood of some blocks, each followed for `lengths` weeks.

    `sums` is (weeks, SUMS_A_WEEK, SUMS) and is added to if it also runs `backwards`. `work` is
    (3, weeks, LANES).
    """
    plane, width = codes.shape[1] * LANES, table.shape[1]
    period = _weeks_between_rescalings(smallest)
    zero, one = splat(0.0), splat(1.0)
    log_likelihood, product = 0.0, 1.0
    for block in range(first_block, end_block):
        weeks = lengths[block]
        empty, infested, ratio = splat(1 - initial), splat(initial), one
        for start in range(0, weeks, period):
            end, common = min(start + period, weeks), 1.0
            for week in range(start, end):
                row, cell = week * width, block * plane + week * LANES
                silent = look_up(table, row + SILENCE, codes, cell)
                empty, infested = where_negative(silent, zero, empty), infested * silent
                if backwards:
                    store(work, 2 * week * LANES, empty)
                    store(work, (2 * week + 1) * LANES, silent)
                empty, infested = (
                    empty + infested * load_one(table, row + _LOSS),
                    infested + empty * load_one(table, row + _GAIN),
                )
                common *= table[np.uintp(week), _STAY_EMPTY]
            ratio = load_one(table, (end - 1) * width + _STAY_RATIO)
            total, kept = empty + infested * ratio, 2 * plane + start * LANES
            store(work, kept, total * splat(common))
            log_likelihood, product = _multiply_lanes(log_likelihood, product, work[2, start])
            scale = one / total
            store(work, kept, scale)
            empty, infested = empty * scale, infested * scale
        if not backwards:
            continue
        add_to_sums(sums, ((weeks - 1) * SUMS_A_WEEK + _LEFT_EMPTY) * SUMS, empty)

        if_empty, if_infested = one, ratio
        for start in range((weeks - 1) // period * period, -1, -period):
            scale = load(work, 2 * plane + start * LANES)
            if_empty, if_infested = if_empty * scale, if_infested * scale
            for week in range(min(start + period, weeks) - 1, start - 1, -1):
                row, cell, at = week * width, block * plane + week * LANES, week * SUMS_A_WEEK
                empty, silent = load(work, 2 * week * LANES), load(work, (2 * week + 1) * LANES)
                add_to_sums(sums, (at + _COLONISED) * SUMS, empty * if_infested)
                if_empty, if_infested = (
                    if_empty + if_infested * load_one(table, row + _GAIN),
                    if_infested + if_empty * load_one(table, row + _LOSS),
                )
                is_empty = empty * if_empty
                add_to_sums(sums, (at + _EMPTY) * SUMS, is_empty)
                add_to_sums(sums, (at + _IDLE_TRAPS) * SUMS, is_empty * load_integers(codes, cell))
                if_empty, if_infested = where_negative(silent, zero, if_empty), if_infested * silent
    return log_likelihood + math.log(product)


@compiled_sums
def take_expectations(sums: Floats, table: Floats, expected: Floats) -> None:
    """Clear `sums` into the rows of `expected`: the sites that are empty each week, the traps at
    them, and the sites that are then colonised, and that die out."""
    empty_next = 0.0
    for week in range(len(sums) - 1, -1, -1):
        empty = colonised = idle = left = 0.0
        for lane in range(SUMS):
            empty += sums[week, _EMPTY, lane]
            colonised += sums[week, _COLONISED, lane]
            idle += sums[week, _IDLE_TRAPS, lane]
            left += sums[week, _LEFT_EMPTY, lane]
        colonised *= table[week, _GAIN]
        expected[0, week], expected[1, week], expected[2, week] = empty, idle, colonised
        expected[3, week] = empty_next + left - (empty - colonised)
        empty_next = empty
    sums.reshape(-1)[:] = 0.0
