"""From a fitted model to its tables of fit checks and metrics, each under its file's name."""

import time
from collections.abc import Iterator, Sequence

import pandas as pd

from aedesflow.core.messages import progress
from aedesflow.occupancy.checks.chain_tables import rank_table, trace_table
from aedesflow.occupancy.checks.predictive import OFFSET, announce, discrepancies, p_values
from aedesflow.occupancy.metrics.cycle import TAU, cycle_table, dynamics, extremes_table
from aedesflow.occupancy.metrics.infestation import follow_draws, traps_table, weekly_table
from aedesflow.occupancy.model.rates import Rates
from aedesflow.occupancy.posterior import Fit

# A weekly draw costs a pass over every site-week; the mean of 400 is good to a twentieth of an sd.
_WEEKLY_DRAWS = 400
_CYCLE_DRAWS = 1000
_SECONDS_BETWEEN_LINES = 20


def check_tables(
    fit: Fit, draws: int, seed: int, offset: float | None = None
) -> dict[str, pd.DataFrame]:
    offset = offset or OFFSET
    table = discrepancies(fit.data, stream_rates(fit, draws, "fit checks"), seed, offset)
    verdict = p_values(table)
    announce(fit.name, verdict)
    return {
        "fit": verdict.assign(offset=offset),
        "discrepancies": table,
        "traces": trace_table(fit),
        "ranks": rank_table(fit),
    }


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


def stream_rates(fit: Fit, most: int, purpose: str) -> Iterator[Rates]:
    """The rates of up to `most` evenly spaced draws, with progress lines if that takes long."""
    draws = fit.spaced(most)
    spoken = time.monotonic()
    for done, draw in enumerate(draws):
        if time.monotonic() - spoken > _SECONDS_BETWEEN_LINES:
            progress(f"Model {fit.name}, {purpose}: {done:,} of {len(draws):,} draws.")
            spoken = time.monotonic()
        yield fit.rates(draw)
