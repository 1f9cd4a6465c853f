"""replication/index.html: one file that needs nothing else. Every value reaches it escaped."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from aedesflow.core.fingerprint import watched
from aedesflow.core.wording import Wording
from aedesflow.paths import PACKAGE
from aedesflow.replication.claims.evidence import Results
from aedesflow.replication.claims.summary import VERDICTS, by_paper
from aedesflow.report.contents import Row, records
from aedesflow.report.gallery import shrunk
from aedesflow.results import read_table
from aedesflow.settings.study import Settings

TEMPLATES = watched(PACKAGE / "report/replication/templates")
watched(PACKAGE / "core/languages/en")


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
    )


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
