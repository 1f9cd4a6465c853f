"""Lana 2011, Figure 6, and the same map for each season."""

import geopandas as gpd
import numpy as np
from matplotlib.colors import PowerNorm

from aedesflow.capacity.ovitraps.rasters import read_bands
from aedesflow.exhibits.lana2011.egg_maps import (
    describe,
    map_height,
    scale_bar,
    show_outlines,
    show_surface,
    show_traps,
)
from aedesflow.exhibits.style import PAGE, Drawing, new_figure
from aedesflow.results import read_table

_SHARE = "% of all eggs per hectare (square-root scale)"
_SCORES = (
    "Eggs misplaced in held-out weeks: {map_per_season:.1%} with a map per season, {one_map:.1%} "
    "with one map, {baseline_traps_alike:.1%} with all traps alike"
)
_BANDS = {
    "intensity": ("Mean kernel map", _SHARE),
    "eggs_per_trap": ("The same, over the density of traps", "Eggs per trap and week"),
    "winter": ("Winter", _SHARE),
    "summer": ("Summer", _SHARE),
}


def draw(kernel: str, places: str, bands: list[str], map_scores: str | None = None) -> Drawing:
    grid, crs, surfaces = read_bands(kernel, bands)
    traps, tracts = (gpd.read_file(places, layer=name).to_crs(crs) for name in ("traps", "tracts"))
    shares = [band for band in bands if _BANDS[band][1] == _SHARE]
    for band in shares:
        per_hectare = 100 * surfaces[band] * 10_000 / grid.cell**2
        surfaces[band] = np.where(per_hectare > 0, per_hectare, np.nan)
    numbers = describe(surfaces)
    highest = numbers.set_index("map")["highest"]

    figure = new_figure(PAGE, map_height(grid.shape, PAGE / 2) + 1)
    for axes, letter, band in zip(figure.subplots(1, 2), "ab", bands, strict=True):
        title, unit = _BANDS[band]
        show_outlines(axes, tracts)
        show_traps(axes, traps)
        top = highest[shares if band in shares else [band]].fillna(0).max()
        image = show_surface(
            axes, grid, surfaces[band], norm=PowerNorm(0.5 if band in shares else 1, 0, top or 1)
        )
        axes.set_title(f"({letter}) {title}" + (": no eggs" if np.isnan(highest[band]) else ""))
        scale_bar(axes)
        figure.colorbar(image, ax=axes, label=unit, location="bottom", shrink=0.8, pad=0.02)
    if map_scores:
        misplaced = read_table(map_scores).set_index("map")["misplaced"]
        if misplaced.notna().all():
            figure.supxlabel(_SCORES.format(**misplaced), size=8)
    return Drawing(figure, numbers)
