"""Each site's catch to expect, from the catch model, beside what the occupancy model says of it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from aedesflow.catch import model as catch_model
from aedesflow.core.arrays import Booleans, Dates, Floats
from aedesflow.core.weeks import WEEK
from aedesflow.decisions.outlook.forecasts import CLASS_CHANCES, MEAN, PREDICTIVE, forecast_places
from aedesflow.decisions.outlook.infestation import Infestation, follow_sites
from aedesflow.decisions.outlook.network import Catches, Network, recently
from aedesflow.decisions.outlook.treated import forecast_with
from aedesflow.occupancy.forecast import forecast
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks

FORECAST_WEEKS = 4
_FORECAST_DRAWS = 40


@dataclass(frozen=True)
class Outlook:
    """`expected` and `probability` are (weeks + FORECAST_WEEKS, sites)."""

    data: SiteWeeks
    network: Network
    catches: Catches
    catch: catch_model.Forecast
    # As `forecast_places` gives it.
    places: pd.DataFrame
    expected: Floats
    # Whether there is an occupancy model. With none, every site counts as infested.
    modelled: bool
    infestation: Infestation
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


def look_ahead(
    data: SiteWeeks,
    network: Network,
    fit: Fit | None,
    chance: float,
    cuts: Sequence[float] | None = None,
    shown_effects: pd.DataFrame | None = None,
) -> Outlook:
    """`cuts` are those of the IMFA's classes, where the catches have an IMFA."""
    if fit is None:
        certain = np.ones(data.shape)
        infestation = Infestation(certain, certain, certain)
        ahead = np.ones((1, FORECAST_WEEKS, len(data.sites)))
    else:
        infestation = follow_sites(fit)
        made = forecast(fit, horizons=FORECAST_WEEKS, draws=_FORECAST_DRAWS, average=False)
        ahead = made.infestation[:, -1]
    catch = forecast_with(network.panel, FORECAST_WEEKS, shown_effects)
    in_use = np.pad(recently(data.traps > 0), ((0, FORECAST_WEEKS), (0, 0)), mode="edge")
    places = forecast_places(network, catch, pd.Series(data.sites)[in_use[-1]], cuts)
    if data.count is None:
        # The model knows no ceiling, but no more than every trap can be positive.
        limits = ["predicted_lower", "predicted_upper"]
        places[limits] = places[limits].clip(upper=1)
    return Outlook(
        data=data,
        network=network,
        catches=network.site_catches(),
        catch=catch,
        places=places,
        expected=_of_sites(network, catch),
        modelled=fit is not None,
        infestation=infestation,
        probability=np.concatenate([infestation.after, ahead.mean(axis=0)]),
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
            "catch": by_site(outlook.catches.per_trap()).round(4),
            "expected_catch": by_site(outlook.expected).round(4),
            "probability": by_site(outlook.if_modelled(outlook.probability)).round(4),
            "low_effort": by_site(outlook.if_modelled(outlook.low_effort)),
            "in_use": outlook.in_use.T.ravel().astype(np.int8),
        },
        copy=False,
    )


def forecast_table(outlook: Outlook) -> pd.DataFrame:
    """The city's weeks ahead."""
    city = outlook.places.query("level == 'city'").reset_index(drop=True)
    shares = outlook.if_modelled(outlook.shares)
    infested, reach = shares.mean(axis=0), 1.96 * shares.std(axis=0)
    table = city[["week_start", "horizon", *MEAN]].assign(
        infested=infested,
        infested_lower=np.maximum(infested - reach, 0),
        infested_upper=np.minimum(infested + reach, 1),
    )
    return table.join(city[[*PREDICTIVE, *CLASS_CHANCES, "unseen_season"]])


def _of_sites(network: Network, catch: catch_model.Forecast) -> Floats:
    """The mean over the traps that each site had in use, in past weeks and those ahead."""
    assert catch.history is not None
    now = np.zeros((FORECAST_WEEKS, len(network.site)))
    now[:, network.in_use.index] = 1
    past = network.site_means(catch.history, 1.0 * recently(network.catches.exposure > 0))
    return np.concatenate([past, network.site_means(catch.expected, now)])
