"""Where one more trap would tell most about the areas, including those that have none."""

from collections.abc import Iterator
from itertools import count, islice, product

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy import linalg, sparse
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from aedesflow.catch.model.surroundings import grid_metres
from aedesflow.core.arrays import Floats
from aedesflow.core.geometry import WGS84, metric_crs, to_metres
from aedesflow.decisions.health.record import Record
from aedesflow.decisions.network.expectation import expect

COLUMNS = ["rank", "area", "traps", "latitude", "longitude", "within_metres", "gain"]
_MOST_SPOTS = 1_200
# With no outlines, spots reach this many steps of the grid beyond the traps.
_REACH = 2
# The catch model's wide effects are correlated about as by a bell curve of so many fine squares.
_WIDE_BELL = 4.0
_WEEKS_POOLED = 4


def places_to_add(record: Record, shapes: gpd.GeoDataFrame | None, wanted: int) -> pd.DataFrame:
    """Points of a regular grid, and so no one's home. `shapes` are the areas' outlines."""
    traps = record.traps_in_use.dropna(subset=["longitude", "latitude"])
    if traps.empty:
        return pd.DataFrame(columns=COLUMNS)
    crs = metric_crs(traps["longitude"], traps["latitude"])
    points = np.column_stack(to_metres(traps["longitude"], traps["latitude"], crs))
    metres = grid_metres(record.panel)
    if shapes is None:
        spots, step = _round_traps(points, traps["area"], metres)
    else:
        spots, step = _within_outlines(shapes.to_crs(crs), metres)
    xy = spots[["x", "y"]].to_numpy()
    gap, nearest = KDTree(xy).query(points)
    standing = np.bincount(nearest[gap <= step], minlength=len(xy))
    covariance, noise = _covariance(record, xy, metres, step)
    picks = best_spots(covariance, noise, standing, _averaging(spots["area"]))
    found = pd.DataFrame(islice(picks, wanted), columns=["spot", "gain"])
    chosen = spots.iloc[found["spot"]]
    degrees = gpd.points_from_xy(chosen["x"], chosen["y"], crs=crs).to_crs(WGS84)
    now = record.traps_in_use["area"].value_counts()
    return found.assign(
        rank=found.index + 1,
        area=chosen["area"].to_numpy(),
        traps=chosen["area"].map(lambda area: now.get(area, 0), na_action="ignore").to_numpy(),
        latitude=degrees.y.round(4),
        longitude=degrees.x.round(4),
        within_metres=int(round(step / 2, -1)),
        gain=found["gain"].round(6),
    )[COLUMNS]


def best_spots(
    covariance: Floats, noise: float, standing: Floats, averaging: sparse.csr_array
) -> Iterator[tuple[int, float]]:
    """Each spot in turn, with the share of today's uncertainty that a trap there would remove.

    The uncertainty is the summed variance of the averages, given the traps `standing` at each spot.
    """
    seen = np.flatnonzero(standing)
    among = covariance[np.ix_(seen, seen)] + np.diag(noise / standing[seen])
    told = linalg.solve_triangular(np.linalg.cholesky(among), covariance[seen], lower=True)
    left = covariance - told.T @ told
    with_averages = averaging @ left
    today = averaging.multiply(with_averages).sum()
    taken = np.zeros(len(left), dtype=bool)
    while not taken.all():
        gains = np.square(with_averages).sum(axis=0) / (left.diagonal() + noise)
        spot = int(np.where(taken, -1, gains).argmax())
        yield spot, float(gains[spot] / today)
        taken[spot] = True
        pull = left[spot] / (left[spot, spot] + noise)
        with_averages -= np.outer(with_averages[:, spot], pull)
        left -= np.outer(left[spot], pull)


def _covariance(record: Record, xy: Floats, metres: float, step: float) -> tuple[Floats, float]:
    """Of the log catch round the spots; and the noise in a month of one trap."""
    constants = record.state.constants
    width = _WIDE_BELL * metres
    covariance = np.exp(-cdist(xy, xy, "sqeuclidean") / (2 * width**2))
    covariance *= constants.wide_lasting_sd**2 + constants.wide_passing_sd**2
    # A spot that stands for much ground averages the near effects out.
    shared = constants.near_sd**2 * min(1, (metres / step) ** 2)
    covariance[np.diag_indices(len(xy))] += shared
    usual = np.median(expect(record).mean[record.in_use], keepdims=True)
    chance = np.log1p((1 / usual + 1 / constants.size_at(usual)) / _WEEKS_POOLED).item()
    own = constants.lasting_sd**2 + constants.passing_sd**2 + constants.near_sd**2 - shared
    return covariance, own + chance


def _averaging(area: pd.Series) -> sparse.csr_array:
    """(areas, spots). Where there are no areas, each spot counts for itself."""
    spots = np.arange(len(area))
    row = pd.factorize(area, use_na_sentinel=False)[0] if area.notna().any() else spots
    return sparse.csr_array((1 / np.bincount(row)[row], (row, spots)))


def _within_outlines(shapes: gpd.GeoDataFrame, metres: float) -> tuple[pd.DataFrame, float]:
    sizes = shapely.area(shapes.geometry.array)
    step = max(metres, float(np.sqrt(sizes.sum() / _MOST_SPOTS)))
    found = []
    largest = shapes.iloc[np.argsort(-sizes, kind="stable")[:_MOST_SPOTS]]
    for area, outline in zip(largest["area"], largest.geometry, strict=True):
        west, south, east, north = np.ceil(np.array(outline.bounds) / step) * step
        x, y = np.meshgrid(np.arange(west, east, step), np.arange(south, north, step))
        inside = shapely.contains_xy(outline, x, y)
        places = [*zip(x[inside], y[inside], strict=True)] or outline.representative_point().coords
        found += [(*place, area) for place in places]
    return pd.DataFrame(found, columns=["x", "y", "area"]), step


def _round_traps(points: Floats, area: pd.Series, metres: float) -> tuple[pd.DataFrame, float]:
    """Each spot has the area of the nearest trap."""
    near = range(-_REACH, _REACH + 1)
    offsets = np.array([each for each in product(near, near) if np.hypot(*each) <= _REACH])
    for step in (metres * 1.25**power for power in count()):
        cells = np.unique((np.round(points / step)[:, None] + offsets).reshape(-1, 2), axis=0)
        if len(cells) <= _MOST_SPOTS:
            break
    nearest = KDTree(points).query(cells * step)[1]
    return pd.DataFrame(cells * step, columns=["x", "y"]).assign(area=area.array[nearest]), step
