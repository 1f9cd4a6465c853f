"""From a study's files to its backtest."""

import pandas as pd

from aedesflow.catch.backtest.rolling import backtest
from aedesflow.catch.panel import Panel
from aedesflow.pipeline.job import Job
from aedesflow.pipeline.placed_traps import placed_traps
from aedesflow.results import read_table
from aedesflow.sites.site_weeks import SiteWeeks


def write_backtest(job: Job) -> None:
    tested = backtest(*_read(job), job.params.backtest_from)
    job.write_table("backtest", tested.forecasts)
    job.write_table("scores", tested.scores)


def _read(job: Job) -> tuple[Panel, dict[str, pd.Series]]:
    """The panel, and its columns' places at each level."""
    weather = read_table(job.input.weather) if job.input.get("weather") else None
    if not job.input.get("inspections"):
        panel = Panel.from_site_weeks(SiteWeeks.read(job.input.site_weeks), weather)
        return panel, {"site": pd.Series(panel.traps)}
    rows, _ = placed_traps(job)
    panel = Panel.from_inspections(rows, weather)
    columns = pd.RangeIndex(len(panel.traps))
    # A trap that moves far is a new column, so each column keeps its first site and area.
    first = rows[["site", "area"]].groupby(panel.column_of(rows)).first().reindex(columns)
    return panel, {"trap": columns.to_series(), "site": first["site"], "area": first["area"]}
