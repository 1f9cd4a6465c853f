"""A map of K for each season."""

from matplotlib.colors import Normalize

from aedesflow.exhibits.lana2018.choropleth import (
    add_hatch_key,
    add_scale,
    choropleth,
    projected,
    tallness,
)
from aedesflow.exhibits.lana2018.panels import reference_label, say_why_empty
from aedesflow.exhibits.style import Drawing, new_figure
from aedesflow.results import read_table


def draw(shapes: str, seasons: str, households: float) -> Drawing:
    areas, table = projected(shapes), read_table(seasons)
    table = table[table["area"].isin(areas.index)]
    figure = new_figure(6, 5 * tallness(areas) + 0.5)
    if table["K_reference"].isna().all():
        say_why_empty(figure.add_subplot())
        return Drawing(figure, table)
    # One scale, so that the seasons can be compared.
    norm = Normalize(0, table["K_reference"].max())
    panels = figure.subplots(2, 2)
    for axes, (season, rows) in zip(panels.flat, table.groupby("season", sort=False), strict=True):
        colours = choropleth(axes, areas, rows.set_index("area")["K_reference"], norm)
        axes.set_title(str(season).replace("-", " to "))
        add_scale(axes)
    figure.colorbar(colours, ax=panels, shrink=0.5, label=reference_label(households))
    add_hatch_key(figure)
    return Drawing(figure, table)
