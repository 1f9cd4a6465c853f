"""A study's results beside those that Lana 2018 gives in its text."""

import pandas as pd
import yaml

from aedesflow.core.fingerprint import watched
from aedesflow.exhibits.latex import Table
from aedesflow.paths import RESOURCES
from aedesflow.results import read_table

# Each quantity's name and decimals.
_ROWS = {
    "areas": ("Areas with a K", 0),
    "weeks": ("Weeks", 0),
    "traps": ("Traps", 0),
    "city_K_reference": ("K of the city", 0),
    "mean_K_reference": ("K of areas: mean", 0),
    "std_K_reference": ("K of areas: standard deviation", 0),
    "min_K_reference": ("K of areas: lowest", 0),
    "max_K_reference": ("K of areas: highest", 0),
    "city_sse": ("Sum of squared errors: city", 2),
    "median_sse": ("Sum of squared errors: median area", 2),
    "city_explained": ("Share of variation explained: city", 2),
    "median_explained": ("Share of variation explained: median area", 2),
    "trap_threshold": ("Traps that best tell good fits from poor", 1),
    "roc_area": ("Area under that ROC curve", 2),
    "traps_intercept": ("Traps on km²: intercept", 1),
    "traps_slope": ("Traps on km²: slope", 1),
    "traps_r2": ("Traps on km²: R²", 2),
}


def build(summary: str) -> Table:
    paper = yaml.safe_load(watched(RESOURCES / "lana2018.yaml").read_bytes())["results"]
    numbers = read_table(summary).set_index("quantity").loc[list(_ROWS)]
    numbers["published"] = pd.Series(paper)
    rows = [
        [name, *("" if pd.isna(v) else f"{v:,.{decimals}f}" for v in numbers.loc[quantity])]
        for quantity, (name, decimals) in _ROWS.items()
    ]
    display = pd.DataFrame(rows, columns=["Quantity", "This study", "Lana 2018"])
    return Table(numbers.reset_index(), display)
