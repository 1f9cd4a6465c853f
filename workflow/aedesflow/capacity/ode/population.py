"""A model run through real weather from its steady state, per unit of capacity.

    population = Population(egg_model(constants), around(weather, weeks))   # may raise DiesOut
    per_unit = population.weekly("eggs", weeks)

Every stock scales with the capacity, so K or C is the factor that takes `per_unit` to the data.
`Populations` does the same for many areas that share their dates.
"""

from typing import Any, Literal

import numpy as np
import pandas as pd

from aedesflow.capacity.ode.model import (
    ADULT_DAYS,
    EGG_DAYS,
    FOUNDERS,
    LAID,
    LifeCycle,
)
from aedesflow.capacity.ode.persistence import YEAR as YEAR
from aedesflow.capacity.ode.persistence import find_declines
from aedesflow.capacity.ode.runge_kutta import Steps
from aedesflow.capacity.ode.solver import (
    FOR_STOCKS,
    FOR_WEEKLY_ADULTS,
    solve_areas,
    with_eve,
)
from aedesflow.core.arrays import Floats
from aedesflow.core.messages import Message
from aedesflow.core.weeks import DAY, as_days, week_start
from aedesflow.errors import UserError

# The week's mean stock of eggs or adults, or the eggs laid in it.
type Quantity = Literal["eggs", "adults", "laid"]

_TOTALS = {"eggs": (EGG_DAYS, 7), "adults": (ADULT_DAYS, 7), "laid": (LAID, 1)}
_TOLERANCE = 1e-7
_MAX_YEARS = 500


class DiesOut(UserError):
    """The model population does not persist in this weather, so it has no capacity to fit."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason


def around(weather: pd.DataFrame, week_starts: Any) -> pd.DataFrame:
    """The days that a fit to these weeks needs: a year before the first, to the end of the last."""
    weeks, days = as_days(week_starts), as_days(weather["date"])
    wanted = (days >= weeks.min() - YEAR * DAY) & (days <= weeks.max() + 6 * DAY)
    if not (wanted & (days >= weeks.min())).any():
        raise UserError(
            f"The weather runs from {days[0]} to {days[-1]} and the traps from {weeks.min()} to "
            f"{weeks.max() + 6 * DAY}. Give weather.files that cover the traps' weeks."
        )
    return weather[wanted].reset_index(drop=True)


class Populations:
    """Areas that differ in temperature (areas × `dates`, with no gaps) and trapping alone."""

    def __init__(self, model: LifeCycle, dates: Any, celsius: Any, trapping: Any) -> None:
        self.model, self.dates = model, as_days(dates)
        self.celsius: Floats = np.asarray(celsius, dtype=float)
        self._trapping = np.full(len(celsius), trapping, dtype=float)
        # For each area that dies out, the days over which it shrinks.
        self.declines = find_declines(model, self.celsius, self._trapping)

    def weekly(self, quantity: Quantity, week_starts: Any, shape: Floats | None = None) -> Floats:
        """Areas × weeks, as `Population.weekly`; all NaN for an area with no steady state."""
        capacity = np.ones(len(self.dates) + 1) if shape is None else with_eve(shape)
        steps = FOR_WEEKLY_ADULTS if quantity == "adults" and shape is None else FOR_STOCKS
        column, divisor = _TOTALS[quantity]
        # Day i + 1 is the end of date i; day 0 is the eve of the first.
        first = (as_days(week_starts) - self.dates[0]) // DAY
        covered = (first >= 0) & (first + 7 <= len(self.dates))
        year = min(YEAR, len(self.dates))
        days = np.unique(np.concatenate([first[covered], first[covered] + 7, [year]]))

        # The spin-up's last repeat is the first year itself, and the rest goes on from there.
        early = self.steady_year(capacity, days[days <= year], column, steps)
        totals = np.full((len(early), len(days)), np.nan)
        totals[:, days <= year] = early[:, :, -1]
        alive = np.isfinite(early[:, -1, 0])
        if alive.any() and days[-1] > year:
            end, later = early[alive, -1], days[days > year] - year
            celsius = self.celsius if alive.all() else self.celsius[alive]
            area = (celsius[:, year - 1 :], self._trapping[alive], end[:, :4])
            rest = solve_areas(self.model, *area, capacity[year:], later, [column], steps)
            totals[alive, -len(later) :] = end[:, -1:] + rest[:, :, 0]

        values = np.full((len(alive), len(first)), np.nan)
        before, after = (totals[:, np.searchsorted(days, first[covered] + day)] for day in (0, 7))
        values[:, covered] = (after - before) / divisor
        return values

    def steady_year(
        self,
        capacity: Floats,
        days: Any,
        column: int = ADULT_DAYS,
        steps: Steps = FOR_STOCKS,
        start: Any = FOUNDERS,
    ) -> Floats:
        """The first year, repeated until it ends with the stocks it began with; else NaN.

        Areas × `days` × the four stocks and `column`. `days` end with the year's last.
        """
        year, limit = with_eve(self.celsius[:, :YEAR]), capacity[: YEAR + 1]
        steady, columns = np.full((len(year), len(days), 5), np.nan), [*range(4), column]
        moving = np.delete(np.arange(len(year)), list(self.declines))
        stocks = np.full((len(moving), 4), start, dtype=float)
        for _ in range(_MAX_YEARS * YEAR // len(limit)):
            if not len(moving):
                break
            area = (year[moving], self._trapping[moving], stocks)
            states = solve_areas(self.model, *area, limit, days, columns, steps)
            previous, stocks = stocks, states[:, -1, :4]
            settled = ((np.abs(stocks - previous) <= _TOLERANCE * stocks) & (stocks > 0)).all(1)
            steady[moving[settled]] = states[settled]
            moving, stocks = moving[~settled], stocks[~settled]
        return steady


class Population:
    """One area. `weather` has a `date` and a `temperature` for every day, with no gaps."""

    def __init__(self, model: LifeCycle, weather: pd.DataFrame) -> None:
        self.model = model
        self.dates = as_days(weather["date"])
        self.celsius: Floats = weather["temperature"].to_numpy(dtype=float)
        self._alone = Populations(model, self.dates, [self.celsius], model.trapping)
        if self._alone.declines:
            days = self.celsius[self._alone.declines[0]]
            celsius = {"mean": days.mean(), "lowest": days.min(), "highest": days.max()}
            raise DiesOut(Message("warning.dies_out", {"days": len(days), **celsius}))

    def weekly(self, quantity: Quantity, week_starts: Any, shape: Floats | None = None) -> Floats:
        """The quantity in each week, per unit capacity; NaN where the weather lacks a day of it.

        `shape`, one value a day, multiplies the capacity. Past the spin-up, a week's value
        depends on no later day.
        """
        # The first days are always covered, unless there is no steady state.
        weeks = np.append(as_days(week_starts), self.dates[0])
        values = self._alone.weekly(quantity, weeks, shape)[0]
        if np.isnan(values[-1]) and len(self.dates) >= 7:
            raise DiesOut(Message("warning.no_steady_state", {"years": _MAX_YEARS}))
        return np.asarray(values[:-1])


def weekly_adults(model: LifeCycle, weather: pd.DataFrame) -> pd.DataFrame:
    """`week_start, adults` per unit capacity, for every week that the weather covers in full."""
    weeks = np.unique(week_start(weather["date"]))
    adults = Population(model, weather).weekly("adults", weeks)
    return pd.DataFrame({"week_start": weeks, "adults": adults}).dropna()
