"""K for the city and each area: the fit of Lana 2018, with intervals and a fit to the counts."""

from typing import Any

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.areas import Area, all_weeks, model_indices
from aedesflow.capacity.labels import CITY
from aedesflow.capacity.ode.population import YEAR, DiesOut
from aedesflow.capacity.scale import ScaleFit, best_scale, fit_counts, fit_scale
from aedesflow.core.arrays import Floats
from aedesflow.core.messages import Message, note, warn
from aedesflow.core.names import some

_CAPACITIES = ("K", "K_per_household", "K_reference", "K_relative", "K_nb", "K_reference_nb")
COLUMNS = [
    *("area", "traps", "mean_index", "K", "K_per_household", "K_reference", "mse", "sse"),
    *("weeks", "households", "explained", *_CAPACITIES[3:], "nb_size"),
    *(f"{name}_{end}" for name in _CAPACITIES for end in ("lower", "upper")),
    *("no_estimate", "first_year", "last_year"),
]
FEW_WEEKS, DIES_OUT = Message("phrase.too_few_weeks"), Message("phrase.population_dies_out")


def fit_areas(areas: list[Area]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The estimates, a row an area; and the weekly series with `smoothed` and `fitted` beside."""
    city, weeks = areas[0], all_weeks(areas)
    wanted = [area for area in areas if area.has_enough_weeks]
    indices = {
        "K_reference": model_indices(wanted, weeks),
        "K": model_indices([area for area in wanted if area.has_households], weeks, own=True),
    }
    city_index = indices["K_reference"].get(city.name, np.full(len(weeks), np.nan))
    rows, fitted = [], []
    for area in areas:
        # A week belongs to the year of its middle day.
        years = (pd.DatetimeIndex(area.weeks) + pd.Timedelta(days=3)).year
        row: dict[str, Any] = {
            "area": area.name,
            "traps": area.traps,
            "mean_index": area.rows["index"].mean(),
            "weeks": len(area.rows),
            "households": area.households,
            "first_year": years.min(),
            "last_year": years.max(),
        }
        same = np.searchsorted(weeks, area.weeks)
        models = {name: of[area.name][same] for name, of in indices.items() if area.name in of}
        fitted.append(np.full(len(area.rows), np.nan))
        if "K_reference" in models:
            fitted[-1] = _fit_area(area, models, city, city_index[same], row)
        if not area.has_enough_weeks:
            row["no_estimate"] = str(FEW_WEEKS)
        elif len(models) < 1 + area.has_households:
            row["no_estimate"], fitted[-1][:] = str(DIES_OUT), np.nan
            if area is city:
                _explain_dying_out(city)
        rows.append(row)
    weekly = pd.concat([area.rows for area in areas], ignore_index=True).assign(
        smoothed=np.concatenate([area.smoothed for area in areas]), fitted=np.concatenate(fitted)
    )
    return pd.DataFrame(rows, columns=COLUMNS), weekly


def _explain_dying_out(city: Area) -> None:
    try:
        city.reference.index(city.weeks)
        if city.has_households:
            city.own.index(city.weeks)
    except DiesOut as error:
        warn(error.reason)


def _fit_area(
    area: Area, models: dict[str, Floats], city: Area, city_per_unit: Floats, row: dict[str, Any]
) -> Floats:
    """Fill in the area's row, and return its fitted index."""
    exposure = area.rows["traps"].fillna(area.rows["count"] / area.rows["index"]).fillna(1)
    caught, exposure = area.rows["count"].to_numpy(float), exposure.to_numpy(float)
    for name, per_unit in models.items():
        fit = fit_scale(area.weeks, area.observed, per_unit, area.smoothed)
        counts = fit_counts(area.weeks, caught, exposure, per_unit)
        row |= _with_interval(name, fit) | _with_interval(f"{name}_nb", counts)
        row |= {"mse": fit.mse, "sse": fit.sse, "explained": fit.explained, "nb_size": counts.size}
        if name == "K":
            row |= _with_interval("K_per_household", np.array(fit[:3]) / area.households)
        else:
            row |= _with_interval("K_relative", _relative(area, city, fit, per_unit, city_per_unit))
    return fit.scale * per_unit


def _relative(
    area: Area, city: Area, fit: ScaleFit, per_unit: Floats, city_per_unit: Floats
) -> Floats:
    """The area's K_reference over the city's in the same weeks, with its interval."""
    same = np.searchsorted(city.weeks, area.weeks)
    city_scale = best_scale(city.smoothed[same], city_per_unit)
    if not city_scale > 0:
        return np.full(3, np.nan)
    if area is city:
        return np.ones(3)
    # A good or bad spell that the whole city shares leaves the ratio as it is.
    shared = fit.scale * per_unit * (city.observed[same] / (city_scale * city_per_unit) - 1)
    apart = fit_scale(area.weeks, area.observed - shared, per_unit)
    half = apart.upper - apart.scale
    ends = np.maximum([fit.scale - half, fit.scale + half], 0)
    return np.asarray(np.append(fit.scale, ends) / city_scale)


def _with_interval(name: str, values: Any) -> dict[str, float]:
    return dict(zip((name, f"{name}_lower", f"{name}_upper"), values[:3], strict=True))


def report_gaps(
    areas: list[Area], area_weeks: pd.DataFrame, estimates: pd.DataFrame
) -> list[Message]:
    """Say what has no estimate and why. Returns the warnings that belong on every figure."""
    city, settings = areas[0], areas[0].settings
    flags = []
    if lost := (area_weeks["area"] == CITY).sum() - len(city.rows):
        flags.append(Message("warning.weeks_without_weather", {"weeks": lost}))
    if len(city.weather) < YEAR:
        flags.append(Message("warning.short_weather"))
    for flag in flags:
        warn(flag)
    unfitted = set(estimates.loc[estimates["no_estimate"].notna(), "area"])
    if died := [area.name for area in areas if area.name in unfitted and area.has_enough_weeks]:
        note(f"No K for {some(died)}: {DIES_OUT}.")
    if brief := [area.name for area in areas if not area.has_enough_weeks]:
        note(
            f"No K for {some(brief)}: {FEW_WEEKS} (capacity.min_weeks is {settings['min_weeks']})."
        )
    fitted = estimates[estimates["no_estimate"].isna()]
    if len(lacking := fitted.loc[fitted["K"].isna(), "area"]):
        note(
            f"Only K_reference for {some(lacking)}: K needs their traps, and their households in "
            "capacity.descriptors."
        )
    whole = estimates.iloc[0]
    if whole["explained"] < 0:
        warn(Message("warning.k_explains_nothing"))
    if pd.notna(whole["no_estimate"]):
        reason = DIES_OUT if city.has_enough_weeks else FEW_WEEKS
        flags.append(Message("warning.no_city_k", {"reason": reason}))
    return flags
