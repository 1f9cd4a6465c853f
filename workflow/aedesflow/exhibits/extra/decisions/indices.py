"""The city's indices in the latest year, over those of earlier years."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.core.weeks import start_of_week
from aedesflow.decisions.indices import CLASSES
from aedesflow.exhibits.curves import draw_band, panel_title, shared_legend
from aedesflow.exhibits.style import BLACK, BLUE, GREEN, GREY, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_TITLES = {
    "imfa": ("IMFA", "{caught} per trap inspected"),
    "positivity": ("Positivity", "Share of traps with a catch"),
    "ipo": ("IPO", "Share of traps with eggs"),
    "ido": ("IDO", "Eggs per positive trap"),
    "idv": ("IDV", "Eggs per trap"),
}


def draw(indices: str, cuts: list[float], caught: str = "adults") -> Drawing:
    numbers = read_table(indices)
    numbers = numbers[numbers["area"].isna()].drop(columns="area")
    shown = [name for name in _TITLES if name in set(numbers["index"])]
    figure = new_figure(PAGE, 1.9 * len(shown) + 0.5)
    panels = figure.subplots(len(shown), sharex=True, squeeze=False)[:, 0]
    weeks = pd.date_range(end=numbers["week_start"].max(), periods=52, freq="7D")
    weeks = weeks[weeks >= numbers["week_start"].min()]
    for index, (name, axes) in enumerate(zip(shown, panels, strict=True)):
        _draw_index(axes, numbers[numbers["index"] == name], weeks)
        title, unit = _TITLES[name]
        unit = unit.format(caught=caught.capitalize())
        axes.set(title=panel_title(index, title, len(shown)), ylabel=unit, ylim=(0, None))
        if name == "imfa":
            _draw_classes(axes, cuts)
    margin = pd.Timedelta(days=5)
    locator = AutoDateLocator(minticks=3)
    panels[-1].set_xlim(weeks[0] - margin, weeks[-1] + margin)
    panels[-1].xaxis.set_major_locator(locator)
    panels[-1].xaxis.set_major_formatter(ConciseDateFormatter(locator))
    shared_legend(figure, 5)
    return Drawing(figure, numbers)


def _draw_index(axes: Axes, rows: pd.DataFrame, weeks: pd.DatetimeIndex) -> None:
    weekly, pooled = (rows[rows["span"] == span].set_index("week_start") for span in (1, 4))
    usual = weekly[weekly["week"] <= 52]
    for years in range(1, rows["year"].max() - rows["year"].min() + 1):
        moved = pd.DatetimeIndex(start_of_week(usual["year"] + years, usual["week"]))
        earlier = usual["value"].set_axis(moved).reindex(weeks)
        if earlier.notna().any():
            axes.plot(weeks, earlier, color=GREY, linewidth=0.6, label="Earlier years")
    latest = weekly.reindex(weeks).rename(columns={"value": "mean"})
    draw_band(axes, weeks.to_series(), latest, color=BLUE, marker=".", ms=3, label="Each week")
    mean = pooled["value"].reindex(weeks)
    axes.plot(weeks, mean, color=BLACK, linestyle="dashed", linewidth=1, label="Four-week mean")
    if (rate := latest["per_trap_week"]).notna().any():
        axes.plot(
            weeks, rate, color=GREEN, linestyle="dotted", linewidth=1.2, label="Per trap-week"
        )
    if len(provisional := weekly[weekly["provisional"]]):
        style = {"color": VERMILION, "markerfacecolor": "white", "label": "Provisional"}
        axes.plot(provisional.index, provisional["value"], "o", **style)  # type: ignore[arg-type]


def _draw_classes(axes: Axes, cuts: list[float]) -> None:
    top = max(axes.get_ylim()[1], 1.25 * cuts[-1])
    axes.set_ylim(0, top)
    for cut in cuts:
        axes.axhline(cut, color=GREY, linewidth=0.5, linestyle="dotted")
    edges = np.array([0, *cuts, top])
    # Under a tall peak the lower classes are thinner than their names.
    heights = np.maximum((edges[1:] + edges[:-1]) / 2 / top, 0.03 + 0.07 * np.arange(len(CLASSES)))
    for name, height in zip(CLASSES, heights, strict=True):
        axes.text(1.005, height, name, transform=axes.transAxes, va="center", size=7)
