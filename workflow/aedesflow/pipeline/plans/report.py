"""What the report target builds, and what goes on the page, in the deposit and in notebooks."""

from collections.abc import Iterator
from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.pipeline import planning
from aedesflow.pipeline.planning import Exhibit, Facts, Kind, Plan
from aedesflow.pipeline.plans import fit_plan, intake
from aedesflow.pipeline.plans.decisions import index_branch
from aedesflow.pipeline.plans.ovitraps import tract_polygons
from aedesflow.settings.study import Settings, Study

_SHOWN = ("intake", "decisions", "occupancy", "capacity", "ovitraps")
# Files that hold the traps' places, or surfaces that peak at them.
_LOCATING = ("/traps.csv", ".gpkg", ".tif")
_FILE_KEYS = ("files", "file", "polygons", "site_weeks", "rdata")
# Mappings whose keys are users' own words, or names of columns.
_FREE_KEYS = ("columns", "merge", "definitions", "labels")


def plan(study: Study, facts: Facts) -> Plan:
    decisions = planning.plan("decisions", study, facts)
    files = [study.path("report.html"), *decisions.paths()]
    if fitted_models(study, facts):
        files.append(study.path("deposit.zip"))
    return Plan(study, files, left_out=decisions.left_out)


def fitted_models(study: Study, facts: Facts) -> list[str]:
    has_fits = planning.plan("occupancy", study, facts).files
    return list(study.get("occupancy", "models")) if has_fits else []


def contents(study: Study, facts: Facts) -> Settings:
    """All that the page is made from. It reads no file that `files` does not list."""
    plans = {target: planning.plan(target, study, facts) for target in _SHOWN}
    files = [path for planned in plans.values() for path in planned.files]
    shows_traps = study.get("report", "trap_locations")
    exhibits, withheld = [], []
    for target, kind, name, exhibit in _exhibits(plans):
        if kind == "figures" and not shows_traps and _locates_traps(study, exhibit):
            withheld.append(name)
            continue
        inputs = {key: value for key, value in exhibit.inputs.items() if key != "flags"}
        files += [study.path(f"{kind}/{name}.{'png' if kind == 'figures' else 'csv'}")]
        files += _paths(exhibit)
        exhibits.append(
            {"target": target, "kind": kind, "name": name, "inputs": inputs}
            | exhibit.as_params(kind)
        )
    if study.path("decisions/outlook.csv") in files:
        files += [study.path(f"occupancy/{name}") for name in ("sites.geojson", "design.json")]
        if study.get("areas", "polygons"):
            files.append(study.path("occupancy/area_outlines.geojson"))
    weather = {
        branch: f"{study.intake_folder(branch, 'weather')}/weather.json"
        for branch in ("capacity", "ovitraps")
        if plans[branch].files
    }
    files += map(study.path, weather.values())
    if not shows_traps:
        files = [path for path in files if "/decisions/private/" not in path]
    return {
        "study": study.name,
        "settings": _own_settings(study),
        "files": list(dict.fromkeys(files)),
        "models": fitted_models(study, facts),
        "intake_folders": intake.folders(study, "traps"),
        "section_folders": _section_folders(study, facts),
        "weather_facts": weather,
        "exhibits": exhibits,
        "withheld": withheld,
        "left_out": [line for planned in plans.values() for line in planned.left_out],
        "sources": list(_sources(study.settings, study.name)),
    }


def deposit_sources(study: Study) -> dict[str, list[Source]]:
    """The users' own files behind the covariates of the fitted models."""
    if not _covariates(study):
        return {"covariates": [], "areas": []}
    return {"covariates": fit_plan.covariate_sources(study), "areas": fit_plan.area_sources(study)}


def deposit_inputs(study: Study) -> dict[str, Any]:
    models = study.get("occupancy", "models")
    inputs: dict[str, Any] = {
        "summaries": [study.path(f"occupancy/{model}/summary.csv") for model in models],
        "given": [path for files in deposit_sources(study).values() for path in as_inputs(files)],
    }
    from_weather = _covariates(study) & {"temperature", "rain", "adults"}
    if from_weather and study.intake_folder("occupancy", "weather"):
        inputs["weather"] = study.intake_file("occupancy", "weather", "weather.csv")
    return inputs


def deposit_settings(study: Study) -> Settings:
    """The settings that shape the fits, apart from those that lead to the site-weeks."""
    own = study.get("occupancy").items()
    settings = {"occupancy": {key: value for key, value in own if key not in ("traps", "weather")}}
    if deposit_sources(study)["areas"]:
        settings["areas"] = study.get("areas")
    if "adults" in _covariates(study):
        settings["capacity"] = {key: study.get("capacity", key) for key in ("model", "reference")}
    return settings


def notebook_files(study: Study, facts: Facts) -> dict[str, list[str]]:
    """The notebooks that a study has results for, and the files that each may read."""

    def results(*targets: str) -> list[str]:
        return [path for name in targets for path in planning.plan(name, study, facts).paths()]

    occupancy = results("occupancy")
    found = {
        "mores2020": occupancy,
        "lana": results("capacity", "ovitraps"),
        "posterior": [path for path in occupancy if path.endswith("/posterior.nc")],
    }
    return {name: files for name, files in found.items() if files}


def notebook_inputs(study: Study, facts: Facts, name: str) -> list[str]:
    found = notebook_files(study, facts)
    if name not in found:
        raise UserError(
            f"The study {study.name} has no results for the notebook {name}. The target "
            "notebooks builds those that it has."
        )
    return found[name]


def notebook_parameters(study: Study, facts: Facts, name: str) -> Settings:
    """What replaces the notebook's cell of parameters."""
    parameters: Settings = {"results": study.path("")}
    if name == "lana":
        planned = (planning.plan(target, study, facts) for target in ("capacity", "ovitraps"))
        return parameters | {"figures": [name for each in planned for name in each.figures]}
    return parameters | {"models": study.get("occupancy", "models")}


def _section_folders(study: Study, facts: Facts) -> dict[str, str]:
    branches = {kind: index_branch(study, facts, kind) for kind in ("adults", "eggs")}
    branches |= dict.fromkeys(("where", "when", "traps"), "occupancy")
    branches |= {"capacity": "capacity", "ovitraps": "ovitraps"}
    if study.get("capacity", "weekly"):
        del branches["capacity"]
    folders = {
        section: branch and study.intake_folder(branch, "traps")
        for section, branch in branches.items()
    }
    read = intake.folders(study, "traps")
    return {section: folder for section, folder in folders.items() if folder and folder in read}


def _exhibits(plans: dict[str, Plan]) -> Iterator[tuple[str, Kind, str, Exhibit]]:
    kinds: tuple[Kind, ...] = ("figures", "tables")
    for target, planned in plans.items():
        for kind in kinds:
            for name, exhibit in getattr(planned, kind).items():
                # The thesis's figures repeat the paper's panels for Model I.
                if not name.startswith("mores2019"):
                    yield target, kind, name, exhibit


def _locates_traps(study: Study, exhibit: Exhibit) -> bool:
    # This one draws outlines alone, if it has them; else discs among each tract's traps.
    if exhibit.module == "ovitrap_tracts" and tract_polygons(study):
        return False
    return any(path.endswith(_LOCATING) for path in _paths(exhibit))


def _paths(exhibit: Exhibit) -> list[str]:
    lists = ([value] if isinstance(value, str) else value for value in exhibit.inputs.values())
    return [path for paths in lists for path in paths]


def _own_settings(study: Study) -> Settings:
    """Without those that change nothing on the page."""
    unused = ["mirror", "compare"] + ([] if any(study.entries("simulated")) else ["simulate"])
    return {key: value for key, value in study.settings.items() if key not in unused}


def _sources(settings: Settings, study: str) -> Iterator[Source]:
    for key, value in settings.items():
        if key in _FILE_KEYS:
            yield from resolve(value, study)
        elif isinstance(value, dict) and key not in _FREE_KEYS:
            yield from _sources(value, study)


def _covariates(study: Study) -> set[str]:
    models = study.get("occupancy", "models")
    return {name for model in models for name in fit_plan.declaration_of(study, model).covariates}
