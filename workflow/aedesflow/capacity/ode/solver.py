"""The life-stage equations solved for many areas at once, an area in each vector lane.

Classical Runge-Kutta, in steps that end on each day, where the forcing has its corners. Areas that
share a vector take the steps that the most demanding of them needs.
"""

from typing import Any, NamedTuple

import numpy as np

from aedesflow.capacity.ode.model import ADULTS, EGGS, LAID, LARVAE, PUPAE, LifeCycle, rate_table
from aedesflow.capacity.ode.runge_kutta import advance, fastest_turnover
from aedesflow.core.arrays import Floats, Integers
from aedesflow.errors import UserError
from aedesflow.numerics.compiled import compiled, inlined
from aedesflow.numerics.lane_tools import interpolate, largest, maximum
from aedesflow.numerics.lanes import LANES, load, splat, store

_MAX_STEPS = 100_000
# A straight line between table rows this close is within about 1e-6 of the development rates.
_ROWS_PER_DEGREE = 64
_FLOOR = -274.0  # °C, from which rows are counted
# Over this change of temperature, a parabola in time stands in for each rate.
_DEGREES_PER_PARABOLA = 2.5


class Steps(NamedTuple):
    fewest: int  # in a day
    longest: float  # over the time in which the fastest stage turns over; unstable from 2.78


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
    celsius = np.asarray(celsius, dtype=float)
    (areas, length), coldest, warmest = celsius.shape, celsius.min(), celsius.max()
    days = np.array([length - 1] if days is None else days, dtype=np.int64)
    columns = np.array(columns, dtype=np.int64)
    # The kernel checks no index.
    if not (coldest > -273 and warmest < 1000):
        raise _unsolvable()
    if days[0] < 0 or days[-1] >= length or (days[1:] <= days[:-1]).any():
        raise ValueError("days must rise, and each have a temperature")
    # Rows lie at fixed temperatures, so that a day's rates do not depend on the other days.
    lowest, highest = (int((end - _FLOOR) * _ROWS_PER_DEGREE) for end in (coldest, warmest))
    origin = lowest - 1
    table = _lines(model, origin, highest + 2)
    crowdedness = 1 / np.full(length, capacity, dtype=float)

    if model.crowding_stage != EGGS:
        # Crowding by larvae is clipped, and its corners need finer steps.
        steps = FOR_STOCKS._replace(fewest=4)

    given = np.empty((areas, 5))
    given[:, :4], given[:, 4] = start, trapping
    states = np.empty((areas, len(days), len(columns)))
    own, temperatures = np.empty((5, LANES)), np.empty((length, LANES))
    found = np.empty((len(days), len(columns), LANES))
    for first in range(0, areas, LANES):
        these, count = slice(first, first + LANES), min(LANES, areas - first)
        for lanes, values in ((own, given[these].T), (temperatures, celsius[these].T)):
            # Spare lanes repeat the last area.
            lanes[:, :count], lanes[:, count:] = values, values[:, -1:]
        forcing = (table, origin, temperatures, crowdedness)
        solved = _integrate(model, steps, *forcing, own, days, columns, found)
        if not (solved and np.isfinite(found[-1]).all()):
            raise _unsolvable()
        states[these] = found.transpose(2, 0, 1)[:count]
    return states


def with_eve(daily: Floats) -> Floats:
    """Put the first day's value before it too, for a start on its eve."""
    return np.concatenate([daily[..., :1], daily], axis=-1)


def _unsolvable() -> UserError:
    return UserError(
        "The life-stage model can't be solved with these constants and temperatures: some "
        "rate is thousands a day. Check the units of the constants under `model`."
    )


@compiled
def _lines(model: LifeCycle, first_row: int, end_row: int) -> Floats:
    """From each row to the next, the rates' straight lines: their values at row 0, and slopes."""
    rates = rate_table(model, np.arange(first_row, end_row + 1) / _ROWS_PER_DEGREE + _FLOOR)
    lines = np.empty((end_row - first_row, 8))
    for row in range(len(lines)):
        for rate in range(4):
            slope = lines[row, 4 + rate] = rates[row + 1, rate] - rates[row, rate]
            lines[row, rate] = rates[row, rate] - slope * (first_row + row)
    return lines


@compiled
def _integrate(
    model: LifeCycle,
    limits: Steps,
    table: Floats,
    origin: int,
    celsius: Floats,
    crowdedness: Floats,
    given: Floats,
    days: Integers,
    columns: Integers,
    states: Floats,
) -> bool:
    """One vector of areas, along the last axis. `given` has the four stocks, then trapping."""
    zero, death, trapping = splat(0.0), model.mortality, load(given, 4 * LANES)
    deaths = (death[EGGS], death[LARVAE], death[PUPAE], splat(death[ADULTS]) + trapping)
    by_eggs = model.crowding_stage == EGGS
    terms = (model.oviposition[0], model.oviposition[1], model.oviposition[2])
    stocks = (load(given, 0), load(given, LANES), load(given, 2 * LANES), load(given, 3 * LANES))
    totals = (zero, zero, zero)
    today = load(celsius, 0)
    first = _rates_at(table, origin, terms, today)
    day = 0
    for kept in range(len(days)):
        while day < days[kept]:
            day += 1
            yesterday, today = today, load(celsius, day * LANES)
            warming = today - yesterday
            pieces = 1 + int(largest(maximum(warming, zero - warming)) / _DEGREES_PER_PARABOLA)
            before, share = crowdedness[day - 1], 1 / pieces
            filling = (crowdedness[day] - before) * share
            for piece in range(pieces):
                halfway = yesterday + warming * splat((piece + 0.5) * share)
                end = yesterday + warming * splat((piece + 1) * share)
                middle = _rates_at(table, origin, terms, halfway)
                last = _rates_at(table, origin, terms, end)
                crowded = max(before, crowdedness[day])
                fastest = fastest_turnover(first, last, deaths, stocks[ADULTS] * splat(crowded))
                if not fastest < _MAX_STEPS:
                    return False
                steps = limits.fewest
                while steps * pieces * limits.longest < fastest:
                    steps += 1
                # Where laying starts or stops, the rate has a corner.
                steps *= 16 if largest(zero - first[0] * last[0]) >= 0 else 1
                forcing = (first, middle, last, before + piece * filling, filling)
                stocks, totals = advance(forcing, deaths, by_eggs, stocks, totals, share, steps)
                first = last
        state = stocks + totals
        for place in range(len(columns)):
            store(states, (kept * len(columns) + place) * LANES, state[columns[place]])
    return True


@inlined
def _rates_at(table: Floats, origin: int, terms: Any, celsius: Any) -> Any:
    """σ0 to σ3 in each lane. σ0 is not yet clipped at 0, so that it stays a parabola."""
    rates = interpolate(table, origin, (celsius - splat(_FLOOR)) * splat(_ROWS_PER_DEGREE))
    laying = (splat(terms[0]) * celsius + splat(terms[1])) * celsius + splat(terms[2])
    return laying, rates[1], rates[2], rates[3]
