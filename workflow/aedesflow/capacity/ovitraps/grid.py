"""The square cells on which eggs are mapped."""

import math
from dataclasses import dataclass

import numpy as np

from aedesflow.core.arrays import Floats
from aedesflow.errors import UserError

# The first bounds the memory of one map, the second the time and disk of a map for every week.
MAX_CELLS = 2_000_000
MAX_CELL_WEEKS = 200_000_000
USUAL_CELLS = (10, 20, 50, 100, 200, 500)
# No city is wider, so a wider map has a wrong coordinate, which larger cells would only hide.
_WIDEST_CITY = 300_000


@dataclass(frozen=True)
class Grid:
    """In metres. Row 0 is the northernmost, as in a GeoTIFF."""

    west: float
    north: float
    cell: float
    rows: int
    columns: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    def eastings(self) -> Floats:
        """Of the centre of each column."""
        return self.west + (np.arange(self.columns) + 0.5) * self.cell

    def northings(self) -> Floats:
        """Of the centre of each row."""
        return self.north - (np.arange(self.rows) + 0.5) * self.cell

    def window(self, x: float, y: float, radius: float) -> tuple[slice, slice]:
        """The rows and columns of the square that holds a circle."""

        def span(offset: float) -> slice:
            first = math.floor((offset - radius) / self.cell)
            return slice(max(first, 0), math.ceil((offset + radius) / self.cell))

        return span(self.north - y), span(x - self.west)


def has_room(bounds: tuple[float, float, float, float], cell: float, weeks: int) -> bool:
    return math.prod(_snapped(bounds, cell).shape) <= _allowed(weeks)


def is_city_sized(bounds: tuple[float, float, float, float]) -> bool:
    return max(bounds[2] - bounds[0], bounds[3] - bounds[1]) <= _WIDEST_CITY


def covering_grid(bounds: tuple[float, float, float, float], cell: float, weeks: int) -> Grid:
    """The grid over west, south, east and north; refused if its maps would be too large."""
    grid, allowed = _snapped(bounds, cell), _allowed(weeks)
    if has_room(bounds, cell, weeks):
        return grid
    width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
    enough = math.ceil(math.sqrt(width * height / allowed))
    while not has_room(bounds, enough, weeks):
        enough += 1
    raise UserError(
        f"The egg maps would cover {width / 1000:,.1f} by {height / 1000:,.1f} km in "
        f"{grid.rows * grid.columns:,} cells of {cell:g} m, and the limit for {weeks} weeks is "
        f"{allowed:,}. Set ovitraps.maps.cell_metres to {enough} or more, or, if the traps cover "
        "less ground than that, correct the coordinates of those that lie far from the rest."
    )


def _allowed(weeks: int) -> int:
    return min(MAX_CELLS, MAX_CELL_WEEKS // weeks)


def _snapped(bounds: tuple[float, float, float, float], cell: float) -> Grid:
    """Edges fall on multiples of the cell, so that the maps of two runs line up."""
    west, south = (math.floor(edge / cell) for edge in bounds[:2])
    east, north = (math.ceil(edge / cell) for edge in bounds[2:])
    return Grid(west * cell, north * cell, cell, north - south, east - west)
