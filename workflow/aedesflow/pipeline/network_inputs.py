"""What the rules on trap health and on the network read."""

from typing import Any

from aedesflow.errors import UserError
from aedesflow.files.sources import as_inputs
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.inputs import area_polygons, indices
from aedesflow.settings.study import Settings


def networks(has: Holdings) -> dict[str, Settings]:
    """The areas of each kind of trap."""
    return {
        kind: {"areas": has.study.areas(branch), "polygons": area_polygons(has.study, branch)}
        for kind, branch in has.followed_branches.items()
    }


def main_kind(has: Holdings) -> str:
    """The network to advise on: that of adults, where a study has both."""
    if not has.followed_traps:
        raise UserError(
            f"The study {has.study.name} can't have advice on its network. That needs traps.files "
            "that give each trap's id or coordinates."
        )
    return next(iter(has.followed_branches))


def main_network(has: Holdings) -> Settings:
    return networks(has)[main_kind(has)]


def network(has: Holdings) -> dict[str, Any]:
    kind = main_kind(has)
    return indices(has, kind) | {"carried": _private(has, kind, "carried.csv")}


def health(has: Holdings) -> dict[str, Any]:
    study, inputs = has.study, dict[str, Any]()
    for kind, branch in has.followed_branches.items():
        inputs[f"{kind}_inspections"] = study.intake_file(branch, "traps", "inspections.csv")
        inputs[f"{kind}_facts"] = study.intake_file(branch, "traps", "traps.json")
        inputs[f"{kind}_rounds"] = _private(has, kind, "rounds.csv")
        inputs[f"{kind}_carried"] = _private(has, kind, "carried.csv")
        inputs[f"{kind}_polygons"] = as_inputs(area_polygons(study, branch))
    return inputs


def _private(has: Holdings, kind: str, name: str) -> str:
    folder = has.study.intake_folder(has.followed_branches[kind], "traps")
    return has.study.path(f"private/{folder}/{name}")
