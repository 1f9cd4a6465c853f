"""What the rules on trap health and on the network read."""

from typing import Any

from aedesflow.files.sources import as_inputs
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.inputs import area_polygons
from aedesflow.settings.study import Settings


def networks(has: Holdings) -> dict[str, Settings]:
    """The areas of each kind of trap."""
    return {
        kind: {"areas": has.study.areas(branch), "polygons": area_polygons(has.study, branch)}
        for kind, branch in has.followed_branches.items()
    }


def health(has: Holdings) -> dict[str, Any]:
    study, inputs = has.study, dict[str, Any]()
    for kind, branch in has.followed_branches.items():
        inputs[f"{kind}_inspections"] = study.intake_file(branch, "traps", "inspections.csv")
        inputs[f"{kind}_facts"] = study.intake_file(branch, "traps", "traps.json")
        inputs[f"{kind}_rounds"] = study.path(
            f"private/{study.intake_folder(branch, 'traps')}/rounds.csv"
        )
        inputs[f"{kind}_polygons"] = as_inputs(area_polygons(study, branch))
    return inputs
