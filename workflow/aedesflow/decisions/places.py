"""Inspections with their areas, and ranked tables with their shapes."""

from collections.abc import Mapping, Sequence
from typing import Any

import geopandas as gpd
import pandas as pd

from aedesflow.core.geometry import WGS84
from aedesflow.core.messages import note
from aedesflow.files.sources import Source
from aedesflow.intake.traps.trap_weeks import trap_weeks
from aedesflow.results import read_table
from aedesflow.sites.areas import Areas, assign_areas

# Where the export's sites stand in for areas, more than this many are no list to read.
_MOST_SITES_AS_AREAS = 300


def read_trap_weeks(path: str) -> pd.DataFrame:
    columns = "trap date week_start count latitude longitude site area days provisional"
    return trap_weeks(read_table(path, columns.split())).drop(columns="date")


def areas_of(
    replicates: pd.DataFrame, settings: Mapping[str, Any], sources: Sequence[Source]
) -> Areas:
    named = sources or settings.get("merge") or replicates["area"].notna().any()
    if not named and replicates["site"].nunique() > _MOST_SITES_AS_AREAS:
        note(
            f"Over {_MOST_SITES_AS_AREAS} sites are too many to stand for areas. For indices and "
            "ranks by area, give areas.polygons or traps.columns.area."
        )
        replicates = replicates.assign(site=replicates["area"])
    return assign_areas(replicates, settings, sources)


def with_whereabouts(
    table: pd.DataFrame, rows: pd.DataFrame, carried: pd.DataFrame
) -> pd.DataFrame:
    """A list of traps, with the latest position and the `carried` columns of each."""
    own = rows[rows["trap"].isin(table["trap"])].sort_values("week_start", kind="stable")
    table = table.astype({"trap": "str"})
    table = table.join(own.groupby("trap")[["latitude", "longitude"]].last(), on="trap")
    return table.join(apart_from(table, carried), on="trap")


def apart_from(table: pd.DataFrame, carried: pd.DataFrame) -> pd.DataFrame:
    """The carried columns by trap, under names that the table and its map layer don't use."""
    taken = {name: f"{name} (export)" for name in carried if name in (*table, "geometry")}
    return carried.astype({"trap": "str"}).set_index("trap").rename(columns=taken)


def with_shapes(
    table: pd.DataFrame, shapes: gpd.GeoDataFrame | None, key: str
) -> gpd.GeoDataFrame | None:
    """The rows that have a shape, in their order."""
    if shapes is None or shapes.empty or table.empty:
        return None
    return gpd.GeoDataFrame(_dates_as_text(table).merge(shapes[[key, "geometry"]]), crs=WGS84)


def as_points(table: pd.DataFrame) -> gpd.GeoDataFrame:
    located = _dates_as_text(table.dropna(subset=["longitude", "latitude"]))
    points = gpd.points_from_xy(located["longitude"], located["latitude"])
    return gpd.GeoDataFrame(located, geometry=points, crs=WGS84)


def _dates_as_text(table: pd.DataFrame) -> pd.DataFrame:
    dates = table.select_dtypes("datetime")
    return table.assign(**{str(name): dates[name].dt.strftime("%Y-%m-%d") for name in dates})
