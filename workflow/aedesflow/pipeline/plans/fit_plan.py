"""The files and settings that a model's fit needs."""

from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.settings.declaration import Declaration, declare, run_lengths
from aedesflow.settings.study import Settings, Study


def declaration_of(study: Study, model: str) -> Declaration:
    return declare(model, study.get("occupancy"))


def nuts_settings(study: Study) -> Settings:
    occupancy = study.get("occupancy")
    return {**run_lengths(occupancy, "nuts"), "target_accept": occupancy["target_accept"]}


def covariate_file(study: Study, model: str) -> list[str]:
    needed = declaration_of(study, model).covariates
    return [study.path(f"occupancy/{model}/covariates.nc")] if needed else []


def covariate_sources(study: Study) -> list[Source]:
    return resolve(study.get("occupancy", "covariates", "files"), study.name)


def area_sources(study: Study) -> list[Source]:
    """Only a user's table can be joined by area."""
    return resolve(study.get("areas", "polygons"), study.name) if covariate_sources(study) else []


def covariate_inputs(study: Study, model: str) -> dict[str, str | list[str]]:
    names = set(declaration_of(study, model).covariates)
    inputs: dict[str, str | list[str]] = {
        "site_weeks": study.path("occupancy/site_weeks.csv"),
        "sites": study.path("occupancy/sites.geojson"),
        "given": as_inputs(covariate_sources(study) + area_sources(study)),
    }
    if study.intake_folder("occupancy", "weather"):
        if names & {"temperature", "rain"}:
            inputs["weather"] = study.intake_file("occupancy", "weather", "weather.csv")
        if "adults" in names:
            inputs["adults"] = study.path("capacity/adults.csv")
    return inputs
