"""A capacity that follows the season or the rain, and whether it predicts better than a constant.

On each day the capacity is scale × exp(drivers · coefficients). For either model:

    curve = partial(population.weekly, "eggs", weeks)
    drivers = capacity_drivers(weather)
    scores, fits = compare_capacities(curve, observed, drivers)
    fit = fits["season"]
    by_season(weeks, observed_in_one_area, fit.per_unit, population.dates, fit.shape)
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from aedesflow.capacity.scale import best_scale, explained, fit_scale
from aedesflow.core.arrays import Floats, Integers
from aedesflow.core.weeks import DAY, as_days

# From the capacity's daily shape to the model's weekly values per unit capacity.
type Curve = Callable[[Floats], Floats]

# Named by their months, which hold in both hemispheres.
SEASONS = ("Dec-Feb", "Mar-May", "Jun-Aug", "Sep-Nov")
# Each coefficient can move the capacity by a factor of 20 either way.
_LIMIT = 3.0
_MIN_SEASON_WEEKS = 8


class VaryingFit(NamedTuple):
    scale: float
    coefficients: Floats
    shape: Floats  # daily; the capacity is scale × shape
    per_unit: Floats  # weekly; the fitted series is scale × per_unit


def capacity_drivers(weather: pd.DataFrame, rain_days: int = 28) -> dict[str, Floats]:
    """Days × drivers for the forms `constant`, `season` and, if every day has rain data, `rain`.

    The season is a yearly cosine and sine. Rain is log(1 + mm a day over the last `rain_days`),
    centred.
    """
    angle = 2 * np.pi * weather["date"].dt.day_of_year.to_numpy() / 365.25
    drivers = {
        "constant": np.empty((len(weather), 0)),
        "season": np.column_stack([np.cos(angle), np.sin(angle)]),
    }
    if "rain" in weather and weather["rain"].notna().all() and weather["rain"].nunique() > 1:
        wetness = np.log1p(weather["rain"].rolling(rain_days, min_periods=1).mean().to_numpy())
        drivers["rain"] = (wetness - wetness.mean())[:, None]
    return drivers


def fit_varying(curve: Curve, observed: Floats, drivers: Floats) -> VaryingFit:
    """Least squares over the coefficients, with the scale in closed form. NaN weeks are skipped."""
    size = np.nanmax(np.abs(observed)) or 1.0

    def fit_at(coefficients: Floats) -> VaryingFit:
        shape = np.exp(drivers @ coefficients)
        per_unit = curve(shape)
        return VaryingFit(best_scale(observed, per_unit), coefficients, shape, per_unit)

    def residuals(coefficients: Floats) -> Floats:
        fit = fit_at(coefficients)
        return np.asarray(np.nan_to_num(observed - fit.scale * fit.per_unit) / size)

    start = np.zeros(drivers.shape[1])
    if not len(start):
        return fit_at(start)
    # Shifted clear of 0: SciPy's steps are relative, and must exceed the solver's own error.
    found = least_squares(
        lambda shifted: residuals(shifted - 1 - _LIMIT),
        start + 1 + _LIMIT,
        bounds=(1, 1 + 2 * _LIMIT),
        diff_step=1e-4,
        ftol=1e-6,
        xtol=1e-5,
    )
    return fit_at(found.x - 1 - _LIMIT)


def compare_capacities(
    curve: Curve, observed: Floats, drivers: dict[str, Floats], folds: int = 4
) -> tuple[pd.DataFrame, dict[str, VaryingFit]]:
    """Score each form on held-out weeks. Also returns each form's fit to all the weeks.

    The observed weeks are cut into `folds` unbroken blocks, each predicted from the others: weeks
    held out one by one would be given away by their neighbours. Pass the series unsmoothed.
    Columns: `form, explained, held_out_mse, held_out_explained, best`.
    """
    fits = {form: fit_varying(curve, observed, matrix) for form, matrix in drivers.items()}
    used = np.flatnonzero(np.isfinite(observed * next(iter(fits.values())).per_unit))
    rows = []
    for form, fit in fits.items():
        predicted = np.full(len(observed), np.nan)
        for block in np.array_split(used, folds):
            training = observed.astype(float)
            training[block] = np.nan
            trained = fit_varying(curve, training, drivers[form])
            predicted[block] = trained.scale * trained.per_unit[block]
        rows.append(
            {
                "form": form,
                "explained": explained(observed, fit.scale * fit.per_unit),
                "held_out_mse": np.mean((observed - predicted)[used] ** 2),
                "held_out_explained": explained(observed, predicted),
            }
        )
    scores = pd.DataFrame(rows)
    scores["best"] = scores["held_out_mse"].rank(method="first") == 1
    return scores, fits


def season_of(dates: Any) -> Integers:
    """Each date's place in SEASONS."""
    return (as_days(dates).astype("datetime64[M]").astype(np.int64) + 1) % 12 // 3


def by_season(
    week_starts: Any, observed: Floats, per_unit: Floats, dates: Any, shape: Floats
) -> pd.DataFrame:
    """One area's mean capacity in each season: `season, weeks, capacity, lower, upper`.

    `per_unit` is the model under the daily `shape` on `dates`; the area sets its level in each
    season. The interval takes the shape as known. A season of under 8 weeks gets no value.
    """
    seasons, rows = season_of(as_days(week_starts) + 3 * DAY), []
    for index, season in enumerate(SEASONS):
        fit = fit_scale(week_starts, np.where(seasons == index, observed, np.nan), per_unit)
        enough = fit.weeks >= _MIN_SEASON_WEEKS
        level = shape[season_of(dates) == index].mean() if enough else np.nan
        rows.append((season, fit.weeks, level * fit.scale, level * fit.lower, level * fit.upper))
    return pd.DataFrame(rows, columns=["season", "weeks", "capacity", "lower", "upper"])
