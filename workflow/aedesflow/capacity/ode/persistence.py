"""Whether a model population can persist in each area's temperatures (areas × days)."""

import numpy as np

from aedesflow.capacity.ode.model import ADULTS, FOUNDERS, LifeCycle, rate_table
from aedesflow.capacity.ode.solver import solve_areas, with_eve
from aedesflow.core.arrays import Floats

YEAR = 365


def find_declines(model: LifeCycle, celsius: Floats, trapping: Floats) -> dict[int, slice]:
    """The areas whose rare population shrinks in the first year or in any two running, and when.

    A population may outlive the spin-up and dwindle later; its size then says nothing of the
    capacity. One bad year is forgiven. Only whole years count, or an extra winter would decide.
    """
    count = celsius.shape[1]
    length = 2 * YEAR if count >= 2 * YEAR else YEAR
    starts = [*range(0, count - length, YEAR), max(count - length, 0)]
    doubtful = np.flatnonzero(~(fewest_daughters(model, celsius, trapping) > 1))
    declines: dict[int, slice] = {}
    for days in (slice(YEAR), *(slice(first, first + length) for first in starts)):
        if len(doubtful):
            shrinks = growth_when_rare(model, celsius[doubtful, days], trapping[doubtful]) <= 0
            declines |= dict.fromkeys(doubtful[shrinks].tolist(), days)
            doubtful = doubtful[~shrinks]
    return declines


def fewest_daughters(model: LifeCycle, celsius: Floats, trapping: Floats) -> Floats:
    """Adults that an uncrowded adult leaves, with every rate at its lowest in these temperatures.

    Above 1, a rare population grows whatever the order of the days, and need not be simulated: a
    faster rate only moves mosquitoes sooner into a stage of higher reproductive value.
    """
    lowest = rate_table(model, np.linspace(celsius.min(), celsius.max(), 200)).min(axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        survival = np.prod(lowest[1:] / (lowest[1:] + model.mortality[:ADULTS]))
        return np.asarray(lowest[0] * survival / (model.mortality[ADULTS] + trapping))


def growth_when_rare(model: LifeCycle, celsius: Floats, trapping: Floats) -> Floats:
    """Each area's mean daily growth rate through these days, without crowding."""
    stocks = np.tile(FOUNDERS, (len(celsius), 1))
    # The last 90 days come first, to settle the stage structure. Short stretches can't overflow.
    for days in (celsius[:, -90:], celsius):
        growth, path = np.zeros(len(celsius)), with_eve(days)
        for first in range(0, days.shape[1], 120):
            stretch, shares = path[:, first : first + 121], stocks / stocks.sum(1, keepdims=True)
            stocks = solve_areas(model, stretch, trapping, shares, np.inf)[:, 0]
            growth += np.log(stocks.sum(axis=1))
    return np.asarray(growth / celsius.shape[1])
