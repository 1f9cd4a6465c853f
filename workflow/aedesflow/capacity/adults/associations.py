"""What goes with K across areas: descriptors, and the number of traps that a good fit takes."""

import numpy as np
import pandas as pd
from scipy import stats

from aedesflow.capacity.labels import CITY

RESPONSES = ("mean_index", "K_reference", "K")
MIN_AREAS = 4


def by_area(estimates: pd.DataFrame, descriptors: pd.DataFrame) -> pd.DataFrame:
    """The areas that have a K, with a column per response and descriptor."""
    fitted = estimates[(estimates["area"] != CITY) & estimates["K_reference"].notna()]
    table = fitted.set_index("area")[[*RESPONSES, "traps"]]
    for name, rows in descriptors.groupby("descriptor", sort=False):
        table[str(name)] = rows.set_index("area")["value"].reindex(table.index)
    return table.astype(float)


def regressions(table: pd.DataFrame) -> pd.DataFrame:
    """A simple regression of each response on each other column, and of traps on size.

    `p_adjusted` is Benjamini and Hochberg's, over each response's descriptors.
    """
    pairs = [(y, x) for y in RESPONSES for x in table if x != y] + [("traps", "km2")]
    rows = []
    for response, descriptor in pairs:
        both = table.reindex(columns=[descriptor, response]).dropna()
        x, y = both.to_numpy().T
        if len(both) >= MIN_AREAS and np.ptp(x) > 0 and np.ptp(y) > 0:
            line = stats.linregress(x, y)
            fit = (line.intercept, line.slope, line.stderr, line.rvalue**2, line.pvalue)
            rows.append((response, descriptor, len(both), x.min(), x.max(), *fit))
    columns = ["response", "descriptor", "areas", "minimum", "maximum"]
    found = pd.DataFrame(rows, columns=[*columns, "intercept", "slope", "se", "r2", "p_value"])
    tests = found[~found["descriptor"].isin(RESPONSES)].groupby("response")["p_value"]
    return found.assign(p_adjusted=tests.transform(stats.false_discovery_control))


def fit_quality(estimates: pd.DataFrame) -> pd.DataFrame:
    """`area, traps, mse, good`: a fit is good if its error is no more than the areas' mean."""
    areas = estimates.loc[estimates["area"] != CITY, ["area", "traps", "mse"]].dropna()
    return areas.assign(good=areas["mse"] <= areas["mse"].mean())


def roc(quality: pd.DataFrame) -> pd.DataFrame:
    """How well "at least this many traps" picks out the good fits. `best` is Youden's choice."""
    good, poor = (np.sort(quality.loc[quality["good"] == kind, "traps"]) for kind in (True, False))
    usable = len(quality) >= MIN_AREAS and len(good) and len(poor)
    traps = np.unique(quality["traps"]) if usable else np.empty(0)
    curve = pd.DataFrame(
        {
            "traps": traps,
            "sensitivity": 1 - np.searchsorted(good, traps) / max(len(good), 1),
            "specificity": np.searchsorted(poor, traps) / max(len(poor), 1),
        }
    )
    gain = (curve["sensitivity"] + curve["specificity"] - 1).round(12)
    return curve.assign(best=(gain.rank(method="first", ascending=False) == 1) & (gain > 0))


def summary(estimates: pd.DataFrame, lines: pd.DataFrame, curve: pd.DataFrame) -> pd.DataFrame:
    """`quantity, value`: the numbers that the paper gives in its text."""
    city = estimates[estimates["area"] == CITY].iloc[0]
    areas = estimates[(estimates["area"] != CITY) & estimates["K_reference"].notna()]
    effort = lines[lines["response"] == "traps"]
    hits, misses = np.append(curve["sensitivity"], 0), np.append(curve["specificity"], 1)
    values = {
        "areas": len(areas),
        "weeks": city["weeks"],
        "traps": city["traps"],
        "city_K_reference": city["K_reference"],
        "city_sse": city["sse"],
        "city_explained": city["explained"],
        **{
            f"{how}_K_reference": areas["K_reference"].agg(how)
            for how in ("mean", "std", "min", "max")
        },
        "median_sse": areas["sse"].median(),
        "median_explained": areas["explained"].median(),
        "trap_threshold": curve.loc[curve["best"], "traps"].min(),
        "roc_area": np.trapezoid(hits, misses) if len(curve) else np.nan,
        **{f"traps_{name}": effort[name].min() for name in ("intercept", "slope", "r2")},
    }
    return pd.DataFrame({"quantity": list(values), "value": list(values.values())})
