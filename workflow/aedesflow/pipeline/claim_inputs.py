"""What the ledger of claims and its page read, as far as a study has it."""

import re

from aedesflow.core.wording import Wording
from aedesflow.pipeline.holdings import Holdings
from aedesflow.pipeline.products import Exhibit, Products
from aedesflow.replication.claims.ledger import papers
from aedesflow.report.captions import caption
from aedesflow.settings.study import Settings, Study

_TARGETS = ("occupancy", "capacity", "ovitraps", "replication")
_JUDGED = re.compile(
    r"occupancy/(site_weeks.csv|design.json)"
    r"|occupancy/II?/((summary|extremes|cycle|weekly|fit).csv|warnings.json)"
    r"|capacity/((estimates|fitted|summary|regressions|fit_quality|forms|temperature).csv)"
    r"|capacity/input_flags.json"
    r"|capacity/ovitrap_(weeks|estimates|fit|regression|clustering|scores|map_scores).csv"
    r"|replication/turnover.csv"
)
_SHOWN = re.compile(r"replication/turnover.csv|decisions/timing.csv")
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
    files = _files(study, products.paths(has, "replication", "decisions"), _SHOWN)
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
    return {"title": title, "files": files, "exhibits": exhibits, "withheld": withheld}


def _files(study: Study, paths: list[str], wanted: re.Pattern[str]) -> dict[str, str]:
    """By their names under the study's folder."""
    named = {path.removeprefix(study.path("")): path for path in paths}
    return {name: path for name, path in named.items() if wanted.fullmatch(name)}
