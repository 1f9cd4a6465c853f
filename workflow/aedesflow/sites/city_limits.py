"""Coordinates outside the city, which a grid would make a site of their own."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import shapely

from aedesflow.files.polygons import read_polygons

# About 200 m: outlines are rough, and coordinates are often rounded.
_MARGIN_DEGREES = 0.002
# With more places outside, the polygons cover only a part of the network.
_PAIR, _FEW = 2, 0.05


def outside_city(inspections: pd.DataFrame, city: Mapping[str, Any]) -> pd.Series:
    """`city` has the resolved `polygons` of the study's areas, and their `id`."""
    polygons = read_polygons(city["polygons"], city["id"], "areas")
    located = inspections[["longitude", "latitude"]].dropna()
    place, places = pd.factorize(located["longitude"].to_numpy() + 1j * located["latitude"])
    points = shapely.points(np.real(places.to_numpy()), np.imag(places.to_numpy()))
    near, _ = shapely.STRtree(polygons.geometry.array).query(points, "dwithin", _MARGIN_DEGREES)
    outside = ~np.isin(np.arange(len(points)), near)
    outside &= outside.sum() <= min(max(_PAIR, _FEW * len(points)), len(points) / 4)
    return pd.Series(outside[place], located.index).reindex(inspections.index, fill_value=False)
