"""Sampling effort, by year and in all."""

import pandas as pd

from aedesflow.core.weeks import year_and_week
from aedesflow.exhibits.latex import Table
from aedesflow.results import read_table

_CELLS = {
    "Year": "{year}",
    "Weeks": "{weeks}",
    "Sites": "{sites:,}",
    "Traps a week": "{traps_per_week:,.0f} ({fewest_traps:,}–{most_traps:,})",
    "Traps per site": "{traps_per_site:.1f} ± {traps_per_site_sd:.1f}",
    "Most": "{most_per_site}",
    "Site-weeks seen": "{coverage:.0%}",
    "Inspections": "{inspections:,}",
    "Positive": "{positive:,} ({positivity:.1%})",
}


def build(site_weeks: str) -> Table:
    table = read_table(site_weeks, ["site", "week_start", "traps", "positive", "count"])
    years = table.groupby(year_and_week(table["week_start"])[0])
    rows = [_effort(str(year), part) for year, part in years] + [_effort("All", table)]
    display = [{name: cell.format(**row) for name, cell in _CELLS.items()} for row in rows]
    return Table(pd.DataFrame(rows), pd.DataFrame(display))


def _effort(year: str, rows: pd.DataFrame) -> dict[str, object]:
    weekly, sites = rows.groupby("week_start")["traps"].sum(), rows["site"].nunique()
    span = (rows["week_start"].max() - rows["week_start"].min()).days // 7 + 1
    return {
        "year": year,
        "weeks": len(weekly),
        "sites": sites,
        "traps_per_week": weekly.mean(),
        "fewest_traps": weekly.min(),
        "most_traps": weekly.max(),
        "traps_per_site": rows["traps"].mean(),
        "traps_per_site_sd": rows["traps"].std(ddof=0),
        "most_per_site": rows["traps"].max(),
        "coverage": len(rows) / (sites * span),
        "inspections": weekly.sum(),
        "positive": rows["positive"].sum(),
        "positivity": rows["positive"].sum() / weekly.sum(),
        "catch": rows["count"].sum(skipna=False),
    }
