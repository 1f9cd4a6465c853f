"""Adaptive kernel maps: each trap's eggs spread over a circle that is wider where traps are few."""

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from aedesflow.capacity.ovitraps.grid import Grid
from aedesflow.core.arrays import Floats


def adaptive_radii(places: Floats, neighbours: int, least: float) -> Floats:
    """The distance from each of some distinct places to its k-th nearest, or to its farthest."""
    # The nearest is the place itself.
    distances, _ = KDTree(places).query(places, k=[min(neighbours + 1, len(places))])
    return np.asarray(np.maximum(distances[:, 0], least))


def weekly_kernels(catches: pd.DataFrame, neighbours: int, cell: float) -> pd.DataFrame:
    """A kernel for each place and week, from a row per trap and week with `x`, `y` and `eggs`.

    Radii follow the traps inspected that week: a missed trap is a gap, not a zero. `eggs` and
    `traps` are divided by the week's traps, so a week's map of `eggs` sums to its eggs per trap.
    """
    kernels = catches.groupby(["week_start", "x", "y"], as_index=False).agg(
        eggs=("eggs", "sum"), traps=("eggs", "size")
    )
    inspected = kernels.groupby("week_start")["traps"].transform("sum")
    radius = np.empty(len(kernels))
    places = kernels[["x", "y"]].to_numpy()
    for rows in kernels.groupby("week_start").indices.values():
        # A radius of one cell always reaches a cell's centre.
        radius[rows] = adaptive_radii(places[rows], neighbours, least=cell)
    return kernels.assign(
        eggs=kernels["eggs"] / inspected, traps=kernels["traps"] / inspected, radius=radius
    )


def reach(kernels: pd.DataFrame) -> tuple[float, float, float, float]:
    """West, south, east and north of the traps, with a margin of the median radius."""
    x, y, margin = kernels["x"], kernels["y"], kernels["radius"].median()
    return x.min() - margin, y.min() - margin, x.max() + margin, y.max() + margin


def mean_map(grid: Grid, kernels: pd.DataFrame, weight: str = "eggs") -> Floats:
    """The mean of the weekly maps of quartic kernels.

    Each kernel is scaled to hold its weight on the grid, so nothing is lost over the edge.
    """
    # A map is linear in the weights: a circle that recurs from week to week is drawn once.
    circles = kernels.groupby(["x", "y", "radius"])[weight].sum()
    circles = circles[circles > 0] / kernels["week_start"].nunique()
    eastings, northings = grid.eastings(), grid.northings()
    surface = np.zeros(grid.shape)
    for (x, y, radius), amount in circles.items():
        rows, columns = grid.window(x, y, radius)
        north, east = (northings[rows, None] - y) / radius, (eastings[columns] - x) / radius
        quartic = np.maximum(1 - north**2 - east**2, 0) ** 2
        surface[rows, columns] += quartic * (amount / quartic.sum())
    return surface


def as_shares(surface: Floats) -> Floats:
    """Scaled to sum to 1. A map with no eggs has no pattern, and is NaN throughout."""
    total = surface.sum()
    return surface / total if total > 0 else np.full(surface.shape, np.nan)


def eggs_per_trap(grid: Grid, kernels: pd.DataFrame) -> Floats:
    """The map of eggs over the map of traps, which does not rise where traps merely crowd.

    It is NaN beyond the median radius from every trap: a ratio does not fade with distance.
    """
    centres = np.stack(np.meshgrid(grid.eastings(), grid.northings()), axis=-1)
    places = KDTree(kernels[["x", "y"]].drop_duplicates())
    distance, _ = places.query(centres, distance_upper_bound=kernels["radius"].median())
    traps = mean_map(grid, kernels, "traps")
    return np.asarray(
        mean_map(grid, kernels) / np.where(np.isfinite(distance) & (traps > 0), traps, np.nan)
    )
