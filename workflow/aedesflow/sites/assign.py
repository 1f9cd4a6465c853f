"""Traps to sites: by polygons, by a metric grid or by a column."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from aedesflow.core.geometry import WGS84, metric_crs, to_metres
from aedesflow.core.messages import Message, note, progress
from aedesflow.core.names import name_key
from aedesflow.errors import UserError
from aedesflow.files.polygons import read_polygons
from aedesflow.files.sources import Source
from aedesflow.settings.study import DEFAULT_GRID_METRES
from aedesflow.sites.city_limits import outside_city
from aedesflow.sites.merging import merge_polygons
from aedesflow.sites.places import NO_COORDINATES, by_name, by_polygon, match_names, spellings
from aedesflow.sites.problems import list_unplaced

# A UTM zone is 6° wide, and its metres stay true to about 1% this far from its middle.
_GRID_REACH_METRES = 900_000


class Sites(NamedTuple):
    """`site` has the inspections' index, and is missing for those that `problems` lists."""

    site: pd.Series
    # `site, geometry` in WGS84, sites with no trap included; None where sites are only names.
    shapes: gpd.GeoDataFrame | None
    problems: pd.DataFrame


def assign_sites(
    inspections: pd.DataFrame,
    settings: Mapping[str, Any],
    sources: Sequence[Source] = (),
    city: Mapping[str, Any] | None = None,
) -> Sites:
    """`settings` is the config's `sites`, and `sources` its resolved `polygons`.

    With `city`, as `outside_city` takes it, a grid has no square for a few traps outside.
    """
    if not (sources or "grid_metres" in settings or "column" in settings):
        settings = _default(inspections)
    shapes = None
    if "grid_metres" in settings:
        outside = outside_city(inspections, city) if city else pd.Series(False, inspections.index)
        site, reasons, shapes = _by_grid(inspections[~outside], settings["grid_metres"])
        site = site.reindex(inspections.index)
        beyond = pd.Series(Message("phrase.outside_city"), inspections.index[outside], dtype=object)
        reasons = pd.concat([reasons, beyond])
    elif "column" in settings:
        site, reasons = by_name(_column(inspections, settings["column"]))
        if sources:
            shapes = shapes_for(site.dropna().unique(), settings, sources)
    else:
        polygons = site_polygons(settings, sources)
        name, reasons = by_polygon(inspections, polygons, inspections["site"])
        site = name.map(polygons.set_index("name")["site"]).astype("str")
        shapes = _dissolved(polygons)
    return Sites(site.rename("site"), shapes, list_unplaced(inspections, reasons, "site"))


def site_polygons(settings: Mapping[str, Any], sources: Sequence[Source]) -> gpd.GeoDataFrame:
    """The user's polygons, each with its own `name` and the `site` that it is or is part of."""
    cover = settings.get("land_cover")
    polygons = read_polygons(
        sources, settings.get("id"), "sites", {"cover": cover} if cover else {}
    )
    polygons["site"] = polygons["name"]
    if "target_hectares" in settings:
        if cover:
            polygons["cover"] = polygons["cover"].map(name_key)
        first = pd.Series(merge_polygons(polygons, cover and "cover", settings["target_hectares"]))
        others = first.map(first.value_counts()) - 1
        suffix = ("+" + others.astype("str")).where(others > 0, "")
        polygons["site"] = first.map(polygons["name"]) + suffix
        progress(f"Merged {len(polygons):,} polygons into {first.nunique():,} sites.")
    return polygons


def shapes_for(
    names: Sequence[str], settings: Mapping[str, Any], sources: Sequence[Source]
) -> gpd.GeoDataFrame:
    """The polygons of sites that are known by name, spelt as the sites are."""
    shapes = _dissolved(site_polygons(settings, sources))
    matched = match_names(shapes["site"], spellings(pd.Series(names)))
    if matched.isna().all():
        raise UserError(
            f"{sources[0]['path']}: no polygon has a site's name. Polygons are called like "
            f"{shapes['site'].iloc[0]!r} and sites like {names[0]!r}. Set sites.id to the "
            "attribute that holds the sites' names."
        )
    return shapes.assign(site=matched.fillna(shapes["site"]))


def _dissolved(polygons: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    if (polygons["site"] == polygons["name"]).all():
        return polygons[["site", "geometry"]]
    shapes = polygons[["site", "name", "geometry"]].dissolve("site", aggfunc="; ".join)
    return shapes.reset_index().rename(columns={"name": "polygons"})


def _default(inspections: pd.DataFrame) -> dict[str, Any]:
    if inspections["site"].notna().any():
        chosen, words = {"column": "site"}, "the export's own"
    elif inspections["latitude"].notna().any():
        note(f"Sites are squares of {DEFAULT_GRID_METRES} m. Set `sites` to choose others.")
        return {"grid_metres": DEFAULT_GRID_METRES}
    elif inspections["area"].notna().any():
        chosen, words = {"column": "area"}, "the export's areas"
    else:
        chosen, words = {"column": "trap"}, "single traps"
    note(f"Sites are {words}. Set `sites` to choose others.")
    return chosen


def _column(inspections: pd.DataFrame, column: str) -> pd.Series:
    if inspections[column].isna().all():
        raise UserError(
            f"sites.column is {column}, but the export has no such column. Name it in "
            f"traps.columns.{column}, or use sites.grid_metres."
        )
    return inspections[column]


def _by_grid(
    inspections: pd.DataFrame, metres: float
) -> tuple[pd.Series, pd.Series, gpd.GeoDataFrame]:
    """Squares are counted from the UTM origin, so that new traps move no border."""
    located = inspections[["longitude", "latitude"]].dropna()
    if located.empty:
        raise UserError(
            "sites.grid_metres needs coordinates, and the export has none. Name them in "
            "traps.columns.latitude and traps.columns.longitude, or use sites.column."
        )
    place, places = pd.factorize(located["longitude"] + 1j * located["latitude"])
    # The first week sets the zone, or a later one could tip the city into the next.
    weeks = inspections.loc[located.index, "week_start"]
    early = located[weeks == weeks.min()]
    crs = metric_crs(early["longitude"], early["latitude"])
    east, north = to_metres(places.to_numpy().real, places.to_numpy().imag, crs)
    near = np.abs(east - 500_000) < _GRID_REACH_METRES
    corners = np.floor(np.column_stack([east, north])[near] / metres).astype(int)
    cells, cell = np.unique(corners, axis=0, return_inverse=True)
    names = np.array([f"E{column}N{row}" for column, row in cells], dtype=object)
    of_place = np.full(len(places), None)
    of_place[near] = names[cell]
    site = pd.Series(of_place[place], index=located.index, dtype="str").reindex(inspections.index)
    reasons = pd.Series(NO_COORDINATES, index=site.index[site.isna()])
    reasons[reasons.index.isin(located.index)] = Message("phrase.far_coordinates")
    squares = shapely.box(*(cells * metres).T, *((cells + 1) * metres).T)
    return site, reasons, gpd.GeoDataFrame({"site": names}, geometry=squares, crs=crs).to_crs(WGS84)
