"""Maps of one value per area."""

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator
from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar

from aedesflow.core.geometry import metric_crs, read_shapes
from aedesflow.exhibits.style import SEQUENTIAL

EDGES = {"edgecolor": "#555555", "linewidth": 0.25}
NO_VALUE: dict[str, Any] = {
    "facecolor": "white",
    "hatch": "//////",
    "edgecolor": "#B4B4B4",
    "linewidth": 0.25,
}


def projected(path: str) -> gpd.GeoDataFrame:
    """The areas in metres, indexed by name."""
    shapes = read_shapes(path).set_index("area")
    west, south, east, north = shapes.total_bounds
    return shapes.to_crs(metric_crs([west, east], [south, north]))


def tallness(shapes: gpd.GeoDataFrame) -> float:
    """A map's height over its width, within what a page can hold."""
    west, south, east, north = shapes.total_bounds
    return float(np.clip((north - south) / (east - west), 0.5, 1.35))


def choropleth(
    axes: Axes, shapes: gpd.GeoDataFrame, values: pd.Series, norm: Normalize
) -> ScalarMappable:
    """Shade `shapes` by `values`, both indexed by area. Returns what a colour bar needs."""
    colours = ScalarMappable(norm, SEQUENTIAL)
    numbers = values.reindex(shapes.index).to_numpy(dtype=float)
    known = np.isfinite(numbers)
    if not known.all():
        shapes[~known].plot(ax=axes, **NO_VALUE)
    if known.any():
        shapes[known].plot(ax=axes, color=colours.to_rgba(numbers[known]), **EDGES)
    axes.set_axis_off()
    return colours


def add_hatch_key(figure: Figure) -> None:
    """Say what hatching means, if any map has some."""
    if any(shapes.get_hatch() for axes in figure.axes for shapes in axes.collections):
        key = Patch(label="No value: no traps, too few weeks, or not given", **NO_VALUE)
        figure.legend(handles=[key], loc="outside lower center", handleheight=1.5)


def add_scale(axes: Axes) -> None:
    """A bar of a round length below the map."""
    metres = MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(0, axes.dataLim.width)[1]
    axes.set_ylim(bottom=axes.dataLim.y0 - 0.12 * axes.dataLim.height)
    label = f"{metres / 1000:g} km"
    axes.add_artist(AnchoredSizeBar(axes.transData, metres, label, "lower left", frameon=False))
