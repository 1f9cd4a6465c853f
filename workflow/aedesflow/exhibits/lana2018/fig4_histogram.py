"""K across areas (Figure 4 of Lana 2018)."""

from matplotlib.ticker import MaxNLocator

from aedesflow.capacity.labels import CITY
from aedesflow.exhibits.lana2018.panels import reference_label, say_why_empty
from aedesflow.exhibits.style import COLUMN, VERMILION, Drawing, new_figure
from aedesflow.results import read_table


def draw(estimates: str, households: float) -> Drawing:
    table = read_table(estimates).set_index("area")[["K_reference", "K"]]
    areas = table.drop(CITY)
    panels = {"K_reference": reference_label(households)}
    if areas["K"].notna().any():
        panels["K"] = "K at the area's own households (eggs)"
    figure = new_figure(COLUMN * len(panels), 2.8)
    for place, (column, label) in enumerate(panels.items()):
        axes = figure.add_subplot(1, len(panels), place + 1)
        values = areas[column].dropna()
        if values.empty:
            say_why_empty(axes)
            continue
        axes.hist(values, bins="sqrt", color="#B4B4B4", edgecolor="white")
        axes.set(xlabel=label, ylabel="Areas", title=f"{'AB'[place]}  {len(values):,} areas")
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        axes.xaxis.set_major_locator(MaxNLocator(5))
        # The city's own K is a total over its areas, and has no place among them.
        if column == "K_reference" and table[column].notna()[CITY]:
            axes.axvline(table.at[CITY, column], color=VERMILION, ls="--", label="Whole city")
            axes.legend(loc="upper right")
    return Drawing(figure, table.reset_index())
