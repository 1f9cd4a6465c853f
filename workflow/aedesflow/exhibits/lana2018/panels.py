"""Pieces that the capacity figures share."""

import textwrap

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.exhibits.style import GREY

NO_K = "No K to show: see the column no_estimate in capacity/estimates.csv."


def reference_label(households: float) -> str:
    return f"K at {households:,.0f} households (eggs)"


def index_label(weekly: pd.DataFrame, caught: str) -> str:
    """A table of catches with no trap numbers gives no IMFA."""
    bare = weekly["traps"].isna().all() and weekly["count"].notna().any()
    if bare:
        return f"{caught.capitalize()} caught per area and week"
    return f"IMFA ({caught} per trap inspected)"


def every_week(rows: pd.DataFrame) -> pd.DataFrame:
    """Indexed by week, with an empty row for each missing one, at which a line breaks."""
    return rows.set_index("week_start").asfreq("7D")


def two_panels(b: pd.DataFrame, a: pd.DataFrame) -> pd.DataFrame:
    """The numbers of the lower or right panel, then those of the first; `panel` tells which."""
    return pd.concat([b.assign(panel="B"), a.assign(panel="A")], ignore_index=True)


def label_dates(axes: Axes) -> None:
    locator = AutoDateLocator(minticks=4, maxticks=10)
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
    axes.margins(x=0.005)


def say_why_empty(axes: Axes, reason: str = NO_K) -> None:
    axes.set_axis_off()
    text = textwrap.fill(reason, 40)
    axes.text(0.5, 0.5, text, ha="center", va="center", color=GREY, transform=axes.transAxes)
