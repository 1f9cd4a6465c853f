"""The catch after each kind of treatment: beside its placebos, by week, and by distance."""

import textwrap

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from aedesflow.exhibits.style import BLACK, BLUE, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_MOST_ACTIONS = 5
_HIGHEST_SHOWN = 4.0


def draw(effects: str, by_week: str, by_distance: str, placebos: str) -> Drawing:
    overall, weeks, rings, pretend = (
        read_table(path, text=["action"]) for path in (effects, by_week, by_distance, placebos)
    )
    shown = overall.dropna(subset="ratio").sort_values("treatments").tail(_MOST_ACTIONS)[::-1]
    parts = {"overall": overall, "by_week": weeks, "by_distance": rings}
    numbers = pd.concat([part.assign(table=name) for name, part in parts.items()])
    if shown.empty:
        figure = new_figure(height=1)
        figure.text(0.5, 0.5, "No treatment could be compared with untreated traps.", ha="center")
        return Drawing(figure, numbers)
    figure = new_figure(height=0.3 + 2.3 * len(shown))
    grid = figure.subplots(len(shown), 3, sharey="row", squeeze=False, width_ratios=[3, 5, 4])
    for (first, second, third), (_, effect) in zip(grid, shown.iterrows(), strict=True):
        own_weeks, own_rings, own_placebos = (
            table[table["action"] == effect["action"]] for table in (weeks, rings, pretend)
        )
        _beside_placebos(first, effect, own_placebos["ratio"])
        _intervals(second, own_weeks, "week")
        _intervals(third, own_rings, "metres")
        second.set(xlabel="Weeks since the treatment began")
        third.set(xlabel="Metres from a treated trap")
        name = textwrap.shorten(effect["action"], 60, placeholder="…")
        first.set_title(f"{name}: {effect['verdict']}")
        highest = np.nanmax([*own_weeks["ratio"], *own_rings["ratio"], effect["naive_ratio"], 1])
        first.set_ylim(0, max(min(first.get_ylim()[1], _HIGHEST_SHOWN), 1.1 * highest))
        for axes in (first, second, third):
            axes.axhline(1, color=BLACK, linewidth=0.6, linestyle=":")
    return Drawing(figure, numbers)


def _beside_placebos(axes: Axes, effect: pd.Series, placebos: pd.Series) -> None:
    axes.plot(0, effect["naive_ratio"], "x", color=VERMILION)
    axes.plot(np.linspace(0.8, 1.2, len(placebos)), placebos, ".", color=GREY, markersize=1.5)
    axes.vlines(2, effect["lower"], effect["upper"], color=BLUE)
    axes.plot(2, effect["ratio"], "o", color=BLUE)
    axes.set_xticks(range(3), ["After ÷\nbefore", "Placebos", "Effect"])
    axes.set(xlim=(-0.5, 2.5), xlabel="First three weeks", ylabel="Catch ÷ catch to expect")


def _intervals(axes: Axes, rows: pd.DataFrame, unit: str) -> None:
    spans = zip(rows[f"from_{unit}"], rows[f"to_{unit}"], strict=True)
    labels = [f"{start}" if start == end else f"{start}–\n{end}" for start, end in spans]
    at = np.arange(len(rows))
    axes.vlines(at, rows["lower"], rows["upper"], color=BLUE)
    axes.plot(at, rows["ratio"], "o", color=BLUE, markersize=4)
    axes.set_xticks(at, labels)
    axes.set_xlim(-0.5, len(rows) - 0.5)
