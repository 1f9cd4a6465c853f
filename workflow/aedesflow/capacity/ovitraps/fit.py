"""The life-stage model against a study's ovitraps: every table that needs no kernel map."""

from dataclasses import dataclass
from functools import partial

import geopandas as gpd
import numpy as np
import pandas as pd

from aedesflow.capacity.labels import CITY
from aedesflow.capacity.ode.model import egg_model
from aedesflow.capacity.ode.population import YEAR, DiesOut, Population, Quantity, around
from aedesflow.capacity.ovitraps.calibration import Halves
from aedesflow.capacity.ovitraps.catches import (
    in_summer,
    warmest_months,
    week_table,
    weekly_catches,
    with_weekly_temperature,
)
from aedesflow.capacity.ovitraps.estimates import fit_capacity, regression, tract_estimates
from aedesflow.capacity.ovitraps.places import clustering_table, map_layers
from aedesflow.capacity.varying import capacity_drivers, compare_capacities
from aedesflow.core.arrays import Floats
from aedesflow.core.messages import Message, note, warn
from aedesflow.errors import UserError
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import Areas

QUANTITIES: dict[str, Quantity] = {"stock": "eggs", "laid": "laid"}
_DISAGREEMENT = 1.5
_SCORES = ["form", "explained", "held_out_mse", "held_out_explained", "best"]


@dataclass(frozen=True)
class OvitrapFit:
    tables: dict[str, pd.DataFrame]
    layers: dict[str, gpd.GeoDataFrame]
    flags: list[Message]  # why the fit may mislead


def fit_ovitraps(
    inspections: pd.DataFrame, weather: pd.DataFrame, areas: Areas, settings: Settings
) -> OvitrapFit:
    """`settings` is the config's `ovitraps`."""
    catches = weekly_catches(inspections, areas.area)
    if not catches["count"].any():
        raise UserError(
            f"None of the {len(inspections):,} ovitrap inspections found an egg, so there is no "
            "capacity to fit and nothing to map. Check that traps.columns.count names the eggs."
        )
    summer = settings.get("summer_months") or warmest_months(weather)
    weeks = week_table(catches, weather, summer)
    starts = weeks["week_start"]
    weather = around(weather, starts)
    if settings["temperature"] == "weekly":
        weather = with_weekly_temperature(weather)

    population: Population | None
    try:
        population = Population(egg_model(settings["model"]), weather)
        curves = {name: population.weekly(what, starts) for name, what in QUANTITIES.items()}
        flags = _cautions(weeks, len(weather), settings["min_weeks"])
    except DiesOut as error:
        population, flags = None, [error.reason]
        curves = dict.fromkeys(QUANTITIES, np.full(len(weeks), np.nan))

    halves = Halves(catches, starts, settings["seed"])
    fits = {
        name: fit_capacity(catches, starts, curve) | halves.validate(curve)
        for name, curve in curves.items()
    }
    chosen = settings["compare_with"]
    per_unit, whole = curves[chosen], fits[chosen]
    weeks["calibration"], weeks["validation"] = halves.series[0]
    weeks["calibrated"] = whole["C_calibration"] * per_unit
    weeks["modelled"] = whole["C"] * per_unit

    scores = pd.DataFrame(columns=_SCORES)
    if population and whole["weeks"] >= settings["min_weeks"]:
        drivers = _drivers(weather, summer, weeks)
        curve = partial(population.weekly, QUANTITIES[chosen], starts)
        scores, forms = compare_capacities(curve, weeks["eggs"].to_numpy(), drivers)
        for form, fit in forms.items():
            daily = pd.Series(fit.scale * fit.shape, index=weather["date"])
            weeks[f"C_{form}"] = daily.reindex(starts + pd.Timedelta(days=3)).to_numpy()
            weeks[f"modelled_{form}"] = fit.scale * fit.per_unit

    min_traps, min_weeks = settings["min_traps"], settings["min_weeks"]
    estimates = tract_estimates(catches, starts, per_unit, min_traps, min_weeks)
    layers = map_layers(catches, halves.half, estimates, areas.shapes)
    summary = pd.DataFrame([{"compared_with": n, "used": n == chosen, **fits[n]} for n in fits])
    _report(flags, summary, estimates)
    everywhere = pd.DataFrame([whole | {"area": CITY}], columns=estimates.columns)
    tables = {
        "catches": catches,
        "weeks": weeks,
        "fit": summary,
        "estimates": pd.concat([everywhere, estimates], ignore_index=True),
        "regression": regression(estimates),
        "clustering": clustering_table(layers, min_weeks, settings["seed"]),
        "scores": scores,
        "problems": areas.problems,
    }
    return OvitrapFit(tables, layers, flags)


def _drivers(weather: pd.DataFrame, summer: list[int], weeks: pd.DataFrame) -> dict[str, Floats]:
    """The forms of capacity to compare. The authors propose one C for each of two seasons."""
    drivers = capacity_drivers(weather)
    if weeks.dropna(subset="eggs")["season"].nunique() == 2:
        drivers["two_seasons"] = in_summer(weather["date"], summer).to_numpy(float)[:, None]
    return drivers


def _cautions(weeks: pd.DataFrame, weather_days: int, min_weeks: int) -> list[Message]:
    observed = weeks.dropna(subset="eggs")
    covered = observed["temperature"].count()
    cautions = []
    if covered < len(observed):
        counts = {"covered": covered, "weeks": len(observed)}
        cautions.append(Message("warning.eggs_without_weather", counts))
    if covered < min_weeks:
        cautions.append(Message("warning.few_egg_weeks", {"weeks": covered}))
    if weather_days < YEAR:
        cautions.append(Message("warning.short_spin_up", {"days": weather_days}))
    return cautions


def _report(flags: list[Message], summary: pd.DataFrame, estimates: pd.DataFrame) -> None:
    for flag in flags:
        warn(Message("warning.of_ovitraps", {"warning": flag}))
    used, other = (summary[summary["used"] == wanted].iloc[0] for wanted in (True, False))
    if used["explained"] < 0:
        rival = {"other": other["compared_with"], "other_explained": other["explained"]}
        warn(Message("warning.c_explains_nothing", {"explained": used["explained"], **rival}))
    if used["C_nb"] > _DISAGREEMENT * used["C"]:
        warn(Message("warning.estimates_disagree", {"C": used["C"], "C_nb": used["C_nb"]}))
    for reason, count in estimates["no_estimate"].value_counts().items():
        note(f"No C for {count} of {len(estimates)} tracts: {reason}.")
