"""The traps in use, and each one's record against the others of its site."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.decisions.outlook.expected_catch import RECENT_WEEKS, Outlook
from aedesflow.decisions.outlook.records import Catches, per_trap
from aedesflow.sites.site_weeks import SiteWeeks

_DETAILS = ["trap", "site", "area", "latitude", "longitude"]
# Four years hold all but a tenth of the longest memory's weight.
_KEPT_WEEKS = 208


class Traps(NamedTuple):
    """`details` and `site` (its column in the site-weeks) have a row for each column of `catches`.

    `catches` covers the study's last weeks, and only those that a trap spent at its present site.
    """

    details: pd.DataFrame
    site: Integers
    catches: Catches

    def of_site(self, cells: Floats) -> Floats:
        """From (the study's weeks, sites) to the shape of `catches`."""
        return cells[-len(self.catches.count) :, self.site]


def site_catches(data: SiteWeeks, replicates: pd.DataFrame | None) -> Catches:
    """By days of exposure, where there are inspections to tell them."""
    if replicates is None:
        return Catches(
            1.0 * (data.positive if data.count is None else data.count), 1.0 * data.traps
        )
    return _spread(replicates, _week(data, replicates), _site(data, replicates), data.shape)


def traps_in_use(data: SiteWeeks, replicates: pd.DataFrame) -> Traps:
    """From a row per trap and week, each with its site."""
    week, site = _week(data, replicates), _site(data, replicates)
    recent = week >= np.flatnonzero(data.traps.any(axis=1))[-RECENT_WEEKS:][0]
    latest = replicates[recent].sort_values("week_start").drop_duplicates("trap", keep="last")
    details = latest[_DETAILS].sort_values("trap", ignore_index=True)
    present = _site(data, details)
    trap = pd.Index(details["trap"]).get_indexer(pd.Index(replicates["trap"]))
    first = min(max(len(data.tau) - _KEPT_WEEKS, 0), week[recent].min())
    kept = (trap >= 0) & (site == present[trap]) & (week >= first)
    shape = (len(data.tau) - first, len(details))
    rows = replicates.loc[kept, ["count", "days"]]
    return Traps(details, present, _spread(rows, week[kept] - first, trap[kept], shape))


def against_site(traps: Traps, outlook: Outlook) -> Floats:
    """What each trap would have caught as an average trap of its site."""
    return np.asarray(
        traps.catches.exposure * np.nan_to_num(traps.of_site(per_trap(outlook.catches)))
    )


def week_ahead(outlook: Outlook, record: Floats) -> Floats:
    """Each site's claim on each week's catch, from what was known the week before."""
    earlier = np.pad(record[:-1], ((1, 0), (0, 0)), constant_values=1)
    return np.asarray(outlook.infestation.before * earlier)


def _week(data: SiteWeeks, rows: pd.DataFrame) -> Integers:
    return np.asarray((as_days(rows["week_start"]) - data.week_start[0]) // WEEK)


def _site(data: SiteWeeks, rows: pd.DataFrame) -> Integers:
    code, names = pd.factorize(rows["site"])
    return np.asarray(pd.Index(data.sites).get_indexer(pd.Index(names))[code])


def _spread(rows: pd.DataFrame, week: Integers, place: Integers, shape: tuple[int, int]) -> Catches:
    cell, size = week * shape[1] + place, shape[0] * shape[1]
    count, days = (np.bincount(cell, rows[name], size).reshape(shape) for name in ("count", "days"))
    return Catches(count, days / 7)
