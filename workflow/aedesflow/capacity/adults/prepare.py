"""From a study's inputs to the tables that the capacity fit reads, all by the same areas."""

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from aedesflow.capacity.adults.area_weeks import from_inspections, from_weekly, read_weekly
from aedesflow.capacity.adults.descriptors import read_descriptors, to_rows, with_derived
from aedesflow.capacity.adults.satellite import area_temperatures, read_satellite
from aedesflow.capacity.labels import CITY
from aedesflow.capacity.ode.population import around
from aedesflow.core.messages import Message, kept_warnings, note
from aedesflow.core.names import some
from aedesflow.errors import UserError
from aedesflow.files.sources import Source
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import assign_areas


@dataclass(frozen=True)
class Prepared:
    area_weeks: pd.DataFrame
    descriptors: pd.DataFrame
    temperature: pd.DataFrame
    shapes: gpd.GeoDataFrame | None
    traps: pd.DataFrame  # `trap, latitude, longitude` in the last four weeks
    problems: pd.DataFrame
    flags: list[Message]


def prepare(
    inspections: pd.DataFrame | None,
    weather: pd.DataFrame,
    settings: Settings,
    sources: dict[str, list[Source]],
) -> Prepared:
    """`settings` has `areas, weekly, descriptors, satellite`, and `sources` the files of each."""
    with kept_warnings() as warnings:
        prepared = _prepare(inspections, weather, settings, sources)
    return replace(prepared, flags=prepared.flags + warnings)


def _prepare(
    inspections: pd.DataFrame | None,
    weather: pd.DataFrame,
    settings: Settings,
    sources: dict[str, list[Source]],
) -> Prepared:
    for key in ("weekly", "descriptors", "satellite"):
        if len(sources[key]) > 1:
            paths = some(source["path"] for source in sources[key])
            raise UserError(f"capacity.{key}.file matches several files ({paths}). Name one.")
    if inspections is None:
        rows = read_weekly(sources["weekly"][0], settings["weekly"])
        # With no coordinates, a series is placed by its name, as a trap would be.
        name = rows["name"]
        rows = rows.assign(trap=name, area=name, site=None, latitude=np.nan, longitude=np.nan)
    else:
        rows = inspections
    areas = assign_areas(rows, settings["areas"], sources["areas"])
    rows = rows.assign(area=areas.area)

    descriptors = pd.DataFrame(index=pd.Index([], dtype="str", name="area"))
    if settings["descriptors"]:
        merge = (settings["areas"] or {}).get("merge", {})
        descriptors = read_descriptors(
            sources["descriptors"][0], settings["descriptors"], areas, merge
        )
    given_traps = descriptors.pop("traps") if "traps" in descriptors else pd.Series(dtype=float)
    if inspections is None:
        area_weeks = from_weekly(rows, settings["weekly"]["values"], given_traps)
    else:
        area_weeks = from_inspections(rows)

    weather = around(weather, area_weeks["week_start"])
    temperature = weather[["date", "temperature"]].assign(surface=np.nan)
    temperature.insert(0, "area", CITY)
    if settings["satellite"]:
        surface = read_satellite(sources["satellite"][0], settings["satellite"], areas)
        temperature = area_temperatures(surface, weather, settings["satellite"], areas)
        if lacking := sorted(set(area_weeks["area"]) - set(temperature["area"])):
            note(f"With no satellite images, {some(lacking)} take the city's temperature.")

    latest = rows[rows["week_start"] > rows["week_start"].max() - pd.Timedelta(weeks=4)]
    traps = latest[["trap", "latitude", "longitude"]].dropna()
    traps = traps.drop_duplicates(["latitude", "longitude"])
    unscaled = area_weeks["traps"].isna().all() and settings["weekly"]["values"] == "counts"
    return Prepared(
        area_weeks,
        to_rows(with_derived(descriptors, areas)),
        temperature,
        areas.shapes,
        traps,
        areas.problems,
        [Message("warning.no_scale")] if unscaled else [],
    )
