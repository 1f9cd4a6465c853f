"""What fewer traps, or fortnightly visits, would have told."""

from aedesflow.exhibits.style import BLACK, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_VISITS = {
    1: ("Visits as now", BLACK, "o-"),
    2: ("Half as often (fortnightly, if now weekly)", VERMILION, "s--"),
}
_PANELS = {
    "area_error": ("A   An area's index for one week", "Error, % of the mean"),
    "area_month_error": ("B   An area's index for four weeks", "Error, % of the mean"),
    "city_error": ("C   The city's index for one week", "Error, % of the mean"),
    "list_share": ("D   The weekly list", "Next week's catch on the list, %"),
}


def draw(curve: str) -> Drawing:
    table = read_table(curve)
    figure = new_figure(height=4.8)
    panels = figure.subplots(2, 2).flat
    for axes, (metric, (title, unit)) in zip(panels, _PANELS.items(), strict=True):
        own = table[table["metric"] == metric]
        if own.empty:
            axes.set(title=title, xticks=[], yticks=[])
            axes.text(0.5, 0.5, "Too few data to tell", ha="center", transform=axes.transAxes)
            continue
        for every, rows in own.groupby("every_weeks"):
            label, colour, marker = _VISITS[int(str(every))]
            low, value, high = (100 * rows[name] for name in ("lower", "value", "upper"))
            axes.fill_between(rows["traps"], low, high, color=colour, alpha=0.15, lw=0)
            axes.plot(rows["traps"], value, marker, color=colour, ms=3.5, label=label)
        xlabel = f"Traps ({own['traps'].max():,.0f} now)"
        axes.set(title=title, ylabel=unit, xlabel=xlabel, xlim=(0, None), ylim=(0, None))
        if metric == "area_error":
            axes.legend(loc="lower left")
    return Drawing(figure, table)
