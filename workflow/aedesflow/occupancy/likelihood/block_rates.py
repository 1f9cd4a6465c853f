"""The probabilities of one block of LANES sites, week by week, for kernel.py.

A logit is a site's part, plus a week's, plus any columns that vary over both. So its odds are a
product, and only those columns need an exponential for each site-week.

With counts, a trap at an infested site catches a negative binomial number with mean λ and
dispersion k, so it misses with probability (1 + λ/k)⁻ᵏ: the Royle–Nichols link. Presence is the
case k = 1 with only the positive traps counted, so one calculation serves both.
"""

from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, inlined
from aedesflow.numerics.lanes import (
    LANES,
    any_negative,
    clip,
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
from aedesflow.occupancy.model.bound import FLOOR

# The rows of arrays by probability.
COLONISATION, EXTINCTION, DETECTION, INITIAL = range(4)
# The planes of the work space, each (weeks, LANES). The first three hold the odds of those rows'
# columns, and later the derivatives in their logits.
GAIN, LOSS, SILENCE, EXPOSURE, SURPRISE, EMPTY, INFESTED, SCALE, PLANES = range(3, 12)
# Of each part of a logit. A probability is 0 or 1 long before, and products of odds stay finite.
LARGEST_LOGIT = 100.0
# No transition is less likely than FLOOR, so the product of this many can't underflow.
PERIOD = 16
# All bits, so that `where_bits` asks whether there are hits at all.
ANY = -1


@compiled
def fill_column_odds(
    row: int, weeks: int, slopes: Floats, columns: Floats, hits: Integers, work: Floats
) -> float:
    """`columns` is (len(slopes), weeks, LANES). Returns hits × their part of the logit."""
    plane, total = hits.size, splat(0.0)
    for cell in range(0, weeks * LANES, LANES):
        logit = splat(0.0)
        for term in range(len(slopes)):
            logit = logit + load_one(slopes, term) * load(columns, term * plane + cell)
        logit = clip(logit, -LARGEST_LOGIT, LARGEST_LOGIT)
        total = total + load_integers(hits, cell) * logit
        store(work, row * plane + cell, exp(logit))
    return sum_of_lanes(total)


@compiled
def fill_steps(weeks: int, own: Floats, weekly: Floats, terms: Integers, work: Floats) -> None:
    """γ and ε, from the odds of the sites, (4, LANES), and of the weeks, (3, weeks)."""
    length, plane = work.shape[1], work.shape[1] * LANES
    one, floor, span = splat(1.0), splat(FLOOR), splat(1 - 2 * FLOOR)
    gain_has_columns = terms[COLONISATION] < terms[COLONISATION + 1]
    loss_has_columns = terms[EXTINCTION] < terms[EXTINCTION + 1]
    for week in range(weeks):
        cell = week * LANES
        gain = load(own, COLONISATION * LANES) * load_one(weekly, COLONISATION * length + week)
        loss = load(own, EXTINCTION * LANES) * load_one(weekly, EXTINCTION * length + week)
        if gain_has_columns:
            gain = gain * load(work, COLONISATION * plane + cell)
        if loss_has_columns:
            loss = loss * load(work, EXTINCTION * plane + cell)
        # One division serves both.
        shared = span / ((one + gain) * (one + loss))
        store(work, GAIN * plane + cell, floor + gain * (one + loss) * shared)
        store(work, LOSS * plane + cell, floor + loss * (one + gain) * shared)


@inlined
def _power(base: Floats, exponents: Integers, cell: int, top: int) -> Floats:
    """For exponents below 2 × top, where top is a power of 2."""
    result = where_bits(exponents, cell, top, base, splat(1.0))
    while top > 1:
        top >>= 1
        result = result * result
        result = where_bits(exponents, cell, top, result * base, result)
    return result


@compiled
def fill_detection(
    weeks: int,
    k: float,
    counted: bool,
    backwards: bool,
    own: Floats,
    weekly: Floats,
    has_columns: bool,
    traps: Integers,
    hits: Integers,
    tops: Integers,
    work: Floats,
) -> float:
    """Returns the log-probability of the catches, less hits × logit.

    SILENCE is the chance that an infested site catches nothing, or 1 where it did. EXPOSURE is
    what an infested site takes from the derivative in the logit, and SURPRISE is −log of the
    chance of silence. `tops` has the highest bit of the traps in each PERIOD.
    """
    length, plane = work.shape[1], work.shape[1] * LANES
    zero, one = splat(0.0), splat(1.0)
    total = zero
    for start in range(0, weeks, PERIOD):
        end = min(start + PERIOD, weeks)
        # Whole powers need no logarithm for each site-week, unless their product underflows.
        if not counted:
            product, top = one, tops[start // PERIOD]
            for week in range(start, end):
                cell = week * LANES
                odds = load(own, DETECTION * LANES) * load_one(weekly, DETECTION * length + week)
                if has_columns:
                    odds = odds * load(work, DETECTION * plane + cell)
                miss, trials = one / (one + odds), load_integers(traps, cell)
                if backwards:
                    store(work, EXPOSURE * plane + cell, trials * odds * miss)
                silence = _power(miss, traps, cell, top)
                store(work, SILENCE * plane + cell, where_bits(hits, cell, ANY, one, silence))
                product = where_bits(hits, cell, ANY, product * silence, product)
            if not any_negative(product - splat(1e-300)):
                total = total + log(product)
                continue
        for week in range(start, end):
            cell = week * LANES
            odds = load(own, DETECTION * LANES) * load_one(weekly, DETECTION * length + week)
            if has_columns:
                odds = odds * load(work, DETECTION * plane + cell)
            miss, catch = one / (one + odds), load_integers(hits, cell)
            # The second term is what the sum lost to rounding, which a large k would magnify.
            softplus = log(one + odds) + (odds - ((one + odds) - one)) * miss
            trials = splat(k) * load_integers(traps, cell)
            store(work, SURPRISE * plane + cell, trials * softplus)
            trials = trials + splat(1.0 * counted) * catch
            store(work, EXPOSURE * plane + cell, trials * odds * miss)
            total = total - where_bits(hits, cell, ANY, trials * softplus, zero)
        for cell in range(start * LANES, end * LANES, LANES):
            surprise = load(work, SURPRISE * plane + cell)
            surprise = where_bits(hits, cell, ANY, zero, surprise)
            store(work, SILENCE * plane + cell, exp(clip(zero - surprise, -300.0, 0.0)))
    return sum_of_lanes(total)
