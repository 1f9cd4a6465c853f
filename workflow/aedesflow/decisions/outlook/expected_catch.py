"""The catch to expect at each site: the city's, shared out by infestation and by record."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Booleans, Dates, Floats
from aedesflow.core.weeks import WEEK
from aedesflow.decisions.intervals import ratio
from aedesflow.decisions.outlook.city_catch import HALF, CityForecast, forecast_city
from aedesflow.decisions.outlook.infestation import Infestation, follow_sites
from aedesflow.decisions.outlook.records import (
    Catches,
    Memory,
    Record,
    best_memory,
    per_trap,
    record,
)
from aedesflow.occupancy.forecast import forecast
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks

FORECAST_WEEKS = 4
# A trap or site is in use if it was inspected in so many of the latest weeks.
RECENT_WEEKS = 4
_FORECAST_DRAWS = 40


@dataclass(frozen=True)
class Outlook:
    """`expected` and `probability` are (weeks + FORECAST_WEEKS, sites)."""

    data: SiteWeeks
    catches: Catches
    # With no model every site counts as infested, and its record alone tells it apart.
    modelled: bool
    infestation: Infestation
    if_average: Floats
    memory: Memory
    record: Record
    city: CityForecast
    expected: Floats
    probability: Floats
    low_effort: Booleans
    # As `expected`: in the weeks ahead, the sites in use are those of the latest week.
    in_use: Booleans
    # The infested share of the sites in use in the weeks ahead, as (draws, FORECAST_WEEKS).
    shares: Floats

    @property
    def week_starts(self) -> Dates:
        return np.asarray(self.data.week_start[0] + np.arange(len(self.expected)) * WEEK)

    def if_modelled(self, values: Floats) -> Floats:
        return values if self.modelled else np.full(values.shape, np.nan)


def sites_in_use(data: SiteWeeks) -> Booleans:
    """As (weeks, sites). Weeks in which the whole city has no result retire no site."""
    inspected = data.traps > 0
    clock = np.cumsum(inspected.any(axis=1))[:, None]
    last = np.maximum.accumulate(np.where(inspected, clock, -RECENT_WEEKS), axis=0)
    return np.asarray(clock - last < RECENT_WEEKS)


def look_ahead(data: SiteWeeks, catches: Catches, fit: Fit | None, chance: float) -> Outlook:
    if fit is None:
        certain = np.ones(data.shape)
        infestation = Infestation(certain, certain, certain)
        ahead = np.ones((1, FORECAST_WEEKS, len(data.sites)))
    else:
        infestation = follow_sites(fit)
        made = forecast(fit, horizons=FORECAST_WEEKS, draws=_FORECAST_DRAWS, average=False)
        ahead = made.infestation[:, -1]
    count, exposure = catches
    at_risk = exposure * infestation.after
    if_average = at_risk * ratio(count.sum(axis=1), at_risk.sum(axis=1), 0)[:, None]
    memory = best_memory(count, if_average, exposure * infestation.before)
    own = record(count, if_average, memory)
    city = forecast_city(count.sum(1), exposure.sum(1), data.week_start[0], FORECAST_WEEKS)
    probability = np.concatenate([infestation.after, ahead.mean(axis=0)])
    claims = probability * np.pad(own.mean, ((0, FORECAST_WEEKS), (0, 0)), mode="edge")
    in_use = np.pad(sites_in_use(data), ((0, FORECAST_WEEKS), (0, 0)), mode="edge")
    return Outlook(
        data=data,
        catches=catches,
        modelled=fit is not None,
        infestation=infestation,
        if_average=if_average,
        memory=memory,
        record=own,
        city=city,
        expected=_shared_out(claims, catches, city),
        probability=probability,
        low_effort=(data.positive == 0) & (infestation.found < chance),
        in_use=in_use,
        shares=ahead[:, :, in_use[-1]].mean(axis=2),
    )


def outlook_table(outlook: Outlook) -> pd.DataFrame:
    """A row for each site and week, site by site."""
    weeks, sites = outlook.expected.shape

    def by_site(cells: Floats) -> Floats:
        missing = ((0, weeks - len(cells)), (0, 0))
        return np.pad(cells.astype(float), missing, constant_values=np.nan).T.ravel()

    horizon = np.maximum(np.arange(weeks) - (weeks - FORECAST_WEEKS - 1), 0)
    return pd.DataFrame(
        {
            "site": pd.Categorical.from_codes(np.arange(sites).repeat(weeks), outlook.data.sites),
            "week_start": np.tile(outlook.week_starts, sites),
            "horizon": np.tile(horizon, sites),
            "traps": by_site(outlook.data.traps),
            "catch": by_site(per_trap(outlook.catches)).round(4),
            "expected_catch": by_site(outlook.expected).round(4),
            "probability": by_site(outlook.if_modelled(outlook.probability)).round(4),
            "low_effort": by_site(outlook.if_modelled(outlook.low_effort)),
            "in_use": outlook.in_use.T.ravel().astype(np.int8),
        },
        copy=False,
    )


def forecast_table(outlook: Outlook) -> pd.DataFrame:
    lower, upper = outlook.city.interval()
    # A log-normal never reaches zero, which is all that some cities have caught.
    lower = lower * outlook.catches.count.any()
    shares = outlook.if_modelled(outlook.shares)
    infested, reach = shares.mean(axis=0), 1.96 * shares.std(axis=0)
    return pd.DataFrame(
        {
            "week_start": outlook.week_starts[-FORECAST_WEEKS:],
            "horizon": np.arange(1, FORECAST_WEEKS + 1),
            "expected_catch": outlook.city.mean,
            "lower": lower,
            "upper": upper,
            "infested": infested,
            "infested_lower": np.maximum(infested - reach, 0),
            "infested_upper": np.minimum(infested + reach, 1),
        }
    ).round(dict.fromkeys(["expected_catch", "lower", "upper"], 4))


def _shared_out(claims: Floats, catches: Catches, city: CityForecast) -> Floats:
    """Scale each week's claims so that the traps in use would catch the city's total."""
    count, exposure = catches
    seen = np.flatnonzero(exposure.any(axis=1))
    observed = (count.sum(axis=1)[seen] + HALF) / exposure.sum(axis=1)[seen]
    level = np.concatenate([np.interp(np.arange(len(count)), seen, observed), city.mean])
    effort = np.tile(exposure[seen[-RECENT_WEEKS:]].sum(axis=0), (len(claims), 1))
    effort[seen] = exposure[seen]
    return np.asarray(claims * (level / np.average(claims, axis=1, weights=effort))[:, None])
