"""What goes in the deposit."""

from typing import Any

from aedesflow.files.sources import Source, as_inputs
from aedesflow.pipeline import inputs
from aedesflow.settings.study import Settings, Study


def deposit_sources(study: Study) -> dict[str, list[Source]]:
    """The users' own files behind the covariates of the fitted models."""
    if not _covariates(study):
        return {"covariates": [], "areas": []}
    return {
        "covariates": inputs.covariate_sources(study),
        "areas": inputs.covariate_polygons(study),
    }


def deposit_inputs(study: Study) -> dict[str, Any]:
    models = study.get("occupancy", "models")
    needed: dict[str, Any] = {
        "summaries": [study.path(f"occupancy/{model}/summary.csv") for model in models],
        "given": [path for files in deposit_sources(study).values() for path in as_inputs(files)],
    }
    from_weather = _covariates(study) & {"temperature", "rain", "adults"}
    if from_weather and study.intake_folder("occupancy", "weather"):
        needed["weather"] = study.intake_file("occupancy", "weather", "weather.csv")
    return needed


def deposit_settings(study: Study) -> Settings:
    """The settings that shape the fits, apart from those that lead to the site-weeks."""
    own = study.get("occupancy").items()
    settings = {"occupancy": {key: value for key, value in own if key not in ("traps", "weather")}}
    if deposit_sources(study)["areas"]:
        settings["areas"] = study.get("areas")
    if "adults" in _covariates(study):
        settings["capacity"] = {key: study.get("capacity", key) for key in ("model", "reference")}
    return settings


def _covariates(study: Study) -> set[str]:
    models = study.get("occupancy", "models")
    return {name for model in models for name in inputs.declaration(study, model).covariates}
