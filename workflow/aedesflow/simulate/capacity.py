"""A city of adult traps at the design of Lana 2018, with a known K in each area."""

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from aedesflow.capacity.adults.trapping import Trapping
from aedesflow.capacity.ode.population import YEAR
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.geometry import WGS84
from aedesflow.core.weeks import DAY
from aedesflow.errors import UserError
from aedesflow.settings.study import Settings
from aedesflow.simulate.weather import autoregressive, simulate_weather

_FIRST_WEEK = np.datetime64("2007-12-30")
# An island in open sea off south-east Brazil, so that no real place is meant.
_CRS, _CENTRE = "EPSG:32724", (520_000, 7_750_000)
# From the paper: its areas' mean size, its line of traps on size, and its mean K per household.
_MEAN_KM2, _TRAPS_LINE, _K_PER_HOUSEHOLD = 0.62, (4.7, 22.8), 2585 / 9000
_WEEKLY_CORRELATION, _CITY_SD, _AREA_SD = 0.7, 0.15, 0.25
_TRAP_SIZE, _MISSED, _CLOUDY = 1.0, 0.04, 0.1


@dataclass(frozen=True)
class City:
    traps: pd.DataFrame
    areas: gpd.GeoDataFrame
    descriptors: pd.DataFrame
    station: pd.DataFrame
    satellite: pd.DataFrame
    truth: pd.DataFrame


def simulate_city(settings: Settings, constants: Settings) -> City:
    """`constants` are the model's. K rises with street rubbish and falls without manholes."""
    count, weeks = settings["areas"], settings["weeks"]
    if settings["traps"] < 2 * count:
        raise UserError(f"simulate.capacity.traps must be at least {2 * count}, two for each area.")
    rng = np.random.default_rng(settings["seed"])
    names = np.array([f"Area {number:0{len(str(count))}}" for number in range(1, count + 1)])
    polygons = _polygons(rng, count)
    km2 = shapely.area(polygons) / 1e6
    effort = (_TRAPS_LINE[0] + _TRAPS_LINE[1] * km2) * rng.lognormal(0, 0.4, count)
    traps = 2 + rng.multinomial(settings["traps"] - 2 * count, effort / effort.sum())
    descriptors = _descriptors(rng, names, km2)
    households = descriptors["households"].to_numpy()
    rubbish, no_manhole = (descriptors[name] for name in ("street rubbish (%)", "no manhole (%)"))
    effect = 0.06 * (rubbish - rubbish.mean()) - 0.005 * (no_manhole - no_manhole.mean())
    capacity = households * _K_PER_HOUSEHOLD * rng.lognormal(effect, 0.18)

    station = simulate_weather(rng, _FIRST_WEEK - YEAR * DAY, YEAR + 7 * weeks + 8)
    # The station stands in the first area.
    warmth = np.append(0, rng.normal(0, 0.5, count - 1))
    starts = _FIRST_WEEK + 7 * DAY * np.arange(weeks)
    shape = np.exp(settings["seasonality"] * np.cos(2 * np.pi * np.arange(len(station)) / 365.25))
    index = np.empty((count, weeks))
    for area in range(count):
        weather = station.assign(temperature=station["temperature"] + warmth[area])
        model = Trapping(constants, weather, households[area], traps[area] / households[area])
        index[area] = capacity[area] * model.index(starts, shape)
    spells = _CITY_SD * autoregressive(rng, weeks, _WEEKLY_CORRELATION)
    spells = spells + _AREA_SD * autoregressive(rng, (count, weeks), _WEEKLY_CORRELATION)
    luck = np.exp(spells - (_CITY_SD**2 + _AREA_SD**2) / 2)

    truth = pd.DataFrame({"area": names, "traps": traps, "households": households, "K": capacity})
    return City(
        _inspections(rng, polygons, traps, index * luck),
        gpd.GeoDataFrame({"area": names}, geometry=polygons, crs=_CRS),
        descriptors,
        station,
        _satellite(rng, station, names, warmth),
        truth.assign(K_per_household=capacity / households, mean_spell=luck.mean(axis=1)),
    )


def _polygons(rng: np.random.Generator, count: int) -> Floats:
    """Voronoi cells on an island, small in the centre and large at the edge."""
    angle = np.linspace(0, 2 * np.pi, 120, endpoint=False)
    reach = 1 + sum(0.2 / k * np.cos(k * angle + rng.uniform(0, 7)) for k in (2, 3, 5, 8))
    radius = np.sqrt(count * _MEAN_KM2 * 1e6 / np.pi)
    coast = radius * reach * np.exp(1j * angle)
    seeds = rng.choice(coast, count) * rng.uniform(0.05, 0.95, count)
    island = shapely.Polygon(np.column_stack([coast.real, coast.imag]) + _CENTRE)
    points = shapely.multipoints(np.column_stack([seeds.real, seeds.imag]) + _CENTRE)
    cells = shapely.voronoi_polygons(points, extend_to=island, ordered=True)
    return np.asarray(shapely.intersection(shapely.get_parts(cells), island))


def _descriptors(rng: np.random.Generator, names: Floats, km2: Floats) -> pd.DataFrame:
    count = len(names)
    households = np.maximum(30, 1700 * km2**0.7 * rng.lognormal(0, 0.6, count)).astype(int)
    percentages = {
        "street rubbish (%)": 8 * rng.beta(1, 2, count),
        "no manhole (%)": 79 * rng.beta(1.5, 2, count),
        "unpaved streets (%)": 20 * rng.beta(0.8, 3, count),
        "open sewage (%)": rng.uniform(36, 54, count),
        "illegal energy (%)": 30 * rng.beta(0.7, 4, count),
    }
    population = (households * rng.uniform(2.6, 3.4, count)).astype(int)
    columns = {"area": names, "households": households, "population": population}
    return pd.DataFrame(columns | percentages).round(1)


def _satellite(
    rng: np.random.Generator, station: pd.DataFrame, names: Floats, warmth: Floats
) -> pd.DataFrame:
    """An image every 8 days, a column an area: about 5 °C above the air, with gaps for cloud."""
    air = station["temperature"].rolling(8, center=True, min_periods=1).mean().to_numpy()[::8]
    surface = 30 + 1.2 * (air[:, None] + warmth - 25) + rng.normal(0, 0.5, (len(air), len(names)))
    surface[1:-1][rng.random(surface[1:-1].shape) < _CLOUDY] = np.nan
    images = pd.DataFrame(surface.round(1), columns=names)
    images.insert(0, "date", station["date"].to_numpy()[::8])
    return images


def _inspections(
    rng: np.random.Generator, polygons: Floats, traps: Integers, index: Floats
) -> pd.DataFrame:
    # Kept off the borders, so that rounded coordinates stay in their own area.
    inner = gpd.GeoSeries(
        shapely.buffer(polygons, -0.05 * np.sqrt(shapely.area(polygons))), crs=_CRS
    )
    points = inner.sample_points(traps, rng=rng).explode().to_crs(WGS84)
    area = np.repeat(np.arange(len(traps)), traps)
    counts = rng.negative_binomial(_TRAP_SIZE, _TRAP_SIZE / (_TRAP_SIZE + index[area].T))
    week, trap = np.nonzero(rng.random(counts.shape) > _MISSED)
    return pd.DataFrame(
        {
            "trap": np.array([f"M{number + 1:04}" for number in range(len(area))])[trap],
            "date": _FIRST_WEEK + (7 * week + 1 + area[trap] % 5) * DAY,
            "count": counts[week, trap],
            "latitude": points.y.to_numpy().round(6)[trap],
            "longitude": points.x.to_numpy().round(6)[trap],
        }
    )
