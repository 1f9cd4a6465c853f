"""Solve the life-stage equations: check what is given, tabulate the rates, and run each area."""

from typing import Any

import numpy as np

from aedesflow.capacity.ode.model import ADULTS, EGGS, LAID, LARVAE, PUPAE, LifeCycle, rate_table
from aedesflow.capacity.ode.runge_kutta import (
    ROW_ZERO_CELSIUS,
    ROWS_PER_DEGREE,
    Area,
    Steps,
    integrate,
)
from aedesflow.core.arrays import Floats
from aedesflow.errors import UserError

# For an error of 1e-4: in every stock, or only in a week's adults at a constant capacity.
FOR_STOCKS, FOR_WEEKLY_ADULTS = Steps(2, 1.25), Steps(1, 2.4)


def solve(model: LifeCycle, celsius: Any, start: Any, capacity: Any = 1.0) -> Floats:
    """The state on each day, from the four stocks on the first. Columns are EGGS to LAID.

    Temperature and capacity (one value, or one a day) are interpolated linearly between days.
    """
    days = np.arange(len(celsius))
    states = solve_areas(model, [celsius], model.trapping, start, capacity, days, range(LAID + 1))
    return np.asarray(states[0])


def solve_areas(
    model: LifeCycle,
    celsius: Any,
    trapping: Any,
    start: Any,
    capacity: Any,
    days: Any = None,
    columns: Any = (EGGS, LARVAE, PUPAE, ADULTS),
    steps: Steps = FOR_STOCKS,
) -> Floats:
    """Areas × `days` (rising; by default the last) × `columns`, from `celsius` as areas × days.

    Each area has its own `trapping`, in place of the model's, and `start`. `capacity` is shared.
    """
    celsius = np.ascontiguousarray(celsius, dtype=float)
    (areas, length), coldest, warmest = celsius.shape, celsius.min(), celsius.max()
    days = np.array([length - 1] if days is None else days, dtype=np.int64)
    # The kernel checks no index.
    if not (coldest > -273 and warmest < 1000):
        raise _unsolvable()
    if days[0] < 0 or days[-1] >= length or (days[1:] <= days[:-1]).any():
        raise ValueError("days must rise, and each have a temperature")
    # Rows lie at fixed temperatures, so that a day's rates do not depend on the other days.
    low, high = (int((end - ROW_ZERO_CELSIUS) * ROWS_PER_DEGREE) for end in (coldest, warmest))
    table = rate_table(model, np.arange(low - 1, high + 3) / ROWS_PER_DEGREE + ROW_ZERO_CELSIUS)
    crowdedness = 1 / np.full(length, capacity, dtype=float)
    by_eggs = model.crowding_stage == EGGS
    if not by_eggs:
        # Crowding by larvae is clipped, and its corners need finer steps.
        steps = FOR_STOCKS._replace(fewest=4)

    starts, deaths = np.full((areas, 4), start, dtype=float), np.full((areas, 4), model.mortality)
    deaths[:, ADULTS] += trapping
    oviposition = tuple(model.oviposition.tolist())
    states = np.empty((areas, len(days), LAID + 1))
    for own_deaths, own_celsius, stocks, found in zip(deaths, celsius, starts, states, strict=True):
        area = Area(tuple(own_deaths.tolist()), oviposition, by_eggs, low - 1)
        if not integrate(area, steps, table, own_celsius, crowdedness, stocks, days, found):
            raise _unsolvable()
    if not np.isfinite(states[:, -1]).all():
        raise _unsolvable()
    return states[:, :, list(columns)]


def with_eve(daily: Floats) -> Floats:
    """Put the first day's value before it too, for a start on its eve."""
    return np.concatenate([daily[..., :1], daily], axis=-1)


def _unsolvable() -> UserError:
    return UserError(
        "The life-stage model can't be solved with these constants and temperatures: some "
        "rate is thousands a day. Check the units of the constants under `model`."
    )
