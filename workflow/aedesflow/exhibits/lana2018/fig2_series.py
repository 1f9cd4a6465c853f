"""Temperature and the weekly index, in the city and its areas (Figure 2 of Lana 2018)."""

from aedesflow.capacity.labels import CITY
from aedesflow.exhibits.lana2018.panels import every_week, index_label, label_dates, two_panels
from aedesflow.exhibits.style import BLACK, VERMILION, Drawing, new_figure
from aedesflow.results import read_table

_AREAS = {"color": "#C4C4C4", "linewidth": 0.35, "rasterized": True}


def draw(temperature: str, fitted: str, caught: str) -> Drawing:
    weekly, daily = read_table(fitted), read_table(temperature)
    if len(weekly):
        daily = daily[daily["date"] >= weekly["week_start"].min()]
    column = "surface" if daily["surface"].notna().any() else "temperature"
    warmth = daily.pivot(index="date", columns="area", values=column)
    index = weekly.pivot(index="week_start", columns="area", values="index").asfreq("7D")
    city = every_week(weekly[weekly["area"] == CITY])

    figure = new_figure(height=4.8)
    above, below = figure.subplots(2, sharex=True)
    for axes, table in ((above, warmth), (below, index)):
        if len(table.columns) > 1:
            axes.plot(table.drop(columns=CITY), **_AREAS)[0].set_label("Areas")
    above.plot(warmth[CITY], color=BLACK, lw=0.8, label="City")
    below.plot(city["index"], color=BLACK, lw=0.7, label="City")
    below.plot(city["smoothed"], color=VERMILION, lw=1.6, ls=(0, (4, 1)), label="City, smoothed")
    kind = "Daytime surface temperature" if column == "surface" else "Daily mean temperature"
    above.set(title=f"A  {kind}", ylabel="°C")
    below.set(title="B  Catches", ylabel=index_label(weekly, caught))
    # An area of one trap has peaks that would flatten everything else.
    top = max(weekly["index"].quantile(0.995), 1.1 * city["index"].max())
    below.set_ylim(0, top if top > 0 else 1)
    if cut := (weekly["index"] > top).sum():
        below.set_title(f"{cut:,} area-weeks lie above the axis", loc="right", size=7)
    label_dates(below)
    figure.legend(*below.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    catches = weekly[["area", "week_start", "index", "smoothed"]]
    return Drawing(figure, two_panels(catches, daily[["area", "date", column]]))
