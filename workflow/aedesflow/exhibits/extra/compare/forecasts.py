"""The chosen model in the test weeks: its city-wide forecast, and its lead over the baselines."""

import pandas as pd
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.compare.labels import BASELINES, label, read_choice
from aedesflow.exhibits.style import BLACK, BLUE, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_STYLES = ((BLACK, "s"), (VERMILION, "^"), (BLUE, "o"))


def draw(weeks: str, differences: str, choice: str) -> Drawing:
    chosen = read_choice(choice)
    weekly, gaps = (read_table(path) for path in (weeks, differences))
    weekly = weekly[(weekly["model"] == chosen) & (weekly["horizon"] == 1)]
    gaps = gaps[gaps["model"] == chosen]
    figure = new_figure(height=3)
    city, lead = figure.subplots(1, 2, width_ratios=[3, 2])

    # Weeks with no inspection break the line.
    series = weekly.set_index("week_start").asfreq("7D")
    city.plot(series["observed"], "o", color=BLACK, fillstyle="none", ms=3.5, label="Observed")
    city.plot(series["forecast"], ".-", color=BLUE, ms=2, label=f"Forecast of {label(chosen)}")
    locator = AutoDateLocator(minticks=3)
    city.xaxis.set(major_locator=locator, major_formatter=ConciseDateFormatter(locator))
    city.set(title="A   The city, one week ahead", ylabel="Share of traps positive", ylim=(0, None))

    lead.axhline(0, color=GREY, linewidth=0.6)
    for index, (baseline, (colour, marker)) in enumerate(zip(BASELINES, _STYLES, strict=True)):
        own = gaps[gaps["baseline"] == baseline]
        at = own["horizon"] + 0.18 * (index - 1)
        lead.vlines(at, own["lower"], own["upper"], color=colour, linewidth=0.9)
        lead.plot(at, own["difference"], marker, color=colour, ms=3.5, label=label(baseline))
    lead.set(title="B   Against baselines (lower is better)", xlabel="Weeks ahead")
    lead.set(ylabel="Difference in log loss per inspection", xticks=gaps["horizon"].unique())
    figure.legend(loc="outside lower center", ncols=5)
    panels = pd.concat({"A": weekly, "B": gaps}, names=["panel"])
    return Drawing(figure, panels.reset_index("panel"))
