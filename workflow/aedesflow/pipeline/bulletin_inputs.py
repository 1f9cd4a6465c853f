"""What the bulletin's rule reads, and the settings that it goes by."""

from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.pipeline import inputs
from aedesflow.pipeline.holdings import Holdings
from aedesflow.settings.study import Settings


def files(has: Holdings) -> dict[str, Any]:
    study, branch = has.study, _branch(has)
    folder, kind = study.intake_folder(branch, "traps"), has.facts(branch)["kind"]
    polygons = inputs.area_polygons(study, branch) + (_sites(has) or {}).get("polygons", [])
    found: dict[str, Any] = {
        "inspections": study.path(f"{folder}/inspections.csv"),
        "facts": study.path(f"{folder}/traps.json"),
        "quality": study.path(f"{folder}/quality.json"),
        "carried": study.path(f"private/{folder}/carried.csv"),
        "rounds": study.path(f"private/{folder}/rounds.csv"),
        "given": as_inputs(polygons + _case_sources(has)),
    }
    if study.intake_folder(branch, "weather"):
        found["weather"] = study.intake_file(branch, "weather", "weather.csv")
    if has.treatments and _sites(has):
        found["effects"] = study.path("control/effects.csv")
        found["shown_effects"] = study.path("control/shown_effects.csv")
    other = "eggs" if kind == "adults" else "adults"
    if has.index_branch(other):
        found[other] = study.path(f"decisions/{other}/indices.csv")
    return found


def settings(has: Holdings) -> Settings:
    study, branch = has.study, _branch(has)
    decisions = ("imfa_cuts", "min_traps", "detection_chance")
    return {
        **{key: study.get("decisions", key) for key in decisions},
        **{key: study.get("report", key) for key in ("language", "trap_locations")},
        "title": study.title,
        "simulated": study.simulated,
        "species": study.traps(branch)["species"],
        "carry": study.traps(branch).get("carry", []),
        "areas": study.areas(branch),
        "area_polygons": inputs.area_polygons(study, branch),
        "sites": _sites(has),
        "cases": _case_sources(has),
        "case_columns": study.get("cases", "columns"),
        "archive": study.path("bulletins"),
    }


def _branch(has: Holdings) -> str:
    if has.bulletin_branch is None:
        raise UserError(f"The study {has.study.name} has no trap exports. Set traps.files.")
    return has.bulletin_branch


def _sites(has: Holdings) -> Settings | None:
    """How the outlook groups these traps, if it is made from them."""
    if has.bulletin_branch != "occupancy" or not has.site_weeks:
        return None
    study = has.study
    polygons, city = inputs.site_polygons(study), inputs.city_limits(study)
    return {"settings": study.sites, "polygons": polygons, "city": city}


def _case_sources(has: Holdings) -> list[Source]:
    return resolve(has.study.get("cases", "files"), has.study.name)
