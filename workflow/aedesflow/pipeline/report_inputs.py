"""What goes on the report's page and in the notebooks."""

from collections.abc import Iterator
from pathlib import Path

from aedesflow.errors import UserError
from aedesflow.files.sources import Source, resolve
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Exhibit, Products
from aedesflow.settings.study import Settings, Study

_SHOWN = ("intake", "decisions", "catch", "control", "occupancy", "capacity", "ovitraps")
_REPLICATION_PAGE = "replication/index.html"
_FILE_KEYS = ("files", "file", "polygons", "site_weeks", "rdata")
# Mappings whose keys are users' own words, or names of columns.
_FREE_KEYS = ("columns", "merge", "definitions", "labels")


def contents(has: Holdings, products: Products, builds_replication: bool = False) -> Settings:
    """All that the page is made from. It reads no file that `files` does not list.

    The replication page is slow to build, so the report links to it without waiting for it.
    """
    study = has.study
    shows_traps = study.get("report", "trap_locations")
    files: list[str] = []
    exhibits: list[Settings] = []
    withheld: list[str] = []
    for product in products.built(has, *_SHOWN):
        if not isinstance(product, Exhibit):
            files += product.paths(study)
        elif product.in_report and product.is_private(has) and not shows_traps:
            withheld += product.names(study)
        elif product.in_report:
            files += product.paths(study)
            place = {"target": product.target, "kind": product.kind}
            exhibits += [place | product.entry(study, name) for name in product.names(study)]
    files += products.paths(has, "bulletin")
    section_folders = _section_folders(has)
    files += [study.path(f"{folder}/traps.json") for folder in section_folders.values()]
    return {
        "study": study.name,
        "settings": _own_settings(study),
        "files": list(dict.fromkeys(files)),
        "models": study.models if has.site_weeks else [],
        "intake_folders": study.intake_folders("traps"),
        "section_folders": section_folders,
        "weather_facts": {
            branch: f"{study.intake_folder(branch, 'weather')}/weather.json"
            for branch in ("capacity", "ovitraps")
            if products.built(has, branch)
        },
        "exhibits": exhibits,
        "withheld": withheld,
        "has_replication": builds_replication or Path(study.path(_REPLICATION_PAGE)).exists(),
        "left_out": products.left_out(has, *_SHOWN),
        "sources": list(_sources(study.settings, study.name)),
    }


def notebook_files(has: Holdings, products: Products) -> dict[str, list[str]]:
    """The notebooks that a study has results for, and the files that each may read."""
    occupancy = products.paths(has, "occupancy")
    found = {
        "mores2020": occupancy,
        "lana": products.paths(has, "capacity", "ovitraps"),
        "posterior": [path for path in occupancy if path.endswith("/posterior.nc")],
    }
    return {name: files for name, files in found.items() if files}


def notebook_inputs(has: Holdings, products: Products, name: str) -> list[str]:
    found = notebook_files(has, products)
    if name not in found:
        raise UserError(
            f"The study {has.study.name} has no results for the notebook {name}. The target "
            "notebooks builds those that it has."
        )
    return found[name]


def notebook_parameters(has: Holdings, products: Products, name: str) -> Settings:
    """What replaces the notebook's cell of parameters."""
    parameters: Settings = {"results": has.study.path("")}
    if name != "lana":
        return parameters | {"models": has.study.models}
    built = products.built(has, "capacity", "ovitraps")
    figures = [each.name for each in built if isinstance(each, Exhibit) and each.kind == "figure"]
    return parameters | {"figures": figures}


def _section_folders(has: Holdings) -> dict[str, str]:
    study = has.study
    branches = {kind: has.index_branch(kind) for kind in ("adults", "eggs")}
    branches |= dict.fromkeys(("where", "when", "traps"), "occupancy")
    branches |= {"capacity": "capacity", "ovitraps": "ovitraps"}
    if study.get("capacity", "weekly"):
        del branches["capacity"]
    folders = {
        section: branch and study.intake_folder(branch, "traps")
        for section, branch in branches.items()
    }
    return {section: folder for section, folder in folders.items() if folder}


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
