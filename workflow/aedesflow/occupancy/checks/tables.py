"""From a fitted model to its tables of fit checks, each under its file's name."""

import numpy as np
import pandas as pd

from aedesflow.core.messages import note
from aedesflow.occupancy.checks.chain_tables import rank_table, trace_table
from aedesflow.occupancy.checks.misfit import worst_share
from aedesflow.occupancy.checks.predictive import OFFSET, announce, discrepancies, p_values
from aedesflow.occupancy.checks.verdict import how_it_errs, is_settled
from aedesflow.occupancy.posterior import Fit
from aedesflow.occupancy.streaming import LARGE_CITY, stream_rates

_MISFIT_DRAWS = 100
# In a large city a share of the draws is tried first, and may settle the verdict.
_FIRST_SHARE, _FEWEST_DRAWS = 0.2, 200


def enough_discrepancies(fit: Fit, draws: int, seed: int, offset: float) -> pd.DataFrame:
    first = round(draws * _FIRST_SHARE)
    if fit.data.traps.size > LARGE_CITY and first >= _FEWEST_DRAWS:
        table = discrepancies(fit.data, stream_rates(fit, first, "fit checks"), seed, offset)
        if is_settled(p_values(table)):
            return table
    return discrepancies(fit.data, stream_rates(fit, draws, "fit checks"), seed, offset)


def check_tables(
    fit: Fit, draws: int, seed: int, offset: float | None = None
) -> dict[str, pd.DataFrame]:
    offset = offset or OFFSET
    table = enough_discrepancies(fit, draws, seed, offset)
    means = table.groupby(["statistic", "variant"])[["observed", "replicate"]].mean()
    excess = (means["observed"] / means["replicate"].replace(0, np.nan) - 1).rename("excess")
    verdict = p_values(table).assign(offset=offset).join(excess, on=["statistic", "variant"])
    rates = stream_rates(fit, min(draws, _MISFIT_DRAWS), "fit checks")
    verdict = verdict.assign(**worst_share(fit.data, rates, seed))
    announce(fit.name, verdict)
    if errs := how_it_errs(verdict):
        note(" ".join([f"Model {fit.name}:", *map(str, errs)]))
    return {
        "fit": verdict,
        "discrepancies": table,
        "traces": trace_table(fit),
        "ranks": rank_table(fit),
    }
