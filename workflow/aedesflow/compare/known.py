"""Covariates as they were known at the time: no gap is filled with anything that came later."""

from collections.abc import Callable

import pandas as pd
import xarray as xr

from aedesflow.sites.site_weeks import SiteWeeks


def weather_as_known(days: pd.DataFrame) -> pd.DataFrame:
    """Intake fills a gap from both sides. Here it takes the last temperature, and no rain."""
    temperature = days["temperature"].mask(days["filled"]).ffill()
    return days.assign(temperature=temperature, rain=days["rain"].mask(days["rain_filled"], 0))


def covariates_as_known(
    gather: Callable[[SiteWeeks, str], xr.Dataset], data: SiteWeeks, fitted: int, fill: str
) -> xr.Dataset:
    """`gather(data, fill)`, with a mean taken of the `fitted` weeks alone.

    After them, a missing value is the last earlier one.
    """
    if fill == "refuse":
        return gather(data, fill)
    return gather(data.with_weeks(fitted), fill).combine_first(gather(data, "previous"))
