"""What the ovitrap maps share: tracts, traps, a surface of cells and a scale bar."""

import math
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.image import AxesImage
from matplotlib.patheffects import withStroke
from matplotlib.transforms import offset_copy

from aedesflow.capacity.ovitraps.grid import Grid
from aedesflow.core.arrays import Floats
from aedesflow.exhibits.style import BLACK, SEQUENTIAL

HALO = [withStroke(linewidth=2, foreground="white")]


def map_height(shape: tuple[float, float], width: float) -> float:
    """Inches for a map of rows by columns, within what fits a page."""
    return width * min(max(shape[0] / shape[1], 0.45), 1.3)


def show_surface(axes: Axes, grid: Grid, surface: Floats, **style: Any) -> AxesImage:
    """NaN cells stay blank."""
    east, south = grid.west + grid.columns * grid.cell, grid.north - grid.rows * grid.cell
    extent = grid.west, east, south, grid.north
    image = axes.imshow(
        surface, extent=extent, interpolation="none", **{"cmap": SEQUENTIAL, **style}
    )
    axes.set(xticks=[], yticks=[], xlabel="", ylabel="", xlim=extent[:2], ylim=extent[2:])
    axes.spines[:].set_visible(True)
    return image


def show_outlines(axes: Axes, tracts: gpd.GeoDataFrame) -> None:
    outlined = tracts[tracts.geom_type.str.contains("Polygon", na=False)]
    if not outlined.empty:
        outlined.boundary.plot(ax=axes, color="#555555", linewidth=0.4)


def show_traps(axes: Axes, traps: gpd.GeoDataFrame, **style: Any) -> None:
    """The more there are, the smaller, so that they don't hide the map."""
    size = np.clip(350 / len(traps), 0.5, 9)
    axes.scatter(
        traps.geometry.x, traps.geometry.y, **{"s": size, "color": BLACK, "lw": 0, **style}
    )


def number_tracts(axes: Axes, tracts: gpd.GeoDataFrame) -> None:
    """Numbers, not names: no font holds every script, and long names cover a map."""
    placed = tracts[tracts["number"].notna() & tracts.geometry.notna()]
    size = 8 if len(placed) <= 20 else 5.5
    for number, point in zip(placed["number"], placed.representative_point(), strict=True):
        style: dict[str, Any] = {"size": size, "weight": "bold", "path_effects": HALO}
        axes.text(point.x, point.y, f"{number:.0f}", ha="center", va="center", zorder=5, **style)


def scale_bar(axes: Axes) -> None:
    """Below the map, where it hides nothing."""
    west, east = axes.get_xlim()
    power = 10 ** math.floor(math.log10((east - west) / 4))
    metres = max(step * power for step in (1, 2, 5) if step * power <= (east - west) / 4)
    share = metres / (east - west)
    below = offset_copy(axes.transAxes, axes.get_figure(root=True), y=-8, units="points")
    place: dict[str, Any] = {"transform": below, "clip_on": False}
    axes.plot([0, share], [0, 0], color=BLACK, lw=2, solid_capstyle="butt", **place)
    length = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    axes.text(share + 0.02, 0, f"{length}; north is up", va="center", size=7, **place)


def describe(surfaces: dict[str, Floats]) -> pd.DataFrame:
    """The numbers beside a figure of maps. The cells themselves are in the GeoTIFF."""
    cells = {name: pd.Series(surface.ravel(), dtype=float) for name, surface in surfaces.items()}
    rows = [(name, v.count(), v.mean(), v.max()) for name, v in cells.items()]
    return pd.DataFrame(rows, columns=["map", "cells", "mean", "highest"])
