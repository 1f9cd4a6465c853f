"""The areas and their traps (Figure 1 of Lana 2018)."""

from typing import Any

from matplotlib.artist import Artist
from matplotlib.patches import Patch

from aedesflow.core.geometry import to_metres
from aedesflow.exhibits.lana2018.choropleth import EDGES, NO_VALUE, add_scale, projected, tallness
from aedesflow.exhibits.style import BLACK, Drawing, new_figure
from aedesflow.results import read_table

_LOOKS: dict[str, dict[str, Any]] = {
    "Areas with a K": {"facecolor": "#9CCAE6", **EDGES},
    "Sampled, with no K": {"facecolor": "#EDEDED", **EDGES},
    "Not sampled": NO_VALUE,
}


def draw(shapes: str, traps: str, estimates: str) -> Drawing:
    areas = projected(shapes).join(
        read_table(estimates).set_index("area")[["weeks", "K_reference"]]
    )
    fitted, sampled = areas["K_reference"].notna(), areas["weeks"].notna()
    figure = new_figure(5, 5 * tallness(areas) + 0.4)
    axes = figure.add_subplot()
    keys: list[Artist] = []
    kinds = (fitted, sampled & ~fitted, ~sampled)
    for (name, look), chosen in zip(_LOOKS.items(), kinds, strict=True):
        if chosen.any():
            areas[chosen].plot(ax=axes, **look)
            keys.append(Patch(label=f"{name} ({chosen.sum():,})", **look))
    add_scale(axes)
    if len(places := read_table(traps)):
        # A trap with a mistyped position must not shrink the city to a dot.
        axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())
        x, y = to_metres(places["longitude"], places["latitude"], areas.crs)
        keys += axes.plot(x, y, "o", color=BLACK, ms=1.5, mew=0, label=f"Traps ({len(x):,})")
    axes.set_axis_off()
    figure.legend(handles=keys, loc="outside lower center", ncols=len(keys), columnspacing=1)
    return Drawing(figure, areas[["km2", "weeks"]].reset_index())
