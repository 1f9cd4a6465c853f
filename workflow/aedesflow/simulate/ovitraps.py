"""A neighbourhood of ovitraps whose capacity is known, at the design of Lana 2011."""

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.cluster.vq import kmeans
from scipy.spatial.distance import cdist

from aedesflow.capacity.ode.model import egg_model
from aedesflow.capacity.ode.population import YEAR, Population
from aedesflow.capacity.ovitraps.catches import with_weekly_temperature
from aedesflow.capacity.varying import capacity_drivers
from aedesflow.core.arrays import Floats
from aedesflow.core.geometry import WGS84
from aedesflow.settings.loading import make_study
from aedesflow.simulate.weather import autoregressive, simulate_weather

_FIRST_WEEK = np.datetime64("2006-09-03")
# In the north of Rio de Janeiro; the tracts are made up.
_CRS, _CENTRE = "EPSG:32723", np.array([678_300.0, 7_469_500.0])
_TRACT_METRES = 200
# Winters cool enough to thin the population, as in the paper. At 25 °C the egg stock is near flat.
_MEAN_CELSIUS = 23.5
_HOT_SPOTS = 3
# What the model leaves out: spells of good and bad weeks, clumped laying, and missed visits.
_WEEK_SD, _WEEK_CORRELATION, _CLUMPING, _MISSED = 0.25, 0.7, 1.5, 0.03


@dataclass(frozen=True)
class Neighbourhood:
    export: pd.DataFrame
    weather: pd.DataFrame
    tracts: gpd.GeoDataFrame
    truth: pd.DataFrame  # `area, traps, C`


def simulate_neighbourhood(
    seed: int, traps: int, tracts: int, weeks: int, capacity: float, rain_effect: float
) -> Neighbourhood:
    """Expected eggs per trap are the model's egg stock, under the default constants."""
    rng = np.random.default_rng(seed)
    outlines = _tracts(rng, tracts)
    # The paper's last tract has a single trap; the others share the rest.
    tract = np.append(np.sort(np.arange(traps - 1) % (tracts - 1)), tracts - 1)
    inner = outlines.iloc[tract].reset_index(drop=True).buffer(-10)
    points = inner.sample_points(1, rng=rng).centroid
    capacities = capacity * _hot_spots(rng, points.get_coordinates().to_numpy())

    starts = _FIRST_WEEK + np.arange(weeks) * np.timedelta64(7, "D")
    weather = simulate_weather(
        rng, _FIRST_WEEK - np.timedelta64(YEAR, "D"), YEAR + 7 * weeks, mean=_MEAN_CELSIUS
    )
    constants = make_study({"study": "defaults"}).get("ovitraps", "model")
    population = Population(egg_model(constants), with_weekly_temperature(weather))
    shape = np.exp(rain_effect * capacity_drivers(weather)["rain"][:, 0])
    spells = np.exp(_WEEK_SD * autoregressive(rng, weeks, _WEEK_CORRELATION) - _WEEK_SD**2 / 2)
    expected = np.outer(population.weekly("eggs", starts, shape) * spells, capacities)
    eggs = rng.negative_binomial(_CLUMPING, _CLUMPING / (_CLUMPING + expected))

    degrees = points.to_crs(WGS84)
    places = {
        "trap": [f"OV{number:03}" for number in range(1, traps + 1)],
        "latitude": degrees.y.round(6),
        "longitude": degrees.x.round(6),
    }
    visits = pd.DataFrame({"date": starts + np.timedelta64(3, "D")})
    export = visits.merge(pd.DataFrame(places), how="cross").assign(eggs=eggs.ravel())
    names = np.array([f"Tract {number:02}" for number in range(1, tracts + 1)])
    truth = pd.DataFrame({"area": names[tract], "C": capacities}).groupby("area", as_index=False)
    return Neighbourhood(
        export[rng.random(len(export)) >= _MISSED],
        weather,
        gpd.GeoDataFrame({"tract": names}, geometry=outlines),
        truth.agg(traps=("C", "size"), C=("C", "mean")),
    )


def _tracts(rng: np.random.Generator, count: int) -> gpd.GeoSeries:
    """Tracts of like size that tile a rectangle."""
    half = np.array([0.58, 0.43]) * _TRACT_METRES * np.sqrt(count)
    scatter = _CENTRE + rng.uniform(-half, half, (40 * count, 2))
    centres, _ = kmeans(scatter, scatter[:count])
    frame = shapely.box(*(_CENTRE - half), *(_CENTRE + half))
    cells = shapely.voronoi_polygons(shapely.multipoints(centres), extend_to=frame)
    return gpd.GeoSeries(shapely.intersection(shapely.get_parts(cells), frame), crs=_CRS)


def _hot_spots(rng: np.random.Generator, places: Floats) -> Floats:
    """Each trap's capacity over the mean: lasting hot spots, about a block wide."""
    centres = places[rng.choice(len(places), min(_HOT_SPOTS, len(places)), replace=False)]
    level = 1 + 2.5 * np.exp(-0.5 * (cdist(places, centres) / 70) ** 2).sum(axis=1)
    return np.asarray(level / level.mean())
