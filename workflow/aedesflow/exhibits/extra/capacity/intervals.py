"""The areas in order of their K over the city's, and beside it each one's K by both fits."""

import textwrap

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from aedesflow.capacity.labels import CITY, year_span
from aedesflow.exhibits.lana2018.panels import reference_label, say_why_empty
from aedesflow.exhibits.style import BLACK, GREY, PAGE, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_FITS = {
    "K_reference": ("Least squares", "o", BLACK, 0.17),
    "K_reference_nb": ("Negative binomial", "x", VERMILION, -0.17),
}
_MOST_NAMES = 100


def draw(estimates: str, households: float) -> Drawing:
    every = read_table(estimates).set_index("area")
    parts = [every.filter(like=name) for name in ("K_reference", "K_relative", "_year")]
    table = pd.concat(parts, axis=1).dropna(subset="K_reference")
    table = table.sort_values("K_relative", na_position="first")
    figure = new_figure(PAGE, 1.5 + 0.11 * min(len(table), _MOST_NAMES))
    if table.empty:
        say_why_empty(figure.add_subplot())
        return Drawing(figure, table.reset_index())
    left, right = figure.subplots(1, 2, sharey=True)
    _dots(left, table, "K_relative", "", "o", BLACK, 0)
    for column, style in _FITS.items():
        if table[column].notna().any():
            _dots(right, table, column, *style)
    if CITY in table.index:
        left.axvline(1, color=GREY, lw=0.6, ls="--")
        right.axvline(table.at[CITY, "K_reference"], color=GREY, lw=0.6, ls="--", label="City")
    if len(table) <= _MOST_NAMES:
        spans = map(year_span, table["first_year"], table["last_year"])
        names = [textwrap.fill(name, 32, max_lines=1) for name in table.index]
        left.set_yticks(range(len(table)), map(", ".join, zip(names, spans, strict=True)), size=6)
    else:
        left.set(yticks=[], ylabel=f"{len(table):,} areas, in order of K over the city's")
    left.set(title="A", xlabel="K over the city's in the same weeks", xlim=(0, None))
    right.set(title="B", xlabel=reference_label(households), xlim=(0, None), ylim=(-1, len(table)))
    figure.legend(loc="outside upper right", ncols=3)
    return Drawing(figure, table.reset_index())


def _dots(
    axes: Axes, table: pd.DataFrame, column: str, name: str, marker: str, colour: str, shift: float
) -> None:
    rows = np.arange(len(table)) + shift
    axes.hlines(rows, table[f"{column}_lower"], table[f"{column}_upper"], color=colour, lw=0.6)
    axes.plot(table[column], rows, marker, color=colour, ms=2.5, label=name)
