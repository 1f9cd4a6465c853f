"""A campaign in the life-stage model, in a year of the city's usual temperatures."""

import numpy as np
import pandas as pd

from aedesflow.capacity.labels import CITY
from aedesflow.capacity.ode.model import ADULT_DAYS, LifeCycle
from aedesflow.capacity.ode.population import YEAR, Populations
from aedesflow.capacity.ode.solver import solve_areas
from aedesflow.capacity.scale import LEAST_EXPLAINED
from aedesflow.core.arrays import Floats
from aedesflow.decisions.campaign import START_DAYS, WEEKS, Campaign
from aedesflow.replication.timing.lines import POOR_FIT, THIN_DATA, Line

EVIDENCE = "life-stage model"
# Killing every adult would take an endless rate.
_MOST_KILLED = 0.999
# The week of the year in which each of its days lies.
_WEEK_OF_DAY = np.searchsorted(START_DAYS, np.arange(1, YEAR + 1), side="right") - 1


def life_stage_line(
    model: LifeCycle, weather: pd.DataFrame, estimates: pd.DataFrame, campaign: Campaign
) -> Line:
    """`estimates` is the table of capacities, whose row for the city says how well it fitted."""
    city = estimates.set_index("area").reindex([CITY]).iloc[0]
    celsius = usual_temperatures(weather)
    if not city["weeks"] >= WEEKS or np.isnan(celsius).any():
        return Line(EVIDENCE, None, (THIN_DATA,))
    averted = adult_days_averted(model, celsius, campaign)
    if averted is None:
        return Line(EVIDENCE, None, (POOR_FIT,))
    faults = () if city["explained"] >= LEAST_EXPLAINED else (POOR_FIT,)
    return Line(EVIDENCE, None, faults, lambda counted: (averted @ counted[_WEEK_OF_DAY])[None])


def usual_temperatures(weather: pd.DataFrame) -> Floats:
    """The mean of each day of the year."""
    means = weather.groupby(weather["date"].dt.day_of_year)["temperature"].mean()
    return np.asarray(means.reindex(range(1, YEAR + 1)), dtype=float)


def adult_days_averted(model: LifeCycle, celsius: Floats, campaign: Campaign) -> Floats | None:
    """Per unit capacity in the year after each start, as (starts, days of the year).

    Each week the campaign kills the share `extinction` of the adults that would have lived, and
    prevents the share `colonisation` of laying. None if the population dies out untreated.
    """
    dates = np.datetime64("2001-01-01") + np.arange(YEAR)
    population = Populations(model, dates, [celsius], model.trapping)
    steady = population.steady_year(np.ones(YEAR + 1), np.arange(YEAR + 1))[0]
    if np.isnan(steady).any():
        return None
    # Row s holds the days from the eve of start s, whose stocks it begins with.
    days = (START_DAYS[:, None] - 2 + np.arange(YEAR + 1)) % YEAR
    stocks, length = steady[days[:, 0] + 1, :4], 7 * campaign.weeks
    killing = -np.log1p(-min(campaign.extinction, _MOST_KILLED)) / 7
    treated = model._replace(
        oviposition=model.oviposition * (1 - campaign.colonisation),
        trapping=model.trapping + killing,
    )
    untreated, _ = _run(model, celsius[days], stocks)
    during, left = _run(treated, celsius[days[:, : length + 1]], stocks)
    after, _ = _run(model, celsius[days[:, length:]], left)
    averted = np.empty((WEEKS, YEAR))
    np.put_along_axis(averted, days[:, 1:], untreated - np.hstack([during, after]), axis=1)
    return averted


def _run(model: LifeCycle, celsius: Floats, stocks: Floats) -> tuple[Floats, Floats]:
    """Each row's adult-days on each day after its first, and its stocks at the end."""
    days, columns = np.arange(celsius.shape[1]), [*range(4), ADULT_DAYS]
    states = solve_areas(model, celsius, model.trapping, stocks, 1.0, days, columns)
    return np.diff(states[:, :, -1]), states[:, -1, :4]
