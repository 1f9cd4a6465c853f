"""The forward algorithm and its gradient when sites differ, LANES sites at a time.

A catch proves a site infested, so its probability is a factor apart. What is left for the
recursion is: an empty site explains no catch, and an infested one stays silent with probability
(1 − p)ⁿ. The recursion is linear, so it needs a division and a logarithm only once a PERIOD.

A block's probabilities (block_rates.py) and derivatives never leave its small work space. What
comes out are the derivatives in the logits, summed by site, by week and against each column.
"""

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, compiled_parallel, inlined
from aedesflow.numerics.lanes import (
    LANES,
    SUMS,
    add_to_sums,
    exp,
    load,
    load_integers,
    load_one,
    log,
    splat,
    store,
    sum_of_lanes,
    where_bits,
)
from aedesflow.occupancy.likelihood.block_rates import (
    ANY,
    COLONISATION,
    DETECTION,
    EMPTY,
    EXPOSURE,
    EXTINCTION,
    GAIN,
    INFESTED,
    INITIAL,
    LOSS,
    PERIOD,
    SCALE,
    SILENCE,
    SURPRISE,
    fill_column_odds,
    fill_detection,
    fill_steps,
)
from aedesflow.occupancy.model.bound import FLOOR


@compiled_parallel
def forward_backward(
    first_block: int,
    end_block: int,
    k: float,
    counted: bool,
    steps_by_site: bool,
    backwards: bool,
    traps: Integers,
    hits: Integers,
    tops: Integers,
    lengths: Integers,
    terms: Integers,
    columns: Floats,
    own: Floats,
    weekly: Floats,
    slopes: Floats,
    d_own: Floats,
    sums: Floats,
    work: Floats,
) -> float:
    """The log-likelihood of some blocks, less hits × the sites' and weeks' logits of detection.

    `own` is the sites' logits, (blocks, 4, LANES), and is used up. `weekly` is the weeks' odds.
    Row r of them has the `columns` and `slopes` from terms[r] up to terms[r + 1]. Running
    `backwards` fills `d_own` and adds to `sums`, which has SUMS numbers for each of `weekly`, for
    each slope, and for the expected SURPRISE.
    """
    total, plane = 0.0, work.shape[1] * LANES
    for block in range(first_block, end_block):
        weeks, odds, caught = lengths[block], own[block], hits[block]
        for row in range(4):
            store(odds, row * LANES, exp(load(odds, row * LANES)))
        for row in range(3):
            first, end = terms[row], terms[row + 1]
            if first < end:
                of_hits = fill_column_odds(
                    row, weeks, slopes[first:end], columns[block, first:end], caught, work
                )
                total += of_hits if row == DETECTION else 0.0
        # No later block is followed for longer than the first.
        if steps_by_site or block == first_block:
            fill_steps(weeks, odds, weekly, terms, work)
        has_columns = terms[DETECTION] < terms[DETECTION + 1]
        total += fill_detection(
            weeks,
            k,
            counted,
            backwards,
            odds,
            weekly,
            has_columns,
            traps[block],
            caught,
            tops[block],
            work,
        )
        first_odds = load(odds, INITIAL * LANES)
        initial = splat(FLOOR) + splat(1 - 2 * FLOOR) * first_odds / (splat(1.0) + first_odds)
        store(odds, INITIAL * LANES, initial)
        total += _forward(weeks, backwards, odds, caught, work)
        if not backwards:
            continue
        _backward(weeks, counted, steps_by_site, odds, terms, caught, d_own[block], sums, work)
        for row in range(3):
            for term in range(terms[row], terms[row + 1]):
                weighted, column = splat(0.0), (block * len(slopes) + term) * plane
                for cell in range(0, weeks * LANES, LANES):
                    d_logit = load(work, row * plane + cell)
                    weighted = weighted + d_logit * load(columns, column + cell)
                add_to_sums(sums, (weekly.size + term) * SUMS, weighted)
    return total


@compiled
def _forward(weeks: int, backwards: bool, own: Floats, hits: Integers, work: Floats) -> float:
    plane = hits.size
    zero, one = splat(0.0), splat(1.0)
    infested = load(own, INITIAL * LANES)
    empty, total = one - infested, zero
    for start in range(0, weeks, PERIOD):
        for cell in range(start * LANES, min(start + PERIOD, weeks) * LANES, LANES):
            infested = infested * load(work, SILENCE * plane + cell)
            empty = where_bits(hits, cell, ANY, zero, empty)
            if backwards:
                store(work, EMPTY * plane + cell, empty)
                store(work, INFESTED * plane + cell, infested)
            gain, loss = load(work, GAIN * plane + cell), load(work, LOSS * plane + cell)
            empty, infested = (
                (empty - empty * gain) + infested * loss,
                (infested - infested * loss) + empty * gain,
            )
        scale = one / (empty + infested)
        store(work, SCALE * plane + start * LANES, scale)
        empty, infested, total = empty * scale, infested * scale, total - log(scale)
    return sum_of_lanes(total)


@inlined
def _slope(rate: Floats) -> Floats:
    """Of a probability in its logit."""
    slope: Floats = (rate - splat(FLOOR)) * (splat(1 - FLOOR) - rate)
    return slope


@compiled
def _backward(
    weeks: int,
    counted: bool,
    steps_by_site: bool,
    own: Floats,
    terms: Integers,
    hits: Integers,
    d_own: Floats,
    sums: Floats,
    work: Floats,
) -> None:
    """`if_empty` and `if_infested` are the log-likelihood's derivatives in EMPTY and INFESTED."""
    length, plane = work.shape[1], hits.size
    zero, one = splat(0.0), splat(1.0)
    steps_have_columns, has_columns = terms[DETECTION] > 0, terms[DETECTION] < terms[DETECTION + 1]
    if_empty, if_infested = one, one
    for row in range(3):
        store(d_own, row * LANES, zero)
    for start in range((weeks - 1) // PERIOD * PERIOD, -1, -PERIOD):
        scale = load(work, SCALE * plane + start * LANES)
        if_empty, if_infested = if_empty * scale, if_infested * scale
        for week in range(min(start + PERIOD, weeks) - 1, start - 1, -1):
            cell, lead = week * LANES, if_infested - if_empty
            empty, infested = load(work, EMPTY * plane + cell), load(work, INFESTED * plane + cell)
            if steps_by_site:
                gain, loss = load(work, GAIN * plane + cell), load(work, LOSS * plane + cell)
                d_gain, d_loss = empty * lead * _slope(gain), zero - infested * lead * _slope(loss)
                if_empty, if_infested = if_empty + gain * lead, if_infested - loss * lead
                if steps_have_columns:
                    store(work, COLONISATION * plane + cell, d_gain)
                    store(work, EXTINCTION * plane + cell, d_loss)
                store(d_own, COLONISATION * LANES, load(d_own, COLONISATION * LANES) + d_gain)
                store(d_own, EXTINCTION * LANES, load(d_own, EXTINCTION * LANES) + d_loss)
                add_to_sums(sums, (COLONISATION * length + week) * SUMS, d_gain)
                add_to_sums(sums, (EXTINCTION * length + week) * SUMS, d_loss)
            else:
                # One lane stands for all, and nothing is summed by site.
                gain, loss = (
                    load_one(work, GAIN * plane + cell),
                    load_one(work, LOSS * plane + cell),
                )
                d_gain, d_loss = (
                    empty * lead * _slope(gain),
                    infested * lead * (zero - _slope(loss)),
                )
                if_empty, if_infested = if_empty + gain * lead, if_infested - loss * lead
                add_to_sums(sums, (COLONISATION * length + week) * SUMS, d_gain)
                add_to_sums(sums, (EXTINCTION * length + week) * SUMS, d_loss)

            is_infested, catch = infested * if_infested, load_integers(hits, cell)
            d_detection = catch - is_infested * load(work, EXPOSURE * plane + cell)
            store(d_own, DETECTION * LANES, load(d_own, DETECTION * LANES) + d_detection)
            add_to_sums(sums, (DETECTION * length + week) * SUMS, d_detection)
            if has_columns:
                store(work, DETECTION * plane + cell, d_detection)
            if counted:
                surprise = is_infested * load(work, SURPRISE * plane + cell)
                add_to_sums(sums, sums.size - SUMS, surprise)
            if_infested = if_infested * load(work, SILENCE * plane + cell)
            if_empty = where_bits(hits, cell, ANY, zero, if_empty)
    store(d_own, INITIAL * LANES, (if_infested - if_empty) * _slope(load(own, INITIAL * LANES)))
