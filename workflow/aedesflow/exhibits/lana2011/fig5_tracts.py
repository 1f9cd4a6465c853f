"""Lana 2011, Figure 5: C in each tract, and against the tract's mean eggs."""

from typing import Any

import geopandas as gpd
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.ticker import MaxNLocator

from aedesflow.exhibits.lana2011.egg_maps import number_tracts, scale_bar
from aedesflow.exhibits.style import BLACK, BLUE, PAGE, SEQUENTIAL, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_MOST_TICKS = 45


def draw(places: str, estimates: str, regression: str, clustering: str) -> Drawing:
    table = read_table(estimates).dropna(subset="number")
    tracts = gpd.read_file(places, layer="tracts")
    tracts = tracts[tracts.geometry.notna()].astype({"C": float})
    figure = new_figure(PAGE, 5.8)
    top: list[Any] = ["line", "line"] if tracts.empty else ["map", "line"]
    panels = figure.subplot_mosaic(
        [top, ["each", "each"]], height_ratios=[3, 2], width_ratios=[4, 3]
    )
    if not tracts.empty:
        _map(panels["map"], tracts, read_table(clustering).set_index("scale").loc["tracts"])
    _against_eggs(panels["line"], table, read_table(regression))
    _each_tract(panels["each"], table)
    for letter, axes in zip("abc", panels.values(), strict=False):
        axes.set_title(f"({letter}) {axes.get_title('left')}")
    return Drawing(figure, table)


def _map(axes: Axes, tracts: gpd.GeoDataFrame, test: pd.Series) -> None:
    fitted = tracts["C"].notna()
    colours = ScalarMappable(Normalize(0, tracts["C"].fillna(0).max() or 1), SEQUENTIAL)
    # Tracts with no outline are discs at the centre of their traps.
    style = {"ax": axes, "edgecolor": "#555555", "linewidth": 0.5, "markersize": 130}
    if fitted.any():
        tracts[fitted].plot(color=colours.to_rgba(tracts.loc[fitted, "C"].to_numpy()), **style)
        axes.figure.colorbar(colours, ax=axes, label="C (hatched: not fitted)", shrink=0.7)
    if not fitted.all():
        tracts[~fitted].plot(color="white", hatch="/////", **style)
    number_tracts(axes, tracts)
    axes.set_axis_off()
    scale_bar(axes)
    moran = f": Moran's I = {test['morans_i']:.2f}, p = {test['p_value']:.2g}"
    axes.set_title("Tracts" + (moran if pd.notna(test["p_value"]) else ""))


def _against_eggs(axes: Axes, table: pd.DataFrame, lines: pd.DataFrame) -> None:
    axes.plot(table["mean_eggs"], table["C"], "o", color=BLACK, ms=3.5)
    ours, published = lines.iloc[0], lines.iloc[1]
    if pd.notna(ours["slope"]):
        ends = table.dropna(subset="C")["mean_eggs"].agg(["min", "max"])
        fitted = ours["intercept"] + ours["slope"] * ends
        axes.plot(ends, fitted, color=VERMILION, label=_equation(ours), zorder=1)
    axes.plot([], [], " ", label=f"Published, on its own scale:\n{_equation(published)}")
    axes.legend(loc="upper left")
    axes.set(title="C against eggs", xlabel="Mean eggs per trap and week, x", ylabel="C")
    # Room for the key above the points.
    axes.set(xlim=(0, None), ylim=(0, 1.3 * table["C"].fillna(0).max() or 1))


def _equation(line: pd.Series) -> str:
    return f"C = {line['intercept']:.2f} + {line['slope']:.3f} x, r² = {line['r_squared']:.3f}"


def _each_tract(axes: Axes, table: pd.DataFrame) -> None:
    for column, label, shift, marker, colour, face in (
        ("C", "Least squares", -0.15, "o", BLACK, BLACK),
        ("C_nb", "Negative binomial", 0.15, "s", BLUE, "white"),
    ):
        x = table["number"] + shift
        axes.vlines(x, table[f"{column}_lower"], table[f"{column}_upper"], color=colour, lw=0.7)
        axes.plot(x, table[column], marker, color=colour, mfc=face, ms=3, label=label)
    if len(table) <= _MOST_TICKS:
        axes.set_xticks(table["number"])
        axes.tick_params(axis="x", labelsize=7)
    else:
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(title="C with 95% intervals", xlabel="Tract", ylabel="C")
    axes.set(xlim=(0.4, len(table) + 0.6), ylim=(0, None))
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
