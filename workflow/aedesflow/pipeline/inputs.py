"""The inputs and parameters of rules, where they depend on how a study is set up."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, as_inputs, download_name, resolve
from aedesflow.pipeline.holdings import Holdings
from aedesflow.settings.declaration import PUBLISHED, Declaration, declare, run_lengths
from aedesflow.settings.study import Settings, Study

_CAPACITY_TABLES = ("weekly", "descriptors", "satellite")


def download_entries(study: Study, name: str) -> list[Settings]:
    return [
        {key: entry[key] for key in ("url", "sha256", "expect") if key in entry}
        for entry in study.entries("url")
        if download_name(entry["url"]) == name
    ]


def intake_sources(study: Study, folder: str, kind: str) -> list[Source]:
    return resolve(study.reader(folder, kind)["files"], study.name)


def area_polygons(study: Study, branch: str = "occupancy") -> list[Source]:
    return resolve(study.areas(branch).get("polygons"), study.name)


# Sites


def site_polygons(study: Study) -> list[Source]:
    return resolve(study.get("sites", "polygons"), study.name)


def ready_made(study: Study) -> list[Source]:
    """The table of site-weeks or the R workspace, where the study starts from one."""
    if not study.starts_from_site_weeks:
        return []
    return resolve(study.traps("occupancy")[str(study.way_in)], study.name)


def city_limits(study: Study) -> dict[str, Any] | None:
    """The areas' polygons, where sites may be squares and so have no limits of their own."""
    believed = "places" in study.traps("occupancy").get("keep_odd", [])
    named = site_polygons(study) or study.get("sites", "column")
    if believed or named or study.way_in != "files" or not area_polygons(study):
        return None
    return {"polygons": area_polygons(study), "id": study.areas("occupancy").get("id")}


def site_weeks(study: Study) -> dict[str, Any]:
    inputs: dict[str, Any] = {"given": as_inputs(ready_made(study) + site_polygons(study))}
    if study.way_in == "files":
        inputs["inspections"] = study.intake_file("occupancy", "traps", "inspections.csv")
    if city := city_limits(study):
        inputs["city"] = as_inputs(city["polygons"])
    return inputs


# Occupancy


def declaration(study: Study, model: str) -> Declaration:
    return declare(model, study.get("occupancy"))


def covariate_sources(study: Study) -> list[Source]:
    return resolve(study.get("occupancy", "covariates", "files"), study.name)


def covariate_polygons(study: Study) -> list[Source]:
    """Only a user's table can be joined by area."""
    return area_polygons(study) if covariate_sources(study) else []


def covariates(study: Study, model: str) -> dict[str, Any]:
    names = set(declaration(study, model).covariates)
    given = as_inputs(covariate_sources(study) + covariate_polygons(study))
    inputs: dict[str, Any] = {"given": given}
    if study.intake_folder("occupancy", "weather"):
        if names & {"temperature", "rain"}:
            inputs["weather"] = study.intake_file("occupancy", "weather", "weather.csv")
        if "adults" in names:
            inputs["adults"] = study.path("capacity/adults.csv")
    return inputs


def nuts_settings(study: Study) -> Settings:
    occupancy = study.get("occupancy")
    return {**run_lengths(occupancy, "nuts"), "target_accept": occupancy["target_accept"]}


def jags_settings(study: Study) -> Settings:
    """Without the number of chains, so that one more chain reruns none of the others."""
    lengths = run_lengths(study.get("occupancy"), "jags")
    del lengths["chains"]
    return {**lengths, **study.get("occupancy", "jags")}


def jags_chains(study: Study, model: str) -> list[str]:
    chains = run_lengths(study.get("occupancy"), "jags")["chains"]
    return [study.path(f"occupancy/{model}/chains/{n}.nc") for n in range(1, chains + 1)]


def jags_minutes_per_mb(study: Study) -> float:
    """A generous run time for each MB of site_weeks.csv: a second an iteration."""
    settings = jags_settings(study)
    return float(settings["warmup"] + settings["draws"] * settings["thin"]) / 60


def published_models(study: Study) -> list[str]:
    return [model for model in study.models if model in PUBLISHED]


def simulated_truth(study: Study) -> str | list[str]:
    """The truth behind the occupancy branch's traps, if they are the simulator's."""
    files = Study(study.name, {"traps": study.traps("occupancy")}).entries("simulated")
    simulated = any(str(file["simulated"]).startswith("occupancy/") for file in files)
    return study.path("simulated/occupancy/truth.json") if simulated else []


def relation_to_mores(study: Study) -> str:
    if simulated_truth(study):
        return "recovery from simulation"
    same_city = study.get("occupancy", "checks", "same_city")
    return "other years of the same city" if same_city else "another city"


# Capacity


def capacity_tables(study: Study) -> Settings:
    """The settings that shape the branch's input tables."""
    tables = {key: study.get("capacity", key) for key in _CAPACITY_TABLES}
    return {"areas": study.areas("capacity")} | tables


def capacity_sources(study: Study) -> dict[str, list[Source]]:
    tables = {key: study.get("capacity", key, "file") for key in _CAPACITY_TABLES}
    sources = {key: resolve(file, study.name) for key, file in tables.items()}
    return {"areas": area_polygons(study, "capacity")} | sources


def capacity(study: Study) -> dict[str, Any]:
    given = [path for sources in capacity_sources(study).values() for path in as_inputs(sources)]
    inputs: dict[str, Any] = {"given": given}
    if not study.get("capacity", "weekly"):
        inputs["inspections"] = study.intake_file("capacity", "traps", "inspections.csv")
    return inputs


def capacity_facts(study: Study) -> list[str]:
    """What intake found in the adult traps, unless the catches came as a weekly table."""
    weekly = study.get("capacity", "weekly")
    return [] if weekly else [study.intake_file("capacity", "traps", "traps.json")]


def what_is_caught(facts_files: Iterable[str]) -> str:
    found = [json.loads(Path(path).read_bytes()) for path in facts_files]
    return "females" if any(facts["only_females"] for facts in found) else "adults"


# Catch


def backtest(study: Study) -> dict[str, Any]:
    inputs: dict[str, Any] = {"site_weeks": study.path("occupancy/site_weeks.csv")}
    if not study.starts_from_site_weeks:
        inputs = {
            "inspections": study.intake_file("occupancy", "traps", "inspections.csv"),
            "given": as_inputs(area_polygons(study) + site_polygons(study)),
        }
    if study.intake_folder("occupancy", "weather"):
        inputs["weather"] = study.intake_file("occupancy", "weather", "weather.csv")
    return inputs


# Decisions


def index_branch(has: Holdings, kind: str) -> str:
    branch = has.index_branch(kind)
    if branch is None:
        raise UserError(f"The study {has.study.name} has no traps that count {kind}.")
    return branch


def indices(has: Holdings, kind: str) -> dict[str, Any]:
    study, branch = has.study, index_branch(has, kind)
    if branch == "occupancy" and study.starts_from_site_weeks:
        return {"site_weeks": study.path("occupancy/site_weeks.csv")}
    return {
        "inspections": study.intake_file(branch, "traps", "inspections.csv"),
        "given": as_inputs(area_polygons(study, branch)),
    }


def adult_index_facts(has: Holdings) -> list[str]:
    """What intake found in the traps behind the IMFA, unless they came as site-weeks."""
    if "inspections" not in indices(has, "adults"):
        return []
    return [has.study.intake_file(index_branch(has, "adults"), "traps", "traps.json")]


def deciding_fit(study: Study) -> dict[str, str]:
    """The posterior that advice rests on, and its warnings; nothing where there is no model."""
    model = study.deciding_model
    names = {"posterior": "posterior.nc", "flags": "warnings.json"} if model else {}
    return {key: study.path(f"occupancy/{model}/{name}") for key, name in names.items()}


def outlook(study: Study) -> dict[str, Any]:
    """The forecasts start from what their backtest does."""
    inputs = {name: files for name, files in backtest(study).items() if name != "site_weeks"}
    if not study.starts_from_site_weeks:
        inputs["facts"] = study.intake_file("occupancy", "traps", "traps.json")
    return inputs
