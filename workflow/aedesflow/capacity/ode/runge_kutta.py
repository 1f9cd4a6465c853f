"""The life-stage equations and their classical Runge-Kutta step, on vectors of areas."""

from typing import Any

from aedesflow.capacity.ode.model import ADULTS, EGGS, LARVAE, PUPAE
from aedesflow.numerics.compiled import compiled, inlined
from aedesflow.numerics.lane_tools import largest, maximum
from aedesflow.numerics.lanes import splat


@compiled
def fastest_turnover(first: Any, last: Any, deaths: Any, adults_per_capacity: Any) -> float:
    """The highest daily turnover of any stage in any area. Crowding adds to that of the eggs."""
    laying = maximum(maximum(first[0], last[0]), splat(0.0))
    eggs = maximum(first[1], last[1]) + splat(deaths[EGGS]) + laying * adults_per_capacity
    larvae = maximum(first[2], last[2]) + splat(deaths[LARVAE])
    pupae = maximum(first[3], last[3]) + splat(deaths[PUPAE])
    adults = laying + deaths[ADULTS]
    return float(largest(maximum(maximum(eggs, larvae), maximum(pupae, adults))))


@inlined
def advance(
    forcing: Any, deaths: Any, by_eggs: bool, stocks: Any, totals: Any, days: float, steps: int
) -> Any:
    """The stocks and totals after `days`, in so many steps.

    `forcing` is σ0 to σ3 at the start, middle and end, then 1/capacity at the start and its change.
    """
    first, middle, last, crowdedness, filling = forcing
    begin = _clipped(first, crowdedness)
    if steps == 1 and by_eggs:
        # The usual case needs the rates only where they are given.
        half, end = (
            _clipped(middle, crowdedness + filling / 2),
            _clipped(last, crowdedness + filling),
        )
        return _step(begin, half, end, deaths, True, stocks, totals, days)
    share = 1 / steps
    for index in range(steps):
        half = _forcing_at(forcing, (index + 0.5) * share)
        end = _forcing_at(forcing, (index + 1) * share)
        stocks, totals = _step(begin, half, end, deaths, by_eggs, stocks, totals, days * share)
        begin = end
    return stocks, totals


@inlined
def _step(
    begin: Any,
    half: Any,
    end: Any,
    deaths: Any,
    by_eggs: bool,
    stocks: Any,
    totals: Any,
    days: float,
) -> Any:
    k1 = _slope(begin, deaths, by_eggs, stocks)
    k2 = _slope(half, deaths, by_eggs, _moved(stocks, k1, days / 2))
    k3 = _slope(half, deaths, by_eggs, _moved(stocks, k2, days / 2))
    k4 = _slope(end, deaths, by_eggs, _moved(stocks, k3, days))
    slope, sixth = _plus(_plus(_plus(k1, k2, 2.0), k3, 2.0), k4, 1.0), splat(days / 6)
    return _moved(stocks, slope, days / 6), (
        totals[0] + sixth * slope[4],
        totals[1] + sixth * slope[5],
        totals[2] + sixth * slope[6],
    )


@compiled
def _clipped(rates: Any, crowdedness: float) -> Any:
    return maximum(rates[0], splat(0.0)), rates[1], rates[2], rates[3], splat(crowdedness)


@compiled
def _forcing_at(forcing: Any, time: float) -> Any:
    """σ0 to σ3 and 1/capacity, at a `time` from 0 to 1 along the parabolas."""
    first, middle, last, crowdedness, filling = forcing
    # Written as changes from the first value, so that a constant rate stays exact.
    to_middle, to_last = splat(4 * time * (1 - time)), splat(time * (2 * time - 1))
    rates = (
        first[0] + to_middle * (middle[0] - first[0]) + to_last * (last[0] - first[0]),
        first[1] + to_middle * (middle[1] - first[1]) + to_last * (last[1] - first[1]),
        first[2] + to_middle * (middle[2] - first[2]) + to_last * (last[2] - first[2]),
        first[3] + to_middle * (middle[3] - first[3]) + to_last * (last[3] - first[3]),
    )
    return _clipped(rates, crowdedness + time * filling)


@compiled
def _slope(forcing: Any, deaths: Any, by_eggs: bool, stocks: Any) -> Any:
    laying, hatching, pupation, emergence, crowdedness = forcing
    eggs, larvae, pupae, adults = stocks
    if by_eggs:
        room = splat(1.0) - eggs * crowdedness
    else:
        # Larvae above a falling capacity stop the laying; unclipped, eggs would go below 0.
        room = maximum(splat(1.0) - larvae * crowdedness, splat(0.0))
    laid = laying * adults * room
    return (
        laid - (hatching + splat(deaths[EGGS])) * eggs,
        hatching * eggs - (pupation + splat(deaths[LARVAE])) * larvae,
        pupation * larvae - (emergence + splat(deaths[PUPAE])) * pupae,
        emergence * pupae - deaths[ADULTS] * adults,
        eggs,
        adults,
        laid,
    )


@compiled
def _moved(stocks: Any, slope: Any, time: float) -> Any:
    by = splat(time)
    return (
        stocks[0] + by * slope[0],
        stocks[1] + by * slope[1],
        stocks[2] + by * slope[2],
        stocks[3] + by * slope[3],
    )


@compiled
def _plus(slope: Any, other: Any, weight: float) -> Any:
    by = splat(weight)
    totals = (slope[4] + by * other[4], slope[5] + by * other[5], slope[6] + by * other[6])
    return _moved(slope, other, weight) + totals
