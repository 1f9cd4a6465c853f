"""What the ledger of claims and its page read, as far as a study has it."""

import re

from aedesflow.core.wording import Wording
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Exhibit, Products
from aedesflow.replication.claims.ledger import papers
from aedesflow.report.captions import caption
from aedesflow.settings.study import BRANCHES, DEFAULT_GRID_METRES, Settings, Study

_TARGETS = ("occupancy", "capacity", "ovitraps", "replication")
_JUDGED = re.compile(
    r"occupancy/(site_weeks.csv|design.json)"
    r"|occupancy/II?/((summary|extremes|cycle|weekly|fit).csv|warnings.json)"
    r"|capacity/((estimates|fitted|summary|regressions|fit_quality|forms|temperature).csv)"
    r"|capacity/input_flags.json"
    r"|capacity/ovitrap_(weeks|estimates|fit|regression|clustering|scores|map_scores).csv"
    r"|replication/turnover.csv"
)
_SHOWN = re.compile(
    r"replication/turnover.csv|decisions/timing.csv"
    r"|occupancy/site_weeks.csv|capacity/(fitted|ovitrap_weeks).csv"
)
_SAME_CITY = {
    "occupancy": ("occupancy", "checks"),
    "capacity": ("capacity",),
    "ovitraps": ("ovitraps",),
}


def judged_files(has: Holdings, products: Products) -> dict[str, str]:
    return _files(has.study, products.paths(has, *_TARGETS), _JUDGED)


def same_city(study: Study) -> list[str]:
    """The branches whose traps are in the city of their papers."""
    return [branch for branch, keys in _SAME_CITY.items() if study.get(*keys, "same_city")]


def page_contents(has: Holdings, products: Products) -> Settings:
    """The page leaves out whatever shows where traps stand, even if the report does not."""
    study = has.study
    named = {claim.figure for paper in papers().values() for claim in paper.claims}
    files = _files(study, products.paths(has, *_TARGETS, "decisions"), _SHOWN)
    exhibits, withheld = [], []
    for each in products.built(has, *_TARGETS):
        if not isinstance(each, Exhibit) or each.name not in named:
            continue
        if each.is_private(has):
            withheld.append(each.name)
        else:
            outputs = each.outputs(study, each.name)
            files[each.name] = outputs["png" if each.kind == "figure" else "shown"]
            text = caption(each.entry(study, each.name), study, Wording("en"))
            exhibits.append({"name": each.name, "kind": each.kind, "caption": text})
    title = study.get("report", "title") or study.name
    reports = _quality_reports(has)
    return {
        "title": title,
        "files": files | {name: study.path(name) for name in reports.values()},
        "exhibits": exhibits,
        "withheld": withheld,
        "quality": reports,
        "grid_metres": _grid_metres(has),
        "campaign_weeks": study.get("decisions", "campaign", "weeks"),
    }


def _quality_reports(has: Holdings) -> dict[str, str]:
    """Intake's report on each branch's traps."""
    folders = {branch: has.study.intake_folder(branch, "traps") for branch in BRANCHES}
    if not has.capacity_traps:
        del folders["capacity"]
    return {branch: f"{folder}/quality.json" for branch, folder in folders.items() if folder}


def _grid_metres(has: Holdings) -> float | None:
    """The side of the sites, if they are squares."""
    sites = has.study.sites
    on_grid = has.site_shapes and "polygons" not in sites
    return sites.get("grid_metres", DEFAULT_GRID_METRES) if on_grid else None


def _files(study: Study, paths: list[str], wanted: re.Pattern[str]) -> dict[str, str]:
    """By their names under the study's folder."""
    named = {path.removeprefix(study.path("")): path for path in paths}
    return {name: path for name, path in named.items() if wanted.fullmatch(name)}
