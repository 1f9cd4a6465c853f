"""Which of the catch model's columns stood in which site, and which are in use now."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from aedesflow.catch.panel import Panel
from aedesflow.core.arrays import Booleans, Floats, Integers
from aedesflow.core.weeks import WEEK, as_days
from aedesflow.numerics.division import ratio
from aedesflow.sites.site_weeks import SiteWeeks

# A trap or site is in use if it was inspected in so many of the latest weeks.
RECENT_WEEKS = 4
_DETAILS = ["trap", "site", "area", "latitude", "longitude"]


class Catches(NamedTuple):
    """As (weeks, places). `exposure` is in trap-weeks, and 0 where there was no inspection."""

    count: Floats  # type: ignore[assignment]
    exposure: Floats

    def per_trap(self) -> Floats:
        return ratio(self.count, self.exposure)


class Network(NamedTuple):
    """A stand is a column of the panel while it is in one site, so a trap that moves has two.

    With ready-made site-weeks, each site is one stand that holds all its traps.
    """

    panel: Panel
    # For each stand, its column in the panel and that of its site in the site-weeks.
    column: Integers
    site: Integers
    catches: Catches
    # Indexed by the stands in use: the number of `traps` of each, and its details.
    in_use: pd.DataFrame
    knows_traps: bool
    # How long a trap has lately stayed out between visits.
    usual_weeks: float
    # By site, in use or not, for those with a trap in an area.
    site_areas: dict[str, str]

    def by_site(self, cells: Floats) -> Floats:
        """Sums of (weeks, stands) as (weeks, sites)."""
        stands = np.arange(len(self.site))
        return np.asarray(cells @ sparse.csr_array((np.ones(len(stands)), (stands, self.site))))

    def site_catches(self) -> Catches:
        return Catches(*map(self.by_site, self.catches))

    def site_means(self, of_columns: Floats, weights: Floats) -> Floats:
        """Over each site's stands, week by week. Where none has a weight, all count alike."""
        values = of_columns[:, self.column]
        plain = self.by_site(values) / np.bincount(self.site)
        weighted = ratio(self.by_site(values * weights), self.by_site(weights))
        return np.where(np.isnan(weighted), plain, weighted)


def recently(inspected: Booleans) -> Booleans:
    """The places in use, as (weeks, places). Weeks with no result in the city retire none."""
    clock = np.cumsum(inspected.any(axis=1))[:, None]
    last = np.maximum.accumulate(np.where(inspected, clock, -RECENT_WEEKS), axis=0)
    return np.asarray(clock - last < RECENT_WEEKS)


def last_inspected(exposure: Floats) -> Integers:
    """Each place's last week with an inspection."""
    return np.asarray(len(exposure) - 1 - (exposure[::-1] > 0).argmax(axis=0))


def network_of_sites(data: SiteWeeks, weather: pd.DataFrame | None = None) -> Network:
    """A site in use is taken to keep the traps of its last inspection."""
    panel, sites = Panel.from_site_weeks(data, weather=weather), np.arange(len(data.sites))
    catches = Catches(1.0 * panel.count, 1.0 * panel.exposure)
    traps = data.traps[last_inspected(catches.exposure), sites]
    stands = pd.DataFrame({"site": data.sites, "area": None, "traps": traps})
    in_use = stands[recently(data.traps > 0)[-1]]
    return Network(panel, sites, sites, catches, in_use, False, 1.0, {})


def network_of_traps(
    data: SiteWeeks, replicates: pd.DataFrame, weather: pd.DataFrame | None = None
) -> Network:
    """From the rows behind `data`: one per trap and week, each with its site and area."""
    panel, sites = Panel.from_inspections(replicates, weather), len(data.sites)
    code, names = pd.factorize(replicates["site"])
    site = pd.Index(data.sites).get_indexer(pd.Index(names))[code]
    stand, pairs = pd.factorize(panel.column_of(replicates).astype(np.int64) * sites + site)
    week = (as_days(replicates["week_start"]) - data.week_start[0]) // WEEK
    shape = (len(data.tau), len(pairs))
    count, days = (
        np.bincount(week * len(pairs) + stand, replicates[name], np.prod(shape)).reshape(shape)
        for name in ("count", "days")
    )
    is_recent = week >= np.flatnonzero(data.traps.any(axis=1))[-RECENT_WEEKS:][0]
    recent = replicates[is_recent].set_index(stand[is_recent]).sort_values("week_start")
    in_use = recent.drop_duplicates("trap", keep="last")[_DETAILS].sort_values("trap")
    return Network(
        panel=panel,
        column=pairs // sites,
        site=pairs % sites,
        catches=Catches(count, days / 7),
        in_use=in_use.assign(traps=1),
        knows_traps=True,
        usual_weeks=float(recent["days"].median()) / 7,
        site_areas=_commonest_areas(replicates) | _commonest_areas(in_use),
    )


def _commonest_areas(rows: pd.DataFrame) -> dict[str, str]:
    """A site across a border goes under the area of most of its rows."""
    pairs = rows[["site", "area"]].value_counts()
    return dict(pairs[pairs > 0].index[::-1])
