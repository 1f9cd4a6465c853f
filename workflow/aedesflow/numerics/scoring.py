"""What every test of forecasts uses: log loss, calibration, and the error of a mean over weeks."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Floats, Integers

BINS = 10
_SMALLEST_CHANCE = 1e-12
_RESAMPLES = 4000
# With fewer blocks than this, resampling them says nothing of the spread.
_FEWEST_BLOCKS = 4


def log_loss(chance: Floats, traps: Integers, positive: Integers) -> Floats:
    """Summed over the traps of each site-week."""
    chance = np.clip(chance, _SMALLEST_CHANCE, 1 - _SMALLEST_CHANCE)
    return np.asarray(-positive * np.log(chance) - (traps - positive) * np.log1p(-chance))


def calibration_bins(chance: Floats, traps: Integers, positive: Integers) -> pd.DataFrame:
    """Inspections in tenths by their forecast. Equal forecasts stay in one bin."""
    chance, traps, positive = (cells[traps > 0] for cells in (chance, traps, positive))
    edges = np.quantile(chance, np.arange(1, BINS) / BINS, weights=traps, method="inverted_cdf")
    cells = pd.DataFrame({"inspections": traps, "forecast": chance * traps, "observed": positive})
    sums = cells.groupby(np.searchsorted(edges, chance) + 1).sum().rename_axis("bin")
    shares = {name: sums[name] / sums["inspections"] for name in ("forecast", "observed")}
    return sums.assign(**shares).reset_index()


def block_interval(values: Floats, weights: Floats, block: int, seed: int) -> tuple[float, float]:
    """A circular block bootstrap of a weighted mean: errors in nearby weeks go together."""
    weeks = len(values)
    if weeks < _FEWEST_BLOCKS * block:
        return np.nan, np.nan
    starts = np.random.default_rng(seed).integers(weeks, size=(_RESAMPLES, -(-weeks // block), 1))
    drawn = (starts + np.arange(block)).reshape(_RESAMPLES, -1)[:, :weeks] % weeks
    means = np.average(values[drawn], weights=weights[drawn], axis=1)
    lower, upper = np.quantile(means, [0.025, 0.975])
    return float(lower), float(upper)
