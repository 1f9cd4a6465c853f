"""Trace and rank plots of a model's parameters."""

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from aedesflow.exhibits.style import BLACK, BLUE, ORANGE, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_COLOURS = (BLACK, BLUE, VERMILION, ORANGE)
_COLUMNS = 3


def draw(chains: str, model: str, show: str) -> Drawing:
    numbers = read_table(chains)
    parameters = numbers.groupby("parameter", sort=False)
    rows = math.ceil(len(parameters) / _COLUMNS)
    figure = new_figure(PAGE, 1.35 * rows + 0.7)
    for index, (name, values) in enumerate(parameters):
        axes = figure.add_subplot(rows, _COLUMNS, index + 1, title=name)
        (_draw_traces if show == "trace" else _draw_ranks)(axes, values)
    figure.suptitle(f"Model {model}", size=9, x=0.01, ha="left")
    if show == "trace":
        figure.supxlabel("Draw after warm-up. Chains that agree overlap and do not drift.", size=8)
        lines = figure.axes[0].get_lines()[:8]
        legend = figure.legend(handles=lines, loc="outside upper right", ncols=len(lines))
        for line in legend.get_lines():
            line.set_linewidth(1.5)
    else:
        figure.supxlabel("Percentile among all draws. Chains that agree follow the line.", size=8)
        figure.supylabel("Chain", size=8)
    return Drawing(figure, numbers)


def _draw_traces(axes: Axes, values: pd.DataFrame) -> None:
    for chain, rows in values.groupby("chain"):
        colour, label = _COLOURS[(chain - 1) % len(_COLOURS)], f"Chain {chain}"
        axes.plot(rows["draw"], rows["value"], label=label, color=colour, linewidth=0.3, alpha=0.7)
    axes.margins(x=0)
    axes.xaxis.set_major_locator(MaxNLocator(2, integer=True))
    axes.yaxis.set_major_locator(MaxNLocator(3))


def _draw_ranks(axes: Axes, values: pd.DataFrame) -> None:
    tallest = 1.15 * values["draws"].max()
    for chain, rows in values.groupby("chain"):
        edges = np.array([0, *rows["up_to_percentile"]])
        axes.stairs(chain + rows["draws"] / tallest, edges, baseline=chain, fill=True, color="0.7")
        axes.plot([0, 100], [chain + rows["draws"].mean() / tallest] * 2, "k--", linewidth=0.5)
    chains = values["chain"].unique()
    shown = chains[:: math.ceil(len(chains) / 8)]
    axes.set_yticks(shown + 0.4, [str(chain) for chain in shown])
    axes.set(xlim=(0, 100), xticks=[0, 50, 100])
    axes.tick_params(axis="y", length=0)
