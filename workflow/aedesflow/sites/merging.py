"""Census sectors into sites: neighbours of one land cover, merged towards a target area."""

import heapq
import math
from collections import Counter

import geopandas as gpd
import numpy as np
import shapely

from aedesflow.core.geometry import km2, metric_crs

# Digitised neighbours seldom meet exactly. Polygons that meet at a corner are not neighbours.
_GAP_METRES, _LEAST_BORDER_METRES = 0.5, 5


def merge_polygons(
    polygons: gpd.GeoDataFrame, land_cover: str | None, hectares: float
) -> list[int]:
    """For each polygon, the row of the first polygon of its site.

    The smallest site goes first. It joins the neighbour with the most shared border for its size,
    among those with which the summed squared log ratio of area to target falls.
    """
    borders = _shared_borders(polygons, land_cover)
    size = km2(polygons) * 100 / hectares
    members = {row: [row] for row in range(len(polygons))}
    waiting = [(size[row], row) for row in members]
    heapq.heapify(waiting)
    while waiting:
        queued_size, site = heapq.heappop(waiting)
        if site not in members or queued_size != size[site]:
            continue
        partners = [other for other in borders[site] if _nearer_target(size[site], size[other])]
        if not partners:
            continue
        partner = max(partners, key=lambda other: (borders[site][other] / size[other], -other))
        kept, gone = sorted((site, partner))
        members[kept] += members.pop(gone)
        size[kept] += size[gone]
        for other, length in borders[gone].items():
            del borders[other][gone]
            if other != kept:
                borders[kept][other] = borders[other][kept] = borders[kept][other] + length
        heapq.heappush(waiting, (size[kept], kept))
    first = {row: site for site, rows in members.items() for row in rows}
    return [first[row] for row in range(len(polygons))]


def _nearer_target(one: float, other: float) -> bool:
    return math.log(one + other) ** 2 < math.log(one) ** 2 + math.log(other) ** 2


def _shared_borders(polygons: gpd.GeoDataFrame, land_cover: str | None) -> list[Counter[int]]:
    """For each polygon, the metres of border with each neighbour of its own class."""
    shapes = polygons.to_crs(metric_crs(*polygons.bounds[["minx", "miny"]].T.to_numpy()))
    widened = shapely.buffer(shapes.geometry.array, _GAP_METRES, quad_segs=1)
    one, other = shapely.STRtree(shapes.geometry.array).query(widened, predicate="intersects")
    cover = polygons[land_cover].to_numpy() if land_cover else np.zeros(len(polygons))
    pairs = (one < other) & (cover[one] == cover[other])
    one, other = one[pairs], other[pairs]
    shared = shapely.intersection(widened[one], shapes.boundary.array[other])
    borders: list[Counter[int]] = [Counter() for _ in range(len(polygons))]
    for a, b, metres in zip(one.tolist(), other.tolist(), shapely.length(shared), strict=True):
        if metres >= _LEAST_BORDER_METRES:
            borders[a][b] = borders[b][a] = round(metres)
    return borders
