"""The tables by area that Lana 2018's branch reads, with only the columns that it used."""

from dataclasses import replace

import numpy as np
import pandas as pd

from aedesflow.capacity.adults.area_weeks import read_weekly
from aedesflow.capacity.adults.descriptors import read_descriptors
from aedesflow.capacity.adults.satellite import read_satellite
from aedesflow.core.names import name_key
from aedesflow.report.deposit.data import Data
from aedesflow.report.deposit.traps import inspections_of, unmerged_areas
from aedesflow.settings.study import Settings
from aedesflow.sites.areas import Areas
from aedesflow.sites.places import spellings

_ROLES = ("households", "population", "km2", "traps")


def adult_tables(data: Data) -> Settings:
    """The settings `weekly`, `descriptors` and `satellite`, as far as the study has them."""
    plan, tables = data.plan, {}
    given = plan.study.get("capacity")
    if not any(map(given.get, ("weekly", "descriptors", "satellite"))):
        return {}
    if weekly := given.get("weekly"):
        rows = read_weekly(plan.sources["capacity.weekly.file"][0], weekly)
        rows = rows.rename(columns={"week_start": "date", "name": "area"})
        table = rows.dropna(axis="columns", how="all")
        about = f"each area's weekly {weekly['values']}"
        tables["weekly"] = _added(data, "weekly", table, about) | {"values": weekly["values"]}
        rows = rows.assign(trap=rows["area"], site=None, latitude=np.nan, longitude=np.nan)
        rows = rows.assign(week_start=rows["date"])
    else:
        rows = inspections_of(plan, "capacity")
    areas = unmerged_areas(plan, "capacity", rows)
    # A table may have a row for a group of merged areas, in place of its parts.
    groups = pd.Series(list(plan.study.areas("capacity").get("merge", {})), dtype="str")
    areas = replace(areas, known=spellings(groups) | dict(areas.known))
    if given.get("descriptors"):
        tables["descriptors"] = _descriptors(data, given["descriptors"], areas)
    if satellite := given.get("satellite"):
        source = plan.sources["capacity.satellite.file"][0]
        images = read_satellite(source, satellite | {"max_gap_days": 0}, areas)
        table = images.rename_axis("date").stack().dropna().reset_index(name="value")
        about = "each area's surface temperature in °C, on the days of the images"
        tables["satellite"] = satellite | _added(data, "satellite", table, about)
    return tables


def _descriptors(data: Data, given: Settings, areas: Areas) -> Settings:
    table = read_descriptors(data.plan.sources["capacity.descriptors.file"][0], given, areas, {})
    further = {name_key(name): name for name in table if name not in _ROLES}
    names = "area name" if "area" in further else "area"
    rows = table.rename_axis(names).reset_index()
    labels = given.get("labels", {})
    return _added(data, "descriptors", rows, "what is known of each area") | {
        "columns": {"area": names} | {role: role for role in _ROLES if role in table},
        "use": list(further.values()),
        "totals": [name for name in given["totals"] if name_key(name) in further],
        "labels": {name: label for name, label in labels.items() if name_key(name) in further},
    }


def _added(data: Data, name: str, table: pd.DataFrame, about: str) -> Settings:
    entry = data.add_table(f"capacity/{name}.csv", table, about, f"capacity.{name}.file")
    return {"file": entry, "columns": {column: column for column in table}}
