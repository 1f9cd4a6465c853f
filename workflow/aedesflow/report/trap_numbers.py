"""The traps that a site needs in a typical week of each season, and those that it has."""

from typing import NamedTuple

import pandas as pd

from aedesflow.report.contents import Contents

_SEASON_WEEKS = 13


class Need(NamedTuple):
    traps: float
    lower: float
    upper: float
    # Days of the year.
    first: int
    last: int


def typical(weeks: pd.DataFrame) -> Need:
    """The median week's traps and limits, from rows of traps_by_season.csv."""
    traps, lower, upper = weeks[["traps", "lower", "upper"]].median()
    return Need(traps, lower, upper, weeks["day"].iloc[0] - 3, weeks["day"].iloc[-1] + 3)


def seasons(weeks: pd.DataFrame) -> tuple[Need, Need] | None:
    """The quarters of the year with the best and the worst detection, and their median needs.

    From one chance's rows of traps_by_season.csv. None if they overlap, or need the same.
    """
    weeks = weeks.set_index("week")
    runs = [
        weeks.reindex([(start + step) % 52 + 1 for step in range(_SEASON_WEEKS)]).dropna(how="all")
        for start in range(52)
    ]
    fullest = max(map(len, runs))
    runs = sorted((run for run in runs if len(run) == fullest), key=_mean_detection)
    high, low = typical(runs[-1]), typical(runs[0])
    overlap = runs[-1].index.isin(runs[0].index).any()
    return None if overlap or high.traps >= low.traps else (high, low)


def traps_per_site(contents: Contents) -> float | None:
    """Over the sites in use."""
    sites = len(contents.table("decisions/ranked_sites.csv"))
    present = [
        row for row in contents.rows("decisions/precision.csv") if row["design"] == "present"
    ]
    return present[0]["inspections"] / sites if present and sites else None


def _mean_detection(run: pd.DataFrame) -> float:
    return float(run["detection"].mean())
