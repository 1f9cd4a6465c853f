"""What a user's code can see of a result. Both the release and the tests run this file."""

import json

import geopandas as gpd
import numpy as np
import pandas as pd
import rasterio

from aedesflow.occupancy.posterior import Fit
from aedesflow.results import read_table

# Each study: the files laid over my-city.yaml, and the models whose posteriors are stored.
STUDIES = {
    "my-city": (["short.yaml"], ["I", "II"]),
    "covariates": (["short.yaml", "covariates.yaml"], ["declared", "counts"]),
    "jags": (["short.yaml", "jags.yaml"], ["II"]),
}
# What only a study with weather, areas and covariates writes.
COVARIATE_FILES = [
    "intake/weather.csv",
    "capacity/adults.csv",
    "occupancy/area_outlines.geojson",
    "occupancy/declared/covariates.nc",
]


def names_in(path):
    """A result's columns, keys, properties or bands."""
    match path.suffix:
        case ".csv":
            return list(pd.read_csv(path, nrows=0))
        case ".json":
            found = json.loads(path.read_bytes())
            return list(found) if isinstance(found, dict) else []
        case ".geojson":
            features = json.loads(path.read_bytes())["features"]
            return list(features[0]["properties"]) if features else []
        case ".gpkg":
            layers = gpd.list_layers(path)["name"]
            return [f"{layer}.{n}" for layer in layers for n in gpd.read_file(path, layer=layer)]
        case ".tif":
            with rasterio.open(path) as raster:
                return list(raster.descriptions)
    return []


def posterior_values(path):
    """What each promised name of a fit gives, by the expression that gives it."""
    fit = Fit.load(path)
    shape, draws = fit.data.traps.shape, fit.spaced(3)
    found = {
        "name": fit.name,
        "draws": fit.draws,
        "parameters": fit.parameters,
        "tree": sorted(fit.tree.children),
        "spaced(3)": draws,
        "spaced(1000)": fit.spaced(1000),
        "yearly_cycle": fit.yearly_cycle(np.array([0, 0.3, 0.55, 0.99]), draws),
        "data.week_start": np.datetime_as_string(fit.data.week_start, "D"),
    }
    for name in ("sites", "tau", "traps", "positive", "count"):
        found[f"data.{name}"] = getattr(fit.data, name)
    for name in fit.tree["posterior"].data_vars:
        found[f"values({name})"] = fit.values(name)[draws]
    for name in ("initial", "colonisation", "extinction", "detection"):
        rate = getattr(fit.rates(draws[1]), name)
        found[f"rates.{name}"] = np.broadcast_to(rate, shape)[::9, ::3]
    return {name: np.asarray(value).tolist() for name, value in found.items()}


def table_values(path):
    """Each column as `read_table` gives it: its kind, its missing cells and a few values."""
    table = read_table(path)
    some = np.linspace(0, len(table) - 1, 3).astype(int)
    return {
        name: [cells.dtype.kind, int(cells.isna().sum()), *map(str, cells.iloc[some])]
        for name, cells in table.items()
    }
