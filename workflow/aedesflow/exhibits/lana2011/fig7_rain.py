"""Lana 2011, Figure 7: the rain of each week."""

from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

from aedesflow.exhibits.style import BLUE, PAGE, Drawing, new_figure
from aedesflow.results import read_table


def draw(weeks: str) -> Drawing:
    table = read_table(weeks, ["week_start", "rain"])
    figure = new_figure(PAGE, 2.6)
    axes = figure.subplots()
    axes.bar(table["week_start"], table["rain"], width=6, align="edge", color=BLUE)
    unknown = table.loc[table["rain"].isna(), "week_start"]
    if len(unknown):
        axes.plot(unknown, [0] * len(unknown), "kx", ms=3, clip_on=False, label="Not recorded")
        axes.legend()
    axes.xaxis.set_major_formatter(ConciseDateFormatter(AutoDateLocator()))
    axes.set(ylabel="Rain in the week (mm)", ylim=(0, None))
    return Drawing(figure, table)
