"""From a fitted model to its tables of metrics, each under its file's name."""

from collections.abc import Sequence

import pandas as pd

from aedesflow.occupancy.metrics.cycle import TAU, cycle_table, dynamics, extremes_table
from aedesflow.occupancy.metrics.infestation import follow_draws, traps_table, weekly_table
from aedesflow.occupancy.posterior import Fit
from aedesflow.occupancy.streaming import stream_rates

# A weekly draw costs a pass over every site-week; the mean of 400 is good to a twentieth of an sd.
_WEEKLY_DRAWS = 400
_CYCLE_DRAWS = 1000


def metric_tables(fit: Fit, chances: Sequence[float], seed: int) -> dict[str, pd.DataFrame]:
    count = len(fit.spaced(_WEEKLY_DRAWS))
    draws = stream_rates(fit, _WEEKLY_DRAWS, "weekly infestation")
    sites, weekly = follow_draws(fit.data, draws, count, seed)
    curves = dynamics(*fit.yearly_cycle(TAU, fit.spaced(_CYCLE_DRAWS)))
    return {
        "infestation": sites,
        "weekly": weekly_table(fit.data, weekly),
        "traps_needed": traps_table(fit.data, weekly["p"], chances),
        "cycle": cycle_table(curves),
        "extremes": extremes_table(curves),
    }
