"""C for a set of traps, for each tract, and its regression on the tracts' mean eggs."""

from typing import Any

import numpy as np
import pandas as pd
import yaml
from scipy.stats import linregress

from aedesflow.capacity.ovitraps.catches import weekly_index
from aedesflow.capacity.scale import best_scale, fit_counts, fit_scale
from aedesflow.core.arrays import Floats
from aedesflow.core.fingerprint import watched
from aedesflow.paths import RESOURCES

_TRACT_COLUMNS = [
    "area", "traps", "mean_eggs", "C", "mse", "number", "weeks", "C_lower", "C_upper", "explained",
    "C_relative", "C_nb", "C_nb_lower", "C_nb_upper", "nb_size", "no_estimate",
]  # fmt: skip


def fit_capacity(catches: pd.DataFrame, weeks: pd.Series, per_unit: Floats) -> dict[str, Any]:
    """C by least squares on eggs per trap, and by a negative binomial on the counts."""
    index = weekly_index(catches, weeks)
    squares = fit_scale(weeks, index["eggs"], per_unit)
    counts = fit_counts(weeks, index["count"], index["exposure"].to_numpy(), per_unit)
    return {
        "traps": catches["trap"].nunique(),
        "weeks": squares.weeks,
        "mean_eggs": index["eggs"].mean(),
        "C": squares.scale,
        "C_lower": squares.lower,
        "C_upper": squares.upper,
        "mse": squares.mse,
        "explained": squares.explained,
        "C_nb": counts.scale,
        "C_nb_lower": counts.lower,
        "C_nb_upper": counts.upper,
        "nb_size": counts.size,
    }


def tract_estimates(
    catches: pd.DataFrame, weeks: pd.Series, per_unit: Floats, min_traps: int, min_weeks: int
) -> pd.DataFrame:
    """A row per tract with a trap, numbered in name order; `no_estimate` says why one has no C."""
    everywhere = weekly_index(catches, weeks)["eggs"].to_numpy()
    rows = []
    for number, (area, inside) in enumerate(catches.groupby("area"), start=1):
        eggs = weekly_index(inside, weeks)["eggs"].to_numpy()
        used = np.isfinite(eggs * per_unit)
        row = {
            "area": area,
            "number": number,
            "traps": inside["trap"].nunique(),
            "weeks": used.sum(),
            "mean_eggs": np.nanmean(eggs),
        }
        if np.isnan(per_unit).all():
            row["no_estimate"] = "the model gives no eggs"
        elif row["traps"] < min_traps:
            row["no_estimate"] = f"fewer than {min_traps} traps"
        elif row["weeks"] < min_weeks:
            row["no_estimate"] = f"fewer than {min_weeks} weeks"
        else:
            row |= fit_capacity(inside, weeks, per_unit)
            # On the tract's own weeks, so that one sampled only in summer is not flattered.
            reference = best_scale(everywhere[used], per_unit[used])
            row["C_relative"] = row["C"] / reference if reference > 0 else np.nan
        rows.append(row)
    return pd.DataFrame(rows, columns=_TRACT_COLUMNS)


def regression(estimates: pd.DataFrame) -> pd.DataFrame:
    """C = intercept + slope × mean eggs, above the published line. It takes three tracts."""
    fitted = estimates.dropna(subset="C")
    ours: dict[str, Any] = {"source": "this study", "tracts": len(fitted)}
    if len(fitted) >= 3 and fitted["mean_eggs"].nunique() > 1:
        line = linregress(fitted["mean_eggs"], fitted["C"])
        ours |= {"intercept": line.intercept, "slope": line.slope, "r_squared": line.rvalue**2}
    published = yaml.safe_load(watched(RESOURCES / "lana2011.yaml").read_bytes())["regression"]
    return pd.DataFrame([ours, {"source": "Lana 2011", **published}])
