"""The life-stage equations, and the classical Runge-Kutta steps that follow one area by day.

Steps end on each day, where the temperature has its corners. Small tuples stand in for arrays,
since they stay in the processor's registers.
"""

from typing import NamedTuple

import numpy as np

from aedesflow.capacity.ode.model import ADULTS, EGGS, LARVAE, PUPAE
from aedesflow.core.arrays import Floats, Integers
from aedesflow.numerics.compiled import compiled, inlined

# The table of rates has a row every 1/64 °C, counted from this temperature. A straight line
# between rows so close is within about 1e-6 of the development rates.
ROWS_PER_DEGREE, ROW_ZERO_CELSIUS = 64, -274.0
# Over this change of temperature, a parabola in time stands in for each rate.
_DEGREES_PER_PARABOLA = 2.5
_MAX_STEPS = 100_000

# Oviposition, hatching, pupation and emergence, a day; or something of each of the four stages.
type _Four = tuple[float, float, float, float]
# The four stocks, then egg-days, adult-days and eggs laid.
type _State = tuple[float, float, float, float, float, float, float]


class Steps(NamedTuple):
    fewest: int  # in a day
    longest: float  # over the time in which the fastest stage turns over; unstable from 2.78


class Area(NamedTuple):
    """What stays the same from day to day."""

    deaths: _Four  # of each stage in a day, with the adults that are trapped
    oviposition: tuple[float, float, float]  # the coefficients of T², T and 1
    crowded_by_eggs: bool
    first_row: int  # of the table of rates


@compiled
def integrate(
    area: Area,
    limits: Steps,
    table: Floats,
    celsius: Floats,
    crowdedness: Floats,
    start: Floats,
    days: Integers,
    states: Floats,
) -> bool:
    """Fill a row of `states` for each of `days`; False if some rate is too fast to follow.

    `celsius` and `crowdedness`, which is 1/capacity, have a value a day.
    """
    state = (start[EGGS], start[LARVAE], start[PUPAE], start[ADULTS], 0.0, 0.0, 0.0)
    first, day = _rates_at(area, table, celsius[0]), 0
    for kept in range(len(days)):
        while day < days[kept]:
            warming = celsius[day + 1] - celsius[day]
            # A loop in place of a division, which would hold up every day's step.
            pieces = 1
            while pieces * _DEGREES_PER_PARABOLA <= abs(warming):
                pieces += 1
            share = 1 / pieces
            filling = (crowdedness[day + 1] - crowdedness[day]) * share
            most_crowded = max(crowdedness[day], crowdedness[day + 1])
            for piece in range(pieces):
                middle = _rates_at(area, table, celsius[day] + warming * (piece + 0.5) * share)
                last = _rates_at(area, table, celsius[day] + warming * (piece + 1) * share)
                fastest = _fastest_turnover(area, first, last, state[ADULTS] * most_crowded)
                if not fastest < _MAX_STEPS:
                    return False
                steps = limits.fewest
                while steps * pieces * limits.longest < fastest:
                    steps += 1
                # Where laying starts or stops, the rate has a corner.
                if first[0] * last[0] <= 0:
                    steps *= 16
                crowded = crowdedness[day] + piece * filling
                if steps == 1:
                    # The usual case needs the rates only where they are given.
                    state = _step(area, state, first, middle, last, crowded, filling, share)
                else:
                    state = _steps(area, state, first, middle, last, crowded, filling, share, steps)
                first = last
            day += 1
        for column in range(len(state)):
            states[kept, column] = state[column]
    return True


@compiled
def _slope(area: Area, state: _State, rates: _Four, crowdedness: float) -> _State:
    """The equations of model.py."""
    laying, hatching, pupation, emergence = rates
    eggs, larvae, pupae, adults = state[:4]
    # Larvae above a falling capacity stop the laying; unclipped, eggs would go below 0.
    room = 1 - eggs * crowdedness if area.crowded_by_eggs else max(1 - larvae * crowdedness, 0.0)
    laid = max(laying, 0.0) * adults * room
    return (
        laid - (hatching + area.deaths[EGGS]) * eggs,
        hatching * eggs - (pupation + area.deaths[LARVAE]) * larvae,
        pupation * larvae - (emergence + area.deaths[PUPAE]) * pupae,
        emergence * pupae - area.deaths[ADULTS] * adults,
        eggs,
        adults,
        laid,
    )


@inlined
def _step(
    area: Area,
    state: _State,
    begin: _Four,
    half: _Four,
    end: _Four,
    crowdedness: float,
    filling: float,
    days: float,
) -> _State:
    """One step of `days`, from the rates at its three points. Crowdedness grows by `filling`."""
    k1 = _slope(area, state, begin, crowdedness)
    k2 = _slope(area, _plus(state, k1, days / 2), half, crowdedness + filling / 2)
    k3 = _slope(area, _plus(state, k2, days / 2), half, crowdedness + filling / 2)
    k4 = _slope(area, _plus(state, k3, days), end, crowdedness + filling)
    return _plus(state, _plus(_plus(_plus(k1, k2, 2.0), k3, 2.0), k4, 1.0), days / 6)


@compiled
def _steps(
    area: Area,
    state: _State,
    first: _Four,
    middle: _Four,
    last: _Four,
    crowdedness: float,
    filling: float,
    days: float,
    count: int,
) -> _State:
    """The same stretch as `_step`'s, in `count` steps."""
    begin, part = first, 1 / count
    for step in range(count):
        half = _on_parabolas(first, middle, last, (step + 0.5) * part)
        end = _on_parabolas(first, middle, last, (step + 1) * part)
        crowded = crowdedness + step * part * filling
        state = _step(area, state, begin, half, end, crowded, filling * part, days * part)
        begin = end
    return state


@compiled
def _plus(state: _State, slope: _State, time: float) -> _State:
    return (
        state[0] + time * slope[0],
        state[1] + time * slope[1],
        state[2] + time * slope[2],
        state[3] + time * slope[3],
        state[4] + time * slope[4],
        state[5] + time * slope[5],
        state[6] + time * slope[6],
    )


@compiled
def _rates_at(area: Area, table: Floats, celsius: float) -> _Four:
    """Oviposition is not yet clipped at 0, so that it stays a parabola."""
    place = (celsius - ROW_ZERO_CELSIUS) * ROWS_PER_DEGREE
    # Unsigned, so that numba does not test for an index from the end.
    row, above = np.uintp(int(place) - area.first_row), np.uintp(int(place) - area.first_row + 1)
    beyond = place - int(place)
    return (
        (area.oviposition[0] * celsius + area.oviposition[1]) * celsius + area.oviposition[2],
        table[row, 1] + beyond * (table[above, 1] - table[row, 1]),
        table[row, 2] + beyond * (table[above, 2] - table[row, 2]),
        table[row, 3] + beyond * (table[above, 3] - table[row, 3]),
    )


@compiled
def _on_parabolas(first: _Four, middle: _Four, last: _Four, time: float) -> _Four:
    """The rates at a `time` from 0 to 1, given those at 0, ½ and 1."""
    # Written as changes from the first value, so that a constant rate stays exact.
    to_middle, to_last = 4 * time * (1 - time), time * (2 * time - 1)
    return (
        first[0] + to_middle * (middle[0] - first[0]) + to_last * (last[0] - first[0]),
        first[1] + to_middle * (middle[1] - first[1]) + to_last * (last[1] - first[1]),
        first[2] + to_middle * (middle[2] - first[2]) + to_last * (last[2] - first[2]),
        first[3] + to_middle * (middle[3] - first[3]) + to_last * (last[3] - first[3]),
    )


@compiled
def _fastest_turnover(area: Area, first: _Four, last: _Four, adults_per_capacity: float) -> float:
    """The highest daily turnover of any stage. Crowding adds to that of the eggs."""
    laying = max(max(first[0], last[0]), 0.0)
    eggs = max(first[1], last[1]) + area.deaths[EGGS] + laying * adults_per_capacity
    larvae = max(first[2], last[2]) + area.deaths[LARVAE]
    pupae = max(first[3], last[3]) + area.deaths[PUPAE]
    return max(max(eggs, larvae), max(pupae, laying + area.deaths[ADULTS]))
