"""From a fitted model to its tables of fit checks, each under its file's name."""

import pandas as pd

from aedesflow.occupancy.checks.chain_tables import rank_table, trace_table
from aedesflow.occupancy.checks.predictive import OFFSET, announce, discrepancies, p_values
from aedesflow.occupancy.posterior import Fit
from aedesflow.occupancy.streaming import stream_rates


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
