"""A study's maps: the mean kernel, each season's, and every week's observed and simulated eggs."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.capacity.ovitraps.allocation import Allocation
from aedesflow.capacity.ovitraps.grid import USUAL_CELLS, covering_grid, has_room, is_city_sized
from aedesflow.capacity.ovitraps.kernel import (
    as_shares,
    eggs_per_trap,
    mean_map,
    reach,
    weekly_kernels,
)
from aedesflow.capacity.ovitraps.map_scores import season_maps
from aedesflow.core.arrays import Floats
from aedesflow.core.geometry import metric_crs, to_metres
from aedesflow.core.messages import note
from aedesflow.errors import UserError


class EggMaps:
    """From the tables of catches and of weeks, and the config's `ovitraps.maps`."""

    def __init__(
        self, catches: pd.DataFrame, weeks: pd.DataFrame, settings: Mapping[str, Any]
    ) -> None:
        placed = catches.dropna(subset=["longitude", "latitude"])
        if not placed["eggs"].any():
            raise UserError(
                "No ovitrap with coordinates caught an egg, so there is nothing to map. Check "
                "traps.columns, and the rows that problems.csv lists."
            )
        if unplaced := len(catches) - len(placed):
            note(f"The egg maps leave out {unplaced:,} trap-weeks that have no coordinates.")
        self.crs = metric_crs(placed["longitude"], placed["latitude"])
        x, y = to_metres(placed["longitude"], placed["latitude"], self.crs)
        placed, neighbours = placed.assign(x=x, y=y), settings["neighbours"]
        cell = settings.get("cell_metres") or _finest_cell(placed, neighbours, len(weeks))
        kernels = weekly_kernels(placed, neighbours, cell)
        self.grid = covering_grid(reach(kernels), cell, len(weeks))
        self.kernels = kernels.merge(weeks[["week_start", "season"]])
        self.intensity = as_shares(mean_map(self.grid, self.kernels))
        self.seasons = season_maps(self.grid, self.kernels)
        self.dates: list[str] = weeks["week_start"].dt.strftime("%Y-%m-%d").tolist()
        self._weeks, self._settings = weeks, settings
        self._blank = np.full(self.grid.shape, np.nan)

    def patterns(self) -> dict[str, Floats]:
        return {
            "intensity": self.intensity,
            "winter": self.seasons.get("winter", self._blank),
            "summer": self.seasons.get("summer", self._blank),
            "eggs_per_trap": eggs_per_trap(self.grid, self.kernels),
        }

    def observed(self) -> Iterator[Floats]:
        """Each week's own kernel map, in the units of the simulated ones."""
        for week in self._weeks["week_start"]:
            kernels = self.kernels[self.kernels["week_start"] == week]
            premises = self._settings["premises"]
            yield self._blank if kernels.empty else mean_map(self.grid, kernels) * premises

    def simulated(self) -> Iterator[Floats]:
        """Each week's modelled eggs, allocated. Blank where the model gives none."""
        clutch, premises = self._settings["clutch"], self._settings["premises"]
        whole = Allocation(self.intensity, clutch)
        seasons = self.seasons if self._settings["by_season"] else {}
        seasonal = {season: Allocation(shares, clutch) for season, shares in seasons.items()}
        for season, eggs in zip(self._weeks["season"], self._weeks["modelled"], strict=True):
            allocation = seasonal.get(season, whole)
            yield self._blank if np.isnan(eggs) else allocation.lay(eggs * premises)


def _finest_cell(placed: pd.DataFrame, neighbours: int, weeks: int) -> float:
    """The smallest usual cell at which the city's maps fit; else the first, to be refused."""
    for cell in USUAL_CELLS:
        bounds = reach(weekly_kernels(placed, neighbours, cell))
        if is_city_sized(bounds) and has_room(bounds, cell, weeks):
            if cell > USUAL_CELLS[0]:
                note(f"The egg maps have cells of {cell} m, since finer ones would be too many.")
            return cell
    return USUAL_CELLS[0]
