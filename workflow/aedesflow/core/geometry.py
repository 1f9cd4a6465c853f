"""Metres from degrees, traps to polygons, and the workflow's own GeoJSON files."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.messages import Message, caution

WGS84 = "EPSG:4326"
OUTSIDE = -1
# About a metre: reprojection and rounding open hairline gaps along shared borders.
_BORDER_DEGREES = 1e-5


def metric_crs(longitude: Any, latitude: Any) -> str:
    """The UTM zone of the points' median, which a few stray points don't move."""
    zone = int((np.nanmedian(longitude) + 180) // 6) % 60 + 1
    return f"EPSG:{(32600 if np.nanmedian(latitude) >= 0 else 32700) + zone}"


def to_metres(longitude: Any, latitude: Any, crs: str) -> tuple[Floats, Floats]:
    points = gpd.points_from_xy(longitude, latitude, crs=WGS84).to_crs(crs)
    return np.asarray(points.x), np.asarray(points.y)


def km2(shapes: gpd.GeoDataFrame) -> Floats:
    """Areas, in an equal-area projection of the whole Earth."""
    return np.asarray(shapes.to_crs("EPSG:6933").area / 1e6)


def locate(longitude: Any, latitude: Any, shapes: gpd.GeoDataFrame) -> Integers:
    """The row of `shapes` that holds each point, or OUTSIDE (also for missing coordinates).

    A point on a border or in an overlap goes to the first of its polygons, and so counts once.
    """
    place, places = pd.factorize(np.asarray(longitude, float) + 1j * np.asarray(latitude, float))
    points = shapely.points(places.real, places.imag)
    tree = shapely.STRtree(shapes.geometry.array)
    # One more entry, for the code -1 that factorize gives to missing coordinates.
    first = np.full(len(points) + 1, len(shapes))
    np.minimum.at(first, *tree.query(points, predicate="intersects"))
    missed = np.flatnonzero(first[:-1] == len(shapes))
    point, polygon = tree.query(points[missed], predicate="dwithin", distance=_BORDER_DEGREES)
    np.minimum.at(first, missed[point], polygon)
    return np.asarray(np.where(first == len(shapes), OUTSIDE, first)[place])


def write_shapes(
    shapes: gpd.GeoDataFrame | None, path: Path, marks: Sequence[Message] = ()
) -> None:
    """Write WGS84 GeoJSON, with no features for None and any marks in the member `caution`."""
    collection: dict[str, Any] = {"type": "FeatureCollection"}
    if marks:
        collection["caution"] = caution(marks)
    collection["features"] = []
    if shapes is not None:
        shapes = shapes.to_crs(WGS84)
        # RFC 7946: outer rings run anticlockwise, and holes clockwise.
        shapes = shapes.set_geometry(shapes.geometry.orient_polygons())
        collection["features"] = list(shapes.iterfeatures(drop_id=True))
    path.write_text(json.dumps(collection, ensure_ascii=False) + "\n", encoding="utf-8")


def read_shapes(path: Path | str) -> gpd.GeoDataFrame:
    """Read what `write_shapes` wrote. Names stay text; no features give an empty frame."""
    features = json.loads(Path(path).read_text(encoding="utf-8"))["features"]
    if not features:
        return gpd.GeoDataFrame(geometry=[], crs=WGS84)
    return gpd.GeoDataFrame.from_features(features, crs=WGS84)
