"""A model's rolling forecasts as a file, and a period's files scored beside the baselines."""

import json
from collections.abc import Sequence

import numpy as np
import pandas as pd
import xarray as xr

from aedesflow.compare.baselines import forecast_baselines
from aedesflow.compare.periods import Period
from aedesflow.compare.scores import score
from aedesflow.core.messages import Message, read_messages, to_json, warn
from aedesflow.occupancy.checks.convergence import flags
from aedesflow.occupancy.forecast import forecast
from aedesflow.occupancy.posterior import Fit
from aedesflow.sites.site_weeks import SiteWeeks

# Enough that the noise of the draws is small beside the differences between good models.
_DRAWS = 100


def roll(
    fit: Fit, data: SiteWeeks, covariates: xr.Dataset | None, horizons: int, seed: int
) -> xr.DataArray:
    """The chance that a trap is positive. An origin is the start of the last week seen."""
    made = forecast(fit, data, covariates, horizons, _DRAWS, seed)
    labels = {
        "origin": data.week_start[made.origins].astype("datetime64[s]"),
        "horizon": np.arange(1, horizons + 1),
        "site": list(data.sites),
    }
    notes = {"model": fit.name, "flags": to_json(flags(fit))}
    return xr.DataArray(made.positive, labels, name="positive", attrs=notes)


def score_period(
    paths: Sequence[str], data: SiteWeeks, period: Period, name: str
) -> tuple[pd.DataFrame, pd.DataFrame, list[Message]]:
    """Weekly scores, calibration bins, and the warnings of the fits behind them."""
    data = data.with_weeks(period.end)
    made = [xr.load_dataarray(path, engine="h5netcdf") for path in paths]
    forecasts = {one.attrs["model"]: one.to_numpy() for one in made}
    forecasts |= forecast_baselines(data, period.start, made[0].sizes["horizon"])
    found = [flag for one in made for flag in read_messages(json.loads(one.attrs["flags"]))]
    found = [Message(f"warning.in_{name}_fit", {"warning": flag}) for flag in dict.fromkeys(found)]
    for flag in found:
        warn(flag)
    return *score(forecasts, data, period.start), found
