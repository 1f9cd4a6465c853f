"""The city and its areas, each with its catches, its weather and its model."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.trapping import Trapping, trap_indices
from aedesflow.capacity.labels import CITY
from aedesflow.core.arrays import Floats
from aedesflow.core.weeks import DAY, as_days
from aedesflow.numerics.loess import loess
from aedesflow.settings.study import Settings


@dataclass
class Area:
    """One area's rows of `area_weeks` that its weather covers, and the capacity settings."""

    name: str
    rows: pd.DataFrame
    weather: pd.DataFrame
    households: float
    settings: Settings

    @cached_property
    def weeks(self) -> Any:
        return as_days(self.rows["week_start"])

    @cached_property
    def observed(self) -> Floats:
        return np.asarray(self.rows["index"], dtype=float)

    @cached_property
    def smoothed(self) -> Floats:
        return loess(self.weeks.astype(np.int64), self.observed, **self.settings["loess"])

    @cached_property
    def traps(self) -> float:
        return float(self.rows["traps"].mean())

    @property
    def has_enough_weeks(self) -> bool:
        return bool(len(self.rows) >= self.settings["min_weeks"])

    @property
    def has_households(self) -> bool:
        return self.households > 0 and self.traps > 0

    @cached_property
    def reference(self) -> Trapping:
        return Trapping(self.settings["model"], self.weather, **self.settings["reference"])

    @cached_property
    def own(self) -> Trapping:
        density = self.traps / self.households
        return Trapping(self.settings["model"], self.weather, self.households, density)


def split_areas(
    area_weeks: pd.DataFrame,
    temperature: pd.DataFrame,
    descriptors: pd.DataFrame,
    settings: Settings,
) -> list[Area]:
    """The city, then each area. The city's households are those of the areas that have traps."""
    weather = dict(list(temperature.groupby("area")))
    days = as_days(weather[CITY]["date"])
    starts = as_days(area_weeks["week_start"])
    covered = (starts >= days[0]) & (starts + 6 * DAY <= days[-1])
    households = descriptors[descriptors["descriptor"] == "households"].set_index("area")["value"]
    names = area_weeks["area"].unique()
    households = households.reindex(names[names != CITY]).astype(float)
    households[CITY] = households.sum(skipna=False, min_count=1)
    rows = dict(list(area_weeks[covered].groupby("area")))
    return [
        Area(
            name,
            rows.get(name, area_weeks[:0]),
            weather.get(name, weather[CITY]),
            households[name],
            settings,
        )
        for name in names
    ]


def model_indices(
    areas: list[Area], weeks: Any, own: bool = False, shape: Floats | None = None
) -> dict[str, Floats]:
    """The index per unit K in `weeks` of each area whose population persists, solved together.

    The areas have the reference's households and traps, or with `own` theirs.
    """
    if not areas:
        return {}
    settings, dates = areas[0].settings, areas[0].weather["date"]
    households = settings["reference"]["households"]
    density = settings["reference"]["traps_per_household"]
    if own:
        households = np.array([area.households for area in areas])
        density = np.array([area.traps for area in areas]) / households
    celsius = np.array([area.weather["temperature"] for area in areas], dtype=float)
    indices = trap_indices(settings["model"], dates, celsius, households, density, weeks, shape)
    pairs = zip(areas, indices, strict=True)
    return {area.name: index for area, index in pairs if np.isfinite(index).any()}


def all_weeks(areas: list[Area]) -> Any:
    return np.unique(np.concatenate([area.weeks for area in areas]))
