"""The study that a deposit runs: the original's settings, on tables of only what was used.

Users' files never go in as they came. Each is read as the workflow reads it, and written anew.
"""

import copy
import logging
from collections.abc import Iterator
from contextlib import contextmanager

import pandas as pd

from aedesflow.core.messages import LOGGER, Message, warn
from aedesflow.core.names import name_key
from aedesflow.files.polygons import read_polygons
from aedesflow.files.tables.table_files import read_table
from aedesflow.intake.cases import read_cases
from aedesflow.intake.treatments.reading import read_treatments
from aedesflow.intake.weather.station import read_station
from aedesflow.occupancy.model.covariates import join_columns
from aedesflow.report.deposit.capacity import adult_tables
from aedesflow.report.deposit.data import Data
from aedesflow.report.deposit.traps import POSITION, areas_of, traps_of, withholds_positions
from aedesflow.settings.formula import identifier
from aedesflow.settings.study import BRANCHES, SMALLEST_PUBLIC_HECTARES, Settings

# Blocks that name files or their columns. Each is written anew where it is needed.
_OF_FILES = ("traps", "weather", "areas", "sites", "treatments", "cases", "simulate")
_OF_BRANCH = ("traps", "weather", "areas", "weekly", "satellite", "descriptors")
_WEATHER_KEYS = ("holds", "first_day", "last_day", "max_gap_days", "long_gaps")


def deposited_study(data: Data) -> Settings:
    """Adds the data files, and gives the content of study.yaml."""
    plan = data.plan
    config = {k: copy.deepcopy(v) for k, v in plan.settings.items() if k not in _OF_FILES}
    config["simulated"] = plan.study.simulated
    for branch in BRANCHES:
        config[branch] = {k: v for k, v in config[branch].items() if k not in _OF_BRANCH}
    config["occupancy"]["covariates"]["files"] = []
    with _quietly():
        if "occupancy" in plan.branches:
            _add_occupancy(data, config)
        for branch in ("capacity", "ovitraps"):
            if branch in plan.branches:
                config[branch]["areas"] = areas_of(data, branch)
                if (weather := _weather(data, branch)) != config.get("weather"):
                    config[branch]["weather"] = weather
                if branch == "ovitraps" or not plan.study.get("capacity", "weekly"):
                    config[branch]["traps"] = traps_of(data, branch)
        if "capacity" in plan.branches:
            config["capacity"] |= adult_tables(data)
        _add_treatments(data, config)
        _add_cases(data, config)
    if "occupancy" in plan.branches:
        _warn_of_small_sites(plan.json("occupancy/sites.geojson")["features"])
    return config


def _add_occupancy(data: Data, config: Settings) -> None:
    plan, study, occupancy = data.plan, data.plan.study, config["occupancy"]
    origin = f"{plan.key('occupancy', 'traps')}.{study.way_in}"
    site_weeks = data.add(
        "site_weeks.csv",
        plan.path("occupancy/site_weeks.csv").read_bytes(),
        "a row per inspected site and week: traps inspected, traps positive, and the count "
        "caught; tau is the fraction of the year",
        origin,
    )
    sites = {"max_site_weeks": study.get("sites", "max_site_weeks")}
    if plan.json("occupancy/sites.geojson")["features"]:
        content = plan.path("occupancy/sites.geojson").read_bytes()
        shapes = data.add("sites.geojson", content, "the sites' outlines", "sites.polygons")
        sites |= {"polygons": shapes, "id": "site"}
    if study.starts_from_site_weeks or withholds_positions(plan, "occupancy"):
        config |= {"traps": {"site_weeks": site_weeks}, "sites": sites}
    else:
        occupancy["traps"], config["sites"] = traps_of(data, "occupancy"), _site_rules(data)
        item = data.items["site_weeks.csv"]
        made = f"{item.description}. It is made from the inspections, and not read"
        data.items["site_weeks.csv"] = item._replace(description=made)
    # An R workspace brings the offset of its fit checks with it.
    if offset := plan.json("occupancy/design.json")["offset"]:
        occupancy["checks"].setdefault("offset", offset)
    if study.intake_folder("occupancy", "weather"):
        config["weather"] = _weather(data, "occupancy")
    config["areas"] = areas_of(data, "occupancy")
    occupancy["covariates"]["files"] = list(_covariates(data))


def _site_rules(data: Data) -> Settings:
    """`sites` as the study has it, for traps that are to be grouped again."""
    sites = data.plan.study.sites
    if sources := data.plan.sources.get("sites.polygons"):
        cover = {"cover": sites["land_cover"]} if "land_cover" in sites else {}
        shapes = read_polygons(sources, sites.get("id"), "sites", cover)
        about = "the polygons from which sites are made"
        entry = data.add_shapes("site_polygons.geojson", shapes, about, "sites.polygons")
        sites |= {"polygons": entry, "id": "name"} | ({"land_cover": "cover"} if cover else {})
    return sites


def _weather(data: Data, branch: str) -> Settings:
    key = data.plan.key(branch, "weather")
    if key not in data.stations:
        data.stations[key] = _station(data, branch, key)
    # A copy, or YAML would write the second use as an alias of the first.
    return copy.deepcopy(data.stations[key])


def _station(data: Data, branch: str, key: str) -> Settings:
    given = data.plan.study.get(*key.split("."))
    days = read_station(data.plan.sources[f"{key}.files"], given).rename_axis("date").reset_index()
    entry = data.add_table(
        f"{branch}/weather.csv" if "." in key else "weather.csv",
        days.dropna(axis="columns", how="all"),
        "each day's mean temperature in °C and any rain in mm, with gaps as measured",
        f"{key}.files",
    )
    return {"files": entry} | {name: given[name] for name in _WEATHER_KEYS if name in given}


def _covariates(data: Data) -> Iterator[Settings]:
    key, wanted = "occupancy.covariates.files", set(map(name_key, data.plan.covariates))
    for number, source in enumerate(data.plan.sources.get(key, []) if wanted else [], start=1):
        table = read_table(source)
        if used := [name for name in table.columns if name_key(identifier(name)) in wanted]:
            place, date = join_columns(table)
            columns = {place: table.text(place)} if place else {}
            if date:
                columns[date] = table.dates(date)
            for name in used:
                numbers, missing = table.numbers(name), table.missing(name)
                is_numeric = (numbers.notna() | missing).all()
                columns[name] = numbers if is_numeric else table.text(name).mask(missing)
            about = "covariates that the models name"
            entry = data.add_table(f"covariates/{number}.csv", pd.DataFrame(columns), about, key)
            del entry["decimal"]
            yield entry


def _add_treatments(data: Data, config: Settings) -> None:
    plan = data.plan
    if not (sources := plan.sources.get("treatments.files")):
        return
    rows = read_treatments(sources, plan.study.get("treatments", "columns"))
    rows = rows.drop(columns=["file", "row"]).rename(columns={"start": "date", "end": "end_date"})
    if not plan.study.get("deposit", "trap_locations"):
        # A treated circle is drawn round a trap or a patient's home.
        rows = rows.drop(columns=POSITION)
    if withholds_positions(plan, "occupancy"):
        rows = rows.drop(columns="trap")
    elif "latitude" not in rows:
        rows = rows.dropna(subset=["area", "trap"], how="all")
    rows = rows.dropna(axis="columns", how="all")
    if len(rows):
        entry = data.add_table("treatments.csv", rows, "what was done when", "treatments.files")
        if not withholds_positions(plan, "occupancy"):
            config["treatments"] = {"files": entry}


def _add_cases(data: Data, config: Settings) -> None:
    if sources := data.plan.sources.get("cases.files"):
        weeks = read_cases(sources, data.plan.study.get("cases", "columns"))
        table = weeks.drop(columns="incomplete").rename(columns={"estimate": "casos_est"})
        about = "dengue cases by week; casos_est is InfoDengue's estimate, where that is higher"
        table = table.dropna(axis="columns", how="all")
        config["cases"] = {"files": data.add_table("cases.csv", table, about, "cases.files")}


def _warn_of_small_sites(features: list[Settings]) -> None:
    sizes = [feature["properties"]["hectares"] for feature in features]
    if small := sum(size < SMALLEST_PUBLIC_HECTARES for size in sizes):
        warn(Message("warning.small_sites", {"hectares": SMALLEST_PUBLIC_HECTARES, "sites": small}))


@contextmanager
def _quietly() -> Iterator[None]:
    """The jobs that first read these files have said all there is to say of them."""
    level = LOGGER.level
    LOGGER.setLevel(logging.ERROR)
    try:
        yield
    finally:
        LOGGER.setLevel(level)
