"""Traps and tracts as map layers, and whether their eggs cluster."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd
import pyogrio

from aedesflow.capacity.ovitraps.clustering import Clustering, clustering
from aedesflow.core.geometry import WGS84, metric_crs
from aedesflow.core.messages import Message, caution
from aedesflow.results import MARK_COLUMN

# Few, since a study may have only a handful of tracts.
NEIGHBOURS = 3
_DEGREES = ["longitude", "latitude"]


def map_layers(
    catches: pd.DataFrame, half: pd.Series, estimates: pd.DataFrame, shapes: gpd.GeoDataFrame | None
) -> dict[str, gpd.GeoDataFrame]:
    """`traps` at their last place, and `tracts` as polygons, else as the centre of their traps.

    `relative_eggs` is a trap's eggs over those of the average trap in the same weeks.
    """
    average = catches.groupby("week_start")["eggs"].transform("mean")
    by_trap = catches.assign(average=average).sort_values("week_start").groupby("trap")
    traps = by_trap[["area", *_DEGREES]].last()
    traps = traps.assign(
        half=half,
        weeks=by_trap.size(),
        mean_eggs=by_trap["eggs"].mean(),
        relative_eggs=by_trap["eggs"].sum() / by_trap["average"].sum(),
    ).reset_index()
    if shapes is None:
        outlines = _points(catches.groupby("area")[_DEGREES].mean().reindex(estimates["area"]))
    else:
        outlines = shapes.set_index("area").geometry.reindex(estimates["area"])
    layers = {
        "traps": gpd.GeoDataFrame(traps, geometry=_points(traps).array),
        "tracts": gpd.GeoDataFrame(estimates, geometry=outlines.array),
    }
    corners = pd.concat([layer.bounds for layer in layers.values()]).dropna()
    crs = metric_crs(corners["minx"], corners["miny"]) if len(corners) else WGS84
    return {name: layer.to_crs(crs) for name, layer in layers.items()}


def _points(table: pd.DataFrame) -> gpd.GeoSeries:
    points = gpd.GeoSeries.from_xy(table["longitude"], table["latitude"], crs=WGS84)
    return points.where(table[_DEGREES].notna().all(axis=1))


def clustering_table(
    layers: Mapping[str, gpd.GeoDataFrame], min_weeks: int, seed: int
) -> pd.DataFrame:
    """Moran's I of the tracts' C, and of the traps' relative eggs; empty where too few."""
    traps = layers["traps"][layers["traps"]["weeks"] >= min_weeks]
    rows = []
    for scale, layer, value in (
        ("tracts", layers["tracts"], "C"),
        ("traps", traps, "relative_eggs"),
    ):
        known = layer[layer[value].notna() & layer.geometry.notna()]
        centres = known.geometry.centroid if len(known) else known.geometry
        # Traps at one address count once: that they agree is no pattern across the map.
        places = centres.get_coordinates().assign(value=known[value].astype(float))
        places = places.groupby(["x", "y"], as_index=False).mean()
        test = clustering(
            places["value"].to_numpy(), places[["x", "y"]].to_numpy(), NEIGHBOURS, seed
        )
        row: dict[str, Any] = {"scale": scale, "value": value, "places": len(places)}
        rows.append(row | (test._asdict() if test else dict.fromkeys(Clustering._fields)))
    return pd.DataFrame(rows)


def write_layers(
    layers: Mapping[str, gpd.GeoDataFrame], path: Path, marks: Sequence[Message]
) -> None:
    marked = {MARK_COLUMN: caution(marks)} if marks else {}
    # With a fixed time of writing, the same results give the same file.
    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": "2000-01-01T00:00:00.000Z"})
    try:
        for name, layer in layers.items():
            layer.assign(**marked).to_file(path, layer=name, driver="GPKG")
    finally:
        pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": None})
