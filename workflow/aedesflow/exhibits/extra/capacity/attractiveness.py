"""The city's K against the assumed attractiveness of a trap (eq. 8 of Lana 2018)."""

from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from aedesflow.exhibits.lana2018.panels import say_why_empty
from aedesflow.exhibits.style import BLACK, COLUMN, GREY, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_LABELS = {"K_reference": "K at reference households", "K": "K at the city's own households"}


def draw(attractiveness: str, assumed: float) -> Drawing:
    table = read_table(attractiveness)
    panels = list(table[table["value"] > 0].groupby("quantity", sort=False))
    figure = new_figure(COLUMN * max(len(panels), 1), 2.9)
    if not panels:
        say_why_empty(figure.add_subplot())
    for place, (quantity, rows) in enumerate(panels, start=1):
        axes = figure.add_subplot(1, len(panels), place, xscale="log", yscale="log")
        alpha = rows["attractiveness"]
        axes.fill_between(alpha, rows["lower"], rows["upper"], color="#D8D8D8", lw=0)
        axes.plot(alpha, rows["value"], "o-", color=BLACK, ms=2.5, lw=0.8, label="Refitted")
        axes.plot(alpha, rows["equilibrium"], color=VERMILION, ls="--", label="At equilibrium")
        axes.axvline(assumed, color=GREY, lw=0.6, ls=":", label=f"Assumed: {assumed:g}")
        axes.set(xlabel="Attractiveness α (per day)", ylabel=f"{_LABELS[str(quantity)]} (eggs)")
        for axis, form in ((axes.xaxis, "{x:g}"), (axes.yaxis, "{x:,.0f}")):
            axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axis.set_major_formatter(StrMethodFormatter(form))
            axis.set_minor_formatter(NullFormatter())
        axes.legend(loc="lower left")
    return Drawing(figure, table)
