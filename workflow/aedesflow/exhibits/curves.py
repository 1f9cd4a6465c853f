"""What the occupancy figures share: a panel per model, and a mean line in its 95% band."""

from collections.abc import Sequence
from string import ascii_uppercase
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cbook import normalize_kwargs
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from aedesflow.results import read_table


def read_models(models: Sequence[str], paths: Sequence[str]) -> pd.DataFrame:
    """The same table of each model, stacked under a first column `model`."""
    tables = {model: read_table(path) for model, path in zip(models, paths, strict=True)}
    return pd.concat(tables, names=["model"]).reset_index("model").reset_index(drop=True)


def panel_title(index: int, text: str, panels: int) -> str:
    return f"{ascii_uppercase[index]}   {text}" if 1 < panels <= len(ascii_uppercase) else text


def draw_band(axes: Axes, x: pd.Series, rows: pd.DataFrame, **style: Any) -> None:
    colour = style["color"]
    if len(rows) == 1:
        # A line through one point draws nothing.
        axes.vlines(x, rows["lower"], rows["upper"], color=colour, alpha=0.3, linewidth=4)
        style = normalize_kwargs(style, Line2D) | {"marker": "_", "markersize": 12}
    axes.fill_between(x, rows["lower"], rows["upper"], color=colour, alpha=0.2, linewidth=0)
    axes.plot(x, rows["mean"], **style)


def shared_legend(figure: Figure, columns: int) -> None:
    """One legend below the panels, with each label once."""
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    figure.legend(
        entries.values(), list(entries), loc="outside lower center", ncols=columns, handlelength=3
    )
