"""The weeks ahead for the city and each area, site and trap, from one set of joint draws."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import sparse

from aedesflow.catch.model import Forecast
from aedesflow.core.arrays import Floats
from aedesflow.decisions.indices import CLASSES, class_number
from aedesflow.decisions.outlook.network import Network

MEAN = ["expected_catch", "lower", "upper"]
PREDICTIVE = ["predicted_lower", "predicted_upper", "chance_positive"]
CLASS_CHANCES = [f"chance_{name}" for name in CLASSES]
COLUMNS = [
    *("level", "place", "week_start", "horizon", "traps", "expected_total"),
    *(*MEAN, *PREDICTIVE, *CLASS_CHANCES, "unseen_season"),
]
_OF_THE_MEAN, _OF_THE_CATCH = (0.025, 0.975), (0.05, 0.95)
_DRAWS = 1000
# The same data give the same files, whatever seed the occupancy models have.
_SEED = 1


def forecast_places(
    network: Network, made: Forecast, sites: pd.Series, cuts: Sequence[float] | None
) -> pd.DataFrame:
    """A row for each place and week ahead. `sites` has the names of those in use, by column.

    Catches are per trap-week, if every trap is inspected after the usual exposure. Without `cuts`
    there is no chance of an IMFA class. A site whose traps have all just moved out has 0 `traps`,
    and the forecast of those that it had.
    """
    members = _members(network, sites)
    place = members.groupby(["level", "place"], sort=False, dropna=False).ngroup().to_numpy()
    places = members.groupby(place).agg({"level": "first", "place": "first", "traps": "sum"})
    column = network.column[members["stand"]]
    traps = np.zeros(len(network.panel.traps))
    traps[column] = np.maximum(members["traps"], 1)
    shape = (len(traps), len(places))
    groups = sparse.csr_array((np.ones(len(place)), (column, place)), shape)
    # The classes are made for many traps together.
    classed = places["level"].isin(["city", "area"]).to_numpy()
    inspected, tables = traps @ groups, []
    exposure, trap_weeks = traps * network.usual_weeks, inspected * network.usual_weeks
    alone = groups.sum(axis=0) == 1
    for horizon, expected in enumerate(made.expected, start=1):
        means, counts = made.draws(horizon, exposure, groups, _DRAWS, _SEED)
        lower, upper = np.quantile(means, _OF_THE_MEAN, axis=0) / trap_weeks
        least, most = np.quantile(counts, _OF_THE_CATCH, axis=0, method="inverted_cdf") / trap_weeks
        # A single column's chance is known exactly, and needs no draws.
        exact = made.chance_positive(horizon, exposure) @ groups
        week = places.assign(
            week_start=made.week_start[horizon - 1],
            horizon=horizon,
            expected_catch=(expected * traps) @ groups / inspected,
            lower=lower,
            upper=upper,
            predicted_lower=least,
            predicted_upper=most,
            chance_positive=np.where(alone, exact, (counts > 0).mean(axis=0)),
            unseen_season=int(made.unseen_season[horizon - 1]),
            **dict.fromkeys(CLASS_CHANCES, np.nan),
        )
        if cuts is not None:
            imfa = counts[:, classed] / inspected[classed]
            week.loc[classed, CLASS_CHANCES] = _class_chances(imfa, cuts)
        tables.append(week)
    table = pd.concat(tables).sort_index(kind="stable", ignore_index=True)
    table["expected_total"] = table["expected_catch"] * table["traps"]
    # A log-normal never reaches zero, which is all that some cities have caught.
    table["lower"] *= network.catches.count.any()
    return table[COLUMNS].round(dict.fromkeys(["expected_total", *MEAN, *PREDICTIVE], 6))


def _members(network: Network, sites: pd.Series) -> pd.DataFrame:
    """A row for each place and each stand in it."""
    stands = network.in_use.rename_axis("stand").reset_index()
    vacated = sites[~sites.isin(stands["site"])]
    left = np.flatnonzero(np.isin(network.site, vacated.index))
    former = {"stand": left, "place": vacated[network.site[left]].to_numpy(), "traps": 0}
    parts = [stands.assign(level="city", place=None)]
    for level in ("area", "site", "trap") if network.knows_traps else ("site",):
        named = stands.dropna(subset=level).sort_values(level)
        parts.append(named.assign(level=level, place=named[level].astype(object)))
    parts.append(pd.DataFrame(former).assign(level="site"))
    return pd.concat([part[["level", "place", "stand", "traps"]] for part in parts if len(part)])


def _class_chances(imfa: Floats, cuts: Sequence[float]) -> Floats:
    """From (draws, places) to (places, classes)."""
    return np.asarray((class_number(imfa, cuts)[..., None] == np.arange(len(CLASSES))).mean(axis=0))
