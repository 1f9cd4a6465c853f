"""What this target builds for a study."""

from aedesflow.files.sources import Source, resolve
from aedesflow.pipeline.planning import Facts, Plan
from aedesflow.settings.period import study_dates, uninspected_weeks
from aedesflow.settings.study import Settings, Study

BRANCHES = ("occupancy", "capacity", "ovitraps")
_OUTPUTS = {
    "traps": ("inspections.csv", "problems.csv", "effort.csv", "quality.json", "quality.html"),
    "weather": ("weather.csv",),
}


def plan(study: Study, facts: Facts) -> Plan:
    files = [
        study.path(f"{folder}/{name}")
        for kind, names in _OUTPUTS.items()
        for folder in folders(study, kind)
        for name in names
    ]
    return Plan(study, files)


def folders(study: Study, kind: str) -> list[str]:
    """The folders that a study's `traps` or `weather` are read into."""
    found = (study.intake_folder(branch, kind) for branch in BRANCHES)
    return list(dict.fromkeys(folder for folder in found if folder))


def trap_sources(study: Study, folder: str) -> list[Source]:
    return resolve(study.reader(folder, "traps")["files"], study.name)


def trap_settings(study: Study, folder: str) -> Settings:
    settings = study.reader(folder, "traps")
    # Files given to the ovitrap branch alone hold eggs, whatever their column is called.
    return {"kind": "eggs", **settings} if folder == "intake/ovitraps" else settings


def check(study: Study) -> None:
    for folder in folders(study, "traps"):
        study_dates(study.reader(folder, "traps"))
        uninspected_weeks(study.reader(folder, "traps"))
