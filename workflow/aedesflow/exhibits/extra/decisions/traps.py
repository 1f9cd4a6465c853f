"""The traps needed through the year, and what other networks would tell."""

import itertools

import pandas as pd
from matplotlib.axes import Axes

from aedesflow.exhibits.curves import draw_band
from aedesflow.exhibits.style import (
    BLACK,
    BLUE,
    GREEN,
    VERMILION,
    Drawing,
    label_months,
    new_figure,
)
from aedesflow.results import read_table

_CHANCES = ((BLUE, "solid"), (VERMILION, "dashed"), (GREEN, "dotted"), (BLACK, "dashdot"))
_VISITS = {1: ("Weekly", BLACK, "o-"), 2: ("Fortnightly", VERMILION, "s")}
_METRICS = {
    "index_error": ("B   The week's trap positivity", "Error, percentage points"),
    "city_error": ("C   The city's infested share", "Error, percentage points"),
    "detected": ("D   Infested sites found", "With a catch in the week, %"),
}


def draw(season: str, precision: str) -> Drawing:
    tables = {"season": read_table(season), "precision": read_table(precision)}
    figure = new_figure(height=4.8)
    first, *others = figure.subplots(2, 2).flat
    _draw_season(first, tables["season"])
    for axes, (metric, (title, unit)) in zip(others, _METRICS.items(), strict=True):
        table = tables["precision"]
        for every, rows in table[table["metric"] == metric].groupby("every_weeks"):
            label, colour, marker = _VISITS[int(str(every))]
            axes.vlines(rows["effort"], 100 * rows["lower"], 100 * rows["upper"], colour, lw=0.7)
            axes.plot(rows["effort"], 100 * rows["value"], marker, color=colour, ms=4, label=label)
        axes.set(title=title, ylabel=unit, xlabel="Traps, relative to now", ylim=(0, None))
        axes.set_xticks([0.25, 0.5, 1, 1.5, 2], ["¼", "½", "1", "1½", "2"])
    others[0].legend(loc="lower left")
    return Drawing(figure, pd.concat(tables, names=["panel"]).reset_index("panel"))


def _draw_season(axes: Axes, table: pd.DataFrame) -> None:
    if table["traps"].isna().all():
        axes.set(title="A   Traps needed", xticks=[], yticks=[])
        axes.text(0.5, 0.5, "Too few catches to tell", ha="center", transform=axes.transAxes)
        return
    for chance, (colour, dashes) in zip(table["chance"].unique(), itertools.cycle(_CHANCES)):
        rows = table[table["chance"] == chance].set_index("week").reindex(range(1, 53))
        style = {"color": colour, "linestyle": dashes, "marker": ".", "markersize": 2}
        curve = rows.rename(columns={"traps": "mean"})
        draw_band(axes, rows["day"], curve, label=f"{100 * chance:g}% chance", **style)
    label_months(axes)
    # A week with no catch asks for thousands, which would flatten the rest.
    top = max(3 * table["traps"].max(), 10)
    axes.set(title="A   Traps needed", ylabel="Traps per site", yscale="log", ylim=(0.9, top))
    axes.yaxis.set_major_formatter("{x:,.0f}")
    axes.tick_params(axis="y", which="minor", labelleft=False)
    axes.legend()
