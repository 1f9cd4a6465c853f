"""How far the headline results move when the priors or the sites change."""

from collections.abc import Mapping

import pandas as pd

from aedesflow.compare.variants import AS_FITTED
from aedesflow.occupancy.metrics.cycle import TAU, dynamics, extremes_table, summarise
from aedesflow.occupancy.posterior import Fit

_DRAWS = 1000
_EXTREMES = ["max_psi_eq", "min_psi_eq", "max_s_gamma", "max_s_epsilon"]


def headlines(fit: Fit) -> pd.DataFrame:
    """The extremes of the yearly cycle, and one trap's detection averaged over inspections."""
    draws = fit.spaced(_DRAWS)
    extremes = extremes_table(dynamics(*fit.yearly_cycle(TAU, draws))).set_index("metric")
    shares = fit.data.traps / fit.data.traps.sum()
    detection = pd.Series([(fit.rates(draw).detection * shares).sum() for draw in draws])
    rows = [
        extremes.loc[_EXTREMES, ["mean", "sd", "lower", "upper", "dates"]],
        pd.DataFrame(summarise(detection.to_numpy()), index=["mean_p"]),
    ]
    return pd.concat(rows).rename_axis("metric").assign(sites=len(fit.data.sites))


def shifts(variants: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """One model's headlines under each variant, with the move in sds of the study's own fit."""
    own = variants[AS_FITTED]
    moved = {
        name: table.assign(shift_in_sd=(table["mean"] - own["mean"]) / own["sd"])
        for name, table in variants.items()
    }
    return pd.concat(moved, names=["variant"]).reset_index()
