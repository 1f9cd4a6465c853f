"""Where a study's site-weeks come from, and what is built with them."""

import datetime
from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.pipeline.planning import Exhibit, Facts
from aedesflow.settings.study import Settings, Study

_WAYS_IN = ("files", "site_weeks", "rdata")
_COLUMNS = ("site", "area", "trap")
_OUTPUTS = ("site_weeks.csv", "sites.geojson", "traps.csv", "problems.csv", "design.json")


def way_in(study: Study) -> str | None:
    """Which of `files`, `site_weeks` and `rdata` the occupancy branch starts from, if any."""
    return next((key for key in _WAYS_IN if _traps(study).get(key)), None)


def has_site_weeks(study: Study, facts: Facts) -> bool:
    """Whether there is anything to make sites of."""
    if way_in(study) != "files":
        return way_in(study) is not None
    found = facts("occupancy", "traps") or {}
    keys = ("has_site", "has_coordinates", "has_area", "has_trap_ids")
    return any(found.get(key) for key in keys)


def has_shapes(study: Study, facts: Facts) -> bool:
    """Whether occupancy/sites.geojson will have features."""
    if study.get("sites", "polygons"):
        return way_in(study) is not None
    if way_in(study) != "files" or study.get("sites", "column"):
        return False
    found = facts("occupancy", "traps") or {}
    on_grid = study.get("sites", "grid_metres") or not found.get("has_site")
    return bool(on_grid and found.get("has_coordinates"))


def files(study: Study) -> list[str]:
    return [study.path(f"occupancy/{name}") for name in _OUTPUTS]


def site_map(study: Study, facts: Facts) -> Exhibit | None:
    """The map of sites and traps; None with neither shapes nor coordinates."""
    found = facts("occupancy", "traps") if way_in(study) == "files" else None
    located = bool(found and found.get("has_coordinates"))
    if not (located or has_shapes(study, facts)):
        return None
    inputs: dict[str, str | list[str]] = {
        "sites": study.path("occupancy/sites.geojson"),
        "unsampled": study.path("occupancy/unsampled_sites.geojson"),
        "traps": study.path("occupancy/traps.csv"),
    }
    if study.get("areas", "polygons"):
        inputs["areas"] = study.path("occupancy/area_outlines.geojson")
    caption = "The trap network."
    caption += " Shaded sites were sampled in at least one week." * has_shapes(study, facts)
    caption += " A dot marks each place where a trap was inspected." * located
    return Exhibit("site_map", caption, inputs)


def ready_made(study: Study) -> list[Source]:
    """The table of site-weeks or the R workspace, where the study starts from one."""
    way = way_in(study)
    return [] if way in (None, "files") else resolve(_traps(study)[str(way)], study.name)


def polygons(study: Study, block: str) -> list[Source]:
    return resolve(study.get(block, "polygons"), study.name)


def site_week_inputs(study: Study) -> dict[str, Any]:
    inputs: dict[str, Any] = {"given": as_inputs(ready_made(study) + polygons(study, "sites"))}
    if way_in(study) == "files":
        inputs["inspections"] = study.intake_file("occupancy", "traps", "inspections.csv")
    return inputs


def site_settings(study: Study) -> Settings:
    """`sites`, with a `column` that is given by the export's own name put in intake's words."""
    settings: Settings = dict(study.get("sites"))
    mapped = _traps(study).get("columns", {})
    if settings.get("column") not in (None, *_COLUMNS):
        same = (name for name in _COLUMNS if mapped.get(name) == settings["column"])
        settings["column"] = next(same, settings["column"])
    return settings


def check(study: Study) -> None:
    """Refuse keys of `sites`, `areas` and `simulate.occupancy` that don't go together."""
    ways = [f"traps.{key}" for key in _WAYS_IN if _traps(study).get(key)]
    if len(ways) > 1:
        raise UserError(f"{' and '.join(ways)} exclude each other. Keep one.")
    _check_sites(site_settings(study), ways[0] if way_in(study) not in (None, "files") else None)
    if study.get("areas", "id") and not study.get("areas", "polygons"):
        raise UserError("areas.id needs areas.polygons. Add it, or remove areas.id.")
    _check_city(study.get("simulate", "occupancy"))
    if isinstance(rdata := _traps(study).get("rdata"), dict) and "first_week" in rdata:
        _check_date(rdata["first_week"], "traps.rdata.first_week")


def _traps(study: Study) -> Settings:
    return study.get("occupancy", "traps") or study.get("traps") or {}


def _check_sites(sites: Settings, ready_made_key: str | None) -> None:
    for key, other in (
        ("grid_metres", "polygons"),
        ("grid_metres", "column"),
        ("target_hectares", "column"),
    ):
        if key in sites and other in sites:
            raise UserError(f"sites.{key} and sites.{other} exclude each other. Keep one.")
    for key, needed in (
        ("id", "polygons"),
        ("target_hectares", "polygons"),
        ("land_cover", "target_hectares"),
    ):
        if key in sites and needed not in sites:
            raise UserError(f"sites.{key} needs sites.{needed}. Add it, or remove sites.{key}.")
    if ready_made_key and "grid_metres" in sites:
        raise UserError(f"{ready_made_key} has its sites already. Remove sites.grid_metres.")
    if sites.get("column") not in (None, *_COLUMNS):
        raise UserError(
            f"sites.column must be site, area or trap. To use the export's {sites['column']!r}, "
            f"set traps.columns.site to {sites['column']!r} and sites.column to site."
        )


def _check_city(city: Settings) -> None:
    key = "simulate.occupancy"
    _check_date(city["first_week"], f"{key}.first_week")
    if city["traps_per_site"] > city["max_traps"]:
        raise UserError(f"{key}.traps_per_site is above {key}.max_traps. Change one of them.")
    if city["sites"] * city["weeks"] * city["traps_per_site"] > 3e7:
        raise UserError(f"{key} asks for over 30 million inspections. Lower its sites or weeks.")
    for name in ("p",) if city["model"] == "II" else ("mu_p", "sd_logit_p"):
        if name in city["parameters"]:
            raise UserError(
                f"{key}.parameters.{name} is no parameter of Model {city['model']}. Remove it, or "
                f"change {key}.model."
            )


def _check_date(text: str, key: str) -> None:
    try:
        datetime.date.fromisoformat(text)
    except ValueError:
        raise UserError(f"{key}: {text} is no date. Write it as 2012-09-23.") from None
