"""replication/index.html: one file that needs nothing else. Every value reaches it escaped."""

from pathlib import Path

import pandas as pd
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from aedesflow.core.fingerprint import watched
from aedesflow.core.ranks import HEADLINE
from aedesflow.core.wording import Wording
from aedesflow.intake.traps.shown import intake_warnings
from aedesflow.paths import PACKAGE
from aedesflow.replication.claims.evidence import Results
from aedesflow.replication.claims.summary import VERDICTS, by_paper
from aedesflow.report.contents import Row, records
from aedesflow.report.gallery import shrunk
from aedesflow.report.timing import why_not
from aedesflow.results import read_table
from aedesflow.settings.study import Settings

TEMPLATES = watched(PACKAGE / "report/replication/templates")
watched(PACKAGE / "core/languages/en")
# For each branch, a table with a row for each week that it used.
_WEEKS = {
    "occupancy": "occupancy/site_weeks.csv",
    "capacity": "capacity/fitted.csv",
    "ovitraps": "capacity/ovitrap_weeks.csv",
}


def render(claims: str, contents: Settings, simulated: bool) -> str:
    """`contents` is what `claim_inputs.page_contents` gives."""
    results = Results(contents["files"])
    ledger = read_table(claims, text=("published", "ours", "figure", "rule"))
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("index.html").render(
        title=contents["title"],
        simulated=simulated,
        say=Wording("en"),
        verdicts=VERDICTS,
        summaries=by_paper(ledger),
        records=records,
        exhibits=_exhibits(contents["exhibits"], results),
        withheld=contents["withheld"],
        turnover=records(results.table("replication/turnover.csv")),
        timing=records(results.table("decisions/timing.csv")),
        why_not=why_not,
        years=lambda period: _span(*period, form="%Y"),
        campaign_weeks=contents["campaign_weeks"],
        grid_metres=contents["grid_metres"],
        data={branch: _data(branch, contents, results) for branch in _WEEKS},
    )


def _data(branch: str, contents: Settings, results: Results) -> Row | None:
    """The weeks behind a branch's claims, and the warnings that could change its numbers."""
    if (table := results.table(_WEEKS[branch])).empty:
        return None
    report = contents["quality"].get(branch)
    found = intake_warnings(results.json(report)) if report else []
    return {
        "months": _span(table["week_start"].min(), table["week_start"].max(), form="%b %Y"),
        "warnings": [each for each in found if each.code in HEADLINE],
    }


def _span(*starts: str | pd.Timestamp, form: str) -> str:
    """From the first and last week. A week is dated by its middle."""
    return " to ".join(f"{pd.Timestamp(start) + pd.Timedelta(days=3):{form}}" for start in starts)


def _exhibits(entries: list[Row], results: Results) -> dict[str, Row]:
    figures = [entry["name"] for entry in entries if entry["kind"] == "figure"]
    paths = [Path(results.paths[name]) for name in figures]
    images = dict(zip(figures, shrunk(paths), strict=True))
    return {
        entry["name"]: entry | {"image": images[entry["name"]]}
        if entry["kind"] == "figure"
        else entry | results.json(entry["name"])
        for entry in entries
    }
