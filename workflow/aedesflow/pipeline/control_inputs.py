"""The inputs of the rules that rest on a study's treatments."""

from typing import Any

from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.pipeline.inputs import area_polygons
from aedesflow.settings.study import Study


def treatment_sources(study: Study) -> list[Source]:
    return resolve(study.get("treatments", "files"), study.name)


def control(study: Study) -> dict[str, Any]:
    given = as_inputs(treatment_sources(study))
    if study.starts_from_site_weeks:
        return {"given": given, "site_weeks": study.path("occupancy/site_weeks.csv")}
    return {
        "given": given + as_inputs(area_polygons(study)),
        "inspections": study.intake_file("occupancy", "traps", "inspections.csv"),
    }


def shown_effects(study: Study) -> dict[str, str]:
    """What a forecast allows for; nothing where the study lists no treatments."""
    path = study.path("control/shown_effects.csv")
    return {"shown_effects": path} if study.get("treatments") else {}
