"""What the capacity target builds for a study: the Lana 2018 branch."""

from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, as_inputs, resolve
from aedesflow.pipeline.planning import Facts, Plan
from aedesflow.pipeline.plans.exhibits import exhibits
from aedesflow.settings.study import Settings, Study

_TABLES = ("weekly", "descriptors", "satellite")
_RESULTS = ("area_weeks", "estimates", "fitted", "attractiveness", "forms", "seasons", "summary")


def area_settings(study: Study) -> Settings:
    """What shapes the branch's input tables. Its own `areas` replace the study's."""
    areas = study.get("capacity", "areas") or study.get("areas")
    return {"areas": areas} | {key: study.get("capacity", key) for key in _TABLES}


def area_sources(study: Study) -> dict[str, list[Source]]:
    return {
        key: resolve((settings or {}).get("polygons" if key == "areas" else "file"), study.name)
        for key, settings in area_settings(study).items()
    }


def area_inputs(study: Study) -> dict[str, Any]:
    files = [path for sources in area_sources(study).values() for path in as_inputs(sources)]
    inputs = {"weather": study.intake_file("capacity", "weather", "weather.csv"), "files": files}
    if not study.get("capacity", "weekly"):
        inputs["inspections"] = study.intake_file("capacity", "traps", "inspections.csv")
    return inputs


def fit_settings(study: Study) -> Settings:
    return {key: study.get("capacity", key) for key in ("model", "reference", "loess", "min_weeks")}


def check(study: Study) -> None:
    if study.get("capacity", "weekly") and study.get("capacity", "traps"):
        raise UserError("capacity.weekly and capacity.traps both give the catches. Keep one.")


def plan(study: Study, facts: Facts) -> Plan:
    planned = Plan(study)
    weekly = study.get("capacity", "weekly")
    traps = {} if weekly else facts("capacity", "traps") or {}
    lacking = [
        *(
            []
            if weekly or traps.get("kind") == "adults"
            else ["adult catches in traps.files or capacity.weekly"]
        ),
        *([] if study.intake_folder("capacity", "weather") else ["temperature in weather.files"]),
    ]
    if lacking:
        planned.left_out.append(f"Carrying capacity (Lana 2018) needs {', and '.join(lacking)}.")
        return planned
    planned.files = [study.path(f"capacity/{name}.csv") for name in _RESULTS]

    has_polygons = bool(area_sources(study)["areas"])
    has_areas = bool(weekly or has_polygons or traps["has_area"] or traps["has_site"])
    trap_columns = [study.get("capacity", key, "columns", "traps") for key in _TABLES[:2]]
    has_traps = not weekly or any(trap_columns)
    has_size = has_polygons or bool(study.get("capacity", "descriptors", "columns", "km2"))
    needs = {
        "areas": (has_areas, "areas: set areas.polygons or traps.columns.area"),
        "polygons": (has_polygons, "the areas' outlines in areas.polygons"),
        "size": (has_size, "areas.polygons or capacity.descriptors.columns.km2"),
        "traps": (
            has_traps,
            "trap numbers: set columns.traps in capacity.weekly or capacity.descriptors",
        ),
    }
    waiting: dict[str, list[str]] = {}
    for kind, name, wants, exhibit in exhibits(study, traps.get("only_females", False)):
        if missing := next((needs[want][1] for want in wants if not needs[want][0]), None):
            waiting.setdefault(missing, []).append(name)
        else:
            getattr(planned, kind)[name] = exhibit
    planned.left_out += [
        f"{', '.join(names)}, which would need {what}." for what, names in waiting.items()
    ]
    if has_areas and not study.get("capacity", "descriptors"):
        planned.left_out.append(
            "K at each area's own households, and its regressions on census descriptors, which "
            "would need capacity.descriptors. K_reference needs neither."
        )
    return planned
