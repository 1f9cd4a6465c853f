"""The simulated city as a health department would hand it over: an export, and site polygons."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from aedesflow.core.arrays import Floats
from aedesflow.core.geometry import WGS84
from aedesflow.core.weeks import DAY
from aedesflow.simulate.occupancy import City, numbered

# In the South Atlantic, at Porto Alegre's latitude, so that no one takes it for a real place.
_CRS, _CENTRE = "EPSG:32725", (500_000, 6_680_000)
# Gives the paper's mean site, 29 ha.
_SPACING_METRES = 538
_SITES_PER_NEIGHBOURHOOD = 14


def export(city: City) -> tuple[pd.DataFrame, gpd.GeoDataFrame]:
    """A row for each inspection, week by week, and the sites' polygons with `site` and `area`."""
    random = np.random.default_rng([city.seed, 1])
    cells = _cells(len(city.data.sites), random)
    neighbourhood = _neighbourhoods(cells, random)
    places = gpd.points_from_xy(*_inside(cells[city.trap_site], random).T, crs=_CRS).to_crs(WGS84)
    # Each site's agent comes on one weekday, Monday to Friday.
    weekday = random.integers(1, 6, len(cells))
    week, trap = np.nonzero(city.inspected)
    site = city.trap_site[trap]
    inspections = pd.DataFrame(
        {
            "trap": pd.Categorical.from_codes(trap, numbered("T", len(places))),
            "area": neighbourhood[site],
            "latitude": places.y.round(6)[trap],
            "longitude": places.x.round(6)[trap],
            "date": city.data.week_start[week] + weekday[site] * DAY,
            "count": city.catch[week, trap],
        }
    )
    names = {"site": city.data.sites, "area": neighbourhood.astype(str)}
    return inspections, gpd.GeoDataFrame(names, geometry=cells, crs=_CRS)


def _cells(count: int, random: np.random.Generator) -> Floats:
    """Voronoi cells of a shaken lattice, from the centre of a lobed city outwards."""
    reach = np.arange(-(half := int(np.sqrt(count)) + 3), half + 1)
    lattice = np.stack(np.meshgrid(reach, reach), axis=-1).reshape(-1, 2)
    seeds = lattice + random.uniform(-0.45, 0.45, lattice.shape)
    bearing = np.arctan2(seeds[:, 1], seeds[:, 0])
    outline = 1 + 0.2 * np.sin(2 * bearing + 1) + 0.12 * np.sin(5 * bearing)
    nearest = np.argsort(np.hypot(*seeds.T) / outline)[:count]
    points = shapely.multipoints(seeds * _SPACING_METRES + _CENTRE)
    return np.asarray(shapely.get_parts(shapely.voronoi_polygons(points, ordered=True))[nearest])


def _neighbourhoods(cells: Floats, random: np.random.Generator) -> pd.Categorical:
    centres = shapely.get_coordinates(shapely.centroid(cells))
    count = -(-len(cells) // _SITES_PER_NEIGHBOURHOOD)
    hubs = centres[np.sort(random.choice(len(cells), count, replace=False))]
    return pd.Categorical.from_codes(KDTree(hubs).query(centres)[1], numbered("District ", count))


def _inside(cells: Floats, random: np.random.Generator) -> Floats:
    """A uniform point in each cell, a few metres clear of its border."""
    inner = shapely.buffer(cells, -5)
    bounds = shapely.bounds(inner)
    points = np.empty((len(cells), 2))
    waiting = np.arange(len(cells))
    while len(waiting):
        points[waiting] = random.uniform(bounds[waiting, :2], bounds[waiting, 2:])
        waiting = waiting[~shapely.contains_xy(inner[waiting], *points[waiting].T)]
    return points
