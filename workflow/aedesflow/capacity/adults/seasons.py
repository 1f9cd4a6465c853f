"""Lana 2018's model with a capacity that varies: the city sets its shape, each area its level."""

from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.areas import Area, all_weeks, model_indices
from aedesflow.capacity.ode.population import DiesOut
from aedesflow.capacity.scale import best_scale
from aedesflow.capacity.varying import (
    SEASONS,
    by_season,
    capacity_drivers,
    compare_capacities,
    season_of,
)
from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import DAY


class Varying(NamedTuple):
    forms: pd.DataFrame
    weekly: pd.DataFrame
    seasons: pd.DataFrame


_EMPTY = Varying(
    pd.DataFrame(
        columns=[
            *("form", "explained", "held_out_mse", "held_out_explained", "best"),
            *("lowest_K_reference", "highest_K_reference", "peak_day", "rain_exponent"),
        ]
    ),
    pd.DataFrame(columns=["form", "week_start", "index", "fitted", "K_reference"]),
    pd.DataFrame(
        columns=["area", "season", "weeks", "K_reference", "lower", "upper", "K_relative"]
    ),
)


def vary_capacity(areas: list[Area], weather: pd.DataFrame, rain_days: int) -> Varying:
    """Empty tables where the city has no K. `weather` is the station's, for its rain."""
    city = areas[0]
    try:
        model = city.reference
    except DiesOut:
        return _EMPTY
    if not city.has_enough_weeks or not city.observed.any():
        return _EMPTY
    dates = model.population.dates
    drivers = capacity_drivers(weather[weather["date"].isin(city.weather["date"])], rain_days)
    forms, fits = compare_capacities(partial(model.index, city.weeks), city.observed, drivers)

    midweek = (city.weeks - dates[0]) // DAY + 3
    weekly = pd.concat(
        city.rows.assign(
            form=form, fitted=fit.scale * fit.per_unit, K_reference=fit.scale * fit.shape[midweek]
        )[_EMPTY.weekly.columns]
        for form, fit in fits.items()
    )
    capacity = weekly.groupby("form")["K_reference"]
    forms["lowest_K_reference"] = forms["form"].map(capacity.min())
    forms["highest_K_reference"] = forms["form"].map(capacity.max())
    cosine, sine = fits["season"].coefficients
    peak = np.ceil(np.arctan2(sine, cosine) / (2 * np.pi) % 1 * 365)
    forms["peak_day"] = np.where(forms["form"] == "season", peak, np.nan)
    exponent = fits["rain"].coefficients[0] if "rain" in fits else np.nan
    forms["rain_exponent"] = np.where(forms["form"] == "rain", exponent, np.nan)

    # The form that predicts best; with a constant one, the seasons still get a level each.
    shape = fits[forms.loc[forms["best"], "form"].iloc[0]].shape
    wanted, weeks, seasons = [area for area in areas if area.has_enough_weeks], all_weeks(areas), []
    indices = model_indices(wanted, weeks, shape=shape)
    for_city = indices[city.name][np.searchsorted(weeks, city.weeks)]
    for area in wanted:
        if area.name in indices:
            per_unit = indices[area.name][np.searchsorted(weeks, area.weeks)]
            levels = by_season(area.weeks, area.observed, per_unit, dates, shape)
            same = np.searchsorted(city.weeks, area.weeks)
            levels["K_relative"] = _relative(area, per_unit, city.observed[same], for_city[same])
            levels["K_relative"] = levels["K_relative"].where(levels["capacity"].notna())
            seasons.append(levels.assign(area=area.name, K_reference=levels["capacity"]))
    return Varying(forms, weekly, pd.concat(seasons)[_EMPTY.seasons.columns])


def _relative(area: Area, per_unit: Floats, city: Floats, city_per_unit: Floats) -> list[float]:
    """In each season, the area's level over the city's in the same weeks."""
    seasons, ratios = season_of(area.weeks + 3 * DAY), []
    for used in (seasons == index for index in range(len(SEASONS))):
        own = best_scale(area.observed[used], per_unit[used])
        whole = best_scale(city[used], city_per_unit[used])
        ratios.append(own / whole if whole > 0 else np.nan)
    return ratios
