"""A map for each season of the areas' K over the city's."""

from matplotlib.colors import Normalize

from aedesflow.capacity.labels import CITY
from aedesflow.exhibits.lana2018.choropleth import (
    add_hatch_key,
    add_scale,
    choropleth,
    projected,
    tallness,
)
from aedesflow.exhibits.lana2018.panels import say_why_empty
from aedesflow.exhibits.style import Drawing, new_figure
from aedesflow.results import read_table


def draw(shapes: str, seasons: str, households: float) -> Drawing:
    areas, table = projected(shapes), read_table(seasons)
    city = table[table["area"] == CITY].set_index("season")["K_reference"].dropna()
    table = table[table["area"].isin(areas.index)]
    figure = new_figure(6, 5 * tallness(areas) + 0.5)
    if table["K_relative"].isna().all():
        say_why_empty(figure.add_subplot())
        return Drawing(figure, table)
    # One scale, so that the seasons can be compared.
    norm = Normalize(0, table["K_relative"].max())
    panels = figure.subplots(2, 2)
    for axes, (season, rows) in zip(panels.flat, table.groupby("season", sort=False), strict=True):
        colours = choropleth(axes, areas, rows.set_index("area")["K_relative"], norm)
        level = f". The city's K: {city[str(season)]:,.0f}" if season in city else ""
        axes.set_title(str(season).replace("-", " to ") + level)
        add_scale(axes)
    figure.colorbar(colours, ax=panels, shrink=0.5, label="K over the city's in the same weeks")
    figure.suptitle(f"The city's K is for {households:,.0f} households", size=8, x=0, ha="left")
    add_hatch_key(figure)
    return Drawing(figure, table)
