"""Sites, traps and areas in order of the catch to expect next week."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats, Integers
from aedesflow.decisions.outlook.expected_catch import FORECAST_WEEKS, Outlook
from aedesflow.decisions.outlook.forecasts import CLASS_CHANCES, MEAN, PREDICTIVE
from aedesflow.decisions.outlook.network import Catches, last_inspected

_EXPECTED = ["week_start", *MEAN, "probability"]
_PLACE = ["area", *_EXPECTED, "traps", "last_catch"]
_TRAP = ["rank", "trap", "site", "area", *_EXPECTED, "last_catch", "last_inspected"]
AREA_COLUMNS = ["rank", *_PLACE, "few_traps", *PREDICTIVE, *CLASS_CHANCES]
SITE_COLUMNS = ["rank", "site", *_PLACE, "low_effort", "last_inspected", *PREDICTIVE]
TRAP_COLUMNS = [*_TRAP, *PREDICTIVE]
PRIVATE_TRAP_COLUMNS = [*_TRAP, "latitude", "longitude", *PREDICTIVE]
_NEXT = -FORECAST_WEEKS


def rank_sites(outlook: Outlook) -> pd.DataFrame:
    """Those in use. `traps`, `last_catch` and `low_effort` are of each one's last inspection."""
    sites = np.arange(len(outlook.data.sites))
    week, catch = _last_seen(outlook.catches)
    table = pd.DataFrame(
        {
            "site": outlook.data.sites,
            "probability": outlook.if_modelled(outlook.probability[_NEXT]),
            "traps": outlook.data.traps[week, sites],
            "last_catch": catch,
            "low_effort": outlook.if_modelled(outlook.low_effort[week, sites].astype(int)),
            "last_inspected": outlook.data.week_start[week],
            "area": [outlook.network.site_areas.get(site) for site in outlook.data.sites],
        }
    )
    return _ranked(table[outlook.in_use[-1]], "site", outlook)[SITE_COLUMNS]


def rank_traps(outlook: Outlook) -> pd.DataFrame:
    """With coordinates."""
    network = outlook.network
    stands = network.in_use.index.to_numpy()
    week, catch = _last_seen(network.catches)
    table = network.in_use.assign(
        probability=outlook.if_modelled(outlook.probability[_NEXT, network.site[stands]]),
        last_catch=catch[stands],
        last_inspected=outlook.data.week_start[week[stands]],
    )
    return _ranked(table, "trap", outlook)[PRIVATE_TRAP_COLUMNS]


def rank_areas(outlook: Outlook, ranked_traps: pd.DataFrame, min_traps: int) -> pd.DataFrame:
    """By the mean over an area's traps in use.

    A trap or two tell of their own yards and not of an area, so such areas come last.
    """
    by_area = ranked_traps.groupby("area")
    table = by_area[["probability", "last_catch"]].mean().assign(traps=by_area.size())
    table["few_traps"] = (table["traps"] < min_traps).astype(int)
    table = _ranked(table.reset_index(), "area", outlook)
    table = table.sort_values("few_traps", kind="stable", ignore_index=True)
    return table.assign(rank=table.index + 1)[AREA_COLUMNS]


def _last_seen(catches: Catches) -> tuple[Integers, Floats]:
    """Each place's last week with an inspection, and its catch per trap and week then."""
    week = last_inspected(catches.exposure)
    return week, Catches(*(cells[week, np.arange(len(week))] for cells in catches)).per_trap()


def _ranked(table: pd.DataFrame, level: str, outlook: Outlook) -> pd.DataFrame:
    """Joined to next week's forecasts by the column that `level` names."""
    places = outlook.places
    ahead = places[(places["level"] == level) & (places["horizon"] == 1)].set_index("place")
    ahead = ahead.loc[table[level], ["week_start", *MEAN, *PREDICTIVE, *CLASS_CHANCES]]
    table = table.reset_index(drop=True).join(ahead.reset_index(drop=True))
    table = table.sort_values("expected_catch", ascending=False, kind="stable", ignore_index=True)
    table["rank"] = np.arange(1, len(table) + 1)
    return table.round({"probability": 6, "last_catch": 6})
