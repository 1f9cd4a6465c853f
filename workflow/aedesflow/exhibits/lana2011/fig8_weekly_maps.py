"""Lana 2011, Figure 8: observed and simulated eggs in some weeks of winter and of summer."""

import numpy as np
import pandas as pd
from matplotlib.colors import PowerNorm

from aedesflow.capacity.ovitraps.rasters import read_bands
from aedesflow.core.arrays import Floats
from aedesflow.exhibits.lana2011.egg_maps import describe, map_height, scale_bar, show_surface
from aedesflow.exhibits.style import PAGE, Drawing, new_figure
from aedesflow.results import read_table

_SEASONS = ("winter", "summer")
_ROWS = 3


def draw(observed: str, simulated: str, weeks: str) -> Drawing:
    table = read_table(weeks).dropna(subset="eggs")
    dates = {name: _spread(table[table["season"] == name]) for name in _SEASONS}
    dates = {season: shown for season, shown in dates.items() if shown}
    surfaces: dict[str, Floats] = {}
    for kind, path in (("observed", observed), ("simulated", simulated)):
        grid, _, bands = read_bands(path, [date for shown in dates.values() for date in shown])
        surfaces |= {f"{kind} {date}": band for date, band in bands.items()}
    numbers = describe(surfaces)
    # A root scale, or winter would be blank beside summer.
    norm = PowerNorm(0.5, vmin=0, vmax=numbers["highest"].fillna(0).max() or 1)

    figure = new_figure(PAGE, _ROWS * (map_height(grid.shape, PAGE / 4) + 0.25) + 0.7)
    panels = figure.subplots(_ROWS, 2 * len(dates))
    for axes in panels.flat:
        axes.set_axis_off()
    for side, (season, shown) in enumerate(dates.items()):
        for row, date in enumerate(shown):
            for offset, kind in enumerate(("observed", "simulated")):
                axes, surface = panels[row, 2 * side + offset], surfaces[f"{kind} {date}"]
                axes.set_axis_on()
                image = show_surface(axes, grid, surface, norm=norm)
                heading = f"{season.capitalize()}, {kind}\n" if row == 0 else ""
                axes.set_title(f"{heading}Week of {date}", size=8)
                if np.isnan(surface).all():
                    axes.text(0.5, 0.5, "No map", ha="center", transform=axes.transAxes)
        if side == 0:
            scale_bar(panels[len(shown) - 1, 0])
    label = f"Eggs per cell of {grid.cell:g} by {grid.cell:g} m (square-root scale)"
    figure.colorbar(image, ax=panels, label=label, location="bottom", shrink=0.5, pad=0.02)
    return Drawing(figure, numbers)


def _spread(weeks: pd.DataFrame) -> list[str]:
    """The middle week of each third of a season's weeks: chosen by date, never by fit."""
    dates = weeks["week_start"].dt.strftime("%Y-%m-%d").to_numpy()
    return [part[len(part) // 2] for part in np.array_split(dates, _ROWS) if len(part)]
