"""Lana 2011, Figure 2: where the ovitraps stand."""

from typing import Any

import geopandas as gpd
import pandas as pd

from aedesflow.exhibits.lana2011.egg_maps import scale_bar, show_outlines, show_traps
from aedesflow.exhibits.style import BLACK, BLUE, Drawing, new_figure


def draw(places: str) -> Drawing:
    traps = gpd.read_file(places, layer="traps")
    traps = traps[traps.geometry.notna()]
    figure = new_figure(5.2, 4.6)
    axes = figure.subplots()
    show_outlines(axes, gpd.read_file(places, layer="tracts"))
    styles: dict[str, dict[str, Any]] = {
        "calibration": {"color": BLACK},
        "validation": {"color": "none", "edgecolors": BLUE, "marker": "^", "lw": 0.6},
    }
    for half, rows in traps.groupby("half"):
        size = 18 if len(traps) <= 100 else 6
        label = f"Ovitrap used for {half} ({len(rows):,})"
        show_traps(axes, rows, s=size, label=label, **styles[half])
    axes.set_aspect("equal")
    axes.set_axis_off()
    scale_bar(axes)
    figure.legend(loc="outside lower center", ncols=2)
    return Drawing(figure, pd.DataFrame(traps[["trap", "area", "half", "longitude", "latitude"]]))
