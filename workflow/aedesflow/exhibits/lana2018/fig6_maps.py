"""K, the mean index and descriptors by area (Figure 6 of Lana 2018)."""

import textwrap

from matplotlib.colors import Normalize
from matplotlib.ticker import MaxNLocator

from aedesflow.capacity.labels import LABELS, label
from aedesflow.exhibits.lana2018.choropleth import (
    add_hatch_key,
    add_scale,
    choropleth,
    projected,
    tallness,
)
from aedesflow.exhibits.lana2018.panels import reference_label
from aedesflow.exhibits.style import PAGE, Drawing, new_figure
from aedesflow.results import read_table


def draw(
    shapes: str, estimates: str, descriptors: str, households: float, labels: dict[str, str]
) -> Drawing:
    areas, described = projected(shapes), read_table(descriptors)
    fits = read_table(estimates).set_index("area").reindex(areas.index)
    table = fits[["K_reference", "mean_index"]].copy()
    if table["K_reference"].notna().any():
        # The mean of a few weeks is one season's, and would set the colour scale.
        table = table.where(table["K_reference"].notna(), axis=0)
    names = list(described["descriptor"].unique())
    # The user's own descriptors, or else what else is known.
    shown = [name for name in names if name not in LABELS]
    shown += [name for name in ("density", "households", "km2") if name in names]
    for name in shown[:2]:
        table[str(name)] = described[described["descriptor"] == name].set_index("area")["value"]
    table = table.join(fits[["K", "K_relative"]].dropna(axis=1, how="all"))

    columns = 2 if len(table.columns) == 4 else 3
    rows = -(-len(table.columns) // columns)
    figure = new_figure(PAGE, rows * (0.85 * PAGE / columns * tallness(areas) + 0.7))
    for place, name in enumerate(table.columns):
        axes = figure.add_subplot(rows, columns, place + 1)
        values = table[name].astype(float)
        colours = choropleth(axes, areas, values, Normalize(values.min(), values.max()))
        title = reference_label(households) if name == "K_reference" else label(name, labels)
        axes.set_title(textwrap.fill(f"{'ABCDEF'[place]}  {title}", 36, max_lines=2), size=8)
        if values.notna().any():
            figure.colorbar(colours, ax=axes, location="bottom", shrink=0.8, ticks=MaxNLocator(4))
        add_scale(axes)
    add_hatch_key(figure)
    return Drawing(figure, table.reset_index())
