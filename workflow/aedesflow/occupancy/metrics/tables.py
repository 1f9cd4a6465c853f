"""From a fitted model to its tables of metrics, each under its file's name."""

from collections.abc import Sequence

import pandas as pd

from aedesflow.occupancy.metrics.cycle import TAU, cycle_table, dynamics, extremes_table
from aedesflow.occupancy.metrics.infestation import follow_draws, traps_table, weekly_table
from aedesflow.occupancy.posterior import Fit
from aedesflow.occupancy.streaming import LARGE_CITY, stream_rates

# A weekly draw costs a pass over every site-week; the mean of 400 is good to a twentieth of an sd.
_WEEKLY_DRAWS, _IN_A_LARGE_CITY = 400, 200
_CYCLE_DRAWS = 1000


def metric_tables(fit: Fit, chances: Sequence[float], seed: int) -> dict[str, pd.DataFrame]:
    most = _IN_A_LARGE_CITY if fit.data.traps.size > LARGE_CITY else _WEEKLY_DRAWS
    count = len(fit.spaced(most))
    draws = stream_rates(fit, most, "weekly infestation")
    sites, weekly = follow_draws(fit.data, draws, count, seed)
    curves = dynamics(*fit.yearly_cycle(TAU, fit.spaced(_CYCLE_DRAWS)))
    return {
        "infestation": sites,
        "weekly": weekly_table(fit.data, weekly),
        "traps_needed": traps_table(fit.data, weekly["p"], chances),
        "cycle": cycle_table(curves),
        "extremes": extremes_table(curves),
    }
