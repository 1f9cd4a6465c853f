"""What the occupancy models see: site-weeks, with the places and problems behind them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from aedesflow.core.arrays import Dates, Integers
from aedesflow.core.geometry import km2
from aedesflow.core.names import natural_order
from aedesflow.core.weeks import WEEK, as_days, fraction_of_year
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.sites.assign import assign_sites
from aedesflow.sites.problems import COLUMNS
from aedesflow.sites.site_weeks import SiteWeeks

TRAP_COLUMNS = ["trap", "site", "latitude", "longitude"]
# What `from_inspections` reads of intake's table.
INSPECTION_COLUMNS = [*TRAP_COLUMNS, "area", "date", "week_start", "count"]


@dataclass(frozen=True)
class Survey:
    data: SiteWeeks
    shapes: gpd.GeoDataFrame | None = None
    traps: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=TRAP_COLUMNS))
    problems: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=COLUMNS))
    # The small number in the fit statistics' denominators, where the data came with one.
    offset: float | None = None

    def outlines(self, *, sampled: bool) -> gpd.GeoDataFrame | None:
        """The shapes of the sites that have inspections, or of the others, with their hectares."""
        if self.shapes is None:
            return None
        shapes = self.shapes[self.shapes["site"].isin(self.data.sites) == sampled]
        return shapes.assign(hectares=np.round(100 * km2(shapes), 3))

    def design(self) -> dict[str, float | None]:
        weeks, sites = self.data.shape
        return {
            "sites": sites,
            "weeks": weeks,
            "inspections": int(self.data.traps.sum()),
            "positive": int(self.data.positive.sum()),
            "max_traps": int(self.data.traps.max()),
            "offset": self.offset,
        }


def from_inspections(
    inspections: pd.DataFrame,
    settings: Mapping[str, Any],
    sources: Sequence[Source] = (),
    city: Mapping[str, Any] | None = None,
) -> Survey:
    """Group intake's inspections into site-weeks, as `settings` (the config's `sites`) says."""
    replicates = trap_weeks(inspections)
    sites = assign_sites(replicates, settings, sources, city)
    placed = replicates.assign(site=sites.site)[sites.site.notna()]
    traps = placed.groupby(["trap", "site"], as_index=False)[["latitude", "longitude"]].last()
    data = count_site_weeks(placed, settings.get("max_site_weeks"))
    return Survey(data, sites.shapes, traps, sites.problems)


def count_site_weeks(replicates: pd.DataFrame, limit: int | None = None) -> SiteWeeks:
    """From a row per trap and week, with `site, week_start, count`."""
    sites = sorted(replicates["site"].unique(), key=natural_order)
    starts = as_days(replicates["week_start"])
    check_size(len(sites), starts, limit)
    week = (starts - starts.min()) // WEEK
    shape = (int(week.max()) + 1, len(sites))
    cell = week * len(sites) + pd.Index(sites).get_indexer(replicates["site"])

    def total(values: Any) -> Integers:
        return np.bincount(cell, values, shape[0] * shape[1]).reshape(shape).astype(np.int32)

    week_start = starts.min() + np.arange(shape[0]) * WEEK
    catch = replicates["count"].to_numpy()
    tau = fraction_of_year(week_start)
    return SiteWeeks(tuple(sites), week_start, tau, total(None), total(catch > 0), total(catch))


def check_size(sites: int, week_starts: Dates, limit: int | None) -> None:
    first, last = week_starts.min(), week_starts.max()
    weeks = int((last - first) // WEEK) + 1
    if limit is not None and sites * weeks > limit:
        raise UserError(
            f"{sites:,} sites over {weeks:,} weeks ({first} to {last}) are more than "
            f"sites.max_site_weeks, {limit:,}. Check the dates, use larger sites, or raise it."
        )
