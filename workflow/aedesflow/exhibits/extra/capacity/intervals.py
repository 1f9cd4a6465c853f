"""Each area's K with its interval, by least squares and from the counts."""

import textwrap

import numpy as np

from aedesflow.capacity.labels import CITY
from aedesflow.exhibits.lana2018.panels import reference_label, say_why_empty
from aedesflow.exhibits.style import BLACK, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_FITS = {
    "K_reference": ("Least squares", "o", BLACK, 0.17),
    "K_reference_nb": ("Negative binomial", "x", VERMILION, -0.17),
}
_MOST_NAMES = 100


def draw(estimates: str, households: float) -> Drawing:
    table = read_table(estimates).set_index("area").filter(like="K_reference")
    table = table.dropna(subset="K_reference").sort_values("K_reference")
    figure = new_figure(5, 1.3 + 0.11 * min(len(table), _MOST_NAMES))
    axes = figure.add_subplot()
    if table.empty:
        say_why_empty(axes)
        return Drawing(figure, table.reset_index())
    rows = np.arange(len(table))
    for column, (name, marker, colour, shift) in _FITS.items():
        if table[column].notna().any():
            ends = table[f"{column}_lower"], table[f"{column}_upper"]
            axes.hlines(rows + shift, *ends, color=colour, lw=0.6)
            axes.plot(table[column], rows + shift, marker, color=colour, ms=2.5, label=name)
    if CITY in table.index:
        axes.axvline(table.at[CITY, "K_reference"], color=GREY, lw=0.6, ls="--", label="City")
    if len(table) <= _MOST_NAMES:
        axes.set_yticks(
            rows, [textwrap.fill(name, 40, max_lines=1) for name in table.index], size=6
        )
    else:
        axes.set(yticks=[], ylabel=f"{len(table):,} areas, in order of K")
    axes.set(xlabel=reference_label(households), xlim=(0, None), ylim=(-1, len(table)))
    figure.legend(loc="outside upper center", ncols=3)
    return Drawing(figure, table.reset_index())
