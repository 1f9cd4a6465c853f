"""One map for the year against one per season, on weeks that neither has seen."""

import numpy as np
import pandas as pd

from aedesflow.capacity.ovitraps.grid import Grid
from aedesflow.capacity.ovitraps.kernel import as_shares, mean_map
from aedesflow.core.arrays import Floats

MAPS = ("baseline_traps_alike", "one_map", "map_per_season")
_BLOCK_WEEKS, _FOLDS = 4, 4


def season_maps(grid: Grid, kernels: pd.DataFrame) -> dict[str, Floats]:
    """Each season's intensity, for the seasons that have eggs."""
    return {
        str(season): as_shares(mean_map(grid, rows))
        for season, rows in kernels.groupby("season")
        if rows["eggs"].any()
    }


def held_out_scores(grid: Grid, kernels: pd.DataFrame) -> pd.DataFrame:
    """`misplaced`: the share of a week's eggs to be moved to turn a map into that week's own.

    Weeks are held out in blocks, since neighbouring weeks are alike. The baseline knows where
    the traps stand, but not what they caught.
    """
    weeks_in = (kernels["week_start"] - kernels["week_start"].min()).dt.days // 7
    fold = weeks_in // _BLOCK_WEEKS % _FOLDS
    scores = []
    for number, held_out in kernels.groupby(fold):
        seen = kernels[fold != number]
        if not seen["eggs"].any():
            continue
        alike, whole = as_shares(mean_map(grid, seen, "traps")), as_shares(mean_map(grid, seen))
        seasonal = season_maps(grid, seen)
        for (season, _), week in held_out.groupby(["season", "week_start"]):
            if week["eggs"].any():
                observed = as_shares(mean_map(grid, week))
                maps = alike, whole, seasonal.get(season, whole)
                scores.append([np.abs(observed - shares).sum() / 2 for shares in maps])
    weekly = pd.DataFrame(scores, columns=MAPS, dtype=float)
    summary = {
        "weeks": weekly.count(),
        "misplaced": weekly.mean(),
        "weeks_better_than_one_map": weekly.lt(weekly["one_map"], axis=0).sum(),
    }
    return pd.DataFrame(summary).rename_axis("map").reset_index()
