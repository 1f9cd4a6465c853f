"""The trap network: sites, and where traps stood (Figure 1 of Mores 2020 and of Mores 2019)."""

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, MaxNLocator
from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar

from aedesflow.core.geometry import read_shapes
from aedesflow.exhibits.style import BLACK, Drawing, new_figure
from aedesflow.results import read_table

_KM_PER_DEGREE = 111.32
_WIDTH = 5.5
_LAYERS: dict[str, dict[str, Any]] = {
    "Areas": {"facecolor": "#F4F4F4", "edgecolor": "#A8A8A8", "linewidth": 0.4},
    "Sites never sampled": {"facecolor": "white", "edgecolor": "#8C8C8C", "linewidth": 0.25},
    "Sampled sites": {"facecolor": "#9CCAE6", "edgecolor": "#1F4E6B", "linewidth": 0.3},
}


def draw(sites: str, unsampled: str, traps: str, areas: str | None = None) -> Drawing:
    sampled = read_shapes(sites)
    layers = (read_shapes(areas) if areas else sampled.iloc[:0], read_shapes(unsampled), sampled)
    placed = read_table(traps).dropna(subset=["latitude", "longitude"])
    figure = new_figure(_WIDTH, _WIDTH)
    axes = figure.add_subplot()
    keys: list[Artist] = []
    for (label, look), shapes in zip(_LAYERS.items(), layers, strict=True):
        if len(shapes):
            shapes.plot(ax=axes, aspect=None, **look)
            keys.append(Patch(label=f"{label} ({len(shapes):,})", **look))
    if len(placed):
        dots = placed[["longitude", "latitude"]].drop_duplicates().to_numpy()
        size = float(np.clip(55 / np.sqrt(len(dots)), 0.6, 4))
        axes.plot(*dots.T, "o", color=BLACK, markersize=size, markeredgewidth=0)
        label = f"Trap locations ({len(dots):,})"
        keys.append(Line2D([], [], marker="o", ms=2.5, ls="", color=BLACK, label=label))
    figure.set_figheight(float(np.clip(_WIDTH * _frame(axes), 2.5, 7.5)))
    axes.legend(
        handles=keys, loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=2.5, ncols=2
    )
    return Drawing(figure, _numbers(sampled, placed))


def _frame(axes: Axes) -> float:
    """Give the map its true shape, degree labels and a scale. Returns its height over its width."""
    (west, south), (east, north) = axes.dataLim.get_points()
    narrowing = np.cos(np.radians((south + north) / 2))
    span = max((east - west) * narrowing, north - south, 0.005)
    # No side is under half the other, and the scale has room below.
    wide, high = (max(side, span / 2) / 2 for side in ((east - west) * narrowing, north - south))
    axes.set_xlim((west + east) / 2 + np.array([-1, 1]) * (wide + 0.03 * span) / narrowing)
    axes.set_ylim((south + north) / 2 + np.array([-high - 0.08 * span, high + 0.03 * span]))
    axes.set_aspect(1 / narrowing)
    axes.set(xlabel="", ylabel="")
    axes.spines[:].set_visible(True)
    for axis, letters in ((axes.xaxis, "WE"), (axes.yaxis, "SN")):
        axis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(_degrees(letters))
    km = MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(0, 2 * wide * _KM_PER_DEGREE)[1]
    length = km / _KM_PER_DEGREE / narrowing
    bar = AnchoredSizeBar(axes.transData, length, f"{km:g} km", "lower left", pad=0.5, sep=3)
    bar.patch.set_visible(False)
    axes.add_artist(bar)
    return float(high / wide)


def _degrees(letters: str) -> FuncFormatter:
    return FuncFormatter(lambda value, _: f"{round(abs(value), 6):.10g}°{letters[int(value >= 0)]}")


def _numbers(sampled: gpd.GeoDataFrame, placed: pd.DataFrame) -> pd.DataFrame:
    if sampled.empty:
        return placed
    sizes = pd.DataFrame(sampled[["site", "hectares"]])
    return placed.merge(sizes, on="site", how="outer") if len(placed) else sizes
