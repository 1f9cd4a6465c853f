"""The lines of evidence that a study has for when to act, as the rule's inputs and parameters."""

from typing import Any

from aedesflow.compare import variants
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.inputs import published_models
from aedesflow.settings.study import Settings

_OF_EACH_MODEL = {"posteriors": "posterior.nc", "warnings": "warnings.json", "checks": "fit.csv"}
_ESTIMATES = {"capacity": "capacity/estimates.csv", "ovitraps": "capacity/ovitrap_estimates.csv"}


def files(has: Holdings) -> dict[str, Any]:
    study = has.study
    found: dict[str, Any] = {
        key: [study.path(f"occupancy/{model}/{name}") for model in study.models]
        for key, name in _OF_EACH_MODEL.items()
    }
    if study.models:
        found["turnover"] = study.path("replication/turnover.csv")
    if grids(has):
        found["inspections"] = study.intake_file("occupancy", "traps", "inspections.csv")
    if branch := _life_stage_branch(has):
        found["estimates"] = study.path(_ESTIMATES[branch])
        found["weather"] = study.intake_file(branch, "weather", "weather.csv")
    return found


def grids(has: Holdings) -> list[Settings]:
    """Settings of `sites` for each other size."""
    study = has.study
    if not (published_models(study) and has.inspections and has.coordinates):
        return []
    limit = study.get("sites", "max_site_weeks")
    return [{"grid_metres": side, "max_site_weeks": limit} for side in variants.grids(study)]


def life_stage(has: Holdings) -> Settings | None:
    if (branch := _life_stage_branch(has)) is None:
        return None
    traps = has.study.get("capacity", "reference", "traps_per_household")
    return {"branch": branch, "constants": has.study.get(branch, "model"), "traps": traps}


def _life_stage_branch(has: Holdings) -> str | None:
    """Lana 2018's model, or for a study of eggs that of Lana 2011."""
    if has.adults_and_temperature:
        return "capacity"
    return "ovitraps" if has.ovitraps and has.ovitrap_temperature else None
